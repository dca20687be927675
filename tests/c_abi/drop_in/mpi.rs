//! One build of the library under Open MPI, under MPICH and with neither, on this host only.

use std::collections::HashSet;
use std::path::Path;
use std::process::Command;

use sprng::Stream;

use super::real_programs::copy_example;
use super::relinking::Interface;
use crate::common::source;
use crate::sandbox::{Library, Printed, Run, build, scratch};

const IMPLEMENTATIONS: [&str; 2] = ["openmpi", "mpich"];

/// `wrapper` is `mpicc`, `mpicxx` or `mpif90`.
fn compile(mpi: &str, wrapper: &str, interface: Interface, directory: &Path, arguments: &[&str]) {
    let mut command = Command::new(format!("{wrapper}.{mpi}"));
    command
        .current_dir(directory)
        .args(["-O2", "-DOMPI_SKIP_MPICXX", "-I."])
        .args(interface.compile_flags());
    command.args(arguments).args(interface.link_flags(interface.plain_library()));
    command.args(["-lm", "-o", "program"]).succeed();
}

pub fn launch(mpi: &str, directory: &Path, ranks: usize, input: &str) -> Printed {
    let local: &[&str] = match mpi {
        "openmpi" => &[
            "--allow-run-as-root",
            "--oversubscribe",
            "--mca",
            "btl",
            "self,vader",
            "--mca",
            "pml",
            "ob1",
            "--mca",
            "plm",
            "isolated",
        ],
        _ => &["-launcher", "fork", "-hosts", "localhost"],
    };
    let mut command = Library::Ours.command(format!("mpiexec.{mpi}"));
    command.current_dir(directory).env("OMP_NUM_THREADS", "1").env("UCX_TLS", "self,sm");
    command.args(local).args(["-n", &ranks.to_string(), "./program"]).succeed_on(input)
}

const STRICT: [&str; 3] = ["-Wall", "-Wextra", "-Werror"];

pub fn assert_each_rank_has_its_stream(printed: &Printed, interface: Interface) {
    let default = if interface.0 == 1 { "lcg" } else { "lfg" };
    let expected = (0..3).map(|rank| {
        let [a, b, c] = [(default, 0), ("lcg", 43), ("philox4x32", 43)]
            .map(|(name, seed)| Stream::open(name, seed, rank, 3).unwrap().next_i32());
        format!("{rank} {a} {b} {c}")
    });
    let (mut lines, seeds): (Vec<_>, HashSet<_>) =
        printed.stdout.lines().map(|line| line.rsplit_once(' ').unwrap()).unzip();
    lines.sort_unstable();
    assert!(lines.into_iter().eq(expected) && seeds.len() == 1, "{interface:?}: {printed:?}");
}

#[test]
#[ignore = "`make test-all` runs it"]
fn use_mpi_works_in_every_language_and_interface() {
    let [c, fortran] = ["tests/c/drop_in/ranks.c", "tests/c/drop_in/ranks.F90"]
        .map(|file| source(file).display().to_string());
    for (mpi, interface) in
        IMPLEMENTATIONS.into_iter().flat_map(|mpi| Interface::ALL.map(|interface| (mpi, interface)))
    {
        let directory = scratch();
        let wrappers: &[&str] = if interface.0 == 5 { &["mpicxx"] } else { &["mpicc", "mpicxx"] };
        for wrapper in wrappers {
            compile(mpi, wrapper, interface, directory.path(), &[&STRICT[..], &[&c]].concat());
            let printed = launch(mpi, directory.path(), 3, "");
            assert_each_rank_has_its_stream(&printed, interface);
            assert_eq!(printed.stderr.matches("MPI_Init has not been called").count(), 3 * 4);
            assert_eq!(printed.stderr.matches("MPI_Finalize has been called").count(), 3 * 3);
        }
        let module = interface.headers().join("sprng_streams.f90").display().to_string();
        compile(
            mpi,
            "mpif90",
            interface,
            directory.path(),
            &[&STRICT[..], &[&module, &fortran]].concat(),
        );
        assert_each_rank_has_its_stream(&launch(mpi, directory.path(), 3, ""), interface);
    }
}

