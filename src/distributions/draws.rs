//! How the distributions take their uniform numbers.

use crate::Stream;
use crate::math::hash::Key;
use crate::simd::{Isa, Kernel};

/// Uniform numbers that stay in cache between being made and being used.
pub const CHUNK: usize = 1024;
/// Fewer numbers than this come quicker from the stream's buffer.
const FEW: usize = 8;

/// Moves 0 up to half the generator's resolution, and exact mode's 1 down.
#[derive(Clone, Copy)]
pub struct Opener(f64);

impl Opener {
    pub fn of(stream: &Stream) -> Self {
        Self(0.5 / (1u64 << stream.entry().bits()) as f64)
    }

    /// At least 2^−64, and below 1.
    #[inline(always)]
    pub fn open(self, u: f64) -> f64 {
        const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;
        let u = if u < BELOW_ONE { u } else { BELOW_ONE };
        if u < 1.0 / (1u128 << 64) as f64 { self.0 } else { u }
    }
}

struct Map<'a, T, F, const K: usize> {
    uniforms: &'a [[f64; K]],
    out: &'a mut [T],
    opener: Opener,
    function: F,
}

impl<T, F: Fn([f64; K]) -> T, const K: usize> Kernel for Map<'_, T, F, K> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { uniforms, out, opener, function } = self;
        for (slot, &(mut uniforms)) in out.iter_mut().zip(uniforms) {
            for u in &mut uniforms {
                *u = opener.open(*u);
            }
            *slot = function(uniforms);
        }
    }
}

/// Makes each sample from `K` numbers in (0, 1). To vectorise `function`, make it `move` and
/// `#[inline(always)]`.
#[inline]
pub fn transform<T, const K: usize>(
    stream: &mut Stream,
    out: &mut [T],
    function: impl Fn([f64; K]) -> T + Copy,
) {
    let opener = Opener::of(stream);
    if out.len() < FEW {
        return out.fill_with(|| function([(); K].map(|()| opener.open(stream.next_f64()))));
    }
    transform_in_chunks(stream, out, opener, function);
}

#[inline(never)]
fn transform_in_chunks<T, const K: usize>(
    stream: &mut Stream,
    out: &mut [T],
    opener: Opener,
    function: impl Fn([f64; K]) -> T + Copy,
) {
    let mut scratch = [0.0; CHUNK];
    for out in out.chunks_mut(CHUNK / K) {
        let uniforms = &mut scratch[..K * out.len()];
        stream.fill_f64(uniforms);
        stream.simd().run(Map { uniforms: uniforms.as_chunks().0, out, opener, function });
    }
}

/// The numbers for one sample of a method that rejects some.
///
/// A generator that is stuck could be rejected for ever. So after more draws than a sound one will
/// ever need, the numbers come from a hash of the last.
pub struct Attempts<'a> {
    stream: &'a mut Stream,
    opener: Opener,
    count: u64,
    last: u64,
}

impl<'a> Attempts<'a> {
    const PATIENCE: u64 = 200;

    pub fn fill<T>(stream: &'a mut Stream, out: &mut [T], sample: impl Fn(&mut Self) -> T) {
        let mut attempts = Self::new(stream);
        out.fill_with(|| sample(attempts.again()));
    }

    pub fn new(stream: &'a mut Stream) -> Self {
        Self { opener: Opener::of(stream), stream, count: 0, last: 0 }
    }

    /// Starts on the next sample.
    pub fn again(&mut self) -> &mut Self {
        self.count = 0;
        self
    }

    pub fn stream(&self) -> &Stream {
        self.stream
    }

    #[inline]
    fn stand_in(&mut self) -> Option<f64> {
        self.count += 1;
        (self.count > Self::PATIENCE).then(|| Key([self.last, 1]).open_fraction(self.count))
    }

    /// In (0, 1).
    #[inline]
    pub fn uniform(&mut self) -> f64 {
        self.stand_in().unwrap_or_else(|| {
            let u = self.stream.next_f64();
            self.last = u.to_bits();
            self.opener.open(u)
        })
    }

    #[inline]
    pub fn bits(&mut self) -> u32 {
        self.stand_in().map(|u| (u * 4_294_967_296.0) as u32).unwrap_or_else(|| {
            self.last = self.stream.next_u32().into();
            self.last as u32
        })
    }
}
