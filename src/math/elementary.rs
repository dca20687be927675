//! Elementary functions made of IEEE operations alone, with no fused multiply-add, so that they give
//! the same bits on every machine. The tests below hold the accuracy that each states.
//!
//! The fitted coefficients interpolate at Chebyshev nodes, and were computed with 50 digits or more.

use std::f64::consts::{FRAC_1_SQRT_2, LOG2_E, TAU};

/// ln 2, in two parts. The first has 32 bits, so that its product with an exponent is exact.
pub const LN_2_HIGH: f64 = 0.693_147_180_369_123_8;
pub const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;
/// Adding this rounds a small number to an integer, which is left in the low bits.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

pub const BELOW_ONE: f64 = 1f64.next_down();

/// The constant comes first. Even and odd terms are summed apart, which halves the latency.
#[inline(always)]
pub const fn polynomial<const N: usize>(coefficients: [f64; N], x: f64) -> f64 {
    let (square, mut higher, mut lower) = (x * x, coefficients[N - 1], coefficients[N - 2]);
    let mut index = N - 2;
    while index > 0 {
        index -= 1;
        (higher, lower) = (lower, higher * square + coefficients[index]);
    }
    lower + x * higher
}

/// ±1/first!, ∓1/(first + step)!, and so on.
const fn series<const N: usize>(first: usize, step: usize, mut sign: f64, turn: f64) -> [f64; N] {
    let (mut terms, mut factorial, mut n) = ([0.0; N], 1.0, 1);
    while n < first + step * N {
        factorial *= n as f64;
        if n >= first && (n - first).is_multiple_of(step) {
            terms[(n - first) / step] = sign / factorial;
            sign *= turn;
        }
        n += 1;
    }
    terms
}

/// The Taylor series of exp, sin and cos, after their first terms.
pub const EXP_SERIES: [f64; 12] = series(2, 1, 1.0, 1.0);
pub const SIN_SERIES: [f64; 8] = series(3, 2, -1.0, -1.0);
pub const COS_SERIES: [f64; 8] = series(2, 2, -1.0, -1.0);

/// (2·atanh(s)/s − 2)/s², as a function of s².
pub const LN_FIT: [f64; 7] = [
    0.666666666666667,
    0.3999999999989945,
    0.28571428626001427,
    0.22222211130560726,
    0.18182889433757515,
    0.15331711346672997,
    0.14616576421644387,
];

