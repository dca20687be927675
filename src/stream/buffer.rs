//! Serves single draws from blocks that the vector kernels make ahead of time.
//!
//! The generator of a buffered stream is [`Buffer::pending`] words ahead of the stream. Whoever
//! needs the true state rewinds it by that much, so the buffer never shows.

use super::block::{Block, WORDS};
use super::format::{Ceiling, Format};
use super::kernels::{Fill, Refill};
use crate::Settings;
use crate::generators::{Generator, MAX_WORDS_PER_DOUBLE};
use crate::memory::Boxed;
use crate::simd::Portable;

/// Single draws before a stream gets a block, so that one which draws a few numbers stays small.
const DRAWS_WITHOUT_BLOCK: u32 = 256;

pub struct Buffer {
    block: Option<Boxed<Block>>,
    /// The next word of the block; without one, the count of single draws. A narrower type would be
    /// slower: CPUs pass only whole words from a store to the next load at no cost.
    next: u32,
    pub settings: Settings,
}

impl Buffer {
    pub fn new(settings: Settings) -> Self {
        Self { block: None, next: 0, settings }
    }

    /// Words made and not yet drawn.
    #[inline]
    pub fn pending(&self) -> usize {
        if self.block.is_some() { WORDS - self.next as usize } else { 0 }
    }

    /// The next draw, if it is ready.
    #[inline(always)]
    pub fn take<F: Format>(&mut self) -> Option<F> {
        let (block, next) = (self.block.as_deref()?, self.next);
        if next >= block.ends[F::INDEX] {
            return None;
        }
        self.next = next.wrapping_add(if F::IS_RAW { 1 } else { block.words_per_double });
        Some(F::read(block, usize::from(next as u8)))
    }

    /// The next draw straight from the generator, if the stream is too young for a block.
    #[inline(always)]
    pub fn step<F: Format, G: Generator>(&mut self, generator: &mut G) -> Option<F> {
        if self.block.is_some() || self.next >= DRAWS_WITHOUT_BLOCK {
            return None;
        }
        self.next += 1;
        Some(convert_next::<F, G>(
            self.settings,
            #[inline(always)]
            || generator.next_word(),
        ))
    }

    /// The next draw, in any case.
    #[inline(always)]
    pub fn draw<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        self.step(generator).unwrap_or_else(|| self.refill_and_draw(generator))
    }

    #[inline(never)]
    fn refill_and_draw<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        if self.block.is_none() {
            self.block = Block::allocate::<G>();
            self.next = if self.block.is_some() { WORDS as u32 } else { 0 };
        }
        if let Some(block) = self.block.as_deref_mut() {
            let is_spent = self.next as usize == WORDS;
            if is_spent {
                (self.next, block.ends) = (0, [0; 4]);
            }
            if block.ends[F::INDEX] == 0 {
                let generator = is_spent.then_some(&mut *generator);
                let ceiling = Ceiling::new(self.settings.compat);
                self.settings.simd.run(Refill::<G, F>::new(generator, block, ceiling));
            }
        }
        self.take().unwrap_or_else(|| self.draw_word_by_word(generator))
    }

    /// Uses the block's words while they last, and then the generator's.
    #[cold]
    fn draw_word_by_word<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        convert_next::<F, G>(self.settings, || {
            match self.block.as_ref().and_then(|block| block.words.get(self.next as usize)) {
                Some(&word) => {
                    self.next += 1;
                    word
                }
                None => generator.next_word(),
            }
        })
    }

    #[inline]
    pub fn fill<F: Format, G: Generator>(&mut self, generator: &mut G, out: &mut [F]) {
        let from_block = self.pending().div_ceil(F::words::<G>()).min(out.len());
        let (head, out) = out.split_at_mut(from_block);
        for slot in head {
            *slot = self.take().unwrap_or_else(|| self.refill_and_draw(generator));
        }
        if !out.is_empty() {
            let ceiling = Ceiling::new(self.settings.compat);
            self.settings.simd.run(Fill { generator, out, ceiling });
        }
    }
}

#[inline(always)]
fn convert_next<F: Format, G: Generator>(
    settings: Settings,
    mut next_word: impl FnMut() -> u64,
) -> F {
    const { assert!(G::WORDS_PER_DOUBLE <= MAX_WORDS_PER_DOUBLE) };
    let mut words = [0; MAX_WORDS_PER_DOUBLE];
    let words = &mut words[..F::words::<G>()];
    for word in &mut *words {
        *word = next_word();
    }
    F::convert::<G, Portable>(words, Ceiling::new(settings.compat))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::hash::Key;
    use crate::simd::Isa;
    use crate::{Compat, Result, SimdLevel};

    /// Counts in 16-bit words, and makes a double of three.
    #[derive(Clone)]
    struct Counter(u64);

    impl Generator for Counter {
        const WORDS_PER_DOUBLE: usize = 3;
        const DOUBLE_BITS: u32 = 48;

        fn next_word(&mut self) -> u64 {
            self.0 += 1;
            self.0 & 0xFFFF
        }
        fn rewind(&mut self, words: usize) {
            self.0 -= words as u64;
        }
        fn double<I: Isa>(words: &[u64]) -> f64 {
            words.iter().rfold(0.0, |sum, &word| (sum + word as f64) / 65536.0)
        }
        fn param(&self) -> u8 {
            0
        }
        fn keyed(&self, key: Key) -> Result<Self> {
            Ok(Self(key.word(0)))
        }
        fn try_clone(&self) -> Result<Self> {
            Ok(self.clone())
        }
        fn state(&self) -> impl Iterator<Item = u64> {
            std::iter::once(self.0)
        }
        fn from_state(_: u8, state: &[u64]) -> Result<Self> {
            Ok(Self(state[0]))
        }
    }

    #[test]
    fn doubles_of_several_words_straddle_blocks_unseen() {
        for simd in SimdLevel::available() {
            let (mut generator, mut plain) = (Counter(0), Counter(0));
            let mut buffer = Buffer::new(Settings::new(Compat::Corrected, simd));
            for round in 0..3000 {
                let mut doubles = vec![0.0; if round % 50 == 0 { round / 7 } else { round % 3 }];
                buffer.fill(&mut generator, &mut doubles);
                doubles.push(buffer.take().unwrap_or_else(|| buffer.draw(&mut generator)));
                for double in doubles {
                    let words = [(); 3].map(|()| plain.next_word());
                    assert_eq!(double, Counter::double::<Portable>(&words));
                }
                let raw: u64 = buffer.take().unwrap_or_else(|| buffer.draw(&mut generator));
                assert_eq!(raw, plain.next_word());
                assert_eq!(generator.0 - buffer.pending() as u64, plain.0);
            }
        }
    }
}
