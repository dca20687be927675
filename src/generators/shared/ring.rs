//! The ring of a lagged Fibonacci recurrence x[n] = x[n − long] ∘ x[n − short].

use std::cell::Cell;
use std::hint::black_box;

use crate::error::ensure;
use crate::generators::{Costs, Jump};
use crate::math::trinomial::{Residue, Trinomial};
use crate::memory::Isolated;
use crate::simd::{Isa, Kernel};
use crate::{Result, SimdLevel};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Lags {
    pub long: u16,
    pub short: u16,
    /// Which of SPRNG's starting words is odd. It selects a cycle of full period.
    pub odd_word: u16,
}

/// SPRNG's lags, in the order of `lfg`'s parameter.
pub const LAGS: [Lags; 11] = {
    const fn lags(long: u16, short: u16, odd_word: u16) -> Lags {
        Lags { long, short, odd_word }
    }
    [
        lags(1279, 861, 233),
        lags(17, 5, 10),
        lags(31, 6, 2),
        lags(55, 24, 11),
        lags(63, 31, 14),
        lags(127, 97, 21),
        lags(521, 353, 100),
        lags(521, 168, 83),
        lags(607, 334, 166),
        lags(607, 273, 105),
        lags(1279, 418, 208),
    ]
};

/// A ring shorter than this wraps too often to be stepped in place, and advances a chunk at a time.
const CHUNK: usize = 64;

/// An element of a commutative group.
pub trait Term: Copy + Default {
    fn combine(self, other: Self) -> Self;
    /// The inverse of `combine`.
    fn remove(self, other: Self) -> Self;
    #[inline(always)]
    fn combine_all(run: &mut [Self], partners: &[Self]) {
        for (term, &partner) in run.iter_mut().zip(partners) {
            *term = term.combine(partner);
        }
    }
    /// The widest residue that [`Self::shift`] needs.
    type Widest: Residue;

    /// Moves a window of terms, the oldest first, by a polynomial in the shift.
    fn shift(window: &mut [Self], trinomial: Trinomial, shift: &[u64], simd: SimdLevel);

    fn to_word(self) -> u64;
    fn from_word(word: u64) -> Self;
}

/// The last `long` terms. Time runs up the ring, where SPRNG's runs down.
pub struct Ring<T> {
    terms: Isolated<T>,
    short: u16,
    /// The oldest term, which the next step replaces.
    oldest: u32,
}

