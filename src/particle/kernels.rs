//! A bank's vector code, with a particle in each lane of a register.

use std::ops::Range;

use super::Particle;
use crate::generators::counter::threefry::{Purpose, encrypt, encrypt_lanes};
use crate::generators::shift_register::xoshiro::{Odd, step_lanes};
use crate::simd::{Isa, Kernel, MAX_LANES, Plain, Vector, unrolled};

/// Wherever a program keeps its particles' states. The methods must be `#[inline(always)]`.
pub trait Slots {
    fn count(&self) -> usize;
    fn get(&mut self, index: usize) -> Particle;
    fn set(&mut self, index: usize, particle: Particle);
    /// The same slots by value, so that a kernel can keep their address in a register.
    fn reborrow(&mut self) -> impl Slots;
}

impl<T: AsMut<Particle>> Slots for &mut [T] {
    #[inline(always)]
    fn count(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn get(&mut self, index: usize) -> Particle {
        *self[index].as_mut()
    }

    #[inline(always)]
    fn set(&mut self, index: usize, particle: Particle) {
        *self[index].as_mut() = particle;
    }

    #[inline(always)]
    fn reborrow(&mut self) -> impl Slots {
        &mut **self
    }
}

/// In each run of four lanes, swaps rows for lanes.
#[inline(always)]
fn transpose<V: Vector>([a, b, c, d]: [V; 4]) -> [V; 4] {
    let ([a, b], [c, d]) = (a.interleave(b, 1), c.interleave(d, 1));
    let ([a, c], [b, d]) = (a.interleave(c, 2), b.interleave(d, 2));
    [a, b, c, d]
}

/// A wide register takes whole particles, which are then transposed.
#[inline(always)]
fn load<V: Vector>(slots: &mut impl Slots, first: usize) -> [V; 4] {
    let mut rows = [V::splat(0); 4];
    unrolled!(row in [0, 1, 2, 3] {
        let mut halves = [[0; 4]; MAX_LANES / 4];
        unrolled!(at in [0, 1] if 4 * at + 4 <= V::LANES {
            halves[at] = slots.get(first + 4 * at + row).state;
        } else if V::LANES < 4 && at < V::LANES {
            halves[0][at] = slots.get(first + at).state[row];
        });
        rows[row] = V::load(halves.as_flattened());
    });
    if V::LANES >= 4 { transpose(rows) } else { rows }
}

#[inline(always)]
fn store<V: Vector>(slots: &mut impl Slots, first: usize, state: [V; 4]) {
    if V::LANES < 4 {
        for lane in 0..V::LANES {
            slots.set(first + lane, Particle { state: state.map(|word| word.to_array()[lane]) });
        }
        return;
    }
    let rows = transpose(state);
    unrolled!(row in [0, 1, 2, 3] unrolled!(at in [0, 1] if 4 * at < V::LANES {
        let state = rows[row].to_array().as_chunks().0[at];
        slots.set(first + 4 * at + row, Particle { state });
    }));
}

/// What the cipher makes new states of. `lanes` must be `#[inline(always)]`.
pub trait Counters {
    const PURPOSE: Purpose = Purpose::Start;
    fn lanes<V: Vector>(&mut self, first: usize) -> [V; 4];
}

/// Consecutive ids, from this one on.
pub struct Ids(pub u64);

impl Counters for Ids {
    #[inline(always)]
    fn lanes<V: Vector>(&mut self, first: usize) -> [V; 4] {
        let (lanes, zero) = (V::from_array([0, 1, 2, 3, 4, 5, 6, 7]), V::splat(0));
        [V::splat(self.0 + first as u64).add(lanes), zero, zero, zero]
    }
}

pub struct Keys<'a>(pub [Option<&'a [u64]>; 3]);

impl Counters for Keys<'_> {
    #[inline(always)]
    fn lanes<V: Vector>(&mut self, first: usize) -> [V; 4] {
        let mut words = [V::splat(0); 4];
        unrolled!(word in [0, 1, 2] if let Some(key) = self.0[word] {
            words[word] = V::load(&key[first..]);
        });
        words
    }
}

/// The states of particles that branch, and so move on by a draw.
pub struct Parents<S>(pub S);

