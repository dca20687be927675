//! From words to numbers, and from numbers to bits. The top bit always comes first.

use anyhow::Result;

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

/// Words of up to 64 bits.
pub trait WordSource: Send {
    /// The next word and its width, or `None` at the end.
    fn next_word(&mut self) -> Result<Option<(u64, u32)>>;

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

impl<W: WordSource> Numbers for Cut<W> {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        for (index, slot) in out.iter_mut().enumerate() {
            let run = loop {
                if let Some(run) = self.queue.pop(self.width) {
                    break run;
                }
                let Some((word, width)) = self.words.next_word()? else { return Ok(index) };
                self.queue.push(word, width);
            };
            *slot = (run << (64 - self.width) >> 11) as f64 / (1u64 << 53) as f64;
        }
        Ok(out.len())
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
