//! What lies between the doubles of a narrow generator, which has 32 bits or fewer in each.

use super::Stream;
use crate::catalogue::AnyGenerator;
use crate::generators::Generator;
use crate::generators::shared::output::Output;
use crate::simd::Portable;

/// Each double of a narrow generator stands for a cell of [0, 1), which is one step wide.
#[derive(Clone, Copy)]
pub struct Grain {
    pub step: f64,
    cells: Cells,
}

#[derive(Clone, Copy)]
enum Cells {
    /// The doubles are the multiples of the step, each at the start of its cell.
    Binary,
    /// The same, except that the generator itself fills in the small ones.
    Padded,
    /// The doubles are k/m from k = 1, so the first ends its cell and the last starts its own.
    WithoutZero,
}

impl Grain {
    /// Of any generator.
    pub const WIDEST_STEP: f64 = 1.0 / (1 << 24) as f64;

    /// The point that lies a `fraction` of the way across the cell of `u`.
    #[inline]
    pub fn within(self, u: f64, fraction: f64) -> f64 {
        match self.cells {
            Cells::Padded if u < 1.0 / 4096.0 => u,
            Cells::Binary | Cells::Padded => u + self.step * fraction,
            Cells::WithoutZero => u + self.step * (fraction - (1.0 - u)),
        }
    }
}

impl Stream {
    /// `None` for a wide generator or a quasi-random sequence, and for one that is unfit: its faults
    /// are there to be seen.
    #[inline(always)]
    pub(crate) fn grain(&self) -> Option<Grain> {
        let (cells, bits) = match self.generator {
            AnyGenerator::Ranlux(_) => (Cells::Padded, 24),
            AnyGenerator::Rcarry(_) => (Cells::Binary, 24),
            AnyGenerator::Lfsr113(_) => (Cells::Binary, 32),
            AnyGenerator::Minstd(_) => (Cells::WithoutZero, 31),
            AnyGenerator::Mrg32k3a(_) => (Cells::WithoutZero, 32),
            _ => return None,
        };
        Some(Grain { step: 1.0 / (1u64 << bits) as f64, cells })
    }

    /// The double that a stream with a grain will give next. Allocates nothing.
    pub(crate) fn upcoming(&self) -> Option<f64> {
        fn double<G: Generator>(generator: &G, word: u64) -> Option<f64> {
            Some(generator.output().double::<Portable>(&[word]))
        }
        fn of_copy<G: Generator + Clone>(generator: &G, pending: Option<u64>) -> Option<f64> {
            double(generator, pending.unwrap_or_else(|| generator.clone().next_word()))
        }
        let pending = self.buffer.first_pending();
        match &self.generator {
            AnyGenerator::Ranlux(boxed) => double(boxed, pending.unwrap_or(boxed.upcoming())),
            AnyGenerator::Rcarry(boxed) => double(boxed, pending.unwrap_or(boxed.upcoming())),
            AnyGenerator::Lfsr113(small) => of_copy(small, pending),
            AnyGenerator::Minstd(small) => of_copy(small, pending),
            AnyGenerator::Mrg32k3a(small) => of_copy(small, pending),
            _ => None,
        }
    }
}
