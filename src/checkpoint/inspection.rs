//! What packed bytes hold, and how far they can be read.

use crate::{Result, Settings, Stream};

/// What [`inspect`] found.
#[derive(Debug)]
#[non_exhaustive]
pub struct Inspection {
    /// The stream, or why it cannot be unpacked.
    pub stream: Result<Stream>,
    /// The stream's length, or how many bytes had been read when the damage showed.
    pub length: usize,
}

/// Like [`Stream::unpack`], and says where the stream ends.
pub fn inspect(bytes: &[u8]) -> Inspection {
    let mut rest = bytes;
    let stream = Stream::read(&mut rest, Settings::from_environment());
    Inspection { stream, length: bytes.len() - rest.len() }
}
