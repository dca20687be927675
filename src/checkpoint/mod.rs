//! Streams as bytes. `docs/formats.md` lays the formats out.

mod bytes;
mod failure;
mod file;
mod inspection;
mod native;
mod replace;
mod saving;
mod sprng;

pub use bytes::{Source, truncated};
pub use failure::Outcome;
pub use inspection::{Inspection, inspect};
pub use saving::{Saved, load, save};
pub use sprng::SprngVersion;

use crate::error::error;
use crate::stream::{Progress, Snapshot};
use crate::{Error, Result};

/// `MAX_PACKED_LENGTH` of the classic interface, by which Fortran programs size their buffers.
pub const MAX_PACKED_LENGTH: usize = 24_000;

/// SPRNG's formats hold their fields against each other, and ours does not. So a stream from a forged
/// checkpoint of ours may not fit them.
fn write_classic(snapshot: &Snapshot, version: SprngVersion) -> Result<Vec<u8>> {
    let opens = |bytes: &Vec<u8>| {
        bytes.len() <= MAX_PACKED_LENGTH
            && !matches!(read(&mut &bytes[..]), Err(Error::Checkpoint(_)))
    };
    sprng::write(snapshot, version)?.filter(opens).map_or_else(|| native::write(snapshot), Ok)
}

/// Reads no byte until those before it have shown that it should be there, since the classic
/// interface gives no length.
fn read(source: &mut impl Source) -> Result<Snapshot> {
    match source.array()? {
        [sprng::TYPE_START] => sprng::read_from_type(source),
        [sprng::TITLE_START] => sprng::read_from_title(source),
        [native::FIRST_BYTE] => native::read(source),
        _ => Err(unknown_format()),
    }
}

/// The kinds of checkpoint.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PackedFormat {
    /// One stream, as SPRNG packs it.
    Sprng(SprngVersion),
    /// One stream, as [`Stream::pack`](crate::Stream::pack) packs it.
    Native,
    /// Many streams, as [`save`](crate::save) writes them.
    File,
}

impl PackedFormat {
    /// The format that these bytes begin in, whether or not the rest is whole.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        match *bytes.first_chunk()? {
            file::MAGIC => Some(Self::File),
            native::MAGIC => Some(Self::Native),
            _ => sprng::version_of(bytes).map(Self::Sprng),
        }
    }
}

fn unknown_format() -> Error {
    error!(Checkpoint, "the bytes are in no known format")
}
