//! How the distributions take their uniform numbers.
//!
//! A narrow generator's draw stands for a whole cell of (0, 1). Where that would cut off a tail or
//! lose a rare event, the draw is refined: a hash of the next one places it within its cell. The next
//! draw stays in the stream, so no other sample changes, and the hash keeps the two unrelated.

use crate::Stream;
use crate::math::hash::Key;
use crate::simd::{Isa, Kernel};
use crate::stream::Grain;

/// Uniform numbers that stay in cache between being made and being used.
pub const CHUNK: usize = 1024;
/// A leapfrog's own scratch leaves less of a small stack for ours.
const LEAPING_CHUNK: usize = 256;
/// Fewer numbers than this come quicker from the stream's buffer.
const FEW: usize = 8;

/// How many cells at each end of (0, 1) a sampler needs refined.
#[derive(Clone, Copy)]
pub struct Ends(pub f64);

impl Ends {
    /// For a sampler with no tail.
    pub const NONE: Self = Self(0.0);
    /// A continuous sample moves with its draw, so only the farthest are refined.
    pub const TAILS: Self = Self(4.0);
    /// An outcome is rare if it has fewer cells than this. Refining changes it only in the cell that
    /// it shares with another.
    pub const RARE: Self = Self(256.0);

    /// Whether `u` lies in one of them.
    #[inline(always)]
    fn hold(self, u: f64, step: f64) -> bool {
        (u - 0.5).abs() >= 0.5 - self.0 * step
    }
}

/// Moves 0 up to half the generator's resolution, and exact mode's 1 down.
#[derive(Clone, Copy)]
pub struct Opener(f64);

impl Opener {
    #[inline(always)]
    pub fn of(stream: &Stream) -> Self {
        Self(f64::from_bits(0.5f64.to_bits() - (u64::from(stream.entry().bits()) << 52)))
    }

    /// At least 2^−64, and below 1.
    #[inline(always)]
    pub fn open(self, u: f64) -> f64 {
        const BELOW_ONE: f64 = 1.0 - f64::EPSILON / 2.0;
        let u = if u < BELOW_ONE { u } else { BELOW_ONE };
        if u < 1.0 / (1u128 << 64) as f64 { self.0 } else { u }
    }
}

/// A point in the cell of the draw `u`. `next` is the draw after it, unless that is still to come.
#[cold]
pub fn refined(stream: &Stream, u: f64, next: Option<f64>) -> f64 {
    let place = |(grain, next): (Grain, f64)| {
        grain.within(u, Key([next.to_bits(), 2]).open_fraction(u.to_bits()))
    };
    stream.grain().zip(next.or_else(|| stream.upcoming())).map_or(u, place)
}

/// The stream's last draw `u`, refined if it lies in the `ends`.
#[inline(always)]
fn refined_in(ends: Ends, stream: &Stream, u: f64) -> f64 {
    #[cold]
    #[inline(never)]
    fn near_an_end(ends: Ends, stream: &Stream, u: f64) -> f64 {
        let is_inside = stream.grain().is_some_and(|grain| ends.hold(u, grain.step));
        if is_inside { refined(stream, u, None) } else { u }
    }
    if ends.0 > 0.0 && ends.hold(u, Grain::WIDEST_STEP) { near_an_end(ends, stream, u) } else { u }
}

/// The next draw, refined if it lies in the `ends`.
#[inline(always)]
pub fn draw(stream: &mut Stream, ends: Ends) -> f64 {
    let u = stream.next_f64();
    refined_in(ends, stream, u)
}

/// Refines those of the stream's last draws that lie in the `ends`.
struct Refine<'a> {
    stream: &'a Stream,
    draws: &'a mut [f64],
    ends: Ends,
    grain: Grain,
}

impl Kernel for Refine<'_> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        let Self { stream, draws, ends, grain } = self;
        if draws.iter().map(|&u| u64::from(ends.hold(u, grain.step))).sum::<u64>() == 0 {
            return;
        }
        for index in 0..draws.len() {
            if ends.hold(draws[index], grain.step) {
                draws[index] = refined(stream, draws[index], draws.get(index + 1).copied());
            }
        }
    }
}

#[inline(never)]
fn fill_draws(stream: &mut Stream, draws: &mut [f64], ends: Ends) {
    stream.fill_f64(draws);
    if let Some(grain) = stream.grain().filter(|_| ends.0 > 0.0) {
        stream.simd().run(Refine { stream, draws, ends, grain });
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
#[inline(always)]
pub fn transform<T, const K: usize>(
    stream: &mut Stream,
    out: &mut [T],
    ends: Ends,
    function: impl Fn([f64; K]) -> T + Copy,
) {
    let opener = Opener::of(stream);
    if out.len() < FEW {
        for slot in out {
            let mut uniforms = [0.0; K];
            for u in &mut uniforms {
                *u = opener.open(draw(stream, ends));
            }
            *slot = function(uniforms);
        }
    } else if stream.step_size() == 1 {
        transform_in_chunks::<T, K, CHUNK>(stream, out, ends, opener, function);
    } else {
        transform_in_chunks::<T, K, LEAPING_CHUNK>(stream, out, ends, opener, function);
    }
}

#[inline(never)]
fn transform_in_chunks<T, const K: usize, const LENGTH: usize>(
    stream: &mut Stream,
    out: &mut [T],
    ends: Ends,
    opener: Opener,
    function: impl Fn([f64; K]) -> T + Copy,
) {
    let mut scratch = [0.0; LENGTH];
    for out in out.chunks_mut(LENGTH / K) {
        let uniforms = &mut scratch[..K * out.len()];
        fill_draws(stream, uniforms, ends);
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

    #[inline(always)]
    fn adjusted(&mut self, adjust: impl FnOnce(&mut Stream, f64) -> f64) -> f64 {
        if let Some(u) = self.stand_in() {
            return u;
        }
        let u = self.stream.next_f64();
        self.last = u.to_bits();
        self.opener.open(adjust(self.stream, u))
    }

    /// In (0, 1).
    #[inline(always)]
    pub fn uniform(&mut self, ends: Ends) -> f64 {
        self.adjusted(
            #[inline(always)]
            |stream, u| refined_in(ends, stream, u),
        )
    }

    /// In (0, 1), of two draws where the generator is narrow: for a sampler with more outcomes than
    /// one draw can share out evenly.
    #[inline]
    pub fn fine_uniform(&mut self) -> f64 {
        self.adjusted(|stream, u| {
            stream.grain().map_or(u, |grain| grain.within(u, stream.next_f64()))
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
