//! Philox4x32-10 and Philox4x64-10, of Salmon, Moraes, Dror and Shaw: ten rounds that encrypt a
//! counter.

use crate::Result;
use crate::generators::shared::blockwise::{Blocks, Padded};
use crate::generators::shared::output::{Joined, TopAligned};
use crate::generators::{Costs, Jump, Start, fixed_state};
use crate::simd::{Isa, MAX_LANES, Plain, Vector, unrolled};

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

#[inline(always)]
fn round_keys<V: Vector>(key: u64) -> [[V; 2]; 10] {
    let mut keys = [[V::splat(0); 2]; 10];
    for (round, pair) in (0..).zip(&mut keys) {
        *pair = [
            V::splat(key.wrapping_add(round * 0x9E37_79B9)),
            V::splat((key >> 32) + round * 0xBB67_AE85),
        ];
    }
    keys
}

/// Encrypts several vectors of counters side by side, to hide the latency of the products. The
/// upper halves of the lanes hold rubbish, which no product or result takes in.
#[inline(always)]
fn encrypt32<V: Vector>(ways: &mut [[V; 4]], keys: &[[V; 2]; 10]) {
    unrolled!(round in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] for x in &mut *ways {
        let [k0, k1] = keys[round];
        let p0 = x[0].low_product(V::splat(0xD251_1F53));
        let p1 = x[2].low_product(V::splat(0xCD9E_8D57));
        // A shift and a shuffle go to different parts of the CPU.
        *x = [p1.shift_down(32).xor(x[1].xor(k0)), p1, p0.swap_halves().xor(x[3].xor(k1)), p0];
    });
}

const MAX_WAYS: usize = 4;

/// The next blocks of a run whose counters differ only in their lowest word.
struct Rows<V> {
    keys: [[V; 2]; 10],
    counter: [V; 4],
}

impl<V: Vector> Rows<V> {
    /// With fewer vectors at once the products wait for each other, and more overflow the registers.
    const WAYS: usize = if V::LANES == 8 { MAX_WAYS } else { 3 };
    const PAIRS: usize = 2 * Self::WAYS * V::LANES;

    #[inline(always)]
    fn new(key: u64, low: u64, high: u64) -> Self {
        // In this order, the blocks need no shuffle across a register.
        let order = std::array::from_fn(|lane| (lane / 2 + lane % 2 * V::LANES / 2) as u64);
        let lowest = V::splat(low).add(V::from_array(order));
        let counter = [lowest, V::splat(low >> 32), V::splat(high), V::splat(high >> 32)];
        Self { keys: round_keys(key), counter }
    }

    /// Writes a row, or its start.
    #[inline(always)]
    fn write<T>(&mut self, slots: &mut [T], convert: &impl Fn([u64; 2]) -> T) {
        let (mut ways, mask) = ([self.counter; MAX_WAYS], V::splat(0xFFFF_FFFF));
        let ways = &mut ways[..Self::WAYS];
        for way in &mut *ways {
            way[0] = self.counter[0];
            self.counter[0] = way[0].add(V::splat(V::LANES as u64));
        }
        encrypt32(ways, &self.keys);
        let mut pairs = [0; 2 * MAX_WAYS * MAX_LANES];
        for (x, blocks) in ways.iter().zip(pairs.chunks_exact_mut(2 * V::LANES)) {
            let early = x[0].shift_up(32).xor(x[1].and(mask));
            let late = x[2].shift_up(32).xor(x[3].and(mask));
            let [first, second] = early.interleave(late, 1);
            first.store(blocks);
            second.store(&mut blocks[V::LANES..]);
        }
        for (slot, pair) in slots.iter_mut().zip(pairs) {
            *slot = convert([pair >> 32 << 32, pair << 32]);
        }
    }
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
        let mut ways = [[low, low >> 32, high, high >> 32].map(Plain::<1>::splat)];
        encrypt32(&mut ways, &round_keys(key[0]));
        ways[0].map(|word| word.to_array()[0] << 32)
    }

    #[inline(always)]
    fn move_by(&mut self, blocks: i128) {
        self.counter = self.counter.wrapping_add_signed(blocks);
        self.words = Self::block(self.key, self.counter as u64, (self.counter >> 64) as u64);
    }
}

impl<const PARTS: usize> Blocks for Philox<PARTS> {
    type Output = Joined<PARTS, 32>;
    type Guard = Padded;
    const IS_COUNTER: bool = true;
    const MAKES_PAIRS: bool = PARTS == 2;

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
        let both = |[first, second]: [u64; 2]| [convert(first), convert(second)];
        2 * self.generate_pairs::<I, _>(out.as_chunks_mut().0, &both)
    }

    #[inline(always)]
    fn generate_pairs<I: Isa, T>(
        &mut self,
        out: &mut [T],
        convert: &impl Fn([u64; 2]) -> T,
    ) -> usize {
        let (key, low, high) = (self.key, self.counter as u64, (self.counter >> 64) as u64);
        let count = (out.len() / 2).min(!low as u32 as usize);
        let out = &mut out[..2 * count];
        if count < 2 {
            return 0;
        }
        // The block that follows is made first, so that nothing waits for it.
        self.move_by(count as i128);
        if PARTS == 2 && I::LANES > 1 {
            let mut rows = Rows::<I::Vector>::new(key[0], low, high.wrapping_add(key[1]));
            let mut whole = out.chunks_exact_mut(Rows::<I::Vector>::PAIRS);
            for slots in &mut whole {
                rows.write(slots, convert);
            }
            if let rest @ [_, ..] = whole.into_remainder() {
                rows.write(rest, convert);
            }
        } else {
            for (index, block) in out.as_chunks_mut().0.iter_mut().enumerate() {
                let [w0, w1, w2, w3] = Self::block(key, low + index as u64, high);
                *block = [convert([w0, w1]), convert([w2, w3])];
            }
        }
        2 * count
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
