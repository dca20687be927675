//! Every pair of streams, whose numbers come in turn.

use std::collections::HashSet;

use anyhow::ensure;

use super::probability::{PValue, least_of, normal_above};
use super::tally::{Made, Outcome, Plan, Tally, in_groups};
use crate::source::top_bits;

const MOST_STREAMS: usize = 1024;

struct Between {
    bits: u32,
    turns: f64,
    /// For each pair (i, j) with j < i, in that order, the sum of (u − 1/2)·(v − 1/2).
    products: Vec<f64>,
    /// The times that a pair had the same top bits at the same turn.
    equals: u64,
    overlaps: Overlaps,
}

/// Finds runs of 64 bits that come twice, in any streams and at any turns. It keeps only those that
/// end in zeros, which any long overlap has.
struct Overlaps {
    /// Each stream's last bits.
    recent: Vec<u64>,
    seen: HashSet<u64>,
    comparisons: f64,
    count: u64,
}

impl Overlaps {
    const ZEROS: u32 = 6;
    const MOST_KEPT: usize = 1 << 20;

    fn add(&mut self, turn: &[u32], bits: u32, is_full: bool) {
        for (recent, &top) in self.recent.iter_mut().zip(turn) {
            *recent = *recent << bits | u64::from(top);
            if is_full && recent.trailing_zeros() >= Self::ZEROS {
                self.comparisons += self.seen.len() as f64;
                self.count += u64::from(self.seen.contains(recent));
                self.seen.extend((self.seen.len() < Self::MOST_KEPT).then_some(*recent));
            }
        }
    }
}

pub fn between(plan: &Plan) -> Made {
    let streams = plan.streams;
    ensure!(streams >= 2, "say with --streams how many streams to compare");
    ensure!(streams <= MOST_STREAMS, "the limit is {MOST_STREAMS} streams");
    Ok(Box::new(Between {
        bits: plan.bits.min(24),
        turns: 0.0,
        products: vec![0.0; streams * (streams - 1) / 2],
        equals: 0,
        overlaps: Overlaps {
            recent: vec![0; streams],
            seen: HashSet::new(),
            comparisons: 0.0,
            count: 0,
        },
    }))
}

impl Tally for Between {
    fn least(&self) -> u64 {
        500 * self.overlaps.recent.len() as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        in_groups(numbers, self.overlaps.recent.len(), |turn| {
            let centred: Vec<_> = turn.iter().map(|u| u - 0.5).collect();
            let tops: Vec<_> = turn.iter().map(|&u| top_bits(u, self.bits)).collect();
            for (i, (&own, &top)) in centred.iter().zip(&tops).enumerate().skip(1) {
                let row = &mut self.products[i * (i - 1) / 2..][..i];
                row.iter_mut().zip(&centred).for_each(|(sum, other)| *sum += own * other);
                let equal = |count: u32, &other: &u32| count.wrapping_add((other == top).into());
                self.equals += u64::from(tops[..i].iter().fold(0, equal));
            }
            self.turns += 1.0;
            self.overlaps.add(&tops, self.bits, self.turns * f64::from(self.bits) >= 64.0);
        })
    }

    fn finish(&mut self) -> Outcome {
        let (pairs, overlaps) = (self.products.len(), &self.overlaps);
        let scores = self.products.iter().map(|sum| 12.0 * sum / self.turns.sqrt());
        let names = (0..overlaps.recent.len()).flat_map(|i| (0..i).map(move |j| (j, i)));
        let (worst, (first, second)) = (scores.clone().zip(names))
            .max_by(|a, b| a.0.abs().total_cmp(&b.0.abs()))
            .unwrap_or_default();
        let beyond = least_of(pairs, 2.0 * normal_above(worst.abs()));
        let equals = pairs as f64 * self.turns / f64::from(1 << self.bits);
        let repeats = overlaps.comparisons / 2f64.powi(64 - Overlaps::ZEROS as i32);
        let p_values = [
            PValue::chi_square("all pairs", scores.clone().map(|z| z * z).sum(), pairs),
            PValue::from_sides("worst pair", [1.0 - beyond, beyond]),
            PValue::normal("common drift", scores.sum::<f64>() / (pairs as f64).sqrt()),
            PValue::poisson("equal numbers", self.equals, equals),
            PValue::poisson("overlaps", overlaps.count, repeats),
        ];
        let details = [
            ("correlation", worst / self.turns.sqrt()),
            ("of_stream", first as f64),
            ("with_stream", second as f64),
            ("equal", self.equals as f64),
            ("expected", equals),
            ("overlaps", overlaps.count as f64),
        ];
        Outcome::new(p_values, &details)
    }
}
