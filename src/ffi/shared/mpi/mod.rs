//! The program's own MPI, found at run time so that one library serves any of them, or none.

mod scope;

use std::ffi::{CStr, c_int, c_void};
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::{AtomicPtr, Ordering};

use self::scope::Scope;
use crate::Result;
use crate::error::{ensure, error};

/// MPI's calls on MPI_COMM_WORLD, as the program compiled them. None may be NULL.
#[derive(Clone, Copy)]
#[repr(C)]
#[allow(non_camel_case_types)]
pub struct sprng_mpi_calls {
    pub initialized: unsafe extern "C" fn(flag: *mut c_int) -> c_int,
    pub finalized: unsafe extern "C" fn(flag: *mut c_int) -> c_int,
    pub rank: unsafe extern "C" fn(rank: *mut c_int) -> c_int,
    pub size: unsafe extern "C" fn(size: *mut c_int) -> c_int,
    /// From rank 0.
    pub broadcast: unsafe extern "C" fn(value: *mut c_int) -> c_int,
}

/// An `int` in MPICH, and otherwise a pointer. Either is passed in one register.
type Handle = usize;

const CURE: &str = "if MPI is linked statically, include sprng_mpi.h after mpi.h in one C file";

static OFFERED: AtomicPtr<sprng_mpi_calls> = AtomicPtr::new(null_mut());

/// The first offer stands, since later ones may come from plugins that are unloaded again.
pub fn offer(calls: *const sprng_mpi_calls) {
    exchange(null_mut(), calls.cast_mut());
}

pub fn withdraw(calls: *const sprng_mpi_calls) {
    exchange(calls.cast_mut(), null_mut());
}

fn exchange(old: *mut sprng_mpi_calls, new: *mut sprng_mpi_calls) {
    let _ = OFFERED.compare_exchange(old, new, Ordering::Release, Ordering::Relaxed);
}

pub enum Mpi {
    /// Calls that were compiled into the program, which need no knowledge of the ABI.
    Offered(sprng_mpi_calls),
    Found {
        scope: Scope,
        world: Handle,
        integer: Handle,
    },
}

/// Calls an MPI function by name. The types must be those of the MPI standard's prototype.
macro_rules! call {
    ($scope:expr, $name:literal, $($argument:expr => $type:ty),+) => {{
        let function = $scope.symbol($name).ok_or_else(|| error!(System, "the program has no {:?}; {CURE}", $name))?;
        // SAFETY: the prototype is the standard's, and each pointer is to a live local.
        let status = unsafe {
            std::mem::transmute::<NonNull<c_void>, unsafe extern "C" fn($($type),+) -> c_int>(function)($($argument),+)
        };
        check($name, status)?;
    }};
}

fn check(name: &CStr, status: c_int) -> Result<()> {
    ensure!(status == 0, System, "{name:?} failed with code {status}");
    Ok(())
}

fn ask(
    name: &CStr,
    call: unsafe extern "C" fn(*mut c_int) -> c_int,
    mut value: c_int,
) -> Result<c_int> {
    // SAFETY: the call was offered for this, and has not been withdrawn.
    check(name, unsafe { call(&mut value) })?;
    Ok(value)
}

/// Most of MPI's calls would end the process unless it is running.
fn check_running(has_started: c_int, has_ended: c_int) -> Result<()> {
    ensure!(has_started != 0, System, "MPI_Init has not been called");
    ensure!(has_ended == 0, System, "MPI_Finalize has been called");
    Ok(())
}

fn check_offered(calls: sprng_mpi_calls) -> Result<()> {
    let has_started = ask(c"MPI_Initialized", calls.initialized, 0)?;
    check_running(has_started, ask(c"MPI_Finalized", calls.finalized, 0)?)
}

fn check_found(scope: &Scope) -> Result<()> {
    let (mut has_started, mut has_ended) = (0, 0);
    call!(scope, c"MPI_Initialized", &mut has_started => *mut c_int);
    call!(scope, c"MPI_Finalized", &mut has_ended => *mut c_int);
    check_running(has_started, has_ended)
}

impl Mpi {
    /// The first MPI in the process that is running; or else why the first is not.
    pub fn find() -> Result<Self> {
        let mut first_failure = None;
        let mut is_running = |outcome: Result<()>| {
            outcome.map_err(|error| _ = first_failure.get_or_insert(error)).is_ok()
        };

        // SAFETY: an offer is withdrawn before its memory goes.
        if let Some(&calls) = unsafe { OFFERED.load(Ordering::Acquire).as_ref() }
            && is_running(check_offered(calls))
        {
            return Ok(Self::Offered(calls));
        }
        let mut scopes = Scope::all().filter(|scope| scope.symbol(c"MPI_Initialized").is_some());
        if let Some(scope) = scopes.find(|scope| is_running(check_found(scope))) {
            let [world, integer] = handles(&scope)?;
            return Ok(Self::Found { scope, world, integer });
        }
        Err(first_failure
            .unwrap_or_else(|| error!(System, "the program has no MPI library loaded; {CURE}")))
    }

    /// In `MPI_COMM_WORLD`.
    pub fn rank_and_size(&self) -> Result<[c_int; 2]> {
        match self {
            Self::Offered(calls) => {
                Ok([ask(c"MPI_Comm_rank", calls.rank, 0)?, ask(c"MPI_Comm_size", calls.size, 0)?])
            }
            Self::Found { scope, world, .. } => {
                let (mut rank, mut size) = (0, 0);
                call!(scope, c"MPI_Comm_rank", *world => Handle, &mut rank => *mut c_int);
                call!(scope, c"MPI_Comm_size", *world => Handle, &mut size => *mut c_int);
                Ok([rank, size])
            }
        }
    }

    /// Rank 0's value, on every rank.
    pub fn broadcast(&self, mut value: c_int) -> Result<c_int> {
        match self {
            Self::Offered(calls) => ask(c"MPI_Bcast", calls.broadcast, value),
            Self::Found { scope, world, integer } => {
                call!(scope, c"MPI_Bcast", &mut value => *mut c_int, 1 => c_int, *integer => Handle, 0 => c_int, *world => Handle);
                Ok(value)
            }
        }
    }
}

/// `MPI_COMM_WORLD` and `MPI_INT`, which differ with the ABI.
fn handles(scope: &Scope) -> Result<[Handle; 2]> {
    const MPICH: [Handle; 2] = [0x4400_0000, 0x4C00_0405];
    const STANDARD: [Handle; 2] = [0x101, 0x209];

    if let [Some(world), Some(integer)] =
        [c"ompi_mpi_comm_world", c"ompi_mpi_int"].map(|name| scope.symbol(name))
    {
        return Ok([world, integer].map(|object| object.expose_provenance().get()));
    }
    // Intel MPI, MVAPICH and Cray's share MPICH's ABI, of which this function is a part.
    if scope.symbol(c"MPIR_Dup_fn").is_some() {
        return Ok(MPICH);
    }
    // A library with another ABI may have this call too, and then answers −1.
    if scope.symbol(c"MPI_Abi_get_version").is_some() {
        let (mut major, mut minor) = (0, 0);
        call!(scope, c"MPI_Abi_get_version", &mut major => *mut c_int, &mut minor => *mut c_int);
        if major == 1 {
            return Ok(STANDARD);
        }
    }
    // A static link keeps only what is used, and all of MPICH uses this.
    ensure!(
        scope.symbol(c"MPIR_Err_create_code").is_some(),
        System,
        "the program's MPI has neither Open MPI's ABI, nor MPICH's, nor the standard one; \
         include sprng_mpi.h after mpi.h in one C file"
    );
    Ok(MPICH)
}
