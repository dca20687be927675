//! What lies between the doubles of a narrow generator, which has 32 bits or fewer in each.

/// Each double of a narrow generator stands for a cell of [0, 1), which is one step wide.
#[derive(Clone, Copy)]
pub struct Grain {
    pub step: f64,
    cells: Cells,
}

#[derive(Clone, Copy)]
pub enum Cells {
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

    pub const fn new(cells: Cells, bits: u32) -> Self {
        Self { step: 1.0 / (1u64 << bits) as f64, cells }
    }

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
