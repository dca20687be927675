//! Tells text from binary numbers. Any bytes are valid words, so text that is read as words would pass
//! for a bad generator.

use std::io::Cursor;

use super::lines::{Lines, fields};
use super::rows::{Rows, Style};
use super::{fractions, notation};
use crate::source::element::Element;

/// The options that read a file with these first bytes, if it is text.
pub fn fitting_options(start: &[u8]) -> Option<&'static str> {
    // Only bytes that are not UTF-8 count against it.
    let as_unit = |character: char| match character {
        char::REPLACEMENT_CHARACTER => 0x80,
        '\u{80}'.. => b'?'.into(),
        _ => character.into(),
    };
    let is_wide = |(size, is_big_endian)| {
        let units = || Element { size, is_real: false, is_big_endian }.words(start);
        // Without its mark, UTF-32 cannot be told from small integers.
        (size < 4 || units().next() == Some(0xFEFF)) && are_characters(units())
    };
    let is_text = are_characters(String::from_utf8_lossy(start).chars().map(as_unit))
        || [(2, false), (2, true), (4, false), (4, true)].into_iter().any(is_wide);
    is_text.then(|| options_for(start).unwrap_or("--format text"))
}

/// Random bytes pass less than once in a million tries. A title may have letters beyond ASCII.
fn are_characters(units: impl Iterator<Item = u64>) -> bool {
    let (mut count, mut foreign) = (0, 0);
    for unit in units {
        match unit {
            // Control-Z ends a file of DOS's.
            0x09..=0x0D | 0x1A | 0x20..=0x7E => {}
            0x80.. => foreign += 1,
            _ => return false,
        }
        count += 1;
    }
    (count >= 16 && foreign == 0) || (count >= 64 && foreign <= count / 4)
}

fn options_for(start: &[u8]) -> Option<&'static str> {
    const ROWS: usize = 32;
    let lines = Lines::new(Box::new(Cursor::new(start.to_vec()))).ok()?;
    let mut rows = Rows { lines, style: Style::default() };
    let (mut are_bits, mut are_integers, mut has_comma) = (true, true, false);
    for row in 0..ROWS {
        if !rows.lines.advance().ok()? {
            if row == 0 {
                return None;
            }
            break;
        }
        are_bits &= fields(&rows.lines.text, false).all(notation::is_bits);
        are_integers &= notation::fills_row(&rows);
        has_comma |= fractions::ambiguous_field(&rows).is_some();
    }
    Some(match rows.lines.header.radix {
        Some(_) => "--format integers",
        None if are_bits => "--format bits",
        None if has_comma => "--format text --decimal-comma",
        None if are_integers => "--format integers",
        None => "--format text",
    })
}
