/* The distributions that this release added, and every distribution from a particle. */
#include <sprng_distributions.h>

#include "check.h"

static double x[999];
static int64_t k[999];
static sprng_stream *rng;
static sprng_particle p;

static double cube(double u, void *unused) { return (void)unused, u * u * u; }

#define FROM_PARTICLE(out, name, ...)                                                              \
    for (int i = 0; i < 999; i++) out[i] = sprng_particle_##name(&p, __VA_ARGS__);                 \
    printf(#name " %llx\n", digest(out, sizeof out))

#define EACH_FORM(out, name, ...)                                                                  \
    OK(sprng_fill_##name(rng, out, 999, __VA_ARGS__));                                             \
    printf("%llx %.17g ", digest(out, sizeof out), (double)sprng_next_##name(rng, __VA_ARGS__));   \
    FROM_PARTICLE(out, name, __VA_ARGS__)

int main(void) {
    const char *const names[] = {"xoshiro256x8", "ranlux"};
    const double points[] = {0, 1, 3}, weights[] = {1, 5, 2};
    p = sprng_particle_start(43, 0);
    for (int n = 0; n < 2; n++) {
        OK(sprng_open(names[n], 43, 0, 1, &rng));
        EACH_FORM(x, lognormal, 0.3, 1.2);
        EACH_FORM(x, beta, 2, 5);
        EACH_FORM(x, beta, 0.5, 0.3);
        EACH_FORM(k, binomial, 20, 0.3);
        EACH_FORM(k, binomial, 1000, 0.3);
        EACH_FORM(k, geometric, 0.01);
        EACH_FORM(x, cauchy, 91, 1.25);
        EACH_FORM(x, weibull, 1.5, 2);
        EACH_FORM(x, power_law, -2.7, 1, 1e6);
        EACH_FORM(x, truncated_normal, 0, 1, 3, 4);
        EACH_FORM(x, henyey_greenstein, -0.8);
        EACH_FORM(x, henyey_greenstein, -0.0);
        OK(sprng_fill_cosine_law(rng, x, 329) || sprng_next_cosine_law(rng, x + 987) || sprng_next_isotropic(rng, x + 990));
        OK(sprng_particle_cosine_law(&p, x + 993) || sprng_particle_isotropic(&p, x + 996));
        printf("directions %llx\n", digest(x, sizeof x));
        sprng_close(rng);
    }
    sprng_table *discrete, *linear;
    OK(sprng_table_discrete(weights, 3, &discrete) || sprng_table_piecewise_linear(points, weights, 3, &linear));
    FROM_PARTICLE(x, uniform, -2, 5);
    FROM_PARTICLE(k, integer, -5, 90);
    FROM_PARTICLE(x, exponential, 3);
    FROM_PARTICLE(x, normal, 1, 2);
    FROM_PARTICLE(x, normal_inversion, 1, 2);
    FROM_PARTICLE(x, normal_box_muller, 1, 2);
    FROM_PARTICLE(x, normal_polar, 1, 2);
    FROM_PARTICLE(x, gamma, 0.5, 3);
    FROM_PARTICLE(k, poisson, 40);
    FROM_PARTICLE(x, maxwell, 2);
    FROM_PARTICLE(x, watt, 1, 2);
    FROM_PARTICLE(k, discrete, discrete);
    FROM_PARTICLE(x, tabulated, linear);
    FROM_PARTICLE(x, inverse, cube, NULL);
    FROM_PARTICLE(x, rejection, cube, NULL, 0, 1, 1);
    OK(sprng_particle_shuffle(&p, x, 999, sizeof *x));
    printf("shuffled %llx, refused %lld", digest(x, sizeof x), (long long)sprng_particle_poisson(&p, -1));
    printf(", then %a\n", sprng_particle_open(&p));
    sprng_table_free(discrete), sprng_table_free(linear);
    return 0;
}
