//! Generators that make their words a block at a time.

use super::output::Output;
use crate::Result;
use crate::error::{ensure, error};
use crate::generators::{Costs, Generator, Jump, Start};
use crate::memory::Boxed;
use crate::simd::{Isa, Portable};

/// A sequence of blocks of equal length.
pub trait Blocks: Clone {
    type Output: Output;
    /// See [`Generator::CONVERTS_IN_ONE_PASS`].
    const CONVERTS_IN_ONE_PASS: bool = false;

    fn output(&self) -> Self::Output;

    /// The current block.
    fn words(&self) -> &[u64];

    /// Moves to the next block. Must be `#[inline(always)]`.
    fn advance<I: Isa>(&mut self);

    /// Writes whole blocks from the current one on, if there is a quicker way than one at a time.
    /// Returns the words written.
    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, _out: &mut [T], _convert: &impl Fn(u64) -> T) -> usize {
        0
    }

    fn plan(&self, blocks: i128, jump: &mut Jump) -> Result<()>;

    fn jump(&mut self, blocks: i128, jump: &Jump);

    fn costs(&self) -> Costs;

    fn state(&self) -> impl Iterator<Item = u64>;
}

#[derive(Clone)]
#[repr(C, align(64))]
struct Cursor<B: Blocks> {
    blocks: B,
    /// The next word, always within the block.
    index: usize,
}

pub struct Blockwise<B: Blocks>(Boxed<Cursor<B>>);

impl<B: Blocks> Blockwise<B> {
    /// A saved state is the index, and then what `make` is given.
    pub fn new(start: Start, make: impl FnOnce(Start) -> Result<B>) -> Result<Self> {
        let (index, start) = match start {
            Start::State([index, state @ ..]) => (*index as usize, Start::State(state)),
            Start::State([]) => return Err(error!(Checkpoint, "the state is empty")),
            other => (0, other),
        };
        let blocks = make(start)?;
        ensure!(index < blocks.words().len(), Checkpoint, "the index lies outside the block");
        Boxed::new(Cursor { blocks, index }).map(Self)
    }

    fn length(&self) -> i128 {
        self.0.blocks.words().len() as i128
    }

    #[inline(never)]
    fn next_block(&mut self) {
        self.0.blocks.advance::<Portable>();
    }
}

impl<B: Blocks> Generator for Blockwise<B> {
    type Output = B::Output;
    const CONVERTS_IN_ONE_PASS: bool = B::CONVERTS_IN_ONE_PASS;

    #[inline(always)]
    fn output(&self) -> B::Output {
        self.0.blocks.output()
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let (words, index) = (self.0.blocks.words(), self.0.index);
        let word = words[index];
        if index + 1 == words.len() {
            self.0.index = 0;
            self.next_block();
        } else {
            self.0.index = index + 1;
        }
        word
    }

    fn upcoming(&self) -> Option<u64> {
        Some(self.0.blocks.words()[self.0.index])
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, mut out: &mut [T], convert: impl Fn(u64) -> T) {
        let Cursor { ref mut blocks, mut index } = *self.0;
        while !out.is_empty() {
            if index == 0 {
                let written = blocks.generate::<I, T>(out, &convert);
                out = &mut out[written..];
            }
            let words = &blocks.words()[index..];
            let (head, rest) = out.split_at_mut(words.len().min(out.len()));
            for (slot, &word) in head.iter_mut().zip(words) {
                *slot = convert(word);
            }
            (out, index) = (rest, index + head.len());
            if index == blocks.words().len() {
                index = 0;
                blocks.advance::<I>();
            }
        }
        self.0.index = index;
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        let (blocks, rest) =
            (jump.words.div_euclid(self.length()), jump.words.rem_euclid(self.length()));
        jump.set_few([blocks as u64, (blocks >> 64) as u64, rest as u64]);
        self.0.blocks.plan(blocks, jump)
    }

    fn jump(&mut self, jump: &Jump) {
        let [low, high, rest] = jump.few();
        self.0.blocks.jump(i128::from(high) << 64 | i128::from(low), jump);
        let (index, length) = (self.0.index + rest as usize, self.length() as usize);
        self.0.index = index % length;
        if index >= length {
            self.next_block();
        }
    }

    fn costs(&self) -> Costs {
        self.0.blocks.costs()
    }

    fn try_clone(&self) -> Result<Self> {
        Boxed::new(self.0.clone()).map(Self)
    }

    fn take_state(&mut self, mut copy: Self) {
        std::mem::swap(&mut *self.0, &mut *copy.0);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        std::iter::once(self.0.index as u64).chain(self.0.blocks.state())
    }
}
