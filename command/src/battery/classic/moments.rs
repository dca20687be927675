//! Tests of moments, and of the distribution function.

use crate::battery::probability::PValue;
use crate::battery::tally::{Made, Outcome, Plan, Tally, bin, dot, in_groups};

#[derive(Default)]
struct Mean {
    count: f64,
    /// Of u − 1/2, and of its square.
    sums: [f64; 2],
}

pub fn mean(_: &Plan) -> Made {
    Ok(Box::new(Mean::default()))
}

impl Tally for Mean {
    fn least(&self) -> u64 {
        100
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let add =
            |[first, second]: [f64; 2], u: &f64| [first + (u - 0.5), second + (u - 0.5).powi(2)];
        self.sums = numbers.iter().fold(self.sums, add);
        self.count += numbers.len() as f64;
        numbers.len()
    }

    fn finish(&mut self) -> Outcome {
        let [offset, square] = self.sums.map(|sum| sum / self.count);
        let p_values = [
            PValue::normal("mean", offset * (12.0 * self.count).sqrt()),
            PValue::normal("variance", (square - 1.0 / 12.0) * (180.0 * self.count).sqrt()),
        ];
        Outcome::new(p_values, &[("mean", 0.5 + offset), ("variance", square - offset * offset)])
    }
}

/// The coefficients at different lags are uncorrelated, so their squares add to a chi-square.
pub struct Autocorrelation {
    count: f64,
    /// For lag 1 and up.
    sums: Vec<f64>,
}

pub const MOST_LAGS: usize = 1 << 16;

pub fn autocorrelation(plan: &Plan) -> Made {
    let lags = plan.shape.lag.unwrap_or((plan.size() / 50).clamp(2, 16));
    Ok(Box::new(Autocorrelation::new(lags)))
}

impl Autocorrelation {
    const BLOCK: usize = 1024;

    pub fn new(lags: usize) -> Self {
        Self { count: 0.0, sums: vec![0.0; lags] }
    }

    /// About the true mean and variance.
    pub fn coefficients(&self) -> impl Iterator<Item = f64> {
        self.sums.iter().map(|sum| 12.0 * sum / self.count)
    }

    pub fn standard_error(&self) -> f64 {
        self.count.sqrt().recip()
    }
}

impl Tally for Autocorrelation {
    fn least(&self) -> u64 {
        (50 * self.sums.len() as u64).max(100)
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let (lags, mut centred) = (self.sums.len(), Vec::new());
        let done = numbers.len().saturating_sub(lags);
        for start in (0..done).step_by(Self::BLOCK) {
            let length = Self::BLOCK.min(done - start);
            centred.clear();
            centred.extend(numbers[start..][..length + lags].iter().map(|u| u - 0.5));
            for (sum, later) in self.sums.iter_mut().zip(centred[1..].windows(length)) {
                *sum += dot(&centred[..length], later);
            }
        }
        self.count += done as f64;
        done
    }

    fn finish(&mut self) -> Outcome {
        let statistic = self.count * self.coefficients().map(|r| r * r).sum::<f64>();
        let lags = self.coefficients().zip(1..);
        let (largest, lag) =
            lags.max_by(|a, b| a.0.abs().total_cmp(&b.0.abs())).unwrap_or_default();
        Outcome::new(
            [PValue::chi_square("all lags", statistic, self.sums.len())],
            &[("lags", self.sums.len() as f64), ("largest", largest), ("at_lag", lag.into())],
        )
    }
}

/// The largest distance is at the least or the greatest number of some bin, if there are more bins
/// than numbers (Gonzalez, Sahni and Franta). With fewer it is out by under one bin's scatter.
struct KolmogorovSmirnov(Vec<Bin>);

#[derive(Clone, Copy)]
struct Bin {
    count: u64,
    least: f64,
    greatest: f64,
}

pub fn kolmogorov_smirnov(plan: &Plan) -> Made {
    let empty = Bin { count: 0, least: 1.0, greatest: 0.0 };
    // A long run does better with bins that stay in the cache.
    let bins = if plan.size() <= 1 << 20 { plan.size() + 1 } else { 1 << 14 };
    Ok(Box::new(KolmogorovSmirnov(vec![empty; bins])))
}

impl Tally for KolmogorovSmirnov {
    fn least(&self) -> u64 {
        20
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let bins = self.0.len();
        for &u in numbers {
            let Bin { count, least, greatest } = &mut self.0[bin(u, bins)];
            *count += 1;
            *least = if u < *least { u } else { *least };
            *greatest = if u > *greatest { u } else { *greatest };
        }
        numbers.len()
    }

    fn finish(&mut self) -> Outcome {
        let total = self.0.iter().map(|bin| bin.count).sum::<u64>() as f64;
        let (mut below, mut distance) = (0, 0f64);
        for bin in self.0.iter().filter(|bin| bin.count > 0) {
            distance = distance.max(bin.least - below as f64 / total);
            below += bin.count;
            distance = distance.max(below as f64 / total - bin.greatest);
        }
        Outcome::new([PValue::kolmogorov("distance", distance, total)], &[("distance", distance)])
    }
}

/// The t-th power of the greatest of t numbers is uniform.
struct Maximum {
    t: usize,
    counts: Vec<u64>,
}

pub fn maximum(plan: &Plan) -> Made {
    let t = plan.dim(8, [1, 1024])?;
    let bins = (plan.size() / t / 40).clamp(8, 64);
    Ok(Box::new(Maximum { t, counts: vec![0; bins] }))
}

impl Tally for Maximum {
    fn least(&self) -> u64 {
        (25 * self.counts.len() * self.t) as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let bins = self.counts.len();
        in_groups(numbers, self.t, |group| {
            let greatest = group.iter().copied().fold(0.0, f64::max);
            self.counts[bin(greatest.powi(self.t as i32), bins)] += 1;
        })
    }

    fn finish(&mut self) -> Outcome {
        let fit = PValue::fit("greatest", &self.counts, |_| 1.0 / self.counts.len() as f64);
        Outcome::new([fit], &[("t", self.t as f64)])
    }
}
