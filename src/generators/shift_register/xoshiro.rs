//! Blackman and Vigna's xoshiro256++: one, as a particle has it, and eight that take turns.

use crate::Result;
use crate::error::ensure;
use crate::generators::counter::threefry::{Purpose, encrypt};
use crate::generators::shared::output::Output;
use crate::generators::{Costs, Generator, Jump, Start, fixed_state};
use crate::math::binary_polynomial::{Dense, has_term};
use crate::memory::Boxed;
use crate::simd::{Isa, Kernel, Plain, Vector};

/// The characteristic polynomial of a step.
static MODULUS: Dense = Dense::new([
    0x9D11_6F2B_B0F0_F001,
    0x0280_002B_CEFD_1A5E,
    0x04B4_EDCF_2625_9F85,
    0x0003_C03C_3F3E_CB19,
]);

/// The next word of the generator in each lane.
#[inline(always)]
pub fn step_lanes<V: Vector>(state: &mut [V; 4]) -> V {
    let [a, b, c, d] = *state;
    let (ca, db) = (c.xor(a), d.xor(b));
    *state = [a.xor(db), b.xor(ca), ca.xor(b.shift_up(17)), db.rotate_up(45)];
    a.add(d).rotate_up(23).add(a)
}

#[inline(always)]
pub fn step(state: &mut [u64; 4]) -> u64 {
    let mut lanes = state.map(Plain::<1>::splat);
    let word = step_lanes(&mut lanes);
    *state = lanes.map(Plain::word);
    word.word()
}

/// Σ coefficient[j]·step^j(state).
#[inline(always)]
fn shifted<V: Vector>(mut state: [V; 4], polynomial: [u64; 4]) -> [V; 4] {
    let top = polynomial.iter().rposition(|&limb| limb != 0).unwrap_or(0);
    let mut sum = [V::splat(0); 4];
    for degree in 0..64 * (top + 1) - polynomial[top].leading_zeros() as usize {
        let mask = V::splat(u64::from(has_term(&polynomial, degree)).wrapping_neg());
        for (sum, word) in sum.iter_mut().zip(state) {
            *sum = sum.xor(word.and(mask));
        }
        step_lanes(&mut state);
    }
    sum
}

/// The word's top bits with the last of them set, which puts a double or a float in (0, 1).
#[derive(Clone, Copy)]
pub struct Odd;

impl Odd {
    /// With m the top 52 bits, the double is exactly 1.m − (1 − 2^−53).
    #[inline(always)]
    pub fn doubles<V: Vector>(words: V) -> V {
        words.shift_down(12).xor(V::real(1.0)).real_subtract(V::real(1.0 - f64::EPSILON / 2.0))
    }
}

impl Output for Odd {
    #[inline(always)]
    fn double<I: Isa>(self, words: &[u64]) -> f64 {
        f64::from_bits(Self::doubles(Plain::<1>::splat(words[0])).word())
    }

    #[inline(always)]
    fn float<I: Isa>(self, words: &[u64]) -> f32 {
        (words[0] >> 40 | 1) as i32 as f32 * (f32::EPSILON / 2.0)
    }

    #[inline(always)]
    fn integer<I: Isa>(self, words: &[u64]) -> i32 {
        (words[0] >> 33) as i32
    }
}

fn checked_state(words: &[u64]) -> Result<[u64; 4]> {
    let state = fixed_state(words)?;
    ensure!(state != [0; 4], Checkpoint, "every word is zero");
    Ok(state)
}

#[derive(Clone)]
pub struct Xoshiro(pub [u64; 4]);

impl Xoshiro {
    pub fn new(start: Start) -> Result<Self> {
        Ok(Self(match start {
            Start::Seed { seed, stream, .. } => encrypt([stream, 0, 0, 0], seed, Purpose::Start),
            Start::Key(key) => encrypt([key.0[0], key.0[1], 0, 0], 0, Purpose::Spawn),
            Start::State(state) => checked_state(state)?,
        }))
    }
}

impl Generator for Xoshiro {
    type Output = Odd;

    fn output(&self) -> Odd {
        Odd
    }

    #[inline(always)]
    fn next_word(&mut self) -> u64 {
        step(&mut self.0)
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        jump.set_few(MODULUS.shift(jump.words));
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        self.0 = shifted(self.0.map(Plain::<1>::splat), jump.few()).map(Plain::word);
    }

    fn costs(&self) -> Costs {
        Costs { draw: 4, jump: 20_000 }
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(self.clone())
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.0.into_iter()
    }
}

const LANES: usize = 8;

#[derive(Clone)]
#[repr(align(64))]
struct Lanes {
    /// Word w of lane i is at [w][i].
    words: [[u64; LANES]; 4],
    /// The lane that gives the next word.
    turn: usize,
}

