//! The normal distribution, by four methods.

use super::draws::{Attempts, Ends, transform};
use super::ziggurat;
use super::{Distribution, check_no_overflow, refuse_quasi_random};
use crate::error::ensure;
use crate::math::elementary::{ln, normal_quantile, sin_cos_turns};
use crate::{Result, Stream};

/// How normal numbers are made. No method keeps a spare number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum NormalMethod {
    /// One draw a sample: a ziggurat, or inversion for a quasi-random sequence or a generator with
    /// 32 bits or fewer in a double.
    #[default]
    Fast,
    /// One draw a sample, which rises with the draw.
    Inversion,
    /// Two draws a sample: √(−2 ln u₁)·cos 2πu₂.
    BoxMuller,
    /// Marsaglia's, with 2.5 draws a sample on average.
    Polar,
}

/// Normal.
#[derive(Debug, Clone, Copy)]
pub struct Normal {
    mean: f64,
    sd: f64,
    method: NormalMethod,
}

impl Normal {
    /// With this mean and standard deviation, by the fast method.
    #[inline(always)]
    pub fn new(mean: f64, sd: f64) -> Result<Self> {
        ensure!(mean.is_finite(), Argument, "the mean must be finite, not {mean}");
        ensure!(sd >= 0.0, Argument, "the standard deviation must be zero or more, not {sd:e}");
        check_no_overflow(mean.abs() + 14.0 * sd)?;
        Ok(Self { mean, sd, method: NormalMethod::Fast })
    }

    /// By another method.
    pub fn by(self, method: NormalMethod) -> Self {
        Self { method, ..self }
    }
}

/// A standard normal number, by the fast method.
#[inline]
pub(super) fn standard(attempts: &mut Attempts) -> f64 {
    let u = attempts.uniform(Ends::TAILS);
    if ziggurat::suits(attempts.stream()) { ziggurat::NORMAL.sample(u) } else { normal_quantile(u) }
}

fn polar(attempts: &mut Attempts) -> f64 {
    loop {
        let [x, y] = [(); 2].map(|()| 2.0 * attempts.uniform(Ends::NONE) - 1.0);
        let square = x * x + y * y;
        if square < 1.0 && square > 0.0 {
            return x * (-2.0 * ln(square) / square).sqrt();
        }
    }
}

impl Distribution for Normal {
    type Sample = f64;

    #[inline(always)]
    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        let Self { mean, sd, method } = *self;
        match method {
            NormalMethod::Fast if ziggurat::suits(stream) => {
                ziggurat::NORMAL.fill(stream, out, mean, sd)
            }
            NormalMethod::Fast | NormalMethod::Inversion => {
                transform(stream, out, Ends::TAILS, |[u]| mean + sd * normal_quantile(u))
            }
            NormalMethod::BoxMuller => {
                transform(
                    stream,
                    out,
                    Ends::TAILS,
                    #[inline(always)]
                    move |[u, v]| mean + sd * ((-2.0 * ln(u)).sqrt() * sin_cos_turns(v).1),
                );
            }
            NormalMethod::Polar => {
                refuse_quasi_random(stream, "the polar method")?;
                Attempts::fill(stream, out, |attempts| mean + sd * polar(attempts));
            }
        }
        Ok(())
    }
}
