//! Sampling with the caller's own function or items. The doc comments become `sprng_distributions.h`.

use std::ffi::c_void;

use super::origin::{Origin, with_particle};
use crate::distributions::{Distribution, InverseTransform, Rejection, Source, shuffle_by};
use crate::error::{ensure, error};
use crate::ffi::shared::failure::recorded;
use crate::ffi::shared::handle;
use crate::ffi::shared::status::{array, sprng_status, status};
use crate::ffi::stream::sprng_stream;
use crate::{Particle, Result};

/// A function of the caller's, which gets the context that came with it. It must not use the stream.
/// It must return: an exception or a longjmp must not leave it, and would end the program. The calls of
/// sprng_distributions.hpp take a function that throws, and pass its exception on.
#[allow(non_camel_case_types)]
pub type sprng_function = Option<unsafe extern "C" fn(x: f64, context: *mut c_void) -> f64>;

/// # Safety
/// The function may be called with this context while the result lives.
unsafe fn callable(function: sprng_function, context: *mut c_void) -> Result<impl Fn(f64) -> f64> {
    let function = function.ok_or_else(|| error!(Argument, "the function is NULL"))?;
    // SAFETY: the context is the one that came with the function.
    Ok(move |x| unsafe { function(x, context) })
}

/// The values of a quantile function at numbers in (0, 1).
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_inverse(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    quantile: sprng_function,
    context: *mut c_void,
) -> sprng_status {
    // SAFETY: the caller passes its handle, room for `n` samples, and a function that takes its
    // context.
    status("sprng_fill_inverse", || unsafe {
        InverseTransform(callable(quantile, context)?)
            .fill(handle::stream(stream.cast())?, array(out, n)?)
    })
}

/// One sample of sprng_fill_inverse from a particle, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particle_inverse(
    particle: *mut Particle,
    quantile: sprng_function,
    context: *mut c_void,
) -> f64 {
    // SAFETY: the caller passes its particle, and a function that takes its context.
    recorded("sprng_particle_inverse", || unsafe {
        particle.sample(InverseTransform(callable(quantile, context)?))
    })
    .unwrap_or(f64::NAN)
}

/// Samples a density that is at most `bound` on (low, high). Unless `acceptance` is NULL, it gets the
/// share of the trials that were accepted. Fails if the density is outside [0, bound], or if 10^7
/// trials in a row are rejected.
/// cbindgen:arrays=[out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_rejection(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    density: sprng_function,
    context: *mut c_void,
    low: f64,
    high: f64,
    bound: f64,
    acceptance: *mut f64,
) -> sprng_status {
    // SAFETY: the caller passes its handle, room for `n` samples and for the share, and a function that
    // takes its context.
    status("sprng_fill_rejection", || unsafe {
        ensure!(acceptance.is_aligned(), Argument, "the pointer to the acceptance is not aligned");
        let sampler = Rejection::new(callable(density, context)?, low, high, bound)?;
        let rate = sampler.fill_with_rate(handle::stream(stream.cast())?, array(out, n)?)?;
        if !acceptance.is_null() {
            acceptance.write(rate);
        }
        Ok(())
    })
}

/// One sample of sprng_fill_rejection from a particle, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particle_rejection(
    particle: *mut Particle,
    density: sprng_function,
    context: *mut c_void,
    low: f64,
    high: f64,
    bound: f64,
) -> f64 {
    // SAFETY: the caller passes its particle, and a function that takes its context.
    recorded("sprng_particle_rejection", || unsafe {
        particle.sample(Rejection::new(callable(density, context)?, low, high, bound)?)
    })
    .unwrap_or(f64::NAN)
}

/// # Safety
/// `items` is null, or holds `n` items of `size` bytes.
unsafe fn shuffle_bytes(
    source: &mut impl Source,
    items: *mut c_void,
    n: usize,
    size: usize,
) -> Result<()> {
    ensure!(size > 0, Argument, "the size of an item is zero");
    // SAFETY: the caller has that many bytes, and a product that overflows is refused.
    let bytes = unsafe { array(items.cast::<u8>(), n.saturating_mul(size)) }?;
    shuffle_by(source, n, |earlier, later| {
        let (front, back) = bytes.split_at_mut(later * size);
        front[earlier * size..][..size].swap_with_slice(&mut back[..size]);
    });
    Ok(())
}

/// Puts `n` items of `size` bytes in a random order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shuffle(
    stream: *mut sprng_stream,
    items: *mut c_void,
    n: usize,
    size: usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and `n` items of `size` bytes.
    status("sprng_shuffle", || unsafe {
        shuffle_bytes(handle::stream(stream.cast())?, items, n, size)
    })
}

/// The same, from a particle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particle_shuffle(
    particle: *mut Particle,
    items: *mut c_void,
    n: usize,
    size: usize,
) -> sprng_status {
    // SAFETY: the caller passes its particle, and `n` items of `size` bytes.
    status("sprng_particle_shuffle", || unsafe {
        with_particle(particle, |particle| {
            particle.check_started()?;
            shuffle_bytes(particle, items, n, size)
        })
    })
}
