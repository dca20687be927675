//! Running out of memory ends the command with a message and status 2, where Rust would abort.
//!
//! Most of the memory is taken inside other crates, which cannot report a failure. The allocator is
//! the one place that sees every request.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{Cursor, Write};
use std::ptr::null_mut;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::BAD_USAGE_OR_INPUT;

/// What the user can change so that the command needs less.
static REMEDY: OnceLock<&str> = OnceLock::new();

struct Reporting;

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

// SAFETY: every request goes to the system's allocator unchanged, and `give_up` does not unwind.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller gives a layout whose size is not zero.
        granted(unsafe { System.alloc(layout) }, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller gives a layout whose size is not zero.
        granted(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller gives a live block with its layout, and it came from `System`.
        granted(unsafe { System.realloc(block, layout, size) }, size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller gives a live block with its layout, and it came from `System`.
        unsafe { System.dealloc(block, layout) }
    }
}

#[inline]
fn granted(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() { give_up(size) } else { block }
}

/// It allocates nothing, and takes no lock that the failing thread might hold.
#[cold]
fn give_up(size: usize) -> ! {
    static IS_ENDING: AtomicBool = AtomicBool::new(false);
    while IS_ENDING.swap(true, Ordering::Relaxed) {
        // Another thread is writing the message, and will end the process.
        std::thread::yield_now();
    }
    let mut message = Cursor::new([0; 400]);
    // A message that does not fit is still worth its start.
    let _ = explain(size, &mut message);
    let message = &message.get_ref()[..message.position() as usize];
    // SAFETY: the pointer and the length are those of one slice, and `_exit` runs none of our code.
    unsafe {
        libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len());
        libc::_exit(BAD_USAGE_OR_INPUT.into())
    }
}

fn explain(size: usize, out: &mut impl Write) -> std::io::Result<()> {
    write!(out, "sprng: out of memory: cannot allocate {} KiB more", size.div_ceil(1024))?;
    if let Some(limit) = limits().address_space {
        write!(out, " within the limit of {} KiB (ulimit -v)", limit / 1024)?;
    }
    match REMEDY.get() {
        Some(remedy) => writeln!(out, "; {remedy}"),
        None => writeln!(out),
    }
}

/// In bytes, where there are any.
struct Limits {
    address_space: Option<libc::rlim_t>,
    stack: Option<libc::rlim_t>,
}

fn limits() -> Limits {
    let [address_space, stack] = [libc::RLIMIT_AS, libc::RLIMIT_STACK].map(|resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: the call only writes to `limit`.
        unsafe { libc::getrlimit(resource, &mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur)
    });
    Limits { address_space, stack }
}

/// Ends any message about memory with this advice.
pub fn advise(remedy: &'static str) {
    REMEDY.get_or_init(|| remedy);
}

/// Gives up unless this many bytes are free. It is for stacks, which do not come from the allocator.
pub fn require(size: usize) {
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let kind = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: the system chooses the address, so the new pages replace nothing.
    let pages = unsafe { libc::mmap(null_mut(), size, access, kind, -1, 0) };
    if pages == libc::MAP_FAILED {
        give_up(size);
    }
    // SAFETY: these are the pages that were just mapped, and nothing refers to them.
    unsafe { libc::munmap(pages, size) };
}

/// Call it first, while there is one thread.
pub fn prepare() {
    let Limits { address_space, stack } = limits();
    if address_space.is_none() {
        return;
    }
    // glibc would set aside 64 MiB of the limit for each thread's own heap.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: no other thread is allocating.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
    }
    let room = 2 * MAIN_STACK;
    if stack.is_none_or(|limit| limit >= room as libc::rlim_t) {
        require(room);
        grow_stack();
    }
}

/// More than any subcommand uses.
const MAIN_STACK: usize = 1 << 19;

/// The main stack grows on demand, and to grow once the limit is reached is a segmentation fault.
#[inline(never)]
fn grow_stack() {
    std::hint::black_box(&mut [0u8; MAIN_STACK]);
}
