//! A normal distribution between two bounds, by rejection under one of Robert's three hats.

use super::normal::FARTHEST;
use super::*;

/// Normal, on [low, high]. It takes a varying count of draws, and at least 49% of its trials succeed.
#[derive(Debug, Clone, Copy)]
pub struct TruncatedNormal {
    mean: f64,
    sd: f64,
    low: f64,
    high: f64,
}

impl TruncatedNormal {
    /// The mean and the standard deviation are those before truncation. A bound may be infinite.
    #[inline(always)]
    pub fn new(mean: f64, sd: f64, low: f64, high: f64) -> Result<Self> {
        check_finite("the mean", mean)?;
        let sd = checked_width("sd", sd)?;
        check(low <= f64::MAX, "low must be finite or minus infinity", low)?;
        check(high >= low, "high must not be below low", high)?;
        let nearest = at_least(low, at_most(high, mean));
        check_no_overflow("mean, sd, low and high", nearest.abs() + 4.0 * FARTHEST * sd)?;
        if sd == 0.0 || low == high {
            return Ok(Self { mean, sd: 0.0, low, high });
        }
        let distance = (nearest - mean).abs() / sd;
        check(distance <= 1e150, "low and high must come within 1e150 sd of the mean", distance)?;
        Ok(Self { mean, sd, low, high })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        refuse_quasi_random(source, "sampling a truncated normal distribution")?;
        let Self { mean, sd, low, high } = *self;
        if sd == 0.0 {
            // In the limit, the first trial of either kind is accepted.
            let draws = if low < mean && mean < high { 1 } else { 2 };
            (0..draws * out.len()).for_each(|_| _ = source.next_f64());
            out.fill(at_least(low, at_most(high, mean)));
            return Ok(());
        }
        let width = (high - low) / sd;
        if low < mean && mean < high && width >= 2.5 {
            Whole(*self).fill(source, out);
            return Ok(());
        }
        let (start, step) = if high <= mean { (high, -sd) } else { (low, sd) };
        let distance = (start - mean) / step;
        // Otherwise a product can underflow.
        quietly_unless(
            width > 1e-20 && distance < 1e20,
            #[inline(always)]
            || {
                Slope::new(*self, start, step, distance, width).fill(source, out);
            },
        );
        Ok(())
    }
}

impl Distribution for TruncatedNormal {
    from_any_source!(f64);
}

/// Normal numbers, until one is within the bounds.
#[derive(Clone, Copy)]
struct Whole(TruncatedNormal);

impl Trial<1> for Whole {
    type Sample = f64;
    const HAS_DOUBTS: bool = false;
    const NORMALS: usize = 1;

    #[inline(always)]
    fn propose(self, [z]: [f64; 1]) -> (f64, bool) {
        let x = self.0.mean + self.0.sd * z;
        (x, (self.0.low <= x) & (x <= self.0.high))
    }
}

/// An exponential or flat hat over the interval. A point is measured in deviations from one bound, so
/// that no digit is lost far out. The hat touches the density at `peak`.
#[derive(Clone, Copy)]
struct Slope {
    bounds: TruncatedNormal,
    start: f64,
    step: f64,
    peak: f64,
    /// The width of a flat hat, or 0.
    flat: f64,
    /// An exponential hat's mean, and its mass within the interval; or 0.
    length: f64,
    mass: f64,
}

impl Slope {
    #[inline(always)]
    fn new(bounds: TruncatedNormal, start: f64, step: f64, distance: f64, width: f64) -> Self {
        // The best for an endless tail.
        let out = at_least(0.0, distance);
        let best = 2.0 / (out + (out * out + 4.0).sqrt());
        let peak = if distance < 0.0 { -distance } else { at_most(0.5 * width, best) };
        let rate = at_least(1e-100, distance + peak);
        let (flat, length, mass) = match rate * width {
            ..1e-20 => (width, 0.0, 0.0),
            decay => (0.0, 1.0 / rate, -exp_m1(-at_least(1e-20, decay))),
        };
        Self { bounds, start, step, peak, flat, length, mass }
    }

    /// The point, and minus the logarithm of its chance of acceptance.
    #[inline(always)]
    fn point(self, u: f64) -> (f64, f64) {
        let y = self.flat * u - self.length * ln_1p(-u * self.mass);
        (y, 0.5 * (y - self.peak) * (y - self.peak))
    }
}

impl Trial<2> for Slope {
    type Sample = f64;
    const ENDS: [Ends; 2] = [Ends::TAILS; 2];

    #[inline(always)]
    fn propose(self, [u, v]: [f64; 2]) -> (f64, bool) {
        let (y, cost) = self.point(u);
        let x = at_least(self.bounds.low, at_most(self.bounds.high, self.start + self.step * y));
        (x, v <= 1.0 - cost)
    }

    #[inline(always)]
    fn accepts(self, [u, v]: [f64; 2]) -> bool {
        ln(v) <= -self.point(u).1
    }
}
