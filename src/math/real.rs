//! Doubles and floats, for the formulas that serve both.

use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Real:
    Copy
    + Default
    + PartialOrd
    + From<f32>
    + Into<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + 'static
{
    fn abs(self) -> Self;
    fn sqrt(self) -> Self;
    /// Negated, if the other number's sign bit is set.
    fn flipped_by(self, other: Self) -> Self;
}

macro_rules! real {
    ($($real:ident),+) => {$(
        impl Real for $real {
            #[inline(always)]
            fn abs(self) -> Self {
                self.abs()
            }

            #[inline(always)]
            fn sqrt(self) -> Self {
                self.sqrt()
            }

            #[inline(always)]
            fn flipped_by(self, other: Self) -> Self {
                Self::from_bits(self.to_bits() ^ (other.to_bits() & $real::to_bits(-0.0)))
            }
        }
    )+};
}

real!(f64, f32);
