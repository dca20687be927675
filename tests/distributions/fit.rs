//! Each distribution fits its distribution function, and a slightly wrong one does not.

use std::f64::consts::PI;

use sprng::Stream;
use sprng::distributions::*;
use statrs::function::erf::erf;
use statrs::function::gamma::{gamma_lr, gamma_ur};

use crate::chi_squared::{COUNT, check, fit, p_value, phi};
use crate::{Sampler, counts, reals, sampler};

#[test]
fn uniform() {
    check(reals(Ok(Uniform::OPEN)), reals(Uniform::new(0.0, 0.998)), |x| x);
    let [right, wrong] = [1.0, 0.996].map(|share| reals(Uniform::new(-1e308, 1e308 * share)));
    check(right, wrong, |x| 0.5 + x / 1e308 / 2.0);
}

#[test]
fn exponential() {
    for rate in [1.0, 1e-300, 1e300] {
        check(reals(Exponential::new(rate)), reals(Exponential::new(1.03 * rate)), |x| {
            -(-rate * x).exp_m1()
        });
    }
}

#[test]
fn normal() {
    use NormalMethod::*;
    for (method, (mean, sd)) in [Fast, Inversion, BoxMuller, Polar]
        .into_iter()
        .flat_map(|method| [(method, (3.0, 2.0)), (method, (0.0, 1e-300))])
    {
        let [right, wrong] =
            [sd, 1.02 * sd].map(|sd| reals(Normal::new(mean, sd).map(|normal| normal.by(method))));
        check(right, wrong, |x| phi((x - mean) / sd));
    }
}

/// A ziggurat's wedges and tail hold few samples, so these tests take 10^8. `beyond` is the chance of
/// a greater size.
fn check_in_bulk(sample: Sampler, tail: f64, beyond: impl Fn(f64) -> f64) {
    let mut stream = Stream::open("lcg64", 2026, 0, 1).unwrap();
    let (mut far, mut fine) = (Vec::new(), [0; 401]);
    for _ in 0..100 {
        for size in sample(&mut stream, 1_000_000).unwrap().into_iter().map(f64::abs) {
            far.extend((size > tail).then_some(size));
            fine[(400.0 * size / tail).min(400.0) as usize] += 1;
        }
    }
    let past = |bin: u32| if bin <= 400 { beyond(f64::from(bin) * tail / 400.0) } else { 0.0 };
    assert!(
        p_value(&fine, &(0..=400).map(|bin| past(bin) - past(bin + 1)).collect::<Vec<_>>()) > 1e-4
    );
    let cdf = |size: f64| 1.0 - beyond(size) / beyond(tail);
    assert!(fit(&far, &cdf) > 1e-4);
    let stretched: Vec<_> = far.iter().map(|size| size + 0.15 * (size - tail)).collect();
    assert!(fit(&stretched, &cdf) < 1e-6);
}

#[test]
fn the_ziggurats_in_bulk_and_far_out() {
    check_in_bulk(reals(Normal::new(0.0, 1.0)), 3.9, |size| 2.0 * phi(-size));
    check_in_bulk(reals(Exponential::new(1.0)), 9.0, |size| (-size).exp());
}

#[test]
fn gamma() {
    for (shape, scale) in [(0.2, 1.0), (1.0, 1e-300), (2.5, 3.0), (300.0, 1e290)] {
        let wrong = shape + 0.025 * f64::sqrt(shape);
        check(reals(Gamma::new(shape, scale)), reals(Gamma::new(wrong, scale)), |x| {
            gamma_lr(shape, x / scale)
        });
    }
    // At these two extremes the limiting forms are exact for the test's purposes.
    let huge = 1e18;
    check(reals(Gamma::new(huge, 1.0)), reals(Gamma::new(huge + 3e7, 1.0)), |x| {
        phi((x - huge) / 1e9)
    });
    let logarithms = |shape| sampler(Gamma::new(shape, 1.0).unwrap(), |x| [x.max(1e-300).ln()]);
    let cdf = |log: f64| {
        if log < -30.0 {
            (0.001 * log).exp() / 0.999_423_772_484_595_5
        } else {
            gamma_lr(0.001, log.exp())
        }
    };
    check(logarithms(0.001), logarithms(0.00104), cdf);
}