impl<S: Slots> Counters for Parents<S> {
    const PURPOSE: Purpose = Purpose::Branch;

    #[inline(always)]
    fn lanes<V: Vector>(&mut self, first: usize) -> [V; 4] {
        let before = load(&mut self.0, first);
        let mut after = before;
        step_lanes(&mut after);
        store(&mut self.0, first, after);
        before
    }
}

pub struct Encrypt<C, S> {
    pub counters: C,
    pub seed: u64,
    pub out: S,
}

impl<C: Counters, S: Slots> Kernel for Encrypt<C, S> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { mut counters, seed, mut out } = self;
        let (count, lanes) = (out.count(), I::LANES);
        let whole = if lanes > 1 { count - count % (2 * lanes) } else { 0 };
        // One encryption is a chain too long to fill the vector units, so two run side by side.
        for first in (0..whole).step_by(2 * lanes) {
            let blocks = [counters.lanes::<I::Vector>(first), counters.lanes(first + lanes)];
            let [front, back] = encrypt_lanes(blocks, seed, C::PURPOSE);
            store(&mut out, first, front);
            store(&mut out, first + lanes, back);
        }
        for index in whole..count {
            let counter = counters.lanes::<Plain<1>>(index).map(Plain::word);
            out.set(index, Particle { state: encrypt(counter, seed, C::PURPOSE) });
        }
    }
}

/// Each draw has a row of the output. With more rows than this at once, their cache lines would
/// evict each other where a row's length is a power of two.
const ROWS_AT_ONCE: usize = 6;

pub struct Draw<'a, S> {
    pub slots: S,
    pub particles: Range<usize>,
    pub out: &'a mut [f64],
}

/// Fills some columns of the rows, each of which has a draw of every one of the `particles`.
#[inline(always)]
fn draw<V: Vector>(
    slots: &mut impl Slots,
    particles: &Range<usize>,
    columns: Range<usize>,
    rows: &mut [f64],
) {
    let mut column = columns.start;
    while column < columns.end {
        let (mut state, mut at) = (load::<V>(slots, particles.start + column), column);
        while let Some(out) = rows.get_mut(at..at + V::LANES) {
            Odd::doubles(step_lanes(&mut state)).store_reals(out);
            at += particles.len();
        }
        store(slots, particles.start + column, state);
        column += V::LANES;
    }
}

impl<S: Slots> Kernel for Draw<'_, S> {
    #[inline(always)]
    fn run<I: Isa>(mut self) {
        let count = self.particles.len();
        let whole = count - count % I::LANES;
        for rows in self.out.chunks_mut(ROWS_AT_ONCE * count) {
            draw::<I::Vector>(&mut self.slots, &self.particles, 0..whole, rows);
            draw::<Plain<1>>(&mut self.slots, &self.particles, whole..count, rows);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::Emulated;

    const COUNT: usize = 37;

    fn encrypted(counters: impl Counters, seed: u64) -> [Particle; COUNT] {
        let mut particles = [Particle { state: [0; 4] }; COUNT];
        Encrypt { counters, seed, out: &mut particles[..] }.run::<Emulated<8>>();
        particles
    }

    /// The laws try only the levels that the CPU has.
    #[test]
    fn kernels_shaped_for_eight_lanes_give_the_same_numbers() {
        let (mut particles, mut out) = (encrypted(Ids(5), 42), [0.0; COUNT * 9]);
        let key: Vec<_> = (100..).take(COUNT).collect();
        let keyed = encrypted(Keys([None, Some(&key), None]), 42);
        Draw { slots: &mut particles[..], particles: 0..COUNT, out: &mut out }.run::<Emulated<8>>();
        let children = encrypted(Parents(&mut particles[..]), 0);
        for (index, particle) in particles.into_iter().enumerate() {
            let mut alone = Particle::start(42, 5 + index as u64);
            assert!(out[index..].iter().step_by(COUNT).all(|&u| u == alone.next_f64()));
            assert_eq!((children[index], particle), (alone.branch(), alone));
            assert_eq!(keyed[index], Particle::keyed(42, 0, key[index], 0));
        }
    }
}
