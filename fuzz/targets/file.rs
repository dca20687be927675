//! Files of checkpoints, through `load` and through `sprng inspect`.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../command/src/arguments.rs"]
mod arguments;
#[path = "../../command/src/inspect.rs"]
mod inspect;
#[path = "../../command/src/source/mod.rs"]
mod source;
#[path = "../../command/src/terminal.rs"]
mod terminal;

use clap::Parser;
use sprng_fuzz::forgery::{self, sealed};
use sprng_fuzz::{accepted, exercise, file_of, is_slow, scratch, within_memory};

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    inspect: inspect::Inspect,
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let bytes = match (input, input.split_at_checked(36)) {
        ([b'F', parts @ ..], _) => forgery::file(parts),
        // Lengths that are wrong, under a checksum that is right.
        (_, Some((header, [_, _, _, _, body @ ..]))) if header.starts_with(b"\x89SRF") => {
            [&sealed(header), body].concat()
        }
        _ => input.to_vec(),
    };
    let path = file_of(&bytes);
    let loaded = accepted(within_memory(bytes.len(), || sprng::load(&path)));
    if !loaded.iter().flat_map(|saved| &saved.streams).any(is_slow) {
        let inspected = Arguments::parse_from(["".into(), path]).inspect.run();
        assert!(inspected.is_ok() || loaded.is_none());
    }
    if let Some(mut saved) = loaded {
        sprng::save(scratch("again"), &saved.streams, &saved.data).unwrap();
        let again = sprng::load(scratch("again")).unwrap();
        let pack = sprng::Stream::pack;
        assert!(again.streams.iter().map(pack).eq(saved.streams.iter().map(pack)));
        assert_eq!(again.data, saved.data);
        if let Some(stream) = saved.streams.pop() {
            exercise(stream, input);
        }
    }
});
