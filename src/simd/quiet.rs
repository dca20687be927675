//! Keeps our arithmetic from the host's floating-point traps, flags and modes.
//!
//! Saving the environment costs as much as several draws. So arithmetic on [ordinary](is_ordinary)
//! numbers is written to raise no exception but inexact, and only the rest runs [`quietly`].

use std::hint::black_box;

const ORDINARY: std::ops::Range<u64> = (1023 - 200) << 52..(1023 + 200) << 52;

/// Zero, or of a size from 2^−200 to 2^200: a product of five is still a normal number. This looks
/// only at bits, since comparing a NaN or a subnormal number would itself raise an exception.
#[inline(always)]
pub fn is_ordinary(number: f64) -> bool {
    let size = number.to_bits() << 1;
    // The compiler would turn a plain test for zero back into a comparison of doubles.
    size < ORDINARY.end << 1 && size.wrapping_sub(1) >= (ORDINARY.start << 1) - 1
}

/// A parameter with which arithmetic may have to run [`quietly`].
pub trait Ordinary: Copy {
    fn is_ordinary(self) -> bool;
}

impl Ordinary for f64 {
    #[inline(always)]
    fn is_ordinary(self) -> bool {
        is_ordinary(self)
    }
}

impl Ordinary for f32 {
    /// Zero, or of a size from 2^−28 to 2^28.
    #[inline(always)]
    fn is_ordinary(self) -> bool {
        let size = self.to_bits() << 1;
        size < (127 + 28) << 24 && size.wrapping_sub(1) >= ((127 - 28) << 24) - 1
    }
}

/// Ordinary, and above zero.
#[inline(always)]
pub fn is_ordinary_size(number: f64) -> bool {
    ORDINARY.contains(&number.to_bits())
}

/// Whether the thread is in the default rounding mode. In any other, these sums are equal.
#[inline(always)]
pub fn rounds_to_nearest() -> bool {
    let one = black_box(1.0);
    let sums = black_box([one + 0.25 * f64::EPSILON, one + 0.75 * f64::EPSILON]);
    sums[0] < sums[1]
}

/// Runs `body` [`quietly`], unless its numbers are all ordinary. In a loop, `body` must do no
/// arithmetic that is the same at each turn: the compiler would do that ahead, whatever the test.
#[inline(always)]
pub fn quietly_unless<T>(are_ordinary: bool, body: impl FnOnce() -> T) -> T {
    if are_ordinary { body() } else { quietly(body) }
}

/// Runs `body` in IEEE's default environment.
#[cold]
#[inline(never)]
pub fn quietly<T>(body: impl FnOnce() -> T) -> T {
    let _quiet = Quiet::begin();
    black_box(black_box(body)())
}

/// While it lives, the thread has IEEE's default environment, and must not call the host. The host's
/// then comes back, with its flags as they were.
///
/// The compiler takes arithmetic to have no effects, and is free to move it. So its inputs must come
/// from a stream or a `black_box` after the beginning, and its results be stored before the end.
struct Quiet(environment::Saved);

impl Quiet {
    #[cold]
    #[inline(never)]
    fn begin() -> Self {
        Self(environment::replace(environment::DEFAULT))
    }
}

impl Drop for Quiet {
    #[inline(always)]
    fn drop(&mut self) {
        environment::replace(self.0);
    }
}

#[cfg(target_arch = "x86_64")]
mod environment {
    /// MXCSR.
    pub type Saved = u32;
    pub const DEFAULT: Saved = 0x1F80;

    pub fn replace(new: Saved) -> Saved {
        let mut old = 0;
        // SAFETY: both pointers are to live words. The value loaded is the default, which Rust
        // assumes, or the one that the host called us with.
        unsafe {
            std::arch::asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut old, in(reg) &new, options(nostack));
        }
        old
    }
}

#[cfg(target_arch = "aarch64")]
mod environment {
    /// FPCR and FPSR.
    pub type Saved = [u64; 2];
    pub const DEFAULT: Saved = [0; 2];

    pub fn replace(new: Saved) -> Saved {
        let (control, status);
        // SAFETY: the values written are the default, which Rust assumes, or the ones that the host
        // called us with.
        unsafe {
            std::arch::asm!(
                "mrs {}, fpcr", "mrs {}, fpsr", "msr fpcr, {}", "msr fpsr, {}",
                out(reg) control, out(reg) status, in(reg) new[0], in(reg) new[1], options(nostack),
            );
        }
        [control, status]
    }
}

/// Elsewhere, the host's environment stays in force.
#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod environment {
    pub type Saved = ();
    pub const DEFAULT: Saved = ();

    pub fn replace(_: Saved) -> Saved {}
}
