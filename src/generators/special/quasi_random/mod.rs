//! The sequences of Sobol and of Halton. The words run through each point's coordinates in order.

mod tables;

use self::tables::{BITS, base, direction};
use crate::Result;
use crate::error::ensure;
use crate::generators::shared::output::Ready;
use crate::generators::{Costs, Generator, Jump, Start, fixed_state};
use crate::math::hash::{Key, mix};
use crate::memory::{self, Boxed, Isolated};

pub const MAX_DIMENSIONS: u128 = tables::DIMENSIONS as u128;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Sobol,
    Halton,
}

#[repr(align(64))]
struct Cursor {
    kind: Kind,
    dimensions: usize,
    /// Sobol's next value in each dimension, once the stream has drawn enough to pay for them.
    values: Option<Boxed<Isolated<u64>>>,
    /// A jump leaves the values behind.
    are_values_current: bool,
    draws_without_values: usize,
    scramble: Option<Key>,
    point: u64,
    coordinate: usize,
}

pub struct QuasiRandom(Boxed<Cursor>);

/// Owen's nested scrambling, by a hash in which each bit depends only on those above it.
fn scramble_bits(value: u64, key: u64) -> u64 {
    let mut x = value.reverse_bits();
    for round in [key, mix(key)] {
        x = x.wrapping_add(round).wrapping_mul(mix(!round) | 1);
        x ^= x.wrapping_mul(0x9E37_79B9_7F4A_7C16);
    }
    x.reverse_bits()
}

/// With a key, each digit goes through a random linear map, chosen by the digits before it.
fn radical_inverse(mut point: u64, base: u64, mut key: Option<u64>) -> f64 {
    const LAST_PLACE: f64 = f64::EPSILON / 2.0;
    let (mut sum, mut place) = (0.0, 1.0 / base as f64);
    while point > 0 || (key.is_some() && place * base as f64 > LAST_PLACE) {
        let mut digit = point % base;
        if let Some(hash) = key {
            key = Some(mix(hash.wrapping_add(digit + 1)));
            digit = (digit * (1 + (hash >> 32) % (base - 1)) + mix(hash) % base) % base;
        }
        sum += digit as f64 * place;
        (point, place) = (point / base, place / base as f64);
    }
    sum.min(1.0 - LAST_PLACE)
}

impl QuasiRandom {
    /// With a `scramble` other than 0, each value of it, seed and stream gives another replica.
    pub fn new(kind: Kind, dimensions: usize, scramble: u64, start: Start) -> Result<Self> {
        let (key, point, coordinate) = match start {
            Start::Seed { seed, stream, .. } => (Key::ROOT.derive([scramble, seed, stream]), 0, 0),
            Start::Key(key) => (key, 0, 0),
            Start::State(state) => {
                let [point, coordinate, low, high] = fixed_state(state)?;
                ensure!(
                    point >> BITS == 0 && coordinate < dimensions as u64,
                    Checkpoint,
                    "the point is out of range"
                );
                (Key([low, high]), point, coordinate as usize)
            }
        };
        match kind {
            Kind::Sobol => tables::prepare_directions(dimensions)?,
            Kind::Halton => tables::prepare_bases(dimensions)?,
        }
        let (values, scramble) = (None, (scramble != 0).then_some(key));
        let cursor = Cursor {
            kind,
            dimensions,
            values,
            are_values_current: false,
            draws_without_values: 0,
            scramble,
            point,
            coordinate,
        };
        Boxed::new(cursor).map(Self)
    }
}

/// One coordinate of any point: a direction number for each bit of the point's Gray code.
fn sobol_value(point: u64, dimension: usize) -> u64 {
    let (mut gray, mut value) = (point ^ point >> 1, 0);
    while gray != 0 {
        value ^= direction(gray.trailing_zeros() as usize, dimension);
        gray &= gray - 1;
    }
    value
}

impl Cursor {
    fn move_to(&mut self, point: u64, coordinate: usize) {
        (self.point, self.coordinate) = (point, coordinate);
        (self.are_values_current, self.draws_without_values) = (false, 0);
    }

    /// The next value, from the point's number alone. So it also serves if memory has run out.
    #[inline(never)]
    fn draw_without_values(&mut self) -> u64 {
        self.draws_without_values += 1;
        if self.draws_without_values >= self.dimensions + 8 {
            self.draws_without_values = 0;
            if self.values.is_none()
                && let Ok(values) = Isolated::zeroed(self.dimensions).and_then(Boxed::new)
            {
                memory::publish(&mut self.values, Some(values));
            }
            self.are_values_current = true;
            let values = self.values.iter_mut().flat_map(|values| values.as_mut_slice());
            for (dimension, value) in values.enumerate() {
                // The coordinates that have been drawn, with this one, belong to the next point.
                let point = (self.point + u64::from(dimension <= self.coordinate)) % (1 << BITS);
                *value = sobol_value(point, dimension);
            }
        }
        sobol_value(self.point, self.coordinate)
    }
}

impl Generator for QuasiRandom {
    type Output = Ready;

    fn output(&self) -> Ready {
        Ready
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let cursor = &mut *self.0;
        let Cursor { point, coordinate, .. } = *cursor;
        let key = cursor.scramble.map(|key| key.word(coordinate as u64));
        let u = if cursor.kind == Kind::Halton {
            radical_inverse(point, base(coordinate), key)
        } else {
            let value = if cursor.are_values_current
                && let Some(values) = &mut cursor.values
            {
                let bit = (point.trailing_ones() as usize).min(BITS - 1);
                let slot = &mut values.as_mut_slice()[coordinate];
                std::mem::replace(slot, *slot ^ direction(bit, coordinate))
            } else {
                cursor.draw_without_values()
            };
            (key.map_or(value, |key| scramble_bits(value, key)) >> 12) as f64 * f64::EPSILON
        };
        if coordinate + 1 == cursor.dimensions {
            (cursor.point, cursor.coordinate) = ((point + 1) % (1 << BITS), 0);
        } else {
            cursor.coordinate = coordinate + 1;
        }
        u.to_bits()
    }

    fn plan(&self, _: &mut Jump) -> Result<()> {
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        let cursor = &mut *self.0;
        let dimensions = cursor.dimensions as i128;
        let here = i128::from(cursor.point) * dimensions + cursor.coordinate as i128;
        let target = (here + jump.words % (dimensions << BITS)).rem_euclid(dimensions << BITS);
        cursor.move_to((target / dimensions) as u64, (target % dimensions) as usize);
    }

    fn costs(&self) -> Costs {
        match self.0.kind {
            Kind::Sobol => Costs { draw: 10, jump: 1000 + BITS * self.0.dimensions },
            Kind::Halton => Costs { draw: 100, jump: 1000 },
        }
    }

    fn try_clone(&self) -> Result<Self> {
        let (values, are_values_current) = (None, false);
        Boxed::new(Cursor { values, are_values_current, draws_without_values: 0, ..*self.0 })
            .map(Self)
    }

    fn take_state(&mut self, copy: Self) {
        self.0.move_to(copy.0.point, copy.0.coordinate);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        let [low, high] = self.0.scramble.unwrap_or(Key::ROOT).0;
        [self.0.point, self.0.coordinate as u64, low, high].into_iter()
    }
}
