//! The inline samplers, beside the library: on every compiler, and with every flag.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::common::draws::{Case, Outcome, cases, names};
use crate::common::{seeded, source};
use crate::particles::{FORTRAN, STRICT, compile};
use crate::sandbox::{Run, scratch};

pub const MODULES: [&str; 2] = ["include/sprng_particles.f90", "include/sprng_draws.f90"];

/// Each case with the library's outcome.
pub type Script = Vec<(Case, Outcome)>;

fn script(each: usize, most_rounds: usize) -> Script {
    seeded(cases(each, most_rounds))
        .into_iter()
        .map(|case| (case.clone(), case.outcome()))
        .collect()
}

/// A ziggurat gets some 50,000 samples, of which several hundred take its slow paths.
static LONG: LazyLock<Script> = LazyLock::new(|| script(50, 100));
/// For where a round is slow.
pub static SHORT: LazyLock<Script> = LazyLock::new(|| script(20, 8));

fn follows(
    program: &mut Command,
    script: &[(Case, Outcome)],
    agree: impl Fn(&Case, &Outcome, &Outcome) -> bool,
) {
    let printed =
        program.succeed_on(&script.iter().map(|(case, _)| case.line()).collect::<String>());
    assert_eq!(printed.stderr, "", "{program:?}");
    assert_eq!(printed.stdout.lines().count(), script.len(), "{program:?}");
    for (line, (case, expected)) in printed.stdout.lines().zip(script) {
        let words = line.split_whitespace().map(|text| text.parse::<i64>().unwrap() as u64);
        let found = words.collect::<Vec<_>>().try_into().unwrap();
        assert!(
            agree(case, &found, expected),
            "{program:?}\n{case:x?}\ngave {found:x?}\nnot {expected:x?}"
        );
    }
}

pub fn gives_the_bits(program: &mut Command, script: &Script) {
    follows(program, script, |_, found, expected| found == expected);
}

/// Builds the program that follows scripts. The command's name shows in a failure.
pub fn follower(directory: &Path, command: &str) -> PathBuf {
    let is_fortran = command.contains("fortran") || command.contains("flang");
    let files = match is_fortran {
        true => [MODULES[0], MODULES[1], "tests/c/draws/script.f90"].map(source).to_vec(),
        false => vec![source("tests/c/draws/script.c"), "-lm".into()],
    };
    let named = directory.join(command.replace('/', "_").chars().take(200).collect::<String>());
    fs::rename(compile(directory, command, &files), &named).unwrap();
    named
}

fn check(command: &str) {
    gives_the_bits(&mut Command::new(follower(scratch().path(), command)), &LONG);
}

const FUSING: &str = "-O3 -march=native -ffp-contract=fast";

#[test]
fn every_sampler_of_the_header_is_tried() {
    let header = fs::read_to_string(source("include/sprng_draw.h")).unwrap();
    let defined = header.lines().filter(|line| line.starts_with("SPRNG_DRAW_FUNCTION "));
    let mut defined: Vec<_> = defined
        .filter_map(|line| Some(line.split_once(" sprng_draw_")?.1.split_once('(')?.0))
        .collect();
    defined.extend(["f64", "f32", "branch", "keyed"]);
    assert!(defined.len() == names().len() && defined.iter().all(|name| names().contains(name)));
}

#[test]
fn gcc_gives_the_librarys_bits() {
    for flags in ["-std=c99 -O0", "-O2", FUSING, "-O3 -DFUSING_BY_ATTRIBUTE"] {
        check(&format!("gcc {flags} {STRICT}"));
    }
    check(&format!("g++ -xc++ -std=c++11 {FUSING} {STRICT}"));
}

#[test]
#[ignore = "`make test-all` runs it"]
fn clang_gives_the_librarys_bits() {
    for command in [
        "clang -std=c99 -O0",
        "clang -O2",
        "clang-19 -O2",
        "clang-19 -O2 -ftrapping-math",
        "clang-19 -O3 -ffp-contract=fast -DFUSING_BY_ATTRIBUTE",
    ] {
        check(&format!("{command} {STRICT}"));
    }
    for compiler in ["clang-19 -std=c99", "clang++ -xc++ -std=c++11"] {
        check(&format!("{compiler} {FUSING} {STRICT}"));
    }
}

