//! What `make install` lays out, used from outside the checkout.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::source;
use crate::sandbox::{Library, PREFIX, Run, make, make_command, scratch};
use crate::toolchain;

/// Prints the first integer of stream 3 of 8 of `lcg64`, with seed 42.
const PROGRAM: &str = r#"
#include <stdio.h>
#include <sprng/sprng.h>
#include "sprng.h"
#include "interface.h"
#include <sprng/sprng_stream.h>
int main(void) {
    int *stream = init_sprng(SPRNG_LCG64, 3, 8, 42, LECU2);
    sprng(stream);
    printf("%d", sprng_next_i32((sprng_stream *)stream));
    return 0;
}
"#;
/// From SPRNG: see `checkpoints-sprng2.txt`.
const EXPECTED: &str = "1872072473";

const CMAKE_LISTS: &str = "
cmake_minimum_required(VERSION 3.13)
project(user C)
find_package(sprng 0.1 REQUIRED)
add_executable(with_shared user.c)
target_link_libraries(with_shared sprng::sprng)
add_executable(with_static user.c)
target_link_libraries(with_static sprng::static)
";

pub fn shell(directory: &Path, script: &str) -> String {
    let mut shell = toolchain::shell();
    shell.current_dir(directory).env_remove("LD_LIBRARY_PATH").env_remove("MAKEFLAGS");
    shell.env("CFLAGS", "-Wall -Wextra -Werror").args(["-ec", script]).succeed().stdout
}

