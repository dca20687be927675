//! The loops that are compiled for each generator, format and vector level.

use super::format::{Ceiling, Format};
use crate::generators::output::Output;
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
        let output = generator.output();
        generator.generate::<I, F>(out, |word| F::convert::<_, I>(output, &[word], ceiling));
    }
}

/// Makes draws of words. If they `OVERLAP`, one starts at every word.
pub struct Convert<'a, O, F, const OVERLAP: bool> {
    pub output: O,
    pub words: &'a [u64],
    pub out: &'a mut [F],
    pub ceiling: Ceiling,
}

impl<O: Output, F: Format, const OVERLAP: bool> Kernel for Convert<'_, O, F, OVERLAP> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let (Self { output, words, out, ceiling }, width) = (self, F::words::<O>());
        if OVERLAP {
            for (slot, words) in out.iter_mut().zip(words.windows(width)) {
                *slot = F::convert::<O, I>(output, words, ceiling);
            }
        } else {
            for (slot, words) in out.iter_mut().zip(words.chunks_exact(width)) {
                *slot = F::convert::<O, I>(output, words, ceiling);
            }
        }
    }
}
