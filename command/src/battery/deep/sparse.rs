//! Tests with far more cells than points, which they sort. Their counts are Poisson's.

use super::probe::{End, Field, Probe};
use super::sorter::Sorter;
use crate::battery::probability::PValue;
use crate::battery::tally::Outcome;

/// Two tests that sort 2^25 keys take 512 MiB, and twice that if the keys are all alike.
const MOST_POINT_BITS: u32 = 25;

/// How a test's points are divided among its sorts.
#[derive(Clone, Copy)]
struct Batches {
    cell_bits: u32,
    points: usize,
    count: u64,
    /// Of what is counted in one.
    mean: f64,
}

/// The count so far, and the batch that is being gathered.
struct Counting {
    batches: Batches,
    sorter: Sorter,
    gathered: usize,
    count: u64,
}

impl Counting {
    fn new(batches: Batches) -> Self {
        Self { batches, sorter: Sorter::new(batches.points), gathered: 0, count: 0 }
    }

    fn add(
        &mut self,
        mut keys: impl ExactSizeIterator<Item = u64>,
        count: impl Fn(&mut Sorter) -> u64,
    ) {
        while keys.len() > 0 {
            let more = keys.len().min(self.batches.points - self.gathered);
            self.sorter.extend(keys.by_ref().take(more));
            self.gathered = (self.gathered + more) % self.batches.points;
            if self.gathered == 0 {
                self.count += count(&mut self.sorter);
            }
        }
    }

    fn outcome(&self) -> Outcome {
        let Batches { cell_bits, count, mean, .. } = self.batches;
        let mean = mean * count as f64;
        Outcome::new(
            [PValue::poisson("count", self.count, mean)],
            &[("cell_bits", cell_bits.into()), ("count", self.count as f64), ("expected", mean)],
        )
    }
}

/// Marsaglia's test, as L'Ecuyer and Simard size it: the spacings between sorted birthdays that equal
/// an earlier spacing. Points on a lattice have too many.
#[derive(Clone)]
pub struct Birthday {
    /// The bits that each number of a point gives to its birthday.
    fields: Vec<Field>,
    batches: Batches,
}

impl Birthday {
    pub const FEWEST_CELL_BITS: u32 = 24;
    pub const FEWEST_POINT_BITS: u32 = 10;

    /// For up to 2^`point_bits` points. `None` if they would have too few cells, or if the low bits
    /// are the high ones.
    pub fn new(dim: u32, end: End, point_bits: u32, bits: u32) -> Option<Self> {
        let sorted_bits = point_bits.min(MOST_POINT_BITS);
        // At least 16 repeats are expected.
        let cell_bits = (3 * sorted_bits).saturating_sub(6).min(64).min(dim * bits);
        if cell_bits < Self::FEWEST_CELL_BITS || end == End::Low && cell_bits == dim * bits {
            return None;
        }
        let width = |index| cell_bits / dim + u32::from(index < cell_bits % dim);
        let fields = (0..dim).map(|index| end.field(width(index), bits)).collect();

        // The commonest spacing is expected x = n²/k times. The count is Poisson's only for a small
        // x, and its mean is the sum over the spacings of μ − 1 + exp(−μ).
        let points = 1usize << sorted_bits.min((cell_bits - 6) / 2);
        let n = points as f64;
        let x = n * n / 2f64.powi(cell_bits as i32);
        let mean = (n - 1.0) * x / 4.0 * (1.0 - 2.0 * x / 9.0);
        // That is right to about a part in n, which a larger total would show.
        let count = ((1 << point_bits) / points as u64).min((8.0 * n / mean) as u64);
        Some(Self { fields, batches: Batches { cell_bits, points, count, mean } })
    }

    pub fn numbers(&self) -> u64 {
        self.batches.count * (self.batches.points * self.fields.len()) as u64
    }

    pub fn probe(&self) -> impl Probe + use<> {
        let mut place = 64;
        let moved = |field: &Field| {
            place -= field.width;
            (field.mask(), (64 + place - field.place) % 64)
        };
        let moves = self.fields.iter().map(moved).collect();
        BirthdayProbe { moves, counting: Counting::new(self.batches) }
    }
}

struct BirthdayProbe {
    /// For each number of a point, the mask of its bits, and the rotation that puts them in place.
    moves: Vec<(u64, u32)>,
    counting: Counting,
}

