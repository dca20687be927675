//! From MIXMAX's elements to doubles.

use super::UNUSED_BITS;
use crate::generators::shared::output::Output;
use crate::generators::shared::uniform::fraction;
use crate::simd::Isa;

/// An element over 2^61, rounded to nearest. CLHEP 2.4.6 rounds only the first of each block, and
/// `TRUNCATES` the others to 52 bits.
#[derive(Clone, Copy)]
pub struct Rule<const TRUNCATES: bool>;

impl<const TRUNCATES: bool> Rule<TRUNCATES> {
    /// Marks the first word of a block, in a bit that elements leave unused.
    pub const FIRST: u64 = TRUNCATES as u64;
}

impl<const TRUNCATES: bool> Output for Rule<TRUNCATES> {
    const CAN_ROUND_TO_ONE: bool = true;

    #[inline(always)]
    fn double<I: Isa>(self, words: &[u64]) -> f64 {
        let kept = match (TRUNCATES, words[0] & Self::FIRST) {
            (false, _) => !0,
            (true, 0) => !0 << 12,
            (true, _) => !Self::FIRST,
        };
        fraction::<I>(words[0] & kept, 64 - UNUSED_BITS)
    }

    #[inline(always)]
    fn integer<I: Isa>(self, words: &[u64]) -> i32 {
        (words[0] >> 33) as i32
    }

    #[inline(always)]
    fn raw_shift(self) -> Option<u32> {
        Some(UNUSED_BITS)
    }
}
