//! Directions, and the cosine of scattering.

mod scatter;

pub use self::scatter::{Scatter, ScatterF32};
use super::*;
use crate::math::real::Real;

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
    pub(in crate::distributions) fn direction(u: f64, turns: f64) -> [f64; 3] {
        about_z(2.0 * u - 1.0, 2.0 * (u * (1.0 - u)).sqrt(), turns)
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [[f64; 3]]) -> Result<()> {
        transform(
            source,
            out,
            Ends::NONE,
            #[inline(always)]
            |[u, v]| Self::direction(u, v),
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

/// At a chance that comes with its complement. The usual form divides by g. In this one, no term
/// cancels another.
#[inline(always)]
pub(super) fn henyey_greenstein_quantile<T: Real>(g: T, [below, above]: [T; 2]) -> T {
    let [one, two] = [T::from(1.0), T::from(2.0)];
    let (is_backward, g) = (one.flipped_by(g) < one, g.abs());
    let (below, above) = if is_backward { (above, below) } else { (below, above) };
    let share = (one - g) / ((one - g) + two * g * below);
    let cosine = one - two * share * share * above * (one + g * below);
    let cosine = if cosine > -one { cosine } else { -one };
    if is_backward { -cosine } else { cosine }
}

/// The cosine μ of scattering, with density ∝ (1 + g² − 2gμ)^(−3/2). One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct HenyeyGreenstein {
    g: f64,
}

impl HenyeyGreenstein {
    /// With the mean cosine `g`, from −1 to 1.
    #[inline(always)]
    pub fn new(g: f64) -> Result<Self> {
        check(g.abs() <= 1.0, "g must be from -1 to 1", g)?;
        // A g of −0 is not backward.
        Ok(Self { g: g + 0.0 })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let g = self.g;
        transform(
            source,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u]| henyey_greenstein_quantile(g, [u, 1.0 - u]),
        );
        Ok(())
    }
}

impl Distribution for HenyeyGreenstein {
    from_any_source!(f64);
}
