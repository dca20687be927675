//! From statistics to p-values.

use std::f64::consts::{PI, SQRT_2};

use statrs::function::beta::beta_reg;
use statrs::function::erf::erfc;
use statrs::function::gamma::{gamma_lr, gamma_ur};

#[derive(Clone)]
pub struct PValue {
    pub label: String,
    /// The chance of a statistic this large.
    pub value: f64,
    /// The chance of one this far out on its own side. Too good a fit is as telling as a bad one.
    pub tail: f64,
}

/// The regularised incomplete gamma functions: the lower, then the upper.
pub fn incomplete_gamma(shape: f64, x: f64) -> [f64; 2] {
    match x {
        ..=0.0 => [0.0, 1.0],
        f64::INFINITY => [1.0, 0.0],
        _ => [gamma_lr(shape, x), gamma_ur(shape, x)],
    }
}

pub fn normal_above(z: f64) -> f64 {
    erfc(z / SQRT_2) / 2.0
}

/// The chance that the least of `count` uniform numbers is below `p`.
pub fn least_of(count: usize, p: f64) -> f64 {
    -(count as f64 * (-p).ln_1p()).exp_m1()
}

/// Pearson's statistic.
pub fn pearson(counts: &[u64], chances: impl IntoIterator<Item = f64>) -> f64 {
    let total = counts.iter().sum::<u64>() as f64;
    let term =
        |(&count, chance): (&u64, f64)| (count as f64 - total * chance).powi(2) / (total * chance);
    counts.iter().zip(chances).map(term).sum()
}

impl PValue {
    pub fn from_sides(label: &str, [below, above]: [f64; 2]) -> Self {
        Self { label: label.into(), value: above, tail: below.min(above) }
    }

    /// For a statistic whose small values say nothing.
    pub fn one_sided(label: &str, value: f64) -> Self {
        let value = value.clamp(0.0, 1.0);
        Self { label: label.into(), value, tail: value }
    }

    pub fn normal(label: &str, z: f64) -> Self {
        Self::from_sides(label, [normal_above(-z), normal_above(z)])
    }

    pub fn student(label: &str, t: f64, freedom: f64) -> Self {
        let tail = beta_reg(freedom / 2.0, 0.5, freedom / (freedom + t * t)) / 2.0;
        Self::from_sides(label, if t < 0.0 { [tail, 1.0 - tail] } else { [1.0 - tail, tail] })
    }

    pub fn chi_square(label: &str, statistic: f64, freedom: usize) -> Self {
        Self::from_sides(label, incomplete_gamma(freedom as f64 / 2.0, statistic / 2.0))
    }

    /// The value counts half of the chance of this very count, and each tail counts it all.
    pub fn poisson(label: &str, count: u64, mean: f64) -> Self {
        let [more, at_most] = incomplete_gamma(count as f64 + 1.0, mean);
        let at_least = if count == 0 { 1.0 } else { incomplete_gamma(count as f64, mean)[0] };
        Self { label: label.into(), value: (more + at_least) / 2.0, tail: at_most.min(at_least) }
    }

    /// Kolmogorov's limit, with Vrbik's correction for a finite count.
    pub fn kolmogorov(label: &str, distance: f64, count: f64) -> Self {
        let scaled = distance * count.sqrt();
        let x = scaled + 1.0 / (6.0 * count.sqrt()) + (scaled - 1.0) / (4.0 * count);
        let terms = (1..20).map(f64::from);
        let sides = if x < 1.0 {
            let term = |k: f64| (-((2.0 * k - 1.0) * PI / x).powi(2) / 8.0).exp();
            let below = (2.0 * PI).sqrt() / x * terms.map(term).sum::<f64>();
            [below, 1.0 - below]
        } else {
            let term = |k: f64| (-1f64).powf(k - 1.0) * (-2.0 * (k * x).powi(2)).exp();
            let above = 2.0 * terms.map(term).sum::<f64>();
            [1.0 - above, above]
        };
        Self::from_sides(label, sides)
    }

    /// The chi-square test of counts in ordered classes, the last of which has the rest of the
    /// chance. Neighbours are pooled until each expects enough for the far tail to be right.
    pub fn fit(label: &str, counts: &[u64], chance: impl Fn(usize) -> f64) -> Self {
        const ENOUGH: f64 = 20.0;
        let total = counts.iter().sum::<u64>() as f64;
        let (mut pooled, mut chances, mut left) = (vec![0], vec![0.0], 1.0);
        for (class, count) in counts.iter().enumerate() {
            if chances[chances.len() - 1] * total >= ENOUGH && left * total >= ENOUGH {
                pooled.push(0);
                chances.push(0.0);
            }
            let (own, last) =
                (if class + 1 < counts.len() { chance(class) } else { left }, pooled.len() - 1);
            (pooled[last], chances[last], left) =
                (pooled[last] + count, chances[last] + own, left - own);
        }
        match pooled.len() {
            // Each test takes enough numbers for many times more events than this.
            1 => Self::from_sides(label, [1.0, 0.0]),
            classes => Self::chi_square(label, pearson(&pooled, chances), classes - 1),
        }
    }
}
