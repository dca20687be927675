//! A block of words made ahead of time, with the draws that they give in each format.

use std::sync::atomic::{AtomicUsize, Ordering};

use crate::memory::Boxed;

/// Blocks in a process. More than this would not stay in cache, and stepping each generator is then
/// both faster and smaller.
const MAX_BLOCKS: usize = 4096;
static LIVE_BLOCKS: AtomicUsize = AtomicUsize::new(0);

/// A byte indexes a block without a bounds check.
pub const WORDS: usize = 1 << u8::BITS;

/// In each format, entry i is the draw that starts at word i.
#[repr(C, align(64))]
pub struct Views {
    pub doubles: [f64; WORDS],
    pub floats: [f32; WORDS],
    pub integers: [i32; WORDS],
}

/// What every draw reads comes first, where it takes the shortest instructions to reach.
/// `sprng_block.h` reads `ends`, `words_per_double` and `views`, so they may never move.
#[repr(C)]
pub struct Block {
    /// Where each format's view ends. A view is made on first use, and until then ends at 0.
    pub ends: [u32; 4],
    pub words_per_double: u32,
    /// How many more words the stream will probably draw before it jumps or ends.
    pub expected: u32,
    pub raw_shift: u32,
    /// The position at which the stream last jumped.
    pub since: u64,
    pub views: Views,
    pub words: [u64; WORDS],
}

impl Block {
    /// An empty block for a stream at a position. `None` if the process has enough, or no memory.
    #[cold]
    #[inline(never)]
    pub fn allocate(position: u64, words_per_double: u32, raw_shift: u32) -> Option<Boxed<Self>> {
        let admit = |live| (live < MAX_BLOCKS).then_some(live + 1);
        LIVE_BLOCKS.fetch_update(Ordering::Relaxed, Ordering::Relaxed, admit).ok()?;
        let block = Self {
            views: Views { doubles: [0.0; WORDS], floats: [0.0; WORDS], integers: [0; WORDS] },
            words: [0; WORDS],
            ends: [0; 4],
            words_per_double,
            expected: WORDS as u32 / 2,
            since: position,
            raw_shift,
        };
        Boxed::new(block).ok()
    }

    /// How many words to make now, up to `most`. A stream that outruns the guess gets twice as many.
    #[inline(always)]
    pub fn take_portion(&mut self, most: u32) -> u32 {
        let expected = self.expected;
        self.expected = if expected > most { expected - most } else { 2 * expected + 16 };
        expected.min(most)
    }

    /// The next history will probably draw about as much as the last.
    #[inline(always)]
    pub fn note_jump(&mut self, from: u64, to: u64) {
        let used = from.wrapping_sub(self.since).clamp(1, 1 << 20) as u32;
        (self.expected, self.since) = (used.next_multiple_of(8), to);
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        LIVE_BLOCKS.fetch_sub(1, Ordering::Relaxed);
    }
}
