//! Decimal fractions in [0, 1).

use anyhow::{Result, anyhow, ensure};

use super::lines::fields;
use super::rows::Rows;
use crate::source::Numbers;

pub struct Fractions {
    rows: Rows,
    /// What has been read and not yet taken, the last first.
    waiting: Vec<f64>,
}

impl Fractions {
    /// `first` are the numbers up to the end of the current row.
    pub fn new(rows: Rows, mut first: Vec<f64>) -> Self {
        first.reverse();
        Self { rows, waiting: first }
    }
}

/// Adds the current row's numbers to `out`.
pub fn read_row(rows: &Rows, out: &mut Vec<f64>) -> Result<()> {
    let has_comma = rows.style.has_decimal_comma;
    if let Some(field) = ambiguous_field(rows) {
        return Err(anyhow!(
            "{field:.40} is ambiguous; if it is a fraction, give --decimal-comma, and if the comma \
             parts integers, give --format integers"
        ));
    }
    rows.each_field(|field| fraction(field, has_comma).map(|number| out.push(number)))
}

/// One such as 0,25. As two columns it would be out of range, or an index and a number, by chance.
pub fn ambiguous_field(rows: &Rows) -> Option<&str> {
    let line = &rows.lines.text;
    let is_half = |field: &&str| {
        matches!(field.as_bytes(), [b'0', b',', b'0'..=b'9', ..]) && !line.contains('.')
    };
    let is_zeros = |field: &str| field.bytes().all(|byte| b"0,".contains(&byte));
    fields(line, true)
        .find(is_half)
        .filter(|field| !rows.style.has_decimal_comma && !is_zeros(field))
}

impl Numbers for Fractions {
    fn read(&mut self, out: &mut [f64]) -> Result<usize> {
        for (index, slot) in out.iter_mut().enumerate() {
            *slot = loop {
                if let Some(number) = self.waiting.pop() {
                    break number;
                } else if !self.rows.lines.advance()? {
                    return Ok(index);
                }
                read_row(&self.rows, &mut self.waiting)
                    .map_err(|cause| self.rows.lines.fault(cause))?;
                self.waiting.reverse();
            };
        }
        Ok(out.len())
    }

    fn notes(&self) -> Vec<String> {
        self.rows.notes()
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
