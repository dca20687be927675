// A kernel that makes every call of the header. It is only compiled.
#include <sprng_particle.h>

// Without the toolkit's headers, clang has only the attribute.
#ifndef __global__
#define __global__ __attribute__((global))
#endif

extern "C" __global__ void live(sprng_particle *bank, double *out, uint64_t seed, uint64_t id) {
    sprng_particle parent = sprng_particle_start(seed, id);
    bank[id] = sprng_particle_branch(&parent);
    out[0] = sprng_particle_f64(&parent) + sprng_particle_f32(&parent) + (sprng_particle_u64(&parent) & 1);

    sprng_rs::particle rng(seed, id, 1, 2);
    out[1] = rng.branch().next_f64() + rng.next_f32() + (rng() & 1) + (rng != parent);
}
