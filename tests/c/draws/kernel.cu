// Kernels that make every call of the two headers, for CUDA, NVRTC and HIP. They are only compiled.
#include "samplers.h"

// Without the toolkit's headers, clang has only the attribute.
#if defined(__clang__) && !defined(__global__)
#define __global__ __attribute__((global))
#endif

extern "C" __global__ void live(work *job, uint64_t seed, uint64_t id) {
    ADVANCE(, job, id);
    sprng_rs::particle rng(seed, id, 1, 2);
    job->shift = rng.branch().next_f64() + rng.next_f32() + (rng() & 1) + (rng != sprng_particle_start(seed, id));
}

#ifndef __CUDACC_RTC__
// The same file serves the host.
void live_on_the_host(work *job) { ADVANCE(, job, 0); }
#endif
