//! The elementary functions on several registers at once, with the same bits.
//!
//! Their chains of arithmetic are so long that a CPU overlaps few turns of a plain loop. Here each
//! step is taken in every register before the next.

use std::f64::consts::FRAC_1_SQRT_2;
use std::ops::{Add, Div, Mul, Sub};

use super::elementary::{LN_2_HIGH, LN_2_LOW, LN_FIT, ROUNDER, ln};
use crate::simd::{Isa, Kernel, Plain, SimdLevel, Vector, unrolled};

#[derive(Clone, Copy)]
pub struct Lanes<V>([V; 4]);

macro_rules! each {
    ($index:ident => $register:expr) => {
        Lanes([
            each!($index = 0, $register),
            each!($index = 1, $register),
            each!($index = 2, $register),
            each!($index = 3, $register),
        ])
    };
    ($index:ident = $value:literal, $register:expr) => {{
        let $index: usize = $value;
        $register
    }};
}

macro_rules! operators {
    ($($operator:ident::$method:ident = $operation:ident),+) => {$(
        impl<V: Vector> $operator for Lanes<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!(i => self.0[i].$operation(other.0[i]))
            }
        }

        impl<V: Vector> $operator<f64> for Lanes<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: f64) -> Self {
                self.$method(Self::all(other))
            }
        }
    )+};
}

operators!(
    Add::add = real_add,
    Sub::sub = real_subtract,
    Mul::mul = real_multiply,
    Div::div = real_divide
);

impl<V: Vector> Lanes<V> {
    pub const COUNT: usize = 4 * V::LANES;

    #[inline(always)]
    pub fn all(x: f64) -> Self {
        Self([V::real(x); 4])
    }

    #[inline(always)]
    pub fn load(numbers: &[f64]) -> Self {
        each!(i => V::load_reals(&numbers[i * V::LANES..]))
    }

    #[inline(always)]
    pub fn store(self, numbers: &mut [f64]) {
        unrolled!(i in [0, 1, 2, 3] self.0[i].store_reals(&mut numbers[i * V::LANES..]));
    }

    /// A bit for each lane that is at least `bound`.
    #[inline(always)]
    pub fn reaches(self, bound: f64) -> u64 {
        let mut bits = 0;
        unrolled!(i in [0, 1, 2, 3] bits |= self.0[i].real_reaches(V::real(bound)) << (i * V::LANES));
        bits
    }

    #[inline(always)]
    pub fn polynomial(self, coefficients: &[f64]) -> Self {
        let (square, (rest, &[second, last])) =
            (self * self, coefficients.split_last_chunk().unwrap_or((&[], &[0.0; 2])));
        let (mut higher, mut lower) = (Self::all(last), Self::all(second));
        let pairs = rest.rchunks_exact(2);
        let odd_one = pairs.remainder();
        for pair in pairs {
            (higher, lower) = (higher * square + pair[1], lower * square + pair[0]);
        }
        if let &[constant] = odd_one {
            (higher, lower) = (lower, higher * square + constant);
        }
        lower + self * higher
    }

    #[inline(always)]
    pub fn ln(self) -> Self {
        let root = FRAC_1_SQRT_2.to_bits();
        let shifted = each!(i => self.0[i].add(V::splat(1f64.to_bits() - root)));
        let f = each!(i => shifted.0[i].and(V::splat((1 << 52) - 1)).add(V::splat(root))) - 1.0;
        let s = f / (f + 2.0);
        let correction = s * (f - s * s * (s * s).polynomial(&LN_FIT));
        let exponent =
            each!(i => shifted.0[i].shift_down(52).xor(V::real(ROUNDER))) - (ROUNDER + 1023.0);
        exponent * LN_2_HIGH + (f - (correction - exponent * LN_2_LOW))
    }
}

/// Work that is written for [`Lanes`].
pub trait OnLanes: Sized {
    /// Must be `#[inline(always)]`.
    fn run_on<V: Vector>(self);

    fn run_at(self, simd: SimdLevel) {
        struct Work<T>(T);
        impl<T: OnLanes> Kernel for Work<T> {
            #[inline(always)]
            fn run<I: Isa>(self) {
                if I::LANES > 1 {
                    self.0.run_on::<I::Vector>()
                } else {
                    self.0.run_on::<Plain<2>>()
                }
            }
        }
        simd.run(Work(self));
    }
}

/// Replaces each number with its logarithm.
pub struct Logarithms<'a>(pub &'a mut [f64]);

impl OnLanes for Logarithms<'_> {
    #[inline(always)]
    fn run_on<V: Vector>(self) {
        let mut rows = self.0.chunks_exact_mut(Lanes::<V>::COUNT);
        for row in &mut rows {
            Lanes::<V>::load(row).ln().store(row);
        }
        rows.into_remainder().iter_mut().for_each(|x| *x = ln(*x));
    }
}
