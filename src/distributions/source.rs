//! What a distribution draws from: a handle, or a particle.

use crate::catalogue::Grain;
use crate::math::elementary::{BELOW_ONE, at_most, top_32_bits};
use crate::{Particle, Result, Stream};

/// Moves 0 up to half the generator's resolution, and exact mode's 1 down.
#[derive(Clone, Copy)]
pub struct Opener(f64);

impl Opener {
    #[inline(always)]
    pub fn of(stream: &Stream) -> Self {
        Self(f64::from_bits(u64::from(1022 - stream.entry().bits()) << 52))
    }

    /// At least 2^−64, and below 1.
    #[inline(always)]
    pub fn open(self, u: f64) -> f64 {
        let u = at_most(BELOW_ONE, u);
        if u < 1.0 / (1u128 << 64) as f64 { self.0 } else { u }
    }
}

/// A particle gives the samples of the stream `particle`, so its answers here are that stream's.
pub trait Source: Sized {
    fn next_f64(&mut self) -> f64;

    /// Moves a draw of 0 or 1 into the open interval.
    fn open(&self, u: f64) -> f64;

    /// The top bits of a double, from a wide generator.
    #[inline(always)]
    fn next_u32(&mut self) -> u32 {
        top_32_bits(self.next_f64())
    }

    /// Only a handle fills arrays, or can be narrow or quasi-random.
    #[inline(always)]
    fn handle(&mut self) -> Option<&mut Stream> {
        None
    }

    /// Whether a double has more than 32 bits. No quasi-random sequence does.
    #[inline(always)]
    fn is_wide(&mut self) -> bool {
        self.handle().is_none_or(|stream| stream.entry().bits() > 32)
    }

    #[inline(always)]
    fn is_quasi_random(&mut self) -> bool {
        self.handle().is_some_and(|stream| stream.entry().is_quasi_random())
    }

    #[inline(always)]
    fn grain(&mut self) -> Option<Grain> {
        if self.is_wide() { None } else { Stream::grain(self.handle()?) }
    }
}

/// A draw of a wide generator. A ziggurat wants the bits of 1 + u, which a particle has more directly.
#[derive(Clone, Copy)]
pub struct Draw {
    pub u: f64,
    pub plus_one: f64,
}

impl Draw {
    #[inline(always)]
    pub fn new(u: f64) -> Self {
        Self { u, plus_one: u + 1.0 }
    }

    /// Its double lies midway between two that 1 + u can be, and the sum takes the even one.
    #[inline(always)]
    pub fn of(particle: &mut Particle) -> Self {
        let fraction = { *particle }.next_u64() >> 12;
        let plus_one = f64::from_bits((fraction + (1f64.to_bits() + 1)) & !1);
        Self { u: particle.next_f64(), plus_one }
    }
}

/// A source that can take its draws back.
pub trait Undo: Source {
    fn undoing_failure(&mut self, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()>;
}

impl Source for Stream {
    #[inline(always)]
    fn next_f64(&mut self) -> f64 {
        self.next()
    }

    #[inline(always)]
    fn open(&self, u: f64) -> f64 {
        Opener::of(self).open(u)
    }

    #[inline(always)]
    fn next_u32(&mut self) -> u32 {
        Stream::next_u32(self)
    }

    #[inline(always)]
    fn handle(&mut self) -> Option<&mut Stream> {
        Some(self)
    }
}

impl Undo for Stream {
    fn undoing_failure(&mut self, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        Stream::undoing_failure(self, body)
    }
}

impl Source for Particle {
    #[inline(always)]
    fn next_f64(&mut self) -> f64 {
        Particle::next_f64(self)
    }

    #[inline(always)]
    fn open(&self, u: f64) -> f64 {
        u
    }

    #[inline(always)]
    fn next_u32(&mut self) -> u32 {
        (self.next_u64() >> 32) as u32
    }
}

impl Undo for Particle {
    fn undoing_failure(&mut self, body: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let start = *self;
        body(self).inspect_err(|_| *self = start)
    }
}

/// A wide stream, after some of its draws that were taken early.
pub struct Replay<'a> {
    pub early: &'a [f64],
    pub stream: &'a mut Stream,
}

impl Source for Replay<'_> {
    fn next_f64(&mut self) -> f64 {
        self.early.split_off_first().copied().unwrap_or_else(|| self.stream.next_f64())
    }

    fn open(&self, u: f64) -> f64 {
        Source::open(self.stream, u)
    }
}
