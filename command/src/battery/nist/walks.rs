//! NIST's tests of the whole sequence as steps of ±1.

use rustfft::FftPlanner;
use rustfft::num_complex::Complex;

use super::{Sequence, classes, normal};
use crate::battery::probability::{PValue, normal_above};
use crate::battery::tally::Outcome;

fn partial_sums<'a>(bits: impl Iterator<Item = &'a u8>) -> impl Iterator<Item = i64> {
    bits.scan(0, |sum, &bit| {
        *sum += 2 * i64::from(bit) - 1;
        Some(*sum)
    })
}

pub fn frequency(sequence: Sequence) -> Outcome {
    let sum = partial_sums(sequence.bits.iter()).last().unwrap_or(0) as f64;
    Outcome::new([normal("frequency", sum / sequence.length().sqrt())], &[("sum", sum)])
}

pub fn runs(sequence: Sequence) -> Outcome {
    let (n, bits) = (sequence.length(), sequence.bits);
    let ones = bits.iter().filter(|&&bit| bit == 1).count() as f64 / n;
    let runs = 1.0 + bits.windows(2).filter(|pair| pair[0] != pair[1]).count() as f64;
    let spread = 2.0 * ones * (1.0 - ones);
    // The standard gives 0 to a sequence that is this unbalanced. A good one is, 6 times in 10^5,
    // so the verdict goes by that chance.
    let imbalance = 2.0 * (ones - 0.5).abs() * n.sqrt();
    let p = if imbalance >= 4.0 {
        PValue { value: 0.0, ..normal("runs", imbalance) }
    } else {
        normal("runs", (runs - n * spread) / (n.sqrt() * spread))
    };
    Outcome::new([p], &[("runs", runs)])
}

pub fn cumulative_sums(sequence: Sequence) -> Outcome {
    let (n, bits) = (sequence.bits.len() as i64, sequence.bits.iter());
    let p_value = |label, furthest: i64| {
        let below = |k: i64| normal_above(-(k * furthest) as f64 / (n as f64).sqrt());
        // The limits are truncated toward zero.
        let sum = |shift: i64, from: i64| -> f64 {
            let terms = (from - n / furthest) / 4..=(n / furthest - 1) / 4;
            terms.map(|k| below(4 * k + shift + 1) - below(4 * k + shift - 1)).sum()
        };
        PValue::one_sided(label, 1.0 - sum(0, 1) + sum(2, -3))
    };
    let forward = partial_sums(bits.clone()).map(i64::abs).max().unwrap_or(1);
    let reverse = partial_sums(bits.rev()).map(i64::abs).max().unwrap_or(1);
    Outcome::new(
        [p_value("forward", forward), p_value("reverse", reverse)],
        &[("forward", forward as f64), ("reverse", reverse as f64)],
    )
}

pub fn spectral(sequence: Sequence) -> Outcome {
    let (n, step) = (sequence.length(), |&bit: &u8| Complex::from(2.0 * f64::from(bit) - 1.0));
    let mut spectrum: Vec<_> = sequence.bits.iter().map(step).collect();
    FftPlanner::new().plan_fft_forward(spectrum.len()).process(&mut spectrum);
    let half = &spectrum[..spectrum.len() / 2];
    let low = half.iter().filter(|term| term.norm_sqr() < n * 20f64.ln()).count() as f64;
    let z = (low - 0.95 * n / 2.0) / (n * 0.95 * 0.05 / 4.0).sqrt();
    Outcome::new([normal("peaks", z)], &[("below_threshold", low)])
}

const REACH: i64 = 9;

/// Tests each state within `reach` of zero, by its visits in each cycle. An unfinished cycle counts.
fn by_state(sequence: Sequence, reach: i64, test: fn(&str, f64, &[u32]) -> PValue) -> Outcome {
    let mut visits = vec![Vec::new(); 2 * REACH as usize + 1];
    let mut previous = 0;
    for sum in partial_sums(sequence.bits.iter()) {
        if std::mem::replace(&mut previous, sum) == 0 {
            visits.iter_mut().for_each(|cycles| cycles.push(0));
        }
        let cycles = usize::try_from(sum + REACH).ok().and_then(|state| visits.get_mut(state));
        if let Some([.., count]) = cycles.map(Vec::as_mut_slice) {
            *count += 1;
        }
    }
    let cycles = visits[0].len();
    let states = (-reach..=reach).filter(|&x| x != 0 && cycles >= 500);
    let p_value =
        |x: i64| test(&format!("x = {x:+}"), x.abs() as f64, &visits[(x + REACH) as usize]);
    Outcome::new(states.map(p_value).collect::<Vec<_>>(), &[("cycles", cycles as f64)])
}

pub fn excursions(sequence: Sequence) -> Outcome {
    by_state(sequence, 4, |label, distance, visits| {
        let leave = 1.0 / (2.0 * distance);
        let chances: [_; 6] = std::array::from_fn(|k| match k as i32 {
            0 => 1.0 - leave,
            5 => leave * (1.0 - leave).powi(4),
            k => leave * leave * (1.0 - leave).powi(k - 1),
        });
        classes(label, visits.iter().map(|&count| count as usize), &chances)
    })
}

pub fn excursions_variant(sequence: Sequence) -> Outcome {
    by_state(sequence, REACH, |label, distance, visits| {
        let (cycles, total) = (visits.len() as f64, f64::from(visits.iter().sum::<u32>()));
        normal(label, (total - cycles) / (cycles * (4.0 * distance - 2.0)).sqrt())
    })
}
