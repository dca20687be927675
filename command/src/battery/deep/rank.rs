//! The rank of a large square matrix of bits. A generator that is linear over GF(2) gives no more than
//! the size of its state.

use multiversion::multiversion;
use rayon::prelude::*;

use super::probe::{Field, Probe};
use crate::battery::probability::PValue;
use crate::battery::tally::Outcome;
use crate::source::BitQueue;

/// The part of a row that a strip of columns has.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Line([u64; WORDS]);

const WORDS: usize = 8;
/// A matrix's side is a multiple of this.
pub const STRIP: usize = 64 * WORDS;

impl std::ops::BitXor for Line {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        Self(std::array::from_fn(|index| self.0[index] ^ other.0[index]))
    }
}

pub struct Rank {
    field: Field,
    queue: BitQueue,
    strips: Vec<Vec<Line>>,
    words: usize,
    /// The word after the matrix.
    spare: u64,
}

impl Rank {
    pub fn new(side: usize, field: Field) -> Self {
        let strips = vec![vec![Line::default(); side]; side / STRIP];
        Self { field, queue: BitQueue::default(), strips, words: 0, spare: 0 }
    }

    pub fn numbers(side: usize, field: Field) -> u64 {
        let width = field.width as usize;
        (side * side.div_ceil(width) + 64usize.div_ceil(width)) as u64
    }
}

impl Probe for Rank {
    fn take(&mut self, words: &[u64]) {
        for &word in words {
            self.queue.push(self.field.of(word), self.field.width);
            let Some(word) = self.queue.pop(64) else { continue };
            let (line, strips) = (self.words / WORDS, self.strips.len());
            match self.strips[line % strips].get_mut(line / strips) {
                Some(line) => line.0[self.words % WORDS] = word,
                None => self.spare = word,
            }
            self.words += 1;
            // Only rows that start alike, with a whole number, are one linear map of the state.
            if self.words.is_multiple_of(strips * WORDS) {
                self.queue = BitQueue::default();
            }
        }
    }

    fn finish(&mut self) -> Outcome {
        let side = self.strips[0].len();
        let rank = rank(&mut self.strips);
        let lack = side - rank;
        let (own, more) = (chance(lack), (lack + 1..lack + 9).map(chance).sum::<f64>());
        // A rank has few likely values, so the spare word spreads each over its share.
        let value = more + own * self.spare as f64 / 2f64.powi(64);
        let p = PValue { label: "rank".into(), value, tail: (own + more).min(1.0 - more) };
        Outcome::new([p], &[("rank", rank as f64), ("side", side as f64)])
    }
}

/// Kovalenko's limit for a rank that is `lack` less than the side.
fn chance(lack: usize) -> f64 {
    let product = |count: usize| (1..=count).map(|i| 1.0 - 0.5f64.powi(i as i32)).product::<f64>();
    0.5f64.powf((lack * lack) as f64) * product(64) / product(lack.min(64)).powi(2)
}

/// Gaussian elimination by the method of the Four Russians, 64 columns at a time.
fn rank(strips: &mut [Vec<Line>]) -> usize {
    let mut rank = 0;
    for column in 0..strips.len() * WORDS {
        let open = &mut strips[column / WORDS..];
        let mut words: Vec<_> = open[0][rank..].iter().map(|line| line.0[column % WORDS]).collect();
        let pivots = Pivots::find(&mut words);
        let others = &words[pivots.rows.len()..];
        open.par_iter_mut().for_each(|strip| eliminate(&mut strip[rank..], &pivots, others));
        rank += pivots.rows.len();
    }
    rank
}

/// Rows whose words span those of all the rows.
struct Pivots {
    /// Where each was, before it was swapped to the top.
    rows: Vec<usize>,
    /// For each bit that has one, the pivots whose sum has it, and no other such bit.
    recipes: [u64; 64],
}

fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(lowest)
    })
}

impl Pivots {
    fn find(words: &mut [u64]) -> Self {
        let (mut rows, mut recipes, mut sums, mut spanned) = (Vec::new(), [0; 64], [0; 64], 0);
        for row in 0..words.len() {
            if spanned == u64::MAX {
                break;
            }
            let reduce =
                |(sum, recipe): (u64, u64), bit: usize| (sum ^ sums[bit], recipe ^ recipes[bit]);
            let (sum, recipe) =
                ones(words[row] & spanned).fold((words[row], 1 << rows.len()), reduce);
            let Some(bit) = ones(sum).next() else { continue };
            for other in ones(spanned) {
                if sums[other] >> bit & 1 == 1 {
                    (sums[other], recipes[other]) = (sums[other] ^ sum, recipes[other] ^ recipe);
                }
            }
            (sums[bit], recipes[bit], spanned) = (sum, recipe, spanned | 1 << bit);
            words.swap(rows.len(), row);
            rows.push(row);
        }
        Self { rows, recipes }
    }
}

/// Adds to each row but the pivots the sum of pivots that has the same word.
#[multiversion(targets("x86_64+avx2"))]
fn eliminate(strip: &mut [Line], pivots: &Pivots, words: &[u64]) {
    pivots.rows.iter().enumerate().for_each(|(top, &row)| strip.swap(top, row));
    let (top, others) = strip.split_at_mut(pivots.rows.len());
    // For each byte of a word, the sum for each of its values.
    let mut tables = vec![[Line::default(); 256]; 8];
    for (table, recipes) in tables.iter_mut().zip(pivots.recipes.chunks(8)) {
        for (bit, &recipe) in recipes.iter().enumerate() {
            let sum = ones(recipe).fold(Line::default(), |sum, pivot| sum ^ top[pivot]);
            for lower in 0..1 << bit {
                table[1 << bit | lower] = table[lower] ^ sum;
            }
        }
    }
    let tables = &tables[..8];
    for (line, word) in others.iter_mut().zip(words) {
        let mut sum = *line;
        for (table, byte) in tables.iter().zip(word.to_le_bytes()) {
            sum = sum ^ table[usize::from(byte)];
        }
        *line = sum;
    }
}
