//! The manual's table of results, and the labels that rest on it. `make test-deep` runs every cell.

use std::collections::BTreeMap;

use serde_json::Value;
use sprng::{Fitness, catalogue};

use crate::common::source;
use crate::suites::rejected;
use crate::{Run, sprng};

/// What each suite rejects of a generator.
#[derive(Clone)]
struct Row {
    quick: String,
    standard: String,
    nist: String,
    streams: String,
}

fn table() -> BTreeMap<String, Row> {
    const HEAD: &str = "| Generators | `quick` | `standard` | `nist --sequences 55` | `streams` |";
    let page = std::fs::read_to_string(source("docs/testing.md")).unwrap();
    let lines = page.lines().skip_while(|&line| line != HEAD).skip(2);
    let mut table = BTreeMap::new();
    for line in lines.take_while(|line| !line.is_empty()) {
        let cells: Vec<_> = line.trim_matches('|').split('|').map(|c| c.trim().into()).collect();
        let [names, quick, standard, nist, streams]: [String; 5] = cells.try_into().unwrap();
        let row = Row { quick, standard, nist, streams };
        for name in names.split(", ").map(|name| name.trim_matches('`')) {
            assert!(table.insert(name.to_owned(), row.clone()).is_none(), "{name} has two rows");
        }
    }
    table
}

/// The tests that reject, or the ways of making streams, each named once.
fn failures(results: &Value) -> Vec<&str> {
    let mut names = Vec::new();
    for name in rejected(results).into_iter().filter_map(|name| name.split([':', ' ']).next()) {
        names.extend((!names.contains(&name)).then_some(name));
    }
    names
}

fn run(test: &str, generator: &str) -> Value {
    sprng(&format!("test {test} {generator} --seed 12345")).json()
}

#[test]
fn each_generator_has_a_row_that_fits_its_label() {
    let table = table();
    assert_eq!(table.len(), catalogue().len());
    for entry in catalogue() {
        let (name, Row { quick, standard, nist, streams }) = (entry.name(), &table[entry.name()]);
        let passes_alone = [quick, standard, nist] == ["pass"; 3];
        let fits = match entry.fitness() {
            // Adjacent seeds are not promised to be independent.
            Fitness::Recommended => passes_alone && ["pass", "seed"].contains(&streams.as_str()),
            Fitness::Sound => passes_alone || entry.is_quasi_random(),
            _ => !passes_alone || !entry.flaws().is_empty(),
        };
        assert!(fits, "{name} is {}", entry.fitness());
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn quick_rejects_randu_and_passes_the_recommended() {
    let results = run("quick", "randu");
    assert!(results["verdict"] == "reject" && rejected(&results).contains(&"cube"));
    assert_eq!(table()["randu"].quick, format!("{} tests", failures(&results).len()));
    for entry in catalogue().iter().filter(|entry| entry.fitness() == Fitness::Recommended) {
        let results = run("quick", entry.name());
        let found = (&results["verdict"], crate::list(&results["tests"]).len());
        assert_eq!(found, (&"pass".into(), 16), "{}", entry.name());
    }
}

#[test]
fn streams_rejects_the_ways_that_the_table_names() {
    assert_eq!(failures(&run("streams", "mlfg")).join(", "), table()["mlfg"].streams);
}

/// The deep suite finds nothing in it, so its label rests on this one test.
#[test]
#[ignore = "`make test-all` runs it"]
fn mixmax256_fails_the_test_that_its_label_rests_on() {
    let entry = crate::common::entry("mixmax256");
    assert_eq!(entry.fitness().to_string(), "for reproducing old results");
    let Row { standard: test, .. } = &table()["mixmax256"];
    // These are the numbers that `standard` reads.
    let results = run(&format!("{test} -n 4e8"), "mixmax256");
    let energy = results["tests"][0]["p_values"][0].as_f64().unwrap();
    assert!(energy > 1.0 - 1e-5, "{results}");
}
