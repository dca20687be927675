//! Integers with no bias, by Lemire's multiplication and rejection.

use super::*;
use crate::Particle;
use crate::simd::low_product;

/// Of a positive number below 2^64. From 2^63 on, x86's cast would raise the invalid exception.
fn whole_part(x: f64) -> u64 {
    let (digits, exponent) = (1 << 63 | x.to_bits() << 11, (x.to_bits() >> 52) as u32);
    digits.checked_shr(1023 + 63 - exponent).unwrap_or(0)
}

/// An integer from 0 to `most`. A quasi-random point is inverted, and so takes one draw.
#[inline(always)]
pub(super) fn up_to(most: u64, attempts: &mut Attempts<impl Source>) -> u64 {
    let count = u128::from(most) + 1;
    if attempts.source.is_quasi_random() {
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
    #[inline(always)]
    pub fn new(low: i64, high: i64) -> Result<Self> {
        ensure!(low <= high, Argument, "the range from low = {low} to high = {high} is empty");
        Ok(Self { low, high })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [i64]) -> Result<()> {
        let (low, most) = (self.low, self.high.abs_diff(self.low));
        match u32::try_from(most) {
            Ok(most) if out.len() > 1 => Scaling {
                low,
                most: most.into(),
                unfair: ((1 << 32) % (u64::from(most) + 1)) as u32,
            }
            .fill(source, out),
            _ => {
                out.fill_with(|| low.wrapping_add_unsigned(up_to(most, &mut Attempts::new(source))))
            }
        }
        Ok(())
    }
}

impl Distribution for Integers {
    from_any_source!(i64);
}

/// [`up_to`] for a range within 32 bits, in the form of vector code.
#[derive(Clone, Copy)]
struct Scaling {
    low: i64,
    most: u64,
    /// How many low values are rejected.
    unfair: u32,
}

impl Trial<1> for Scaling {
    type Sample = i64;
    const HAS_DOUBTS: bool = false;

    #[inline(always)]
    fn propose(self, [u]: [f64; 1]) -> (i64, bool) {
        let bits = whole(u * 4_294_967_296.0) as u64 & 0xFFFF_FFFF;
        let product = low_product(bits, self.most).wrapping_add(bits);
        (
            self.low.wrapping_add_unsigned(product >> 32),
            (product & 0xFFFF_FFFF) as i64 >= self.unfair.into(),
        )
    }

    #[inline(always)]
    fn is_nearly_sure(self) -> bool {
        self.unfair < 1 << 20
    }

    #[inline(always)]
    fn sample(self, attempts: &mut Attempts<impl Source>) -> i64 {
        self.low.wrapping_add_unsigned(up_to(self.most, attempts))
    }
}

/// Puts items in a random order, by Fisher and Yates's method.
pub fn shuffle<T>(stream: &mut Stream, items: &mut [T]) {
    shuffle_by(stream, items.len(), |earlier, later| items.swap(earlier, later));
}

/// The same, from a particle.
pub fn shuffle_with_particle<T>(particle: &mut Particle, items: &mut [T]) -> Result<()> {
    particle.check_started()?;
    shuffle_by(particle, items.len(), |earlier, later| items.swap(earlier, later));
    Ok(())
}

pub(crate) fn shuffle_by(
    source: &mut impl Source,
    count: usize,
    mut swap: impl FnMut(usize, usize),
) {
    for later in (1..count).rev() {
        let earlier = up_to(later as u64, &mut Attempts::new(source)) as usize;
        if earlier < later {
            swap(earlier, later);
        }
    }
}
