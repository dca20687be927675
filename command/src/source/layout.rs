//! Finds how a binary file holds its numbers: bare, in Fortran's records, or as NumPy's array.

use std::fs::File;
use std::io::{Cursor, Read, Seek, SeekFrom};

use anyhow::{Result, bail, ensure};

use super::binary::Words;
use super::element::Element;
use super::format::Format;
use super::records::{Markers, Records, Survey};
use super::{Reader, buffered, npy, text};

const LOOKAHEAD: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum RecordMarkers {
    None,
    #[value(name = "4")]
    Four,
    #[value(name = "8")]
    Eight,
}

/// What the user has said of a file.
#[derive(Clone, Copy)]
pub struct Hints {
    pub format: Option<Format>,
    pub records: Option<RecordMarkers>,
    pub is_big_endian: bool,
}

pub enum Contents {
    Text(Reader),
    Binary(Words),
}

/// `file` is a second way into the same bytes, unless they come from a pipe.
pub fn open(mut reader: Reader, file: Option<&File>, hints: Hints) -> Result<Contents> {
    let declared = hints.format.and_then(|format| Element::of(format, hints.is_big_endian));
    let may_be_text = hints.format.is_none_or(Format::is_text);
    let mut start = Vec::new();
    reader.by_ref().take(16).read_to_end(&mut start)?;
    // Text may come slowly, so it is not waited for.
    let is_plain = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    if !may_be_text || !start.iter().all(is_plain) {
        reader.by_ref().take((LOOKAHEAD - start.len()) as u64).read_to_end(&mut start)?;
    }
    let reader: Reader = Box::new(Cursor::new(start.clone()).chain(reader));

    if start.starts_with(npy::MAGIC) {
        let (element, reader) = npy::open(reader)?;
        let agrees = match declared {
            Some(given) => (given.size, given.is_real) == (element.size, element.is_real),
            None => matches!(hints.format, None | Some(Format::Npy)),
        };
        ensure!(agrees, "it is NumPy's array of {}; leave out --format", element.format());
        return Ok(Contents::Binary(Words::wrapped(reader, element, Vec::new())));
    }
    ensure!(hints.format != Some(Format::Npy), "it does not start as a .npy file does");
    let is_packed = start.starts_with(b"PK\x03\x04") || start.starts_with(b"\x1F\x8B\x08");
    ensure!(
        !is_packed || declared.is_some_and(|element| !element.is_real || element.suits(&start)),
        "it is an archive, such as .npz or .gz; pipe it through `unzip -p` or `zcat`"
    );
    // Text has no such control characters, and any reals have.
    let has_records = hints.records.is_some_and(|records| records != RecordMarkers::None);
    let is_binary = hints.is_big_endian || has_records;
    if may_be_text
        && (hints.format.is_some() || !is_binary && start.iter().all(|&byte| byte >= b'\t'))
    {
        return Ok(Contents::Text(reader));
    }

    // A generator that is stuck on one word may spell anything, and is there to be rejected.
    let is_stuck = start.len() > 16 && start[8..] == start[..start.len() - 8];
    if (declared.is_some() || is_binary)
        && !is_stuck
        && let Some(options) = text::fitting_options(&start)
    {
        let unfit = if is_binary { ", without --big-endian or --records" } else { "" };
        bail!("it looks like text, not binary numbers; give {options}{unfit}");
    }

    if let Some((markers, element)) = find_records(&start, file, declared, hints)? {
        let mut records = Records::new(reader, markers, element);
        let mut notes =
            Vec::from_iter((declared.is_none() || !element.is_real).then(|| {
                format!("The input is read as Fortran's records of {}.", element.format())
            }));
        let count = records.skip_count(&start)?;
        notes.extend(count.map(|count| format!("Record 1 is read as a count: {count}")));
        return Ok(Contents::Binary(Words::wrapped(buffered(records), element, notes)));
    }
    let Some(element) = declared else {
        check_no_other_suits(None, &start)?;
        ensure!(!is_binary, "--big-endian and --records need the --format of a binary file");
        return Ok(Contents::Text(reader));
    };
    if element.is_real || !is_stuck {
        check_no_other_suits(declared, &start)?;
    }
    Ok(Contents::Binary(Words::bare(reader, element)))
}

