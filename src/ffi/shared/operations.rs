//! What the C, simple and Fortran interfaces have in common.

use std::ffi::{c_char, c_int};

use super::failure::required;
use super::handle::{self, Handle};
use super::unbounded::Unbounded;
use crate::catalogue::Name;
use crate::checkpoint::MAX_PACKED_LENGTH;
use crate::error::{ensure, error};
use crate::notice::{self, Line};
use crate::stream::spawn::check_count;
use crate::{Error, Result, Settings, SprngVersion, Stream, memory};

/// The number of children, by SPRNG's rule.
pub fn child_count(requested: c_int) -> usize {
    if requested <= 0 {
        notice::warn(format_args!("the number of streams to spawn is {requested}; 1 is used"));
    }
    requested.max(1) as usize
}

/// Refuses at once a spawn that the system would allow and then kill the process for.
pub fn check_room(parent: &Stream, count: usize) -> Result<()> {
    check_count(count)?;
    #[cfg(unix)]
    if count > 1000 {
        // SAFETY: `sysconf` takes any name, and returns -1 for one that it does not know.
        let [pages, size] =
            [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
        if pages > 0 && size > 0 && count * parent.footprint() / size as usize > pages as usize {
            return Err(error!(Argument, "{count} streams would not fit in memory"));
        }
    }
    Ok(())
}

/// Writes `count` new handles to `out`, or on failure changes nothing.
///
/// # Safety
/// `out` has room for `count` handles. It need not be aligned.
pub unsafe fn spawn(
    parent: &mut Stream,
    count: usize,
    out: *mut *mut Handle,
    register: bool,
) -> Result<()> {
    if count == 1 {
        // Nothing can fail after the only child is made, so there is no need to keep a list.
        return parent.spawn_each(1, &mut |child| {
            // SAFETY: `out` has room for it.
            handle::create_as(child, register).map(|child| unsafe { out.write_unaligned(child) })
        });
    }
    let mut children = memory::with_capacity(count)?;
    let outcome = parent.spawn_each(count, &mut |child| {
        children.push(handle::create_as(child, register)?);
        Ok(())
    });
    // SAFETY: there are `count` children on success. On failure nobody else has seen them.
    unsafe {
        match outcome {
            Ok(()) => {
                let bytes = size_of_val(children.as_slice());
                out.cast::<u8>().copy_from_nonoverlapping(children.as_ptr().cast(), bytes);
            }
            Err(_) => children.into_iter().try_for_each(|child| handle::destroy(child))?,
        }
    }
    outcome
}

/// An array that the caller will pass to `free`.
pub fn allocate<T>(count: usize) -> Result<*mut T> {
    let bytes = count.max(1).checked_mul(size_of::<T>()).ok_or(Error::OutOfMemory)?;
    // SAFETY: `malloc` takes any size.
    let memory = unsafe { libc::malloc(bytes) };
    if memory.is_null() { Err(Error::OutOfMemory) } else { Ok(memory.cast()) }
}

pub fn allocate_copy<T: Copy>(items: &[T]) -> Result<*mut T> {
    let copy = allocate::<T>(items.len())?;
    // SAFETY: the array has just been given that length.
    unsafe { copy.copy_from_nonoverlapping(items.as_ptr(), items.len()) };
    Ok(copy)
}

/// Refuses what would overflow the buffers that programs size by `MAX_PACKED_LENGTH`.
fn within_limit(bytes: Vec<u8>) -> Result<Vec<u8>> {
    let length = bytes.len();
    ensure!(
        length <= MAX_PACKED_LENGTH,
        Checkpoint,
        "the stream packs to {length} bytes, and MAX_PACKED_LENGTH is {MAX_PACKED_LENGTH}"
    );
    Ok(bytes)
}

/// Packs into a new buffer from `malloc`, and returns the length.
///
/// # Safety
/// `out` is null, or is the caller's pointer to set.
pub unsafe fn pack_new(
    stream: &Stream,
    version: SprngVersion,
    out: *mut *mut c_char,
) -> Result<c_int> {
    required(out, "the pointer to the buffer")?;
    let bytes = within_limit(stream.pack_for(version)?)?;
    let buffer = allocate_copy(&bytes)?;
    // SAFETY: it is neither null nor misaligned, as has just been checked.
    unsafe { out.write(buffer.cast()) };
    Ok(bytes.len() as c_int)
}

/// Packs into the caller's buffer, and returns the length.
///
/// # Safety
/// The buffer is null, or holds `MAX_PACKED_LENGTH` bytes.
pub unsafe fn pack_into(stream: &Stream, buffer: *mut c_char) -> Result<c_int> {
    required(buffer, "the buffer")?;
    let bytes = within_limit(stream.pack_classic()?)?;
    // SAFETY: the length has just been held against the buffer's.
    unsafe { buffer.cast::<u8>().copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
    Ok(bytes.len() as c_int)
}

/// # Safety
/// The buffer is null, or holds a packed stream.
pub unsafe fn unpack(buffer: *const c_char) -> Result<Stream> {
    required(buffer, "the buffer")?;
    // SAFETY: it is not null, so it holds a packed stream, which says where it ends.
    Stream::read(&mut unsafe { Unbounded::new(buffer.cast()) }, Settings::from_environment())
}

/// Prints through C's `stdout`, to keep its place among the program's own lines.
pub fn print(stream: &Stream) -> c_int {
    let Name { entry, param } = stream.full_name().name;
    let title = match entry.division.is_sprngs() {
        true => Line::new(format_args!("{}", entry.title)),
        false => Line::new(format_args!("{}: {}", stream.name(), entry.title)),
    };
    // SAFETY: the arguments match the format, and the title ends with a NUL.
    unsafe {
        libc::printf(
            c"\n%s\n\n \tseed = %d, stream_number = %d\tparameter = %d\n\n".as_ptr(),
            title.as_c_bytes().as_ptr(),
            stream.seed() as c_int,
            stream.number() as c_int,
            c_int::from(param),
        );
    }
    1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_more_than_the_limit_reaches_a_callers_buffer() {
        assert!(within_limit(vec![0; MAX_PACKED_LENGTH]).is_ok());
        assert!(matches!(within_limit(vec![0; MAX_PACKED_LENGTH + 1]), Err(Error::Checkpoint(_))));
    }
}
