//! s ← a·s mod a prime below 2^31: alone in `minstd`, and summed in Wichmann and Hill's generators.

use std::array;

use crate::error::ensure;
use crate::generators::shared::output::{Output, Quotient, Ready};
use crate::generators::shared::recurrence::Recurrence;
use crate::generators::shared::seeding::r_sequence;
use crate::generators::{Costs, Generator, Jump, Start, fixed_state};
use crate::simd::Isa;
use crate::{Result, math};

const BLOCK: usize = 64;

pub struct Component {
    modulus: u32,
    /// Entry k is a^(k+1).
    powers: [u32; BLOCK],
    /// ⌊power·2^32 / modulus⌋, with which a product needs no division (Shoup's method).
    ratios: [u32; BLOCK],
}

impl Component {
    const fn new(multiplier: u64, modulus: u64) -> Self {
        let mut component =
            Self { modulus: modulus as u32, powers: [0; BLOCK], ratios: [0; BLOCK] };
        let (mut power, mut k) = (multiplier, 0);
        while k < BLOCK {
            (component.powers[k], component.ratios[k]) =
                (power as u32, ((power << 32) / modulus) as u32);
            (power, k) = (power * multiplier % modulus, k + 1);
        }
        component
    }

    /// The state after `index` + 1 steps.
    #[inline(always)]
    fn ahead(&self, state: u32, index: usize) -> u32 {
        let quotient = ((u64::from(state) * u64::from(self.ratios[index])) >> 32) as u32;
        let rest = state
            .wrapping_mul(self.powers[index])
            .wrapping_sub(quotient.wrapping_mul(self.modulus));
        rest.min(rest.wrapping_sub(self.modulus))
    }

    fn multiply(&self, x: u64, y: u64) -> u64 {
        x * y % u64::from(self.modulus)
    }
}

const M31: u64 = (1 << 31) - 1;

pub static MINSTD0: [Component; 1] = [Component::new(16_807, M31)];
pub static MINSTD: [Component; 1] = [Component::new(48_271, M31)];
pub static WH1982: [Component; 3] =
    [Component::new(171, 30_269), Component::new(172, 30_307), Component::new(170, 30_323)];
pub static WH2006: [Component; 4] = [
    Component::new(11_600, 2_147_483_579),
    Component::new(47_003, 2_147_483_543),
    Component::new(23_000, 2_147_483_423),
    Component::new(33_000, 2_147_483_123),
];

/// What a set of components does in its own way.
pub trait Combination: Sized {
    type Output: Output;
    const OUTPUT: Self::Output;

    fn seed(&mut self, seed: u64) -> Result<()>;
}

#[derive(Clone)]
pub struct Lehmer<const K: usize> {
    components: &'static [Component; K],
    states: [u32; K],
}

impl Combination for Lehmer<1> {
    type Output = Quotient;
    const OUTPUT: Quotient = Quotient(M31 as f64);

    fn seed(&mut self, seed: u64) -> Result<()> {
        self.states = [(seed % M31).max(1) as u32];
        Ok(())
    }
}

/// Seeded as in R.
impl Combination for Lehmer<3> {
    type Output = Ready;
    const OUTPUT: Ready = Ready;

    fn seed(&mut self, seed: u64) -> Result<()> {
        for ((state, component), word) in
            self.states.iter_mut().zip(self.components).zip(r_sequence(seed))
        {
            *state = (word % component.modulus).max(1);
        }
        Ok(())
    }
}

/// Seeded as in Math.NET.
impl Combination for Lehmer<4> {
    type Output = Ready;
    const OUTPUT: Ready = Ready;

    fn seed(&mut self, seed: u64) -> Result<()> {
        let modulus = u64::from(self.components[0].modulus);
        let first = seed.max(1) % modulus;
        ensure!(
            first != 0,
            Argument,
            "the seed {seed} is a multiple of {modulus}, which would hold one component at zero"
        );
        self.states = [first as u32, 1, 1, 1];
        Ok(())
    }
}

