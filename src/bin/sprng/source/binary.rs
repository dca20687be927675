//! Files of little-endian words.

use std::io::{BufRead, Read};

use anyhow::{Result, ensure};

use super::bits::WordSource;
use super::{Numbers, Reader};

pub struct Words {
    reader: Reader,
    /// In bytes.
    size: usize,
    offset: u64,
}

impl Words {
    pub fn new(reader: Reader, size: usize) -> Self {
        Self { reader, size, offset: 0 }
    }
}

impl WordSource for Words {
    #[inline]
    fn next_word(&mut self) -> Result<Option<(u64, u32)>> {
        let size = self.size;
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
        let width = 8 * size as u32;
        Ok(Some((u64::from_le_bytes(bytes) & !0 >> (64 - width), width)))
    }
}

pub struct Doubles(Words);

impl Doubles {
    pub fn new(reader: Reader) -> Self {
        Self(Words::new(reader, 8))
    }
}

impl Numbers for Doubles {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        for (index, slot) in out.iter_mut().enumerate() {
            let Some((word, _)) = self.0.next_word()? else { return Ok(index) };
            *slot = f64::from_bits(word);
            ensure!(
                (0.0..1.0).contains(slot),
                "the double at byte {} is {slot:?}, which is outside [0, 1)",
                self.0.offset - 8
            );
        }
        Ok(out.len())
    }
}
