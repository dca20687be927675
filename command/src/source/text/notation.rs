//! The ways in which programs write an integer.

use anyhow::{Context, Result, anyhow};

use super::rows::Rows;

/// Whether the current row's fields are all integers. One that is too long still counts.
pub fn fills_row(rows: &Rows) -> bool {
    let (mut fields, mut integers) = (0, 0);
    // An empty cell is refused later, when the row is read.
    let _ = rows.each_field(|field| {
        let is_digits = field.bytes().all(|byte| byte.is_ascii_digit());
        fields += 1;
        integers += usize::from(is_digits || integer(field, 10).is_ok());
        Ok(())
    });
    fields > 0 && integers == fields
}

pub fn is_bits(field: &str) -> bool {
    field.bytes().all(|digit| b"01".contains(&digit))
}

pub const IF_BITS: &str = "if its digits are bits, give --format bits";

#[inline]
pub fn integer(field: &str, radix: u32) -> Result<i128> {
    u64::from_str_radix(field, radix).map(i128::from).or_else(|_| unusual_integer(field, radix))
}

/// One that is negative, has `0x` before it, or is written as a real.
fn unusual_integer(field: &str, radix: u32) -> Result<i128> {
    let (sign, digits) = match field.strip_prefix(['-', '−']) {
        Some(digits) => (-1, digits),
        None => (1, field.strip_prefix('+').unwrap_or(field)),
    };
    let (digits, radix) = match digits.strip_prefix("0x").or_else(|| digits.strip_prefix("0X")) {
        Some(digits) => (digits, 16),
        None => (digits, radix),
    };
    if !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix)) {
        let magnitude = u64::from_str_radix(digits, radix).map_err(|_| match is_bits(digits) {
            true => anyhow!("{field:.40} has more than 64 bits; {IF_BITS}"),
            false => anyhow!("{field:.40} has more than 64 bits"),
        })?;
        return Ok(sign * i128::from(magnitude));
    }
    let whole = whole_real(digits).filter(|_| radix == 10).with_context(|| {
        let field = format!("{field:.40}");
        format!("{field:?} is not an exact integer, though the input is read as integers")
    })?;
    Ok(sign * i128::from(whole))
}

/// 17.0 or 1.700e+01, if it shows every digit, and the double that it came from could hold them.
fn whole_real(text: &str) -> Option<u64> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (units, decimals) = mantissa.split_once(['.', ','])?;
    let (more, rest) = decimals.split_at_checked(exponent.parse().ok()?)?;
    let whole = [units, more].concat().parse().ok()?;
    (whole < 1 << f64::MANTISSA_DIGITS && rest.bytes().all(|digit| digit == b'0')).then_some(whole)
}
