//! AArch64 Linux under QEMU, and as much of macOS as can be checked without a Mac.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::common::source;
use crate::guest::samplers;
use crate::installation::{documented_symbols, shell};
use crate::sandbox::{
    Library, Run, build, fresh_directory, modules_for, scratch, target_directory, tool,
};

const ARM: &str = "aarch64-unknown-linux-gnu";
const APPLE: &str = "aarch64-apple-darwin";
const QEMU: &str = "qemu-aarch64 -L /usr/aarch64-linux-gnu";

/// Runs cargo or make in the checkout, with the Rust that has these targets.
fn cross(program: &str, target: &str) -> Command {
    let path = format!("{}:{}", tool("tools/bin").display(), std::env::var("PATH").unwrap());
    let mut command = Command::new(program);
    command.current_dir(source("")).env("PATH", path).env("CARGO_BUILD_TARGET", target);
    command.env("CARGO_TARGET_DIR", target_directory().join("cross"));
    for inherited in
        ["CARGO", "MAKEFLAGS", "RUSTC", "RUSTUP_TOOLCHAIN", "CC", "CXX", "LD_LIBRARY_PATH"]
    {
        command.env_remove(inherited);
    }
    let key = |name| format!("CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_{name}");
    command.env(key("LINKER"), "aarch64-linux-gnu-gcc").env(key("RUNNER"), QEMU);
    // These symbols name the kernel that each copy of a generic function runs.
    command.env(key("RUSTFLAGS"), "-Csymbol-mangling-version=v0");
    command
}

fn install(mut make: Command, name: &str, tools: [String; 4]) -> PathBuf {
    let prefix = fresh_directory(name);
    make.args(["install", "COMMAND=no", &format!("PREFIX={}", prefix.display())]);
    make.args(
        ["CC", "AR", "NM", "OBJCOPY"].iter().zip(tools).map(|(key, tool)| format!("{key}={tool}")),
    );
    make.succeed();
    prefix
}

static ARM_PREFIX: LazyLock<PathBuf> = LazyLock::new(|| {
    let tools = ["gcc", "ar", "nm", "objcopy"].map(|name| format!("aarch64-linux-gnu-{name}"));
    install(cross("make", ARM), "prefix-aarch64", tools)
});

/// Builds a program for both machines, and gives the two commands that run it.
fn on_both(directory: &Path, file: &str) -> [String; 2] {
    fs::write(directory.join("prototypes.h"), samplers()).unwrap();
    let native = build(directory, file, &["-I.", "-ffp-contract=off"]);
    let (prefix, file) = (ARM_PREFIX.display(), source(file));
    let compiler = if file.extension().unwrap() == "c" {
        "gcc -std=c11 -frounding-math".into()
    } else {
        modules_for(&file).iter().fold("gfortran -std=f2008".into(), |line, name| {
            format!("{line} {prefix}/include/sprng/{name}")
        })
    };
    let flags = format!("-O1 -ffp-contract=off -Wall -Wextra -Werror -I. -I{prefix}/include/sprng");
    let libraries = format!("-L{prefix}/lib -lsprng -lm -pthread");
    shell(
        directory,
        &format!("aarch64-linux-gnu-{compiler} {flags} {} {libraries} -o arm", file.display()),
    );
    [
        format!("LD_LIBRARY_PATH={} {}", Library::Ours.directory().display(), native.display()),
        format!("{QEMU} -E LD_LIBRARY_PATH={prefix}/lib ./arm"),
    ]
}

#[test]
#[ignore = "`make test-all` runs it"]
fn aarch64_gives_the_bits_of_x86_in_c_and_fortran_at_both_levels() {
    let directory = scratch();
    let run = |command: &str| shell(directory.path(), command);
    let [native, arm] = on_both(directory.path(), "tests/c/stream/digest.c");
    let expected = run(&native).split_once('\n').unwrap().1.to_string();
    assert_eq!(run(&arm), format!("neon\n{expected}"));
    assert_eq!(run(&format!("SPRNG_SIMD=scalar {arm}")), format!("scalar\n{expected}"));

    let [native, arm] = on_both(directory.path(), "tests/c/fortran/distributions.f90");
    assert_eq!(run(&arm), run(&native));
}

