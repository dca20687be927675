//! The algorithms: state in, a block of words out. They know no handle, C or environment.

pub mod congruential;
pub mod counter;
pub mod physics;
pub mod shared;
pub mod shift_register;
pub mod special;
pub mod sprng;

pub use shared::jump::Jump;

use self::shared::output::Output;
use self::shared::recurrence::Recurrence;
use crate::error::error;
use crate::math::affine::Affine;
use crate::math::hash::Key;
use crate::simd::Isa;
use crate::{Error, Result, SimdLevel};

/// What a new generator begins from.
#[derive(Clone, Copy)]
pub enum Start<'a> {
    /// A generator whose streams are jumps along a short cycle leaves the jump to its caller.
    Seed { seed: u64, stream: u64, simd: SimdLevel },
    /// For a spawned stream.
    Key(Key),
    /// From [`Generator::state`]. A degenerate one is refused.
    State(&'a [u64]),
}

/// Rough times, in draws of the quickest generator. They decide how to share work among threads.
pub struct Costs {
    pub draw: usize,
    /// Of planning and taking a long jump.
    pub jump: usize,
}

/// What a single word costs, which decides how a young stream draws.
#[derive(Clone, Copy, PartialEq)]
pub enum StepCost {
    /// A few instructions that cannot panic, and are worth a copy in each call that draws.
    Slight,
    /// Less than a jump through a table. Few generators may be this or slighter, since a draw tests
    /// for each in turn.
    Low,
    Usual,
    /// A few dozen words cost as much as getting a block.
    High,
}

/// A sequence of words, and the rule that makes uniform numbers of them.
///
/// A C program may, by mistake, draw from one generator on two threads. So no method frees memory,
/// or stores an index that is out of range, even for a moment.
pub trait Generator: Sized {
    type Output: Output;
    const WORDS_PER_DOUBLE: usize = Self::Output::WORDS;
    /// Whether a fill gains from converting each word as it is made. That costs a copy of the loop
    /// for each format.
    const CONVERTS_IN_ONE_PASS: bool = false;
    /// Whether it has [`Self::generate_pairs`].
    const MAKES_PAIRS: bool = false;
    /// Whether words may be made before they are drawn.
    const IS_BUFFERED: bool = true;
    const STEP_COST: StepCost = StepCost::Usual;
    /// Whether a jump of any length takes only a moment to plan and to take.
    const JUMPS_AT_ONCE: bool = false;

    #[inline(always)]
    fn step_cost(&self) -> StepCost {
        Self::STEP_COST
    }

    fn output(&self) -> Self::Output;

    fn next_word(&mut self) -> u64;

    /// The next word, without taking it. A generator whose row has a grain must give it.
    fn upcoming(&self) -> Option<u64> {
        None
    }

    /// Writes the next words, converted. Must be `#[inline(always)]`: see [`crate::simd`].
    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        for slot in out {
            *slot = convert(self.next_word());
        }
    }

    /// Writes draws of two narrow words, which share a lane of a register. Returns false, having
    /// written none, at a position where it cannot. Must be `#[inline(always)]`.
    #[inline(always)]
    fn generate_pairs<I: Isa, T>(&mut self, _: &mut [T], _convert: impl Fn([u64; 2]) -> T) -> bool {
        false
    }

    /// How far it is into one of the short rows in which its kernel makes words.
    fn words_into_row(&self) -> usize {
        0
    }

    /// Works out a new jump, in O(log n). It serves this generator and its clones, at any position.
    fn plan(&self, jump: &mut Jump) -> Result<()>;

    fn jump(&mut self, jump: &Jump);

    /// False if it moves only by steps, so that a far jump is refused.
    fn can_jump(&self) -> bool {
        true
    }

    /// Writes words with a jump after each, and returns true, if the recurrence has a quick way to.
    /// Must be `#[inline(always)]`.
    #[inline(always)]
    fn generate_leaping<I: Isa>(&mut self, _gap: &Jump, _out: &mut [u64]) -> bool {
        false
    }

    /// If its whole state is one word that moves by an affine map: that word, and the map.
    #[inline(always)]
    fn congruence(&mut self) -> Option<(&mut u64, Affine)> {
        None
    }

    fn costs(&self) -> Costs {
        Costs { draw: 1, jump: 1000 }
    }

    /// Which of SPRNG's sets of constants is in use.
    fn param(&self) -> u8 {
        0
    }

    fn try_clone(&self) -> Result<Self>;

    /// Takes on the state of a copy. A generator with memory of its own must keep that memory.
    fn take_state(&mut self, copy: Self) {
        const { assert!(!std::mem::needs_drop::<Self>()) };
        *self = copy;
    }

    /// The state, as checkpoints store it.
    fn state(&self) -> impl Iterator<Item = u64>;

    /// Its recurrence, at its present state, if that is a small one.
    fn recurrence(&self) -> Result<Option<Recurrence>> {
        Ok(None)
    }
}

/// A state that must have exactly `N` words.
fn fixed_state<const N: usize>(state: &[u64]) -> Result<[u64; N]> {
    state.try_into().map_err(|_| error!(Checkpoint, "the state has {} words, not {N}", state.len()))
}

/// For a generator that is too small to spawn, which the catalogue never gives a key.
fn not_keyed<G>() -> Result<G> {
    Err(Error::Internal)
}
