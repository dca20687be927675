//! Natural numbers of any size, with the few operations that a spawn tree needs.

use crate::Result;
use crate::memory;

/// Limbs run from the least significant, and the top one of a `Large` is not zero.
#[derive(Debug, PartialEq, Eq)]
pub enum Natural {
    Small(u64),
    Large(Box<[u64]>),
}

impl Natural {
    pub fn from_limbs(limbs: &[u64]) -> Result<Self> {
        Ok(match limbs.iter().rposition(|&limb| limb != 0) {
            None => Self::Small(0),
            Some(0) => Self::Small(limbs[0]),
            Some(top) => Self::Large(memory::copied(&limbs[..=top])?.into_boxed_slice()),
        })
    }

    /// The number with these digits of `width` bits, the least significant first.
    pub fn from_digits(digits: &[u64], width: u32) -> Result<Self> {
        let width = width as usize;
        let mut limbs = memory::filled(0, digits.len() * width / 64 + 2)?;
        for (index, &digit) in digits.iter().enumerate() {
            place(&mut limbs, index * width, digit);
        }
        Self::from_limbs(&limbs)
    }

    pub fn try_clone(&self) -> Result<Self> {
        Self::from_limbs(self.limbs())
    }

    pub fn limbs(&self) -> &[u64] {
        match self {
            Self::Small(limb) => std::slice::from_ref(limb),
            Self::Large(limbs) => limbs,
        }
    }

    pub fn low_word(&self) -> u64 {
        self.limbs()[0]
    }

    pub fn bit_length(&self) -> u32 {
        let limbs = self.limbs();
        64 * limbs.len() as u32 - limbs[limbs.len() - 1].leading_zeros()
    }

    /// `None` for zero.
    pub fn trailing_zeros(&self) -> Option<u32> {
        let index = self.limbs().iter().position(|&limb| limb != 0)?;
        Some(64 * index as u32 + self.limbs()[index].trailing_zeros())
    }

    /// The 64 bits from bit `offset` up.
    #[inline]
    fn window(&self, offset: usize) -> u64 {
        let limb = |index| u128::from(self.limbs().get(index).copied().unwrap_or(0));
        ((limb(offset / 64 + 1) << 64 | limb(offset / 64)) >> (offset % 64)) as u64
    }

    /// Digit `index` in base 2^width, for a width below 64.
    #[inline]
    pub fn digit(&self, index: usize, width: u32) -> u64 {
        self.window(index * width as usize) & ((1 << width) - 1)
    }

    /// self·2^shift + low, for low < 2^shift.
    pub fn append_bits(&self, shift: u32, low: u64) -> Result<Self> {
        if self.bit_length() + shift < 64 {
            return Ok(Self::Small(self.low_word() << shift | low));
        }
        let shift = shift as usize;
        let mut limbs = memory::filled(0, self.limbs().len() + shift / 64 + 1)?;
        limbs[0] = low;
        for (index, &limb) in self.limbs().iter().enumerate() {
            place(&mut limbs, 64 * index + shift, limb);
        }
        Self::from_limbs(&limbs)
    }

    /// ⌊self / 2^shift⌋.
    pub fn drop_bits(&self, shift: u32) -> Result<Self> {
        let mut limbs = memory::with_capacity(self.limbs().len())?;
        limbs.extend((0..self.limbs().len()).map(|i| self.window(64 * i + shift as usize)));
        Self::from_limbs(&limbs)
    }
}

/// Sets the bits of `word` from bit `offset` up.
fn place(limbs: &mut [u64], offset: usize, word: u64) {
    let wide = u128::from(word) << (offset % 64);
    limbs[offset / 64] |= wide as u64;
    limbs[offset / 64 + 1] |= (wide >> 64) as u64;
}
