//! The packed streams of SPRNG 1.0, 2.0 and 5.0: with a length, and with none against a guard page.
#![no_main]

use std::ffi::c_int;
use std::sync::LazyLock;

use sprng_fuzz::{accepted, exercise, within_memory};

unsafe extern "C" {
    fn unpack_rng(bytes: *const u8) -> *mut c_int;
    fn get_rn_dbl(stream: *mut c_int) -> f64;
    fn free_rng(stream: *mut c_int) -> c_int;
}

const ROOM: usize = 1 << 16;

/// The address of a page that cannot be read, with room before it.
// SAFETY: the calls touch only the new mapping.
static GUARD: LazyLock<usize> = LazyLock::new(|| unsafe {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
    let room = libc::mmap(std::ptr::null_mut(), 2 * ROOM, libc::PROT_NONE, flags, -1, 0);
    assert_eq!(libc::mprotect(room, ROOM, libc::PROT_READ | libc::PROT_WRITE), 0);
    room as usize + ROOM
});

/// The first number, if `unpack_rng` takes the bytes.
fn first_without_length(bytes: &[u8]) -> Option<f64> {
    // SAFETY: the bytes fit in the room, and a stream is freed once.
    unsafe {
        let start = (*GUARD - bytes.len()) as *mut u8;
        start.copy_from(bytes.as_ptr(), bytes.len());
        let stream = Some(unpack_rng(start)).filter(|stream| !stream.is_null())?;
        let first = get_rn_dbl(stream);
        free_rng(stream);
        Some(first)
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if !(1..=ROOM).contains(&bytes.len()) {
        return;
    }
    let stream = accepted(within_memory(bytes.len(), || sprng::inspect(bytes)).stream);
    assert_eq!(first_without_length(bytes), stream.clone().map(|mut stream| stream.next_f64()));
    if let Some(stream) = stream {
        assert!(sprng::PackedFormat::of(bytes).is_some());
        exercise(stream, bytes);
    }
});
