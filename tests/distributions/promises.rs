//! What holds for every distribution, on every generator.

use sprng::distributions::*;
use sprng::{Compat, Error, Settings, SimdLevel, Stream, catalogue};

use crate::common::check_table;
use crate::{Sampler, counts, floats, reals, sampler};

/// Each with the draws in a sample from a quasi-random sequence, or 0 if it refuses one.
fn everything() -> Vec<(&'static str, Sampler, u128)> {
    let normal = |method| reals(Normal::new(1.0, 2.0).map(|normal| normal.by(method)));
    vec![
        ("uniform", reals(Uniform::new(-2.0, 5.0)), 1),
        ("integers", counts(Integers::new(-7, 3 << 30)), 1),
        ("wide-integers", counts(Integers::new(0, 3 << 50)), 1),
        ("exponential", reals(Exponential::new(0.3264)), 1),
        ("normal", normal(NormalMethod::Fast), 1),
        ("inversion", normal(NormalMethod::Inversion), 1),
        ("box-muller", normal(NormalMethod::BoxMuller), 2),
        ("polar", normal(NormalMethod::Polar), 0),
        ("gamma", reals(Gamma::new(2.5, 2.0)), 0),
        ("small-gamma", reals(Gamma::new(0.01, 2.0)), 0),
        ("small-poisson", counts(Poisson::new(3.0)), 1),
        ("poisson", counts(Poisson::new(650.0)), 1),
        ("large-poisson", counts(Poisson::new(1e9)), 0),
        ("discrete", counts(Discrete::new(&[0.0, 1.0, 5.0, 2.0, 0.0])), 1),
        ("histogram", reals(Tabulated::histogram(&[0.0, 1.0, 3.0, 4.0], &[0.0, 2.0, 1.0])), 1),
        ("linear", reals(Tabulated::piecewise_linear(&[0.0, 1.0, 3.0], &[0.0, 2.0, 0.0])), 1),
        ("inverse", reals(Ok(InverseTransform(|u: f64| 1.0 / (u * (1.0 - u))))), 1),
        ("isotropic", sampler(Isotropic, |direction| direction), 2),
        ("maxwell", reals(Maxwell::new(1.3)), 3),
        ("watt", reals(Watt::new(0.988, 2.249)), 4),
        ("lognormal", reals(Lognormal::new(0.3, 1.2)), 1),
        ("beta", reals(Beta::new(2.0, 5.0)), 0),
        ("small-beta", reals(Beta::new(0.5, 0.1)), 0),
        ("mixed-beta", reals(Beta::new(0.5, 3.0)), 0),
        ("small-binomial", counts(Binomial::new(30, 0.3)), 1),
        ("binomial", counts(Binomial::new(1000, 0.3)), 1),
        ("large-binomial", counts(Binomial::new(1 << 53, 0.9)), 0),
        ("geometric", counts(Geometric::new(0.01)), 1),
        ("rare-geometric", counts(Geometric::new(1e-12)), 1),
        ("cauchy", reals(Cauchy::new(91.0, 1.25)), 1),
        ("weibull", reals(Weibull::new(1.5, 2.0)), 1),
        ("power-law", reals(PowerLaw::new(-2.7, 1.0, 1e6)), 1),
        ("truncated-normal", reals(TruncatedNormal::new(0.0, 1.0, -1.0, 2.0)), 0),
        ("normal-tail", reals(TruncatedNormal::new(0.0, 1.0, 3.0, f64::INFINITY)), 0),
        ("cosine-law", sampler(CosineLaw, |direction| direction), 2),
        ("henyey-greenstein", reals(HenyeyGreenstein::new(-0.8)), 1),
        ("exponential-inversion", reals(ExponentialInversion::new(0.3264)), 1),
        ("scatter", sampler(Scatter::new([0.48, -0.6, 0.64], 0.3).unwrap(), |v| v), 1),
        ("pick", counts(Pick::new(&[0.0, 1.0, 5.0, 0.0, 2.0, 0.0])), 1),
        ("pick-cumulative", counts(PickCumulative::new(&[0.0, 1.0, 6.0, 6.0, 8.0, 8.0])), 1),
        ("bins", reals(Histogram::new(&[-1.0, 0.0, 2.0, 2.0, 2.5], &[3.0, 3.0, 3.5, 5.0])), 1),
        ("exponential-f32", floats(ExponentialF32::new(0.3264)), 1),
        ("normal-f32", floats(NormalF32::new(1.0, 2.0)), 1),
        ("isotropic-f32", sampler(IsotropicF32, |v| v.map(f64::from)), 2),
        (
            "scatter-f32",
            sampler(ScatterF32::new([0.48, -0.6, 0.64], 0.3).unwrap(), |v| v.map(f64::from)),
            1,
        ),
        ("henyey-greenstein-f32", floats(HenyeyGreensteinF32::new(-0.8)), 1),
    ]
}

