//! L'Ecuyer's MRG32k3a: the difference of two recurrences of order 3.

use std::array;

use crate::error::error;
use crate::generators::shared::output::Scaled;
use crate::generators::shared::seeding::r_sequence;
use crate::generators::{Costs, Generator, Jump, Start, fixed_state};
use crate::simd::{Isa, MAX_LANES, Vector, low_product, rounds_to_nearest, unrolled};
use crate::{Result, math};

const BLOCK: usize = 64;
/// A long fill cuts this many words into runs, and steps along them all at once.
const SHEET: usize = 1024;
/// The runs of a sheet fill this many vectors, to hide the latency of a step.
const WAYS: usize = 2;
const MOST_RUNS: usize = WAYS * MAX_LANES;
pub const M1: u64 = 4_294_967_087;
const M2: u64 = 4_294_944_443;

/// A polynomial in the shift z, the constant first. Equally, a term as a combination of three
/// consecutive ones, the oldest first.
type Weights = [u64; 3];

/// Added to a smaller whole number, it leaves that number in the low bits.
const WHOLE: f64 = (1u64 << 52) as f64;

/// The recurrence with modulus `M`.
struct Recurrence<const M: u64>;

impl<const M: u64> Recurrence<M> {
    /// z³.
    const CUBE: Weights =
        if M == M1 { [M1 - 810_728, 1_403_580, 0] } else { [M2 - 1_370_589, 0, 527_612] };
    const PERIOD: u128 = (M as u128).pow(3) - 1;

    /// Entry [i][k] is the weight of term i of the state in the term k + 1 steps ahead.
    const AHEAD: &[[u64; BLOCK]; 3] = &{
        let (mut table, mut weights, mut k) = ([[0; BLOCK]; 3], Self::CUBE, 0);
        while k < BLOCK {
            (table[0][k], table[1][k], table[2][k]) = (weights[0], weights[1], weights[2]);
            (weights, k) = (Self::times_shift(weights), k + 1);
        }
        table
    };

    /// Entry [j][i][k] is the weight of term i of the state in term j of the state that is k
    /// shortest runs ahead.
    const RUNS_AHEAD: &[[[u64; MOST_RUNS + 1]; 3]; 3] = &{
        let (mut table, mut weights, mut steps) = ([[[0; MOST_RUNS + 1]; 3]; 3], [1, 0, 0], 0);
        while steps < SHEET + 3 {
            let (k, j) = (steps / (SHEET / MOST_RUNS), steps % (SHEET / MOST_RUNS));
            if j < 3 {
                [table[j][0][k], table[j][1][k], table[j][2][k]] = weights;
            }
            (weights, steps) = (Self::times_shift(weights), steps + 1);
        }
        table
    };

    /// From one stream to the next: z^(2^127).
    const STREAM: Weights = {
        let (mut weights, mut squarings) = ([0, 1, 0], 0);
        while squarings < 127 {
            (weights, squarings) = (Self::multiply(weights, weights), squarings + 1);
        }
        weights
    };

    const fn times_shift([w0, w1, w2]: Weights) -> Weights {
        Self::add_multiple([0, w0, w1], w2, Self::CUBE)
    }

    const fn add_multiple(sum: Weights, factor: u64, of: Weights) -> Weights {
        [
            (sum[0] + factor * of[0]) % M,
            (sum[1] + factor * of[1]) % M,
            (sum[2] + factor * of[2]) % M,
        ]
    }

    const fn multiply(left: Weights, right: Weights) -> Weights {
        let sum = Self::add_multiple([0; 3], left[2], right);
        let sum = Self::add_multiple(Self::times_shift(sum), left[1], right);
        Self::add_multiple(Self::times_shift(sum), left[0], right)
    }

    fn power(base: Weights, exponent: u128) -> Weights {
        math::power(base, exponent, [1, 0, 0], Self::multiply)
    }

