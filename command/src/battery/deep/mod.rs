//! The deep suite: a few large tests, which find lattices and linear structure.
//!
//! The tests run in rounds, each on fresh numbers, since together they would not fit in memory.

pub mod across;
mod complexity;
mod gaps;
mod hamming;
#[cfg(test)]
mod laws;
mod probe;
mod rank;
mod reader;
mod resolution;
mod sorter;
mod sparse;
mod trials;

use anyhow::{Result, bail, ensure};

use self::reader::Reader;
use self::trials::{Size, Trial, span};
use super::results::Part;
use super::run::{Cost, Row};
use super::verdict::{MOST_RUNS, Verdict, in_suite};
use crate::source::Source;
use crate::terminal::Progress;

pub const NAME: &str = "deep";
pub const ABOUT: &str = "large tests for lattices and linear structure";
/// About how many numbers it takes.
pub const COUNT: &str = "2.5e9";

const FEWEST_BITS: u32 = 8;

/// Runs the largest version that takes at most `most` numbers, or else the usual one.
pub fn run(mut source: Source, most: Option<u64>) -> Result<Part> {
    let mut notes = Vec::new();
    let size = choose_size(find_bits(&mut source, &mut notes)?, most)?;
    let (rounds, count) = (size.rounds(), size.numbers());
    let progress = Progress::new(NAME, Some(count));
    let mut reader = Reader::new(source, size.bits, &progress);

    let row = |trial: &Trial| Row {
        cost: Some(Cost { numbers: trial.span(), seconds: 0.0 }),
        ..Row::new(trial.name.clone())
    };
    let mut rows: Vec<Vec<_>> =
        rounds.iter().map(|round| round.iter().map(row).collect()).collect();
    let tests = rows.iter().map(Vec::len).sum();
    'runs: for run in 0..MOST_RUNS {
        for (round, rows) in rounds.iter().zip(&mut rows) {
            let (trials, open): (Vec<_>, Vec<_>) =
                round.iter().zip(rows).filter(|(_, row)| row.verdict == Verdict::Suspect).unzip();
            progress.extend(if run > 0 { span(trials.iter().copied()) } else { 0 });
            let Some(found) = reader.run(&trials)? else {
                ensure!(run > 0, too_short(&reader, size));
                notes.push(super::run::NO_REPEATS.into());
                break 'runs;
            };
            for (row, (outcome, seconds)) in open.into_iter().zip(found) {
                row.runs.push(outcome);
                row.verdict = in_suite(&row.runs, tests);
                row.cost.iter_mut().for_each(|cost| cost.seconds += seconds);
            }
        }
    }

    notes.extend(reader.constant_bits());
    let Reader { mut source, sample, .. } = reader;
    notes.extend(source.closing_notes()?);
    let rows = rows.into_iter().flatten().collect();
    Ok(Part { family: None, rows, count, unit: "numbers", bits: Some(size.bits), notes, sample })
}

fn find_bits(source: &mut Source, notes: &mut Vec<String>) -> Result<u32> {
    let bits = match source.depth.sure {
        Some(bits) => bits,
        None => {
            let sample = source.peek(resolution::SAMPLE)?;
            // Too short an input is refused for its length, and a constant one is rejected.
            let found = resolution::bits_of(sample).filter(|_| sample.len() == resolution::SAMPLE);
            let bits = found.unwrap_or(source.bits);
            notes
                .push(format!("The numbers are taken to have {bits} bits; --bits says otherwise."));
            bits
        }
    };
    let name = &source.name;
    ensure!(
        bits >= FEWEST_BITS,
        "{NAME} needs {FEWEST_BITS} random bits in a number, and {name} has {bits}; try standard"
    );
    Ok(bits)
}

fn choose_size(bits: u32, most: Option<u64>) -> Result<Size> {
    let Some(most) = most else { return Ok(Size { scale: Size::USUAL_SCALE, bits }) };
    match Size::SCALES.map(|scale| Size { scale, bits }).rfind(|size| size.numbers() <= most) {
        Some(size) => Ok(size),
        None => bail!(
            "too little data: {NAME} needs at least {} numbers, and --count asks for {most}",
            least(bits)
        ),
    }
}

fn least(bits: u32) -> u64 {
    Size { scale: *Size::SCALES.start(), bits }.numbers()
}

fn too_short(reader: &Reader, size: Size) -> String {
    let (name, read, least) = (&reader.source.name, reader.read, least(size.bits));
    let advice = match read >= least {
        true => format!("--count {read} runs a smaller and weaker version"),
        false => format!("its smallest version, with --count, needs {least}"),
    };
    format!(
        "too little data: {NAME} needs {} numbers, and {name} has {read}; {advice}",
        size.numbers()
    )
}
