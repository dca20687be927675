//! Knuth's gap test, for rare events: that some bits of a number are all 0. A lagged generator has too
//! many or too few gaps of the length of its lag.

use multiversion::multiversion;

use super::probe::{End, Probe};
use crate::battery::probability::{PValue, least_of};
use crate::battery::tally::Outcome;

/// The bits that an event sets to 0. Each event is also one of the kinds before it.
const WIDTHS: [u32; 3] = [6, 9, 11];
/// The fewest times that a length must be expected, to be judged by itself.
const ENOUGH: f64 = 30.0;

pub struct Gaps {
    kinds: Vec<Events>,
    taken: u64,
}

struct Events {
    mask: u64,
    /// The place after the last one.
    since: u64,
    /// For each count of numbers between events. The last has all that are longer.
    lengths: Vec<u64>,
}

impl Gaps {
    pub fn new(end: End, numbers: u64, bits: u32) -> Self {
        let is_common = |width: &u32| *width <= bits && numbers >> (2 * width) >= 64;
        let events = |width: u32| {
            let lengths = vec![0; 24usize << width];
            Events { mask: end.field(width, bits).mask(), since: 0, lengths }
        };
        Self { kinds: WIDTHS.into_iter().filter(is_common).map(events).collect(), taken: 0 }
    }
}

impl Probe for Gaps {
    fn take(&mut self, words: &[u64]) {
        for (group, mut found) in find_zeros(words, self.kinds[0].mask).into_iter().enumerate() {
            while found != 0 {
                let index = 64 * group + found.trailing_zeros() as usize;
                found &= found - 1;
                let place = self.taken + index as u64;
                for kind in self.kinds.iter_mut().take_while(|kind| words[index] & kind.mask == 0) {
                    let class = (place - kind.since).min(kind.lengths.len() as u64 - 1);
                    kind.lengths[class as usize] += 1;
                    kind.since = place + 1;
                }
            }
        }
        self.taken += words.len() as u64;
    }

    fn finish(&mut self) -> Outcome {
        let mut outcome = Outcome::default();
        let mut worst = f64::INFINITY;
        for Events { mask, lengths, .. } in &self.kinds {
            let rate = 0.5f64.powi(mask.count_ones() as i32);
            let chance = |length: usize| rate * (1.0 - rate).powi(length as i32);
            let (events, mean) = (lengths.iter().sum::<u64>() as f64, self.taken as f64 * rate);
            let label = |what: &str| format!("{what} at 2^-{}", mask.count_ones());

            let classes =
                lengths.iter().enumerate().map(|(at, &seen)| (at, seen, mean * chance(at)));
            let classes: Vec<_> = classes.take_while(|class| class.2 >= ENOUGH).collect();
            let rarity = |&(_, seen, expected): &(usize, u64, f64)| {
                let PValue { value, tail, .. } = PValue::poisson("", seen, expected);
                // Half of the tail stands in where 1 − value has no digits left.
                2.0 * value.min((1.0 - value).max(tail / 2.0))
            };
            let rated = classes.iter().map(|class| (rarity(class), class));
            let (rarest, &(length, seen, expected)) =
                rated.min_by(|a, b| a.0.total_cmp(&b.0)).expect("the events are common enough");
            let p = least_of(classes.len(), rarest);
            if p < worst {
                worst = p;
                let lag = length as f64 + 1.0;
                outcome.details =
                    vec![("lag", lag), ("count", seen as f64), ("expected", expected)];
            }
            outcome.p_values.extend([
                PValue::normal(&label("events"), (events - mean) / (mean * (1.0 - rate)).sqrt()),
                PValue::fit(&label("all gaps"), lengths, chance),
                PValue::one_sided(&label("worst gap"), p),
            ]);
        }
        outcome
    }
}

/// A bit for each word: whether it is 0 under the mask.
#[multiversion(targets("x86_64+avx2"))]
fn find_zeros(words: &[u64], mask: u64) -> Vec<u64> {
    let mut found = vec![0; words.len().div_ceil(64)];
    for (flags, group) in found.iter_mut().zip(words.chunks(64)) {
        for (place, word) in group.iter().enumerate() {
            *flags |= u64::from(word & mask == 0) << place;
        }
    }
    found
}
