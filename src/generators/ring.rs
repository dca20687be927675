//! The ring of a lagged Fibonacci recurrence x[n] = x[n − long] ∘ x[n − short].

use std::cell::Cell;

use crate::Result;
use crate::error::ensure;
use crate::memory::LineAligned;
use crate::simd::Isa;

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

/// A ring up to this long wraps too often to be stepped in place, and is unrolled into a line.
const SHORT_RING: usize = 127;
const UNROLLED_STEPS: usize = 384;

/// An element of a commutative group.
pub trait Term: Copy + Default {
    fn combine(self, other: Self) -> Self;
    /// The inverse of `combine`.
    fn remove(self, other: Self) -> Self;
    fn to_word(self) -> u64;
    fn from_word(word: u64) -> Self;
}

/// The last `long` terms. Time runs up the ring, where SPRNG's runs down.
pub struct Ring<T> {
    terms: LineAligned<T>,
    short: u16,
    /// The oldest term, which the next step replaces.
    oldest: u16,
}

impl<T: Term> Ring<T> {
    /// `term(i)` gives SPRNG's starting word i, and is called in order.
    #[inline]
    pub fn seeded(lags: Lags, mut term: impl FnMut(usize) -> T) -> Result<Self> {
        let mut terms = LineAligned::zeroed(lags.long.into())?;
        for (index, slot) in terms.as_mut_slice().iter_mut().rev().enumerate() {
            *slot = term(index);
        }
        Ok(Self { terms, short: lags.short, oldest: 0 })
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut terms = LineAligned::zeroed(self.terms().len())?;
        terms.as_mut_slice().copy_from_slice(self.terms());
        Ok(Self { terms, ..*self })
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
        Ok(Self { oldest: state[0] as u16, ..ring })
    }

    /// The index of the term that is combined into the one at `index`.
    #[inline(always)]
    fn partner(index: usize, long: usize, short: usize) -> usize {
        if index >= short { index - short } else { index + long - short }
    }

    #[inline(always)]
    pub fn step(&mut self) -> T {
        let (terms, index) = (self.terms.as_mut_slice(), usize::from(self.oldest));
        let partner = Self::partner(index, terms.len(), self.short.into());
        terms[index] = terms[index].combine(terms[partner]);
        self.oldest = if index + 1 == terms.len() { 0 } else { self.oldest + 1 };
        terms[index]
    }

    pub fn rewind(&mut self, steps: usize) {
        let (terms, mut index) = (self.terms.as_mut_slice(), usize::from(self.oldest));
        for _ in 0..steps {
            index = index.checked_sub(1).unwrap_or(terms.len() - 1);
            let partner = Self::partner(index, terms.len(), self.short.into());
            terms[index] = terms[index].remove(terms[partner]);
        }
        self.oldest = index as u16;
    }

    /// Takes `steps` steps, and hands the new terms to `sink` in order, some at a time.
    #[inline(always)]
    pub fn advance<I: Isa>(&mut self, steps: usize, mut sink: impl FnMut(&[T])) {
        let long = self.terms().len();
        if long <= SHORT_RING && steps >= 2 * long {
            return self.advance_unrolled(steps, sink);
        }
        let mut left = steps;
        while left > 0 {
            let start = usize::from(self.oldest);
            let end = long.min(start + left);
            self.renew(start, end);
            sink(&self.terms()[start..end]);
            self.oldest = if end == long { 0 } else { end as u16 };
            left -= end - start;
        }
    }

    /// Replaces the terms in `start..end`, in runs that do not overlap their partners.
    #[inline(always)]
    fn renew(&mut self, mut start: usize, end: usize) {
        let (terms, short) = (self.terms.as_mut_slice(), usize::from(self.short));
        while start < end {
            let partner = Self::partner(start, terms.len(), short);
            let (before, after) = terms.split_at_mut(start.max(partner));
            let (run, partners) = if partner > start {
                (&mut before[start..end.min(partner)], &*after)
            } else {
                (&mut after[..end - start], &before[partner..])
            };
            let length = run.len().min(partners.len());
            combine_all(&mut run[..length], &partners[..length]);
            start += length;
        }
    }

    #[inline(always)]
    fn advance_unrolled(&mut self, steps: usize, mut sink: impl FnMut(&[T])) {
        let (terms, oldest) = (self.terms.as_mut_slice(), usize::from(self.oldest));
        let (long, short) = (terms.len(), usize::from(self.short));
        let mut line = [T::default(); SHORT_RING + UNROLLED_STEPS];
        line[..long - oldest].copy_from_slice(&terms[oldest..]);
        line[long - oldest..long].copy_from_slice(&terms[..oldest]);

        let mut left = steps;
        while left > 0 {
            let count = left.min(UNROLLED_STEPS);
            let used = &mut line[..long + count];
            match short {
                5 => extend_in_registers::<T, 5>(used, long),
                6 => extend_in_registers::<T, 6>(used, long),
                _ => extend(used, long, short),
            }
            sink(&line[long..long + count]);
            line.copy_within(count..count + long, 0);
            left -= count;
        }

        let oldest = (oldest + steps) % long;
        terms[oldest..].copy_from_slice(&line[..long - oldest]);
        terms[..oldest].copy_from_slice(&line[long - oldest..long]);
        self.oldest = oldest as u16;
    }
}

#[inline(always)]
fn combine_all<T: Term>(run: &mut [T], partners: &[T]) {
    for (term, &partner) in run.iter_mut().zip(partners) {
        *term = term.combine(partner);
    }
}

/// Continues the recurrence from the first `long` terms of `line` to its end.
#[inline(always)]
fn extend<T: Term>(line: &mut [T], long: usize, short: usize) {
    let line = Cell::from_mut(line).as_slice_of_cells();
    for ((new, far), near) in line[long..].iter().zip(line).zip(&line[long - short..]) {
        new.set(far.get().combine(near.get()));
    }
}

/// [`extend`] for a lag so short that waiting on memory for it would set the pace.
#[inline(always)]
fn extend_in_registers<T: Term, const SHORT: usize>(line: &mut [T], long: usize) {
    let done = (line.len() - long) / SHORT * SHORT;
    let mut near: [T; SHORT] = std::array::from_fn(|i| line[long - SHORT + i]);
    let cells = Cell::from_mut(&mut *line).as_slice_of_cells();
    for (new, far) in cells[long..].as_chunks::<SHORT>().0.iter().zip(cells.as_chunks::<SHORT>().0)
    {
        for i in 0..SHORT {
            near[i] = far[i].get().combine(near[i]);
            new[i].set(near[i]);
        }
    }
    extend(&mut line[done..], long, SHORT);
}
