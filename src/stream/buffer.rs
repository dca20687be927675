//! Serves single draws from blocks that the vector kernels make ahead of time.
//!
//! The generator of a buffered stream is [`Buffer::pending`] words ahead of the stream. Whoever
//! needs the true state rewinds it by that much, so the buffer never shows.

use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::format::{Ceiling, Format};
use super::kernels::{Fill, View, Words};
use crate::Settings;
use crate::generators::{Generator, MAX_WORDS_PER_DOUBLE};
use crate::memory::Boxed;
use crate::simd::Portable;

/// Blocks in a process. With more busy streams than this the blocks would not stay in cache, and
/// stepping each generator is both faster and smaller.
const MAX_BLOCKS: usize = 4096;
static LIVE_BLOCKS: AtomicUsize = AtomicUsize::new(0);

/// In each format, entry i is the draw that starts at word i of the block.
#[repr(C)]
pub struct Views {
    pub doubles: [f64; Block::WORDS],
    pub floats: [f32; Block::WORDS],
    pub integers: [i32; Block::WORDS],
    pub raw: [u64; Block::WORDS],
}

#[repr(C, align(64))]
pub struct Block {
    views: Views,
    words: [u64; Self::WORDS],
}

impl Block {
    pub const WORDS: usize = 192;

    #[cold]
    #[inline(never)]
    fn allocate() -> Option<Boxed<Self>> {
        let admit = |live| (live < MAX_BLOCKS).then_some(live + 1);
        LIVE_BLOCKS.fetch_update(Ordering::Relaxed, Ordering::Relaxed, admit).ok()?;
        let views = Views { doubles: [0.0; _], floats: [0.0; _], integers: [0; _], raw: [0; _] };
        Boxed::new(Self { views, words: [0; _] }).ok()
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        LIVE_BLOCKS.fetch_sub(1, Ordering::Relaxed);
    }
}

pub struct Buffer {
    block: Option<Boxed<Block>>,
    /// The next word of the block. Without a block it counts single draws, and the stream gets one
    /// when the count wraps: streams that draw a few numbers stay small.
    next: u8,
    /// Where each format's view ends. A view is made on first use, and until then ends at 0.
    ends: [u8; 4],
    words_per_double: u8,
    pub settings: Settings,
}

impl Buffer {
    pub fn new<G: Generator>(_: &G, settings: Settings) -> Self {
        const { assert!(G::WORDS_PER_DOUBLE <= MAX_WORDS_PER_DOUBLE) };
        let words_per_double = G::WORDS_PER_DOUBLE as u8;
        Self { block: None, next: 0, ends: [0; 4], words_per_double, settings }
    }

    /// Words made and not yet drawn.
    #[inline]
    pub fn pending(&self) -> usize {
        if self.block.is_some() { Block::WORDS - usize::from(self.next) } else { 0 }
    }

    /// The next draw, if it is ready.
    #[inline(always)]
    pub fn take<F: Format>(&mut self) -> Option<F> {
        let next = self.next;
        if next >= self.ends[F::INDEX] {
            return None;
        }
        let value = *F::view(&self.block.as_ref()?.views).get(usize::from(next))?;
        self.next = next + if F::IS_RAW { 1 } else { self.words_per_double };
        Some(value)
    }

    /// The next draw, when [`Self::take`] had none.
    #[inline(always)]
    pub fn draw<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        if self.block.is_none() && self.next < u8::MAX {
            self.next += 1;
            return convert_next::<F, G>(self.settings, || generator.next_word());
        }
        self.refill_and_draw(generator)
    }

    #[inline(never)]
    fn refill_and_draw<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        if self.block.is_none() {
            self.block = Block::allocate();
            self.next = if self.block.is_some() { Block::WORDS as u8 } else { 0 };
        }
        let Settings { simd, compat } = self.settings;
        if let Some(block) = self.block.as_deref_mut() {
            if usize::from(self.next) == Block::WORDS {
                simd.run(Words(generator, &mut block.words));
                (self.next, self.ends) = (0, [0; 4]);
            }
            if self.ends[F::INDEX] == 0 {
                let (words, out) = (&block.words, F::view_mut(&mut block.views));
                let ceiling = Ceiling::new(compat);
                simd.run(View { words, out, ceiling, generator: PhantomData::<G> });
                self.ends[F::INDEX] = (Block::WORDS + 1 - F::words::<G>()) as u8;
            }
        }
        self.take().unwrap_or_else(|| self.draw_word_by_word(generator))
    }

    /// Uses the block's words while they last, and then the generator's.
    #[inline]
    fn draw_word_by_word<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        convert_next::<F, G>(self.settings, || {
            match self.block.as_ref().and_then(|block| block.words.get(usize::from(self.next))) {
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
    let mut words = [0; MAX_WORDS_PER_DOUBLE];
    let words = &mut words[..F::words::<G>()];
    words.fill_with(&mut next_word);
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
            let mut buffer = Buffer::new(&generator, Settings::new(Compat::Corrected, simd));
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
