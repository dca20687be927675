//! Sampling with the caller's own function.

use super::*;

/// The values of a quantile function at numbers in (0, 1). One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct InverseTransform<F>(pub F);

impl<F: Fn(f64) -> f64> InverseTransform<F> {
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        transform(source, out, Ends::TAILS, |[u]| self.0(u));
        Ok(())
    }
}

impl<F: Fn(f64) -> f64> Distribution for InverseTransform<F> {
    from_any_source!(f64);
}

/// Any bounded density on an interval, which need not integrate to 1. Two draws a trial.
#[derive(Debug, Clone, Copy)]
pub struct Rejection<F> {
    density: F,
    interval: Uniform,
    bound: f64,
    is_ordinary: bool,
}

/// Rejections in a row after which a sampler gives up.
const MAX_REJECTIONS: u64 = 10_000_000;

impl<F: Fn(f64) -> f64> Rejection<F> {
    /// For a density that is at most `bound` on (`low`, `high`).
    pub fn new(density: F, low: f64, high: f64, bound: f64) -> Result<Self> {
        let is_ordinary = [low, high, bound].into_iter().all(is_ordinary);
        let interval = quietly_unless(is_ordinary, || {
            check_positive("the bound", bound).and_then(|()| Uniform::new(low, high))
        })?;
        Ok(Self { density, interval, bound, is_ordinary })
    }

    /// Like [`Distribution::fill`], and returns the share of the trials that were accepted. Fails if
    /// the density is outside [0, bound], or if 10^7 trials in a row are rejected.
    pub fn fill_with_rate(&self, stream: &mut Stream, out: &mut [f64]) -> Result<f64> {
        self.fill_counting(stream, out)
    }

    fn fill_from(&self, source: &mut impl Undo, out: &mut [f64]) -> Result<()> {
        self.fill_counting(source, out).map(drop)
    }

    fn fill_counting(&self, source: &mut impl Undo, out: &mut [f64]) -> Result<f64> {
        refuse_quasi_random(source, "rejection sampling")?;
        let (quantile, mut trials) =
            (quietly_unless(self.is_ordinary, || self.interval.quantile()), 0);
        all_or_nothing(source, out, |source| {
            let (sample, tried) = self.try_until_accepted(source, quantile)?;
            trials += tried;
            Ok(sample)
        })?;
        Ok(out.len().max(1) as f64 / trials.max(1) as f64)
    }

    /// The caller's function runs between the quiet parts, under the caller's own traps.
    fn try_until_accepted(
        &self,
        source: &mut impl Source,
        quantile: impl Fn(f64) -> f64 + Copy,
    ) -> Result<(f64, u64)> {
        let bound = self.bound;
        for trial in 1..=MAX_REJECTIONS {
            let (u, height) = (draw(source, Ends::NONE), draw(source, Ends::RARE));
            let x = quietly_unless(self.is_ordinary, move || quantile(u));
            let density = (self.density)(x);
            let is_accepted = quietly_unless(self.is_ordinary && is_ordinary(density), move || {
                ensure!(density >= 0.0, Argument, "the density at {x:e} is {density:e}");
                ensure!(
                    density <= bound,
                    Argument,
                    "the density at {x:e} is {density:e}, which exceeds its bound {bound:e}"
                );
                Ok(height * bound < density)
            });
            if is_accepted? {
                return Ok((x, trial));
            }
        }
        Err(error!(
            Argument,
            "nothing was accepted in {MAX_REJECTIONS} trials: the density is zero, or far below its bound"
        ))
    }
}

impl<F: Fn(f64) -> f64> Distribution for Rejection<F> {
    from_any_source!(f64);
}
