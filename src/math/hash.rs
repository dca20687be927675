//! The hashes that derive streams. Changing one changes users' numbers.

use std::hash::Hasher;

use siphasher::sip128::{Hasher128, SipHasher24};

pub const MIX_FACTORS: [u64; 2] = [0xBF58_476D_1CE4_E5B9, 0x94D0_49BB_1331_11EB];
pub const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;

/// A bijection of 64-bit words in which every input bit reaches every output bit, and 0 stays 0.
/// It is the finaliser of SplitMix64.
pub const fn mix(word: u64) -> u64 {
    let word = (word ^ (word >> 30)).wrapping_mul(MIX_FACTORS[0]);
    let word = (word ^ (word >> 27)).wrapping_mul(MIX_FACTORS[1]);
    word ^ (word >> 31)
}

/// A 128-bit name for a stream, from which its state and its children follow.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Key(pub [u64; 2]);

impl Key {
    pub const ROOT: Self = Self([0, 0]);

    /// SipHash-2-4-128 of the little-endian words, under this key.
    pub fn derive(self, words: impl IntoIterator<Item = u64>) -> Self {
        let mut hasher = SipHasher24::new_with_keys(self.0[0], self.0[1]);
        for word in words {
            hasher.write_u64(word.to_le());
        }
        let hash = hasher.finish128();
        Self([hash.h1, hash.h2])
    }

    /// [`Self::word`] as a number in (0, 1).
    pub const fn open_fraction(self, index: u64) -> f64 {
        ((self.word(index) >> 12) as f64 + 0.5) * f64::EPSILON
    }

    /// Word `index` of an endless sequence for filling a state. Each depends on the whole key.
    pub const fn word(self, index: u64) -> u64 {
        mix(mix(self.0[0].wrapping_add(index.wrapping_mul(GOLDEN_RATIO))) ^ self.0[1])
    }
}
