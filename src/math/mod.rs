//! Number theory for seeding and jumping, and the functions that distributions need.

pub mod affine;
pub mod azimuth;
pub mod binary_polynomial;
pub mod elementary;
pub mod floats;
pub mod hash;
pub mod lanes;
pub mod mersenne;
pub mod natural;
pub mod normal_quantile;
pub mod polynomial;
pub mod primes;
pub mod ranlux_modulus;
pub mod real;
pub mod totatives;
pub mod trinomial;

/// `base` combined with itself `exponent` times, by repeated squaring.
#[inline]
pub fn power<T: Copy>(base: T, exponent: u128, one: T, multiply: impl Fn(T, T) -> T) -> T {
    let (mut result, mut square, mut rest) = (one, base, exponent);
    while rest != 0 {
        if rest & 1 == 1 {
            result = multiply(result, square);
        }
        square = multiply(square, square);
        rest >>= 1;
    }
    result
}

/// The inverse of an odd number mod 2^64. Each Newton step doubles the correct low bits.
pub fn odd_inverse(odd: u64) -> u64 {
    (0..5).fold(odd, |inverse: u64, _| {
        inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)))
    })
}
