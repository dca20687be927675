//! From a name, a seed and a number to a stream.

use super::Stream;
use super::draws::buffer::Buffer;
use super::identity::{Identity, Lineage, doublings_to_pass};
use crate::catalogue::{AnyGenerator, Division, FullName, Name, Nodes, Spacing, with_generator};
use crate::error::ensure;
use crate::generators::shared::seeding::{NodeStart, SEED_BITS};
use crate::generators::{Generator, Jump, Start};
use crate::math::hash::Key;
use crate::math::natural::Natural;
use crate::{Compat, Error, Result, Settings, SimdLevel};

impl Stream {
    /// Opens stream `number` of `nstreams`. The generator is written `name` or
    /// `name:level=4:stride=1001`; [`catalogue`](crate::catalogue()) lists them.
    ///
    /// SPRNG's six generators use the low 31 bits of the seed. They need `nstreams`, at most
    /// 2^31 − 1, to keep the children of different streams apart. For the others it changes no
    /// number, and 0 means that it is not known.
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
        let (name, options) = Name::parse(generator.as_bytes())?;
        Self::open_named(name.with(&options), seed, number.into(), nstreams, settings)
    }

    pub(crate) fn open_named(
        name: FullName,
        seed: u64,
        number: i128,
        nstreams: u64,
        settings: Settings,
    ) -> Result<Self> {
        let (entry, count) = (name.name.entry, name.stream_count());
        let is_sprngs = entry.division.is_sprngs();
        ensure!(
            !is_sprngs || (1..=count).contains(&nstreams.into()),
            Argument,
            "{} needs nstreams from 1 to 2^31 - 1 to keep its children apart, not {nstreams}",
            entry.name
        );
        let in_range = number >= 0 && (nstreams == 0 || number < nstreams.into());
        ensure!(in_range, Argument, "stream number {number} is outside [0, {nstreams})");
        let has_replicas = !entry.is_quasi_random() || count > 1 || (number == 0 && nstreams <= 1);
        ensure!(
            has_replicas,
            Argument,
            "{} has one stream; give it scramble=1 for replicas, or divide it into blocks",
            entry.name
        );
        let wanted = u128::from(nstreams).max(number as u128 + 1);
        ensure!(
            wanted <= count,
            Argument,
            "the period of {} has room for {count} streams, not {wanted}",
            entry.name
        );

        let (generator, identity) = if is_sprngs {
            start_sprngs(name, (seed & SEED_BITS) as u32, number as u32, nstreams as u32)?
        } else {
            start_other(name, seed, number as u64, settings.simd)?
        };
        Self::assemble(name, generator, identity, settings)
    }

    #[inline(always)]
    pub(super) fn assemble(
        name: FullName,
        generator: AnyGenerator,
        identity: Identity,
        mut settings: Settings,
    ) -> Result<Self> {
        let entry = name.name.entry;
        if !entry.division.is_sprngs() {
            settings.compat = Compat::Corrected;
        }
        let step_cost = with_generator!(&generator, generator => generator.step_cost());
        let buffer = Buffer::new(settings, entry.row() as u8, step_cost);
        let mut stream = Self { buffer, generator, route: None, identity };
        if !name.options.is_default() {
            stream.route()?.options = name.options.try_clone()?;
        }
        Ok(stream)
    }
}

fn start_sprngs(
    name: FullName,
    seed: u32,
    number: u32,
    nstreams: u32,
) -> Result<(AnyGenerator, Identity)> {
    let (generator, lineage) = match &name.name.entry.division {
        Division::Primes(division) => (
            (division.start)(name.name.param, seed, number)?,
            Lineage::Numbered { gap: nstreams as i32 },
        ),
        Division::Tree(division) => {
            let node = Natural::Small(number.into());
            let long_run_up = matches!(division.nodes, Nodes::RingDigits { width, .. } if node.bit_length() >= width);
            let start = NodeStart { node: &node, long_run_up, mix_high_digits: false };
            let generator = (division.start)(name, seed, start)?;
            (generator, Lineage::tree(node, doublings_to_pass(number, nstreams)))
        }
        _ => return Err(Error::Internal),
    };
    Ok((generator, Identity { seed: seed.into(), number, nstreams, lineage }))
}

fn start_other(
    name: FullName,
    seed: u64,
    number: u64,
    simd: SimdLevel,
) -> Result<(AnyGenerator, Identity)> {
    let mut generator = name.make(Start::Seed { seed, stream: number, simd })?;
    if let (Division::Cycle(period), 1..) = (&name.name.entry.division, number) {
        let mut jump =
            Jump::new((Spacing::new(period(name)).distance * u128::from(number)) as i128, simd);
        with_generator!(&generator, generator => generator.plan(&mut jump))?;
        generator.jump(&jump);
    }
    let words = [name.name.entry.kind as u64, seed, number].into_iter().chain(name.options.words());
    Ok((generator, Identity::wide(seed, number, Lineage::Hashed(Key::ROOT.derive(words)))))
}
