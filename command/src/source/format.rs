//! The ways in which a file may hold numbers, as `--format` names them.

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// Decimal numbers in [0, 1), or integers, read row by row
    Text,
    /// Integers as text: of 31 bits as from isprng, unless they show another width
    Integers,
    /// Integers as text, of the width that they show
    Words,
    /// ASCII 0 and 1; 32 make a number
    Bits,
    /// Bytes, with the top bit first; 4 make a number
    Bytes,
    /// Words of 32 bits
    U32,
    /// Words of 64 bits
    U64,
    /// Floats in [0, 1)
    F32,
    /// Doubles in [0, 1)
    F64,
    /// NumPy's array of floats, doubles or unsigned words
    Npy,
}

impl Format {
    pub fn is_text(self) -> bool {
        matches!(self, Self::Text | Self::Integers | Self::Words | Self::Bits)
    }
}
