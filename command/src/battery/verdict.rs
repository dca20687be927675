//! From p-values to verdicts.

use super::probability::{PValue, incomplete_gamma, least_of};
use super::tally::Outcome;

/// The most runs of one test in a suite.
pub const MOST_RUNS: usize = 3;
/// The chance that a suite may reject a good generator. It is half of what is promised, since the
/// far tails of the statistics are approximate.
const FALSE_ALARMS: f64 = 5e-4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    NotRun,
    Pass,
    AlmostSuspect,
    Suspect,
    Reject,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::NotRun => "not run",
            Self::Pass => "pass",
            Self::AlmostSuspect => "almost suspect",
            Self::Suspect => "suspect",
            Self::Reject => "reject",
        }
    }
}

impl Outcome {
    pub fn worst(&self) -> Option<&PValue> {
        self.p_values.iter().min_by(|a, b| a.tail.total_cmp(&b.tail))
    }

    /// The tail of the worst p-value, allowing for how many there are.
    pub fn tail(&self) -> Option<f64> {
        self.worst().map(|worst| least_of(self.p_values.len(), worst.tail))
    }

    /// Knuth's reading of one run.
    pub fn reading(&self) -> Verdict {
        match self.tail() {
            None => Verdict::NotRun,
            Some(0.10..) => Verdict::Pass,
            Some(0.05..) => Verdict::AlmostSuspect,
            Some(0.01..) => Verdict::Suspect,
            Some(_) => Verdict::Reject,
        }
    }
}

/// The verdict on the runs of one of a suite's tests. It rejects if they are, by Fisher's method,
/// too rare together; each test and each count of runs has an equal share of the false alarms.
pub fn in_suite(runs: &[Outcome], tests: usize) -> Verdict {
    let both_sides = runs.iter().filter_map(Outcome::tail).map(|tail| (2.0 * tail).min(1.0));
    let (count, surprise) =
        both_sides.fold((0.0, 0.0), |(count, sum), p| (count + 1.0, sum - p.ln()));
    if count > 0.0
        && incomplete_gamma(count, surprise)[1] < FALSE_ALARMS / (MOST_RUNS * tests) as f64
    {
        return Verdict::Reject;
    }
    let mut readings = runs.iter().map(Outcome::reading);
    readings
        .rfind(|&reading| reading != Verdict::NotRun)
        .unwrap_or(Verdict::NotRun)
        .min(Verdict::Suspect)
}
