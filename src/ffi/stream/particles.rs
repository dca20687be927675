//! The library's calls on particles. The doc comments become `sprng_stream.h`.

use super::sprng_stream;
use crate::Particle;
use crate::error::ensure;
use crate::ffi::shared::failure::required;
use crate::ffi::shared::handle;
use crate::ffi::shared::status::{input_array, sprng_status, status};
use crate::ffi::shared::strided::{MAX_SPAN, Strided};

/// Starts `n` particles, as sprng_particle_start does, with ids from `first_id` on. `stride` is the
/// bytes from one state to the next: 32 or more, and not necessarily aligned.
/// cbindgen:arrays=[first]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_start(
    first: *mut Particle,
    stride: usize,
    n: usize,
    seed: u64,
    first_id: u64,
) -> sprng_status {
    // SAFETY: the caller has `n` states, a stride apart.
    status("sprng_particles_start", || unsafe {
        Strided::new("particle", first, stride, n)?.into_bank().start(seed, first_id)
    })
}

/// Starts `n` particles, as sprng_particle_keyed does, with element i of each key for particle i. A
/// key that is NULL is all zeros.
/// cbindgen:arrays=[first, a, b, c]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_keyed(
    first: *mut Particle,
    stride: usize,
    n: usize,
    seed: u64,
    a: *const u64,
    b: *const u64,
    c: *const u64,
) -> sprng_status {
    // SAFETY: the caller has `n` states, and `n` words behind each key that is not null. No state is
    // written unless the keys lie apart from them all.
    status("sprng_particles_keyed", || unsafe {
        let (particles, mut keys) = (Strided::new("particle", first, stride, n)?, [None; 3]);
        for (key, start) in keys.iter_mut().zip([a, b, c]).filter(|(_, start)| !start.is_null()) {
            particles.check_apart_from("a key", start, n)?;
            *key = Some(input_array(start, n)?);
        }
        particles.into_bank().keyed(seed, keys)
    })
}

/// Makes child i as sprng_particle_branch does, from particle i. `child_stride` is the bytes from one
/// child to the next. No child may overlap a parent.
/// cbindgen:arrays=[first, children]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_branch(
    first: *mut Particle,
    stride: usize,
    n: usize,
    children: *mut Particle,
    child_stride: usize,
) -> sprng_status {
    // SAFETY: the caller has `n` states behind each pointer.
    status("sprng_particles_branch", || unsafe {
        let parents = Strided::new("particle", first, stride, n)?;
        let children = Strided::new("child", children, child_stride, n)?;
        parents.check_apart_from_children(&children)?;
        parents.into_bank().branch(children.into_bank())
    })
}

/// The numbers of sprng_particle_f64: draw d of particle i goes to out[d * n + i]. Refuses a
/// particle that was never started.
/// cbindgen:arrays=[first, out]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_particles_f64(
    first: *mut Particle,
    stride: usize,
    n: usize,
    draws: usize,
    out: *mut f64,
) -> sprng_status {
    // SAFETY: the caller has `n` states, and room for all their draws.
    status("sprng_particles_f64", || unsafe {
        let (particles, length) =
            (Strided::new("particle", first, stride, n)?, n.saturating_mul(draws));
        ensure!(
            length < MAX_SPAN / size_of::<f64>(),
            Argument,
            "the count of {} draws for each of {n} particles is negative or overflows",
            draws as isize
        );
        let out = particles.array_apart(out, length)?;
        particles.into_bank().fill_f64(draws, out)
    })
}

/// Makes a particle of the stream's next eight sprng_next_u32, whatever the generator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sprng_branch(
    stream: *mut sprng_stream,
    child: *mut Particle,
) -> sprng_status {
    // SAFETY: the caller passes a handle that it alone is using, and room for a particle.
    status("sprng_branch", || unsafe {
        required(child.cast::<u8>(), "the pointer to the particle")?;
        child.write_unaligned(handle::stream(stream.cast())?.branch());
        Ok(())
    })
}