#[test]
fn without_mpi_the_calls_fail_and_say_why() {
    let directory = scratch();
    let program =
        build(directory.path(), "tests/c/drop_in/ranks.c", &["-DVERSION=2", "-DWITHOUT_MPI"]);
    assert_eq!(
        Library::Ours.command(program).succeed().stderr.matches("no MPI library").count(),
        4
    );
}

#[test]
#[ignore = "`make test-all` runs it"]
fn transport_prints_the_same_on_any_number_of_ranks() {
    let (directory, size) = (scratch(), "-DNEUTRONS=2000");
    let serial = Library::Ours
        .command(build(directory.path(), "c_examples/transport.c", &["-fopenmp", size]))
        .succeed();
    let file = source("c_examples/transport_mpi.c").display().to_string();
    for mpi in IMPLEMENTATIONS {
        compile(
            mpi,
            "mpicc",
            Interface(2),
            directory.path(),
            &[&STRICT[..], &[size, &file]].concat(),
        );
        for ranks in [1, 3] {
            let Printed { stdout, stderr } = launch(mpi, directory.path(), ranks, "");
            assert_eq!(stdout, serial.stdout);
            let passed: u32 = stderr.split_whitespace().last().unwrap().parse().unwrap();
            assert_eq!(passed > 100_000, ranks > 1, "{stderr}");
        }
    }
}

/// Debian's library has no MPI to compare with, so each example must show the numbers that its
/// ranks' streams have.
#[test]
#[ignore = "`make test-all` runs it"]
fn sprngs_own_mpi_examples_run() {
    let stems = [
        "2streams@_mpi",
        "fsprng@-simple_mpi",
        "fsprng@_mpi",
        "message@-simple_mpi",
        "message@_mpi",
        "seed@-simple_mpi",
        "seed@_mpi",
        "sprng@-simple_mpi",
        "sprng@_mpi",
    ];
    let files = stems
        .into_iter()
        .flat_map(|stem| [stem.replace('@', "") + ".c", stem.replace('@', "f") + ".F"]);
    for file in files.chain(["sprng-simple_mpi.C".into(), "pi-simple_mpi.c".into()]) {
        for mpi in IMPLEMENTATIONS {
            let (directory, mut flags) =
                (scratch(), vec!["-w", "-fno-diagnostics-show-caret", &file]);
            copy_example(&file, directory.path());
            flags.extend(file.ends_with('F').then_some("-fallow-argument-mismatch"));
            let wrapper = [("F", "mpif90"), ("C", "mpicxx"), ("c", "mpicc")]
                .into_iter()
                .find(|(end, _)| file.ends_with(end));
            compile(mpi, wrapper.unwrap().1, Interface(2), directory.path(), &flags);
            let text = launch(mpi, directory.path(), 2, "2\n9\nstate01\n5000\n").stdout;

            let seed =
                text.split("\tseed = ").nth(1).unwrap().split(',').next().unwrap().parse().unwrap();
            let shown: Vec<f64> =
                text.split_whitespace().filter_map(|word| word.parse().ok()).collect();
            let mut streams = [0, 1].map(|rank| Stream::open("lcg64", seed, rank, 2).unwrap());
            let (expected, tolerance) = match &file[..2] {
                "pi" => (vec![std::f64::consts::PI], 0.15),
                // Rank 0 draws two, and sends its stream on.
                "me" => ((0..4).map(|_| streams[0].next_f64()).collect(), 1e-6),
                _ => (streams.iter_mut().map(Stream::next_f64).collect(), 1e-6),
            };
            let is_shown =
                |expected: &f64| shown.iter().any(|shown| (shown - expected).abs() < tolerance);
            assert!(expected.iter().all(is_shown), "{file} under {mpi}:\n{text}");
        }
    }
}
