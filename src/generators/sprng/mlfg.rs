//! SPRNG's `mlfg`: a multiplicative lagged Fibonacci sequence of odd numbers mod 2^64.

use std::num::Wrapping;

use crate::error::ensure;
use crate::generators::shared::output::{Fraction, TopAligned};
use crate::generators::shared::ring::{LAGS, Lags, Ring, Term};
use crate::generators::shared::seeding::{Classic, NodeStart, SEED_MASK, Scrambler};
use crate::generators::{Costs, Generator, Jump, StepCost};
use crate::math::hash::Key;
use crate::math::odd_inverse;
use crate::math::trinomial::Trinomial;
use crate::simd::Isa;
use crate::{Result, SimdLevel};

pub const DIGIT_BITS: u32 = 61;
/// Bit i says that starting word i is negated.
const SIGNS: u64 = 0x5A38;

pub fn lags(param: u8) -> Lags {
    LAGS[(usize::from(param) + 1) % LAGS.len()]
}

/// Entry [i][d] is 3^(d·16^i) mod 2^64.
static POWERS_OF_THREE: [[u64; 16]; 16] = {
    let mut table = [[1u64; 16]; 16];
    let (mut base, mut entry) = (3u64, 0);
    while entry < 256 {
        let (place, digit) = (entry / 16, entry % 16);
        table[place][digit] = base.wrapping_pow(digit as u32);
        if digit == 15 {
            base = base.wrapping_pow(16);
        }
        entry += 1;
    }
    table
};

fn power_of_three(exponent: u64) -> u64 {
    POWERS_OF_THREE.iter().enumerate().fold(1, |product, (place, powers)| {
        product.wrapping_mul(powers[(exponent >> (4 * place)) as usize % 16])
    })
}

/// The e with 3^e = `power`, which is 1 or 3 mod 8.
fn logarithm(mut power: u64) -> u64 {
    let mut added = 0u64;
    for k in 0..62 {
        // 3^(2^k) is 1 + 2^(k+2) and higher bits, so it clears that bit. 3 itself clears bit 1.
        if power >> if k == 0 { 1 } else { k + 2 } & 1 == 1 {
            power = power.wrapping_mul(POWERS_OF_THREE[k / 4][1 << (k % 4)]);
            added |= 1 << k;
        }
    }
    added.wrapping_neg()
}

#[derive(Clone, Copy, Default)]
pub struct Odd(u64);

impl Term for Odd {
    #[inline(always)]
    fn combine(self, other: Self) -> Self {
        Self(self.0.wrapping_mul(other.0))
    }

    fn remove(self, other: Self) -> Self {
        self.combine(Self(odd_inverse(other.0)))
    }

    type Widest = Wrapping<u64>;

    /// An odd number is ±3^e, and both the signs and the exponents obey the additive recurrence.
    fn shift(window: &mut [Self], trinomial: Trinomial, shift: &[u64], simd: SimdLevel) {
        let signed = |word: u64, sign: u64| if sign & 1 == 1 { word.wrapping_neg() } else { word };
        // Between the two passes, the new sign takes the place of the lowest bit, which is always 1.
        trinomial.apply(
            shift,
            window,
            simd,
            |term| Wrapping((term.0 >> 2) as u32),
            |term, sign| term.0 = term.0 & !1 | u64::from(sign.0 & 1),
        );
        trinomial.apply(
            shift,
            window,
            simd,
            |term| Wrapping(logarithm(signed(term.0 | 1, term.0 >> 2))),
            |term, exponent| term.0 = signed(power_of_three(exponent.0), term.0),
        );
    }

    fn to_word(self) -> u64 {
        self.0
    }

    fn from_word(word: u64) -> Self {
        Self(word)
    }
}

#[inline(always)]
fn word_of(term: Odd) -> u64 {
    term.0 >> 12 << 12
}

pub struct Mlfg {
    ring: Ring<Odd>,
    param: u8,
}

impl Mlfg {
    pub fn at_node(param: u8, seed: u32, start: NodeStart) -> Result<Self> {
        let lowest = start.node.digit(0, DIGIT_BITS);
        let low = lowest as u32 ^ seed ^ SEED_MASK;
        let mut scrambler = Scrambler::new((lowest >> 32) as u32, low, start.mix_high_digits);
        let laps = if start.long_run_up { 124 } else { 4 };
        Self::from_free_bits(param, laps, |index| {
            if index == 0 {
                return lowest;
            }
            let digit = start.node.digit(index, DIGIT_BITS);
            let cover = scrambler.cover(digit);
            // SPRNG extends the sign of the low half over the high one.
            (cover | cover as i32 as u64) ^ digit
        })
    }

    /// The canonical start, in which every choice of the free bits lies on a cycle of its own: 61
    /// in the exponent of each word but the last. `laps` turns of the ring are discarded.
    fn from_free_bits(
        param: u8,
        laps: usize,
        mut free_bits: impl FnMut(usize) -> u64,
    ) -> Result<Self> {
        let lags = lags(param);
        let mut ring = Ring::seeded(lags, |index| {
            let free = if index + 1 < lags.long.into() { free_bits(index) } else { 0 };
            // 3 has order 2^62, so higher bits of the exponent do not count.
            let power = power_of_three(free << 1 | u64::from(index == usize::from(lags.odd_word)));
            Odd(if index < 64 && SIGNS >> index & 1 == 1 { power.wrapping_neg() } else { power })
        })?;
        ring.advance(laps * usize::from(lags.long), |_| {});
        Ok(Self { ring, param })
    }
}

impl Classic for Mlfg {
    fn keyed(param: u8, key: Key) -> Result<Self> {
        Self::from_free_bits(param, 4, |index| key.word(index as u64))
    }

    fn from_state(param: u8, state: &[u64]) -> Result<Self> {
        let ring = Ring::<Odd>::from_state(lags(param), state)?;
        let all_odd = ring.terms().iter().all(|term| term.0 & 1 == 1);
        ensure!(all_odd, Checkpoint, "a word of the ring is even");
        // The full period needs an odd power of 3, which is ±3 mod 8.
        let full_period = ring.terms().iter().any(|term| matches!(term.0 % 8, 3 | 5));
        ensure!(full_period, Checkpoint, "the ring lies on a short cycle");
        Ok(Self { ring, param })
    }
}

impl Generator for Mlfg {
    type Output = Fraction<52>;
    const CONVERTS_IN_ONE_PASS: bool = true;
    const STEP_COST: StepCost = StepCost::Low;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Fraction::above(0)
    }

    #[inline(always)]
    fn next_word(&mut self) -> u64 {
        word_of(self.ring.step())
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        self.ring.generate(out, |term| convert(word_of(term)));
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        self.ring.plan(jump, 1)
    }

    fn jump(&mut self, jump: &Jump) {
        self.ring.jump(jump, 1);
    }

    fn costs(&self) -> Costs {
        self.ring.costs()
    }

    fn param(&self) -> u8 {
        self.param
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(Self { ring: self.ring.try_clone()?, param: self.param })
    }

    fn take_state(&mut self, copy: Self) {
        self.ring.copy_from(&copy.ring);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.ring.state()
    }
}
