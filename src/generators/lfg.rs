//! SPRNG's `lfg`: two additive lagged Fibonacci sequences mod 2^32, combined. A word takes two steps.

use super::Generator;
use super::ring::{LAGS, Lags, Ring, Term};
use super::seeding::{NodeStart, SEED_MASK, Scrambler};
use crate::Result;
use crate::error::ensure;
use crate::math::hash::Key;
use crate::simd::{Isa, Portable};

pub const DIGIT_BITS: u32 = 31;

pub fn lags(param: u8) -> Lags {
    LAGS[usize::from(param)]
}

/// The terms of both sequences at one step.
#[derive(Clone, Copy, Default)]
pub struct Pair([u32; 2]);

impl Pair {
    /// Half a word. The lowest bit of each sequence is the same in every stream, and is dropped.
    #[inline(always)]
    fn half(self) -> u32 {
        (self.0[1] & !1) ^ (self.0[0] >> 1)
    }
}

impl Term for Pair {
    #[inline(always)]
    fn combine(self, other: Self) -> Self {
        Self([self.0[0].wrapping_add(other.0[0]), self.0[1].wrapping_add(other.0[1])])
    }

    fn remove(self, other: Self) -> Self {
        Self([self.0[0].wrapping_sub(other.0[0]), self.0[1].wrapping_sub(other.0[1])])
    }

    #[inline(always)]
    fn to_word(self) -> u64 {
        u64::from(self.0[1]) << 32 | u64::from(self.0[0])
    }

    #[inline(always)]
    fn from_word(word: u64) -> Self {
        Self([word as u32, (word >> 32) as u32])
    }
}

#[inline(always)]
fn word_of(first: Pair, second: Pair) -> u64 {
    u64::from(first.half()) << 32 | u64::from(second.half())
}

pub struct Lfg {
    ring: Ring<Pair>,
    param: u8,
}

impl Lfg {
    pub fn at_node(param: u8, seed: u32, start: NodeStart) -> Result<Self> {
        // The two sequences are numbered 2·node and 2·node + 1.
        let doubled = start.node.append_bits(1, 0)?;
        let lowest = [0, 1].map(|sequence| doubled.digit(0, DIGIT_BITS) as u32 | sequence);
        let mut scramblers = lowest.map(|digit| {
            let low = digit ^ seed ^ SEED_MASK;
            Scrambler::new(low, low, start.mix_high_digits)
        });
        let mut lfg = Self::from_free_bits(param, |index| {
            if index == 0 {
                return lowest;
            }
            let digit = doubled.digit(index, DIGIT_BITS);
            scramblers.each_mut().map(|scrambler| (scrambler.cover(digit) ^ digit) as u32)
        })?;
        let words = if start.long_run_up { 64 } else { 4 } * usize::from(lags(param).long);
        lfg.ring.advance::<Portable>(2 * words, |_| {});
        Ok(lfg)
    }

    /// The canonical start, in which every choice of the free bits lies on a cycle of its own: 31
    /// in each word but the last.
    #[inline]
    fn from_free_bits(param: u8, mut free_bits: impl FnMut(usize) -> [u32; 2]) -> Result<Self> {
        let lags = lags(param);
        let ring = Ring::seeded(lags, |index| {
            let free = if index + 1 < lags.long.into() { free_bits(index) } else { [0; 2] };
            Pair(free.map(|bits| bits << 1 | u32::from(index == lags.odd_word.into())))
        })?;
        Ok(Self { ring, param })
    }
}

impl Generator for Lfg {
    const DOUBLE_BITS: u32 = 64;

    #[inline]
    fn next_word(&mut self) -> u64 {
        word_of(self.ring.step(), self.ring.step())
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let mut written = 0;
        // The ring's length is odd, so a word can straddle its end.
        let mut unpaired = None;
        self.ring.advance::<I>(
            2 * out.len(),
            #[inline(always)]
            |mut terms| {
                if let Some(first) = unpaired {
                    out[written] = convert(word_of(first, terms[0]));
                    (written, terms) = (written + 1, &terms[1..]);
                }
                let (couples, rest) = terms.as_chunks::<2>();
                for (slot, &[first, second]) in out[written..].iter_mut().zip(couples) {
                    *slot = convert(word_of(first, second));
                }
                written += couples.len();
                unpaired = rest.first().copied();
            },
        );
    }

    fn rewind(&mut self, words: usize) {
        self.ring.rewind(2 * words);
    }

    #[inline(always)]
    fn float<I: Isa>(words: &[u64]) -> f32 {
        (words[0] >> 32) as u32 as f32 * (1.0 / 4_294_967_296.0)
    }

    fn param(&self) -> u8 {
        self.param
    }

    fn keyed(&self, key: Key) -> Result<Self> {
        let mut lfg = Self::from_free_bits(self.param, |i| Pair::from_word(key.word(i as u64)).0)?;
        // The words are already random, but the fixed bits among them need spreading.
        lfg.ring.advance::<Portable>(8 * usize::from(lags(self.param).long), |_| {});
        Ok(lfg)
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(Self { ring: self.ring.try_clone()?, param: self.param })
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.ring.state()
    }

    fn from_state(param: u8, state: &[u64]) -> Result<Self> {
        let ring = Ring::<Pair>::from_state(lags(param), state)?;
        // Both sequences start with the same lowest bits, and so keep them.
        let in_step = ring.terms().iter().all(|Pair([a, b])| (a ^ b) & 1 == 0);
        ensure!(in_step, Checkpoint, "the lowest bits of the two rings differ");
        let has_odd = ring.terms().iter().any(|Pair([a, _])| a & 1 == 1);
        ensure!(has_odd, Checkpoint, "every word of the ring is even");
        Ok(Self { ring, param })
    }
}
