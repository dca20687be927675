/* sprng_distributions.h. */
#include <sprng_distributions.h>

#include "check.h"

static double cube(double x, void *scale) { return *(double *)scale * x * x * x; }

#define BOTH(out, fill, next, ...)                                                                 \
    OK(sprng_fill_##fill(rng, out, LENGTH(out), __VA_ARGS__));                                     \
    printf(#fill " %llx", digest(out, sizeof out));                                                \
    printf(" %.17g\n", (double)sprng_next_##next(rng, __VA_ARGS__))

static void sample(const char *name) {
    const double points[] = {0, 1, 3}, weights[] = {1, 5, 2};
    double x[999], scale = 2, acceptance;
    int64_t k[999];
    sprng_table *discrete, *histogram, *linear;
    sprng_stream *rng;
    OK(sprng_open(name, 43, 0, 1, &rng));
    OK(sprng_table_discrete(weights, 3, &discrete));
    OK(sprng_table_histogram(points, weights, 2, &histogram));
    OK(sprng_table_piecewise_linear(points, weights, 3, &linear));
    BOTH(x, uniform, uniform, -2, 5);
    BOTH(k, integers, integer, -5, 90);
    BOTH(x, exponential, exponential, 3);
    BOTH(x, normal, normal, 1, 2);
    BOTH(x, normal_inversion, normal_inversion, 1, 2);
    BOTH(x, normal_box_muller, normal_box_muller, 1, 2);
    BOTH(x, normal_polar, normal_polar, 1, 2);
    BOTH(x, gamma, gamma, 0.5, 3);
    BOTH(x, gamma, gamma, 2, 3);
    BOTH(k, poisson, poisson, 3);
    BOTH(k, poisson, poisson, 40);
    BOTH(x, maxwell, maxwell, 2);
    BOTH(x, watt, watt, 1, 2);
    BOTH(k, discrete, discrete, discrete);
    BOTH(x, tabulated, tabulated, histogram);
    BOTH(x, tabulated, tabulated, linear);
    OK(sprng_fill_open(rng, x, 9));
    OK(sprng_fill_isotropic(rng, x + 9, 30));
    OK(sprng_fill_inverse(rng, x + 99, 100, cube, &scale));
    OK(sprng_fill_rejection(rng, x + 199, 800, cube, &scale, 0, 1, 2, &acceptance));
    OK(sprng_shuffle(rng, x, LENGTH(x), sizeof *x));
    printf("the rest %llx %.17g %.17g", digest(x, sizeof x), acceptance, sprng_next_open(rng));
    printf(" %d\n", sprng_fill_gamma(rng, x, 1, -1, 1));
    sprng_table_free(discrete);
    sprng_table_free(histogram);
    sprng_table_free(linear);
    sprng_close(rng);
}

int main(void) {
    sample("philox4x32");
    sample("lcg64");
    return 0;
}
