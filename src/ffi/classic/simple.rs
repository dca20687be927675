//! SPRNG 2.0's simple interface. The doc comments become `interface.h`.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::as_built::{sprng_shim_init_simple, sprng_shim_pack_simple};
use super::linkage::PLAIN;
use super::simple_stream;
use crate::ffi::shared::failure::reported;
use crate::ffi::shared::operations;

/// Starts the process's one stream, as number 0 of 1. Returns NULL on failure; otherwise a pointer
/// that is not a handle.
#[unsafe(no_mangle)]
pub extern "C" fn init_rng_simple(rng_type: c_int, seed: c_int, param: c_int) -> *mut c_int {
    sprng_shim_init_simple(PLAIN, rng_type, seed, param)
}

/// An integer in [0, 2^31). Before any init, the simple draws start lfg with seed 0.
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_int_simple() -> c_int {
    simple_stream::draw(PLAIN)
}

/// A float in [0, 1).
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_flt_simple() -> f32 {
    simple_stream::draw(PLAIN)
}

/// A double in [0, 1).
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_dbl_simple() -> f64 {
    simple_stream::draw(PLAIN)
}

/// Like pack_rng. Returns 0 if the stream has not been started.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pack_rng_simple(buffer: *mut *mut c_char) -> c_int {
    // SAFETY: the caller passes a pointer to set.
    unsafe { sprng_shim_pack_simple(PLAIN, buffer) }
}

/// Replaces the stream with a packed one. Returns as init_rng_simple does.
/// cbindgen:arrays=[buffer]
/// cbindgen:intent-in=[buffer]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unpack_rng_simple(buffer: *mut c_char) -> *mut c_int {
    reported("unpack_rng_simple", null_mut(), || {
        // SAFETY: the caller's buffer holds a whole packed stream.
        Ok(simple_stream::replace(unsafe { operations::unpack(buffer) }?))
    })
}

/// Like print_rng. Returns 0 if the stream has not been started.
#[unsafe(no_mangle)]
pub extern "C" fn print_rng_simple() -> c_int {
    reported("print_rng_simple", 0, || {
        simple_stream::inspect(|stream| Ok(operations::print(stream)))
    })
}
