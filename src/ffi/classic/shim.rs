//! What the thin libraries and the headers call. The doc comments become `sprng_shim.h`.
//!
//! SPRNG 4 and 5 leave 2.0's C names to the program, so all that they need has a name here.

#![allow(non_camel_case_types)]

use std::ffi::{c_char, c_int, c_void};
use std::ptr::null_mut;

use super::linkage::sprng_linkage;
use super::{default as classic, simple, simple_mpi, simple_stream};
use crate::ffi::shared::mpi::{self, sprng_mpi_calls};

/// get_rn_int_simple.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_int(linkage: sprng_linkage) -> c_int {
    simple_stream::draw(linkage)
}

/// get_rn_flt_simple.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_flt(linkage: sprng_linkage) -> f32 {
    simple_stream::draw(linkage)
}

/// get_rn_dbl_simple.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_dbl(linkage: sprng_linkage) -> f64 {
    simple_stream::draw(linkage)
}

/// For sprng_block.h: the simple stream's cursor, which may be used while `**is_alone` is not 0.
/// NULL if there is no stream yet, or there are other threads.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_simple_cursor(is_alone: &mut *const c_char) -> *mut c_void {
    let Some((stream, flag)) = simple_stream::parts() else { return null_mut() };
    *is_alone = flag.cast();
    stream.cast()
}

/// get_rn_int.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_next_int(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { classic::get_rn_int(stream) }
}

/// get_rn_flt.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_next_flt(stream: *mut c_int) -> f32 {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { classic::get_rn_flt(stream) }
}

/// get_rn_dbl.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_next_dbl(stream: *mut c_int) -> f64 {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { classic::get_rn_dbl(stream) }
}

/// spawn_rng.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_spawn(
    stream: *mut c_int,
    count: c_int,
    children: *mut *mut *mut c_int,
    check: c_int,
) -> c_int {
    // SAFETY: the caller passes a handle, and a pointer to set.
    unsafe { classic::spawn_rng(stream, count, children, check) }
}

/// free_rng.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_free(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a handle that it is done with.
    unsafe { classic::free_rng(stream) }
}

/// unpack_rng.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_unpack(buffer: *mut c_char) -> *mut c_int {
    // SAFETY: the caller's buffer holds a whole packed stream.
    unsafe { classic::unpack_rng(buffer) }
}

/// print_rng.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_print(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { classic::print_rng(stream) }
}

/// get_seed_rng.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_seed(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { classic::get_seed_rng(stream) }
}

/// unpack_rng_simple.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_unpack_simple(buffer: *mut c_char) -> *mut c_int {
    // SAFETY: the caller's buffer holds a whole packed stream.
    unsafe { simple::unpack_rng_simple(buffer) }
}

/// print_rng_simple.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_print_simple() -> c_int {
    simple::print_rng_simple()
}

/// make_new_seed.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_new_seed() -> c_int {
    classic::make_new_seed()
}

/// make_new_seed_mpi.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_new_seed_mpi() -> c_int {
    simple_mpi::make_new_seed_mpi()
}

/// get_proc_info_mpi.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_proc_info_mpi(rank: *mut c_int, size: *mut c_int) {
    // SAFETY: the caller passes the addresses of two integers.
    unsafe { simple_mpi::get_proc_info_mpi(rank, size) }
}

/// Has the library try these calls before it looks for MPI. They must last until they are withdrawn.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_offer_mpi(calls: *const sprng_mpi_calls) {
    mpi::offer(calls);
}

/// Undoes sprng_shim_offer_mpi.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_withdraw_mpi(calls: *const sprng_mpi_calls) {
    mpi::withdraw(calls);
}
