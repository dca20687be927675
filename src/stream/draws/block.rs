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
    /// The words that the next refill makes, at the block's end.
    pub portion: u32,
    pub raw_shift: u32,
    /// The position at which the stream last jumped.
    pub since: u64,
    pub views: Views,
    pub words: [u64; WORDS],
}

impl Block {
    /// `None` if the process has its share of blocks, or no memory.
    #[cold]
    #[inline(never)]
    pub fn allocate(words_per_double: usize, raw_shift: u32) -> Option<Boxed<Self>> {
        let admit = |live| (live < MAX_BLOCKS).then_some(live + 1);
        LIVE_BLOCKS.fetch_update(Ordering::Relaxed, Ordering::Relaxed, admit).ok()?;
        let block = Self {
            views: Views { doubles: [0.0; WORDS], floats: [0.0; WORDS], integers: [0; WORDS] },
            words: [0; WORDS],
            ends: [0; 4],
            words_per_double: words_per_double as u32,
            portion: WORDS as u32,
            since: 0,
            raw_shift,
        };
        Boxed::new(block).ok()
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        LIVE_BLOCKS.fetch_sub(1, Ordering::Relaxed);
    }
}
