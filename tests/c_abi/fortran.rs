//! The Fortran modules, with both compilers.

use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

use crate::common::source;
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Printed, Run, build, scratch};
use crate::toolchain::{self, Language};

fn usual() -> Command {
    Language::Fortran.strict()
}

/// It has no switch for an older standard.
fn flang() -> Command {
    toolchain::command("flang-new-19 -std=f2018 -Werror")
}

/// The modules, compiled once for several programs of `tests/c`.
struct Modules {
    directory: TempDir,
    command: fn() -> Command,
    flags: &'static [&'static str],
}

impl Modules {
    const NAMES: [&str; 5] =
        ["sprng_streams", "sprng_distributions", "sprng_classic", "sprng_particles", "sprng_draws"];

    fn new(command: fn() -> Command, flags: &'static [&'static str]) -> Self {
        let modules = Self { directory: scratch(), command, flags };
        let files = Self::NAMES.map(|name| Library::Ours.headers().join(format!("{name}.f90")));
        modules
            .compiler()
            .arg("-c")
            .args(files)
            .arg(source("tests/c/fortran/checks.f90"))
            .succeed();
        modules
    }

    fn compiler(&self) -> Command {
        let mut compiler = (self.command)();
        compiler.current_dir(&self.directory).args(self.flags);
        compiler
    }

    fn build(&self, name: &str) -> PathBuf {
        let mut compiler = self.compiler();
        compiler.arg(source(&format!("tests/c/fortran/{name}.f90")));
        compiler.args(Self::NAMES.map(|name| format!("{name}.o"))).arg("checks.o");
        compiler.arg("-L").arg(Library::Ours.directory()).args(["-lsprng", "-o", name]).succeed();
        self.directory.path().join(name)
    }

    fn run(&self, name: &str) -> Printed {
        let mut program = Library::Ours.command(self.build(name));
        program.current_dir(&self.directory).env("OMP_STACKSIZE", "32K").arg("measure").succeed()
    }

    fn run_also_under_valgrind(&self, name: &str) -> Printed {
        let printed = self.run(name);
        under_valgrind(&self.directory.path().join(name), "scalar");
        printed
    }
}

fn the_modules_work(command: fn() -> Command, flags: &'static [&'static str]) {
    let modules = Modules::new(command, flags);
    modules.run_also_under_valgrind("ownership");
    assert_eq!(modules.run_also_under_valgrind("forms").stderr, "");
    let stderr = modules.run_also_under_valgrind("modules").stderr;
    let causes = ["pack_sprng: the array has 50", "spawn_sprng: the array has 2", "offset 5"];
    assert_eq!(stderr.lines().count(), causes.len(), "{stderr}");
    assert!(stderr.lines().zip(causes).all(|(line, cause)| line.contains(cause)));
}

#[test]
fn the_modules_work_with_gfortran() {
    the_modules_work(usual, &["-O2", "-fcheck=bounds,pointer"]);
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_modules_work_with_flang() {
    the_modules_work(flang, &["-O1"]);
}

#[test]
fn the_modules_work_on_small_threads() {
    Modules::new(usual, &["-fopenmp"]).run("openmp");
    // Here the modules know nothing of threads, and any variable that may be static is.
    let mut modules = Modules::new(usual, &["-fno-automatic"]);
    modules.flags = &["-fopenmp"];
    modules.run("openmp");
}

#[test]
#[ignore = "`make test-all` runs it"]
fn no_kind_and_no_compiler_changes_a_number() {
    let run = |compiler: fn() -> Command, flags: &'static [&str]| {
        let modules = Modules::new(compiler, flags);
        [modules.run("kinds").stdout, modules.run("distributions").stdout]
    };
    let expected = run(usual, &[]);
    assert_eq!(expected.each_ref().map(|printed| printed.lines().count()), [10, 83]);
    let wide_defaults = &["-fdefault-integer-8", "-fdefault-real-8", "-fdefault-double-8"];
    assert_eq!(run(usual, wide_defaults), expected);
    assert_eq!(run(usual, &["-freal-4-real-8"]), expected);
    assert_eq!(run(flang, wide_defaults), expected);
}

#[test]
fn variables_open_after_a_fork() {
    let directory = scratch();
    Library::Ours.command(build(directory.path(), "tests/c/fortran/forked_names.c", &[])).succeed();
}
