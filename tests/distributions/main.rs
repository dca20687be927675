//! The distributions, and the quasi-random sequences that feed them.

#[path = "../common/mod.rs"]
mod common;

mod chi_squared;
mod edges;
mod fit;
mod limits;
mod promises;
mod resolution;
mod sequences;
mod transport;

use sprng::distributions::Distribution;
use sprng::{Result, Stream};

/// Any distribution, as a function that fills doubles.
type Sampler = Box<dyn Fn(&mut Stream, usize) -> Result<Vec<f64>>>;

fn sampler<D: Distribution + 'static, const N: usize>(
    distribution: D,
    doubles: fn(D::Sample) -> [f64; N],
) -> Sampler {
    Box::new(move |stream, count| {
        let mut out = vec![D::Sample::default(); count];
        distribution.fill(stream, &mut out)?;
        Ok(out.into_iter().flat_map(doubles).collect())
    })
}

fn reals(distribution: Result<impl Distribution<Sample = f64> + 'static>) -> Sampler {
    sampler(distribution.unwrap(), |x| [x])
}

fn counts(distribution: Result<impl Distribution<Sample = i64> + 'static>) -> Sampler {
    sampler(distribution.unwrap(), |k| [k as f64])
}

fn floats(distribution: Result<impl Distribution<Sample = f32> + 'static>) -> Sampler {
    sampler(distribution.unwrap(), |x| [x.into()])
}
