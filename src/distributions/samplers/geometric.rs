//! The geometric distribution, as the whole part of an exponential number.

use super::*;

/// The trials up to and including the first success. One draw a sample, unless there are too many
/// outcomes for that: with p below 2^−26, or 4,096 of a narrow generator's steps.
#[derive(Debug, Clone, Copy)]
pub struct Geometric {
    p: f64,
}

impl Geometric {
    /// With this chance of a success. Below about 5·10^−18, a sample may not fit in 63 bits, and is
    /// then an error.
    #[inline(always)]
    pub fn new(p: f64) -> Result<Self> {
        check(p > 0.0 && p <= 1.0, "p must be above 0 and at most 1", p)?;
        Ok(Self { p })
    }

    #[inline(always)]
    fn fill_from(&self, source: &mut impl Undo, out: &mut [i64]) -> Result<()> {
        let p = self.p;
        // The bound matters only in a directed rounding mode.
        let rate = at_least(p, -ln_1p(-at_most(BELOW_ONE, p)));
        if p < source.grain().map_or(1.0 / f64::from(1 << 26), |grain| 4096.0 * grain.step) {
            return all_or_nothing(source, out, |source| in_two_parts(source, p, rate));
        }
        let spacing = if p < 1.0 { 1.0 / rate } else { 0.0 };
        let count = move |exponential: f64| whole(exponential * spacing) + 1;
        if !source.is_wide() {
            transform(
                source,
                out,
                Ends::RARE,
                #[inline(always)]
                move |[u]| count(-ln(1.0 - u)),
            );
        } else if let Some(stream) = for_many(source, out.len()) {
            let simd = stream.simd();
            transform_in_chunks(
                stream,
                out,
                Ends::NONE,
                #[inline(always)]
                move |draws: &mut [[f64; 1]], _, out: &mut [i64]| {
                    ziggurat::EXPONENTIAL.convert(simd, draws.as_flattened_mut(), 0.0, 1.0);
                    out.iter_mut().zip(draws).for_each(|(slot, &mut [x])| *slot = count(x));
                },
            );
        } else {
            out.fill_with(|| count(ziggurat::EXPONENTIAL.sample(source.next_f64())));
        }
        Ok(())
    }
}

impl Distribution for Geometric {
    from_any_source!(i64);
}

/// The distribution has no memory, so the whole blocks of failures and those in the last block are
/// independent. A quasi-random point has one draw for both.
fn in_two_parts(source: &mut impl Source, p: f64, rate: f64) -> Result<i64> {
    let is_inverted = source.is_quasi_random();
    let block_bits = if is_inverted { 0 } else { ((1023 - (p.to_bits() >> 52)) / 2).min(50) };
    let (block, mut attempts) = ((1u64 << block_bits) as f64, Attempts::new(source));
    let blocks = -ln(1.0 - attempts.fine_uniform()) / (rate * block);
    let failures = (blocks * block < i64::MAX as f64).then(|| {
        let within =
            (!is_inverted).then(|| -ln_1p(attempts.fine_uniform() * exp_m1(-rate * block)) / rate);
        (at_most(9.223_372_036_854_775e18, blocks) as i64) << block_bits
            | whole(at_most(block - 1.0, within.unwrap_or(0.0)))
    });
    (failures.and_then(|failures| failures.checked_add(1)))
        .ok_or_else(|| error!(Argument, "p is {p:e}, and a sample does not fit in 63 bits"))
}
