//! The binomial distribution: by inversion for a small mean, and else by Hörmann's BTRS.

use super::*;
use crate::distributions::counting::{
    self, Hat, Inversion, LARGE, LN_FACTORIALS, look_up, stirling,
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
            let (chance_of_none, ratio) = (exp(n * ln_1p(-p)), move |k| (n - k + 1.0) * odds / k);
            Inversion { chance_of_none, ratio, most: trials }.fill(source, out, Ends::RARE);
        } else {
            refuse_quasi_random(source, "sampling a binomial distribution with a mean over 400")?;
            let deviation = (mean * (1.0 - p)).sqrt();
            let (b, mode) = (1.15 + 2.53 * deviation, (mean + p) as i64);
            let (a, surely) = (0.0248 * b - 0.0873 + 0.01 * p, 0.92 - 4.2 / b);
            let hat = Hat { a, b, shifts: [mean - mode as f64, 0.5], surely };
            Btrs { hat, mode, others: (trials - mode) as f64, odds, deviation }.fill(source, out);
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

impl Trial<2> for Btrs {
    type Sample = i64;

    #[inline(always)]
    fn propose(self, numbers: [f64; 2]) -> (i64, bool) {
        let (offset, is_sure) = self.hat.propose(numbers);
        (offset.wrapping_add(self.mode), is_sure)
    }

    /// The count's chance over the mode's is written in terms as small as their distance.
    #[inline(always)]
    fn accepts(self, numbers: [f64; 2]) -> bool {
        let (mode, others) = (self.mode as f64, self.others);
        let (offset, is_near, height) =
            self.hat.examine(numbers, (2.83 + 5.1 / self.hat.b) * self.deviation);
        let d = at_least(-mode, at_most(others, offset));
        let (successes, failures) = (mode + d, others - d);
        let ln_growth = |change: f64, from: f64| ln_1p(at_least(-BELOW_ONE, change / (from + 1.0)));
        let ln_ratio = d * ln(self.odds * (others + 1.0) / (mode + 1.0))
            - (successes + 0.5) * ln_growth(d, mode)
            - (failures + 0.5) * ln_growth(-d, others)
            + (correction(mode) + correction(others))
            - (correction(successes) + correction(failures));
        is_near & (d == offset) & (height <= ln_ratio)
    }

    #[inline(always)]
    fn outnumbers(self, step: f64) -> bool {
        counting::outnumbers(self.deviation, step)
    }
}

const BELOW_ONE: f64 = 1f64.next_down();
