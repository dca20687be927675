//! Generators named by text: `name` or `name:key=value:key=value`, in any letter case.

use std::fmt;

use super::{Entry, catalogue};
use crate::Result;
use crate::error::{ensure, error};

/// A generator with its options.
#[derive(Clone, Copy)]
pub struct Name {
    pub entry: &'static Entry,
    pub param: u8,
    /// `None` for the default.
    pub stride: Option<u128>,
}

impl Name {
    pub const MAX_LENGTH: usize = 4096;
    const MAX_STRIDE: u128 = 1 << 96;

    pub fn new(entry: &'static Entry, param: u8) -> Self {
        Self { entry, param, stride: None }
    }

    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let limit = Self::MAX_LENGTH;
        ensure!(bytes.len() <= limit, Argument, "the generator's name is over {limit} bytes long");
        let text = str::from_utf8(bytes).map_err(|_| {
            error!(Argument, "unknown generator \"{}\": it is not text", bytes.escape_ascii())
        })?;
        let mut parts = text.split(':').map(str::trim);
        let entry = find_entry(parts.next().unwrap_or_default())?;
        let name = entry.name;

        let (mut param, mut stride) = (None, None);
        for option in parts {
            let (key, value) = option.split_once('=').ok_or_else(|| {
                error!(Argument, "{name}: the option {option:?} is not written key=value")
            })?;
            let (key, value) = (key.trim(), value.trim());
            if key.eq_ignore_ascii_case("stride") {
                ensure!(stride.is_none(), Argument, "{name}: stride is given twice");
                stride =
                    parse_number(value).filter(|number| (1..=Self::MAX_STRIDE).contains(number));
                ensure!(
                    stride.is_some(),
                    Argument,
                    "{name}: stride must be 1 to 2^96, not {value:?}"
                );
                continue;
            }
            let is_known = key.eq_ignore_ascii_case("param");
            ensure!(is_known, Argument, "{name} has no option {key:?}; it takes param and stride");
            ensure!(param.is_none(), Argument, "{name}: param is given twice");
            param = parse_number(value).and_then(|number| entry.checked_param(number));
            let last = entry.params - 1;
            ensure!(param.is_some(), Argument, "{name}: param must be 0 to {last}, not {value:?}");
        }
        let stride = stride.filter(|&stride| stride != entry.stride);
        Ok(Self { entry, param: param.unwrap_or(0), stride })
    }
}

/// The text that [`Name::parse`] reads back, without options that have their default.
impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.entry.name)?;
        if self.param != 0 {
            write!(out, ":param={}", self.param)?;
        }
        self.stride.map_or(Ok(()), |stride| write!(out, ":stride={stride}"))
    }
}

fn find_entry(name: &str) -> Result<&'static Entry> {
    catalogue().iter().find(|entry| entry.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        error!(Argument, "unknown generator {name:?}; the generators are {AllNames}")
    })
}

struct AllNames;

impl fmt::Display for AllNames {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let separators = std::iter::once("").chain(std::iter::repeat(", "));
        separators
            .zip(catalogue())
            .try_for_each(|(before, entry)| write!(out, "{before}{}", entry.name))
    }
}

/// Decimal, `0x` and hexadecimal, or a power with an optional offset such as `2^31-1`.
fn parse_number(text: &str) -> Option<u128> {
    let Some((base, rest)) = text.split_once('^') else {
        return parse_literal(text);
    };
    let (exponent, offset) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
    let power = parse_literal(base)?.checked_pow(parse_literal(exponent)?.try_into().ok()?)?;
    match offset.split_at_checked(1) {
        None => Some(power),
        Some(("+", offset)) => power.checked_add(parse_literal(offset)?),
        Some((_, offset)) => power.checked_sub(parse_literal(offset)?),
    }
}

fn parse_literal(text: &str) -> Option<u128> {
    let hexadecimal = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"));
    let (digits, radix) = hexadecimal.map_or((text, 10), |digits| (digits, 16));
    u128::from_str_radix(digits, radix).ok().filter(|_| !digits.starts_with('+'))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_form_of_number() {
        let valid =
            [("10", 10), ("0x1F", 31), ("2^48", 1 << 48), ("2^31-1", (1 << 31) - 1), ("2^3+1", 9)];
        for (text, number) in valid {
            assert_eq!(parse_number(text), Some(number), "{text}");
        }
        for text in ["", "-1", "+1", "1.5", "0x", "2^", "2^128", "2^1-3", "2^3-", "2^3--1", "é"] {
            assert_eq!(parse_number(text), None, "{text}");
        }
    }
}
