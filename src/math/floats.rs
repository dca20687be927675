//! Quantiles in float arithmetic alone, with no branch.
//!
//! A float cannot tell the numbers near 1 apart. So a chance comes as an integer, from which both it
//! and its complement are made, and a tail reaches as far as 32 bits allow.

use std::f32::consts::{FRAC_1_SQRT_2, LN_2};

use super::elementary::whole;
use super::real::Real;

/// 2·atanh(s)/s, as a function of s².
pub const LN_FIT: [f32; 4] = [2.0, 0.66666687, 0.3998878, 0.2957995];

/// The normal quantile's ratio to 2p − 1 is the ratio of these polynomials in −ln(4p(1 − p)).
pub const QUANTILE_ABOVE: [f32; 6] =
    [1.2533141, 0.446682, 0.087922476, 0.011518456, 0.0009520174, 2.9437699e-5];
pub const QUANTILE_BELOW: [f32; 6] =
    [1.0, 0.094602294, 0.03234828, 0.0021319257, 0.00016705185, 1.0289776e-6];

/// The constant comes first.
#[inline(always)]
fn horner<const N: usize>(coefficients: [f32; N], x: f32) -> f32 {
    let mut sum = coefficients[N - 1];
    for index in (0..N - 1).rev() {
        sum = sum * x + coefficients[index];
    }
    sum
}

/// The first 32 binary places of a number in (0, 1).
#[inline(always)]
pub fn cell(u: f64) -> u32 {
    whole(u * 4_294_967_296.0) as u32
}

/// The float in (0, 1) that a particle makes of the same bits.
#[inline(always)]
pub fn odd_float(cell: u32) -> f32 {
    (cell >> 8 | 1) as i32 as f32 * (f32::EPSILON / 2.0)
}

/// The middle of a cell of (0, 1), of which there are 2^31; and 1 less that. Either may round to 1.
#[inline(always)]
pub fn chances(cell: i32) -> [f32; 2] {
    let middle = |cell: i32| (cell as f32 + 0.5) * (1.0 / 2_147_483_648.0);
    [middle(cell), middle(cell ^ i32::MAX)]
}

/// x = (1 + f)/2^halvings, with 1 + f between √½ and √2. Gives the halvings and f.
#[inline(always)]
fn split(x: f32) -> (i32, f32) {
    let shifted = x.to_bits().wrapping_add(1f32.to_bits() - FRAC_1_SQRT_2.to_bits());
    let digits = f32::from_bits((shifted & ((1 << 23) - 1)) + FRAC_1_SQRT_2.to_bits());
    (127 - (shifted >> 23) as i32, digits - 1.0)
}

/// −ln((1 + f)/2^halvings).
#[inline(always)]
fn depth(halvings: i32, f: f32) -> f32 {
    let s = f / (2.0 + f);
    halvings as f32 * LN_2 - s * horner(LN_FIT, s * s)
}

/// −ln(1 − u), where u is the middle of the cell. It is within 3·10^−7 of its size, and at most 22.2.
#[inline(always)]
pub fn exponential_quantile(cell: i32) -> f32 {
    let [below, above] = chances(cell);
    let (halvings, f) = split(above);
    // Near 1, the complement has the digits that `above` has lost.
    depth(halvings, if halvings == 0 { -below } else { f })
}

/// The standard normal quantile, at the middle of one of 2^32 cells. It is within 7·10^−7 of its
/// size, which is at most 6.34.
#[inline(always)]
pub fn normal_quantile(cell: u32) -> f32 {
    let from_the_end = cell as i32 ^ (cell as i32 >> 31);
    let [outside, inside] = chances(from_the_end);
    let (halvings, f) = split(outside * (1.0 + inside));
    let w = depth(halvings, f);
    let size = inside * horner(QUANTILE_ABOVE, w) / horner(QUANTILE_BELOW, w);
    size.flipped_by(f32::from_bits(!cell))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::hash::Key;

    /// The worst relative error, over cells at every distance from both ends and from the middle.
    fn worst(error_at: impl Fn(u32) -> f64) -> f64 {
        let near = (0..1_000_000).map(|n| (Key([1, 2]).word(n) >> (32 + n % 32)) as u32);
        let cells = near.flat_map(|cell| [cell, !cell, cell ^ 1 << 31, !cell ^ 1 << 31]);
        cells.map(|cell| error_at(cell).abs()).fold(0.0, f64::max)
    }

    #[test]
    fn the_quantiles_are_near_those_of_doubles() {
        let error = worst(|cell| {
            let exact = -(-(f64::from(cell >> 1) + 0.5) / 2f64.powi(31)).ln_1p();
            f64::from(exponential_quantile((cell >> 1) as i32)) / exact - 1.0
        });
        assert!(error < 3e-7, "{error}");
        let error = worst(|cell| {
            let p = (f64::from(cell) + 0.5) / 2f64.powi(32);
            f64::from(normal_quantile(cell)) / crate::math::normal_quantile::normal_quantile(p)
                - 1.0
        });
        assert!(error < 7e-7, "{error}");
    }
}
