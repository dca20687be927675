//! Where a single sample comes from.

use crate::distributions::{Distribution, Draw};
use crate::ffi::shared::failure::required;
use crate::ffi::shared::handle;
use crate::ffi::stream::sprng_stream;
use crate::{Particle, Result};

/// A handle or a particle, as C passes it.
pub trait Origin: Copy {
    /// # Safety
    /// It is null, or no other thread is using what it points to.
    unsafe fn sample<D: Distribution>(self, distribution: D) -> Result<D::Sample>;

    /// Gives a shortcut the draws that are at hand, and takes them only if it makes a sample.
    ///
    /// # Safety
    /// As for [`Self::sample`].
    unsafe fn try_draws<T>(self, shortcut: impl FnOnce(Draws) -> Option<T>) -> Option<T>;
}

type Draws<'a> = &'a mut dyn FnMut() -> Option<Draw>;

impl Origin for *mut sprng_stream {
    #[inline(always)]
    unsafe fn sample<D: Distribution>(self, distribution: D) -> Result<D::Sample> {
        // SAFETY: the caller passes a live handle, which no other thread is using.
        distribution.sample(unsafe { handle::stream(self.cast()) }?)
    }

    #[inline(always)]
    unsafe fn try_draws<T>(self, shortcut: impl FnOnce(Draws) -> Option<T>) -> Option<T> {
        // SAFETY: the caller passes a live handle, which no other thread is using.
        let stream = unsafe { handle::live(self.cast()) }?;
        let mut only = stream.peek_ready().filter(|_| stream.entry().bits() > 32);
        let sample = shortcut(&mut || only.take().map(Draw::new))?;
        stream.take_ready::<f64>().and(Some(sample))
    }
}

impl Origin for *mut Particle {
    #[inline(always)]
    unsafe fn sample<D: Distribution>(self, distribution: D) -> Result<D::Sample> {
        // SAFETY: the caller passes a particle that no other thread is using.
        unsafe {
            with_particle(
                self,
                #[inline(always)]
                |particle| distribution.sample_particle(particle),
            )
        }
    }

    #[inline(always)]
    unsafe fn try_draws<T>(self, shortcut: impl FnOnce(Draws) -> Option<T>) -> Option<T> {
        // SAFETY: it is not null, so it points to the caller's 32 bytes.
        let mut particle = (!self.is_null()).then(|| unsafe { self.read_unaligned() })?;
        // One word is enough to tell that nearly any particle has been started.
        let sample =
            (particle.state[0] != 0).then(|| shortcut(&mut || Some(Draw::of(&mut particle))))??;
        // SAFETY: these are the 32 bytes that have just been read.
        unsafe { self.write_unaligned(particle) };
        Some(sample)
    }
}

/// Works on a copy, since a particle need not be aligned, and keeps it unless that fails.
///
/// # Safety
/// The pointer is null, or is to 32 bytes that no other thread is using.
#[inline(always)]
pub unsafe fn with_particle<T>(
    pointer: *mut Particle,
    body: impl FnOnce(&mut Particle) -> Result<T>,
) -> Result<T> {
    required(pointer.cast::<u8>(), "the particle")?;
    // SAFETY: it is not null, so it points to the caller's 32 bytes.
    let mut particle = unsafe { pointer.read_unaligned() };
    let result = body(&mut particle)?;
    // SAFETY: these are the 32 bytes that have just been read.
    unsafe { pointer.write_unaligned(particle) };
    Ok(result)
}
