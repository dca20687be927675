//! The distributions, whose exports come from the rows of their table.

mod custom;
mod pure;
pub(super) mod tables;

use self::tables::{discrete, sprng_table, tabulated};
use super::shared::failure::{recorded, required};
use super::shared::handle;
use super::shared::status::{SPRNG_ERROR_ARGUMENT, SPRNG_OK, array, sprng_status, status};
use super::stream::sprng_stream;
use crate::distributions::table::Direction;
use crate::distributions::*;
use crate::simd::{is_ordinary, quietly, quietly_unless};
use crate::{Particle, Result};

/// With ordinary parameters, making a distribution and sampling it must raise no exception. Any others
/// are kept from the host here.
trait Parameter: Copy {
    #[inline(always)]
    fn is_ordinary(self) -> bool {
        true
    }
}

impl Parameter for f64 {
    #[inline(always)]
    fn is_ordinary(self) -> bool {
        is_ordinary(self)
    }
}

impl Parameter for i64 {}
impl Parameter for *const sprng_table {}

/// What a single sample is after a failure.
trait Sample: Copy {
    const FAILURE: Self;
}

impl Sample for f64 {
    const FAILURE: Self = f64::NAN;
}

impl Sample for i64 {
    const FAILURE: Self = -1;
}

impl Sample for Direction {
    const FAILURE: Self = [f64::NAN; 3];
}

/// A handle or a particle, as C passes it.
trait Origin: Copy {
    /// # Safety
    /// The contract.
    unsafe fn sample<D: Distribution>(self, distribution: D) -> Result<D::Sample>;

    /// Gives a shortcut the draws that are at hand, and takes them only if it makes a sample.
    ///
    /// # Safety
    /// The contract.
    unsafe fn try_draws<T>(self, shortcut: impl FnOnce(Draws) -> Option<T>) -> Option<T>;
}

type Draws<'a> = &'a mut dyn FnMut() -> Option<Draw>;

impl Origin for *mut sprng_stream {
    #[inline(always)]
    unsafe fn sample<D: Distribution>(self, distribution: D) -> Result<D::Sample> {
        // SAFETY: the contract.
        distribution.sample(unsafe { handle::stream(self.cast()) }?)
    }

    #[inline(always)]
    unsafe fn try_draws<T>(self, shortcut: impl FnOnce(Draws) -> Option<T>) -> Option<T> {
        // SAFETY: the contract.
        let stream = unsafe { handle::live(self.cast()) }?;
        let mut only = stream.peek_ready().filter(|_| stream.entry().bits() > 32);
        let sample = shortcut(&mut || only.take().map(Draw::new))?;
        stream.take_ready::<f64>().and(Some(sample))
    }
}

impl Origin for *mut Particle {
    #[inline(always)]
    unsafe fn sample<D: Distribution>(self, distribution: D) -> Result<D::Sample> {
        // SAFETY: the contract.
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
        // SAFETY: the contract.
        let mut particle = (!self.is_null()).then(|| unsafe { self.read_unaligned() })?;
        // One word is enough to tell that nearly any particle has been started.
        let sample =
            (particle.state[0] != 0).then(|| shortcut(&mut || Some(Draw::of(&mut particle))))??;
        // SAFETY: the contract.
        unsafe { self.write_unaligned(particle) };
        Some(sample)
    }
}

/// Works on a copy, since a particle need not be aligned, and keeps it unless that fails.
///
/// # Safety
/// The contract.
#[inline(always)]
unsafe fn with_particle<T>(
    pointer: *mut Particle,
    body: impl FnOnce(&mut Particle) -> Result<T>,
) -> Result<T> {
    required(pointer.cast::<u8>(), "the particle")?;
    // SAFETY: the contract.
    let mut particle = unsafe { pointer.read_unaligned() };
    let result = body(&mut particle)?;
    // SAFETY: the contract.
    unsafe { pointer.write_unaligned(particle) };
    Ok(result)
}

#[rustfmt::skip]
macro_rules! single_name {
    ($prefix:literal, integers) => { concat!($prefix, "integer") };
    ($prefix:literal, $name:ident) => { concat!($prefix, stringify!($name)) };
}

#[rustfmt::skip]
macro_rules! failure {
    (integers, $sample:ident) => { i64::MIN };
    ($name:ident, $sample:ident) => { $sample::FAILURE };
}

