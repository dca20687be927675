//! A register of 64-bit lanes, for the kernels that the compiler does not vectorise well by itself.

use crate::math::mersenne::low_product;

/// The most lanes that any vector has.
pub const MAX_LANES: usize = 8;

/// A loop that is written out, so that what it indexes can stay in registers.
macro_rules! unrolled {
    ($index:ident in [$($value:literal),+] $body:expr) => {{
        $({
            let $index: usize = $value;
            $body;
        })+
    }};
}
pub(crate) use unrolled;

/// Every method works lane by lane, unless it says otherwise. The `real` ones take the bits of
/// each lane as a double.
pub trait Vector: Copy {
    const LANES: usize;

    /// From the first lanes.
    fn from_array(lanes: [u64; MAX_LANES]) -> Self;
    fn to_array(self) -> [u64; MAX_LANES];

    fn add(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn shift_down_32(self) -> Self;
    fn shift_up_32(self) -> Self;
    /// Of the low halves.
    fn low_product(self, other: Self) -> Self;

    fn real_add(self, other: Self) -> Self;
    fn real_subtract(self, other: Self) -> Self;
    fn real_multiply(self, other: Self) -> Self;
    /// self·factor + addend, fused or not: for results that cannot depend on which.
    fn real_multiply_add(self, factor: Self, addend: Self) -> Self;
    /// All ones where the lane is below zero.
    fn real_is_negative(self) -> Self;

    /// Cuts both into runs of `width` lanes, a power of two. The first result has their even runs in
    /// turn, and the second their odd ones.
    #[inline(always)]
    fn interleave(self, other: Self, width: usize) -> [Self; 2] {
        let (mut evens, mut odds) = (self.to_array(), other.to_array());
        for lane in 0..Self::LANES {
            if lane & width != 0 {
                std::mem::swap(&mut evens[lane], &mut odds[lane - width]);
            }
        }
        [Self::from_array(evens), Self::from_array(odds)]
    }

    /// The halves of the lanes, the low one of each first.
    #[inline(always)]
    fn to_halves(self) -> [u32; 2 * MAX_LANES] {
        // SAFETY: the sizes are equal, and any bits are valid.
        let mut halves: [u32; 2 * MAX_LANES] = unsafe { std::mem::transmute(self.to_array()) };
        if cfg!(target_endian = "big") {
            halves.as_chunks_mut::<2>().0.iter_mut().for_each(|pair| pair.reverse());
        }
        halves
    }

    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self::from_array([word; MAX_LANES])
    }

    #[inline(always)]
    fn real(number: f64) -> Self {
        Self::splat(number.to_bits())
    }

    /// Transposes the square that the first `LANES` rows make.
    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        unrolled!(width in [1, 2, 4] unrolled!(row in [0, 1, 2, 3, 4, 5, 6] {
            if row & width == 0 && row + width < Self::LANES {
                [rows[row], rows[row | width]] = rows[row].interleave(rows[row | width], width);
            }
        }));
    }
}

/// Plain words. The portable path has one, and the tests have each count that a CPU can have.
#[derive(Clone, Copy)]
pub struct Plain<const LANES: usize>([u64; LANES]);

impl<const LANES: usize> Plain<LANES> {
    #[inline(always)]
    fn with(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|lane| operation(self.0[lane], other.0[lane])))
    }

    #[inline(always)]
    fn with_real(self, other: Self, operation: impl Fn(f64, f64) -> f64) -> Self {
        self.with(other, |x, y| operation(f64::from_bits(x), f64::from_bits(y)).to_bits())
    }
}

/// Defines inlined methods that take a vector and give one.
macro_rules! operations {
    ($($name:ident($own:ident $(, $other:ident)*) = $body:expr;)+) => {$(
        #[inline(always)]
        fn $name($own $(, $other: Self)*) -> Self {
            $body
        }
    )+};
}
#[cfg(target_arch = "x86_64")]
pub(super) use operations;

impl<const LANES: usize> Vector for Plain<LANES> {
    const LANES: usize = LANES;

    #[inline(always)]
    fn from_array(lanes: [u64; MAX_LANES]) -> Self {
        Self(std::array::from_fn(|lane| lanes[lane]))
    }

    #[inline(always)]
    fn to_array(self) -> [u64; MAX_LANES] {
        std::array::from_fn(|lane| self.0[lane % LANES])
    }

    operations! {
        add(self, other) = self.with(other, u64::wrapping_add);
        xor(self, other) = self.with(other, |x, y| x ^ y);
        and(self, other) = self.with(other, |x, y| x & y);
        shift_down_32(self) = Self(self.0.map(|x| x >> 32));
        shift_up_32(self) = Self(self.0.map(|x| x << 32));
        low_product(self, other) = self.with(other, low_product);
        real_add(self, other) = self.with_real(other, |x, y| x + y);
        real_subtract(self, other) = self.with_real(other, |x, y| x - y);
        real_multiply(self, other) = self.with_real(other, |x, y| x * y);
        real_multiply_add(self, factor, addend) = self.real_multiply(factor).real_add(addend);
        real_is_negative(self) = Self(self.0.map(|x| if f64::from_bits(x) < 0.0 { !0 } else { 0 }));
    }
}
