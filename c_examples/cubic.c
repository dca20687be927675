/* Samples the density 3x^2 on [0, 1] in two ways. Its mean is 3/4. */
#include <math.h>
#include <stdio.h>

#include <sprng_stream.h>

enum { COUNT = 100000 };
static double samples[COUNT];

static double density(double x, void *context) {
    (void)context;
    return 3 * x * x;
}

/* The inverse of the distribution function, x^3. */
static double quantile(double u, void *context) {
    (void)context;
    return cbrt(u);
}

static double mean(void) {
    double sum = 0;
    for (int i = 0; i < COUNT; i++) sum += samples[i];
    return sum / COUNT;
}

static int failed(void) {
    fprintf(stderr, "%s\n", sprng_last_error());
    return 1;
}

int main(void) {
    sprng_stream *rng;
    double acceptance;
    if (sprng_open("philox4x32", 42, 0, 1, &rng)) return failed();

    if (sprng_fill_inverse(rng, samples, COUNT, quantile, NULL)) return failed();
    double inverted = mean();
    if (sprng_fill_rejection(rng, samples, COUNT, density, NULL, 0, 1, 3, &acceptance)) return failed();
    double rejected = mean();
    sprng_close(rng);

    printf("inverse transform: mean %.4f\n", inverted);
    printf("rejection:         mean %.4f, accepting %.1f%% of trials\n", rejected, 100 * acceptance);
    return fabs(inverted - 0.75) > 0.003 || fabs(rejected - 0.75) > 0.003;
}
