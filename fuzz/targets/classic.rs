//! The packed streams of SPRNG 1.0, 2.0 and 5.0.
#![no_main]

use sprng_fuzz::{accepted, exercise};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let found = sprng::inspect(bytes);
    assert!(found.stream.is_err() || sprng::PackedFormat::of(bytes).is_some());
    accepted(found.stream).map(exercise);
});
