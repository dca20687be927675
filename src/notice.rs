//! The few lines that the library writes to stderr.

use std::fmt::{Arguments, Write as _};
use std::fs::File;
use std::io::Write as _;
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, Ordering};

const LINE_CAPACITY: usize = 512;

/// One line of text, cut to a fixed size so that it can be made when memory has run out.
pub struct Line {
    bytes: [u8; LINE_CAPACITY],
    length: usize,
}

impl Line {
    pub const EMPTY: Self = Self { bytes: [0; LINE_CAPACITY], length: 0 };

    pub fn new(text: Arguments) -> Self {
        let mut line = Self::EMPTY;
        // An error means that the line is full: what fitted is kept.
        let _ = line.write_fmt(text);
        line
    }

    /// The text and its terminating NUL.
    pub fn as_c_bytes(&self) -> &[u8] {
        &self.bytes[..=self.length]
    }
}

impl std::fmt::Write for Line {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        for character in text.chars().map(|c| if c.is_control() { '?' } else { c }) {
            if self.length + character.len_utf8() >= LINE_CAPACITY {
                return Err(std::fmt::Error);
            }
            self.length += character.encode_utf8(&mut self.bytes[self.length..]).len();
        }
        Ok(())
    }
}

/// Prints a line in one write, so that the lines of threads and ranks do not interleave.
pub fn print(text: Arguments) {
    let Line { mut bytes, length } = Line::new(text);
    bytes[length] = b'\n';
    let (line, mut stderr) = (&bytes[..=length], std::io::stderr());
    // Rust's own stderr has a lock, which a `fork` could leave held, so it serves only a process that
    // has no descriptor to spare. With stderr closed there is nobody to tell.
    let _ = match stderr.as_fd().try_clone_to_owned() {
        Ok(copy) => File::from(copy).write_all(line),
        Err(cause) if cause.raw_os_error() == Some(libc::EBADF) => Ok(()),
        Err(_) => stderr.write_all(line),
    };
}

/// A warning that a process prints at most once.
pub struct WarnOnce(AtomicBool);

impl WarnOnce {
    pub const fn new() -> Self {
        Self(AtomicBool::new(false))
    }

    pub fn warn(&self, text: Arguments) {
        if !self.0.load(Ordering::Relaxed) && !self.0.swap(true, Ordering::Relaxed) {
            warn(text);
        }
    }
}

pub fn warn(text: Arguments) {
    print(format_args!("WARNING: sprng: {text}"));
}

#[cold]
pub fn warn_of_racing_threads() {
    static RACE: WarnOnce = WarnOnce::new();
    RACE.warn(format_args!(
        "two threads are using one stream at once, so its numbers may repeat and cannot be \
         reproduced; give each thread a stream of its own"
    ));
}
