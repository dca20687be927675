//! MPI that is linked statically, loaded privately, or of another ABI.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use sprng::Stream;

use super::mpi::{assert_each_rank_has_its_stream, launch};
use super::relinking::{Interface, Object};
use crate::common::source;
use crate::sandbox::{Library, Run, build, scratch};
use crate::toolchain::Language;
use crate::toolchain::compiler;

const STANDARD: &str =
    "-DWORLD=0x101 -DINTEGER=0x209 -DABI_VERSION=1 -DMARKER=MPIR_Err_create_code";
const MPICH: &str = "-DWORLD=0x44000000 -DINTEGER=0x4c000405";
const UNKNOWN: &str = "-DWORLD=91 -DINTEGER=6 -DABI_VERSION=-1";

fn mock(directory: &Path, name: &str, flags: &str) -> PathBuf {
    let (path, flags) = (directory.join(name), Vec::from_iter(flags.split(' ')));
    compiler(&source("tests/c/mock_mpi/mpi.c"), &flags).args(["-fPIC", "-o"]).arg(&path).succeed();
    path
}

/// What `ranks.c` prints as the mock's rank.
fn line_of_the_mock(interface: Interface) -> String {
    let [a, b, c] =
        [(if interface.0 == 1 { "lcg" } else { "lfg" }, 0), ("lcg", 43), ("philox4x32", 43)]
            .map(|(name, seed)| Stream::open(name, seed, 2, 3).unwrap().next_i32());
    format!("2 {a} {b} {c} 1234\n")
}

#[test]
#[ignore = "`make test-all` runs it"]
fn a_privately_loaded_mpi_is_found_and_its_abi_told() {
    let directory = scratch();
    let program = build(directory.path(), "tests/c/drop_in/loaded_mpi.c", &[]);
    let idle = mock(directory.path(), "idle.so", &format!("-shared {STANDARD}"));
    let run = |abi: &str| {
        let started = mock(directory.path(), "started.so", &format!("-shared {abi}"));
        let libraries = format!("{}:{}", idle.display(), started.display());
        Library::Ours.command(&program).env("MPI_LIBRARIES", libraries).finish("")
    };
    let mpichs = ["1 -DMARKER=MPIR_Dup_fn", "-1 -DMARKER=MPIR_Err_create_code"]
        .map(|traits| format!("{MPICH} -DABI_VERSION={traits}"));
    for abi in [STANDARD, &mpichs[0], &mpichs[1]] {
        let (code, printed) = run(abi);
        assert_eq!((code, printed.stdout), (Some(0), line_of_the_mock(Interface(2))), "{abi}");
    }
    let (code, printed) = run(UNKNOWN);
    assert!(code == Some(1) && printed.stderr.contains("neither Open MPI's ABI"), "{printed:?}");
}

#[test]
fn a_static_mpi_of_any_abi_serves_a_program_that_includes_its_header() {
    let include = format!("-I{}", source("tests/c/mock_mpi").display());
    let flags = Vec::from_iter(UNKNOWN.split(' ').chain([include.as_str()]));
    for interface in [1, 2, 4, 5].map(Interface) {
        let directory = scratch();
        let mpi = mock(directory.path(), "mpi.o", &format!("-c {UNKNOWN}"));
        let object = Object::new(directory.path(), interface, "tests/c/drop_in/ranks.c", &flags)
            .with(mpi.display().to_string());
        for is_static in [false, true] {
            let printed = object.link(interface.plain_library(), is_static).succeed();
            assert_eq!(printed.stdout, line_of_the_mock(interface));
        }
    }
}

/// Here no header passes MPI's calls on: the program is Fortran, or includes `mpi.h` last.
#[test]
#[ignore = "`make test-all` runs it"]
fn a_static_mpich_is_found_by_the_linker() {
    let (directory, interface) = (scratch(), Interface(2));
    let late = directory.path().join("late.c");
    let first = "#define SIMPLE_SPRNG\n#define USE_MPI\n#include <sprng.h>\n";
    fs::write(
        &late,
        format!("{first}#include \"{}\"\n", source("tests/c/drop_in/ranks.c").display()),
    )
    .unwrap();
    let fortran =
        [interface.headers().join("sprng_streams.f90"), source("tests/c/drop_in/ranks.F90")];
    for (wrapper, files) in [("mpicc.mpich", &[late][..]), ("mpif90.mpich", &fortran)] {
        let mut compile = Command::new(wrapper);
        compile
            .current_dir(&directory)
            .args(interface.compile_flags())
            .arg("-c")
            .args(files)
            .succeed();
        let objects =
            files.iter().map(|file| Path::new(file.file_name().unwrap()).with_extension("o"));
        for library in ["sprng", ":libsprng.a"] {
            let mut link = Language::Fortran.command();
            link.current_dir(&directory).args(objects.clone()).args(interface.link_flags(library));
            link.args(["-l:libmpichfort.a", "-l:libmpich.a", "-lhwloc", "-lucp", "-lucs"]);
            link.args(["-o", "program"]).succeed();
            assert_each_rank_has_its_stream(&launch("mpich", directory.path(), 3, ""), interface);
        }
    }
}

/// `mpi.h` is within reach, and the program neither includes it nor links MPI.
#[test]
fn an_mpi_that_is_only_installed_changes_nothing() {
    let (directory, include) = (scratch(), format!("-I{}", source("tests/c/mock_mpi").display()));
    let flags = ["-DWITHOUT_MPI", &include];
    let object = Object::new(directory.path(), Interface(2), "tests/c/drop_in/ranks.c", &flags);
    for is_static in [false, true] {
        let printed = object.link("sprng", is_static).succeed();
        assert_eq!(printed.stderr.matches("no MPI library").count(), 4);
    }
}
