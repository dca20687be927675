//! SPRNG 2.0's simple interface. The doc comments become `interface.h`.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;
use std::sync::atomic::AtomicI32;

use super::failure::reported;
use super::{operations, simple_stream};
use crate::{Result, Stream};

/// Replaces the stream, and returns a pointer that says only that this worked.
fn start(stream: Stream) -> Result<*mut c_int> {
    // Writable, and long enough to be refused if it is passed as a handle.
    static DUMMY: [AtomicI32; 2] = [const { AtomicI32::new(0) }; 2];
    simple_stream::replace(stream);
    Ok(DUMMY.as_ptr().cast_mut().cast())
}

macro_rules! draw {
    ($name:literal, $type:ty) => {{
        #[inline(never)]
        extern "C" fn slow() -> $type {
            reported($name, <$type>::from(-1i8), simple_stream::draw)
        }
        simple_stream::take_ready().unwrap_or_else(|| slow())
    }};
}

/// Starts the process's one stream, as number 0 of 1. Returns NULL on failure; otherwise a pointer
/// that is not a handle.
#[unsafe(no_mangle)]
pub extern "C" fn init_rng_simple(rng_type: c_int, seed: c_int, param: c_int) -> *mut c_int {
    reported("init_rng_simple", null_mut(), || {
        start(operations::init(rng_type, 0, 1, seed, param)?)
    })
}

/// An integer in [0, 2^31). Before any init, the simple draws start lfg with seed 0.
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_int_simple() -> c_int {
    draw!("get_rn_int_simple", c_int)
}

/// A float in [0, 1).
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_flt_simple() -> f32 {
    draw!("get_rn_flt_simple", f32)
}

/// A double in [0, 1).
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_dbl_simple() -> f64 {
    draw!("get_rn_dbl_simple", f64)
}

/// Like pack_rng. Returns 0 if the stream has not been started.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn pack_rng_simple(buffer: *mut *mut c_char) -> c_int {
    // SAFETY: the contract.
    let pack = |stream: &Stream| unsafe { operations::pack_new(stream, buffer) };
    reported("pack_rng_simple", 0, || simple_stream::inspect(pack))
}

/// Replaces the stream with a packed one. Returns as init_rng_simple does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn unpack_rng_simple(buffer: *mut c_char) -> *mut c_int {
    // SAFETY: the contract.
    reported("unpack_rng_simple", null_mut(), || start(unsafe { operations::unpack(buffer) }?))
}

/// Like print_rng. Returns 0 if the stream has not been started.
#[unsafe(no_mangle)]
pub extern "C" fn print_rng_simple() -> c_int {
    reported("print_rng_simple", 0, || {
        simple_stream::inspect(|stream| Ok(operations::print(stream)))
    })
}
