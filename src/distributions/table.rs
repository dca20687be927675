//! The distributions whose parameters are numbers, for programs that choose one by name.
//!
//! ```
//! use sprng::distributions::table::{Fill, Value, rows};
//!
//! let row = rows().iter().find(|row| row.name == "poisson").unwrap();
//! let (Fill::Whole(fill), mut counts) = (row.fill, [0; 10]) else { panic!() };
//! fill(&[Value::Real(1e6)], &mut sprng::Stream::open("lcg64", 42, 0, 1)?, &mut counts)?;
//! assert!(counts.iter().all(|&count| count > 990_000));
//! # Ok::<(), sprng::Error>(())
//! ```

use super::*;
use crate::error::error;

/// A unit vector: x, y and z.
pub type Direction = [f64; 3];

/// The value of a parameter.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value {
    /// A `double`.
    Real(f64),
    /// An `int64_t`.
    Whole(i64),
}

impl std::fmt::Display for Value {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Real(value) => value.fmt(out),
            Self::Whole(value) => value.fmt(out),
        }
    }
}

/// [`Distribution::fill`], given a value for each parameter.
pub type FillWith<T> = fn(&[Value], &mut Stream, &mut [T]) -> Result<()>;

/// A row's fill, by the type of its samples.
#[derive(Debug, Clone, Copy)]
pub enum Fill {
    /// Doubles.
    Real(FillWith<f64>),
    /// Integers.
    Whole(FillWith<i64>),
    /// Unit vectors.
    Direction(FillWith<Direction>),
}

/// A distribution.
#[derive(Debug)]
#[non_exhaustive]
pub struct Row {
    /// As in `sprng_fill_NAME`.
    pub name: &'static str,
    /// What it gives, in a sentence or two.
    pub about: &'static str,
    /// Each with its default in the command, which also shows its type.
    pub parameters: &'static [(&'static str, Value)],
    /// How it is sampled.
    pub method: &'static str,
    /// The draws in a sample, in words.
    pub draws: &'static str,
    /// Samples it.
    pub fill: Fill,
}

impl Row {
    /// Refuses values that a fill would refuse.
    pub fn check(&self, values: &[Value]) -> Result<()> {
        let stream = &mut Stream::try_from(Particle::start(0, 0))?;
        match self.fill {
            Fill::Real(fill) => fill(values, stream, &mut []),
            Fill::Whole(fill) => fill(values, stream, &mut []),
            Fill::Direction(fill) => fill(values, stream, &mut []),
        }
    }
}

#[rustfmt::skip]
macro_rules! of_type {
    ($kind:ident f64, $($inner:tt)+) => { $kind::Real($($inner)+) };
    ($kind:ident i64, $($inner:tt)+) => { $kind::Whole($($inner)+) };
    ($kind:ident Direction, $($inner:tt)+) => { $kind::Direction($($inner)+) };
}

macro_rules! rows {
    ($($(#[doc = $about:literal])+ $name:ident($($parameter:ident: $type:ident = $default:literal),*)
        -> $sample:ident = $make:expr $(, or $shortcut:ident)?; $method:literal, $draws:literal;)+) => {&[$(
        Row {
            name: stringify!($name),
            about: concat!($($about),+).trim_ascii(),
            parameters: &[$((stringify!($parameter), of_type!(Value $type, $default as $type))),*],
            method: $method,
            draws: $draws,
            fill: of_type!(Fill $sample, |values, stream, out| match *values {
                [$(of_type!(Value $type, $parameter)),*] => $make?.fill(stream, out),
                _ => Err(mismatch(stringify!($name))),
            }),
        }
    ),+]};
}

fn mismatch(name: &str) -> crate::Error {
    error!(Argument, "the values are not of the count and types that {name} takes")
}

/// Every such distribution.
pub fn rows() -> &'static [Row] {
    static ROWS: &[Row] = with_rows!(rows);
    ROWS
}
