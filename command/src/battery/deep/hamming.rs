//! Blackman and Vigna's test of dependence between Hamming weights.
//!
//! A weight is low, central or high. The test sums the weights that follow each pattern of such
//! trits, and an orthogonal transform then gathers any dependence in a few sums. It does the same
//! for the weights of longer and longer blocks, to see further back.

use multiversion::multiversion;
use statrs::function::factorial::ln_binomial;

use super::probe::{CHUNK, Probe};
use crate::battery::probability::{PValue, least_of, normal_above};
use crate::battery::tally::Outcome;

/// The blocks of one size that make a block of the next.
const GROWTH: usize = 4;
const SIZES: u32 = 6;
const MOST_TRITS: u32 = 8;
const _: () = assert!(CHUNK.is_multiple_of(GROWTH.pow(SIZES - 1)));

pub struct Hamming {
    bits: u32,
    sizes: Vec<Blocks>,
    /// Ones less zeros, for each block of the size at hand.
    excesses: Vec<i32>,
}

/// What is kept for blocks of one size.
struct Blocks {
    numbers: usize,
    bits: u64,
    /// The greatest excess that is central, and the chance of one that is not.
    central: (i32, f64),
    /// In a pattern.
    length: usize,
    /// The last of them, the oldest first.
    trits: Vec<u8>,
    pattern: usize,
    /// Of the excesses that followed each pattern.
    sums: Vec<i64>,
    /// The same for one chunk, which fit in the first cache.
    recent_sums: Vec<i32>,
    count: u64,
}

impl Hamming {
    pub fn new(numbers: u64, bits: u32) -> Self {
        let blocks = |size: usize| {
            // A sum is normal only if each pattern comes many times.
            let length = (numbers / size as u64 / 256).max(1).ilog(3).min(MOST_TRITS);
            (length > 0).then(|| Blocks::new(size, bits, length))
        };
        let sizes = (0..SIZES).map_while(|step| blocks(GROWTH.pow(step))).collect();
        Self { bits, sizes, excesses: Vec::new() }
    }
}

impl Probe for Hamming {
    fn take(&mut self, words: &[u64]) {
        self.excesses.resize(words.len(), 0);
        weigh(words, self.bits, &mut self.excesses);
        for blocks in &mut self.sizes {
            blocks.take(&self.excesses);
            let groups = self.excesses.as_chunks::<GROWTH>().0.iter();
            self.excesses = groups.map(|group| group.iter().sum()).collect();
        }
    }

    fn finish(&mut self) -> Outcome {
        let found: Vec<_> = self.sizes.iter().map(Blocks::finish).collect();
        let worst =
            found.iter().zip(&self.sizes).min_by(|a, b| a.0.0.value.total_cmp(&b.0.0.value));
        let ((_, score), blocks) = worst.expect("single numbers are always weighed");
        let details = [("score", *score), ("block", blocks.numbers as f64)];
        Outcome::new(found.into_iter().map(|(p, _)| p).collect::<Vec<_>>(), &details)
    }
}

#[multiversion(targets("x86_64+avx2+popcnt"))]
fn weigh(words: &[u64], bits: u32, excesses: &mut [i32]) {
    for (excess, word) in excesses.iter_mut().zip(words) {
        *excess = (2 * word.count_ones()).wrapping_sub(bits) as i32;
    }
}

impl Blocks {
    fn new(numbers: usize, bits: u32, length: u32) -> Self {
        let bits = numbers as u64 * u64::from(bits);
        // The centre has as nearly half of the chance as it can.
        let chance = |excess: u64| {
            let sides = if excess == 0 { 1.0 } else { 2.0 };
            sides * (ln_binomial(bits, (bits + excess) / 2) - bits as f64 * 2f64.ln()).exp()
        };
        let outside = (bits % 2..bits).step_by(2).scan(1.0, |outside, excess| {
            *outside -= chance(excess);
            Some((excess as i32, *outside))
        });
        let central = outside.min_by(|a, b| (a.1 - 0.5).abs().total_cmp(&(b.1 - 0.5).abs()));
        Self {
            numbers,
            bits,
            central: central.expect("a number has several bits"),
            length: length as usize,
            trits: vec![0; length as usize],
            pattern: 0,
            sums: vec![0; 3usize.pow(length)],
            recent_sums: vec![0; 3usize.pow(length)],
            count: 0,
        }
    }

    fn take(&mut self, excesses: &[i32]) {
        let (limit, patterns) = (self.central.0, self.sums.len());
        let trit = |&excess: &i32| u8::from(excess >= -limit) + u8::from(excess > limit);
        self.trits.extend(excesses.iter().map(trit));
        let changes = self.trits[self.length..].iter().zip(&self.trits);
        let mut pattern = self.pattern;
        for (&excess, (&newest, &oldest)) in excesses.iter().zip(changes) {
            self.recent_sums[pattern] += excess;
            let change = usize::from(newest).wrapping_sub(patterns * usize::from(oldest));
            pattern = (3 * pattern).wrapping_add(change);
        }
        for (sum, recent) in self.sums.iter_mut().zip(&mut self.recent_sums) {
            *sum += i64::from(std::mem::take(recent));
        }
        self.trits.drain(..excesses.len());
        (self.pattern, self.count) = (pattern, self.count + excesses.len() as u64);
    }

    /// The p-value, and the greatest score.
    fn finish(&self) -> (PValue, f64) {
        // Each trit's three sums become those of 1, of its sign and of its size. These functions
        // are orthonormal, so the scores are uncorrelated and standard.
        let deviation = ((self.count * self.bits) as f64).sqrt();
        let mut scores: Vec<_> = self.sums.iter().map(|&sum| sum as f64 / deviation).collect();
        let outside = self.central.1;
        for step in (0..self.length as u32).map(|place| 3usize.pow(place)) {
            for first in (0..scores.len()).filter(|index| (index / step).is_multiple_of(3)) {
                let [low, central, high] = [0, 1, 2].map(|trit| scores[first + trit * step]);
                let all = low + central + high;
                scores[first] = all;
                scores[first + step] = (high - low) / outside.sqrt();
                scores[first + 2 * step] =
                    (high + low - outside * all) / (outside * (1.0 - outside)).sqrt();
            }
        }
        // The few scores that involve few trits are judged apart from the many others.
        let mut classes = vec![(0, 0.0f64); self.length / 2 + 1];
        for (index, score) in scores.iter().enumerate() {
            let digits = (0..self.length as u32).map(|place| index / 3usize.pow(place) % 3);
            let involved = digits.filter(|&digit| digit != 0).count();
            let (count, greatest) = &mut classes[involved.saturating_sub(1).min(self.length / 2)];
            (*count, *greatest) = (*count + 1, greatest.max(score.abs()));
        }
        let beyond = |&(count, score): &(usize, f64)| least_of(count, 2.0 * normal_above(score));
        let p = least_of(classes.len(), classes.iter().map(beyond).fold(1.0, f64::min));
        let greatest = classes.iter().map(|class| class.1).fold(0.0, f64::max);
        (PValue::from_sides(&format!("blocks of {}", self.numbers), [1.0 - p, p]), greatest)
    }
}
