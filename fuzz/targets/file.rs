//! Files of checkpoints, through `load` and through `sprng inspect`.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../src/bin/sprng/arguments.rs"]
mod arguments;
#[path = "../../src/bin/sprng/inspect.rs"]
mod inspect;
#[path = "../../src/bin/sprng/source/mod.rs"]
mod source;
#[path = "../../src/bin/sprng/terminal.rs"]
mod terminal;

use clap::Parser;
use sprng_fuzz::{accepted, file_of, sealed};

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    inspect: inspect::Inspect,
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let path = match bytes.split_at_checked(36) {
        Some((header, [_, _, _, _, body @ ..])) if header.starts_with(b"\x89SRF") => {
            file_of(&[&sealed(header), body].concat())
        }
        _ => file_of(bytes),
    };
    let is_loaded = accepted(sprng::load(&path)).is_some();
    let inspected = Arguments::parse_from(["".into(), path]).inspect.run();
    assert!(inspected.is_ok() || !is_loaded);
});
