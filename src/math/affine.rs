//! Maps x ↦ a·x + c mod 2^64: any number of steps of a linear congruential generator.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Affine {
    pub multiplier: u64,
    pub addend: u64,
}

impl Affine {
    pub const IDENTITY: Self = Self { multiplier: 1, addend: 0 };

    #[inline(always)]
    pub const fn apply(self, x: u64) -> u64 {
        self.multiplier.wrapping_mul(x).wrapping_add(self.addend)
    }

    #[inline]
    pub const fn then(self, next: Self) -> Self {
        Self {
            multiplier: next.multiplier.wrapping_mul(self.multiplier),
            addend: next.apply(self.addend),
        }
    }

    /// With an odd multiplier the order divides 2^64, so `n.wrapping_neg()` times undoes `n` times.
    pub fn repeated(self, times: u64) -> Self {
        // The bits of a history's offset are as good as random, so a branch on them would cost more
        // than the products.
        let (mut result, mut square) = (Self::IDENTITY, self);
        for bit in 0..u64::BITS - times.leading_zeros() {
            result =
                std::hint::select_unpredictable(times >> bit & 1 == 1, result.then(square), result);
            square = square.then(square);
        }
        result
    }
}