impl Lanes {
    #[inline(always)]
    fn load<V: Vector>(&self, first: usize) -> [V; 4] {
        let [a, b, c, d] = &self.words;
        [V::load(&a[first..]), V::load(&b[first..]), V::load(&c[first..]), V::load(&d[first..])]
    }

    #[inline(always)]
    fn store<V: Vector>(&mut self, first: usize, state: [V; 4]) {
        for (row, vector) in self.words.iter_mut().zip(state) {
            vector.store(&mut row[first..]);
        }
    }

    /// Two registers at a time, where a row takes several, so that the state stays in registers.
    #[inline(always)]
    fn write_rows<V: Vector, T>(&mut self, rows: &mut [[T; LANES]], convert: &impl Fn(u64) -> T) {
        let width = LANES.min(2 * V::LANES);
        for first in (0..LANES).step_by(width) {
            let last = first + width - V::LANES;
            let (mut low, mut high) = (self.load::<V>(first), self.load::<V>(last));
            for row in &mut *rows {
                let mut words = [0; LANES];
                step_lanes(&mut low).store(&mut words);
                step_lanes(&mut high).store(&mut words[width - V::LANES..]);
                for (slot, word) in row[first..][..width].iter_mut().zip(words) {
                    *slot = convert(word);
                }
            }
            self.store(first, low);
            self.store(last, high);
        }
    }
}

struct Shift<'a>(&'a mut Lanes, [u64; 4]);

impl Kernel for Shift<'_> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        for first in (0..LANES).step_by(I::LANES) {
            self.0.store(first, shifted(self.0.load::<I::Vector>(first), self.1));
        }
    }
}

pub struct EightLanes(Boxed<Lanes>);

impl EightLanes {
    /// A saved state is the turn, and then each lane's words.
    pub fn new(start: Start) -> Result<Self> {
        let mut lanes = Lanes { words: [[0; LANES]; 4], turn: 0 };
        for lane in 0..LANES {
            let number = lane as u64;
            let state = match start {
                Start::Seed { seed, stream, .. } => {
                    encrypt([stream, number, 0, 0], seed, Purpose::Lane)
                }
                Start::Key(key) => encrypt([key.0[0], key.0[1], number, 1], 0, Purpose::Spawn),
                Start::State(state) => {
                    let [turn, words @ ..] = fixed_state::<{ 1 + 4 * LANES }>(state)?;
                    ensure!(turn < LANES as u64, Checkpoint, "there is no lane {turn}");
                    lanes.turn = turn as usize;
                    checked_state(&words[4 * lane..][..4])?
                }
            };
            lanes.store(lane, state.map(Plain::<1>::splat));
        }
        Boxed::new(lanes).map(Self)
    }
}

impl Generator for EightLanes {
    type Output = Odd;
    const CONVERTS_IN_ONE_PASS: bool = true;

    fn output(&self) -> Odd {
        Odd
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let lane = self.0.turn % LANES;
        let mut state = self.0.load::<Plain<1>>(lane);
        let word = step_lanes(&mut state);
        self.0.store(lane, state);
        self.0.turn = (lane + 1) % LANES;
        word.word()
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        let (head, out) = out.split_at_mut((self.0.turn.wrapping_neg() % LANES).min(out.len()));
        head.fill_with(|| convert(self.next_word()));
        let (rows, tail) = out.as_chunks_mut();
        // Narrow registers pass over the rows several times, so the rows must stay in the cache.
        for rows in rows.chunks_mut(256) {
            self.0.write_rows::<I::Vector, T>(rows, &convert);
        }
        tail.fill_with(|| convert(self.next_word()));
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        jump.set_few(MODULUS.shift(jump.words.div_euclid(LANES as i128)));
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        jump.simd.run(Shift(&mut self.0, jump.few()));
        for _ in 0..jump.words.rem_euclid(LANES as i128) {
            self.next_word();
        }
    }

    fn costs(&self) -> Costs {
        Costs { draw: 1, jump: 20_000 }
    }

    fn try_clone(&self) -> Result<Self> {
        Boxed::new(self.0.clone()).map(Self)
    }

    fn take_state(&mut self, mut copy: Self) {
        std::mem::swap(&mut *self.0, &mut *copy.0);
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        let lanes = (0..LANES).flat_map(|lane| self.0.words.iter().map(move |row| row[lane]));
        std::iter::once(self.0.turn as u64).chain(lanes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn four_shifts_of_2_to_the_126_are_the_published_jump() {
        let published =
            [0x180EC6D33CFD0ABA, 0xD5A61266F0C9392C, 0xA9582618E03FC9AA, 0x39ABDC4529B1661C];
        let start = [1, 2, 3, 4].map(Plain::<1>::splat);
        let moved = (0..4).fold(start, |state, _| shifted(state, MODULUS.shift(1 << 126)));
        assert_eq!(moved.map(Plain::word), shifted(start, published).map(Plain::word));
    }
}