fn open(name: &str, seed: u64, level: SimdLevel) -> Stream {
    Stream::open_with(name, seed, 0, 1, Settings::new(Compat::Corrected, level)).unwrap()
}

#[test]
fn fills_single_draws_levels_and_checkpoints_change_no_bit() {
    let names =
        catalogue().iter().filter(|entry| entry.name() != "entropy" && !entry.is_quasi_random());
    for name in names.map(|entry| entry.name()) {
        for (what, sample, _) in everything() {
            let mut plain = open(name, 43, SimdLevel::available().next().unwrap());
            let expected: Vec<_> =
                (0..1500).flat_map(|_| sample(&mut plain, 1).unwrap()).map(f64::to_bits).collect();
            for level in SimdLevel::available() {
                let (mut stream, mut drawn) = (open(name, 43, level), Vec::new());
                for count in [1, 9, 1101, 0, 3, 386] {
                    drawn.extend(sample(&mut stream, count).unwrap().into_iter().map(f64::to_bits));
                    stream = Stream::unpack_with(
                        &stream.pack().unwrap(),
                        Settings::new(Compat::Corrected, level),
                    )
                    .unwrap();
                }
                assert!(
                    drawn == expected && stream.position() == plain.position(),
                    "{what} on {name}, {level:?}"
                );
            }
        }
    }
}

#[test]
fn samples_keep_their_bits() {
    check_table("distributions.txt", |case| {
        let (what, name) = case.split_once(' ').unwrap();
        let (_, sample, _) = everything().into_iter().find(|(known, ..)| *known == what).unwrap();
        let samples = sample(&mut open(name, 43, SimdLevel::best()), 200_000).unwrap();
        let bytes: Vec<_> = samples.iter().flat_map(|x| x.to_le_bytes()).collect();
        format!("{} {:08x}", samples[0], crc32fast::hash(&bytes))
    });
}

#[test]
fn a_poor_or_stuck_generator_gives_finite_samples() {
    let stuck = "custom-lcg:a=1:c=0:m=2^64";
    let poor = [
        (stuck, 0),
        (stuck, 1),
        (stuck, 1 << 63),
        (stuck, u64::MAX),
        ("custom-lcg:a=1:c=1:m=2", 0),
        ("randu", 0),
        ("middle-square", 1234),
        ("lfsr:taps=4/3", 1),
    ];
    for (name, seed) in poor {
        for (what, sample, _) in everything() {
            let samples = sample(&mut open(name, seed, SimdLevel::best()), 300).unwrap();
            assert!(samples.iter().all(|x| x.is_finite()), "{what} on {name} from {seed}");
        }
        let inside = reals(Uniform::new(1.0, 1f64.next_up().next_up()))(
            &mut open(name, seed, SimdLevel::best()),
            20,
        );
        assert_eq!(inside.unwrap(), [1f64.next_up(); 20]);
    }
}

