//! Generators named by text: `name` or `name:key=value:key=value`, in any letter case.

use std::fmt;

use super::options::{Allowed, Options, Spec};
use super::{AnyGenerator, Entry, catalogue};
use crate::error::{self, ensure, error};
use crate::generators::Start;
use crate::{Error, Result, memory};

/// A generator, and SPRNG's parameter if it has one.
#[derive(Clone, Copy)]
pub struct Name {
    pub entry: &'static Entry,
    pub param: u8,
}

/// A name with its other options.
#[derive(Clone, Copy)]
pub struct FullName<'a> {
    pub name: Name,
    pub options: &'a Options,
}

const STRIDE: Spec = Spec::number("stride", [1, 1 << 96], &[0]);

impl Name {
    pub const MAX_LENGTH: usize = 4096;

    pub fn with(self, options: &Options) -> FullName<'_> {
        FullName { name: self, options }
    }

    /// The options that give this generator as SPRNG 4 and 5 have it.
    pub fn options_in_sprng5(self) -> Result<Options> {
        let mut options = Options::default();
        if let Some(index) = self.entry.options.iter().position(|spec| spec.key == "numbering") {
            options.set(index, memory::copied(&[1])?)?;
        }
        Ok(options)
    }

    pub fn parse(bytes: &[u8]) -> Result<(Self, Options)> {
        let limit = Self::MAX_LENGTH;
        ensure!(bytes.len() <= limit, Argument, "the generator's name is over {limit} bytes long");
        let text = str::from_utf8(bytes).map_err(|_| {
            error!(Argument, "unknown generator \"{}\": it is not text", bytes.escape_ascii())
        })?;
        let mut parts = text.split(':').map(str::trim);
        let mut name = Self { entry: find_entry(parts.next().unwrap_or_default())?, param: 0 };
        let (mut options, mut seen) = (Options::default(), 0);
        for option in parts {
            name.set(&mut options, &mut seen, option).map_err(|error| name.entry.blame(error))?;
        }
        // A quasi-random sequence's default is not the row's, and follows its `dim`.
        options
            .stride
            .take_if(|stride| *stride == name.entry.stride && !name.entry.is_quasi_random());
        options.drop_defaults(name.entry.options);
        if options.words().count() > 100 {
            let length = error::text(format_args!("{}", name.with(&options)))?.len();
            ensure!(
                length <= limit,
                Argument,
                "written out in full, the generator's name is over {limit} bytes long"
            );
        }
        Ok((name, options))
    }

    /// `seen` has a bit for each option that has been given.
    fn set(&mut self, options: &mut Options, seen: &mut u32, option: &str) -> Result<()> {
        let (key, value) = (option.split_once('='))
            .ok_or_else(|| error!(Argument, "the option {option:?} is not written key=value"))?;
        let (key, value, entry) = (key.trim(), value.trim(), self.entry);
        for (index, spec) in entry.options.iter().chain([&STRIDE]).enumerate() {
            let refusal = || error!(Argument, "{key} must be {}, not {value:?}", Allowed(spec));
            let place = spec.place_of(key);
            if place.is_none() && !spec.key.eq_ignore_ascii_case(key) {
                continue;
            }
            let is_repeated =
                *seen >> index & 1 == 1 || (place.is_none() && options.get(index).is_some());
            ensure!(!is_repeated, Argument, "{} is given twice", spec.key);
            *seen |= u32::from(place.is_none()) << index;
            match (spec.key, place) {
                (_, Some(place)) => {
                    options.set_place(index, place, spec.parse_one(value).ok_or_else(refusal)?)?
                }
                ("stride", _) => options.stride = Some(spec.parse_one(value).ok_or_else(refusal)?),
                ("param", _) => self.param = spec.parse_one(value).ok_or_else(refusal)? as u8,
                _ => options.set(index, spec.parse(value)?)?,
            }
            return Ok(());
        }
        Err(error!(Argument, "there is no option {key:?}; the options are {}", entry.options()))
    }
}

