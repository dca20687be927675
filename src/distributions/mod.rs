//! Uniform numbers in, samples out.
//!
//! A sample is a function of the stream's doubles alone. It is the same at every vector level, from
//! a fill or a single draw, and on every machine.
//!
//! ```
//! use sprng::distributions::{Distribution, Exponential, Normal};
//!
//! let mut stream = sprng::Stream::open("philox4x32", 42, 0, 0)?;
//! let free_path = Exponential::new(0.3264)?.sample(&mut stream)?;
//! let mut speeds = [0.0; 1000];
//! Normal::new(0.0, 2.0)?.fill(&mut stream, &mut speeds)?;
//! assert!(free_path >= 0.0 && speeds.iter().any(|&speed| speed < 0.0));
//! # Ok::<(), sprng::Error>(())
//! ```

mod custom;
mod draws;
mod gamma;
mod integers;
mod normal;
mod poisson;
mod tables;
mod transport;
mod uniform;
mod ziggurat;

pub use custom::{InverseTransform, Rejection};
pub use gamma::Gamma;
pub(crate) use integers::shuffle_by;
pub use integers::{Integers, shuffle};
pub use normal::{Normal, NormalMethod};
pub use poisson::Poisson;
pub use tables::{Discrete, Tabulated};
pub use transport::{Isotropic, Maxwell, Watt};
pub use uniform::{Exponential, Uniform};

use crate::error::ensure;
use crate::{Result, Stream};

/// A distribution, whose parameters were checked when it was made.
pub trait Distribution {
    /// What it gives.
    type Sample: Copy + Default;

    /// The same as [`Self::sample`] for each element. A failure changes neither the stream nor `out`.
    fn fill(&self, stream: &mut Stream, out: &mut [Self::Sample]) -> Result<()>;

    /// One sample.
    #[inline]
    fn sample(&self, stream: &mut Stream) -> Result<Self::Sample> {
        let mut one = [Self::Sample::default()];
        self.fill(stream, &mut one).map(|()| one[0])
    }
}

impl<D: Distribution> Distribution for &D {
    type Sample = D::Sample;

    fn fill(&self, stream: &mut Stream, out: &mut [D::Sample]) -> Result<()> {
        D::fill(self, stream, out)
    }
}

#[inline(always)]
fn check_positive(name: &str, value: f64) -> Result<()> {
    ensure!(
        value > 0.0 && value.is_finite(),
        Argument,
        "{name} must be positive and finite, not {value:e}"
    );
    Ok(())
}

/// `largest` is a bound on the samples.
#[inline(always)]
fn check_no_overflow(largest: f64) -> Result<()> {
    ensure!(largest.is_finite(), Argument, "with these parameters a sample could overflow");
    Ok(())
}

fn refuse_quasi_random(stream: &Stream, method: &str) -> Result<()> {
    ensure!(
        !stream.entry().is_quasi_random(),
        Argument,
        "{method} takes a varying count of numbers, which would ruin a quasi-random point; use an inverse transform"
    );
    Ok(())
}
