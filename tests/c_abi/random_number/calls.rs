//! Each call, on one thread.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use sprng::catalogue;

use super::{DEFAULT, GFORTRAN, command, draw, relink, relink_both};
use crate::programs::under_valgrind;
use crate::sandbox::{Printed, Run};

const SOURCES: [&str; 2] = ["tests/c/fortran/checks.f90", "tests/c/adapters/random_number.F90"];
pub static RELINKED: LazyLock<[PathBuf; 2]> = LazyLock::new(|| relink_both("calls", &SOURCES));

pub fn run(program: &Path, generator: &str, mode: &str) -> Printed {
    command(program).env("SPRNG_GENERATOR", generator).arg(mode).succeed()
}

#[test]
fn random_number_draws_from_each_generator_and_resumes_exactly() {
    for program in &*RELINKED {
        let names = catalogue().iter().map(|entry| entry.name());
        for name in names.filter(|&name| name != "entropy") {
            assert_eq!(run(program, name, "first").stdout.trim(), draw(name, 0, 0), "{name}");
            assert_eq!(run(program, name, "resume").stderr, "", "{name}");
        }
    }
}

#[test]
fn a_state_resumes_in_another_run_of_its_own_generator_only() {
    for (program, changes_nothing) in RELINKED.iter().zip([false, true]) {
        let saved = run(program, "ranlux:level=4", "state").stdout;
        let lines: Vec<_> = saved.lines().collect();
        let resume = |generator| {
            command(program).env("SPRNG_GENERATOR", generator).arg("foreign").succeed_on(lines[1])
        };
        assert_eq!(resume("ranlux:level=4").stdout.trim(), lines[2]);
        let refused = resume("ranlux");
        assert_eq!(refused.stdout.trim() == draw("ranlux", 0, 0), changes_nothing);
        assert!(refused.stderr.contains("another generator than ranlux"), "{refused:?}");
    }
}

/// Programs store states, so this one must resume in every release.
#[test]
fn a_stored_state_of_random_seed_resumes() {
    for program in &*RELINKED {
        let state = "1587633901 43 0 1 0 0 980160784 143572655";
        let printed = command(program).arg("foreign").succeed_on(state);
        assert_eq!(printed.stdout.trim(), draw(DEFAULT, 0, 1));
    }
}

#[test]
fn random_number_serves_every_kind_shape_and_seed_in_either_kind_of_link() {
    let linked_statically = relink_both("static", &[SOURCES[0], SOURCES[1], "-static"]);
    for program in RELINKED.iter().chain(&linked_statically) {
        for mode in ["shapes", "seeds", "unsigned"] {
            assert_eq!(run(program, "", mode).stderr, "", "{mode}");
        }
        assert_eq!(run(program, "", "first").stdout.trim(), draw(DEFAULT, 0, 0));
        assert_ne!(run(program, "", "unseeded"), run(program, "", "unseeded"));
    }
    let arguments = [SOURCES[0], SOURCES[1], "-fdefault-integer-8", GFORTRAN];
    assert_eq!(run(&relink(Command::new("gfortran"), "wide", &arguments), "", "resume").stderr, "");
    for example in relink_both("walk", &["fortran_examples/adapters/walk.f90"]) {
        assert_eq!(under_valgrind(&example, "avx2").stderr, "");
    }
}

/// Their doubles take one word or two, which may be narrow, or have constant bits.
#[test]
fn the_kinds_share_one_sequence_as_gfortrans_do() {
    for generator in [DEFAULT, "philox4x32", "mixmax17", "mt19937", "ranlux", "lcg", "mlfg"] {
        for mode in ["kinds", "unsigned"] {
            assert_eq!(run(&RELINKED[0], generator, mode).stderr, "", "{generator}");
        }
    }
    assert_eq!(run(&RELINKED[0], "mixmax17", "shapes").stderr, "");
}

#[test]
fn random_number_says_what_it_cannot_do() {
    for program in &*RELINKED {
        let refused = run(program, "", "arguments").stderr;
        assert_eq!(refused.matches("at most one argument").count(), 4, "{refused}");
        let misnamed = run(program, "philox", "first");
        assert_eq!(misnamed.stdout.trim(), draw(DEFAULT, 0, 0));
        assert!(misnamed.stderr.contains("SPRNG_GENERATOR is ignored"), "{misnamed:?}");
        assert!(run(program, "entropy", "state").stderr.contains("will not be able to resume"));
    }
    let refused = run(&RELINKED[1], "", "refusals").stderr;
    assert_eq!(refused.matches("damaged state").count(), 7, "{refused}");
    assert!(refused.contains("8 elements"), "{refused}");
}
