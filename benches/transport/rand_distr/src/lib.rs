//! Each loop writes samples from the generator that a particle has, with everything inlined.

use rand_distr::{Distribution, Exp1, StandardNormal};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::SeedableRng;

/// `BANK` in singles.c.
type Samples = [f64; 2048];

fn fill(distribution: impl Distribution<f64>, seed: u64, out: &mut Samples) {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    out.fill_with(|| distribution.sample(&mut rng));
}

#[unsafe(no_mangle)]
pub extern "C" fn their_exponentials(seed: u64, out: &mut Samples) {
    fill(Exp1, seed, out);
}

#[unsafe(no_mangle)]
pub extern "C" fn their_normals(seed: u64, out: &mut Samples) {
    fill(StandardNormal, seed, out);
}
