//! Birthday spacings on the numbers of streams that are taken in turn, with all their bits. It finds
//! streams that share single numbers, or that lie on one lattice.

use anyhow::Context;

use super::probe::{End, Probe};
use super::sparse::Birthday;
use crate::battery::tally::{Made, Outcome, Plan, Tally};
use crate::source::scale_up;

struct Across {
    test: Birthday,
    /// It is large, so it is not made until the numbers come.
    probe: Option<Box<dyn Probe>>,
    dim: usize,
    numbers: u64,
    taken: u64,
}

pub fn birthday(plan: &Plan) -> Made {
    let fewest = Birthday::FEWEST_CELL_BITS.div_ceil(plan.all_bits) as usize;
    let dim = plan.dim(1, [1, 16])?.max(fewest);
    let point_bits = (plan.size() / dim).max(1).ilog2().max(Birthday::FEWEST_POINT_BITS);
    let test = Birthday::new(dim as u32, End::High, point_bits, plan.all_bits);
    let test = test.context("the points have too few cells")?;
    Ok(Box::new(Across { numbers: test.numbers(), test, probe: None, dim, taken: 0 }))
}

impl Across {
    fn probe(&mut self) -> &mut Box<dyn Probe> {
        self.probe.get_or_insert_with(|| Box::new(self.test.probe()))
    }
}

impl Tally for Across {
    fn least(&self) -> u64 {
        self.numbers
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let whole = numbers.len() - numbers.len() % self.dim;
        let mut words = vec![0; whole.min((self.numbers - self.taken) as usize)];
        scale_up(numbers, &mut words);
        self.probe().take(&words);
        self.taken += words.len() as u64;
        whole
    }

    fn finish(&mut self) -> Outcome {
        self.probe().finish()
    }
}