#[test]
#[ignore = "`make test-all` runs it"]
fn aarch64_gives_the_same_samples_and_its_checkpoints_cross_both_ways() {
    let directory = scratch();
    let run = |command: String| shell(directory.path(), &command);
    let [native, arm] = on_both(directory.path(), "tests/c/guest/crossing.c");
    let expected = run(format!("{native} save from-x86"));
    assert!(expected.lines().count() > sprng::catalogue().len() + 20);
    assert_eq!(run(format!("{arm} save from-arm")), expected);
    assert_eq!(run(format!("SPRNG_SIMD=scalar {arm} load from-x86")), expected);
    assert_eq!(run(format!("cmp from-x86 from-arm; {native} load from-arm")), expected);
}

/// AArch64 raises the invalid flag when a conversion to an integer saturates, and x86 does not.
#[test]
#[ignore = "`make test-all` runs it"]
fn aarch64_leaves_no_flag_when_a_draw_rounds_to_one() {
    let directory = scratch();
    let [_, arm] = on_both(directory.path(), "tests/c/guest/traps.c");
    shell(directory.path(), &format!("{arm} short; SPRNG_COMPAT=exact {arm} short"));
}

#[test]
#[ignore = "`make test-all` runs it"]
fn aarch64_kernels_are_vector_code_and_fuse_only_what_is_exact() {
    let listing =
        shell(&ARM_PREFIX, "aarch64-linux-gnu-objdump -dC --no-show-raw-insn lib/libsprng.so.2");
    let mut kernels = 0;
    for function in listing.split("\n\n") {
        let (name, body) = function.split_once(">:\n").unwrap_or_default();
        let instructions =
            body.lines().filter_map(|line| line.split_once('\t')?.1.split_once('\t'));
        let (mut arithmetic, mut fused) = (0, 0);
        for (operation, operands) in instructions {
            let is_any = |starts: &[&str]| starts.iter().any(|start| operation.starts_with(start));
            arithmetic += usize::from(operands.starts_with('v') && !is_any(&["mov", "dup"]));
            fused += usize::from(
                is_any(&["fmadd", "fmsub", "fnm", "fmla", "fmls"]) && operation != "fnmul",
            );
        }
        assert!(fused == 0 || name.contains("Mrg32k3a"), "{name} fuses");
        if name.contains("run_neon") {
            assert!(arithmetic >= 16, "{name} has {arithmetic} vector operations");
            kernels += 1;
        }
    }
    assert!(kernels > 60, "only {kernels} kernels were found");
}

#[test]
#[ignore = "`make test-aarch64` runs it"]
fn aarch64_obeys_the_laws_and_gives_the_known_answers() {
    let mut cargo = cross("cargo", ARM);
    cargo.args("test --locked -p sprng-rs --lib --test laws --test check_values".split(' '));
    cargo.args("--test known_answers --test distributions -- --skip fit::".split(' ')).succeed();
}

