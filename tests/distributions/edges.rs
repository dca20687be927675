//! The distributions that are hard at the edges of their parameters fit there too.

use sprng::distributions::*;
use sprng::{Error, Stream};
use statrs::function::beta::beta_reg;
use statrs::function::gamma::{gamma_lr, gamma_ur};

use crate::chi_squared::{COUNT, check, p_value, phi};
use crate::{Sampler, counts, reals, sampler};

fn open(name: &str) -> Stream {
    Stream::open(name, 2026, 0, 1).unwrap()
}

#[test]
fn beta() {
    for (a, b) in [(2.0, 5.0), (0.5, 0.5), (1.0, 1.0), (0.2, 30.0), (300.0, 0.9)] {
        let wrong = a + 0.04 * f64::sqrt(a * (1.0 + a / b));
        check(reals(Beta::new(a, b)), reals(Beta::new(wrong, b)), |x| beta_reg(a, b, x));
    }
    // With b huge, b·x is a gamma number.
    for a in [0.5, 3.0] {
        let [right, wrong] = [a, 1.03 * a].map(|a| reals(Beta::new(a, 1e9)));
        check(right, wrong, |x| gamma_lr(a, 1e9 * x));
    }
    let [right, wrong] = [3.0, 3.05].map(|b| sampler(Beta::new(1e9, b).unwrap(), |x| [1.0 - x]));
    check(right, wrong, |x| gamma_lr(3.0, 1e9 * x));
}

/// Nearly every sample rounds to 0 or 1, and the few between are uniform in their logarithm.
#[test]
fn beta_with_tiny_shapes() {
    let (a, b) = (1e-5, 2e-5);
    let edges = [1e-300, 1e-200, 1e-100, 1e-30, 1e-5, 1.0 - 1e-5, 1.0 - 1e-14];
    let cdf = |x: f64| {
        if x < 0.5 { b / (a + b) * x.powf(a) } else { 1.0 - a / (a + b) * (1.0 - x).powf(b) }
    };
    let sums: Vec<_> = [0.0].into_iter().chain(edges.map(cdf)).chain([1.0]).collect();
    let chances: Vec<_> = sums.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let p = |scale: f64, name| {
        let mut observed = [0; 8];
        for x in reals(Beta::new(scale * a, scale * b))(&mut open(name), 5 * COUNT).unwrap() {
            assert!((0.0..=1.0).contains(&x));
            observed[edges.partition_point(|&edge| edge < x)] += 1;
        }
        p_value(&observed, &chances)
    };
    assert!(p(1.0, "lcg64") > 1e-4 && p(1.0, "ranlux") > 1e-4 && p(1.1, "lcg64") < 1e-6);
}

#[test]
fn binomial() {
    let check_against = |trials: i64, p: f64, cdf: &dyn Fn(f64) -> f64| {
        let shift = 0.025 * (p * (1.0 - p) / trials as f64).sqrt();
        let wrong = if p > 0.5 { p - shift } else { p + shift };
        check(counts(Binomial::new(trials, p)), counts(Binomial::new(trials, wrong)), cdf);
    };
    // The method changes at a mean of 10, and the outcome that is counted at p = ½.
    let cases = [(1, 0.3), (19, 0.5), (20, 0.5), (21, 0.5001), (1000, 0.00999), (1000, 0.01)];
    for (trials, p) in cases.into_iter().chain([(1000, 0.99), (1000, 0.991), (5000, 0.3)]) {
        let n = trials as f64;
        let cdf =
            |k: f64| if k >= n { 1.0 } else { beta_reg(n - k.floor(), k.floor() + 1.0, 1.0 - p) };
        check_against(trials, p, &cdf);
    }
    // With so many trials, the limiting forms are exact for the test's purposes.
    let (most, n) = (1 << 53, 2f64.powi(53));
    for p in [0.5, 0.9, 1e-6] {
        check_against(most, p, &|k| phi((k.floor() + 0.5 - n * p) / (n * p * (1.0 - p)).sqrt()));
    }
    for mean in [0.05, 9.0, 10.0, 300.0] {
        check_against(most, mean / n, &|k| gamma_ur(k.floor() + 1.0, mean));
    }
    for mean in [3.0, 40.0] {
        let failures = |mean: f64| {
            sampler(Binomial::new(most, 1.0 - mean / n).unwrap(), |k| [((1 << 53) - k) as f64])
        };
        check(failures(mean), failures(mean + 1.0), |k| gamma_ur(k.floor() + 1.0, mean));
    }
    let [odd, even] = [|k| [(k % 4) as f64], |k| [(k / 2 * 2 % 4) as f64]]
        .map(|residue: fn(i64) -> [f64; 1]| sampler(Binomial::new(most, 0.5).unwrap(), residue));
    check(odd, even, |residue| (residue.floor() + 1.0) / 4.0);
    for (trials, p, always) in [(0, 0.5, 0), (most, 0.0, 0), (most, 1.0, most), (7, 1.0, 7)] {
        let samples = counts(Binomial::new(trials, p))(&mut open("lcg64"), 100).unwrap();
        assert_eq!(samples, [always as f64; 100]);
    }
}

#[test]
fn geometric() {
    for p in [0.9f64, 0.25, 1e-4, 2e-8, 1e-8, 1e-16] {
        let [right, wrong] = [p, 0.975 * p].map(|p| counts(Geometric::new(p)));
        check(right, wrong, |k| -(k.floor() * (-p).ln_1p()).exp_m1());
    }
    assert_eq!(counts(Geometric::new(1.0))(&mut open("lcg64"), 100).unwrap(), [1.0; 100]);
}

