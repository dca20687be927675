//! The one stream of the simple interface, which any thread may use.

use std::ffi::c_int;
use std::sync::atomic::{AtomicI32, AtomicPtr, AtomicU8, Ordering};

use super::linkage::sprng_linkage;
use crate::error::error;
use crate::ffi::shared::census;
use crate::ffi::shared::failure::reported;
use crate::ffi::shared::lock::Locked;
use crate::ffi::shared::unloading::AtUnload;
use crate::stream::Format;
use crate::{Result, Stream};

#[repr(align(64))]
struct Aligned(Locked<Option<Stream>>);

/// It is reached under the lock, or while the process has one thread.
static STREAM: Aligned = Aligned(Locked::new(None));

static UNKNOWN: AtomicU8 = AtomicU8::new(0);
/// Points to a byte that is non-zero only while the process has one thread.
static SINGLE_THREADED: AtomicPtr<AtomicU8> = AtomicPtr::new((&raw const UNKNOWN).cast_mut());

/// Finds glibc's own flag by name, since versions before 2.32 have none.
fn find_thread_flag() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: the name ends with a NUL.
        let flag = unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"__libc_single_threaded".as_ptr()) };
        if !flag.is_null() {
            SINGLE_THREADED.store(flag.cast(), Ordering::Relaxed);
        }
    }
}

#[inline(always)]
fn is_single_threaded() -> bool {
    // SAFETY: it points to a static byte, ours or glibc's.
    unsafe { &*SINGLE_THREADED.load(Ordering::Relaxed) }.load(Ordering::Relaxed) != 0
}

fn with_slot<T>(body: impl FnOnce(&mut Option<Stream>) -> T) -> T {
    if !is_single_threaded() {
        return STREAM.0.with(body);
    }
    // SAFETY: there is no other thread, and no body starts one.
    body(unsafe { &mut *STREAM.0.as_ptr() })
}

/// Comes before each `install`, and outside our lock, since `dlsym` takes the loader's.
fn prepare() {
    static FREE: AtUnload = AtUnload::new(|| STREAM.0.with(|slot| *slot = None));
    FREE.arrange();
    if SINGLE_THREADED.load(Ordering::Relaxed).cast_const() == &raw const UNKNOWN {
        find_thread_flag();
    }
}

fn install(slot: &mut Option<Stream>, stream: Stream) -> &mut Stream {
    if let Some(old) = slot {
        census::count(old, -1);
    }
    let stream = slot.insert(stream);
    census::count(stream, 1);
    stream
}

/// Returns a pointer that says only that this worked.
pub fn replace(stream: Stream) -> *mut c_int {
    // Writable, and long enough to be refused if it is passed as a handle.
    static DUMMY: [AtomicI32; 8] = [const { AtomicI32::new(0) }; 8];
    prepare();
    with_slot(|slot| {
        install(slot, stream);
    });
    DUMMY.as_ptr().cast_mut().cast()
}

/// Fails if nothing has started the stream.
pub fn inspect<T>(body: impl FnOnce(&Stream) -> Result<T>) -> Result<T> {
    with_slot(|slot| match slot {
        Some(stream) => body(stream),
        None => Err(error!(Argument, "the stream has not been initialised")),
    })
}

/// For inline draws: the stream, whose buffer comes first, and the flag of a lone thread. Neither
/// moves, and a stream that has been started is only ever replaced.
pub fn parts() -> Option<(*mut Stream, *const u8)> {
    // The program keeps the pointer, so it must not come from a reference, which later calls would
    // end. An option that is no larger than its value is that value.
    const { assert!(size_of::<Option<Stream>>() == size_of::<Stream>()) };
    let flag = SINGLE_THREADED.load(Ordering::Relaxed).cast_const().cast();
    (is_single_threaded() && with_slot(|slot| slot.is_some()))
        .then_some((STREAM.0.as_ptr().cast(), flag))
}

/// The next draw, if it is ready and needs no lock.
#[inline(always)]
fn take_ready<F: Format>() -> Option<F> {
    is_single_threaded().then_some(())?;
    // SAFETY: there is no other thread.
    unsafe { &mut *STREAM.0.as_ptr() }.as_mut()?.take_ready()
}

/// A draw before any init starts the program's default stream.
#[inline(always)]
pub fn draw<F: Format + From<i8>>(linkage: sprng_linkage) -> F {
    #[inline(never)]
    extern "C" fn slow<F: Format + From<i8>>(linkage: sprng_linkage) -> F {
        reported("the simple interface", F::from(-1), || {
            if let Some(draw) = with_slot(|slot| slot.as_mut().map(Stream::next)) {
                return Ok(draw);
            }
            // Outside the lock, since this may call MPI. Another thread may get there first.
            let default = linkage.init_simple(0, 0, 0)?;
            prepare();
            Ok(with_slot(|slot| match slot {
                Some(stream) => stream.next(),
                None => install(slot, default).next(),
            }))
        })
    }
    take_ready().unwrap_or_else(|| slow(linkage))
}
