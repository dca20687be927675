//! The options that describe a file of numbers, and the reader that they lead to.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::format::Format;
use super::layout::{self, Contents, Hints, RecordMarkers};
use super::text::{self, Claims, Lines, Style, Text};
use super::{Extent, Reader, Source, Unit, binary, open_input};
use crate::arguments::within;

#[derive(clap::Args)]
#[command(next_help_heading = "Reading a file")]
pub struct FileOptions {
    /// Read this file in place of a generator; - is stdin
    #[arg(short, long, value_name = "FILE")]
    #[arg(conflicts_with_all = ["generator", "seed", "stream", "nstreams", "by"])]
    pub input: Option<PathBuf>,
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
    /// How many top bits of each number are random; for integers as text, their width [default: 12 for fractions as text, 24 for floats, else up to 32; the deep suite finds its own]
    #[arg(long, value_name = "N", value_parser = within(1, 64))]
    pub bits: Option<usize>,
}

/// Six decimals give each value of this many bits its due, to within half a percent.
const TEXT_BITS: u32 = 12;
/// As `sprng generate --format integers` writes them.
const INTEGER_BITS: u32 = 31;
/// Narrower integers are too coarse to be numbers, so their bits are joined, as those of bytes are.
const NARROWEST_NUMBER: u32 = 16;

impl FileOptions {
    pub fn open(&self, path: &Path, unit: Unit) -> Result<Source> {
        let is_for_text = self.column.is_some() || self.decimal_comma;
        ensure!(
            self.format.is_none_or(|format| format.is_text() && format != Format::Bits)
                || !is_for_text,
            "--column and --decimal-comma are for --format text, integers or words"
        );
        ensure!(
            !self.format.is_some_and(|format| format.is_text() || format == Format::Npy)
                || !(self.big_endian || self.records.is_some()),
            "--big-endian and --records are not for text, bits or npy"
        );
        let (name, reader) = open_input(path)?;
        let is_file = path != "-" && fs::metadata(path).is_ok_and(|found| found.is_file());
        let extent = if is_file { Extent::File } else { Extent::Pipe };
        let file = is_file.then(|| File::open(path).ok()).flatten();
        let hints =
            Hints { format: self.format, records: self.records, is_big_endian: self.big_endian };
        Ok(match layout::open(reader, file.as_ref(), hints).with_context(|| name.clone())? {
            Contents::Text(reader) => {
                self.open_text(name.clone(), reader, extent, unit).context(name)?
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
                    let width = self.run_width(if is_wide { 64 } else { 32 }, unit);
                    Source::of_words(name, width, extent, words)
                }
            }
        })
    }

    /// A file of bits need not hold a whole number of words.
    fn run_width(&self, word: u32, unit: Unit) -> u32 {
        if unit == Unit::Bit && self.bits.is_none() { 1 } else { word }
    }

    fn open_text(
        &self,
        name: String,
        reader: Reader,
        extent: Extent,
        unit: Unit,
    ) -> Result<Source> {
        let lines = Lines::new(reader)?;
        if self.format == Some(Format::Bits) {
            return Ok(Source::of_words(name, self.run_width(32, unit), extent, lines));
        }
        let style = Style { column: self.column, has_decimal_comma: self.decimal_comma };
        let claims = Claims {
            given: self.bits.map(|bits| bits as u32),
            usual: (self.format == Some(Format::Integers)).then_some(INTEGER_BITS),
        };
        let must_be_integers = matches!(self.format, Some(Format::Integers | Format::Words));
        Ok(match text::open(lines, style, must_be_integers, claims)? {
            Text::Fractions(numbers) => Source::new(name, TEXT_BITS, extent, numbers),
            Text::Integers(integers) => {
                let width = match (unit, integers.width.bits) {
                    (Unit::Bit, _) => 1,
                    (_, ..NARROWEST_NUMBER) => 32,
                    (_, bits) => bits,
                };
                Source { is_of_integers: true, ..Source::of_words(name, width, extent, integers) }
            }
        })
    }
}
