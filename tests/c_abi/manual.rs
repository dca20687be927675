//! The code in the manual compiles and runs, and its links lead somewhere.

use std::fs;
use std::path::PathBuf;

use crate::common::source;
use crate::sandbox::{Library, PREFIX, Run, build, scratch};

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let docs = fs::read_dir(source("docs")).unwrap().map(|entry| entry.unwrap().path());
    docs.chain(["README.md", "CONTRIBUTING.md"].map(source))
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
}

pub fn blocks(language: &str) -> Vec<String> {
    let of_page = |(_, text): (_, String)| -> Vec<String> {
        let blocks =
            text.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
        blocks.filter(|(tag, _)| *tag == language).map(|(_, code)| code.into()).collect()
    };
    let blocks: Vec<_> = pages().flat_map(of_page).collect();
    assert!(!blocks.is_empty(), "the manual has no {language}");
    blocks
}

/// What the blocks take for granted, with `@` in place of one.
const PROGRAMS: [(&str, &str, &str); 3] = [
    (
        "c",
        "c",
        "#include <stdio.h>
         #include <sprng/sprng.h>
         #include <sprng/sprng_draw.h>
         #include <sprng/sprng_stream.h>
         int seed = 42, rank = 1, ranks = 2;
         uint64_t first = 10, last = 20;
         double array[2048], tallies[3];
         sprng_stream **streams;
         size_t count;
         void follow(sprng_stream *rng) { tallies[0] += sprng_next_f64(rng); }
         int main(void) {\n@}",
    ),
    (
        "cpp",
        "cpp",
        "#include <algorithm>
         #include <sprng/sprng_stream.hpp>
         int seed = 42, rank = 1, ranks = 2;
         std::vector<int> cards(52);
         int main() {\n@}",
    ),
    (
        "fortran",
        "f90",
        "use sprng_draws
         use sprng_streams
         use iso_fortran_env
         implicit none
         integer :: seed = 42, rank = 1, ranks = 2\n@end",
    ),
];

#[test]
#[ignore = "`make test-all` runs it"]
fn the_programs_compile_and_run() {
    for (language, extension, program) in PROGRAMS {
        for block in blocks(language) {
            let directory = scratch();
            let file = directory.path().join("block").with_extension(extension);
            let is_whole = block.contains("int main(") || block.starts_with("program ");
            let text = if is_whole { block.clone() } else { program.replace('@', &block) };
            fs::write(&file, text + "\n").unwrap();
            let include = format!("-I{}/include", PREFIX.display());
            let built = build(
                directory.path(),
                file.to_str().unwrap(),
                &[&include, "-Wno-unused-variable"],
            );
            let printed = Library::Ours.command(built).current_dir(&directory).succeed();
            assert_eq!(printed.stderr, "", "{block}");
        }
    }
}

/// A rejection is no failure. Pipes lead to programs that the tests do not need.
#[test]
fn the_commands_run() {
    let (directory, blocks) = (scratch(), blocks("sh"));
    let lines = blocks.iter().flat_map(|block| block.lines());
    for line in lines.filter(|line| line.starts_with("sprng ")) {
        let command =
            line.split_once('|').map_or(line.into(), |(start, _)| format!("{start} -n 1000"));
        let mut shell = Library::Ours.command("sh");
        shell.current_dir(&directory).args(["-c", &format!("\"$0\"/bin/{command}")]).arg(&*PREFIX);
        let (status, printed) = shell.finish("");
        assert!(matches!(status, Some(0 | 1)), "{line}: {}", printed.stderr);
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| {
        let text = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        text.replace(
            |character: char| !character.is_alphanumeric() && !"-_".contains(character),
            "",
        )
    };
    for (page, text) in pages() {
        for link in text.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            assert!(target.exists() && (heading.is_empty() || has_heading()), "{page:?}: {link}");
        }
    }
}
