//! Binary words, floats and doubles.

use std::io::{BufRead, Read};

use anyhow::{Result, bail, ensure};

use super::bits::WordSource;
use super::element::Element;
use super::{Numbers, Reader};

pub struct Words {
    reader: Reader,
    pub element: Element,
    /// Whether the file holds nothing else, so that an offset is the file's own.
    is_bare: bool,
    offset: u64,
    notes: Vec<String>,
}

impl Words {
    pub fn bare(reader: Reader, element: Element) -> Self {
        Self { reader, element, is_bare: true, offset: 0, notes: Vec::new() }
    }

    /// The words within records or an array.
    pub fn wrapped(reader: Reader, element: Element, notes: Vec<String>) -> Self {
        Self { reader, element, is_bare: false, offset: 0, notes }
    }

    /// Shows `take` the bytes that are at hand, and passes over as many as it returns.
    fn take_buffered(&mut self, take: impl FnOnce(&[u8]) -> usize) -> Result<usize> {
        let length = take(self.reader.fill_buf()?);
        self.reader.consume(length);
        self.offset += length as u64;
        Ok(length)
    }

    /// Where the last word was.
    fn place(&self) -> String {
        let (noun, size) = (self.element.noun(), self.element.size as u64);
        match self.is_bare {
            true => format!("the {noun} at byte {}", self.offset - size),
            false => format!("{noun} number {}", self.offset / size),
        }
    }
}

impl WordSource for Words {
    #[inline]
    fn next_word(&mut self) -> Result<Option<(u64, u32)>> {
        let size = self.element.size;
        let bytes = if let Some(&bytes) = self.reader.fill_buf()?.first_chunk::<8>() {
            self.reader.consume(size);
            bytes
        } else {
            let mut word = Vec::new();
            let length = self.reader.by_ref().take(size as u64).read_to_end(&mut word)?;
            if length == 0 {
                return Ok(None);
            }
            let total = self.offset + length as u64;
            ensure!(
                length == size,
                "its {total} bytes are not a whole number of {size}-byte words"
            );
            std::array::from_fn(|index| word.get(index).copied().unwrap_or(0))
        };
        self.offset += size as u64;
        Ok(Some((self.element.word(bytes), 8 * size as u32)))
    }

    fn next_runs(&mut self, width: u32, out: &mut [u64]) -> Result<usize> {
        // Bytes come with the top one first.
        let is_big_endian = self.element.is_big_endian || self.element.size == 1;
        let size = width as usize / 8;
        if out.is_empty() || size < self.element.size.max(4) {
            return Ok(0);
        }
        let element = Element { size, is_real: false, is_big_endian };
        let taken = self.take_buffered(|bytes| {
            size * element.convert(bytes, out, |word| word << (64 - width))
        })?;
        Ok(taken / size)
    }

    fn notes(&self) -> Vec<String> {
        self.notes.clone()
    }
}

/// Floats or doubles.
pub struct Reals {
    words: Words,
    ones: u64,
}

/// No generator gives less, other than 0. The bits of a count or a record's length do.
const LEAST: f64 = 1e-25;

impl Reals {
    pub fn new(words: Words) -> Self {
        Self { words, ones: 0 }
    }

    #[cold]
    fn read_unusual(&mut self, word: u64) -> Result<f64> {
        let Words { element, is_bare, .. } = self.words;
        match element.real(word) {
            0.0 => Ok(0.0),
            // One double in 2^25 rounds to a float of 1. It is read as 1.0000 is in text.
            1.0 if element.size == 4 => {
                self.ones += 1;
                Ok(1f64.next_down())
            }
            number @ 0.0..1.0 if is_bare && element.size == 8 => Ok(number),
            0.0..1.0 => bail!(
                "{} seems to be the integer {word}; write only the numbers{}",
                self.words.place(),
                if is_bare { ", or give --records" } else { "" }
            ),
            number if element.size == 4 => {
                bail!("{} is {:?}, which is outside [0, 1)", self.words.place(), number as f32)
            }
            number => bail!("{} is {number:?}, which is outside [0, 1)", self.words.place()),
        }
    }
}

impl Numbers for Reals {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        let (element, mut count) = (self.words.element, 0);
        let is_usual = |number: &f64| (LEAST..1.0).contains(number);
        while count < out.len() {
            let Some((word, _)) = self.words.next_word()? else { break };
            let number = element.real(word);
            out[count] = if is_usual(&number) { number } else { self.read_unusual(word)? };
            // A short batch, so that frequent zeros waste little.
            let end = out.len().min(count + 257);
            let batch = &mut out[count + 1..end];
            count += 1;
            if !batch.is_empty() {
                let taken = self.words.take_buffered(|bytes| {
                    let length = element.convert(bytes, batch, |word| element.real(word));
                    element.size
                        * batch[..length].iter().take_while(|number| is_usual(number)).count()
                })?;
                count += taken / element.size;
            }
        }
        Ok(count)
    }

    fn notes(&self) -> Vec<String> {
        let ones = (self.ones > 0)
            .then(|| format!("Floats of 1 are read as rounded up from below it: {}", self.ones));
        self.words.notes().into_iter().chain(ones).collect()
    }
}
