//! The operating system's random source.

use crate::error::error;
use crate::generators::shared::output::{Joined, TopAligned};
use crate::generators::{Costs, Generator, Jump, Start};
use crate::simd::Isa;
use crate::{Error, Result};

pub struct Entropy(());

pub fn system_word() -> Result<u64> {
    getrandom::u64().map_err(|cause| error!(System, "the system gave no random bytes: {cause}"))
}

fn not_reproducible() -> Error {
    error!(
        Argument,
        "entropy is not reproducible, so it cannot be skipped, divided, copied or packed"
    )
}

impl Entropy {
    pub fn new(start: Start) -> Result<Self> {
        match start {
            Start::State(_) => Err(error!(Checkpoint, "entropy has no state")),
            _ => system_word().map(|_| Self(())),
        }
    }
}

impl Generator for Entropy {
    type Output = Joined<1, 32>;
    /// After a fork, both processes would draw what a buffer held.
    const IS_BUFFERED: bool = false;

    fn output(&self) -> Self::Output {
        Joined::above(0)
    }

    #[inline(never)]
    fn next_word(&mut self) -> u64 {
        let mut word = [0];
        self.generate::<crate::simd::Portable, u64>(&mut word, |word| word);
        word[0]
    }

    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let mut words = [[0; 8]; 128];
        for chunk in out.chunks_mut(words.len()) {
            getrandom::fill(words[..chunk.len()].as_flattened_mut())
                .expect("the source worked when it was opened");
            chunk
                .iter_mut()
                .zip(words)
                .for_each(|(slot, bytes)| *slot = convert(u64::from_ne_bytes(bytes)));
        }
    }

    fn plan(&self, _: &mut Jump) -> Result<()> {
        Err(not_reproducible())
    }

    /// No jump is ever planned.
    fn jump(&mut self, _: &Jump) {}

    /// Threads would need to skip.
    fn costs(&self) -> Costs {
        Costs { draw: 0, jump: 1 }
    }

    fn try_clone(&self) -> Result<Self> {
        Err(not_reproducible())
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        std::iter::empty()
    }
}
