//! The Ising model on a torus at the critical temperature, against Kaufman's exact solution.

use std::f64::consts::{PI, SQRT_2};

use super::probability::PValue;
use super::tally::{LARGEST_SIZE, Made, Outcome, Plan, Tally, bin};

fn critical_coupling() -> f64 {
    SQRT_2.ln_1p() / 2.0
}

/// The logarithm of the partition function.
fn log_partition(side: usize, coupling: f64) -> f64 {
    let (l, double) = (side as f64, 2.0 * coupling);
    let gamma = |k: usize| match k {
        0 => double + coupling.tanh().ln(),
        _ => (double.cosh() / double.tanh() - (PI * k as f64 / l).cos()).acosh(),
    };
    let product = |parity: usize, function: fn(f64) -> f64| -> f64 {
        (0..side).map(|r| 2.0 * function(l * gamma(2 * r + parity) / 2.0)).product()
    };
    let sum: f64 =
        [0, 1].iter().map(|&odd| product(odd, f64::cosh) + product(odd, f64::sinh)).sum();
    (sum / 2.0).ln() + l * l / 2.0 * (2.0 * double.sinh()).ln()
}

/// The mean and the variance of the energy, by differences of the fourth order.
fn exact_energy(side: usize) -> [f64; 2] {
    const STEP: f64 = 2e-4;
    let [a, b, c, d, e] =
        [-2.0, -1.0, 0.0, 1.0, 2.0].map(|k| log_partition(side, critical_coupling() + k * STEP));
    [
        (e - a - 8.0 * (d - b)) / (12.0 * STEP),
        (16.0 * (b + d) - (a + e) - 30.0 * c) / (12.0 * STEP * STEP),
    ]
}

/// The means of correlated measurements, in batches that double in length as they fill.
struct Batches {
    length: u64,
    in_current: u64,
    current: [f64; 2],
    sums: Vec<[f64; 2]>,
}

impl Batches {
    const MOST: usize = 128;

    fn add(&mut self, values: [f64; 2]) {
        let plus = |a: [f64; 2], b: [f64; 2]| [a[0] + b[0], a[1] + b[1]];
        (self.current, self.in_current) = (plus(self.current, values), self.in_current + 1);
        if self.in_current == self.length {
            self.sums.push(std::mem::take(&mut self.current));
            self.in_current = 0;
        }
        if self.sums.len() == Self::MOST {
            self.sums = self.sums.chunks(2).map(|pair| plus(pair[0], pair[1])).collect();
            self.length *= 2;
        }
    }

    /// The mean of one of the values, and its standard error.
    fn estimate(&self, which: usize) -> [f64; 2] {
        let count = self.sums.len() as f64;
        let means = self.sums.iter().map(|sums| sums[which] / self.length as f64);
        let mean = means.clone().sum::<f64>() / count;
        let scatter = means.map(|own| (own - mean).powi(2)).sum::<f64>() / (count - 1.0);
        [mean, (scatter / count).sqrt().max(f64::MIN_POSITIVE)]
    }
}

/// A site's index fits in a byte.
struct Lattice {
    side: usize,
    spins: [u8; 256],
    neighbours: [[u8; 4]; 256],
}

impl Lattice {
    fn new(side: usize) -> Self {
        let neighbours = std::array::from_fn(|site| {
            [(0, 1), (1, 0), (0, side - 1), (side - 1, 0)].map(|(down, right)| {
                ((site / side + down) % side * side + (site + right) % side) as u8
            })
        });
        Self { side, spins: [0; 256], neighbours }
    }

    fn sites(&self) -> usize {
        self.side * self.side
    }

    fn energy(&self) -> f64 {
        let unlike = |(&spin, &[right, below, ..]): (&u8, &[u8; 4])| {
            i32::from(
                (spin ^ self.spins[usize::from(right)]) + (spin ^ self.spins[usize::from(below)]),
            )
        };
        let unlike: i32 = self.spins[..self.sites()].iter().zip(&self.neighbours).map(unlike).sum();
        f64::from(2 * (unlike - self.sites() as i32))
    }

    /// Visits the sites in order, with one number each. `chances` go by the unlike neighbours.
    fn sweep(&mut self, numbers: &[f64], chances: &[f64; 5]) -> usize {
        for (site, &u) in numbers[..self.sites()].iter().enumerate() {
            let unlike =
                self.neighbours[site].map(|next| self.spins[site] ^ self.spins[usize::from(next)]);
            self.spins[site] ^= u8::from(u < chances[usize::from(unlike.iter().sum::<u8>())]);
        }
        self.sites()
    }

