//! The fields of each line that hold the numbers.

use anyhow::{Result, anyhow, ensure};

use super::lines::{Lines, PIECE, fields, is_delimiter, is_padding};
use crate::source::bits::WordSource;

/// What the user has said of the columns.
#[derive(Clone, Copy, Default)]
pub struct Style {
    /// The only one to read, from 1.
    pub column: Option<usize>,
    pub has_decimal_comma: bool,
}

pub struct Rows {
    pub lines: Lines,
    pub style: Style,
}

impl Rows {
    /// Hands on the current line's fields, or the chosen one.
    #[inline]
    pub fn each_field(&self, mut take: impl FnMut(&str) -> Result<()>) -> Result<()> {
        let (line, has_comma) = (&self.lines.text, self.style.has_decimal_comma);
        let Some(column) = self.style.column else {
            fields(line, has_comma).try_for_each(take)?;
            // A gap would shift the later numbers into other columns.
            let cells =
                line.split(|character| character == ';' || (character == ',' && !has_comma));
            let is_filled = |cell: &str| !cell.trim_matches(is_padding).is_empty();
            let has_gap = cells.skip_while(|cell| is_filled(cell)).any(is_filled);
            ensure!(!has_gap || self.lines.is_continued, "a cell is empty");
            return Ok(());
        };
        ensure!(!self.lines.is_cut, "--column needs lines of under {PIECE} bytes");
        let delimits = |character| is_delimiter(character, has_comma);
        let field = if line.contains(delimits) {
            line.split(delimits).nth(column - 1).map(|field| field.trim_matches(is_padding))
        } else {
            fields(line, has_comma).nth(column - 1)
        };
        let field = field.filter(|field| !field.is_empty());
        take(field.ok_or_else(|| anyhow!("column {column} is empty"))?)
    }

    pub fn notes(&self) -> Vec<String> {
        self.lines.notes()
    }
}
