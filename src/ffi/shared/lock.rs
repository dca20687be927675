//! Every lock of the C interfaces. A thread that forks holds them all meanwhile, so the child finds
//! them free, and whatever they guard whole.
//!
//! They are the C library's and not Rust's, because a host's thread sanitizer sees only those.

use std::cell::UnsafeCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::math::hash::mix;

#[repr(align(64))]
struct Mutex(UnsafeCell<libc::pthread_mutex_t>);

// SAFETY: a pthread mutex is made to be shared.
unsafe impl Sync for Mutex {}

impl Mutex {
    fn lock(&self) {
        // SAFETY: it is static, and has its initial value from the C library.
        unsafe { libc::pthread_mutex_lock(self.0.get()) };
    }

    /// # Safety
    /// This thread has locked it.
    unsafe fn unlock(&self) {
        // SAFETY: it is static, and this thread holds it.
        unsafe { libc::pthread_mutex_unlock(self.0.get()) };
    }
}

static MUTEXES: [Mutex; 32] =
    [const { Mutex(UnsafeCell::new(libc::PTHREAD_MUTEX_INITIALIZER)) }; 32];

/// The thread that holds them all for a fork, or 0.
static FORKING: AtomicUsize = AtomicUsize::new(0);

fn this_thread() -> usize {
    // SAFETY: it takes no argument, and cannot fail.
    unsafe { libc::pthread_self() as usize }
}

/// A value behind the mutex that its address chooses.
#[derive(Default)]
pub struct Locked<T>(UnsafeCell<T>);

// SAFETY: only the holder of its mutex reaches the value.
unsafe impl<T: Send> Sync for Locked<T> {}

impl<T> Locked<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    /// `body` must not take another lock, which may be the same mutex.
    pub fn with<R>(&self, body: impl FnOnce(&mut T) -> R) -> R {
        struct Held(&'static Mutex);
        impl Drop for Held {
            fn drop(&mut self) {
                // SAFETY: it is made just after the lock is taken.
                unsafe { self.0.unlock() };
            }
        }
        // A program's own fork handler may run between our two.
        let forking = FORKING.load(Relaxed);
        let _held = (forking == 0 || forking != this_thread()).then(|| {
            let mutex = &MUTEXES[mix(self.as_ptr().addr() as u64) as usize % MUTEXES.len()];
            mutex.lock();
            Held(mutex)
        });
        // SAFETY: this thread holds the mutex, and no body comes back here.
        body(unsafe { &mut *self.as_ptr() })
    }

    /// For a process that has one thread.
    pub const fn as_ptr(&self) -> *mut T {
        self.0.get()
    }
}

/// Runs when the library is loaded, since a first use could race with a fork.
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array.00100"))]
static HOLD_ACROSS_FORKS: extern "C" fn() = {
    extern "C" fn before() {
        MUTEXES.iter().for_each(Mutex::lock);
        FORKING.store(this_thread(), Relaxed);
    }

    extern "C" fn after() {
        FORKING.store(0, Relaxed);
        // SAFETY: this thread has held them since `before`.
        MUTEXES.iter().for_each(|mutex| unsafe { mutex.unlock() });
    }

    extern "C" fn register() {
        // SAFETY: the C library forgets the handlers when this library is unloaded.
        unsafe { libc::pthread_atfork(Some(before), Some(after), Some(after)) };
    }
    register
};
