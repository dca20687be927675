//! GSL and CLHEP on our generators.

use crate::common::source;
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Run, build_with, scratch, tool};
use crate::toolchain::compiler;

const GSL: &[&str] = &["-lgsl", "-lgslcblas", "-lm"];
const CLHEP: &[&str] = &["-lsprng", "-lCLHEP"];

#[test]
#[ignore = "`make test-all` runs it"]
fn gsl_draws_from_a_particle_in_c_and_cpp() {
    for flags in [&["-pedantic"][..], &["-xc++"]] {
        let (directory, file) = (scratch(), "tests/c/adapters/gsl.c");
        let mut other = compiler(&source(file), flags);
        other.current_dir(&directory).arg("-I").arg(Library::Ours.headers());
        other.args(["-DELSEWHERE", "-c", "-o", "other.o"]).succeed();
        let libraries = [&["-xnone", "other.o"], GSL].concat();
        under_valgrind(&build_with(directory.path(), file, flags, &libraries), "scalar");
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn gsl_copies_a_generator_that_another_library_made() {
    let (directory, file) = (scratch(), source("tests/c/adapters/gsl_libraries.c"));
    std::fs::write(directory.path().join("exports"), "{ global: made_in_library; local: *; };")
        .unwrap();
    let compile = |flags: &[&str], arguments: &str| {
        let mut command = compiler(&file, flags);
        command.current_dir(&directory).arg("-I").arg(Library::Ours.headers());
        command.args(arguments.split_whitespace()).args(GSL).succeed();
    };
    let (hidden, linked) = ("-fvisibility=hidden", "-Wl,--no-as-needed ./library.so");
    for (library, program, types) in [
        (&[hidden][..], linked, "one"),
        (&[hidden, "-xc++"], linked, "one"),
        (&["-Wl,-Bsymbolic"], linked, "two"),
        (&["-Wl,--version-script=exports"], linked, "two"),
        (&[], "", "two"),
    ] {
        compile(library, "-DLIBRARY -shared -fPIC -o library.so");
        compile(&[hidden], &format!("{program} -ldl -o program"));
        let printed = Library::Ours.command("./program").current_dir(&directory).succeed();
        assert_eq!(printed.stdout.trim(), types, "{library:?}");
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn clhep_has_an_engine_for_every_generator() {
    let directory = scratch();
    let counted = ["-Wl,--wrap=sprng_open,--wrap=sprng_describe,--wrap=sprng_generator"];
    let program = build_with(directory.path(), "tests/c/adapters/clhep.cpp", &counted, CLHEP);
    assert_eq!(Library::Ours.command(program).current_dir(&directory).succeed().stderr, "");
}

/// Against the CLHEP that `packaging/test-tools.sh` installs under this name.
pub fn compare_with_mixmax(tools: &str) {
    let (directory, prefix) = (scratch(), tool(tools));
    let (include, lib) = (prefix.join("include"), prefix.join("lib"));
    let lib = lib.display();
    // It needs a newer C++ library than the compiler's.
    let libraries = format!("-lsprng {lib}/libCLHEP.so {lib}/libstdc++.so -Wl,-rpath,{lib}");
    let program = build_with(
        directory.path(),
        "tests/c/adapters/clhep_scripts.cpp",
        &["-isystem", include.to_str().unwrap()],
        &libraries.split(' ').collect::<Vec<_>>(),
    );
    let (status, printed) = Library::Ours.command(program).current_dir(&directory).finish("");
    let end: Vec<_> = printed.stdout.lines().rev().take(3).collect();
    assert_eq!((status, &*printed.stderr), (Some(0), ""), "{end:#?}");
}

#[test]
#[ignore = "`make test-all` runs it"]
fn clhep_scripts_repeat_the_draws_that_mixmax_repeats() {
    compare_with_mixmax("clhep");
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_examples_for_c_and_cpp_run() {
    for (example, libraries) in [("gsl_vegas.c", GSL), ("clhep_events.cpp", CLHEP)] {
        let (directory, file) = (scratch(), format!("c_examples/adapters/{example}"));
        let program = build_with(directory.path(), &file, &[], libraries);
        assert_eq!(Library::Ours.command(program).succeed().stderr, "");
    }
}