#[test]
fn a_geometric_sample_that_does_not_fit_is_an_error() {
    let singly = |p: f64, number: fn(i64) -> f64| -> Sampler {
        let geometric = Geometric::new(p).unwrap();
        let one = move |stream: &mut Stream| {
            let before = stream.position();
            let sample = geometric.sample(stream).unwrap_or_else(|error| {
                assert!(matches!(error, Error::Argument(_)) && stream.position() == before);
                stream.skip(4).map(|()| i64::MAX).unwrap()
            });
            assert!(sample > 0);
            number(sample)
        };
        Box::new(move |stream, count| Ok((0..count / 4).map(|_| one(stream)).collect()))
    };
    let [right, wrong] = [1e-18, 1.05e-18].map(|p| singly(p, |k| k as f64));
    check(right, wrong, |k| if k < i64::MAX as f64 { -(-1e-18 * k).exp_m1() } else { 1.0 });
    // A sample that had passed through a double would be a multiple of 8.
    let rounded = singly(1e-18, |k| (k as f64 as i64 % 8) as f64);
    check(singly(1e-18, |k| (k % 8) as f64), rounded, |residue| (residue.floor() + 1.0) / 8.0);

    let (mut stream, mut out) = (open("lcg64"), vec![7; COUNT]);
    let error = Geometric::new(1e-18).unwrap().fill(&mut stream, &mut out).unwrap_err();
    assert!(error.to_string().contains("does not fit") && stream.position() == 0);
    assert!(out.iter().all(|&k| k == 7));
}

#[test]
fn truncated_normal() {
    const FAR: f64 = f64::INFINITY;
    let bounds = [(-FAR, FAR), (-1.0, 2.0), (-1.2, 1.2), (0.0, FAR), (1.0, 2.5), (30.0, FAR)];
    for (low, high) in bounds.into_iter().chain([(30.0, 30.1), (-0.01, 2.4)]) {
        let cdf = |z: f64| (phi(-low) - phi(-z)) / (phi(-low) - phi(-high));
        let [right, wrong] =
            [2.0, 2.15].map(|sd| TruncatedNormal::new(5.0, sd, 5.0 + 2.0 * low, 5.0 + 2.0 * high));
        check(reals(right), reals(wrong), |x| cdf((x - 5.0) / 2.0));
        let [right, wrong] = [1.0, 1.08]
            .map(|sd| sampler(TruncatedNormal::new(0.0, sd, -high, -low).unwrap(), |z| [-z]));
        check(right, wrong, cdf);
    }
    // So narrow an interval is flat, and each double in it stands for those that round to it.
    for low in [1.0f64, 0.0, -0.5e-12, 30.0] {
        let (width, half_step) = ((low + 1e-12) - low, (low.next_up() - low) / 2.0);
        let [right, wrong] = [1.0, 0.99]
            .map(|share| reals(TruncatedNormal::new(0.0, 1.0, low, low + share * width)));
        check(right, wrong, |x| ((x - low + half_step) / width).min(1.0));
    }
}

#[test]
fn power_law() {
    let cases = [(-2.7, 1.0, f64::INFINITY), (-2.0, 1.0, 10.0), (0.0, 2.0, 3.0), (1.5, 0.0, 4.0)];
    for (exponent, low, high) in
        cases.into_iter().chain([(-0.9, 0.0, 1.0), (-1.001, 1e-300, 1e300)])
    {
        let integral = |x: f64| x.powf(exponent + 1.0);
        let wrong = exponent + (exponent + 1.0) * if low == 2.0 { 0.3 } else { 0.07 };
        let [right, wrong] = [exponent, wrong].map(|power| reals(PowerLaw::new(power, low, high)));
        check(right, wrong, |x| (integral(x) - integral(low)) / (integral(high) - integral(low)));
    }
    for exponent in [-1.0, -1.0 - 1e-12, -1.0 + 1e-12, (-1f64).next_up()] {
        let [right, wrong] = [exponent, -1.01].map(|power| reals(PowerLaw::new(power, 1.0, 1e4)));
        check(right, wrong, |x| x.log10() / 4.0);
    }
}

#[test]
fn henyey_greenstein() {
    for g in [0.0, 1e-17, -1e-9] {
        check(reals(HenyeyGreenstein::new(g)), reals(HenyeyGreenstein::new(0.01)), |x| {
            (x + 1.0) / 2.0
        });
    }
    for g in [0.5, 0.9, 1.0 - 1e-5] {
        let distance = |cosine: f64| ((1.0 - g) * (1.0 - g) + 2.0 * g * (1.0 - cosine)).sqrt();
        let cdf = |x| (1.0 - g * g) / (2.0 * g) * (1.0 / distance(x) - 1.0 / (1.0 + g));
        let wrong = || reals(HenyeyGreenstein::new(1.0 - 1.03 * (1.0 - g)));
        check(reals(HenyeyGreenstein::new(g)), wrong(), cdf);
        check(sampler(HenyeyGreenstein::new(-g).unwrap(), |x| [-x]), wrong(), cdf);
    }
    for end in [1.0, -1.0] {
        let cosines =
            reals(HenyeyGreenstein::new(end * 1f64.next_down()))(&mut open("lcg64"), COUNT);
        assert!(
            cosines.unwrap().iter().all(|cosine| (1.0 - 1e-15..=1.0).contains(&(cosine * end)))
        );
    }
}
