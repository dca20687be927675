//! What a binary file is an array of.

use super::Format;

/// One item of a binary file.
#[derive(Clone, Copy, PartialEq)]
pub struct Element {
    /// In bytes.
    pub size: usize,
    pub is_real: bool,
    pub is_big_endian: bool,
}

impl Element {
    /// `None` unless the format says what its items are.
    pub fn of(format: Format, is_big_endian: bool) -> Option<Self> {
        let (size, is_real) = match format {
            Format::Text | Format::Integers | Format::Words | Format::Bits | Format::Npy => {
                return None;
            }
            Format::Bytes => (1, false),
            Format::U32 => (4, false),
            Format::U64 => (8, false),
            Format::F32 => (4, true),
            Format::F64 => (8, true),
        };
        Some(Self { size, is_real, is_big_endian })
    }

    /// Floats and doubles, in one order of bytes.
    pub fn reals(is_big_endian: bool) -> [Self; 2] {
        [4, 8].map(|size| Self { size, is_real: true, is_big_endian })
    }

    /// The item with which these bytes begin.
    #[inline]
    pub fn word(self, bytes: [u8; 8]) -> u64 {
        let unused = 64 - 8 * self.size as u32;
        match self.is_big_endian {
            true => u64::from_be_bytes(bytes) >> unused,
            false => u64::from_le_bytes(bytes) & !0 >> unused,
        }
    }

    pub fn words(self, bytes: &[u8]) -> impl Iterator<Item = u64> {
        let padded = |item: &[u8]| std::array::from_fn(|at| item.get(at).copied().unwrap_or(0));
        bytes.chunks_exact(self.size).map(move |item| self.word(padded(item)))
    }

    /// Fills `out` from as many whole items of 4 or 8 bytes as there are, and returns how many.
    #[inline]
    pub fn convert<T>(self, bytes: &[u8], out: &mut [T], convert: impl Fn(u64) -> T) -> usize {
        let count = out.len().min(bytes.len() / self.size);
        if self.size == 8 {
            let order = |item| {
                if self.is_big_endian { u64::from_be_bytes(item) } else { u64::from_le_bytes(item) }
            };
            out.iter_mut()
                .zip(bytes.as_chunks().0)
                .for_each(|(slot, &item)| *slot = convert(order(item)));
        } else {
            let order = |item| {
                if self.is_big_endian { u32::from_be_bytes(item) } else { u32::from_le_bytes(item) }
            };
            out.iter_mut()
                .zip(bytes.as_chunks().0)
                .for_each(|(slot, &item)| *slot = convert(order(item).into()));
        }
        count
    }

    #[inline]
    pub fn real(self, word: u64) -> f64 {
        if self.size == 4 { f32::from_bits(word as u32).into() } else { f64::from_bits(word) }
    }

    /// Whether most of these are as large as uniform numbers. Read with the wrong size, order or
    /// start, they are tiny or out of range.
    pub fn suits(self, bytes: &[u8]) -> bool {
        let count = bytes.len() / self.size;
        let likely = self.words(bytes).filter(|&word| (0.001..=1.0).contains(&self.real(word)));
        self.is_real && count >= 8 && likely.count() > count / 4 * 3
    }

    pub fn noun(self) -> &'static str {
        match self {
            Self { is_real: false, .. } => "word",
            Self { size: 4, .. } => "float",
            _ => "double",
        }
    }

    /// The `--format` that names it.
    pub fn format(self) -> String {
        match self {
            Self { size: 1, .. } => "bytes".into(),
            Self { size, is_real, .. } => {
                format!("{}{}", if is_real { 'f' } else { 'u' }, 8 * size)
            }
        }
    }
}
