/* With any parameters, and even from a particle that was never started, a sampler ends and stays
 * inside its arrays. The sanitizers watch. */
#include <math.h>

#include "../check.h"
#include "samplers.h"

int main(void) {
    static const double VALUES[] = {0, -1, 1, 2, 1e308, -1e308, 5e-324, INFINITY, -INFINITY, NAN};
    static const int64_t WHOLES[] = {0, -1, 2, 3ll << 30, 3ll << 61, INT64_MIN, INT64_MAX};
    sprng_particle chooser = sprng_particle_start(43, 0);
    for (int trial = 0; trial < 100000; trial++) {
        const int sampler = trial % SAMPLER_COUNT;
        const int takes_arrays = sampler == SAMPLER_pick || sampler == SAMPLER_pick_cumulative;
        const size_t some = (size_t)sprng_draw_integer(&chooser, 0, 20);
        const size_t count = takes_arrays ? some : sampler == SAMPLER_histogram ? 2 * some + 1 : 4;
        double *const real = malloc(count * sizeof *real), d[3] = {NAN, 0, 5}, shift = 0;
        float single[4], f[3] = {0, 0, 0};
        int64_t whole[2], k[1] = {0};
        sprng_particle p[1] = {{{0}}};
        if (trial % 7) *p = sprng_particle_branch(&chooser);
        for (size_t n = 0; n < count; n++) real[n] = VALUES[sprng_draw_integer(&chooser, 0, 9)];
        for (int n = 0; n < 4; n++) {
            single[n] = (float)VALUES[sprng_draw_integer(&chooser, 0, 9)];
            whole[n % 2] = WHOLES[sprng_draw_integer(&chooser, 0, 6)];
        }
        switch (sampler) { DOUBLE_SAMPLERS(AS_CASE) FLOAT_SAMPLERS(AS_CASE) }
        REQUIRE(!takes_arrays || (size_t)*k < count + !count);
        free(real);
    }
    return 0;
}
