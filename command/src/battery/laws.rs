//! What holds for every test: it is fair to good numbers, and it catches bad ones.

use rayon::prelude::*;
use sprng::Stream;

use super::catalogue::{Case, Kind, SUITES, TESTS};
use super::probability::PValue;
use super::tally::{Outcome, Plan, Shape};
use super::verdict::{MOST_RUNS, Verdict, in_suite};

const STREAMS: usize = 8;

fn numbers(generator: &str, seed: u64, count: usize) -> Vec<f64> {
    let mut numbers = vec![0.0; count];
    Stream::open(generator, seed, 0, 1).unwrap().fill_f64(&mut numbers);
    numbers
}

fn plan(case: &Case, count: usize) -> Plan {
    let (shape, count) = (case.shape, count as u64);
    Plan {
        shape,
        count,
        bits: 16,
        all_bits: 24,
        streams: STREAMS,
        sequences: 1,
        has_published_constants: false,
    }
}

fn run(case: &Case, numbers: &[f64]) -> Outcome {
    let mut tally = (case.test.make)(&plan(case, numbers.len())).unwrap();
    assert!(tally.least() <= numbers.len() as u64, "{}", case.name);
    tally.take(numbers);
    tally.finish()
}

fn least(case: &Case) -> usize {
    (case.test.make)(&plan(case, 1)).unwrap().least() as usize
}

fn cases() -> Vec<Case> {
    let mut cases: Vec<_> = SUITES.iter().flat_map(|suite| suite.cases(STREAMS)).collect();
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    cases.dedup_by(|a, b| a.name == b.name);
    cases
}

/// Kolmogorov and Smirnov's p-value.
pub fn fit_to_uniform(values: &[f64]) -> f64 {
    let ks = Case::new(super::catalogue::find("ks").unwrap(), Shape::default());
    run(&ks, values).p_values[0].value
}

#[test]
fn p_values_are_uniform_on_a_good_generator() {
    cases().par_iter().for_each(|case| {
        let count = least(case).max(200_000);
        let runs = if count > 200_000 { 60 } else { 150 };
        let outcomes =
            (0..runs).map(|seed| run(case, &numbers("philox4x64", seed, count)).p_values);
        let outcomes: Vec<_> = outcomes.filter(|p_values| !p_values.is_empty()).collect();
        // Good streams never overlap, so that count has one value.
        for (index, p) in outcomes[0].iter().enumerate().filter(|(_, p)| p.label != "overlaps") {
            let values: Vec<_> = outcomes.iter().map(|p_values| p_values[index].value).collect();
            let fit = fit_to_uniform(&values);
            assert!(fit > 1e-4, "{}, {}: {fit}", case.name, p.label);
        }
    });
}

/// The count that an error asks for is enough, and so is any above it.
#[test]
fn a_test_fits_itself_to_any_count_above_its_least() {
    for case in cases() {
        let counts = (0..60).map(|step| (least(&case) as f64 * 1.17f64.powi(step)) as usize);
        for count in counts {
            let needed = (case.test.make)(&plan(&case, count)).unwrap().least();
            assert!(needed <= count as u64, "{} with {count} needs {needed}", case.name);
        }
        let is_fair = |seed| run(&case, &numbers("philox4x64", seed, least(&case))).tail();
        assert!((0..3).filter_map(is_fair).all(|tail| tail > 1e-4), "{}", case.name);
    }
}

#[test]
fn no_test_fails_to_give_a_verdict_on_constant_numbers() {
    for (case, constant) in cases().iter().flat_map(|case| [0.0, 0.5, 1.0].map(|u| (case, u))) {
        let outcome = run(case, &vec![constant; least(case)]);
        assert!(outcome.p_values.iter().all(|p| (0.0..=1.0).contains(&p.value)), "{}", case.name);
        let is_excursion = case.name.contains("excursions");
        let expected = if is_excursion { Verdict::NotRun } else { Verdict::Reject };
        assert_eq!(outcome.reading(), expected, "{} on {constant}", case.name);
    }
}

/// Good numbers, of which a share are replaced by a function of the one `lag` before.
fn echoing(share: f64, lag: usize, echo: fn(f64) -> f64) -> Vec<f64> {
    let (mut spoilt, choices) = (good(), numbers("philox4x64", 2, COUNT));
    for index in (lag..COUNT).filter(|&index| choices[index] < share) {
        spoilt[index] = echo(spoilt[index - lag]);
    }
    spoilt
}

