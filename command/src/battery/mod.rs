//! `sprng test`: one statistical test, or a suite.

mod between;
mod catalogue;
mod classic;
mod deep;
mod ising;
#[cfg(test)]
mod laws;
mod nist;
mod probability;
mod report;
mod results;
mod run;
mod tally;
mod threads;
mod verdict;
mod walk;

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use rayon::prelude::*;

use self::catalogue::{Case, Kind, NIST_COUNT, SINGLE_COUNT, STREAMS, SUITES, Suite, TESTS, TURNS};
pub use self::classic::moments::{Autocorrelation, MOST_LAGS};
use self::results::{Part, Results};
use self::run::{Amount, Battery, Row};
use self::tally::{Plan, Shape};
pub use self::tally::{Tally, bin};
use self::verdict::{MOST_RUNS, Verdict};
use crate::arguments::{describe, within};
use crate::memory;
use crate::source::family::Family;
use crate::source::{Extent, Source, Subject, Unit};
use crate::terminal::{self, Progress};

/// Run a statistical test or a suite, on a generator or a file
#[derive(clap::Args)]
#[command(after_help = help())]
pub struct Test {
    /// A suite or a test, from the lists below
    name: String,
    /// The numbers to test, or for NIST's tests the bits in a sequence
    #[arg(short = 'n', long, value_parser = within(1, 1 << 50))]
    count: Option<usize>,
    /// The numbers in a point, a group or a walk
    #[arg(long, value_parser = within(1, u64::MAX))]
    dim: Option<usize>,
    /// The cells on each side of a cube
    #[arg(long, value_parser = within(2, u64::MAX))]
    bins: Option<usize>,
    /// The longest lag, or the distance between a point's numbers
    #[arg(long, value_parser = within(1, MOST_LAGS as u64))]
    lag: Option<usize>,
    /// Run NIST's tests on 55 to 1000 sequences, and test the p-values that they give
    #[arg(long, value_name = "N", value_parser = within(nist::SEQUENCES[0] as u64, nist::SEQUENCES[1] as u64))]
    sequences: Option<usize>,
    /// Which class probabilities NIST's tests use
    #[arg(long, default_value = "correct", value_name = "WHICH")]
    nist_constants: Constants,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write a page with the table and plots
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// The threads to use, which change no result [default: one for each core]
    #[arg(long, value_name = "N", value_parser = within(1, 1024))]
    threads: Option<usize>,
    #[command(flatten)]
    subject: Subject,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Constants {
    /// The exact ones
    Correct,
    /// Those behind the values in the standard's Appendix B
    Published,
}

fn help() -> String {
    let suite = |suite: &Suite| {
        [format!("  {}", suite.name), suite.about.into(), format!("{:e}", suite.count)]
    };
    let deep = [format!("  {}", deep::NAME), deep::ABOUT.into(), deep::COUNT.into()];
    let test = |test: &catalogue::Test| {
        [format!("  {}", test.name), test.about.into(), test.options.into()]
    };
    format!(
        "{}\n{}\nExamples:\n  sprng test quick randu --seed 12345 --report randu.html\n  \
         sprng test deep particle --by siblings\n  \
         sprng test cube lcg64 --dim 4 --bins 16 -n 1e8\n  \
         sprng test nist --input e.bin --format bytes\n\n\
         The exit status is 1 for a rejection, 2 for bad usage, bad input or too little memory, \
         and otherwise 0.",
        terminal::table(["Suites:", "", ""], SUITES.iter().map(suite).chain([deep])),
        terminal::table(["Tests:", "", ""], TESTS.iter().map(test)),
    )
}

/// A battery, or why there is none, for a way to make streams or for the one source.
type Planned = (Option<Family>, Result<Battery>);

impl Test {
    /// Returns whether nothing was rejected.
    pub fn run(self) -> Result<bool> {
        if let Some(path) = &self.report {
            terminal::check_destination(path, self.subject.input())?;
        }
        memory::advise("lower --count or --threads, or any --dim, --bins or --streams");
        let results = threads::start(self.threads)?.install(|| self.results())?;
        if self.json {
            terminal::print_json(&results.to_json())?;
        } else {
            terminal::print(&results.to_text())?;
        }
        if let Some(path) = &self.report {
            terminal::save(path, report::page(&results)?.as_bytes())?;
        }
        Ok(results.verdict() != Verdict::Reject)
    }

    fn results(&self) -> Result<Results> {
        let name = self.name.to_ascii_lowercase();
        if name == deep::NAME {
            self.check_options("", Kind::Classic)?;
            warn_of_idle_streams(&self.subject);
            let source = self.subject.open_endlessly(STREAMS)?;
            let subject = source.name.clone();
            let parts = vec![deep::run(source, self.count.map(|count| count as u64))?];
            return Ok(Results { name, subject, is_suite: true, parts });
        }
        let suite = SUITES.iter().find(|suite| suite.name == name);
        let is_between = suite.is_some_and(Suite::is_between_streams);
        let streams = self.subject.interleaving.streams;
        let generator = self.subject.generator.as_deref().filter(|_| is_between);
        let streams = streams.unwrap_or(generator.map_or(1, |_| STREAMS));
        let shape = Shape { dim: self.dim, bins: self.bins, lag: self.lag };
        let cases = match suite {
            Some(suite) => suite.cases(streams),
            None => vec![Case::new(catalogue::find(&name).with_context(|| unknown(&name))?, shape)],
        };
        self.check_options(suite.map_or(cases[0].test.options, |_| ""), cases[0].test.kind)?;

        if cases[0].test.name != "between" {
            warn_of_idle_streams(&self.subject);
        }

        let (subject, planned) = match generator {
            Some(generator) => self.plan_families(generator, &cases, streams)?,
            None => {
                let battery = self.plan_one(suite, cases, streams)?;
                (battery.source.name.clone(), vec![(None, Ok(battery))])
            }
        };
        let batteries = || planned.iter().filter_map(|(_, battery)| battery.as_ref().ok());
        let tests = suite.map(|_| batteries().map(Battery::tests).sum());
        let progress = Progress::new(&name, batteries().map(Battery::known_length).sum());
        let run = |planned| self.run_part(planned, tests, &progress);
        let parts = planned.into_par_iter().with_max_len(1).map(run).collect::<Result<_>>()?;
        Ok(Results { name, subject, is_suite: suite.is_some(), parts })
    }

