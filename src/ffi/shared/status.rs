//! Statuses and arrays, as the newer interfaces pass them. The doc comments become `sprng_stream.h`.

#![allow(non_camel_case_types)]

use std::ffi::c_int;

use super::failure::{recorded, required};
use crate::error::ensure;
use crate::{Error, Result};

/// 0 on success. On failure a call leaves its outputs and its stream alone, and sprng_last_error
/// gives the cause.
pub type sprng_status = c_int;

/// Success.
pub const SPRNG_OK: sprng_status = 0;
/// An argument is NULL, malformed or out of range.
pub const SPRNG_ERROR_ARGUMENT: sprng_status = 1;
/// Packed bytes or a file of them are damaged, or in no known format.
pub const SPRNG_ERROR_CHECKPOINT: sprng_status = 2;
/// Memory ran out.
pub const SPRNG_ERROR_MEMORY: sprng_status = 3;
/// The operating system refused a request.
pub const SPRNG_ERROR_SYSTEM: sprng_status = 4;
/// A bug in the library.
pub const SPRNG_ERROR_INTERNAL: sprng_status = 5;

#[inline(always)]
pub fn status(function: &str, body: impl FnOnce() -> Result<()>) -> sprng_status {
    match recorded(function, body) {
        Ok(()) => SPRNG_OK,
        Err(error) => status_of(&error),
    }
}

/// Inlined, since a call would make every success copy its result, and stall on the copy.
#[inline(always)]
pub fn status_of(error: &Error) -> sprng_status {
    match error {
        Error::Argument(_) => SPRNG_ERROR_ARGUMENT,
        Error::Checkpoint(_) => SPRNG_ERROR_CHECKPOINT,
        Error::OutOfMemory => SPRNG_ERROR_MEMORY,
        Error::System(_) => SPRNG_ERROR_SYSTEM,
        Error::Internal => SPRNG_ERROR_INTERNAL,
    }
}

/// An array's address, for a count that makes sense. An empty array may be NULL.
#[inline(always)]
fn checked_start<T>(start: *mut T, count: usize) -> Result<*mut T> {
    if count == 0 {
        return Ok(std::ptr::dangling_mut());
    }
    required(start, "the array")?;
    // No process can address more, and a negative count in C arrives as more.
    ensure!(count < 1 << 53, Argument, "the count {} is negative or too large", count as isize);
    Ok(start)
}

#[inline(always)]
pub unsafe fn array<'a, T>(start: *mut T, count: usize) -> Result<&'a mut [T]> {
    // SAFETY: the caller has `count` elements that nothing else is using, and their start has been
    // checked.
    Ok(unsafe { std::slice::from_raw_parts_mut(checked_start(start, count)?, count) })
}

pub unsafe fn input_array<'a, T>(start: *const T, count: usize) -> Result<&'a [T]> {
    // SAFETY: the caller has `count` elements that nothing is changing, and their start has been
    // checked.
    Ok(unsafe { std::slice::from_raw_parts(checked_start(start.cast_mut(), count)?, count) })
}
