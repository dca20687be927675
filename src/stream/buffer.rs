//! Serves single draws from blocks that the vector kernels make ahead of time.
//!
//! The generator of a buffered stream is [`Buffer::pending`] words ahead of the stream. Whoever
//! needs the true state rewinds it by that much, so the buffer never shows.

use std::mem::offset_of;

use super::block::{Block, WORDS};
use super::format::{Ceiling, Format};
use super::kernels::{Convert, Fill};
use super::words::Words;
use crate::Settings;
use crate::generators::{Generator, MAX_WORDS_PER_DOUBLE};
use crate::memory::Boxed;
use crate::simd::Portable;

/// Words drawn singly before a stream gets a block, so that one which draws a few stays small.
const WORDS_WITHOUT_BLOCK: u16 = 256;

/// `sprng_inline.h` reads the first two fields.
#[repr(C)]
pub struct Buffer {
    block: Option<Boxed<Block>>,
    /// The next word of the block; without one, the count of words drawn singly. A narrower type
    /// would be slower: CPUs pass only whole words from a store to the next load at no cost.
    next: u32,
    /// Below this, [`Self::step`] may take words straight from the generator.
    step_limit: u16,
    pub settings: Settings,
    /// The position less `next`, mod 2^64, so that a draw need not count twice.
    base: u64,
}

const _: () = assert!(offset_of!(Buffer, block) == 0 && offset_of!(Buffer, next) == 8);

impl Buffer {
    pub fn new(settings: Settings) -> Self {
        Self { block: None, next: 0, step_limit: WORDS_WITHOUT_BLOCK, settings, base: 0 }
    }

    /// Words made and not yet drawn.
    #[inline]
    pub fn pending(&self) -> usize {
        if self.block.is_some() { WORDS - self.next as usize } else { 0 }
    }

    /// Words drawn, counted from the last restart's position.
    #[inline]
    pub fn position(&self) -> u64 {
        self.base.wrapping_add(self.next.into())
    }

    /// Forgets the pending words, after the generator has jumped.
    #[inline]
    pub fn restart(&mut self, position: u64, is_leaping: bool) {
        // A stream that draws a few numbers between jumps would waste most of each block.
        self.block.take_if(|block| block.refills < 2 && self.next < 64);
        self.step_limit = if is_leaping { 0 } else { WORDS_WITHOUT_BLOCK };
        self.empty_at(position);
    }

    #[inline]
    fn empty_at(&mut self, position: u64) {
        self.next = self.block.as_deref_mut().map_or(0, |block| {
            block.refills = 0;
            WORDS as u32
        });
        self.base = position.wrapping_sub(self.next.into());
    }

    /// Skips words, if that many are pending.
    pub fn discard(&mut self, words: u128) -> bool {
        let are_pending = words <= self.pending() as u128;
        self.next += if are_pending { words as u32 } else { 0 };
        are_pending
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
        if self.block.is_some() || self.next >= self.step_limit.into() {
            return None;
        }
        self.next += F::words::<G>() as u32;
        Some(convert_next::<F, G>(
            self.settings,
            #[inline(always)]
            || generator.next_word(),
        ))
    }

    /// The next draw, in any case.
    #[inline(never)]
    pub fn draw<F: Format, G: Generator>(&mut self, words: &mut Words<G>) -> F {
        if self.block.is_none() && self.next >= WORDS_WITHOUT_BLOCK.into() {
            self.block = Block::allocate::<G>();
            self.empty_at(self.position());
        }
        if let Some(block) = self.block.as_deref_mut() {
            let simd = self.settings.simd;
            if self.next as usize == WORDS {
                words.fill(simd, &mut block.words);
                (self.base, self.next) = (self.base.wrapping_add(WORDS as u64), 0);
                (block.ends, block.refills) = ([0; 4], block.refills.saturating_add(1));
            }
            if block.ends[F::INDEX] == 0 {
                let (view, ceiling) =
                    (F::view(&mut block.views), Ceiling::new(self.settings.compat));
                simd.run(Convert::<G, F, true>::new(&block.words, view, ceiling));
                block.ends[F::INDEX] = (WORDS + 1 - F::words::<G>()) as u32;
            }
        }
        self.take().unwrap_or_else(|| self.draw_word_by_word(words))
    }

