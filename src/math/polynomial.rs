//! Jumps along any linear recurrence of modest order, by polynomials in its shift z.

use super::mersenne::M61;
use crate::{Result, memory};

pub const MAX_ORDER: usize = 256;

pub trait Modulus: Copy {
    fn add(self, x: u64, y: u64) -> u64;

    /// As far as the shorter goes.
    fn dot(self, left: &[u64], right: &[u64]) -> u64;
}

/// The integers mod 2^61 − 1.
#[derive(Clone, Copy)]
pub struct Prime61;

impl Modulus for Prime61 {
    #[inline(always)]
    fn add(self, x: u64, y: u64) -> u64 {
        M61::add(x, y)
    }

    #[inline(always)]
    fn dot(self, left: &[u64], right: &[u64]) -> u64 {
        // 64 products fit in 128 bits.
        left.chunks(64).zip(right.chunks(64)).fold(0, |total, (left, right)| {
            let sum: u128 =
                left.iter().zip(right).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum();
            let [low, middle] = [sum as u64, (sum >> 61) as u64].map(|part| part & M61::MODULUS);
            M61::settle(M61::fold(total + low + middle + (sum >> 122) as u64))
        })
    }
}

/// The integers mod any number up to 2^64.
#[derive(Clone, Copy)]
pub struct AnyModulus(pub u128);

impl AnyModulus {
    #[inline]
    pub fn reduce(self, x: u128) -> u64 {
        if self.0.is_power_of_two() { (x & (self.0 - 1)) as u64 } else { (x % self.0) as u64 }
    }

    /// x·y + z.
    #[inline]
    pub fn multiply_add(self, x: u64, y: u64, z: u64) -> u64 {
        self.reduce(u128::from(x) * u128::from(y) + u128::from(z))
    }
}

impl Modulus for AnyModulus {
    fn add(self, x: u64, y: u64) -> u64 {
        self.multiply_add(x, 1, y)
    }

    fn dot(self, left: &[u64], right: &[u64]) -> u64 {
        let products = left.iter().zip(right).filter(|&(&x, _)| x != 0);
        products.fold(0, |sum, (&x, &y)| self.multiply_add(x, y, sum))
    }
}

/// z^order = Σ `weights[j]`·z^j. A polynomial has `order` coefficients, the constant first.
#[derive(Clone, Copy)]
pub struct Recurrence<'a, M> {
    pub modulus: M,
    pub weights: &'a [u64],
}

impl<M: Modulus> Recurrence<'_, M> {
    /// Multiplies `product` by `factor`, or by itself.
    pub fn multiply(self, product: &mut [u64], factor: Option<&[u64]>) {
        let (order, modulus) = (self.weights.len(), self.modulus);
        let mut scratch = [0; 4 * MAX_ORDER];
        let (full, rest) = scratch.split_at_mut(2 * order - 1);
        let (backwards, weights_backwards) = rest[..2 * order].split_at_mut(order);
        for (copy, original) in
            [(&mut *backwards, factor.unwrap_or(product)), (&mut *weights_backwards, self.weights)]
        {
            copy.copy_from_slice(original);
            copy.reverse();
        }
        // From the top down, each coefficient takes in what the reduction of higher ones adds to it.
        for degree in (0..full.len()).rev() {
            let lowest = degree.saturating_sub(order - 1);
            let partners = &backwards[order - 1 - (degree - lowest)..];
            let own = if factor.is_some() {
                modulus.dot(&product[lowest..], partners)
            } else {
                // In a square, each product of two different terms appears twice.
                let half = modulus.dot(&product[lowest..degree.div_ceil(2)], partners);
                let middle = &product[degree.div_ceil(2)..degree / 2 + 1];
                modulus.add(modulus.add(half, half), modulus.dot(middle, middle))
            };
            let first_higher = order.max(degree + 1);
            let weights = &weights_backwards[first_higher - degree - 1..];
            full[degree] = modulus.add(own, modulus.dot(&full[first_higher..], weights));
        }
        product.copy_from_slice(&full[..order]);
    }

    /// Writes z.
    pub fn shift(self, out: &mut [u64]) {
        out.fill(0);
        match out {
            [only] => *only = self.weights[0],
            _ => out[1] = 1,
        }
    }

    /// Raises a polynomial to a power of at least 1.
    pub fn raise(self, power: &mut [u64], exponent: u128) {
        let base = &mut [0; MAX_ORDER][..power.len()];
        base.copy_from_slice(power);
        for bit in (0..exponent.ilog2()).rev() {
            self.multiply(power, None);
            if exponent >> bit & 1 == 1 {
                self.multiply(power, Some(base));
            }
        }
    }
}

/// The weights of the shortest recurrence mod 2^61 − 1 that a sequence obeys, by Berlekamp and
/// Massey's method.
pub fn shortest_recurrence(sequence: &[u64]) -> Result<Vec<u64>> {
    let negated = |x: u64| M61::settle(M61::MODULUS - x);
    let mut current = memory::filled(0, sequence.len() + 1)?;
    current[0] = 1;
    let (mut earlier, mut spare) = (memory::copied(&current)?, memory::copied(&current)?);
    let (mut order, mut since, mut inverse_of_earlier_miss) = (0, 1, 1);
    let mut backwards = memory::copied(sequence)?;
    backwards.reverse();
    for n in 0..sequence.len() {
        let miss = Prime61.dot(&current[..=order], &backwards[sequence.len() - 1 - n..]);
        spare.copy_from_slice(&current);
        let scale = negated(M61::multiply(miss, inverse_of_earlier_miss));
        for (term, &old) in current[since..].iter_mut().zip(&earlier) {
            *term = M61::add(*term, M61::multiply(scale, old));
        }
        since += 1;
        if miss != 0 && 2 * order <= n {
            std::mem::swap(&mut earlier, &mut spare);
            (order, since, inverse_of_earlier_miss) = (n + 1 - order, 1, M61::inverse(miss));
        }
    }
    let mut weights = memory::with_capacity(order)?;
    weights.extend(current[1..=order].iter().rev().map(|&term| negated(term)));
    Ok(weights)
}
