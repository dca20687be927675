//! Laws over every generator and every distribution: we are a guest in the host's floating point,
//! stack, threads, `fork` and `dlclose`; a failed call changes nothing; and no sampler shows a generator's resolution.
//!
//! The distributions are read from the header, so a new one is tried without being listed here.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use sprng::SimdLevel;

use crate::common::source;
use crate::sandbox::{Library, Run, build, build_with, scratch};

/// A function's name after `prefix`, and its parameters.
fn prototypes<'a>(
    header: &'a str,
    prefix: &'a str,
) -> impl Iterator<Item = (&'a str, Vec<&'a str>)> {
    header.split(prefix).skip(1).filter_map(move |rest| {
        let (name, rest) = rest.split_once('(').filter(|(name, _)| !name.contains([' ', '\n']))?;
        Some((name, rest.split_once(')')?.0.split(',').map(str::trim).collect()))
    })
}

/// The letters of `sampler.kinds` in `samplers.h`, and the arguments of a call.
fn parameters(declarations: &[&str]) -> (String, String) {
    let (mut kinds, mut arguments) = (String::new(), String::new());
    for &declaration in declarations {
        let mut from_grid = |letter: char, field: &str| {
            kinds.push(letter);
            format!("with->given[{}].{field}", kinds.len() - 1)
        };
        let its_type = declaration.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        let argument = match (its_type.trim(), &declaration[its_type.len()..]) {
            ("double", _) => from_grid('r', "real"),
            ("float", _) => from_grid('f', "single"),
            ("int64_t", _) => from_grid('w', "whole"),
            ("size_t", _) => from_grid('n', "bits"),
            ("const struct sprng_table *", _) => from_grid('t', "table"),
            ("const double *", "weights") => from_grid('a', "array"),
            ("const double *", "sums") => from_grid('s', "array"),
            ("const double *", "edges") => from_grid('e', "array"),
            ("sprng_function", _) => "callback".into(),
            ("void *", _) => "with".into(),
            ("double *", _) => "&with->written".into(),
            _ => panic!("the laws have no values for the parameter {declaration}"),
        };
        arguments += &format!(", {argument}");
    }
    (kinds, arguments)
}

/// C that calls each distribution in one way, and lists them.
pub fn samplers() -> String {
    let header = fs::read_to_string(source("include/sprng_distributions.h")).unwrap();
    let (mut code, mut rows) = (String::new(), String::new());
    for (name, declarations) in prototypes(&header, "sprng_fill_") {
        let (mut kinds, arguments) = parameters(&declarations[3..]);
        let [is_whole, is_float] = ["int64_t", "float"].map(|of| declarations[1].starts_with(of));
        let single = if name == "integers" { "integer" } else { name };
        let is_direction = header.contains(&format!("sprng_status sprng_particle_{single}("));
        let mut start = "NULL".into();
        if declarations[1].ends_with("directions") {
            start = format!("with->given[{}].array", kinds.len());
            kinds.push('d');
        }
        // A call that writes to `place`, with its status as the value.
        let width = if is_direction { 3 } else { 1 };
        let writing = |call: String, count: &str| match is_float || kinds.contains('d') {
            true => {
                let layout = format!("out, {count}, {width}, {is_float}, {start}");
                format!(
                    "unstaged({}, {layout})",
                    call.replace("place", &format!("staged({layout})"))
                )
            }
            false => call.replace("place", "(void *)out"),
        };
        let fill = writing(format!("sprng_fill_{name}(stream, place, n{arguments})"), "n");
        writeln!(
            code,
            "static sprng_status fill_{name}(sprng_stream *stream, value *out, size_t n, arguments *with) {{
                 return (void)with, {fill};
             }}"
        )
        .unwrap();
        let mut forms = Vec::new();
        for (form, source) in [("next", "sprng_stream"), ("particle", "sprng_particle")] {
            let function = format!("sprng_{form}_{single}(");
            // Only a fill reports its acceptance.
            let arguments = arguments.replace(", &with->written", "");
            let call = match (is_direction, is_float, is_whole) {
                (true, ..) => writing(format!("{function}source, place{arguments})"), "1"),
                (_, true, _) => format!("out->bits = widened({function}source{arguments}))"),
                (.., true) => format!("out->whole = {function}source{arguments})"),
                _ => format!("out->real = {function}source{arguments})"),
            };
            if form == "next" && !header.contains(&function) {
                forms.push("NULL".into());
                continue;
            }
            let head =
                format!("static void {form}_{name}({source} *source, value *out, arguments *with)");
            writeln!(code, "{head} {{ (void)with, (void)({call}); }}").unwrap();
            forms.push(format!("{form}_{name}"));
        }
        let forms = forms.join(", ");
        writeln!(rows, "{{\"{name}\", \"{kinds}\", {is_whole}, fill_{name}, {forms}}},").unwrap();
    }
    assert_eq!(rows.lines().count(), header.matches("sprng_status sprng_fill_").count());
    format!("{code}static const sampler SAMPLERS[] = {{\n{rows}}};\n")
}

