//! Fission spectra.

use super::*;

/// No sample of [`unit_maxwell`] is larger.
const LARGEST: f64 = 90.0;

/// An exponential, plus half the square of a normal made by Box and Muller's method.
#[inline(always)]
fn unit_maxwell(u: f64, v: f64, turns: f64) -> f64 {
    let cosine = unsigned_sin_cos(0.25 * turns).1;
    -ln(u) - ln(v) * (cosine * cosine)
}

/// Energies with density ∝ √E·exp(−E/T). Three draws a sample.
#[derive(Debug, Clone, Copy)]
pub struct Maxwell {
    temperature: f64,
}

impl Maxwell {
    /// With this T, in the units of the energy.
    #[inline(always)]
    pub fn new(temperature: f64) -> Result<Self> {
        let temperature = checked_width("the temperature", temperature)?;
        check_no_overflow("temperature", LARGEST * temperature)?;
        Ok(Self { temperature })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let temperature = self.temperature;
        transform(
            source,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u, v, turns]| temperature * unit_maxwell(u, v, turns),
        );
        Ok(())
    }
}

impl Distribution for Maxwell {
    from_any_source!(f64);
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
    #[inline(always)]
    pub fn new(a: f64, b: f64) -> Result<Self> {
        let a = checked_width("a", a)?;
        check_positive("b", b)?;
        let drift = 0.5 * a * b.sqrt();
        check_no_overflow("a and b", 4.0 * (LARGEST * a + drift * drift))?;
        Ok(Self { a, drift })
    }

    /// A Maxwellian speed in a random direction, seen from a frame in which its source moves.
    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let Self { a, drift } = *self;
        transform(
            source,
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

impl Distribution for Watt {
    from_any_source!(f64);
}
