//! `sprng generate`: numbers, samples or bits on stdout.

use std::io::{self, IsTerminal, Write};

use anyhow::{Result, ensure};
use sprng::Stream;

use crate::arguments::{GENERATOR_HELP, Seeding, whole};
use crate::memory;
use crate::samples::{self, Sampler};
use crate::source::streams::{Interleaved, Interleaving};
use crate::source::{BitQueue, Numbers, top_bits};
use crate::terminal::{self, Progress};

/// Write numbers, samples or bits
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  sprng generate mcnp2 --seed 1 --skip 152917 -n 5
  sprng generate philox4x32 --distribution normal:sd=2 -n 1e6 --format f64 > speeds.bin
  sprng generate lfg --streams 16 --format raw | dieharder -g 200 -a
  sprng generate ranlux48 --format raw | RNG_test stdin")]
pub struct Generate {
    #[arg(value_name = "GEN", help = GENERATOR_HELP)]
    generator: String,
    /// How many items to write, or `endless` [default: 10 as text, and endless in binary]
    #[arg(short = 'n', long, value_parser = count)]
    count: Option<u64>,
    /// What an item is
    #[arg(short, long, default_value = "text")]
    format: Format,
    #[arg(short, long, value_name = "NAME", help = samples::help())]
    distribution: Option<String>,
    /// Skip this many doubles of each stream first
    #[arg(long, default_value = "0", value_name = "N", value_parser = whole)]
    skip: u64,
    #[command(flatten)]
    seeding: Seeding,
    #[command(flatten)]
    interleaving: Interleaving,
}

const ENDLESS: u64 = u64::MAX;
const BATCH: usize = 1 << 14;

fn count(text: &str) -> Result<u64, String> {
    if text == "endless" { Ok(ENDLESS) } else { whole(text) }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// A line with a double, in enough digits to read it back exactly
    Text,
    /// A line with an integer of 31 bits, as from isprng
    Integers,
    /// A line with a native word
    Words,
    /// ASCII 0 or 1, from the top 32 bits of each double, or as many as it has
    Bits,
    /// 8 of those bits, the first on top
    Bytes,
    /// 32 of those bits, as a little-endian word
    U32,
    /// 64 of those bits, as a little-endian word
    U64,
    /// A little-endian double
    F64,
    /// A byte of the native words, packed without their constant bits, the low end first
    Raw,
}

impl Generate {
    pub fn run(self) -> Result<()> {
        let is_text =
            matches!(self.format, Format::Text | Format::Integers | Format::Words | Format::Bits);
        let is_shown = io::stdout().is_terminal();
        ensure!(is_text || !is_shown, "this format is binary; send it to a file or a pipe");
        let sampler = self.distribution.as_deref().map(Sampler::parse).transpose()?;
        ensure!(
            sampler.is_none() || matches!(self.format, Format::Text | Format::F64),
            "samples are written as text or f64"
        );
        if self.interleaving.streams.is_some() {
            memory::advise("lower --streams");
        }
        let mut streams = self.interleaving.open(&self.generator, &self.seeding)?;
        streams.skip(self.skip)?;
        let mut writer = Writer { streams, sampler, queue: BitQueue::default(), packer: None };

        let count = self.count.unwrap_or(if is_text { 10 } else { ENDLESS });
        let progress =
            (count != ENDLESS && !is_shown).then(|| Progress::new("writing", Some(count)));
        let (mut left, mut bytes) = (count, Vec::new());
        while left > 0 {
            let batch = left.min(BATCH as u64);
            bytes.clear();
            writer.write(self.format, batch as usize, &mut bytes)?;
            if !terminal::write(&bytes)? {
                break;
            }
            left -= if count == ENDLESS { 0 } else { batch };
            progress.iter().for_each(|progress| progress.advance(batch));
        }
        Ok(())
    }
}

struct Writer {
    streams: Interleaved,
    sampler: Option<Sampler>,
    queue: BitQueue,
    packer: Option<Packer>,
}

