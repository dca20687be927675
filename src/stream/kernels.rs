//! The loops that are compiled for each generator, format and vector level.

use std::marker::PhantomData;

use super::format::{Ceiling, Format};
use crate::generators::Generator;
use crate::simd::{Isa, Kernel};

/// Generates words.
pub struct Words<'a, G>(pub &'a mut G, pub &'a mut [u64]);

impl<G: Generator> Kernel for Words<'_, G> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        self.0.generate::<I, u64>(self.1, |word| word);
    }
}

/// Generates draws.
pub struct Fill<'a, G, F> {
    pub generator: &'a mut G,
    pub out: &'a mut [F],
    pub ceiling: Ceiling,
}

impl<G: Generator, F: Format> Kernel for Fill<'_, G, F> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { generator, out, ceiling } = self;
        let step = F::words::<G>();
        if step == 1 {
            return generator.generate::<I, F>(out, |word| F::convert::<G, I>(&[word], ceiling));
        }
        let mut scratch = [0; 512];
        for chunk in out.chunks_mut(scratch.len() / step) {
            let words = &mut scratch[..chunk.len() * step];
            generator.generate::<I, u64>(words, |word| word);
            for (slot, words) in chunk.iter_mut().zip(words.chunks_exact(step)) {
                *slot = F::convert::<G, I>(words, ceiling);
            }
        }
    }
}

/// Writes the draw that would start at each word.
pub struct View<'a, G, F> {
    pub words: &'a [u64],
    pub out: &'a mut [F],
    pub ceiling: Ceiling,
    pub generator: PhantomData<G>,
}

impl<G: Generator, F: Format> Kernel for View<'_, G, F> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        for (slot, words) in self.out.iter_mut().zip(self.words.windows(F::words::<G>())) {
            *slot = F::convert::<G, I>(words, self.ceiling);
        }
    }
}
