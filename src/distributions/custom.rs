//! Sampling with the caller's own function.

use super::draws::{Opener, transform};
use super::{Distribution, Uniform, check_positive, refuse_quasi_random};
use crate::error::{ensure, error};
use crate::{Result, Stream, memory};

/// The values of a quantile function at numbers in (0, 1). One draw a sample.
#[derive(Debug, Clone, Copy)]
pub struct InverseTransform<F>(pub F);

impl<F: Fn(f64) -> f64> Distribution for InverseTransform<F> {
    type Sample = f64;

    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        transform(stream, out, |[u]| self.0(u));
        Ok(())
    }
}

/// Any bounded density on an interval, which need not integrate to 1. Two draws a trial.
#[derive(Debug, Clone, Copy)]
pub struct Rejection<F> {
    density: F,
    interval: Uniform,
    bound: f64,
}

/// Rejections in a row after which a sampler gives up.
const MAX_REJECTIONS: u64 = 10_000_000;

impl<F: Fn(f64) -> f64> Rejection<F> {
    /// For a density that is at most `bound` on (`low`, `high`).
    pub fn new(density: F, low: f64, high: f64, bound: f64) -> Result<Self> {
        check_positive("the bound", bound)?;
        Ok(Self { density, interval: Uniform::new(low, high)?, bound })
    }

    /// Like [`Distribution::fill`], and returns the share of the trials that were accepted. Fails if
    /// the density is outside [0, bound], or if 10^7 trials in a row are rejected.
    pub fn fill_with_rate(&self, stream: &mut Stream, out: &mut [f64]) -> Result<f64> {
        refuse_quasi_random(stream, "rejection sampling")?;
        let (start, mut samples, mut trials) =
            (stream.position(), memory::with_capacity(out.len())?, 0);
        for _ in 0..out.len() {
            // Entropy cannot go back, and has no need to.
            let (sample, tried) =
                self.try_until_accepted(stream).inspect_err(|_| drop(stream.move_to(start)))?;
            samples.push(sample);
            trials += tried;
        }
        out.copy_from_slice(&samples);
        Ok(if trials == 0 { 1.0 } else { out.len() as f64 / trials as f64 })
    }

    fn try_until_accepted(&self, stream: &mut Stream) -> Result<(f64, u64)> {
        let (opener, quantile, bound) = (Opener::of(stream), self.interval.quantile(), self.bound);
        for trial in 1..=MAX_REJECTIONS {
            let [u, height] = [(); 2].map(|()| opener.open(stream.next_f64()));
            let x = quantile(u);
            let density = (self.density)(x);
            ensure!(density >= 0.0, Argument, "the density at {x:e} is {density:e}");
            ensure!(
                density <= bound,
                Argument,
                "the density at {x:e} is {density:e}, which exceeds its bound {bound:e}"
            );
            if height * bound < density {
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
    type Sample = f64;

    fn fill(&self, stream: &mut Stream, out: &mut [f64]) -> Result<()> {
        self.fill_with_rate(stream, out).map(drop)
    }
}
