//! The exponential distribution, by two methods, and Weibull's, which is a power of it.

use super::*;

/// Exponential. One draw a sample: a ziggurat, or inversion for a quasi-random sequence or a generator
/// with 32 bits or fewer in a double.
#[derive(Debug, Clone, Copy)]
pub struct Exponential {
    pub(in crate::distributions) mean: f64,
}

impl Exponential {
    /// With mean 1/`rate`.
    #[inline(always)]
    pub fn new(rate: f64) -> Result<Self> {
        check_positive("the rate", rate)?;
        let mean = 1.0 / rate;
        check_no_overflow("rate", 50.0 * mean)?;
        Ok(Self { mean })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        if source.is_wide() {
            ziggurat::EXPONENTIAL.fill(source, out, 0.0, self.mean);
            return Ok(());
        }
        ExponentialInversion(*self).fill_from(source, out)
    }
}

impl Distribution for Exponential {
    from_any_source!(f64);
}

#[inline(always)]
pub(crate) fn exponential_shortcut(
    rate: f64,
    mut draw: impl FnMut() -> Option<Draw>,
) -> Option<f64> {
    let u = is_ordinary_size(rate).then(&mut draw)??;
    ziggurat::EXPONENTIAL.shortcut(u).map(|x| (1.0 / rate) * x)
}

/// Exponential, as −ln(1 − u)/rate. One draw a sample, which rises with the draw.
#[derive(Debug, Clone, Copy)]
pub struct ExponentialInversion(Exponential);

impl ExponentialInversion {
    /// With mean 1/`rate`.
    #[inline(always)]
    pub fn new(rate: f64) -> Result<Self> {
        Exponential::new(rate).map(Self)
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let mean = self.0.mean;
        transform(
            source,
            out,
            Ends::TAILS,
            #[inline(always)]
            move |[u]| 0.0 - ln(1.0 - u) * mean,
        );
        Ok(())
    }
}

impl Distribution for ExponentialInversion {
    from_any_source!(f64);
}

/// Weibull's, with the chance exp(−(x/scale)^shape) of exceeding x. One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct Weibull {
    shape: f64,
    scale: f64,
}

impl Weibull {
    /// With this shape and scale.
    #[inline(always)]
    pub fn new(shape: f64, scale: f64) -> Result<Self> {
        check_positive("the shape", shape)?;
        let scale = checked_width("the scale", scale)?;
        // Without a scale, a small shape would still overflow on the way to 0.
        let shape = if scale == 0.0 { 1.0 } else { shape };
        // An exponential sample is below e^4.
        let fits =
            (shape >= 0.01 && scale <= 1e100) || 4.0 / shape + ln(at_least(1.0, scale)) <= 709.0;
        check_no_overflow("shape and scale", if fits { 0.0 } else { f64::INFINITY })?;
        Ok(Self { shape, scale })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        let Self { shape, scale } = *self;
        // With a small shape, the product can underflow.
        quietly_unless(
            shape >= 0.1,
            #[inline(always)]
            || {
                for out in out.chunks_mut(CHUNK) {
                    Exponential { mean: 1.0 }.fill_from(source, out)?;
                    reshape(
                        source,
                        out,
                        #[inline(always)]
                        move |x| ln(at_least(1e-20, x)) / shape,
                    );
                    reshape(
                        source,
                        out,
                        #[inline(always)]
                        move |x| scale * exp(x),
                    );
                }
                Ok(())
            },
        )
    }
}

impl Distribution for Weibull {
    from_any_source!(f64);
}
