//! Where numbers come from: streams, or a file.

mod binary;
mod bits;
mod element;
mod layout;
mod npy;
mod particles;
mod records;
pub mod streams;
mod text;

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

pub use self::bits::BitQueue;
use self::layout::{Contents, Hints, RecordMarkers};
use self::streams::{Family, Interleaved, Interleaving};
use crate::arguments::{GENERATOR_HELP, Seeding, within};

/// Numbers in [0, 1), read once.
pub trait Numbers: Send {
    /// Fills `out`, or as much as there are numbers for, and returns how much.
    fn read(&mut self, out: &mut [f64]) -> Result<usize>;

    /// What the user should know about how the input was read.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }
}

impl Numbers for std::vec::IntoIter<f64> {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        Ok(out.iter_mut().zip(self).map(|(slot, number)| *slot = number).count())
    }
}

/// A sequence with a name, which can be looked at before it is read.
pub struct Source {
    pub name: String,
    /// How many of a number's top bits count as random.
    pub bits: u32,
    pub extent: Extent,
    numbers: Box<dyn Numbers>,
    ahead: Vec<f64>,
    /// Of the numbers ahead.
    taken: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    Endless,
    File,
    /// It may or may not end.
    Pipe,
}

impl Source {
    pub fn new(name: String, bits: u32, extent: Extent, numbers: impl Numbers + 'static) -> Self {
        Self { name, bits, extent, numbers: Box::new(numbers), ahead: Vec::new(), taken: 0 }
    }

    /// The next numbers, or all that are left, which stay to be read.
    pub fn peek(&mut self, count: usize) -> Result<&[f64]> {
        self.ahead.drain(..std::mem::take(&mut self.taken));
        let known = self.ahead.len();
        if known < count {
            self.ahead.resize(count, 0.0);
            let read = self.numbers.read(&mut self.ahead[known..]);
            self.ahead.truncate(known + read.with_context(|| self.name.clone())?);
        }
        Ok(&self.ahead[..count.min(self.ahead.len())])
    }

    /// The sequence of its numbers' top bits, with 0 for a zero and 1/2 for a one.
    pub fn into_bits(self) -> Self {
        Self::new(self.name.clone(), 1, self.extent, bits::Cut::new(self, 1))
    }
}

impl Numbers for Source {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        let known = out.len().min(self.ahead.len() - self.taken);
        let (first, rest) = out.split_at_mut(known);
        first.copy_from_slice(&self.ahead[self.taken..][..known]);
        self.taken += known;
        Ok(known + self.numbers.read(rest).with_context(|| self.name.clone())?)
    }

    fn notes(&self) -> Vec<String> {
        self.numbers.notes()
    }
}

