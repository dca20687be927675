//! Small projects outside the checkout that build us with CMake or fpm, and draw a known number.

use std::fs;
use std::path::Path;

use sprng::distributions::{Distribution, Maxwell};
use sprng::{Particle, Stream};

use crate::common::source;
use crate::installation::shell;
use crate::sandbox::{PREFIX, Run, make_command, scratch, target_directory, tool};

const FILES: [(&str, &str); 5] = [
    (
        "handle.c",
        r#"#include <stdio.h>
           #include <sprng/sprng.h>
           #include "sprng_stream.h"
           int main(void) { return printf("%d\n", isprng(init_sprng(SPRNG_LCG64, 0, 1, 42, 0))) < 0; }"#,
    ),
    (
        "particle.c",
        r#"#include <stdio.h>
           #include <sprng/sprng_draw.h>
           int main(void) {
               sprng_particle p = sprng_particle_start(42, 7);
               return printf("%d\n", (int)(sprng_draw_maxwell(&p, 1) * 1e8)) < 0;
           }"#,
    ),
    (
        "handle.f90",
        "use sprng_streams
         use sprng_distributions
         type(sprng_stream) :: s
         call s%open('lcg64', 42)
         print '(i0)', s%next_i32()
         end",
    ),
    (
        "particle.f90",
        "program main
         use sprng_particles
         use sprng_draws
         implicit none
         type(sprng_particle) :: p
         double precision :: u
         p = sprng_particle_start(42, 7)
         call sprng_draw_maxwell(p, u, 1d0)
         print '(i0)', int(u*1d8)
         end program",
    ),
    (
        "relinked.f90",
        "double precision :: u
         call random_seed(put=[42, 0, 0, 0, 0, 0, 0, 0])
         call random_number(u)
         print '(i0)', int(u*2d0**31)
         end",
    ),
];

const PARTICLES: &str = "
    add_executable(c_particle particle.c)
    target_link_libraries(c_particle sprng::particles)
    add_executable(fortran_particle particle.f90)
    target_link_libraries(fortran_particle sprng::particles)";

const HANDLES: &str = "
    add_executable(c_shared handle.c)
    target_link_libraries(c_shared sprng::sprng)
    add_executable(c_static handle.c)
    target_link_libraries(c_static sprng::static)
    add_executable(fortran_handle handle.f90)
    target_link_libraries(fortran_handle sprng::fortran)
    add_executable(relinked relinked.f90)
    target_link_libraries(relinked sprng::gfortran)";

const RUN_PARTICLES: &str = "build/c_particle; build/fortran_particle";
const RUN_HANDLES: &str = "build/c_shared; build/c_static; build/fortran_handle";
/// It holds the system's compilers, and no Rust.
const WITHOUT_RUST: &str = "export HOME=$PWD PATH=/usr/bin:/bin CARGO=no-cargo";

fn from_particle() -> String {
    let energy = Maxwell::new(1.0).unwrap().sample_particle(&mut Particle::start(42, 7));
    format!("{}\n", (energy.unwrap() * 1e8) as i32)
}

fn from_handle() -> String {
    format!("{}\n", Stream::open("lcg64", 42, 0, 1).unwrap().next_i32())
}

fn write_project(root: &Path, finding: &str, targets: &[&str]) {
    fs::create_dir_all(root).unwrap();
    for (name, text) in FILES {
        fs::write(root.join(name), format!("{text}\n")).unwrap();
    }
    let head = "cmake_minimum_required(VERSION 3.14)\nproject(user C Fortran)";
    fs::write(root.join("CMakeLists.txt"), [&[head, finding], targets].concat().join("\n"))
        .unwrap();
}

/// A repository of the checkout's files as they are now, committed or not. Gives its URL.
fn repository(directory: &Path) -> String {
    let script = format!(
        "(cd '{}'; tar c Cargo.* CMakeLists.txt fpm.toml build.rs LICENSE-* .cargo include packaging shims src command xtask tests/*/main.rs) | tar x
         git init -q -b main; git add .; git -c user.name=test -c user.email=test commit -qm test",
        source("").display()
    );
    shell(directory, &script);
    format!("file://{}", directory.display())
}

fn fetching(url: &str) -> String {
    format!(
        "include(FetchContent)
         FetchContent_Declare(sprng GIT_REPOSITORY {url} GIT_TAG main)
         FetchContent_MakeAvailable(sprng)"
    )
}