#[test]
fn gfortran_gives_the_librarys_bits() {
    let gfortran = format!("{} -ffpe-trap=invalid,zero,overflow", FORTRAN[0]);
    for flags in [
        "-O0 -fsanitize=undefined -ftrapv -fcheck=all",
        "-O2 -fdefault-integer-8 -fdefault-real-8",
        &format!("{FUSING} -flto"),
    ] {
        check(&format!("{gfortran} {flags}"));
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn flang_gives_the_librarys_bits() {
    for flags in ["-O0", "-O2", FUSING] {
        check(&format!("{} {flags}", FORTRAN[1]));
    }
}

#[test]
fn the_module_needs_no_integer_of_128_bits() {
    let directory = scratch();
    let narrow = MODULES.map(|module| {
        let (text, copy) =
            (fs::read_to_string(source(module)).unwrap(), directory.path().join(&module[8..]));
        assert!(text.contains("selected_int_kind(20)"));
        fs::write(&copy, text.replace("selected_int_kind(20)", "selected_int_kind(99)")).unwrap();
        copy
    });
    let files = [&narrow[..], &[source("tests/c/draws/script.f90")]].concat();
    let program = compile(directory.path(), &format!("{} -ftrapv", FORTRAN[0]), &files);
    gives_the_bits(&mut Command::new(program), &LONG);
}

#[test]
#[ignore = "`make test-all` runs it"]
fn aarch64_gives_the_librarys_bits() {
    for command in
        [format!("gcc {STRICT}"), "gfortran -std=f2008 -Wall -Wextra -Werror -flto".into()]
    {
        let directory = scratch();
        let program =
            follower(directory.path(), &format!("aarch64-linux-gnu-{command} -O3 -static"));
        gives_the_bits(Command::new("qemu-aarch64").arg(program), &LONG);
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn fast_math_changes_only_last_bits_and_no_uniform_number() {
    let script: Script = SHORT.iter().filter(|(case, _)| case.is_ordinary).cloned().collect();
    for compiler in ["gcc", "clang-19", "gfortran -flto"] {
        let directory = scratch();
        let program = follower(directory.path(), &format!("{compiler} -Ofast -march=native"));
        follows(&mut Command::new(program), &script, Case::is_near);
    }
}

#[test]
fn bad_parameters_end_and_stay_in_bounds() {
    let directory = scratch();
    let command =
        format!("gcc -O1 -fsanitize=address,undefined -fno-sanitize-recover=all {STRICT}");
    Command::new(compile(directory.path(), &command, &[source("tests/c/draws/bad_parameters.c")]))
        .succeed();
}

#[test]
#[ignore = "`make test-all` runs it"]
fn the_samplers_call_no_library() {
    let directory = scratch();
    for compiler in ["gcc -xc", "g++ -xc++", "clang -xc", "clang++-19 -xc++", "gfortran"] {
        for level in ["-O0", "-Os", "-O2"] {
            let script = match compiler {
                "gfortran" => format!(
                    "gfortran {level} -c \"$0\"/sprng_particles.f90 \"$0\"/sprng_draws.f90; nm -u sprng_draws.o"
                ),
                _ => format!(
                    "echo 'void f(work *job) {{ ADVANCE(, job, 0); }}' | {compiler} {level} -I\"$0\" -include \"$1\" -c - -o a.o; nm -u a.o"
                ),
            };
            let mut shell = Command::new("sh");
            shell
                .current_dir(&directory)
                .args(["-ec", &script])
                .args(["include", "tests/c/draws/samplers.h"].map(source));
            // Any compiler may ask for these two.
            let needed = shell
                .succeed()
                .stdout
                .replace("U _GLOBAL_OFFSET_TABLE_", "")
                .replace("U memcpy", "");
            assert_eq!(needed.trim(), "", "{compiler} {level}");
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[test]
#[ignore = "`make test-all` runs it"]
fn loops_over_a_bank_are_vectorised() {
    let (directory, file) = (scratch(), [source("tests/c/draws/vector_loops.c")]);
    let loops = fs::read_to_string(&file[0]).unwrap().matches("\nOVER_THE_BANK(").count();
    for compiler in ["gcc", "clang-19", "gcc -ffast-math"] {
        let command = format!("{compiler} -O3 -march=haswell -S {STRICT}");
        let assembly = fs::read_to_string(compile(directory.path(), &command, &file)).unwrap();
        let functions: Vec<_> = assembly.split(".cfi_startproc").skip(1).collect();
        assert_eq!(functions.len(), loops, "{compiler} left a sampler out of line");
        for (index, function) in functions.iter().enumerate() {
            // The generator's step, in a whole register.
            let has_step = function.lines().any(|line| line.contains("vpsllq\t$17, %ymm"));
            assert!(has_step, "{compiler} did not vectorise loop {index}");
        }
    }
}
