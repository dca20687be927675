//! The particle header and module, beside the library.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::common::particles::{Call, Outcome, check_vectors, follow, script, trees};
use crate::common::{check, source};
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Run, build, scratch};
use crate::toolchain;

pub const STRICT: &str = "-Wall -Wextra -Werror -pedantic-errors -Wconversion -Wshadow";
pub const FORTRAN: [&str; 2] =
    ["gfortran -std=f2008 -Wall -Wextra -Werror", "flang-new-19 -pedantic -Werror"];

/// Runs a compiler's command line in a directory, with our headers and no library of ours.
pub fn compile(directory: &Path, command: &str, files: &[PathBuf]) -> PathBuf {
    let mut compiler = toolchain::command(command);
    compiler.current_dir(directory).arg("-I").arg(source("include"));
    compiler.args(files).args(["-o", "program"]).succeed();
    directory.join("program")
}

fn runs(directory: &Path, command: &str, files: &[PathBuf]) {
    let printed = Command::new(compile(directory, command, files)).current_dir(directory).succeed();
    assert_eq!(printed.stderr, "", "{command}");
}

/// The program follows scripts. It must give the vectors, and what Rust gives for any tree.
fn agrees_with_rust(command: &str, files: &[PathBuf]) {
    let directory = scratch();
    let program = compile(directory.path(), command, files);
    let run = |calls: &[Call]| -> Vec<Outcome> {
        let printed = Command::new(&program).succeed_on(&script(calls));
        assert_eq!(printed.stderr, "", "{command}");
        let numbers =
            printed.stdout.split_whitespace().map(|text| text.parse::<i64>().unwrap() as u64);
        numbers.collect::<Vec<_>>().as_chunks().0.to_vec()
    };
    check_vectors(run);
    check(8, trees(), |calls| assert!(run(&calls) == follow(&calls), "{command}"));
}

fn the_header_gives_the_same_bits(compilers: [&str; 2]) {
    for compiler in compilers {
        for flags in ["-O0", "-O3 -ffast-math -march=native"] {
            agrees_with_rust(
                &format!("{compiler} {flags} {STRICT}"),
                &[source("tests/c/particles/particle_script.c")],
            );
        }
    }
}

#[test]
fn the_header_gives_the_same_bits_under_gcc_with_any_flags() {
    the_header_gives_the_same_bits(["gcc -std=c99", "g++ -xc++ -std=c++11"]);
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_header_and_the_module_give_the_same_bits_under_llvm() {
    the_header_gives_the_same_bits(["clang -std=c99", "clang++ -xc++ -std=c++11"]);
    let files =
        ["include/sprng_particles.f90", "tests/c/particles/particle_script.f90"].map(source);
    agrees_with_rust(&format!("{} -O2", FORTRAN[1]), &files);
}

#[test]
fn the_module_gives_the_same_bits_and_overflows_nothing() {
    let directory = scratch();
    let (module, narrow) =
        (source("include/sprng_particles.f90"), directory.path().join("narrow.f90"));
    // As a compiler with no 128-bit integer sees it.
    let text = fs::read_to_string(&module).unwrap();
    assert!(text.contains("selected_int_kind(20)"));
    fs::write(&narrow, text.replace("selected_int_kind(20)", "selected_int_kind(99)")).unwrap();
    let [gfortran, _] = FORTRAN;
    let builds = [
        (gfortran, "-O0 -fsanitize=undefined -ftrapv -fcheck=all", &module),
        (gfortran, "-O0 -fsanitize=undefined -ftrapv", &narrow),
        (gfortran, "-O3 -ffast-math -fdefault-integer-8 -fdefault-real-8", &module),
    ];
    for (compiler, flags, module) in builds {
        let files = [module.clone(), source("tests/c/particles/particle_script.f90")];
        agrees_with_rust(&format!("{compiler} {flags}"), &files);
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn c_reads_the_particles_that_fortran_writes() {
    for compiler in FORTRAN {
        let directory = scratch();
        let files =
            ["include/sprng_particles.f90", "tests/c/particles/particle_writer.f90"].map(source);
        runs(directory.path(), compiler, &files);
        runs(
            directory.path(),
            &format!("cc {STRICT}"),
            &[source("tests/c/particles/particle_reader.c")],
        );
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_standard_librarys_distributions_take_the_class() {
    for compiler in ["g++ -std=c++11", "clang++ -std=c++11", "g++ -std=c++20"] {
        let files = [source("tests/c/particles/particle_class.cpp")];
        runs(scratch().path(), &format!("{compiler} {STRICT}"), &files);
    }
}

#[test]
fn the_stream_header_still_serves_the_oldest_dialects() {
    for compiler in ["gcc -xc -std=c89", "g++ -xc++ -std=c++98"] {
        let command = format!("{compiler} -c -Wall -Wextra -Werror -pedantic-errors");
        compile(scratch().path(), &command, &[source("include/sprng_stream.h")]);
    }
}

#[test]
fn the_library_serves_any_stride_and_refuses_bad_input() {
    let directory = scratch();
    let program = build(directory.path(), "tests/c/particles/particle_banks.c", &[]);
    for level in sprng::SimdLevel::available() {
        Library::Ours.command(&program).env("SPRNG_SIMD", level.name()).succeed();
    }
    under_valgrind(&program, "avx2");
}
