//! Chooses vector instructions at run time.
//!
//! A [`Kernel`] is safe, portable code marked `#[inline(always)]`. It is compiled once inside each
//! `#[target_feature]` wrapper here, where the compiler vectorises it for that instruction set.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod intrinsics;
#[cfg(target_arch = "aarch64")]
mod neon;
mod quiet;
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::ffi::CStr;

pub use quiet::{
    Ordinary, is_ordinary, is_ordinary_size, quietly, quietly_unless, rounds_to_nearest,
};
pub(crate) use vector::unrolled;
pub use vector::{MAX_LANES, Plain, Vector, low_product};

/// What a kernel may assume about the instructions that it is compiled for.
pub trait Isa {
    type Vector: Vector;
    /// 64-bit words in a vector register; 1 for the portable path.
    const LANES: usize = Self::Vector::LANES;
}

/// The instructions that every CPU of the target has.
pub struct Portable;

impl Isa for Portable {
    type Vector = Plain<1>;
}

/// Runs a kernel as it is shaped for so many lanes, on any CPU.
#[cfg(test)]
pub struct Emulated<const LANES: usize>;

#[cfg(test)]
impl<const LANES: usize> Isa for Emulated<LANES> {
    type Vector = Plain<LANES>;
}

/// Work to be compiled for each instruction set. `run`, and whatever it calls in its loops, must be
/// `#[inline(always)]`: a function that is not inlined is compiled for [`Portable`].
pub trait Kernel {
    fn run<I: Isa>(self);
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Scalar,
    Neon,
    Avx2,
    Avx512,
}

impl Level {
    const ALL: [Self; 4] = [Self::Scalar, Self::Neon, Self::Avx2, Self::Avx512];

    fn name(self) -> &'static CStr {
        match self {
            Self::Scalar => c"scalar",
            Self::Neon => c"neon",
            Self::Avx2 => c"avx2",
            Self::Avx512 => c"avx512",
        }
    }

    fn is_supported(self) -> bool {
        match self {
            Self::Scalar => true,
            Self::Neon => cfg!(target_arch = "aarch64"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => x86::has_avx2(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => x86::has_avx512(),
            #[cfg(not(target_arch = "x86_64"))]
            Self::Avx2 | Self::Avx512 => false,
        }
    }
}

/// A vector level that this CPU supports.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SimdLevel(Level);

impl SimdLevel {
    /// The levels of this CPU, from the portable one up.
    pub fn available() -> impl Iterator<Item = Self> {
        Level::ALL.into_iter().filter(|level| level.is_supported()).map(Self)
    }

    /// The widest level of this CPU.
    pub fn best() -> Self {
        Self::available().last().unwrap_or(Self(Level::Scalar))
    }

    /// The widest level of this CPU that is no wider than the one named.
    pub(crate) fn capped_at(name: &str) -> Option<Self> {
        let cap =
            Level::ALL.into_iter().find(|level| level.name().to_bytes() == name.as_bytes())?;
        Self::available().filter(|level| level.0 <= cap).last()
    }

    /// `scalar`, `neon`, `avx2` or `avx512`, as in `SPRNG_SIMD`.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    pub(crate) fn c_name(self) -> &'static CStr {
        self.0.name()
    }

    #[inline]
    pub(crate) fn run(self, kernel: impl Kernel) {
        match self.0 {
            // SAFETY: a `SimdLevel` is made only for a level that the CPU supports.
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => unsafe { x86::run_avx512(kernel) },
            // SAFETY: this level, too, exists only where the CPU supports it.
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => unsafe { x86::run_avx2(kernel) },
            #[cfg(target_arch = "aarch64")]
            Level::Neon => neon::run_neon(kernel),
            _ => run_portable(kernel),
        }
    }
}

#[inline(never)]
fn run_portable(kernel: impl Kernel) {
    kernel.run::<Portable>();
}
