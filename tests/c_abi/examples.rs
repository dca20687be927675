//! The project's own examples. Each checks its results, and fails if they are wrong.

use std::fs;

use crate::common::source;
use crate::devices::on_pocl;
use crate::programs::under_valgrind;
use crate::sandbox::{Library, Run, build, build_with, scratch};

#[test]
#[ignore = "`make test-all` runs it"]
fn every_example_runs_and_the_classic_ones_print_the_same_on_sprng() {
    for folder in ["c_examples", "fortran_examples"] {
        let files = fs::read_dir(source(folder)).unwrap().map(|file| file.unwrap().path());
        // The transport programs and the adapters have tests of their own.
        let files: Vec<_> = files
            .filter(|file| {
                let name = file.file_name().unwrap().to_str().unwrap();
                !name.starts_with("transport")
                    && !["adapters", "histories.c", "slab.h", "slab_physics.h", "relink.sh"]
                        .contains(&name)
            })
            .collect();
        assert!(!files.is_empty());
        for file in files {
            let directory = scratch();
            let program = build(directory.path(), file.to_str().unwrap(), &["-fopenmp"]);
            let printed = Library::Ours.command(&program).succeed();
            assert!(!printed.stdout.is_empty() && printed.stderr.is_empty(), "{printed:?}");
            if !fs::read_to_string(&file).unwrap().contains("sprng_stream") {
                assert_eq!(Library::Sprng.command(&program).succeed(), printed, "{file:?}");
                under_valgrind(&program, "avx2");
            }
        }
    }
}

#[test]
fn leapfrog_and_blocks_give_the_serial_digits_on_any_number_of_threads() {
    let directory = scratch();
    let run = |example: &str, threads: &str| {
        let program = build(directory.path(), &format!("c_examples/{example}.c"), &["-fopenmp"]);
        Library::Ours.command(program).env("OMP_NUM_THREADS", threads).succeed().stdout
    };
    let serial = run("pi_streams", "1");
    assert_ne!(run("pi_streams", "7"), serial);
    for threads in ["1", "2", "7"] {
        assert_eq!([run("pi_leapfrog", threads), run("pi_blocks", threads)], [serial.as_str(); 2]);
    }
}

/// The script fails unless every run prints the same, and each run fails unless k is 1 within its
/// stated error.
#[test]
#[ignore = "`make test-all` runs it"]
fn transport_prints_the_same_in_c_fortran_and_opencl_however_it_is_run() {
    let [c, fortran] = ["c_examples/transport.c", "fortran_examples/transport.f90"].map(|file| {
        let directory = scratch();
        let program = build(directory.path(), file, &["-fopenmp", "-ffp-contract=off"]);
        let printed =
            Library::Ours.command(source("c_examples/transport-demo.sh")).arg(&program).succeed();
        let resumed_at = printed.stderr.trim().strip_prefix("Resuming after generation ").unwrap();
        // A path through a file cannot be read, which is not the same as having no checkpoint yet.
        let (code, refusal) = Library::Ours.command(&program).arg(program.join("job")).finish("");
        assert!(code == Some(1) && refusal.stderr.contains("sprng_load"), "{refusal:?}");
        assert!(resumed_at.parse::<u32>().unwrap() < 110, "the kill came too late");
        printed.stdout
    });
    assert_eq!(c.matches("k = ").count(), 7);
    assert_eq!(c, fortran);

    let directory = scratch();
    let (flags, libraries) = (["-ffp-contract=off"], ["-lOpenCL", "-lm"]);
    let program = build_with(directory.path(), "c_examples/transport_opencl.c", &flags, &libraries);
    let options = ["-Iinclude", "-Ic_examples"].join(" ");
    let on_device = on_pocl(&program).current_dir(source("")).arg(options).succeed().stdout;
    assert!(on_device.starts_with("k = ") && c.ends_with(&on_device), "{on_device}");
}

#[test]
fn histories_on_handles_give_the_same_digits_on_any_number_of_threads() {
    let directory = scratch();
    let program =
        build(directory.path(), "c_examples/histories.c", &["-fopenmp", "-DNEUTRONS=2000"]);
    let [one, seven] = ["1", "7"]
        .map(|threads| Library::Ours.command(&program).env("OMP_NUM_THREADS", threads).succeed());
    assert!(one.stdout.starts_with("k = ") && one == seven);
}