fn build_law(directory: &Path, law: &str, flags: &[&str]) -> PathBuf {
    fs::write(directory.join("prototypes.h"), samplers()).unwrap();
    let flags = [&["-I.", "-frounding-math"], flags].concat();
    build(directory, &format!("tests/c/guest/{law}.c"), &flags)
}

fn check(law: &str, arguments: &[&str], levels: impl IntoIterator<Item = SimdLevel>) {
    let directory = scratch();
    let program = build_law(directory.path(), law, &[]);
    for level in levels {
        let mut command = Library::Ours.command(&program);
        command.args(arguments).env("SPRNG_SIMD", level.name()).current_dir(&directory).succeed();
    }
}

#[test]
fn no_call_trips_a_trap_or_leaves_a_flag() {
    check("traps", &[], SimdLevel::available());
}

#[test]
fn the_hosts_rounding_and_flushing_leave_no_trace() {
    check("modes", &[], SimdLevel::available());
}

#[test]
fn every_call_fits_a_small_stack() {
    check("stack", &[], SimdLevel::available());
}

#[test]
fn no_lock_of_the_core_survives_a_fork() {
    check("fork", &["core"], [SimdLevel::best()]);
}

#[test]
fn no_lock_of_the_classic_interface_survives_a_fork() {
    check("fork", &["classic"], [SimdLevel::best()]);
}

#[test]
fn the_hosts_fork_handlers_may_use_the_library() {
    let (directory, libraries) = (scratch(), ["-lsprng_gfortran", "-pthread"]);
    let program = build_with(directory.path(), "tests/c/guest/fork_handlers.c", &[], &libraries);
    Library::Ours.command(program).succeed();
}

#[test]
fn threads_that_race_on_a_stream_harm_only_their_numbers() {
    let directory = scratch();
    let mut program = Library::Ours.command(build_law(directory.path(), "races", &[]));
    // Freed memory is overwritten, so that a use of it shows.
    let stderr = program.env("MALLOC_PERTURB_", "165").succeed().stderr;
    let about_races: Vec<_> =
        stderr.lines().filter(|line| !line.contains("was corrected")).collect();
    assert!(matches!(about_races[..], [line] if line.contains("two threads")), "{stderr:.2000}");
}

#[test]
fn thread_sanitizer_finds_no_race_between_streams() {
    let directory = scratch();
    let program = build_law(directory.path(), "sanitized", &["-fsanitize=thread"]);
    for generator in ["", "ranlux:level=1"] {
        // Its shadow memory allows no limit on the address space, and no random layout of that.
        let mut command = Command::new("timeout");
        command.args(["240", "setarch", "-R"]).arg(&program).env("SPRNG_GENERATOR", generator);
        command.env("LD_LIBRARY_PATH", Library::Ours.directory()).succeed();
    }
}

#[test]
fn unloading_leaves_nothing_behind() {
    let directory = scratch();
    let host =
        build_with(directory.path(), "tests/c/guest/unloading.c", &[], &["-ldl", "-pthread"]);
    for library in ["-lsprng", "-l:libsprng.a"] {
        let (file, flags) = ("tests/c/guest/plugin.c", ["-shared", "-fPIC"]);
        let plugin = build_with(directory.path(), file, &flags, &[library, "-lm"]);
        Library::Ours.command(&host).arg(plugin).env("SPRNG_GENERATOR", "ranlux:level=1").succeed();
    }
}

#[test]
fn a_failed_call_changes_nothing() {
    check("failures", &[], [SimdLevel::best()]);
}

#[test]
fn no_sampler_shows_the_resolution_of_a_narrow_generator() {
    check("resolution", &[], [SimdLevel::best()]);
}

#[test]
fn a_particle_gives_the_samples_of_its_stream() {
    check("particles", &[], [SimdLevel::best()]);
}
