//! The Poisson distribution: by inversion for a small mean, and else by Hörmann's PTRS.

use std::f64::consts::TAU;

use super::*;
use crate::distributions::counting::{
    self, Hat, Inversion, LARGE, LN_FACTORIALS, look_up, rough_deviance, stirling, verdict,
};

/// Poisson. A mean below 10 takes one draw a sample, as does one up to 700 from a quasi-random
/// sequence. Any other takes a varying count.
#[derive(Debug, Clone, Copy)]
pub struct Poisson {
    mean: f64,
}

impl Poisson {
    /// With a mean from 0 to 10^15.
    #[inline(always)]
    pub fn new(mean: f64) -> Result<Self> {
        check((0.0..=1e15).contains(&mean), "the mean must be from 0 to 1e15", mean)?;
        Ok(Self { mean })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [i64]) -> Result<()> {
        let mean = self.mean;
        if mean < 10.0 || (mean <= 700.0 && source.is_quasi_random()) {
            // With a small mean, an event may be rarer than the generator's last double.
            let ends = if mean < 0.01 { Ends::RARE } else { Ends::NONE };
            Inversion { chance_of_none: exp(-mean), ratio: move |k| mean / k, most: i64::MAX }
                .fill(source, out, ends);
            return Ok(());
        }
        refuse_quasi_random(source, "sampling a Poisson distribution with a mean over 700")?;
        Ptrs::new(mean).fill(source, out);
        Ok(())
    }
}

impl Distribution for Poisson {
    from_any_source!(i64);
}

/// ln of the chance of the count k, in a form whose large terms have already cancelled.
#[inline(always)]
fn ln_chance(k: f64, mean: f64) -> f64 {
    if k < LARGE {
        return k * ln(mean) - mean - look_up(&LN_FACTORIALS, k);
    }
    let k = at_least(1.0, k);
    // k·ln(k/mean) + mean − k, where ln(k/mean) = 2·atanh(v).
    let v = (k - mean) / (k + mean);
    let deviance = if v.abs() < 0.05 {
        const TERMS: [f64; 6] =
            [2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0, 2.0 / 9.0, 2.0 / 11.0, 2.0 / 13.0];
        (k - mean) * v + k * v * (v * v) * polynomial(TERMS, v * v)
    } else {
        k * ln(k / mean) + mean - k
    };
    -0.5 * ln(TAU * k) - stirling(k) - deviance
}

#[derive(Clone, Copy)]
struct Ptrs {
    hat: Hat,
    mean: f64,
    centre: f64,
}

impl Ptrs {
    #[inline(always)]
    fn new(mean: f64) -> Self {
        let (b, centre) = (0.931 + 2.53 * mean.sqrt(), floor(mean));
        let (a, surely) = (0.02483 * b - 0.059, 0.9277 - 3.6224 / (b - 2.0));
        Self { hat: Hat { a, b, shifts: [mean - centre, 0.43], surely }, mean, centre }
    }

    /// The count, whether it may be accepted at all, and the point's height.
    #[inline(always)]
    fn examine(self, [u, v]: [f64; 2]) -> (f64, bool, f64) {
        let (offset, is_near, height) =
            self.hat.examine([u, v], 1.1239 + 1.1328 / (self.hat.b - 3.4));
        let (k, margin) = (self.centre + offset, Hat::margin(u));
        (k, is_near & (k >= 0.0) & ((margin >= 0.013) | (v <= margin)), height)
    }
}

impl Trial<2> for Ptrs {
    type Sample = i64;

    #[inline(always)]
    fn propose(self, numbers: [f64; 2]) -> (i64, bool) {
        let (offset, is_sure) = self.hat.propose(numbers);
        (offset.wrapping_add(whole(self.centre)), is_sure)
    }

    #[inline(never)]
    fn accepts(self, numbers: [f64; 2]) -> bool {
        let (k, is_possible, height) = self.examine(numbers);
        is_possible && ln(height) <= ln_chance(k, self.mean)
    }

    /// Stirling's correction is left out: it is below 1/(12k), and so below 1/(2·mean).
    #[inline(always)]
    fn screen(self, numbers: [f64; 2]) -> u8 {
        let (k, is_possible, height) = self.examine(numbers);
        let k = at_least(1.0, k);
        let (deviance, error) = rough_deviance(k - self.mean, self.mean);
        let above = 0.5 * rough_ln(height * height * (TAU * k)) + deviance;
        verdict(is_possible, above, error + 0.5 / self.mean)
    }

    #[inline(always)]
    fn outnumbers(self, step: f64) -> bool {
        counting::outnumbers(self.mean.sqrt(), step)
    }
}

#[test]
fn the_screen_agrees_with_the_exact_test() {
    for mean in [10.0, 10.5, 13.9, 25.0, 100.0, 3e4, 1e15] {
        crate::distributions::trials::check_screen(Ptrs::new(mean));
    }
}
