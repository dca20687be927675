//! The classic interface's lock. A thread that forks holds it meanwhile, so the child finds it free, and
//! whatever it guards whole.

use std::sync::{Mutex, MutexGuard, PoisonError};

static LOCK: Mutex<()> = Mutex::new(());

pub fn take() -> MutexGuard<'static, ()> {
    LOCK.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs when the library is loaded. A first use could race with a fork; and the program's own
/// handlers can draw only if they are registered after ours.
#[cfg(unix)]
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array.00100"))]
static HOLD_ACROSS_FORKS: extern "C" fn() = {
    struct Held(std::cell::UnsafeCell<Option<MutexGuard<'static, ()>>>);

    // SAFETY: only the thread that holds the lock reaches it.
    unsafe impl Sync for Held {}

    static HELD: Held = Held(std::cell::UnsafeCell::new(None));

    extern "C" fn before() {
        let guard = take();
        // SAFETY: this thread holds the lock.
        unsafe { *HELD.0.get() = Some(guard) };
    }

    extern "C" fn after() {
        // SAFETY: this thread has held the lock since `before`.
        drop(unsafe { (*HELD.0.get()).take() });
    }

    extern "C" fn register() {
        // SAFETY: the C library forgets the handlers when this library is unloaded.
        unsafe { libc::pthread_atfork(Some(before), Some(after), Some(after)) };
    }
    register
};
