//! The stream interface. The doc comments become `sprng_stream.h`.

#![allow(non_camel_case_types)]

mod catalogue;
mod dividing;
mod particles;
mod saving;

use std::ffi::c_char;

use crate::catalogue::Name;
use crate::ffi::shared::failure::{self, recorded, required};
use crate::ffi::shared::handle::{self, draw};
use crate::ffi::shared::mpi::Mpi;
use crate::ffi::shared::status::{array, sprng_status, status};
use crate::ffi::shared::threads::team;
use crate::{Result, Settings, Stream};

/// One sequence of random numbers. A classic `int *` handle is the same object: cast either way.
pub struct sprng_stream {
    _opaque: (),
}

#[inline(always)]
unsafe fn fill<F>(
    function: &str,
    stream: *mut sprng_stream,
    out: *mut F,
    n: usize,
    method: impl FnOnce(&mut Stream, &mut [F]),
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for `n` numbers.
    status(function, || unsafe {
        method(handle::stream(stream.cast())?, array(out, n)?);
        Ok(())
    })
}

/// Opens stream number `stream` of `nstreams`. `generator` is a name such as "philox4x32" or
/// "ranlux:level=4:stride=1001". SPRNG's six generators use the low 31 bits of the seed, and need
/// `nstreams` from 1 to 2^31 - 1. For the others, 0 means that it is not known.
/// cbindgen:arrays=[generator]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_open(
    generator: *const c_char,
    seed: u64,
    stream: u64,
    nstreams: u64,
    out: *mut *mut sprng_stream,
) -> sprng_status {
    // SAFETY: the caller passes a string, and a pointer to set.
    status("sprng_open", || unsafe { open(generator, seed, stream, nstreams, out) })
}

/// Opens the stream numbered by this process's rank in MPI_COMM_WORLD. Fails unless MPI is running.
/// cbindgen:arrays=[generator]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_open_mpi(
    generator: *const c_char,
    seed: u64,
    out: *mut *mut sprng_stream,
) -> sprng_status {
    status("sprng_open_mpi", || {
        let [rank, size] = Mpi::find()?.rank_and_size()?;
        // SAFETY: the caller passes a string, and a pointer to set.
        unsafe { open(generator, seed, rank as u64, size as u64, out) }
    })
}

unsafe fn open(
    generator: *const c_char,
    seed: u64,
    number: u64,
    nstreams: u64,
    out: *mut *mut sprng_stream,
) -> Result<()> {
    required(generator, "the generator's name")?;
    required(out, "the pointer to the stream")?;
    // SAFETY: neither is null. The name ends with a NUL, and an overlong one is read only as far as it
    // takes to refuse it.
    unsafe {
        let length = libc::strnlen(generator, Name::MAX_LENGTH + 1);
        let (name, options) = Name::parse(std::slice::from_raw_parts(generator.cast(), length))?;
        let settings = Settings::from_environment();
        let stream =
            Stream::open_named(name.with(&options), seed, number.into(), nstreams, settings)?;
        out.write(handle::create(stream)?.cast());
    }
    Ok(())
}

/// Frees a stream. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_close(stream: *mut sprng_stream) {
    if !stream.is_null() {
        // SAFETY: the caller passes a handle that it is done with.
        status("sprng_close", || unsafe { handle::destroy(stream.cast()) });
    }
}

/// A double in [0, 1), or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_f64(stream: *mut sprng_stream) -> f64 {
    draw!(stream, f64, |body| recorded("sprng_next_f64", body).unwrap_or(-1.0))
}

/// A float in [0, 1), or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_f32(stream: *mut sprng_stream) -> f32 {
    draw!(stream, f32, |body| recorded("sprng_next_f32", body).unwrap_or(-1.0))
}

/// An integer in [0, 2^31), or -1 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_i32(stream: *mut sprng_stream) -> i32 {
    draw!(stream, i32, |body| recorded("sprng_next_i32", body).unwrap_or(-1))
}

/// 32 uniform bits, whatever the generator, or 0 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_u32(stream: *mut sprng_stream) -> u32 {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    recorded("sprng_next_u32", || Ok(unsafe { handle::stream(stream.cast()) }?.next_u32()))
        .unwrap_or(0)
}

/// 64 uniform bits, whatever the generator: two of sprng_next_u32, the low one first. 0 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_u64(stream: *mut sprng_stream) -> u64 {
    // SAFETY: the caller passes a handle, or null.
    recorded("sprng_next_u64", || Ok(unsafe { handle::stream(stream.cast()) }?.next_u64()))
        .unwrap_or(0)
}

/// The generator's native word, or 0 for a bad stream. It may have as few as 24 bits: for 64 uniform
/// ones, call sprng_next_u64.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_raw(stream: *mut sprng_stream) -> u64 {
    draw!(stream, u64, |body| recorded("sprng_next_raw", body).unwrap_or(0))
}

/// The same numbers as `n` calls of sprng_next_f64, many times faster.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_f64(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for `n` numbers.
    unsafe { fill("sprng_fill_f64", stream, out, n, Stream::fill) }
}

/// The same numbers as sprng_fill_f64, from up to `threads` threads that end with the call. 0 means
/// the most: RAYON_NUM_THREADS, or else one for each core. A small array takes fewer.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_f64_parallel(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    threads: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for `n` numbers.
    status("sprng_fill_f64_parallel", || unsafe {
        handle::stream(stream.cast())?.fill_with_team(array(out, n)?, threads, team)
    })
}

/// The same numbers as `n` calls of sprng_next_f32.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_f32(
    stream: *mut sprng_stream,
    out: *mut f32,
    n: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for `n` numbers.
    unsafe { fill("sprng_fill_f32", stream, out, n, Stream::fill) }
}

/// The same numbers as `n` calls of sprng_next_i32.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_i32(
    stream: *mut sprng_stream,
    out: *mut i32,
    n: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for `n` numbers.
    unsafe { fill("sprng_fill_i32", stream, out, n, Stream::fill) }
}

/// The same numbers as `n` calls of sprng_next_u32.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_u32(
    stream: *mut sprng_stream,
    out: *mut u32,
    n: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle, and room for `n` numbers.
    unsafe { fill("sprng_fill_u32", stream, out, n, Stream::fill_u32) }
}

/// The same numbers as `n` calls of sprng_next_u64.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_u64(
    stream: *mut sprng_stream,
    out: *mut u64,
    n: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle, and room for `n` numbers.
    unsafe { fill("sprng_fill_u64", stream, out, n, Stream::fill_u64) }
}

/// The same numbers as `n` calls of sprng_next_raw.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_raw(
    stream: *mut sprng_stream,
    out: *mut u64,
    n: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for `n` numbers.
    unsafe { fill("sprng_fill_raw", stream, out, n, Stream::fill) }
}

/// Why this thread's last failed call failed, or "". Valid until its next failure.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_last_error() -> *const c_char {
    failure::last_error()
}

/// The vector instructions in use: "scalar", "neon", "avx2" or "avx512".
#[unsafe(no_mangle)]
pub extern "C" fn sprng_simd_level() -> *const c_char {
    Settings::from_environment().simd.c_name().as_ptr()
}
