//! The tests by name, and the suites.

use super::classic::{cells, moments, patterns, sparse};
use super::nist::{self, blocks, walks};
use super::tally::{Made, Plan, Shape};
use super::{between, deep, ising, walk};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Classic,
    Physics,
    Nist,
    Streams,
}

pub struct Test {
    pub name: &'static str,
    pub kind: Kind,
    /// The options that shape it.
    pub options: &'static str,
    pub about: &'static str,
    pub make: fn(&Plan) -> Made,
}

const fn test(
    kind: Kind,
    (name, options): (&'static str, &'static str),
    make: fn(&Plan) -> Made,
    about: &'static str,
) -> Test {
    Test { name, kind, options, about, make }
}

/// A test of NIST's, with the fewest bits that it takes.
macro_rules! nist {
    ($name:literal, $least:literal, $test:expr, $about:literal) => {
        test(
            Kind::Nist,
            (concat!("nist-", $name), ""),
            |plan| nist::tally(plan, $least, $test),
            $about,
        )
    };
}

use Kind::{Classic, Physics, Streams};

#[rustfmt::skip]
pub static TESTS: [Test; 33] = [
    test(Classic, ("mean", ""), moments::mean, "the mean and the variance"),
    test(Classic, ("autocorrelation", "--lag"), moments::autocorrelation, "correlations at each lag up to 16"),
    test(Classic, ("cube", "--dim --bins --lag"), cells::cube, "chi-square of points in a cube of 3 dimensions"),
    test(Classic, ("ks", ""), moments::kolmogorov_smirnov, "Kolmogorov and Smirnov's distance"),
    test(Classic, ("serial", "--dim --bins"), cells::serial, "chi-square of overlapping pairs"),
    test(Classic, ("runs", ""), patterns::runs, "runs up and down"),
    test(Classic, ("gap", ""), patterns::gap, "gaps between numbers below 1/8"),
    test(Classic, ("poker", ""), patterns::poker, "hands of 5 cards of 8 kinds"),
    test(Classic, ("coupon", ""), patterns::coupon, "the wait for all of 8 kinds"),
    test(Classic, ("permutation", "--dim"), cells::permutation, "the orderings of up to 6 numbers"),
    test(Classic, ("max-of-t", "--dim"), moments::maximum, "the greatest of 8 numbers"),
    test(Classic, ("collisions", "--dim"), sparse::collisions, "points in 4 dimensions that share a cell"),
    test(Classic, ("birthday", "--dim"), sparse::birthday, "equal spacings of points in 3 dimensions"),
    test(Physics, ("wolff", ""), ising::wolff, "the Ising model, by cluster updates"),
    test(Physics, ("metropolis", ""), ising::metropolis, "the Ising model, by single flips"),
    test(Physics, ("walk", "--dim"), walk::walk, "random walks of up to 1000 steps"),
    test(Streams, ("between", ""), between::between, "each pair of the --streams"),
    test(Streams, ("birthday-across", "--dim"), deep::across::birthday, "equal spacings in the numbers of all the --streams"),
    nist!("frequency", 100, walks::frequency, "the count of ones"),
    nist!("block-frequency", 100, blocks::frequency, "the ones in each block"),
    nist!("cumulative-sums", 100, walks::cumulative_sums, "the furthest point of a walk"),
    nist!("runs", 100, walks::runs, "the count of runs"),
    nist!("longest-run", 128, blocks::longest_run, "the longest run of ones in each block"),
    nist!("rank", 38_912, blocks::rank, "the ranks of binary matrices"),
    nist!("spectral", 1000, walks::spectral, "peaks of the Fourier transform"),
    nist!("non-overlapping-template", 100_000, nist::patterns::non_overlapping_template, "148 patterns of 9 bits"),
    nist!("overlapping-template", 1_000_000, blocks::overlapping_template, "runs of nine ones"),
    nist!("universal", 387_840, nist::patterns::universal, "Maurer's distances between patterns"),
    nist!("approximate-entropy", 100, nist::patterns::approximate_entropy, "the entropy of overlapping patterns"),
    nist!("random-excursions", 1_000_000, walks::excursions, "a walk's visits in each cycle"),
    nist!("random-excursions-variant", 1_000_000, walks::excursions_variant, "a walk's visits in all"),
    nist!("linear-complexity", 1_000_000, blocks::linear_complexity, "the shortest register for each block"),
    nist!("serial", 100, nist::patterns::serial, "chi-square of overlapping patterns"),
];

