//! The constants of Sobol's and Halton's sequences, which every stream of any dimension shares.
//!
//! The tables are static, so they take no memory until they are written, and are never freed. Threads
//! that race write the same values, so there is no lock for a forked child to find held.

use std::sync::atomic::{AtomicU32, AtomicU64, AtomicUsize, Ordering};

use crate::Result;
use crate::math::primes::nth_odd_prime;

pub const DIMENSIONS: usize = 21_201;
/// Both sequences start again after 2^this points.
pub const BITS: usize = 52;

/// Joe and Kuo's numbers (see LICENSE-SOBOL), from dimension 2, with the lowest bit first: the degree
/// s in 5 bits, the polynomial's s − 1 inner bits, and m_1 to m_s without their last bit.
const PACKED_DIRECTIONS: &[u8] = include_bytes!("sobol_directions.bin");

static DIRECTIONS: [[AtomicU64; DIMENSIONS]; BITS] =
    [const { [const { AtomicU64::new(0) }; DIMENSIONS] }; BITS];
static BASES: [AtomicU32; DIMENSIONS] = [const { AtomicU32::new(0) }; DIMENSIONS];

/// A binary fraction at the top of its word, after [`prepare_directions`].
#[inline(always)]
pub fn direction(bit: usize, dimension: usize) -> u64 {
    DIRECTIONS[bit][dimension].load(Ordering::Relaxed)
}

/// After [`prepare_bases`].
#[inline(always)]
pub fn base(dimension: usize) -> u64 {
    BASES[dimension].load(Ordering::Relaxed).into()
}

/// Has `write` fill a table from one dimension up to another, unless enough are `ready`. A table
/// grows by doubling, so that streams of many dimensions cost no more than the widest.
fn extend(
    ready: &AtomicUsize,
    dimensions: usize,
    write: impl FnOnce(usize, usize) -> Result<()>,
) -> Result<()> {
    let (start, end) = (ready.load(Ordering::Acquire), dimensions.next_power_of_two());
    if start < dimensions {
        write(start, end.min(DIMENSIONS))?;
        ready.fetch_max(end, Ordering::Release);
    }
    Ok(())
}

pub fn prepare_directions(dimensions: usize) -> Result<()> {
    static READY: AtomicUsize = AtomicUsize::new(0);
    extend(&READY, dimensions, |start, end| {
        let mut bits = (PACKED_DIRECTIONS.iter())
            .flat_map(|byte| (0..8).map(move |bit| u64::from(byte >> bit & 1)));
        for dimension in 0..end {
            let m = if dimension == 0 { [1; BITS] } else { next_odd_numbers(&mut bits) };
            for (k, row) in DIRECTIONS.iter().enumerate().filter(|_| dimension >= start) {
                row[dimension].store(m[k] << (63 - k), Ordering::Relaxed);
            }
        }
        Ok(())
    })
}

/// Reads one dimension's m_1 to m_s, and goes on by its polynomial.
fn next_odd_numbers(bits: &mut impl Iterator<Item = u64>) -> [u64; BITS] {
    let mut take =
        |count: usize| (0..count).zip(&mut *bits).fold(0, |sum, (place, bit)| sum | bit << place);
    let degree = take(5) as usize;
    let polynomial = 1 << degree | take(degree - 1) << 1 | 1;
    let mut m = [1; BITS];
    for k in 0..BITS {
        let terms = (1..=degree).filter(|j| polynomial >> (degree - j) & 1 == 1);
        m[k] = if k < degree {
            take(k) << 1 | 1
        } else {
            terms.fold(m[k - degree], |sum, j| sum ^ m[k - j] << j)
        };
    }
    m
}

pub fn prepare_bases(dimensions: usize) -> Result<()> {
    static READY: AtomicUsize = AtomicUsize::new(0);
    extend(&READY, dimensions, |start, end| {
        (start..end).try_for_each(|dimension| {
            let prime = (dimension as u32).checked_sub(1).map_or(Ok(2), nth_odd_prime)?;
            BASES[dimension].store(prime, Ordering::Relaxed);
            Ok(())
        })
    })
}
