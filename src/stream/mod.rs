//! A generator with its identity and position.

mod bits;
mod draws;
mod history;
pub mod identity;
mod opening;
mod parallel;
mod particles;
mod rand;
mod route;
mod snapshot;
pub mod spawn;
mod strides;

pub use draws::format::Format;
pub use snapshot::{Progress, Snapshot};

use std::panic::{AssertUnwindSafe, catch_unwind};

use self::draws::buffer::Buffer;
use self::draws::words::Words;
use self::identity::Identity;
use self::route::Route;
use crate::Result;
use crate::catalogue::{
    AnyGenerator, Entry, FullName, Grain, Name, Options, catalogue, with_generator,
};
use crate::generators::shared::output::Output;
use crate::generators::shared::recurrence::Recurrence;
use crate::generators::{Generator, StepCost};
use crate::memory::Boxed;
use crate::simd::Portable;

/// One sequence of random numbers.
///
/// Its numbers are a function of the generator, the seed, the stream number and the spawns that led
/// to it. Fills and single draws, of any type and in any mix, take their turns in that sequence.
// A C program may use one stream on two threads, by mistake. So whatever a draw, a skip or a quick
// seek reaches is allocated once, changed in place, and freed only with the stream.
// The buffer comes first for `sprng_block.h`.
#[repr(C)]
pub struct Stream {
    buffer: Buffer,
    generator: AnyGenerator,
    route: Option<Boxed<Route>>,
    identity: Identity,
}

impl Stream {
    /// The generator and its options, as [`Self::open`] takes them.
    pub fn name(&self) -> impl std::fmt::Display {
        self.full_name()
    }