/// The top bits of a number, up to 32.
#[inline]
pub fn top_bits(number: f64, bits: u32) -> u32 {
    (number * (1u64 << bits) as f64) as u32
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Format {
    /// Decimal numbers in [0, 1), read row by row
    Text,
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

/// What a test or a plot reads.
#[derive(clap::Args)]
pub struct Subject {
    #[arg(value_name = "GEN", help = GENERATOR_HELP, required_unless_present = "input")]
    pub generator: Option<String>,
    #[command(flatten)]
    pub seeding: Seeding,
    #[command(flatten)]
    pub interleaving: Interleaving,
    #[command(flatten)]
    file: FileOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reading a file")]
struct FileOptions {
    /// Read this file in place of a generator; - is stdin
    #[arg(short, long, value_name = "FILE")]
    #[arg(conflicts_with_all = ["generator", "seed", "stream", "nstreams", "by"])]
    input: Option<PathBuf>,
    /// How the numbers are written [default: text, unless the file is NumPy's or Fortran's]
    #[arg(short, long, conflicts_with = "generator")]
    format: Option<Format>,
    /// Binary numbers have their top byte first
    #[arg(long, conflicts_with = "generator")]
    big_endian: bool,
    /// The bytes in each marker of Fortran's records [default: found from the file]
    #[arg(long, value_name = "SIZE", conflicts_with = "generator")]
    records: Option<RecordMarkers>,
    /// Read only this column of text, counting from 1
    #[arg(long, value_name = "N", value_parser = within(1, 1 << 20), conflicts_with = "generator")]
    column: Option<usize>,
    /// Read 0,5 as one half
    #[arg(long, conflicts_with = "generator")]
    decimal_comma: bool,
    /// How many top bits of each number are random [default: 12 for text, 24 for floats, else up to 32]
    #[arg(long, value_name = "N", value_parser = within(1, 32))]
    bits: Option<usize>,
}

/// What a source's numbers stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Number,
    /// As [`Source::into_bits`] gives them.
    Bit,
}

impl Subject {
    pub fn open(&self, unit: Unit) -> Result<Source> {
        let mut source = match (&self.generator, &self.file.input) {
            (Some(generator), _) => self.interleaving.open(generator, &self.seeding)?.into(),
            (None, path) => self.file.open(path.as_deref().unwrap_or(Path::new("-")), unit)?,
        };
        if source.bits > 1 {
            source.bits = self.file.bits.map_or(source.bits, |bits| bits as u32);
            source = if unit == Unit::Bit { source.into_bits() } else { source };
        }
        Ok(source)
    }

    pub fn input(&self) -> Option<&Path> {
        self.file.input.as_deref()
    }

    pub fn open_family(&self, generator: &str, family: Family, count: usize) -> Result<Source> {
        let mut source = Source::from(Interleaved::open(generator, &self.seeding, family, count)?);
        source.bits = self.file.bits.map_or(source.bits, |bits| bits as u32);
        Ok(source)
    }
}

/// Six decimals give each value of this many bits its due, to within half a percent.
const TEXT_BITS: u32 = 12;

impl FileOptions {
    fn open(&self, path: &Path, unit: Unit) -> Result<Source> {
        let is_for_text = self.column.is_some() || self.decimal_comma;
        ensure!(
            matches!(self.format, None | Some(Format::Text)) || !is_for_text,
            "--column and --decimal-comma are for --format text"
        );
        ensure!(
            !matches!(self.format, Some(Format::Text | Format::Bits | Format::Npy))
                || !(self.big_endian || self.records.is_some()),
            "--big-endian and --records are not for text, bits or npy"
        );
        let (name, reader) = open_input(path)?;
        let is_file = path != "-" && fs::metadata(path).is_ok_and(|found| found.is_file());
        let extent = if is_file { Extent::File } else { Extent::Pipe };
        let file = is_file.then(|| File::open(path).ok()).flatten();
        let hints =
            Hints { format: self.format, records: self.records, is_big_endian: self.big_endian };
        // A file of bits need not hold a whole number of words.
        let width = |word| if unit == Unit::Bit && self.bits.is_none() { 1 } else { word };
        Ok(match layout::open(reader, file.as_ref(), hints).with_context(|| name.clone())? {
            Contents::Text(reader) => {
                let lines = text::Lines::new(reader).with_context(|| name.clone())?;
                if self.format == Some(Format::Bits) {
                    Source::new(name, width(32), extent, bits::Cut::new(lines, width(32)))
                } else {
                    let numbers = text::Decimals::new(lines, self.column, self.decimal_comma);
                    Source::new(name, TEXT_BITS, extent, numbers)
                }
            }
            Contents::Binary(words) => {
                ensure!(
                    !is_for_text,
                    "--column and --decimal-comma are for text, and {name} is binary"
                );
                let is_wide = words.element.size == 8;
                if words.element.is_real {
                    let bits = if is_wide { 32 } else { f32::MANTISSA_DIGITS };
                    Source::new(name, bits, extent, binary::Reals::new(words))
                } else {
                    let numbers = bits::Cut::new(words, width(if is_wide { 64 } else { 32 }));
                    Source::new(name, width(32), extent, numbers)
                }
            }
        })
    }
}

pub type Reader = Box<dyn BufRead + Send>;

fn buffered(reader: impl Read + Send + 'static) -> Reader {
    Box::new(BufReader::with_capacity(1 << 16, reader))
}

/// The name and the bytes of a file, or of stdin for `-`.
pub fn open_input(path: &Path) -> Result<(String, Reader)> {
    if path == "-" {
        return Ok(("stdin".into(), buffered(io::stdin())));
    }
    let name = path.display().to_string();
    let file = File::open(path).with_context(|| format!("cannot open {name}"))?;
    Ok((name, buffered(file)))
}
