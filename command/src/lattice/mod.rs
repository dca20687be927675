//! `sprng lattice`: the spectral test.

mod reduction;

use std::f64::consts::PI;

use anyhow::{Context, Result, bail, ensure};
use num_integer::Integer;
use serde_json::json;
use sprng::{Recurrence, Rule, Stream};
use statrs::function::gamma::gamma;

use self::reduction::{Vector, reduce, shortest, squared_length};
use crate::arguments::{GENERATOR_HELP, Seeding, describe, within};
use crate::terminal;

/// Run the spectral test of a linear congruential generator
///
/// Runs of t successive numbers lie on parallel planes in the t-dimensional cube. For each t from
/// 2 to 8, this finds the planes that are furthest apart.
#[derive(clap::Args)]
pub struct Lattice {
    #[arg(value_name = "GEN", help = GENERATOR_HELP)]
    generator: String,
    /// Take every Nth number, as a leapfrog does, or the first numbers of histories
    #[arg(long, default_value = "1", value_name = "N", value_parser = within(1, u64::MAX))]
    step: usize,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    seeding: Seeding,
}

/// The orbit of an LCG, seen at equal steps.
pub struct Orbit {
    recurrence: Recurrence,
    words_a_step: u128,
    multiplier: u128,
    /// The terms differ by multiples of m over this.
    modulus: u128,
}

/// The planes on which the runs of some length lie.
pub struct Planes {
    /// Their normal, the newest number's weight first.
    pub vector: Vector,
    /// How many cut the open cube.
    pub count: u128,
}

/// A tail is no longer than the highest power of a prime in the modulus.
const LONGEST_TAIL: u128 = 64;

impl Orbit {
    pub fn of(stream: &Stream, step: u64) -> Result<Self> {
        let refusal = || {
            let name = stream.entry().name();
            format!("{name} is not a linear congruential generator with a modulus up to 2^64")
        };
        let mut recurrence = stream.recurrence()?.with_context(refusal)?;
        if !matches!(recurrence.rule(), Rule::Linear(_)) {
            bail!(refusal());
        }
        let (m, words_a_step) =
            (recurrence.modulus(), u128::from(step) * stream.words_per_double() as u128);
        recurrence.skip(LONGEST_TAIL);
        let rise = |from: u128, to: u128| (to + m - from) % m;
        let after = |state: u64| {
            let mut copy = recurrence.try_clone()?;
            copy.set_state(&[state])?;
            copy.skip(words_a_step);
            anyhow::Ok(u128::from(copy.state()[0]))
        };
        let state = recurrence.state()[0];
        let modulus = m / rise(state.into(), after(state)?).gcd(&m);
        ensure!(modulus > 1, "from this seed the sequence settles on {state}, and has no lattice");
        let multiplier = rise(after(0)?, after(1)?);
        Ok(Self { recurrence, words_a_step, multiplier, modulus })
    }

    /// For each dimension from 2 up.
    pub fn planes(mut self, dimensions: usize) -> Vec<Planes> {
        let m = self.recurrence.modulus();
        let mut terms = Vec::new();
        for _ in 0..dimensions {
            terms.push(u128::from(self.recurrence.state()[0]));
            self.recurrence.skip(self.words_a_step);
        }
        // The vectors h with Σ h[j]·a^j ≡ 0. A reduced basis serves the next dimension too.
        let (mut basis, mut power) = (vec![vec![self.modulus as i128]], 1);
        let mut next = |dimension: usize| {
            power = power * self.multiplier % self.modulus;
            basis.iter_mut().for_each(|vector| vector.push(0));
            let mut new = vec![0; dimension];
            (new[0], new[dimension - 1]) = (-(power as i128), 1);
            basis.push(new);
            reduce(&mut basis);
            let mut vector = shortest(&basis);

            // h·u is a whole number plus an offset. With none, one plane only touches the cube.
            let product = |(h, term): (&i128, &u128)| h.rem_euclid(m as i128) as u128 * term % m;
            let offset = vector.iter().zip(&terms).map(product).sum::<u128>() % m;
            let span: u128 = vector.iter().map(|h| h.unsigned_abs()).sum();
            vector.reverse();
            let sign = vector.iter().find(|&&h| h != 0).map_or(1, |h| h.signum());
            vector.iter_mut().for_each(|h| *h *= sign);
            Planes { vector, count: (span - u128::from(offset == 0)).max(1) }
        };
        (2..=dimensions).map(&mut next).collect()
    }
}

impl Planes {
    pub fn spacing(&self) -> f64 {
        1.0 / (squared_length(&self.vector) as f64).sqrt()
    }

    pub fn normal(&self) -> String {
        let weights: Vec<_> = self.vector.iter().map(i128::to_string).collect();
        format!("({})", weights.join(", "))
    }

    /// The least spacing that any lattice of this density can have, over this one's.
    fn merit(&self, modulus: u128) -> f64 {
        /// Hermite's constants, each to the power of its dimension.
        const HERMITE: [f64; 7] = [4.0 / 3.0, 2.0, 4.0, 8.0, 64.0 / 3.0, 64.0, 256.0];
        let dimension = self.vector.len();
        let longest = (HERMITE[dimension - 2].sqrt() * modulus as f64).powf(1.0 / dimension as f64);
        1.0 / (self.spacing() * longest)
    }

    /// Knuth's μ: the volume of the ball with the vector's length as its radius, over the modulus.
    fn mu(&self, modulus: u128) -> f64 {
        let half = self.vector.len() as f64 / 2.0;
        (PI * squared_length(&self.vector) as f64).powf(half) / gamma(half + 1.0) / modulus as f64
    }
}

impl Lattice {
    pub fn run(self) -> Result<()> {
        let stream = self.seeding.open(&self.generator)?;
        let orbit = Orbit::of(&stream, self.step as u64)?;
        let (multiplier, modulus, whole) =
            (orbit.multiplier, orbit.modulus, orbit.recurrence.modulus());
        let dimensions = orbit.planes(8);
        if self.json {
            let to_json = |planes: &Planes| {
                json!({
                    "dimension": planes.vector.len(),
                    "vector": planes.vector,
                    "squared_length": squared_length(&planes.vector),
                    "spacing": planes.spacing(),
                    "planes": planes.count,
                    "merit": planes.merit(modulus),
                    "mu": planes.mu(modulus),
                })
            };
            return terminal::print_json(&json!({
                "generator": stream.name().to_string(),
                "multiplier": multiplier,
                "modulus": whole,
                "effective_modulus": modulus,
                "dimensions": dimensions.iter().map(to_json).collect::<Vec<_>>(),
            }));
        }
        let row = |planes: &Planes| {
            [
                planes.vector.len().to_string(),
                planes.count.to_string(),
                format!("{:.3e}", planes.spacing()),
                format!("{:.3}", planes.merit(modulus)),
                planes.normal(),
            ]
        };
        let head = ["dimension", "planes", "spacing", "merit", "shortest dual vector"];
        let mut text = format!("{}: multiplier {multiplier}, modulus {whole}\n", describe(&stream));
        if modulus != whole {
            let gap = whole / modulus;
            text += &format!("Its states differ by multiples of {gap}, as if mod {modulus}.\n");
        }
        text += &format!("\n{}\n", terminal::table(head, dimensions.iter().map(row)));
        text += "The vector weights successive states, the newest first. A merit of 1 is the best\n\
                 that any lattice can have, and one under 0.1 is poor.\n";
        if stream.entry().name() == "openmc" {
            text += "openmc permutes each state, so its numbers do not lie on these planes.\n";
        }
        terminal::print(&text)
    }
}
