//! SPRNG's faults, numbered as in `docs/migration.md`. Where it is quick, each test also shows the
//! fault in SPRNG. Rows 9, 12 and 13 are in `programs.rs`.

use std::collections::HashSet;

use super::replay::{Answers, EXACT, Host, OURS, SPRNG, Script};
use crate::common::{Recipe, unhex};
use crate::sandbox::{Library, Run, build, scratch};

const DRAWS: usize = 1000;

/// The first draws of each child, from spawning one at a time. `deeper` goes on with the child.
fn children(host: Host, parent: &str, spawns: usize, deeper: bool) -> (Vec<Vec<f64>>, Answers) {
    let mut script = Script::default();
    let mut parent = script.open(&Recipe::parse(parent));
    let spawn = |_| {
        let child = script.spawn(parent, 1);
        parent = if deeper { child } else { parent };
        script.draw("f64", child, DRAWS)
    };
    let calls: Vec<_> = (0..spawns).map(spawn).collect();
    let answers = script.run(host);
    (calls.into_iter().map(|call| answers.numbers(call)).collect(), answers)
}

fn agreements(first: &[f64], second: &[f64]) -> usize {
    first.iter().zip(second).filter(|(a, b)| a == b).count()
}

fn assert_one_notice(answers: &Answers) {
    let lines: Vec<_> = answers.stderr.lines().collect();
    assert!(matches!(lines[..], [line] if line.contains("SPRNG_COMPAT=exact")), "{lines:?}");
}

/// In SPRNG and in exact mode, the last two children agree in `shared` draws. We change children
/// from number `first_changed` on, and then say so once.
fn check_correction(parent: &str, spawns: usize, first_changed: usize, shared: usize) {
    let (theirs, _) = children(SPRNG, parent, spawns, false);
    assert_eq!(agreements(&theirs[spawns - 2], &theirs[spawns - 1]), shared);
    assert!(children(EXACT, parent, spawns, false).0 == theirs);

    let (ours, answers) = children(OURS, parent, spawns, false);
    assert_eq!(agreements(&ours[spawns - 2], &ours[spawns - 1]), 0);
    let unchanged = ours.iter().zip(&theirs).take_while(|(ours, theirs)| ours == theirs).count();
    assert_eq!(unchanged + 1, first_changed);
    assert_one_notice(&answers);
    assert_eq!(children(OURS, parent, unchanged, false).1.stderr, "");
}

#[test]
fn row_1_deep_siblings_are_unrelated() {
    check_correction("lfg 0 42 0 1", 32, 31, 699);
    check_correction("mlfg 10 42 0 1", 67, 62, 853);
}

#[test]
fn row_2_pmlcg_spawns_new_children() {
    check_correction("pmlcg 0 42 0 1", 2, 2, DRAWS);
}

#[test]
fn row_3_children_past_the_last_prime_are_distinct() {
    // The child is at position 779,163, which SPRNG takes for 7.
    let mut script = Script::default();
    let recipes = ["lcg 0 42 7 779156 1:0", "lcg 0 42 7 779156"].map(Recipe::parse);
    let [child, other] = recipes.map(|recipe| {
        let slot = script.open(&recipe);
        script.draw("f64", slot, DRAWS)
    });
    for (host, shared) in [(SPRNG, DRAWS), (EXACT, DRAWS), (OURS, 0)] {
        let answers = script.run(host);
        assert_eq!(agreements(&answers.numbers(child), &answers.numbers(other)), shared);
    }
    for parent in ["lcg 0 42 5 160000000", "lcg64 0 42 5 160000000", "cmrg 0 42 5 160000000"] {
        let (ours, answers) = children(OURS, parent, 1, false);
        assert_one_notice(&answers);
        assert_eq!(agreements(&ours[0], &children(EXACT, parent, 1, false).0[0]), 0);
    }
}

#[test]
fn row_4_no_number_rounds_to_one() {
    let mut script = Script::default();
    let stream = script.open(&Recipe::parse("lcg64 0 42 0 1"));
    let fresh = script.call("pack", stream, &[]);
    script.call("discard", stream, &[3_555_009]);
    let float = script.draw("f32", stream, 1);

    // The state whose successor, x·multiplier + addend, is 2^64 − 1.
    let mut packed = unhex(&script.run(SPRNG).of[fresh]);
    let at = packed.len() - 16;
    let addend = u32::from_be_bytes(*packed[..at].last_chunk().unwrap());
    let multiplier = u64::from_be_bytes(*packed.last_chunk().unwrap());
    let inverse = (0..62).fold(1u64, |x, _| x.wrapping_mul(x).wrapping_mul(multiplier));
    let state = (u64::MAX - u64::from(addend)).wrapping_mul(inverse);
    packed[at..at + 8].copy_from_slice(&state.to_be_bytes());
    let draws = [("f32", 0), ("f32", 1), ("f64", 0), ("f64", 1)].map(|(kind, in_bulk)| {
        let slot = script.unpack(&packed);
        script.call(kind, slot, &[64, in_bulk])
    });

    for (host, is_corrected) in [(SPRNG, false), (EXACT, false), (OURS, true)] {
        let answers = script.run(host);
        for call in [float, draws[0], draws[1]] {
            let expected = if is_corrected { 1f32.next_down() } else { 1.0 };
            assert_eq!(answers.numbers::<f32>(call)[0], expected, "{host:?}");
        }
        for call in [draws[2], draws[3]] {
            let expected = if is_corrected { 1f64.next_down() } else { 1.0 };
            assert_eq!(answers.numbers::<f64>(call)[0], expected, "{host:?}");
        }
    }
}

