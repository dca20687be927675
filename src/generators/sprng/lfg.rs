//! SPRNG's `lfg`: two additive lagged Fibonacci sequences mod 2^32, combined. A word takes two steps.

use std::num::Wrapping;

use crate::error::ensure;
use crate::generators::shared::output::{SplitFraction, TopAligned};
use crate::generators::shared::ring::{LAGS, Lags, Ring, Term};
use crate::generators::shared::seeding::{Classic, NodeStart, SEED_MASK, Scrambler};
use crate::generators::{Costs, Generator, Jump};
use crate::math::hash::Key;
use crate::math::trinomial::Trinomial;
use crate::simd::{Isa, Vector};
use crate::{Result, SimdLevel};

pub const DIGIT_BITS: u32 = 31;

pub fn lags(param: u8) -> Lags {
    LAGS[usize::from(param)]
}

/// The terms of both sequences at one step.
type Pair = [u32; 2];

impl Term for Pair {
    #[inline(always)]
    fn combine(self, other: Self) -> Self {
        [self[0].wrapping_add(other[0]), self[1].wrapping_add(other[1])]
    }

    fn remove(self, other: Self) -> Self {
        [self[0].wrapping_sub(other[0]), self[1].wrapping_sub(other[1])]
    }

    /// Seen as pairs, the loop would be vectorised in 64-bit lanes.
    #[inline(always)]
    fn combine_all(run: &mut [Self], partners: &[Self]) {
        for (term, &partner) in run.as_flattened_mut().iter_mut().zip(partners.as_flattened()) {
            *term = term.wrapping_add(partner);
        }
    }

    type Widest = Wrapping<u32>;

    fn shift(window: &mut [Self], trinomial: Trinomial, shift: &[u64], simd: SimdLevel) {
        for sequence in 0..2 {
            let read = |pair: &Self| Wrapping(pair[sequence]);
            trinomial.apply(shift, window, simd, read, |pair, term| pair[sequence] = term.0);
        }
    }

    fn to_word(self) -> u64 {
        u64::from(self[1]) << 32 | u64::from(self[0])
    }

    fn from_word(word: u64) -> Self {
        [word as u32, (word >> 32) as u32]
    }
}

/// The lowest bit of each sequence is the same in every stream, and is dropped.
#[inline(always)]
fn word_of(first: Pair, second: Pair) -> u64 {
    let half = |[a, b]: Pair| u64::from((b & !1) ^ (a >> 1));
    half(first) << 32 | half(second)
}

/// Makes words of terms that arrive in runs of any length.
struct Writer<'a, T, C> {
    out: &'a mut [T],
    convert: C,
    /// The first half of a word that straddles two runs.
    unpaired: Option<Pair>,
}

