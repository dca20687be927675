//! Tables for distributions. The doc comments become `sprng_distributions.h`.

#![allow(non_camel_case_types)]

use crate::Result;
use crate::distributions::{Discrete, Tabulated};
use crate::error::error;
use crate::ffi::shared::failure::required;
use crate::ffi::shared::operations::allocate;
use crate::ffi::shared::status::{input_array, sprng_status, status};

/// A copy of the caller's table, ready to sample. Threads may share it.
pub enum sprng_table {
    Discrete(Discrete),
    Tabulated(Tabulated),
}

/// # Safety
/// `out` is null, or is the caller's pointer to set.
unsafe fn publish(table: sprng_table, out: *mut *mut sprng_table) -> Result<()> {
    required(out, "the pointer to the table")?;
    let place = allocate::<sprng_table>(1)?;
    // SAFETY: `place` is new and has room for it, and `out` is neither null nor misaligned.
    unsafe {
        place.write(table);
        out.write(place);
    }
    Ok(())
}

pub(super) unsafe fn discrete<'a>(table: *const sprng_table) -> Result<&'a Discrete> {
    required(table, "the table")?;
    // SAFETY: it is not null, so it came from `publish`, and the caller has not freed it.
    match unsafe { &*table } {
        sprng_table::Discrete(table) => Ok(table),
        sprng_table::Tabulated(_) => {
            Err(error!(Argument, "the table holds a density, not weights"))
        }
    }
}

pub(super) unsafe fn tabulated<'a>(table: *const sprng_table) -> Result<&'a Tabulated> {
    required(table, "the table")?;
    // SAFETY: it is not null, so it came from `publish`, and the caller has not freed it.
    match unsafe { &*table } {
        sprng_table::Tabulated(table) => Ok(table),
        sprng_table::Discrete(_) => Err(error!(Argument, "the table holds weights, not a density")),
    }
}

/// An alias table for `n` weights, which need not add up to 1.
/// cbindgen:arrays=[weights]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_table_discrete(
    weights: *const f64,
    n: usize,
    out: *mut *mut sprng_table,
) -> sprng_status {
    // SAFETY: the caller passes `n` weights, and a pointer to set.
    status("sprng_table_discrete", || unsafe {
        publish(sprng_table::Discrete(Discrete::new(input_array(weights, n)?)?), out)
    })
}

/// A constant density in each of `n` bins, between n + 1 edges that do not fall.
/// cbindgen:arrays=[edges, densities]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_table_histogram(
    edges: *const f64,
    densities: *const f64,
    n: usize,
    out: *mut *mut sprng_table,
) -> sprng_status {
    // SAFETY: the caller passes `n` + 1 edges, `n` densities, and a pointer to set.
    status("sprng_table_histogram", || unsafe {
        publish(
            sprng_table::Tabulated(Tabulated::histogram(
                input_array(edges, n.saturating_add(1))?,
                input_array(densities, n)?,
            )?),
            out,
        )
    })
}

/// Straight lines between the densities at `n` points that do not fall. A point that is given
/// twice makes a step.
/// cbindgen:arrays=[points, densities]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_table_piecewise_linear(
    points: *const f64,
    densities: *const f64,
    n: usize,
    out: *mut *mut sprng_table,
) -> sprng_status {
    // SAFETY: the caller passes `n` points, `n` densities, and a pointer to set.
    status("sprng_table_piecewise_linear", || unsafe {
        publish(
            sprng_table::Tabulated(Tabulated::piecewise_linear(
                input_array(points, n)?,
                input_array(densities, n)?,
            )?),
            out,
        )
    })
}

/// Frees a table. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_table_free(table: *mut sprng_table) {
    if !table.is_null() {
        // SAFETY: it came from `publish`, and the caller frees it once.
        unsafe {
            table.drop_in_place();
            libc::free(table.cast());
        }
    }
}
