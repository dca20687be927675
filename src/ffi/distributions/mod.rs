//! The distributions. The doc comments become `sprng_distributions.h`.

use std::ffi::c_void;
use std::hint::black_box;

use super::distribution_tables::{self as tables, sprng_table};
use super::handle;
use super::stream::{array, sprng_status, sprng_stream, status};
use crate::Result;
use crate::distributions::*;
use crate::error::{ensure, error};
use crate::simd::{Quiet, is_ordinary};

/// `reals` are all of the parameters that are doubles. With them ordinary, `make` and the samples must
/// raise no exception; any others are kept from the host here.
///
/// # Safety
/// The contract.
#[inline(always)]
pub(super) unsafe fn fill<D: Distribution, const N: usize>(
    function: &str,
    stream: *mut sprng_stream,
    out: *mut D::Sample,
    n: usize,
    reals: [f64; N],
    make: impl FnOnce([f64; N]) -> Result<D>,
) -> sprng_status {
    status(function, || {
        let (quiet, reals) = match reals.into_iter().all(is_ordinary) {
            true => (None, reals),
            false => (Some(Quiet::begin()), black_box(reals)),
        };
        // SAFETY: the contract.
        unsafe { make(reals)?.fill(handle::stream(stream.cast())?, array(out, n)?) }?;
        if quiet.is_some() {
            // A single sample could otherwise be worked out after the quiet has ended.
            black_box(out);
        }
        Ok(())
    })
}

/// Uniform on the open interval (low, high).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_uniform(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    low: f64,
    high: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_uniform", stream, out, n, [low, high], |[low, high]| {
            Uniform::new(low, high)
        })
    }
}

/// Uniform on (0, 1): the stream's own doubles, but never 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_open(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_open", stream, out, n, [], |[]| Ok(Uniform::OPEN)) }
}

/// Integers from low to high, both included, with no bias.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_integers(
    stream: *mut sprng_stream,
    out: *mut i64,
    n: usize,
    low: i64,
    high: i64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_integers", stream, out, n, [], |[]| Integers::new(low, high)) }
}

/// Exponential, with mean 1/rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_exponential(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    rate: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_exponential", stream, out, n, [rate], |[rate]| Exponential::new(rate))
    }
}

/// Normal, by the fast method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_normal(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    mean: f64,
    sd: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_normal", stream, out, n, [mean, sd], |[mean, sd]| Normal::new(mean, sd))
    }
}

/// Normal, by the quantile function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_normal_inversion(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    mean: f64,
    sd: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_normal_inversion", stream, out, n, [mean, sd], |[mean, sd]| {
            Ok(Normal::new(mean, sd)?.by(NormalMethod::Inversion))
        })
    }
}

/// Normal, by Box and Muller's method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_normal_box_muller(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    mean: f64,
    sd: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_normal_box_muller", stream, out, n, [mean, sd], |[mean, sd]| {
            Ok(Normal::new(mean, sd)?.by(NormalMethod::BoxMuller))
        })
    }
}

/// Normal, by Marsaglia's polar method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_normal_polar(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    mean: f64,
    sd: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_normal_polar", stream, out, n, [mean, sd], |[mean, sd]| {
            Ok(Normal::new(mean, sd)?.by(NormalMethod::Polar))
        })
    }
}

/// Gamma, with mean shape * scale.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_gamma(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    shape: f64,
    scale: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_gamma", stream, out, n, [shape, scale], |[shape, scale]| {
            Gamma::new(shape, scale)
        })
    }
}

/// Poisson, with a mean from 0 to 1e15.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_poisson(
    stream: *mut sprng_stream,
    out: *mut i64,
    n: usize,
    mean: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_poisson", stream, out, n, [mean], |[mean]| Poisson::new(mean)) }
}

/// Energies with density sqrt(E) exp(-E / temperature), up to a factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_maxwell(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    temperature: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_maxwell", stream, out, n, [temperature], |[temperature]| {
            Maxwell::new(temperature)
        })
    }
}

/// Energies with density exp(-E / a) sinh(sqrt(b E)), up to a factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_watt(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    a: f64,
    b: f64,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_watt", stream, out, n, [a, b], |[a, b]| Watt::new(a, b)) }
}

/// Indices from 0, by a table of sprng_table_discrete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_discrete(
    stream: *mut sprng_stream,
    out: *mut i64,
    n: usize,
    table: *const sprng_table,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_discrete", stream, out, n, [], |[]| tables::discrete(table)) }
}

/// Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_tabulated(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    table: *const sprng_table,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_tabulated", stream, out, n, [], |[]| tables::tabulated(table)) }
}

/// Unit vectors. `out` holds 3n numbers: x, y and z of each in turn.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_isotropic(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe { fill("sprng_fill_isotropic", stream, out.cast(), n, [], |[]| Ok(Isotropic)) }
}

/// A function of the caller's, which gets the context that came with it. It must not use the stream.
#[allow(non_camel_case_types)]
pub type sprng_function = Option<unsafe extern "C" fn(x: f64, context: *mut c_void) -> f64>;

/// # Safety
/// The contract.
unsafe fn callable(function: sprng_function, context: *mut c_void) -> Result<impl Fn(f64) -> f64> {
    let function = function.ok_or_else(|| error!(Argument, "the function is NULL"))?;
    // SAFETY: the contract.
    Ok(move |x| unsafe { function(x, context) })
}

/// The values of a quantile function at numbers in (0, 1).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_fill_inverse(
    stream: *mut sprng_stream,
    out: *mut f64,
    n: usize,
    quantile: sprng_function,
    context: *mut c_void,
) -> sprng_status {
    // SAFETY: the contract.
    unsafe {
        fill("sprng_fill_inverse", stream, out, n, [], |[]| {
            callable(quantile, context).map(InverseTransform)
        })
    }
}

/// Samples a density that is at most `bound` on (low, high). Unless `acceptance` is NULL, it gets the
/// share of the trials that were accepted. Fails if the density is outside [0, bound], or if 10^7
/// trials in a row are rejected.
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
    // SAFETY: the contract.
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

/// Puts `n` items of `size` bytes in a random order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_shuffle(
    stream: *mut sprng_stream,
    items: *mut c_void,
    n: usize,
    size: usize,
) -> sprng_status {
    // SAFETY: the contract.
    status("sprng_shuffle", || unsafe {
        ensure!(size > 0, Argument, "the size of an item is zero");
        let bytes = array(items.cast::<u8>(), n.saturating_mul(size))?;
        shuffle_by(handle::stream(stream.cast())?, n, |earlier, later| {
            let (front, back) = bytes.split_at_mut(later * size);
            front[earlier * size..][..size].swap_with_slice(&mut back[..size]);
        });
        Ok(())
    })
}
