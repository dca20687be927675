//! Marsaglia and Tsang's ziggurat, as a function of one uniform number.
//!
//! The number's top bits choose a layer, and the rest a point across it. Under one point in 100 needs
//! more randomness, and takes it from a hash of the number. So every sample uses exactly one draw.

use std::sync::OnceLock;

use super::draws::CHUNK;
use crate::Stream;
use crate::math::elementary::{exp, ln};
use crate::math::hash::Key;
use crate::simd::{Isa, Kernel};

const LAYER_BITS: u32 = 10;
const LAYERS: usize = 1 << LAYER_BITS;
/// Numbers whose layers are found at once.
const ROW: usize = 64;

/// It spends 10 bits on the layer, and would scatter the points of a quasi-random sequence.
pub fn suits(stream: &Stream) -> bool {
    stream.entry().bits() > 32 && !stream.entry().is_quasi_random()
}

/// Layer i is `edges[i]` wide, and lies between `heights[i]` and the next. Layer 0 holds the tail.
pub struct Ziggurat<const IS_NORMAL: bool> {
    edges: [f64; LAYERS + 1],
    heights: [f64; LAYERS + 1],
}

pub type StandardNormal = Ziggurat<true>;
pub type StandardExponential = Ziggurat<false>;

impl StandardNormal {
    pub fn shared() -> &'static Self {
        static SHARED: OnceLock<StandardNormal> = OnceLock::new();
        SHARED.get_or_init(|| Self::new(4.038849846109504, 0.001226324646353088))
    }
}

impl StandardExponential {
    pub fn shared() -> &'static Self {
        static SHARED: OnceLock<StandardExponential> = OnceLock::new();
        SHARED.get_or_init(|| Self::new(9.256164544265543, 0.0009796789906620208))
    }
}

impl<const IS_NORMAL: bool> Ziggurat<IS_NORMAL> {
    /// Takes where the tail begins and the area of a layer, for which the top layer closes the curve.
    fn new(tail: f64, area: f64) -> Self {
        let (mut edges, mut heights) = ([0.0; LAYERS + 1], [1.0; LAYERS + 1]);
        (edges[0], edges[1], heights[1]) = (area / Self::density(tail), tail, Self::density(tail));
        for layer in 2..LAYERS {
            heights[layer] = heights[layer - 1] + area / edges[layer - 1];
            let depth = -ln(heights[layer]);
            edges[layer] = if IS_NORMAL { (2.0 * depth).sqrt() } else { depth };
        }
        Self { edges, heights }
    }

    fn density(x: f64) -> f64 {
        exp(if IS_NORMAL { -0.5 * x * x } else { -x })
    }

    /// A word whose low bits are the layer, and a number in (−1, 1) or (0, 1).
    #[inline(always)]
    fn split(u: f64) -> (u64, f64) {
        const FRACTION: u64 = (1 << 52) - 1;
        const HALF_STEP: f64 = 0.5 / (1u64 << (52 - LAYER_BITS)) as f64;
        let (base, zero) =
            if IS_NORMAL { (2f64, 3.0 - 2.0 * HALF_STEP) } else { (1.0, 1.0 - HALF_STEP) };
        let bits = (u + 1.0).to_bits();
        (
            bits >> (52 - LAYER_BITS),
            f64::from_bits(base.to_bits() | bits << LAYER_BITS & FRACTION) - zero,
        )
    }

    /// The layer, the point, and whether it lies wholly under the curve.
    #[inline(always)]
    fn propose(&self, u: f64) -> (usize, f64, bool) {
        let (layer, across) = Self::split(u);
        let layer = layer as usize % LAYERS;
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
                return self.tail(more).copysign(x);
            }
            let (low, high) = (self.heights[layer], self.heights[layer + 1]);
            if low + more() * (high - low) < Self::density(x) {
                return x;
            }
            u = more();
        }
    }

    fn tail(&self, mut uniform: impl FnMut() -> f64) -> f64 {
        let start = self.edges[1];
        loop {
            let beyond = -ln(uniform()) / if IS_NORMAL { start } else { 1.0 };
            if !IS_NORMAL || -2.0 * ln(uniform()) > beyond * beyond {
                return start + beyond;
            }
        }
    }

    /// Writes `shift` + `scale` × a sample.
    #[inline]
    pub fn fill(&self, stream: &mut Stream, out: &mut [f64], shift: f64, scale: f64) {
        if out.len() < 8 {
            return out.fill_with(|| shift + scale * self.sample(stream.next_f64()));
        }
        for numbers in out.chunks_mut(CHUNK) {
            stream.fill_f64(numbers);
            stream.simd().run(InPlace { ziggurat: self, numbers, shift, scale });
        }
    }
}

struct InPlace<'a, const IS_NORMAL: bool> {
    ziggurat: &'a Ziggurat<IS_NORMAL>,
    numbers: &'a mut [f64],
    shift: f64,
    scale: f64,
}

impl<const IS_NORMAL: bool> Kernel for InPlace<'_, IS_NORMAL> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { ziggurat, numbers, shift, scale } = self;
        let (rows, rest) = numbers.as_chunks_mut::<ROW>();
        let (mut layers, mut uniforms) = ([0; ROW], [0.0; ROW]);
        for row in rows {
            for index in 0..ROW {
                uniforms[index] = row[index];
                (layers[index], row[index]) = Ziggurat::<IS_NORMAL>::split(row[index]);
            }
            // Read from a register, each layer would cost a shuffle.
            let (layers, mut outside) = (std::hint::black_box(&layers).as_chunks().0, 0);
            for (index, (four, layers)) in row.as_chunks_mut().0.iter_mut().zip(layers).enumerate()
            {
                let (points, are_outside) = I::scale_within_next(&ziggurat.edges, layers, four);
                *four = points.map(|x| shift + scale * x);
                outside |= are_outside << (4 * index);
            }
            while outside != 0 {
                let index = outside.trailing_zeros() as usize;
                row[index] = shift + scale * ziggurat.sample_slowly(uniforms[index]);
                outside &= outside - 1;
            }
        }
        rest.iter_mut().for_each(|u| *u = shift + scale * ziggurat.sample(*u));
    }
}
