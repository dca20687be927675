//! What the distributions of counts share: inversion for a small mean, and else Hörmann's hat.

use super::draws::{Ends, draw, for_many, transform_in_chunks};
use super::source::{Opener, Source};
use super::trials::UNSURE;
use crate::math::elementary::{at_least, at_most, floor, ln, polynomial, whole};
use crate::simd::unrolled;

/// Counts from 0, by the chance of none and the ratio of each chance to the one before.
#[derive(Clone, Copy)]
pub struct Inversion<F> {
    pub chance_of_none: f64,
    pub ratio: F,
    pub most: i64,
}

/// With a mean below 10, few counts reach this.
const TABULATED: usize = 20;

impl<F: Fn(f64) -> f64 + Copy> Inversion<F> {
    /// Shows `passes` each sum of chances in turn, until it says no.
    #[inline(always)]
    fn count_while(self, mut passes: impl FnMut(f64) -> bool) -> i64 {
        let (mut count, mut chance, mut sum) = (0, self.chance_of_none, self.chance_of_none);
        // Rounding can leave the sum just short of 1, or if it is upward, let it grow for ever.
        while sum + chance > sum
            && (chance > 1e-30 || sum < 0.5)
            && count < self.most
            && passes(sum)
        {
            count += 1;
            chance *= (self.ratio)(count as f64);
            sum += chance;
        }
        count
    }

    /// Most counts come from a fixed run of sums, which has no branch to be mispredicted. Once the
    /// sums stop growing they all give one answer, so that case too is left to the loop.
    #[inline(always)]
    fn count(self, u: f64) -> i64 {
        let (mut chance, mut sum) = (self.chance_of_none, self.chance_of_none);
        let mut count = i64::from(sum <= u);
        unrolled!(k in [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14] {
            chance *= (self.ratio)(k as f64);
            sum += chance;
            count += i64::from(sum <= u);
        });
        if sum > u {
            return count;
        }
        self.count_while(|sum| sum <= u)
    }

    #[inline(always)]
    pub fn fill(self, source: &mut impl Source, out: &mut [i64], ends: Ends) {
        let Some(stream) = for_many(source, out.len()) else {
            // With a rare event, the fixed run would underflow. The compiler works that out ahead of
            // its loop, so the test must stand outside.
            if self.chance_of_none < 0.99 {
                for slot in out {
                    *slot = self.count(draw(source, ends));
                }
            } else {
                for slot in out {
                    let u = draw(source, ends);
                    *slot = self.count_while(|sum| sum <= u);
                }
            }
            return;
        };
        let mut sums = [2.0; TABULATED];
        let mut slots = sums.iter_mut();
        self.count_while(|sum| slots.next().map(|slot| *slot = sum).is_some());
        transform_in_chunks(
            stream,
            out,
            ends,
            #[inline(always)]
            move |draws: &mut [[f64; 1]], opener: Opener, out: &mut [i64]| {
                for (draws, out) in draws.chunks(64).zip(out.chunks_mut(64)) {
                    let mut is_beyond = false;
                    for (slot, &[u]) in out.iter_mut().zip(draws) {
                        let u = opener.open(u);
                        *slot = sums.iter().map(|&sum| i64::from(sum <= u)).sum();
                        is_beyond |= sums[TABULATED - 1] <= u;
                    }
                    for (slot, &[u]) in out.iter_mut().zip(draws).take_while(|_| is_beyond) {
                        if *slot == TABULATED as i64 {
                            *slot = self.count_while(|sum| sum <= opener.open(u));
                        }
                    }
                }
            },
        );
    }
}

/// The hat of Hörmann's transformed rejection. Counts are measured from a whole number near the mean,
/// so that a large one rounds nothing away.
#[derive(Clone, Copy)]
pub struct Hat {
    pub a: f64,
    pub b: f64,
    /// Added in turn to each point.
    pub shifts: [f64; 2],
    /// Below this height, a point in the middle is under the distribution.
    pub surely: f64,
}

/// A draw nearer to 0 or 1 gives a count too far out to be accepted, and perhaps to be computed.
const LEAST_MARGIN: f64 = 1e-9;

impl Hat {
    /// How far a draw is from the nearer of 0 and 1.
    #[inline(always)]
    pub fn margin(u: f64) -> f64 {
        0.5 - (u - 0.5).abs()
    }

    #[inline(always)]
    fn point(self, u: f64) -> f64 {
        let slope = 2.0 * self.a / at_least(LEAST_MARGIN, Self::margin(u)) + self.b;
        at_least(-2e15, at_most(2e15, slope * (u - 0.5) + self.shifts[0] + self.shifts[1]))
    }

    #[inline(always)]
    pub fn propose(self, [u, v]: [f64; 2]) -> (i64, bool) {
        (whole(self.point(u)), (Self::margin(u) >= 0.07) & (v <= self.surely))
    }

    /// The count, whether it is within reach, and the point's height.
    #[inline(always)]
    pub fn examine(self, [u, v]: [f64; 2], area: f64) -> (f64, bool, f64) {
        let margin = at_least(LEAST_MARGIN, Self::margin(u));
        let height = v * area / (self.a / (margin * margin) + self.b);
        (floor(self.point(u)), Self::margin(u) >= LEAST_MARGIN, height)
    }
}

/// k·ln(k/mean) + mean − k for k = mean + `excess`, and a bound on its error. Where k is below 0.18
/// or above 5.7 times the mean, the bound is huge.
#[inline(always)]
pub fn rough_deviance(excess: f64, mean: f64) -> (f64, f64) {
    // ln(k/mean) = 2·atanh(v). While v² is below ½, each term exceeds the sum of those after it.
    let v = excess / (2.0 * mean + excess);
    let (square, cubic) = (at_least(1e-30, v * v), (mean + excess) * v * v * v);
    let deviance = excess * v + cubic * polynomial([2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0], square);
    let error = cubic.abs() * (2.0 / 7.0) * square * square;
    (deviance, if square < 0.49 { error } else { f64::MAX / 4.0 })
}

/// The verdict on a point whose logarithm is this far above the distribution's, give or take `error`
/// and that of [`rough_ln`](crate::math::elementary::rough_ln).
#[inline(always)]
pub fn verdict(is_possible: bool, above: f64, error: f64) -> u8 {
    let verdict = if above.abs() > error + 0.001 { u8::from(above < 0.0) } else { UNSURE };
    if is_possible { verdict } else { 0 }
}

/// One draw serves while each count near the mean gets over a thousand of its values.
#[inline(always)]
pub fn outnumbers(deviation: f64, step: f64) -> bool {
    deviation * step > 1.0 / 4096.0
}

/// From here on, [`stirling`] is exact enough.
pub const LARGE: f64 = 18.0;

/// ln k!, for k below [`LARGE`].
pub static LN_FACTORIALS: [f64; 32] = {
    let (mut table, mut factorial, mut k) = ([0.0; 32], 1.0, 1);
    while k < LARGE as usize {
        factorial *= k as f64;
        table[k] = ln(factorial);
        k += 1;
    }
    table
};

/// The entry for a small whole number, and any entry for another.
#[inline(always)]
pub fn look_up(table: &[f64; 32], k: f64) -> f64 {
    table[(k + (1u64 << 52) as f64).to_bits() as usize % 32]
}

/// ln k! − (k·ln k − k + ½·ln 2πk).
#[inline(always)]
pub fn stirling(k: f64) -> f64 {
    polynomial([1.0 / 12.0, -1.0 / 360.0, 1.0 / 1260.0, -1.0 / 1680.0], 1.0 / (k * k)) / k
}
