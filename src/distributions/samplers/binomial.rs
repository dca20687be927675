//! The binomial distribution: by inversion for a small mean, and else by Hörmann's BTRS.

use super::*;
use crate::distributions::counting::{
    self, Hat, Inversion, LARGE, LN_FACTORIALS, look_up, rough_deviance, stirling, verdict,
};

/// The successes in a number of trials. One draw a sample if the rarer outcome has a mean below 10, or
/// up to 400 from a quasi-random sequence. Otherwise it takes a varying count.
#[derive(Debug, Clone, Copy)]
pub struct Binomial {
    trials: i64,
    p: f64,
}

impl Binomial {
    /// With 0 to 2^53 trials, each a success with the chance `p`.
    #[inline(always)]
    pub fn new(trials: i64, p: f64) -> Result<Self> {
        ensure!(
            (0..=1 << 53).contains(&trials),
            Argument,
            "trials must be from 0 to 2^53, not {trials}"
        );
        check((0.0..=1.0).contains(&p), "p must be from 0 to 1", p)?;
        Ok(Self { trials, p })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [i64]) -> Result<()> {
        // The rarer outcome is counted.
        let (trials, n, p) = (self.trials, self.trials as f64, at_most(self.p, 1.0 - self.p));
        let (mean, odds) = (n * p, p / (1.0 - p));
        if mean < 10.0 || (mean <= 400.0 && source.is_quasi_random()) {
            let (chance_of_none, ratio) =
                (chance_of_none(trials, p), move |k| (n - k + 1.0) * odds * (1.0 / k));
            Inversion { chance_of_none, ratio, most: trials }.fill(source, out, Ends::RARE);
        } else {
            refuse_quasi_random(source, "sampling a binomial distribution with a mean over 400")?;
            Btrs::new(trials, p).fill(source, out);
        }
        if self.p > 0.5 {
            out.iter_mut().for_each(|count| *count = trials - *count);
        }
        Ok(())
    }
}

impl Distribution for Binomial {
    from_any_source!(i64);
}

/// (1 − p)^trials. Squaring is quicker, but its error grows with the trials.
#[inline(always)]
fn chance_of_none(trials: i64, p: f64) -> f64 {
    if trials >= 64 {
        return exp(trials as f64 * ln_1p(-p));
    }
    let (mut power, mut square) = (1.0, 1.0 - p);
    for bit in 0..6 {
        power *= [1.0, square][(trials >> bit & 1) as usize];
        square *= square;
    }
    power
}

/// ln k! − ((k + ½)·ln(k + 1) − (k + 1) + ½·ln 2π).
#[inline(always)]
fn correction(k: f64) -> f64 {
    static SMALL: [f64; 32] = {
        let (mut table, mut k) = ([0.0; 32], 0);
        while k < LARGE as usize {
            let next = k as f64 + 1.0;
            table[k] =
                LN_FACTORIALS[k] - (next - 0.5) * ln(next) + next - 0.5 * ln(std::f64::consts::TAU);
            k += 1;
        }
        table
    };
    if k < LARGE { look_up(&SMALL, k) } else { stirling(k + 1.0) }
}

#[derive(Clone, Copy)]
struct Btrs {
    hat: Hat,
    mode: i64,
    /// The trials less the mode.
    others: f64,
    odds: f64,
    deviation: f64,
}

impl Btrs {
    #[inline(always)]
    fn new(trials: i64, p: f64) -> Self {
        let (mean, odds) = (trials as f64 * p, p / (1.0 - p));
        let deviation = (mean * (1.0 - p)).sqrt();
        let (b, mode) = (1.15 + 2.53 * deviation, (mean + p) as i64);
        let (a, surely) = (0.0248 * b - 0.0873 + 0.01 * p, 0.92 - 4.2 / b);
        let hat = Hat { a, b, shifts: [mean - mode as f64, 0.5], surely };
        Self { hat, mode, others: (trials - mode) as f64, odds, deviation }
    }

    /// The count less the mode, whether it may be accepted at all, and the point's height.
    #[inline(always)]
    fn examine(self, numbers: [f64; 2]) -> (f64, bool, f64) {
        let (offset, is_near, height) =
            self.hat.examine(numbers, (2.83 + 5.1 / self.hat.b) * self.deviation);
        let d = at_least(-self.mode as f64, at_most(self.others, offset));
        (d, is_near & (d == offset), height)
    }
}

impl Trial<2> for Btrs {
    type Sample = i64;

    #[inline(always)]
    fn propose(self, numbers: [f64; 2]) -> (i64, bool) {
        let (offset, is_sure) = self.hat.propose(numbers);
        (offset.wrapping_add(self.mode), is_sure)
    }

    /// The count's chance over the mode's is written in terms as small as their distance.
    #[inline(never)]
    fn accepts(self, numbers: [f64; 2]) -> bool {
        let (mode, others) = (self.mode as f64, self.others);
        let (d, is_possible, height) = self.examine(numbers);
        let (successes, failures) = (mode + d, others - d);
        let ln_growth = |change: f64, from: f64| ln_1p(at_least(-BELOW_ONE, change / (from + 1.0)));
        let ln_ratio = d * ln(self.odds * (others + 1.0) / (mode + 1.0))
            - (successes + 0.5) * ln_growth(d, mode)
            - (failures + 0.5) * ln_growth(-d, others)
            + (correction(mode) + correction(others))
            - (correction(successes) + correction(failures));
        is_possible && ln(height) <= ln_ratio
    }

    /// Stirling's corrections and the mode's own deviance are left out: together they are below
    /// 1.2 over the variance.
    #[inline(always)]
    fn screen(self, numbers: [f64; 2]) -> u8 {
        let (mode, others, shift) = (self.mode as f64, self.others, self.hat.shifts[0]);
        let (d, is_possible, height) = self.examine(numbers);
        let (first, first_error) = rough_deviance(d - shift, mode + shift);
        let (second, second_error) = rough_deviance(shift - d, others - shift);
        let widths = at_least(1.0, (mode + d) * (others - d)) * (1.0 / (mode * others));
        let above = 0.5 * rough_ln(height * height * widths) + first + second;
        let error = first_error + second_error + 1.2 / (self.deviation * self.deviation);
        verdict(is_possible, above, error)
    }

    #[inline(always)]
    fn outnumbers(self, step: f64) -> bool {
        counting::outnumbers(self.deviation, step)
    }
}

#[test]
fn the_screen_agrees_with_the_exact_test() {
    let cases = [(20, 0.5), (21, 0.49), (35, 0.3), (1000, 0.0109), (1000, 0.3), (1 << 53, 0.4)];
    for (trials, p) in cases.into_iter().chain([(1 << 53, 2e-15)]) {
        crate::distributions::trials::check_screen(Btrs::new(trials, p));
    }
}
