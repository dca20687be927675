//! The command's files of numbers. The first byte chooses the options.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../command/src/arguments.rs"]
mod arguments;
#[path = "../../command/src/source/mod.rs"]
mod source;

use clap::Parser;
use source::{Subject, Unit};

#[derive(Parser)]
struct Arguments {
    #[command(flatten)]
    subject: Subject,
}

const OPTIONS: [&str; 20] = [
    "",
    "-ftext",
    "--decimal-comma",
    "--column=2",
    "-fbits",
    "-fbytes",
    "-fu32",
    "-fu64",
    "-ff32",
    "-ff64",
    "-fnpy",
    "-ff32 --big-endian",
    "--records=4",
    "-ff64 --records=8",
    "-fu32 --records=4",
    "-ff64 --records=none",
    "-fintegers",
    "-fwords --column=2",
    "--bits=64",
    "--bits=1",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [choice, text @ ..] = bytes else { return };
    let index = usize::from(if *choice < 224 { choice % 16 } else { 16 + choice % 4 });
    let (path, options) = (sprng_fuzz::file_of(text), OPTIONS[index]);
    let arguments = ["", "--input", path.to_str().unwrap()];
    let arguments = Arguments::parse_from(arguments.into_iter().chain(options.split_whitespace()));
    let unit = if choice & 16 == 0 { Unit::Number } else { Unit::Bit };
    sprng_fuzz::within_memory(bytes.len(), || {
        if let Ok(mut source) = arguments.subject.open(unit)
            && let Ok(numbers) = source.peek(4096)
        {
            assert!(numbers.iter().all(|u| (0.0..1.0).contains(u)));
        }
    });
});
