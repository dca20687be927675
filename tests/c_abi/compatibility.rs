//! What old programs rely on, and old CPUs.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use crate::common::source;
use crate::sandbox::{Library, PREFIX, Run, build, scratch};

/// The prototypes, constants and structures that a set of headers gives a C program.
fn declarations(include: &str, headers: &str) -> Vec<String> {
    let directory = scratch();
    let prototypes = directory.path().join("prototypes");
    let text: String = headers.split(' ').map(|header| format!("#include <{header}>\n")).collect();
    let compile = |flags: &[&str]| {
        // Only gcc has -aux-info.
        let mut compiler = Command::new("gcc");
        compiler.arg("-I").arg(PREFIX.join(include)).args(flags).args(["-xc", "-"]);
        compiler.succeed_on(&text).stdout
    };
    compile(&["-fsyntax-only", "-aux-info", prototypes.to_str().unwrap()]);
    let prototypes = fs::read_to_string(prototypes).unwrap();
    let ours = prototypes.lines().filter(|line| line.contains(PREFIX.to_str().unwrap()));
    let prototypes = ours.filter_map(|line| line.split_once("*/ extern ")).map(|(_, rest)| rest);

    let (macros, code) = (compile(&["-E", "-dM"]), compile(&["-E", "-P"]));
    let is_constant =
        |line: &&str| line.starts_with("#define SPRNG_") && line.split_whitespace().count() > 2;
    let types = code.match_indices("typedef ").map(|(start, _)| {
        let rest = &code[start..];
        let body = rest.find(['{', ';']).filter(|&at| rest[at..].starts_with('{'));
        let from = body.map_or(0, |_| rest.find('}').unwrap());
        &rest[..=from + rest[from..].find(';').unwrap()]
    });
    let types = types.filter(|text| text.contains("sprng_"));
    let all = prototypes.chain(macros.lines().filter(is_constant)).chain(types);
    all.map(|text| text.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

fn interface() -> BTreeSet<String> {
    let new = declarations("include/sprng", "sprng.h sprng_inline.h sprng_shim.h");
    let mut all: BTreeSet<_> = new.iter().map(|line| format!("2: {line}")).collect();
    // Version 5's interface is C++ that compiles into the program, on top of these symbols.
    let old = declarations("lib/sprng/1/include", "sprng.h");
    all.extend(old.iter().filter(|line| !new.contains(line)).map(|line| format!("1: {line}")));
    let listings = [
        "nm -D --defined-only lib/libsprng.so.2 | awk '{ print \"symbol:\", $3 }'",
        "find . ! -type d ! -path '*/objects/*' ! -path './share/*' | sed 's/^../file: /'",
    ];
    for listing in listings {
        let printed = Command::new("sh").current_dir(&*PREFIX).args(["-c", listing]).succeed();
        all.extend(printed.stdout.lines().map(String::from));
    }
    all
}

/// Macros that keep their names and arguments, and whose bodies had a fault. This one wrote to a handle
/// that the library refused.
const CORRECTED: [&str; 1] = ["2: #define SPRNG_INLINE_DRAW(result,name,handle,view,call) "];

/// `make regenerate` adds to the record, and never takes from it.
#[test]
fn everything_that_was_released_is_still_there() {
    let (path, present) = (source("tests/data/interface.txt"), interface());
    let recorded: BTreeSet<_> =
        fs::read_to_string(&path).unwrap().lines().map(String::from).collect();
    let is_corrected = |old: &String| {
        let mut heads = CORRECTED.iter().filter(|&head| old.starts_with(head));
        heads.any(|head| present.iter().any(|new| new.starts_with(head)))
    };
    let lost: Vec<_> = recorded.difference(&present).filter(|old| !is_corrected(old)).collect();
    assert!(lost.is_empty(), "an old program would break without {lost:#?}");
    if std::env::var_os("SPRNG_REGENERATE").is_some() {
        fs::write(
            path,
            recorded.union(&present).map(|line| format!("{line}\n")).collect::<String>(),
        )
        .unwrap();
    } else {
        let new: Vec<_> = present.difference(&recorded).collect();
        assert!(new.is_empty(), "run `make regenerate` to record {new:#?}");
    }
}

/// The emulator ends a program that uses an instruction that its CPU lacks.
#[cfg(target_arch = "x86_64")]
#[test]
#[ignore = "`make test-all` runs it"]
fn an_older_cpu_gets_the_same_numbers() {
    let directory = scratch();
    let program = build(directory.path(), "tests/c/stream/digest.c", &[]);
    let native = Library::Ours.command(&program).succeed().stdout;
    let (_, digests) = native.split_once('\n').unwrap();
    assert_eq!(digests.lines().count(), sprng::catalogue().len() - 1);
    for (cpu, level) in [("Nehalem", "scalar"), ("SandyBridge", "scalar"), ("Haswell", "avx2")] {
        let mut emulator = Library::Ours.command("qemu-x86_64");
        let printed =
            emulator.env("SPRNG_SIMD", "avx512").args(["-cpu", cpu]).arg(&program).succeed();
        assert_eq!(printed.stdout, format!("{level}\n{digests}"), "{cpu}");
    }
}
