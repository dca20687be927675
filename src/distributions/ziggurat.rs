//! Marsaglia and Tsang's ziggurat, as a function of one uniform number.
//!
//! The number's top bits choose a layer, and the rest a point across it. Under one point in 100 needs
//! more randomness, and takes it from a hash of the number. So every sample uses exactly one draw.
//! It spends 10 bits on the layer, and so suits only a wide generator.

use super::draws::{CHUNK, for_many};
use super::source::{Draw, Source};
use crate::SimdLevel;
use crate::math::elementary::{exp, ln, square_root};
use crate::math::hash::Key;
use crate::simd::{Isa, Kernel, Plain, Vector};

const LAYER_BITS: u32 = 10;
const LAYERS: usize = 1 << LAYER_BITS;
/// Numbers that are tried before any is finished slowly.
const ROW: usize = 64;

/// Layer i is `edges[i]` wide, and lies between `heights[i]` and the next. Layer 0 holds the tail.
pub struct Ziggurat<const IS_NORMAL: bool> {
    pub edges: [f64; LAYERS + 1],
    pub heights: [f64; LAYERS + 1],
}

// Made while compiling, so no caller's rounding mode, stack or `fork` can touch them.
pub static NORMAL: Ziggurat<true> = Ziggurat::new(4.038849846109504, 0.001226324646353088);
pub static EXPONENTIAL: Ziggurat<false> = Ziggurat::new(9.256164544265543, 0.0009796789906620208);

impl<const IS_NORMAL: bool> Ziggurat<IS_NORMAL> {
    /// Takes where the tail begins and the area of a layer, for which the top layer closes the curve.
    const fn new(tail: f64, area: f64) -> Self {
        let (mut edges, mut heights, mut layer) = ([0.0; LAYERS + 1], [1.0; LAYERS + 1], 2);
        (edges[0], edges[1], heights[1]) = (area / Self::density(tail), tail, Self::density(tail));
        while layer < LAYERS {
            heights[layer] = heights[layer - 1] + area / edges[layer - 1];
            let depth = -ln(heights[layer]);
            edges[layer] = if IS_NORMAL { square_root(2.0 * depth) } else { depth };
            layer += 1;
        }
        Self { edges, heights }
    }

    const fn density(x: f64) -> f64 {
        exp(if IS_NORMAL { -0.5 * x * x } else { -x })
    }

    /// A word whose low bits are the layer.
    #[inline(always)]
    fn layer(lifted: f64) -> u64 {
        lifted.to_bits() >> (52 - LAYER_BITS)
    }

    /// From each number plus 1: the points in their layers, and a bit for each that may not lie under the curve.
    #[inline(always)]
    fn propose_each<V: Vector>(&self, lifted: V, layers: &[u64]) -> (V, u64) {
        const HALF_STEP: f64 = 0.5 / (1u64 << (52 - LAYER_BITS)) as f64;
        let (base, zero) =
            if IS_NORMAL { (2.0, 3.0 - 2.0 * HALF_STEP) } else { (1.0, 1.0 - HALF_STEP) };
        let fractions = lifted.shift_up(LAYER_BITS);
        // In (−1, 1) or (0, 1).
        let across =
            fractions.and(V::splat((1 << 52) - 1)).xor(V::real(base)).real_subtract(V::real(zero));
        let [edges, next_edges] = V::look_up_two(&self.edges, layers);
        let points = across.real_multiply(edges);
        let sizes = if IS_NORMAL { points.and(V::splat(!0 >> 1)) } else { points };
        (points, sizes.real_reaches(next_edges))
    }

    /// The layer, the point, and whether it lies wholly under the curve.
    #[inline(always)]
    fn propose(&self, lifted: f64) -> (usize, f64, bool) {
        let layer = Self::layer(lifted);
        let (x, outside) = self.propose_each(Plain::<1>::real(lifted), &[layer]);
        (layer as usize % LAYERS, f64::from_bits(x.to_array()[0]), outside == 0)
    }

    #[inline(always)]
    pub fn shortcut(&self, draw: Draw) -> Option<f64> {
        let (_, x, is_inside) = self.propose(draw.plus_one);
        is_inside.then_some(x)
    }

    #[inline(always)]
    pub fn sample(&self, u: f64) -> f64 {
        self.shortcut(Draw::new(u)).unwrap_or_else(|| self.sample_slowly(u))
    }

    #[cold]
    fn sample_slowly(&self, mut u: f64) -> f64 {
        let (key, mut count) = (Key([u.to_bits(), 0]), 0);
        let mut more = || {
            count += 1;
            key.open_fraction(count)
        };
        loop {
            let (layer, x, is_inside) = self.propose(u + 1.0);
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
    #[inline(always)]
    pub fn fill(&self, source: &mut impl Source, out: &mut [f64], shift: f64, scale: f64) {
        let Some(stream) = for_many(source, out.len()) else {
            for slot in out {
                *slot = shift + scale * self.sample(source.next_f64());
            }
            return;
        };
        for numbers in out.chunks_mut(CHUNK) {
            stream.fill_f64(numbers);
            self.convert(stream.simd(), numbers, shift, scale);
        }
    }

    /// The same, in place of uniform numbers.
    pub fn convert(&self, simd: SimdLevel, numbers: &mut [f64], shift: f64, scale: f64) {
        simd.run(InPlace { ziggurat: self, numbers, shift, scale });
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
        if I::LANES > 1 { self.run_on::<I::Vector>() } else { self.run_on::<Plain<4>>() }
    }
}

impl<const IS_NORMAL: bool> InPlace<'_, IS_NORMAL> {
    #[inline(always)]
    fn run_on<V: Vector>(self) {
        let Self { ziggurat, numbers, shift, scale } = self;
        let (rows, rest) = numbers.as_chunks_mut::<ROW>();
        let (mut layers, mut uniforms, lanes) = ([[0; ROW]; 2], [0; ROW], V::LANES);
        let (shifts, scales) = (V::real(shift), V::real(scale));
        // The layers are found a row ahead, since a load must wait long for a wider store.
        for ahead in 0..=rows.len() {
            if let Some(row) = rows.get(ahead) {
                for (layer, &u) in layers[ahead % 2].iter_mut().zip(row) {
                    *layer = Ziggurat::<IS_NORMAL>::layer(u + 1.0);
                }
            }
            let Some(current) = ahead.checked_sub(1) else { continue };
            let (row, layers, mut outside) = (&mut rows[current], &layers[current % 2], 0);
            for (index, (numbers, layers)) in
                row.chunks_exact_mut(lanes).zip(layers.chunks_exact(lanes)).enumerate()
            {
                let vector = V::load_reals(numbers);
                vector.store(&mut uniforms[index * lanes..]);
                let (points, are_outside) =
                    ziggurat.propose_each(vector.real_add(V::real(1.0)), layers);
                shifts.real_add(scales.real_multiply(points)).store_reals(numbers);
                outside |= are_outside << (index * lanes);
            }
            while outside != 0 {
                let index = outside.trailing_zeros() as usize;
                row[index] =
                    shift + scale * ziggurat.sample_slowly(f64::from_bits(uniforms[index]));
                outside &= outside - 1;
            }
        }
        rest.iter_mut().for_each(|u| *u = shift + scale * ziggurat.sample(*u));
    }
}
