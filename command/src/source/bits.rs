//! From words to numbers, and from numbers to bits. The top bit always comes first.

use anyhow::Result;
use multiversion::multiversion;

use super::{Numbers, Source, top_bits};

/// Up to 128 bits, which leave in the order in which they came.
#[derive(Default)]
pub struct BitQueue {
    bits: u128,
    length: u32,
}

impl BitQueue {
    #[inline]
    pub fn push(&mut self, word: u64, width: u32) {
        self.bits = self.bits << width | u128::from(word);
        self.length += width;
    }

    #[inline]
    pub fn pop(&mut self, width: u32) -> Option<u64> {
        self.length = self.length.checked_sub(width)?;
        Some((self.bits >> self.length) as u64 & !0 >> (64 - width))
    }
}

/// The top 53 bits of a word, as a number in [0, 1).
#[inline]
pub fn fraction(word: u64) -> f64 {
    (word >> 11) as f64 / (1u64 << 53) as f64
}

/// Each number times 2^64, by shifting its significand.
#[multiversion(targets("x86_64+avx2"))]
pub fn scale_up(numbers: &[f64], words: &mut [u64]) {
    for (word, number) in words.iter_mut().zip(numbers) {
        let shift = 1022u64.wrapping_sub(number.to_bits() >> 52);
        *word = if shift < 64 { (number.to_bits() << 11 | 1 << 63) >> shift } else { 0 };
    }
}

/// Words of up to 64 bits.
pub trait WordSource: Send {
    /// The next word and its width, or `None` at the end.
    fn next_word(&mut self) -> Result<Option<(u64, u32)>>;

    /// Gives as many runs of `width` bits as come quickly, each at the top of a word, and counts them.
    fn next_runs(&mut self, _width: u32, _out: &mut [u64]) -> Result<usize> {
        Ok(0)
    }

    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

/// Makes a binary fraction of each run of `width` bits.
pub struct Cut<W> {
    words: W,
    width: u32,
    queue: BitQueue,
}

impl<W> Cut<W> {
    pub fn new(words: W, width: u32) -> Self {
        Self { words, width, queue: BitQueue::default() }
    }
}

impl<W: WordSource> Cut<W> {
    /// At the top of a word.
    #[inline]
    fn next_run(&mut self) -> Result<Option<u64>> {
        loop {
            if let Some(run) = self.queue.pop(self.width) {
                return Ok(Some(run << (64 - self.width)));
            }
            let Some((word, width)) = self.words.next_word()? else { return Ok(None) };
            self.queue.push(word, width);
        }
    }
}

impl<W: WordSource> Numbers for Cut<W> {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        for (index, slot) in out.iter_mut().enumerate() {
            let Some(run) = self.next_run()? else { return Ok(index) };
            *slot = fraction(run);
        }
        Ok(out.len())
    }

    fn read_words(&mut self, out: &mut [u64]) -> Result<usize> {
        let mut count = 0;
        while count < out.len() {
            let Some(run) = self.next_run()? else { break };
            (out[count], count) = (run, count + 1);
            if self.queue.length == 0 {
                count += self.words.next_runs(self.width, &mut out[count..])?;
            }
        }
        Ok(count)
    }

    fn notes(&self) -> Vec<String> {
        self.words.notes()
    }
}

/// The random bits of each number. The source must not have been peeked at.
impl WordSource for Source {
    fn next_word(&mut self) -> Result<Option<(u64, u32)>> {
        let mut number = [0.0];
        let count = self.numbers.read(&mut number)?;
        Ok((count == 1).then(|| (top_bits(number[0], self.bits).into(), self.bits)))
    }

    fn notes(&self) -> Vec<String> {
        self.numbers.notes()
    }
}
