//! Tests with far more cells than points. Their counts, summed over blocks, are Poisson's.

use anyhow::{Context, Result};

use crate::battery::probability::PValue;
use crate::battery::tally::{Made, Outcome, Plan, Tally, cell, in_groups};

struct Grid {
    dim: usize,
    bins: usize,
    /// In a block.
    points: usize,
    cells: u64,
}

impl Grid {
    /// The finest whose cells take a count of bits in the range, and whose blocks fit eight times in
    /// the run; or else the coarsest.
    fn fitting(
        plan: &Plan,
        dim: usize,
        [least, most]: [u32; 2],
        points: impl Fn(u32) -> usize,
    ) -> Result<Self> {
        let is_allowed = |bits: &u32| (least..=most).contains(&(bits * dim as u32));
        let mut choices = (1..=plan.bits.min(30)).filter(is_allowed).map(|bits| {
            let all = bits * dim as u32;
            Self { dim, bins: 1 << bits, points: points(all), cells: 1 << all }
        });
        let coarsest = choices.next().with_context(|| {
            format!("{dim} numbers of {} bits make too few cells; raise --dim", plan.bits)
        })?;
        Ok(choices.rfind(|grid| 8 * grid.block() <= plan.size()).unwrap_or(coarsest))
    }

    fn block(&self) -> usize {
        self.points * self.dim
    }

    fn cells_of(&self, block: &[f64]) -> impl Iterator<Item = usize> {
        block.chunks_exact(self.dim).map(|point| cell(point, self.bins))
    }
}

struct Sparse<F> {
    grid: Grid,
    /// Of the count in one block.
    mean: f64,
    count_block: F,
    blocks: u64,
    count: u64,
}

fn sparse(
    grid: Grid,
    mean: f64,
    count: impl FnMut(&Grid, &[f64]) -> usize + Send + 'static,
) -> Made {
    Ok(Box::new(Sparse { grid, mean, count_block: count, blocks: 0, count: 0 }))
}

impl<F: FnMut(&Grid, &[f64]) -> usize + Send> Tally for Sparse<F> {
    fn least(&self) -> u64 {
        self.grid.block() as u64
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        in_groups(numbers, self.grid.block(), |block| {
            self.count += (self.count_block)(&self.grid, block) as u64;
            self.blocks += 1;
        })
    }

    fn finish(&mut self) -> Outcome {
        let (mean, bits) = (self.mean * self.blocks as f64, self.grid.cells.ilog2());
        Outcome::new(
            [PValue::poisson("count", self.count, mean)],
            &[("cell_bits", bits.into()), ("count", self.count as f64), ("expected", mean)],
        )
    }
}

/// The points that land in a cell that is taken.
pub fn collisions(plan: &Plan) -> Made {
    let dim = plan.dim((16usize.div_ceil(plan.bits as usize)).max(4), [1, 24])?;
    let grid = Grid::fitting(plan, dim, [13, 24], |bits| 1 << (bits - 7))?;
    let (points, cells) = (grid.points as f64, grid.cells as f64);
    let mean = points + cells * (points * (-1.0 / cells).ln_1p()).exp_m1();
    let mut taken = vec![0u64; grid.cells as usize / 64];
    sparse(grid, mean, move |grid, block| {
        taken.fill(0);
        let collides = |&cell: &usize| {
            let (word, bit) = (&mut taken[cell / 64], 1 << (cell % 64));
            std::mem::replace(word, *word | bit) & bit != 0
        };
        grid.cells_of(block).filter(collides).count()
    })
}

/// Marsaglia's: the spacings between sorted birthdays that equal an earlier spacing.
pub fn birthday(plan: &Plan) -> Made {
    let dim = plan.dim((30usize.div_ceil(plan.bits as usize)).max(3), [1, 32])?;
    let grid = Grid::fitting(plan, dim, [30, 60], |bits| 1 << (bits + 2).div_ceil(3))?;
    let people = grid.points as f64;
    let mean = people * (people - 1.0).powi(2) / (4.0 * grid.cells as f64);
    sparse(grid, mean, |grid, block| {
        let mut days: Vec<_> = grid.cells_of(block).collect();
        days.sort_unstable();
        days.push(days[0] + grid.cells as usize);
        let mut spacings: Vec<_> = days.windows(2).map(|pair| pair[1] - pair[0]).collect();
        spacings.sort_unstable();
        spacings.windows(2).filter(|pair| pair[0] == pair[1]).count()
    })
}