impl<T: Term> Ring<T> {
    /// `term(i)` gives SPRNG's starting word i, and is called in order.
    #[inline]
    pub fn seeded(lags: Lags, mut term: impl FnMut(usize) -> T) -> Result<Self> {
        let mut terms = Isolated::zeroed(lags.long.into())?;
        for (index, slot) in terms.as_mut_slice().iter_mut().rev().enumerate() {
            *slot = term(index);
        }
        Ok(Self { terms, short: lags.short, oldest: 0 })
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { terms: self.terms.try_clone()?, ..*self })
    }

    /// Both have the same lags.
    pub fn copy_from(&mut self, other: &Self) {
        self.terms.as_mut_slice().copy_from_slice(other.terms());
        self.oldest = other.oldest;
    }

    #[inline(always)]
    pub fn terms(&self) -> &[T] {
        self.terms.as_slice()
    }

    /// The index of the oldest term, then the ring.
    pub fn state(&self) -> impl Iterator<Item = u64> {
        std::iter::once(self.oldest.into()).chain(self.terms().iter().map(|term| term.to_word()))
    }

    pub fn from_state(lags: Lags, state: &[u64]) -> Result<Self> {
        let long = usize::from(lags.long);
        ensure!(state.len() == long + 1, Checkpoint, "the ring does not have {long} words");
        ensure!(state[0] < long as u64, Checkpoint, "the index lies outside the ring");
        let ring = Self::seeded(lags, |index| T::from_word(state[long - index]))?;
        Ok(Self { oldest: state[0] as u32, ..ring })
    }

    /// The index of the term that is combined into the one at `index`.
    #[inline(always)]
    fn partner(index: usize, long: usize, short: usize) -> usize {
        if index >= short { index - short } else { index + long - short }
    }

    #[inline(always)]
    pub fn step(&mut self) -> T {
        let (terms, index) = (self.terms.as_mut_slice(), self.oldest as usize);
        let partner = Self::partner(index, terms.len(), self.short.into());
        let term = terms[index].combine(terms[partner]);
        terms[index] = term;
        self.oldest = if index + 1 == terms.len() { 0 } else { index as u32 + 1 };
        term
    }

    fn trinomial(&self) -> Trinomial {
        Trinomial { long: self.terms().len(), short: self.short.into() }
    }

    pub fn costs(&self) -> Costs {
        Costs { draw: 2, jump: 30_000 + 5 * self.terms().len().pow(2) }
    }

    /// A polynomial costs some multiples of long² operations, so a near jump is left to steps.
    pub fn plan(&self, jump: &mut Jump, steps_per_word: u32) -> Result<()> {
        let reach = 1024 + 5 * self.terms().len().pow(2) as i128;
        if !(-reach / 32..=reach).contains(&jump.words.saturating_mul(steps_per_word.into())) {
            jump.many = self.trinomial().shift::<T::Widest>(
                jump.words,
                steps_per_word.ilog2(),
                jump.simd,
            )?;
        }
        Ok(())
    }

    pub fn jump(&mut self, jump: &Jump, steps_per_word: u32) {
        let trinomial = self.trinomial();
        if jump.many.is_empty() {
            let steps = jump.words.unsigned_abs() as usize * steps_per_word as usize;
            return if jump.words < 0 {
                self.rewind(steps)
            } else {
                jump.simd.run(Advance(self, steps))
            };
        }
        let turn = jump.words.rem_euclid(trinomial.long as i128) as usize * steps_per_word as usize;
        let (terms, oldest) = (self.terms.as_mut_slice(), self.oldest as usize);
        terms.rotate_left(oldest);
        T::shift(terms, trinomial, &jump.many, jump.simd);
        // The index ends where steps would have left it, because packed streams show it.
        let oldest = (oldest + turn) % trinomial.long;
        terms.rotate_right(oldest);
        self.oldest = oldest as u32;
    }

    fn rewind(&mut self, steps: usize) {
        let (terms, mut index) = (self.terms.as_mut_slice(), self.oldest as usize);
        for _ in 0..steps {
            index = index.checked_sub(1).unwrap_or(terms.len() - 1);
            let partner = Self::partner(index, terms.len(), self.short.into());
            terms[index] = terms[index].remove(terms[partner]);
        }
        self.oldest = index as u32;
    }

    pub fn is_short(&self) -> bool {
        self.terms().len() < CHUNK
    }

    /// Takes a step for each element.
    #[inline(always)]
    pub fn generate<U>(&mut self, out: &mut [U], convert: impl Fn(T) -> U) {
        let mut written = 0;
        self.advance(
            out.len(),
            #[inline(always)]
            |terms| {
                for (slot, &term) in out[written..].iter_mut().zip(terms) {
                    *slot = convert(term);
                }
                written += terms.len();
            },
        );
    }

    /// Takes `steps` steps, and hands the new terms to `sink` in order, some at a time.
    #[inline(always)]
    pub fn advance(&mut self, steps: usize, mut sink: impl FnMut(&[T])) {
        if self.is_short() && steps >= CHUNK / 2 {
            return self.advance_in_chunks(steps, sink);
        }
        self.advance_in_runs(
            steps,
            #[inline(always)]
            |run, partners| {
                T::combine_all(run, partners);
                sink(run);
                run.len()
            },
        );
    }

    /// Takes `steps` steps through `renew`, which gets the oldest terms and as many partners. It
    /// combines some of them, at least one, and returns how many.
    #[inline(always)]
    pub fn advance_in_runs(
        &mut self,
        steps: usize,
        mut renew: impl FnMut(&mut [T], &[T]) -> usize,
    ) {
        let (terms, short) = (self.terms.as_mut_slice(), usize::from(self.short));
        let (long, mut start, mut left) = (terms.len(), self.oldest as usize, steps);
        while left > 0 {
            let partner = Self::partner(start, long, short);
            let (before, after) = terms.split_at_mut(start.max(partner));
            let (run, partners) = if partner > start {
                (&mut before[start..], &*after)
            } else {
                (after, &before[partner..])
            };
            let length = run.len().min(partners.len()).min(left);
            let renewed = renew(&mut run[..length], &partners[..length]);
            start = if start + renewed == long { 0 } else { start + renewed };
            left -= renewed;
        }
        self.oldest = start as u32;
    }

    #[inline(always)]
    fn advance_in_chunks(&mut self, steps: usize, mut sink: impl FnMut(&[T])) {
        let (terms, mut index) = (self.terms.as_mut_slice(), self.oldest as usize);
        let long = terms.len();
        let next_chunk = match (long, self.short) {
            (17, 5) => next_chunk::<T, 17, 5>,
            (31, 6) => next_chunk::<T, 31, 6>,
            (55, 24) => next_chunk::<T, 55, 24>,
            (63, 31) => next_chunk::<T, 63, 31>,
            _ => unreachable!("LAGS has no other short ring"),
        };
        let following = |index: usize| if index + 1 == long { 0 } else { index + 1 };

        let [mut older, mut newer] = [&mut [T::default(); CHUNK], &mut [T::default(); CHUNK]];
        for term in &mut newer[CHUNK - long..] {
            (*term, index) = (terms[index], following(index));
        }
        let (chunks, used) = (steps.div_ceil(CHUNK), (steps - 1) % CHUNK + 1);
        for chunk in 0..chunks {
            std::mem::swap(&mut older, &mut newer);
            next_chunk(older, newer);
            // A vector cannot be loaded from single words that were stored a moment ago.
            if chunk > 0 {
                sink(&older[..]);
            }
        }
        sink(&newer[..used]);

        index = (index + steps) % long;
        self.oldest = index as u32;
        for place in CHUNK + used - long..CHUNK + used {
            let chunk = if place < CHUNK { &*older } else { &*newer };
            (terms[index], index) = (chunk[place % CHUNK], following(index));
        }
    }
}

struct Advance<'a, T>(&'a mut Ring<T>, usize);

impl<T: Term> Kernel for Advance<'_, T> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        self.0.advance(self.1, |_| {});
    }
}

/// Continues the recurrence by a chunk. Unrolled, with its lags known, it keeps the near terms in
/// registers.
#[inline(never)]
fn next_chunk<T: Term, const LONG: usize, const SHORT: usize>(
    older: &[T; CHUNK],
    newer: &mut [T; CHUNK],
) {
    let newer = Cell::from_mut(&mut newer[..]).as_slice_of_cells();
    // Seen for what they are, the far terms would be kept in registers too, and spilled.
    let far = &(if SHORT < 8 { black_box(newer) } else { newer })[..CHUNK];
    let step = |index: usize| {
        let back = |terms: &[Cell<T>], lag| {
            if index >= lag { terms[index - lag].get() } else { older[CHUNK + index - lag] }
        };
        newer[index].set(back(far, LONG).combine(back(newer, SHORT)));
    };
    macro_rules! unrolled {
        ($($eighth:literal)+) => {$(
            for index in 8 * $eighth..8 * $eighth + 8 {
                step(index);
            }
        )+};
    }
    unrolled!(0 1 2 3 4 5 6 7);
}