impl<'a, T, C: Fn(u64) -> T> Writer<'a, T, C> {
    #[inline(always)]
    fn reserve(&mut self, words: usize) -> &'a mut [T] {
        self.out.split_off_mut(..words).unwrap_or_default()
    }

    #[inline(always)]
    fn write(&mut self, mut terms: &[Pair]) {
        if let Some(first) = self.unpaired {
            self.reserve(1)[0] = (self.convert)(word_of(first, terms[0]));
            terms = &terms[1..];
        }
        let (couples, rest) = terms.as_chunks::<2>();
        for (slot, &[first, second]) in self.reserve(couples.len()).iter_mut().zip(couples) {
            *slot = (self.convert)(word_of(first, second));
        }
        self.unpaired = rest.first().copied();
    }

    /// Steps and writes in one pass, while the new terms are still in registers. It leaves a ragged
    /// end for the next run, and returns the steps taken.
    #[inline(always)]
    fn renew_and_write<V: Vector>(&mut self, run: &mut [Pair], partners: &[Pair]) -> usize {
        let lanes = V::LANES;
        if self.unpaired.is_some() || run.len() < 2 * lanes || lanes == 1 {
            let count = if self.unpaired.is_some() { 1 } else { run.len() };
            Pair::combine_all(&mut run[..count], partners);
            self.write(&run[..count]);
            return count;
        }
        let words = run.len() / (2 * lanes) * lanes;
        let rows = run.chunks_exact_mut(2 * lanes).zip(partners.chunks_exact(2 * lanes));
        for ((row, partners), out) in rows.zip(self.reserve(words).chunks_exact_mut(lanes)) {
            let early = V::load_halves(row).add_halves(V::load_halves(partners));
            let late = V::load_halves(&row[lanes..]).add_halves(V::load_halves(&partners[lanes..]));
            early.store_halves(row);
            late.store_halves(&mut row[lanes..]);
            // `word_of`, on both halves at once.
            let ([a, b], kept) = (early.split_halves(late), V::splat(!(1 << 32 | 1)));
            let words = b.and(kept).xor(a.shift_halves_down(1)).evens_then_odds();
            words.swap_halves().convert_into(out, &self.convert);
        }
        2 * words
    }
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
        lfg.ring.advance(2 * words, |_| {});
        Ok(lfg)
    }

    /// The canonical start, in which every choice of the free bits lies on a cycle of its own: 31
    /// in each word but the last.
    #[inline]
    fn from_free_bits(param: u8, mut free_bits: impl FnMut(usize) -> [u32; 2]) -> Result<Self> {
        let lags = lags(param);
        let ring = Ring::seeded(lags, |index| {
            let free = if index + 1 < lags.long.into() { free_bits(index) } else { [0; 2] };
            free.map(|bits| bits << 1 | u32::from(index == usize::from(lags.odd_word)))
        })?;
        Ok(Self { ring, param })
    }
}

impl Classic for Lfg {
    fn keyed(param: u8, key: Key) -> Result<Self> {
        let mut lfg = Self::from_free_bits(param, |i| Pair::from_word(key.word(i as u64)))?;
        // The words are already random, but the fixed bits among them need spreading.
        lfg.ring.advance(8 * usize::from(lags(param).long), |_| {});
        Ok(lfg)
    }

    fn from_state(param: u8, state: &[u64]) -> Result<Self> {
        let ring = Ring::<Pair>::from_state(lags(param), state)?;
        // Both sequences start with the same lowest bits, and so keep them.
        let in_step = ring.terms().iter().all(|[a, b]| (a ^ b) & 1 == 0);
        ensure!(in_step, Checkpoint, "the lowest bits of the two rings differ");
        let has_odd = ring.terms().iter().any(|[a, _]| a & 1 == 1);
        ensure!(has_odd, Checkpoint, "every word of the ring is even");
        Ok(Self { ring, param })
    }
}

impl Generator for Lfg {
    type Output = SplitFraction;
    const CONVERTS_IN_ONE_PASS: bool = true;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        SplitFraction::above(0)
    }

    #[inline(always)]
    fn next_word(&mut self) -> u64 {
        word_of(self.ring.step(), self.ring.step())
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let steps = 2 * out.len();
        let mut writer = Writer { out, convert, unpaired: None };
        if self.ring.is_short() {
            self.ring.advance(
                steps,
                #[inline(always)]
                |terms| writer.write(terms),
            );
        } else {
            self.ring.advance_in_runs(
                steps,
                #[inline(always)]
                |run, partners| writer.renew_and_write::<I::Vector>(run, partners),
            );
        }
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        self.ring.plan(jump, 2)
    }

    fn jump(&mut self, jump: &Jump) {
        self.ring.jump(jump, 2);
    }

    fn costs(&self) -> Costs {
        self.ring.costs()
    }

    fn param(&self) -> u8 {
        self.param
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(Self { ring: self.ring.try_clone()?, param: self.param })
    }

    fn take_state(&mut self, copy: Self) {
        self.ring.copy_from(&copy.ring);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.ring.state()
    }
}
