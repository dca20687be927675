//! Cauchy's distribution and power laws, by inversion.

use super::*;

/// Cauchy's, which is Breit and Wigner's. One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct Cauchy {
    location: f64,
    scale: f64,
}

impl Cauchy {
    /// With this median, and this half width at half the height.
    #[inline(always)]
    pub fn new(location: f64, scale: f64) -> Result<Self> {
        check_finite("the location", location)?;
        let scale = checked_width("the scale", scale)?;
        check_no_overflow("location and scale", location.abs() + 1e19 * scale)?;
        Ok(Self { location, scale })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let Self { location, scale } = *self;
        transform(
            source,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u]| {
                let (sine, cosine) = sin_cos_turns(0.5 * u);
                location - scale * (cosine / sine)
            },
        );
        Ok(())
    }
}

impl Distribution for Cauchy {
    from_any_source!(f64);
}

/// Density ∝ x^exponent on [low, high]. One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct PowerLaw {
    /// The exponent plus 1: that of the distribution function.
    power: f64,
    low: f64,
    high: f64,
}

/// Of any positive number, a subnormal one included.
#[inline(always)]
fn ln_of_any(x: f64) -> f64 {
    const LIFT: f64 = (1u64 << 60) as f64;
    if x < f64::MIN_POSITIVE { ln(at_most(1.0, x) * LIFT) - ln(LIFT) } else { ln(x) }
}

impl PowerLaw {
    /// `low` may be 0 if the exponent is above −1, and `high` may be infinite if it is below.
    #[inline(always)]
    pub fn new(exponent: f64, low: f64, high: f64) -> Result<Self> {
        check_finite("the exponent", exponent)?;
        let power = exponent + 1.0;
        let is_low_sound = low > 0.0 || (low == 0.0 && power > 0.0);
        check(is_low_sound, "low must be positive, or 0 with an exponent above -1", low)?;
        check_finite("low", low)?;
        check(high >= low, "high must not be below low", high)?;
        if high > f64::MAX {
            check(power < 0.0, "with an infinite high, the exponent must be below -1", exponent)?;
            // No draw is nearer to 1 than e^−37.
            let fits = (709.0 - ln_of_any(low)) * -power >= 37.0;
            check_no_overflow("exponent and low", if fits { 0.0 } else { f64::INFINITY })?;
        }
        Ok(Self { power, low, high })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let Self { power, low, high } = *self;
        // Otherwise a product can underflow.
        let is_mild = power.abs() < 1e9 && (low > 0.0 || power > 0.2);
        quietly_unless(
            is_mild,
            #[inline(always)]
            || {
                let depth = self.depth();
                let anchor = if power > 0.0 { high } else { low };
                for out in out.chunks_mut(CHUNK) {
                    transform(
                        source,
                        out,
                        Ends::TAILS,
                        #[inline(always)]
                        move |[u]| depth(u),
                    );
                    // In halves, since the ratio of the ends may be beyond any double.
                    reshape(
                        source,
                        out,
                        #[inline(always)]
                        move |depth| {
                            let root = exp(0.5 * depth);
                            at_least(low, at_most(high, anchor * root * root))
                        },
                    );
                }
            },
        );
        Ok(())
    }

    /// The logarithm of a sample over the end at which most samples lie.
    #[inline(always)]
    fn depth(self) -> impl Fn(f64) -> f64 + Copy {
        let Self { power, low, high } = self;
        let span = match high - low {
            _ if low == 0.0 || high > f64::MAX => 1e30,
            width if width < low => ln_1p(width / at_least(width, low)),
            _ => ln_of_any(high) - ln_of_any(low),
        };
        // An exponent of −1 is the limit of those just below, which this is too small to differ from.
        let power = if power == 0.0 { -1e-30 } else { power };
        // The share of an endless law's mass that is cut off at the other end, and that less 1.
        let log_cut = at_least(-100.0, -power.abs() * span);
        let (cut, lack) = (exp(log_cut), exp_m1(log_cut));
        #[inline(always)]
        move |u| {
            let (near, far) = if power > 0.0 { (1.0 - u, u) } else { (u, 1.0 - u) };
            // Where the sum is near 1, what its rounding lost is put back.
            let (step, is_near_one) = (near * lack, near * lack > -0.5);
            let sum = if is_near_one { 1.0 + step } else { cut - far * lack };
            let lost = if is_near_one { step - (sum - 1.0) } else { 0.0 };
            at_most(1418.0, (ln(sum) + lost / sum) / power)
        }
    }
}

impl Distribution for PowerLaw {
    from_any_source!(f64);
}
