//! The choices that a process makes through its environment.

use std::sync::OnceLock;

use crate::notice;
use crate::simd::SimdLevel;

/// What to do where SPRNG's numbers are defective.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compat {
    /// Return sound numbers instead. The default.
    Corrected,
    /// Return SPRNG's own, to reproduce an old result: `SPRNG_COMPAT=exact`.
    Exact,
}

/// How a stream works. Its children inherit these; checkpoints do not record them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// Whether SPRNG's faults are corrected.
    pub compat: Compat,
    /// The vector instructions in use. They never change a number.
    pub simd: SimdLevel,
}

impl Settings {
    /// Settings that ignore the environment.
    pub fn new(compat: Compat, simd: SimdLevel) -> Self {
        Self { compat, simd }
    }

    /// The settings of `SPRNG_COMPAT` and `SPRNG_SIMD`, which are read once in a process.
    pub fn from_environment() -> Self {
        static SETTINGS: OnceLock<Settings> = OnceLock::new();
        *SETTINGS.get_or_init(|| Self {
            compat: variable("SPRNG_COMPAT", "exact", |value| {
                (value == "exact").then_some(Compat::Exact)
            })
            .unwrap_or(Compat::Corrected),
            simd: variable("SPRNG_SIMD", "scalar, avx2 or avx512", SimdLevel::capped_at)
                .unwrap_or_else(SimdLevel::best),
        })
    }
}

fn variable<T>(name: &str, choices: &str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    let parsed = parse(&value.to_string_lossy().trim().to_ascii_lowercase());
    if parsed.is_none() {
        notice::warn(format_args!("{name}={value:?} is ignored: the value must be {choices}"));
    }
    parsed
}
