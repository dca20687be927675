//! Savvidy's MIXMAX: a vector of `N` integers mod 2^61 − 1, multiplied by a fixed matrix.

mod registers;
mod rule;

use self::registers::Registers;
use self::rule::Rule;
use crate::Result;
use crate::error::ensure;
use crate::generators::shared::blockwise::Blocks;
use crate::generators::{Costs, Jump, Start};
use crate::math::mersenne::M61;
use crate::math::polynomial::{Modulus, Prime61, Recurrence, shortest_recurrence};
use crate::memory::{self, Cache};
use crate::simd::{Isa, Portable};

const P: u64 = M61::MODULUS;

/// Elements are kept times 8, at the top of their words, as the stream wants them.
const UNUSED_BITS: u32 = 3;

#[derive(Clone)]
pub struct Mixmax<const N: usize, const TRUNCATES: bool = false> {
    vector: [u64; N],
    steps_per_block: u32,
}

const LARGEST: usize = 256;
/// The bits of a stream's identity.
const ROWS: usize = 129;

/// What the streams of one size share.
struct Tables {
    /// Of the matrix's characteristic polynomial.
    weights: Cache<LARGEST>,
    /// Row r, for bit r of a stream's identity, is z^(2^(512 + r)).
    rows: Cache<{ ROWS * LARGEST }>,
}

impl<const N: usize, const TRUNCATES: bool> Mixmax<N, TRUNCATES> {
    /// The matrix has m = 1 + 2^`ROTATION`, or 1 if that is 0; and s = `SPECIAL`.
    const ROTATION: u32 = match N {
        17 => 36,
        240 => 51,
        _ => 0,
    };
    const SPECIAL: u64 = match N {
        17 => 0,
        240 => 487_013_230_256_099_140,
        _ => P - 1,
    };

    pub fn new(is_quick: bool, extra_steps: u32, start: Start) -> Result<Self> {
        let mut new = Self { vector: [0; N], steps_per_block: 1 + extra_steps };
        new.begin(is_quick, start).map(|()| new)
    }

    /// In place, since each copy of a long vector takes 2 KiB of a stack that may be small.
    #[inline(never)]
    fn begin(&mut self, is_quick: bool, start: Start) -> Result<()> {
        match start {
            Start::Seed { seed, stream, .. } if is_quick && seed != 0 => {
                let mut register = seed;
                self.vector.fill_with(|| {
                    register = register.wrapping_mul(6_364_136_223_846_793_005).rotate_left(32);
                    M61::settle(register & P) << UNUSED_BITS
                });
                self.step();
                self.leap(u128::from(stream) << 64, false)?;
            }
            Start::Seed { seed, stream, .. } => {
                self.vector[0] = 1 << UNUSED_BITS;
                // Identity 0 is degenerate, and becomes 2^128, which no other pair has.
                let identity = u128::from(stream) << 64 | u128::from(seed);
                self.leap(identity, is_quick || identity == 0)?;
            }
            Start::Key(key) => self.set((0..).map(|index| key.word(index) % P)),
            Start::State(vector) => {
                ensure!(
                    vector.len() == N,
                    Checkpoint,
                    "the state has {} words, not {N}",
                    vector.len()
                );
                ensure!(
                    vector.iter().all(|&x| x < P),
                    Checkpoint,
                    "an element is not below 2^61 - 1"
                );
                ensure!(vector.iter().any(|&x| x != 0), Checkpoint, "every element is zero");
                self.set(vector.iter().copied());
            }
        }
        self.mark_first();
        Ok(())
    }

    fn set(&mut self, elements: impl Iterator<Item = u64>) {
        self.vector.iter_mut().zip(elements).for_each(|(word, x)| *word = x << UNUSED_BITS);
        self.mark_first();
    }

    #[inline(always)]
    fn mark_first(&mut self) {
        self.vector[1] |= Rule::<TRUNCATES>::FIRST;
    }

