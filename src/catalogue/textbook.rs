//! From options to rules, for the generators whose constants the user chooses.

use super::options::{Form, Spec};
use super::{AnyGenerator, FullName};
use crate::error::ensure;
use crate::generators::Start;
use crate::generators::shared::recurrence::{MAX_ORDER, Rule};
use crate::generators::special::study::{Study, full_period};
use crate::{Result, memory};

const WORD: [u128; 2] = [0, u64::MAX as u128];
const MODULUS: [u128; 2] = [2, 1 << 64];

pub const LINEAR: &[Spec] = &[
    Spec::number("a", WORD, &[1366]),
    Spec::number("c", WORD, &[150_889]),
    Spec::number("m", MODULUS, &[714_025]),
];
pub const QUADRATIC: &[Spec] = &[
    Spec::number("a", WORD, &[2]),
    Spec::number("b", WORD, &[3]),
    Spec::number("c", WORD, &[1]),
    Spec::number("m", MODULUS, &[1 << 32]),
];
pub const MIDDLE_SQUARE: &[Spec] = &[Spec::number("digits", [2, 18], &[4])];
pub const MODIFIED_MIDDLE_SQUARE: &[Spec] = &[Spec::number("m", MODULUS, &[1 << 32])];
pub const ADDITIVE: &[Spec] = &[
    Spec { key: "a", form: Form::Coefficients(MAX_ORDER), range: WORD, default: &[1, 1] },
    Spec::number("m", MODULUS, &[1 << 32]),
    Spec { key: "state", form: Form::List([1, MAX_ORDER]), range: WORD, default: &[] },
];
pub const SHIFT_REGISTER: &[Spec] =
    &[Spec { key: "taps", form: Form::List([1, 64]), range: [1, 64], default: &[32, 22, 2, 1] }];

fn constants<const N: usize>(name: FullName, keys: [&str; N]) -> [u64; N] {
    keys.map(|key| name.number(key) as u64)
}

fn words(numbers: &[u128]) -> Result<Vec<u64>> {
    let mut words = memory::with_capacity(numbers.len())?;
    words.extend(numbers.iter().map(|&number| number as u64));
    Ok(words)
}

fn make(rule: Rule, modulus: u128, start: Start) -> Result<AnyGenerator> {
    Study::new(rule, modulus, &[], start).map(Into::into)
}

pub fn linear(name: FullName, start: Start) -> Result<AnyGenerator> {
    make(Rule::Linear(constants(name, ["a", "c"])), name.number("m"), start)
}

pub fn linear_period(name: FullName) -> Option<u128> {
    let [a, c] = constants(name, ["a", "c"]);
    full_period(a, c, name.number("m"))
}

pub fn quadratic(name: FullName, start: Start) -> Result<AnyGenerator> {
    make(Rule::Quadratic(constants(name, ["a", "b", "c"])), name.number("m"), start)
}

pub fn modified_middle_square(name: FullName, start: Start) -> Result<AnyGenerator> {
    make(Rule::Quadratic([1, 1, 0]), name.number("m"), start)
}

pub fn middle_square(name: FullName, start: Start) -> Result<AnyGenerator> {
    let digits = name.number("digits") as u32;
    ensure!(
        digits.is_multiple_of(2),
        Argument,
        "digits must be even for a square to have a middle, not {digits}"
    );
    make(Rule::MiddleSquare(10u64.pow(digits / 2)), 10u128.pow(digits), start)
}

pub fn additive(name: FullName, start: Start) -> Result<AnyGenerator> {
    let (modulus, mut weights) = (name.number("m"), words(name.list("a"))?);
    weights.reverse();
    Study::new(Rule::Additive(weights), modulus, &words(name.list("state"))?, start).map(Into::into)
}

pub fn shift_register(name: FullName, start: Start) -> Result<AnyGenerator> {
    let taps = name.list("taps");
    let mask = taps.iter().fold(0u64, |mask, tap| mask | 1 << (tap - 1));
    ensure!(mask.count_ones() as usize == taps.len(), Argument, "a tap is given twice");
    make(Rule::ShiftRegister(mask), 2 << mask.ilog2(), start)
}

// No period is longer than the number of states.

pub fn modulus(name: FullName) -> Option<u128> {
    Some(name.number("m"))
}

pub fn middle_square_states(name: FullName) -> Option<u128> {
    Some(10u128.pow(name.number("digits") as u32))
}

pub fn additive_states(name: FullName) -> Option<u128> {
    name.number("m").checked_pow(name.list("a").len() as u32)
}

/// Without the state of zeros, which leads only to itself.
pub fn shift_register_states(name: FullName) -> Option<u128> {
    name.list("taps").iter().max().map(|degree| (1 << degree) - 1)
}
