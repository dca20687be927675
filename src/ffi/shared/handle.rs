//! The object behind `int *` and `sprng_stream *`.

use std::ffi::{c_int, c_void};
use std::mem::offset_of;
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::Ordering::{Acquire, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr};

use super::failure::null_argument;
use super::{census, registry};
use crate::error::error;
use crate::memory::CACHE_LINE;
use crate::{Error, Result, Stream, notice};

// `sprng_block.h` reads the seal and the start of the stream, so they may never move.
const _: () = assert!(offset_of!(Handle, seal) == 4 && offset_of!(Handle, stream) == 8);

// One word more would cost each of a particle code's millions of streams 16 bytes.
const _: () = assert!(size_of::<Stream>() <= 112);

/// Marks a live handle, so that most stray and freed pointers get a message. `sprng_inline.h` knows
/// the first half. With the second, no pointer that `free` leaves here looks like it.
const SEAL: u32 = {
    let [a, b] = 0x5EA1_u16.to_ne_bytes();
    u32::from_ne_bytes([a, b, 0xDE, 0xC0])
};
/// What `malloc` guarantees on every 64-bit target.
const MALLOC_ALIGNMENT: usize = 16;
/// A handle is the start of its allocation, because programs end SPRNG's streams with `free`. What
/// follows the stream keeps the next handle off its last cache line, faster and in less room than
/// aligned memory would.
const ALLOCATION: usize = offset_of!(Handle, notes) + CACHE_LINE - MALLOC_ALIGNMENT;

const _: () = assert!(align_of::<Handle>() <= MALLOC_ALIGNMENT);
const _: () = assert!(ALLOCATION >= registry::CELL_BYTES && ALLOCATION >= size_of::<Handle>());

#[repr(C)]
pub struct Handle {
    /// Programs read the generator's type number through the handle.
    kind: c_int,
    seal: u32,
    stream: Stream,
    notes: Notes,
}

/// What the C interfaces know of a stream. No draw touches it.
#[repr(C)]
pub struct Notes {
    is_claimed: AtomicBool,
    /// Whether it has spawned or taken a leapfrog. If not, its progress is all that has changed.
    pub is_altered: AtomicBool,
    /// The record of the Fortran variables that name it, or null.
    pub record: AtomicPtr<c_void>,
}

/// A handle that `CHECK_POINTERS` accepts.
pub fn create(stream: Stream) -> Result<*mut Handle> {
    create_as(stream, true)
}

/// SPRNG's calls leave it to the program to register a handle.
pub fn create_as(stream: Stream, is_registered: bool) -> Result<*mut Handle> {
    // SAFETY: `malloc` takes any size, and aligns it well enough for a handle.
    unsafe {
        let memory = NonNull::new(libc::malloc(ALLOCATION)).ok_or(Error::OutOfMemory)?;
        if is_registered {
            registry::insert_new(memory.addr().get())
                .inspect_err(|_| libc::free(memory.as_ptr()))?;
        }
        let handle = memory.cast::<Handle>();
        let notes = Notes {
            is_claimed: false.into(),
            is_altered: false.into(),
            record: null_mut::<c_void>().into(),
        };
        handle.write(Handle { kind: stream.entry().kind, seal: SEAL, stream, notes });
        census::count(&handle.as_ref().stream, 1);
        Ok(handle.as_ptr())
    }
}

/// Frees a stream.
///
/// # Safety
/// The handle is null or comes from [`create`], and no other thread is using it.
pub unsafe fn destroy(handle: *mut Handle) -> Result<()> {
    // SAFETY: no other thread is using it.
    census::count(unsafe { stream(handle) }?, -1);
    registry::remove(handle.addr());
    // SAFETY: the handle is live, and came from `malloc`. The write is volatile because an ordinary
    // one just before `free` would be dropped.
    unsafe {
        (&raw mut (*handle).seal).write_volatile(0);
        handle.drop_in_place();
        libc::free(handle.cast());
    }
    Ok(())
}

/// # Safety
/// The handle is null or comes from [`create`], and nothing else uses it while the result lives.
#[inline(always)]
pub unsafe fn stream<'a>(handle: *mut Handle) -> Result<&'a mut Stream> {
    // SAFETY: the caller has the only use of the handle.
    unsafe { live(handle) }.ok_or_else(|| not_a_stream(handle))
}