    #[inline(always)]
    fn step(&mut self) {
        let old_second = self.vector[1] >> UNUSED_BITS;
        // Each new element is the old vector's sum, plus a running sum of running sums, plus m − 1
        // times the one before. Only those sums are serial, and they fit with a fold in two terms.
        let (mut partial, mut running, mut sums) = (0, 0, [0; N]);
        let (pairs, last) = self.vector[1..].as_chunks::<2>();
        for (pair, sums) in pairs.iter().zip(sums[1..].as_chunks_mut::<2>().0) {
            let first = partial + (pair[0] >> UNUSED_BITS);
            partial = M61::fold(first + (pair[1] >> UNUSED_BITS));
            *sums = [running + first, running + first + partial];
            running = M61::fold(sums[1]);
        }
        if let [last] = last {
            partial += last >> UNUSED_BITS;
            sums[N - 1] = running + partial;
        }
        let total = M61::fold(partial + (self.vector[0] >> UNUSED_BITS));
        self.vector[0] = Self::element(total);
        for index in 1..N {
            let rotated = match (Self::ROTATION, sums[index - 1]) {
                (0, _) => 0,
                (bits, before) => (before << bits & P) + (before >> (61 - bits)),
            };
            self.vector[index] = Self::element(sums[index] + rotated + total);
        }
        if Self::SPECIAL != 0 {
            let special = M61::multiply(Self::SPECIAL, old_second);
            self.vector[2] = Self::element((self.vector[2] >> UNUSED_BITS) + special);
        }
        self.mark_first();
    }

    /// Adding 1 before the second fold makes the modulus itself fold too, to leave a residue.
    #[inline(always)]
    fn element(sum: u64) -> u64 {
        let sum = M61::fold(sum);
        (sum + ((sum + 1) >> 61)) << UNUSED_BITS
    }

    fn tables() -> &'static Tables {
        static TABLES: [Tables; 3] =
            [const { Tables { weights: Cache::new(), rows: Cache::new() } }; 3];
        &TABLES[usize::from(N > 17) + usize::from(N > 240)]
    }

    fn weights() -> Result<Vec<u64>> {
        memory::loaded(Self::tables().weights.get(|| {
            let mut unit = Self { vector: [0; N], steps_per_block: 1 };
            unit.vector[0] = 1 << UNUSED_BITS;
            let mut sequence = memory::filled(0, 2 * N)?;
            sequence.fill_with(|| (unit.vector[0] >> UNUSED_BITS, unit.step()).0);
            shortest_recurrence(&sequence)
        })?)
    }

    fn row(bit: usize) -> Result<Vec<u64>> {
        let rows = Self::tables().rows.get(|| {
            let recurrence = Recurrence { modulus: Prime61, weights: &Self::weights()? };
            let (mut rows, mut power) = (memory::with_capacity(ROWS * N)?, memory::filled(0, N)?);
            recurrence.shift(&mut power);
            for squarings in 1..512 + ROWS {
                recurrence.multiply(&mut power, None);
                rows.extend(power.iter().filter(|_| squarings >= 512));
            }
            Ok(rows)
        })?;
        memory::loaded(&rows[bit * N..][..N])
    }

    /// Takes 2^512 steps for each unit of a 129-bit identity.
    fn leap(&mut self, identity: u128, has_top_bit: bool) -> Result<()> {
        let mut bits =
            (0..128).filter(|&bit| identity >> bit & 1 == 1).chain(has_top_bit.then_some(128));
        let Some(first) = bits.next() else { return Ok(()) };
        let recurrence = Recurrence { modulus: Prime61, weights: &Self::weights()? };
        let mut product = Self::row(first)?;
        for bit in bits {
            recurrence.multiply(&mut product, Some(&Self::row(bit)?));
        }
        self.apply(&product);
        Ok(())
    }

    #[inline(never)]
    fn apply(&mut self, polynomial: &[u64]) {
        let mut sum = [0; N];
        for &coefficient in polynomial {
            for (sum, &element) in sum.iter_mut().zip(&self.vector) {
                *sum = Prime61.add(*sum, M61::multiply(coefficient, element >> UNUSED_BITS));
            }
            self.step();
        }
        self.set(sum.iter().copied());
    }
}

