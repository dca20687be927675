//! The sequences of Sobol and of Halton. The words run through each point's coordinates in order.

use std::sync::Arc;

use super::output::Ready;
use super::{Costs, Generator, Jump, Start, fixed_state};
use crate::Result;
use crate::error::ensure;
use crate::math::hash::{Key, mix};
use crate::math::primes::nth_odd_prime;
use crate::memory::{self, Boxed, LineAligned};

pub const MAX_DIMENSIONS: u128 = 21_201;
/// Both sequences start again after 2^this points.
const BITS: usize = 52;

/// Joe and Kuo's numbers (see LICENSE-SOBOL), from dimension 2, with the lowest bit first: the degree
/// s in 5 bits, the polynomial's s − 1 inner bits, and m_1 to m_s without their last bit.
const DIRECTIONS: &[u8] = include_bytes!("sobol_directions.bin");

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Sobol,
    Halton,
}

#[repr(align(64))]
struct Cursor {
    kind: Kind,
    /// Sobol: a row of direction numbers for each bit. Halton: the bases.
    table: Arc<Vec<u64>>,
    /// Sobol's next value in each dimension.
    values: LineAligned<u64>,
    scramble: Option<Key>,
    point: u64,
    coordinate: usize,
}

pub struct QuasiRandom(Boxed<Cursor>);

/// Each is a binary fraction at the top of its word.
fn direction_numbers(dimensions: usize) -> Result<Vec<u64>> {
    let mut bits =
        DIRECTIONS.iter().flat_map(|byte| (0..8).map(move |bit| u64::from(byte >> bit & 1)));
    let mut take =
        |count: usize| (0..count).zip(&mut bits).fold(0, |sum, (place, bit)| sum | bit << place);
    let mut table = memory::filled(0, BITS * dimensions)?;
    for dimension in 0..dimensions {
        let mut m = [1; BITS];
        if dimension > 0 {
            let degree = take(5) as usize;
            let polynomial = 1 << degree | take(degree - 1) << 1 | 1;
            for k in 0..BITS {
                let terms = (1..=degree).filter(|j| polynomial >> (degree - j) & 1 == 1);
                m[k] = if k < degree {
                    take(k) << 1 | 1
                } else {
                    terms.fold(m[k - degree], |sum, j| sum ^ m[k - j] << j)
                };
            }
        }
        for (k, m) in m.into_iter().enumerate() {
            table[k * dimensions + dimension] = m << (63 - k);
        }
    }
    Ok(table)
}

fn bases(dimensions: usize) -> Result<Vec<u64>> {
    let mut bases = memory::filled(2, dimensions)?;
    for (index, base) in (0..).zip(&mut bases[1..]) {
        *base = nth_odd_prime(index)?.into();
    }
    Ok(bases)
}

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
        let table =
            if kind == Kind::Sobol { direction_numbers(dimensions) } else { bases(dimensions) }?;
        let (values, scramble) = (LineAligned::zeroed(dimensions)?, (scramble != 0).then_some(key));
        memory::check_headroom()?;
        let mut cursor =
            Cursor { kind, table: Arc::new(table), values, scramble, point, coordinate };
        cursor.compute_values();
        Boxed::new(cursor).map(Self)
    }
}

impl Cursor {
    fn compute_values(&mut self) {
        if self.kind == Kind::Halton {
            return;
        }
        let values = self.values.as_mut_slice();
        values.fill(0);
        // The coordinates that have been drawn already belong to the next point.
        let grays = [self.point, (self.point + 1) % (1 << BITS)].map(|point| point ^ point >> 1);
        for (bit, row) in self
            .table
            .chunks(values.len())
            .enumerate()
            .filter(|(bit, _)| (grays[0] | grays[1]) >> bit & 1 == 1)
        {
            for (dimension, (value, direction)) in values.iter_mut().zip(row).enumerate() {
                *value ^= direction * (grays[usize::from(dimension < self.coordinate)] >> bit & 1);
            }
        }
    }
}

impl Generator for QuasiRandom {
    type Output = Ready;

    fn output(&self) -> Ready {
        Ready
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let Cursor { kind, table, values, scramble, point, coordinate } = &mut *self.0;
        let (values, key) =
            (values.as_mut_slice(), scramble.map(|key| key.word(*coordinate as u64)));
        let u = if *kind == Kind::Halton {
            radical_inverse(*point, table[*coordinate], key)
        } else {
            let (value, bit) =
                (values[*coordinate], (point.trailing_ones() as usize).min(BITS - 1));
            values[*coordinate] ^= table[bit * values.len() + *coordinate];
            (key.map_or(value, |key| scramble_bits(value, key)) >> 12) as f64 * f64::EPSILON
        };
        *coordinate += 1;
        if *coordinate == values.len() {
            (*point, *coordinate) = ((*point + 1) % (1 << BITS), 0);
        }
        u.to_bits()
    }

    fn plan(&self, _: &mut Jump) -> Result<()> {
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        let cursor = &mut *self.0;
        let dimensions = cursor.values.as_slice().len() as i128;
        let here = i128::from(cursor.point) * dimensions + cursor.coordinate as i128;
        let target = (here + jump.words % (dimensions << BITS)).rem_euclid(dimensions << BITS);
        (cursor.point, cursor.coordinate) =
            ((target / dimensions) as u64, (target % dimensions) as usize);
        cursor.compute_values();
    }

    fn costs(&self) -> Costs {
        Costs {
            draw: if self.0.kind == Kind::Sobol { 10 } else { 100 },
            jump: 1000 + self.0.table.len(),
        }
    }

    fn try_clone(&self) -> Result<Self> {
        Boxed::new(Cursor {
            table: self.0.table.clone(),
            values: self.0.values.try_clone()?,
            ..*self.0
        })
        .map(Self)
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        let [low, high] = self.0.scramble.unwrap_or(Key::ROOT).0;
        [self.0.point, self.0.coordinate as u64, low, high].into_iter()
    }
}