/// Floats are in range as doubles too, and any reals are valid words, so a wrong format would pass
/// for a bad generator.
fn check_no_other_suits(declared: Option<Element>, bytes: &[u8]) -> Result<()> {
    let mut reals = [false, true].into_iter().flat_map(Element::reals);
    match reals.find(|element| element.suits(bytes)) {
        Some(other) if !declared.is_some_and(|element| element.suits(bytes)) => bail!(
            "it seems to hold {}s; give --format {}{}",
            other.noun(),
            other.format(),
            match (other.is_big_endian, declared.is_some_and(|element| element.is_big_endian)) {
                (true, _) => " --big-endian",
                (false, true) => " without --big-endian",
                (false, false) => "",
            }
        ),
        _ => Ok(()),
    }
}

/// Up to `count` bytes from an offset, or `None` if a pipe has not got that far.
fn bytes_at(start: &[u8], file: Option<&File>, offset: u64, count: usize) -> Option<Vec<u8>> {
    let rest = start.get(offset as usize..).unwrap_or_default();
    if rest.len() >= count || start.len() < LOOKAHEAD {
        return Some(rest[..count.min(rest.len())].to_vec());
    }
    let (mut file, mut bytes) = (file?, Vec::new());
    file.seek(SeekFrom::Start(offset)).ok()?;
    file.take(count as u64).read_to_end(&mut bytes).ok().map(|_| bytes)
}

/// The markers and the items of a file of records, or `None` for any other file.
fn find_records(
    start: &[u8],
    file: Option<&File>,
    declared: Option<Element>,
    hints: Hints,
) -> Result<Option<(Markers, Element)>> {
    let sizes: &[usize] = match hints.records {
        Some(RecordMarkers::None) => return Ok(None),
        Some(RecordMarkers::Four) => &[4],
        Some(RecordMarkers::Eight) => &[8],
        None => &[4, 8],
    };
    let at = |offset, count| bytes_at(start, file, offset, count);
    let orders = [false, true].into_iter().skip(hints.is_big_endian.into());
    let kinds = orders
        .flat_map(|is_big_endian| sizes.iter().map(move |&size| Markers { size, is_big_endian }));
    let mut surveys: Vec<_> = kinds.filter_map(|markers| markers.survey(start, &at)).collect();
    // With the records' ends out of sight, only reals can show where they start.
    let seems_real = |survey: &Survey| {
        let has_markers =
            |real| survey.matched > 0 || hints.records.is_some() || !is_bare(real, start);
        suited(survey).is_some_and(has_markers)
    };
    surveys.retain(|survey| survey.is_certain || seems_real(survey));
    let weight = |survey: &Survey| (survey.is_certain, survey.matched);
    let best = surveys.iter().map(weight).max();
    surveys.retain(|survey| Some(weight(survey)) == best);

    match (&surveys[..], declared) {
        ([], Some(element)) if hints.records.is_some() => {
            Ok(Some((Markers { size: sizes[0], is_big_endian: hints.is_big_endian }, element)))
        }
        ([], _) => Ok(None),
        ([survey], Some(element)) => {
            let element = Element { is_big_endian: survey.markers.is_big_endian, ..element };
            if let Some(other) = suited(survey).filter(|other| *other != element) {
                bail!(
                    "its records seem to hold {}s; give --format {}",
                    other.noun(),
                    other.format()
                );
            }
            Ok(Some((survey.markers, element)))
        }
        ([survey], None) => match suited(survey) {
            Some(element) => Ok(Some((survey.markers, element))),
            None => bail!("it has Fortran's records; give the --format of what they hold"),
        },
        _ => bail!(
            "it seems to have Fortran's records; give the size of their markers, as --records 4 or --records 8"
        ),
    }
}

/// The reals that the records seem to hold.
fn suited(survey: &Survey) -> Option<Element> {
    Element::reals(survey.markers.is_big_endian).into_iter().find(|real| real.suits(&survey.sample))
}

/// Whether the file holds such reals from its first byte. As a real, a marker is tiny.
fn is_bare(element: Element, start: &[u8]) -> bool {
    let first = element.words(start).find(|&word| word != 0);
    element.suits(start) && first.is_some_and(|word| (1e-12..=1.0).contains(&element.real(word)))
}
