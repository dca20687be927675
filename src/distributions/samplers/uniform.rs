//! The uniform distribution.

use super::*;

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

    /// On (`low`, `high`). If they are equal, that is every sample.
    #[inline(always)]
    pub fn new(low: f64, high: f64) -> Result<Self> {
        let is_interval =
            low.is_finite() && high.is_finite() && (least_above(low, high) < high || low == high);
        ensure!(
            is_interval,
            Argument,
            "(low, high) is ({low:e}, {high:e}), which is not a finite interval with a number in it"
        );
        Ok(Self { low, high })
    }

    /// Halving the width keeps it from overflowing.
    #[inline(always)]
    pub(super) fn quantile(self) -> impl Fn(f64) -> f64 + Copy {
        let Self { low, high } = self;
        let (least, most) = (least_above(low, high), -least_above(-high, low));
        let most = if most > low { most } else { low };
        let (scale, share) = if (high - low).is_finite() { (1.0, 1.0) } else { (2.0, 0.5) };
        let (start, width) = (low * share, high * share - low * share);
        #[inline(always)]
        move |u| {
            let x = scale * (start + width * u);
            let x = if x > least { x } else { least };
            if x < most { x } else { most }
        }
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let quantile = self.quantile();
        transform(
            source,
            out,
            Ends::NONE,
            #[inline(always)]
            move |[u]| quantile(u),
        );
        Ok(())
    }
}

impl Distribution for Uniform {
    from_any_source!(f64);
}
