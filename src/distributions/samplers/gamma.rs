//! The gamma distribution, by Marsaglia and Tsang's method, and the beta, as a ratio of two.

use super::*;

/// A trial for a shape of 1 or more: d·(1 + c·x)³, for a normal x.
#[derive(Clone, Copy)]
struct Cube {
    d: f64,
    c: f64,
    scale: f64,
}

impl Cube {
    /// A shape below 1 is sampled as one more, and is still to be shrunk.
    #[inline(always)]
    fn new(shape: f64, scale: f64) -> Self {
        Self::of_large(if shape < 1.0 { shape + 1.0 } else { shape }, scale)
    }

    #[inline(always)]
    fn of_large(shape: f64, scale: f64) -> Self {
        let d = shape - 1.0 / 3.0;
        Self { d, c: 1.0 / (3.0 * d.sqrt()), scale }
    }

    /// 1 + c·x, kept positive where the trial will be rejected.
    #[inline(always)]
    fn base(self, x: f64) -> f64 {
        at_least(1e-20, 1.0 + self.c * x)
    }

    #[inline(always)]
    fn passes(self, numbers: [f64; 2]) -> bool {
        self.propose(numbers).1 | self.accepts(numbers)
    }
}

/// 3·(ln(1 + t) − t + t²/2 − t³/3), without the cancellation that a large shape would magnify.
#[inline(always)]
fn log_remainder(t: f64) -> f64 {
    if t.abs() < 0.01 {
        const TERMS: [f64; 8] = [
            -3.0 / 4.0,
            3.0 / 5.0,
            -3.0 / 6.0,
            3.0 / 7.0,
            -3.0 / 8.0,
            3.0 / 9.0,
            -3.0 / 10.0,
            3.0 / 11.0,
        ];
        return (t * t) * (t * t) * polynomial(TERMS, t);
    }
    3.0 * (ln(1.0 + t) - t) + t * t * (1.5 - t)
}

impl Trial<2> for Cube {
    type Sample = f64;
    const NORMALS: usize = 1;

    #[inline(always)]
    fn propose(self, [x, u]: [f64; 2]) -> (f64, bool) {
        // This holds only where |x| < 2.35, so that the base is positive.
        let is_sure = u < 1.0 - 0.0331 * (x * x) * (x * x);
        let base = self.base(x);
        (self.d * (base * base * base) * self.scale, is_sure)
    }

    #[inline(always)]
    fn accepts(self, [x, u]: [f64; 2]) -> bool {
        let t = self.c * x;
        (t > -1.0) & (ln(u) < self.d * log_remainder(t))
    }
}

/// Gamma, with mean shape × scale. It takes a varying count of draws.
#[derive(Debug, Clone, Copy)]
pub struct Gamma {
    shape: f64,
    scale: f64,
}

impl Gamma {
    /// With this shape and scale.
    #[inline(always)]
    pub fn new(shape: f64, scale: f64) -> Result<Self> {
        check_positive("the shape", shape)?;
        let scale = checked_width("the scale", scale)?;
        check_no_overflow("shape and scale", (2.0 * shape + 1000.0) * scale)?;
        Ok(Self { shape, scale })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        refuse_quasi_random(source, "sampling the gamma distribution")?;
        let Self { shape, scale } = *self;
        if shape >= 1.0 {
            Cube::new(shape, scale).fill(source, out);
            return Ok(());
        }
        // The shrinking draw follows only an accepted trial, so these trials cannot be batched.
        let cube = Cube::new(shape, 1.0);
        for slot in out {
            let mut attempts = Attempts::new(source);
            let unshrunk = cube.sample(&mut attempts);
            let log_shrink = ln(attempts.uniform(Ends::TAILS)) / shape;
            // Between these, the product can underflow. Below them, `exp` gives 0.
            let is_ordinary = !(-709.0..-400.0).contains(&log_shrink);
            *slot = quietly_unless(is_ordinary, move || unshrunk * exp(log_shrink) * scale);
        }
        Ok(())
    }
}

impl Distribution for Gamma {
    from_any_source!(f64);
}

/// The first trial.
#[inline(always)]
pub(crate) fn gamma_shortcut(
    shape: f64,
    scale: f64,
    mut draw: impl FnMut() -> Option<Draw>,
) -> Option<f64> {
    // As bits, so that no comparison can be made before it is known to be quiet.
    let is_plain =
        is_ordinary_size(shape) && is_ordinary_size(scale) && shape.to_bits() >= 1f64.to_bits();
    let [first, second] = is_plain.then(|| Some([draw()?, draw()?]))??;
    let (cube, numbers) =
        (Cube::of_large(shape, scale), [ziggurat::NORMAL.shortcut(first)?, second.u]);
    let (candidate, is_sure) = cube.propose(numbers);
    (is_sure || cube.accepts(numbers)).then_some(candidate)
}

