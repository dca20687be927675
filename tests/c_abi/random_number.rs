//! gfortran's `random_number` on our generators, under both link names.

mod calls;
mod distinct;
mod law;
mod linking;
mod threads;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use sprng::Stream;

use crate::common::source;
use crate::sandbox::{Library, Printed, Run, fresh_directory};

const GFORTRAN: &str = "-lsprng_gfortran";
const DISTINCT: &str = "-lsprng_random_number";
const BOTH: [&str; 2] = [GFORTRAN, DISTINCT];

/// Builds the project's files among the arguments. Only gfortran's calls are replaced, whatever `FC` is.
fn relink(mut gfortran: Command, name: &str, arguments: &[&str]) -> PathBuf {
    let directory = fresh_directory(&format!("random-{name}"));
    gfortran.current_dir(&directory).args(["-std=f2018", "-O2", "-Wall", "-Wextra", "-Werror"]);
    gfortran.args(["-fopenmp", "-ffree-line-length-none", "-o", "program"]);
    gfortran.arg("-L").arg(Library::Ours.directory());
    for argument in arguments {
        gfortran.arg(if argument.starts_with('-') { argument.into() } else { source(argument) });
    }
    gfortran.succeed();
    directory.join("program")
}

/// A program under each of `BOTH`.
fn relink_both(name: &str, arguments: &[&str]) -> [PathBuf; 2] {
    BOTH.map(|library| {
        let arguments = [arguments, &[library]].concat();
        relink(Command::new("gfortran"), &format!("{name}{library}"), &arguments)
    })
}

fn command(program: &Path) -> Command {
    let mut command = Library::Ours.command(program);
    // Threads that spin would starve the other tests.
    command.env("OMP_WAIT_POLICY", "passive");
    command
}

const SCRIPT_RUNNER: &str = "tests/c/adapters/random_script.F90";
static SCRIPT_RUNNERS: LazyLock<[PathBuf; 2]> =
    LazyLock::new(|| relink_both("script", &[SCRIPT_RUNNER]));

type Environment<'a> = &'a [(&'a str, &'a str)];

/// Runs lines for `SCRIPT_RUNNER`, which semicolons part. Its states are files in the directory.
fn play(
    runner: &Path,
    directory: impl AsRef<Path>,
    variables: Environment,
    script: &str,
) -> Printed {
    let mut command = command(runner);
    command.current_dir(&directory).envs(variables.iter().copied()).arg("downwards");
    command.succeed_on(&(script.replace(';', "\n") + "\n"))
}

fn words(printed: &Printed) -> Vec<&str> {
    printed.stdout.split_whitespace().collect()
}

#[track_caller]
fn assert_distinct(draws: &[&str], count: usize) {
    let distinct: std::collections::BTreeSet<_> = draws.iter().collect();
    assert_eq!((draws.len(), distinct.len()), (count, count), "{draws:?}");
}

/// The bits of a double of the seed 43, as the programs print them.
fn draw(generator: &str, number: u64, index: u64) -> String {
    let mut stream = Stream::open(generator, 43, number, number + 1).unwrap();
    stream.skip(index).unwrap();
    format!("{:016X}", stream.next_f64().to_bits())
}

const DEFAULT: &str = "xoshiro256x8";
