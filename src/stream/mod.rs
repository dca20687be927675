//! A generator with its identity and position.

mod block;
mod buffer;
mod format;
mod history;
pub mod identity;
mod kernels;
mod parallel;
mod rand;
mod route;
mod saving;
pub mod spawn;
mod words;

pub use format::Format;
pub use saving::{Saved, load, save};

use std::panic::{AssertUnwindSafe, catch_unwind};

use self::buffer::Buffer;
use self::identity::{Identity, Lineage};
use self::route::Route;
use self::words::Words;
use crate::catalogue::{AnyGenerator, Division, Entry, Name, Nodes, with_generator};
use crate::error::ensure;
use crate::generators::Generator;
use crate::generators::seeding::{NodeStart, SEED_BITS};
use crate::math::natural::Natural;
use crate::memory::Boxed;
use crate::{Result, Settings};

/// One sequence of random numbers.
///
/// Its numbers are a function of the generator, the seed, the stream number and the spawns that led
/// to it. Fills and single draws, of any type and in any mix, take their turns in that sequence.
// The buffer comes first for `sprng_inline.h`.
#[repr(C)]
pub struct Stream {
    buffer: Buffer,
    generator: AnyGenerator,
    route: Option<Boxed<Route>>,
    identity: Identity,
}

/// How often the cursor of stream `number` doubles to pass the other `count` streams.
fn doublings_to_pass(number: u32, count: u32) -> u32 {
    u64::from(count).div_ceil(2 * u64::from(number) + 1).next_power_of_two().ilog2()
}

impl Stream {
    /// Opens stream `number` of `nstreams`. The generator is written `name` or
    /// `name:param=3:stride=1001`.
    ///
    /// SPRNG's generators use the low 31 bits of the seed. They need `nstreams`, at most 2^31 − 1,
    /// to keep the children of different streams apart.
    pub fn open(generator: &str, seed: u64, number: u64, nstreams: u64) -> Result<Self> {
        Self::open_with(generator, seed, number, nstreams, Settings::from_environment())
    }

    /// Like [`Self::open`], with settings in place of the environment's.
    pub fn open_with(
        generator: &str,
        seed: u64,
        number: u64,
        nstreams: u64,
        settings: Settings,
    ) -> Result<Self> {
        Self::open_named(
            Name::parse(generator.as_bytes())?,
            seed,
            number.into(),
            nstreams,
            settings,
        )
    }

    pub(crate) fn open_named(
        name: Name,
        seed: u64,
        number: i128,
        nstreams: u64,
        settings: Settings,
    ) -> Result<Self> {
        ensure!(
            (1..=i32::MAX as u64).contains(&nstreams),
            Argument,
            "{} needs nstreams from 1 to 2^31 - 1 to keep its children apart, not {nstreams}",
            name.entry.name
        );
        let in_range = (0..nstreams.into()).contains(&number);
        ensure!(in_range, Argument, "stream number {number} is outside [0, {nstreams})");

        let (seed, number, nstreams) = ((seed & SEED_BITS) as u32, number as u32, nstreams as u32);
        let (generator, lineage) = match &name.entry.division {
            Division::Primes(division) => (
                (division.start)(name.param, seed, number)?,
                Lineage::Numbered { gap: nstreams as i32 },
            ),
            Division::Tree(division) => {
                let node = Natural::Small(number.into());
                let long_run_up = matches!(division.nodes, Nodes::RingDigits { width, .. } if node.bit_length() >= width);
                let start = NodeStart { node: &node, long_run_up, mix_high_digits: false };
                let generator = (division.start)(name.param, seed, start)?;
                (generator, Lineage::tree(node, doublings_to_pass(number, nstreams)))
            }
        };
        let identity = Identity { seed: seed.into(), number, nstreams, lineage };
        Self::assemble(generator, identity, settings).with_stride(name.stride)
    }

    fn assemble(generator: AnyGenerator, identity: Identity, settings: Settings) -> Self {
        Self { buffer: Buffer::new(settings), generator, route: None, identity }
    }

    fn with_stride(mut self, stride: Option<u128>) -> Result<Self> {
        if stride.is_some() {
            self.route()?.stride = stride;
        }
        Ok(self)
    }

    /// The generator and its options, as [`Self::open`] takes them.
    pub fn name(&self) -> impl std::fmt::Display + use<> {
        self.full_name()
    }

    fn full_name(&self) -> Name {
        Name { stride: self.route.as_ref().and_then(|route| route.stride), ..self.generator.name() }
    }

    /// The stream number. A child has the one that SPRNG would report.
    pub fn number(&self) -> u64 {
        self.identity.number.into()
    }

    /// The generator's row in the catalogue.
    pub fn entry(&self) -> &'static Entry {
        self.generator.entry()
    }

    /// The seed, as far as the generator uses it.
    pub fn seed(&self) -> u64 {
        self.identity.seed
    }

    pub(crate) fn generator(&self) -> &AnyGenerator {
        &self.generator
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

    /// 32 uniform bits: the top ones of a double.
    #[inline]
    pub fn next_u32(&mut self) -> u32 {
        (self.next_f64() * 4_294_967_296.0) as u32
    }

    /// The generator's native word.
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
            stream.step().unwrap_or_else(|| stream.draw())
        }
        self.take_ready().unwrap_or_else(|| slow(self))
    }

    /// The next draw, if it costs no more than a load. Cannot panic.
    #[inline(always)]
    pub(crate) fn take_ready<F: Format>(&mut self) -> Option<F> {
        self.buffer.take()
    }

    /// The next draw of a stream that has no block yet. Cannot panic either: each step has a catch
    /// of its own, which is small enough for the compiler to remove.
    #[inline(always)]
    pub(crate) fn step<F: Format>(&mut self) -> Option<F> {
        with_generator!(&mut self.generator, generator => {
            catch_unwind(AssertUnwindSafe(|| self.buffer.step(generator))).unwrap_or(None)
        })
    }

    /// The next draw, in any case.
    #[inline(always)]
    pub(crate) fn draw<F: Format>(&mut self) -> F {
        let leapfrog = self.route.as_mut().and_then(|route| route.leapfrog.as_mut());
        with_generator!(&mut self.generator, generator => {
            self.buffer.draw(&mut Words { generator, leapfrog })
        })
    }

    pub(crate) fn fill<F: Format>(&mut self, out: &mut [F]) {
        let leapfrog = self.route.as_mut().and_then(|route| route.leapfrog.as_mut());
        with_generator!(&mut self.generator, generator => {
            self.buffer.fill(&mut Words { generator, leapfrog }, out);
        });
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
            .field("number", &self.identity.number)
            .field("position", &self.position())
            .finish_non_exhaustive()
    }
}