    fn check_options(&self, taken: &str, kind: Kind) -> Result<()> {
        let is_nist = kind == Kind::Nist;
        let options = [
            ("--dim", self.dim.is_some(), false),
            ("--bins", self.bins.is_some(), false),
            ("--lag", self.lag.is_some(), false),
            ("--sequences", self.sequences.is_some(), is_nist),
            ("--nist-constants", self.nist_constants != Constants::Correct, is_nist),
        ];
        for (option, is_given, applies) in options {
            ensure!(
                !is_given || applies || taken.contains(option),
                "{} takes no {option}",
                self.name
            );
        }
        ensure!(
            !is_nist || self.count.is_none_or(|count| count as u64 <= nist::LONGEST_SEQUENCE),
            "a sequence over the limit of 10^7 bits needs too much memory; give --sequences"
        );
        Ok(())
    }

    fn check_bits(&self, source: &Source) -> Result<()> {
        ensure!(
            self.subject.bits() <= Some(32) || source.is_of_integers,
            "the limits of --bits are 1 and 32, except for deep and for integers as text"
        );
        Ok(())
    }

    fn plan(&self, streams: usize) -> Plan {
        Plan {
            shape: Shape::default(),
            count: 0,
            bits: 0,
            all_bits: 0,
            streams,
            sequences: self.sequences.unwrap_or(1),
            has_published_constants: self.nist_constants == Constants::Published,
        }
    }

    fn plan_one(&self, suite: Option<&Suite>, cases: Vec<Case>, streams: usize) -> Result<Battery> {
        let is_nist = cases[0].test.kind == Kind::Nist;
        let source = self.subject.open(if is_nist { Unit::Bit } else { Unit::Number })?;
        self.check_bits(&source)?;
        let amount = match (self.count, suite) {
            (Some(count), _) => Amount::Exactly(count as u64),
            (_, Some(suite)) => Amount::UpTo(suite.count),
            _ if is_nist => Amount::UpTo(NIST_COUNT),
            _ if source.extent == Extent::File => Amount::All,
            _ => Amount::UpTo(SINGLE_COUNT),
        };
        Battery::new(source, cases, self.plan(streams), amount)
    }

    fn plan_families(
        &self,
        generator: &str,
        cases: &[Case],
        streams: usize,
    ) -> Result<(String, Vec<Planned>)> {
        let stream = self.subject.seeding.open(generator)?;
        let chosen = self.subject.interleaving.by;
        let plan = |family: Family| {
            // The runs of one history must not reach the next.
            let room = (stream.stride() / MOST_RUNS as u128).clamp(1, TURNS.into()) as u64;
            let turns = if family == Family::History { room } else { TURNS };
            let count = self.count.map_or(turns * streams as u64, |count| count as u64);
            let source = self.subject.open_family(generator, family, streams)?;
            self.check_bits(&source)?;
            let battery =
                Battery::new(source, cases.to_vec(), self.plan(streams), Amount::Exactly(count));
            if self.count.is_none() && turns < TURNS {
                let stride = stream.stride();
                return battery.with_context(|| format!("a stride of {stride} limits the count"));
            }
            battery
        };
        let planned = match chosen {
            Some(family) => vec![(None, Ok(plan(family)?))],
            None => {
                // Any stream can be leapfrogged, so what stops that is the user's to mend.
                plan(Family::Leapfrog)?;
                Family::value_variants()
                    .par_iter()
                    .filter(|family| family.suits(&stream))
                    .map(|&family| (Some(family), plan(family)))
                    .collect()
            }
        };
        let by = chosen.map_or(String::new(), |family| format!(" by {family}"));
        Ok((format!("{}, {streams} streams{by}", describe(&stream)), planned))
    }

    fn run_part(
        &self,
        (family, battery): Planned,
        tests: Option<usize>,
        progress: &Progress,
    ) -> Result<Part> {
        let mut battery = match battery {
            Ok(battery) => battery,
            Err(cause) => {
                let reason = Some(format!("{cause:#}"));
                let rows = vec![Row { verdict: Verdict::NotRun, reason, ..Row::new("all".into()) }];
                return Ok(Part { family, rows, ..Part::default() });
            }
        };
        let sample =
            self.report.as_ref().map(|_| report::sample(&mut battery.source)).transpose()?;
        let run::Finished { rows, count, notes } = battery.run(tests, progress)?;
        Ok(Part {
            family,
            rows,
            count,
            unit: battery.unit(),
            bits: None,
            notes,
            sample: sample.unwrap_or_default(),
        })
    }
}

/// A file's numbers are in one order, however many streams wrote them.
pub fn warn_of_idle_streams(subject: &Subject) {
    if subject.input().is_some() && subject.interleaving.streams.is_some() {
        terminal::warn("--streams has no effect on a file, except in the tests between streams");
    }
}

fn unknown(name: &str) -> String {
    let suites = SUITES.iter().map(|suite| suite.name).chain([deep::NAME]);
    let names = suites.chain(TESTS.iter().map(|test| test.name));
    format!("there is no test {name:?}; the names are {}", names.collect::<Vec<_>>().join(", "))
}
