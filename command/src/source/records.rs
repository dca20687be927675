//! Fortran's unformatted sequential files: each record has its length before and after it.

use std::io::{self, BufRead, Read};

use super::Reader;
use super::element::Element;

/// How a compiler writes those lengths.
#[derive(Clone, Copy, PartialEq)]
pub struct Markers {
    /// In bytes.
    pub size: usize,
    pub is_big_endian: bool,
}

/// What the start of a file shows of one kind of marker.
pub struct Survey {
    pub markers: Markers,
    /// The records that end as they start, other than empty ones.
    pub matched: usize,
    /// Whether enough markers have matched to rule out chance.
    pub is_certain: bool,
    /// What the first records hold.
    pub sample: Vec<u8>,
}

impl Markers {
    /// The length, and whether the record goes on: a long one is cut into subrecords, and all but the
    /// last begin with a negative length.
    fn decode(self, bytes: &[u8]) -> Option<(u64, bool)> {
        let Self { size, is_big_endian } = self;
        let word = Element { size, is_real: false, is_big_endian }.words(bytes).next()?;
        let length = if size == 4 { (word as i32).into() } else { word as i64 };
        Some((length.unsigned_abs(), length < 0))
    }

    /// `None` unless the file could have these markers. `start` is its first bytes, and `at` gives
    /// up to so many from an offset, or `None` where a pipe has not got that far.
    pub fn survey(
        self,
        start: &[u8],
        at: &impl Fn(u64, usize) -> Option<Vec<u8>>,
    ) -> Option<Survey> {
        const CONVINCING: usize = 4;
        const MOST_RECORDS: usize = 1000;
        let (size, mut offset, mut matched, mut sample) = (self.size as u64, 0, 0, Vec::new());
        let mut has_ended = false;
        for _ in 0..MOST_RECORDS {
            let Some(head) = at(offset, self.size) else { break };
            has_ended = head.is_empty();
            let length = self.decode(&head).map(|(length, _)| length).filter(|n| n >> 44 == 0);
            let Some(length) = length else {
                if has_ended || matched >= CONVINCING { break } else { return None }
            };
            let rest = start.get((offset + size) as usize..).unwrap_or_default();
            let contents = &rest[..rest.len().min(length as usize)];
            // A generator that is stuck would match every marker.
            if matched == 0 && contents.starts_with(&head) {
                return None;
            }
            if matched > 0 || self.count_in(contents).is_none() {
                sample.extend(contents);
            }
            // A file that was cut short is like a pipe that has yet to go on.
            let tail = at(offset + size + length, self.size).and_then(|tail| self.decode(&tail));
            match tail {
                Some((tail, _)) if tail == length => matched += usize::from(length > 0),
                Some(_) if matched < CONVINCING => return None,
                _ => break,
            }
            offset += length + 2 * size;
        }
        let is_certain = matched >= CONVINCING || (has_ended && matched > 0);
        Some(Survey { markers: self, matched, is_certain, sample })
    }

    /// The whole number that a record holds alone, if it is too small to be the bits of a fraction.
    fn count_in(self, contents: &[u8]) -> Option<u64> {
        let (size, is_big_endian) = (contents.len(), self.is_big_endian);
        let integer =
            matches!(size, 4 | 8).then_some(Element { size, is_real: false, is_big_endian })?;
        integer.words(contents).next().filter(|count| (1..1 << 29).contains(count))
    }
}

/// What the records hold, without their markers.
pub struct Records {
    reader: Reader,
    markers: Markers,
    element: Element,
    /// Of the current record, from 1.
    number: u64,
    /// Of the current record, up to the end of this subrecord.
    length: u64,
    /// The length of the subrecord, and whether another follows.
    subrecord: Option<(u64, bool)>,
    left: u64,
}

impl Records {
    pub fn new(reader: Reader, markers: Markers, element: Element) -> Self {
        Self { reader, markers, element, number: 1, length: 0, subrecord: None, left: 0 }
    }

    /// Passes over a first record that holds only a count, as programs write before their reals.
    /// `start` is the file's first bytes.
    pub fn skip_count(&mut self, start: &[u8]) -> io::Result<Option<u64>> {
        let first =
            self.markers.decode(start).filter(|&(_, goes_on)| self.element.is_real && !goes_on);
        let contents =
            first.and_then(|(length, _)| start[self.markers.size..].get(..length as usize));
        let count = contents.and_then(|contents| self.markers.count_in(contents));
        if count.is_some() {
            let subrecord = self.marker()?;
            io::copy(&mut self.reader.by_ref().take(subrecord.0), &mut io::sink())?;
            self.subrecord = Some(subrecord);
        }
        Ok(count)
    }

    fn fault(&self, cause: impl std::fmt::Display) -> io::Error {
        io::Error::other(format!("Fortran's record {} {cause}", self.number))
    }

    fn cut_short(&self) -> io::Error {
        self.fault("is cut short; if the file has no records, give --records none")
    }

    fn marker(&mut self) -> io::Result<(u64, bool)> {
        let bytes = &mut [0; 8][..self.markers.size];
        match self.reader.read_exact(bytes) {
            Err(cause) if cause.kind() != io::ErrorKind::UnexpectedEof => Err(cause),
            read => {
                read.ok().and_then(|()| self.markers.decode(bytes)).ok_or_else(|| self.cut_short())
            }
        }
    }

    /// Moves to the next subrecord, and returns whether there is one.
    fn advance(&mut self) -> io::Result<bool> {
        let mut is_continued = false;
        if let Some((head, goes_on)) = self.subrecord.take() {
            let (tail, _) = self.marker()?;
            if tail != head {
                return Err(self.fault(format_args!(
                    "starts with the length {head} and ends with {tail}; it is damaged, or needs other --records"
                )));
            }
            if !goes_on {
                (self.number, self.length) = (self.number + 1, 0);
            }
            is_continued = goes_on;
        }
        if !is_continued && self.reader.fill_buf()?.is_empty() {
            return Ok(false);
        }
        let (length, goes_on) = self.marker()?;
        (self.subrecord, self.left) = (Some((length, goes_on)), length);
        self.length = self.length.saturating_add(length);
        if !goes_on && !self.length.is_multiple_of(self.element.size as u64) {
            return Err(self.fault(format_args!(
                "has {} bytes, which are not a whole number of {}-byte {}s; check --format, and write nothing else there",
                self.length, self.element.size, self.element.noun()
            )));
        }
        Ok(true)
    }
}

impl Read for Records {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.left == 0 {
            if !self.advance()? {
                return Ok(0);
            }
        }
        let count = self.reader.by_ref().take(self.left).read(out)?;
        self.left -= count as u64;
        if count == 0 && !out.is_empty() { Err(self.cut_short()) } else { Ok(count) }
    }
}
