//! A sample from each particle of a bank, as vector code.

use super::draws::{Aligned, Loops};
use super::{Exponential, Isotropic, Normal, ziggurat};
use crate::particle::Slots;
use crate::{Bank, Result};

/// Particles whose draws stay in cache between being made and being used.
const RUN: usize = 512;

impl<S: Slots> Bank<S> {
    /// Writes a sample of [`Exponential`] from particle i to `out[i]`.
    pub fn exponential(self, out: &mut [f64], rate: f64) -> Result<()> {
        let (mean, simd) = (Exponential::new(rate)?.mean, self.simd);
        self.in_place(out, |draws| ziggurat::EXPONENTIAL.convert(simd, draws, 0.0, mean))
    }

    /// Writes a sample of [`Normal`], by its default method, from particle i to `out[i]`.
    pub fn normal(self, out: &mut [f64], mean: f64, sd: f64) -> Result<()> {
        let (_, simd) = (Normal::new(mean, sd)?, self.simd);
        self.in_place(out, |draws| ziggurat::NORMAL.convert(simd, draws, mean, sd))
    }

    /// Writes a sample of [`Isotropic`] from particle i to `out[i]`.
    pub fn isotropic(mut self, out: &mut [[f64; 3]]) -> Result<()> {
        self.check_draws(1, out.len())?;
        let mut scratch = Aligned([0.0; 2 * RUN]);
        for (first, out) in (0..).step_by(RUN).zip(out.chunks_mut(RUN)) {
            let draws = &mut scratch.0[..2 * out.len()];
            self.draw(first..first + out.len(), draws);
            let (heights, turns) = draws.split_at(out.len());
            self.simd.run(Loops(
                #[inline(always)]
                move || {
                    for (slot, (&u, &turns)) in out.iter_mut().zip(heights.iter().zip(turns)) {
                        *slot = Isotropic::direction(u, turns);
                    }
                },
            ));
        }
        Ok(())
    }

    fn in_place(mut self, out: &mut [f64], convert: impl Fn(&mut [f64])) -> Result<()> {
        self.check_draws(1, out.len())?;
        for (first, out) in (0..).step_by(RUN).zip(out.chunks_mut(RUN)) {
            self.draw(first..first + out.len(), out);
            convert(out);
        }
        Ok(())
    }
}
