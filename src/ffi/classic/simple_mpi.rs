//! SPRNG's MPI calls. The doc comments become `interface.h`.

use std::ffi::c_int;

use super::as_built::sprng_shim_init_simple;
use super::default::make_new_seed;
use super::linkage::WITH_MPI;
use super::simple_stream;
use crate::ffi::shared::failure::{reported, required};
use crate::ffi::shared::mpi::Mpi;

/// Starts the process's one stream, numbered by its rank in MPI_COMM_WORLD. Like every MPI call
/// here, it fails unless MPI is running.
#[unsafe(no_mangle)]
pub extern "C" fn init_rng_simple_mpi(rng_type: c_int, seed: c_int, param: c_int) -> *mut c_int {
    sprng_shim_init_simple(WITH_MPI, rng_type, seed, param)
}

/// Like get_rn_int_simple. Before any init, these draws start this rank's stream of lfg.
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_int_simple_mpi() -> c_int {
    simple_stream::draw(WITH_MPI)
}

/// Like get_rn_flt_simple.
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_flt_simple_mpi() -> f32 {
    simple_stream::draw(WITH_MPI)
}

/// Like get_rn_dbl_simple.
#[unsafe(no_mangle)]
pub extern "C" fn get_rn_dbl_simple_mpi() -> f64 {
    simple_stream::draw(WITH_MPI)
}

/// One fresh seed, the same on every rank, or -1. Every rank must call it.
#[unsafe(no_mangle)]
pub extern "C" fn make_new_seed_mpi() -> c_int {
    reported("make_new_seed_mpi", -1, || Mpi::find()?.broadcast(make_new_seed()))
}

/// The rank and size in MPI_COMM_WORLD. On failure both are -1, which no init accepts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn get_proc_info_mpi(rank: *mut c_int, size: *mut c_int) {
    reported("get_proc_info_mpi", (), || {
        required(rank, "the pointer to the rank")?;
        required(size, "the pointer to the size")?;
        let found = Mpi::find().and_then(|mpi| mpi.rank_and_size());
        // SAFETY: they are the caller's two integers, and neither is null or misaligned.
        unsafe { [*rank, *size] = *found.as_ref().unwrap_or(&[-1; 2]) };
        found.map(drop)
    });
}
