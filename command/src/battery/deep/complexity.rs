//! The linear complexity of single bit positions: the length of the shortest shift register that
//! gives a sequence. That of a random sequence keeps growing, in jumps, and that of a generator that is
//! linear over GF(2) stops at the size of its state. Carter's test counts the jumps.

use multiversion::multiversion;

use super::probe::Probe;
use crate::battery::probability::PValue;
use crate::battery::tally::Outcome;

pub struct Complexity {
    /// Counting from 1 at the top.
    positions: Vec<u32>,
    words: Vec<u64>,
}

impl Complexity {
    pub fn new(positions: Vec<u32>) -> Self {
        Self { positions, words: Vec::new() }
    }
}

impl Probe for Complexity {
    fn take(&mut self, words: &[u64]) {
        self.words.extend(words);
    }

    fn finish(&mut self) -> Outcome {
        let n = self.words.len() as f64;
        let (mut p_values, mut worst) = (Vec::new(), (-1.0, [0.0; 3]));
        for &position in &self.positions {
            let add = |packed: u64, word: &u64| packed << 1 | word >> (64 - position) & 1;
            let sequence = self.words.chunks(64).map(|group| group.iter().rev().fold(0, add));
            let Profile { complexity, jumps } = profile(sequence.collect(), self.words.len());
            // Wang's mean and variance, for an even length.
            let score = (jumps as f64 - n / 4.0 - 1.0 / 3.0) / (n / 8.0 - 2.0 / 9.0).sqrt();
            p_values.push(PValue::normal(&format!("bit {position}"), score));
            if score.abs() > worst.0 {
                worst = (score.abs(), [position.into(), complexity as f64, jumps as f64]);
            }
        }
        let [bit, complexity, jumps] = worst.1;
        let details =
            [("bit", bit), ("complexity", complexity), ("jumps", jumps), ("expected", n / 4.0)];
        Outcome::new(p_values, &details)
    }
}

#[derive(Debug, PartialEq)]
pub struct Profile {
    pub complexity: usize,
    pub jumps: usize,
}

/// Berlekamp and Massey's algorithm, for `length` bits with the first one lowest.
///
/// In place of a register's polynomial it keeps that polynomial's product with the sequence, from the
/// register's next error on. Correcting a register is then one exclusive or, and no sum is needed.
pub fn profile(mut sequence: Vec<u64>, length: usize) -> Profile {
    let words = length / 64 + 2;
    sequence.resize(words, 0);
    // The register of no length, as if it had erred just before the start.
    let mut earlier = vec![1 | sequence[0] << 1];
    earlier.extend(sequence.windows(2).map(|pair| pair[0] >> 63 | pair[1] << 1));
    let (mut current, mut next) = (vec![0; words], vec![0; words]);
    let mut found = Profile { complexity: 0, jumps: 0 };
    let mut place = add_and_advance(&sequence, &next, &mut current);
    while place < length {
        let left = (length - place) / 64 + 2;
        let advance = add_and_advance(&current[..left], &earlier[..left], &mut next[..left]);
        if 2 * found.complexity <= place {
            found = Profile { complexity: place + 1 - found.complexity, jumps: found.jumps + 1 };
            std::mem::swap(&mut earlier, &mut current);
        }
        std::mem::swap(&mut current, &mut next);
        place += advance;
    }
    found
}

/// Writes the sum of two series without its leading zeros, and returns how many those were.
#[multiversion(targets("x86_64+avx2"))]
fn add_and_advance(left: &[u64], right: &[u64], sum: &mut [u64]) -> usize {
    let Some(first) = left.iter().zip(right).position(|(a, b)| a != b) else {
        return 64 * left.len();
    };
    let shift = (left[first] ^ right[first]).trailing_zeros();
    let lower = left[first..].iter().zip(&right[first..]);
    let upper = left[first + 1..].iter().zip(&right[first + 1..]);
    for (word, ((a, b), (c, d))) in sum.iter_mut().zip(lower.zip(upper)) {
        *word = (a ^ b) >> shift | (c ^ d) << 1 << (63 - shift);
    }
    64 * first + shift as usize
}
