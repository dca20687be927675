//! A stream as a copy, as bytes, or in a file.

use std::path::Path;

use super::Stream;
use super::history::History;
use crate::catalogue::{AnyGenerator, with_generator};
use crate::checkpoint::{self, Outcome, Progress, Record, Source, SprngVersion, file};
use crate::error::ensure;
use crate::generators::{Generator, Start};
use crate::{Error, Result, Settings, memory};

/// No skip or seek reaches 2^127, but draws may go on from there. A checkpoint counts them up to
/// here, which no real stream lives to see, so even a forged one can always be packed again.
const LAST_POSITION: u128 = 3 << 126;

impl Stream {
    /// An independent copy, which will give the same numbers and the same children.
    pub fn try_clone(&self) -> Result<Self> {
        let generator = self.present_generator()?;
        let mut copy = Self::assemble(
            self.full_name(),
            generator,
            self.identity.try_clone()?,
            self.buffer.settings,
        )?;
        if let Some(route) = &self.route {
            let new = copy.route()?;
            new.leapfrog = route.leapfrog.as_ref().map(|leap| leap.try_clone()).transpose()?;
            new.history = self.history().map(History::new);
            new.overruns = route.overruns;
        }
        copy.arrive(self.position());
        Ok(copy)
    }

    /// A copy of the generator, less the words that it has made ahead. It counts back from the
    /// present draw and not from the stream's start, which may be out of a jump's reach.
    fn present_generator(&self) -> Result<AnyGenerator> {
        let mut generator = self.generator.try_clone()?;
        if let pending @ 1.. = self.buffer.pending() as u128 {
            let phase = self.position() % self.width();
            generator.jump(&self.plan(self.distance(phase + pending, phase)?)?);
        }
        Ok(generator)
    }

    /// A position as a checkpoint has it. It keeps its place within a draw.
    fn recorded(&self, position: u128) -> u128 {
        position.min(LAST_POSITION + position % self.width())
    }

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
        checkpoint::write(&self.record()?)
    }

    /// The bytes of `pack_rng`: SPRNG 2.0's format, or ours for a stream that it cannot hold.
    pub fn pack_classic(&self) -> Result<Vec<u8>> {
        self.pack_for(SprngVersion::V2)
    }

    /// Like [`Self::pack_classic`], for any version of SPRNG.
    pub fn pack_for(&self, version: SprngVersion) -> Result<Vec<u8>> {
        checkpoint::write_classic(&self.record()?, version)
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
        Self::from_record(checkpoint::read(source)?, settings).map_err(|error| match error {
            Error::Argument(cause) => Error::Checkpoint(cause),
            other => other,
        })
    }

    fn from_record(record: Record, settings: Settings) -> Result<Self> {
        let Record { name, options, identity, state, progress } = record;
        let name = name.with(&options);
        let mut stream =
            Self::assemble(name, name.make(Start::State(&state))?, identity, settings)?;
        if !progress.is_plain() {
            let leapfrog = stream.plan_leapfrog(progress.step)?;
            let route = stream.route()?;
            (route.leapfrog, route.overruns) = (leapfrog, progress.overruns);
            route.history = progress.history.map(History::new);
        }
        let start = stream.start_of(progress.history.unwrap_or(0));
        let is_sound = start.is_ok_and(|start| start <= progress.position.min(LAST_POSITION));
        ensure!(is_sound, Checkpoint, "the position is before the start of its history");
        let is_reachable = stream.recorded(progress.position) == progress.position;
        ensure!(is_reachable, Checkpoint, "the position is further than any stream can go");
        stream.make_room_for(progress.position)?;
        stream.arrive(progress.position);
        Ok(stream)
    }

    fn record(&self) -> Result<Record> {
        let state = with_generator!(self.present_generator()?, generator => {
            let mut state = memory::with_capacity(generator.state().count())?;
            state.extend(generator.state());
            state
        });
        let progress = Progress {
            position: self.recorded(self.position()),
            step: self.step_size(),
            history: self.history(),
            overruns: self.route.as_ref().map_or(0, |route| route.overruns),
        };
        let (name, options) = (self.full_name().name, self.options().try_clone()?);
        Ok(Record { name, options, identity: self.identity.try_clone()?, state, progress })
    }
}

/// # Panics
/// If memory runs out, or the generator is `entropy`. [`Stream::try_clone`] returns an error instead.
impl Clone for Stream {
    fn clone(&self) -> Self {
        self.try_clone().expect("cannot copy the stream")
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
