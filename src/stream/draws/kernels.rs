//! The loops that are compiled for each generator, format and vector level.

use super::format::{Ceiling, Format};
use crate::generators::shared::output::Output;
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

/// Makes draws of two words each, in one pass, if the generator can.
pub struct FillFromPairs<'a, G, F> {
    pub fill: Fill<'a, G, F>,
    pub is_done: &'a mut bool,
}

impl<G: Generator, F: Format> Kernel for FillFromPairs<'_, G, F> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Fill { generator, out, ceiling } = self.fill;
        let output = generator.output();
        *self.is_done = generator
            .generate_pairs::<I, F>(out, |words| F::convert::<_, I>(output, &words, ceiling));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalogue::with_generator;
    use crate::simd::Emulated;
    use crate::{Stream, catalogue};

    /// The laws try only the levels that the CPU has.
    #[test]
    fn kernels_shaped_for_any_width_give_the_same_words() {
        check::<2>();
        check::<8>();
    }

    fn check<const LANES: usize>() {
        for entry in catalogue().iter().filter(|entry| entry.is_reproducible()) {
            let open = || Stream::open(entry.name(), 43, 0, 1).unwrap().generator;
            let (mut wide, mut singly, mut words) = (open(), open(), [0; 2500]);
            for length in [2500, 3, 1100] {
                let out = &mut words[..length];
                with_generator!(&mut wide, generator => Generate { generator, out }.run::<Emulated<LANES>>());
                let mut next = || with_generator!(&mut singly, generator => generator.next_word());
                assert!(words[..length].iter().all(|&word| word == next()), "{}", entry.name());
            }
        }
    }
}
