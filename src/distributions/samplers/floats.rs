//! The samplers that compute in floats. Each takes the top 32 bits of a draw, or fewer.

use super::directions::henyey_greenstein_quantile;
use super::*;
use crate::math::azimuth::TANGENT_F32;
use crate::math::floats::{cell, chances, exponential_quantile, normal_quantile, odd_float};

/// `largest` is a bound on the samples, which depends on the parameters `names`.
#[inline(always)]
fn check_fits_a_float(names: &'static str, largest: f64) -> Result<()> {
    check_no_overflow(names, if largest <= f32::MAX.into() { 0.0 } else { f64::INFINITY })
}

/// Makes each sample from the cells of `K` draws.
///
/// A fill finds the cells in a pass of its own, so that the floats can fill whole registers. It runs
/// quietly, since the compiler may still divide the empty half of one.
#[inline(always)]
fn from_cells<T, const K: usize>(
    source: &mut impl Source,
    out: &mut [T],
    ends: Ends,
    formula: impl Fn([u32; K]) -> T + Copy,
) {
    const RUN: usize = 128;
    let Some(stream) = for_many(source, out.len()) else {
        return out.fill_with(|| formula([(); K].map(|()| cell(draw(source, ends)))));
    };
    quietly(|| {
        transform_in_chunks(
            stream,
            out,
            ends,
            #[inline(always)]
            move |draws: &mut [[f64; K]], opener: Opener, out: &mut [T]| {
                let mut cells = [[0; K]; RUN];
                for (draws, out) in draws.chunks(RUN).zip(out.chunks_mut(RUN)) {
                    for (slot, &u) in cells.as_flattened_mut().iter_mut().zip(draws.as_flattened())
                    {
                        *slot = cell(opener.open(u));
                    }
                    for (slot, &cells) in out.iter_mut().zip(&cells) {
                        *slot = formula(cells);
                    }
                }
            },
        )
    });
}

/// Implements [`Distribution`] by a formula in the fields and the cells.
macro_rules! by_formula {
    ($name:ident { $($field:ident),* } -> $sample:ty, $ends:expr, |$draws:pat_param| $formula:expr) => {
        impl $name {
            #[inline(always)]
            fn fill_from(&self, source: &mut impl Source, out: &mut [$sample]) -> Result<()> {
                let Self { $($field),* } = *self;
                from_cells(source, out, $ends, #[inline(always)] move |$draws| $formula);
                Ok(())
            }
        }

        impl Distribution for $name {
            from_any_source!($sample);
        }
    };
}

/// Exponential floats, by inversion. One draw a sample, which is at most 22.2 times the mean.
#[derive(Debug, Clone, Copy)]
pub struct ExponentialF32 {
    mean: f32,
}

impl ExponentialF32 {
    /// With mean 1/`rate`.
    #[inline(always)]
    pub fn new(rate: f32) -> Result<Self> {
        check_positive("the rate", rate.into())?;
        let mean = 1.0 / rate;
        check_fits_a_float("rate", 23.0 * f64::from(mean))?;
        Ok(Self { mean })
    }
}

by_formula!(ExponentialF32 { mean } -> f32, Ends::TAILS, |[cell]| {
    exponential_quantile((cell >> 1) as i32) * mean
});

/// Normal floats, by inversion. One draw a sample, which is within 6.34 deviations of the mean.
#[derive(Debug, Clone, Copy)]
pub struct NormalF32 {
    mean: f32,
    sd: f32,
}

impl NormalF32 {
    /// With this mean and standard deviation.
    #[inline(always)]
    pub fn new(mean: f32, sd: f32) -> Result<Self> {
        Normal::new(mean.into(), sd.into())?;
        check_fits_a_float("mean and sd", f64::from(mean.abs()) + 7.0 * f64::from(sd))?;
        // A mean of −0 becomes 0, so that the sign of a product's zero cannot show.
        Ok(Self { mean: mean + 0.0, sd })
    }
}

by_formula!(NormalF32 { mean, sd } -> f32, Ends::TAILS, |[cell]| mean + sd * normal_quantile(cell));

/// Unit vectors of floats. Two draws a sample: the last coordinate, then the azimuth.
#[derive(Debug, Clone, Copy, Default)]
pub struct IsotropicF32;

by_formula!(IsotropicF32 {} -> [f32; 3], Ends::NONE, |[height, turns]| {
    let (u, azimuth) = (odd_float(height), TANGENT_F32.azimuth(odd_float(turns)));
    let scale = 2.0 * (u * (1.0 - u)).sqrt() * azimuth.share;
    [scale * azimuth.x, scale * azimuth.y, 2.0 * u - 1.0]
});

/// [`HenyeyGreenstein`] in floats.
#[derive(Debug, Clone, Copy)]
pub struct HenyeyGreensteinF32 {
    g: f32,
}

impl HenyeyGreensteinF32 {
    /// With the mean cosine `g`, from −1 to 1.
    #[inline(always)]
    pub fn new(g: f32) -> Result<Self> {
        HenyeyGreenstein::new(g.into())?;
        Ok(Self { g })
    }
}

by_formula!(HenyeyGreensteinF32 { g } -> f32, Ends::TAILS, |[cell]| {
    henyey_greenstein_quantile(g, chances((cell >> 1) as i32))
});
