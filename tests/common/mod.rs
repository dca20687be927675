//! What the test programs share: recipes for streams, packed bytes as text, and seeded properties.

// Each test program uses a part of this.
#![allow(dead_code)]

pub mod draws;
pub mod particles;

use std::fmt::Debug;
use std::io::Write;
use std::path::{Path, PathBuf};

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use sprng::{Compat, Entry, Settings, SimdLevel, Stream, catalogue};

/// A test of every vector level can try only those of this CPU, so each test program names the others.
#[test]
fn the_run_names_the_vector_levels_that_it_cannot_try() {
    const LEVELS: [(&str, &str); 4] = [
        ("scalar", "any CPU"),
        ("neon", "`make test-aarch64`"),
        ("avx2", "an x86-64 CPU that has it"),
        ("avx512", "`make test-avx512`"),
    ];
    let is_tried = |name: &str| SimdLevel::available().any(|level| level.name() == name);
    let (tried, untried): (Vec<_>, Vec<_>) = LEVELS.iter().partition(|(name, _)| is_tried(name));
    assert_eq!(tried.len(), SimdLevel::available().count(), "a level is missing from the list");
    let untried = untried.iter().map(|(name, way): &(_, _)| format!("{name}, which needs {way}"));
    let untried = untried.collect::<Vec<_>>().join("; ");
    // `eprintln!` would show only if the test failed.
    writeln!(std::io::stderr(), "\nVector levels not tried on this CPU: {untried}").unwrap();
}

/// A path from the root of the project.
pub fn source(path: &str) -> PathBuf {
    // The command's tests are in a crate of their own, below the root.
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors();
    folders.find(|folder| folder.join("Makefile").exists()).unwrap().join(path)
}

/// The row of a name, which may have options.
pub fn entry(name: &str) -> &'static Entry {
    catalogue()
        .iter()
        .find(|entry| name.split(':').next() == Some(entry.name()))
        .expect("a name in the catalogue")
}

/// It makes the same cases in every run. `PROPTEST_RNG_SEED` chooses others.
fn runner(cases: u32) -> TestRunner {
    let mut config = Config { cases, failure_persistence: None, ..Config::default() };
    config.max_shrink_time = 20_000;
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(2026);
    }
    TestRunner::new(config)
}

/// One value, for a property that is tried on many programs.
pub fn seeded<T: Debug>(values: impl Strategy<Value = T>) -> T {
    values.new_tree(&mut runner(1)).unwrap().current()
}

