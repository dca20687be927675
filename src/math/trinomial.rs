//! Jumps along x[n] = x[n − long] + x[n − short], mod 2^32 or 2^64.
//!
//! The shift z obeys z^long = z^(long − short) + 1. If z^n reduces to Σ c[j]·z^j, then
//! x[n + i] = Σ c[j]·x[j + i].

use std::num::Wrapping;
use std::ops::{Add, Mul, Sub};

use crate::simd::{Isa, Kernel};
use crate::{Result, SimdLevel, memory};

const MAX_DEGREE: usize = 1279;

/// An integer mod 2^32 or 2^64.
pub trait Residue:
    Copy + Default + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self>
{
    fn narrow(word: u64) -> Self;
    fn widen(self) -> u64;
}

macro_rules! residues {
    ($($word:ty),+) => {$(
        impl Residue for Wrapping<$word> {
            #[inline(always)]
            fn narrow(word: u64) -> Self {
                Self(word as $word)
            }

            #[inline(always)]
            fn widen(self) -> u64 {
                self.0.into()
            }
        }
    )+};
}
residues!(u32, u64);

#[inline(always)]
fn dot<R: Residue>(left: &[R], right: &[R]) -> R {
    left.iter().zip(right).fold(R::default(), |sum, (&a, &b)| sum + a * b)
}

#[inline(always)]
fn weighted<R: Residue>(weights: &[impl Copy + Into<u64>], terms: &[R]) -> R {
    let mut sum = R::default();
    for (&weight, &term) in weights.iter().zip(terms) {
        sum = sum + R::narrow(weight.into()) * term;
    }
    sum
}

#[derive(Clone, Copy)]
pub struct Trinomial {
    pub long: usize,
    pub short: usize,
}

impl Trinomial {
    /// The coefficients of z^(`steps`·2^`doublings`), good for residues as wide as `R`.
    pub fn shift<R: Residue>(
        self,
        steps: i128,
        doublings: u32,
        simd: SimdLevel,
    ) -> Result<Vec<u64>> {
        let mut out = memory::filled(0, self.long)?;
        let scratch = &mut memory::filled(R::default(), 4 * self.long)?;
        simd.run(Power { trinomial: self, steps, doublings, out: &mut out, scratch });
        Ok(out)
    }

    /// Moves a window of `long` items, the oldest first, by a shift. `read` gives an item's term, and
    /// `write` replaces it.
    pub fn apply<T, R: Residue>(
        self,
        shift: &[u64],
        window: &mut [T],
        simd: SimdLevel,
        read: impl Fn(&T) -> R,
        write: impl Fn(&mut T, R),
    ) {
        simd.run(Apply { trinomial: self, shift, window, read, write });
    }
}

struct Power<'a, R> {
    trinomial: Trinomial,
    steps: i128,
    doublings: u32,
    out: &'a mut [u64],
    scratch: &'a mut [R],
}

impl<R: Residue> Kernel for Power<'_, R> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Trinomial { long, short } = self.trinomial;
        let middle = long - short;
        let (power, rest) = self.scratch.split_at_mut(long);
        let (reversed, square) = rest.split_at_mut(long);
        power[0] = R::narrow(1);

        let (distance, mut terms) = (self.steps.unsigned_abs(), 1);
        let bits =
            (0..u128::BITS - distance.leading_zeros()).rev().map(|bit| distance >> bit & 1 == 1);
        for is_set in bits.chain((0..self.doublings).map(|_| false)) {
            reversed.copy_from_slice(power);
            reversed.reverse();
            for (degree, slot) in square[..2 * terms - 1].iter_mut().enumerate() {
                // Each product of two different terms appears twice.
                let lowest = degree.saturating_sub(long - 1);
                let partners = &reversed[long - 1 - (degree - lowest)..];
                let half = dot(&power[lowest..degree.div_ceil(2)], partners);
                let own = if degree % 2 == 0 { power[degree / 2] } else { R::default() };
                *slot = half + half + own * own;
            }
            for degree in (long..2 * terms - 1).rev() {
                square[degree - long] = square[degree - long] + square[degree];
                square[degree - short] = square[degree - short] + square[degree];
            }
            terms = long.min(2 * terms - 1);
            power[..terms].copy_from_slice(&square[..terms]);

            if is_set && self.steps > 0 {
                power.rotate_right(1);
                power[middle] = power[middle] + power[0];
                terms = long.min(terms + 1);
            } else if is_set {
                power[middle] = power[middle] - power[0];
                power.rotate_left(1);
                terms = long;
            }
        }
        for (slot, coefficient) in self.out.iter_mut().zip(power) {
            *slot = coefficient.widen();
        }
    }
}

struct Apply<'a, T, Read, Write> {
    trinomial: Trinomial,
    shift: &'a [u64],
    window: &'a mut [T],
    read: Read,
    write: Write,
}

impl<T, R: Residue, Read: Fn(&T) -> R, Write: Fn(&mut T, R)> Kernel for Apply<'_, T, Read, Write> {
    /// A jump cannot allocate, and has little stack: this takes 11 KiB at either width.
    #[inline(always)]
    fn run<I: Isa>(self) {
        let shift = self.shift;
        if const { size_of::<R>() == size_of::<u64>() } {
            return self.run_with(shift);
        }
        let narrow = &mut [0u32; MAX_DEGREE][..shift.len()];
        narrow.iter_mut().zip(shift).for_each(|(slot, &coefficient)| *slot = coefficient as u32);
        self.run_with(narrow);
    }
}

impl<T, R: Residue, Read: Fn(&T) -> R, Write: Fn(&mut T, R)> Apply<'_, T, Read, Write> {
    #[inline(always)]
    fn run_with<C: Copy + Into<u64>>(self, coefficients: &[C]) {
        let Self { trinomial: Trinomial { long, short }, window, read, write, .. } = self;
        const RUN: usize = 64;
        let terms = &mut [R::default(); MAX_DEGREE + RUN];
        terms.iter_mut().zip(&*window).for_each(|(term, item)| *term = read(item));
        for run in window.chunks_mut(RUN) {
            for n in long..long + run.len() {
                terms[n] = terms[n - long] + terms[n - short];
            }
            for (index, item) in run.iter_mut().enumerate() {
                write(item, weighted(coefficients, &terms[index..]));
            }
            terms.copy_within(run.len()..run.len() + long, 0);
        }
    }
}
