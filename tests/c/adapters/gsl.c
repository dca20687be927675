/* GSL on a particle. It is also compiled with ELSEWHERE, as a second file of the program. */
/* Our header comes first, to show that it needs no other. */
#include <sprng_gsl.h>

#include <gsl/gsl_randist.h>
#include <math.h>
#include <string.h>

#include "../check.h"

gsl_rng *made_elsewhere(void);

#ifdef ELSEWHERE
gsl_rng *made_elsewhere(void) { return gsl_rng_alloc(sprng_gsl_particle); }
#else
static int errors;

static void count_error(const char *reason, const char *file, int line, int code) {
    (void)file, (void)line;
    errors += *reason && code != GSL_SUCCESS;
}

static FILE *holding(const void *bytes, size_t length) {
    FILE *file = tmpfile();
    REQUIRE(file && fwrite(bytes, 1, length, file) == length);
    rewind(file);
    return file;
}

int main(void) {
    gsl_set_error_handler(count_error);
    gsl_rng *rng = gsl_rng_alloc(sprng_gsl_particle), *other = made_elsewhere();
    sprng_particle particle = sprng_particle_start(42, 0);
    gsl_rng_set(rng, 42);
    for (int i = 0; i < 100; i++) {
        REQUIRE(gsl_rng_uniform(rng) == sprng_particle_f64(&particle));
        REQUIRE(gsl_rng_get(rng) == sprng_particle_u64(&particle) >> 32);
    }

    gsl_rng *clone = gsl_rng_clone(rng), view = sprng_gsl_view(&particle);
    REQUIRE(gsl_rng_memcpy(other, rng) == GSL_SUCCESS);
    double squares = 0, faces = 0;
    for (int i = 0; i < 100000; i++) {
        const double normal = gsl_ran_gaussian_ziggurat(rng, 1);
        REQUIRE(normal == gsl_ran_gaussian_ziggurat(clone, 1) && normal == gsl_ran_gaussian_ziggurat(other, 1));
        REQUIRE(normal == gsl_ran_gaussian_ziggurat(&view, 1));
        squares += normal * normal;
    }
    for (int i = 0; i < 100000; i++) faces += (double)gsl_rng_uniform_int(rng, 6);
    REQUIRE(fabs(squares / 1e5 - 1) < 0.02 && fabs(faces / 1e5 - 2.5) < 0.025);

    FILE *file = tmpfile();
    REQUIRE(gsl_rng_fwrite(file, rng) == GSL_SUCCESS && gsl_rng_fwrite(file, rng) == GSL_SUCCESS);
    rewind(file);
    REQUIRE(gsl_rng_fread(file, clone) == GSL_SUCCESS && sprng_gsl_fread(file, other) == GSL_SUCCESS);
    const double next = gsl_rng_uniform(rng);
    REQUIRE(next == gsl_rng_uniform(clone) && next == gsl_rng_uniform(other) && errors == 0);
    fclose(file);

    static const char zeros[32] = {0}, cut[31] = {1};
    FILE *damaged[] = {holding(zeros, sizeof zeros), holding(cut, sizeof cut)};
    for (int n = 0; n < 2; n++) {
        REQUIRE(sprng_gsl_fread(damaged[n], rng) != GSL_SUCCESS && errors == n + 1);
        REQUIRE(gsl_rng_uniform(rng) == gsl_rng_uniform(clone));
        fclose(damaged[n]);
    }

    memset(&particle, 0, sizeof particle);
    REQUIRE(gsl_rng_get(&view) == 0 && errors == 3);
    REQUIRE(isnan(gsl_ran_gaussian(&view, 1)) && errors > 3);
    gsl_rng_free(rng), gsl_rng_free(clone), gsl_rng_free(other);
    return 0;
}
#endif
