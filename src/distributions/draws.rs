//! How the distributions take their uniform numbers.
//!
//! A narrow generator's draw stands for a whole cell of (0, 1). Where that would cut off a tail or
//! lose a rare event, the draw is refined: a hash of the next one places it within its cell. The next
//! draw stays in the stream, so no other sample changes, and the hash keeps the two unrelated.

use super::source::{Opener, Source};
use crate::Stream;
use crate::catalogue::Grain;
use crate::math::hash::Key;
use crate::simd::{Isa, Kernel, Portable};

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

/// A point in the cell of the draw `u`. `next` is the draw after it, unless that is still to come.
#[cold]
pub fn refined(stream: &Stream, u: f64, next: Option<f64>) -> f64 {
    let place = |(grain, next): (Grain, f64)| {
        grain.within(u, Key([next.to_bits(), 2]).open_fraction(u.to_bits()))
    };
    stream.grain().zip(next.or_else(|| stream.upcoming())).map_or(u, place)
}

/// A draw that has just been taken, refined if it lies in the `ends`, and in (0, 1).
#[inline(always)]
pub fn settled(source: &mut impl Source, mut u: f64, ends: Ends) -> f64 {
    #[cold]
    #[inline(never)]
    fn near_an_end(ends: Ends, stream: &Stream, u: f64) -> f64 {
        let is_inside = stream.grain().is_some_and(|grain| ends.hold(u, grain.step));
        if is_inside { refined(stream, u, None) } else { u }
    }
    if let Some(stream) = source.handle()
        && ends.0 > 0.0
        && ends.hold(u, Grain::WIDEST_STEP)
    {
        u = near_an_end(ends, stream, u);
    }
    source.open(u)
}

#[inline(always)]
pub fn draw(source: &mut impl Source, ends: Ends) -> f64 {
    let u = source.next_f64();
    settled(source, u, ends)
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
    if let Some(grain) = Stream::grain(stream).filter(|_| ends.0 > 0.0) {
        stream.simd().run(Refine { stream, draws, ends, grain });
    }
}

/// Work on slices, compiled for each vector level. The closure must be `#[inline(always)]`; without
/// the bound here it would still be called through a function that is not.
pub struct Loops<F: FnOnce()>(pub F);

impl<F: FnOnce()> Kernel for Loops<F> {
    #[inline(always)]
    fn run<I: Isa>(self) {
        self.0();
    }
}

/// The handle, if it is worth its while to make this many samples by vector code.
#[inline(always)]
pub fn for_many(source: &mut impl Source, count: usize) -> Option<&mut Stream> {
    source.handle().filter(|_| count >= FEW)
}

/// Makes each sample from `K` numbers in (0, 1). To vectorise `function`, make it `move` and
/// `#[inline(always)]`.
#[inline(always)]
pub fn transform<T, const K: usize>(
    source: &mut impl Source,
    out: &mut [T],
    ends: Ends,
    function: impl Fn([f64; K]) -> T + Copy,
) {
    let Some(stream) = for_many(source, out.len()) else {
        for slot in out {
            let mut uniforms = [0.0; K];
            for u in &mut uniforms {
                *u = draw(source, ends);
            }
            *slot = function(uniforms);
        }
        return;
    };
    transform_in_chunks(
        stream,
        out,
        ends,
        #[inline(always)]
        move |draws: &mut [[f64; K]], opener: Opener, out: &mut [T]| {
            for (slot, &mut mut uniforms) in out.iter_mut().zip(draws) {
                for u in &mut uniforms {
                    *u = opener.open(*u);
                }
                *slot = function(uniforms);
            }
        },
    );
}

/// Gives `chunk` the draws of each run of samples, which it is still to open.
#[inline(never)]
pub fn transform_in_chunks<T, const K: usize>(
    stream: &mut Stream,
    out: &mut [T],
    ends: Ends,
    chunk: impl Fn(&mut [[f64; K]], Opener, &mut [T]) + Copy,
) {
    let (opener, length) = (Opener::of(stream), out.len() * K);
    with_scratch(stream, length, &mut |stream, scratch| {
        for out in out.chunks_mut(scratch.len() / K) {
            let draws = &mut scratch[..K * out.len()];
            fill_draws(stream, draws, ends);
            stream.simd().run(Loops(
                #[inline(always)]
                move || chunk(draws.as_chunks_mut().0, opener, out),
            ));
        }
    });
}

fn with_scratch(stream: &mut Stream, wanted: usize, body: &mut dyn FnMut(&mut Stream, &mut [f64])) {
    #[inline(never)]
    fn of_length<const N: usize>(
        stream: &mut Stream,
        body: &mut dyn FnMut(&mut Stream, &mut [f64]),
    ) {
        body(stream, &mut Aligned([0.0; N]).0);
    }
    if stream.step_size() == 1 && wanted > LEAPING_CHUNK {
        of_length::<CHUNK>(stream, body);
    } else {
        of_length::<LEAPING_CHUNK>(stream, body);
    }
}

#[repr(align(64))]
pub struct Aligned<T>(pub T);

/// Applies a function to samples that have just been made, as vector code if they are many.
#[inline(always)]
pub fn reshape(source: &mut impl Source, samples: &mut [f64], function: impl Fn(f64) -> f64) {
    let simd = for_many(source, samples.len()).map(|stream| stream.simd());
    let all = Loops(
        #[inline(always)]
        move || {
            for x in samples {
                *x = function(*x);
            }
        },
    );
    match simd {
        Some(simd) => simd.run(all),
        None => all.run::<Portable>(),
    }
}
