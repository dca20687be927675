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

mod attempts;
mod bank;
#[doc(hidden)]
pub mod constants;
mod counting;
mod draws;
mod samplers;
mod source;
pub mod table;
mod trials;
mod ziggurat;

pub use samplers::*;
pub(crate) use source::{Draw, Source};

use self::source::Undo;

use crate::error::ensure;
use crate::{Particle, Result, Stream, memory};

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

    /// The sample that the stream `particle` would give in the particle's state. A failure does not
    /// move the particle.
    ///
    /// ```
    /// use sprng::distributions::{Distribution, Watt};
    ///
    /// let mut neutron = sprng::Particle::start(42, 7);
    /// assert!(Watt::new(0.988, 2.249)?.sample_particle(&mut neutron)? > 0.0);
    /// # Ok::<(), sprng::Error>(())
    /// ```
    fn sample_particle(&self, particle: &mut Particle) -> Result<Self::Sample> {
        let mut stream = Stream::try_from(*particle)?;
        let sample = self.sample(&mut stream)?;
        *particle = stream.particle()?;
        Ok(sample)
    }
}

/// The methods of [`Distribution`], for a type whose `fill_from` serves any source.
macro_rules! from_any_source {
    ($sample:ty) => {
        type Sample = $sample;

        #[inline(never)]
        fn fill(&self, stream: &mut $crate::Stream, out: &mut [$sample]) -> Result<()> {
            self.fill_from(stream, out)
        }

        #[inline(always)]
        fn sample(&self, stream: &mut $crate::Stream) -> Result<$sample> {
            let mut one = [Default::default()];
            self.fill_from(stream, &mut one).map(|()| one[0])
        }

        #[inline(always)]
        fn sample_particle(&self, particle: &mut $crate::Particle) -> Result<$sample> {
            particle.check_started()?;
            let mut one = [Default::default()];
            self.fill_from(particle, &mut one).map(|()| one[0])
        }
    };
}
use from_any_source;

impl<D: Distribution> Distribution for &D {
    type Sample = D::Sample;

    fn fill(&self, stream: &mut Stream, out: &mut [D::Sample]) -> Result<()> {
        D::fill(self, stream, out)
    }

    #[inline(always)]
    fn sample(&self, stream: &mut Stream) -> Result<D::Sample> {
        D::sample(self, stream)
    }

    #[inline(always)]
    fn sample_particle(&self, particle: &mut Particle) -> Result<D::Sample> {
        D::sample_particle(self, particle)
    }
}

/// Refuses a parameter unless a condition holds. The value is passed on and not borrowed, so that it
/// can stay in its register.
#[inline(always)]
fn check(holds: bool, rule: &'static str, value: f64) -> Result<()> {
    check_named(holds, "", rule, value)
}

#[inline(always)]
fn check_named(holds: bool, name: &'static str, rule: &'static str, value: f64) -> Result<()> {
    #[cold]
    #[inline(never)]
    fn refusal(name: &str, rule: &str, value: f64) -> crate::Error {
        crate::error::error!(Argument, "{name}{rule}, not {value:e}")
    }
    if holds { Ok(()) } else { Err(refusal(name, rule, value)) }
}

#[inline(always)]
fn check_positive(name: &'static str, value: f64) -> Result<()> {
    check_named(value > 0.0 && value <= f64::MAX, name, " must be positive and finite", value)
}

/// A width of 0 is allowed, and gives the limit. Returns it without the sign that a zero may have.
#[inline(always)]
fn checked_width(name: &'static str, value: f64) -> Result<f64> {
    check_named(
        (0.0..=f64::MAX).contains(&value),
        name,
        " must be finite and not negative",
        value,
    )?;
    Ok(value + 0.0)
}

#[inline(always)]
fn check_finite(name: &'static str, value: f64) -> Result<()> {
    check_named(value.abs() <= f64::MAX, name, " must be finite", value)
}

/// `largest` is a bound on the samples, which depends on the parameters `names`.
#[inline(always)]
fn check_no_overflow(names: &'static str, largest: f64) -> Result<()> {
    #[cold]
    #[inline(never)]
    fn refusal(names: &str) -> crate::Error {
        crate::error::error!(Argument, "with this {names}, a sample could overflow")
    }
    if largest <= f64::MAX { Ok(()) } else { Err(refusal(names)) }
}

#[inline(always)]
fn refuse_quasi_random(source: &mut impl Source, method: &str) -> Result<()> {
    ensure!(
        !source.is_quasi_random(),
        Argument,
        "{method} takes a varying count of numbers, which would ruin a quasi-random point; use an inverse transform"
    );
    Ok(())
}

/// For a sampler that can fail partway: nothing is written, and no draw is kept, unless all succeed.
fn all_or_nothing<S: Undo, T: Copy>(
    source: &mut S,
    out: &mut [T],
    mut sample: impl FnMut(&mut S) -> Result<T>,
) -> Result<()> {
    let Some((last, earlier)) = out.split_last_mut() else { return Ok(()) };
    let mut samples = memory::with_capacity(earlier.len())?;
    source.undoing_failure(|source| {
        for _ in 0..earlier.len() {
            samples.push(sample(source)?);
        }
        *last = sample(source)?;
        Ok(())
    })?;
    earlier.copy_from_slice(&samples);
    Ok(())
}

/// A fill of 32-bit integers. If a sample does not fit, neither the stream nor `out` changes.
pub(crate) fn fill_narrowly(
    distribution: &dyn Distribution<Sample = i64>,
    stream: &mut Stream,
    out: &mut [i32],
) -> Result<()> {
    let mut samples = memory::filled(0, out.len())?;
    stream.undoing_failure(|stream| {
        distribution.fill(stream, &mut samples)?;
        match samples.iter().find(|&&sample| i32::try_from(sample).is_err()) {
            Some(sample) => {
                Err(crate::error::error!(Argument, "the sample {sample} does not fit in 4 bytes"))
            }
            None => Ok(()),
        }
    })?;
    out.iter_mut().zip(samples).for_each(|(slot, sample)| *slot = sample as i32);
    Ok(())
}