#[test]
fn poisson() {
    for mean in [0.01, 1.0, 9.99, 10.0, 17.5, 1000.0, 1e15] {
        let cdf = |k: f64| {
            if mean > 1e9 {
                phi((k.floor() + 0.5 - mean) / f64::sqrt(mean))
            } else {
                gamma_ur(k.floor() + 1.0, mean)
            }
        };
        check(counts(Poisson::new(mean)), counts(Poisson::new(mean - 0.025 * mean.sqrt())), cdf);
    }
}

#[test]
fn integers() {
    check(counts(Integers::new(-3, 996)), counts(Integers::new(-3, 995)), |k| {
        (k.floor() + 4.0) / 1000.0
    });
    let [all, nearly] =
        [i64::MAX, i64::MAX - (1 << 55)].map(|high| counts(Integers::new(i64::MIN, high)));
    check(all, nearly, |k| 0.5 + k / 2f64.powi(64));
    // Scaling 32 bits to this range, with no rejection, would make one residue twice as likely.
    for high in [(3 << 30) - 1, (3 << 61) - 1] {
        let scaled =
            sampler(Integers::new(0, u32::MAX.into()).unwrap(), |k| [(k * 3 / 4 % 3) as f64]);
        check(sampler(Integers::new(0, high).unwrap(), |k| [(k % 3) as f64]), scaled, |k| {
            (k.floor() + 1.0) / 3.0
        });
    }
}

#[test]
fn shuffles() {
    let ranks = |shuffle: fn(&mut Stream, &mut [usize])| -> Sampler {
        Box::new(move |stream, count| {
            let rank = |_| {
                let mut items = [0, 1, 2, 3];
                shuffle(stream, &mut items);
                (0..4).fold(0, |rank, i| {
                    rank * (4 - i) + items[i..].iter().filter(|&&item| item < items[i]).count()
                }) as f64
            };
            Ok((0..count).map(rank).collect())
        })
    };
    let swap_with_any = |stream: &mut Stream, items: &mut [usize]| {
        (0..4).for_each(|i| items.swap(i, (4.0 * stream.next_f64()) as usize))
    };
    check(ranks(shuffle), ranks(swap_with_any), |rank| (rank.floor() + 1.0) / 24.0);
}

#[test]
fn discrete() {
    let weights = [0.0, 5.0, 0.01, 0.0, 2.0, 2.99, 0.0];
    for scale in [1.0, 3e307, 1e-310] {
        let mut wrong = weights.map(|weight| weight * scale);
        let right = counts(Discrete::new(&wrong));
        wrong[4] *= 1.04;
        check(right, counts(Discrete::new(&wrong)), |k| {
            weights[..=k as usize].iter().sum::<f64>() / 10.0
        });
    }
    let mut stream = Stream::open("lcg64", 1, 0, 1).unwrap();
    assert!(
        counts(Discrete::new(&weights))(&mut stream, COUNT)
            .unwrap()
            .iter()
            .all(|&k| weights[k as usize] > 0.0)
    );
}

#[test]
fn tabulated() {
    let points = [-1.0, 0.0, 2.0, 2.5];
    let [right, wrong] =
        [2.0, 2.07].map(|last| reals(Tabulated::histogram(&points, &[3.0, 0.0, last])));
    check(right, wrong, |x| (3.0 * (x + 1.0).min(1.0) + 2.0 * (x - 2.0).max(0.0)) / 4.0);
    let [right, wrong] = [0.0, 0.04]
        .map(|first| reals(Tabulated::piecewise_linear(&points, &[first, 2.0, 1.0, 1.0])));
    let cdf = |x: f64| {
        ((x + 1.0).min(1.0).powi(2) + 2.0 * x.clamp(0.0, 2.0) - x.clamp(0.0, 2.0).powi(2) / 4.0
            + (x - 2.0).max(0.0))
            / 4.5
    };
    check(right, wrong, cdf);
}

