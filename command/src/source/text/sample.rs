//! The first integers of a text. Any integers are in range, so an index or a separator of thousands
//! would pass for a bad generator, unless it is found here.

use anyhow::{Result, ensure};

use super::lines::fields;
use super::notation::{self, IF_BITS, is_bits};
use super::rows::Rows;

/// How many are looked at before the first is used.
pub const SIZE: usize = 1 << 14;

#[derive(Default)]
pub struct Sample {
    pub integers: Vec<i128>,
    /// Whether the text has no more.
    pub has_ended: bool,
    /// The number of each line, and where its integers start.
    rows: Vec<(u64, usize)>,
    /// Whether any line has a group such as the 095 of 1,791,095,845, and one such as its 1.
    has_padded_group: bool,
    has_short_group: bool,
}

impl Sample {
    /// `rows` is at a row that has yet to be read, or at its end. `zeros` came before that.
    pub fn read(rows: &mut Rows, zeros: usize) -> Result<Self> {
        let mut sample = Self { has_ended: rows.lines.text.is_empty(), ..Self::default() };
        for (mut number, mut text) in rows.lines.take_titles_like_data() {
            let mut swap = |rows: &mut Rows| {
                std::mem::swap(&mut rows.lines.number, &mut number);
                std::mem::swap(&mut rows.lines.text, &mut text);
            };
            swap(rows);
            sample.add_row(rows)?;
            swap(rows);
        }
        sample.integers.extend(std::iter::repeat_n(0, zeros));
        while !sample.has_ended {
            sample.add_row(rows)?;
            if sample.integers.len() >= SIZE {
                break;
            }
            sample.has_ended = !rows.lines.advance()?;
        }
        ensure!(!sample.integers.is_empty(), "too little data: it holds no integers");
        if rows.lines.header.radix.is_none() {
            sample.check_columns()?;
        }
        Ok(sample)
    }

    fn add_row(&mut self, rows: &Rows) -> Result<()> {
        let lines = &rows.lines;
        for (place, field) in fields(&lines.text, false).enumerate() {
            let is_group = field.bytes().all(|byte| byte.is_ascii_digit());
            self.has_padded_group |=
                is_group && place > 0 && matches!(field.as_bytes(), [b'0', _, _]);
            self.has_short_group |= is_group && field.len() < 3;
        }
        self.rows.push((lines.number, self.integers.len()));
        let radix = lines.header.base();
        let add = |field: &str| notation::integer(field, radix).map(|one| self.integers.push(one));
        rows.each_field(add).map_err(|cause| match self.rows[..] {
            // The first line may be a title, or a count above fractions.
            [(first, _)] | [(first, _), _] => lines.fault(format_args!(
                "{cause}; if line {first} is not one of the numbers, put # before it"
            )),
            _ => lines.fault(cause),
        })
    }

    fn check_columns(&self) -> Result<()> {
        const CONVINCING: usize = 16;
        let firsts: Vec<_> = self.rows.iter().map(|&(_, start)| self.integers[start]).collect();
        let is_index = firsts.len() >= CONVINCING
            && self.integers.len() >= 2 * firsts.len()
            && firsts.windows(2).all(|pair| pair[1] == pair[0] + 1);
        ensure!(!is_index, "its first column counts the lines; give the --column of the numbers");

        let most = self.integers.iter().copied().max().unwrap_or(0);
        let are_bits = self.integers.len() >= CONVINCING
            && most > 1
            && self.integers.iter().all(|integer| is_bits(&integer.to_string()));
        ensure!(!are_bits, "it has only the digits 0 and 1; {IF_BITS}");
        ensure!(
            !(self.has_padded_group && self.has_short_group && most < 1000),
            "its digits seem to be grouped in thousands; save the integers without separators"
        );
        Ok(())
    }

    pub fn line_of(&self, index: usize) -> u64 {
        self.rows.iter().rfind(|&&(_, start)| start <= index).map_or(1, |&(line, _)| line)
    }
}
