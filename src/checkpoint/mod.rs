//! Streams as bytes. `docs/formats.md` lays the formats out.

mod bytes;
mod native;
mod sprng2;

pub use bytes::Source;

use crate::catalogue::Name;
use crate::error::error;
use crate::stream::identity::Identity;
use crate::{Error, Result};

/// `MAX_PACKED_LENGTH` of the classic interface, by which Fortran programs size their buffers.
pub const MAX_PACKED_LENGTH: usize = 24_000;

/// A stream at rest.
pub struct Record {
    pub name: Name,
    pub identity: Identity,
    /// See [`Generator::state`](crate::generators::Generator::state).
    pub state: Vec<u64>,
}

pub fn write_classic(record: &Record) -> Result<Vec<u8>> {
    sprng2::write(record)?.map_or_else(|| native::write(record), Ok)
}

/// Reads no byte until those before it have shown that it should be there, since the classic
/// interface gives no length.
pub fn read(source: &mut impl Source) -> Result<Record> {
    match source.array()? {
        [sprng2::FIRST_BYTE] => sprng2::read(source),
        [native::FIRST_BYTE] => native::read(source),
        _ => Err(unknown_format()),
    }
}

fn unknown_format() -> Error {
    error!(Checkpoint, "the bytes are in no known format")
}
