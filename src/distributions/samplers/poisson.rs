//! The Poisson distribution: by inversion for a small mean, and else by Hörmann's PTRS.

use std::f64::consts::TAU;

use super::draws::{Attempts, Ends, transform};
use super::{Distribution, refuse_quasi_random};
use crate::error::ensure;
use crate::math::elementary::{exp, ln, polynomial};
use crate::{Result, Stream};

/// Poisson. A mean below 10 takes one draw a sample, as does one up to 700 from a quasi-random
/// sequence. Any other takes a varying count.
#[derive(Debug, Clone, Copy)]
pub struct Poisson {
    mean: f64,
}

impl Poisson {
    /// With a mean from 0 to 10^15.
    pub fn new(mean: f64) -> Result<Self> {
        ensure!(
            (0.0..=1e15).contains(&mean),
            Argument,
            "the mean must be from 0 to 1e15, not {mean:e}"
        );
        Ok(Self { mean })
    }
}

fn invert(mean: f64, chance_of_none: f64, u: f64) -> i64 {
    let (mut count, mut chance, mut sum) = (0, chance_of_none, chance_of_none);
    // Rounding can leave the sum just short of 1.
    while sum <= u && sum + chance > sum {
        count += 1;
        chance *= mean / count as f64;
        sum += chance;
    }
    count
}

/// ln of the chance of `count`, in a form whose large terms have already cancelled.
fn ln_chance(count: i64, mean: f64) -> f64 {
    let k = count as f64;
    if count < 18 {
        return k * ln(mean) - mean - ln((1..=count).product::<i64>() as f64);
    }
    let stirling =
        polynomial([1.0 / 12.0, -1.0 / 360.0, 1.0 / 1260.0, -1.0 / 1680.0], 1.0 / (k * k)) / k;
    // k·ln(k/mean) + mean − k, where ln(k/mean) = 2·atanh(v).
    let v = (k - mean) / (k + mean);
    let deviance = if v.abs() < 0.05 {
        let terms = [3.0, 5.0, 7.0, 9.0, 11.0, 13.0].map(|divisor| 2.0 / divisor);
        (k - mean) * v + k * v * (v * v) * polynomial(terms, v * v)
    } else {
        k * ln(k / mean) + mean - k
    };
    -0.5 * ln(TAU * k) - stirling - deviance
}

impl Distribution for Poisson {
    type Sample = i64;

    fn fill(&self, stream: &mut Stream, out: &mut [i64]) -> Result<()> {
        let mean = self.mean;
        if mean < 10.0 || (mean <= 700.0 && stream.entry().is_quasi_random()) {
            let chance_of_none = exp(-mean);
            // With a small mean, an event may be rarer than the generator's last double.
            let ends = if mean < 0.01 { Ends::RARE } else { Ends::NONE };
            transform(stream, out, ends, |[u]| invert(mean, chance_of_none, u));
            return Ok(());
        }
        refuse_quasi_random(stream, "sampling a Poisson distribution with a mean over 700")?;
        let b = 0.931 + 2.53 * mean.sqrt();
        let (a, area, surely) =
            (0.02483 * b - 0.059, 1.1239 + 1.1328 / (b - 3.4), 0.9277 - 3.6224 / (b - 2.0));
        // The whole part is added last, so that a large mean rounds nothing away.
        let whole = mean as i64;
        // One draw serves while each count near the mean gets over a thousand of its values.
        let needs_two = stream.grain().is_some_and(|grain| mean.sqrt() * grain.step > 1.0 / 4096.0);
        Attempts::fill(stream, out, |attempts| {
            loop {
                let u =
                    if needs_two { attempts.fine_uniform() } else { attempts.uniform(Ends::NONE) };
                let (u, v) = (u - 0.5, attempts.uniform(Ends::NONE));
                let margin = 0.5 - u.abs();
                // Such a count is too far out to be accepted, and perhaps to be computed.
                if margin < 1e-9 {
                    continue;
                }
                let offset = (2.0 * a / margin + b) * u + (mean - whole as f64) + 0.43;
                let count = (offset as i64)
                    .saturating_add(whole - i64::from((offset as i64 as f64) > offset));
                if margin >= 0.07 && v <= surely {
                    return count;
                }
                let is_possible = count >= 0 && (margin >= 0.013 || v <= margin);
                if is_possible
                    && ln(v * area / (a / (margin * margin) + b)) <= ln_chance(count, mean)
                {
                    return count;
                }
            }
        });
        Ok(())
    }
}