    fn shift(steps: i128) -> Weights {
        Self::power([0, 1, 0], steps.rem_euclid(Self::PERIOD as i128) as u128)
    }

    #[inline(always)]
    fn combine(weights: Weights, terms: [u32; 3]) -> u64 {
        // 2^32 is congruent to a small number. The high halves are summed first, to fold once.
        let (mut high, mut low) = (0, 0);
        for i in 0..3 {
            let product = low_product(weights[i], terms[i].into());
            (high, low) = (high + (product >> 32), low + (product & 0xFFFF_FFFF));
        }
        let small = (1 << 32) - M;
        let sum = low + low_product(high, small) + low_product(high >> 32, small * small);
        let sum = (sum & 0xFFFF_FFFF) + low_product(sum >> 32, small);
        if sum as i64 >= M as i64 { sum - M } else { sum }
    }

    #[inline(always)]
    fn ahead(terms: [u32; 3], index: usize) -> u64 {
        let [w0, w1, w2] = Self::AHEAD;
        Self::combine([w0[index], w1[index], w2[index]], terms)
    }

    /// The state after `steps` steps, from 1 to `BLOCK`.
    #[inline(always)]
    fn after(terms: [u32; 3], steps: usize) -> [u32; 3] {
        let term = |place: usize| match place.checked_sub(3) {
            Some(index) => Self::ahead(terms, index) as u32,
            None => terms[place],
        };
        [term(steps), term(steps + 1), term(steps + 2)]
    }

    /// The state at the start of each run of a sheet, as doubles. Moves `terms` past the sheet.
    #[inline(always)]
    fn runs<V: Vector>(terms: &mut [u32; 3]) -> [[V; 3]; WAYS] {
        let (old, mut runs) = (*terms, [[V::splat(0); 3]; WAYS]);
        for (j, [w0, w1, w2]) in Self::RUNS_AHEAD.iter().enumerate() {
            let mut starts = [0; MOST_RUNS + MAX_LANES];
            for (run, start) in starts[..WAYS * V::LANES].iter_mut().enumerate() {
                let k = run * MAX_LANES / V::LANES;
                *start = Self::combine([w0[k], w1[k], w2[k]], old) | WHOLE.to_bits();
            }
            for (way, run) in runs.iter_mut().enumerate() {
                let lanes = V::from_array(starts[way * V::LANES..].as_chunks().0[0]);
                run[j] = Self::reduce(lanes.real_subtract(V::real(WHOLE)));
            }
            terms[j] = Self::combine([w0, w1, w2].map(|weights| weights[MOST_RUNS]), old) as u32;
        }
        runs
    }

    /// A residue within about M/2 of zero, of a whole number below 2^53 in size.
    #[inline(always)]
    fn reduce<V: Vector>(whole: V) -> V {
        let rounder = V::real(1.5 * WHOLE);
        let quotient =
            whole.real_multiply_add(V::real(1.0 / M as f64), rounder).real_subtract(rounder);
        quotient.real_multiply_add(V::real(-(M as f64)), whole)
    }

    /// With terms so small, every product and sum is exact.
    #[inline(always)]
    fn step<V: Vector>(terms: &mut [V; 3]) -> V {
        let (oldest, other) = if M == M1 { (terms[0], terms[1]) } else { (terms[0], terms[2]) };
        let weights = [Self::CUBE[0] as f64 - M as f64, (Self::CUBE[1] + Self::CUBE[2]) as f64];
        let sum =
            other.real_multiply_add(V::real(weights[1]), oldest.real_multiply(V::real(weights[0])));
        *terms = [terms[1], terms[2], Self::reduce(sum)];
        terms[2]
    }

    fn apply(mut weights: Weights, terms: [u32; 3]) -> [u32; 3] {
        array::from_fn(|_| {
            let term = Self::combine(weights, terms);
            weights = Self::times_shift(weights);
            term as u32
        })
    }

