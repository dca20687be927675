//! Chi-square tests of equally likely cells.

use std::iter::repeat;

use crate::battery::probability::{PValue, pearson};
use crate::battery::tally::{Made, Outcome, Plan, Tally, bin, cell, in_groups};

const LEAST_IN_A_CELL: usize = 5;
/// With few cells, the statistic takes too few values unless they are fuller.
const LEAST_POINTS: usize = 100;

/// The points in each cell. They take no memory until they are used, so that a test with too little
/// data can say so first.
struct Counts {
    cells: usize,
    counts: Vec<u64>,
}

impl Counts {
    fn new(cells: usize) -> Self {
        Self { cells, counts: Vec::new() }
    }

    fn least_points(&self) -> u64 {
        (LEAST_IN_A_CELL * self.cells).max(LEAST_POINTS) as u64
    }

    fn get(&mut self) -> &mut [u64] {
        if self.counts.is_empty() {
            self.counts = vec![0; self.cells];
        }
        &mut self.counts
    }

    /// For points that share no number.
    fn outcome(&mut self) -> Outcome {
        let counts = self.get();
        outcome(counts, unevenness(counts), counts.len() - 1)
    }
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
    counts: Counts,
}

pub fn cube(plan: &Plan) -> Made {
    let dim = plan.dim(3, [1, 1024])?;
    let (bins, cells) = plan.grid(dim, plan.size() / dim)?;
    Ok(Box::new(Cube { dim, bins, lag: plan.shape.lag.unwrap_or(1), counts: Counts::new(cells) }))
}

impl Tally for Cube {
    fn least(&self) -> u64 {
        self.counts.least_points().next_multiple_of(self.lag as u64) * self.dim as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let Self { dim, bins, lag, .. } = *self;
        let counts = self.counts.get();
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
        self.counts.outcome()
    }
}

/// Points that overlap. Good's statistic is theirs, less that of points one number shorter.
struct Serial {
    dim: usize,
    bins: usize,
    counts: Counts,
}

pub fn serial(plan: &Plan) -> Made {
    let dim = plan.dim(2, [2, 1024])?;
    let (bins, cells) = plan.grid(dim, plan.size())?;
    Ok(Box::new(Serial { dim, bins, counts: Counts::new(cells) }))
}

impl Tally for Serial {
    fn least(&self) -> u64 {
        self.counts.least_points() + self.dim as u64 - 1
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let Self { dim, bins, .. } = *self;
        let counts = self.counts.get();
        let digits: Vec<_> = numbers.iter().map(|&u| bin(u, bins) as u32).collect();
        let index =
            |point: &[u32]| point.iter().fold(0, |index, &digit| index * bins + digit as usize);
        digits.windows(dim).for_each(|point| counts[index(point)] += 1);
        numbers.len().saturating_sub(dim - 1)
    }

    fn finish(&mut self) -> Outcome {
        let counts = self.counts.get();
        let shorter: Vec<u64> = counts.chunks(self.bins).map(|row| row.iter().sum()).collect();
        let statistic = unevenness(counts) - unevenness(&shorter);
        outcome(counts, statistic, counts.len() - shorter.len())
    }
}

/// The orderings of t numbers.
struct Permutation {
    t: usize,
    counts: Counts,
}

pub fn permutation(plan: &Plan) -> Made {
    let orderings = |t: usize| (1..=t).product::<usize>();
    let fitting = (4..=6).rfind(|&t| 20 * t * orderings(t) <= plan.size()).unwrap_or(3);
    let t = plan.dim(fitting, [3, 10])?;
    Ok(Box::new(Permutation { t, counts: Counts::new(orderings(t)) }))
}

impl Tally for Permutation {
    fn least(&self) -> u64 {
        self.counts.least_points() * self.t as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let counts = self.counts.get();
        in_groups(numbers, self.t, |group| {
            // Digit i is the rank of number i among those before it.
            let rank = |i: usize| group[..i].iter().filter(|&&earlier| earlier < group[i]).count();
            counts[(1..group.len()).fold(0, |index, i| index * (i + 1) + rank(i))] += 1;
        })
    }

    fn finish(&mut self) -> Outcome {
        self.counts.outcome()
    }
}
