//! Other people's programs, from Debian's packages. None of their text is in this project.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::sandbox::{Library, Run, dependency, scratch};
use crate::toolchain::Language;

/// Copies a packaged file, which may be compressed.
fn copy_from(folder: &str, name: &str, directory: &Path) {
    let script = r#"[ -e "$1" ] && cat "$1" || gzip -dc "$1.gz""#;
    let mut read = Command::new("sh");
    let text = read.args(["-c", script, "sh"]).arg(dependency(folder).join(name)).succeed().stdout;
    fs::write(directory.join(name), text).unwrap();
}

/// The tree, the distances, and the report without its lines about time.
fn tree_puzzle(library: Library, alignment: &str, seed: u32, generator: &str) -> [String; 3] {
    let directory = scratch();
    copy_from("/usr/share/doc/tree-puzzle/examples", alignment, directory.path());
    let mut command = library.command("tree-puzzle");
    command.current_dir(&directory).arg(format!("-randseed={seed}")).arg(alignment);
    let bindings = command
        .env("LD_DEBUG", "bindings")
        .env("SPRNG_GENERATOR", generator)
        .succeed_on("y\n")
        .stderr;

    let provider = format!("to {}/libsprng.so.2 ", library.directory().display());
    let is_a_draw = |line: &&str| line.contains("file tree-puzzle") && line.contains("`get_rn_");
    let draws: Vec<_> = bindings.lines().filter(is_a_draw).collect();
    assert!(!draws.is_empty() && draws.iter().all(|line| line.contains(&provider)), "{draws:?}");

    ["tree", "dist", "puzzle"].map(|suffix| {
        let text =
            fs::read_to_string(directory.path().join(format!("{alignment}.{suffix}"))).unwrap();
        text.split("TIME STAMP").next().unwrap().to_owned()
    })
}

#[test]
#[ignore = "`make test-all` runs it"]
fn tree_puzzle_writes_the_same_trees() {
    for alignment in ["marswolf.n", "globin.a", "atp6.a", "primates.b"] {
        let [ours, theirs] = Library::BOTH.map(|library| tree_puzzle(library, alignment, 1001, ""));
        assert!(ours[0].contains(");"), "{alignment} gave no tree");
        assert!(ours == theirs, "{alignment} gives other results");
    }
    // The tree does depend on the random numbers, and the environment can change them.
    let runs = [(1001, ""), (1002, ""), (1001, "mixmax17"), (1001, "mixmax17")];
    let trees = runs.map(|(seed, generator)| {
        tree_puzzle(Library::Ours, "marswolf.n", seed, generator)[0].clone()
    });
    assert!(trees[0] != trees[1] && trees[0] != trees[2] && trees[2] == trees[3]);
}

const EXAMPLES: &str = "/usr/share/doc/libsprng2-doc/EXAMPLES";

/// What two runs read after the generator's type: one starts afresh, and one continues it.
const CHECKPOINT: &[&str] = &["state01\n9\n", "state02\nstate01\n"];
const PI: &[&str] = &["9\nstate01\n5000\n", "2\nstate01\n5000\n"];
const ONCE: &[&str] = &[""];

/// Some examples ask for a fresh seed. A program's own definition comes before the library's.
const FIXED_SEED: &str =
    "int make_new_seed() { return 1001; } int fmake_new_seed_() { return 1002; }";

pub fn copy_example(files: &str, directory: &Path) {
    for name in files.split(' ').chain(["gen_types_menu.h"]) {
        copy_from(EXAMPLES, name, directory);
    }
    // The packaged menu for Fortran does not compile, and C++ no longer has this header.
    fs::write(directory.join("genf_types_menu.h"), "").unwrap();
    fs::write(directory.join("iostream.h"), "#include <iostream>\nusing namespace std;\n").unwrap();
    fs::write(directory.join("fixed_seed.c"), FIXED_SEED).unwrap();
}

fn build_example(library: Library, files: &str, directory: &Path) {
    copy_example(files, directory);
    let mut command = Language::of(files.rsplit(' ').next().unwrap()).command();
    command.current_dir(directory).args(["-w", "-fno-diagnostics-show-caret", "-I."]);
    command.args((library == Library::Sprng).then_some("-DPOINTER_SIZE=8"));
    command.arg("-I").arg(library.headers()).arg("-L").arg(library.directory());
    command
        .args(files.split(' '))
        .args(["fixed_seed.c", "-lsprng", "-lm", "-o", "example"])
        .succeed();
}

fn example_prints_the_same(files: &str, runs: &[&str]) {
    let [ours, theirs] = Library::BOTH.map(|library| {
        let directory = scratch();
        build_example(library, files, directory.path());
        let inputs = (0..6).flat_map(|kind| runs.iter().map(move |run| format!("{kind}\n{run}")));
        let run = |input: String| {
            let (code, printed) =
                library.command("./example").current_dir(&directory).finish(&input);
            (input, code.map(|_| printed.stdout))
        };
        inputs.map(run).collect::<Vec<_>>()
    });
    for ((input, ours), (_, theirs)) in ours.into_iter().zip(theirs) {
        assert!(ours.as_ref().is_some_and(|text| text.len() > 40), "{files}, {input:?}: {ours:?}");
        // Row 7 of the faults: SPRNG cannot continue pmlcg in a new process.
        let sprng_fails = runs.len() > 1 && input == format!("5\n{}", runs[1]);
        assert!(ours == theirs || sprng_fails, "{files}, {input:?}:\n{ours:?}\n{theirs:?}");
    }
}

#[test]
fn sprngs_own_examples_print_the_same() {
    let examples = [
        (
            ONCE,
            "sprng.c,sprng.C,sprng-simple.c,simple-simple.c,spawn.c,convert.c myrandom.c,invalid_ID.c",
        ),
        (ONCE, "sprngf.F,sprngf-simple.F,simplef-simple.F,spawnf.F,subroutinef.F"),
        (ONCE, "convertf.F,invalid_IDf.F,seed.c,seed-simple.c,seedf.F,seedf-simple.F"),
        (CHECKPOINT, "checkpoint.c,checkpoint-simple.c,checkpointf.F,checkpointf-simple.F"),
        (PI, "pi-simple.c,pif-simple.F"),
    ];
    for (runs, list) in examples {
        list.split(',').for_each(|files| example_prints_the_same(files, runs));
    }
}
