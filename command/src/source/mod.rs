//! Where numbers come from: streams, or a file.

mod binary;
mod bits;
mod element;
pub mod family;
mod file;
mod format;
mod layout;
mod npy;
mod particles;
mod records;
pub mod streams;
mod text;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use anyhow::{Context, Result, ensure};

use self::bits::WordSource;
pub use self::bits::{BitQueue, fraction, scale_up};
use self::family::Family;
use self::file::FileOptions;
use self::format::Format;
use self::streams::{Interleaved, Interleaving};
use crate::arguments::{GENERATOR_HELP, Seeding};

/// Numbers in [0, 1), read once.
pub trait Numbers: Send {
    /// Fills `out`, or as much as there are numbers for, and returns how much.
    fn read(&mut self, out: &mut [f64]) -> Result<usize>;

    /// Like `read`, with each number times 2^64. A word of 64 bits keeps them all.
    fn read_words(&mut self, out: &mut [u64]) -> Result<usize> {
        let (mut numbers, mut count) = ([0.0; 1 << 13], 0);
        for words in out.chunks_mut(numbers.len()) {
            let length = self.read(&mut numbers[..words.len()])?;
            bits::scale_up(&numbers[..length], words);
            count += length;
        }
        Ok(count)
    }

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
    /// How many of a number's top bits count as random, up to 32.
    pub bits: u32,
    pub depth: Depth,
    pub extent: Extent,
    /// Whether it is integers as text, for which `--bits` is the width.
    pub is_of_integers: bool,
    numbers: Box<dyn Numbers>,
    ahead: Vec<f64>,
    /// Of the numbers ahead.
    taken: usize,
}

/// The bits of a double that are clear of its rounding, and of the grain of a prime modulus.
pub const SURE_BITS: u32 = 48;

/// A number's bits, for the tests that look at the last of them.
#[derive(Clone, Copy)]
pub struct Depth {
    /// As many as its type holds.
    pub most: u32,
    /// How many are meant to be random, unless only the numbers themselves can tell.
    pub sure: Option<u32>,
}

impl Depth {
    const OF_DOUBLES: Self = Self { most: f64::MANTISSA_DIGITS, sure: None };

    fn of_words(bits: u32) -> Self {
        Self { most: bits, sure: Some(bits) }
    }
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
        let (depth, numbers) = (Depth::OF_DOUBLES, Box::new(numbers));
        Self {
            name,
            bits,
            depth,
            extent,
            is_of_integers: false,
            numbers,
            ahead: Vec::new(),
            taken: 0,
        }
    }

    /// Each run of `width` bits is a number.
    fn of_words(
        name: String,
        width: u32,
        extent: Extent,
        words: impl WordSource + 'static,
    ) -> Self {
        let source = Self::new(name, width.min(32), extent, bits::Cut::new(words, width));
        Self { depth: Depth::of_words(width), ..source }
    }

    /// Up to `count` of the numbers that were looked at.
    fn take_ahead(&mut self, count: usize) -> &[f64] {
        let start = self.taken;
        self.taken = self.ahead.len().min(start + count);
        &self.ahead[start..self.taken]
    }

    /// The next numbers, or all that are left, which stay to be read.
    pub fn peek(&mut self, count: usize) -> Result<&[f64]> {
        self.ahead.drain(..std::mem::take(&mut self.taken));
        while self.ahead.len() < count {
            // In steps, so that a short input takes little memory.
            let known = self.ahead.len();
            let end = count.min((2 * known).max(1 << 12));
            self.ahead.reserve_exact(end - known);
            self.ahead.resize(end, 0.0);
            let read = self.numbers.read(&mut self.ahead[known..]);
            self.ahead.truncate(known + read.with_context(|| self.name.clone())?);
            if self.ahead.len() < end {
                break;
            }
        }
        Ok(&self.ahead[..count.min(self.ahead.len())])
    }

    /// What the user should know when a test is over.
    pub fn closing_notes(&mut self) -> Result<Vec<String>> {
        let goes_on = self.extent != Extent::Endless && !self.peek(1)?.is_empty();
        let rest = "The input goes on, and the rest was not read; --count tests more.";
        Ok(goes_on.then(|| rest.into()).into_iter().chain(self.numbers.notes()).collect())
    }

    /// The sequence of its numbers' top bits, with 0 for a zero and 1/2 for a one.
    pub fn into_bits(self) -> Self {
        Self::of_words(self.name.clone(), 1, self.extent, self)
    }
}

impl Numbers for Source {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        let known = self.take_ahead(out.len());
        let (first, rest) = out.split_at_mut(known.len());
        first.copy_from_slice(known);
        Ok(first.len() + self.numbers.read(rest).with_context(|| self.name.clone())?)
    }

    fn read_words(&mut self, out: &mut [u64]) -> Result<usize> {
        let known = self.take_ahead(out.len());
        let (first, rest) = out.split_at_mut(known.len());
        bits::scale_up(known, first);
        Ok(first.len() + self.numbers.read_words(rest).with_context(|| self.name.clone())?)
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
            self.set_bits(&mut source);
            source = if unit == Unit::Bit { source.into_bits() } else { source };
        }
        Ok(source)
    }

    pub fn input(&self) -> Option<&Path> {
        self.file.input.as_deref()
    }

    pub fn open_family(&self, generator: &str, family: Family, count: usize) -> Result<Source> {
        let mut source = Source::from(Interleaved::open(generator, &self.seeding, family, count)?);
        self.set_bits(&mut source);
        Ok(source)
    }

    /// For a test of more numbers than histories hold. It has `usual` streams if only `--by` is given.
    pub fn open_endlessly(&self, usual: usize) -> Result<Source> {
        let Interleaving { streams, by } = self.interleaving;
        let mut source = match (&self.generator, by) {
            (Some(generator), Some(family)) => {
                let count = streams.unwrap_or(usual);
                Interleaved::open(generator, &self.seeding, family, count)?.renewing(family).into()
            }
            _ => self.open(Unit::Number)?,
        };
        self.set_bits(&mut source);
        let Depth { most, sure } = source.depth;
        ensure!(sure <= Some(most), "--bits is at most {most} for {}", source.name);
        Ok(source)
    }

    pub fn bits(&self) -> Option<u32> {
        self.file.bits.map(|bits| bits as u32)
    }

    fn set_bits(&self, source: &mut Source) {
        if source.is_of_integers {
            return;
        }
        source.bits = self.bits().unwrap_or(source.bits).min(32);
        source.depth.sure = self.bits().or(source.depth.sure);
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
