//! Elementary functions made of IEEE operations alone, with no fused multiply-add, so that they give
//! the same bits on every machine. The tests below hold the accuracy that each states.
//!
//! The fitted coefficients interpolate at Chebyshev nodes, and were computed with 50 digits or more.

use std::f64::consts::{FRAC_1_SQRT_2, LOG2_E, TAU};

/// ln 2, in two parts. The first has 32 bits, so that its product with an exponent is exact.
const LN_2_HIGH: f64 = 0.693_147_180_369_123_8;
const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;
/// Adding this rounds a small number to an integer, which is left in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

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

/// Within 1 ulp, for a positive normal number.
#[inline(always)]
pub const fn ln(x: f64) -> f64 {
    // (2·atanh(s)/s − 2)/s², as a function of s².
    const FIT: [f64; 7] = [
        0.666666666666667,
        0.3999999999989945,
        0.28571428626001427,
        0.22222211130560726,
        0.18182889433757515,
        0.15331711346672997,
        0.14616576421644387,
    ];
    // x = 2^exponent·(1 + f), with 1 + f between √½ and √2.
    let shifted = x.to_bits().wrapping_add(1f64.to_bits() - FRAC_1_SQRT_2.to_bits());
    let exponent = f64::from_bits(ROUNDER.to_bits() | shifted >> 52) - (ROUNDER + 1023.0);
    let f = f64::from_bits((shifted & ((1 << 52) - 1)) + FRAC_1_SQRT_2.to_bits()) - 1.0;
    // ln(1 + f) = 2·atanh(s), and 2s = f − s·f.
    let s = f / (2.0 + f);
    let rest = s * s * polynomial(FIT, s * s);
    exponent * LN_2_HIGH + (f - (s * (f - rest) - exponent * LN_2_LOW))
}

/// Within 1 ulp, for x up to 709. A result that would be subnormal is 0.
#[inline]
pub const fn exp(x: f64) -> f64 {
    if x < -708.0 {
        return 0.0;
    }
    let rounded = x * LOG2_E + ROUNDER;
    let halvings = rounded - ROUNDER;
    let r = x - halvings * LN_2_HIGH - halvings * LN_2_LOW;
    let near_one = 1.0 + (r + r * r * polynomial(const { series::<12>(2, 1, 1.0, 1.0) }, r));
    near_one * f64::from_bits(rounded.to_bits().wrapping_add(1023) << 52)
}

/// For tables that are made while compiling, where `f64::sqrt` cannot be called. It gives the same
/// bits, for a positive normal number.
pub const fn square_root(x: f64) -> f64 {
    let (exponent, digits) = (x.to_bits() >> 52, x.to_bits() & ((1 << 52) - 1) | 1 << 52);
    // The root has one bit more than a double, by which to round: it is never a tie.
    let root = ((digits as u128) << (55 - exponent % 2)).isqrt() as u64;
    f64::from_bits((((exponent + 1023) / 2 - 1) << 52) + root.div_ceil(2))
}

/// The sine and cosine of 2π·`turns`, each within 2 ulps, for `turns` in [0, 1].
#[inline(always)]
pub fn sin_cos_turns(turns: f64) -> (f64, f64) {
    let rounded = 4.0 * turns + ROUNDER;
    let (x, quarter) = (TAU * (turns - 0.25 * (rounded - ROUNDER)), rounded.to_bits());
    let sine = x + x * (x * x) * polynomial(const { series::<8>(3, 2, -1.0, -1.0) }, x * x);
    let cosine = 1.0 + x * x * polynomial(const { series::<8>(2, 2, -1.0, -1.0) }, x * x);
    let (sine, cosine) = if quarter & 1 == 1 { (cosine, -sine) } else { (sine, cosine) };
    if quarter & 2 == 2 { (-sine, -cosine) } else { (sine, cosine) }
}

