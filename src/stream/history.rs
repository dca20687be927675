//! Histories: runs of one stride each, so that a particle's numbers depend on its number alone.

use super::Stream;
use super::route::{LastSeek, NEAR, too_far};
use crate::Result;
use crate::catalogue::{Name, with_generator};
use crate::error::ensure;

const SEEKS_WITHOUT_STRIDES: u8 = 16;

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

    /// The quick way, which frees nothing. `None` if it does not serve.
    #[inline(always)]
    pub(crate) fn seek_by_strides(&mut self, history: u64) -> Option<()> {
        let route = self.route.as_deref_mut().filter(|route| route.anchor == 0)?;
        let (strides, current, position) = (&route.strides, route.history?, self.buffer.position());
        let length = Some(strides.length).filter(|&length| length > 0)?;
        let target = length.checked_mul(history).filter(|&to| u128::from(to) < NEAR)?;
        let words = target as i64 - (position as i64 + self.buffer.pending() as i64);
        let simd = self.buffer.settings.simd;
        with_generator!(&mut self.generator, generator => strides.seek(generator, history, words, simd));
        let has_overrun = position - length * current > length || position > strides.most_words;
        route.overruns = route.overruns.saturating_add(has_overrun.into());
        route.history = Some(history);
        self.buffer.restart(target, false);
        Some(())
    }

    #[inline(never)]
    pub(crate) fn seek_by_jump(&mut self, history: u64) -> Result<()> {
        self.check_whole_points()?;
        let (target, overruns) = (self.start_of(history)?, self.overruns_on_leaving());
        let (mut origin, mut new_jump);
        match self.route.as_ref().map(|route| &route.last_seek) {
            Some(LastSeek { origin: Some((number, previous)), jump, .. }) => {
                let distance = self.distance(self.start_of(*number)?, target)?;
                (origin, new_jump) = (previous.try_clone()?, None);
                origin.jump(match jump {
                    Some(jump) if jump.words == distance => jump,
                    _ => new_jump.insert(self.plan(distance)?),
                });
            }
            _ => (origin, new_jump) = (self.generator_at(target)?, None),
        }
        let generator = origin.try_clone()?;
        if self.route()?.last_seek.count == SEEKS_WITHOUT_STRIDES {
            self.prepare_strides()?;
        }

        let route = self.route()?;
        let last = &mut route.last_seek;
        (last.origin, last.count) = (Some((history, origin)), last.count.saturating_add(1));
        last.jump = new_jump.or(last.jump.take());
        (route.history, route.overruns) = (Some(history), overruns);
        self.generator.take_state(generator);
        self.arrive(target);
        Ok(())
    }

    /// A leapfrog has no quick way.
    #[cold]
    fn prepare_strides(&mut self) -> Result<()> {
        let (1, Ok(length)) = (self.step_size(), u64::try_from(self.start_of(1)?)) else {
            return Ok(());
        };
        let position = (self.position() as u64).wrapping_add(self.buffer.pending() as u64);
        let most_words = self.most_words().try_into().unwrap_or(u64::MAX);
        let Some(route) = &mut self.route else { return Ok(()) };
        route.strides.most_words = most_words;
        with_generator!(&mut self.generator, generator => route.strides.prepare(generator, position, length))
    }

    /// The farthest position that has not come round the generator's period.
    fn most_words(&self) -> u128 {
        let period = self.full_name().most_words().unwrap_or(u128::MAX);
        match self.step_size() {
            1 => period,
            step => period.div_ceil(step.into()),
        }
    }

    /// How many histories took numbers of another: by drawing or skipping more than a stride, or by
    /// lying past the generator's period. The current one counts too. Once there has been a seek, so
    /// does what came before the first, as history 0.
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
        self.route.as_ref()?.history
    }

    pub(super) fn start_of(&self, history: u64) -> Result<u128> {
        (self.stride() * self.width()).checked_mul(history.into()).ok_or_else(too_far)
    }

    fn overruns_on_leaving(&self) -> u64 {
        let length = self.stride() * self.width();
        let used = self.position() - length * u128::from(self.history().unwrap_or(0));
        let earlier = self.route.as_ref().map_or(0, |route| route.overruns);
        earlier.saturating_add((used > length || self.position() > self.most_words()).into())
    }
}
