//! GSL and CLHEP on our generators, with Debian's libraries.

use crate::common::source;
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Run, build_with, scratch};
use crate::toolchain::compiler;

const GSL: &[&str] = &["-lgsl", "-lgslcblas", "-lm"];
const CLHEP: &[&str] = &["-lsprng", "-lCLHEP"];

#[test]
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
fn clhep_has_an_engine_for_every_generator() {
    let directory = scratch();
    let program = build_with(directory.path(), "tests/c/adapters/clhep.cpp", &[], CLHEP);
    assert_eq!(Library::Ours.command(program).current_dir(&directory).succeed().stderr, "");
}

#[test]
fn the_examples_for_c_and_cpp_run() {
    for (example, libraries) in [("gsl_vegas.c", GSL), ("clhep_events.cpp", CLHEP)] {
        let (directory, file) = (scratch(), format!("c_examples/adapters/{example}"));
        let program = build_with(directory.path(), &file, &[], libraries);
        assert_eq!(Library::Ours.command(program).succeed().stderr, "");
    }
}
