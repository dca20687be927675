//! Why a call failed.

use std::collections::TryReserveError;

/// The result of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed. A failed call changes no stream.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument is missing, malformed or out of range.
    #[error("{0}")]
    Argument(String),
    /// Packed bytes or a file of them are damaged, or in no known format.
    #[error("bad checkpoint: {0}")]
    Checkpoint(String),
    /// Memory ran out.
    #[error("out of memory")]
    OutOfMemory,
    /// The operating system refused a request.
    #[error("{0}")]
    System(String),
    /// A bug in this library, caught before it reached the caller.
    #[error("internal error in sprng-rs; please report it")]
    Internal,
}

impl From<TryReserveError> for Error {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}

/// The given kind of [`Error`], with a formatted cause.
macro_rules! error {
    ($kind:ident, $($cause:tt)+) => {
        $crate::memory::text(format_args!($($cause)+)).map_or($crate::Error::OutOfMemory, $crate::Error::$kind)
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
