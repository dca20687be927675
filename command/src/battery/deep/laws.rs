//! What holds for every deep test, and the checks of its algorithms against plain ones.

use rayon::prelude::*;
use sprng::Stream;

use super::complexity::{Profile, profile};
use super::probe::{CHUNK, End, Probe};
use super::rank::Rank;
use super::reader::Reader;
use super::resolution::{SAMPLE, bits_of};
use super::sorter::Sorter;
use super::trials::{Size, Trial, span};
use crate::battery::laws::fit_to_uniform;
use crate::battery::tally::Outcome;
use crate::battery::verdict::{Verdict, in_suite};
use crate::source::{Extent, Numbers, Source, fraction};
use crate::terminal::Progress;

const SMALLEST: u32 = *Size::SCALES.start();

/// Words without end.
struct Drawn<F>(F);

impl<F: FnMut() -> u64 + Send> Numbers for Drawn<F> {
    fn read(&mut self, _: &mut [f64]) -> anyhow::Result<usize> {
        unreachable!("the deep suite reads words")
    }

    fn read_words(&mut self, out: &mut [u64]) -> anyhow::Result<usize> {
        out.fill_with(&mut self.0);
        Ok(out.len())
    }
}

fn good(seed: u64) -> impl FnMut() -> u64 + Send {
    let mut stream = Stream::open("xoshiro256x8", seed, 0, 1).unwrap();
    move || stream.next_raw()
}

fn words(seed: u64, count: usize) -> Vec<u64> {
    std::iter::repeat_with(good(seed)).take(count).collect()
}

fn run(trial: &Trial, bits: u32, words: impl FnMut() -> u64 + Send + 'static) -> Outcome {
    let source = Source::new(String::new(), 32, Extent::Endless, Drawn(words));
    let found = Reader::new(source, bits, &Progress::new("", None)).run(&[trial]);
    found.unwrap().unwrap().remove(0).0
}

fn trials(scale: u32, bits: u32) -> Vec<Trial> {
    Size { scale, bits }.rounds().into_iter().flatten().collect()
}

/// A test with many p-values, of many bits, gives as many of them in fewer runs.
fn assert_uniform(scale: u32, bits: u32, runs: u64) {
    trials(scale, bits).par_iter().for_each(|trial| {
        let is_pooled = trial.name.starts_with("linear complexity") && trial.stride == 1;
        let runs = if is_pooled { runs / 8 } else { runs };
        let outcomes: Vec<_> =
            (0..runs).map(|seed| run(trial, bits, good(seed)).p_values).collect();
        for (index, p) in
            outcomes[0].iter().enumerate().take(if is_pooled { 1 } else { usize::MAX })
        {
            let all =
                outcomes.iter().flat_map(|run| if is_pooled { run } else { &run[index..=index] });
            let fit = fit_to_uniform(&all.map(|p| p.value).collect::<Vec<_>>());
            assert!(fit > 1e-4, "{}, {}, with {bits} bits: {fit}", trial.name, p.label);
        }
    });
}

#[test]
fn p_values_are_uniform_on_a_good_generator() {
    assert_uniform(SMALLEST, 31, 100);
}

#[test]
#[ignore = "`make test-deep` runs it"]
fn p_values_are_uniform_at_other_sizes() {
    [(SMALLEST, 8), (SMALLEST, 64), (24, 24)]
        .into_iter()
        .for_each(|(scale, bits)| assert_uniform(scale, bits, 200));
}

#[test]
fn no_test_fails_to_reject_constant_numbers() {
    for (bits, word) in [(8, 0), (64, u64::MAX), (48, 0x5555_5555_5555_5555)] {
        for trial in trials(SMALLEST, bits) {
            let outcome = run(&trial, bits, move || word);
            assert!(outcome.p_values.iter().all(|p| (0.0..=1.0).contains(&p.value)));
            assert_eq!(outcome.reading(), Verdict::Reject, "{} on {word}", trial.name);
        }
    }
}

