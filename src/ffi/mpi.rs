//! The program's own MPI, found at run time so that one library serves any of them, or none.

use std::ffi::{CStr, c_int, c_void};

use crate::Result;
use crate::error::{ensure, error};

/// A pointer in Open MPI, and an `int` in MPICH. Either is passed in one register.
type Handle = usize;

pub struct Mpi {
    world: Handle,
    integer: Handle,
}

fn symbol(name: &CStr) -> Option<*mut c_void> {
    #[cfg(unix)]
    // SAFETY: the name ends with a NUL.
    return Some(unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) })
        .filter(|found| !found.is_null());
    #[cfg(not(unix))]
    return None;
}

/// Calls an MPI function by name. The types must be those of the MPI standard's prototype.
macro_rules! call {
    ($name:literal, $($argument:expr => $type:ty),+) => {{
        let function = symbol($name).ok_or_else(|| error!(System, "the program has no MPI library loaded"))?;
        // SAFETY: the prototype is the standard's, and each pointer is to a live local.
        let status = unsafe {
            std::mem::transmute::<*mut c_void, unsafe extern "C" fn($($type),+) -> c_int>(function)($($argument),+)
        };
        ensure!(status == 0, System, "{:?} failed with code {status}", $name);
    }};
}

impl Mpi {
    /// Fails unless MPI is running, since most of its calls would then end the process.
    pub fn find() -> Result<Self> {
        let (mut has_started, mut has_ended) = (0, 0);
        call!(c"MPI_Initialized", &mut has_started => *mut c_int);
        ensure!(has_started != 0, System, "MPI_Init has not been called");
        call!(c"MPI_Finalized", &mut has_ended => *mut c_int);
        ensure!(has_ended == 0, System, "MPI_Finalize has been called");

        if let Some((world, integer)) = symbol(c"ompi_mpi_comm_world").zip(symbol(c"ompi_mpi_int"))
        {
            return Ok(Self {
                world: world.expose_provenance(),
                integer: integer.expose_provenance(),
            });
        }
        // Intel MPI, MVAPICH and Cray's share MPICH's ABI, of which this function is a part.
        let is_mpich = symbol(c"MPIR_Dup_fn").is_some();
        ensure!(is_mpich, System, "the program's MPI has neither Open MPI's ABI nor MPICH's");
        Ok(Self { world: 0x4400_0000, integer: 0x4C00_0405 })
    }

    /// In `MPI_COMM_WORLD`.
    pub fn rank_and_size(&self) -> Result<[c_int; 2]> {
        let (mut rank, mut size) = (0, 0);
        call!(c"MPI_Comm_rank", self.world => Handle, &mut rank => *mut c_int);
        call!(c"MPI_Comm_size", self.world => Handle, &mut size => *mut c_int);
        Ok([rank, size])
    }

    /// Rank 0's value, on every rank.
    pub fn broadcast(&self, mut value: c_int) -> Result<c_int> {
        call!(c"MPI_Bcast", &mut value => *mut c_int, 1 => c_int, self.integer => Handle, 0 => c_int, self.world => Handle);
        Ok(value)
    }
}
