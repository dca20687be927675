//! The ways to link `random_number`, and to load and unload it.

use std::fs;
use std::path::Path;

use super::law::conda_gfortran;
use super::{BOTH, DEFAULT, command, draw, relink};
use crate::common::source;
use crate::installation::shell;
use crate::sandbox::{PREFIX, Run, scratch};

const PHYSICS: &str = "
subroutine physics
double precision :: u
call random_seed(put=[43, 0, 0, 0, 0, 0, 0, 0])
call random_number(u)
print '(z16.16)', u
end
";

/// Runs a script in a directory with a main program that draws only through `physics.f90`.
fn with_physics(root: &Path, script: &str) -> String {
    fs::write(root.join("physics.f90"), PHYSICS).unwrap();
    fs::write(root.join("main.f90"), "call physics\nend\n").unwrap();
    let lib = PREFIX.join("lib").display().to_string();
    let start =
        format!("lib={lib}; export PKG_CONFIG_LIBDIR=$lib/pkgconfig LD_LIBRARY_PATH=$lib:.");
    shell(root, &format!("{start}\n{script}"))
}

#[test]
fn a_library_draws_our_numbers_though_the_program_does_not_draw() {
    let directory = scratch();
    let root = directory.path();
    let libraries =
        "gfortran -fPIC -c main.f90 physics.f90; gfortran -shared physics.o -o libphysics.so
                     ar rcs libphysics.a physics.o";
    with_physics(root, libraries);
    for option in BOTH {
        let name = &option[2..];
        for line in [
            format!("-lphysics -L$lib {option}"),
            format!("-L$lib {option} -lphysics {option} -Wl,--gc-sections"),
            format!("-fuse-ld=gold -lphysics -L$lib {option}"),
            format!("-lphysics $(pkg-config --libs {name})"),
            format!("$(pkg-config --libs {name}) libphysics.a"),
            format!("-static $(pkg-config --static --libs {name}) -lphysics"),
            format!("-lphysics -Wl,-u,_gfortran_random_r8 $lib/lib{name}.a"),
        ] {
            let script = format!("gfortran -Wl,--as-needed main.o -L. {line}; ./a.out 2>&1");
            assert_eq!(with_physics(root, &script).trim(), draw(DEFAULT, 0, 0), "{line}");
        }
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn cmakes_targets_keep_the_library_too() {
    let directory = scratch();
    let lists = "cmake_minimum_required(VERSION 3.14)
        project(user Fortran)
        find_package(sprng REQUIRED)
        add_link_options(-Wl,--as-needed)
        add_library(physics SHARED physics.f90)
        foreach(name gfortran random_number)
          add_executable(beside_${name} main.f90)
          target_link_libraries(beside_${name} physics sprng::${name})
          add_library(between_${name} STATIC physics.f90)
          target_link_libraries(between_${name} PRIVATE sprng::${name})
          add_executable(through_${name} main.f90)
          target_link_libraries(through_${name} physics between_${name})
        endforeach()";
    fs::write(directory.path().join("CMakeLists.txt"), lists).unwrap();
    let script =
        "FC=gfortran cmake -B build -DCMAKE_PREFIX_PATH=$lib/.. >&2; cmake --build build >&2
                  for program in build/beside_* build/through_*; do $program 2>&1; done";
    let expected = format!("{}\n", draw(DEFAULT, 0, 0));
    assert_eq!(with_physics(directory.path(), script), expected.repeat(4));
}

#[test]
fn a_program_that_still_gets_gfortrans_numbers_is_told_so() {
    let directory = scratch();
    for option in BOTH {
        // The loader looks in the program's own libraries before those of its libraries.
        let script = format!(
            "gfortran -shared -fPIC physics.f90 -L$lib {option} -o libphysics.so
             gfortran main.f90 -L. -lphysics; ./a.out 2>&1"
        );
        let printed = with_physics(directory.path(), &script);
        assert!(!printed.contains(&draw(DEFAULT, 0, 0)), "{printed}");
        assert_eq!(printed.matches("link the main program to ours").count(), 1, "{printed}");
    }
}

#[test]
fn a_thread_may_end_after_its_plugin_has_gone() {
    let (directory, file) = (scratch(), source("tests/c/adapters/random_plugin.c"));
    let compile = format!("$CC $CFLAGS '{}' -pthread", file.display());
    with_physics(directory.path(), &format!("{compile} -ldl -o host"));
    for option in BOTH {
        for library in [option.into(), format!("$lib/lib{}.a -lm", &option[2..])] {
            let plugin = format!("{compile} -DPLUGIN -shared -fPIC -L$lib {library} -o plugin.so");
            assert_eq!(with_physics(directory.path(), &format!("{plugin}; ./host 2>&1")), "");
        }
    }
}

/// It refuses to compile an array of fewer than 33 integers.
#[test]
#[ignore = "`make test-gfortran` runs it"]
fn gfortran_9_serves_a_program_that_asks_for_the_size() {
    for option in BOTH {
        let arguments = ["fortran_examples/adapters/walk.f90", option];
        let old = relink(conda_gfortran("gfortran9"), "walk-9", &arguments);
        let new = relink(std::process::Command::new("gfortran"), "walk-beside-9", &arguments);
        assert_eq!(command(&old).succeed(), command(&new).succeed());
    }
}
