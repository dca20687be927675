//! SPRNG 2.0's default interface. The doc comments become `interface.h`.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::as_built::{sprng_shim_init, sprng_shim_pack};
use super::linkage::PLAIN;
use crate::ffi::shared::failure::{reported, required};
use crate::ffi::shared::handle::{self, draw};
use crate::ffi::shared::{census, operations};
use crate::generators::special::entropy::system_word;

/// Opens stream `number` of `nstreams`. Returns NULL for a bad type, or a number outside
/// [0, nstreams). A bad `param` becomes 0, and `nstreams` <= 0 becomes 1, each with a warning.
#[unsafe(no_mangle)]
pub extern "C" fn init_rng(
    rng_type: c_int,
    number: c_int,
    nstreams: c_int,
    seed: c_int,
    param: c_int,
) -> *mut c_int {
    sprng_shim_init(PLAIN, rng_type, number, nstreams, seed, param)
}

/// An integer in [0, 2^31), or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn get_rn_int(stream: *mut c_int) -> c_int {
    draw!(stream, c_int, |body| reported("get_rn_int", -1, body))
}

/// A float in [0, 1), or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn get_rn_flt(stream: *mut c_int) -> f32 {
    draw!(stream, f32, |body| reported("get_rn_flt", -1.0, body))
}

/// A double in [0, 1), or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn get_rn_dbl(stream: *mut c_int) -> f64 {
    draw!(stream, f64, |body| reported("get_rn_dbl", -1.0, body))
}

/// Makes `count` new streams and returns how many, or 0 on failure. `count` <= 0 becomes 1, with a
/// warning. The caller frees the array `*children`. With `check`, they are registered as by addID.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn spawn_rng(
    stream: *mut c_int,
    count: c_int,
    children: *mut *mut *mut c_int,
    check: c_int,
) -> c_int {
    // SAFETY: the caller passes a handle, and a pointer to set. The array is new, has room for the
    // children, and is freed at most once.
    reported("spawn_rng", 0, || unsafe {
        handle::alter(stream.cast(), |parent| {
            required(children, "the pointer to the children")?;
            let count = operations::child_count(count);
            operations::check_room(parent, count)?;
            let array = operations::allocate(count)?;
            operations::spawn(parent, count, array, check != 0)
                .inspect_err(|_| libc::free(array.cast()))?;
            children.write(array.cast());
            Ok(count as c_int)
        })
    })
}

/// Frees a stream. Returns how many of its type are still live, or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn free_rng(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a handle that it is done with.
    reported("free_rng", -1, || unsafe {
        let row = handle::stream(stream.cast())?.entry().row();
        handle::destroy(stream.cast())?;
        Ok(census::live(row).try_into().unwrap_or(c_int::MAX))
    })
}

/// Saves a stream in `*buffer`, which the caller frees. Returns the length, or 0 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pack_rng(stream: *mut c_int, buffer: *mut *mut c_char) -> c_int {
    // SAFETY: the caller passes a handle, and a pointer to set.
    unsafe { sprng_shim_pack(PLAIN, stream, buffer) }
}

/// Continues a packed stream. Returns NULL for a damaged buffer. The buffer must be whole: with no
/// length, one that was cut short cannot be told.
/// cbindgen:arrays=[buffer]
/// cbindgen:intent-in=[buffer]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unpack_rng(buffer: *mut c_char) -> *mut c_int {
    reported("unpack_rng", null_mut(), || {
        // SAFETY: the caller's buffer holds a whole packed stream.
        Ok(handle::create_as(unsafe { operations::unpack(buffer) }?, false)?.cast())
    })
}

/// Describes a stream on stdout. Returns 1, or 0 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn print_rng(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    reported("print_rng", 0, || Ok(operations::print(unsafe { handle::stream(stream.cast()) }?)))
}

/// The stream's seed, or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn get_seed_rng(stream: *mut c_int) -> c_int {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    reported("get_seed_rng", -1, || Ok(unsafe { handle::stream(stream.cast()) }?.seed() as c_int))
}

/// A 31-bit seed from the operating system's random source, or -1 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn make_new_seed() -> c_int {
    reported("make_new_seed", -1, || Ok((system_word()? >> 33) as c_int))
}

/// The CPU seconds that the process has used.
#[unsafe(no_mangle)]
pub extern "C" fn cputime() -> f64 {
    unsafe extern "C" {
        safe fn clock() -> libc::clock_t;
    }
    const CLOCKS_PER_SECOND: f64 = if cfg!(windows) { 1e3 } else { 1e6 };
    clock() as f64 / CLOCKS_PER_SECOND
}
