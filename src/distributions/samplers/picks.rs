//! Choices by weights that the caller holds, and may change at every call. Each takes one draw.

use super::tables::check_weights;
use super::*;

/// A smaller total is so far among the subnormal numbers that its shares would be uneven.
const LEAST_TOTAL: f64 = 1e-313;

fn check_total(total: f64) -> Result<()> {
    ensure!(total > 0.0, Argument, "every weight is zero");
    ensure!(total <= f64::MAX, Argument, "the sum of the weights overflows");
    // Comparing the numbers themselves would raise the denormal flag.
    check(
        total.to_bits() >= LEAST_TOTAL.to_bits(),
        "the weights must add up to 1e-313 or more",
        total,
    )
}

fn are_ordinary(numbers: &[f64]) -> bool {
    numbers.iter().all(|number| number.is_ordinary())
}

/// The place of a draw among running sums. Being below their total, it is in a part with some weight.
#[inline(always)]
fn target(u: f64, total: f64) -> f64 {
    at_most(total.next_down(), u * total)
}

/// Draws for a sampler that cuts (0, 1) into parts. Any part may be rare, so a narrow generator's draw
/// is refined wherever its cell may hold two.
#[inline(always)]
fn draw_among(source: &mut impl Source, part: impl Fn(f64) -> usize) -> f64 {
    let u = source.next_f64();
    if let Some(grain) = source.grain()
        && let [below, above] = [u - grain.step, u + grain.step].map(|u| source.open(u))
        && (u <= grain.step || u >= 1.0 - 2.0 * grain.step || part(below) < part(above))
        && let Some(stream) = source.handle()
    {
        return Opener::of(stream).open(refined(stream, u, None));
    }
    source.open(u)
}

/// An index from 0, with a chance in proportion to its weight. It needs no table, and takes O(n).
#[derive(Debug, Clone, Copy)]
pub struct Pick<'a> {
    weights: &'a [f64],
    total: f64,
    is_ordinary: bool,
}

impl<'a> Pick<'a> {
    /// The weights need not add up to 1.
    #[inline]
    pub fn new(weights: &'a [f64]) -> Result<Self> {
        let is_ordinary = are_ordinary(weights);
        quietly_unless(is_ordinary, || {
            check_weights("weight", weights)?;
            let total = weights.iter().sum();
            check_total(total).map(|()| Self { weights, total, is_ordinary })
        })
    }

    #[inline(always)]
    fn index(&self, u: f64) -> usize {
        let (target, mut sum, mut passed) = (target(u, self.total), 0.0, 0);
        for weight in self.weights {
            sum += weight;
            passed += usize::from(sum <= target);
        }
        passed
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [i64]) -> Result<()> {
        quietly_unless(self.is_ordinary, || {
            out.fill_with(|| self.index(draw_among(source, |u| self.index(u))) as i64);
        });
        Ok(())
    }
}

impl Distribution for Pick<'_> {
    from_any_source!(i64);
}

/// What [`Pick`] gives, from the running sums of the weights. A sample takes O(log n).
#[derive(Debug, Clone, Copy)]
pub struct PickCumulative<'a> {
    sums: &'a [f64],
    total: f64,
    is_ordinary: bool,
}

impl<'a> PickCumulative<'a> {
    /// The first sum is the first weight.
    #[inline]
    pub fn new(sums: &'a [f64]) -> Result<Self> {
        let is_ordinary = are_ordinary(sums);
        quietly_unless(is_ordinary, || {
            check_weights("sum", sums)?;
            if let Some(index) = sums.windows(2).position(|pair| pair[1] < pair[0]) {
                let [before, sum] = [sums[index], sums[index + 1]];
                return Err(error!(
                    Argument,
                    "the sums fall after sum {index}, from {before:e} to {sum:e}"
                ));
            }
            let total = sums[sums.len() - 1];
            check_total(total).map(|()| Self { sums, total, is_ordinary })
        })
    }

    #[inline(always)]
    fn index(&self, u: f64) -> usize {
        let target = target(u, self.total);
        self.sums.partition_point(|&sum| sum <= target)
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [i64]) -> Result<()> {
        quietly_unless(self.is_ordinary, || {
            out.fill_with(|| self.index(draw_among(source, |u| self.index(u))) as i64);
        });
        Ok(())
    }
}

impl Distribution for PickCumulative<'_> {
    from_any_source!(i64);
}

/// A number that is uniform within a bin, which is chosen as by [`PickCumulative`].
#[derive(Debug, Clone, Copy)]
pub struct Histogram<'a> {
    edges: &'a [f64],
    bins: PickCumulative<'a>,
    is_ordinary: bool,
}

impl<'a> Histogram<'a> {
    /// There is one edge more than sums. A bin of no width is a line: it gives its edge.
    #[inline]
    pub fn new(edges: &'a [f64], sums: &'a [f64]) -> Result<Self> {
        let bins = PickCumulative::new(sums)?;
        ensure!(edges.len() == sums.len() + 1, Argument, "there must be one edge more than sums");
        let is_ordinary = bins.is_ordinary && are_ordinary(edges);
        quietly_unless(is_ordinary, || {
            for (bin, pair) in edges.windows(2).enumerate() {
                let [low, high] = [pair[0], pair[1]];
                ensure!(
                    (0.0..=f64::MAX).contains(&(high - low)),
                    Argument,
                    "the edges must not fall, and a width must be finite, but bin {bin} is from {low:e} to {high:e}"
                );
            }
            Ok(Self { edges, bins, is_ordinary })
        })
    }

    #[inline(always)]
    fn quantile(&self, u: f64) -> f64 {
        let (PickCumulative { sums, total, .. }, bin) = (self.bins, self.bins.index(u));
        let before = if bin == 0 { 0.0 } else { sums[bin - 1] };
        let share = (target(u, total) - before) / (sums[bin] - before);
        let [low, high] = [self.edges[bin], self.edges[bin + 1]];
        let x = low + share * (high - low);
        if x < high || low == high { x } else { high.next_down() }
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        quietly_unless(self.is_ordinary, || {
            out.fill_with(|| self.quantile(draw_among(source, |u| self.bins.index(u))));
        });
        Ok(())
    }
}

impl Distribution for Histogram<'_> {
    from_any_source!(f64);
}
