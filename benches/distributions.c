/* Measures the distributions beside GSL and, if it is given, oneMKL. Each peer is shown by its best
 * method on its quickest generator.
 *
 * Usage: bench-distributions [PATH OF libmkl_rt.so]
 */
#define _GNU_SOURCE
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <gsl/gsl_randist.h>

#include "mkl.h"
#include "sprng_stream.h"
#include "timing.h"

enum { FILL = 2048, ROUNDS = 300, GSL_GENERATORS = 3, MKL_GENERATORS = 4 };
static double array[3 * FILL];

static void *mkl_streams[MKL_GENERATORS];
static mkl_fill *mkl_normal, *mkl_exponential;

static void load_mkl(const char *path) {
    const int generators[MKL_GENERATORS] = {MKL_MCG31, MKL_MCG59, MKL_MT19937, MKL_SFMT19937};
    for (int g = 0; g < MKL_GENERATORS; g++) mkl_streams[g] = mkl_open(path, generators[g]);
    mkl_normal = (mkl_fill *)mkl_symbol(path, "vdRngGaussian");
    mkl_exponential = (mkl_fill *)mkl_symbol(path, "vdRngExponential");
}

static void time_mkl(double *best, mkl_fill *fill, int methods) {
    for (int method = 0; fill && method < methods; method++)
        for (int g = 0; g < MKL_GENERATORS; g++)
            TIME(*best, 2, if (fill(method, mkl_streams[g], FILL, array, 0, 1)) exit(1));
}

#define TIME_GSL(best, draw)                                                                       \
    for (int g = 0; g < GSL_GENERATORS; g++) TIME(best, 1, for (int j = 0; j < FILL; j++) array[j] = draw(gsl[g], 1))

static void compare(const char *name, double ours, double gsl, double mkl) {
    printf("%-28s %7.2f %7.2f %7.1fx", name, ours / FILL, gsl / FILL, gsl / ours);
    printf(isfinite(mkl) ? " %7.2f %7.1fx\n" : "\n", mkl / FILL, mkl / ours);
}

#define SHOW(name, call)                                                                           \
    do {                                                                                           \
        double best = INFINITY;                                                                    \
        for (int round = 0; round < ROUNDS; round++) TIME(best, 1, call);                          \
        printf("%-28s %7.2f\n", name, best / FILL);                                                \
    } while (0)

int main(int argc, char **argv) {
    gsl_rng *gsl[] = {gsl_rng_alloc(gsl_rng_mt19937), gsl_rng_alloc(gsl_rng_taus2), gsl_rng_alloc(gsl_rng_gfsr4)};
    sprng_stream *rng;
    if (sprng_open("lcg64", 43, 0, 1, &rng)) return 1;
    if (argc > 1) load_mkl(argv[1]);

    /* Ours, GSL's and oneMKL's. */
    double normal[] = {INFINITY, INFINITY, INFINITY}, exponential[] = {INFINITY, INFINITY, INFINITY};
    double gsl_polar = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        TIME(normal[0], 10, sprng_fill_normal(rng, array, FILL, 0, 1));
        TIME_GSL(normal[1], gsl_ran_gaussian_ziggurat);
        TIME_GSL(gsl_polar, gsl_ran_gaussian);
        time_mkl(&normal[2], mkl_normal, 3);
        TIME(exponential[0], 10, sprng_fill_exponential(rng, array, FILL, 1));
        TIME_GSL(exponential[1], gsl_ran_exponential);
        time_mkl(&exponential[2], mkl_exponential, 1);
    }
    printf("\nNanoseconds a sample in a fill of 2,048 on lcg64\n%31sours     GSL    ratio  oneMKL    ratio\n", "");
    compare("normal, GSL's ziggurat", normal[0], normal[1], normal[2]);
    compare("normal, gsl_ran_gaussian", normal[0], gsl_polar, INFINITY);
    compare("exponential", exponential[0], exponential[1], exponential[2]);

    int64_t *counts = malloc(FILL * sizeof *counts);
    SHOW("uniform", sprng_fill_uniform(rng, array, FILL, -1, 1));
    SHOW("integers", sprng_fill_integers(rng, counts, FILL, 1, 6));
    SHOW("normal by inversion", sprng_fill_normal_inversion(rng, array, FILL, 0, 1));
    SHOW("normal by Box-Muller", sprng_fill_normal_box_muller(rng, array, FILL, 0, 1));
    SHOW("normal by the polar method", sprng_fill_normal_polar(rng, array, FILL, 0, 1));
    SHOW("gamma, shape 2.5", sprng_fill_gamma(rng, array, FILL, 2.5, 1));
    SHOW("Poisson, mean 100", sprng_fill_poisson(rng, counts, FILL, 100));
    SHOW("isotropic", sprng_fill_isotropic(rng, array, FILL));
    SHOW("Watt", sprng_fill_watt(rng, array, FILL, 0.988, 2.249));
    SHOW("normal, singly", for (int j = 0; j < FILL; j++) array[j] = sprng_next_normal(rng, 0, 1));
    SHOW("exponential, singly", for (int j = 0; j < FILL; j++) array[j] = sprng_next_exponential(rng, 1));
    return 0;
}
