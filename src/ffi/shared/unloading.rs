//! What lets a host load and unload the library without end, and lose no memory.
//!
//! What threads read without a lock can never be freed safely, so it lies in the library's own
//! image. What lies behind a lock is freed at `dlclose`.

use std::cell::UnsafeCell;
use std::mem::MaybeUninit;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::lock::Locked;
use crate::memory::CACHE_LINE;

/// Its pages cost nothing until they are written.
#[repr(align(64))]
struct Image(UnsafeCell<[u8; 4 << 20]>);

// SAFETY: each part is given out once.
unsafe impl Sync for Image {}

/// Zeroed room that lasts until the library is unloaded, or `None` once that has run out.
pub fn lasting<T>() -> Option<&'static mut MaybeUninit<T>> {
    static IMAGE: Image = Image(UnsafeCell::new([0; _]));
    static USED: AtomicUsize = AtomicUsize::new(0);
    const { assert!(align_of::<T>() <= CACHE_LINE) };
    let size = size_of::<T>().next_multiple_of(CACHE_LINE);
    let grow = |used| Some(used + size).filter(|&end| end <= size_of::<Image>());
    let start = USED.fetch_update(Relaxed, Relaxed, grow).ok()?;
    // SAFETY: the part is inside the image, is aligned, and is nobody else's.
    Some(unsafe { &mut *IMAGE.0.get().byte_add(start).cast() })
}

type Free = fn();

/// A function that frees something when the library is unloaded.
pub struct AtUnload {
    free: Free,
    is_listed: AtomicBool,
}

/// There is room for each static `AtUnload`.
static LISTED: Locked<[Option<Free>; 3]> = Locked::new([None; _]);

impl AtUnload {
    pub const fn new(free: Free) -> Self {
        Self { free, is_listed: AtomicBool::new(false) }
    }

    /// Call it, under no lock, when there may be something to free.
    pub fn arrange(&self) {
        if self.is_listed.load(Relaxed) || self.is_listed.swap(true, Relaxed) {
            return;
        }
        LISTED.with(|listed| {
            *listed.iter_mut().find(|slot| slot.is_none()).expect("the list is full") =
                Some(self.free);
        });
        // SAFETY: the C library runs and forgets the handler when this library is unloaded.
        unsafe { libc::atexit(note_exit) };
    }
}

// Destructors also run at `exit`, when other threads may still be drawing. There the handlers of
// `atexit` run before the first destructor, and at `dlclose` they run after it.
static IS_EXITING: AtomicBool = AtomicBool::new(false);

extern "C" fn note_exit() {
    IS_EXITING.store(true, Relaxed);
}

/// macOS never unloads a library that has thread-local variables.
#[cfg(not(target_vendor = "apple"))]
const _: () = {
    static IS_UNLOADING: AtomicBool = AtomicBool::new(false);
    #[used]
    #[unsafe(link_section = ".fini_array")]
    static FIRST: extern "C" fn() = note_unloading;
    /// After the destructors of a plugin that has the static library inside it.
    #[used]
    #[unsafe(link_section = ".fini_array.00100")]
    static LAST: extern "C" fn() = free_all;

    extern "C" fn note_unloading() {
        IS_UNLOADING.store(!IS_EXITING.load(Relaxed), Relaxed);
    }

    extern "C" fn free_all() {
        if IS_UNLOADING.load(Relaxed) {
            LISTED.with(|listed| *listed).into_iter().flatten().for_each(|free| free());
        }
    }
};