/// Other names that people know them by.
const ALIASES: [(&str, &str); 8] = [
    ("variance", "mean"),
    ("chi-square", "cube"),
    ("kolmogorov-smirnov", "ks"),
    ("maximum-of-t", "max-of-t"),
    ("birthday-spacings", "birthday"),
    ("ising-wolff", "wolff"),
    ("ising-metropolis", "metropolis"),
    ("random-walk", "walk"),
];

pub fn find(name: &str) -> Option<&'static Test> {
    let name = ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |(_, own)| own);
    TESTS.iter().find(|test| test.name == name)
}

/// A test in one shape.
#[derive(Clone)]
pub struct Case {
    pub name: String,
    pub test: &'static Test,
    pub shape: Shape,
}

impl Case {
    pub fn new(test: &'static Test, shape: Shape) -> Self {
        Self { name: test.name.into(), test, shape }
    }

    fn variant(name: &str, dim: Option<usize>, lag: Option<usize>) -> Self {
        let options = [("dim", dim), ("lag", lag)].into_iter();
        let options = options.filter_map(|(key, value)| Some(format!(" --{key} {}", value?)));
        let test = find(name).expect("a suite names only known tests");
        Self {
            name: name.to_owned() + &options.collect::<String>(),
            test,
            shape: Shape { dim, bins: None, lag },
        }
    }
}

pub struct Suite {
    pub name: &'static str,
    kinds: &'static [Kind],
    /// The numbers that it takes, unless the user or the end of a file says otherwise.
    pub count: u64,
    pub about: &'static str,
}

pub const SINGLE_COUNT: u64 = 100_000_000;
pub const NIST_COUNT: u64 = 1_000_000;
pub const STREAMS: usize = 128;
/// Three runs of this length fit in the default stride.
pub const TURNS: u64 = 50_000;

#[rustfmt::skip]
pub static SUITES: [Suite; 6] = [
    Suite { name: "quick", kinds: &[Classic, Physics], count: 100_000_000, about: "the classic and physics tests" },
    Suite { name: "standard", kinds: &[Classic, Physics], count: 400_000_000, about: "the same, and more dimensions and lags" },
    Suite { name: "classic", kinds: &[Classic], count: 100_000_000, about: "the 13 classic tests" },
    Suite { name: "physics", kinds: &[Physics], count: 100_000_000, about: "the Ising model and the walk" },
    Suite { name: "nist", kinds: &[Kind::Nist], count: NIST_COUNT, about: "the 15 tests of NIST SP 800-22" },
    Suite { name: "streams", kinds: &[Streams], count: STREAMS as u64 * TURNS, about: "tests between 128 streams, made in each way" },
];

impl Suite {
    pub fn is_between_streams(&self) -> bool {
        self.kinds == [Streams]
    }

    pub fn cases(&self, streams: usize) -> Vec<Case> {
        let tests = TESTS.iter().filter(|test| self.kinds.contains(&test.kind));
        let mut cases: Vec<_> = tests.map(|test| Case::new(test, Shape::default())).collect();
        if self.name == "standard" {
            cases.extend([2, 4, 6, 8].map(|dim| Case::variant("cube", Some(dim), None)));
            cases.extend([
                Case::variant("cube", None, Some(1024)),
                Case::variant("serial", Some(9), None),
                Case::variant("collisions", Some(12), None),
                Case::variant("birthday", Some(8), None),
            ]);
        } else if self.is_between_streams() {
            cases.push(Case::variant("birthday-across", Some(2), None));
            for (name, lag) in [("cube across", 1), ("cube along", streams)] {
                cases.push(Case { name: name.into(), ..Case::variant("cube", None, Some(lag)) });
            }
        }
        cases
    }
}
