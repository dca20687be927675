//! What every deep test is: a probe that words pass through. A word holds a number's bits, from the
//! top down, and zeros after them.

use crate::battery::tally::Outcome;

/// Points of any dimension that the suite uses fit in this a whole number of times.
pub const CHUNK: usize = 1680 * 64;

pub trait Probe: Send {
    /// Every call but the last brings a whole `CHUNK`.
    fn take(&mut self, words: &[u64]);

    fn finish(&mut self) -> Outcome;
}

/// Which of a number's bits a test takes first.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    High,
    Low,
}

impl End {
    pub const BOTH: [Self; 2] = [Self::High, Self::Low];

    /// `width` of a number's `bits`.
    pub fn field(self, width: u32, bits: u32) -> Field {
        Field { place: 64 - if self == Self::High { width } else { bits }, width }
    }
}

impl std::fmt::Display for End {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(if *self == Self::High { "high" } else { "low" })
    }
}

/// Adjacent bits of a word.
#[derive(Clone, Copy)]
pub struct Field {
    /// Of the lowest.
    pub place: u32,
    pub width: u32,
}

impl Field {
    #[inline(always)]
    pub fn mask(self) -> u64 {
        !0 >> (64 - self.width) << self.place
    }

    #[inline(always)]
    pub fn of(self, word: u64) -> u64 {
        (word & self.mask()) >> self.place
    }
}