    /// Grows a cluster and flips it, with one number for its seed and one for each bond tried.
    fn flip_cluster(&mut self, numbers: &[f64], chance: f64) -> usize {
        let seed = bin(numbers[0], self.sites());
        let (old, mut queue, mut used) = (self.spins[seed], [seed as u8; 257], 1);
        self.spins[seed] ^= 1;
        let (mut head, mut end) = (0, 1);
        while head < end {
            for next in self.neighbours[usize::from(queue[head])] {
                let spin = &mut self.spins[usize::from(next)];
                let (is_like, is_bound) = (*spin == old, numbers[used] < chance);
                *spin ^= u8::from(is_like & is_bound);
                queue[end] = next;
                end += usize::from(is_like & is_bound);
                used += usize::from(is_like);
            }
            head += 1;
        }
        used
    }
}

struct Ising<F> {
    lattice: Lattice,
    update: F,
    exact: [f64; 2],
    unsettled: u32,
    batches: Batches,
}

fn ising(plan: &Plan, update: impl Fn(&mut Lattice, &[f64]) -> usize + Send + 'static) -> Made {
    // A batch must be far longer than the time that the lattice takes to forget.
    let side = if plan.size() < LARGEST_SIZE { 4 } else { 16 };
    let batches = Batches { length: 1, in_current: 0, current: [0.0; 2], sums: Vec::new() };
    let (lattice, exact) = (Lattice::new(side), exact_energy(side));
    Ok(Box::new(Ising { lattice, update, exact, unsettled: 200, batches }))
}

pub fn metropolis(plan: &Plan) -> Made {
    let chances = [2.0, 1.0, 0.0, -1.0, -2.0].map(|k| (-4.0 * k * critical_coupling()).exp());
    ising(plan, move |lattice, numbers| lattice.sweep(numbers, &chances))
}

pub fn wolff(plan: &Plan) -> Made {
    let chance = -(-2.0 * critical_coupling()).exp_m1();
    ising(plan, move |lattice, numbers| lattice.flip_cluster(numbers, chance))
}

impl<F: Fn(&mut Lattice, &[f64]) -> usize + Send> Tally for Ising<F> {
    fn least(&self) -> u64 {
        100_000
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let (most_in_update, mut used) = (2 * self.lattice.sites() + 2, 0);
        while used + most_in_update <= numbers.len() {
            used += (self.update)(&mut self.lattice, &numbers[used..]);
            if self.unsettled > 0 {
                self.unsettled -= 1;
            } else {
                let excess = self.lattice.energy() - self.exact[0];
                self.batches.add([excess, excess * excess - self.exact[1]]);
            }
        }
        used
    }

    fn finish(&mut self) -> Outcome {
        let [[excess, error], [square, square_error]] = [0, 1].map(|k| self.batches.estimate(k));
        let (freedom, sites) = (self.batches.sums.len() as f64 - 1.0, self.lattice.sites() as f64);
        let heat = |variance: f64| critical_coupling().powi(2) * variance / sites;
        let p_values = [
            PValue::student("energy", excess / error, freedom),
            PValue::student("specific heat", square / square_error, freedom),
        ];
        let details = [
            ("side", self.lattice.side as f64),
            ("energy", (self.exact[0] + excess) / sites),
            ("exact_energy", self.exact[0] / sites),
            ("heat", heat(self.exact[1] + square - excess * excess)),
            ("exact_heat", heat(self.exact[1])),
        ];
        Outcome::new(p_values, &details)
    }
}

#[test]
fn the_exact_solution_is_the_sum_over_all_states_and_the_published_one() {
    let (mut lattice, mut moments) = (Lattice::new(4), [0.0; 3]);
    for state in 0..1u32 << 16 {
        (0..16).for_each(|site| lattice.spins[site] = (state >> site & 1) as u8);
        let energy = lattice.energy();
        let weight = (-critical_coupling() * energy).exp();
        (0..3).for_each(|power| moments[power] += weight * energy.powi(power as i32));
    }
    let ([mean, variance], summed) = (exact_energy(4), moments[1] / moments[0]);
    assert!((mean - summed).abs() < 1e-8);
    assert!((variance - (moments[2] / moments[0] - summed * summed)).abs() < 1e-5);

    // As Ferrenberg, Landau and Wong give them.
    let [mean, variance] = exact_energy(16).map(|value| value / 256.0);
    assert!((mean + 1.453_064_8).abs() < 1e-7);
    assert!((critical_coupling().powi(2) * variance - 1.498_705).abs() < 1e-6);
}