#[test]
#[ignore = "`make test-all` runs it"]
fn a_staged_installation_serves_every_way_to_build() {
    std::sync::LazyLock::force(&PREFIX);
    let directory = scratch();
    let root = directory.path();
    let (stage, prefix) = (root.join("stage"), root.join("prefix"));
    make(&[
        "install".into(),
        format!("DESTDIR={}", stage.display()),
        format!("PREFIX={}", prefix.display()),
    ]);
    assert!(!prefix.exists());
    fs::rename(stage.join(prefix.strip_prefix("/").unwrap()), &prefix).unwrap();
    fs::write(root.join("user.c"), PROGRAM).unwrap();
    fs::write(root.join("CMakeLists.txt"), CMAKE_LISTS).unwrap();

    let builds = [
        "export PKG_CONFIG_LIBDIR=prefix/lib/pkgconfig
         $CC $CFLAGS user.c $(pkg-config --cflags --libs sprng)
         LD_LIBRARY_PATH=prefix/lib ./a.out",
        "cmake -B build -DCMAKE_PREFIX_PATH=$PWD/prefix >&2
         cmake --build build >&2
         build/with_shared",
        "$CC $CFLAGS -Iprefix/include user.c -Lprefix/lib -lsprng_lcg64 -o swapped
         $CC $CFLAGS -static -Iprefix/include user.c -Lprefix/lib -lsprng_lcg64
         SPRNG_GENERATOR=lcg64:param=1 ./a.out",
        "prefix/bin/sprng generate lcg64:param=1 --seed 42 --stream 3 -f integers --skip 1 -n 1 |
         tr -d '\\n'",
        // From here on, only the archive can serve.
        "rm prefix/lib/libsprng.so*; build/with_static",
        "$CC $CFLAGS -Iprefix/include user.c -Lprefix/lib -lsprng -lm; ./a.out",
        "$CC $CFLAGS -static -Iprefix/include user.c -Lprefix/lib -lsprng -lm; ./a.out",
    ];
    for build in builds {
        assert_eq!(shell(root, build), EXPECTED, "{build}");
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_libraries_headers_and_command_go_where_they_are_told() {
    std::sync::LazyLock::force(&PREFIX);
    // Inside the prefix by either kind of path, and outside it.
    for (libdir, lib, includedir, can_move) in [
        ("lib/x86_64-linux-gnu/", "usr/lib/x86_64-linux-gnu", "headers", true),
        ("@/usr/lib64", "usr/lib64", "@/dev/include", false),
        ("@/libraries", "libraries", "include", false),
    ] {
        let directory = scratch();
        let root = directory.path();
        fs::write(root.join("user.c"), PROGRAM).unwrap();
        fs::write(root.join("CMakeLists.txt"), CMAKE_LISTS).unwrap();
        let make_in_stage = |target| {
            let line = format!(
                "{target} DESTDIR=@/stage PREFIX=@/usr LIBDIR={libdir} INCLUDEDIR={includedir} BINDIR=tools"
            );
            let words = line.split(' ').map(|word| word.replace('@', root.to_str().unwrap()));
            make(&words.collect::<Vec<_>>());
        };
        make_in_stage("install");
        let moved = if can_move { "mv usr moved; lib=moved/${lib#usr/}" } else { "" };
        let script = format!(
            "cp -a stage$PWD/* .; lib={lib}; test -x usr/tools/sprng; test ! -e usr/lib/libsprng.a
             $CC $CFLAGS user.c $(PKG_CONFIG_LIBDIR=$lib/pkgconfig pkg-config --cflags --libs sprng)
             LD_LIBRARY_PATH=$lib ./a.out; {moved}
             cmake -B build -Dsprng_DIR=$PWD/$lib/cmake/sprng >&2
             cmake --build build --target with_shared >&2; build/with_shared"
        );
        assert_eq!(shell(root, &script), EXPECTED.repeat(2), "{libdir}");
        make_in_stage("uninstall");
        assert_eq!(shell(root, "find stage ! -type d -o -name 'sprng*'"), "", "{libdir}");
    }
}

#[test]
fn uninstalling_removes_our_files_and_no_others() {
    std::sync::LazyLock::force(&PREFIX);
    let directory = scratch();
    let root = directory.path().join("a prefix");
    fs::create_dir_all(root.join("include/sprng")).unwrap();
    shell(&root, "echo theirs | tee include/interface.h include/sprng/mine.h");
    for target in ["install", "install", "uninstall"] {
        make(&[target.into(), format!("PREFIX={}", root.display())]);
    }
    let left = shell(&root, "find . ! -type d -o -name 'sprng*' | sort; cat include/interface.h");
    assert_eq!(left, "./include/interface.h\n./include/sprng\n./include/sprng/mine.h\ntheirs\n");
}

/// Unpacks what `cargo package` makes, and runs a script in it.
fn in_a_cargo_package(script: &str) -> String {
    let directory = scratch();
    Command::new(env!("CARGO"))
        .current_dir(source(""))
        .args(["package", "-p", "sprng-rs", "--no-verify", "--allow-dirty", "--target-dir"])
        .arg(directory.path())
        .succeed();
    shell(directory.path(), &format!("tar xf package/*.crate; cd sprng-rs-*; {script}"))
}

#[test]
fn a_cargo_package_holds_the_command_and_would_install_the_same_version() {
    let (version, command) = (env!("CARGO_PKG_VERSION"), source("command").display().to_string());
    let plan = in_a_cargo_package(&format!(
        "make -n install; make command/Cargo.toml; diff -r -x tests -x Cargo.lock command '{command}'
         grep -x 'version = \"{version}\"' command/Cargo.toml"
    ));
    assert!(plan.contains(&format!(" '{version}' ")), "{plan}");
}

#[test]
#[ignore = "`make test-long` runs it"]
fn a_cargo_package_installs_the_library_and_the_command() {
    // Optimising would take minutes more, and change no number.
    let script = "unset CARGO_TARGET_DIR; CARGO_PROFILE_RELEASE_OPT_LEVEL=0 make install PREFIX=here >&2
                  test -e here/lib/libsprng.so.2
                  here/bin/sprng generate lcg64:param=1 --seed 42 --stream 3 -f integers --skip 1 -n 1";
    assert_eq!(in_a_cargo_package(script).trim(), EXPECTED);
}

#[test]
fn an_installation_fails_when_a_tool_does() {
    std::sync::LazyLock::force(&PREFIX);
    let directory = scratch();
    shell(directory.path(), "ln -s /bin/false find");
    let path = format!("PATH={}:{}", directory.path().display(), std::env::var("PATH").unwrap());
    let prefix = format!("PREFIX={}/prefix", directory.path().display());
    let (status, printed) = make_command().args(["install", &path, &prefix]).finish("");
    assert_eq!(status, Some(2), "{printed:?}");
    assert!(printed.stdout.contains("install.sh") && !printed.stdout.contains("Installed"));
}

/// The words in backticks in the manual's table of symbols.
pub fn documented_symbols() -> BTreeSet<String> {
    let page = fs::read_to_string(source("docs/symbols.md")).unwrap();
    let rows = page.lines().filter(|line| line.starts_with('|'));
    rows.flat_map(|row| row.split('`').skip(1).step_by(2)).map(String::from).collect()
}

/// Also row 11 of the faults.
#[test]
fn the_exported_symbols_are_the_documented_ones() {
    for listing in ["nm -D --defined-only libsprng.so.2", "nm -g --defined-only libsprng.a"] {
        let names = shell(&Library::Ours.directory(), &format!("{listing} | awk '{{ print $3 }}'"));
        let exported: BTreeSet<_> = names.split_whitespace().map(String::from).collect();
        assert_eq!(exported, documented_symbols(), "{listing}");
    }
}

#[test]
fn the_library_has_sprngs_soname_and_needs_only_the_c_runtime() {
    let headers = shell(&Library::Ours.directory(), "objdump -p libsprng.so.2");
    let values =
        |key| headers.lines().filter_map(move |line| Some(line.trim().strip_prefix(key)?.trim()));
    assert_eq!(values("SONAME").collect::<Vec<_>>(), ["libsprng.so.2"]);
    let runtime = ["libc.", "libm.", "libgcc_s.", "libpthread.", "libdl.", "ld-linux"];
    for needed in values("NEEDED") {
        assert!(runtime.iter().any(|name| needed.starts_with(name)), "{needed}");
    }
}
