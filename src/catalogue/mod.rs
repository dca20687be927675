//! The list of generators. A row here gives a generator every interface and every test of a law.

mod name;

pub use name::Name;

use crate::generators::ring::{LAGS, Lags};
use crate::generators::seeding::{Addends, NodeStart};
use crate::generators::{Generator, Jump};
use crate::generators::{cmrg, lcg, lcg64, lfg, mlfg, pmlcg};
use crate::{Error, Result};

/// MCNP's stride. It is odd, so histories of a power-of-two generator differ in their low bits.
const STRIDE: u128 = 152_917;

/// A generator's row in the catalogue.
pub struct Entry {
    pub(crate) name: &'static str,
    /// The type number of the classic interface.
    pub(crate) kind: i32,
    /// What `print_rng` and SPRNG's packed bytes call it.
    pub(crate) title: &'static str,
    pub(crate) params: u8,
    /// The draws in a history, unless `stride=` says otherwise.
    pub(crate) stride: u128,
    pub(crate) division: Division,
}

/// How a generator's streams are told apart.
pub enum Division {
    Primes(PrimeDivision),
    Tree(TreeDivision),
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
    /// Takes the param, the seed and the node.
    pub start: fn(u8, u32, NodeStart) -> Result<AnyGenerator>,
    pub nodes: Nodes,
}

/// What a node selects.
pub enum Nodes {
    /// A ring's start, with one digit of `node << shift` in each word but the last.
    RingDigits { width: u32, shift: u32, lags: fn(u8) -> Lags },
    /// One of this many multipliers.
    Multipliers(u64),
}

/// Defines [`AnyGenerator`], the list of entries, and `with_generator!`, which runs code on the
/// concrete generator inside an `AnyGenerator`. The leading `$` is passed on to that inner macro.
macro_rules! catalogue {
    ($dollar:tt $($module:ident::$generator:ident => $entry:expr,)+) => {
        /// Any generator, held in place so that a small stream needs one allocation.
        pub enum AnyGenerator {
            $($generator($module::$generator),)+
        }

        $(impl From<$module::$generator> for AnyGenerator {
            fn from(generator: $module::$generator) -> Self {
                Self::$generator(generator)
            }
        })+

        enum Row {
            $($generator,)+
        }

        pub const ROWS: usize = [$(Row::$generator),+].len();
        static ENTRIES: [Entry; ROWS] = [$($entry),+];

        impl AnyGenerator {
            /// The index of its entry in the catalogue.
            pub fn row(&self) -> usize {
                match self {
                    $(Self::$generator(_) => Row::$generator as usize,)+
                }
            }

            pub fn from_state(entry: &Entry, param: u8, state: &[u64]) -> Result<Self> {
                $(if entry.kind == ENTRIES[Row::$generator as usize].kind {
                    return $module::$generator::from_state(param, state).map(Self::from);
                })+
                Err(Error::Internal)
            }
        }

        macro_rules! with_generator {
            ($dollar any:expr, $dollar name:ident => $dollar body:expr) => {
                match $dollar any {
                    $($crate::catalogue::AnyGenerator::$generator($dollar name) => $dollar body,)+
                }
            };
        }
        pub(crate) use with_generator;
    };
}

catalogue! { $
    lfg::Lfg => Entry {
        name: "lfg",
        kind: 0,
        title: "Additive Lagged Fibonacci Generator",
        params: LAGS.len() as u8,
        stride: STRIDE,
        division: Division::Tree(TreeDivision {
            start: |param, seed, node| lfg::Lfg::at_node(param, seed, node).map(Into::into),
            nodes: Nodes::RingDigits { width: lfg::DIGIT_BITS, shift: 1, lags: lfg::lags },
        }),
    },
    lcg::Lcg => Entry {
        name: "lcg",
        kind: 1,
        title: "48 bit Linear Congruential Generator with Prime Addend",
        params: lcg::LEAPS.len() as u8,
        stride: STRIDE,
        division: Division::Primes(PrimeDivision {
            start: |param, seed, at| lcg::Lcg::at_position(param, seed, at).map(Into::into),
            addends: lcg::ADDENDS,
            past_the_end: PastTheEnd::WrapPosition,
        }),
    },
    lcg64::Lcg64 => Entry {
        name: "lcg64",
        kind: 2,
        title: "64 bit Linear Congruential Generator with Prime Addend",
        params: lcg64::LEAPS.len() as u8,
        stride: STRIDE,
        division: Division::Primes(PrimeDivision {
            start: |param, seed, at| lcg64::Lcg64::at_position(param, seed, at).map(Into::into),
            addends: lcg64::ADDENDS,
            past_the_end: PastTheEnd::XorPositionIntoSeed,
        }),
    },
    cmrg::Cmrg => Entry {
        name: "cmrg",
        kind: 3,
        title: "Combined multiple recursive generator",
        params: lcg64::LEAPS.len() as u8,
        stride: STRIDE,
        division: Division::Primes(PrimeDivision {
            start: |param, seed, at| cmrg::Cmrg::at_position(param, seed, at).map(Into::into),
            addends: lcg64::ADDENDS,
            past_the_end: PastTheEnd::XorPositionIntoSeed,
        }),
    },
    mlfg::Mlfg => Entry {
        name: "mlfg",
        kind: 4,
        title: "Multiplicative Lagged Fibonacci Generator",
        params: LAGS.len() as u8,
        stride: STRIDE,
        division: Division::Tree(TreeDivision {
            start: |param, seed, node| mlfg::Mlfg::at_node(param, seed, node).map(Into::into),
            nodes: Nodes::RingDigits { width: mlfg::DIGIT_BITS, shift: 0, lags: mlfg::lags },
        }),
    },
    pmlcg::Pmlcg => Entry {
        name: "pmlcg",
        kind: 5,
        title: "Prime modulus LCG",
        params: 1,
        stride: STRIDE,
        division: Division::Tree(TreeDivision {
            start: |param, seed, node| pmlcg::Pmlcg::at_node(param, seed, node).map(Into::into),
            nodes: Nodes::Multipliers(pmlcg::NODES),
        }),
    },
}

/// Every generator.
pub fn catalogue() -> &'static [Entry] {
    &ENTRIES
}

impl Entry {
    /// The name that [`Stream::open`](crate::Stream::open) takes.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The type number that `init_rng` takes.
    pub fn type_number(&self) -> i32 {
        self.kind
    }

    /// How many values the option `param=` has, counting from 0.
    pub fn params(&self) -> u8 {
        self.params
    }

    pub(crate) fn with_type_number(kind: i32) -> Option<&'static Self> {
        ENTRIES.iter().find(|entry| entry.kind == kind)
    }

    pub(crate) fn checked_param(&self, param: impl TryInto<u8>) -> Option<u8> {
        param.try_into().ok().filter(|&param| param < self.params)
    }
}

impl AnyGenerator {
    pub fn entry(&self) -> &'static Entry {
        &ENTRIES[self.row()]
    }

    pub fn name(&self) -> Name {
        Name::new(self.entry(), with_generator!(self, generator => generator.param()))
    }

    #[inline]
    pub fn try_clone(&self) -> Result<Self> {
        with_generator!(self, generator => generator.try_clone().map(Self::from))
    }

    #[inline]
    pub fn jump(&mut self, jump: &Jump) {
        with_generator!(self, generator => generator.jump(jump));
    }
}
