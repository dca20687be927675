//! The samplers of a transport step: their fit, their reach, and what they refuse.

use std::f64::consts::TAU;

use sprng::distributions::*;
use sprng::{Particle, Result, Stream};

use crate::chi_squared::{check, phi};
use crate::{Sampler, counts, floats, reals, sampler};

/// Its first word is this one.
fn giving(word: u64) -> Particle {
    Particle { state: [0, 1, 1, word.rotate_right(23)] }
}

fn at_both_ends<D: Distribution>(distribution: Result<D>) -> [D::Sample; 2] {
    let distribution = distribution.unwrap();
    [0, u64::MAX].map(|word| distribution.sample_particle(&mut giving(word)).unwrap())
}

fn dot(a: [f64; 3], b: [f64; 3]) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[test]
fn exponentials_by_inversion_fit_and_reach_far() {
    let cdf = |x: f64| -(-3.0 * x).exp_m1();
    check(reals(ExponentialInversion::new(3.0)), reals(ExponentialInversion::new(3.09)), cdf);
    check(floats(ExponentialF32::new(3.0)), floats(ExponentialF32::new(3.09)), cdf);
    let [least, most] = at_both_ends(ExponentialInversion::new(1.0));
    assert!(least == 2f64.powi(-53) && (most - 53.0 * 2f64.ln()).abs() < 1e-14);
    let [least, most] = at_both_ends(ExponentialF32::new(1.0));
    assert!(least == 2f32.powi(-32) && (22.0..22.2).contains(&most));
}

#[test]
fn normal_floats_fit_and_reach_far() {
    check(floats(NormalF32::new(3.0, 2.0)), floats(NormalF32::new(3.0, 2.04)), |x| {
        phi((x - 3.0) / 2.0)
    });
    let [least, most] = at_both_ends(NormalF32::new(0.0, 1.0));
    assert!(least == -most && (6.33..6.34).contains(&most));
}

#[test]
fn henyey_greenstein_floats_fit() {
    for g in [-0.7, 0.01, 0.9] {
        let [right, wrong] = [g, g - 0.012].map(|g| floats(HenyeyGreensteinF32::new(g as f32)));
        check(right, wrong, |x| {
            (1.0 - g * g) / (2.0 * g) * (1.0 / (1.0 + g * g - 2.0 * g * x).sqrt() - 1.0 / (1.0 + g))
        });
        assert!(at_both_ends(HenyeyGreensteinF32::new(g as f32)).iter().all(|x| x.abs() <= 1.0));
    }
}

fn mapped(sampler: Sampler, measure: impl Fn([f64; 3]) -> f64 + 'static) -> Sampler {
    Box::new(move |stream, count| {
        Ok(sampler(stream, count)?.as_chunks().0.iter().map(|&v| measure(v)).collect())
    })
}

#[test]
fn isotropic_floats_fit() {
    let directions = || sampler(IsotropicF32, |v| v.map(f64::from));
    for axis in [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.48, -0.6, 0.64]] {
        let [right, wrong] =
            [1.0, 0.996].map(|share| mapped(directions(), move |v| share * dot(v, axis)));
        check(right, wrong, |cosine| (cosine + 1.0) / 2.0);
    }
    let squares =
        mapped(directions(), |v| dot(v, v))(&mut Stream::open("lcg64", 1, 0, 1).unwrap(), 100_000);
    assert!(squares.unwrap().iter().all(|square| (square - 1.0).abs() < 1e-6));
}

/// Directions at the poles, near them and between, each with two axes across it.
fn frames() -> impl Iterator<Item = [[f64; 3]; 3]> {
    let angles = [0.0, 1e-300, 1e-8, 1.0, TAU / 4.0].into_iter().map(f64::sin_cos);
    angles
        .flat_map(|(s, c)| [(s, c), (s, -c)])
        .map(|(s, c)| [[0.6 * s, -0.8 * s, c], [0.6 * c, -0.8 * c, -s], [0.8, 0.6, 0.0]])
}