impl Entry {
    /// The options with their defaults, such as `level=3, stride=152917`.
    pub fn options(&self) -> impl fmt::Display {
        struct Defaults<'a>(&'a Entry);
        impl fmt::Display for Defaults<'_> {
            fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
                for spec in self.0.options {
                    write!(out, "{}=", spec.key)?;
                    spec.write(out, spec.default)?;
                    out.write_str(", ")?;
                }
                match self.0.stride {
                    _ if self.0.is_quasi_random() => out.write_str("stride=dim"),
                    stride if stride.is_power_of_two() => {
                        write!(out, "stride=2^{}", stride.ilog2())
                    }
                    stride => write!(out, "stride={stride}"),
                }
            }
        }
        Defaults(self)
    }

    /// Says which generator refused an argument.
    fn blame(&self, error: Error) -> Error {
        match error {
            Error::Argument(cause) => error!(Argument, "{}: {cause}", self.name),
            other => other,
        }
    }
}

impl<'a> FullName<'a> {
    pub fn make(self, start: Start) -> Result<AnyGenerator> {
        (self.name.entry.make)(self, start).map_err(|error| self.name.entry.blame(error))
    }

    /// The draws in a point of a quasi-random sequence.
    #[inline]
    pub fn dimensions(self) -> Option<u128> {
        self.name.entry.is_quasi_random().then(|| self.number("dim"))
    }

    /// The value of one of the entry's options.
    pub(super) fn list(self, key: &str) -> &'a [u128] {
        let specs = self.name.entry.options.iter().enumerate();
        let value =
            |(index, spec): (usize, &'static Spec)| self.options.get(index).unwrap_or(spec.default);
        specs.filter(|(_, spec)| spec.key == key).map(value).next().unwrap_or_default()
    }

    pub(super) fn number(self, key: &str) -> u128 {
        self.list(key).first().copied().unwrap_or(0)
    }
}

/// The text that [`Name::parse`] reads back, without options that have their default.
impl fmt::Display for FullName<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Name { entry, param } = self.name;
        out.write_str(entry.name)?;
        if param != 0 {
            write!(out, ":param={param}")?;
        }
        for (index, spec) in entry.options.iter().enumerate() {
            if let Some(numbers) = self.options.get(index) {
                write!(out, ":{}=", spec.key)?;
                spec.write(out, numbers)?;
            }
        }
        self.options.stride.map_or(Ok(()), |stride| write!(out, ":stride={stride}"))
    }
}

fn find_entry(name: &str) -> Result<&'static Entry> {
    catalogue().iter().find(|entry| entry.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        // A name that was cut short is nearer than its missing letters would make it.
        let distance = |entry: &&Entry| {
            let stem = &entry.name[..name.len().min(entry.name.len())];
            edits(name, entry.name) + 2 * edits(name, stem)
        };
        let nearest = catalogue().iter().min_by_key(distance).map_or("", |entry| entry.name);
        error!(Argument, "unknown generator {name:.60?}; the nearest is {nearest}")
    })
}

/// The insertions, deletions, changes and swaps of neighbours between a text and a short known name.
fn edits(text: &str, known: &str) -> usize {
    const SIZE: usize = 32;
    let (text, known) = (&text.as_bytes()[..text.len().min(SIZE - 1)], known.as_bytes());
    let same = |i: usize, j: usize| text[i - 1].eq_ignore_ascii_case(&known[j - 1]);
    let mut table = [[0; SIZE]; SIZE];
    for i in 0..=text.len() {
        for j in 0..=known.len() {
            table[i][j] = if i == 0 || j == 0 {
                i + j
            } else if same(i, j) {
                table[i - 1][j - 1]
            } else {
                let is_swap = i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j);
                let back = if is_swap { 2 } else { 1 };
                1 + table[i - back][j - back].min(table[i - 1][j]).min(table[i][j - 1])
            };
        }
    }
    table[text.len()][known.len()]
}
