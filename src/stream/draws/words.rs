//! Where a buffer gets its words: a generator's whole sequence, or a leapfrog along it.

use super::kernels::{Generate, GenerateLeaping};
use crate::generators::{Generator, Jump};
use crate::memory::Boxed;
use crate::{Result, SimdLevel};

/// Keeps the words of one draw in every `step`.
pub struct Leapfrog {
    pub step: u64,
    /// Over the draws in between.
    pub gap: Jump,
    /// How many words of the current draw the generator has made.
    pub phase: usize,
    /// The one that this replaced, which a thread that races on the stream may still be reading.
    /// Each step is at least twice the last, so there are fewer than 64.
    pub replaced: Option<Boxed<Leapfrog>>,
}

impl Leapfrog {
    pub fn new(step: u64, gap: Jump) -> Result<Boxed<Self>> {
        Boxed::new(Self { step, gap, phase: 0, replaced: None })
    }
}

/// A generator behind a pointer, so that what is done once for many words is compiled only once.
pub trait AnyWords {
    fn make_one(&mut self) -> u64;
    fn offset(&self) -> usize;
    fn make(&mut self, simd: SimdLevel, out: &mut [u64]);
    /// False if the generator has no quick way to.
    fn make_leaping(&mut self, simd: SimdLevel, gap: &Jump, out: &mut [u64]) -> bool;
    fn leap(&mut self, gap: &Jump);
}

impl<G: Generator> AnyWords for G {
    fn make_one(&mut self) -> u64 {
        self.next_word()
    }

    fn offset(&self) -> usize {
        self.words_into_row()
    }

    fn make(&mut self, simd: SimdLevel, out: &mut [u64]) {
        simd.run(Generate { generator: self, out });
    }

    fn make_leaping(&mut self, simd: SimdLevel, gap: &Jump, out: &mut [u64]) -> bool {
        let mut is_done = false;
        if const { G::WORDS_PER_DOUBLE == 1 } {
            simd.run(GenerateLeaping { generator: self, gap, out, is_done: &mut is_done });
        }
        is_done
    }

    fn leap(&mut self, gap: &Jump) {
        self.jump(gap);
    }
}

pub struct Words<'a> {
    generator: &'a mut dyn AnyWords,
    leapfrog: Option<&'a mut Leapfrog>,
    /// Words in a double.
    width: usize,
    /// Whether words may be made before they are drawn.
    pub is_buffered: bool,
}

/// Up to this step, it is quicker to make every word and drop most than to jump.
const DENSE_STEP: u64 = 48;
/// Fewer words than this are not worth a kernel's preparation.
const SHORT_RUN: usize = 16;

impl<'a> Words<'a> {
    #[inline(always)]
    pub fn of<G: Generator>(generator: &'a mut G, leapfrog: Option<&'a mut Leapfrog>) -> Self {
        Self { generator, leapfrog, width: G::WORDS_PER_DOUBLE, is_buffered: G::IS_BUFFERED }
    }

    /// At most `most`, which is whole rows, and so as to end with a row.
    pub fn up_to_row_end(&self, most: usize) -> usize {
        most - (self.generator.offset() & !1)
    }

    pub fn next(&mut self) -> u64 {
        let word = self.generator.make_one();
        if let Some(leapfrog) = &mut self.leapfrog {
            let phase = leapfrog.phase + 1;
            if phase < self.width {
                leapfrog.phase = phase;
            } else {
                leapfrog.phase = 0;
                self.generator.leap(&leapfrog.gap);
            }
        }
        word
    }

    #[inline]
    pub fn fill(&mut self, simd: SimdLevel, out: &mut [u64]) {
        match self.leapfrog.as_deref() {
            None => self.generator.make(simd, out),
            Some(&Leapfrog { step, phase, .. }) => self.fill_leaping(simd, step, phase, out),
        }
    }

    #[inline(never)]
    fn fill_leaping(&mut self, simd: SimdLevel, step: u64, phase: usize, out: &mut [u64]) {
        let width = self.width;
        let (head, out) = out.split_at_mut(((width - phase) % width).min(out.len()));
        head.fill_with(|| self.next());
        let (body, tail) = out.split_at_mut(out.len() - out.len() % width);

        let is_done = (self.leapfrog.as_ref()).is_some_and(|leapfrog| {
            body.len() >= SHORT_RUN && self.generator.make_leaping(simd, &leapfrog.gap, body)
        });
        if !is_done && step <= DENSE_STEP {
            self.pick_from_all(simd, width * step as usize, body);
        } else if !is_done {
            body.fill_with(|| self.next());
        }
        tail.fill_with(|| self.next());
    }

    /// Keeps the first draw of every `spacing` words.
    #[inline(never)]
    fn pick_from_all(&mut self, simd: SimdLevel, spacing: usize, out: &mut [u64]) {
        let (width, mut scratch) = (self.width, [0; 1024]);
        for chunk in out.chunks_mut(scratch.len() / spacing * width) {
            let all = &mut scratch[..chunk.len() / width * spacing];
            self.generator.make(simd, all);
            for place in 0..width {
                for (kept, words) in chunk.chunks_exact_mut(width).zip(all.chunks_exact(spacing)) {
                    kept[place] = words[place];
                }
            }
        }
    }
}
