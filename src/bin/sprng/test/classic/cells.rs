//! Chi-square tests of equally likely cells.

use std::iter::repeat;

use crate::test::probability::{PValue, pearson};
use crate::test::tally::{Made, Outcome, Plan, Tally, bin, cell, in_groups};

const LEAST_IN_A_CELL: usize = 5;
/// With few cells, the statistic takes too few values unless they are fuller.
const LEAST_POINTS: usize = 100;

fn least_points(counts: &[u64]) -> u64 {
    (LEAST_IN_A_CELL * counts.len()).max(LEAST_POINTS) as u64
}

fn unevenness(counts: &[u64]) -> f64 {
    pearson(counts, repeat(1.0 / counts.len() as f64))
}

fn outcome(counts: &[u64], statistic: f64, freedom: usize) -> Outcome {
    let occupied = counts.iter().filter(|&&count| count > 0).count();
    Outcome::new(
        [PValue::chi_square("cells", statistic, freedom)],
        &[("cells", counts.len() as f64), ("occupied", occupied as f64), ("chi_square", statistic)],
    )
}

/// Points that share no number. A point's coordinates are `lag` numbers apart.
struct Cube {
    dim: usize,
    bins: usize,
    lag: usize,
    counts: Vec<u64>,
}

pub fn cube(plan: &Plan) -> Made {
    let dim = plan.dim(3, [1, 1024])?;
    let (bins, cells) = plan.grid(dim, plan.size() / dim)?;
    Ok(Box::new(Cube { dim, bins, lag: plan.shape.lag.unwrap_or(1), counts: vec![0; cells] }))
}

impl Tally for Cube {
    fn least(&self) -> u64 {
        least_points(&self.counts).next_multiple_of(self.lag as u64) * self.dim as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let Self { dim, bins, lag, ref mut counts } = *self;
        if lag == 1 {
            return in_groups(numbers, dim, |point| counts[cell(point, bins)] += 1);
        }
        in_groups(numbers, dim * lag, |group| {
            for first in 0..lag {
                counts[cell((0..dim).map(|axis| &group[first + axis * lag]), bins)] += 1;
            }
        })
    }

    fn finish(&mut self) -> Outcome {
        outcome(&self.counts, unevenness(&self.counts), self.counts.len() - 1)
    }
}

/// Points that overlap. Good's statistic is theirs, less that of points one number shorter.
struct Serial {
    dim: usize,
    bins: usize,
    counts: Vec<u64>,
}

pub fn serial(plan: &Plan) -> Made {
    let dim = plan.dim(2, [2, 1024])?;
    let (bins, cells) = plan.grid(dim, plan.size())?;
    Ok(Box::new(Serial { dim, bins, counts: vec![0; cells] }))
}

impl Tally for Serial {
    fn least(&self) -> u64 {
        least_points(&self.counts) + self.dim as u64 - 1
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let Self { dim, bins, ref mut counts } = *self;
        let digits: Vec<_> = numbers.iter().map(|&u| bin(u, bins) as u32).collect();
        let index =
            |point: &[u32]| point.iter().fold(0, |index, &digit| index * bins + digit as usize);
        digits.windows(dim).for_each(|point| counts[index(point)] += 1);
        numbers.len().saturating_sub(dim - 1)
    }

    fn finish(&mut self) -> Outcome {
        let shorter: Vec<u64> = self.counts.chunks(self.bins).map(|row| row.iter().sum()).collect();
        let statistic = unevenness(&self.counts) - unevenness(&shorter);
        outcome(&self.counts, statistic, self.counts.len() - shorter.len())
    }
}

/// The orderings of t numbers.
struct Permutation {
    t: usize,
    counts: Vec<u64>,
}

pub fn permutation(plan: &Plan) -> Made {
    let orderings = |t: usize| (1..=t).product::<usize>();
    let fitting = (4..=6).rfind(|&t| 20 * t * orderings(t) <= plan.size()).unwrap_or(3);
    let t = plan.dim(fitting, [3, 10])?;
    Ok(Box::new(Permutation { t, counts: vec![0; orderings(t)] }))
}

impl Tally for Permutation {
    fn least(&self) -> u64 {
        least_points(&self.counts) * self.t as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        in_groups(numbers, self.t, |group| {
            // Digit i is the rank of number i among those before it.
            let rank = |i: usize| group[..i].iter().filter(|&&earlier| earlier < group[i]).count();
            self.counts[(1..group.len()).fold(0, |index, i| index * (i + 1) + rank(i))] += 1;
        })
    }

    fn finish(&mut self) -> Outcome {
        outcome(&self.counts, unevenness(&self.counts), self.counts.len() - 1)
    }
}