/// Builds every target, and runs each program.
fn check_cmake(root: &Path, finding: &str, environment: &str, options: &str) {
    write_project(root, finding, &[PARTICLES, HANDLES]);
    let script = format!(
        "{environment}
         cmake -B build {options} >&2; cmake --build build -j 2 >&2
         {RUN_PARTICLES}; {RUN_HANDLES}"
    );
    assert_eq!(shell(root, &script), from_particle().repeat(2) + &from_handle().repeat(3));
}

#[test]
#[ignore = "`make test-all` runs it"]
fn cmake_finds_an_installation_and_compiles_the_modules_with_the_projects_compiler() {
    let options = format!("-DCMAKE_PREFIX_PATH={}", PREFIX.display());
    for compilers in ["", "export CC=clang-19 FC=flang-new-19"] {
        let directory = scratch();
        check_cmake(directory.path(), "find_package(sprng 0.2 REQUIRED)", compilers, &options);
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn cmake_builds_a_subdirectory_and_installs_it() {
    // It shares cargo's work with the other tests, so theirs must be done.
    std::sync::LazyLock::force(&PREFIX);
    let directory = scratch();
    let root = directory.path().join("a project");
    let finding = format!("add_subdirectory(\"{}\" sprng)", source("").display());
    let options = format!(
        "-G Ninja -DSPRNG_INSTALL=ON -DCMAKE_INSTALL_LIBDIR=lib64 -DSPRNG_CARGO_TARGET_DIR={}",
        target_directory().display()
    );
    // Like ccache, it takes the compiler for its first argument.
    let launcher = r#"printf '#!/bin/sh\necho "$@" >>"$0.log"; exec "$@"\n' >../launch; chmod +x ../launch
                      export FC=gfortran CC="$(dirname "$PWD")/launch gcc""#;
    check_cmake(&root, &finding, launcher, &options);
    assert!(shell(&root, "grep shim.c ../launch.log").starts_with("gcc "));
    assert_eq!(shell(&root, "SPRNG_GENERATOR=lcg64 build/relinked"), from_handle());
    assert!(!shell(&root, "cmake --build build").contains("Linking"));

    let installed = "cmake --install build --prefix here >&2
                     $CC -Ihere/include -Ihere/include/sprng handle.c here/lib64/libsprng.a -lm; ./a.out";
    assert_eq!(shell(&root, installed), from_handle());
}

const EXPORTING: &str = r#"
    add_library(physics STATIC physics.f90)
    target_link_libraries(physics PUBLIC sprng::fortran PRIVATE sprng::particles sprng::gfortran)
    install(TARGETS physics EXPORT physics ARCHIVE DESTINATION lib)
    install(EXPORT physics DESTINATION lib/cmake/physics)
    file(WRITE ${CMAKE_BINARY_DIR}/physics-config.cmake [[
      include(CMakeFindDependencyMacro)
      find_dependency(sprng)
      include(${CMAKE_CURRENT_LIST_DIR}/physics.cmake)]])
    install(FILES ${CMAKE_BINARY_DIR}/physics-config.cmake DESTINATION lib/cmake/physics)"#;

const IMPORTING: &str = "
    add_executable(through_physics main.f90)
    target_link_libraries(through_physics physics)
    add_executable(fortran_handle handle.f90)
    target_link_libraries(fortran_handle physics)";

#[test]
#[ignore = "`make test-all` runs it"]
fn cmake_exports_a_library_that_links_the_modules() {
    let directory = scratch();
    let [library, user] = ["library", "user"].map(|name| directory.path().join(name));
    write_project(&library, "find_package(sprng REQUIRED)", &[EXPORTING]);
    shell(&library, "(echo 'subroutine physics'; cat handle.f90) > physics.f90");
    write_project(&user, "find_package(physics REQUIRED)", &[IMPORTING]);
    fs::write(user.join("main.f90"), "call physics\nend\n").unwrap();
    let script = format!(
        "export CMAKE_PREFIX_PATH={}:$PWD/installed
         (cd library; cmake -B build; cmake --build build; cmake --install build --prefix ../installed) >&2
         rm -r library; cd user; cmake -B build >&2; cmake --build build >&2
         build/through_physics; build/fortran_handle",
        PREFIX.display()
    );
    assert_eq!(shell(directory.path(), &script), from_handle().repeat(2));

    let finding = format!("add_subdirectory(\"{}\" sprng)", source("").display());
    write_project(&library, &finding, &[EXPORTING]);
    shell(&library, "touch physics.f90; cmake -B build >&2");
}

/// A stand-in for cargo shows what the real one would get, and what its linker would make.
#[cfg(target_arch = "x86_64")]
#[test]
#[ignore = "`make test-all` runs it"]
fn cmake_passes_the_compilers_target_on() {
    let directory = scratch();
    let cargo = r#"#!/bin/sh
        [ "$1" != --version ] || exec echo cargo 9.0.0
        echo "$@" >"$0.log"
        "$CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER" -dumpmachine >>"$0.log"
        "$CC" -dumpmachine >>"$0.log""#;
    fs::write(directory.path().join("cargo"), cargo).unwrap();
    let script = format!(
        "chmod +x cargo
         cmake -S '{}' -B 'a build' -DSPRNG_CARGO=$PWD/cargo -DCMAKE_SYSTEM_NAME=Linux \
             -DCMAKE_C_COMPILER=clang-19 -DCMAKE_C_COMPILER_TARGET=aarch64-linux-gnu >&2
         cmake --build 'a build' --target sprng_cargo >&2; cat cargo.log",
        source("").display()
    );
    let log = shell(directory.path(), &script);
    assert!(log.contains(" --target aarch64-unknown-linux-gnu "), "{log}");
    assert!(log.ends_with(&"aarch64-unknown-linux-gnu\n".repeat(2)), "{log}");
}

/// This does not run Spack. Modules with the names of each version stand in for it.
#[test]
#[ignore = "`make test-all` runs it"]
fn the_spack_recipe_finds_its_build_system_in_old_and_new_spack() {
    let names = "LibraryList = list
def conflicts(*arguments, **keywords): pass
depends_on = find_libraries = license = variant = version = conflicts";
    let recipe = source("packaging/spack/packages/sprng-rs/package.py");
    for home in ["spack/package.py", "spack_repo/builtin/build_systems/makefile.py"] {
        let script = format!(
            r#"mkdir -p spack $(dirname {home}); echo '{names}' >spack/package.py
               echo 'class MakefilePackage: prefix = "/here"' >>{home}
               python3 -Bc "import runpy; print(runpy.run_path('{}')['SprngRs'].prefix)""#,
            recipe.display()
        );
        assert_eq!(shell(scratch().path(), &script), "/here\n");
    }
}

#[test]
#[ignore = "`make test-long` runs it"]
fn cmake_fetches_a_repository() {
    let (origin, directory) = (scratch(), scratch());
    // Optimising would take a minute more, and change no number.
    let environment = "export CARGO_PROFILE_RELEASE_OPT_LEVEL=0";
    check_cmake(directory.path(), &fetching(&repository(origin.path())), environment, "");
}

#[test]
#[ignore = "`make test-all` runs it"]
fn particles_need_no_rust_with_cmake_or_fpm() {
    let (origin, directory) = (scratch(), scratch());
    let (url, root) = (repository(origin.path()), directory.path());
    write_project(root, &fetching(&url), &[PARTICLES]);
    let cmake = "cmake -B build -DSPRNG_CARGO=no-cargo >&2; cmake --build build >&2";
    let printed = shell(root, &format!("{WITHOUT_RUST}; {cmake}; {RUN_PARTICLES}"));
    assert_eq!(printed, from_particle().repeat(2));
    let refusal = shell(root, "! cmake --build build --target sprng_libraries 2>&1");
    assert!(refusal.contains("needs cargo from Rust") && refusal.contains("rustup"), "{refusal}");

    let manifest = format!("name = \"user\"\n[dependencies]\nsprng = {{ git = \"{url}\" }}\n");
    fs::write(root.join("fpm.toml"), manifest).unwrap();
    let fpm = tool("tools/bin/fpm").display().to_string();
    let script = format!(
        "{WITHOUT_RUST}; rm -r build; mkdir app; cp particle.f90 app/main.f90
         {fpm} build >&2; {fpm} run"
    );
    assert!(shell(root, &script).ends_with(&from_particle()));
    let version = format!("version = \"{}\"", env!("CARGO_PKG_VERSION"));
    assert!(fs::read_to_string(source("fpm.toml")).unwrap().contains(&version));
}

#[test]
fn make_says_what_to_install_when_cargo_is_missing_or_old() {
    let directory = scratch();
    shell(directory.path(), "echo 'echo cargo 1.9.0' > old; chmod +x old");
    for (cargo, cause) in [("missing", "does not run"), ("old", "this is cargo 1.9.0")] {
        let cargo = format!("CARGO={}", directory.path().join(cargo).display());
        let (status, printed) = make_command().arg(cargo).finish("");
        let needed = format!("Rust {} or later", env!("CARGO_PKG_RUST_VERSION"));
        let says = |text: &str| printed.stderr.contains(text);
        assert!(status == Some(2) && says(&needed) && says(cause) && says("rustup"), "{printed:?}");
    }
}