impl Writer {
    fn write(&mut self, format: Format, count: usize, out: &mut Vec<u8>) -> Result<()> {
        match format {
            Format::Text => {
                let (width, is_whole) =
                    self.sampler.as_ref().map_or((1, false), |one| (one.width, one.is_whole));
                for (index, number) in self.doubles(count)?.into_iter().enumerate() {
                    if is_whole { write!(out, "{number}") } else { write!(out, "{number:?}") }?;
                    out.push(if (index + 1) % width == 0 { b'\n' } else { b' ' });
                }
            }
            Format::F64 => out.extend(self.doubles(count)?.into_iter().flat_map(f64::to_le_bytes)),
            Format::Integers => (draw(&mut self.streams, count, Stream::fill_i32)?.iter())
                .try_for_each(|integer| writeln!(out, "{integer}"))?,
            Format::Words => (draw(&mut self.streams, count, Stream::fill_raw)?.iter())
                .try_for_each(|word| writeln!(out, "{word}"))?,
            Format::Bits => {
                for line in self.runs(count, 1)?.chunks(64) {
                    out.extend(line.iter().map(|&bit| b'0' + bit as u8).chain([b'\n']));
                }
            }
            Format::Bytes => self.write_runs::<1>(count, out)?,
            Format::U32 => self.write_runs::<4>(count, out)?,
            Format::U64 => self.write_runs::<8>(count, out)?,
            Format::Raw if !self.streams.sample().has_binary_words() => {
                self.write_runs::<1>(count, out)?;
            }
            Format::Raw => {
                let packer = self.packer.take().map_or_else(|| Packer::new(&mut self.streams), Ok);
                self.packer.insert(packer?).write(&mut self.streams, count, out)?;
            }
        }
        Ok(())
    }

    fn doubles(&mut self, count: usize) -> Result<Vec<f64>> {
        if let Some(sampler) = &self.sampler {
            return sampler.draw(&mut self.streams, count);
        }
        let mut doubles = vec![0.0; count];
        self.streams.read(&mut doubles).map(|_| doubles)
    }

    /// Runs of `width` of the doubles' top bits.
    fn runs(&mut self, count: usize, width: u32) -> Result<Vec<u64>> {
        let bits = self.streams.bits();
        if width.is_multiple_of(bits) {
            let share = (width / bits) as usize;
            let add = |run: u64, &double: &f64| run << bits | u64::from(top_bits(double, bits));
            let doubles = self.doubles(count * share)?;
            return Ok(doubles.chunks_exact(share).map(|run| run.iter().fold(0, add)).collect());
        }
        let mut runs: Vec<_> = std::iter::from_fn(|| self.queue.pop(width)).take(count).collect();
        while runs.len() < count {
            // Too few to make a run that is not wanted, but for the last, whose rest is kept.
            let doubles = ((count - runs.len() - 1) * width as usize / bits as usize).max(1);
            for double in self.doubles(doubles)? {
                self.queue.push(top_bits(double, bits).into(), bits);
                let wanted = count - runs.len();
                runs.extend(std::iter::from_fn(|| self.queue.pop(width)).take(wanted));
            }
        }
        Ok(runs)
    }

    fn write_runs<const BYTES: usize>(&mut self, count: usize, out: &mut Vec<u8>) -> Result<()> {
        for run in self.runs(count, 8 * BYTES as u32)? {
            out.extend_from_slice(&run.to_le_bytes()[..BYTES]);
        }
        Ok(())
    }
}

fn draw<T: Copy + Default>(
    streams: &mut Interleaved,
    count: usize,
    fill: fn(&mut Stream, &mut [T]),
) -> Result<Vec<T>> {
    let mut drawn = vec![T::default(); count];
    streams.draw(&mut drawn, fill).map(|()| drawn)
}

/// Packs the bits that vary in the first words. So a word of 32 or 64 fair bits comes out as it is.
struct Packer {
    /// The place and the width of each run of varying bits.
    fields: Vec<(u32, u32)>,
    bits: u128,
    length: u32,
    bytes: Vec<u8>,
}

impl Packer {
    const WORDS: usize = 4096;

    fn new(streams: &mut Interleaved) -> Result<Self> {
        let words = draw(streams, Self::WORDS, Stream::fill_raw)?;
        let mut varying = words.iter().fold(0, |mask, word| mask | word ^ words[0]);
        ensure!(varying != 0, "every bit is constant: the generator repeats {}", words[0]);
        let mut packer = Self { fields: Vec::new(), bits: 0, length: 0, bytes: Vec::new() };
        while varying != 0 {
            let place = varying.trailing_zeros();
            let width = (varying >> place).trailing_ones();
            packer.fields.push((place, width));
            varying ^= !0 >> (64 - width) << place;
        }
        packer.pack(&words);
        Ok(packer)
    }

    fn pack(&mut self, words: &[u64]) {
        for word in words {
            for &(place, width) in &self.fields {
                self.bits |= u128::from(word >> place & !0 >> (64 - width)) << self.length;
                self.length += width;
            }
            if self.length >= 64 {
                self.bytes.extend((self.bits as u64).to_le_bytes());
                (self.bits, self.length) = (self.bits >> 64, self.length - 64);
            }
        }
    }

    fn write(&mut self, streams: &mut Interleaved, count: usize, out: &mut Vec<u8>) -> Result<()> {
        while self.bytes.len() < count {
            self.pack(&draw(streams, Self::WORDS, Stream::fill_raw)?);
        }
        out.extend(self.bytes.drain(..count));
        Ok(())
    }
}
