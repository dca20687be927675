//! The normal distribution, by four methods, and the lognormal.

use super::*;
use crate::math::normal_quantile::{Quantiles, normal_quantile};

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

/// No standard normal sample is larger.
pub(super) const FARTHEST: f64 = 14.0;

impl Normal {
    /// With this mean and standard deviation, by the fast method.
    #[inline(always)]
    pub fn new(mean: f64, sd: f64) -> Result<Self> {
        NormalBy::<FAST>::new(mean, sd)?;
        Ok(Self { mean, sd, method: NormalMethod::Fast })
    }

    /// By another method.
    #[inline(always)]
    pub fn by(self, method: NormalMethod) -> Self {
        Self { method, ..self }
    }
}

macro_rules! by_method {
    ($normal:ident.$call:ident($($argument:ident),+)) => {{
        let Normal { mean, sd, method } = *$normal;
        match method {
            NormalMethod::Fast => NormalBy::<FAST> { mean, sd }.$call($($argument),+),
            NormalMethod::Inversion => NormalBy::<INVERSION> { mean, sd }.$call($($argument),+),
            NormalMethod::BoxMuller => NormalBy::<BOX_MULLER> { mean, sd }.$call($($argument),+),
            NormalMethod::Polar => NormalBy::<POLAR> { mean, sd }.$call($($argument),+),
        }
    }};
}

impl Distribution for Normal {
    type Sample = f64;

    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        by_method!(self.fill(stream, out))
    }

    #[inline]
    fn sample(&self, stream: &mut Stream) -> Result<f64> {
        by_method!(self.sample(stream))
    }

    #[inline]
    fn sample_particle(&self, particle: &mut crate::Particle) -> Result<f64> {
        by_method!(self.sample_particle(particle))
    }
}

pub(crate) const FAST: u8 = 0;
pub(crate) const INVERSION: u8 = 1;
pub(crate) const BOX_MULLER: u8 = 2;
pub(crate) const POLAR: u8 = 3;

/// With the method in the type, so that an export holds the code of no other.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NormalBy<const METHOD: u8> {
    mean: f64,
    sd: f64,
}

impl<const METHOD: u8> NormalBy<METHOD> {
    #[inline(always)]
    pub fn new(mean: f64, sd: f64) -> Result<Self> {
        check_finite("the mean", mean)?;
        check(sd >= 0.0, "sd, the standard deviation, must be zero or more", sd)?;
        check_no_overflow("mean and sd", mean.abs() + FARTHEST * sd)?;
        Ok(Self { mean, sd })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let Self { mean, sd } = *self;
        if METHOD == BOX_MULLER {
            transform(
                source,
                out,
                Ends::TAILS,
                #[inline(always)]
                move |[u, v]| mean + sd * ((-2.0 * ln(u)).sqrt() * sin_cos_turns(v).1),
            );
        } else if METHOD == POLAR {
            refuse_quasi_random(source, "the polar method")?;
            Polar { mean, sd }.fill(source, out);
        } else if METHOD == FAST && source.is_wide() {
            ziggurat::NORMAL.fill(source, out, mean, sd);
        } else if let Some(stream) = for_many(source, out.len()) {
            invert_many(stream, out, mean, sd);
        } else {
            out.fill_with(|| mean + sd * normal_quantile(draw(source, Ends::TAILS)));
        }
        Ok(())
    }
}

impl<const METHOD: u8> Distribution for NormalBy<METHOD> {
    from_any_source!(f64);
}

#[inline(always)]
pub(crate) fn normal_shortcut(
    mean: f64,
    sd: f64,
    mut draw: impl FnMut() -> Option<Draw>,
) -> Option<f64> {
    let u = (is_ordinary(mean) && is_ordinary_size(sd)).then(&mut draw)??;
    ziggurat::NORMAL.shortcut(u).map(|x| mean + sd * x)
}

fn invert_many(stream: &mut Stream, out: &mut [f64], mean: f64, sd: f64) {
    let simd = stream.simd();
    transform_in_chunks(
        stream,
        out,
        Ends::TAILS,
        #[inline(always)]
        move |draws: &mut [[f64; 1]], opener: Opener, out: &mut [f64]| {
            let draws = draws.as_flattened_mut();
            draws.iter_mut().for_each(|u| *u = opener.open(*u));
            Quantiles { chances: draws, out, mean, sd }.run_at(simd);
        },
    );
}

#[derive(Clone, Copy)]
struct Polar {
    mean: f64,
    sd: f64,
}

impl Trial<2> for Polar {
    type Sample = f64;
    const HAS_DOUBTS: bool = false;

    #[inline(always)]
    fn propose(self, [u, v]: [f64; 2]) -> (f64, bool) {
        let (x, y) = (2.0 * u - 1.0, 2.0 * v - 1.0);
        let square = x * x + y * y;
        let inside = at_least(1e-40, square);
        let sample = x * (2.0 * ln(inside).abs() / inside).sqrt();
        (self.mean + self.sd * sample, (square < 1.0) & (square > 0.0))
    }
}

/// The exponential of a normal number. One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct Lognormal {
    logarithm: NormalBy<FAST>,
}

impl Lognormal {
    /// With the mean and the standard deviation of the logarithm.
    #[inline(always)]
    pub fn new(mu: f64, sigma: f64) -> Result<Self> {
        check_finite("mu", mu)?;
        check(sigma >= 0.0, "sigma must be zero or more", sigma)?;
        let fits = mu + FARTHEST * sigma <= 709.0;
        check_no_overflow(
            "mu and sigma",
            if fits { FARTHEST * sigma - mu } else { f64::INFINITY },
        )?;
        Ok(Self { logarithm: NormalBy { mean: mu, sd: sigma } })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        for out in out.chunks_mut(CHUNK) {
            self.logarithm.fill_from(source, out)?;
            #[expect(clippy::redundant_closure, reason = "only the closure is sure to be inlined")]
            reshape(
                source,
                out,
                #[inline(always)]
                |x| exp(x),
            );
        }
        Ok(())
    }
}

impl Distribution for Lognormal {
    from_any_source!(f64);
}
