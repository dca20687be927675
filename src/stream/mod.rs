//! A generator with its identity: draw, fill, spawn, pack.

mod block;
mod buffer;
mod format;
pub mod identity;
mod kernels;
pub mod spawn;

pub use format::Format;

use std::panic::{AssertUnwindSafe, catch_unwind};

use self::buffer::Buffer;
use self::identity::{Identity, Lineage};
use crate::catalogue::{AnyGenerator, Division, Entry, Name, Nodes, with_generator};
use crate::checkpoint::{self, Record, Source};
use crate::error::ensure;
use crate::generators::Generator;
use crate::generators::seeding::{NodeStart, SEED_BITS};
use crate::math::natural::Natural;
use crate::{Result, Settings, memory};

/// One sequence of random numbers.
///
/// Its numbers are a function of the generator, the seed, the stream number and the spawns that led
/// to it. Fills and single draws, of any type and in any mix, take their turns in that sequence.
pub struct Stream {
    buffer: Buffer,
    generator: AnyGenerator,
    identity: Identity,
}

/// How often the cursor of stream `number` doubles to pass the other `count` streams.
fn doublings_to_pass(number: u32, count: u32) -> u32 {
    u64::from(count).div_ceil(2 * u64::from(number) + 1).next_power_of_two().ilog2()
}

impl Stream {
    /// Opens stream `number` of `nstreams`. The generator is written `name` or `name:param=3`.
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
        Ok(Self::assemble(generator, identity, settings))
    }

    fn assemble(generator: AnyGenerator, identity: Identity, settings: Settings) -> Self {
        Self { buffer: Buffer::new(settings), generator, identity }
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

    pub(crate) fn identity(&self) -> &Identity {
        &self.identity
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
            stream.draw()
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
        with_generator!(&mut self.generator, generator => self.buffer.draw(generator))
    }

    pub(crate) fn fill<F: Format>(&mut self, out: &mut [F]) {
        with_generator!(&mut self.generator, generator => self.buffer.fill(generator, out));
    }

    /// The bytes of `pack_rng`: SPRNG 2.0's format, or ours for a stream that it cannot hold.
    pub fn pack_classic(&self) -> Result<Vec<u8>> {
        checkpoint::write_classic(&self.record()?)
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
        let Record { name, identity, state } = checkpoint::read(source)?;
        let generator = AnyGenerator::from_state(name.entry, name.param, &state)?;
        Ok(Self::assemble(generator, identity, settings))
    }

    fn record(&self) -> Result<Record> {
        let state = with_generator!(&self.generator, ahead => {
            let mut generator = ahead.try_clone()?;
            generator.rewind(self.buffer.pending());
            let mut state = memory::with_capacity(generator.state().count())?;
            state.extend(generator.state());
            state
        });
        Ok(Record { name: self.generator.name(), identity: self.identity.try_clone()?, state })
    }

    /// About how much memory a child takes.
    pub(crate) fn footprint(&self) -> usize {
        size_of::<Self>() + 8 * with_generator!(&self.generator, parent => parent.state().count())
    }
}

impl std::fmt::Debug for Stream {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Stream")
            .field("generator", &format_args!("{}", self.generator.name()))
            .field("seed", &self.identity.seed)
            .field("number", &self.identity.number)
            .finish_non_exhaustive()
    }
}
