//! Text as people and programs save it. Nothing that might be a number is passed over in silence.

use std::io::{self, BufRead, Cursor, Read};

use anyhow::{Result, anyhow, bail, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::bits::WordSource;
use super::{Numbers, Reader, buffered};

/// A longer line is read in pieces.
const PIECE: usize = 1 << 20;
const MOST_TITLES: usize = 20;

/// The lines that hold data, without their comments.
pub struct Lines {
    reader: Reader,
    /// Of the current line, from 1.
    number: u64,
    text: String,
    /// What has been taken of `text`.
    taken: usize,
    /// The start of the next piece.
    held: Vec<u8>,
    /// Whether the line began in an earlier piece.
    is_continued: bool,
    /// Whether the line goes on in the next piece, and whether it does so in a comment.
    is_cut: bool,
    is_in_comment: bool,
    follows_return: bool,
    has_data: bool,
    titles: Vec<String>,
}

impl Lines {
    pub fn new(mut reader: Reader) -> Result<Self> {
        let mut start = Vec::new();
        reader.by_ref().take(4).read_to_end(&mut start)?;
        let unmarked = match start[..] {
            [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
                bail!("it is in the encoding UTF-32; save it as UTF-8 or UTF-16")
            }
            [1..128, 0, 1..128, 0] => Some(UTF_16LE),
            [0, 1..128, 0, 1..128] => Some(UTF_16BE),
            _ => None,
        };
        let decoder = DecodeReaderBytesBuilder::new()
            .encoding(unmarked)
            .build(Cursor::new(start).chain(reader));
        Ok(Self {
            reader: buffered(decoder),
            number: 0,
            text: String::new(),
            taken: 0,
            held: Vec::new(),
            is_continued: false,
            is_cut: false,
            is_in_comment: false,
            follows_return: false,
            has_data: false,
            titles: Vec::new(),
        })
    }

    /// Reads on to LF, CR, CRLF or the size of a piece. Returns whether there was anything to read.
    fn read_piece(&mut self) -> io::Result<bool> {
        self.is_continued = std::mem::take(&mut self.is_cut);
        if !self.is_continued {
            (self.number, self.is_in_comment) = (self.number + 1, false);
        }
        while self.held.len() < PIECE {
            let bytes = self.reader.fill_buf()?;
            if bytes.is_empty() {
                return Ok(!self.held.is_empty());
            }
            if std::mem::take(&mut self.follows_return) && bytes[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r'));
            let length = end.unwrap_or(bytes.len());
            self.held.extend_from_slice(&bytes[..length]);
            self.follows_return = bytes.get(length) == Some(&b'\r');
            self.reader.consume(length + usize::from(end.is_some()));
            if end.is_some() {
                return Ok(true);
            }
        }
        self.is_cut = true;
        Ok(true)
    }

    /// Moves to the next line or piece with data, and returns whether there is one.
    fn advance(&mut self) -> Result<bool> {
        while self.read_piece()? {
            let last = |set: &[u8]| self.held.iter().rposition(|byte| set.contains(byte));
            // A comma may be inside a number, so it is the last resort.
            let gap = self.is_cut.then(|| last(b" \t;").or_else(|| last(b","))).flatten();
            let length = gap.map_or(self.held.len(), |gap| gap + 1);
            let text = String::from_utf8_lossy(&self.held[..length]);
            let data = if self.is_in_comment { "" } else { without_comment(&text) };
            self.is_in_comment |= data.len() < text.len();
            data.clone_into(&mut self.text);
            self.held.drain(..length);
            self.taken = 0;

            if self.text.contains('\0') {
                return Err(self.fault("this is not text; give the --format of a binary file"));
            } else if !self.has_data && self.titles.len() < MOST_TITLES && is_title(&self.text) {
                let (number, title) = (self.number, self.text.trim());
                self.titles.push(format!("Line {number} is read as a title: {title:.60}"));
            } else if fields(&self.text, false).next().is_some() {
                self.has_data = true;
                return Ok(true);
            }
        }
        (self.text, self.taken) = (String::new(), 0);
        Ok(false)
    }

    fn fault(&self, cause: impl std::fmt::Display) -> anyhow::Error {
        anyhow!("line {}: {cause}", self.number)
    }
}

const SPREADSHEET_ERRORS: [&str; 7] =
    ["#N/A", "#DIV/", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!"];

/// Control-Z ends a file of DOS's.
fn without_comment(line: &str) -> &str {
    let starts_comment = |(index, byte): (usize, u8)| match byte {
        0x1A => true,
        b'#' if SPREADSHEET_ERRORS.iter().any(|error| line[index..].starts_with(error)) => false,
        // Inside a field it is part of something else, such as 1.#INF or 5%.
        b'#' | b'!' | b'%' => line[..index]
            .chars()
            .next_back()
            .is_none_or(|before| is_padding(before) || is_delimiter(before, false)),
        b'/' => line[index..].starts_with("//"),
        _ => false,
    };
    &line[..line.bytes().enumerate().position(starts_comment).unwrap_or(line.len())]
}

/// Quotes, brackets and marks of byte order, which surround numbers and mean nothing here.
fn is_padding(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '"' | '\'' | '[' | ']' | '\u{FEFF}' | '\u{200B}')
}

fn is_delimiter(character: char, has_decimal_comma: bool) -> bool {
    matches!(character, ';' | '\t' | '|') || (character == ',' && !has_decimal_comma)
}

fn fields(line: &str, has_decimal_comma: bool) -> impl Iterator<Item = &str> {
    line.split(move |character| is_padding(character) || is_delimiter(character, has_decimal_comma))
        .filter(|field| !field.is_empty())
}

/// A line with a word in it, or a rule. One that also holds a fraction may be damaged data.
fn is_title(line: &str) -> bool {
    let is_word = |field: &str| {
        let is_missing_value = field.parse::<f64>().is_ok() || field.eq_ignore_ascii_case("na");
        let is_rule = field.chars().all(|character| "-=".contains(character));
        let letter = |character: char| character.is_alphabetic() || character == '\u{FFFD}';
        is_rule || (field.starts_with(letter) && !is_missing_value)
    };
    let is_fraction = |field: &str| field.starts_with("0.") || field.starts_with('.');
    fields(line, false).any(is_word) && !fields(line, false).any(is_fraction)
}

/// The digits 0 and 1.
impl WordSource for Lines {
    fn next_word(&mut self) -> Result<Option<(u64, u32)>> {
        loop {
            let Some(character) = self.text[self.taken..].chars().next() else {
                if self.advance()? {
                    continue;
                }
                return Ok(None);
            };
            self.taken += character.len_utf8();
            match character {
                '0' | '1' => return Ok(Some(((character == '1').into(), 1))),
                _ if is_padding(character) || is_delimiter(character, false) => {}
                _ => return Err(self.fault(format_args!("{character:?} is neither 0 nor 1"))),
            }
        }
    }

    fn notes(&self) -> Vec<String> {
        self.titles.clone()
    }
}

/// Decimal fractions.
pub struct Decimals {
    lines: Lines,
    column: Option<usize>,
    has_decimal_comma: bool,
    /// What is left of the current line, the last first.
    row: Vec<f64>,
}

impl Decimals {
    pub fn new(lines: Lines, column: Option<usize>, has_decimal_comma: bool) -> Self {
        Self { lines, column, has_decimal_comma, row: Vec::new() }
    }

    fn read_row(&mut self) -> Result<()> {
        let (line, has_comma) = (&self.lines.text, self.has_decimal_comma);
        // Two columns of such a file would be out of range, or an index and a number, by chance.
        let is_half = |field: &&str| field.starts_with("0,") && !line.contains('.');
        if let Some(field) = fields(line, true).find(is_half).filter(|_| !has_comma) {
            let is_zeros = field.bytes().all(|byte| b"0,".contains(&byte));
            ensure!(
                is_zeros,
                "{field:.40} is ambiguous; if it is a fraction, give --decimal-comma"
            );
        }
        match self.column {
            None => {
                for field in fields(line, has_comma) {
                    self.row.push(fraction(field, has_comma)?);
                }
                self.row.reverse();
                // A gap would shift the later numbers into other columns.
                let cells =
                    line.split(|character| character == ';' || (character == ',' && !has_comma));
                let mut after_gap =
                    cells.skip_while(|cell| !cell.trim_matches(is_padding).is_empty());
                let has_gap = after_gap.any(|cell| !cell.trim_matches(is_padding).is_empty());
                ensure!(!has_gap || self.lines.is_continued, "a cell is empty");
            }
            Some(column) => {
                ensure!(!self.lines.is_cut, "--column needs lines of under {PIECE} bytes");
                let delimits = |character| is_delimiter(character, has_comma);
                let field = if line.contains(delimits) {
                    line.split(delimits).nth(column - 1).map(|field| field.trim_matches(is_padding))
                } else {
                    fields(line, has_comma).nth(column - 1)
                };
                let field = field.filter(|field| !field.is_empty());
                let field = field.ok_or_else(|| anyhow!("column {column} is empty"))?;
                self.row.push(fraction(field, has_comma)?);
            }
        }
        Ok(())
    }
}

impl Numbers for Decimals {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        for (index, slot) in out.iter_mut().enumerate() {
            *slot = loop {
                if let Some(number) = self.row.pop() {
                    break number;
                } else if !self.lines.advance()? {
                    return Ok(index);
                }
                self.read_row().map_err(|cause| self.lines.fault(cause))?;
            };
        }
        Ok(out.len())
    }

    fn notes(&self) -> Vec<String> {
        self.lines.notes()
    }
}

fn fraction(field: &str, has_decimal_comma: bool) -> Result<f64> {
    ensure!(
        !has_decimal_comma || !field.contains('.'),
        "{field:.40} has a point, but --decimal-comma is given"
    );
    let number: f64 = (field.parse().or_else(|_| in_plain_notation(field).parse()))
        .map_err(|_| anyhow!("{:?} is not a number", format!("{field:.40}")))?;
    // A number below 1 that is printed to a fixed length may round up to it.
    if number == 1.0 && field.len() >= "1.0000".len() {
        return Ok(1f64.next_down());
    }
    ensure!(
        (0.0..1.0).contains(&number),
        "{field:.40} is outside [0, 1); if only one column holds the numbers, give --column"
    );
    Ok(number)
}

/// Fortran writes D or Q for E, and leaves it out before an exponent of three digits.
fn in_plain_notation(field: &str) -> String {
    let mut plain = field.replace(['D', 'd', 'Q', 'q'], "e").replace(',', ".").replace('−', "-");
    if let [.., b'0'..=b'9', b'+' | b'-', _, _, _] = plain.as_bytes() {
        plain.insert(plain.len() - 4, 'e');
    }
    plain
}
