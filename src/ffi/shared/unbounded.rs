//! A packed stream whose length is not given.
//!
//! The readers ask only for bytes that the fields already checked say are there. But a stream may
//! have been cut short, and SPRNG 5's `lcg64` with a damaged type is the start of a sound `cmrg`.
//! So before a read enters another page, the system is asked whether that page can be read.

use std::cell::Cell;

use crate::Result;
use crate::checkpoint::{Source, truncated};

/// No system has smaller pages.
const PAGE: usize = 4096;

pub struct Unbounded {
    next: *const u8,
    /// The address up to which memory is known to be readable.
    readable_end: Cell<usize>,
}

impl Unbounded {
    /// # Safety
    /// The first byte can be read, and nothing writes to the bytes while they are being read.
    pub unsafe fn new(start: *const u8) -> Self {
        Self { next: start, readable_end: Cell::new((start.addr() + 1).next_multiple_of(PAGE)) }
    }

    fn reach(&self, count: usize) -> Result<()> {
        let (known, end) = (self.readable_end.get(), self.next.addr() + count);
        if end > known {
            if !is_readable(self.next.with_addr(known), end - known) {
                return Err(truncated());
            }
            self.readable_end.set(end.next_multiple_of(PAGE));
        }
        Ok(())
    }
}

impl Source for Unbounded {
    fn peek(&self, count: usize) -> Result<&[u8]> {
        self.reach(count)?;
        // SAFETY: `new`'s caller vouches for the stream, and its pages can be read.
        Ok(unsafe { std::slice::from_raw_parts(self.next, count) })
    }

    fn take(&mut self, count: usize) -> Result<&[u8]> {
        let start = self.next;
        self.skip_padding(count)?;
        // SAFETY: as for `peek`.
        Ok(unsafe { std::slice::from_raw_parts(start, count) })
    }

    fn skip_padding(&mut self, count: usize) -> Result<()> {
        self.reach(count).map(|()| self.next = self.next.wrapping_add(count))
    }
}

/// False only if the system says that reading these pages would fault.
#[cfg(unix)]
#[cold]
fn is_readable(start: *const u8, length: usize) -> bool {
    use std::os::fd::AsRawFd;

    // The quick way, from Linux 5.14. Its failure may mean only that the system lacks it.
    // SAFETY: this advice changes no byte, and takes any address.
    #[cfg(target_os = "linux")]
    if unsafe { libc::madvise(start.cast_mut().cast(), length, libc::MADV_POPULATE_READ) } == 0 {
        return true;
    }
    let Ok((_reader, writer)) = std::io::pipe() else { return true };
    (0..length).step_by(PAGE).all(|offset| {
        // SAFETY: `write` takes any address, and reports one that it cannot read.
        let written =
            unsafe { libc::write(writer.as_raw_fd(), start.wrapping_add(offset).cast(), 1) };
        written == 1 || std::io::Error::last_os_error().raw_os_error() != Some(libc::EFAULT)
    })
}

#[cfg(not(unix))]
fn is_readable(_start: *const u8, _length: usize) -> bool {
    true
}
