//! Serves single draws, at first by steps and then from blocks that the vector kernels make ahead.
//!
//! A buffer moves through a window of [`WORDS`] words. The window starts at the position `base`, and
//! `next` is the place in it of the next word. So a draw counts only once, and the stream's position
//! is always `base + next`.
//!
//! | State | The window | The generator | When the window is used up |
//! |---|---|---|---|
//! | Stepping | is only counted | is at the stream's position | The stream asks for a block, and else gets a new window |
//! | Buffered | is the block, whose words from `next` on are made | is at the window's end | The block is refilled |
//!
//! A stream never leaves the second state, and its block is freed only with it. Whoever needs the
//! generator's true state rewinds it by [`Buffer::pending`], so the buffer never shows.
//!
//! A C program may draw on two threads at once, by mistake. Then `next` can be anything, so each use
//! reads it once and checks it. The numbers mean nothing, but each is one that the generator made.

use std::hint::black_box;
use std::mem::offset_of;

use super::block::{Block, WORDS};
use super::format::{Ceiling, Format};
use super::kernels::{Convert, Fill, FillFromPairs};
use super::words::{Leapfrog, Words};
use crate::generators::shared::output::{MAX_WORDS_PER_DOUBLE, Output};
use crate::generators::{Generator, StepCost};
use crate::memory::{self, Boxed};
use crate::simd::{Portable, rounds_to_nearest};
use crate::{Settings, notice};

/// The place after a window's last word.
const END: u32 = WORDS as u32;

/// The first window of a generator that is slow singly.
const SHORT_WINDOW: u32 = 64;

/// Starting a kernel costs more than this many draws from a block. So a fill that is shorter counts
/// as single draws.
const SHORT_FILL: usize = 16;

/// To C it is a pointer to the block, or null.
enum State {
    Stepping,
    Buffered(Boxed<Block>),
}

use State::{Buffered, Stepping};

/// `sprng_block.h` reads the first two fields.
#[repr(C)]
pub struct Buffer {
    state: State,
    /// A narrower type would be slower: CPUs pass only whole words from a store to the next load at
    /// no cost.
    next: u32,
    /// `None` for a leapfrog, which needs more than [`Self::step`] does.
    step_cost: Option<StepCost>,
    /// These two belong to the stream, and are here to fill what would be padding.
    pub settings: Settings,
    pub row: u8,
    /// Mod 2^64.
    base: u64,
}

const _: () = assert!(offset_of!(Buffer, state) == 0 && offset_of!(Buffer, next) == 8);

impl Buffer {
    #[inline]
    pub fn new(settings: Settings, row: u8, step_cost: StepCost) -> Self {
        let next = if step_cost == StepCost::High { END - SHORT_WINDOW } else { 0 };
        let step_cost = Some(step_cost);
        let mut new = Self { state: Stepping, next: 0, step_cost, settings, row, base: 0 };
        new.place_window(0, next);
        new
    }

    /// Moves the window so that the word at `position` has the place `next`.
    #[inline(always)]
    fn place_window(&mut self, position: u64, next: u32) {
        (self.base, self.next) = (position.wrapping_sub(next.into()), next);
        self.assert_invariants();
    }

    /// Counts words that came straight from the generator, and use up none of the window.
    #[inline(always)]
    fn slide_window(&mut self, words: usize) {
        debug_assert_eq!(self.pending(), 0, "words that were made ahead come first");
        self.base = self.base.wrapping_add(words as u64);
    }

    #[inline(always)]
    fn assert_invariants(&self) {
        match &self.state {
            // The last draw or short fill of a window may run over its end.
            Stepping => debug_assert!(self.next < END + (SHORT_FILL * MAX_WORDS_PER_DOUBLE) as u32),
            Buffered(block) => {
                debug_assert!(block.ends.iter().chain([&self.next]).all(|&at| at <= END))
            }
        }
    }

    #[inline(always)]
    fn block(&self) -> Option<&Block> {
        match &self.state {
            Stepping => None,
            Buffered(block) => Some(block),
        }
    }

    /// Words made and not yet drawn.
    #[inline]
    pub fn pending(&self) -> usize {
        self.block().map_or(0, |_| END.saturating_sub(self.next) as usize)
    }

    pub fn first_pending(&self) -> Option<u64> {
        self.block()?.words.get(self.next as usize).copied()
    }

    /// Words drawn, counted from the last restart's position.
    #[inline]
    pub fn position(&self) -> u64 {
        self.base.wrapping_add(self.next.into())
    }

