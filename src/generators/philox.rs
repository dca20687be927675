//! Philox4x32-10 and Philox4x64-10, of Salmon, Moraes, Dror and Shaw: ten rounds that encrypt a
//! counter.

use super::blockwise::Blocks;
use super::output::{Joined, TopAligned};
use super::{Costs, Jump, Start, fixed_state};
use crate::Result;
use crate::math::mersenne::low_product;
use crate::simd::Isa;

/// The width of a word is 64 / `PARTS`, and a double takes `PARTS` of them.
///
/// With 32 bits, the first half of the identity is the key, and the second is the counter's upper
/// half. With 64, both are the key.
#[derive(Clone)]
pub struct Philox<const PARTS: usize> {
    key: [u64; 2],
    /// With 64-bit words the counter has 256 bits, but no stream can reach the upper 128.
    counter: u128,
    words: [u64; 4],
}

/// The upper halves of the 64-bit lanes hold rubbish, which no product or result takes in.
#[inline(always)]
fn encrypt32(mut x: [u64; 4], key: u64) -> [u64; 4] {
    for round in 0..10 {
        let (k0, k1) = (key.wrapping_add(round * 0x9E37_79B9), (key >> 32) + round * 0xBB67_AE85);
        let (p0, p1) = (low_product(0xD251_1F53, x[0]), low_product(0xCD9E_8D57, x[2]));
        x = [p1 >> 32 ^ x[1] ^ k0, p1, p0 >> 32 ^ x[3] ^ k1, p0];
    }
    [x[0] << 32, x[1] << 32, x[2] << 32, x[3] << 32]
}

#[inline(always)]
fn encrypt64(mut x: [u64; 4], [mut k0, mut k1]: [u64; 2]) -> [u64; 4] {
    for _ in 0..10 {
        let (p0, p1) =
            (0xD2E7_470E_E14C_6C93 * u128::from(x[0]), 0xCA5A_8263_9512_1157 * u128::from(x[2]));
        x = [(p1 >> 64) as u64 ^ x[1] ^ k0, p1 as u64, (p0 >> 64) as u64 ^ x[3] ^ k1, p0 as u64];
        (k0, k1) = (k0.wrapping_add(0x9E37_79B9_7F4A_7C15), k1.wrapping_add(0xBB67_AE85_84CA_A73B));
    }
    x
}

impl<const PARTS: usize> Philox<PARTS> {
    pub fn new(start: Start) -> Result<Self> {
        let (key, counter) = match start {
            Start::Seed { seed, stream, .. } => ([seed, stream], 0),
            Start::Key(key) => (key.0, 0),
            Start::State(state) => {
                let [k0, k1, low, high] = fixed_state(state)?;
                ([k0, k1], u128::from(high) << 64 | u128::from(low))
            }
        };
        let mut philox = Self { key, counter, words: [0; 4] };
        philox.move_by(0);
        Ok(philox)
    }

    #[inline(always)]
    fn block(key: [u64; 2], low: u64, high: u64) -> [u64; 4] {
        if PARTS == 1 {
            return encrypt64([low, high, 0, 0], key);
        }
        let high = high.wrapping_add(key[1]);
        encrypt32([low, low >> 32, high, high >> 32], key[0])
    }

    #[inline(always)]
    fn move_by(&mut self, blocks: i128) {
        self.counter = self.counter.wrapping_add_signed(blocks);
        self.words = Self::block(self.key, self.counter as u64, (self.counter >> 64) as u64);
    }
}

impl<const PARTS: usize> Blocks for Philox<PARTS> {
    type Output = Joined<PARTS, 32>;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Joined::above(64 - 64 / PARTS as u32)
    }

    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.words
    }

    #[inline(always)]
    fn advance<I: Isa>(&mut self) {
        self.move_by(1);
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: &impl Fn(u64) -> T) -> usize {
        let (key, low, high) = (self.key, self.counter as u64, (self.counter >> 64) as u64);
        let blocks = out.as_chunks_mut::<4>().0;
        if blocks.len() < 2 || low.checked_add(blocks.len() as u64).is_none() {
            return 0;
        }
        for (index, block) in blocks.iter_mut().enumerate() {
            let [w0, w1, w2, w3] = Self::block(key, low + index as u64, high);
            *block = [convert(w0), convert(w1), convert(w2), convert(w3)];
        }
        self.move_by(blocks.len() as i128);
        4 * blocks.len()
    }

    fn plan(&self, _: i128, _: &mut Jump) -> Result<()> {
        Ok(())
    }

    fn jump(&mut self, blocks: i128, _: &Jump) {
        self.move_by(blocks);
    }

    fn costs(&self) -> Costs {
        Costs { draw: 6, jump: 1000 }
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        [self.key[0], self.key[1], self.counter as u64, (self.counter >> 64) as u64].into_iter()
    }
}