/// x = 2^exponent·(1 + f), with 1 + f between √½ and √2. Gives the exponent and f.
#[inline(always)]
const fn split(x: f64) -> (f64, f64) {
    let shifted = x.to_bits().wrapping_add(1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let exponent = f64::from_bits(ROUNDER.to_bits() | shifted >> 52) - (ROUNDER + 1023.0);
    (exponent, f64::from_bits((shifted & ((1 << 52) - 1)) + FRAC_1_SQRT_2.to_bits()) - 1.0)
}

/// Within 1 ulp, for a positive normal number.
#[inline(always)]
pub const fn ln(x: f64) -> f64 {
    let (exponent, f) = split(x);
    // ln(1 + f) = 2·atanh(s), and 2s = f − s·f.
    let s = f / (2.0 + f);
    let rest = s * s * polynomial(LN_FIT, s * s);
    exponent * LN_2_HIGH + (f - (s * (f - rest) - exponent * LN_2_LOW))
}

/// The same within 0.001, and with no division.
#[inline(always)]
pub fn rough_ln(x: f64) -> f64 {
    let (exponent, f) = split(x);
    exponent * LN_2_HIGH + f * polynomial([1.0, -0.5, 1.0 / 3.0, -0.25, 0.2], f)
}

/// ln(1 + x), within 2 ulps.
#[inline(always)]
pub fn ln_1p(x: f64) -> f64 {
    let sum = 1.0 + x;
    ln(sum) + (x - (sum - 1.0)) / sum
}

/// Within 1 ulp, for x up to 709. A result that would be subnormal is 0.
#[inline(always)]
pub const fn exp(x: f64) -> f64 {
    let (is_nothing, x) = (x < -708.0, at_least(-708.0, x));
    let rounded = x * LOG2_E + ROUNDER;
    let halvings = rounded - ROUNDER;
    let near_one = 1.0 + small_exp_m1(x - halvings * LN_2_HIGH - halvings * LN_2_LOW);
    let scale = if is_nothing { 0 } else { rounded.to_bits().wrapping_add(1023) << 52 };
    near_one * f64::from_bits(scale)
}

#[inline(always)]
const fn small_exp_m1(x: f64) -> f64 {
    x + x * x * polynomial(EXP_SERIES, x)
}

/// exp(x) − 1, within 4 ulps, for x up to 0.
#[inline]
pub fn exp_m1(x: f64) -> f64 {
    if x > -0.34 { small_exp_m1(at_least(-0.34, x)) } else { exp(x) - 1.0 }
}

/// Unlike `f64::max`, these two are one instruction, because they need not allow for NaN.
#[inline(always)]
pub const fn at_least(least: f64, x: f64) -> f64 {
    if x > least { x } else { least }
}

#[inline(always)]
pub const fn at_most(most: f64, x: f64) -> f64 {
    if x < most { x } else { most }
}

/// The first 32 binary places of a number in [0, 1], and all ones for 1. A cast alone would give the
/// same, but AArch64 raises the invalid exception when it saturates.
#[inline(always)]
pub fn top_32_bits(u: f64) -> u32 {
    at_most(u32::MAX.into(), u * 4_294_967_296.0) as u32
}

/// Rounds down a number below 2^51 in size, in a way that every vector level can.
#[inline(always)]
pub fn floor(x: f64) -> f64 {
    let nearest = (x + ROUNDER) - ROUNDER;
    nearest - if nearest > x { 1.0 } else { 0.0 }
}

/// The same, as an integer.
#[inline(always)]
pub fn whole(x: f64) -> i64 {
    let rounded = x + ROUNDER;
    rounded.to_bits().wrapping_sub(ROUNDER.to_bits() + u64::from(rounded - ROUNDER > x)) as i64
}

/// For tables that are made while compiling, where `f64::sqrt` cannot be called. It gives the same
/// bits, for a positive normal number.
pub const fn square_root(x: f64) -> f64 {
    let (exponent, digits) = (x.to_bits() >> 52, x.to_bits() & ((1 << 52) - 1) | 1 << 52);
    // The root has one bit more than a double, by which to round: it is never a tie.
    let root = ((digits as u128) << (55 - exponent % 2)).isqrt() as u64;
    f64::from_bits((((exponent + 1023) / 2 - 1) << 52) + root.div_ceil(2))
}

/// The next function's results but for their signs, and the nearest count of quarter turns.
#[inline(always)]
pub fn unsigned_sin_cos(turns: f64) -> (f64, f64, u64) {
    let rounded = 4.0 * turns + ROUNDER;
    let (x, quarter) = (TAU * (turns - 0.25 * (rounded - ROUNDER)), rounded.to_bits());
    let sine = x + x * (x * x) * polynomial(SIN_SERIES, x * x);
    let cosine = 1.0 + x * x * polynomial(COS_SERIES, x * x);
    // An odd quarter swaps the two. Branches here would be mispredicted.
    let swap = (sine.to_bits() ^ cosine.to_bits()) & (quarter & 1).wrapping_neg();
    let swapped = |x: f64| f64::from_bits(x.to_bits() ^ swap);
    (swapped(sine), swapped(cosine), quarter)
}

/// The sine and cosine of 2π·`turns`, each within 2 ulps, for `turns` in [0, 1].
#[inline(always)]
pub fn sin_cos_turns(turns: f64) -> (f64, f64) {
    let (sine, cosine, quarter) = unsigned_sin_cos(turns);
    let signed = |x: f64, quarter: u64| f64::from_bits(x.to_bits() ^ (quarter >> 1 << 63));
    (signed(sine, quarter), signed(cosine, quarter + 1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::hash::Key;

    fn ulps(found: f64, exact: f64) -> u64 {
        if found == exact { 0 } else { found.to_bits().abs_diff(exact.to_bits()) }
    }

    /// The worst error over a million fractions of every size.
    fn worst(error_at: impl Fn(f64) -> u64) -> u64 {
        let fraction = |index: u64| {
            (Key([1, 2]).word(index) >> 11 | 1) as f64
                / (1u64 << (53 + index % 2 * (index % 11))) as f64
        };
        (0..1_000_000).map(fraction).map(error_at).max().unwrap()
    }

    #[test]
    fn ln_is_within_an_ulp_of_the_systems() {
        let near = |u: f64| [u, 1.0 - u, 1.0 + u, u * 1e-290, 1e290 / u];
        assert_eq!(worst(|u| near(u).map(|x| ulps(ln(x), x.ln())).into_iter().max().unwrap()), 1);
        assert_eq!(ln(1.0), 0.0);
        assert_eq!(worst(|u| (1000.0 * (rough_ln(u) - u.ln()).abs()) as u64), 0);
    }

    #[test]
    fn exp_is_within_an_ulp_of_the_systems() {
        let near = |u: f64| [u, -u, 709.0 * u, -708.0 * u];
        assert_eq!(worst(|u| near(u).map(|x| ulps(exp(x), x.exp())).into_iter().max().unwrap()), 1);
        assert_eq!([exp(0.0), exp(-1e300)], [1.0, 0.0]);
    }

    #[test]
    fn the_square_root_is_the_systems() {
        let near = |u: f64| [u, 1.0 - u, 4.0 - u, u * 1e-290, 1e290 / u];
        let error = |x: f64| ulps(square_root(x), x.sqrt());
        assert_eq!(worst(|u| near(u).map(error).into_iter().max().unwrap()), 0);
    }

    #[test]
    fn sine_and_cosine_are_within_two_ulps_of_the_systems() {
        let error_at = |turns: f64| {
            // Reducing exactly, and correcting for the rounding of 2π·rest, keeps the reference good
            // near its zeros.
            let quarters = (4.0 * turns).round();
            let rest = turns - quarters / 4.0;
            let lost = TAU.mul_add(rest, -(TAU * rest)) + 2.449_293_598_294_706_4e-16 * rest;
            let (s, c) = (TAU * rest).sin_cos();
            let (s, c) =
                (0..quarters as u32).fold((s + c * lost, c - s * lost), |(s, c), _| (c, -s));
            let (sine, cosine) = sin_cos_turns(turns);
            ulps(sine, s).max(ulps(cosine, c))
        };
        assert!((1..=2).contains(&worst(error_at)));
    }

    #[test]
    fn the_forms_for_small_arguments_are_near_the_systems() {
        let near = |u: f64| [u, -u, 1e-20 * u, 1e9 * u];
        assert!(
            worst(|u| near(u).map(|x| ulps(ln_1p(x), x.ln_1p())).into_iter().max().unwrap()) <= 2
        );
        let near = |u: f64| [-u, -1e-20 * u, -800.0 * u];
        assert!(
            worst(|u| near(u).map(|x| ulps(exp_m1(x), x.exp_m1())).into_iter().max().unwrap()) <= 4
        );
    }

    #[test]
    fn rounding_down_is_exact() {
        for x in
            [0.0, 0.5, 1.5, 2.0, 1f64.next_down(), 1e15 + 0.5].into_iter().flat_map(|x| [x, -x])
        {
            assert_eq!((floor(x), whole(x)), (x.floor(), x.floor() as i64));
        }
    }
}