    fn checked(terms: &[u64]) -> Option<[u32; 3]> {
        let is_sound = terms.iter().all(|&term| term < M) && terms != [0; 3];
        is_sound.then(|| array::from_fn(|i| terms[i] as u32))
    }
}

type X = Recurrence<M1>;
type Y = Recurrence<M2>;

#[inline(always)]
fn word_of(x: u64, y: u64) -> u64 {
    if x as i64 > y as i64 { x - y } else { x + M1 - y }
}

/// The same for reduced terms. A word lies within M1/2 of the middle of 1..=M1.
#[inline(always)]
fn words_of<V: Vector>(x: V, y: V) -> V {
    const MIDDLE: f64 = M1.div_ceil(2) as f64;
    let y = y.real_add(y.real_is_negative().and(V::real(M2 as f64)));
    let from_middle = X::reduce(x.real_subtract(V::real(MIDDLE)).real_subtract(y));
    from_middle.real_add(V::real(WHOLE + MIDDLE)).and(V::splat(0xFFFF_FFFF))
}

#[derive(Clone)]
pub struct Mrg32k3a {
    x: [u32; 3],
    y: [u32; 3],
}

impl Mrg32k3a {
    /// `given` holds the six words that replace the seed, or none.
    pub fn new(given: impl Iterator<Item = u64>, start: Start) -> Result<Self> {
        const RULE: &str = "three words below 4294967087, then three below 4294944443, with neither three all zero";
        let checked = |words: [u64; 6]| {
            Some(Self { x: X::checked(&words[..3])?, y: Y::checked(&words[3..])? })
        };
        match start {
            Start::Seed { seed, stream, .. } => {
                let seeded = r_sequence(seed).map(u64::from).filter(|&word| word < M2);
                let mut words = [0; 6];
                words.iter_mut().zip(given.chain(seeded)).for_each(|(slot, word)| *slot = word);
                let Self { x, y } =
                    checked(words).ok_or_else(|| error!(Argument, "the state must be {RULE}"))?;
                let [to_x, to_y] =
                    [X::power(X::STREAM, stream.into()), Y::power(Y::STREAM, stream.into())];
                Ok(Self { x: X::apply(to_x, x), y: Y::apply(to_y, y) })
            }
            Start::Key(key) => {
                let term = |i: usize, modulus: u64| (key.word(i as u64) % (modulus - 1) + 1) as u32;
                Ok(Self {
                    x: array::from_fn(|i| term(i, M1)),
                    y: array::from_fn(|i| term(3 + i, M2)),
                })
            }
            Start::State(state) => checked(fixed_state(state)?)
                .ok_or_else(|| error!(Checkpoint, "the state is not {RULE}")),
        }
    }

    #[inline(always)]
    fn generate_sheet<V: Vector, T>(
        &mut self,
        sheet: &mut [T; SHEET],
        convert: &impl Fn(u64) -> T,
    ) {
        let (mut xs, mut ys) = (X::runs::<V>(&mut self.x), Y::runs::<V>(&mut self.y));
        let length = SHEET / (WAYS * V::LANES);
        for first in (0..length).step_by(V::LANES) {
            let mut squares = [[V::splat(0); MAX_LANES]; WAYS];
            unrolled!(row in [0, 1, 2, 3, 4, 5, 6, 7] unrolled!(way in [0, 1] if row < V::LANES {
                squares[way][row] = words_of(X::step(&mut xs[way]), Y::step(&mut ys[way]));
            }));
            unrolled!(way in [0, 1] {
                V::transpose(&mut squares[way]);
                for (lane, words) in squares[way][..V::LANES].iter().enumerate() {
                    let slots = &mut sheet[(way * V::LANES + lane) * length + first..][..V::LANES];
                    for (slot, word) in slots.iter_mut().zip(words.to_array()) {
                        *slot = convert(word);
                    }
                }
            });
        }
    }
}

impl Generator for Mrg32k3a {
    type Output = Scaled;
    const CONVERTS_IN_ONE_PASS: bool = true;