/// In doubles and in floats, each with the error that it may have.
fn turns(direction: [f64; 3], mu: f64) -> [(Sampler, f64); 2] {
    let narrow = ScatterF32::new(direction.map(|x| x as f32), mu as f32).unwrap();
    [
        (sampler(Scatter::new(direction, mu).unwrap(), |v| v), 2e-15),
        (sampler(narrow, |v| v.map(f64::from)), 1e-6),
    ]
}

#[test]
fn a_turn_has_a_uniform_azimuth() {
    for [direction, first, second] in frames().step_by(3) {
        let azimuth = move |v, stretch: f64| (stretch * dot(v, second)).atan2(dot(v, first));
        for ((right, _), (wrong, _)) in turns(direction, 0.3).into_iter().zip(turns(direction, 0.3))
        {
            let [right, wrong] = [(right, 1.0), (wrong, 1.05)]
                .map(|(turns, stretch)| mapped(turns, move |v| azimuth(v, stretch)));
            check(right, wrong, |angle| angle / TAU + 0.5);
        }
    }
}

#[test]
fn a_turn_has_its_cosine_and_unit_length_at_the_poles_as_elsewhere() {
    let stream = &mut Stream::open("particle", 1, 0, 1).unwrap();
    for ([direction, ..], mu) in
        frames().flat_map(|frame| [-1.0, -0.5, 0.0, 0.999_999, 1.0].map(|mu| (frame, mu)))
    {
        for (turns, tolerance) in turns(direction, mu) {
            for &turned in turns(stream, 2000).unwrap().as_chunks().0 {
                let errors = [dot(turned, direction) - mu, dot(turned, turned) - 1.0];
                assert!(
                    errors.iter().all(|error| error.abs() < tolerance),
                    "{direction:?} {mu}: {errors:?}"
                );
            }
        }
    }
}

/// Slight turns are the worst case, since they hardly shrink an error.
#[test]
fn two_million_turns_keep_the_length() {
    for (mu, tolerance, float_tolerance) in
        [(0.3, 2e-15, 1e-6), (0.999, 2e-14, 1e-5), (0.999_999_9, 2e-12, 5e-4)]
    {
        let (mut particle, mut wide, mut narrow) =
            (Particle::start(1, 0), [0.0, 0.0, 1.0], [0.0, 0.0, 1.0]);
        for _ in 0..2_000_000 {
            wide = Scatter::new(wide, mu).unwrap().sample_particle(&mut particle).unwrap();
            narrow =
                ScatterF32::new(narrow, mu as f32).unwrap().sample_particle(&mut particle).unwrap();
        }
        let errors = [wide, narrow.map(f64::from)].map(|v| (dot(v, v) - 1.0).abs());
        assert!(errors[0] < tolerance && errors[1] < float_tolerance, "{mu}: {errors:?}");
    }
}

#[test]
fn turning_each_is_turning_one_at_a_time_or_nothing() {
    let [mut together, mut singly] = [(); 2].map(|()| Stream::open("philox4x32", 1, 0, 1).unwrap());
    let before: Vec<_> = frames().map(|[direction, ..]| direction).collect::<Vec<_>>().repeat(150);
    let mut directions = before.clone();
    directions[1400][0] = 2.0;
    let refusal = Scatter::turn_each(&mut together, &mut directions, 0.3).unwrap_err();
    assert!(refusal.to_string().contains("direction 1400 must have unit length"));
    directions[1400] = before[1400];
    Scatter::turn_each(&mut together, &mut directions, 0.3).unwrap();
    let one = |&direction| Scatter::new(direction, 0.3).unwrap().sample(&mut singly).unwrap();
    assert_eq!(directions, before.iter().map(one).collect::<Vec<_>>());
}

fn running_sums(weights: &[f64]) -> &'static [f64] {
    (1..=weights.len()).map(|count| weights[..count].iter().sum()).collect::<Vec<_>>().leak()
}

