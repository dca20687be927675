//! Histories: runs of one stride each, so that a particle's numbers depend on its number alone.

use super::Stream;
use super::route::{NEAR, too_far};
use super::strides::Strides;
use crate::Result;
use crate::catalogue::{AnyGenerator, Name, with_generator};
use crate::error::ensure;
use crate::generators::Jump;

/// The history that was sought last, and what makes the next seek cheap.
pub struct History {
    pub number: u64,
    /// The generator at this history's start. A copy or an unpacked stream has none yet.
    origin: Option<AnyGenerator>,
    /// From the previous origin to this one. A loop over histories takes the same jump again.
    last_jump: Option<Jump>,
    /// Counted until it is worth making `strides`.
    seeks: u8,
    strides: Option<Strides>,
}

const SEEKS_WITHOUT_STRIDES: u8 = 16;

impl History {
    pub fn new(number: u64) -> Self {
        Self { number, origin: None, last_jump: None, seeks: 0, strides: None }
    }
}

impl Stream {
    /// Goes to the stream's start plus `history` strides, from anywhere.
    ///
    /// ```
    /// let mut stream = sprng::Stream::open("lcg64:stride=1001", 42, 0, 1)?;
    /// stream.seek_history(7)?;
    /// let first = stream.next_f64();
    /// stream.seek_history(1_000_000)?;
    /// stream.seek_history(7)?;
    /// assert_eq!(stream.next_f64(), first);
    /// # Ok::<(), sprng::Error>(())
    /// ```
    #[inline]
    pub fn seek_history(&mut self, history: u64) -> Result<()> {
        self.seek_by_strides(history).map_or_else(|| self.seek_by_jump(history), Ok)
    }

    #[inline(always)]
    fn seek_by_strides(&mut self, history: u64) -> Option<()> {
        let route = self.route.as_deref_mut().filter(|route| route.anchor == 0)?;
        let current = route.history.as_mut()?;
        let (strides, position) = (current.strides.as_ref()?, self.buffer.position());
        let target = strides.length.checked_mul(history).filter(|&to| u128::from(to) < NEAR)?;
        let words = target as i64 - (position as i64 + self.buffer.pending() as i64);
        let simd = self.buffer.settings.simd;
        with_generator!(&mut self.generator, generator => strides.seek(generator, history, words, simd));
        let has_overrun = position - strides.length * current.number > strides.length;
        route.overruns = route.overruns.saturating_add(has_overrun.into());
        current.number = history;
        self.buffer.restart(target, false);
        Some(())
    }

    #[inline(never)]
    fn seek_by_jump(&mut self, history: u64) -> Result<()> {
        self.check_whole_points()?;
        let (target, overruns) = (self.start_of(history)?, self.overruns_on_leaving());
        let (mut origin, mut new_jump);
        match self.route.as_ref().and_then(|route| route.history.as_ref()) {
            Some(History { number, origin: Some(previous), last_jump, .. }) => {
                let distance = self.distance(self.start_of(*number)?, target)?;
                (origin, new_jump) = (previous.try_clone()?, None);
                origin.jump(match last_jump {
                    Some(jump) if jump.words == distance => jump,
                    _ => new_jump.insert(self.plan(distance)?),
                });
            }
            _ => (origin, new_jump) = (self.generator_at(target)?, None),
        }
        let generator = origin.try_clone()?;

        let seeks = self.route()?.history.as_ref().map(|current| current.seeks);
        let strides = if seeks == Some(SEEKS_WITHOUT_STRIDES) { Strides::of(self)? } else { None };

        let route = self.route()?;
        let current = route.history.get_or_insert_with(|| History::new(history));
        (current.number, current.seeks) = (history, current.seeks.saturating_add(1));
        current.strides = strides.or(current.strides.take());
        // A seek by strides would leave an origin behind.
        current.origin = current.strides.is_none().then_some(origin);
        if new_jump.is_some() {
            current.last_jump = new_jump;
        }
        route.overruns = overruns;
        self.generator = generator;
        self.arrive(target);
        Ok(())
    }

    /// How many histories drew or skipped more than a stride, and so took numbers of the next.
    /// The current one counts too. Once there has been a seek, so does what came before the first,
    /// as history 0.
    pub fn overruns(&self) -> u64 {
        match (&self.route, self.history()) {
            (_, Some(_)) => self.overruns_on_leaving(),
            (route, None) => route.as_ref().map_or(0, |route| route.overruns),
        }
    }

    /// The draws from one history's start to the next. The option `stride=` sets it. For a
    /// quasi-random sequence it is otherwise one point.
    pub fn stride(&self) -> u128 {
        self.options().stride.or_else(|| self.dimensions()).unwrap_or(self.entry().stride)
    }

    #[inline]
    fn dimensions(&self) -> Option<u128> {
        Name { entry: self.entry(), param: 0 }.with(self.options()).dimensions()
    }

    /// Every history of a quasi-random sequence must start at the same coordinate.
    fn check_whole_points(&self) -> Result<()> {
        let Some(dim) = self.dimensions() else { return Ok(()) };
        let stride = self.stride();
        ensure!(
            (stride % dim * u128::from(self.step_size())).is_multiple_of(dim),
            Argument,
            "the stride {stride} would start histories in the middle of a point: make it a multiple of dim, {dim}"
        );
        Ok(())
    }

    /// The history that was sought last.
    pub fn history(&self) -> Option<u64> {
        Some(self.route.as_ref()?.history.as_ref()?.number)
    }

    pub(super) fn start_of(&self, history: u64) -> Result<u128> {
        (self.stride() * self.width()).checked_mul(history.into()).ok_or_else(too_far)
    }

    fn overruns_on_leaving(&self) -> u64 {
        let length = self.stride() * self.width();
        let used = self.position() - length * u128::from(self.history().unwrap_or(0));
        let earlier = self.route.as_ref().map_or(0, |route| route.overruns);
        earlier.saturating_add((used > length).into())
    }
}
