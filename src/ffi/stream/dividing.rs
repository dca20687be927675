//! The stream interface's ways to divide a stream. The doc comments become `sprng_stream.h`.

#![allow(non_camel_case_types)]

use std::ffi::c_char;

use super::catalogue::c_text;
use super::sprng_stream;
use crate::catalogue::Name;
use crate::ffi::shared::failure::{recorded, required};
use crate::ffi::shared::status::{array, sprng_status, status};
use crate::ffi::shared::{handle, operations};
use crate::{Result, Stream};

/// Runs a call on a stream.
///
/// # Safety
/// The handle is null or live, and no other thread is using it.
#[inline(always)]
unsafe fn on_stream(
    function: &str,
    stream: *mut sprng_stream,
    body: impl FnOnce(&mut Stream) -> Result<()>,
) -> sprng_status {
    // SAFETY: the export's caller has the only use of the handle.
    status(function, || body(unsafe { handle::stream(stream.cast()) }?))
}

/// Discards draws, in O(log n). A float or an integer counts as a double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_skip(stream: *mut sprng_stream, doubles: u64) -> sprng_status {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { on_stream("sprng_skip", stream, |stream| stream.skip(doubles)) }
}

/// Discards native words, in O(log n).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_skip_raw(stream: *mut sprng_stream, words: u64) -> sprng_status {
    // SAFETY: the caller passes a live handle, which no other thread is using.
    unsafe { on_stream("sprng_skip_raw", stream, |stream| stream.skip_raw(words)) }
}

/// Cuts the next `total` draws into `blocks` runs of almost equal length, skips to the one numbered
/// `block`, and gives its length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_split_block(
    stream: *mut sprng_stream,
    block: u64,
    blocks: u64,
    total: u64,
    length: *mut u64,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and a length to set.
    unsafe {
        on_stream("sprng_split_block", stream, |stream| {
            required(length, "the pointer to the length")?;
            length.write(stream.split_block(block, blocks, total)?);
            Ok(())
        })
    }
}

/// Keeps only draws offset, offset + step, and so on, counted from here; `offset` < `step`. From
/// then on, positions, skips and histories count the draws that are kept, from a new start.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_leapfrog(
    stream: *mut sprng_stream,
    offset: u64,
    step: u64,
) -> sprng_status {
    // SAFETY: the caller passes a handle, or null.
    status("sprng_leapfrog", || unsafe {
        handle::alter(stream.cast(), |stream| stream.leapfrog(offset, step))
    })
}

/// Goes to the stream's start plus `history` strides, from anywhere. The option `stride=` sets the
/// draws in a stride.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_seek_history(
    stream: *mut sprng_stream,
    history: u64,
) -> sprng_status {
    // SAFETY: the caller passes a handle, or null.
    status("sprng_seek_history", || unsafe {
        match handle::stream(stream.cast())?.seek_by_strides(history) {
            Some(()) => Ok(()),
            None => handle::alone(stream.cast(), |stream| stream.seek_by_jump(history)),
        }
    })
}

/// How many histories drew more than a stride or lay past the generator's period, the current one
/// included. 0 for a bad stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_overruns(stream: *const sprng_stream) -> u64 {
    // SAFETY: the caller passes a live handle, which no other thread is changing.
    recorded("sprng_overruns", || Ok(unsafe { handle::shared(stream.cast()) }?.overruns()))
        .unwrap_or(0)
}

/// Writes `n` new streams to `children`. They depend on who the parent is and on its earlier spawns,
/// and not on its position.
/// cbindgen:arrays=[children]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_spawn(
    stream: *mut sprng_stream,
    n: usize,
    children: *mut *mut sprng_stream,
) -> sprng_status {
    // SAFETY: the caller passes a handle, and room for `n` children.
    status("sprng_spawn", || unsafe {
        handle::alter(stream.cast(), |parent| {
            operations::check_room(parent, n)?;
            operations::spawn(parent, n, array(children, n)?.as_mut_ptr().cast(), true)
        })
    })
}

/// An independent copy, which will give the same numbers and the same children.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_clone(
    stream: *const sprng_stream,
    out: *mut *mut sprng_stream,
) -> sprng_status {
    // SAFETY: the caller passes a handle that no other thread is changing, and a pointer to set.
    status("sprng_clone", || unsafe {
        required(out, "the pointer to the copy")?;
        out.write(handle::create(handle::shared(stream.cast())?.try_clone()?)?.cast());
        Ok(())
    })
}

/// Room for any generator's name and its NUL.
pub const SPRNG_NAME_CAPACITY: usize = 4104;

const _: () = assert!(SPRNG_NAME_CAPACITY > Name::MAX_LENGTH);

/// Who a stream is, and how far it has come.
#[repr(C)]
pub struct sprng_description {
    /// With its options, as sprng_open takes it.
    pub generator: [c_char; SPRNG_NAME_CAPACITY],
    /// SPRNG's generators keep its low 31 bits.
    pub seed: u64,
    /// A child has its ancestor's, or the one that SPRNG would report.
    pub number: u64,
    /// Native words drawn or skipped since the start: the low and the high 64 bits.
    pub position: u64,
    pub position_high: u64,
    pub words_per_double: u64,
    /// Draws in a history: the low and the high 64 bits.
    pub stride: u64,
    pub stride_high: u64,
    /// The product of the leapfrog steps, or 1.
    pub step: u64,
}

/// Describes a stream.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_describe(
    stream: *const sprng_stream,
    out: *mut sprng_description,
) -> sprng_status {
    status("sprng_describe", || {
        required(out, "the pointer to the description")?;
        // SAFETY: the caller passes a live handle, which no other thread is changing.
        let stream = unsafe { handle::shared(stream.cast()) }?;
        let description = sprng_description {
            generator: c_text(stream.name())?,
            seed: stream.seed(),
            number: stream.number(),
            position: stream.position() as u64,
            position_high: (stream.position() >> 64) as u64,
            words_per_double: stream.words_per_double() as u64,
            stride: stream.stride() as u64,
            stride_high: (stream.stride() >> 64) as u64,
            step: stream.step_size(),
        };
        // SAFETY: it is the caller's structure, and is neither null nor misaligned.
        unsafe { out.write(description) };
        Ok(())
    })
}
