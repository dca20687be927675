//! Textbook recurrences with constants of the user's choice. The word is the state s, and the double
//! is s/m.
//!
//! They need not be invertible, so each remembers its origin and goes back by starting again.

use super::output::Quotient;
use super::seeding::spread_seed;
use super::{Costs, Generator, Jump, Start, not_keyed};
use crate::error::ensure;
use crate::math::binary_polynomial::{small_apply, small_power};
use crate::math::polynomial::{AnyModulus, Modulus, Recurrence};
use crate::memory::{self, Boxed, LineAligned};
use crate::{Result, math};

/// The most steps that a recurrence with no jump takes in one call.
pub const MAX_STEPS: u128 = 100_000_000;
pub const MAX_ORDER: usize = 128;

pub enum Rule {
    /// a·s + c.
    Linear([u64; 2]),
    /// a·s² + b·s + c.
    Quadratic([u64; 3]),
    /// The square, less as many low digits as this power of ten has zeros.
    MiddleSquare(u64),
    /// The weights of the last terms, the oldest first.
    Additive(Vec<u64>),
    /// Shifts left, and brings in the parity of these bits.
    ShiftRegister(u64),
}

#[repr(align(64))]
struct Machine {
    rule: Rule,
    modulus: AnyModulus,
    origin: Vec<u64>,
    /// The last terms, the oldest first.
    terms: LineAligned<u64>,
    /// Since the origin.
    steps: u128,
}

pub struct Study(Boxed<Machine>);

/// The period of a·s + c mod m, if it is m from every seed (Hull and Dobell's theorem).
pub fn full_period(a: u64, c: u64, modulus: u128) -> Option<u128> {
    let (m, less_one) = (AnyModulus(modulus), u128::from(a) + modulus - 1);
    let (mut x, mut y) = (modulus, u128::from(c));
    while y != 0 {
        (x, y) = (y, x % y);
    }
    // No prime divides m more than 64 times.
    let has_every_prime =
        math::power(m.reduce(less_one), 64, 1, |x, y| m.multiply_add(x, y, 0)) == 0;
    (x == 1 && has_every_prime && (!modulus.is_multiple_of(4) || less_one % 4 == 0))
        .then_some(modulus)
}

impl Study {
    /// The first terms are `given`, the oldest first, or else the newest is the seed.
    pub fn new(rule: Rule, modulus: u128, given: &[u64], start: Start) -> Result<Self> {
        let order = if let Rule::Additive(weights) = &rule { weights.len() } else { 1 };
        let (modulus, mut origin) = (AnyModulus(modulus), memory::filled(0, order)?);
        let mut terms = LineAligned::zeroed(order)?;
        let mut steps = 0;
        match start {
            Start::Seed { seed, .. } => {
                ensure!(
                    given.is_empty() || given.len() == order,
                    Argument,
                    "the state must have {order} terms, one for each coefficient"
                );
                let newest_first =
                    given.iter().rev().copied().chain([seed]).chain(spread_seed(seed));
                origin
                    .iter_mut()
                    .rev()
                    .zip(newest_first)
                    .for_each(|(term, word)| *term = modulus.reduce(word.into()));
                terms.as_mut_slice().copy_from_slice(&origin);
            }
            Start::State(state) => {
                ensure!(
                    state.len() == 2 + 2 * order,
                    Checkpoint,
                    "the state does not have {order} terms"
                );
                ensure!(
                    state[2..].iter().all(|&term| u128::from(term) < modulus.0),
                    Checkpoint,
                    "a term is not below the modulus"
                );
                steps = u128::from(state[1]) << 64 | u128::from(state[0]);
                origin.copy_from_slice(&state[2..2 + order]);
                terms.as_mut_slice().copy_from_slice(&state[2 + order..]);
            }
            Start::Key(_) => return not_keyed(),
        }
        Boxed::new(Machine { rule, modulus, origin, terms, steps }).map(Self)
    }
}

fn shift_in(taps: u64, modulus: AnyModulus, state: u64) -> u64 {
    modulus.reduce(u128::from(state) << 1 | u128::from((state & taps).count_ones() & 1))
}

