//! How each generator's streams are told apart.

use std::fmt;

use super::options::Options;
use super::{AnyGenerator, Entry, FullName, Name};
use crate::Result;
use crate::generators::shared::ring::Lags;
use crate::generators::shared::seeding::{Addends, NodeStart};

pub enum Division {
    Primes(PrimeDivision),
    Tree(TreeDivision),
    /// By equal jumps along one cycle, of this length if it is known.
    Cycle(fn(FullName) -> Option<u128>),
    /// A quasi-random sequence is one stream, unless it is scrambled.
    Replicas,
    /// By the generator's own seeding, which `how` describes, into this many streams.
    Own {
        count: u128,
        how: &'static str,
    },
}

/// By a position in a list of prime addends.
pub struct PrimeDivision {
    /// Takes the param, the seed and the position.
    pub start: fn(u8, u32, u32) -> Result<AnyGenerator>,
    pub addends: Addends,
    pub past_the_end: PastTheEnd,
}

/// What SPRNG does with a child whose position is past the end of the list.
pub enum PastTheEnd {
    WrapPosition,
    XorPositionIntoSeed,
}

/// By a node of a binary tree.
pub struct TreeDivision {
    /// Takes the name, the seed and the node.
    pub start: fn(FullName, u32, NodeStart) -> Result<AnyGenerator>,
    pub nodes: Nodes,
}

/// What a node selects.
pub enum Nodes {
    /// A ring's start, with one digit of `node << shift` in each word but the last.
    RingDigits { width: u32, shift: u32, lags: fn(u8) -> Lags },
    /// One of this many multipliers.
    Multipliers(u64),
}

/// Streams along one cycle.
#[derive(Clone, Copy)]
pub struct Spacing {
    pub period: u128,
    /// In words.
    pub distance: u128,
    pub count: u128,
}

impl Spacing {
    /// The distance is about period^(2/3). It is odd, and far from any round binary number, so that
    /// the streams of a power-of-two modulus do not share their low bits.
    pub fn new(period: Option<u128>) -> Self {
        const GOLDEN_FRACTION: u128 = 0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C834;
        let Some(period @ 2..) = period else { return Self { period: 0, distance: 0, count: 1 } };
        let distance = GOLDEN_FRACTION >> (128 - (2 * period.ilog2()).div_ceil(3)) | 1;
        Self { period, distance, count: period / distance }
    }

    /// A child starts at a random point, so the cycle must be long enough that none overlap.
    pub fn has_room_for_children(self) -> bool {
        self.period >> 100 != 0
    }
}

impl Division {
    pub fn is_sprngs(&self) -> bool {
        matches!(self, Self::Primes(_) | Self::Tree(_))
    }
}

impl FullName<'_> {
    pub fn stream_count(self) -> u128 {
        match self.name.entry.division {
            Division::Primes(_) | Division::Tree(_) => i32::MAX as u128,
            Division::Cycle(period) => Spacing::new(period(self)).count,
            Division::Replicas => 1 << (64 * u32::from(self.can_spawn())),
            Division::Own { count, .. } => count,
        }
    }

    /// The period of a stream in words, or for a textbook generator a bound on it. `None` if no
    /// position is so far.
    pub fn most_words(self) -> Option<u128> {
        (self.name.entry.most_words)(self)
    }

    /// The length of the cycle that its streams share.
    pub(super) fn cycle(self) -> Option<u128> {
        let Division::Cycle(period) = self.name.entry.division else { return None };
        period(self)
    }

    pub fn can_spawn(self) -> bool {
        match self.name.entry.division {
            Division::Cycle(period) => Spacing::new(period(self)).has_room_for_children(),
            Division::Replicas => self.number("scramble") != 0,
            _ => true,
        }
    }
}

/// These hold for the default options.
impl Entry {
    fn plain(&'static self) -> FullName<'static> {
        Name { entry: self, param: 0 }.with(Options::DEFAULT)
    }

    /// How many numbered streams one seed has.
    pub fn stream_count(&'static self) -> u128 {
        self.plain().stream_count()
    }

    /// Whether the generator is large enough for [`Stream::spawn`](crate::Stream::spawn).
    pub fn can_spawn(&'static self) -> bool {
        self.plain().can_spawn()
    }

    /// How its streams are made, in words.
    pub fn streams(&'static self) -> impl fmt::Display {
        struct How(&'static Entry);
        impl fmt::Display for How {
            fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
                match self.0.division {
                    Division::Primes(_) => out.write_str("a prime addend each"),
                    Division::Tree(_) => out.write_str("a node of a binary tree each"),
                    Division::Replicas => {
                        out.write_str("one, or with scramble= any number of replicas")
                    }
                    Division::Own { how, .. } => out.write_str(how),
                    Division::Cycle(period) => match Spacing::new(period(self.0.plain())) {
                        Spacing { count: 1, .. } => out.write_str("only one"),
                        Spacing { count, distance, .. } => {
                            write!(out, "{count}, each {distance} words on")
                        }
                    },
                }
            }
        }
        How(self)
    }
}