/// Beta, with density ∝ x^(a − 1)·(1 − x)^(b − 1). It takes a varying count of draws.
#[derive(Debug, Clone, Copy)]
pub struct Beta {
    a: f64,
    b: f64,
}

impl Beta {
    /// With these two shapes.
    #[inline(always)]
    pub fn new(a: f64, b: f64) -> Result<Self> {
        check_positive("a", a)?;
        check_positive("b", b)?;
        Ok(Self { a, b })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Source, out: &mut [f64]) -> Result<()> {
        refuse_quasi_random(source, "sampling the beta distribution")?;
        let Self { a, b } = *self;
        // Quarters, so that the sum of the two cannot overflow.
        let pair = Pair([Cube::new(a, 0.25), Cube::new(b, 0.25)]);
        let least = at_most(a, b);
        if least >= 1.0 {
            pair.fill(source, out);
        } else if at_least(a, b) < 1.0 {
            Powers { least, weights: [least / a, least / b] }.fill(source, out);
        } else {
            let log_ratio = ln(pair.0[1].d) - ln(pair.0[0].d);
            let sign = if a < 1.0 { -1.0 } else { 1.0 };
            ShrunkPair { pair, least, sign, log_ratio }.fill(source, out);
        }
        Ok(())
    }
}

impl Distribution for Beta {
    from_any_source!(f64);
}

/// A trial of each gamma number. Both are accepted or neither is, which leaves them independent.
#[derive(Clone, Copy)]
struct Pair([Cube; 2]);

impl Trial<4> for Pair {
    type Sample = f64;
    const NORMALS: usize = 2;

    #[inline(always)]
    fn propose(self, [x, y, u, v]: [f64; 4]) -> (f64, bool) {
        let ((first, is_sure), (second, is_also_sure)) =
            (self.0[0].propose([x, u]), self.0[1].propose([y, v]));
        (first / (first + second), is_sure & is_also_sure)
    }

    #[inline(always)]
    fn accepts(self, [x, y, u, v]: [f64; 4]) -> bool {
        self.0[0].passes([x, u]) & self.0[1].passes([y, v])
    }
}

/// The same where one shape is below 1. Its shrunk number could underflow, so only the logarithm of
/// the ratio is formed.
#[derive(Clone, Copy)]
struct ShrunkPair {
    pair: Pair,
    least: f64,
    /// Positive if it is the second that is shrunk.
    sign: f64,
    log_ratio: f64,
}

impl Trial<5> for ShrunkPair {
    type Sample = f64;
    const NORMALS: usize = 2;
    const LOGARITHMS: usize = 1;
    const ENDS: [Ends; 5] = [Ends::NONE, Ends::NONE, Ends::NONE, Ends::NONE, Ends::TAILS];

    #[inline(always)]
    fn propose(self, [x, y, u, v, logarithm]: [f64; 5]) -> (f64, bool) {
        let Self { pair, least, sign, log_ratio } = self;
        let shrink = sign * bounded_quotient(logarithm, least);
        let log_odds = shrink + log_ratio + 3.0 * ln(pair.0[1].base(y) / pair.0[0].base(x));
        (share(log_odds).0, pair.propose([x, y, u, v]).1)
    }

    #[inline(always)]
    fn accepts(self, [x, y, u, v, _]: [f64; 5]) -> bool {
        self.pair.accepts([x, y, u, v])
    }
}

/// Jöhnk's trial, for two shapes below 1: u^(1/a) and v^(1/b), if their sum is at most 1.
#[derive(Clone, Copy)]
struct Powers {
    least: f64,
    /// The least shape over each.
    weights: [f64; 2],
}

impl Trial<2> for Powers {
    type Sample = f64;
    const LOGARITHMS: usize = 2;
    const ENDS: [Ends; 2] = [Ends::TAILS; 2];
    const HAS_DOUBTS: bool = false;

    #[inline(always)]
    fn propose(self, [first, second]: [f64; 2]) -> (f64, bool) {
        let (first, second) = (self.weights[0] * first, self.weights[1] * second);
        let (sample, sum) = share(bounded_quotient(second - first, self.least));
        (sample, ln(sum) * self.least <= -at_least(first, second))
    }
}

/// Beyond these bounds, the sample is 0 or 1 whatever the other terms.
#[inline(always)]
fn bounded_quotient(logarithm: f64, shape: f64) -> f64 {
    at_least(-3000.0 * shape, at_most(3000.0 * shape, logarithm)) / shape
}

/// From ln(y/x): x/(x + y), and the sum over the larger of the two.
#[inline(always)]
fn share(log_odds: f64) -> (f64, f64) {
    let small = exp(-log_odds.abs());
    (if log_odds > 0.0 { small } else { 1.0 } / (1.0 + small), 1.0 + small)
}
