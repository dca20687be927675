//! The options that a generator takes, and the values that a name gives them.

use std::fmt;

use crate::error::{ensure, error};
use crate::{Result, memory};

/// One option of one generator.
pub struct Spec {
    pub key: &'static str,
    pub form: Form,
    /// The least and the most of each number.
    pub range: [u128; 2],
    pub default: &'static [u128],
}

#[derive(Clone, Copy)]
pub enum Form {
    Number,
    /// The value is the index of one of these words.
    Word(&'static [&'static str]),
    /// Numbers between slashes: the fewest and the most.
    List([usize; 2]),
    /// A list of at most this length, which may also be given sparsely: `a2=1:a5=1`.
    Coefficients(usize),
}

impl Spec {
    pub const fn number(key: &'static str, range: [u128; 2], default: &'static [u128; 1]) -> Self {
        Self { key, form: Form::Number, range, default }
    }

    /// The first word is the default.
    pub const fn word(key: &'static str, words: &'static [&'static str]) -> Self {
        Self { key, form: Form::Word(words), range: [0, words.len() as u128 - 1], default: &[0] }
    }

    /// The place in a sparse list that a key such as `a5` names.
    pub fn place_of(&self, key: &str) -> Option<usize> {
        let Form::Coefficients(most) = self.form else { return None };
        let (stem, digits) = key.split_at_checked(self.key.len())?;
        let place = parse_literal(digits).filter(|_| stem.eq_ignore_ascii_case(self.key))?;
        (1..=most as u128).contains(&place).then(|| place as usize - 1)
    }

    pub fn parse_one(&self, text: &str) -> Option<u128> {
        match self.form {
            Form::Word(words) => words
                .iter()
                .position(|word| word.eq_ignore_ascii_case(text))
                .map(|index| index as u128),
            _ => {
                parse_number(text).filter(|number| (self.range[0]..=self.range[1]).contains(number))
            }
        }
    }

    pub fn parse(&self, text: &str) -> Result<Vec<u128>> {
        let [fewest, most] = match self.form {
            Form::Number | Form::Word(_) => [1, 1],
            Form::List(lengths) => lengths,
            Form::Coefficients(most) => [1, most],
        };
        let count = text.split('/').count();
        let refusal = || error!(Argument, "{} must be {}, not {text:?}", self.key, Allowed(self));
        let mut numbers = memory::with_capacity(count)?;
        for part in text.split('/') {
            numbers.push(self.parse_one(part.trim()).ok_or_else(refusal)?);
        }
        if (fewest..=most).contains(&count) { Ok(numbers) } else { Err(refusal()) }
    }

    /// Writes numbers as [`Self::parse`] reads them.
    pub fn write(&self, out: &mut fmt::Formatter, numbers: &[u128]) -> fmt::Result {
        numbers.iter().enumerate().try_for_each(|(index, &number)| match self.form {
            Form::Word(words) => out.write_str(words[number as usize]),
            _ => write!(out, "{}{number}", if index > 0 { "/" } else { "" }),
        })
    }
}

/// A number, as a power of two where it is large and near one.
struct Short(u128);

impl fmt::Display for Short {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            n @ 65_536.. if n.is_power_of_two() => write!(out, "2^{}", n.ilog2()),
            n @ 65_536.. if (n + 1).is_power_of_two() => write!(out, "2^{}-1", n.ilog2() + 1),
            n => write!(out, "{n}"),
        }
    }
}

/// The values of an option, in words.
pub struct Allowed<'a>(pub &'a Spec);

impl fmt::Display for Allowed<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [least, most] = self.0.range.map(Short);
        match self.0.form {
            Form::Number => write!(out, "{least} to {most}"),
            Form::Word(words) => words.iter().enumerate().try_for_each(|(index, word)| {
                write!(out, "{}{word}", if index > 0 { " or " } else { "" })
            }),
            Form::List([count, same]) if count == same => {
                write!(out, "{count} numbers from {least} to {most}, with / between them")
            }
            Form::List([_, count]) | Form::Coefficients(count) => {
                write!(out, "up to {count} numbers from {least} to {most}, with / between them")
            }
        }
    }
}

/// The options that a name sets to other than their defaults.
#[derive(Default, PartialEq)]
pub struct Options {
    pub stride: Option<u128>,
    /// By the index of the option in its entry, in order.
    values: Vec<(usize, Vec<u128>)>,
}

impl Options {
    pub const DEFAULT: &Self = &Self { stride: None, values: Vec::new() };

    pub fn is_default(&self) -> bool {
        self.stride.is_none() && self.values.is_empty()
    }

    pub fn get(&self, option: usize) -> Option<&[u128]> {
        self.values
            .iter()
            .find(|(index, _)| *index == option)
            .map(|(_, numbers)| numbers.as_slice())
    }

    pub fn set(&mut self, option: usize, numbers: Vec<u128>) -> Result<()> {
        self.values.retain(|(index, _)| *index != option);
        self.values.try_reserve(1)?;
        let place = self.values.partition_point(|(index, _)| *index < option);
        self.values.insert(place, (option, numbers));
        Ok(())
    }

    /// Sets one coefficient. Those that nothing sets are zero.
    pub fn set_place(&mut self, option: usize, place: usize, number: u128) -> Result<()> {
        let old = self.get(option).unwrap_or_default();
        ensure!(
            old.get(place).is_none_or(|&old| old == 0),
            Argument,
            "coefficient {} is given twice",
            place + 1
        );
        let mut numbers = memory::filled(0, old.len().max(place + 1))?;
        numbers[..old.len()].copy_from_slice(old);
        numbers[place] = number;
        self.set(option, numbers)
    }

    pub fn drop_defaults(&mut self, specs: &[Spec]) {
        self.values.retain(|(option, numbers)| numbers != specs[*option].default);
    }

    /// All that the options add to a stream's identity. The stride changes no number.
    pub fn words(&self) -> impl Iterator<Item = u64> {
        self.values.iter().flat_map(|(option, numbers)| {
            let halves = numbers.iter().flat_map(|&number| [number as u64, (number >> 64) as u64]);
            [*option as u64, numbers.len() as u64].into_iter().chain(halves)
        })
    }

    pub fn try_clone(&self) -> Result<Self> {
        let mut values = memory::with_capacity(self.values.len())?;
        for (option, numbers) in &self.values {
            values.push((*option, memory::copied(numbers)?));
        }
        Ok(Self { stride: self.stride, values })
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
