//! Polynomials over GF(2), for jumps along shift registers. Bit i is the coefficient of z^i.

use crate::{Result, memory};

/// z^`exponent` mod a polynomial of degree at most 64.
pub fn small_power(modulus: u128, exponent: u128) -> u64 {
    let degree = modulus.ilog2();
    let times_shift = |x: u128| x << 1 ^ if x >> (degree - 1) & 1 == 1 { modulus } else { 0 };
    let multiply =
        |x: u128, y: u128| (0..degree).rfold(0, |sum, bit| times_shift(sum) ^ (y * (x >> bit & 1)));
    super::power(times_shift(1), exponent, 1, multiply) as u64
}

/// Σ coefficient[j]·step^j(state), for a linear `step`.
pub fn small_apply(mut polynomial: u64, mut state: u64, step: impl Fn(u64) -> u64) -> u64 {
    let mut sum = 0;
    while polynomial != 0 {
        sum ^= state * (polynomial & 1);
        (polynomial, state) = (polynomial >> 1, step(state));
    }
    sum
}

#[inline(always)]
pub fn has_term(polynomial: &[u64], degree: usize) -> bool {
    polynomial[degree / 64] >> (degree % 64) & 1 == 1
}

/// Adds `limbs`·z^`degree`. The sum must have a limb to spare.
#[inline(always)]
pub fn add_shifted(sum: &mut [u64], limbs: &[u64], degree: usize) {
    let mut below = 0;
    for (slot, &limb) in sum[degree / 64..][..=limbs.len()].iter_mut().zip(limbs.iter().chain(&[0]))
    {
        *slot ^= ((u128::from(limb) << 64 | u128::from(below)) << (degree % 64) >> 64) as u64;
        below = limb;
    }
}

/// Limbs that are reduced at once.
const CHUNK: usize = 4;

/// A long modulus with few terms, of which one is 1 and none is within 256 of the highest.
pub struct Sparse {
    degree: usize,
    lower_terms: Vec<usize>,
}

impl Sparse {
    pub fn new(polynomial: &[u64]) -> Result<Self> {
        let terms = (0..64 * polynomial.len()).filter(|&degree| has_term(polynomial, degree));
        let mut lower_terms = memory::with_capacity(terms.clone().count())?;
        lower_terms.extend(terms);
        Ok(Self { degree: lower_terms.pop().unwrap_or(0), lower_terms })
    }

    /// z^(`steps`·2^`doublings`).
    pub fn shift(&self, steps: i128, doublings: u32) -> Result<Vec<u64>> {
        let (limbs, distance) = (self.degree / 64 + 1, steps.unsigned_abs());
        let mut power = memory::filled(0, 2 * limbs + CHUNK + 1)?;
        power[0] = 1;
        let bits =
            (0..u128::BITS - distance.leading_zeros()).rev().map(|bit| distance >> bit & 1 == 1);
        for is_set in bits.chain((0..doublings).map(|_| false)) {
            // Squaring spreads the bits out.
            for index in (0..limbs).rev() {
                let halves = [power[index] as u32, (power[index] >> 32) as u32];
                power[2 * index..][..2].copy_from_slice(
                    &halves.map(|half| spread(half) << u32::from(is_set && steps > 0)),
                );
            }
            self.reduce(&mut power);
            if is_set && steps < 0 {
                self.divide_by_shift(&mut power[..=limbs]);
            }
        }
        power.truncate(limbs);
        Ok(power)
    }

    fn reduce(&self, polynomial: &mut [u64]) {
        for start in (0..self.degree + 1).step_by(64 * CHUNK).rev() {
            let (index, bit) = ((self.degree + start) / 64, self.degree % 64);
            let pair = |i: usize| {
                u128::from(polynomial[index + i + 1]) << 64 | u128::from(polynomial[index + i])
            };
            let excess: [u64; CHUNK] = std::array::from_fn(|i| (pair(i) >> bit) as u64);
            if excess != [0; CHUNK] {
                for term in self.lower_terms.iter().chain([&self.degree]) {
                    add_shifted(polynomial, &excess, start + term);
                }
            }
        }
    }

    fn divide_by_shift(&self, polynomial: &mut [u64]) {
        if has_term(polynomial, 0) {
            for term in self.lower_terms.iter().chain([&self.degree]) {
                polynomial[term / 64] ^= 1 << (term % 64);
            }
        }
        for index in 1..polynomial.len() {
            polynomial[index - 1] = polynomial[index - 1] >> 1 | polynomial[index] << 63;
        }
    }
}

/// Moves bit i to bit 2i.
fn spread(half: u32) -> u64 {
    let masks = [
        0x0000_FFFF_0000_FFFF,
        0x00FF_00FF_00FF_00FF,
        0x0F0F_0F0F_0F0F_0F0F,
        0x3333_3333_3333_3333,
        0x5555_5555_5555_5555,
    ];
    [16, 8, 4, 2, 1]
        .into_iter()
        .zip(masks)
        .fold(half.into(), |x: u64, (by, mask)| (x | x << by) & mask)
}
