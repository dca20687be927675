//! Kirkpatrick and Stoll's R250: s[n] = s[n − 250] xor s[n − 103], on 32-bit words.

use std::ops::{Add, Mul, Sub};

use crate::error::ensure;
use crate::generators::shared::output::{Fraction, TopAligned};
use crate::generators::shared::ring::{Lags, Ring, Term};
use crate::generators::shared::seeding::spread_seed;
use crate::generators::{Costs, Generator, Jump, Start};
use crate::math::trinomial::{Residue, Trinomial};
use crate::simd::Isa;
use crate::{Result, SimdLevel};

const LAGS: Lags = Lags { long: 250, short: 103, odd_word: 0 };

/// 32 integers mod 2, side by side.
#[derive(Clone, Copy, Default)]
pub struct Bits(u32);

macro_rules! bitwise {
    ($($name:ident::$method:ident is $operator:tt),+) => {$(
        #[allow(clippy::suspicious_arithmetic_impl)]
        impl $name for Bits {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0 $operator other.0)
            }
        }
    )+};
}
bitwise!(Add::add is ^, Sub::sub is ^, Mul::mul is &);

impl Residue for Bits {
    /// The same coefficient for all 32.
    #[inline(always)]
    fn narrow(word: u64) -> Self {
        Self((word as u32 & 1).wrapping_neg())
    }

    #[inline(always)]
    fn widen(self) -> u64 {
        self.0.into()
    }
}

impl Term for Bits {
    type Widest = Self;

    #[inline(always)]
    fn combine(self, other: Self) -> Self {
        self + other
    }

    fn remove(self, other: Self) -> Self {
        self - other
    }

    fn shift(window: &mut [Self], trinomial: Trinomial, shift: &[u64], simd: SimdLevel) {
        trinomial.apply(shift, window, simd, |term| *term, |term, new| *term = new);
    }

    fn to_word(self) -> u64 {
        self.0.into()
    }

    fn from_word(word: u64) -> Self {
        Self(word as u32)
    }
}

pub struct R250(Ring<Bits>);

impl R250 {
    pub fn new(start: Start) -> Result<Self> {
        let ring = match start {
            Start::Seed { seed, .. } => {
                let mut words = spread_seed(seed);
                Ring::seeded(LAGS, |_| Bits::from_word(words.next().unwrap_or(0)))
            }
            Start::Key(key) => Ring::seeded(LAGS, |index| Bits::from_word(key.word(index as u64))),
            Start::State(state) => {
                ensure!(
                    state.iter().all(|word| word >> 32 == 0),
                    Checkpoint,
                    "a word is wider than 32 bits"
                );
                Ring::from_state(LAGS, state)
            }
        }?;
        ensure!(ring.terms().iter().any(|term| term.0 != 0), Checkpoint, "every word is zero");
        Ok(Self(ring))
    }
}

impl Generator for R250 {
    type Output = Fraction<32>;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Fraction::above(32)
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        self.0.step().to_word() << 32
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        self.0.generate(out, |term| convert(term.to_word() << 32));
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        self.0.plan(jump, 1)
    }

    fn jump(&mut self, jump: &Jump) {
        self.0.jump(jump, 1);
    }

    fn costs(&self) -> Costs {
        self.0.costs()
    }

    fn try_clone(&self) -> Result<Self> {
        self.0.try_clone().map(Self)
    }

    fn take_state(&mut self, copy: Self) {
        self.0.copy_from(&copy.0);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.0.state()
    }
}
