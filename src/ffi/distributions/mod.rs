//! The distributions, whose exports come from the rows of their table.

mod banks;
mod custom;
mod origin;
mod pure;
pub(super) mod tables;

use std::ptr::null_mut;

use self::origin::Origin;
use self::tables::{discrete, sprng_table, tabulated};
use super::shared::failure::{recorded, required};
use super::shared::handle;
use super::shared::status::{SPRNG_OK, array, input_array, sprng_status, status, status_of};
use super::stream::sprng_stream;
use crate::Particle;
use crate::distributions::table::{Direction, DirectionF32};
use crate::distributions::*;
use crate::simd::{Ordinary, quietly, quietly_unless};

// With ordinary parameters, making a distribution and sampling it must raise no exception. Any others
// are kept from the host here. A sampler that takes a table or an array looks at its numbers itself.
macro_rules! always_ordinary {
    ($($parameter:ty),+) => {$(
        impl Ordinary for $parameter {
            #[inline(always)]
            fn is_ordinary(self) -> bool {
                true
            }
        }
    )+};
}

always_ordinary!(i64, usize, *const f64, *const sprng_table);

#[rustfmt::skip]
macro_rules! single_name {
    ($prefix:literal, integers) => { concat!($prefix, "integer") };
    ($prefix:literal, $name:ident) => { concat!($prefix, stringify!($name)) };
}

/// What a single sample is after a failure.
#[rustfmt::skip]
macro_rules! failure {
    (integers, i64) => { i64::MIN };
    ($name:ident, i64) => { -1 };
    ($name:ident, $real:ident) => { $real::NAN };
}

