//! The lines of a text, in any encoding, without their comments and titles.

use std::io::{self, BufRead, Cursor, Read};

use anyhow::{Result, anyhow, bail};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::header::Header;
use crate::source::bits::WordSource;
use crate::source::{Reader, buffered};

/// A longer line is read in pieces.
pub const PIECE: usize = 1 << 20;
const MOST_TITLES: usize = 20;

/// The lines that hold data, without their comments.
pub struct Lines {
    reader: Reader,
    /// Of the current line, from 1.
    pub number: u64,
    pub text: String,
    /// What has been taken of `text`.
    taken: usize,
    /// The start of the next piece.
    held: Vec<u8>,
    /// Whether the line began in an earlier piece.
    pub is_continued: bool,
    /// Whether the line goes on in the next piece, and whether it does so in a comment.
    pub is_cut: bool,
    is_in_comment: bool,
    follows_return: bool,
    has_data: bool,
    /// With their line numbers.
    titles: Vec<(u64, String)>,
    /// What the titles say of the numbers.
    pub header: Header,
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
            header: Header::default(),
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
    pub fn advance(&mut self) -> Result<bool> {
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
            } else if !self.has_data && self.is_at_title() {
                self.header.read(&self.text);
                self.titles.push((self.number, self.text.trim().into()));
            } else if fields(&self.text, false).next().is_some() {
                self.has_data = true;
                return Ok(true);
            }
        }
        (self.text, self.taken) = (String::new(), 0);
        Ok(false)
    }

    fn is_at_title(&self) -> bool {
        // Digits in hexadecimal may spell a word.
        let is_hexadecimal = |field: &str| field.bytes().all(|byte| byte.is_ascii_hexdigit());
        let is_data =
            self.header.radix == Some(16) && fields(&self.text, false).all(is_hexadecimal);
        self.titles.len() < MOST_TITLES && is_title(&self.text) && !is_data
    }

    /// Gives up the titles that have as many cells as the current line, and an integer among them.
    /// Above integers, they are rows with a label or a damaged cell.
    pub fn take_titles_like_data(&mut self) -> Vec<(u64, String)> {
        let delimits = |character| is_delimiter(character, false);
        let cells = |line: &str| match line.trim().split(delimits).count() {
            1 => fields(line, false).count(),
            count => count,
        };
        let is_like_data = |(_, title): &&(u64, String)| {
            cells(title) == cells(&self.text)
                && fields(title, false).any(|field| field.parse::<i128>().is_ok())
                && self.header.radix.is_none()
        };
        let count = self.titles.iter().rev().take_while(is_like_data).count();
        self.titles.split_off(self.titles.len() - count)
    }

    pub fn fault(&self, cause: impl std::fmt::Display) -> anyhow::Error {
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
pub fn is_padding(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '"' | '\'' | '[' | ']' | '\u{FEFF}' | '\u{200B}')
}

pub fn is_delimiter(character: char, has_decimal_comma: bool) -> bool {
    matches!(character, ';' | '\t' | '|') || (character == ',' && !has_decimal_comma)
}

pub fn fields(line: &str, has_decimal_comma: bool) -> impl Iterator<Item = &str> {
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
                _ => {
                    return Err(self.fault(format_args!(
                        "{character:?} is neither 0 nor 1; for numbers, give --format text"
                    )));
                }
            }
        }
    }

    fn notes(&self) -> Vec<String> {
        let note = |(number, title): &_| format!("Line {number} is read as a title: {title:.60}");
        self.titles.iter().map(note).collect()
    }
}
