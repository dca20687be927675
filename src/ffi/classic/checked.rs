//! The calls behind `CHECK_POINTERS`. They never look through the pointer.

use std::ffi::c_int;
use std::ptr::null_mut;

use crate::error::error;
use crate::ffi::shared::failure::{record, reported};
use crate::ffi::shared::registry;
use crate::notice;

/// Returns a registered stream. For any other pointer, prints an error and returns NULL.
#[unsafe(no_mangle)]
pub extern "C" fn checkID(stream: *mut c_int) -> *mut c_int {
    #[inline(never)]
    extern "C" fn search(stream: *mut c_int) -> *mut c_int {
        if registry::contains(stream.addr()) { stream } else { refuse("checkID", stream) }
    }
    if registry::is_at_hand(stream.addr()) { stream } else { search(stream) }
}

/// Registers a stream and returns it. NULL, from a call that has reported its failure, stays NULL.
#[unsafe(no_mangle)]
pub extern "C" fn addID(stream: *mut c_int) -> *mut c_int {
    if stream.is_null() {
        return stream;
    }
    reported("addID", null_mut(), || registry::insert(stream.addr()).map(|()| stream))
}

/// Like checkID, and also takes the stream off the register.
#[unsafe(no_mangle)]
pub extern "C" fn deleteID(stream: *mut c_int) -> *mut c_int {
    if registry::remove(stream.addr()) { stream } else { refuse("deleteID", stream) }
}

#[cold]
fn refuse(function: &str, stream: *mut c_int) -> *mut c_int {
    let error = error!(Argument, "Invalid generator ID {stream:p}");
    record(function, &error);
    notice::print(format_args!("ERROR: {error}"));
    null_mut()
}
