//! A stream as bytes, or in a file.

use std::path::Path;

use super::{Outcome, Source, SprngVersion, file, native, read, write_classic};
use crate::{Error, Result, Settings, Stream};

impl Stream {
    /// Everything about the stream, in this library's portable and checksummed format.
    ///
    /// ```
    /// # use sprng::Stream;
    /// let mut stream = Stream::open("pmlcg", 42, 0, 1)?;
    /// let mut bytes = stream.pack()?;
    /// assert_eq!(Stream::unpack(&bytes)?.next_f64(), stream.next_f64());
    /// bytes[40] ^= 1;
    /// assert!(Stream::unpack(&bytes).is_err());
    /// # Ok::<(), sprng::Error>(())
    /// ```
    pub fn pack(&self) -> Result<Vec<u8>> {
        native::write(&self.snapshot()?)
    }

    /// The bytes of `pack_rng`: SPRNG 2.0's format, or ours for a stream that it cannot hold.
    pub fn pack_classic(&self) -> Result<Vec<u8>> {
        self.pack_for(SprngVersion::V2)
    }

    /// Like [`Self::pack_classic`], for any version of SPRNG.
    pub fn pack_for(&self, version: SprngVersion) -> Result<Vec<u8>> {
        write_classic(&self.snapshot()?, version)
    }

    /// Continues a packed stream of any format. Bytes after its end are ignored.
    pub fn unpack(bytes: &[u8]) -> Result<Self> {
        Self::unpack_with(bytes, Settings::from_environment())
    }

    /// Like [`Self::unpack`], with settings in place of the environment's.
    pub fn unpack_with(mut bytes: &[u8], settings: Settings) -> Result<Self> {
        Self::read(&mut bytes, settings)
    }

    pub(crate) fn read(source: &mut impl Source, settings: Settings) -> Result<Self> {
        Self::from_snapshot(read(source)?, settings).map_err(|error| match error {
            Error::Argument(cause) => Error::Checkpoint(cause),
            other => other,
        })
    }
}

/// What a checkpoint file holds.
#[derive(Debug)]
#[non_exhaustive]
pub struct Saved {
    /// In the order in which they were saved.
    pub streams: Vec<Stream>,
    /// The program's own bytes.
    pub data: Vec<u8>,
}

/// Writes streams, and any bytes of the program's own, to one file. The file is replaced in one
/// step, after the new one has reached the disk, so a job that is killed keeps a whole checkpoint.
/// A file that is read-only is refused.
///
/// ```
/// # use sprng::Stream;
/// # let directory = tempfile::tempdir().unwrap();
/// # let path = directory.path().join("job.sprng");
/// let mut streams = Stream::open("lcg64", 42, 0, 1)?.spawn(3)?;
/// sprng::save(&path, &streams, b"generation 12")?;
///
/// let mut saved = sprng::load(&path)?;
/// assert_eq!((saved.streams.len(), &saved.data[..]), (3, &b"generation 12"[..]));
/// assert_eq!(saved.streams[2].next_f64(), streams[2].next_f64());
/// # Ok::<(), sprng::Error>(())
/// ```
pub fn save<'a>(
    path: impl AsRef<Path>,
    streams: impl IntoIterator<Item = &'a Stream>,
    data: &[u8],
) -> Result<()> {
    file::write(path.as_ref(), &mut streams.into_iter().map(Stream::pack), data)
}

/// Reads a file that [`save`] wrote. A damaged one is refused whole.
pub fn load(path: impl AsRef<Path>) -> Result<Saved> {
    Ok(Saved::read(path.as_ref())?)
}

impl Saved {
    /// Like [`load`], but gives `None` if there is no such file. One that cannot be read is still an
    /// error, so a job does not start again from nothing by mistake.
    ///
    /// ```
    /// # let directory = tempfile::tempdir().unwrap();
    /// assert!(sprng::Saved::load_if_present(directory.path().join("job.sprng"))?.is_none());
    /// assert!(sprng::Saved::load_if_present(directory.path()).is_err());
    /// # Ok::<(), sprng::Error>(())
    /// ```
    pub fn load_if_present(path: impl AsRef<Path>) -> Result<Option<Self>> {
        match Self::read(path.as_ref()) {
            Err(failure) if failure.is_absent() => Ok(None),
            outcome => Ok(Some(outcome?)),
        }
    }

    pub(crate) fn read(path: &Path) -> Outcome<Self> {
        let mut streams = Vec::new();
        let data = file::read(path, &mut |packed| {
            streams.try_reserve(1)?;
            streams.push(Stream::unpack(packed)?);
            Ok(())
        })?;
        Ok(Self { streams, data })
    }
}
