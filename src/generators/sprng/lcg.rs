//! SPRNG's `lcg`: x ← a·x + c mod 2^48, where the prime c tells the streams apart.

use crate::Result;
use crate::error::ensure;
use crate::generators::shared::congruence::{Congruence, Leaps, moves_as_its_core};
use crate::generators::shared::output::{Fraction, TopAligned};
use crate::generators::shared::recurrence::Recurrence;
use crate::generators::shared::seeding::{Addends, Classic, run_up};
use crate::generators::{Generator, Jump, StepCost, fixed_state};
use crate::math::hash::Key;
use crate::simd::Isa;

pub static LEAPS: [Leaps; 7] = [
    Leaps::new(0x2875_A2E7_B175),
    Leaps::new(0x0005_DEEC_E66D),
    Leaps::new(0x3EAC_4460_5265),
    Leaps::new(0x275B_38EB_4BBD),
    Leaps::new(0x1EE1_429C_C9F5),
    Leaps::new(0x739A_9CB0_8605),
    Leaps::new(0x3228_D7CC_25F5),
];

/// The primes from 11,863,279 down to 3,449.
pub const ADDENDS: Addends =
    Addends { top_index: 779_636, last_position: 779_156, stated_limit: 1 << 19 };

const UNUSED_BITS: u32 = 16;

#[derive(Clone)]
pub struct Lcg {
    core: Congruence,
    leaps: &'static Leaps,
    param: u8,
}

impl Lcg {
    fn new(param: u8, state: u64, addend: u64) -> Self {
        let core = Congruence { state: state << UNUSED_BITS, addend: addend << UNUSED_BITS };
        Self { core, leaps: &LEAPS[usize::from(param)], param }
    }

    pub fn at_position(param: u8, seed: u32, position: u32) -> Result<Self> {
        let state = 0x2BC6_8CFE_166D ^ u64::from(seed) << 16;
        let mut lcg = Self::new(param, state, ADDENDS.prime(position)?.into());
        lcg.core.run_up(lcg.leaps(), run_up(position, 29));
        Ok(lcg)
    }

    #[inline(always)]
    fn leaps(&self) -> &'static Leaps {
        self.leaps
    }
}

impl Classic for Lcg {
    fn keyed(param: u8, key: Key) -> Result<Self> {
        Ok(Self::new(param, key.word(0), key.word(1) | 1))
    }

    fn from_state(param: u8, state: &[u64]) -> Result<Self> {
        let [x, addend] = fixed_state(state)?;
        ensure!((x | addend) >> 48 == 0, Checkpoint, "the state is wider than 48 bits");
        ensure!((x | addend) & 1 == 1, Checkpoint, "the state and the addend are both even");
        Ok(Self::new(param, x, addend))
    }
}

impl Generator for Lcg {
    type Output = Fraction<48>;
    const CONVERTS_IN_ONE_PASS: bool = true;
    const STEP_COST: StepCost = StepCost::Slight;

    #[inline(always)]
    fn output(&self) -> Self::Output {
        Fraction::above(0)
    }

    moves_as_its_core!(is_narrow: true);

    fn param(&self) -> u8 {
        self.param
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(self.clone())
    }

    fn recurrence(&self) -> Result<Option<Recurrence>> {
        self.core.recurrence(self.leaps(), 64 - UNUSED_BITS)
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        [self.core.state, self.core.addend].into_iter().map(|word| word >> UNUSED_BITS)
    }
}