    /// Forgets the pending words, after the generator has jumped.
    #[inline]
    pub fn restart(&mut self, position: u64, is_leaping: bool) {
        let (previous, mut next) = (self.position(), self.next);
        if let Buffered(block) = &mut self.state {
            block.note_jump(previous, position);
            next = END;
        }
        if is_leaping {
            self.step_cost = None;
        }
        self.place_window(position, next);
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
        let (Buffered(block), next) = (&self.state, self.next) else { return None };
        if next >= block.ends[F::INDEX] {
            return None;
        }
        self.next = next.wrapping_add(if F::IS_RAW { 1 } else { block.words_per_double });
        Some(F::read(block, usize::from(next as u8)))
    }

    /// Fills a short array, if all of its draws are ready.
    #[inline(always)]
    pub fn take_few<F: Format>(&mut self, out: &mut [F]) -> bool {
        let (Buffered(block), ..SHORT_FILL) = (&self.state, out.len()) else { return false };
        let (mut next, width) = (self.next, if F::IS_RAW { 1 } else { block.words_per_double });
        let end = next + out.len() as u32 * width;
        if end >= block.ends[F::INDEX] + width {
            return false;
        }
        for slot in out {
            (*slot, next) = (F::read(block, usize::from(next as u8)), next + width);
        }
        self.next = end;
        true
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<f64> {
        let (block, next) = (self.block()?, self.next);
        (next < block.ends[f64::INDEX]).then(|| f64::read(block, usize::from(next as u8)))
    }

    /// Whether [`Self::step`] gives the next draw.
    #[inline(always)]
    pub fn can_step(&self) -> bool {
        matches!(self.state, Stepping) && self.step_cost.is_some() && self.next < END
    }

    #[inline(always)]
    pub fn step_cost(&self) -> Option<StepCost> {
        self.step_cost
    }

    /// The next draw straight from the generator.
    #[inline(always)]
    pub fn step<F: Format, G: Generator>(&mut self, generator: &mut G) -> F {
        debug_assert!(self.can_step());
        self.next += F::words::<G::Output>() as u32;
        convert_next(
            generator.output(),
            self.settings,
            #[inline(always)]
            || generator.next_word(),
        )
    }

    #[inline(never)]
    fn ask_for_block(&mut self, words_per_double: usize, raw_shift: u32, is_buffered: bool) {
        let position = self.position();
        let allocate = || Block::allocate(position, words_per_double as u32, raw_shift);
        match is_buffered.then(allocate).flatten() {
            Some(block) => {
                self.place_window(position, END);
                memory::publish(&mut self.state, Buffered(block));
            }
            None => self.place_window(position, 0),
        }
    }

    /// Makes the words of a new window, which may be the later part of the block.
    #[inline(always)]
    fn refill(&mut self, words: &mut Words) {
        let (position, simd) = (self.position(), self.settings.simd);
        let Buffered(block) = &mut self.state else { return };
        let start = END - block.take_portion(words.up_to_row_end(WORDS) as u32);
        words.fill(simd, &mut block.words[start as usize..]);
        block.ends = [0; 4];
        // Only another thread can have moved it, and so the compiler would not look again.
        if *black_box(&mut self.next) != END {
            notice::warn_of_racing_threads();
        }
        self.place_window(position, start);
    }

    /// The next draw, in any case.
    #[inline(never)]
    pub fn draw<F: Format, O: Output>(&mut self, output: O, words: &mut Words) -> F {
        self.assert_invariants();
        if matches!(self.state, Stepping) && self.next >= END {
            self.ask_for_block(O::WORDS, output.raw_shift().unwrap_or(0), words.is_buffered);
        }
        // What is made ahead of time must not carry a passing rounding mode into later draws.
        if matches!(self.state, Buffered(_)) && rounds_to_nearest() {
            if self.next >= END {
                self.refill(words);
            }
            if let Buffered(block) = &mut self.state
                && block.ends[F::INDEX] == 0
                && !(F::IS_RAW && output.raw_shift().is_none())
            {
                let (block, start) = (&mut **block, self.next.min(END) as usize);
                self.settings.simd.run(Convert::<_, F, true> {
                    output,
                    words: &block.words[start..],
                    out: F::view(&mut block.views).get_mut(start..).unwrap_or_default(),
                    ceiling: Ceiling::new(self.settings.compat),
                });
                block.ends[F::INDEX] = (WORDS + 1 - F::words::<O>()) as u32;
            }
        }
        self.take().unwrap_or_else(|| self.draw_word_by_word(output, words))
    }

    /// Uses the block's words while they last, and then the generator's.
    #[inline(never)]
    fn draw_word_by_word<F: Format, O: Output>(&mut self, output: O, words: &mut Words) -> F {
        convert_next(output, self.settings, || {
            let pending = self.first_pending();
            match (&self.state, pending) {
                (Buffered(_), None) => self.slide_window(1),
                _ => self.next += 1,
            }
            pending.unwrap_or_else(|| words.next())
        })
    }

    #[inline(always)]
    pub fn fill<F: Format, G: Generator>(
        &mut self,
        generator: &mut G,
        mut leapfrog: Option<&mut Leapfrog>,
        mut out: &mut [F],
    ) {
        let (output, is_whole) = (generator.output(), leapfrog.is_none());
        if self.pending() > 0 || out.len() < SHORT_FILL {
            out = self.begin_fill(output, &mut Words::of(generator, leapfrog.as_deref_mut()), out);
            if out.is_empty() {
                return;
            }
        } else {
            self.slide_window(out.len() * F::words::<G::Output>());
        }
        let ceiling = Ceiling::new(self.settings.compat);
        let (fill, mut is_done) = (Fill { generator, out, ceiling }, false);
        if const { G::CONVERTS_IN_ONE_PASS && G::WORDS_PER_DOUBLE == 1 } && is_whole {
            return self.settings.simd.run(fill);
        } else if const { G::MAKES_PAIRS && !F::IS_RAW } && is_whole {
            self.settings.simd.run(FillFromPairs { fill, is_done: &mut is_done });
        }
        let words = &mut Words::of(generator, leapfrog);
        if !is_whole {
            // A leapfrog needs scratch of its own, and both must fit a small stack.
            fill_in_two_passes::<F, _, 512>(self.settings, output, words, out);
        } else if !is_done {
            fill_in_two_passes::<F, _, 1024>(self.settings, output, words, out);
        }
    }

    /// Fills what should come from the block. Returns the rest, which it counts as drawn.
    #[inline(never)]
    fn begin_fill<'a, F: Format, O: Output>(
        &mut self,
        output: O,
        words: &mut Words,
        out: &'a mut [F],
    ) -> &'a mut [F] {
        let (width, is_short) = (F::words::<O>(), words.is_buffered && out.len() < SHORT_FILL);
        let is_busy = matches!(self.state, Buffered(_)) || self.next >= END;
        let from_block =
            if is_short && is_busy { out.len() } else { self.pending().div_ceil(width) };
        let (head, out) = out.split_at_mut(from_block.min(out.len()));
        for slot in head {
            *slot = self.take().unwrap_or_else(|| self.draw(output, words));
        }
        if is_short {
            self.next += (out.len() * width) as u32;
        } else if !out.is_empty() {
            self.slide_window(out.len() * width);
        }
        out
    }
}

