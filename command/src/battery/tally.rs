//! What every test is: a tally that numbers pass through.

use anyhow::{Result, ensure};

use super::probability::PValue;

/// A test fits its cells to the count of numbers, up to this many.
pub const LARGEST_SIZE: usize = 1 << 22;
/// 128 MiB of counts.
pub const MOST_CELLS: usize = 1 << 24;

/// What the user or a suite may choose for a test.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Shape {
    pub dim: Option<usize>,
    pub bins: Option<usize>,
    pub lag: Option<usize>,
}

/// All that a tally is made from.
#[derive(Clone, Copy)]
pub struct Plan {
    pub shape: Shape,
    /// The numbers in a run, or for NIST's tests in a sequence.
    pub count: u64,
    /// How many top bits of a number are random, up to 32.
    pub bits: u32,
    /// The same, up to 48.
    pub all_bits: u32,
    /// How many streams give their numbers in turn.
    pub streams: usize,
    pub sequences: usize,
    pub has_published_constants: bool,
}

impl Plan {
    pub fn size(&self) -> usize {
        self.count.min(LARGEST_SIZE as u64) as usize
    }

    pub fn dim(&self, default: usize, [least, most]: [usize; 2]) -> Result<usize> {
        let dim = self.shape.dim.unwrap_or(default);
        ensure!((least..=most).contains(&dim), "--dim must be {least} to {most}, not {dim}");
        Ok(dim)
    }

    /// The bins on each side of a cube that gets this many points, and its cells.
    pub fn grid(&self, dim: usize, points: usize) -> Result<(usize, usize)> {
        let bits = (points / 8).clamp(1, 1 << 18).ilog2() / dim as u32;
        let bins = self.shape.bins.unwrap_or(1 << bits.min(self.bits).clamp(1, 8));
        let cells = bins.saturating_pow(dim as u32);
        ensure!(
            cells <= MOST_CELLS,
            "{bins}^{dim} cells need more memory than the limit, which is 2^24 cells (128 MiB)"
        );
        Ok((bins, cells))
    }
}

pub trait Tally: Send {
    /// The fewest numbers for which its p-values hold.
    fn least(&self) -> u64;

    /// Returns how many of the numbers it is done with. The rest come again, with more after them.
    fn take(&mut self, numbers: &[f64]) -> usize;

    fn finish(&mut self) -> Outcome;
}

pub type Made = Result<Box<dyn Tally>>;

#[derive(Clone, Default)]
pub struct Outcome {
    /// None, if the test does not apply to these numbers.
    pub p_values: Vec<PValue>,
    /// Figures that show what was seen.
    pub details: Vec<(&'static str, f64)>,
}

impl Outcome {
    pub fn new(p_values: impl Into<Vec<PValue>>, details: &[(&'static str, f64)]) -> Self {
        Self { p_values: p_values.into(), details: details.into() }
    }
}

/// Hands on each whole group, and returns how many numbers they hold.
#[inline(always)]
pub fn in_groups(numbers: &[f64], size: usize, take: impl FnMut(&[f64])) -> usize {
    numbers.chunks_exact(size).for_each(take);
    numbers.len() - numbers.len() % size
}

/// Which of `bins` equal parts of [0, 1) a number is in. Under `SPRNG_COMPAT=exact` it may be 1.
#[inline(always)]
pub fn bin(number: f64, bins: usize) -> usize {
    ((number * bins as i32 as f64) as u32 as usize).min(bins - 1)
}

/// The index of a point's cell.
#[inline(always)]
pub fn cell<'a>(point: impl IntoIterator<Item = &'a f64>, bins: usize) -> usize {
    point.into_iter().fold(0, |index, &number| index * bins + bin(number, bins))
}

/// Σ x·y, in several lanes.
pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((lefts, left_rest), (rights, right_rest)) =
        (left.as_chunks::<8>(), right.as_chunks::<8>());
    let mut lanes = [0.0; 8];
    for (xs, ys) in lefts.iter().zip(rights) {
        (0..8).for_each(|lane| lanes[lane] += xs[lane] * ys[lane]);
    }
    lanes.into_iter().chain(left_rest.iter().zip(right_rest).map(|(x, y)| x * y)).sum()
}