/// # Safety
/// The handle is null, or is memory that was once a handle.
pub unsafe fn notes<'a>(handle: *const Handle) -> Result<&'a Notes> {
    // SAFETY: the seal shows that it is still a handle.
    unsafe { if is_live(handle) { Ok(&(*handle).notes) } else { Err(not_a_stream(handle)) } }
}

/// Runs a call that frees parts of a stream. If two threads make such calls at once, by mistake, one
/// waits. A draw reaches none of those parts, and so takes no lock.
///
/// # Safety
/// As for [`notes`].
pub unsafe fn alone<T>(
    handle: *mut Handle,
    body: impl FnOnce(&mut Stream) -> Result<T>,
) -> Result<T> {
    struct Claim<'a>(&'a AtomicBool);
    impl Drop for Claim<'_> {
        fn drop(&mut self) {
            self.0.store(false, Release);
        }
    }
    // SAFETY: the handle is null, or its seal can be read.
    let is_claimed = &unsafe { notes(handle) }?.is_claimed;
    while is_claimed.swap(true, Acquire) {
        notice::warn_of_racing_threads();
        std::thread::yield_now();
    }
    let _claim = Claim(is_claimed);
    // SAFETY: `notes` has found the handle live.
    body(unsafe { &mut (*handle).stream })
}

/// [`alone`], for a spawn or a leapfrog.
///
/// # Safety
/// As for [`notes`].
pub unsafe fn alter<T>(
    handle: *mut Handle,
    body: impl FnOnce(&mut Stream) -> Result<T>,
) -> Result<T> {
    // SAFETY: the handle is null, or its seal can be read.
    unsafe {
        notes(handle)?.is_altered.store(true, Release);
        alone(handle, body)
    }
}

/// For calls that only read, which several threads may make at once.
///
/// # Safety
/// The handle is null or comes from [`create`], and nothing changes it while the result lives.
pub unsafe fn shared<'a>(handle: *const Handle) -> Result<&'a Stream> {
    // SAFETY: the seal shows that it is live, and the caller lets nothing change it.
    unsafe { if is_live(handle) { Ok(&(*handle).stream) } else { Err(not_a_stream(handle)) } }
}

/// # Safety
/// The pointer is null, or its first 8 bytes can be read.
#[inline(always)]
unsafe fn is_live(handle: *const Handle) -> bool {
    // SAFETY: it is not null. Only the seal is read, so a stray pointer need not be aligned.
    !handle.is_null() && unsafe { (&raw const (*handle).seal).read_unaligned() } == SEAL
}

#[cold]
fn not_a_stream(handle: *const Handle) -> Error {
    if handle.is_null() {
        return null_argument("the stream");
    }
    error!(Argument, "{handle:p} is not a stream, or has been freed")
}

/// [`stream`] for the quick ways to draw, which make no error value.
///
/// # Safety
/// As for [`stream`].
#[inline(always)]
pub unsafe fn live<'a>(handle: *mut Handle) -> Option<&'a mut Stream> {
    // SAFETY: the seal shows that it is live, and the caller has the only use of it.
    unsafe { if is_live(handle) { Some(&mut (*handle).stream) } else { None } }
}

/// The body of an export that draws: by one step or from the block, else under `$guard`. Each
/// fallback is a function that cannot unwind, so that it is a jump and needs no stack frame.
macro_rules! draw {
    ($handle:expr, $type:ty, $guard:expr) => {{
        use $crate::ffi::shared::handle::{Handle, live};

        #[inline(never)]
        unsafe extern "C" fn guarded(handle: *mut Handle) -> $type {
            // SAFETY: it is the export's own handle, which no other thread is using.
            $guard(|| Ok(unsafe { $crate::ffi::shared::handle::stream(handle) }?.draw()))
        }
        let handle = $handle.cast();
        // SAFETY: the caller passes a live handle, which no other thread is using.
        unsafe {
            let Some(stream) = live(handle) else { return guarded(handle) };
            if let Some(draw) = stream.take_ready() {
                draw
            } else if stream.can_step() {
                stream.step(|| $guard(|| Err($crate::Error::Internal)))
            } else {
                guarded(handle)
            }
        }
    }};
}
pub(crate) use draw;