#[rustfmt::skip]
macro_rules! shortcut {
    (($($argument:ident),+)) => { None };
    ($shortcut:ident($origin:ident $(, $parameter:ident)*)) => {
        $origin.try_draws(#[inline(always)] |draw| $shortcut($($parameter,)* draw))
    };
}

/// Exports the call for one number from an origin. Also defines `$function`, which is the same but
/// gives the status of a failure, unless its pointer for that is null.
macro_rules! number {
    ($function:ident, $prefix:literal, $origin:ty, $name:ident($($parameter:ident: $type:ty),*) -> $sample:ident = $make:expr $(, or $shortcut:ident)?) => {
        #[inline(always)]
        unsafe fn $function(origin: $origin $(, $parameter: $type)*, status: *mut sprng_status) -> $sample {
            #[unsafe(export_name = single_name!($prefix, $name))]
            unsafe extern "C" fn export(origin: $origin $(, $parameter: $type)*) -> $sample {
                // SAFETY: the caller passes its handle or particle, and whole tables and arrays.
                unsafe { $function(origin $(, $parameter)*, null_mut()) }
            }
            // Neither of these can unwind, so each is reached by a jump.
            #[inline(never)]
            unsafe extern "C" fn plainly(origin: $origin $(, $parameter: $type)*, status: *mut sprng_status) -> $sample {
                // SAFETY: the origin and the parameters are the export's own.
                let sample = recorded(single_name!($prefix, $name), #[inline(always)] || unsafe { origin.sample($make?) });
                // SAFETY: the pointer is null, or is to the caller's own variable.
                if let Err(error) = &sample && let Some(status) = unsafe { status.as_mut() } {
                    *status = status_of(error);
                }
                sample.unwrap_or(failure!($name, $sample))
            }
            #[inline(never)]
            unsafe extern "C" fn carefully(origin: $origin $(, $parameter: $type)*, status: *mut sprng_status) -> $sample {
                // SAFETY: the arguments are passed on unchanged.
                quietly(move || unsafe { plainly(origin $(, $parameter)*, status) })
            }
            // SAFETY: the origin is the caller's, and the other arguments are passed on unchanged.
            unsafe {
                if let Some(sample) = shortcut!($($shortcut)? (origin $(, $parameter)*)) {
                    return sample;
                }
                if true $(&& $parameter.is_ordinary())* {
                    plainly(origin $(, $parameter)*, status)
                } else {
                    carefully(origin $(, $parameter)*, status)
                }
            }
        }
    };
}

/// Exports the call for one direction from an origin. `$make` may use the direction that `$out` holds.
macro_rules! direction {
    ($function:ident, $prefix:literal, $origin:ty, $name:ident($out:ident $(, $parameter:ident: $type:ty)*) -> $real:ident = $make:expr, if $is_ordinary:expr) => {
        #[unsafe(export_name = single_name!($prefix, $name))]
        unsafe extern "C" fn $function(origin: $origin, $out: *mut [$real; 3] $(, $parameter: $type)*) -> sprng_status {
            // SAFETY: the caller passes its origin, and three numbers that nothing else is using.
            status(single_name!($prefix, $name), || unsafe {
                required($out, "the pointer to the sample")?;
                quietly_unless($is_ordinary $(&& $parameter.is_ordinary())*, #[inline(always)] || {
                    origin.sample($make?).map(|direction| $out.write(direction))
                })
            })
        }
    };
}

/// Exports a row's single samples: from a handle, from a particle, and for Fortran, whose pure
/// functions cannot change their arguments. Fortran passes no null pointer.
macro_rules! singles {
    ($name:ident($($parameter:ident: $type:ty),*) -> Direction = $make:expr) => {
        singles!($name(out $(, $parameter: $type)*) -> [f64] = $make, if true, else |_| [f64::NAN; 3]);
    };
    ($name:ident($($parameter:ident: $type:ty),*) -> DirectionF32 = $make:expr) => {
        singles!($name(out $(, $parameter: $type)*) -> [f32] = $make, if true, else |_| [f32::NAN; 3]);
    };
    ($name:ident($out:ident $(, $parameter:ident: $type:ty)*) -> [$real:ident] = $make:expr, if $is_ordinary:expr, else $failed:expr) => {
        direction!(from_stream, "sprng_next_", *mut sprng_stream, $name($out $(, $parameter: $type)*) -> $real = $make, if $is_ordinary);
        direction!(from_particle, "sprng_particle_", *mut Particle, $name($out $(, $parameter: $type)*) -> $real = $make, if $is_ordinary);

        #[unsafe(export_name = single_name!("sprng_pure_", $name))]
        unsafe extern "C" fn pure(particle: *mut Particle, out: &mut [$real; 3], status: &mut sprng_status $(, $parameter: $type)*) {
            // SAFETY: the module passes its caller's particle and direction.
            *status = unsafe { from_particle(particle, out $(, $parameter)*) };
            if *status != SPRNG_OK {
                *out = $failed(&*out);
            }
        }
    };
    ($name:ident($($parameter:ident: $type:ty),*) -> $sample:ident = $make:expr $(, or $shortcut:ident)?) => {
        number!(from_stream, "sprng_next_", *mut sprng_stream, $name($($parameter: $type),*) -> $sample = $make $(, or $shortcut)?);
        number!(from_particle, "sprng_particle_", *mut Particle, $name($($parameter: $type),*) -> $sample = $make $(, or $shortcut)?);

        #[unsafe(export_name = single_name!("sprng_pure_", $name))]
        unsafe extern "C" fn pure(particle: *mut Particle, out: *mut $sample, status: *mut sprng_status $(, $parameter: $type)*) {
            // SAFETY: the module passes its caller's particle and sample, and a status of its own.
            unsafe {
                status.write(SPRNG_OK);
                out.write_unaligned(from_particle(particle $(, $parameter)*, status));
            }
        }
    };
}

/// Exports a fill, which is `$body` with these names for its stream and array.
macro_rules! fill {
    ($name:ident($($parameter:ident: $type:ty),*) -> $sample:ty = |$stream:ident, $out:ident| $body:expr) => {
        #[unsafe(export_name = concat!("sprng_fill_", stringify!($name)))]
        unsafe extern "C" fn fill(stream: *mut sprng_stream, out: *mut $sample, n: usize $(, $parameter: $type)*) -> sprng_status {
            // SAFETY: the caller passes a handle that it alone is using, room for `n` samples, and
            // whole tables and arrays.
            quietly_unless(true $(&& $parameter.is_ordinary())*, move || status(concat!("sprng_fill_", stringify!($name)), || unsafe {
                let ($stream, $out) = (handle::stream(stream.cast())?, array(out, n)?);
                $body
            }))
        }
    };
}

/// Exports a fill of 32-bit integers for Fortran, if the row's samples are whole.
macro_rules! narrow_fill {
    ($name:ident($($parameter:ident: $type:ty),*) -> i64 = $make:expr) => {
        #[unsafe(export_name = concat!("sprng_narrow_", stringify!($name)))]
        unsafe extern "C" fn narrow(stream: *mut sprng_stream, out: *mut i32, n: usize $(, $parameter: $type)*) -> sprng_status {
            // SAFETY: the module passes its caller's handle and whole arrays.
            quietly_unless(true $(&& $parameter.is_ordinary())*, move || status(concat!("sprng_fill_", stringify!($name)), || unsafe {
                fill_narrowly(&$make?, handle::stream(stream.cast())?, array(out, n)?)
            }))
        }
    };
    ($($other:tt)+) => {};
}

/// Exports each form of a row. `make regenerate` writes their prototypes.
macro_rules! export {
    ($name:ident($($parameter:ident: $type:ty),*) -> $sample:ident = $make:expr $(, or $shortcut:ident)?) => {
        #[allow(dead_code)]
        const _: () = {
            fill!($name($($parameter: $type),*) -> $sample = |stream, out| $make?.fill(stream, out));
            narrow_fill!($name($($parameter: $type),*) -> $sample = $make);
            singles!($name($($parameter: $type),*) -> $sample = $make $(, or $shortcut)?);
        };
    };
}

/// The same for a row that turns the caller's directions, and leaves them alone if it fails.
macro_rules! export_turn {
    ($name:ident, $turn:ident, $real:ident) => {
        const _: () = {
    fill!($name(mu: $real) -> [$real; 3] = |stream, out| $turn::turn_each(stream, out, mu));
    singles!($name(direction, mu: $real) -> [$real] = $turn::new(*direction, mu),
                if (*direction).iter().all(|x| x.is_ordinary()), else Clone::clone);
        };
    };
}

macro_rules! export_rows {
    ($($(#[doc = $about:literal])+ $name:ident($($parameter:ident: $type:ident = $default:literal),*)
        -> $sample:ident = $make:expr $(, or $shortcut:ident)?; $method:literal, $draws:literal;)+) => {
        $(export!($name($($parameter: $type),*) -> $sample = $make $(, or $shortcut)?);)+
    };
}

with_rows!(export_rows);
export!(discrete(table: *const sprng_table) -> i64 = discrete(table));
export!(tabulated(table: *const sprng_table) -> f64 = tabulated(table));
export!(pick(weights: *const f64, count: usize) -> i64 = input_array(weights, count).and_then(Pick::new));
export!(pick_cumulative(sums: *const f64, count: usize) -> i64
    = input_array(sums, count).and_then(PickCumulative::new));
export!(histogram(edges: *const f64, sums: *const f64, count: usize) -> f64
    = input_array(sums, count).and_then(|sums| Histogram::new(input_array(edges, count + 1)?, sums)));
export_turn!(scatter, Scatter, f64);
export_turn!(scatter_f32, ScatterF32, f32);
