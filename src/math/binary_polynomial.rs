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

/// Adds ⌊`source` / z^`bits`⌋, as far as the sum goes and the source has a limb to spare.
#[inline(always)]
fn add_divided(sum: &mut [u64], source: &[u64], bits: usize) {
    let (source, bits) = (&source[bits / 64..], bits % 64);
    for ((slot, &low), &high) in sum.iter_mut().zip(source).zip(&source[1..]) {
        *slot ^= low >> bits | high << 1 << (63 - bits);
    }
}

/// Adds `source`·z^`bits`, as far as both go.
#[inline(always)]
pub fn add_shifted(sum: &mut [u64], source: &[u64], bits: usize) {
    sum[bits / 64] ^= source[0] << (bits % 64);
    match bits % 64 {
        0 => sum[bits / 64..].iter_mut().zip(source).skip(1).for_each(|(slot, limb)| *slot ^= limb),
        rest => add_divided(&mut sum[bits / 64 + 1..], source, 64 - rest),
    }
}

/// Limbs that are reduced at once.
const CHUNK: usize = 4;

/// A long modulus with few terms, of which one is 1 and none is within 256 of the highest.
pub struct Sparse {
    degree: usize,
    lower_terms: Vec<u64>,
}

impl Sparse {
    /// The degrees of a polynomial's terms, the lowest first.
    pub fn degrees_of(polynomial: &[u64]) -> Result<Vec<u64>> {
        let terms = (0..64 * polynomial.len()).filter(|&degree| has_term(polynomial, degree));
        let mut degrees = memory::with_capacity(terms.clone().count())?;
        degrees.extend(terms.map(|degree| degree as u64));
        Ok(degrees)
    }

    pub fn new(mut degrees: Vec<u64>) -> Self {
        Self { degree: degrees.pop().unwrap_or(0) as usize, lower_terms: degrees }
    }

    fn lower_terms(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.lower_terms.iter().map(|&degree| degree as usize)
    }

    /// z^(`steps`·2^`doublings`).
    pub fn shift(&self, steps: i128, doublings: u32) -> Result<Vec<u64>> {
        let (limbs, distance) = (self.degree / 64 + 1, steps.unsigned_abs());
        let mut power = memory::filled(0, 2 * limbs + CHUNK + 1)?;
        let mut quotient = memory::filled(0, limbs + 2 * CHUNK + 1)?;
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
            self.reduce(&mut power, &mut quotient);
            if is_set && steps < 0 {
                self.divide_by_shift(&mut power[..=limbs]);
            }
        }
        power.truncate(limbs);
        Ok(power)
    }

    fn reduce(&self, polynomial: &mut [u64], quotient: &mut [u64]) {
        let limbs = self.degree / 64 + 1;
        quotient.fill(0);
        add_divided(quotient, polynomial, self.degree);
        // From the top down, each part of the quotient takes in what the higher parts add to it.
        for start in (0..limbs).step_by(CHUNK).rev() {
            let mut part = quotient[start..].as_chunks::<CHUNK>().0[0];
            let sources = self.lower_terms().rev().map(|term| 64 * start + self.degree - term);
            for source in sources.take_while(|&source| source < 64 * limbs) {
                add_divided(&mut part, &quotient[source / 64..][..CHUNK + 1], source % 64);
            }
            quotient[start..start + CHUNK].copy_from_slice(&part);
        }
        let (remainder, rest) = polynomial.split_at_mut(limbs);
        for term in self.lower_terms().chain([self.degree]) {
            add_shifted(remainder, quotient, term);
        }
        rest.fill(0);
    }

    fn divide_by_shift(&self, polynomial: &mut [u64]) {
        if has_term(polynomial, 0) {
            for term in self.lower_terms().chain([self.degree]) {
                polynomial[term / 64] ^= 1 << (term % 64);
            }
        }
        for index in 1..polynomial.len() {
            polynomial[index - 1] = polynomial[index - 1] >> 1 | polynomial[index] << 63;
        }
    }
}

/// A modulus of degree 256, one of whose terms is 1.
pub struct Dense {
    /// Each byte times z^256, reduced.
    overflows: [[u64; 4]; 256],
}

impl Dense {
    /// From its terms below z^256.
    pub const fn new(lower: [u64; 4]) -> Self {
        let (mut overflows, mut byte) = ([[0; 4]; 256], 1);
        while byte < 256 {
            let (half, mut limb): ([u64; 4], _) = (overflows[byte / 2], 0);
            let lowers = (half[3] >> 63) ^ (byte as u64 & 1);
            while limb < 4 {
                let carried = if limb > 0 { half[limb - 1] >> 63 } else { 0 };
                overflows[byte][limb] = (half[limb] << 1 | carried) ^ (lowers * lower[limb]);
                limb += 1;
            }
            byte += 1;
        }
        Self { overflows }
    }

    /// z^`steps`.
    pub fn shift(&self, steps: i128) -> [u64; 4] {
        let (distance, mut power) = (steps.unsigned_abs(), [1, 0, 0, 0]);
        for bit in (0..u128::BITS - distance.leading_zeros()).rev() {
            let is_set = distance >> bit & 1 == 1;
            power = self.square(power, is_set && steps > 0);
            if is_set && steps < 0 {
                power = self.divide_by_shift(power);
            }
        }
        power
    }

    fn square(&self, x: [u64; 4], times_shift: bool) -> [u64; 4] {
        let limb = |at: usize| spread((x[at / 2] >> (at % 2 * 32)) as u32) << u8::from(times_shift);
        // Horner's rule takes in the lower half a byte at a time.
        let mut sum = [4, 5, 6, 7].map(limb);
        for byte in [3, 2, 1, 0].map(limb).into_iter().flat_map(u64::to_be_bytes) {
            let overflow = self.overflows[(sum[3] >> 56) as usize];
            let carried = [byte.into(), sum[0] >> 56, sum[1] >> 56, sum[2] >> 56];
            sum = std::array::from_fn(|at| (sum[at] << 8 | carried[at]) ^ overflow[at]);
        }
        sum
    }

    fn divide_by_shift(&self, x: [u64; 4]) -> [u64; 4] {
        let (odd, lower) = (x[0] & 1, self.overflows[1]);
        let even = |at: usize| if at < 4 { x[at] ^ (odd * lower[at]) } else { odd };
        std::array::from_fn(|at| even(at) >> 1 | even(at + 1) << 63)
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
