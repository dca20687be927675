//! How a stream moves along its generator's sequence: skips, blocks and leapfrog.

use super::Stream;
use super::draws::words::Leapfrog;
use super::strides::Strides;
use crate::catalogue::{AnyGenerator, Options, with_generator};
use crate::error::{ensure, error};
use crate::generators::{Generator, Jump};
use crate::memory::{self, Boxed};
use crate::{Error, Result};

/// A buffer counts positions below this by itself, and has room left for any number of draws.
pub const NEAR: u128 = 1 << 62;

/// What a stream that only draws does without.
#[derive(Default)]
#[repr(align(64))]
pub struct Route {
    /// The position from which the buffer counts.
    pub anchor: u128,
    pub options: Options,
    pub leapfrog: Option<Boxed<Leapfrog>>,
    /// The one that was sought last.
    pub history: Option<u64>,
    /// Among the histories before the current one.
    pub overruns: u64,
    pub strides: Strides,
    pub last_seek: LastSeek,
}

/// What makes the next seek by a jump cheap. A copy or an unpacked stream has nothing here yet.
#[derive(Default)]
pub struct LastSeek {
    /// The history, and the generator at its start.
    pub origin: Option<(u64, AnyGenerator)>,
    /// From the previous origin to this one. A loop over histories takes the same jump again.
    pub jump: Option<Jump>,
    /// Counted until it is worth making strides.
    pub count: u8,
}

pub fn too_far() -> Error {
    error!(Argument, "the position would be 2^127 words or more from the stream's start")
}

impl Stream {
    /// Discards `count` draws, in O(log `count`).
    ///
    /// ```
    /// # use sprng::Stream;
    /// let mut stream = Stream::open("lfg", 42, 0, 1)?;
    /// let mut numbers = [0.0; 1001];
    /// stream.clone().fill_f64(&mut numbers);
    /// stream.skip(1000)?;
    /// assert_eq!(stream.next_f64(), numbers[1000]);
    /// # Ok::<(), sprng::Error>(())
    /// ```
    pub fn skip(&mut self, count: u64) -> Result<()> {
        self.advance(u128::from(count) * self.width())
    }

    /// Discards `count` native words.
    pub fn skip_raw(&mut self, count: u64) -> Result<()> {
        self.advance(count.into())
    }

    /// Cuts the next `total` draws into `blocks` runs of almost equal length, and skips to the one
    /// numbered `block`. Returns its length.
    pub fn split_block(&mut self, block: u64, blocks: u64, total: u64) -> Result<u64> {
        ensure!(block < blocks, Argument, "block {block} is outside [0, {blocks})");
        let start =
            |block: u64| (u128::from(total) * u128::from(block) / u128::from(blocks)) as u64;
        self.skip(start(block))?;
        Ok(start(block + 1) - start(block))
    }

    /// Keeps only draws `offset`, `offset + step`, `offset + 2·step` and so on, counted from here.
    /// The result is a stream in its own right: positions, skips and histories count its draws,
    /// from a new start.
    ///
    /// ```
    /// # use sprng::Stream;
    /// let mut whole = Stream::open("lcg64", 42, 0, 1)?;
    /// let mut odd = whole.clone();
    /// odd.leapfrog(1, 2)?;
    /// let [_, second, _, fourth] = [(); 4].map(|()| whole.next_f64());
    /// assert_eq!([odd.next_f64(), odd.next_f64()], [second, fourth]);
    /// # Ok::<(), sprng::Error>(())
    /// ```
    pub fn leapfrog(&mut self, offset: u64, step: u64) -> Result<()> {
        ensure!(step > 0, Argument, "the leapfrog step must be at least 1");
        ensure!(offset < step, Argument, "the leapfrog offset {offset} is outside [0, {step})");
        let is_whole = self.step_size() == 1 || self.position().is_multiple_of(self.width());
        ensure!(is_whole, Argument, "raw draws have left the leapfrog partway through a double");
        let step = (self.step_size().checked_mul(step))
            .ok_or_else(|| error!(Argument, "the leapfrog steps multiply to 2^64 or more"))?;

        let leapfrog = if step > self.step_size() { self.plan_leapfrog(step)? } else { None };
        let jump = self.plan_move(self.position() + u128::from(offset) * self.width())?;
        let overruns = self.history().map_or(0, |_| self.overruns());
        let route = self.route()?;
        (route.history, route.overruns, route.last_seek) = (None, overruns, LastSeek::default());
        route.strides.forget();
        if let Some(mut leapfrog) = leapfrog {
            leapfrog.replaced = route.leapfrog.take();
            memory::publish(&mut route.leapfrog, Some(leapfrog));
        }
        self.generator.jump(&jump);
        self.arrive(0);
        Ok(())
    }

