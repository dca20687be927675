//! Lattices and cycles, against brute force and published values.

use std::collections::HashMap;

use proptest::prelude::*;
use serde_json::{Value, json};
use sprng::{Stream, catalogue};

use crate::common::check;
use crate::{Run, list, sprng};

fn dimension(arguments: &str, dimension: usize) -> Value {
    sprng(&format!("lattice {arguments}")).json()["dimensions"][dimension - 2].clone()
}

#[test]
fn randu_lies_on_15_planes() {
    let planes = dimension("randu", 3);
    assert_eq!((&planes["vector"], &planes["planes"]), (&json!([1, -6, 9]), &json!(15)));
    assert!(sprng("lattice randu").text().contains("(1, -6, 9)"));
}

/// From the table in Knuth's section 3.3.4.
#[test]
fn squared_lengths_are_knuths() {
    let table: [(_, [u64; 5]); 3] = [
        ("minstd0", [282_475_250, 408_197, 21_682, 4439, 895]),
        ("custom-lcg:a=69069:c=1:m=2^32", [4_243_209_856, 2_072_544, 52_804, 6990, 242]),
        (
            "openmc",
            [8_810_664_174_654_508_192, 6_398_304_806_574, 4_112_636_266, 45_662_836, 1_846_368],
        ),
    ];
    for (generator, lengths) in table {
        let results = sprng(&format!("lattice {generator}")).json();
        let found = list(&results["dimensions"]).iter().map(|planes| &planes["squared_length"]);
        assert_eq!(
            found.take(5).collect::<Vec<_>>(),
            lengths.iter().map(|&n| json!(n)).collect::<Vec<_>>().iter().collect::<Vec<_>>()
        );
    }
}

/// The least squared length of a vector with Σ h[j]·a^j ≡ 0, among those with no weight past `reach`.
fn shortest_by_search(a: i64, m: i64, dimension: u32, reach: i64) -> i64 {
    let side = 2 * reach + 1;
    let weights = |index: i64| (0..dimension).map(move |j| index / side.pow(j) % side - reach);
    let is_dual = |&index: &i64| weights(index).fold(0, |sum, h| (sum * a + h) % m) == 0;
    let lengths =
        (0..side.pow(dimension)).filter(is_dual).map(|index| weights(index).map(|h| h * h).sum());
    lengths.filter(|&length| length > 0).min().unwrap()
}

#[test]
fn the_vector_is_the_shortest_in_every_dimension() {
    check(10, 2..251i64, |a| {
        let results = sprng(&format!("lattice custom-lcg:a={a}:c=0:m=251")).json();
        for (planes, dimension) in list(&results["dimensions"]).iter().zip(2..) {
            let length = planes["squared_length"].as_i64().unwrap();
            assert_eq!(length, shortest_by_search(a, 251, dimension, length.isqrt()));
        }
    });
}

#[test]
fn every_lcgs_numbers_lie_on_its_planes() {
    let mut found = 0;
    for (name, step) in catalogue().iter().flat_map(|entry| [1, 5].map(|step| (entry.name(), step)))
    {
        let mut stream = Stream::open(name, 1, 0, 1).unwrap();
        let recurrence = stream.recurrence().unwrap();
        if name == "openmc"
            || !recurrence.is_some_and(|one| matches!(one.rule(), sprng::Rule::Linear(_)))
        {
            continue;
        }
        let vector = dimension(&format!("{name} --step {step}"), 8)["vector"].clone();
        stream.leapfrog(0, step).unwrap();
        let mut height = || {
            list(&vector).iter().rev().map(|h| h.as_f64().unwrap() * stream.next_f64()).sum::<f64>()
        };
        let first = height();
        for gap in (0..100).map(|_| height() - first) {
            assert!((gap - gap.round()).abs() < 1e-4, "{name}, step {step}: {gap}");
        }
        found += 1;
    }
    assert_eq!(found, 2 * 22);
}

fn small_generators() -> impl Strategy<Value = String> {
    let n = || 0..200u32;
    prop_oneof![
        (n(), n(), 2..200u32).prop_map(|(a, c, m)| format!("custom-lcg:a={a}:c={c}:m={m}")),
        (n(), n(), 1..10u32).prop_map(|(a, c, e)| format!("custom-lcg:a={a}:c={c}:m=2^{e}")),
        (n(), n(), n(), 2..200u32)
            .prop_map(|(a, b, c, m)| format!("quadratic:a={a}:b={b}:c={c}:m={m}")),
        (n(), n(), n(), 2..20u32).prop_map(|(a, b, c, m)| format!("additive:a={a}/{b}/{c}:m={m}")),
        (1..5u32, 5..12u32).prop_map(|(low, high)| format!("lfsr:taps={high}/{low}")),
        Just("middle-square".into()),
    ]
}

#[test]
fn period_and_tail_are_those_of_the_first_repeat() {
    check(150, (small_generators(), 0..10_000u64), |(generator, seed)| {
        let mut stream = Stream::open(&generator, seed, 0, 1).unwrap();
        let start = stream.recurrence().unwrap().unwrap();
        let (mut state, mut seen) = (start.state().to_vec(), HashMap::new());
        while !seen.contains_key(&state) {
            seen.insert(state.clone(), seen.len());
            state.remove(0);
            state.push(stream.next_raw());
        }
        let (tail, period) = (seen[&state], seen.len() - seen[&state]);
        let results = sprng(&format!("cycle {generator} --seed {seed}")).json();
        assert_eq!((&results["tail"], &results["period"]), (&json!(tail), &json!(period)));

        let cycles = list(&results["cycles"]);
        assert!(cycles.iter().any(|kind| kind["period"] == period));
        let states: u64 = cycles.iter().map(|kind| kind["states"].as_u64().unwrap()).sum();
        assert_eq!(u128::from(states), start.modulus().pow(state.len() as u32));
    });
}

#[test]
fn known_periods() {
    let periods = [
        ("randu --seed 11", 1u128 << 29),
        ("randu --seed 0x40000000", 1),
        ("lcg64", 1 << 64),
        ("pmlcg", (1 << 61) - 2),
        ("rcp", 1 << 47),
        ("wh1982", 6_953_607_871_644),
        ("lfsr:taps=64/63/61/60", u64::MAX.into()),
        ("additive:a24=1:a55=1", ((1 << 55) - 1) << 31),
    ];
    for (arguments, period) in periods {
        assert_eq!(
            sprng(&format!("cycle {arguments}")).json()["period"],
            json!(period),
            "{arguments}"
        );
    }
    let structure = sprng("cycle custom-lcg:a=13:c=0:m=64 --seed 2").json();
    let kinds =
        list(&structure["cycles"]).iter().map(|kind| json!([kind["period"], kind["count"]]));
    assert_eq!(kinds.collect::<Value>(), json!([[16, 2], [8, 2], [4, 2], [2, 2], [1, 4]]));
    assert_eq!(structure["terms"], json!([26, 18, 42, 34, 58, 50, 10, 2]));
}

/// `c_examples/randu_permutations.c` counts them.
#[test]
fn cycle_explains_randus_permutations() {
    let [odd, even] =
        [11, 12].map(|seed| sprng(&format!("cycle randu --seed {seed} --group 64")).json());
    assert_eq!([&odd["period_of_groups"], &even["period_of_groups"]], [8_388_608, 2_097_152]);
    assert!(even["reasons"][0].as_str().unwrap().contains("multiple of 4"));
}
