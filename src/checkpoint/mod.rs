//! Streams as bytes. `docs/formats.md` lays the formats out.

mod bytes;
mod failure;
pub mod file;
mod native;
mod replace;
mod sprng;

pub use bytes::{Source, truncated};
pub use failure::Outcome;
pub use native::write;
pub use sprng::SprngVersion;

use crate::catalogue::{Name, Options};
use crate::error::error;
use crate::stream::identity::Identity;
use crate::{Error, Result};

/// `MAX_PACKED_LENGTH` of the classic interface, by which Fortran programs size their buffers.
pub const MAX_PACKED_LENGTH: usize = 24_000;

/// A stream at rest.
pub struct Record {
    pub name: Name,
    pub options: Options,
    pub identity: Identity,
    /// See [`Generator::state`](crate::generators::Generator::state).
    pub state: Vec<u64>,
    pub progress: Progress,
}

/// How far a stream has come, and by what route.
#[derive(Clone, Copy, PartialEq)]
pub struct Progress {
    pub position: u128,
    /// Of the leapfrog, or 1.
    pub step: u64,
    pub history: Option<u64>,
    /// Before the current history.
    pub overruns: u64,
}

impl Progress {
    const START: Self = Self { position: 0, step: 1, history: None, overruns: 0 };

    /// Whether the stream has only drawn and skipped.
    pub fn is_plain(self) -> bool {
        Self { position: 0, ..self } == Self::START
    }
}

impl Record {
    /// For SPRNG's formats, which have no position.
    fn at_start(name: Name, identity: Identity, state: Vec<u64>) -> Self {
        Self { name, options: Options::default(), identity, state, progress: Progress::START }
    }
}

/// SPRNG's formats hold their fields against each other, and ours does not. So a stream from a forged
/// checkpoint of ours may not fit them.
pub fn write_classic(record: &Record, version: SprngVersion) -> Result<Vec<u8>> {
    let opens = |bytes: &Vec<u8>| {
        bytes.len() <= MAX_PACKED_LENGTH
            && !matches!(read(&mut &bytes[..]), Err(Error::Checkpoint(_)))
    };
    sprng::write(record, version)?.filter(opens).map_or_else(|| write(record), Ok)
}

/// Reads no byte until those before it have shown that it should be there, since the classic
/// interface gives no length.
pub fn read(source: &mut impl Source) -> Result<Record> {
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
