//! L'Ecuyer's LFSR113: the sum mod 2 of four Tausworthe generators, seeded as in GSL.

use std::array;

use crate::Result;
use crate::error::ensure;
use crate::generators::shared::output::{Fraction, TopAligned};
use crate::generators::{Costs, Generator, Jump, Start, fixed_state};
use crate::math::binary_polynomial::{small_apply, small_power};

/// A window of 32 bits, the oldest on top, onto the bit sequence of z^degree + z^middle + 1.
#[derive(Clone, Copy)]
struct Register {
    degree: u32,
    middle: u32,
    bits_per_step: u32,
}

const REGISTERS: [Register; 4] = {
    const fn register(degree: u32, middle: u32, bits_per_step: u32) -> Register {
        Register { degree, middle, bits_per_step }
    }
    [register(31, 6, 18), register(29, 2, 2), register(28, 13, 7), register(25, 3, 13)]
};

impl Register {
    /// The least window whose top `degree` bits, which decide the rest, are not all zero.
    fn least(self) -> u32 {
        1 << (32 - self.degree)
    }

    #[inline(always)]
    fn shifted(self, window: u32, bits: u32) -> u32 {
        let fresh = (window << self.middle ^ window) >> (self.degree - bits);
        (window & !0 << (32 - self.degree)) << bits ^ fresh
    }
}

#[derive(Clone)]
pub struct Lfsr113([u32; 4]);

impl Lfsr113 {
    pub fn new(start: Start) -> Result<Self> {
        let mut new = Self(match start {
            Start::Seed { seed, .. } => {
                let mut word = (seed as u32).max(1);
                REGISTERS.map(|register| {
                    word = word.wrapping_mul(69_069);
                    word += if word < register.least() { register.least() } else { 0 };
                    word
                })
            }
            Start::Key(key) => {
                array::from_fn(|i| (key.word(i as u64) as u32).max(REGISTERS[i].least()))
            }
            Start::State(state) => {
                let windows = fixed_state::<4>(state)?;
                let is_sound = |(register, window): (&Register, u64)| {
                    window >= register.least().into()
                        && u64::from(register.shifted(window as u32, 0)) == window
                };
                let are_sound = REGISTERS.iter().zip(windows).all(is_sound);
                ensure!(
                    are_sound,
                    Checkpoint,
                    "a register is zero, or not a window onto its sequence"
                );
                return Ok(Self(windows.map(|window| window as u32)));
            }
        });
        for _ in 0..10 {
            new.next_word();
        }
        Ok(new)
    }
}

impl Generator for Lfsr113 {
    type Output = Fraction<32>;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Fraction::above(32)
    }

    #[inline(always)]
    fn next_word(&mut self) -> u64 {
        let mut sum = 0;
        for (window, register) in self.0.iter_mut().zip(REGISTERS) {
            *window = register.shifted(*window, register.bits_per_step);
            sum ^= *window;
        }
        u64::from(sum) << 32
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        jump.set_few(REGISTERS.map(|Register { degree, middle, bits_per_step }| {
            let steps = jump.words.rem_euclid((1 << degree) - 1) as u128;
            small_power(1 << degree | 1 << middle | 1, steps * u128::from(bits_per_step))
        }));
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        for ((window, register), shift) in self.0.iter_mut().zip(REGISTERS).zip(jump.few::<4>()) {
            let step = |window: u64| register.shifted(window as u32, 1).into();
            *window = small_apply(shift, (*window).into(), step) as u32;
        }
    }

    fn costs(&self) -> Costs {
        Costs { draw: 7, jump: 50_000 }
    }

    fn upcoming(&self) -> Option<u64> {
        Some(self.clone().next_word())
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(self.clone())
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.0.into_iter().map(u64::from)
    }
}
