//! The library's calls on particles. The doc comments become `sprng_stream.h`.

use super::sprng_stream;
use crate::error::ensure;
use crate::ffi::shared::failure::required;
use crate::ffi::shared::handle;
use crate::ffi::shared::status::{array, sprng_status, status};
use crate::particle::Slots;
use crate::{Bank, Particle, Result, Settings};

const SIZE: usize = size_of::<Particle>();
/// No process can address more bytes, and a negative number in C arrives as more.
const MAX_SPAN: usize = 1 << 56;

/// States inside the program's own structures. The bytes between them are never touched.
struct Strided {
    first: *mut Particle,
    stride: usize,
    count: usize,
}

impl Slots for Strided {
    #[inline(always)]
    fn count(&self) -> usize {
        self.count
    }

    #[inline(always)]
    fn get(&mut self, index: usize) -> Particle {
        // SAFETY: the contract; a bank asks only for indices below the count.
        unsafe { self.first.byte_add(index * self.stride).read_unaligned() }
    }

    #[inline(always)]
    fn set(&mut self, index: usize, particle: Particle) {
        // SAFETY: as for `get`.
        unsafe { self.first.byte_add(index * self.stride).write_unaligned(particle) }
    }
}

impl Strided {
    /// # Safety
    /// The contract.
    unsafe fn new(first: *mut Particle, stride: usize, count: usize) -> Result<Self> {
        ensure!(
            stride >= SIZE,
            Argument,
            "the stride {stride} is under 32 bytes, so particle 1 would overlap particle 0"
        );
        ensure!(count == 0 || !first.is_null(), Argument, "the pointer to particle 0 is NULL");
        let room = MAX_SPAN.min((usize::MAX - first.addr()).saturating_sub(SIZE)) / stride + 1;
        ensure!(
            count <= room,
            Argument,
            "the count {} or the stride {} is negative or too large: the address of particle \
             {room} overflows",
            count as isize,
            stride as isize
        );
        Ok(Self { first, stride, count })
    }

    fn check_apart_from(&self, out: *const f64, length: usize) -> Result<()> {
        // The first state that ends after the array begins.
        let index = (out.addr() + 1).saturating_sub(self.first.addr() + SIZE).div_ceil(self.stride);
        let is_apart = length == 0
            || index >= self.count
            || self.first.addr() + index * self.stride >= out.wrapping_add(length).addr();
        ensure!(is_apart, Argument, "the array overlaps particle {index}");
        Ok(())
    }

    fn into_bank(self) -> Bank<Self> {
        Bank { slots: self, simd: Settings::from_environment().simd }
    }
}

/// Starts `n` particles, as sprng_particle_start does, with ids from `first_id` on. `stride` is the
/// bytes from one state to the next: 32 or more, and not necessarily aligned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_start(
    first: *mut Particle,
    stride: usize,
    n: usize,
    seed: u64,
    first_id: u64,
) -> sprng_status {
    // SAFETY: the contract.
    status("sprng_particles_start", || unsafe {
        Strided::new(first, stride, n)?.into_bank().start(seed, first_id)
    })
}

/// The numbers of sprng_particle_f64: draw d of particle i goes to out[d * n + i]. Refuses a
/// particle that was never started.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_f64(
    first: *mut Particle,
    stride: usize,
    n: usize,
    draws: usize,
    out: *mut f64,
) -> sprng_status {
    // SAFETY: the contract.
    status("sprng_particles_f64", || unsafe {
        let (particles, length) = (Strided::new(first, stride, n)?, n.saturating_mul(draws));
        ensure!(
            length < MAX_SPAN / size_of::<f64>(),
            Argument,
            "the count of {} draws for each of {n} particles is negative or overflows",
            draws as isize
        );
        particles.check_apart_from(out, length)?;
        particles.into_bank().fill_f64(draws, array(out, length)?)
    })
}

/// Makes a particle of the stream's next eight sprng_next_u32, whatever the generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_branch(
    stream: *mut sprng_stream,
    child: *mut Particle,
) -> sprng_status {
    // SAFETY: the contract.
    status("sprng_branch", || unsafe {
        required(child.cast::<u8>(), "the pointer to the particle")?;
        child.write_unaligned(handle::stream(stream.cast())?.branch());
        Ok(())
    })
}
