//! Why a call failed.

use std::collections::TryReserveError;
use std::fmt::{self, Write};

/// The result of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed. A failed call changes no stream.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// An argument is missing, malformed or out of range.
    Argument(String),
    /// Packed bytes or a file of them are damaged, or in no known format.
    Checkpoint(String),
    /// Memory ran out.
    OutOfMemory,
    /// The operating system refused a request.
    System(String),
    /// A bug in this library, caught before it reached the caller.
    Internal,
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Argument(cause) | Self::System(cause) => out.write_str(cause),
            Self::Checkpoint(cause) => write!(out, "bad checkpoint: {cause}"),
            Self::OutOfMemory => out.write_str("out of memory"),
            Self::Internal => out.write_str("internal error in sprng-rs; please report it"),
        }
    }
}

impl std::error::Error for Error {}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

/// What `format!` would make, unless memory has run out.
pub fn text(arguments: fmt::Arguments) -> Result<String> {
    struct Fallible(String);
    impl Write for Fallible {
        fn write_str(&mut self, part: &str) -> fmt::Result {
            self.0.try_reserve(part.len()).map_err(|_| fmt::Error)?;
            self.0.write_str(part)
        }
    }
    let mut text = Fallible(String::new());
    text.write_fmt(arguments).map(|()| text.0).map_err(|_| Error::OutOfMemory)
}

/// The given kind of [`Error`], with a formatted cause.
macro_rules! error {
    ($kind:ident, $($cause:tt)+) => {
        $crate::error::text(format_args!($($cause)+)).map_or($crate::Error::OutOfMemory, $crate::Error::$kind)
    };
}
pub(crate) use error;

/// Returns that error unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($error:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::error!($($error)+));
        }
    }};
}
pub(crate) use ensure;