#[inline(never)]
fn fill_in_two_passes<F: Format, O: Output, const LARGE: usize>(
    settings: Settings,
    output: O,
    words: &mut Words,
    out: &mut [F],
) {
    #[repr(align(64))]
    struct Scratch<const N: usize>([u64; N]);
    // Clearing the large one would be most of the cost of a short fill.
    let (mut small, mut large);
    let width = F::words::<O>();
    let scratch: &mut [u64] = if out.len() * width <= 64 {
        small = Scratch([0; 64]);
        &mut small.0
    } else {
        large = Scratch([0; LARGE]);
        &mut large.0
    };
    let ceiling = Ceiling::new(settings.compat);
    for out in out.chunks_mut(scratch.len() / width) {
        let made = &mut scratch[..out.len() * width];
        words.fill(settings.simd, made);
        if const { O::WORDS == 1 } {
            // The same thing, and already compiled for the blocks.
            settings.simd.run(Convert::<_, F, true> { output, words: made, out, ceiling });
        } else {
            settings.simd.run(Convert::<_, F, false> { output, words: made, out, ceiling });
        }
    }
}

#[inline(always)]
fn convert_next<F: Format, O: Output>(
    output: O,
    settings: Settings,
    mut next_word: impl FnMut() -> u64,
) -> F {
    const { assert!(O::WORDS <= MAX_WORDS_PER_DOUBLE) };
    let mut words = [0; MAX_WORDS_PER_DOUBLE];
    let words = &mut words[..F::words::<O>()];
    for word in &mut *words {
        *word = next_word();
    }
    F::convert::<O, Portable>(output, words, Ceiling::new(settings.compat))
}
