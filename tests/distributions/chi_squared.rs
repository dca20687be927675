//! Chi-squared tests against exact distribution functions. Each is also given a slightly wrong
//! sampler, which it must reject.

use std::f64::consts::SQRT_2;

use sprng::Stream;
use statrs::function::erf::erfc;
use statrs::function::gamma::gamma_ur;

use crate::Sampler;

pub const COUNT: usize = 400_000;

/// The p-value of counts in bins whose chances are known.
pub fn p_value(observed: &[usize], chances: &[f64]) -> f64 {
    let (total, mut statistic, mut bins) = (observed.iter().sum::<usize>() as f64, 0.0, 0.0);
    for (&count, chance) in
        observed.iter().zip(chances).filter(|&(&count, &chance)| count > 0 || chance > 0.0)
    {
        statistic += (count as f64 - total * chance).powi(2) / (total * chance);
        bins += 1.0;
    }
    if statistic.is_finite() { gamma_ur((bins - 1.0) / 2.0, statistic / 2.0) } else { 0.0 }
}

/// The bins are 40 of equal chance, with the outer two halved again and again, down to about 20
/// samples each. Their edges are found by bisection, so an edge may be an atom.
pub fn fit(samples: &[f64], cdf: &dyn Fn(f64) -> f64) -> f64 {
    let tails = (1..)
        .map(|halvings| 0.025 / 2f64.powi(halvings))
        .take_while(|tail| tail * samples.len() as f64 > 20.0);
    let mut levels: Vec<_> = tails
        .flat_map(|tail| [tail, 1.0 - tail])
        .chain((1..40).map(|k| f64::from(k) / 40.0))
        .collect();
    levels.sort_by(f64::total_cmp);
    let [least, most] =
        [f64::min, f64::max].map(|pick| samples.iter().copied().reduce(pick).unwrap());
    let quantile = |level: f64| {
        let halve = |(low, high): (f64, f64), _| {
            let middle = low / 2.0 + high / 2.0;
            if cdf(middle) < level { (middle, high) } else { (low, middle) }
        };
        (0..200).fold((least, most), halve).1
    };
    let edges: Vec<_> = levels.into_iter().map(quantile).collect();
    let mut observed = vec![0; edges.len() + 1];
    samples.iter().for_each(|x| observed[edges.partition_point(|edge| edge < x)] += 1);
    let sums: Vec<_> = [0.0].into_iter().chain(edges.into_iter().map(cdf)).chain([1.0]).collect();
    p_value(&observed, &sums.windows(2).map(|pair| pair[1] - pair[0]).collect::<Vec<_>>())
}

#[track_caller]
pub fn check(right: Sampler, wrong: Sampler, cdf: impl Fn(f64) -> f64) {
    let p = |sampler: &Sampler, name| {
        fit(&sampler(&mut Stream::open(name, 2026, 0, 1).unwrap(), COUNT).unwrap(), &cdf)
    };
    // The second has 24 bits in a double, and so takes other paths.
    for name in ["lcg64", "ranlux"] {
        assert!(p(&right, name) > 1e-4, "on {name}, p = {}", p(&right, name));
    }
    assert!(p(&wrong, "lcg64") < 1e-6, "the wrong sampler passes, with p = {}", p(&wrong, "lcg64"));
}

pub fn phi(z: f64) -> f64 {
    0.5 * erfc(-z / SQRT_2)
}