pub fn check<T: Debug>(cases: u32, values: impl Strategy<Value = T>, property: impl Fn(T)) {
    let outcome = runner(cases).run(&values, |value| {
        property(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

/// One spawn, and who carries on: a child, or the parent.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub count: usize,
    pub child: Option<usize>,
}

impl Step {
    pub fn up_to(most_children: usize) -> impl Strategy<Value = Self> {
        (1..=most_children).prop_flat_map(|count| {
            proptest::option::weighted(0.7, 0..count).prop_map(move |child| Self { count, child })
        })
    }
}

/// Everything that decides a stream's numbers.
#[derive(Clone)]
pub struct Recipe {
    pub name: &'static str,
    pub param: u8,
    pub seed: i32,
    pub number: i32,
    pub nstreams: i32,
    pub path: Vec<Step>,
}

impl Recipe {
    /// Reads `name param seed number nstreams`, then the spawns. `3:1` spawns three and goes on with
    /// child 1, `3:p` goes on with the parent, and `*n` repeats a step.
    pub fn parse(text: &str) -> Self {
        let fields: Vec<_> = text.split_whitespace().collect();
        let steps = |field: &&str| {
            let (step, times) = field.split_once('*').unwrap_or((field, "1"));
            let (count, child) = step.split_once(':').unwrap();
            let child = (child != "p").then(|| child.parse().unwrap());
            vec![Step { count: count.parse().unwrap(), child }; times.parse().unwrap()]
        };
        let [seed, number, nstreams] = [2, 3, 4].map(|at| fields[at].parse().unwrap());
        let (name, param) = (&*fields[0].to_owned().leak(), fields[1].parse().unwrap());
        let path = fields[5..].iter().flat_map(steps).collect();
        Self { name, param, seed, number, nstreams, path }
    }

    pub fn open(&self, settings: Settings) -> Stream {
        self.open_with_stride(settings, None)
    }

    pub fn open_with_stride(&self, settings: Settings, stride: Option<u64>) -> Stream {
        let stride = stride.map_or(String::new(), |stride| format!(":stride={stride}"));
        let param = if self.param == 0 { String::new() } else { format!(":param={}", self.param) };
        let name = format!("{}{param}{stride}", self.name);
        let [seed, number, nstreams] = [self.seed, self.number, self.nstreams].map(|n| n as u64);
        let mut stream = Stream::open_with(&name, seed, number, nstreams, settings).unwrap();
        for step in &self.path {
            let mut children = stream.spawn(step.count).unwrap();
            stream = step.child.map_or(stream, |index| children.swap_remove(index));
        }
        stream
    }
}

/// The text that `parse` reads.
impl Debug for Recipe {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let Self { name, param, seed, number, nstreams, path } = self;
        write!(out, "{name} {param} {seed} {number} {nstreams}")?;
        path.iter().try_for_each(|Step { count, child }| match child {
            Some(index) => write!(out, " {count}:{index}"),
            None => write!(out, " {count}:p"),
        })
    }
}

pub fn settings(compat: Compat) -> Settings {
    Settings::new(compat, SimdLevel::best())
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub fn unhex(text: &str) -> Vec<u8> {
    (0..text.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&text[at..at + 2], 16).unwrap())
        .collect()
}

/// A packed stream without the bytes that SPRNG leaves to chance.
pub fn specified_bytes(mut packed: Vec<u8>, is_spawned: bool) -> Vec<u8> {
    let Some(&[0, 0, 0, kind]) = packed.first_chunk() else { return packed };
    let body = 5 + packed[4..].iter().position(|&byte| byte == 0).unwrap();
    let (header, body) = packed.split_at_mut(body);
    if i32::from(kind) == entry("mlfg").type_number() && is_spawned {
        body[4..8].fill(0);
    } else if i32::from(kind) == entry("pmlcg").type_number() {
        // Padding, pointers, and limbs that are allocated but not in use.
        let limbs = |at: usize| 8 * u32::from_le_bytes(*body[at..].first_chunk().unwrap()) as usize;
        let [node_stored, node_used, cursor_used] = [56, 60, 76].map(limbs);
        let (node, cursor) = (88, 88 + node_stored);
        let kept = [0..4, 16..36, 40..64, 72..80];
        let kept = kept.into_iter().chain([node..node + node_used, cursor..cursor + cursor_used]);
        return header.iter().chain(kept.flat_map(|range| &body[range])).copied().collect();
    }
    packed
}

/// The lines `case | values` of a file in `tests/data`.
pub fn table(file: &str) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(source("tests/data").join(file)).unwrap();
    let row = |line: &str| {
        let (case, values) = line.split_once('|').unwrap_or((line, ""));
        (case.trim().to_owned(), values.trim().to_owned())
    };
    let rows: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).map(row).collect();
    assert!(!rows.is_empty(), "{file} has no cases");
    rows
}

/// Holds each case of a table against `observe`. A failure shows the lines as they should read,
/// which is also how a new case gets its values.
pub fn check_table(file: &str, observe: impl Fn(&str) -> String) {
    let wrong: Vec<_> = table(file)
        .into_iter()
        .map(|(case, recorded)| (observe(&case), case, recorded))
        .filter(|(observed, _, recorded)| observed != recorded)
        .map(|(observed, case, _)| format!("{case} | {observed}"))
        .collect();
    assert!(wrong.is_empty(), "{file} differs from what was observed:\n{}\n", wrong.join("\n"));
}

/// The draws that a line of check values skips before its last.
pub const DISCARDED: usize = 9996;

/// A line of check values: the first three draws, the 10,000th, and a hash of the packed stream.
pub fn check_values(recipe: &Recipe, draws: (i32, f32, f64, f64), packed: Vec<u8>) -> String {
    let is_spawned = recipe.path.iter().any(|step| step.child.is_some());
    // Not CRC-32, which is the same for all bytes that end with their own.
    let fnv1a = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let hash = specified_bytes(packed, is_spawned).iter().fold(0x811C_9DC5, fnv1a);
    format!("{} {} {} {} {hash:08x}", draws.0, draws.1, draws.2, draws.3)
}

/// SPRNG's six generators.
pub fn classic_entries() -> impl Iterator<Item = &'static Entry> {
    catalogue().iter().filter(|entry| entry.type_number() < 100)
}

/// Stream 3 of 8 with seed 42, as one of SPRNG's versions packed it after one draw.
pub struct OldCheckpoint {
    pub version: String,
    pub kind: usize,
    pub param: u64,
    pub packed: String,
    pub next_ints: [i32; 3],
}

pub fn old_checkpoints() -> Vec<OldCheckpoint> {
    let text = std::fs::read_to_string(source("tests/data/old-checkpoints.json")).unwrap();
    let cases: [serde_json::Value; 18] = serde_json::from_str(&text).unwrap();
    let read = |case: serde_json::Value| OldCheckpoint {
        version: case["sprng"].as_str().unwrap().into(),
        kind: case["type"].as_u64().unwrap() as usize,
        param: case["param"].as_u64().unwrap(),
        packed: case["packed"].as_str().unwrap().into(),
        next_ints: serde_json::from_value(case["next_ints"].clone()).unwrap(),
    };
    cases.map(read).into()
}