#[test]
#[ignore = "`make test-aarch64` runs it"]
fn aarch64_respects_the_hosts_traps_modes_and_stack() {
    let directory = scratch();
    for law in ["traps", "modes", "stack"] {
        let [_, arm] = on_both(directory.path(), &format!("tests/c/guest/{law}.c"));
        shell(directory.path(), &arm);
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn macos_and_aarch64_pass_clippy() {
    for target in [APPLE, ARM] {
        let arguments = "clippy --locked -p sprng-rs -- -D warnings".split(' ');
        cross("cargo", target).args(arguments).succeed();
    }
}

/// With Apple's own linker, and stand-ins for the system's libraries.
#[test]
#[ignore = "`make test-macos` runs it"]
fn macos_libraries_build_and_programs_link_to_them() {
    let sdk = fresh_directory("apple-sdk");
    let (zig, apple) =
        (tool("apple/lib/zig/libc"), tool("apple/bin").join("arm64-apple-darwin20.0.0"));
    let (zig, apple, root) = (zig.display(), apple.display(), sdk.display());
    let script = format!(
        r#"mkdir -p usr/lib; ln -s {zig}/include/any-macos-any usr/include
           for name in System c m pthread dl iconv; do ln -s {zig}/darwin/libSystem.tbd usr/lib/lib$name.tbd; done
           echo '#!/bin/sh
           exec clang-19 -target arm64-apple-macos13 -isysroot {root} --ld-path={apple}-ld -mlinker-version=900 \
               -Qunused-arguments "$@"' > cc
           chmod +x cc"#
    );
    shell(&sdk, &script);
    let cc = format!("{root}/cc");
    let mut make = cross("make", APPLE);
    make.env("CARGO_TARGET_AARCH64_APPLE_DARWIN_LINKER", &cc).env("SDKROOT", &sdk);
    let tools = [cc.clone(), format!("{apple}-ar"), format!("{apple}-nm"), "false".into()];
    let prefix = install(make, "prefix-macos", tools);

    for library in ["libsprng.dylib", "libsprng.a"] {
        let listed = format!("{apple}-nm -gUj lib/{library} | grep -v _rust_eh_personality");
        let names = shell(&prefix, &format!("{listed} | sed -n 's/^_//p'"));
        assert_eq!(
            names.lines().map(String::from).collect::<std::collections::BTreeSet<_>>(),
            documented_symbols()
        );
    }
    let directory = scratch();
    fs::write(directory.path().join("old.c"), OLD_PROGRAM).unwrap();
    fs::write(directory.path().join("fortran.c"), "void _gfortran_random_r8(double *);\nint main(void) { double x; _gfortran_random_r8(&x); }").unwrap();
    let (p, streams) = (prefix.display(), source("tests/c/stream/streams.c"));
    let streams = streams.display();
    let (version_1, version_5) = (
        format!("-I{p}/lib/sprng/1/include -DTYPE="),
        format!(
            "-I{p}/lib/sprng/5/include -DSIMPLE_SPRNG -isystem {zig}/../libcxx/include {LIBCXX}"
        ),
    );
    for (arguments, library) in [
        (
            format!(
                "{streams} $(PKG_CONFIG_LIBDIR={p}/lib/pkgconfig pkg-config --cflags --libs sprng)"
            ),
            "@rpath/libsprng.2.dylib",
        ),
        (format!("{streams} -I{p}/include/sprng {p}/lib/libsprng.a"), "libSystem"),
        (
            format!("old.c -I{p}/include -DTYPE=0, -L{p}/lib -lsprng_philox4x32"),
            "@rpath/libsprng_philox4x32.2.dylib",
        ),
        (
            format!("old.c {version_1} -L{p}/lib/sprng/1/lib -llcg -Wl,-rpath,{p}/lib"),
            "@rpath/liblcg.1.dylib",
        ),
        (format!("old.c {version_1} {p}/lib/sprng/1/lib/liblcg.a"), "libSystem"),
        (
            format!("-xc++ old.c {version_5} -L{p}/lib/sprng/5/lib -lsprng"),
            "@rpath/libsprng5.1.dylib",
        ),
        (format!("-xc++ old.c -xnone {version_5} {p}/lib/sprng/5/lib/libsprng.a"), "libSystem"),
        (
            format!("fortran.c -L{p}/lib -lsprng_random_number"),
            "@rpath/libsprng_random_number.2.dylib",
        ),
        (format!("fortran.c {p}/lib/libsprng_random_number.a"), "libSystem"),
        (format!("fortran.c -L{p}/lib -lsprng_gfortran"), "@rpath/libsprng_gfortran.2.dylib"),
    ] {
        let script = format!("{cc} -Wall -Wextra -Werror {arguments}; {apple}-otool -L a.out");
        let needed = shell(directory.path(), &script);
        assert!(needed.lines().nth(1).unwrap().contains(library), "{arguments}: {needed}");
    }
}

/// What libc++'s headers expect their installation to have chosen.
const LIBCXX: &str = "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_NONE";

const OLD_PROGRAM: &str = r#"
#include "sprng.h"
#ifdef SIMPLE_SPRNG
int main(void) { return sprng() < 0; }
#else
int main(void) { return sprng(init_sprng(TYPE 0, 1, 42, 0)) < 0; }
#endif
"#;
