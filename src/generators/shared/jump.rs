//! A jump that has been worked out, and can be taken again and again.

use crate::{Result, SimdLevel, memory};

/// The most numbers that a jump holds without allocating.
const FEW: usize = 7;

/// What a generator needs to move by a number of words. Only that generator can read it.
pub struct Jump {
    /// Negative for a jump back.
    pub words: i128,
    pub simd: SimdLevel,
    few: [u64; FEW],
    pub many: Vec<u64>,
}

impl Jump {
    /// A jump that is taken from its length alone.
    pub fn new(words: i128, simd: SimdLevel) -> Self {
        Self { words, simd, few: [0; FEW], many: Vec::new() }
    }

    pub fn set_few<const N: usize>(&mut self, numbers: [u64; N]) {
        const { assert!(N <= FEW) };
        self.few[..N].copy_from_slice(&numbers);
    }

    #[inline(always)]
    pub fn few<const N: usize>(&self) -> [u64; N] {
        std::array::from_fn(|index| self.few[index])
    }

    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { many: memory::copied(&self.many)?, ..*self })
    }
}