    /// Native words drawn or skipped since the stream's start.
    pub fn position(&self) -> u128 {
        self.route.as_ref().map_or(0, |route| route.anchor) + u128::from(self.buffer.position())
    }

    /// The product of the leapfrog steps: 1 for a stream that gives every draw.
    pub fn step_size(&self) -> u64 {
        self.route.as_ref().and_then(|route| route.leapfrog.as_ref()).map_or(1, |leap| leap.step)
    }

    /// The native words in a double, a float or an integer.
    pub fn words_per_double(&self) -> usize {
        fn of<G: Generator>(_: &G) -> usize {
            G::WORDS_PER_DOUBLE
        }
        with_generator!(&self.generator, generator => of(generator))
    }

    pub(super) fn width(&self) -> u128 {
        self.words_per_double() as u128
    }

    pub(super) fn route(&mut self) -> Result<&mut Route> {
        if self.route.is_none() {
            memory::publish(&mut self.route, Some(Boxed::new(Route::default())?));
        }
        self.route.as_deref_mut().ok_or(Error::Internal)
    }

    pub(super) fn plan_leapfrog(&self, step: u64) -> Result<Option<Boxed<Leapfrog>>> {
        let plan = || self.plan(i128::from(step - 1) * self.width() as i128);
        (step > 1).then(|| Leapfrog::new(step, plan()?)).transpose()
    }

    /// Whether a skip of any length is quick.
    pub(crate) fn can_jump(&self) -> bool {
        with_generator!(&self.generator, generator => generator.can_jump())
    }

    pub(super) fn advance(&mut self, words: u128) -> Result<()> {
        if words > 0 && self.buffer.discard(words) {
            return Ok(());
        }
        self.move_to(self.position() + words)
    }

    /// Runs `body`, which only draws, and takes its draws back if it fails.
    #[inline]
    pub(crate) fn undoing_failure(
        &mut self,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let start = self.position();
        // One that cannot jump would have to step from its seed, which may be too far.
        let copy = (!self.can_jump()).then(|| self.generator.try_clone()).transpose()?;
        body(self).inspect_err(|_| match copy {
            Some(copy) => {
                self.generator.take_state(copy);
                self.arrive(start);
            }
            // Entropy cannot go back, and has no need to.
            None => drop(self.move_to(start)),
        })
    }

    pub(super) fn move_to(&mut self, target: u128) -> Result<()> {
        let jump = self.plan_move(target)?;
        self.make_room_for(target)?;
        self.generator.jump(&jump);
        self.arrive(target);
        Ok(())
    }

    pub(super) fn plan(&self, words: i128) -> Result<Jump> {
        let mut jump = Jump::new(words, self.buffer.settings.simd);
        with_generator!(&self.generator, generator => generator.plan(&mut jump))?;
        Ok(jump)
    }

    /// The generator's words from one position of the stream to another.
    pub(super) fn distance(&self, from: u128, to: u128) -> Result<i128> {
        let (step, width) = (u128::from(self.step_size()), self.width());
        let in_generator = |position: u128| {
            let passed =
                if step == 1 { 0 } else { (position - position % width).checked_mul(step - 1)? };
            i128::try_from(position.checked_add(passed)?).ok()
        };
        in_generator(to).zip(in_generator(from)).map(|(to, from)| to - from).ok_or_else(too_far)
    }

    /// The jump that takes the generator, which may be ahead of the stream, to a position.
    pub(super) fn plan_move(&self, target: u128) -> Result<Jump> {
        self.plan(self.distance(self.position() + self.buffer.pending() as u128, target)?)
    }

    /// A copy of the generator at a position.
    pub(super) fn generator_at(&self, position: u128) -> Result<AnyGenerator> {
        let mut generator = self.generator.try_clone()?;
        if position != self.position() || self.buffer.pending() > 0 {
            generator.jump(&self.plan_move(position)?);
        }
        Ok(generator)
    }

    pub(super) fn make_room_for(&mut self, position: u128) -> Result<()> {
        if position < NEAR { Ok(()) } else { self.route().map(drop) }
    }

    /// Records that the generator is at a position for which there is room.
    pub(super) fn arrive(&mut self, position: u128) {
        let (near, width, mut is_leaping) = (position % NEAR, self.width(), false);
        if let Some(route) = &mut self.route {
            route.anchor = position - near;
            if let Some(leapfrog) = &mut route.leapfrog {
                (leapfrog.phase, is_leaping) = ((position % width) as usize, true);
            }
        }
        self.buffer.restart(near as u64, is_leaping);
    }
}
