//! The programs of `tests/c`.

use std::path::Path;

use sprng::SimdLevel;

use crate::common::{classic_entries, source};
use crate::sandbox::{Library, Printed, Run, build, scratch};
use crate::toolchain::compiler;

/// Runs a program, and fails on any memory error or leak.
pub fn under_valgrind(program: &Path, level: &str) -> Printed {
    let mut valgrind = Library::Ours.command("valgrind");
    valgrind.args(["-q", "--error-exitcode=99", "--leak-check=full", "--log-fd=1"]);
    valgrind.current_dir(program.parent().unwrap()).env("SPRNG_SIMD", level).arg(program).succeed()
}

/// Valgrind has no AVX-512, so it runs the levels below.
fn passes_plainly_and_under_valgrind(file: &str, flags: &[&str], arguments: &[&str]) -> Printed {
    let directory = scratch();
    let program = build(directory.path(), file, flags);
    for level in SimdLevel::available().take(2) {
        under_valgrind(&program, level.name());
    }
    Library::Ours.command(&program).current_dir(&directory).args(arguments).succeed()
}

/// Also row 13 of the faults.
#[test]
fn bad_input_is_refused_clearly() {
    passes_plainly_and_under_valgrind("tests/c/classic/bad_input.c", &[], &[]);
}

/// Also row 12 of the faults.
#[test]
fn threads_get_what_one_thread_gets() {
    passes_plainly_and_under_valgrind("tests/c/classic/threads.c", &[], &["3000"]);
}

#[test]
fn the_stream_interface_works_from_c() {
    assert_eq!(passes_plainly_and_under_valgrind("tests/c/stream/streams.c", &[], &[]).stderr, "");
}

#[test]
fn the_class_works_in_old_and_new_cpp() {
    for standard in ["-std=c++11", "-std=c++20"] {
        passes_plainly_and_under_valgrind(
            "tests/c/stream/stream_class.cpp",
            &[standard, "-pedantic"],
            &[],
        );
    }
}

#[test]
fn the_distributions_give_the_same_in_cpp_and_fortran() {
    let [cpp, fortran] = ["tests/c/stream/distributions.cpp", "tests/c/fortran/distributions.f90"]
        .map(|file| passes_plainly_and_under_valgrind(file, &[], &[]));
    assert_eq!(cpp.stdout.lines().count(), 83);
    assert_eq!(cpp, fortran);
}

fn passes(file: &str) {
    let directory = scratch();
    let program = build(directory.path(), file, &["-fopenmp"]);
    Library::Ours.command(program).current_dir(&directory).succeed();
}

#[test]
fn threads_change_no_number() {
    passes("tests/c/stream/parallel.c");
}

#[test]
fn a_killed_save_keeps_the_last_checkpoint() {
    passes("tests/c/stored/killed_saves.c");
}

#[test]
fn running_out_of_memory_is_an_error() {
    passes("tests/c/stream/out_of_memory.c");
}

#[test]
fn streams_share_no_cache_line() {
    passes("tests/c/classic/cache_lines.c");
}

#[test]
fn streams_take_little_more_memory_than_sprngs() {
    let directory = scratch();
    let program = build(directory.path(), "tests/c/classic/footprint.c", &[]);
    for entry in classic_entries() {
        for (draws, allowance) in [(10, 128), (5000, 8192)] {
            let [ours, theirs] = Library::BOTH.map(|library| {
                let arguments = [entry.type_number(), draws].map(|number| number.to_string());
                library.command(&program).args(arguments).succeed().stdout.parse::<u32>().unwrap()
            });
            assert!((1..=theirs + allowance).contains(&ours), "{}: {ours}, {theirs}", entry.name());
        }
    }
}

#[test]
fn inline_draws_suit_a_program_that_declares_them() {
    let directory = scratch();
    for interface in ["-DDEFAULT_INTERFACE", "-DSIMPLE_SPRNG", "-DCHECK_POINTERS"] {
        let run = |library: Library, flag| {
            let program =
                build(directory.path(), "tests/c/classic/own_declarations.c", &[interface, flag]);
            library.command(program).succeed().stdout
        };
        let expected = run(Library::Sprng, "-DSPRNG_NO_INLINE");
        for flag in ["-std=c89", "-xc++", "-O0"] {
            assert_eq!(run(Library::Ours, flag), expected, "{interface} {flag}");
        }
    }
}

/// With our headers, each dialect compiles without a warning, and prints what the program does
/// with SPRNG's headers and library.
fn names_work_under_every_switch(file: &str, for_sprng: &[&str], dialects: &[&[&str]]) {
    let (directory, file) = (scratch(), source(file));
    let program = directory.path().join("names");
    let run = |library: Library, dialect: &[&str], switches: &[&str]| {
        let mut compile = compiler(&file, dialect);
        compile.args(switches).arg("-I").arg(library.headers()).arg("-L").arg(library.directory());
        compile.args(["-lsprng", "-o"]).arg(&program).succeed();
        library.command(&program).succeed().stdout
    };
    for interface in ["-DDEFAULT_INTERFACE", "-DSIMPLE_SPRNG", "-DCHECK_POINTERS"] {
        for switches in [&[interface][..], &[interface, "-DFLOAT_GEN"]] {
            let expected = run(Library::Sprng, for_sprng, switches);
            for dialect in dialects {
                assert_eq!(
                    run(Library::Ours, dialect, switches),
                    expected,
                    "{dialect:?} {switches:?}"
                );
            }
            under_valgrind(&program, "scalar");
        }
    }
}

#[test]
fn the_names_work_in_c_and_cpp() {
    let c89 = ["-std=c89", "-pedantic"];
    names_work_under_every_switch(
        "tests/c/classic/names.c",
        &["-w", "-fno-diagnostics-show-caret"],
        &[&c89, &["-xc++", "-std=c++98"], &["-DSPRNG_NO_INLINE"], &[]],
    );
}

/// Also row 9 of the faults: no `POINTER_SIZE` is needed.
#[test]
fn the_names_work_in_fortran() {
    let for_sprng = ["-w", "-fno-diagnostics-show-caret", "-std=legacy", "-DPOINTER_SIZE=8"];
    let free_form = ["-ffree-form", "-DPOINTER_SIZE=8"];
    names_work_under_every_switch("tests/c/classic/names.F", &for_sprng, &[&free_form, &[]]);
}

#[test]
fn the_fortran_header_refuses_options_that_would_garble_its_numbers() {
    let compile = |flags: &[&str]| {
        let mut gfortran = std::process::Command::new("gfortran");
        gfortran
            .args(["-fsyntax-only", "-std=legacy"])
            .args(flags)
            .arg("-I")
            .arg(Library::Ours.headers());
        gfortran.arg(source("tests/c/classic/names.F")).finish("")
    };
    for (flags, cause) in [
        (&["-DFLOAT_GEN", "-freal-4-real-8"][..], "FLOAT_GEN_needs_4_byte_real4"),
        (&["-freal-8-real-4"], "sprng_needs_8_byte_real8"),
    ] {
        let (status, printed) = compile(flags);
        assert!(status == Some(1) && printed.stderr.contains(cause), "{printed:?}");
    }
    for flags in [&["-freal-4-real-8"][..], &["-DFLOAT_GEN", "-fdefault-real-8"]] {
        assert_eq!(compile(flags).0, Some(0), "{flags:?}");
    }
}
