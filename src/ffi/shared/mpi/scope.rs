//! The places where a process may keep MPI's symbols.

use std::ffi::{CStr, c_void};
use std::ptr::NonNull;

type Symbol = NonNull<c_void>;

pub enum Scope {
    /// What the dynamic linker shows to everyone.
    Global,
    /// What the static linker found for our weak references.
    Linked,
    /// One shared object and its dependencies, even if it was loaded with `RTLD_LOCAL`.
    Object(loaded::Object),
}

impl Scope {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Global, Self::Linked].into_iter().chain(loaded::objects().map(Self::Object))
    }

    pub fn symbol(&self, name: &CStr) -> Option<Symbol> {
        match self {
            Self::Global => global(name),
            Self::Linked => linked(name),
            Self::Object(object) => object.symbol(name),
        }
    }
}

fn global(name: &CStr) -> Option<Symbol> {
    #[cfg(unix)]
    // SAFETY: the name ends with a NUL.
    return NonNull::new(unsafe { libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()) });
    #[cfg(not(unix))]
    return None;
}

/// Stable Rust has no weak references, so they are a table in assembly. They also make a program
/// that holds MPI itself show these symbols to our shared library.
macro_rules! weak_references {
    ($($name:literal)+) => {
        #[cfg(all(target_os = "linux", target_pointer_width = "64"))]
        fn linked(name: &CStr) -> Option<Symbol> {
            const NAMES: &[&str] = &[$($name),+];
            unsafe extern "C" {
                static sprng_weak_references: [Option<Symbol>; NAMES.len()];
            }
            let index = NAMES.iter().position(|known| known.as_bytes() == name.to_bytes())?;
            // SAFETY: the table below has an address or a zero for each name, and is never written.
            unsafe { sprng_weak_references[index] }
        }

        #[cfg(all(target_os = "linux", target_pointer_width = "64"))]
        std::arch::global_asm!(
            ".pushsection .data.rel.ro.sprng_weak_references, \"aw\"",
            ".balign 8",
            ".globl sprng_weak_references",
            ".hidden sprng_weak_references",
            "sprng_weak_references:",
            $(concat!(".weak ", $name), concat!(".quad ", $name),)+
            ".popsection",
        );

        #[cfg(not(all(target_os = "linux", target_pointer_width = "64")))]
        fn linked(_: &CStr) -> Option<Symbol> {
            None
        }
    };
}

weak_references! {
    "MPI_Initialized" "MPI_Finalized" "MPI_Comm_rank" "MPI_Comm_size" "MPI_Bcast"
    "MPI_Abi_get_version" "ompi_mpi_comm_world" "ompi_mpi_int" "MPIR_Dup_fn" "MPIR_Err_create_code"
}

#[cfg(target_os = "linux")]
mod loaded {
    use std::ffi::{CStr, c_char, c_int, c_void};

    use super::{Symbol, global};
    use crate::ffi::shared::lock::Locked;
    use crate::memory;

    /// Keeps a shared object loaded.
    pub struct Object(Symbol);

    impl Object {
        /// Loads nothing new.
        fn open(path: &[u8]) -> Option<Self> {
            type Open = unsafe extern "C" fn(*const c_char, c_int) -> *mut c_void;
            // Naming `dlopen` to the linker would earn every static program a warning.
            let open = global(c"dlopen")?;
            // SAFETY: that is its prototype, and the path ends with a NUL.
            let object = unsafe {
                let open = std::mem::transmute::<Symbol, Open>(open);
                open(path.as_ptr().cast(), libc::RTLD_LAZY | libc::RTLD_NOLOAD)
            };
            Symbol::new(object).map(Self)
        }

        pub fn symbol(&self, name: &CStr) -> Option<Symbol> {
            // SAFETY: the object is open, and the name ends with a NUL.
            Symbol::new(unsafe { libc::dlsym(self.0.as_ptr(), name.as_ptr()) })
        }
    }

    impl Drop for Object {
        fn drop(&mut self) {
            // SAFETY: the object is open.
            unsafe { libc::dlclose(self.0.as_ptr()) };
        }
    }

    /// Lists nothing until the first is asked for.
    pub fn objects() -> impl Iterator<Item = Object> {
        std::iter::once_with(paths).flatten().filter_map(|path| Object::open(&path))
    }

    /// Copies, because `dlopen` may deadlock while the list is being walked.
    fn paths() -> Vec<Vec<u8>> {
        unsafe extern "C" fn add(
            info: *mut libc::dl_phdr_info,
            _: usize,
            to: *mut c_void,
        ) -> c_int {
            // SAFETY: the C library gives a whole record, and `to` is the vector below.
            let (path, paths) = unsafe { ((*info).dlpi_name, &mut *to.cast::<Vec<Vec<u8>>>()) };
            if !path.is_null()
                && paths.try_reserve(1).is_ok()
                // SAFETY: the path ends with a NUL.
                && let Ok(path) = memory::copied(unsafe { CStr::from_ptr(path) }.to_bytes_with_nul())
            {
                paths.push(path);
            }
            0
        }
        let mut paths: Vec<Vec<u8>> = Vec::new();
        // glibc's own lock on the list would stay held in a child that was forked meanwhile.
        static NO_FORK: Locked<()> = Locked::new(());
        // SAFETY: the vector outlives the call.
        NO_FORK.with(|()| unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut paths).cast()) });
        paths
    }
}

#[cfg(not(target_os = "linux"))]
mod loaded {
    pub enum Object {}

    impl Object {
        pub fn symbol(&self, _: &std::ffi::CStr) -> Option<super::Symbol> {
            match *self {}
        }
    }

    pub fn objects() -> impl Iterator<Item = Object> {
        std::iter::empty()
    }
}
