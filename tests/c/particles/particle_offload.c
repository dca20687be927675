/* An OpenMP target loop or an OpenACC loop gives what a plain loop does. */
#include <sprng_particle.h>

#include "../check.h"

#define LIFE(id, result)                                                                           \
    do {                                                                                           \
        sprng_particle parent = sprng_particle_start(42, (uint64_t)(id));                          \
        sprng_particle child = sprng_particle_branch(&parent);                                     \
        result = sprng_particle_f64(&child) + sprng_particle_f32(&parent);                         \
    } while (0)

int main(void) {
    double offloaded[1000] = {0}, plain;
#if defined(_OPENACC)
#pragma acc parallel loop copyout(offloaded)
#elif defined(_OPENMP)
#pragma omp target teams distribute parallel for map(from : offloaded)
#else
#error "This test needs OpenMP or OpenACC"
#endif
    for (int id = 0; id < 1000; id++) LIFE(id, offloaded[id]);

    for (int id = 0; id < 1000; id++) {
        LIFE(id, plain);
        REQUIRE(plain == offloaded[id]);
    }
    return 0;
}
