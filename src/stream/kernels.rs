//! The loops that are compiled for each generator, format and vector level.

use std::marker::PhantomData;

use super::format::{Ceiling, Format};
use crate::generators::{Generator, Jump};
use crate::simd::{Isa, Kernel};

/// Makes words.
pub struct Generate<'a, G> {
    pub generator: &'a mut G,
    pub out: &'a mut [u64],
}

impl<G: Generator> Kernel for Generate<'_, G> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        self.generator.generate::<I, u64>(self.out, |word| word);
    }
}

/// Makes words with a jump after each, if the generator has a quick way to.
pub struct GenerateLeaping<'a, G> {
    pub generator: &'a mut G,
    pub gap: &'a Jump,
    pub out: &'a mut [u64],
    pub is_done: &'a mut bool,
}

impl<G: Generator> Kernel for GenerateLeaping<'_, G> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        *self.is_done = self.generator.generate_leaping::<I>(self.gap, self.out);
    }
}

/// Makes draws of one word each, in one pass.
pub struct Fill<'a, G, F> {
    pub generator: &'a mut G,
    pub out: &'a mut [F],
    pub ceiling: Ceiling,
}

impl<G: Generator, F: Format> Kernel for Fill<'_, G, F> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { generator, out, ceiling } = self;
        generator.generate::<I, F>(out, |word| F::convert::<G, I>(&[word], ceiling));
    }
}

/// Makes draws of words. If they `OVERLAP`, one starts at every word.
pub struct Convert<'a, G, F, const OVERLAP: bool> {
    words: &'a [u64],
    out: &'a mut [F],
    ceiling: Ceiling,
    generator: PhantomData<G>,
}

impl<'a, G, F, const OVERLAP: bool> Convert<'a, G, F, OVERLAP> {
    pub fn new(words: &'a [u64], out: &'a mut [F], ceiling: Ceiling) -> Self {
        Self { words, out, ceiling, generator: PhantomData }
    }
}

impl<G: Generator, F: Format, const OVERLAP: bool> Kernel for Convert<'_, G, F, OVERLAP> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let (Self { words, out, ceiling, .. }, width) = (self, F::words::<G>());
        if OVERLAP {
            for (slot, words) in out.iter_mut().zip(words.windows(width)) {
                *slot = F::convert::<G, I>(words, ceiling);
            }
        } else {
            for (slot, words) in out.iter_mut().zip(words.chunks_exact(width)) {
                *slot = F::convert::<G, I>(words, ceiling);
            }
        }
    }
}
