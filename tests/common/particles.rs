//! Scripts of calls on a tree of particles, which each of the three implementations follows.

use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::Value;
use sprng::Particle;

#[derive(Clone, Copy, Debug)]
pub enum Call {
    Start([u64; 2]),
    Keyed([u64; 4]),
    Word,
    Double,
    Float,
    /// Goes on with the child.
    Branch,
    /// Goes back to the parent.
    Return,
}

/// A call's result, as the bits of a word or a double, and then the state.
pub type Outcome = [u64; 5];

/// A line for each call: a letter, and four signed numbers.
pub fn script(calls: &[Call]) -> String {
    let line = |call: &Call| {
        let (letter, key) = match *call {
            Call::Start([seed, id]) => ('s', [seed, id, 0, 0]),
            Call::Keyed(key) => ('k', key),
            Call::Word => ('u', [0; 4]),
            Call::Double => ('d', [0; 4]),
            Call::Float => ('f', [0; 4]),
            Call::Branch => ('b', [0; 4]),
            Call::Return => ('r', [0; 4]),
        };
        format!("{letter} {}\n", key.map(|number| (number as i64).to_string()).join(" "))
    };
    calls.iter().map(line).collect()
}

pub fn follow(calls: &[Call]) -> Vec<Outcome> {
    let (mut particle, mut ancestors) = (Particle { state: [0; 4] }, Vec::new());
    let outcome = |call: &Call| {
        let mut result = 0;
        match *call {
            Call::Start([seed, id]) => particle = Particle::start(seed, id),
            Call::Keyed([seed, a, b, c]) => particle = Particle::keyed(seed, a, b, c),
            Call::Word => result = particle.next_u64(),
            Call::Double => result = particle.next_f64().to_bits(),
            Call::Float => result = f64::from(particle.next_f32()).to_bits(),
            Call::Branch => {
                let child = particle.branch();
                ancestors.push(std::mem::replace(&mut particle, child));
            }
            Call::Return => particle = ancestors.pop().unwrap(),
        }
        let [a, b, c, d] = particle.state;
        [result, a, b, c, d]
    };
    calls.iter().map(outcome).collect()
}

/// Trees from keys of every size, both signs included.
pub fn trees() -> impl Strategy<Value = Vec<Call>> {
    let wide = || prop_oneof![any::<u64>(), 0..3u64, Just(1 << 63), Just(u64::MAX >> 1)];
    let narrow = any::<[i32; 4]>().prop_map(|key| key.map(|number| number as u64));
    let key = prop_oneof![[wide(), wide(), wide(), wide()], narrow];
    let root = (key, any::<bool>()).prop_map(|(key, is_keyed)| {
        if is_keyed { Call::Keyed(key) } else { Call::Start([key[0], key[1]]) }
    });
    let draw = proptest::sample::select(&[Call::Word, Call::Double, Call::Float][..]);
    let life = draw.prop_map(|call| vec![call]).prop_recursive(8, 60, 5, |life| {
        vec(life, 1..5)
            .prop_map(|parts| [&[Call::Branch][..], &parts.concat(), &[Call::Return]].concat())
    });
    let tree =
        (root, vec(life, 1..6)).prop_map(|(root, lives)| [vec![root], lives.concat()].concat());
    vec(tree, 30..31).prop_map(|trees| trees.concat())
}

pub fn vectors(key: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(super::source("tests/data/particles.jsonl")).unwrap();
    let cases = text.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let cases: Vec<_> = cases.filter(|case| !case[key].is_null()).collect();
    assert!(!cases.is_empty());
    cases
}

/// Holds an implementation against the file of vectors.
pub fn check_vectors(implementation: impl Fn(&[Call]) -> Vec<Outcome>) {
    use Call::*;
    for case in vectors("keyed") {
        let words = |name: &str| serde_json::from_value::<[u64; 4]>(case[name].clone()).unwrap();
        let bits = |name: &str| case[name].as_f64().unwrap().to_bits();
        let found = implementation(&[
            Keyed(words("keyed")),
            Word,
            Double,
            Float,
            Branch,
            Double,
            Return,
            Double,
        ]);
        assert_eq!([&found[0][1..], &found[4][1..]], [words("state"), words("child_state")]);
        assert_eq!(found[1][0], case["u64"]);
        let doubles = ["f64", "f32", "child_f64", "parent_f64"].map(bits);
        assert_eq!([2, 3, 5, 7].map(|call| found[call][0]), doubles, "{case}");
    }
}