impl Machine {
    #[inline]
    fn step(&mut self) -> u64 {
        let (m, terms) = (self.modulus, self.terms.as_mut_slice());
        let s = terms[0];
        let new = match self.rule {
            Rule::Linear([a, c]) => m.multiply_add(a, s, c),
            Rule::Quadratic([a, b, c]) => m.multiply_add(m.multiply_add(a, s, b), s, c),
            Rule::MiddleSquare(dropped) => m.reduce(u128::from(s).pow(2) / u128::from(dropped)),
            Rule::ShiftRegister(taps) => shift_in(taps, m, s),
            Rule::Additive(ref weights) => {
                let new = m.dot(weights, terms);
                terms.rotate_left(1);
                new
            }
        };
        terms[terms.len() - 1] = new;
        new
    }

    fn advance(&mut self, steps: u128) {
        let m = self.modulus;
        let order = self.origin.len();
        match self.rule {
            Rule::Linear(map) => {
                let then = |[a, c]: [u64; 2], [next_a, next_c]: [u64; 2]| {
                    [m.multiply_add(a, next_a, 0), m.multiply_add(c, next_a, next_c)]
                };
                let ([a, c], s) =
                    (math::power(map, steps, [1, 0], then), &mut self.terms.as_mut_slice()[0]);
                *s = m.multiply_add(a, *s, c);
            }
            Rule::ShiftRegister(taps) => {
                let degree = m.0.ilog2();
                let polynomial = m.0 | u128::from(taps.reverse_bits() >> (64 - degree));
                let s = &mut self.terms.as_mut_slice()[0];
                *s = small_apply(small_power(polynomial, steps), *s, |s| shift_in(taps, m, s));
            }
            Rule::Additive(ref weights) if steps > 100 * order as u128 => {
                let (recurrence, shift) =
                    (Recurrence { modulus: m, weights }, &mut [0; MAX_ORDER][..order]);
                recurrence.shift(shift);
                recurrence.raise(shift, steps);
                let new = &mut [0; MAX_ORDER][..order];
                for term in &mut *new {
                    *term = m.dot(shift, self.terms.as_slice());
                    self.step();
                }
                self.terms.as_mut_slice().copy_from_slice(new);
            }
            _ => (0..steps).for_each(|_| {
                self.step();
            }),
        }
    }
}

impl Generator for Study {
    type Output = Quotient;
    /// Going back over a buffer would mean starting again.
    const IS_BUFFERED: bool = false;

    fn output(&self) -> Quotient {
        Quotient(self.0.modulus.0 as f64)
    }

    #[inline(never)]
    fn next_word(&mut self) -> u64 {
        self.0.steps = self.0.steps.wrapping_add(1);
        self.0.step()
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        let steps = if jump.words < 0 {
            self.0.steps.saturating_add_signed(jump.words)
        } else {
            jump.words as u128
        };
        let can_jump = !matches!(self.0.rule, Rule::Quadratic(_) | Rule::MiddleSquare(_));
        ensure!(
            can_jump || steps <= MAX_STEPS,
            Argument,
            "a nonlinear generator cannot jump, and steps at most {MAX_STEPS} times at once, not {steps}"
        );
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        let machine = &mut *self.0;
        let target = machine.steps.saturating_add_signed(jump.words);
        if jump.words < 0 {
            machine.terms.as_mut_slice().copy_from_slice(&machine.origin);
            machine.steps = 0;
        }
        machine.advance(target - machine.steps);
        machine.steps = target;
    }

    fn costs(&self) -> Costs {
        match &self.0.rule {
            // To skip is to draw, so threads gain nothing.
            Rule::Quadratic(_) | Rule::MiddleSquare(_) => Costs { draw: 0, jump: 1 },
            _ => Costs { draw: 20, jump: 20_000 + 1000 * self.0.origin.len().pow(2) },
        }
    }

    fn try_clone(&self) -> Result<Self> {
        let rule = match self.0.rule {
            Rule::Additive(ref weights) => Rule::Additive(memory::copied(weights)?),
            Rule::Linear(constants) => Rule::Linear(constants),
            Rule::Quadratic(constants) => Rule::Quadratic(constants),
            Rule::MiddleSquare(dropped) => Rule::MiddleSquare(dropped),
            Rule::ShiftRegister(taps) => Rule::ShiftRegister(taps),
        };
        let (origin, terms) = (memory::copied(&self.0.origin)?, self.0.terms.try_clone()?);
        Boxed::new(Machine { rule, origin, terms, ..*self.0 }).map(Self)
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        let Machine { origin, terms, steps, .. } = &*self.0;
        [*steps as u64, (steps >> 64) as u64]
            .into_iter()
            .chain(origin.iter().chain(terms.as_slice()).copied())
    }
}
