//! The standard normal quantile. As Giles showed, its ratio to 2p − 1 is a smooth function of
//! w = −ln(4p(1 − p)). The coefficients interpolate at Chebyshev nodes.

use std::hint::black_box;

use super::elementary::{ln, polynomial};
use super::lanes::{Lanes, OnLanes};
use crate::simd::Vector;

pub const CENTRE: [f64; 25] = [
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
pub const FLANK: [f64; 21] = [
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
pub const TAIL: [f64; 22] = [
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

pub const END_OF_CENTRE: f64 = 6.25;
pub const END_OF_FLANK: f64 = 16.0;
/// What is taken from w, or from √w, before each of the three polynomials.
pub const MIDDLES: [f64; 3] = [3.125, 3.25, 5.5];

#[inline(always)]
fn depth(p: f64) -> f64 {
    -ln(4.0 * p * (1.0 - p))
}

/// Within 4 ulps, for p from 2^−70 to just below 1.
#[inline]
pub fn normal_quantile(p: f64) -> f64 {
    // Rounding up can take w just below 0, and the compiler may take a root that it will not use.
    let ratio = match depth(p) {
        w @ ..END_OF_CENTRE => polynomial(CENTRE, w - MIDDLES[0]),
        w @ ..END_OF_FLANK => polynomial(FLANK, w.abs().sqrt() - MIDDLES[1]),
        w => polynomial(TAIL, w.abs().sqrt() - MIDDLES[2]),
    };
    (2.0 * p - 1.0) * ratio
}

/// Writes `mean` + `sd` × the quantile of each chance. All but one in 1,000 are in the centre.
pub struct Quantiles<'a> {
    pub chances: &'a [f64],
    pub out: &'a mut [f64],
    pub mean: f64,
    pub sd: f64,
}

impl OnLanes for Quantiles<'_> {
    #[inline(always)]
    fn run_on<V: Vector>(self) {
        let (Self { chances, out, mean, sd }, count) = (self, Lanes::<V>::COUNT);
        // Two passes, since one would not fit in the registers.
        for (row, chances) in out.chunks_exact_mut(count).zip(chances.chunks_exact(count)) {
            let p = Lanes::<V>::load(chances);
            (p * 4.0 * (Lanes::all(1.0) - p)).ln().store(row);
        }
        for (row, chances) in out.chunks_exact_mut(count).zip(chances.chunks_exact(count)) {
            let shifted = Lanes::<V>::all(-MIDDLES[0]) - Lanes::load(row);
            // This also takes in the few that only round up to the end of the centre.
            let mut tails = shifted.reaches(END_OF_CENTRE - MIDDLES[0]);
            // If this loop were written out, the compiler would undo its interleaving.
            let ratio = shifted.polynomial(black_box(&CENTRE[..]));
            let p = Lanes::<V>::load(chances);
            ((p + p - 1.0) * ratio * sd + mean).store(row);
            while tails != 0 {
                let lane = tails.trailing_zeros() as usize;
                row[lane] = mean + sd * apart(chances[lane]);
                tails &= tails - 1;
            }
        }
        for (slot, &p) in out.iter_mut().zip(chances).skip(chances.len() / count * count) {
            *slot = mean + sd * apart(p);
        }
    }
}

#[inline(never)]
fn apart(p: f64) -> f64 {
    normal_quantile(p)
}

#[cfg(test)]
mod tests {
    use super::*;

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
            assert!(normal_quantile(p).to_bits().abs_diff(f64::to_bits(exact)) <= 4, "{p}");
        }
    }
}
