/* A particle as GSL's generator. */
#include <sprng_gsl.h>

#include "check.h"

int main(void) {
    gsl_rng *r = gsl_rng_alloc(sprng_gsl_particle);
    gsl_rng_set(r, 42);
    printf("%s %lu %a\n", gsl_rng_name(r), gsl_rng_max(r), gsl_rng_uniform(r));
    printf("%lu\n", gsl_rng_get(r));
    FILE *file = fopen("checkpoints/particles.bin", "rb");
    OK(!file || sprng_gsl_fread(file, r) || fclose(file));
    printf("stored %a\n", gsl_rng_uniform(r));
    sprng_particle own = sprng_particle_start(42, 7);
    gsl_rng view = sprng_gsl_view(&own);
    printf("%a", gsl_rng_uniform(&view));
    printf(" %a\n", sprng_particle_f64(&own));
    gsl_rng_free(r);
    return 0;
}