/// Words with the kind of fault that a test is meant to find, in the bits that it is meant to see.
fn built_to_fail(name: &str) -> Box<dyn FnMut() -> u64 + Send> {
    let (mut good, mut state) = (good(1), 1u64);
    let mut faulty: Box<dyn FnMut() -> u64 + Send> = match name.split([',', ' ']).next().unwrap() {
        // A congruential generator of 24 bits, twice over.
        "birthday" => Box::new(move || {
            state = (state * 1_140_671_485 + 12_820_163) % (1 << 24);
            state << 40 | state << 16 | state >> 8
        }),
        // Of each 64 words, 24 come again.
        "collisions" => {
            let (mut past, mut at, mut good) = ([0; 32], 0, self::good(2));
            Box::new(move || {
                at = (at + 1) % 64;
                past[at % 32] = if at < 40 { good() } else { past[at % 32] };
                past[at % 32]
            })
        }
        "linear" | "rank" => Box::new(move || {
            state ^= state << 13;
            state ^= state >> 7;
            state ^= state << 17;
            state
        }),
        // Each bit of a word leans to that of the third before, once in 64 times.
        "Hamming" => {
            let (mut past, mut good) = ([0; 3], self::good(2));
            Box::new(move || {
                let kept = (0..6).fold(u64::MAX, |mask, _| mask & good());
                past = [past[1], past[2], past[0] & kept | good() & !kept];
                past[2]
            })
        }
        "gaps" => {
            let (mut terms, mut at) = (words(2, 55), 0);
            Box::new(move || {
                at = (at + 1) % 55;
                terms[at] = terms[at].wrapping_add(terms[(at + 31) % 55]);
                terms[at]
            })
        }
        _ => panic!("{name} has no generator built to fail it"),
    };
    let is_low = name.contains(" low");
    let is_high = name.contains(" high") || name.contains(" top");
    let fault = if is_low {
        !0 >> 24
    } else if is_high {
        !0 << 24
    } else {
        !0
    };
    Box::new(move || faulty() & fault | good() & !fault)
}

#[test]
fn each_test_rejects_a_generator_built_to_fail_it() {
    let (small, usual) = (trials(SMALLEST + 1, 64), trials(Size::USUAL_SCALE, 64));
    let shape = |trial: &Trial| trial.name.split(", 1 in").next().unwrap().to_owned();
    assert!(usual.iter().all(|trial| small.iter().any(|other| shape(other) == shape(trial))));
    small.par_iter().for_each(|trial| {
        let verdict = in_suite(&[run(trial, 64, built_to_fail(&trial.name))], small.len());
        assert_eq!(verdict, Verdict::Reject, "{}", trial.name);
    });
}

#[test]
fn every_size_is_larger_than_the_last_and_has_every_kind_of_test() {
    for bits in super::FEWEST_BITS..=64 {
        let sizes = Size::SCALES.map(|scale| Size { scale, bits });
        assert!(
            sizes.map(|size| size.rounds().iter().map(span).sum::<u64>()).is_sorted(),
            "{bits}"
        );
        for kind in ["birthday", "collisions", "linear", "rank", "Hamming", "gaps"] {
            assert!(trials(SMALLEST, bits).iter().any(|trial| trial.name.starts_with(kind)));
        }
    }
}

#[test]
fn the_sorter_sorts_however_uneven_the_keys_are() {
    let masks = [!0, 0, 0xFF, !0 << 61, !0 << 44 | 0xFF, !0 >> 9];
    for (count, mask) in
        [1, 300, 5000, 1 << 18].into_iter().flat_map(|n| masks.map(|mask| (n, mask)))
    {
        let mut keys: Vec<_> = words(3, count).iter().map(|word| word & mask).collect();
        let mut sorter = Sorter::new(count);
        sorter.extend(keys.iter().copied());
        for _ in 0..2 {
            let mut sorted = Vec::new();
            sorter.pass(|bucket| {
                sorted.extend_from_slice(bucket);
                bucket.iter_mut().for_each(|key| *key = key.reverse_bits());
            });
            keys.sort_unstable();
            assert!(sorted == keys, "{count} keys under {mask:x}");
            keys.iter_mut().for_each(|key| *key = key.reverse_bits());
        }
    }
}

