//! The algorithms: state in, a block of words out. They know no handle, C or environment.

pub mod cmrg;
pub mod congruence;
mod jump;
pub mod lcg;
pub mod lcg64;
pub mod lfg;
pub mod mlfg;
pub mod pmlcg;
pub mod ring;
pub mod seeding;
mod uniform;

pub use jump::Jump;

use crate::Result;
use crate::error::error;
use crate::math::hash::Key;
use crate::simd::Isa;

/// The most words that any generator may put into one double.
pub const MAX_WORDS_PER_DOUBLE: usize = 4;

/// Rough times, in draws of the quickest generator. They decide how to share work among threads.
pub struct Costs {
    pub draw: usize,
    /// Of planning and taking a long jump.
    pub jump: usize,
}

/// A sequence of words, and the rule that makes uniform numbers of them.
///
/// The defaults suit a generator whose every word is a binary fraction with its point at the top.
/// A generator with narrower words keeps them in the low bits and gives its own conversions.
pub trait Generator: Sized {
    /// Words in a double. A float or an integer takes as many, so the type of a draw never moves
    /// the draws that follow.
    const WORDS_PER_DOUBLE: usize = 1;
    /// Bits that can be set in a double's fraction. With more than 53 it can round to 1.
    const DOUBLE_BITS: u32;
    /// The bits of a word that the reference program returns. The rest may carry whatever else its
    /// doubles depend on.
    const RAW_MASK: u64 = u64::MAX;

    fn next_word(&mut self) -> u64;

    /// Writes the next words, converted. Must be `#[inline(always)]`: see [`crate::simd`].
    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        for slot in out {
            *slot = convert(self.next_word());
        }
    }

    /// Works out a new jump, in O(log n). It serves this generator and its clones, at any position.
    fn plan(&self, jump: &mut Jump) -> Result<()>;

    fn jump(&mut self, jump: &Jump);

    /// Writes words with a jump after each, and returns true, if the recurrence has a quick way to.
    /// Must be `#[inline(always)]`.
    #[inline(always)]
    fn generate_leaping<I: Isa>(&mut self, _gap: &Jump, _out: &mut [u64]) -> bool {
        false
    }

    fn costs(&self) -> Costs {
        Costs { draw: 1, jump: 1000 }
    }

    /// In [0, 1]: the stream deals with 1.
    #[inline(always)]
    fn double<I: Isa>(words: &[u64]) -> f64 {
        uniform::fraction::<I>(words[0], Self::DOUBLE_BITS)
    }

    /// In [0, 1], like [`Self::double`].
    #[inline(always)]
    fn float<I: Isa>(words: &[u64]) -> f32 {
        Self::double::<I>(words) as f32
    }

    /// In [0, 2^31).
    #[inline(always)]
    fn integer(words: &[u64]) -> i32 {
        (words[0] >> 33) as i32
    }

    /// Which of the algorithm's sets of constants is in use.
    fn param(&self) -> u8;

    /// A generator with the same constants, at a start that depends on the key alone.
    fn keyed(&self, key: Key) -> Result<Self>;

    fn try_clone(&self) -> Result<Self>;

    /// The state, as checkpoints store it.
    fn state(&self) -> impl Iterator<Item = u64>;

    /// The inverse of [`Self::state`], for a valid `param`. Refuses a degenerate state.
    fn from_state(param: u8, state: &[u64]) -> Result<Self>;
}

/// A state that must have exactly `N` words.
fn fixed_state<const N: usize>(state: &[u64]) -> Result<[u64; N]> {
    state.try_into().map_err(|_| error!(Checkpoint, "the state has {} words, not {N}", state.len()))
}