    fn output(&self) -> Scaled {
        Scaled(1.0 / (M1 + 1) as f64)
    }

    #[inline]
    fn next_word(&mut self) -> u64 {
        let ([x0, x1, x2], [y0, y1, y2]) = (self.x.map(u64::from), self.y.map(u64::from));
        let x = (1_403_580 * x1 + 810_728 * (M1 - x0)) % M1;
        let y = (527_612 * y2 + 1_370_589 * (M2 - y0)) % M2;
        (self.x, self.y) =
            ([x1, x2, x].map(|term| term as u32), [y1, y2, y].map(|term| term as u32));
        word_of(x, y)
    }

    #[inline(always)]
    fn generate<I: Isa, T>(&mut self, out: &mut [T], convert: impl Fn(u64) -> T) {
        // Without vectors, two products a step beat three.
        if I::LANES == 1 {
            return out.fill_with(|| convert(self.next_word()));
        }
        // A sheet's arithmetic in doubles is exact only in the default rounding mode.
        let has_sheets = out.len() >= SHEET && rounds_to_nearest();
        let (sheets, rest) = if has_sheets { out.as_chunks_mut() } else { (&mut [][..], out) };
        for sheet in sheets {
            self.generate_sheet::<I::Vector, T>(sheet, &convert);
        }
        for block in rest.chunks_mut(BLOCK) {
            let Self { x, y } = *self;
            (self.x, self.y) = (X::after(x, block.len()), Y::after(y, block.len()));
            for (index, slot) in (0..BLOCK).zip(block) {
                *slot = convert(word_of(X::ahead(x, index), Y::ahead(y, index)));
            }
        }
    }

    fn plan(&self, jump: &mut Jump) -> Result<()> {
        let ([x0, x1, x2], [y0, y1, y2]) = (X::shift(jump.words), Y::shift(jump.words));
        jump.set_few([x0, x1, x2, y0, y1, y2]);
        Ok(())
    }

    fn jump(&mut self, jump: &Jump) {
        let [x0, x1, x2, y0, y1, y2] = jump.few();
        (self.x, self.y) = (X::apply([x0, x1, x2], self.x), Y::apply([y0, y1, y2], self.y));
    }

    fn costs(&self) -> Costs {
        Costs { draw: 6, jump: 15_000 }
    }

    fn upcoming(&self) -> Option<u64> {
        Some(self.clone().next_word())
    }

    fn try_clone(&self) -> Result<Self> {
        Ok(self.clone())
    }

    fn state(&self) -> impl Iterator<Item = u64> {
        self.x.into_iter().chain(self.y).map(u64::from)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_from_doubles_are_exact_where_they_wrap() {
        use crate::simd::Plain;
        let centred = |term: u64, modulus: u64| {
            Plain::<1>::real(term as f64 - if term > modulus / 2 { modulus as f64 } else { 0.0 })
        };
        let edges = [0, 1, 2, M2 / 2, M2 / 2 + 1, M1 / 2, M1 / 2 + 1, M2 - 2, M2 - 1];
        for x in edges.into_iter().chain([M1 - 2, M1 - 1]) {
            for y in edges {
                assert_eq!(words_of(centred(x, M1), centred(y, M2)).word(), word_of(x, y));
            }
        }
    }

    #[test]
    fn folding_is_exact_at_the_extremes() {
        fn check<const M: u64>() {
            let extremes = [0, 1, 1 << 31, M - 2, M - 1];
            for choice in 0..5usize.pow(6) {
                let pick = |place: usize| extremes[choice / 5usize.pow(place as u32) % 5];
                let (weights, terms) =
                    (array::from_fn(pick), array::from_fn(|i| pick(3 + i) as u32));
                let exact = (0..3).map(|i| weights[i] * u64::from(terms[i]) % M).sum::<u64>() % M;
                assert_eq!(Recurrence::<M>::combine(weights, terms), exact);
            }
        }
        check::<M1>();
        check::<M2>();
    }
}
