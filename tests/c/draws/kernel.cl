/* Every inline sampler, in OpenCL C. */
#include "samplers.h"

#ifdef SPRNG_HAS_DOUBLES
/* Some work items have their data in global memory, and the rest a private copy. */
__kernel void advance(__global work *job) {
    const size_t i = get_global_id(0);
    if (i % 4) {
        ADVANCE(__global, job, i);
        return;
    }
    work own = *job;
    ADVANCE(__private, &own, i);
    job->bank[i] = own.bank[i], job->wholes[i] = own.wholes[i];
    for (int part = 0; part < 3; part++)
        job->doubles[i][part] = own.doubles[i][part], job->floats[i][part] = own.floats[i][part];
}

/* It is only compiled. */
__kernel void mix_memories(__local sprng_particle *shared, __global double *out, __constant double *sums) {
    sprng_particle own = sprng_particle_branch(shared);
    double direction[3];
    sprng_draw_isotropic(shared, direction);
    sprng_draw_scatter(&own, out, sprng_draw_histogram(shared, sums, sums + 4, 3));
    out[3] = direction[sprng_draw_pick(&own, sums, 3)] + sprng_draw_pick_cumulative(shared, direction, 3);
}
#endif

/* It is only compiled, and also for a device that has no doubles. */
__kernel void advance_floats(int sampler, __global sprng_particle *p, __global float *f, __global int64_t *k,
                             __constant float *single, __constant int64_t *whole, float shift) {
    switch (sampler) { FLOAT_SAMPLERS(AS_CASE) }
}
