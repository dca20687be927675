//! Textbook recurrences with constants of the user's choice. The word is the state s, and the double
//! is s/m.
//!
//! They need not be invertible, so each remembers its origin and goes back by starting again.

use crate::error::ensure;
use crate::generators::shared::output::Quotient;
use crate::generators::shared::recurrence::{Recurrence, Rule};
use crate::generators::shared::seeding::spread_seed;
use crate::generators::{Costs, Generator, Jump, Start, not_keyed};
use crate::math::polynomial::AnyModulus;
use crate::memory::{self, Boxed};
use crate::{Result, math};

/// The most steps that a recurrence with no jump takes in one call.
pub const MAX_STEPS: u128 = 100_000_000;

#[repr(align(64))]
struct Machine {
    recurrence: Recurrence,
    origin: Vec<u64>,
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
        let mut recurrence = Recurrence::new(rule, modulus)?;
        let order = recurrence.state().len();
        let (modulus, mut origin) = (AnyModulus(modulus), memory::filled(0, order)?);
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
                recurrence.restore(&origin);
            }
            Start::State(state) => {
                ensure!(
                    state.len() == 2 + 2 * order,
                    Checkpoint,
                    "the state does not have {order} terms"
                );
                steps = u128::from(state[1]) << 64 | u128::from(state[0]);
                origin.copy_from_slice(&state[2..2 + order]);
                recurrence.set_state(&origin)?;
                recurrence.set_state(&state[2 + order..])?;
            }
            Start::Key(_) => return not_keyed(),
        }
        Boxed::new(Machine { recurrence, origin, steps }).map(Self)
    }
}

impl Generator for Study {
    type Output = Quotient;
    /// Going back over a buffer would mean starting again.
    const IS_BUFFERED: bool = false;

    fn output(&self) -> Quotient {
        Quotient(self.0.recurrence.modulus() as f64)
    }

    #[inline(never)]
    fn next_word(&mut self) -> u64 {
        self.0.steps = self.0.steps.wrapping_add(1);
        self.0.recurrence.step()
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        let steps = if jump.words < 0 {
            self.0.steps.saturating_add_signed(jump.words)
        } else {
            jump.words as u128
        };
        ensure!(
            self.can_jump() || steps <= MAX_STEPS,
            Argument,
            "a nonlinear generator cannot jump, and steps at most {MAX_STEPS} times at once, not {steps}"
        );
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        let machine = &mut *self.0;
        let target = machine.steps.saturating_add_signed(jump.words);
        if jump.words < 0 {
            machine.recurrence.restore(&machine.origin);
        }
        machine.recurrence.skip(jump.words.try_into().unwrap_or(target));
        machine.steps = target;
    }

    fn can_jump(&self) -> bool {
        self.0.recurrence.can_jump()
    }

    fn costs(&self) -> Costs {
        if !self.can_jump() {
            // To skip is to draw, so threads gain nothing.
            return Costs { draw: 0, jump: 1 };
        }
        Costs { draw: 20, jump: 20_000 + 1000 * self.0.origin.len().pow(2) }
    }

    fn try_clone(&self) -> Result<Self> {
        let (recurrence, origin) =
            (self.0.recurrence.try_clone()?, memory::copied(&self.0.origin)?);
        Boxed::new(Machine { recurrence, origin, steps: self.0.steps }).map(Self)
    }

    fn take_state(&mut self, copy: Self) {
        self.0.recurrence.restore(copy.0.recurrence.state());
        self.0.steps = copy.0.steps;
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        let Machine { recurrence, origin, steps } = &*self.0;
        [*steps as u64, (steps >> 64) as u64]
            .into_iter()
            .chain(origin.iter().chain(recurrence.state()).copied())
    }

    fn recurrence(&self) -> Result<Option<Recurrence>> {
        self.0.recurrence.try_clone().map(Some)
    }
}
