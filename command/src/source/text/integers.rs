//! Integers, each of which is a word of some width.

use std::collections::VecDeque;

use anyhow::{Result, bail, ensure};

use super::notation;
use super::rows::Rows;
use super::sample::Sample;
use super::width::{Claims, Width};
use crate::source::bits::WordSource;

pub struct Integers {
    rows: Rows,
    pub width: Width,
    /// What has been read and not yet taken.
    waiting: VecDeque<i128>,
    /// Of the first integers.
    needed_bits: u32,
    taken: u64,
    has_ended: bool,
}

impl Integers {
    /// `rows` is at a row that has yet to be read, or at its end. `zeros` came before that.
    pub fn new(mut rows: Rows, zeros: usize, claims: Claims) -> Result<Self> {
        let sample = Sample::read(&mut rows, zeros)?;
        let width = Width::find(&sample.integers, claims, rows.lines.header)?;
        let range = width.range();
        if let Some(index) = sample.integers.iter().position(|integer| !range.contains(integer)) {
            bail!("line {}: {}", sample.line_of(index), too_wide(sample.integers[index], width));
        }
        let needed_bits = Width::needed_by(&sample.integers).bits;
        let Sample { integers, has_ended, .. } = sample;
        Ok(Self { rows, width, waiting: integers.into(), needed_bits, taken: 0, has_ended })
    }

    fn read_row(&mut self) -> Result<()> {
        let (radix, range) = (self.rows.lines.header.base(), self.width.range());
        self.rows.each_field(|field| {
            let integer = notation::integer(field, radix)?;
            ensure!(range.contains(&integer), too_wide(integer, self.width));
            self.waiting.push_back(integer);
            Ok(())
        })
    }
}

fn too_wide(integer: i128, width: Width) -> String {
    let (least, most) = width.range().into_inner();
    format!(
        "{integer} is outside {least} to {most}, the range of {} bits; give the integers' whole \
         width with --bits",
        width.bits
    )
}

impl WordSource for Integers {
    fn next_word(&mut self) -> Result<Option<(u64, u32)>> {
        loop {
            if let Some(integer) = self.waiting.pop_front() {
                self.taken += 1;
                let bits = self.width.bits;
                return Ok(Some((integer as u64 & !0 >> (64 - bits), bits)));
            }
            self.has_ended = self.has_ended || !self.rows.lines.advance()?;
            if self.has_ended {
                return Ok(None);
            }
            self.read_row().map_err(|cause| self.rows.lines.fault(cause))?;
        }
    }

    fn notes(&self) -> Vec<String> {
        let (Width { bits, is_signed }, needed) = (self.width, self.needed_bits);
        let kind = if is_signed { "signed integers" } else { "integers" };
        let mut notes = self.rows.notes();
        notes.push(format!("The input is read as {kind} of {bits} bits."));
        if needed < bits {
            notes.push(format!(
                "The first integers use only {needed} bits. If that is meant, give --bits {needed}."
            ));
        }
        let found = self.taken + self.waiting.len() as u64;
        let stated = self.rows.lines.header.count.filter(|&count| self.has_ended && count != found);
        if let Some(count) = stated {
            notes.push(format!("The header counts {count} integers, and there are {found}."));
        }
        notes
    }
}