#[test]
fn the_callers_own_function() {
    let cube = |x: f64| x.powi(3);
    check(
        reals(Ok(InverseTransform(f64::cbrt))),
        reals(Ok(InverseTransform(|u: f64| u.powf(0.343)))),
        cube,
    );
    let [right, wrong] =
        [2.0, 2.08].map(|power| Rejection::new(move |x: f64| 3.0 * x.powf(power), 0.0, 1.0, 3.0));
    let rate = right
        .clone()
        .unwrap()
        .fill_with_rate(&mut Stream::open("lcg64", 1, 0, 1).unwrap(), &mut vec![0.0; COUNT]);
    assert!((rate.unwrap() - 1.0 / 3.0).abs() < 0.002);
    check(reals(right), reals(wrong), cube);
}

#[test]
fn isotropic() {
    // A direction's component along any axis is uniform on (−1, 1).
    type Along = fn([f64; 3]) -> [f64; 1];
    let axes: [Along; 4] =
        [|v| [v[0]], |v| [v[1]], |v| [v[2]], |[x, y, z]| [(2.0 * x - 2.0 * y + z) / 3.0]];
    for along in axes {
        let squashed = sampler(Isotropic, |[x, y, z]| [x / (x * x + y * y + 1.15 * z * z).sqrt()]);
        check(sampler(Isotropic, along), squashed, |cosine| (cosine + 1.0) / 2.0);
    }
    let lengths = sampler(Isotropic, |v| [v.iter().map(|x| x * x).sum()])(
        &mut Stream::open("lcg64", 1, 0, 1).unwrap(),
        COUNT,
    );
    assert!(lengths.unwrap().iter().all(|length| (length - 1.0).abs() < 1e-15));
}

#[test]
fn fission_spectra() {
    check(reals(Maxwell::new(1.3)), reals(Maxwell::new(1.33)), |energy| {
        gamma_lr(1.5, energy / 1.3)
    });
    for (a, b) in [(0.988, 2.249), (1e6, 1e-9), (0.5, 200.0)] {
        let cdf = |energy: f64| {
            let (speed, drift) = ((energy / a).sqrt(), f64::sqrt(a * b / 4.0));
            let bells = (-(speed - drift).powi(2)).exp() - (-(speed + drift).powi(2)).exp();
            (erf(speed - drift) + erf(speed + drift)) / 2.0 - bells / (2.0 * drift * PI.sqrt())
        };
        check(reals(Watt::new(a, b)), reals(Watt::new(1.025 * a, b)), cdf);
    }
}

#[test]
fn lognormal() {
    for (mu, sigma) in [(0.3, 1.2), (-5.0, 0.001)] {
        let [right, wrong] = [sigma, 1.02 * sigma].map(|sigma| reals(Lognormal::new(mu, sigma)));
        check(right, wrong, |x| phi((x.ln() - mu) / sigma));
    }
}

#[test]
fn cauchy() {
    let [right, wrong] = [2.5, 2.6].map(|scale| reals(Cauchy::new(91.0, scale)));
    check(right, wrong, |x| 0.5 + ((x - 91.0) / 2.5).atan() / PI);
}

#[test]
fn weibull() {
    for shape in [0.3, 1.0, 40.0] {
        let [right, wrong] = [shape, 1.02 * shape].map(|shape| reals(Weibull::new(shape, 3.0)));
        check(right, wrong, |x| -(-(x / 3.0).powf(shape)).exp_m1());
    }
}

#[test]
fn cosine_law() {
    let flatter = || sampler(CosineLaw, |[.., z]| [z.powf(1.03)]);
    check(sampler(CosineLaw, |[.., z]| [z]), flatter(), |z| z * z);
    // Seen from above, the directions are uniform on a disc.
    let narrower = sampler(CosineLaw, |[x, ..]| [0.99 * x]);
    check(sampler(CosineLaw, |[x, y, _]| [0.6 * x - 0.8 * y]), narrower, |x| {
        0.5 + (x * (1.0 - x * x).sqrt() + x.asin()) / PI
    });
}
