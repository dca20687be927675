//! A packed stream in our format, under lengths and checksums that match.
#![no_main]

use sprng::Stream;
use sprng_fuzz::{accepted, exercise, forgery, within_memory};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let bytes = forgery::stream(input);
    if let Some(stream) = accepted(within_memory(bytes.len(), || Stream::unpack(&bytes))) {
        exercise(stream, input);
    }
});
