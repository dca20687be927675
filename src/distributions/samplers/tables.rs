//! Distributions given by a table.

use std::ops::RangeInclusive;

use super::*;
use crate::catalogue::Grain;
use crate::memory;

#[inline]
pub(super) fn check_weights(what: &str, weights: &[f64]) -> Result<()> {
    ensure!(!weights.is_empty(), Argument, "the table is empty: there is no {what}");
    for (index, weight) in weights.iter().enumerate() {
        ensure!(
            *weight >= 0.0 && weight.is_finite(),
            Argument,
            "{what} {index} must be finite and not negative, not {weight:e}"
        );
    }
    Ok(())
}

/// The largest of some weights, which must be usable.
fn checked_largest(what: &str, weights: &[f64]) -> Result<f64> {
    check_weights(what, weights)?;
    let largest = weights.iter().copied().fold(0.0, f64::max);
    ensure!(largest > 0.0, Argument, "every {what} is zero");
    Ok(largest)
}

/// Running sums that end at exactly 1.
#[derive(Debug, Clone)]
struct Cumulative(Vec<f64>);

impl Cumulative {
    fn new(mut masses: Vec<f64>) -> Result<Self> {
        let mut total = 0.0;
        for mass in &mut masses {
            total += *mass;
            *mass = total;
        }
        ensure!(total > 0.0, Argument, "the table's total is too small to represent");
        masses.iter_mut().for_each(|sum| *sum /= total);
        Ok(Self(masses))
    }

    /// The masses of some parts, but for the empty ones.
    fn masses(&self, parts: RangeInclusive<usize>) -> impl Iterator<Item = f64> {
        parts.map(|part| self.0[part] - self.before(part)).filter(|&mass| mass > 0.0)
    }

    #[inline]
    fn before(&self, part: usize) -> f64 {
        if part == 0 { 0.0 } else { self.0[part - 1] }
    }

    /// The part in which `u` falls, never an empty one, and how far into its mass.
    #[inline]
    fn locate(&self, u: f64) -> (usize, f64) {
        let part = self.0.partition_point(|&sum| sum <= u);
        let before = self.before(part);
        (part, (u - before) / (self.0[part] - before))
    }
}

/// Indices with given weights, by Walker's alias table as Vose builds it. It takes a varying count of
/// draws, except from a quasi-random sequence, which is inverted.
#[derive(Debug, Clone)]
pub struct Discrete {
    /// The chance of keeping each index, and the index given otherwise.
    aliases: Vec<(f64, usize)>,
    cumulative: Cumulative,
    is_ordinary: bool,
}

impl Discrete {
    /// The weights need not add up to 1.
    pub fn new(weights: &[f64]) -> Result<Self> {
        quietly(|| Self::build(weights))
    }

    fn build(weights: &[f64]) -> Result<Self> {
        let (largest, count) = (checked_largest("weight", weights)?, weights.len());
        let mut masses = memory::copied(weights)?;
        masses.iter_mut().for_each(|mass| *mass /= largest);
        let mean = masses.iter().sum::<f64>() / count as f64;

        // What rounding leaves over goes to the heaviest index, so that a zero weight never comes up.
        let heaviest = weights.iter().position(|&weight| weight == largest).unwrap_or(0);
        let mut aliases = memory::with_capacity(count)?;
        aliases.extend(masses.iter().map(|mass| (mass / mean, heaviest)));
        let (mut light, mut heavy) = (memory::with_capacity(count)?, memory::with_capacity(count)?);
        for (index, &(share, _)) in aliases.iter().enumerate() {
            if share < 1.0 { light.push(index) } else { heavy.push(index) }
        }
        while let (Some(short), Some(&donor)) = (light.pop(), heavy.last()) {
            aliases[short].1 = donor;
            aliases[donor].0 = (aliases[donor].0 + aliases[short].0) - 1.0;
            if aliases[donor].0 < 1.0 {
                light.extend(heavy.pop());
            }
        }
        let cumulative = Cumulative::new(masses)?;
        let is_ordinary =
            aliases.iter().map(|(keep, _)| keep).chain(&cumulative.0).copied().all(is_ordinary);
        Ok(Self { aliases, cumulative, is_ordinary })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [i64]) -> Result<()> {
        quietly_unless(self.is_ordinary, || {
            if source.is_quasi_random() {
                return transform(source, out, Ends::NONE, |[u]| {
                    self.cumulative.locate(u).0 as i64
                });
            }
            for slot in out {
                let mut attempts = Attempts::new(source);
                let index = integers::up_to(self.aliases.len() as u64 - 1, &mut attempts) as usize;
                let (keep, alias) = self.aliases[index];
                *slot = (if attempts.uniform(Ends::RARE) < keep { index } else { alias }) as i64;
            }
        });
        Ok(())
    }
}

