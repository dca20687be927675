//! Turns errors and panics into C's failure values.

use std::cell::RefCell;
use std::ffi::c_char;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::error::error;
use crate::notice::{self, Line};
use crate::{Error, Result};

thread_local! {
    static LAST_ERROR: RefCell<Line> = const { RefCell::new(Line::EMPTY) };
}

/// Valid until this thread's next failure.
pub fn last_error() -> *const c_char {
    LAST_ERROR.with_borrow(|line| line.as_c_bytes().as_ptr().cast())
}

/// Runs the body of an export, and keeps the message of its failure for `sprng_last_error`.
#[inline(always)]
pub fn recorded<T>(function: &str, body: impl FnOnce() -> Result<T>) -> Result<T> {
    let result = catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| Err(Error::Internal));
    if let Err(error) = &result {
        record(function, error);
    }
    result
}

/// The same for the classic interface, which also prints the message.
#[inline(always)]
pub fn reported<T>(function: &str, failure: T, body: impl FnOnce() -> Result<T>) -> T {
    recorded(function, body).unwrap_or_else(|error| {
        report(function, error);
        failure
    })
}

#[cold]
pub fn record(function: &str, error: &Error) {
    LAST_ERROR.set(Line::new(format_args!("{function}: {error}")));
}

#[cold]
fn report(function: &str, error: Error) {
    notice::print(format_args!("ERROR: {function}: {error}"));
}

#[cold]
pub fn null_argument(name: &str) -> Error {
    error!(Argument, "{name} is NULL")
}

/// A pointer argument that must not be null or misaligned.
#[inline(always)]
pub fn required<T>(pointer: *const T, name: &str) -> Result<()> {
    #[cold]
    fn misaligned(name: &str) -> Error {
        error!(Argument, "{name} is not aligned for its type")
    }
    match pointer {
        _ if pointer.is_null() => Err(null_argument(name)),
        _ if !pointer.is_aligned() => Err(misaligned(name)),
        _ => Ok(()),
    }
}
