//! What Fortran's pure procedures need beside the rows. The doc comments become `sprng_names.h`.

use std::ffi::{CStr, c_char, c_void};

use crate::ffi::names::{SPRNG_NAME_DRAW, sprng_name, sprng_name_use};
use crate::ffi::shared::failure::last_error;
use crate::ffi::shared::status::array;

/// sprng_last_error, padded with blanks as Fortran's strings are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_pure_last_error(text: *mut c_char, capacity: usize) {
    // SAFETY: the contract; and the message lasts until the next failure.
    let (text, message) = unsafe { (array(text, capacity), CStr::from_ptr(last_error())) };
    let padded = message.to_bytes().iter().chain(std::iter::repeat(&b' '));
    for (slot, &byte) in text.into_iter().flatten().zip(padded) {
        *slot = byte as c_char;
    }
}

/// The table of a name, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_pure_table(name: &sprng_name) -> *mut c_void {
    sprng_name_use(name, SPRNG_NAME_DRAW)
}
