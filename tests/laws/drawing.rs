//! What draws and spawns give.

use std::collections::HashMap;

use proptest::prelude::*;
use sprng::{Compat, Fitness, Settings, SimdLevel};

use crate::common::{Recipe, entry, settings};
use crate::inputs::*;

fn is_patterned(recipe: &Recipe) -> bool {
    entry(recipe.name).fitness() == Fitness::Unfit || entry(recipe.name).is_quasi_random()
}

#[test]
fn call_style_and_vector_level_change_no_bit() {
    for_each_generator(12, mixes(), |recipe, mix| {
        let singly: Vec<_> = mix
            .iter()
            .map(|&Draws { kind, count, .. }| Draws { kind, count, fill_offset: None })
            .collect();
        let mut plain =
            recipe.open(Settings::new(Compat::Corrected, SimdLevel::available().next().unwrap()));
        let expected = run(&singly, &mut plain);
        for level in SimdLevel::available() {
            let mut stream = recipe.open(Settings::new(Compat::Corrected, level));
            assert!(run(&mix, &mut stream) == expected, "the draws differ on {level:?}");
            assert_same_state(&stream, &plain);
        }
    });
}

/// A counter of four-word blocks carries out of its lowest 32 bits there.
#[test]
fn a_fill_equals_single_draws_across_word_two_to_the_34() {
    for_each_generator(2, (levels(), 0..400u64), |recipe, (level, before)| {
        let mut filled = recipe.open(level);
        if !can_jump(recipe.name) {
            return;
        }
        filled.skip_raw((1 << 34) - 2 * before).unwrap();
        // From a new stream each draw is a step, and uses no kernel.
        let mut stepped = filled.clone();
        for number in doubles(&mut filled, 1000) {
            assert_eq!(number, stepped.clone().next_f64());
            stepped.skip(1).unwrap();
        }
    });
}

#[test]
fn spawning_and_drawing_do_not_affect_each_other() {
    for_each_generator(4, mixes(), |recipe, mix| {
        let [mut draws_first, mut spawns_first] =
            [(); 2].map(|()| recipe.open(settings(Compat::Corrected)));
        let children = first_words_of_children(&mut spawns_first);
        assert!(run(&mix, &mut draws_first) == run(&mix, &mut spawns_first), "the draws differ");
        assert_eq!(first_words_of_children(&mut draws_first), children);
    });
}

#[test]
fn uniform_numbers_fill_their_range_and_stay_in_it() {
    const COUNT: usize = 20_000;
    fn assert_uniform(recipe: &Recipe, numbers: impl IntoIterator<Item = f64>) {
        let mut tenths = [0; 10];
        for u in numbers {
            assert!((0.0..1.0).contains(&u), "{u} is out of range");
            tenths[(10.0 * u) as usize] += 1;
        }
        // Seven standard deviations.
        assert!(
            is_patterned(recipe) || tenths.iter().all(|count| (1700..2300).contains(count)),
            "{tenths:?}"
        );
    }
    for_each_generator(3, levels(), |recipe, level| {
        let mut stream = recipe.open(level);
        let (mut doubles, mut floats, mut ints) = ([1.0; COUNT], [1.0; COUNT], [-1; COUNT]);
        stream.fill_f64(&mut doubles);
        stream.fill_f32(&mut floats);
        stream.fill_i32(&mut ints);
        assert_uniform(recipe, doubles);
        assert_uniform(recipe, floats.map(f64::from));
        assert_uniform(recipe, ints.map(|n| f64::from(n) / 2f64.powi(31)));
    });
}

/// Two streams are alike if they draw the same number at the same turn more than once. By chance,
/// that happens to a pair less than once in 10^9.
#[test]
fn no_two_streams_of_a_family_are_alike() {
    const DRAWS: usize = 500;
    for_each_generator(3, Just(()), |recipe, ()| {
        // SPRNG's mlfg streams share a few early draws: docs/generators.md.
        let allowed = if recipe.name == "mlfg" { DRAWS / 10 } else { 1 };
        let numbered = |number| Recipe { number, path: Vec::new(), ..recipe.clone() };
        let open = |number| numbered(number).open(settings(Compat::Corrected));
        let mut family: Vec<_> =
            (0..recipe.nstreams.min(8)).filter(|&n| n != recipe.number).map(open).collect();
        let mut parent = open(recipe.number);
        for step in &recipe.path {
            let mut children = parent.spawn(step.count).unwrap();
            if let Some(index) = step.child {
                std::mem::swap(&mut parent, &mut children[index]);
            }
            family.extend(children);
        }
        family.push(parent);

        let (mut drawn_by, mut agreements) = (HashMap::new(), HashMap::new());
        for (member, stream) in family.iter_mut().enumerate() {
            for turn in 0..DRAWS {
                if let Some(other) = drawn_by.insert((turn, stream.next_i32()), member) {
                    *agreements.entry((other, member)).or_insert(0) += 1;
                }
            }
        }
        agreements.retain(|_, count| *count > allowed);
        assert!(agreements.is_empty(), "members agree: {agreements:?}");
    });
}

#[test]
fn each_bit_of_a_u64_is_fair() {
    for_each_generator(1, levels(), |recipe, level| {
        let mut stream = recipe.open(level);
        let numbers: Vec<_> = (0..4000).map(|_| stream.next_u64()).collect();
        let ones = |bit: u32| numbers.iter().filter(|&number| number >> bit & 1 == 1).count();
        assert!(is_patterned(recipe) || (0..64).all(|bit| (1780..2220).contains(&ones(bit))));
    });
}

#[test]
fn fills_of_uniform_bits_equal_single_draws() {
    for_each_generator(2, (levels(), 0..600usize), |recipe, (level, count)| {
        let (mut filled, mut singly) = (recipe.open(level), recipe.open(level));
        let (mut halves, mut wholes) = (vec![0; count], vec![0; count]);
        filled.fill_u32(&mut halves);
        filled.fill_u64(&mut wholes);
        assert!(halves.into_iter().all(|half| half == singly.next_u32()));
        for whole in wholes {
            assert_eq!([whole as u32, (whole >> 32) as u32], [(); 2].map(|()| singly.next_u32()));
        }
        assert_eq!(filled.next_u64(), singly.next_u64());
    });
}
