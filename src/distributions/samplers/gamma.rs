//! The gamma distribution, by Marsaglia and Tsang's method.

use super::draws::{Attempts, Ends};
use super::{Distribution, check_no_overflow, check_positive, normal, refuse_quasi_random};
use crate::math::elementary::{exp, ln, polynomial};
use crate::simd::quietly_unless;
use crate::{Result, Stream};

/// Gamma, with mean shape × scale. It takes a varying count of draws.
#[derive(Debug, Clone, Copy)]
pub struct Gamma {
    shape: f64,
    scale: f64,
}

impl Gamma {
    /// With this shape and scale.
    pub fn new(shape: f64, scale: f64) -> Result<Self> {
        check_positive("the shape", shape)?;
        check_positive("the scale", scale)?;
        check_no_overflow((2.0 * shape + 1000.0) * scale)?;
        Ok(Self { shape, scale })
    }
}

/// 3·(ln(1 + t) − t + t²/2 − t³/3), without the cancellation that a large shape would magnify.
fn log_remainder(t: f64) -> f64 {
    if t.abs() < 0.01 {
        let terms = [4.0, -5.0, 6.0, -7.0, 8.0, -9.0, 10.0, -11.0].map(|divisor| -3.0 / divisor);
        return (t * t) * (t * t) * polynomial(terms, t);
    }
    3.0 * (ln(1.0 + t) - t) + t * t * (1.5 - t)
}

impl Distribution for Gamma {
    type Sample = f64;

    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        refuse_quasi_random(stream, "sampling the gamma distribution")?;
        let Self { shape, scale } = *self;
        // A shape below 1 is sampled as one more, and then shrunk.
        let d = if shape < 1.0 { shape + 1.0 } else { shape } - 1.0 / 3.0;
        let c = 1.0 / (3.0 * d.sqrt());
        Attempts::fill(stream, out, |attempts| {
            let t = loop {
                let (x, u) = (normal::standard(attempts), attempts.uniform(Ends::NONE));
                let t = c * x;
                if t > -1.0
                    && (u < 1.0 - 0.0331 * (x * x) * (x * x) || ln(u) < d * log_remainder(t))
                {
                    break t;
                }
            };
            let unshrunk = d * ((1.0 + t) * (1.0 + t) * (1.0 + t));
            if shape >= 1.0 {
                return unshrunk * scale;
            }
            let log_shrink = ln(attempts.uniform(Ends::TAILS)) / shape;
            // Between these, the product can underflow. Below them, `exp` gives 0.
            let is_ordinary = !(-709.0..-400.0).contains(&log_shrink);
            quietly_unless(is_ordinary, move || unshrunk * exp(log_shrink) * scale)
        });
        Ok(())
    }
}
