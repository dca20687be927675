//! The ways to make parallel streams, as `--by` names them.

use clap::ValueEnum;
use sprng::Stream;

/// A way to make parallel streams. Those after `Seed` are for particles.
#[derive(Clone, Copy, PartialEq, PartialOrd, ValueEnum)]
pub enum Family {
    /// Streams K, K + 1 and so on of one seed
    Number,
    /// The children of one spawn
    SpawnWide,
    /// One parent's children, spawned one at a time
    SpawnAgain,
    /// A child, its child, and so on
    SpawnDeep,
    /// Every Nth number of one stream, from each offset
    Leapfrog,
    /// Histories 0, 1 and so on of one stream
    History,
    /// The same stream of each of the next seeds that the generator takes
    Seed,
    /// Particles whose keys differ in one field, by a little
    Key,
    /// Particles whose keys differ in one bit
    KeyBit,
    /// The branches of one particle
    Siblings,
    /// Particles K, K + 1 and so on, each with its branch
    ParentChild,
    /// Links of a chain of a million branches: half evenly spaced, and half its last
    Chain,
    /// One number from each of particles K, K + 1 and so on, without end
    Births,
    /// One number from each link of a chain of branches, without end
    Descent,
}

impl Family {
    pub fn suits(self, stream: &Stream) -> bool {
        self <= Self::Seed || stream.entry().name() == "particle"
    }

    /// Whether its numbers depend on how many streams take turns.
    pub fn needs_count(self) -> bool {
        !matches!(self, Self::Leapfrog | Self::Births | Self::Descent)
    }
}

impl std::fmt::Display for Family {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(self.to_possible_value().ok_or(std::fmt::Error)?.get_name())
    }
}
