//! Where a buffer gets its words: a generator's whole sequence, or a leapfrog along it.

use super::kernels::{Generate, GenerateLeaping};
use crate::generators::{Generator, Jump};
use crate::{Result, SimdLevel};

/// Keeps the words of one draw in every `step`.
pub struct Leapfrog {
    pub step: u64,
    /// Over the draws in between.
    pub gap: Jump,
    /// How many words of the current draw the generator has made.
    pub phase: usize,
}

impl Leapfrog {
    pub fn try_clone(&self) -> Result<Self> {
        Ok(Self { gap: self.gap.try_clone()?, ..*self })
    }
}

pub struct Words<'a, G> {
    pub generator: &'a mut G,
    pub leapfrog: Option<&'a mut Leapfrog>,
}

/// Up to this step, it is quicker to make every word and drop most than to jump.
const DENSE_STEP: u64 = 48;
/// Fewer words than this are not worth a kernel's preparation.
const SHORT_RUN: usize = 16;

impl<G: Generator> Words<'_, G> {
    pub fn next(&mut self) -> u64 {
        let word = self.generator.next_word();
        if let Some(leapfrog) = &mut self.leapfrog {
            leapfrog.phase = (leapfrog.phase + 1) % G::WORDS_PER_DOUBLE;
            if leapfrog.phase == 0 {
                self.generator.jump(&leapfrog.gap);
            }
        }
        word
    }

    #[inline]
    pub fn fill(&mut self, simd: SimdLevel, out: &mut [u64]) {
        match self.leapfrog.as_deref() {
            None => simd.run(Generate { generator: self.generator, out }),
            Some(&Leapfrog { step, phase, .. }) => self.fill_leaping(simd, step, phase, out),
        }
    }

    #[inline(never)]
    fn fill_leaping(&mut self, simd: SimdLevel, step: u64, phase: usize, out: &mut [u64]) {
        let width = G::WORDS_PER_DOUBLE;
        let (head, out) = out.split_at_mut(((width - phase) % width).min(out.len()));
        head.fill_with(|| self.next());
        let (body, tail) = out.split_at_mut(out.len() - out.len() % width);

        let mut is_done = false;
        if let (1, SHORT_RUN.., Some(leapfrog)) = (width, body.len(), &self.leapfrog) {
            let (generator, gap) = (&mut *self.generator, &leapfrog.gap);
            simd.run(GenerateLeaping { generator, gap, out: body, is_done: &mut is_done });
        }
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
        let (width, mut scratch) = (G::WORDS_PER_DOUBLE, [0; 1024]);
        for chunk in out.chunks_mut(scratch.len() / spacing * width) {
            let all = &mut scratch[..chunk.len() / width * spacing];
            simd.run(Generate { generator: self.generator, out: all });
            for (kept, words) in chunk.chunks_exact_mut(width).zip(all.chunks_exact(spacing)) {
                kept.copy_from_slice(&words[..width]);
            }
        }
    }
}
