//! The Twister's recurrence, before tempering: steps in either direction, and jumps.

use std::hint::black_box;

use super::{DEGREE, LOW_BITS, Word};
use crate::math::binary_polynomial::has_term;
use crate::simd::{Isa, Kernel};

/// The most words that are twisted at once.
const MAX_ROW: usize = 16;

/// The high bits of one word, and the low bits of another.
#[inline(always)]
fn splice<W: Word>(high: W, low: W) -> W {
    high ^ (high ^ low) & W::narrow((1 << LOW_BITS) - 1)
}

#[inline(always)]
fn twist_if<W: Word>(is_set: bool) -> W {
    W::narrow(if is_set { W::TWIST } else { 0 })
}

#[inline(always)]
fn successor<W: Word>(oldest: W, second: W, middle: W) -> W {
    middle ^ splice(oldest, second) >> 1 ^ twist_if(second & W::narrow(1) != W::default())
}

/// The last `N` terms, in a ring.
#[derive(Clone)]
#[repr(align(64))]
pub struct Window<W, const N: usize> {
    pub terms: [W; N],
    pub oldest: usize,
}

impl<W: Word, const N: usize> Window<W, N> {
    #[inline(always)]
    fn wrap(index: usize) -> usize {
        if index >= N { index - N } else { index }
    }

    #[inline(always)]
    pub fn step(&mut self) -> W {
        let (index, terms) = (self.oldest, &mut self.terms);
        self.oldest = Self::wrap(index + 1);
        terms[index] =
            successor(terms[index], terms[self.oldest], terms[Self::wrap(index + W::MIDDLE)]);
        terms[index]
    }

    pub fn step_back(&mut self) {
        let (second, terms) = (self.oldest, &mut self.terms);
        self.oldest = Self::wrap(second + N - 1);
        let twisted = terms[self.oldest] ^ terms[Self::wrap(self.oldest + W::MIDDLE)];
        let was_odd = twisted >> (W::WIDTH - 1) != W::default();
        let spliced = (twisted ^ twist_if(was_odd)) << 1 ^ W::narrow(was_odd.into());
        (terms[self.oldest], terms[second]) = (spliced, splice(terms[second], spliced));
    }

    /// A cache line, which divides `N`.
    pub const ROW: usize = 64 / size_of::<W>();

    /// A copy of the terms from `start` on.
    #[inline(always)]
    fn row(&self, start: usize) -> [W; MAX_ROW] {
        let mut row = [W::default(); MAX_ROW];
        row[..Self::ROW].copy_from_slice(&self.terms[start..][..Self::ROW]);
        row
    }

    #[inline(always)]
    fn twist_row(&mut self, start: usize, second: &[W], middle: &[W], sink: &mut impl FnMut(&[W])) {
        let (mut new, second, middle) =
            (self.row(start), &second[..Self::ROW], &middle[..Self::ROW]);
        for index in 0..Self::ROW {
            new[index] = successor(new[index], second[index], middle[index]);
        }
        self.terms[start..][..Self::ROW].copy_from_slice(&new[..Self::ROW]);
        sink(&new[..Self::ROW]);
    }

    /// The last row and then the first, for a row that wraps around.
    #[inline(always)]
    fn seam(&self) -> [W; 2 * MAX_ROW] {
        let mut seam = [W::default(); 2 * MAX_ROW];
        seam[..Self::ROW].copy_from_slice(&self.terms[N - Self::ROW..]);
        seam[Self::ROW..][..Self::ROW].copy_from_slice(&self.terms[..Self::ROW]);
        seam
    }

    /// Takes `steps` steps, and hands the new terms to `sink` in order, at most a row at a time. From an even
    /// place, an even count comes in runs of even length.
    #[inline(always)]
    pub fn advance(&mut self, mut steps: usize, mut sink: impl FnMut(&[W])) {
        // If the compiler sees that two rows overlap, it builds one from the other, slowly.
        let (row, next) = (Self::ROW, black_box(1));
        // The rows whose middle terms, and whose second terms, wrap around.
        let (turning, last) = ((N - W::MIDDLE) / row * row, N - row);
        while steps > 0 {
            let start = self.oldest;
            let mut length = steps.min(N - start);
            if !start.is_multiple_of(row) || length < row {
                length = length.min(row - start % row);
                (0..length).for_each(|_| _ = self.step());
                sink(&self.terms[start..start + length]);
            } else {
                length = length / row * row;
                let (mut at, end) = (start, start + length);
                while at < end.min(turning) {
                    self.twist_row(at, &self.row(at + next), &self.row(at + W::MIDDLE), &mut sink);
                    at += row;
                }
                if at == turning && at < end {
                    self.twist_row(
                        at,
                        &self.row(at + next),
                        &self.seam()[W::MIDDLE % row..],
                        &mut sink,
                    );
                    at += row;
                }
                while at < end.min(last) {
                    self.twist_row(
                        at,
                        &self.row(at + next),
                        &self.row(at + W::MIDDLE - N),
                        &mut sink,
                    );
                    at += row;
                }
                if at < end {
                    self.twist_row(
                        at,
                        &self.seam()[next..],
                        &self.row(at + W::MIDDLE - N),
                        &mut sink,
                    );
                }
                self.oldest = Self::wrap(end);
            }
            steps -= length;
        }
    }

    /// The oldest first, without the bits that play no part.
    pub fn in_order(&self) -> impl Iterator<Item = W> {
        let term = |index| self.terms[Self::wrap(self.oldest + index)];
        (0..N)
            .map(move |index| if index == 0 { splice(term(0), W::default()) } else { term(index) })
    }
}

/// Steps, or a polynomial in the shift.
pub struct Move<'a, W, const N: usize> {
    pub window: &'a mut Window<W, N>,
    pub steps: usize,
    pub polynomial: &'a [u64],
}

impl<W: Word, const N: usize> Kernel for Move<'_, W, N> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { window, steps, polynomial } = self;
        if polynomial.is_empty() {
            return window.advance(steps, |_| {});
        }
        window.terms.rotate_left(window.oldest);
        window.oldest = 0;
        // As two statements and with slices, these take no copies on the stack.
        let mut sum = [W::default(); N];
        let mut two_laps = [[W::default(); N]; 2];
        two_laps[1].copy_from_slice(&window.terms);
        for lap in (0..DEGREE).step_by(N) {
            window.advance(N, |_| {});
            two_laps.copy_within(1.., 0);
            two_laps[1].copy_from_slice(&window.terms);
            for offset in
                (0..N.min(DEGREE - lap)).filter(|offset| has_term(polynomial, lap + offset))
            {
                for (sum, &term) in sum.iter_mut().zip(&two_laps.as_flattened()[offset..][..N]) {
                    *sum = *sum ^ term;
                }
            }
        }
        window.terms.copy_from_slice(&sum);
    }
}