impl<const K: usize> Lehmer<K>
where
    Self: Combination,
{
    pub fn new(components: &'static [Component; K], start: Start) -> Result<Self> {
        let mut new = Self { components, states: [1; K] };
        let modulus = |k: usize| u64::from(components[k].modulus);
        match start {
            Start::Seed { seed, .. } => new.seed(seed)?,
            Start::Key(key) => {
                new.states = array::from_fn(|k| (key.word(k as u64) % (modulus(k) - 1) + 1) as u32)
            }
            Start::State(state) => {
                let state = fixed_state::<K>(state)?;
                let in_range = (0..K).all(|k| (1..modulus(k)).contains(&state[k]));
                ensure!(in_range, Checkpoint, "a component is zero, or not below its modulus");
                new.states = state.map(|state| state as u32);
            }
        }
        Ok(new)
    }

    #[inline(always)]
    fn word_ahead(&self, index: usize) -> u64 {
        let mut sum = 0.0;
        for (component, &state) in self.components.iter().zip(&self.states) {
            let (state, modulus) = (component.ahead(state, index), f64::from(component.modulus));
            match K {
                1 => return state.into(),
                3 => sum += f64::from(state as i32) / modulus,
                // Math.NET multiplies, which changes the last bit of some terms.
                _ => sum += f64::from(state as i32) * (1.0 / modulus),
            }
        }
        sum -= if sum >= 2.0 { 2.0 } else { 0.0 };
        sum -= if sum >= 1.0 { 1.0 } else { 0.0 };
        f64::to_bits(sum)
    }

    #[inline(always)]
    fn pass(&mut self, index: usize) {
        for (state, component) in self.states.iter_mut().zip(self.components) {
            *state = component.ahead(*state, index);
        }
    }
}

impl<const K: usize> Generator for Lehmer<K>
where
    Self: Combination,
{
    type Output = <Self as Combination>::Output;

    fn output(&self) -> Self::Output {
        Self::OUTPUT
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let word = self.word_ahead(0);
        self.pass(0);
        word
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        for block in out.chunks_mut(BLOCK) {
            let start = self.clone();
            self.pass(block.len() - 1);
            for (index, slot) in (0..BLOCK).zip(block) {
                *slot = convert(start.word_ahead(index));
            }
        }
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        jump.set_few(self.components.each_ref().map(|component| {
            let steps = jump.words.rem_euclid((component.modulus - 1).into()) as u128;
            math::power(component.powers[0].into(), steps, 1, |x, y| component.multiply(x, y))
        }));
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        for ((state, component), factor) in
            self.states.iter_mut().zip(self.components).zip(jump.few::<K>())
        {
            *state = component.multiply((*state).into(), factor) as u32;
        }
    }

    fn costs(&self) -> Costs {
        Costs { draw: 2 + K, jump: 2000 * K }
    }

    fn upcoming(&self) -> Option<u64> {
        Some(self.clone().next_word())
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(self.clone())
    }

    fn recurrence(&self) -> Result<Option<Recurrence>> {
        let modulus: u128 = self.components.iter().map(|part| u128::from(part.modulus)).product();
        if modulus >> 64 != 0 {
            return Ok(None);
        }
        // The sum of the s/p is one fraction over the product of the primes, and its multiplier
        // leaves each component's as a remainder.
        let (mut multiplier, mut state) = (0, 0);
        for (part, &own) in self.components.iter().zip(&self.states) {
            let others = (modulus / u128::from(part.modulus)) as u64;
            let order = u128::from(part.modulus - 2);
            let inverse =
                math::power(part.multiply(others, 1), order, 1, |x, y| part.multiply(x, y));
            multiplier += others * part.multiply(inverse, part.powers[0].into());
            state += others * u64::from(own);
        }
        Recurrence::linear([multiplier % modulus as u64, 0], modulus, state % modulus as u64)
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.states.into_iter().map(u64::from)
    }
}
