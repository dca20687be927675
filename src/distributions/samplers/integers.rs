//! Integers with no bias, by Lemire's multiplication and rejection.

use super::Distribution;
use super::draws::{Attempts, Ends};
use crate::error::ensure;
use crate::{Result, Stream};

/// Of a positive number below 2^64. From 2^63 on, x86's cast would raise the invalid exception.
fn whole_part(x: f64) -> u64 {
    let (digits, exponent) = (1 << 63 | x.to_bits() << 11, (x.to_bits() >> 52) as u32);
    digits.checked_shr(1023 + 63 - exponent).unwrap_or(0)
}

/// An integer from 0 to `most`. A quasi-random point is inverted, and so takes one draw.
#[inline]
pub(super) fn up_to(most: u64, attempts: &mut Attempts) -> u64 {
    let count = u128::from(most) + 1;
    if attempts.stream().entry().is_quasi_random() {
        return whole_part(attempts.uniform(Ends::NONE) * count as f64).min(most);
    }
    let width = if most >> 32 == 0 { 32 } else { 64 };
    loop {
        let bits =
            (0..width / 32).fold(0, |bits: u128, _| bits << 32 | u128::from(attempts.bits()));
        let (product, all) = (bits * count, 1u128 << width);
        // Without these few low values, every result has equally many.
        let low = product & (all - 1);
        if low >= count || low >= all % count {
            return (product >> width) as u64;
        }
    }
}

/// Equally likely integers. It takes a varying count of draws, except from a quasi-random sequence.
#[derive(Debug, Clone, Copy)]
pub struct Integers {
    low: i64,
    high: i64,
}

impl Integers {
    /// From `low` to `high`, both included.
    pub fn new(low: i64, high: i64) -> Result<Self> {
        ensure!(low <= high, Argument, "the range from {low} to {high} is empty");
        Ok(Self { low, high })
    }
}

impl Distribution for Integers {
    type Sample = i64;

    fn fill(&self, stream: &mut Stream, out: &mut [i64]) -> Result<()> {
        let Self { low, high } = *self;
        Attempts::fill(stream, out, |attempts| {
            low.wrapping_add_unsigned(up_to(high.abs_diff(low), attempts))
        });
        Ok(())
    }
}

/// Puts items in a random order, by Fisher and Yates's method.
pub fn shuffle<T>(stream: &mut Stream, items: &mut [T]) {
    shuffle_by(stream, items.len(), |earlier, later| items.swap(earlier, later));
}

pub(crate) fn shuffle_by(stream: &mut Stream, count: usize, mut swap: impl FnMut(usize, usize)) {
    let mut attempts = Attempts::new(stream);
    for later in (1..count).rev() {
        let earlier = up_to(later as u64, attempts.again()) as usize;
        if earlier < later {
            swap(earlier, later);
        }
    }
}
