//! Runs tests side by side on one source, which is read once.

use anyhow::{Context, Result, anyhow, ensure};
use rayon::prelude::*;

use super::catalogue::{Case, Kind};
use super::tally::{Outcome, Plan, Tally};
use super::verdict::{MOST_RUNS, Verdict, in_suite};
use crate::source::{Extent, Numbers, SURE_BITS, Source};
use crate::terminal::Progress;

const CHUNK: usize = 1 << 19;
pub const NO_REPEATS: &str = "There were too few fresh numbers to repeat the suspect tests.";

/// How many numbers a run takes.
#[derive(Clone, Copy)]
pub enum Amount {
    Exactly(u64),
    /// Or fewer, if the input ends.
    UpTo(u64),
    All,
}

pub struct Battery {
    pub source: Source,
    cases: Vec<Case>,
    plan: Plan,
    amount: Amount,
}

/// One test's part in the results.
pub struct Row {
    pub name: String,
    /// The first, and any repeats.
    pub runs: Vec<Outcome>,
    pub verdict: Verdict,
    /// Why it was not run.
    pub reason: Option<String>,
    /// In the deep suite, where each test has its own.
    pub cost: Option<Cost>,
}

pub struct Cost {
    /// In one run.
    pub numbers: u64,
    /// In all its runs, without the time to make or read the numbers.
    pub seconds: f64,
}

impl Row {
    /// A test is suspect until it has run.
    pub fn new(name: String) -> Self {
        Self { name, runs: Vec::new(), verdict: Verdict::Suspect, reason: None, cost: None }
    }
}

pub struct Finished {
    pub rows: Vec<Row>,
    /// In the first run.
    pub count: u64,
    pub notes: Vec<String>,
}

/// A tally, and the numbers that it has still to use.
struct Runner {
    tally: Box<dyn Tally>,
    held: Vec<f64>,
}

impl Runner {
    fn feed(&mut self, chunk: &[f64]) {
        if chunk.is_empty() {
            return;
        }
        if self.held.is_empty() {
            self.held.extend_from_slice(&chunk[self.tally.take(chunk)..]);
        } else {
            self.held.extend_from_slice(chunk);
            self.held.drain(..self.tally.take(&self.held));
        }
    }
}

impl Battery {
    /// Refuses at once a test that is too large, or that will have too few numbers. The plan's
    /// count and bits are set here.
    pub fn new(
        mut source: Source,
        cases: Vec<Case>,
        mut plan: Plan,
        amount: Amount,
    ) -> Result<Self> {
        (plan.bits, plan.count) = (source.bits, amount.most());
        plan.all_bits = source.depth.sure.unwrap_or(source.bits).min(SURE_BITS);
        for case in &cases {
            case.tally(&plan)?;
        }
        let is_counted = matches!(amount, Amount::Exactly(_)) || source.extent == Extent::Endless;
        if !is_counted {
            let found = source.peek(plan.size())?.len();
            plan.count = if found < plan.size() { found as u64 } else { plan.count };
        }
        let mut needs = Vec::new();
        for case in &cases {
            needs.push((case.tally(&plan)?.least(), &case.name));
        }
        let (least, name) =
            needs.into_iter().max_by_key(|&(least, _)| least).context("no tests")?;
        let mut battery = Self { source, cases: cases.clone(), plan, amount };
        let giver =
            if is_counted { "--count asks for" } else { &format!("{} has", battery.source.name) };
        let (unit, count) = (battery.unit(), plan.count);
        ensure!(
            count >= least,
            "too little data: {name} needs at least {least} {unit}, and {giver} {count}"
        );
        if battery.source.extent != Extent::Endless && battery.has_fixed_length() {
            let seen = battery.length().min(CHUNK as u64) as usize;
            let found = battery.source.peek(seen)?.len();
            if found < seen {
                return Err(battery.too_little(battery.length(), found as u64));
            }
        }
        Ok(battery)
    }

