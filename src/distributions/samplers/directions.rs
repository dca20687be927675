//! Directions, and the cosine of scattering.

use super::*;

/// A unit vector at the height z, with this radius about the axis and an azimuth in turns.
#[inline(always)]
fn about_z(z: f64, radius: f64, turns: f64) -> [f64; 3] {
    let (sine, cosine) = sin_cos_turns(turns);
    [radius * cosine, radius * sine, z]
}

/// Unit vectors in three dimensions. Two draws a sample: the last coordinate, then the azimuth.
#[derive(Debug, Clone, Copy, Default)]
pub struct Isotropic;

impl Isotropic {
    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [[f64; 3]]) -> Result<()> {
        transform(
            source,
            out,
            Ends::NONE,
            #[inline(always)]
            |[u, v]| about_z(2.0 * u - 1.0, 2.0 * (u * (1.0 - u)).sqrt(), v),
        );
        Ok(())
    }
}

impl Distribution for Isotropic {
    from_any_source!([f64; 3]);
}

/// Unit vectors with density ∝ z on the half sphere z > 0, as Lambert's law has them. Two draws a
/// sample: z², then the azimuth.
#[derive(Debug, Clone, Copy, Default)]
pub struct CosineLaw;

impl CosineLaw {
    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [[f64; 3]]) -> Result<()> {
        transform(
            source,
            out,
            Ends::TAILS,
            #[inline(always)]
            |[u, v]| about_z(u.sqrt(), (1.0 - u).sqrt(), v),
        );
        Ok(())
    }
}

impl Distribution for CosineLaw {
    from_any_source!([f64; 3]);
}

/// The cosine μ of scattering, with density ∝ (1 + g² − 2gμ)^(−3/2). One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct HenyeyGreenstein {
    g: f64,
}

impl HenyeyGreenstein {
    /// With the mean cosine `g`, between −1 and 1.
    #[inline(always)]
    pub fn new(g: f64) -> Result<Self> {
        check(g.abs() < 1.0, "g must be above -1 and below 1", g)?;
        Ok(Self { g })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let (is_backward, g) = (self.g < 0.0, self.g.abs());
        transform(
            source,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u]| {
                // The usual quantile divides by g. In this form of it, no term cancels another.
                let (below, above) = if is_backward { (1.0 - u, u) } else { (u, 1.0 - u) };
                let share = (1.0 - g) / ((1.0 - g) + 2.0 * g * below);
                let cosine = at_least(-1.0, 1.0 - 2.0 * share * share * above * (1.0 + g * below));
                if is_backward { -cosine } else { cosine }
            },
        );
        Ok(())
    }
}

impl Distribution for HenyeyGreenstein {
    from_any_source!(f64);
}
