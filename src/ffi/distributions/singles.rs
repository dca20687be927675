//! Single samples. The doc comments become `sprng_distributions.h`.

use super::distribution_tables::sprng_table;
use super::distributions::*;
use super::stream::{sprng_status, sprng_stream};
use crate::distributions::{Exponential, Normal};

/// A fill that fails leaves its output alone, and so leaves the failure value. The ziggurats are so
/// quick that a second call would show, so theirs is compiled in place.
#[inline(always)]
fn one<T>(mut failure: T, fill: impl FnOnce(*mut T) -> sprng_status) -> T {
    fill(&mut failure);
    failure
}

/// One sample of sprng_fill_uniform, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_uniform(stream: *mut sprng_stream, low: f64, high: f64) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_uniform(stream, out, 1, low, high) })
}

/// One sample of sprng_fill_open, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_open(stream: *mut sprng_stream) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_open(stream, out, 1) })
}

/// One sample of sprng_fill_integers, or INT64_MIN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_integer(stream: *mut sprng_stream, low: i64, high: i64) -> i64 {
    // SAFETY: the contract.
    one(i64::MIN, |out| unsafe { sprng_fill_integers(stream, out, 1, low, high) })
}

/// One sample of sprng_fill_exponential, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_exponential(stream: *mut sprng_stream, rate: f64) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe {
        fill("sprng_fill_exponential", stream, out, 1, [rate], |[rate]| Exponential::new(rate))
    })
}

/// One sample of sprng_fill_normal, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_normal(stream: *mut sprng_stream, mean: f64, sd: f64) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe {
        fill("sprng_fill_normal", stream, out, 1, [mean, sd], |[mean, sd]| Normal::new(mean, sd))
    })
}

/// One sample of sprng_fill_normal_inversion, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_normal_inversion(
    stream: *mut sprng_stream,
    mean: f64,
    sd: f64,
) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_normal_inversion(stream, out, 1, mean, sd) })
}

/// One sample of sprng_fill_normal_box_muller, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_normal_box_muller(
    stream: *mut sprng_stream,
    mean: f64,
    sd: f64,
) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_normal_box_muller(stream, out, 1, mean, sd) })
}

/// One sample of sprng_fill_normal_polar, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_normal_polar(
    stream: *mut sprng_stream,
    mean: f64,
    sd: f64,
) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_normal_polar(stream, out, 1, mean, sd) })
}

/// One sample of sprng_fill_gamma, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_gamma(
    stream: *mut sprng_stream,
    shape: f64,
    scale: f64,
) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_gamma(stream, out, 1, shape, scale) })
}

/// One sample of sprng_fill_poisson, or -1 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_poisson(stream: *mut sprng_stream, mean: f64) -> i64 {
    // SAFETY: the contract.
    one(-1, |out| unsafe { sprng_fill_poisson(stream, out, 1, mean) })
}

/// One sample of sprng_fill_maxwell, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_maxwell(stream: *mut sprng_stream, temperature: f64) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_maxwell(stream, out, 1, temperature) })
}

/// One sample of sprng_fill_watt, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_watt(stream: *mut sprng_stream, a: f64, b: f64) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_watt(stream, out, 1, a, b) })
}

/// One sample of sprng_fill_discrete, or -1 on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_discrete(
    stream: *mut sprng_stream,
    table: *const sprng_table,
) -> i64 {
    // SAFETY: the contract.
    one(-1, |out| unsafe { sprng_fill_discrete(stream, out, 1, table) })
}

/// One sample of sprng_fill_tabulated, or NaN on failure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_next_tabulated(
    stream: *mut sprng_stream,
    table: *const sprng_table,
) -> f64 {
    // SAFETY: the contract.
    one(f64::NAN, |out| unsafe { sprng_fill_tabulated(stream, out, 1, table) })
}
