//! The stream interface's checkpoints. The doc comments become `sprng_stream.h`.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_void};
use std::path::Path;
use std::ptr::null_mut;

use super::sprng_stream;
use crate::error::{ensure, error};
use crate::ffi::shared::failure::required;
use crate::ffi::shared::status::{SPRNG_ERROR_MEMORY, SPRNG_OK, input_array, sprng_status, status};
use crate::ffi::shared::{handle, operations};
use crate::{Result, Saved, Stream, memory};

/// Writes everything about a stream in the portable, checksummed format, and gives the length. With
/// a NULL buffer, gives the length only. No stream needs more than 24,000 bytes.
/// cbindgen:arrays=[buffer]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_pack(
    stream: *const sprng_stream,
    buffer: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> sprng_status {
    // SAFETY: the caller passes a handle that no other thread is changing, a length to set, and
    // `capacity` bytes, which are checked to be enough.
    status("sprng_pack", || unsafe {
        required(length, "the pointer to the length")?;
        let bytes = handle::shared(stream.cast())?.pack()?;
        let needed = bytes.len();
        if !buffer.is_null() {
            ensure!(
                needed <= capacity,
                Argument,
                "the buffer holds {capacity} bytes, and {needed} are needed"
            );
            buffer.copy_from_nonoverlapping(bytes.as_ptr(), needed);
        }
        length.write(needed);
        Ok(())
    })
}

/// Continues a packed stream of any format. Bytes after its end are ignored.
/// cbindgen:arrays=[buffer]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_unpack(
    buffer: *const u8,
    length: usize,
    out: *mut *mut sprng_stream,
) -> sprng_status {
    // SAFETY: the caller passes `length` bytes, and a pointer to set.
    status("sprng_unpack", || unsafe {
        required(buffer, "the buffer")?;
        required(out, "the pointer to the stream")?;
        out.write(handle::create(Stream::unpack(input_array(buffer, length)?)?)?.cast());
        Ok(())
    })
}

/// # Safety
/// The path is null, or a string that outlives the result.
unsafe fn path_of<'a>(path: *const c_char) -> Result<&'a Path> {
    required(path, "the path")?;
    // SAFETY: it is not null, so it is a string that ends with a NUL.
    let path = unsafe { CStr::from_ptr(path) };
    #[cfg(unix)]
    let path: &std::ffi::OsStr = std::os::unix::ffi::OsStrExt::from_bytes(path.to_bytes());
    #[cfg(not(unix))]
    let path = path.to_str().map_err(|_| error!(Argument, "the path is not UTF-8"))?;
    Ok(Path::new(path))
}

/// Writes `n` streams, and `data_length` bytes of the program's own, to one file. The file is
/// replaced in one step, after the new one has reached the disk. A file that is read-only is refused.
/// cbindgen:arrays=[path, streams, data]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_save(
    path: *const c_char,
    streams: *const *mut sprng_stream,
    n: usize,
    data: *const c_void,
    data_length: usize,
) -> sprng_status {
    // SAFETY: the caller passes a string, `n` handles that no other thread is changing, and
    // `data_length` bytes.
    status("sprng_save", || unsafe {
        let (path, data) = (path_of(path)?, input_array(data.cast::<u8>(), data_length)?);
        let streams = input_array(streams, n)?.iter().map(|stream| handle::shared(stream.cast()));
        if let Some((index, Err(cause))) =
            streams.clone().enumerate().find(|(_, stream)| stream.is_err())
        {
            return Err(error!(Argument, "element {index}: {cause}"));
        }
        crate::save(path, streams.flatten(), data)
    })
}

/// Reads a file of sprng_save, and gives its streams and how many they are. The caller closes each,
/// and passes the array and `*data` to free. `data` and `data_length` may both be NULL. A failure sets
/// errno, which is ENOENT only if there is no such file.
/// cbindgen:arrays=[path]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_load(
    path: *const c_char,
    streams: *mut *mut *mut sprng_stream,
    n: *mut usize,
    data: *mut *mut c_void,
    data_length: *mut usize,
) -> sprng_status {
    let mut code = None;
    // SAFETY: the caller passes a string, and variables to set. What is freed here is new, and is freed
    // once.
    let status = status("sprng_load", || unsafe {
        required(streams, "the pointer to the streams")?;
        required(n, "the pointer to the count")?;
        let wants_data = !data.is_null() || !data_length.is_null();
        if wants_data {
            required(data, "the pointer to the data")?;
            required(data_length, "the pointer to the data's length")?;
        }
        let Saved { streams: loaded, data: bytes } =
            Saved::read(path_of(path)?).inspect_err(|failure| code = Some(failure.code))?;

        let mut handles = memory::with_capacity(loaded.len())?;
        let (mut array, mut copy) = (null_mut(), null_mut());
        let outcome = (loaded.into_iter())
            .try_for_each(|stream| handle::create(stream).map(|handle| handles.push(handle)))
            .and_then(|()| operations::allocate_copy(&handles).map(|new| array = new))
            .and_then(|()| {
                if wants_data {
                    operations::allocate_copy(&bytes).map(|new| copy = new)
                } else {
                    Ok(())
                }
            });
        if outcome.is_err() {
            libc::free(array.cast());
            handles.into_iter().try_for_each(|handle| handle::destroy(handle))?;
            return outcome;
        }
        streams.write(array.cast());
        n.write(handles.len());
        if wants_data {
            data.write(copy.cast());
            data_length.write(bytes.len());
        }
        Ok(())
    });
    WAS_ABSENT.set(code == Some(libc::ENOENT));
    match status {
        SPRNG_OK => {}
        SPRNG_ERROR_MEMORY => set_errno(libc::ENOMEM),
        _ => set_errno(code.unwrap_or(libc::EINVAL)),
    }
    status
}

thread_local! {
    static WAS_ABSENT: Cell<bool> = const { Cell::new(false) };
}

/// 1 if this thread's last sprng_load failed because there is no such file, and else 0. A job should
/// start afresh only then, and not when its checkpoint cannot be read.
#[unsafe(no_mangle)]
pub extern "C" fn sprng_file_was_absent() -> c_int {
    WAS_ABSENT.get().into()
}

#[cfg(any(target_os = "linux", target_os = "freebsd", target_vendor = "apple"))]
fn set_errno(code: c_int) {
    #[cfg(target_os = "linux")]
    use libc::__errno_location as errno;
    #[cfg(not(target_os = "linux"))]
    use libc::__error as errno;
    // SAFETY: the C library gives each thread an `errno` that lives as long as it does.
    unsafe { errno().write(code) };
}

#[cfg(not(any(target_os = "linux", target_os = "freebsd", target_vendor = "apple")))]
fn set_errno(_code: c_int) {}
