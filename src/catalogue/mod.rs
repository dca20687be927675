//! The list of generators. A row in `rows.rs` gives a generator every interface and every test of a
//! law.

mod algorithms;
mod division;
mod flaws;
mod grain;
mod name;
mod options;
mod rows;
mod textbook;

pub use algorithms::AnyGenerator;
pub(crate) use algorithms::with_generator;
pub use division::{Division, Nodes, PastTheEnd, PrimeDivision, Spacing, TreeDivision};
pub use flaws::{Flaw, Harm};
pub use grain::Grain;
pub use name::{FullName, Name};
pub use options::Options;
pub use rows::ROWS;

use self::options::Spec;
use crate::Result;
use crate::generators::Start;

/// A generator's row in the catalogue.
pub struct Entry {
    pub(crate) name: &'static str,
    /// The type number of the classic interface.
    pub(crate) kind: i32,
    /// What `print_rng` and SPRNG's packed bytes call it.
    pub(crate) title: &'static str,
    options: &'static [Spec],
    /// The draws in a history, unless `stride=` says otherwise.
    pub(crate) stride: u128,
    pub(crate) division: Division,
    make: fn(FullName, Start) -> Result<AnyGenerator>,
    period: &'static str,
    /// After this many words a stream has surely come round, if a position can be so far.
    most_words: fn(FullName) -> Option<u128>,
    bits: u32,
    /// `None` for a wide generator or a quasi-random sequence, and for one that is unfit: its faults
    /// are there to be seen.
    pub(crate) grain: Option<Grain>,
    state_bytes: usize,
    fitness: Fitness,
}

/// What a generator is good for, with its default options.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fitness {
    /// A first choice for new work.
    Recommended,
    /// Fit for work. Any [`Flaw`] that it has rarely matters.
    Sound,
    /// For reproducing old results: it has a short period or known flaws.
    Legacy,
    /// For study only.
    Unfit,
}

impl std::fmt::Display for Fitness {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(match self {
            Self::Recommended => "recommended",
            Self::Sound => "sound",
            Self::Legacy => "for reproducing old results",
            Self::Unfit => "unfit",
        })
    }
}

/// Every generator.
pub fn catalogue() -> &'static [Entry] {
    rows::ENTRIES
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

    /// How many values `init_rng` takes for its `param`, counting from 0.
    pub fn params(&self) -> u8 {
        self.options
            .iter()
            .find(|spec| spec.key == "param")
            .map_or(1, |spec| spec.range[1] as u8 + 1)
    }

    /// The period, in words.
    pub fn period(&self) -> &'static str {
        self.period
    }

    /// The random bits in a double.
    pub fn bits(&self) -> u32 {
        self.bits
    }

    /// The size of the recurrence's state. A stream takes more.
    pub fn state_bytes(&self) -> usize {
        self.state_bytes
    }

    /// What it is good for.
    pub fn fitness(&self) -> Fitness {
        self.fitness
    }

    /// Whether its draws are the coordinates of evenly spread points, and not independent.
    pub fn is_quasi_random(&self) -> bool {
        matches!(self.division, Division::Replicas)
    }

    /// Only a generator with a state can be skipped, copied or packed.
    pub(crate) fn is_reproducible(&self) -> bool {
        self.state_bytes > 0
    }

    /// Its index in the catalogue.
    pub(crate) const fn row(&self) -> usize {
        (if self.kind < rows::FIRST_NEW_TYPE {
            self.kind
        } else {
            self.kind - rows::FIRST_NEW_TYPE + 6
        }) as usize
    }

    /// The generator that gives a particle's numbers.
    pub(crate) fn of_particles() -> &'static Self {
        &catalogue()[rows::PARTICLE_ROW]
    }

    pub(crate) fn with_type_number(kind: i32) -> Option<&'static Self> {
        catalogue().iter().find(|entry| entry.kind == kind)
    }

    pub(crate) fn checked_param(&self, param: impl TryInto<u8>) -> Option<u8> {
        param.try_into().ok().filter(|&param| param < self.params())
    }
}
