//! Tests of how long patterns last.

use crate::battery::probability::PValue;
use crate::battery::tally::{Made, Outcome, Plan, Tally, bin, in_groups};

/// The count of runs up and down together, and the lengths of each kind.
#[derive(Default)]
struct Runs {
    count: u64,
    turns: u64,
    kinds: [Monotone; 2],
}

/// The number that ends a run is dropped, which makes the runs independent.
#[derive(Clone, Copy, Default)]
struct Monotone {
    length: usize,
    counts: [u64; Self::LONGEST + 1],
}

impl Monotone {
    const LONGEST: usize = 12;

    #[inline(always)]
    fn step(&mut self, goes_on: bool) {
        let has_ended = !goes_on & (self.length > 0);
        self.counts[self.length.min(Self::LONGEST)] += u64::from(has_ended);
        self.length = (self.length + 1) * usize::from(!has_ended);
    }

    fn fit(&self, label: &str) -> PValue {
        let factorial = |n: usize| (1..=n).product::<usize>() as f64;
        PValue::fit(label, &self.counts[1..], |class| (class + 1) as f64 / factorial(class + 2))
    }
}

pub fn runs(_: &Plan) -> Made {
    Ok(Box::new(Runs::default()))
}

impl Tally for Runs {
    fn least(&self) -> u64 {
        1000
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let ([mut up, mut down], mut turns) = (self.kinds, 0);
        for three in numbers.windows(3) {
            turns += u64::from((three[0] < three[1]) != (three[1] < three[2]));
            up.step(three[0] < three[1]);
            down.step(three[0] > three[1]);
        }
        (self.kinds, self.turns) = ([up, down], self.turns + turns);
        let done = numbers.len().saturating_sub(2);
        self.count += done as u64;
        done
    }

    fn finish(&mut self) -> Outcome {
        let (n, runs) = (self.count as f64 + 2.0, self.turns as f64 + 1.0);
        let (mean, variance) = ((2.0 * n - 1.0) / 3.0, (16.0 * n - 29.0) / 90.0);
        let count = PValue::normal("count", (runs - mean) / variance.sqrt());
        Outcome::new(
            [count, self.kinds[0].fit("lengths up"), self.kinds[1].fit("lengths down")],
            &[("runs", runs), ("expected", mean)],
        )
    }
}

/// The counts of waits by their length, the last class holding all the longer ones.
struct Waits {
    waited: usize,
    counts: [u64; Self::CLASSES],
}

impl Waits {
    const CLASSES: usize = 256;
    const NONE: Self = Self { waited: 0, counts: [0; Self::CLASSES] };

    #[inline(always)]
    fn step(&mut self, is_over: bool) {
        self.counts[self.waited.min(Self::CLASSES - 1)] += u64::from(is_over);
        self.waited = (self.waited + 1) * usize::from(!is_over);
    }

    fn outcome(&self, name: &'static str, chance: impl Fn(usize) -> f64) -> Outcome {
        let count = self.counts.iter().sum::<u64>() as f64;
        Outcome::new([PValue::fit("lengths", &self.counts, chance)], &[(name, count)])
    }
}

/// The gaps between numbers in the lowest eighth.
struct Gap(Waits);

pub fn gap(_: &Plan) -> Made {
    Ok(Box::new(Gap(Waits::NONE)))
}

impl Tally for Gap {
    fn least(&self) -> u64 {
        1000
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        numbers.iter().for_each(|&u| self.0.step(u < 0.125));
        numbers.len()
    }

    fn finish(&mut self) -> Outcome {
        self.0.outcome("gaps", |length| 0.125 * 0.875f64.powi(length as i32))
    }
}

/// The kinds of card or coupon.
const KINDS: usize = 8;

/// The chance of each count of different kinds among this many draws.
fn variety(draws: usize) -> [f64; KINDS + 1] {
    let mut chances = std::array::from_fn(|kinds| f64::from(kinds == 0));
    for _ in 0..draws {
        chances = std::array::from_fn(|kinds| {
            let by_new =
                kinds.checked_sub(1).map_or(0.0, |had| chances[had] * (KINDS - had) as f64);
            (chances[kinds] * kinds as f64 + by_new) / KINDS as f64
        });
    }
    chances
}

const HAND: usize = 5;

/// The hands, by their count of different kinds.
struct Poker([u64; HAND]);

pub fn poker(_: &Plan) -> Made {
    Ok(Box::new(Poker([0; HAND])))
}

impl Tally for Poker {
    fn least(&self) -> u64 {
        1000
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        in_groups(numbers, HAND, |hand| {
            let kinds = hand.iter().fold(0u8, |kinds, &u| kinds | 1 << bin(u, KINDS));
            self.0[kinds.count_ones() as usize - 1] += 1;
        })
    }

    fn finish(&mut self) -> Outcome {
        let fit = PValue::fit("kinds", &self.0, |class| variety(HAND)[class + 1]);
        Outcome::new([fit], &[("hands", self.0.iter().sum::<u64>() as f64)])
    }
}

/// The draws that it takes to collect every kind.
struct Coupon {
    collected: u8,
    waits: Waits,
}

pub fn coupon(_: &Plan) -> Made {
    Ok(Box::new(Coupon { collected: 0, waits: Waits::NONE }))
}

impl Tally for Coupon {
    fn least(&self) -> u64 {
        3000
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        for &u in numbers {
            let collected = self.collected | 1 << bin(u, KINDS);
            self.waits.step(collected == u8::MAX);
            self.collected = collected * u8::from(collected != u8::MAX);
        }
        numbers.len()
    }

    fn finish(&mut self) -> Outcome {
        self.waits.outcome("sets", |before_last| variety(before_last)[KINDS - 1] / KINDS as f64)
    }
}
