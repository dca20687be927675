//! The loops that are compiled for each generator, format and vector level.

use std::marker::PhantomData;

use super::block::{Block, WORDS};
use super::format::{Ceiling, Format};
use crate::generators::Generator;
use crate::simd::{Isa, Kernel};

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

/// Makes a block's view in one format: of new words if there is a generator, else of the old ones.
pub struct Refill<'a, G, F> {
    generator: Option<&'a mut G>,
    block: &'a mut Block,
    ceiling: Ceiling,
    format: PhantomData<F>,
}

impl<'a, G, F> Refill<'a, G, F> {
    pub fn new(generator: Option<&'a mut G>, block: &'a mut Block, ceiling: Ceiling) -> Self {
        Self { generator, block, ceiling, format: PhantomData }
    }
}

impl<G: Generator, F: Format> Kernel for Refill<'_, G, F> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { generator, block, ceiling, .. } = self;
        if let Some(generator) = generator {
            generator.generate::<I, u64>(&mut block.words, |word| word);
        }
        let step = F::words::<G>();
        for (slot, words) in F::view(&mut block.views).iter_mut().zip(block.words.windows(step)) {
            *slot = F::convert::<G, I>(words, ceiling);
        }
        block.ends[F::INDEX] = (WORDS + 1 - step) as u32;
    }
}