    /// Uses the block's words while they last, and then the generator's.
    #[inline(never)]
    fn draw_word_by_word<F: Format, G: Generator>(&mut self, words: &mut Words<G>) -> F {
        convert_next::<F, G>(self.settings, || {
            match self.block.as_ref().map(|block| block.words.get(self.next as usize)) {
                Some(None) => {
                    self.base = self.base.wrapping_add(1);
                    words.next()
                }
                pending => {
                    self.next += 1;
                    pending.flatten().copied().unwrap_or_else(|| words.next())
                }
            }
        })
    }

    #[inline]
    pub fn fill<F: Format, G: Generator>(&mut self, words: &mut Words<G>, out: &mut [F]) {
        let from_block = self.pending().div_ceil(F::words::<G>()).min(out.len());
        let (head, out) = out.split_at_mut(from_block);
        for slot in head {
            *slot = self.take().unwrap_or_else(|| self.draw(words));
        }
        self.base = self.base.wrapping_add((out.len() * F::words::<G>()) as u64);
        if out.is_empty() {
            return;
        }
        if const { F::IS_RAW || G::WORDS_PER_DOUBLE == 1 } && words.leapfrog.is_none() {
            let ceiling = Ceiling::new(self.settings.compat);
            self.settings.simd.run(Fill { generator: words.generator, out, ceiling });
        } else {
            fill_in_two_passes(self.settings, words, out);
        }
    }
}

#[inline(never)]
fn fill_in_two_passes<F: Format, G: Generator>(
    settings: Settings,
    words: &mut Words<G>,
    out: &mut [F],
) {
    #[repr(align(64))]
    struct Scratch([u64; 1024]);
    let (mut scratch, ceiling) = (Scratch([0; 1024]), Ceiling::new(settings.compat));
    for chunk in out.chunks_mut(scratch.0.len() / F::words::<G>()) {
        let made = &mut scratch.0[..chunk.len() * F::words::<G>()];
        words.fill(settings.simd, made);
        if const { G::WORDS_PER_DOUBLE == 1 } {
            // The same thing, and already compiled for the blocks.
            settings.simd.run(Convert::<G, F, true>::new(made, chunk, ceiling));
        } else {
            settings.simd.run(Convert::<G, F, false>::new(made, chunk, ceiling));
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
    use crate::generators::Jump;
    use crate::math::hash::Key;
    use crate::simd::Isa;
    use crate::stream::words::Leapfrog;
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
        fn plan(&self, _: &mut Jump) -> Result<()> {
            Ok(())
        }

        fn jump(&mut self, jump: &Jump) {
            self.0 = self.0.wrapping_add(jump.words as u64);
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
        for (simd, step) in
            SimdLevel::available().flat_map(|simd| [1, 5, 100].map(|step| (simd, step)))
        {
            let gap = Jump::new(3 * (i128::from(step) - 1), simd);
            let (mut generator, mut leapfrog) = (Counter(0), Leapfrog { step, gap, phase: 0 });
            let leapfrog = (step > 1).then_some(&mut leapfrog);
            let words = &mut Words { generator: &mut generator, leapfrog };
            let mut buffer = Buffer::new(Settings::new(Compat::Corrected, simd));
            let word_at = |position: u64| (position / 3 * 3 * step + position % 3 + 1) & 0xFFFF;

            let mut position = 0;
            for round in 0..3000 {
                let mut doubles = vec![0.0; if round % 50 == 0 { round / 7 } else { round % 3 }];
                buffer.fill(words, &mut doubles);
                doubles.push(buffer.take().unwrap_or_else(|| buffer.draw(words)));
                for double in doubles {
                    let expected = [0, 1, 2].map(|offset| word_at(position + offset));
                    assert_eq!(double, Counter::double::<Portable>(&expected));
                    position += 3;
                }
                let raw: u64 = buffer.take().unwrap_or_else(|| buffer.draw(words));
                assert_eq!(raw, word_at(position));
                position += 1;
                assert_eq!(buffer.position(), position);
            }
        }
    }
}
