//! What Fortran's pure procedures need beside the rows. The doc comments become `sprng_names.h`.

use std::ffi::{CStr, c_char, c_void};

use super::banks::{
    sprng_particles_exponential, sprng_particles_isotropic, sprng_particles_normal,
};
use crate::Particle;
use crate::ffi::names::{SPRNG_NAME_DRAW, sprng_name, sprng_name_use};
use crate::ffi::shared::failure::last_error;
use crate::ffi::shared::status::{array, sprng_status};

/// sprng_last_error, padded with blanks as Fortran's strings are.
/// cbindgen:arrays=[text]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_pure_last_error(text: *mut c_char, capacity: usize) {
    // SAFETY: the module passes a string with its length, and the message lasts until the next failure.
    let (text, message) = unsafe { (array(text, capacity), CStr::from_ptr(last_error())) };
    let padded = message.to_bytes().iter().chain(std::iter::repeat(&b' '));
    for (slot, &byte) in text.into_iter().flatten().zip(padded) {
        *slot = byte as c_char;
    }
}

/// The table of a name, or NULL.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_pure_table(name: &sprng_name) -> *mut c_void {
    sprng_name_use(name, SPRNG_NAME_DRAW)
}

/// sprng_particles_exponential, on particles that lie side by side.
/// cbindgen:arrays=[first, out]
/// cbindgen:intent-out=[status]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_pure_bank_exponential(
    first: *mut Particle,
    count: usize,
    out: *mut f64,
    status: &mut sprng_status,
    rate: f64,
) {
    // SAFETY: the module passes whole arrays, with a sample for each particle.
    *status =
        unsafe { sprng_particles_exponential(first, size_of::<Particle>(), count, out, rate) };
}

/// sprng_particles_normal, on particles that lie side by side.
/// cbindgen:arrays=[first, out]
/// cbindgen:intent-out=[status]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_pure_bank_normal(
    first: *mut Particle,
    count: usize,
    out: *mut f64,
    status: &mut sprng_status,
    mean: f64,
    sd: f64,
) {
    // SAFETY: the module passes whole arrays, with a sample for each particle.
    *status = unsafe { sprng_particles_normal(first, size_of::<Particle>(), count, out, mean, sd) };
}

/// sprng_particles_isotropic, on particles that lie side by side.
/// cbindgen:arrays=[first, out]
/// cbindgen:intent-out=[status]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_pure_bank_isotropic(
    first: *mut Particle,
    count: usize,
    out: *mut f64,
    status: &mut sprng_status,
) {
    // SAFETY: the module passes whole arrays, with a sample for each particle.
    *status = unsafe { sprng_particles_isotropic(first, size_of::<Particle>(), count, out) };
}