#[test]
fn picks_fit_and_never_have_weight_0() {
    let weights = [0.0, 5.0, 0.01, 0.0, 2.0, 2.99, 0.0];
    for scale in [1.0, 1e307, 1e-312] {
        let [right, wrong] = [1.0, 1.04].map(|share| {
            let scaled =
                weights.map(|weight| weight * scale * if weight == 2.0 { share } else { 1.0 });
            &*scaled.to_vec().leak()
        });
        let cdf = |k: f64| weights[..=k as usize].iter().sum::<f64>() / 10.0;
        check(counts(Pick::new(right)), counts(Pick::new(wrong)), cdf);
        let [from_right, from_wrong] =
            [right, wrong].map(|weights| counts(PickCumulative::new(running_sums(weights))));
        check(from_right, from_wrong, cdf);
        assert_eq!(at_both_ends(Pick::new(right)), [1, 5]);
        assert_eq!(at_both_ends(PickCumulative::new(running_sums(right))), [1, 5]);
    }
}

#[test]
fn a_histogram_fits_and_stays_in_its_bins() {
    const EDGES: &[f64] = &[-2.0, -1.0, 0.0, 2.0, 2.0, 2.5, 3.0];
    let [right, wrong] = [1.0, 1.04]
        .map(|last| Histogram::new(EDGES, running_sums(&[0.0, 3.0, 0.0, 1.0, last, 0.0])));
    let [least, most] = at_both_ends(right.clone());
    assert!((-1.0..-0.999).contains(&least) && (2.499..2.5).contains(&most));
    check(reals(right), reals(wrong), |x| {
        (3.0 * (x + 1.0).min(1.0) + if x >= 2.0 { 1.0 + 2.0 * (x - 2.0) } else { 0.0 }) / 5.0
    });
}

#[test]
fn a_refusal_names_the_cause() {
    let (up, nan) = ([0.0, 0.0, 1.0], f64::NAN);
    let causes = [
        (Pick::new(&[1.0, -0.5]).map(drop), "weight 1 must be finite and not negative, not -5e-1"),
        (Pick::new(&[nan, 1.0]).map(drop), "weight 0 must be finite and not negative, not NaN"),
        (Pick::new(&[0.0; 3]).map(drop), "every weight is zero"),
        (Pick::new(&[]).map(drop), "there is no weight"),
        (Pick::new(&[1e308; 2]).map(drop), "overflows"),
        (Pick::new(&[5e-324; 2]).map(drop), "1e-313 or more"),
        (PickCumulative::new(&[1.0, 3.0, 2.0]).map(drop), "the sums fall after sum 1"),
        (PickCumulative::new(&[-1.0, 3.0]).map(drop), "sum 0 must be finite and not negative"),
        (PickCumulative::new(&[1.0, nan, 3.0]).map(drop), "sum 1 must be finite"),
        (PickCumulative::new(&[0.0; 2]).map(drop), "every weight is zero"),
        (Histogram::new(&[0.0, 1.0, 2.0], &[2.0, 1.0]).map(drop), "the sums fall"),
        (Histogram::new(&[0.0, 2.0, 1.0], &[1.0, 2.0]).map(drop), "bin 1 is from 2e0 to 1e0"),
        (Histogram::new(&[nan, 1.0], &[1.0]).map(drop), "bin 0 is from NaN"),
        (Histogram::new(&[-1e308, 1e308], &[1.0]).map(drop), "a width must be finite"),
        (Histogram::new(&[0.0], &[1.0]).map(drop), "one edge more"),
        (Scatter::new(up, 1f64.next_up()).map(drop), "the cosine mu"),
        (Scatter::new(up, nan).map(drop), "the cosine mu"),
        (Scatter::new([0.0; 3], 0.5).map(drop), "unit length, not 0"),
        (Scatter::new([0.0, 1.000_001, 0.0], 0.5).map(drop), "unit length"),
        (Scatter::new([nan, 0.0, 1.0], 0.5).map(drop), "unit length, not NaN"),
        (ScatterF32::new([0.0, 1.001, 0.0], 0.5).map(drop), "unit length"),
        (ScatterF32::new([0.0, 1.0, 0.0], -1.1).map(drop), "the cosine mu"),
        (ExponentialF32::new(1e-38).map(drop), "overflow"),
        (NormalF32::new(0.0, 1e38).map(drop), "overflow"),
    ];
    for (outcome, cause) in causes {
        let message = outcome.expect_err(cause).to_string();
        assert!(message.contains(cause), "{message}");
    }
}
