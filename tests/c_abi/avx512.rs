//! Every AVX-512 kernel, in Bochs, against the portable code on this CPU.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use sprng::catalogue;

use crate::bochs;
use crate::common::source;
use crate::guest::samplers;
use crate::sandbox::{Library, Run, build_with, fresh_directory};

/// Options that lead through kernels of their own.
const WITH_OPTIONS: [&str; 8] = [
    "mixmax17:double=clhep246",
    "mixmax17:seeding=quick:extra_steps=1",
    "ranlux:level=0",
    "mcnp3:double=mcnp6",
    "sobol:dim=7:scramble=1",
    "halton:dim=3:scramble=1",
    "custom-lcg:a=6364136223846793005:c=1:m=2^64",
    "lfsr:taps=64/63/61/60",
];

/// C that lists the generators, and the header's calls that fill an array with uniform numbers.
fn generators_and_fills() -> String {
    let mut code = String::from("static const char *const GENERATORS[] = {");
    for entry in catalogue() {
        write!(code, "{:?}, ", entry.name()).unwrap();
        for param in 1..entry.params() {
            write!(code, "\"{}:param={param}\", ", entry.name()).unwrap();
        }
    }
    write!(code, "\"{}\"}};\n#define FILLS(X)", WITH_OPTIONS.join("\", \"")).unwrap();
    let header = fs::read_to_string(source("include/sprng_stream.h")).unwrap();
    for line in header.lines().filter_map(|line| line.strip_suffix(" *out, size_t n);")) {
        let call = line.strip_prefix("sprng_status ").unwrap_or_default();
        if let Some((name, element)) = call.split_once("(struct sprng_stream *stream, ") {
            write!(code, " X({name}, {element})").unwrap();
        }
    }
    code + "\n"
}

fn build_program(directory: &Path, file: &str) {
    let built = build_with(directory, file, &["-I.", "-static", "-no-pie"], &["-lsprng", "-lm"]);
    fs::rename(built, directory.join("program")).unwrap();
}

#[test]
#[ignore = "`make test-avx512` runs it"]
fn every_kernel_runs_and_gives_the_bits_of_the_portable_code() {
    // It is kept, so that an address in a failure can be looked up.
    let directory = fresh_directory("avx512");
    fs::write(directory.join("prototypes.h"), samplers()).unwrap();
    fs::write(directory.join("generators.h"), generators_and_fills()).unwrap();
    build_program(&directory, "tests/c/guest/kernels.c");
    let mut native = Library::Ours.command(directory.join("program"));
    let portable = native.env("SPRNG_SIMD", "scalar").succeed().stdout;
    let bochs::Outcome { printed, watched, never_entered } = bochs::run(&directory, "run_avx512");

    let lines = portable.lines().zip(printed.lines());
    let differences: Vec<_> = lines.filter(|(portable, emulated)| portable != emulated).collect();
    assert_eq!(differences, [("scalar", "avx512")]);
    assert_eq!(printed.lines().count(), portable.lines().count());
    assert!(watched > 100, "only {watched} kernels were found");
    assert!(
        never_entered.is_empty(),
        "of {watched} kernels in {directory:?}, the program reached none at {never_entered:?}"
    );
}
