//! gfortran's `random_number` on our generators.

use std::path::PathBuf;
use std::process::Command;
use std::sync::LazyLock;

use sprng::{Stream, catalogue};

use crate::common::source;
use crate::drop_in::mpi::launch;
use crate::installation::shell;
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Printed, Run, fresh_directory};
use crate::toolchain;

/// Only gfortran's calls are replaced, whatever `FC` is.
fn relink(mut gfortran: Command, name: &str, arguments: &[&str]) -> PathBuf {
    let directory = fresh_directory(name);
    gfortran.current_dir(&directory).args(["-std=f2018", "-O2", "-Wall", "-Wextra", "-Werror"]);
    gfortran.args(["-fopenmp", "-ffree-line-length-none", "-o", "program"]);
    for argument in arguments {
        gfortran.arg(if argument.starts_with('-') { argument.into() } else { source(argument) });
    }
    gfortran.arg("-L").arg(Library::Ours.directory()).arg("-lsprng_random_number").succeed();
    directory.join("program")
}

const SOURCES: [&str; 2] = ["tests/c/fortran/checks.f90", "tests/c/adapters/random_number.F90"];
static RELINKED: LazyLock<PathBuf> =
    LazyLock::new(|| relink(Command::new("gfortran"), "random-number", &SOURCES));

fn run(generator: &str, mode: &str) -> Printed {
    Library::Ours.command(&*RELINKED).env("SPRNG_GENERATOR", generator).arg(mode).succeed()
}

/// The bits of a stream's first double, as the programs print them.
fn first(generator: &str, number: u64) -> String {
    let mut stream = Stream::open(generator, 43, number, number + 1).unwrap();
    format!("{:016X}", stream.next_f64().to_bits())
}

#[test]
fn random_number_draws_from_each_generator_and_resumes_exactly() {
    for name in catalogue().iter().map(|entry| entry.name()).filter(|&name| name != "entropy") {
        assert_eq!(run(name, "first").stdout.trim(), first(name, 0), "{name}");
        assert_eq!(run(name, "resume").stderr, "", "{name}");
    }
    let saved = run("ranlux:level=4", "state").stdout;
    let lines: Vec<_> = saved.lines().collect();
    let resume = |generator| {
        let mut command = Library::Ours.command(&*RELINKED);
        command.env("SPRNG_GENERATOR", generator).arg("foreign").succeed_on(lines[1])
    };
    assert_eq!(resume("ranlux:level=4").stdout.trim(), lines[2]);
    let refused = resume("ranlux");
    assert_eq!(refused.stdout.trim(), first("ranlux", 0));
    assert!(refused.stderr.contains("another generator than ranlux"), "{refused:?}");
}

/// Programs store states, so this one must resume in every release.
#[test]
fn a_stored_state_of_random_seed_resumes() {
    let mut stream = Stream::open("xoshiro256x8", 43, 0, 1).unwrap();
    stream.skip(1).unwrap();
    let state = "1587633901 43 0 1 0 0 980160784 143572655";
    let printed = Library::Ours.command(&*RELINKED).arg("foreign").succeed_on(state);
    assert_eq!(printed.stdout, format!("{:016X}\n", stream.next_f64().to_bits()));
}

#[test]
fn random_number_serves_every_kind_shape_and_seed_in_either_kind_of_link() {
    let arguments = [SOURCES[0], SOURCES[1], "-static"];
    for program in [&*RELINKED, &relink(Command::new("gfortran"), "random-static", &arguments)] {
        let run = |mode| Library::Ours.command(program).arg(mode).succeed();
        assert_eq!(run("shapes").stderr + &run("seeds").stderr, "");
        assert_eq!(run("first").stdout.trim(), first("xoshiro256x8", 0));
        assert_ne!(run("unseeded"), run("unseeded"));
    }
    let arguments = [SOURCES[0], SOURCES[1], "-fdefault-integer-8"];
    let wide = relink(Command::new("gfortran"), "random-wide", &arguments);
    assert_eq!(Library::Ours.command(wide).arg("resume").succeed().stderr, "");
    let example = relink(Command::new("gfortran"), "walk", &["fortran_examples/adapters/walk.f90"]);
    assert_eq!(under_valgrind(&example, "avx2").stderr, "");
}

#[test]
fn random_number_says_what_it_cannot_do() {
    let refused = run("", "refusals").stderr;
    assert_eq!(refused.matches("damaged state").count(), 7, "{refused}");
    assert!(refused.contains("8 elements"), "{refused}");
    let misnamed = run("philox", "first");
    assert_eq!(misnamed.stdout.trim(), first("xoshiro256x8", 0));
    assert!(misnamed.stderr.contains("SPRNG_GENERATOR is ignored"), "{misnamed:?}");
    assert!(run("entropy", "state").stderr.contains("will not be able to resume"));
}

#[test]
fn each_thread_of_each_rank_has_its_own_stream() {
    for generator in ["philox4x32", "lfg", "mcnp2"] {
        let expected: Vec<_> = (0..4).map(|thread| first(generator, thread)).collect();
        assert_eq!(run(generator, "threads").stdout.lines().collect::<Vec<_>>(), expected);
    }
    let mut launched = Library::Ours.command(&*RELINKED);
    launched.envs([("SLURM_PROCID", "2"), ("SLURM_STEP_NUM_TASKS", "3")]);
    assert_eq!(launched.succeed().stdout.trim(), first("xoshiro256x8", 2));

    for mpi in ["openmpi", "mpich"] {
        let wrapper = toolchain::command(&format!("mpif90.{mpi}"));
        let program = relink(wrapper, mpi, &["tests/c/adapters/random_ranks.f90"]);
        // Without the launcher's variable, only Open MPI itself knows the rank.
        let hide = "mv program ranks; echo 'exec env -u OMPI_COMM_WORLD_RANK ./ranks' > program
                    sed -i '1i #!/bin/sh' program; chmod +x program";
        shell(program.parent().unwrap(), hide);
        let printed = launch(mpi, program.parent().unwrap(), 3, "").stdout;
        for rank in 0..3 {
            let [main, second] = [rank, 3 + rank].map(|number| first("xoshiro256x8", number));
            assert!(printed.contains(&format!("{rank} {main} {second}")), "{mpi}: {printed}");
        }
    }
}
