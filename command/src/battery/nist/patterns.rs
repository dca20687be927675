//! NIST's tests that count short patterns.

use std::f64::consts::LN_2;

use super::{Sequence, chi_square, normal};
use crate::battery::tally::Outcome;

/// How often each pattern of `width` bits starts in the sequence, with overlaps.
fn count_patterns<'a>(bits: impl Iterator<Item = &'a u8>, width: usize) -> Vec<u32> {
    let (mut counts, mut pattern) = (vec![0; 1 << width], 0);
    for (index, &bit) in bits.enumerate() {
        pattern = (pattern << 1 | usize::from(bit)) & ((1 << width) - 1);
        counts[pattern] += u32::from(index + 1 >= width);
    }
    counts
}

/// The same for a sequence joined in a ring.
fn count_round(sequence: Sequence, width: usize) -> Vec<u32> {
    count_patterns(sequence.bits.iter().chain(&sequence.bits[..width - 1]), width)
}

pub fn non_overlapping_template(sequence: Sequence) -> Outcome {
    const WIDTH: usize = 9;
    const BLOCKS: usize = 8;
    let (length, chance) = (sequence.bits.len() / BLOCKS, 0.5f64.powi(WIDTH as i32));
    let mean = (length - WIDTH + 1) as f64 * chance;
    let variance = length as f64 * (chance - (2 * WIDTH - 1) as f64 * chance * chance);
    // A template has no end that is also its start, so its matches cannot overlap.
    let is_template =
        |bits: &usize| (1..WIDTH).all(|end| bits >> (WIDTH - end) != bits & ((1 << end) - 1));
    let blocks = sequence.bits.chunks_exact(length).take(BLOCKS);
    let counts: Vec<_> = blocks.map(|block| count_patterns(block.iter(), WIDTH)).collect();
    let p_value = |template: usize| {
        let squares = counts.iter().map(|counts| (f64::from(counts[template]) - mean).powi(2));
        chi_square(&format!("{template:09b}"), squares.sum::<f64>() / variance, BLOCKS)
    };
    let p_values: Vec<_> = (0..1 << WIDTH).filter(is_template).map(p_value).collect();
    let details = [("templates", p_values.len() as f64)];
    Outcome::new(p_values, &details)
}

/// Maurer's test.
pub fn universal(sequence: Sequence) -> Outcome {
    let (width, mean, variance) = match sequence.bits.len() {
        ..904_960 => (6, 5.217_705_2, 2.954),
        904_960..2_068_480 => (7, 6.196_250_7, 3.125),
        2_068_480..4_654_080 => (8, 7.183_665_6, 3.238),
        _ => (9, 8.176_424_8, 3.311),
    };
    let (mut last_seen, settling, mut sum) = (vec![0; 1 << width], 10 << width, 0.0);
    for (block, place) in sequence.bits.chunks_exact(width).zip(1usize..) {
        let pattern = block.iter().fold(0, |pattern, &bit| pattern << 1 | usize::from(bit));
        let distance = place - std::mem::replace(&mut last_seen[pattern], place);
        sum += if place > settling { (distance as f64).log2() } else { 0.0 };
    }
    let (l, k) = (width as f64, (sequence.bits.len() / width - settling) as f64);
    let factor = 0.7 - 0.8 / l + (4.0 + 32.0 / l) * k.powf(-3.0 / l) / 15.0;
    let z = (sum / k - mean) / (factor * (variance / k).sqrt());
    Outcome::new([normal("distances", z)], &[("statistic", sum / k), ("expected", mean)])
}

pub fn approximate_entropy(sequence: Sequence) -> Outcome {
    let (n, width) = (sequence.length(), (sequence.bits.len().ilog2() as usize).clamp(11, 19) - 9);
    let phi = |width: usize| -> f64 {
        let shares = count_round(sequence, width).into_iter().map(|count| f64::from(count) / n);
        shares.filter(|&share| share > 0.0).map(|share| share * share.ln()).sum()
    };
    let statistic = 2.0 * n * (LN_2 - phi(width) + phi(width + 1));
    let p = chi_square("entropy", statistic, 1 << width);
    Outcome::new([p], &[("width", width as f64), ("chi_square", statistic)])
}

pub fn serial(sequence: Sequence) -> Outcome {
    let (n, width) = (sequence.length(), (sequence.bits.len().ilog2() as usize - 3).min(16));
    let [all, less_one, less_two] = [width, width - 1, width - 2].map(|width| {
        let squares =
            count_round(sequence, width).into_iter().map(|count| f64::from(count).powi(2));
        f64::from(1 << width) / n * squares.sum::<f64>() - n
    });
    let p_values = [
        chi_square("first difference", all - less_one, 1 << (width - 1)),
        chi_square("second difference", all - 2.0 * less_one + less_two, 1 << (width - 2)),
    ];
    Outcome::new(p_values, &[("width", width as f64)])
}
