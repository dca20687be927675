//! The command's files of numbers. The first byte chooses the options.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../src/bin/sprng/arguments.rs"]
mod arguments;
#[path = "../../src/bin/sprng/source/mod.rs"]
mod source;

use clap::Parser;
use source::{Subject, Unit};

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    subject: Subject,
}

const OPTIONS: [&str; 8] =
    ["-ftext", "--decimal-comma", "--column=2", "-fbits", "-fbytes", "-fu32", "-fu64", "-ff64"];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, text @ ..] = bytes else { return };
    let (path, option) = (sprng_fuzz::file_of(text), OPTIONS[usize::from(choice % 8)]);
    let arguments = Arguments::parse_from(["", option, "--input", path.to_str().unwrap()]);
    let unit = if choice & 8 == 0 { Unit::Number } else { Unit::Bit };
    if let Ok(mut source) = arguments.subject.open(unit)
        && let Ok(numbers) = source.peek(4096)
    {
        assert!(numbers.iter().all(|u| (0.0..1.0).contains(u)));
    }
});
