//! Outputs of the reference programs. Each case in the file names its source.

mod common;

use serde_json::Value;
use sprng::{Compat, Settings, SimdLevel, Stream};

/// The first few draws, which are made singly, and the 10,000th, which a fill makes.
fn check<T: Copy + Default + PartialEq + std::fmt::Debug>(
    start: &Stream,
    expected: (&Value, &Value),
    read: fn(&Value) -> Option<T>,
    next: fn(&mut Stream) -> T,
    fill: fn(&mut Stream, &mut [T]),
) -> usize {
    let Some(first) = expected.0.as_array() else { return 0 };
    let mut stream = start.clone();
    let drawn: Vec<_> = first.iter().map(|_| Some(next(&mut stream))).collect();
    assert_eq!(drawn, first.iter().map(read).collect::<Vec<_>>(), "{start:?}");
    if !expected.1.is_null() {
        let mut rest = vec![T::default(); 10_000 - first.len()];
        fill(&mut stream, &mut rest);
        assert_eq!(rest.pop(), read(expected.1), "the 10,000th of {start:?}");
    }
    1
}

#[test]
fn every_case_matches_at_every_level() {
    let text = std::fs::read_to_string(common::source("tests/data/known-answers.jsonl")).unwrap();
    assert_eq!(text.lines().count(), 101);
    for (line, level) in
        text.lines().flat_map(|line| SimdLevel::available().map(move |level| (line, level)))
    {
        let case: Value = serde_json::from_str(line).unwrap();
        let [seed, number] = ["seed", "stream"].map(|key| case[key].as_u64().unwrap());
        let (name, settings) =
            (case["generator"].as_str().unwrap(), Settings::new(Compat::Corrected, level));
        let mut start = Stream::open_with(name, seed, number, 0, settings).unwrap();
        if let Some(history) = case["history"].as_u64() {
            start.seek_history(history).unwrap();
        }
        start.skip_raw(case["skip_raw"].as_u64().unwrap_or(0)).unwrap();
        let checked = check(
            &start,
            (&case["raw"], &case["raw_10000"]),
            Value::as_u64,
            Stream::next_raw,
            Stream::fill_raw,
        ) + check(
            &start,
            (&case["f64"], &case["f64_10000"]),
            Value::as_f64,
            Stream::next_f64,
            Stream::fill_f64,
        );
        assert!(checked > 0);
    }
}

#[test]
fn quasi_random_points_are_scipys() {
    let text = std::fs::read_to_string(common::source("tests/data/quasi-random.jsonl")).unwrap();
    assert_eq!(text.lines().count(), 4);
    for (line, spare) in text.lines().flat_map(|line| [(line, 0), (line, 20_000)]) {
        let case: Value = serde_json::from_str(line).unwrap();
        let dimensions: Vec<usize> = serde_json::from_value(case["dimensions"].clone()).unwrap();
        let mut point = vec![0.0; dimensions.last().unwrap() + spare];
        let name = format!("{}:dim={}", case["generator"].as_str().unwrap(), point.len());
        let mut stream = Stream::open(&name, 0, 0, 0).unwrap();
        stream.skip(case["first_point"].as_u64().unwrap() * point.len() as u64).unwrap();
        for expected in serde_json::from_value::<Vec<Vec<f64>>>(case["points"].clone()).unwrap() {
            stream.fill_f64(&mut point);
            assert!(dimensions.iter().map(|dimension| point[dimension - 1]).eq(expected), "{name}");
        }
    }
}
