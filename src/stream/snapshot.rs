//! A stream at rest: as a copy, or as plain values that know no format.

use super::Stream;
use super::draws::words::Leapfrog;
use super::identity::Identity;
use crate::catalogue::{AnyGenerator, Name, Options, with_generator};
use crate::error::ensure;
use crate::generators::{Generator, Start};
use crate::{Result, Settings, memory};

/// A stream at rest.
pub struct Snapshot {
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
    pub const START: Self = Self { position: 0, step: 1, history: None, overruns: 0 };

    /// Whether the stream has only drawn and skipped.
    pub fn is_plain(self) -> bool {
        Self { position: 0, ..self } == Self::START
    }
}

impl Snapshot {
    /// Of a stream that counts its position from here.
    pub fn at_start(name: Name, identity: Identity, state: Vec<u64>) -> Self {
        Self { name, options: Options::default(), identity, state, progress: Progress::START }
    }
}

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
            new.leapfrog = route
                .leapfrog
                .as_ref()
                .map(|leap| Leapfrog::new(leap.step, leap.gap.try_clone()?))
                .transpose()?;
            new.history = self.history();
            new.overruns = route.overruns;
        }
        copy.arrive(self.position());
        Ok(copy)
    }

    /// A copy of the generator, less the words that it has made ahead. It counts back from the
    /// present draw and not from the stream's start, which may be out of a jump's reach.
    pub(super) fn present_generator(&self) -> Result<AnyGenerator> {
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

    pub(crate) fn from_snapshot(snapshot: Snapshot, settings: Settings) -> Result<Self> {
        let Snapshot { name, options, identity, state, progress } = snapshot;
        let name = name.with(&options);
        let mut stream =
            Self::assemble(name, name.make(Start::State(&state))?, identity, settings)?;
        if !progress.is_plain() {
            let leapfrog = stream.plan_leapfrog(progress.step)?;
            let route = stream.route()?;
            (route.leapfrog, route.overruns) = (leapfrog, progress.overruns);
            route.history = progress.history;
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

    pub(crate) fn progress(&self) -> Progress {
        Progress {
            position: self.recorded(self.position()),
            step: self.step_size(),
            history: self.history(),
            overruns: self.route.as_ref().map_or(0, |route| route.overruns),
        }
    }

    /// Takes a new stream as far as another with its identity came, which took no leapfrog.
    pub(crate) fn catch_up(&mut self, progress: Progress) -> Result<()> {
        if !progress.is_plain() {
            let route = self.route()?;
            (route.history, route.overruns) = (progress.history, progress.overruns);
        }
        self.move_to(progress.position)
    }

    pub(crate) fn snapshot(&self) -> Result<Snapshot> {
        let state = with_generator!(self.present_generator()?, generator => {
            let mut state = memory::with_capacity(generator.state().count())?;
            state.extend(generator.state());
            state
        });
        let progress = self.progress();
        let (name, options) = (self.full_name().name, self.options().try_clone()?);
        Ok(Snapshot { name, options, identity: self.identity.try_clone()?, state, progress })
    }
}

/// # Panics
/// If memory runs out, or the generator is `entropy`. [`Stream::try_clone`] returns an error instead.
impl Clone for Stream {
    fn clone(&self) -> Self {
        self.try_clone().expect("cannot copy the stream")
    }
}
