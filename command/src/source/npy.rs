//! NumPy's `.npy` files, in versions 1 to 3.

use std::io::{self, BufRead, Cursor, Read};

use anyhow::{Context, Result, bail, ensure};

use super::element::Element;
use super::{Reader, buffered};

pub const MAGIC: &[u8] = b"\x93NUMPY";
const MOST_HEADER_BYTES: u64 = 1 << 20;
const MOST_REORDERED_BYTES: u64 = 1 << 30;

/// The array's items, row by row, as `numpy.savetxt` would write them.
pub fn open(mut reader: Reader) -> Result<(Element, Reader)> {
    let header = read_header(&mut reader)?;
    let damaged = || format!("its NumPy header is damaged: {:.200?}", header.trim_end());
    let element = element(value(&header, "descr").with_context(damaged)?)?;
    let shape = value(&header, "shape").and_then(shape).with_context(damaged)?;
    let is_by_column = match value(&header, "fortran_order") {
        Some(text) if text.starts_with("True") => shape.iter().filter(|&&n| n > 1).count() > 1,
        Some(text) if text.starts_with("False") => false,
        _ => bail!(damaged()),
    };
    let length = shape.iter().try_fold(element.size as u64, |length, &n| length.checked_mul(n));
    let length = length.with_context(damaged)?;

    let mut array = Array { reader, length, left: length };
    if !is_by_column {
        return Ok((element, buffered(array)));
    }
    ensure!(
        length <= MOST_REORDERED_BYTES,
        "it is in Fortran's order, and over 1 GiB; save numpy.ascontiguousarray(a), or a.T to test it by columns"
    );
    let mut bytes = Vec::new();
    array.read_to_end(&mut bytes)?;
    Ok((element, Box::new(Cursor::new(by_rows(&bytes, &shape, element.size)))))
}

fn read_header(reader: &mut Reader) -> Result<String> {
    let mut take = |count: u64| {
        let mut bytes = Vec::new();
        reader.by_ref().take(count).read_to_end(&mut bytes)?;
        ensure!(bytes.len() as u64 == count, "its NumPy header is cut short");
        Ok(bytes)
    };
    let length = match take(8)?[MAGIC.len()] {
        1 => take(2)?,
        2 | 3 => take(4)?,
        version => bail!("it is in version {version} of NumPy's format, and only 1 to 3 are known"),
    };
    let length = length.iter().rfold(0, |sum, &byte| sum << 8 | u64::from(byte));
    ensure!(length <= MOST_HEADER_BYTES, "its NumPy header claims {length} bytes");
    Ok(String::from_utf8_lossy(&take(length)?).replace('"', "'"))
}

/// The header from a key's value on.
fn value<'a>(header: &'a str, key: &str) -> Option<&'a str> {
    let (_, rest) = header.split_once(&format!("'{key}'"))?;
    Some(rest.trim_start().strip_prefix(':')?.trim_start())
}

fn element(text: &str) -> Result<Element> {
    let dtype = text.strip_prefix('\'').and_then(|text| text.split('\'').next());
    let dtype = dtype.context("its array has fields; save one of them, as a['name']")?;
    let (size, is_real) = match dtype.as_bytes() {
        [b'<' | b'>', b'f', size @ (b'4' | b'8')] => (size, true),
        [b'<' | b'>', b'u', size @ (b'2' | b'4' | b'8')] | [_, b'u', size @ b'1'] => (size, false),
        [_, b'i', ..] => bail!(
            "its dtype {dtype:.20?} is signed, so its range is unknown; divide by the range, or save unsigned words whose bits are all random"
        ),
        [_, b'b', ..] => bail!("it holds booleans; save numpy.packbits(a)"),
        _ => bail!("its dtype is {dtype:.20?}; save float32, float64 or unsigned words"),
    };
    Ok(Element { size: (size - b'0').into(), is_real, is_big_endian: dtype.starts_with('>') })
}

/// Python 2 wrote an L after each number.
fn shape(text: &str) -> Option<Vec<u64>> {
    let (sides, _) = text.strip_prefix('(')?.split_once(')')?;
    let sides = sides.split(',').map(str::trim).filter(|side| !side.is_empty());
    sides.map(|side| side.trim_end_matches('L').parse().ok()).collect()
}

/// From the order in which the first index runs fastest to that in which the last does.
fn by_rows(bytes: &[u8], shape: &[u64], size: usize) -> Vec<u8> {
    let sides: Vec<_> = shape.iter().map(|&side| side as usize).filter(|&side| side > 1).collect();
    let item = |mut index: usize| {
        let mut place = 0;
        for side in sides.iter().rev() {
            (place, index) = (place * side + index % side, index / side);
        }
        &bytes[place * size..][..size]
    };
    (0..bytes.len() / size).flat_map(item).copied().collect()
}

/// Exactly as many bytes as the header promised.
struct Array {
    reader: Reader,
    length: u64,
    left: u64,
}

impl Read for Array {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let (length, found) = (self.length, self.length - self.left);
        let cause = match (self.left, self.reader.fill_buf()?) {
            (0, [_, ..]) => "more follows its array; save one, as numpy.concatenate makes".into(),
            (1.., []) => format!("its array is cut short, to {found} of {length} bytes"),
            _ => {
                let count = self.reader.by_ref().take(self.left).read(out)?;
                self.left -= count as u64;
                return Ok(count);
            }
        };
        Err(io::Error::other(cause))
    }
}
