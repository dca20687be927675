//! The shortest vector of a lattice of few dimensions.

use num_rational::BigRational as Exact;
use num_traits::{Signed, ToPrimitive, Zero};

pub type Vector = Vec<i128>;

fn exact(number: i128) -> Exact {
    Exact::from_integer(number.into())
}

/// Gram and Schmidt's orthogonal basis.
struct Orthogonal {
    /// Entry (i, j) is the multiple of orthogonal vector j in basis vector i.
    weights: Vec<Vec<Exact>>,
    squared_lengths: Vec<Exact>,
}

impl Orthogonal {
    fn of(basis: &[Vector]) -> Self {
        let mut new = Self { weights: Vec::new(), squared_lengths: Vec::new() };
        for (i, vector) in basis.iter().enumerate() {
            let mut row: Vec<Exact> = Vec::new();
            for (j, other) in basis[..=i].iter().enumerate() {
                let dot: Exact = vector.iter().zip(other).map(|(&x, &y)| exact(x) * exact(y)).sum();
                let theirs = if j < i { &new.weights[j] } else { &row };
                let shared: Exact =
                    (0..j).map(|k| &row[k] * &theirs[k] * &new.squared_lengths[k]).sum();
                if j < i {
                    row.push((dot - shared) / &new.squared_lengths[j]);
                } else {
                    new.squared_lengths.push(dot - shared);
                }
            }
            new.weights.push(row);
        }
        new
    }
}

fn subtract(vector: &mut [i128], multiple: i128, other: &[i128]) {
    // A product may pass 2^127, but the result does not.
    let less = |x: i128, y: i128| x.wrapping_sub(multiple.wrapping_mul(y));
    vector.iter_mut().zip(other).for_each(|(x, &y)| *x = less(*x, y));
}

/// Lenstra, Lenstra and Lovász's reduction, in exact arithmetic.
pub fn reduce(basis: &mut [Vector]) {
    let mut k = 1;
    while k < basis.len() {
        let Orthogonal { mut weights, squared_lengths } = Orthogonal::of(&basis[..=k]);
        let (mut row, (earlier, rest)) = (weights.remove(k), basis.split_at_mut(k));
        for j in (0..k).rev() {
            let multiple = row[j].round();
            subtract(&mut rest[0], multiple.to_i128().expect("a weight is small"), &earlier[j]);
            row.iter_mut().zip(&weights[j]).for_each(|(own, theirs)| *own -= &multiple * theirs);
            row[j] -= multiple;
        }
        let least = (exact(99) / exact(100) - &row[k - 1] * &row[k - 1]) * &squared_lengths[k - 1];
        if (&squared_lengths[k] - least).is_negative() {
            basis.swap(k, k - 1);
            k = (k - 1).max(1);
        } else {
            k += 1;
        }
    }
}

pub fn squared_length(vector: &[i128]) -> u128 {
    vector.iter().fold(0, |sum, x| x.unsigned_abs().saturating_pow(2).saturating_add(sum))
}

/// Searches every combination that could be shorter than the best so far.
struct Search<'a> {
    basis: &'a [Vector],
    weights: Vec<Vec<f64>>,
    squared_lengths: Vec<f64>,
    multiples: Vec<i128>,
    best: Vector,
}

impl Search<'_> {
    /// Chooses the first `free` multiples. The others add `used` to the squared length.
    fn choose(&mut self, free: usize, used: f64) {
        let Some(level) = free.checked_sub(1) else { return self.consider() };
        let later = free..self.basis.len();
        let centre = -later.map(|i| self.multiples[i] as f64 * self.weights[i][level]).sum::<f64>();
        // The slack is far more than rounding can take, and lengths are compared exactly.
        let room = squared_length(&self.best) as f64 * (1.0 + 1e-9) - used;
        let reach = (room.max(0.0) / self.squared_lengths[level]).sqrt();
        for multiple in (centre - reach).ceil() as i128..=(centre + reach).floor() as i128 {
            self.multiples[level] = multiple;
            let offset = multiple as f64 - centre;
            self.choose(level, used + offset * offset * self.squared_lengths[level]);
        }
    }

    fn consider(&mut self) {
        let mut vector = vec![0; self.best.len()];
        for (&multiple, other) in self.multiples.iter().zip(self.basis) {
            subtract(&mut vector, multiple, other);
        }
        // Of equally short vectors, the one with the fewest planes.
        let rank = |vector: &[i128]| {
            (squared_length(vector), vector.iter().map(|x| x.unsigned_abs()).sum::<u128>())
        };
        if !vector.iter().all(Zero::is_zero) && rank(&vector) < rank(&self.best) {
            self.best = vector;
        }
    }
}

/// The basis must be reduced.
pub fn shortest(basis: &[Vector]) -> Vector {
    let Orthogonal { weights, squared_lengths } = Orthogonal::of(basis);
    let rounded = |row: &Vec<Exact>| row.iter().filter_map(Exact::to_f64).collect();
    let mut search = Search {
        basis,
        weights: weights.iter().map(rounded).collect(),
        squared_lengths: rounded(&squared_lengths),
        multiples: vec![0; basis.len()],
        best: basis[0].clone(),
    };
    search.choose(basis.len(), 0.0);
    search.best
}
