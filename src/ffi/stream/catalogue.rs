//! The stream interface's list of generators. The doc comments become `sprng_stream.h`.

#![allow(non_camel_case_types)]

use std::ffi::{c_char, c_int};
use std::fmt::Display;

use crate::error::{self, error};
use crate::ffi::shared::failure::required;
use crate::ffi::shared::status::{sprng_status, status};
use crate::{Fitness, Result, catalogue};

/// A first choice for new work.
pub const SPRNG_FITNESS_RECOMMENDED: c_int = 0;
/// Fit for work.
pub const SPRNG_FITNESS_SOUND: c_int = 1;
/// For reproducing old results: it has a short period or known flaws.
pub const SPRNG_FITNESS_LEGACY: c_int = 2;
/// For study only.
pub const SPRNG_FITNESS_UNFIT: c_int = 3;

/// Room for each text of a sprng_generator_info.
pub const SPRNG_TEXT_CAPACITY: usize = 128;

/// A row of the catalogue, for the generator's default options.
#[repr(C)]
pub struct sprng_generator_info {
    pub name: [c_char; SPRNG_TEXT_CAPACITY],
    /// In native words.
    pub period: [c_char; SPRNG_TEXT_CAPACITY],
    /// With their defaults.
    pub options: [c_char; SPRNG_TEXT_CAPACITY],
    /// How the streams are made.
    pub streams: [c_char; SPRNG_TEXT_CAPACITY],
    /// The highest stream number.
    pub last_stream: u64,
    /// Of the recurrence. A stream takes more.
    pub state_bytes: u64,
    /// For init_sprng.
    pub type_number: c_int,
    /// The random bits in a double.
    pub bits: c_int,
    pub can_spawn: c_int,
    /// One of SPRNG_FITNESS_*.
    pub fitness: c_int,
}

/// A text with its NUL.
pub(super) fn c_text<const N: usize>(text: impl Display) -> Result<[c_char; N]> {
    let (text, mut characters) = (error::text(format_args!("{text}"))?, [0; N]);
    characters[..N - 1]
        .iter_mut()
        .zip(text.bytes())
        .for_each(|(slot, byte)| *slot = byte as c_char);
    Ok(characters)
}

/// How many generators the catalogue has.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_generator_count() -> usize {
    catalogue().len()
}

/// Describes the generator with this index, from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_generator(
    index: usize,
    out: *mut sprng_generator_info,
) -> sprng_status {
    status("sprng_generator", || {
        required(out, "the pointer to the description")?;
        let count = catalogue().len();
        let entry = catalogue()
            .get(index)
            .ok_or_else(|| error!(Argument, "the index {index} is outside [0, {count})"))?;
        let info = sprng_generator_info {
            name: c_text(entry.name())?,
            period: c_text(entry.period())?,
            options: c_text(entry.options())?,
            streams: c_text(entry.streams())?,
            last_stream: (entry.stream_count() - 1) as u64,
            state_bytes: entry.state_bytes() as u64,
            type_number: entry.type_number(),
            bits: entry.bits() as c_int,
            can_spawn: entry.can_spawn().into(),
            fitness: match entry.fitness() {
                Fitness::Recommended => SPRNG_FITNESS_RECOMMENDED,
                Fitness::Sound => SPRNG_FITNESS_SOUND,
                Fitness::Legacy => SPRNG_FITNESS_LEGACY,
                Fitness::Unfit => SPRNG_FITNESS_UNFIT,
            },
        };
        // SAFETY: it is the caller's structure, and is neither null nor misaligned.
        unsafe { out.write(info) };
        Ok(())
    })
}
