//! The tests of the deep suite, and their sizes.

use super::complexity::Complexity;
use super::gaps::Gaps;
use super::hamming::Hamming;
use super::probe::{End, Probe};
use super::rank::{Rank, STRIP};
use super::sparse::{Birthday, Collisions};

/// One test, in one shape and size.
pub struct Trial {
    pub name: String,
    /// How many it takes.
    pub numbers: u64,
    /// It takes one number in this many.
    pub stride: u64,
    pub make: Box<dyn Fn() -> Box<dyn Probe> + Send + Sync>,
}

impl Trial {
    fn new<P: Probe + 'static>(
        name: String,
        numbers: u64,
        make: impl Fn() -> P + Send + Sync + 'static,
    ) -> Self {
        Self { name, numbers, stride: 1, make: Box::new(move || Box::new(make())) }
    }

    fn every(self, stride: u64) -> Self {
        Self { name: format!("{}, 1 in {stride}", self.name), stride, ..self }
    }

    /// The numbers that must be read for it.
    pub fn span(&self) -> u64 {
        self.numbers * self.stride
    }
}

/// Tests that read the same numbers, and fit in memory together.
pub type Round = Vec<Trial>;

/// The numbers that a round reads.
pub fn span<'a>(round: impl IntoIterator<Item = &'a Trial>) -> u64 {
    round.into_iter().map(Trial::span).max().unwrap_or(0)
}

/// The size of the suite, for numbers of so many bits.
#[derive(Clone, Copy)]
pub struct Size {
    /// The longest round reads 2^`scale` numbers.
    pub scale: u32,
    pub bits: u32,
}

impl Size {
    pub const SCALES: std::ops::RangeInclusive<u32> = 20..=40;
    pub const USUAL_SCALE: u32 = 30;

    pub fn rounds(self) -> Vec<Round> {
        let at_both_ends = |make: &dyn Fn(End) -> Option<Trial>| {
            End::BOTH.map(make).into_iter().flatten().collect()
        };
        let birthdays = [1, 2, 3, 4, 5, 6, 7, 8, 12, 16].map(|dim| {
            // A lattice is finest, and so hardest to see, in few dimensions.
            let point_bits = self.scale - if dim <= 4 { 5 } else { 6 };
            at_both_ends(&|end| self.birthday(dim, end, point_bits))
        });
        let collisions =
            [2, 3, 5, 8, 13, 20].map(|dim| at_both_ends(&|end| self.collisions(dim, end)));
        let others = [self.complexities(), self.ranks(), self.long()];
        let rounds = birthdays.into_iter().chain(collisions).chain(others);
        rounds.filter(|round: &Round| !round.is_empty()).collect()
    }

    /// The numbers that one run of every test reads.
    pub fn numbers(self) -> u64 {
        self.rounds().iter().map(span).sum()
    }

    fn birthday(self, dim: u32, end: End, point_bits: u32) -> Option<Trial> {
        let test = Birthday::new(dim, end, point_bits, self.bits)?;
        Some(Trial::new(format!("birthday, dim {dim}, {end} bits"), test.numbers(), move || {
            test.probe()
        }))
    }

    fn collisions(self, dim: u32, end: End) -> Option<Trial> {
        let test = Collisions::new(dim, end, self.scale - 5, self.bits)?;
        Some(Trial::new(format!("collisions, dim {dim}, {end} bits"), test.numbers(), move || {
            test.probe()
        }))
    }

    fn complexity(name: &str, positions: Vec<u32>, length_bits: u32) -> Trial {
        let make = move || Complexity::new(positions.clone());
        Trial::new(format!("linear complexity, {name}"), 1 << length_bits, make)
    }

    fn complexities(self) -> Round {
        let (length_bits, half) = ((self.scale - 7).min(16), self.bits / 2);
        vec![
            Self::complexity("high bits", (1..=half).collect(), length_bits),
            Self::complexity("low bits", (half + 1..=self.bits).collect(), length_bits),
        ]
    }

    fn ranks(self) -> Round {
        let side = 1 << (self.scale / 2).min(15);
        let shapes = [
            ("all", side, End::High.field(self.bits, self.bits)),
            ("low", (side / 4).max(STRIP), End::Low.field(4, self.bits)),
        ];
        let trial = |(which, side, field)| {
            let make = move || Rank::new(side, field);
            Trial::new(format!("rank, {which} bits"), Rank::numbers(side, field), make)
        };
        shapes.map(trial).into()
    }

    /// The tests that need many numbers, and little time for each.
    fn long(self) -> Round {
        let Self { scale, bits } = self;
        let numbers = 1 << scale;
        let mut round = vec![Trial::new("Hamming weights".into(), numbers, move || {
            Hamming::new(numbers, bits)
        })];
        round.extend(End::BOTH.map(|end| {
            Trial::new(format!("gaps, {end} bits"), numbers, move || Gaps::new(end, numbers, bits))
        }));
        // With a modulus of 2^k, a stride of 2^j shortens the period of each bit by 2^j.
        let decimated =
            [(4u32, End::High, 6), (8, End::Low, 6), (8, End::Low, 12), (8, End::Low, 15)];
        round.extend(decimated.into_iter().filter_map(|(dim, end, stride_bits)| {
            let point_bits = (scale - stride_bits - dim.ilog2()).min(23);
            Some(self.birthday(dim, end, point_bits)?.every(1 << stride_bits))
        }));
        let length_bits = (2 * scale / 3).min(19);
        round.extend([("top bit", 1), ("lowest bit", bits)].map(|(name, position)| {
            Self::complexity(name, vec![position], length_bits).every(1 << (scale - length_bits))
        }));
        round
    }
}