/// The standard normal quantile, within 4 ulps, for p from 2^−70 to just below 1. As Giles showed,
/// its ratio to 2p − 1 is a smooth function of w = −ln(4p(1 − p)).
#[inline]
pub fn normal_quantile(p: f64) -> f64 {
    const CENTRE: [f64; 25] = [
        2.338620710026593,
        0.3396349587011389,
        -0.008532899177267343,
        -0.001047511569485617,
        0.00026408204954061674,
        -1.9632852863696442e-05,
        -1.931065027529881e-06,
        5.988894861277318e-07,
        -4.111174160550445e-08,
        -5.8161801676714855e-09,
        1.4866543569083624e-09,
        -7.65698113492015e-11,
        -1.8354802577559388e-11,
        3.7201267209535326e-12,
        -1.1415427137390895e-13,
        -5.659687073061811e-14,
        9.222558296724625e-15,
        -5.57226748086415e-17,
        -1.7275519790527177e-16,
        2.1935565352484576e-17,
        8.591419094975e-19,
        -4.912241660340459e-19,
        2.8273805909578654e-20,
        4.51702010660485e-21,
        -5.081556263217504e-22,
    ];
    const FLANK: [f64; 21] = [
        4.36127285516533,
        1.4216508658102658,
        0.0075956202039845645,
        -0.005305009947620765,
        0.0035234312047980106,
        -0.0023875821592544704,
        0.001348154715727325,
        -0.0005020992914103871,
        3.398569141909899e-05,
        9.657256755186482e-05,
        -6.69215483778014e-05,
        1.7628211970051742e-05,
        4.147292224329104e-06,
        -5.636639403966729e-06,
        2.095295684926237e-06,
        -3.905656539146738e-08,
        -3.4718686931759373e-07,
        1.8609160643477796e-07,
        -2.9577616711065917e-08,
        -2.1645101378422093e-08,
        1.086144367925511e-08,
    ];
    const TAIL: [f64; 22] = [
        7.57311259928343,
        1.4284024694965731,
        -0.0005207095118129634,
        -0.00014533728642555604,
        5.688298786439992e-05,
        -1.42726032110188e-05,
        3.0877365842743064e-06,
        -6.185009675812071e-07,
        1.1828408397217608e-07,
        -2.2265807910373572e-08,
        4.468201999744084e-09,
        -1.1524738550418162e-09,
        4.380275712847235e-10,
        -2.181390604288471e-10,
        1.1464284158219024e-10,
        -4.9483950504657566e-11,
        1.6012791344528496e-11,
        -6.134603296520101e-12,
        2.7704789122923065e-12,
        -3.301408625022143e-13,
        -2.823824729575232e-13,
        8.130957045964381e-14,
    ];
    let w = -ln(4.0 * p * (1.0 - p));
    // Rounding up can take w just below 0, and the compiler may take a root that it will not use.
    let ratio = match w {
        ..6.25 => polynomial(CENTRE, w - 3.125),
        ..16.0 => polynomial(FLANK, w.abs().sqrt() - 3.25),
        _ => polynomial(TAIL, w.abs().sqrt() - 5.5),
    };
    (2.0 * p - 1.0) * ratio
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
    fn the_quantile_is_within_four_ulps_of_values_from_mpmath() {
        let known = [
            (8.470329472543003e-22, -9.522288494838401),
            (1e-18, -8.757290348782314),
            (1e-15, -7.941345326170997),
            (1e-12, -7.034483825301132),
            (1e-09, -5.9978070150076865),
            (2.8e-08, -5.431124649301199),
            (2.9e-08, -5.424859943576403),
            (1e-06, -4.753424308822899),
            (1e-05, -4.264890793922825),
            (0.00048, -3.3019943613003306),
            (0.00049, -3.296206365092308),
            (0.001, -3.0902323061678136),
            (0.025, -1.9599639845400543),
            (0.1, -1.2815515655446004),
            (0.3, -0.5244005127080408),
            (0.4999, -0.00025066283008800747),
            (0.5000001, 2.506628273311648e-07),
            (0.75, 0.6744897501960817),
            (0.9, 1.2815515655446006),
            (0.999, 3.090232306167813),
            (0.9999999990686774, 6.009353565530744),
            (0.9999999999999999, 8.209536151601387),
        ];
        for (p, exact) in known {
            assert!(ulps(normal_quantile(p), exact) <= 4, "{p}");
        }
    }
}
