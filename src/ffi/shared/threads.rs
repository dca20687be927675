//! Threads from the C library. Rust's own leave a destructor on the thread that starts them, which
//! keeps the library from being unloaded, and use up one of the process's few keys at each loading.

use std::ffi::c_void;
use std::io;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;

use crate::memory;

type Helper<'a> = &'a (dyn Fn() + Sync);

/// Whatever the host's default is.
const STACK_BYTES: usize = 2 << 20;

/// Joins its threads, even after a panic.
struct Started(Vec<libc::pthread_t>);

impl Drop for Started {
    fn drop(&mut self) {
        for &thread in &self.0 {
            // SAFETY: it was started here, and is joined once.
            unsafe { libc::pthread_join(thread, null_mut()) };
        }
    }
}

extern "C" fn run(helper: *mut c_void) -> *mut c_void {
    // SAFETY: `team` passes its helper, which outlives the thread.
    let helper = unsafe { *helper.cast::<Helper>() };
    // After a panic its work is missing, and the caller does that again.
    let _ = catch_unwind(AssertUnwindSafe(helper));
    null_mut()
}

/// # Safety
/// The thread is joined while the helper lives.
unsafe fn start(helper: &Helper) -> io::Result<libc::pthread_t> {
    let (mut thread, mut attributes) = (MaybeUninit::uninit(), MaybeUninit::uninit());
    let checked = |code| if code == 0 { Ok(()) } else { Err(io::Error::from_raw_os_error(code)) };
    // SAFETY: each call gets what the one before has set up.
    unsafe {
        checked(libc::pthread_attr_init(attributes.as_mut_ptr()))?;
        libc::pthread_attr_setstacksize(attributes.as_mut_ptr(), STACK_BYTES);
        let argument = std::ptr::from_ref(helper).cast_mut().cast();
        let code = libc::pthread_create(thread.as_mut_ptr(), attributes.as_ptr(), run, argument);
        libc::pthread_attr_destroy(attributes.as_mut_ptr());
        checked(code).map(|()| thread.assume_init())
    }
}

/// The team of a parallel fill.
pub fn team(helpers: usize, helper: Helper, own: &mut dyn FnMut(bool)) -> io::Result<()> {
    let mut started =
        Started(memory::with_capacity(helpers).map_err(|_| io::ErrorKind::OutOfMemory)?);
    // SAFETY: `started` joins them before this function returns.
    let outcome = (0..helpers)
        .try_for_each(|_| unsafe { start(&helper) }.map(|thread| started.0.push(thread)));
    own(outcome.is_ok());
    outcome
}