const COUNT: usize = 1_000_000;

fn good() -> Vec<f64> {
    numbers("philox4x64", 1, COUNT)
}

/// A sequence with the kind of fault that a test is meant to find.
fn built_to_fail(test: &str) -> Vec<f64> {
    let skewed = |power: f64| good().into_iter().map(|u| u.powf(power)).collect();
    match test.trim_start_matches("nist-") {
        "mean" | "ks" | "max-of-t" => skewed(1.04),
        "frequency" | "cumulative-sums" => skewed(1.02),
        "autocorrelation" => echoing(0.02, 11, |u| u),
        "between" => echoing(0.001, 3, |u| u),
        "birthday-across" => echoing(0.1, 3, |u| u),
        "cube" | "collisions" => numbers("randu", 1, COUNT),
        "birthday" => numbers("minstd", 1, COUNT),
        "rank" | "linear-complexity" => numbers("lfsr:taps=29/27", 12_345, COUNT),
        "spectral" => echoing(0.4, 1000, |u| u),
        "random-excursions" | "random-excursions-variant" => echoing(0.9, 1, |u| 1.0 - u),
        "runs" | "serial" | "gap" | "poker" | "coupon" | "permutation" | "approximate-entropy" => {
            echoing(0.05, 1, |u| u)
        }
        "wolff"
        | "metropolis"
        | "walk"
        | "block-frequency"
        | "longest-run"
        | "universal"
        | "overlapping-template"
        | "non-overlapping-template" => echoing(0.25, 1, |u| u),
        _ => panic!("{test} has no generator built to fail it"),
    }
}

#[test]
fn each_test_rejects_a_generator_built_to_fail_it() {
    let verdict =
        |test, numbers: &[f64]| in_suite(&[run(&Case::new(test, Shape::default()), numbers)], 1);
    TESTS.par_iter().for_each(|test| {
        assert_eq!(verdict(test, &built_to_fail(test.name)), Verdict::Reject, "{}", test.name);
        assert_ne!(verdict(test, &good()), Verdict::Reject, "{}", test.name);
    });
    assert_eq!(TESTS.iter().filter(|test| test.kind == Kind::Nist).count(), 15);
}

#[test]
fn a_stream_that_runs_into_another_is_found() {
    let mut numbers = good();
    (0..5000).for_each(|turn| numbers[(turn + 70_000) * STREAMS + 5] = numbers[turn * STREAMS + 2]);
    let outcome =
        run(&Case::new(super::catalogue::find("between").unwrap(), Shape::default()), &numbers);
    assert_eq!(
        (outcome.reading(), &*outcome.worst().unwrap().label),
        (Verdict::Reject, "overlaps")
    );
}

fn with_p_value(p: f64) -> Outcome {
    Outcome::new([PValue::from_sides("", [1.0 - p, p])], &[])
}

#[test]
fn one_probability_reads_the_same_at_both_ends() {
    use Verdict::*;
    let limits = [(0.0099, Reject), (0.0101, Suspect), (0.0499, Suspect), (0.0501, AlmostSuspect)];
    for (p, verdict) in limits.into_iter().chain([(0.0999, AlmostSuspect), (0.1001, Pass)]) {
        assert_eq!([p, 1.0 - p].map(|p| with_p_value(p).reading()), [verdict; 2], "{p}");
    }
}

#[test]
fn a_suite_rejects_uniform_p_values_less_than_once_in_a_thousand() {
    const SUITES: usize = 100_000;
    const TESTS: usize = 16;
    let is_rejected = |p_values: &[f64]| {
        let mut runs = Vec::new();
        let mut verdicts = p_values.iter().map(|&p| {
            runs.push(with_p_value(p));
            in_suite(&runs, TESTS)
        });
        verdicts.find(|&verdict| verdict != Verdict::Suspect) == Some(Verdict::Reject)
    };
    let p_values = numbers("philox4x64", 3, SUITES * TESTS * MOST_RUNS);
    let rejected = p_values.par_chunks(MOST_RUNS).filter(|runs| is_rejected(runs)).count();
    assert!((1..SUITES / 1000).contains(&rejected), "{rejected}");
    assert!(is_rejected(&[1e-3, 1e-3, 1e-3]) && !is_rejected(&[1e-3, 0.5, 1e-9]));
}