    pub(crate) fn full_name(&self) -> FullName<'_> {
        let param = with_generator!(&self.generator, generator => generator.param());
        Name { entry: self.entry(), param }.with(self.options())
    }

    fn options(&self) -> &Options {
        self.route.as_ref().map_or(Options::DEFAULT, |route| &route.options)
    }

    /// The stream number. A child has its ancestor's, or the one that SPRNG would report.
    pub fn number(&self) -> u64 {
        self.identity.numbers(self.entry()).0
    }

    /// The generator's row in the catalogue.
    pub fn entry(&self) -> &'static Entry {
        &catalogue()[usize::from(self.buffer.row)]
    }

    pub(crate) fn simd(&self) -> crate::SimdLevel {
        self.buffer.settings.simd
    }

    /// The seed. SPRNG's generators keep its low 31 bits.
    pub fn seed(&self) -> u64 {
        self.identity.seed
    }

    /// The generator's recurrence at this stream's position, for a linear congruential generator
    /// with a modulus up to 2^64, and for the small generators for study. A step makes one word of
    /// the generator, whatever the stream's leapfrog.
    ///
    /// ```
    /// let mut stream = sprng::Stream::open("minstd", 42, 0, 1)?;
    /// let mut recurrence = stream.recurrence()?.unwrap();
    /// assert_eq!(recurrence.rule(), &sprng::Rule::Linear([48_271, 0]));
    /// assert_eq!(recurrence.step(), stream.next_raw());
    /// # Ok::<(), sprng::Error>(())
    /// ```
    pub fn recurrence(&self) -> Result<Option<Recurrence>> {
        if with_generator!(&self.generator, generator => generator.recurrence())?.is_none() {
            return Ok(None);
        }
        with_generator!(self.generator_at(self.position())?, generator => generator.recurrence())
    }

    /// Whether each bit of the native word is either constant or meant to be fair. It is not where
    /// the modulus is far from a power of two, or the word is cut from a double.
    pub fn has_binary_words(&self) -> bool {
        with_generator!(&self.generator, generator => generator.output().has_binary_words())
    }

    #[inline(always)]
    pub(crate) fn grain(&self) -> Option<Grain> {
        self.entry().grain
    }

    /// The double that a stream with a grain will give next. Allocates nothing.
    pub(crate) fn upcoming(&self) -> Option<f64> {
        fn of<G: Generator>(generator: &G, pending: Option<u64>) -> Option<f64> {
            let word =
                pending.or_else(|| generator.upcoming()).filter(|_| G::WORDS_PER_DOUBLE == 1)?;
            Some(generator.output().double::<Portable>(&[word]))
        }
        with_generator!(&self.generator, generator => of(generator, self.buffer.first_pending()))
    }

    /// A double in [0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        self.next()
    }

    /// A float in [0, 1).
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        self.next()
    }

    /// An integer in [0, 2^31).
    #[inline]
    pub fn next_i32(&mut self) -> i32 {
        self.next()
    }

    /// The generator's native word, which may have as few as 24 bits. [`Self::next_u64`] has 64.
    #[inline]
    pub fn next_raw(&mut self) -> u64 {
        self.next()
    }

    /// The same as [`Self::next_f64`] for each element, and many times faster.
    pub fn fill_f64(&mut self, out: &mut [f64]) {
        self.fill(out);
    }

    /// The same as [`Self::next_f32`] for each element.
    pub fn fill_f32(&mut self, out: &mut [f32]) {
        self.fill(out);
    }

    /// The same as [`Self::next_i32`] for each element.
    pub fn fill_i32(&mut self, out: &mut [i32]) {
        self.fill(out);
    }

    /// The same as [`Self::next_raw`] for each element.
    pub fn fill_raw(&mut self, out: &mut [u64]) {
        self.fill(out);
    }

    #[inline(always)]
    pub(crate) fn next<F: Format>(&mut self) -> F {
        #[inline(never)]
        fn slow<F: Format>(stream: &mut Stream) -> F {
            if !stream.can_step() {
                return stream.draw();
            }
            with_generator!(&mut stream.generator, generator => stream.buffer.step(generator))
        }
        self.take_ready().unwrap_or_else(|| slow(self))
    }

    /// The next draw, if it costs no more than a load. Cannot panic.
    #[inline(always)]
    pub(crate) fn take_ready<F: Format>(&mut self) -> Option<F> {
        self.buffer.take()
    }

    /// The double that [`Self::take_ready`] would give.
    #[inline(always)]
    pub(crate) fn peek_ready(&self) -> Option<f64> {
        self.buffer.peek()
    }

    /// Whether the stream is too young for a block, and draws by [`Self::step`].
    #[inline(always)]
    pub(crate) fn can_step(&self) -> bool {
        self.buffer.can_step()
    }

    /// The next draw straight from the generator.
    ///
    /// Each generator has a function of its own, reached by a jump, so that a simple one does not
    /// pay to save the registers that another needs. The C ABI says that it cannot unwind.
    #[inline(always)]
    pub(crate) fn step<F: Format>(&mut self, after_panic: impl FnOnce() -> F) -> F {
        #[inline(never)]
        extern "C" fn step<F: Format, G: Generator>(
            buffer: &mut Buffer,
            generator: &mut G,
            after_panic: impl FnOnce() -> F,
        ) -> F {
            catch_unwind(AssertUnwindSafe(|| buffer.step(generator)))
                .unwrap_or_else(|_| after_panic())
        }
        #[cold]
        fn unlikely() {}
        // Without the buffer's own note of the cost, the compiler would put these in the table too.
        if self.buffer.step_cost() == Some(StepCost::Slight) {
            with_generator!(&mut self.generator, generator => {
                if generator.step_cost() == StepCost::Slight {
                    return self.buffer.step(generator);
                }
            });
        }
        unlikely();
        if self.buffer.step_cost() == Some(StepCost::Low) {
            with_generator!(&mut self.generator, generator => {
                if generator.step_cost() == StepCost::Low {
                    return step(&mut self.buffer, generator, after_panic);
                }
            });
        }
        with_generator!(&mut self.generator, generator => step(&mut self.buffer, generator, after_panic))
    }

    /// The next draw, in any case.
    #[inline(always)]
    pub(crate) fn draw<F: Format>(&mut self) -> F {
        let leapfrog = self.route.as_mut().and_then(|route| route.leapfrog.as_deref_mut());
        with_generator!(&mut self.generator, generator => {
            self.buffer.draw(generator.output(), &mut Words::of(generator, leapfrog))
        })
    }

    #[inline(never)]
    pub(crate) fn fill<F: Format>(&mut self, out: &mut [F]) {
        if self.buffer.take_few(out) {
            return;
        }
        let leapfrog = self.route.as_mut().and_then(|route| route.leapfrog.as_deref_mut());
        with_generator!(&mut self.generator, generator => self.buffer.fill(generator, leapfrog, out));
    }

    /// About how much memory a child takes.
    pub(crate) fn footprint(&self) -> usize {
        size_of::<Self>() + 8 * with_generator!(&self.generator, parent => parent.state().count())
    }
}

impl std::fmt::Debug for Stream {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Stream")
            .field("generator", &format_args!("{}", self.name()))
            .field("seed", &self.identity.seed)
            .field("number", &self.number())
            .field("position", &self.position())
            .finish_non_exhaustive()
    }
}
