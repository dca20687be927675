//! The uniform and exponential distributions.

use super::draws::{Ends, transform};
use super::ziggurat;
use super::{Distribution, check_no_overflow, check_positive};
use crate::error::ensure;
use crate::math::elementary::ln;
use crate::{Result, Stream};

/// Uniform on an open interval. One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct Uniform {
    low: f64,
    high: f64,
}

/// The least sample above one end. Beside 0 that would be subnormal, and raise the host's denormal
/// flag in a comparison, though only a tiny interval has a sample so small.
#[inline(always)]
fn least_above(end: f64, other_end: f64) -> f64 {
    let is_tiny = other_end != 0.0 && other_end.abs() < 1e-200;
    if end == 0.0 && !is_tiny { f64::MIN_POSITIVE } else { end.next_up() }
}

impl Uniform {
    /// On (0, 1).
    pub const OPEN: Self = Self { low: 0.0, high: 1.0 };

    /// On (`low`, `high`).
    pub fn new(low: f64, high: f64) -> Result<Self> {
        let is_interval = low.is_finite() && high.is_finite() && least_above(low, high) < high;
        ensure!(
            is_interval,
            Argument,
            "({low:e}, {high:e}) is not a finite interval with a number in it"
        );
        Ok(Self { low, high })
    }

    /// Halving the width keeps it from overflowing.
    #[inline(always)]
    pub(super) fn quantile(self) -> impl Fn(f64) -> f64 + Copy {
        let Self { low, high } = self;
        let (least, most) = (least_above(low, high), -least_above(-high, low));
        let (scale, share) = if (high - low).is_finite() { (1.0, 1.0) } else { (2.0, 0.5) };
        let (start, width) = (low * share, high * share - low * share);
        #[inline(always)]
        move |u| {
            let x = scale * (start + width * u);
            let x = if x > least { x } else { least };
            if x < most { x } else { most }
        }
    }
}

impl Distribution for Uniform {
    type Sample = f64;

    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        let quantile = self.quantile();
        transform(
            stream,
            out,
            Ends::NONE,
            #[inline(always)]
            move |[u]| quantile(u),
        );
        Ok(())
    }
}

/// Exponential. One draw a sample: a ziggurat, or inversion for a quasi-random sequence or a generator
/// with 32 bits or fewer in a double.
#[derive(Debug, Clone, Copy)]
pub struct Exponential {
    mean: f64,
}

impl Exponential {
    /// With mean 1/`rate`.
    #[inline(always)]
    pub fn new(rate: f64) -> Result<Self> {
        check_positive("the rate", rate)?;
        let mean = 1.0 / rate;
        check_no_overflow(50.0 * mean)?;
        Ok(Self { mean })
    }
}

impl Distribution for Exponential {
    type Sample = f64;

    #[inline(always)]
    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        let mean = self.mean;
        if ziggurat::suits(stream) {
            ziggurat::EXPONENTIAL.fill(stream, out, 0.0, mean);
            return Ok(());
        }
        transform(
            stream,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u]| 0.0 - ln(1.0 - u) * mean,
        );
        Ok(())
    }
}
