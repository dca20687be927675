//! A random walk on a line, which steps right for a number below 1/2.

use statrs::distribution::{Binomial, Discrete};

use super::probability::PValue;
use super::tally::{Made, Outcome, Plan, Tally, in_groups};

struct Walk {
    /// The walks, by their steps to the right and by their furthest point.
    ends: Vec<u64>,
    furthest: Vec<u64>,
    rights: Binomial,
}

pub fn walk(plan: &Plan) -> Made {
    let steps = plan.dim((plan.size() / 1000).clamp(20, 1000), [4, 1 << 16])?;
    let (ends, rights) = (vec![0; steps + 1], Binomial::new(0.5, steps as u64)?);
    Ok(Box::new(Walk { furthest: ends.clone(), ends, rights }))
}

impl Tally for Walk {
    fn least(&self) -> u64 {
        200 * (self.ends.len() as u64 - 1)
    }

    fn take(&mut self, numbers: &[f64]) -> usize {
        let steps = self.ends.len() - 1;
        in_groups(numbers, steps, |walk| {
            let (end, furthest) = walk.iter().fold((0, 0), |(place, furthest), &u| {
                let place = place + 2 * isize::from(u < 0.5) - 1;
                (place, place.max(furthest))
            });
            self.ends[(end + steps as isize) as usize / 2] += 1;
            self.furthest[furthest as usize] += 1;
        })
    }

    fn finish(&mut self) -> Outcome {
        let (steps, chance) = (self.ends.len() - 1, |rights: usize| self.rights.pmf(rights as u64));
        // By reflection, a walk's furthest point is m as often as it ends at m or m + 1.
        let furthest = PValue::fit("furthest", &self.furthest, |m| chance((steps + m).div_ceil(2)));
        Outcome::new([PValue::fit("end", &self.ends, chance), furthest], &[("steps", steps as f64)])
    }
}