impl<const N: usize, const TRUNCATES: bool> Blocks for Mixmax<N, TRUNCATES> {
    type Output = Rule<TRUNCATES>;
    const CONVERTS_IN_ONE_PASS: bool = N == 17;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Rule
    }

    #[inline(always)]
    fn words(&self) -> &[u64] {
        &self.vector[1..]
    }

    #[inline(always)]
    fn advance<I: Isa>(&mut self) {
        for _ in 0..self.steps_per_block {
            self.step();
        }
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: &impl Fn(u64) -> T) -> usize {
        if N == 17 && I::LANES > 1 {
            let (mut registers, blocks) =
                (Registers::<I::Vector>::load(&self.vector), out.as_chunks_mut().0);
            for block in &mut *blocks {
                registers.write(block, Rule::<TRUNCATES>::FIRST, convert);
                for _ in 0..self.steps_per_block {
                    registers.step();
                }
            }
            registers.store(&mut self.vector);
            self.mark_first();
            return blocks.as_flattened().len();
        } else if out.len() < 4 * N {
            return 0;
        }
        // The compiler knows that a copy does not overlap `out`.
        let mut copy = self.clone();
        for block in out.chunks_exact_mut(N - 1) {
            for (slot, &word) in block.iter_mut().zip(copy.words()) {
                *slot = convert(word);
            }
            copy.advance::<I>();
        }
        *self = copy;
        out.len() - out.len() % (N - 1)
    }

    fn plan(&self, blocks: i128, jump: &mut Jump) -> Result<()> {
        // Applying a polynomial takes N steps, and as much again.
        if (0..=2 * N as i128 / i128::from(self.steps_per_block)).contains(&blocks) {
            return Ok(());
        }
        let recurrence = Recurrence { modulus: Prime61, weights: &Self::weights()? };
        let mut power = memory::filled(0, N)?;
        if blocks > 0 {
            recurrence.shift(&mut power);
        } else {
            // 1/z = (z^(N−1) − Σ weights[j]·z^(j−1)) / weights[0].
            let scale = M61::inverse(recurrence.weights[0]);
            for (term, &weight) in power.iter_mut().zip(&recurrence.weights[1..]) {
                *term = M61::multiply(M61::settle(P - weight), scale);
            }
            power[N - 1] = scale;
        }
        recurrence.raise(&mut power, self.steps_per_block.into());
        recurrence.raise(&mut power, blocks.unsigned_abs());
        jump.many = power;
        Ok(())
    }

    fn jump(&mut self, blocks: i128, jump: &Jump) {
        if jump.many.is_empty() {
            (0..blocks).for_each(|_| self.advance::<Portable>());
        } else {
            self.apply(&jump.many);
        }
    }

    fn costs(&self) -> Costs {
        Costs { draw: 6 * self.steps_per_block as usize, jump: 200 * N * N }
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.vector.iter().map(|element| element >> UNUSED_BITS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_polynomials_are_those_behind_the_published_tables() {
        fn check<const N: usize>(last_weight: u64, first_row: [u64; 2]) {
            assert_eq!(Mixmax::<N>::weights().unwrap()[N - 1], last_weight);
            assert_eq!(Mixmax::<N>::row(0).unwrap()[..2], first_row);
        }
        check::<17>(33, [159_701_761_865_468_764, 126_615_459_087_983_936]);
        check::<240>(479, [147_557_768_950_818_897, 825_133_352_304_978_716]);
        check::<256>(511, [304_114_848_141_045_088, 1_337_032_571_648_949_087]);
    }
}
