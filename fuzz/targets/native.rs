//! The body of a packed stream in our format, under checksums that match.
#![no_main]

use sprng::Stream;
use sprng_fuzz::{accepted, exercise, sealed};

libfuzzer_sys::fuzz_target!(|body: &[u8]| {
    let header = [*b"\x89SRS", 1u32.to_le_bytes(), (body.len() as u32).to_le_bytes()];
    let bytes = [sealed(header.as_flattened()), sealed(body)].concat();
    accepted(Stream::unpack(&bytes)).map(exercise);
});
