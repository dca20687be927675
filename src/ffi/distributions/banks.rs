//! A sample from each particle of a bank. The doc comments become `sprng_distributions.h`.

use crate::Particle;
use crate::distributions::table::Direction;
use crate::ffi::shared::status::{sprng_status, status};
use crate::ffi::shared::strided::Strided;
use crate::simd::{is_ordinary, quietly_unless};

/// The sample of sprng_particle_exponential from particle i, in out[i], as vector code. `first`,
/// `stride` and `n` are as for sprng_particles_start.
/// cbindgen:arrays=[first, out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_exponential(
    first: *mut Particle,
    stride: usize,
    n: usize,
    out: *mut f64,
    rate: f64,
) -> sprng_status {
    // SAFETY: the caller has `n` states, and room for `n` samples.
    status("sprng_particles_exponential", || unsafe {
        let particles = Strided::new("particle", first, stride, n)?;
        let out = particles.array_apart(out, n)?;
        quietly_unless(is_ordinary(rate), move || particles.into_bank().exponential(out, rate))
    })
}

/// The same for sprng_particle_normal.
/// cbindgen:arrays=[first, out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_normal(
    first: *mut Particle,
    stride: usize,
    n: usize,
    out: *mut f64,
    mean: f64,
    sd: f64,
) -> sprng_status {
    // SAFETY: the caller has `n` states, and room for `n` samples.
    status("sprng_particles_normal", || unsafe {
        let particles = Strided::new("particle", first, stride, n)?;
        let (out, are_ordinary) =
            (particles.array_apart(out, n)?, is_ordinary(mean) && is_ordinary(sd));
        quietly_unless(are_ordinary, move || particles.into_bank().normal(out, mean, sd))
    })
}

/// The same for sprng_particle_isotropic. `out` holds 3n numbers: x, y and z of each in turn.
/// cbindgen:arrays=[first, out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_isotropic(
    first: *mut Particle,
    stride: usize,
    n: usize,
    out: *mut f64,
) -> sprng_status {
    // SAFETY: the caller has `n` states, and room for `n` directions.
    status("sprng_particles_isotropic", || unsafe {
        let particles = Strided::new("particle", first, stride, n)?;
        let out = particles.array_apart(out.cast::<Direction>(), n)?;
        particles.into_bank().isotropic(out)
    })
}
