//! SPRNG 2.0's Fortran interface: the C one with every argument by reference.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::checked::{addID, checkID, deleteID};
use super::default::*;
use super::simple::*;
use super::simple_mpi::*;
use super::simple_stream;
use crate::ffi::shared::failure::{reported, required};
use crate::ffi::shared::{handle, operations};
use crate::{Result, Stream};

type Id = *mut c_int;
type Integer = *const c_int;

/// # Safety
/// Each is null, or the address of an integer.
unsafe fn values<const N: usize>(arguments: [Integer; N]) -> Result<[c_int; N]> {
    arguments.iter().try_for_each(|&argument| required(argument, "an argument"))?;
    // SAFETY: none is null or misaligned, as has just been checked.
    Ok(arguments.map(|argument| unsafe { *argument }))
}

/// Old programs keep handles in common blocks, where they may be misaligned.
#[inline(always)]
unsafe fn id(stream: *const Id) -> Id {
    // SAFETY: Fortran passes the address of an 8-byte handle.
    if stream.is_null() { null_mut() } else { unsafe { stream.read_unaligned() } }
}

/// Exports a call on a stream, and its `_ptr` twin, which first passes the stream to `$check`.
macro_rules! on_stream {
    ($($plain:ident, $checked:ident ($($argument:ident: $type:ty),*) -> $result:ty
        = $call:ident, $check:ident or $failure:literal;)+) => {$(
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $plain(stream: *const Id $(, $argument: $type)*) -> $result {
            // SAFETY: Fortran passes the address of a handle, and the arguments of the C call.
            unsafe { $call(id(stream) $(, $argument)*) }
        }

        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $checked(stream: *const Id $(, $argument: $type)*) -> $result {
            // SAFETY: Fortran passes the address of a handle, and the arguments of the C call.
            unsafe {
                let stream = $check(id(stream));
                if stream.is_null() { $failure } else { $call(stream $(, $argument)*) }
            }
        }
    )+};
}

on_stream! {
    fget_rn_int_, fget_rn_int_ptr_() -> c_int = get_rn_int, checkID or -1;
    fget_rn_flt_, fget_rn_flt_ptr_() -> f32 = get_rn_flt, checkID or -1.0;
    fget_rn_dbl_, fget_rn_dbl_ptr_() -> f64 = get_rn_dbl, checkID or -1.0;
    ffree_rng_, ffree_rng_ptr_() -> c_int = free_rng, deleteID or -1;
    fprint_rng_, fprint_rng_ptr_() -> c_int = print_rng, checkID or 0;
    fpack_rng_, fpack_rng_ptr_(buffer: *mut c_char) -> c_int = pack, checkID or 0;
    fspawn_rng_, fspawn_rng_ptr_(count: Integer, children: *mut Id, check: Integer) -> c_int
        = spawn, checkID or 0;
}

/// Exports C functions that take no argument under their Fortran names.
macro_rules! renamed {
    ($($name:ident -> $result:ty = $call:ident;)+) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $name() -> $result {
            $call()
        }
    )+};
}

renamed! {
    fget_rn_int_sim_ -> c_int = get_rn_int_simple;
    fget_rn_flt_sim_ -> f32 = get_rn_flt_simple;
    fget_rn_dbl_sim_ -> f64 = get_rn_dbl_simple;
    fget_rn_int_simmpi_ -> c_int = get_rn_int_simple_mpi;
    fget_rn_flt_simmpi_ -> f32 = get_rn_flt_simple_mpi;
    fget_rn_dbl_simmpi_ -> f64 = get_rn_dbl_simple_mpi;
    fseed_mpi_ -> c_int = make_new_seed_mpi;
    fprint_rng_simple_ -> c_int = print_rng_simple;
    fmake_new_seed_ -> c_int = make_new_seed;
    fcpu_t_ -> f64 = cputime;
}

unsafe fn pack(stream: Id, buffer: *mut c_char) -> c_int {
    // SAFETY: the caller passes a handle, and a buffer of `MAX_PACKED_LENGTH` bytes.
    reported("fpack_rng", 0, || unsafe {
        operations::pack_into(handle::stream(stream.cast())?, buffer)
    })
}

unsafe fn spawn(stream: Id, count: Integer, children: *mut Id, check: Integer) -> c_int {
    // SAFETY: the caller passes a handle, two integers, and room for that many children.
    reported("fspawn_rng", 0, || unsafe {
        handle::alter(stream.cast(), |parent| {
            let [count, check] = values([count, check])?;
            required(children.cast::<u8>(), "the array of children")?;
            let count = operations::child_count(count);
            operations::check_room(parent, count)?;
            operations::spawn(parent, count, children.cast(), check != 0)?;
            Ok(count as c_int)
        })
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn finit_rng_(
    kind: Integer,
    number: Integer,
    nstreams: Integer,
    seed: Integer,
    param: Integer,
) -> Id {
    reported("finit_rng", null_mut(), || {
        // SAFETY: Fortran passes the address of each integer.
        let [kind, number, nstreams, seed, param] =
            unsafe { values([kind, number, nstreams, seed, param]) }?;
        Ok(init_rng(kind, number, nstreams, seed, param))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn finit_rng_ptr_(
    kind: Integer,
    number: Integer,
    nstreams: Integer,
    seed: Integer,
    param: Integer,
) -> Id {
    // SAFETY: Fortran passes the address of each integer.
    addID(unsafe { finit_rng_(kind, number, nstreams, seed, param) })
}

unsafe fn init_simple(
    init: extern "C" fn(c_int, c_int, c_int) -> Id,
    arguments: [Integer; 3],
) -> Id {
    reported("finit_rng_sim", null_mut(), || {
        // SAFETY: Fortran passes the address of each integer.
        unsafe { values(arguments) }.map(|[kind, seed, param]| init(kind, seed, param))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn finit_rng_sim_(kind: Integer, seed: Integer, param: Integer) -> Id {
    // SAFETY: Fortran passes the address of each integer.
    unsafe { init_simple(init_rng_simple, [kind, seed, param]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn finit_rng_simmpi_(kind: Integer, seed: Integer, param: Integer) -> Id {
    // SAFETY: Fortran passes the address of each integer.
    unsafe { init_simple(init_rng_simple_mpi, [kind, seed, param]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funpack_rng_(buffer: *mut c_char) -> Id {
    // SAFETY: the caller's buffer holds a whole packed stream.
    unsafe { unpack_rng(buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funpack_rng_ptr_(buffer: *mut c_char) -> Id {
    // SAFETY: the caller's buffer holds a whole packed stream.
    addID(unsafe { unpack_rng(buffer) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn funpack_rng_simple_(buffer: *mut c_char) -> Id {
    // SAFETY: the caller's buffer holds a whole packed stream.
    unsafe { unpack_rng_simple(buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fpack_rng_simple_(buffer: *mut c_char) -> c_int {
    // SAFETY: the caller's buffer holds `MAX_PACKED_LENGTH` bytes.
    let pack = |stream: &Stream| unsafe { operations::pack_into(stream, buffer) };
    reported("fpack_rng_simple", 0, || simple_stream::inspect(pack))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fget_seed_rng_(stream: *const Id) -> c_int {
    // SAFETY: Fortran passes the address of a handle.
    unsafe { get_seed_rng(id(stream)) }
}