#[test]
fn a_quasi_random_point_is_inverted_or_refused() {
    for (what, sample, draws) in everything() {
        let mut stream = open("sobol:dim=4", 0, SimdLevel::best());
        let outcome = sample(&mut stream, 100);
        assert_eq!(stream.position(), 100 * draws, "{what}");
        match outcome {
            Ok(samples) => assert!(samples.iter().all(|x| x.is_finite())),
            Err(error) => {
                assert!(draws == 0 && error.to_string().contains("quasi-random"), "{what}")
            }
        }
        // An inversion rises with its draw.
        if draws == 1 && what != "inverse" && !what.starts_with("scatter") {
            let mut stream = open("halton", 0, SimdLevel::best());
            let uniforms = reals(Ok(Uniform::OPEN))(&mut stream.clone(), 500).unwrap();
            let mut pairs: Vec<_> =
                uniforms.into_iter().zip(sample(&mut stream, 500).unwrap()).collect();
            pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
            assert!(pairs.is_sorted_by_key(|pair| pair.1), "{what}");
        }
    }
}

#[test]
fn bad_parameters_are_refused() {
    for bad in [f64::NAN, f64::INFINITY, -1.0] {
        let outcomes = [
            Uniform::new(0.0, bad).map(drop),
            Exponential::new(bad).map(drop),
            Normal::new(0.0, bad).map(drop),
            Gamma::new(bad, 1.0).map(drop),
            Gamma::new(1.0, bad).map(drop),
            Poisson::new(bad).map(drop),
            Maxwell::new(bad).map(drop),
            Watt::new(bad, 1.0).map(drop),
            Watt::new(1.0, bad).map(drop),
            Discrete::new(&[1.0, bad]).map(drop),
            Tabulated::histogram(&[0.0, bad], &[1.0]).map(drop),
            Tabulated::piecewise_linear(&[0.0, 1.0], &[bad, 1.0]).map(drop),
            Rejection::new(|x| x, 0.0, 1.0, bad).map(drop),
        ];
        assert!(
            outcomes.iter().all(|outcome| matches!(outcome, Err(Error::Argument(_)))),
            "{outcomes:?}"
        );
    }
    let causes = [
        (Discrete::new(&[]).map(drop), "empty"),
        (Discrete::new(&[0.0; 3]).map(drop), "every weight is zero"),
        (Tabulated::histogram(&[0.0, 1.0, 0.5], &[1.0; 2]).map(drop), "after point 1"),
        (Tabulated::piecewise_linear(&[0.0], &[1.0]).map(drop), "two points"),
        (Integers::new(1, 0).map(drop), "empty"),
        (Uniform::new(1.0, 1f64.next_up()).map(drop), "a number in it"),
        (Normal::new(f64::NAN, 1.0).map(drop), "mean"),
        (Normal::new(0.0, 1e308).map(drop), "overflow"),
        (Exponential::new(1e-308).map(drop), "overflow"),
        (Exponential::new(0.0).map(drop), "positive"),
    ];
    for (outcome, cause) in causes {
        assert!(outcome.unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn a_refusal_names_the_parameter() {
    for row in table::rows() {
        let defaults: Vec<_> = row.parameters.iter().map(|&(_, default)| default).collect();
        row.check(&defaults).unwrap();
        for (place, &(name, default)) in row.parameters.iter().enumerate() {
            let mut values = defaults.clone();
            values[place] = match default {
                table::Value::Real(_) => table::Value::Real(f64::NAN),
                table::Value::Whole(_) => table::Value::Whole(if name == "low" { 99 } else { -1 }),
            };
            let message = row.check(&values).unwrap_err().to_string();
            let mut words = message.split(|c: char| !c.is_alphanumeric());
            assert!(words.any(|word| word == name), "{}, {name}: {message}", row.name);
        }
    }
}

#[test]
fn a_failed_rejection_changes_nothing() {
    type Density = fn(f64) -> f64;
    let cases: [(Density, &str); 3] = [
        (|x| 1.0001 * x, "exceeds its bound"),
        (|_| 0.0, "nothing was accepted"),
        (|x| (x - 0.001).sqrt(), "NaN"),
    ];
    for (density, cause) in cases {
        let (mut stream, mut out) = (open("mt19937", 1, SimdLevel::best()), vec![7.0; 100_000]);
        stream.next_f64();
        let before = stream.pack().unwrap();
        let error = Rejection::new(density, 0.0, 1.0, 1.0)
            .unwrap()
            .fill(&mut stream, &mut out)
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert!(stream.pack().unwrap() == before && out.iter().all(|&x| x == 7.0));
    }
}
