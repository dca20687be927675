//! Text as people and programs save it. Nothing that might be a number is passed over in silence.

mod fractions;
mod header;
mod integers;
mod lines;
mod notation;
mod recognition;
mod rows;
mod sample;
mod width;

use anyhow::Result;

pub use self::fractions::Fractions;
pub use self::integers::Integers;
pub use self::lines::Lines;
pub use self::recognition::fitting_options;
use self::rows::Rows;
pub use self::rows::Style;
pub use self::width::Claims;

pub enum Text {
    Fractions(Fractions),
    Integers(Integers),
}

/// Reads on to the first number that is not 0, which shows whether they are fractions or integers.
pub fn open(lines: Lines, style: Style, must_be_integers: bool, claims: Claims) -> Result<Text> {
    let (mut rows, mut first) = (Rows { lines, style }, Vec::new());
    while rows.lines.advance()? && !must_be_integers {
        let zeros = first.len();
        let read = fractions::read_row(&rows, &mut first);
        let header = rows.lines.header;
        let has_other_base = header.base() != 10 && header.width.is_some();
        if has_other_base || read.is_err() && seems_integers(&rows) {
            return Integers::new(rows, zeros, claims).map(Text::Integers);
        }
        read.map_err(|cause| rows.lines.fault(cause))?;
        if first.len() >= sample::SIZE || first[zeros..].iter().any(|&number| number != 0.0) {
            break;
        }
    }
    Ok(match must_be_integers {
        true => Text::Integers(Integers::new(rows, 0, claims)?),
        false => Text::Fractions(Fractions::new(rows, first)),
    })
}

/// For a row that does not hold fractions. With a column or a header, 0,25 is two integers.
fn seems_integers(rows: &Rows) -> bool {
    let is_explained = rows.style.column.is_some() || rows.lines.header.radix.is_some();
    notation::fills_row(rows) && (is_explained || fractions::ambiguous_field(rows).is_none())
}