#[rustfmt::skip]
macro_rules! shortcut {
    (($($argument:ident),+)) => { None };
    ($shortcut:ident($origin:ident $(, $parameter:ident)*)) => {
        $origin.try_draws(#[inline(always)] |draw| $shortcut($($parameter,)* draw))
    };
}

/// Defines `$function`, for one sample from an origin, and exports it: with the sample as its result,
/// or for a direction with a pointer to it.
macro_rules! single {
    ($function:ident, $prefix:literal, $origin:ty, $name:ident($($parameter:ident: $type:ty),*) -> Direction = $make:expr) => {
        #[inline(always)]
        unsafe fn $function(origin: $origin $(, $parameter: $type)*) -> Direction {
            #[unsafe(export_name = single_name!($prefix, $name))]
            unsafe extern "C" fn export(origin: $origin, out: *mut Direction $(, $parameter: $type)*) -> sprng_status {
                // SAFETY: the contract.
                quietly_unless(true $(&& $parameter.is_ordinary())*, || status(single_name!($prefix, $name), || unsafe {
                    required(out, "the pointer to the sample")?;
                    origin.sample($make?).map(|direction| out.write(direction))
                }))
            }
            let mut direction = Direction::FAILURE;
            // SAFETY: the contract.
            unsafe { export(origin, &mut direction $(, $parameter)*) };
            direction
        }
    };
    ($function:ident, $prefix:literal, $origin:ty, $name:ident($($parameter:ident: $type:ty),*) -> $sample:ident = $make:expr $(, or $shortcut:ident)?) => {
        #[unsafe(export_name = single_name!($prefix, $name))]
        unsafe extern "C" fn $function(origin: $origin $(, $parameter: $type)*) -> $sample {
            // Neither of these can unwind, so each is reached by a jump.
            #[inline(never)]
            unsafe extern "C" fn plainly(origin: $origin $(, $parameter: $type)*) -> $sample {
                // SAFETY: the contract.
                recorded(single_name!($prefix, $name), #[inline(always)] || unsafe { origin.sample($make?) })
                    .unwrap_or(failure!($name, $sample))
            }
            #[inline(never)]
            unsafe extern "C" fn carefully(origin: $origin $(, $parameter: $type)*) -> $sample {
                // SAFETY: the contract.
                quietly(move || unsafe { plainly(origin $(, $parameter)*) })
            }
            // SAFETY: the contract.
            unsafe {
                if let Some(sample) = shortcut!($($shortcut)? (origin $(, $parameter)*)) {
                    return sample;
                }
                if true $(&& $parameter.is_ordinary())* {
                    plainly(origin $(, $parameter)*)
                } else {
                    carefully(origin $(, $parameter)*)
                }
            }
        }
    };
}

/// Exports each form of a row. `make regenerate` writes their prototypes.
macro_rules! export {
    ($name:ident($($parameter:ident: $type:ty),*) -> $sample:ident = $make:expr $(, or $shortcut:ident)?) => {
        #[allow(dead_code)]
        const _: () = {
            const FILL: &str = concat!("sprng_fill_", stringify!($name));

            #[unsafe(export_name = concat!("sprng_fill_", stringify!($name)))]
            unsafe extern "C" fn fill(
                stream: *mut sprng_stream,
                out: *mut $sample,
                n: usize
                $(, $parameter: $type)*
            ) -> sprng_status {
                // SAFETY: the contract.
                quietly_unless(true $(&& $parameter.is_ordinary())*, move || status(FILL, || unsafe {
                    $make?.fill(handle::stream(stream.cast())?, array(out, n)?)
                }))
            }

            single!(from_stream, "sprng_next_", *mut sprng_stream, $name($($parameter: $type),*) -> $sample = $make $(, or $shortcut)?);
            single!(from_particle, "sprng_particle_", *mut Particle, $name($($parameter: $type),*) -> $sample = $make $(, or $shortcut)?);

            /// For Fortran, whose pure functions cannot change their arguments. No pointer is null.
            #[unsafe(export_name = single_name!("sprng_pure_", $name))]
            unsafe extern "C" fn pure(particle: *mut Particle, out: *mut $sample, status: *mut sprng_status $(, $parameter: $type)*) {
                // SAFETY: the contract.
                unsafe {
                    let before = particle.read_unaligned();
                    out.write_unaligned(from_particle(particle $(, $parameter)*));
                    // Only a failure leaves the particle where it was.
                    let has_failed = particle.read_unaligned() == before;
                    status.write(if has_failed { SPRNG_ERROR_ARGUMENT } else { SPRNG_OK });
                }
            }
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