impl Probe for BirthdayProbe {
    fn take(&mut self, words: &[u64]) {
        let day = |point: &[u64]| {
            let parts = point.iter().zip(&self.moves);
            parts.fold(0, |day, (word, &(mask, turn))| day | (word & mask).rotate_left(turn))
        };
        self.counting.add(words.chunks_exact(self.moves.len()).map(day), repeated_spacings);
    }

    fn finish(&mut self) -> Outcome {
        self.counting.outcome()
    }
}

fn repeated_spacings(sorter: &mut Sorter) -> u64 {
    // An odd factor keeps spacings apart, and makes their top bits even.
    const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mut previous = 0;
    sorter.pass(|days| {
        for day in days {
            *day = (*day - std::mem::replace(&mut previous, *day)).wrapping_mul(SPREAD);
        }
    });
    count_neighbours(sorter, |difference| difference == 0)
}

/// Empties the sorter, and counts the neighbours whose exclusive or is of some kind.
#[inline(always)]
fn count_neighbours(sorter: &mut Sorter, is_counted: impl Fn(u64) -> bool) -> u64 {
    let mut count = 0;
    sorter.pass(|keys| {
        count += keys.windows(2).filter(|pair| is_counted(pair[0] ^ pair[1])).count() as u64;
        keys.clear();
    });
    count
}

/// Marsaglia and Zaman's monkey test, as L'Ecuyer, Simard and Wegenkittl count it: overlapping points
/// that land in a cell that is taken.
///
/// One collision makes the next likelier, so they come in clumps. A clump counts once, at its end,
/// where the number that follows is different.
#[derive(Clone, Copy)]
pub struct Collisions {
    dim: u32,
    field: Field,
    batches: Batches,
}

impl Collisions {
    /// As [`Birthday::new`].
    pub fn new(dim: u32, end: End, point_bits: u32, bits: u32) -> Option<Self> {
        const SPARSENESS: u32 = 7;
        let sorted_bits = point_bits.min(MOST_POINT_BITS);
        // About a thousand collisions are expected.
        let wanted = (2 * sorted_bits - 11).max(sorted_bits + SPARSENESS);
        let width = ((wanted + dim / 2) / dim).min(bits).min(64 / (dim + 1));
        let cell_bits = dim * width;
        if cell_bits < 20 || end == End::Low && width == bits {
            return None;
        }
        let points = 1usize << sorted_bits.min(cell_bits - SPARSENESS);
        // n − k·(1 − (1 − 1/k)^n), as a series that does not cancel.
        let collisions = |cell_bits: u32| {
            let (n, k) = (points as f64, 2f64.powi(cell_bits as i32));
            (2..8).rev().map(f64::from).fold(0.0, |rest, j| (n + 1.0 - j) / (j * k) * (1.0 - rest))
                * n
        };
        let mean = collisions(cell_bits) - collisions(cell_bits + width);
        let batches = Batches { cell_bits, points, count: (1 << point_bits) / points as u64, mean };
        Some(Self { dim, field: end.field(width, bits), batches })
    }

    pub fn numbers(&self) -> u64 {
        self.batches.count * self.batches.points as u64 + u64::from(self.dim)
    }

    pub fn probe(&self) -> impl Probe + use<> {
        let counting = Counting::new(self.batches);
        CollisionsProbe { test: *self, recent: None, counting }
    }
}

struct CollisionsProbe {
    test: Collisions,
    /// The fields of the last numbers, the newest lowest.
    recent: Option<u64>,
    counting: Counting,
}

impl Probe for CollisionsProbe {
    fn take(&mut self, words: &[u64]) {
        let Collisions { dim, field, batches } = self.test;
        let add = |recent: u64, &word: &u64| recent << field.width | field.of(word);
        let (first, rest) = words.split_at(self.recent.map_or(dim as usize, |_| 0));
        let mut recent = self.recent.unwrap_or_else(|| first.iter().fold(0, add));
        // A key is a point, and then the field that follows it.
        let point = 64 - batches.cell_bits;
        let key = |word| {
            recent = add(recent, word);
            recent << (point - field.width)
        };
        let ends_clump = |difference: u64| difference != 0 && difference >> point == 0;
        self.counting.add(rest.iter().map(key), |sorter| count_neighbours(sorter, ends_clump));
        self.recent = Some(recent);
    }

    fn finish(&mut self) -> Outcome {
        self.counting.outcome()
    }
}
