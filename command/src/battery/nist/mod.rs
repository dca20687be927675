//! The tests of NIST SP 800-22, revision 1a. Each is a function of one sequence of bits.

pub mod blocks;
pub mod patterns;
pub mod walks;

use std::iter::repeat;

use statrs::function::beta::beta_reg;

use super::probability::{PValue, incomplete_gamma, pearson};
use super::tally::{Made, Outcome, Plan, Tally, bin};

/// The spectral test takes about 1 GiB for this many, at worst.
pub const LONGEST_SEQUENCE: u64 = 10_000_000;
/// The fewest sequences whose p-values the standard tests for uniformity, and the most for which
/// its approximations pass that test.
pub const SEQUENCES: [usize; 2] = [55, 1000];

#[derive(Clone, Copy)]
pub struct Sequence<'a> {
    /// Each is 0 or 1.
    bits: &'a [u8],
    has_published_constants: bool,
}

impl Sequence<'_> {
    fn length(self) -> f64 {
        self.bits.len() as f64
    }
}

/// The standard's p-values are one-sided.
fn chi_square(label: &str, statistic: f64, freedom: usize) -> PValue {
    PValue::one_sided(label, incomplete_gamma(freedom as f64 / 2.0, statistic / 2.0)[1])
}

fn normal(label: &str, z: f64) -> PValue {
    PValue::one_sided(label, 2.0 * super::probability::normal_above(z.abs()))
}

/// The chi-square test of classes numbered from 0, the last of which takes all beyond.
fn classes(label: &str, found: impl Iterator<Item = usize>, chances: &[f64]) -> PValue {
    let mut counts = vec![0; chances.len()];
    found.for_each(|class| counts[class.min(chances.len() - 1)] += 1);
    chi_square(label, pearson(&counts, chances.iter().copied()), chances.len() - 1)
}

struct Sequences {
    test: fn(Sequence) -> Outcome,
    least: u64,
    plan: Plan,
    bits: Vec<u8>,
    outcomes: Vec<Outcome>,
}

pub fn tally(plan: &Plan, least: u64, test: fn(Sequence) -> Outcome) -> Made {
    Ok(Box::new(Sequences { test, least, plan: *plan, bits: Vec::new(), outcomes: Vec::new() }))
}

impl Tally for Sequences {
    fn least(&self) -> u64 {
        self.least
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let Plan { count, has_published_constants, .. } = self.plan;
        self.bits.extend(numbers.iter().map(|&u| u8::from(u >= 0.5)));
        let sequences = self.bits.chunks_exact(count as usize);
        let done = self.bits.len() - sequences.remainder().len();
        self.outcomes
            .extend(sequences.map(|bits| (self.test)(Sequence { bits, has_published_constants })));
        self.bits.drain(..done);
        numbers.len()
    }

    fn finish(&mut self) -> Outcome {
        if self.plan.sequences == 1 {
            return self.outcomes.pop().unwrap_or_default();
        }
        self.outcomes.retain(|outcome| !outcome.p_values.is_empty());
        let count = self.outcomes.len();
        let first = self.outcomes.first().map_or(&[][..], |outcome| &outcome.p_values);
        let summarise = |(index, p): (usize, &PValue)| {
            let values = self.outcomes.iter().map(|outcome| outcome.p_values[index].value);
            let mut tenths = [0; 10];
            values.clone().for_each(|value| tenths[bin(value, 10)] += 1);
            let so_many = match values.filter(|&value| value < 0.01).count() {
                0 => 1.0,
                failed => beta_reg(failed as f64, (count - failed + 1) as f64, 0.01),
            };
            let failures = PValue::one_sided(&format!("{}: share that fail", p.label), so_many);
            let label = format!("{}: uniformity", p.label);
            let uniformity = chi_square(&label, pearson(&tenths, repeat(0.1)), 9);
            [failures].into_iter().chain((count >= SEQUENCES[0]).then_some(uniformity))
        };
        let p_values: Vec<_> = first.iter().enumerate().flat_map(summarise).collect();
        Outcome::new(p_values, &[("sequences", count as f64)])
    }
}
