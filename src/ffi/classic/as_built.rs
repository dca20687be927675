//! The calls that depend on how a program was built. The doc comments become `sprng_shim.h`.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::linkage::sprng_linkage;
use super::simple_stream;
use crate::Stream;
use crate::ffi::shared::failure::reported;
use crate::ffi::shared::{handle, operations};

/// init_rng, for a program built in this way.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_init(
    linkage: sprng_linkage,
    rng_type: c_int,
    number: c_int,
    nstreams: c_int,
    seed: c_int,
    param: c_int,
) -> *mut c_int {
    reported("init_rng", null_mut(), || {
        let stream = linkage.init(rng_type, number, nstreams, seed, param)?;
        Ok(handle::create_as(stream, false)?.cast())
    })
}

/// pack_rng.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_pack(
    linkage: sprng_linkage,
    stream: *mut c_int,
    buffer: *mut *mut c_char,
) -> c_int {
    // SAFETY: the caller passes a handle that no other thread is changing, and a pointer to set.
    reported("pack_rng", 0, || unsafe {
        operations::pack_new(handle::shared(stream.cast())?, linkage.format()?, buffer)
    })
}

/// init_rng_simple.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_shim_init_simple(
    linkage: sprng_linkage,
    rng_type: c_int,
    seed: c_int,
    param: c_int,
) -> *mut c_int {
    reported("init_rng_simple", null_mut(), || {
        Ok(simple_stream::replace(linkage.init_simple(rng_type, seed, param)?))
    })
}

/// pack_rng_simple.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shim_pack_simple(
    linkage: sprng_linkage,
    buffer: *mut *mut c_char,
) -> c_int {
    // SAFETY: the caller passes a pointer to set.
    let pack = |stream: &Stream| unsafe { operations::pack_new(stream, linkage.format()?, buffer) };
    reported("pack_rng_simple", 0, || simple_stream::inspect(pack))
}
