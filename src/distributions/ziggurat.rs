//! Marsaglia and Tsang's ziggurat, as a function of one uniform number.
//!
//! The number's top bits choose a layer, and the rest a point across it. One point in 230 needs more
//! randomness, and takes it from a hash of the number. So every sample uses exactly one draw.

use std::sync::OnceLock;

use crate::math::elementary::{exp, ln};
use crate::math::hash::Key;
use crate::simd::{Isa, Kernel};

const LAYER_BITS: u32 = 10;
const LAYERS: usize = 1 << LAYER_BITS;
/// Where the tail begins, and the area of each layer, for which the top layer closes the curve.
const TAIL: f64 = 4.038849846109504;
const AREA: f64 = 0.001226324646353088;

/// Layer i is `edges[i]` wide, and lies between `heights[i]` and the next. Layer 0 holds the tail.
pub struct Ziggurat {
    edges: [f64; LAYERS + 1],
    heights: [f64; LAYERS + 1],
}

fn density(x: f64) -> f64 {
    exp(-0.5 * x * x)
}

impl Ziggurat {
    pub fn shared() -> &'static Self {
        static SHARED: OnceLock<Ziggurat> = OnceLock::new();
        SHARED.get_or_init(|| {
            let (mut edges, mut heights) = ([0.0; LAYERS + 1], [1.0; LAYERS + 1]);
            (edges[0], edges[1], heights[1]) = (AREA / density(TAIL), TAIL, density(TAIL));
            for layer in 2..LAYERS {
                heights[layer] = heights[layer - 1] + AREA / edges[layer - 1];
                edges[layer] = (-2.0 * ln(heights[layer])).sqrt();
            }
            Self { edges, heights }
        })
    }

    /// The layer, the point, and whether it lies wholly under the curve.
    #[inline(always)]
    fn propose(&self, u: f64) -> (usize, f64, bool) {
        const FRACTION: u64 = (1 << 52) - 1;
        const MIDDLE: f64 = 3.0 - 1.0 / (1u64 << (52 - LAYER_BITS)) as f64;
        let bits = (u + 1.0).to_bits();
        let layer = (bits >> (52 - LAYER_BITS)) as usize % LAYERS;
        let across = f64::from_bits(2f64.to_bits() | bits << LAYER_BITS & FRACTION) - MIDDLE;
        let x = across * self.edges[layer];
        (layer, x, x.abs() < self.edges[layer + 1])
    }

    #[inline(always)]
    pub fn sample(&self, u: f64) -> f64 {
        let (_, x, is_inside) = self.propose(u);
        if is_inside { x } else { self.sample_slowly(u) }
    }

    #[cold]
    fn sample_slowly(&self, mut u: f64) -> f64 {
        let (key, mut count) = (Key([u.to_bits(), 0]), 0);
        let mut more = || {
            count += 1;
            key.open_fraction(count)
        };
        loop {
            let (layer, x, is_inside) = self.propose(u);
            if is_inside {
                return x;
            }
            if layer == 0 {
                return Self::tail(more).copysign(x);
            }
            let (low, high) = (self.heights[layer], self.heights[layer + 1]);
            if low + more() * (high - low) < density(x) {
                return x;
            }
            u = more();
        }
    }

    fn tail(mut uniform: impl FnMut() -> f64) -> f64 {
        loop {
            let beyond = -ln(uniform()) / TAIL;
            if -2.0 * ln(uniform()) > beyond * beyond {
                return TAIL + beyond;
            }
        }
    }
}

/// Turns uniform numbers into normal ones, in place.
pub struct ToNormal<'a> {
    pub numbers: &'a mut [f64],
    pub mean: f64,
    pub sd: f64,
}

impl Kernel for ToNormal<'_> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let (Self { numbers, mean, sd }, ziggurat) = (self, Ziggurat::shared());
        for number in numbers {
            *number = mean + sd * ziggurat.sample(*number);
        }
    }
}
