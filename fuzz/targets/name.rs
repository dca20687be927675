//! Generators' names and options.
#![no_main]

use sprng::Stream;
use sprng_fuzz::{accepted, exercise};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let open = |name: &str| Stream::open(name, bytes.len() as u64, 0, 1);
    if let Some(stream) = accepted(open(&String::from_utf8_lossy(bytes))) {
        let name = stream.name().to_string();
        assert_eq!(open(&name).unwrap().name().to_string(), name);
        exercise(stream, bytes);
    }
});
