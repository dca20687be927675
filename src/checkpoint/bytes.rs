//! Reading and writing fields.

use crate::error::error;
use crate::{Error, Result, memory};

/// Bytes that are read from the front, and whose length may be unknown.
pub trait Source {
    /// The next bytes, which must be there.
    fn peek(&self, count: usize) -> Result<&[u8]>;

    fn take(&mut self, count: usize) -> Result<&[u8]>;

    /// Fails if the source is known to end before `count` last bytes, which hold nothing.
    fn skip_padding(&mut self, count: usize) -> Result<()>;

    fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        self.take(N)?.try_into().map_err(|_| Error::Internal)
    }

    /// Whether these bytes come next. Stops at the first that differs.
    fn starts_with(&mut self, expected: &[u8]) -> Result<bool> {
        for &byte in expected {
            if self.array()? != [byte] {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn big_u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_be_bytes)
    }

    fn big_u64(&mut self) -> Result<u64> {
        self.array().map(u64::from_be_bytes)
    }

    fn little_u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    fn little_u64(&mut self) -> Result<u64> {
        self.array().map(u64::from_le_bytes)
    }

    /// `count` fields of `N` bytes.
    fn list<const N: usize>(
        &mut self,
        count: usize,
        decode: impl Fn([u8; N]) -> u64,
    ) -> Result<Vec<u64>> {
        let fields = self.take(count.saturating_mul(N))?.as_chunks().0;
        let mut list = memory::with_capacity(count)?;
        list.extend(fields.iter().map(|&field| decode(field)));
        Ok(list)
    }
}

impl Source for &[u8] {
    fn peek(&self, count: usize) -> Result<&[u8]> {
        self.get(..count).ok_or_else(truncated)
    }

    fn take(&mut self, count: usize) -> Result<&[u8]> {
        self.split_off(..count).ok_or_else(truncated)
    }

    fn skip_padding(&mut self, count: usize) -> Result<()> {
        self.take(count).map(drop)
    }
}

pub fn truncated() -> Error {
    error!(Checkpoint, "the bytes are truncated")
}

/// Collects bytes. Exhausted memory is reported once, by [`Self::finish`].
pub struct Sink(Result<Vec<u8>>);

impl Sink {
    pub fn new() -> Self {
        Self(memory::with_capacity(128))
    }

    pub fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        if let Ok(written) = &mut self.0 {
            match written.try_reserve(bytes.len()) {
                Ok(()) => written.extend_from_slice(bytes),
                Err(error) => self.0 = Err(error.into()),
            }
        }
        self
    }

    fn fields<const N: usize>(&mut self, fields: impl Iterator<Item = [u8; N]>) -> &mut Self {
        fields.fold(self, |sink, field| sink.bytes(&field))
    }

    pub fn big_u32s(&mut self, values: impl IntoIterator<Item = u32>) -> &mut Self {
        self.fields(values.into_iter().map(u32::to_be_bytes))
    }

    pub fn big_u64s(&mut self, values: impl IntoIterator<Item = u64>) -> &mut Self {
        self.fields(values.into_iter().map(u64::to_be_bytes))
    }

    pub fn little_u32s(&mut self, values: impl IntoIterator<Item = u32>) -> &mut Self {
        self.fields(values.into_iter().map(u32::to_le_bytes))
    }

    pub fn little_u64s(&mut self, values: impl IntoIterator<Item = u64>) -> &mut Self {
        self.fields(values.into_iter().map(u64::to_le_bytes))
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        self.0
    }
}
