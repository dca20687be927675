//! A stream that is 32 plain bytes. `sprng_particle.h` and `sprng_particles.f90` repeat this file,
//! so that they need no library.

mod bank;
mod kernels;

use std::convert::Infallible;

pub use bank::Bank;
pub use kernels::Slots;
use rand_core::{SeedableRng, TryRng, utils};

use crate::generators::counter::threefry::{Purpose, encrypt};
use crate::generators::shared::output::Output;
use crate::generators::shift_register::xoshiro::{Odd, step};
use crate::simd::Portable;

/// The stream of one particle, event or cell: a plain value, with the layout of C's
/// `sprng_particle`. A copy gives the same numbers.
///
/// ```
/// use sprng::Particle;
///
/// let mut neutron = Particle::start(42, 7);
/// let distance = -neutron.next_f64().ln();
/// let mut secondary = neutron.branch();
/// assert!(distance > 0.0 && secondary.next_u64() != neutron.next_u64());
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Particle {
    /// That of xoshiro256++. All zeros is a particle that was never started, and gives only zeros.
    pub state: [u64; 4],
}

impl Particle {
    /// Under one seed, no two ids start alike.
    #[inline]
    pub fn start(seed: u64, id: u64) -> Self {
        Self::keyed(seed, id, 0, 0)
    }

    /// The same for a name of three numbers, such as a generation, a cell and a purpose.
    #[inline]
    pub fn keyed(seed: u64, a: u64, b: u64, c: u64) -> Self {
        Self { state: encrypt([a, b, c, 0], seed, Purpose::Start) }
    }

    /// A child, which depends only on this particle's state. This one moves on by a draw.
    #[inline]
    pub fn branch(&mut self) -> Self {
        let child = Self { state: encrypt(self.state, 0, Purpose::Branch) };
        self.next_u64();
        child
    }

    /// 64 uniform bits.
    #[inline]
    pub fn next_u64(&mut self) -> u64 {
        step(&mut self.state)
    }

    /// A double in (0, 1).
    #[inline]
    pub fn next_f64(&mut self) -> f64 {
        Odd.double::<Portable>(&[self.next_u64()])
    }

    /// A float in (0, 1).
    #[inline]
    pub fn next_f32(&mut self) -> f32 {
        Odd.float::<Portable>(&[self.next_u64()])
    }

    /// Whether any bit of the state is set.
    #[inline]
    pub fn is_started(&self) -> bool {
        self.state[0] != 0 || self.state[1] | self.state[2] | self.state[3] != 0
    }

    #[inline(always)]
    pub(crate) fn check_started(&self) -> crate::Result<()> {
        #[cold]
        #[inline(never)]
        fn refusal() -> crate::Error {
            crate::error::error!(Argument, "the particle is all zeros: it was never started")
        }
        if self.is_started() { Ok(()) } else { Err(refusal()) }
    }
}

impl AsMut<Particle> for Particle {
    #[inline(always)]
    fn as_mut(&mut self) -> &mut Self {
        self
    }
}

impl TryRng for Particle {
    type Error = Infallible;

    /// The top half of a word.
    #[inline]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok((self.next_u64() >> 32) as u32)
    }

    #[inline]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next_u64())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        utils::fill_bytes_via_next_word(bytes, || self.try_next_u64())
    }
}

/// The four arguments of [`Particle::keyed`], each little-endian, so that any bytes are sound.
///
/// ```
/// use sprng::{Particle, rand_core::SeedableRng};
///
/// assert_eq!(Particle::from_seed([0; 32]), Particle::start(0, 0));
/// assert_eq!(Particle::seed_from_u64(42), Particle::start(42, 0));
/// ```
impl SeedableRng for Particle {
    type Seed = [u8; 32];

    fn from_seed(seed: [u8; 32]) -> Self {
        let [seed, a, b, c] = utils::read_words(&seed);
        Self::keyed(seed, a, b, c)
    }

    fn seed_from_u64(seed: u64) -> Self {
        Self::start(seed, 0)
    }
}