/// Massey's own form.
fn plain_profile(bits: &[bool]) -> Profile {
    let mut register = vec![false; 2 * bits.len() + 2];
    register[0] = true;
    let (mut earlier, mut since) = (register.clone(), 1);
    let mut found = Profile { complexity: 0, jumps: 0 };
    for place in 0..bits.len() {
        if (0..=found.complexity).fold(false, |sum, lag| sum ^ (register[lag] && bits[place - lag]))
        {
            let old = register.clone();
            register[since..].iter_mut().zip(&earlier).for_each(|(own, other)| *own ^= other);
            if 2 * found.complexity <= place {
                found =
                    Profile { complexity: place + 1 - found.complexity, jumps: found.jumps + 1 };
                (earlier, since) = (old, 0);
            }
        }
        since += 1;
    }
    found
}

#[test]
fn the_profile_is_berlekamp_and_masseys() {
    for (seed, length) in (1..400).step_by(3).chain([64, 128, 1024]).enumerate() {
        // Some are so sparse that whole words are 0.
        let ones = u64::MAX >> (1 + seed % 4 * 2);
        let bits: Vec<_> = words(seed as u64, length).iter().map(|&word| word < ones).collect();
        let pack =
            |group: &[bool]| group.iter().rev().fold(0, |word, &bit| word << 1 | u64::from(bit));
        assert_eq!(profile(bits.chunks(64).map(pack).collect(), length), plain_profile(&bits));
    }
}

#[test]
fn the_rank_is_that_of_plain_elimination() {
    const SIDE: usize = 1024;
    const ROW: usize = SIDE / 64;
    for (seed, free) in [0, 1, 63, 700, SIDE, SIDE, SIDE].into_iter().enumerate() {
        // Later rows are sums of earlier ones, and some columns are empty.
        let mut matrix = words(seed as u64, SIDE * ROW + 1);
        for at in 0..SIDE * ROW {
            let sum = |back: usize| at.checked_sub(back * ROW).map_or(0, |earlier| matrix[earlier]);
            matrix[at] = if at / ROW < free { matrix[at] >> (seed % 2) } else { sum(1) ^ sum(40) };
        }
        let mut basis: Vec<Vec<u64>> = Vec::new();
        for row in matrix.chunks_exact(ROW) {
            let reduce = |row: Vec<u64>, other: &Vec<u64>| {
                row.iter().zip(other).map(|(a, b)| a ^ b).collect::<Vec<_>>().min(row)
            };
            basis.extend(
                Some(basis.iter().fold(row.to_vec(), reduce)).filter(|row| row != &[0; ROW]),
            );
        }
        let mut probe = Rank::new(SIDE, End::High.field(64, 64));
        matrix.chunks(CHUNK).for_each(|chunk| probe.take(chunk));
        assert_eq!(probe.finish().details[0], ("rank", basis.len() as f64), "{free}");
    }
}

#[test]
fn the_rank_of_a_linear_generator_is_its_state_whatever_its_bits() {
    for bits in [31, 48, 64] {
        let all = trials(SMALLEST, bits).into_iter().find(|trial| trial.name == "rank, all bits");
        assert_eq!(run(&all.unwrap(), bits, built_to_fail("rank")).details[0], ("rank", 64.0));
    }
}

#[test]
fn the_bits_of_reals_are_found_from_their_spacing() {
    let uniform: Vec<_> = words(4, SAMPLE).into_iter().map(fraction).collect();
    let found = |change: &dyn Fn(f64) -> f64| {
        bits_of(&uniform.iter().map(|&u| change(u)).collect::<Vec<_>>())
    };
    let on_grid = |steps: f64| found(&|u| (u * steps).floor() / steps);
    assert_eq!(
        [16, 24, 31, 35, 48].map(|bits| on_grid(2f64.powi(bits))),
        [16, 24, 31, 35, 32].map(Some)
    );
    assert_eq!([1e6, 2_147_483_647.0].map(on_grid), [Some(11), Some(23)]);
    assert_eq!((found(&|u| (u as f32).into()), found(&|u| u / 2.0)), (Some(23), None));
}
