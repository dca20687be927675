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

/// The same in floats.
pub type DirectionF32 = [f32; 3];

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
    /// Whether it computes in floats. Here, its values are rounded to floats and its samples widened.
    pub is_float: bool,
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

/// How the table passes a type of sample.
trait Passed: Copy + Default {
    type As;
    const IS_FLOAT: bool;
    fn fill(
        from: impl Distribution<Sample = Self>,
        stream: &mut Stream,
        out: &mut [Self::As],
    ) -> Result<()>;
}

macro_rules! passed {
    ($($same:ty),+; $($float:ty as $wide:ty = $widen:expr),+) => {
        $(impl Passed for $same {
            type As = Self;
            const IS_FLOAT: bool = false;
            fn fill(from: impl Distribution<Sample = Self>, stream: &mut Stream, out: &mut [Self]) -> Result<()> {
                from.fill(stream, out)
            }
        })+
        $(impl Passed for $float {
            type As = $wide;
            const IS_FLOAT: bool = true;
            fn fill(from: impl Distribution<Sample = Self>, stream: &mut Stream, out: &mut [$wide]) -> Result<()> {
                for out in out.chunks_mut(256) {
                    let floats = &mut [Self::default(); 256][..out.len()];
                    from.fill(stream, floats)?;
                    out.iter_mut().zip(floats).for_each(|(slot, &mut float)| *slot = $widen(float));
                }
                Ok(())
            }
        })+
    };
}

passed!(f64, i64, Direction; f32 as f64 = f64::from, DirectionF32 as Direction = |v: Self| v.map(f64::from));

#[rustfmt::skip]
macro_rules! of_type {
    ($kind:ident i64, $($inner:tt)+) => { $kind::Whole($($inner)+) };
    ($kind:ident Direction, $($inner:tt)+) => { $kind::Direction($($inner)+) };
    ($kind:ident DirectionF32, $($inner:tt)+) => { $kind::Direction($($inner)+) };
    ($kind:ident $real:ident, $($inner:tt)+) => { $kind::Real($($inner)+) };
}

macro_rules! rows {
    ($($(#[doc = $about:literal])+ $name:ident($($parameter:ident: $type:ident = $default:literal),*)
        -> $sample:ident = $make:expr $(, or $shortcut:ident)?; $method:literal, $draws:literal;)+) => {&[$(
        Row {
            name: stringify!($name),
            about: concat!($($about),+).trim_ascii(),
            parameters: &[$((stringify!($parameter), of_type!(Value $type, $default as _))),*],
            method: $method,
            draws: $draws,
            is_float: <$sample as Passed>::IS_FLOAT,
            fill: of_type!(Fill $sample, |values, stream, out| match *values {
                [$(of_type!(Value $type, $parameter)),*] => {
                    $(let $parameter = $parameter as $type;)*
                    <$sample as Passed>::fill($make?, stream, out)
                }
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