    /// Whether a run needs all of its length.
    fn has_fixed_length(&self) -> bool {
        matches!(self.amount, Amount::Exactly(_)) || self.plan.sequences > 1
    }

    fn too_little(&self, needed: u64, found: u64) -> anyhow::Error {
        let (unit, name) = (self.unit(), &self.source.name);
        anyhow!("too little data: {needed} {unit} are needed, and {name} has {found}")
    }

    pub fn unit(&self) -> &'static str {
        if self.cases[0].test.kind == Kind::Nist { "bits" } else { "numbers" }
    }

    pub fn tests(&self) -> usize {
        self.cases.len()
    }

    /// The most numbers in a run.
    fn length(&self) -> u64 {
        self.plan.count.saturating_mul(self.plan.sequences as u64)
    }

    /// For a progress bar.
    pub fn known_length(&self) -> Option<u64> {
        (self.length() < u64::MAX).then_some(self.length())
    }

    /// `suite` is the count of tests that share the verdict, or `None` for a test by itself.
    pub fn run(&mut self, suite: Option<usize>, progress: &Progress) -> Result<Finished> {
        let mut rows: Vec<_> = self.cases.iter().map(|case| Row::new(case.name.clone())).collect();
        let (mut count, mut notes) = (self.length(), Vec::new());
        for run in 0..suite.map_or(1, |_| MOST_RUNS) {
            let (cases, open): (Vec<_>, Vec<_>) = (self.cases.iter().zip(&mut rows))
                .filter(|(_, row)| row.verdict == Verdict::Suspect)
                .unzip();
            if cases.is_empty() {
                break;
            }
            progress.extend(if run > 0 { count } else { 0 });
            let (mut runners, read) = pass(&mut self.source, &cases, &self.plan, count, progress)?;
            if run == 0 {
                let least = runners.iter().map(|runner| runner.tally.least()).max().unwrap_or(0);
                let least = if self.has_fixed_length() { count } else { least };
                ensure!(read >= least, self.too_little(least, read));
                count = read;
            } else if read < count {
                notes.push(NO_REPEATS.into());
                break;
            }
            for (row, runner) in open.into_iter().zip(&mut runners) {
                row.runs.push(runner.tally.finish());
                row.verdict =
                    suite.map_or(row.runs[0].reading(), |tests| in_suite(&row.runs, tests));
                row.reason = (row.verdict == Verdict::NotRun)
                    .then(|| "the walk has fewer than 500 cycles".into());
            }
        }
        notes.extend(self.source.closing_notes()?);
        Ok(Finished { rows, count, notes })
    }
}

/// Feeds new tallies up to `count` numbers, and returns them with how many there were. Each chunk
/// is read while they take the one before.
fn pass(
    source: &mut Source,
    cases: &[&Case],
    plan: &Plan,
    count: u64,
    progress: &Progress,
) -> Result<(Vec<Runner>, u64)> {
    let runner = |case: &&Case| Ok(Runner { tally: case.tally(plan)?, held: Vec::new() });
    let mut runners = cases.iter().map(runner).collect::<Result<Vec<_>>>()?;
    let (mut chunk, mut next, mut read) = (Vec::new(), Vec::new(), 0);
    loop {
        next.resize((count - read).min(CHUNK as u64) as usize, 0.0);
        let feed = || runners.par_iter_mut().with_max_len(1).for_each(|runner| runner.feed(&chunk));
        let length = rayon::join(|| source.read(&mut next), feed).0?;
        progress.advance(chunk.len() as u64);
        if length == 0 {
            return Ok((runners, read));
        }
        next.truncate(length);
        (chunk, next, read) = (next, chunk, read + length as u64);
    }
}

impl Amount {
    fn most(self) -> u64 {
        match self {
            Self::Exactly(count) | Self::UpTo(count) => count,
            Self::All => u64::MAX,
        }
    }
}

impl Case {
    fn tally(&self, plan: &Plan) -> Result<Box<dyn Tally>> {
        (self.test.make)(&Plan { shape: self.shape, ..*plan }).with_context(|| self.name.clone())
    }
}
