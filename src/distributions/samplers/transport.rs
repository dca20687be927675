//! Directions and fission spectra.

use super::draws::{Ends, transform};
use super::{Distribution, check_no_overflow, check_positive};
use crate::math::elementary::{ln, sin_cos_turns};
use crate::{Result, Stream};

/// Unit vectors in three dimensions. Two draws a sample: the last coordinate, then the azimuth.
#[derive(Debug, Clone, Copy, Default)]
pub struct Isotropic;

impl Distribution for Isotropic {
    type Sample = [f64; 3];

    fn fill(&self, stream: &mut Stream, out: &mut [[f64; 3]]) -> Result<()> {
        transform(
            stream,
            out,
            Ends::NONE,
            #[inline(always)]
            move |[u, v]| {
                let (radius, (sine, cosine)) = (2.0 * (u * (1.0 - u)).sqrt(), sin_cos_turns(v));
                [radius * cosine, radius * sine, 2.0 * u - 1.0]
            },
        );
        Ok(())
    }
}

/// No sample of [`unit_maxwell`] is larger.
const LARGEST: f64 = 90.0;

/// An exponential, plus half the square of a normal made by Box and Muller's method.
#[inline(always)]
fn unit_maxwell(u: f64, v: f64, turns: f64) -> f64 {
    let cosine = sin_cos_turns(0.25 * turns).1;
    -ln(u) - ln(v) * (cosine * cosine)
}

/// Energies with density ∝ √E·exp(−E/T). Three draws a sample.
#[derive(Debug, Clone, Copy)]
pub struct Maxwell {
    temperature: f64,
}

impl Maxwell {
    /// With this T, in the units of the energy.
    pub fn new(temperature: f64) -> Result<Self> {
        check_positive("the temperature", temperature)?;
        check_no_overflow(LARGEST * temperature)?;
        Ok(Self { temperature })
    }
}

impl Distribution for Maxwell {
    type Sample = f64;

    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        let temperature = self.temperature;
        transform(
            stream,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u, v, turns]| temperature * unit_maxwell(u, v, turns),
        );
        Ok(())
    }
}

/// Energies with density ∝ exp(−E/a)·sinh √(bE). Four draws a sample.
#[derive(Debug, Clone, Copy)]
pub struct Watt {
    a: f64,
    /// The square root of the fragment's energy per nucleon, a²b/4.
    drift: f64,
}

impl Watt {
    /// For thermal fission of uranium-235, a = 0.988 MeV and b = 2.249/MeV.
    pub fn new(a: f64, b: f64) -> Result<Self> {
        check_positive("a", a)?;
        check_positive("b", b)?;
        let drift = 0.5 * a * b.sqrt();
        check_no_overflow(4.0 * (LARGEST * a + drift * drift))?;
        Ok(Self { a, drift })
    }
}

impl Distribution for Watt {
    type Sample = f64;

    /// A Maxwellian speed in a random direction, seen from a frame in which its source moves.
    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        let Self { a, drift } = *self;
        transform(
            stream,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u, v, turns, direction]| {
                let speed = (a * unit_maxwell(u, v, turns)).sqrt();
                (speed - drift) * (speed - drift) + 4.0 * speed * drift * direction
            },
        );
        Ok(())
    }
}
