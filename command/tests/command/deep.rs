//! Small versions of the deep suite. `make test-deep` runs the whole one.

use std::io::Write;
use std::process::Stdio;

use serde_json::Value;
use sprng::{Fitness, Flaw, Harm, catalogue};

use crate::suites::rejected;
use crate::{Run, list, sprng};

/// Enough for the smallest version.
const SMALL: usize = 2_600_000;

fn small(subject: &str) -> std::process::Command {
    sprng(&format!("test deep {subject} -n {SMALL}"))
}

/// Writes to a pipe until nobody reads it.
fn piped(format: &str, mut next: impl FnMut(&mut Vec<u8>)) -> Value {
    let mut command = small(&format!("--input - --format {format} --json"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let mut batch = || {
        let mut bytes = Vec::new();
        (0..10_000).for_each(|_| next(&mut bytes));
        bytes
    };
    while pipe.write_all(&batch()).is_ok() {}
    serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap()
}

fn without_times(mut results: Value) -> Value {
    for test in results["tests"].as_array_mut().unwrap() {
        assert!(test["seconds"].take().is_number());
    }
    results["tests"].take()
}

#[test]
fn the_recommended_generators_pass() {
    for entry in catalogue().iter().filter(|entry| entry.fitness() == Fitness::Recommended) {
        assert_eq!(small(entry.name()).json()["verdict"], "pass", "{}", entry.name());
        assert!(entry.flaws().is_empty(), "{}", entry.name());
    }
}

#[test]
fn no_label_hides_a_flaw() {
    for entry in catalogue().iter().filter(|entry| entry.fitness() == Fitness::Sound) {
        let is_mild = |flaw: &Flaw| matches!(flaw.harm, Harm::Linear | Harm::ByDesign);
        assert!(entry.flaws().iter().all(is_mild), "{}", entry.name());
    }
}

#[test]
fn each_flaw_that_shows_soon_is_as_the_catalogue_says() {
    for entry in catalogue() {
        for flaw in entry
            .flaws()
            .iter()
            .filter(|flaw| flaw.count <= SMALL as u64 || flaw.harm == Harm::Linear)
        {
            let by = flaw.by.map_or(String::new(), |by| format!("--by {by}"));
            let line = format!("test deep {} --seed 12345 {by} -n {}", entry.name(), flaw.count);
            let results = sprng(&line).json();
            let test = list(&results["tests"]).iter().find(|test| test["name"] == flaw.test);
            let found = test.map(|test| (&test["verdict"], &test["numbers"]));
            assert_eq!(found, Some((&"reject".into(), &flaw.after.into())), "{line}");
        }
    }
}

#[test]
fn the_list_shows_the_flaws() {
    let (json, text) = (sprng("list").json(), sprng("list --flaws").text());
    for (entry, row) in catalogue().iter().zip(list(&json)) {
        let tests: Vec<_> = entry.flaws().iter().map(|flaw| flaw.test).collect();
        assert_eq!(list(&row["flaws"]).iter().map(|flaw| &flaw["test"]).collect::<Vec<_>>(), tests);
        let lines = text.lines().filter(|line| line.split(' ').next() == Some(entry.name()));
        assert_eq!(lines.count(), tests.len().max(1), "{}", entry.name());
    }
}

#[test]
fn generators_on_a_pipe_are_known_by_their_numbers() {
    let mut state = 1u64;
    let results = piped("u64", |bytes| {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        bytes.extend(state.to_le_bytes());
    });
    assert!(rejected(&results).contains(&"rank, all bits"));
    assert!(rejected(&results).contains(&"linear complexity, low bits") && results["bits"] == 64);

    let results = piped("u32", |bytes| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        bytes.extend(((state >> 32) as u32).to_le_bytes());
    });
    assert!(rejected(&results).contains(&"birthday, dim 8, low bits, 1 in 64"));
}

#[test]
fn neither_threads_nor_the_format_change_a_result() {
    let expected = without_times(small("mrg32k3a --threads 1").json());
    assert_eq!(without_times(small("mrg32k3a --threads 5").json()), expected);
    for (format, items) in [("u32", 3 * SMALL), ("bytes", 12 * SMALL), ("f64", 3 * SMALL)] {
        let bytes = sprng(&format!("generate mrg32k3a -f {format} -n {items}")).bytes();
        let mut command = small(&format!("--input - --format {format} --bits 32"));
        assert_eq!(without_times(command.reading(&bytes).json()), expected, "{format}");
    }
}

#[test]
fn only_the_bits_that_numbers_have_are_tested() {
    let doubles = sprng(&format!("generate ranlux -f f64 -n {}", 2 * SMALL)).bytes();
    for results in [small("ranlux").json(), small("-i - -f f64").reading(&doubles).json()] {
        assert_eq!((&results["verdict"], &results["bits"]), (&"pass".into(), &24.into()));
    }
    let word = |bytes: &[u8; 8]| ((f64::from_le_bytes(*bytes) * 2f64.powi(24)) as u32) << 8;
    let words: Vec<_> = doubles.as_chunks().0.iter().map(word).flat_map(u32::to_le_bytes).collect();
    let results = small("-i - -f u32").reading(&words).json();
    assert!(results["verdict"] == "reject" && results["notes"].to_string().contains("--bits 24"));
    assert_eq!(small("-i - -f u32 --bits 24").reading(&words).json()["verdict"], "pass");
}

#[test]
fn a_short_input_is_told_how_much_is_needed() {
    let words = sprng(&format!("generate philox4x32 -f u32 -n {SMALL}")).bytes();
    let output = sprng("test deep -i - -f u32").reading(&words).ends_with(2);
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(output.stdout.is_empty() && message.contains(&format!("stdin has {SMALL};")));

    let needed = small("-i - -f u32").reading(&words).json()["count"].as_u64().unwrap() as usize;
    small("-i - -f u32").reading(&words[..4 * needed]).ends_with(0);
    small("-i - -f u32")
        .reading(&words[..4 * needed - 4])
        .refuses(&format!("needs {needed} numbers"));
    sprng("test deep -i -").reading(b"0.5\n0.25\n").refuses("stdin has 2;");
}

#[test]
fn any_way_of_dividing_a_generator_can_be_tested() {
    for family in ["siblings", "parent-child", "births", "descent"] {
        assert_eq!(small(&format!("particle --by {family}")).json()["verdict"], "pass", "{family}");
    }
    // Histories that ran past their stride would repeat each other's numbers.
    assert_eq!(small("philox4x32:stride=1001 --by history").json()["verdict"], "pass");
    assert_eq!(small("philox4x32:stride=1001 --by history --streams 3").json()["verdict"], "pass");
}