#[test]
fn row_5_children_are_distinct_however_often_or_deep() {
    let (theirs, _) = children(SPRNG, "lcg 0 42 0 1", 34, false);
    assert_eq!(theirs[32], theirs[33]);
    for generator in ["lfg 1", "lcg 0", "lcg64 0", "cmrg 0", "mlfg 0", "pmlcg 0"] {
        for deeper in [false, true] {
            let (ours, answers) = children(OURS, &format!("{generator} 42 0 1"), 1200, deeper);
            let starts: HashSet<_> = ours.iter().map(|draws| draws[0].to_bits()).collect();
            assert_eq!(starts.len(), ours.len(), "{generator}");
            assert!(ours[70..].windows(2).all(|pair| agreements(&pair[0], &pair[1]) == 0));
            assert_one_notice(&answers);
        }
    }
    let (exact, _) = children(EXACT, "lcg 0 42 0 1", 40, false);
    assert!(exact[31..].windows(2).all(|pair| pair[0] != pair[1]));
}

/// SPRNG would need hours for this. `make bench` has the times.
#[test]
fn row_6_distant_streams_open() {
    let mut script = Script::default();
    for number in 10_000_000..10_002_000 {
        script.open(&Recipe::parse(&format!("lcg64 0 42 {number} 20000000")));
    }
    let draws = ["lcg64 0 42 10000000 20000000", "lcg64 0 42 0 1 1:p*23 1:0"].map(|recipe| {
        let slot = script.open(&Recipe::parse(recipe));
        script.draw("i32", slot, 2)
    });
    let answers = script.run(OURS);
    // Recorded from SPRNG.
    assert_eq!(
        draws.map(|call| answers.of[call].as_str()),
        ["1841484270 1496911890", "470712884 1015440671"]
    );
    assert_eq!(answers.stderr, "");
}

#[test]
fn row_7_pmlcg_packs_again_in_a_new_process() {
    for recipe in ["pmlcg 0 42 3 8", "pmlcg 0 42 0 1"] {
        let mut first = Script::default();
        let stream = first.open(&Recipe::parse(recipe));
        let packed = first.call("pack", stream, &[]);
        let mut second = Script::default();
        let stream = second.unpack(&unhex(&first.run(SPRNG).of[packed]));
        let repacked = second.call("pack", stream, &[]);
        assert_eq!(second.run(OURS).of[repacked], first.run(OURS).of[packed]);
    }
}

#[test]
fn row_8_lfg_streams_share_nothing() {
    let recipes = ["lfg 0 42 0 1", "lfg 0 43 0 1", "lfg 1 44 0 1"].map(Recipe::parse);
    let mut together = Script::default();
    let slots = recipes.each_ref().map(|recipe| together.open(recipe));
    let calls =
        slots.map(|slot| (together.call("seed", slot, &[]), together.draw("i32", slot, 50)));
    let answers = together.run(OURS);
    assert_eq!(answers.stderr, "");
    for (recipe, (seed, draws)) in recipes.iter().zip(calls) {
        let mut alone = Script::default();
        let slot = alone.open(recipe);
        let expected = alone.draw("i32", slot, 50);
        assert_eq!(answers.of[draws], alone.run(SPRNG).of[expected]);
        assert_eq!(answers.numbers::<i32>(seed), [recipe.seed]);
    }
}

#[test]
fn row_11_a_program_may_use_sprngs_inner_names() {
    let mut script = Script::default();
    let draws = ["lfg", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg"].map(|name| {
        let slot = script.open(&Recipe::parse(&format!("{name} 0 42 3 8")));
        script.draw("i32", slot, 1)
    });
    let answers = script.run(SPRNG);
    let expected = draws.map(|call| answers.of[call].as_str()).join(" ");
    for linking in ["-rdynamic", "-static"] {
        let directory = scratch();
        let program = build(directory.path(), "tests/c/classic/own_names.c", &[linking]);
        assert_eq!(Library::Ours.command(program).succeed().stdout.trim(), expected);
    }
}

#[test]
fn row_14_processes_started_together_get_different_seeds() {
    let directory = scratch();
    let printed =
        Library::Ours.command(build(directory.path(), "tests/c/classic/new_seed.c", &[])).succeed();
    let seeds: HashSet<i32> = printed.stdout.lines().map(|seed| seed.parse().unwrap()).collect();
    // One coincidence in 31 bits is too likely to rule out; two are not.
    assert!(seeds.len() >= 99 && seeds.iter().all(|&seed| seed >= 0), "{seeds:?}");
}