impl Distribution for Discrete {
    from_any_source!(i64);
}

/// A tabulated density, which need not integrate to 1. It is inverted: one draw a sample.
#[derive(Debug, Clone)]
pub struct Tabulated {
    points: Vec<f64>,
    /// Each interval's density at its two ends, scaled to add up to 1.
    slopes: Vec<[f64; 2]>,
    cumulative: Cumulative,
    /// Of an interval that has any, and at least 2^−52, so that comparing it raises no flag.
    least_mass: f64,
    is_ordinary: bool,
}

impl Tabulated {
    /// A constant density between each edge and the next. There is one edge more than densities.
    pub fn histogram(edges: &[f64], densities: &[f64]) -> Result<Self> {
        let largest = quietly(|| checked_largest("density", densities))?;
        ensure!(
            edges.len() == densities.len() + 1,
            Argument,
            "a histogram needs one edge more than it has densities"
        );
        quietly(|| Self::new(edges, |interval| [densities[interval] / largest; 2]))
    }

    /// A straight line between the densities at each point and the next. A point that is given twice
    /// makes a step.
    pub fn piecewise_linear(points: &[f64], densities: &[f64]) -> Result<Self> {
        let largest = quietly(|| checked_largest("density", densities))?;
        ensure!(
            points.len() == densities.len() && points.len() > 1,
            Argument,
            "there must be two points or more, each with a density"
        );
        let ends = |interval: usize| [interval, interval + 1].map(|end| densities[end] / largest);
        quietly(|| Self::new(points, ends))
    }

    fn new(points: &[f64], ends: impl Fn(usize) -> [f64; 2]) -> Result<Self> {
        let (count, span) = (points.len() - 1, points[points.len() - 1] - points[0]);
        let (mut masses, mut slopes) =
            (memory::with_capacity(count)?, memory::with_capacity(count)?);
        for interval in 0..count {
            let (width, [left, right]) = (points[interval + 1] - points[interval], ends(interval));
            let is_sound = width >= 0.0 && span.is_finite();
            ensure!(
                is_sound,
                Argument,
                "the points must have a finite span and never fall, and that fails after point {interval}"
            );
            // A table that has no width at all gives its one point.
            masses.push(if span == 0.0 { 1.0 } else { width / span * (left + right) });
            slopes
                .push([left, right].map(|end| if end > 0.0 { end / (left + right) } else { 0.0 }));
        }
        let cumulative = Cumulative::new(masses)?;
        let least_mass = cumulative.masses(0..=count - 1).fold(1.0, f64::min).max(f64::EPSILON);
        let is_ordinary = [points, slopes.as_flattened(), &cumulative.0]
            .into_iter()
            .flatten()
            .copied()
            .all(is_ordinary);
        Ok(Self { points: memory::copied(points)?, slopes, cumulative, least_mass, is_ordinary })
    }

    #[inline]
    fn quantile(&self, u: f64) -> f64 {
        let (interval, mass) = self.cumulative.locate(u);
        let ([left, right], start, end) =
            (self.slopes[interval], self.points[interval], self.points[interval + 1]);
        // The root of (right − left)·s² + 2·left·s = mass, in the form that does not cancel.
        let root = left + (left * left + (right - left) * mass).max(0.0).sqrt();
        // The root is 0 only if the mass is. Below an end of 0, the next number is subnormal, and
        // must stay out of the comparison.
        let x = start + mass / root.max(f64::MIN_POSITIVE) * (end - start);
        if x < end || start == end { x } else { end.next_down() }
    }

    /// Refines a draw whose cell, a `step` wide, may hold the edge of a rare interval.
    #[inline(never)]
    fn sample_finely(&self, stream: &mut Stream, step: f64) -> f64 {
        let (opener, u) = (Opener::of(stream), stream.next_f64());
        let [first, last] = [u - step, u + step].map(|u| self.cumulative.locate(opener.open(u)).0);
        let is_at_edge = first < last || u <= step || u >= 1.0 - 2.0 * step;
        let is_rare = |mass| mass < Ends::RARE.0 * step;
        let needs_more = is_at_edge && self.cumulative.masses(first..=last).any(is_rare);
        self.quantile(opener.open(if needs_more { refined(stream, u, None) } else { u }))
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        quietly_unless(self.is_ordinary, || match (source.grain(), source.handle()) {
            (Some(Grain { step, .. }), Some(stream)) if self.least_mass < Ends::RARE.0 * step => {
                out.fill_with(|| self.sample_finely(stream, step));
            }
            _ => transform(source, out, Ends::NONE, |[u]| self.quantile(u)),
        });
        Ok(())
    }
}

impl Distribution for Tabulated {
    from_any_source!(f64);
}
