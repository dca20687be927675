//! NIST's tests that give each block of the sequence a score.

use super::{Sequence, chi_square, classes};
use crate::battery::tally::Outcome;

pub fn frequency(sequence: Sequence) -> Outcome {
    let length = if sequence.bits.len() >= 12_800 { 128 } else { 20 };
    let blocks = sequence.bits.chunks_exact(length);
    let excess = |block: &[u8]| 2.0 * f64::from(block.iter().sum::<u8>()) - length as f64;
    let statistic = blocks.clone().map(|block| excess(block).powi(2)).sum::<f64>() / length as f64;
    let p = chi_square("blocks", statistic, blocks.len());
    Outcome::new([p], &[("block", length as f64), ("chi_square", statistic)])
}

/// The chance that no run of ones in a block is longer than `run`.
fn chance_of_runs_up_to(run: usize, block: usize) -> f64 {
    // By the length of the run at the end.
    let mut chances: Vec<f64> = (0..=run).map(|length| f64::from(length == 0)).collect();
    for _ in 0..block {
        let all = chances.iter().sum();
        chances.rotate_right(1);
        chances[0] = all;
        chances.iter_mut().for_each(|chance| *chance /= 2.0);
    }
    chances.iter().sum()
}

pub fn longest_run(sequence: Sequence) -> Outcome {
    let (length, shortest, count) = match sequence.bits.len() {
        ..6272 => (8, 1, 4),
        6272..750_000 => (128, 4, 6),
        _ => (10_000, 10, 7),
    };
    let up_to = (shortest..shortest + count - 1).map(|run| chance_of_runs_up_to(run, length));
    let edges: Vec<_> = [0.0].into_iter().chain(up_to).chain([1.0]).collect();
    let chances = if sequence.has_published_constants && length == 10_000 {
        vec![0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727]
    } else {
        edges.windows(2).map(|pair| pair[1] - pair[0]).collect()
    };
    let longest = |block: &[u8]| block.split(|&bit| bit == 0).map(<[u8]>::len).max().unwrap_or(0);
    let found =
        sequence.bits.chunks_exact(length).map(|block| longest(block).saturating_sub(shortest));
    Outcome::new([classes("longest run", found, &chances)], &[("block", length as f64)])
}

const SIDE: usize = 32;

fn rank_of(matrix: &[u8]) -> usize {
    // A row for each leading bit.
    let mut basis = [0u32; SIDE];
    for bits in matrix.chunks(SIDE) {
        let mut row = bits.iter().fold(0, |row, &bit| row << 1 | u32::from(bit));
        while let Some(lead) = row.checked_ilog2() {
            let known = &mut basis[lead as usize];
            *known = if *known == 0 { row } else { *known };
            row ^= *known;
        }
    }
    basis.iter().filter(|&&row| row != 0).count()
}

pub fn rank(sequence: Sequence) -> Outcome {
    let chance = |rank: i32| {
        let miss = |power: i32| 1.0 - 2f64.powi(power);
        let factors = (0..rank).map(|i| miss(i - SIDE as i32).powi(2) / miss(i - rank));
        2f64.powi(-(SIDE as i32 - rank).pow(2)) * factors.product::<f64>()
    };
    let chances = [chance(32), chance(31), 1.0 - chance(32) - chance(31)];
    let matrices = sequence.bits.chunks_exact(SIDE * SIDE);
    let details = [("matrices", matrices.len() as f64)];
    Outcome::new([classes("ranks", matrices.map(|bits| SIDE - rank_of(bits)), &chances)], &details)
}

pub fn overlapping_template(sequence: Sequence) -> Outcome {
    const BLOCK: usize = 1032;
    const ONES: usize = 9;
    let mut chances = [0.364_091, 0.185_659, 0.139_381, 0.100_571, 0.070_432_3, 0.139_865];
    if sequence.has_published_constants {
        // The compound Poisson approximation, e^−1·2^−u·Σ C(u − 1, l − 1)/l!.
        let rare = [1.0, 1.0 / 2.0, 3.0 / 8.0, 13.0 / 48.0, 73.0 / 384.0].map(|x| x / 1f64.exp());
        chances[..5].copy_from_slice(&rare);
        chances[5] = 1.0 - rare.iter().sum::<f64>();
    }
    let matches = |block: &[u8]| -> usize {
        block.split(|&bit| bit == 0).map(|run| run.len().saturating_sub(ONES - 1)).sum()
    };
    let blocks = sequence.bits.chunks_exact(BLOCK);
    let details = [("blocks", blocks.len() as f64)];
    Outcome::new([classes("nine ones", blocks.map(matches), &chances)], &details)
}

const COMPLEXITY_BLOCK: usize = 500;

/// The length of the shortest shift register that makes a block, by Berlekamp and Massey's method.
fn complexity_of(block: &[u8]) -> usize {
    type Polynomial = [u64; COMPLEXITY_BLOCK / 64 + 1];
    let shifted = |words: Polynomial, lowest: u8| -> Polynomial {
        let carry = |i: usize| if i == 0 { lowest.into() } else { words[i - 1] >> 63 };
        std::array::from_fn(|i| words[i] << 1 | carry(i))
    };
    let mut recent = Polynomial::default();
    let (mut taps, mut length) = (shifted(recent, 1), 0);
    let mut correction = taps;
    for (index, &bit) in block.iter().enumerate() {
        (recent, correction) = (shifted(recent, bit), shifted(correction, 0));
        let products = taps.iter().zip(recent).fold(0, |sum, (tap, word)| sum ^ tap & word);
        if products.count_ones() % 2 == 1 {
            let old = taps;
            taps = std::array::from_fn(|i| taps[i] ^ correction[i]);
            if 2 * length <= index {
                (length, correction) = (index + 1 - length, old);
            }
        }
    }
    length
}

pub fn linear_complexity(sequence: Sequence) -> Outcome {
    let mut chances = [96.0, 32.0, 8.0, 2.0, 4.0, 16.0, 48.0].map(f64::recip);
    if sequence.has_published_constants {
        (chances[0], chances[6]) = (0.010_47, 0.020_833);
    }
    // For an even block, the standard's T is the complexity less half the block.
    let class = |block: &[u8]| (complexity_of(block) + 3).saturating_sub(COMPLEXITY_BLOCK / 2);
    let blocks = sequence.bits.chunks_exact(COMPLEXITY_BLOCK);
    let details = [("blocks", blocks.len() as f64)];
    Outcome::new([classes("complexity", blocks.map(class), &chances)], &details)
}
