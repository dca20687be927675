//! Why a file could not be read or written, with the system's number for the cause.

use std::fs::Metadata;
use std::io;
use std::path::Path;

use crate::Error;
use crate::error::error;

pub type Outcome<T> = Result<T, Failure>;

pub struct Failure {
    pub error: Error,
    /// As C's `errno` has it.
    pub code: i32,
}

impl Failure {
    pub fn is_absent(&self) -> bool {
        self.code == libc::ENOENT
    }

    /// Says which file it is about.
    pub fn about(self, path: &Path) -> Self {
        let error = match self.error {
            Error::Checkpoint(cause) => error!(Checkpoint, "{cause}: {path:?}"),
            Error::System(cause) => error!(System, "{cause}: {path:?}"),
            other => other,
        };
        Self { error, ..self }
    }
}

impl From<io::Error> for Failure {
    fn from(cause: io::Error) -> Self {
        Self { error: error!(System, "{cause}"), code: cause.raw_os_error().unwrap_or(libc::EIO) }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self {
            code: if matches!(error, Error::System(_)) { libc::EIO } else { libc::EINVAL },
            error,
        }
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        failure.error
    }
}

pub fn check_regular(found: &Metadata) -> Outcome<()> {
    if found.is_file() {
        return Ok(());
    }
    let code = if found.is_dir() { libc::EISDIR } else { libc::EINVAL };
    Err(Failure { error: error!(System, "not a regular file"), code })
}
