/* Measures the distributions beside GSL and, if it is given, oneMKL. Each peer has its best method.
 * Each also has its quickest generator.
 *
 * Usage: bench-distributions [PATH OF libmkl_rt.so]
 */
#define _GNU_SOURCE
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define HAVE_INLINE
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_randist.h>

#include "mkl.h"
#include "sprng_stream.h"
#include "timing.h"

enum { N = 2048, ROUNDS = 200, GSL_GENERATORS = 3, MKL_GENERATORS = 3 };
static _Alignas(64) double x[3 * N];
static _Alignas(64) int64_t k[N];
static _Alignas(64) int narrow[N];
static _Alignas(64) float floats[N];

static sprng_stream *rng;
static gsl_rng *generators[GSL_GENERATORS];
static const char *mkl;
static void *mkl_streams[MKL_GENERATORS];

static void show(const char *name, double ours, double gsl, double theirs) {
    printf("%-34s %7.2f", name, ours / N);
    if (isfinite(gsl)) printf(" %7.2f %6.2fx", gsl / N, gsl / ours);
    if (isfinite(theirs)) printf(" %7.2f %6.2fx", theirs / N, theirs / ours);
    printf("\n");
}

#define EACH(statement) for (int j = 0; j < N; j++) statement
#define OK(call) if (call) exit((fprintf(stderr, "%s failed\n", #call), 1))

/* The peers are statements that time themselves, in turn with ours. */
#define ROW(name, call, gsl_peer, mkl_peer)                                                        \
    do {                                                                                           \
        double ours = INFINITY, gsl = INFINITY, theirs = INFINITY;                                 \
        for (int round = 0; round < ROUNDS; round++) {                                             \
            TIME(ours, 4, call);                                                                   \
            gsl_peer;                                                                              \
            if (mkl) { mkl_peer; }                                                                 \
        }                                                                                          \
        show(name, ours, gsl, theirs);                                                             \
    } while (0)
#define FILL(name, call, gsl_peer, mkl_peer) ROW(name, OK(call), ({ gsl_peer; }), ({ mkl_peer; }))
#define NONE (void)0

#define GSL(sample)                                                                                \
    for (int g = 0; g < GSL_GENERATORS; g++) {                                                     \
        gsl_rng *r = generators[g];                                                                \
        TIME(gsl, 1, EACH(sample));                                                                \
    }

/* `types` are those of the array and the parameters. */
#define UNWRAP(...) __VA_ARGS__
#define MKL(function, types, first_method, last_method, ...)                                       \
    do {                                                                                           \
        int (*call)(int, void *, int, UNWRAP types) = mkl_symbol(mkl, #function);                  \
        for (int method = first_method; method <= last_method; method++)                           \
            for (int g = 0; g < MKL_GENERATORS; g++)                                               \
                TIME(theirs, 2, OK(call(method, mkl_streams[g], N, __VA_ARGS__)));                 \
    } while (0)
#define REALS_2 (double *, double, double)
#define REALS_3 (double *, double, double, double)
#define REALS_4 (double *, double, double, double, double)

static void fills(void) {
    printf("\nNanoseconds a sample in a fill of 2,048 on xoshiro256x8, at %s\n", sprng_simd_level());
    printf("%38sours     GSL   ratio  oneMKL   ratio\n", "");
    FILL("uniform", sprng_fill_uniform(rng, x, N, -1, 1), GSL(x[j] = gsl_ran_flat(r, -1, 1)),
         MKL(vdRngUniform, REALS_2, 0, 0, x, -1, 1));
    FILL("integers below 1,000", sprng_fill_integers(rng, k, N, 0, 999), GSL(k[j] = gsl_rng_uniform_int(r, 1000)),
         MKL(viRngUniform, (int *, int, int), 0, 0, narrow, 0, 1000));
    FILL("exponential", sprng_fill_exponential(rng, x, N, 1), GSL(x[j] = gsl_ran_exponential(r, 1)),
         MKL(vdRngExponential, REALS_2, 0, 0, x, 0, 1));
    FILL("normal", sprng_fill_normal(rng, x, N, 0, 1), GSL(x[j] = gsl_ran_gaussian_ziggurat(r, 1)),
         MKL(vdRngGaussian, REALS_2, 0, 2, x, 0, 1));
    FILL("normal by inversion", sprng_fill_normal_inversion(rng, x, N, 0, 1),
         GSL(x[j] = gsl_cdf_ugaussian_Pinv(gsl_rng_uniform_pos(r))), MKL(vdRngGaussian, REALS_2, 2, 2, x, 0, 1));
    FILL("normal by Box-Muller", sprng_fill_normal_box_muller(rng, x, N, 0, 1), NONE, NONE);
    FILL("normal by the polar method", sprng_fill_normal_polar(rng, x, N, 0, 1), GSL(x[j] = gsl_ran_gaussian(r, 1)), NONE);
    FILL("gamma, shape 2.5", sprng_fill_gamma(rng, x, N, 2.5, 1), GSL(x[j] = gsl_ran_gamma(r, 2.5, 1)),
         MKL(vdRngGamma, REALS_3, 0, 0, x, 2.5, 0, 1));
    for (double mean = 3; mean <= 100; mean += 97)
        FILL(mean < 10 ? "Poisson, mean 3" : "Poisson, mean 100", sprng_fill_poisson(rng, k, N, mean),
             GSL(k[j] = gsl_ran_poisson(r, mean)), MKL(viRngPoisson, (int *, double), 0, 0, narrow, mean));
    FILL("Watt", sprng_fill_watt(rng, x, N, 0.988, 2.249), NONE, NONE);
    FILL("isotropic", sprng_fill_isotropic(rng, x, N), GSL(gsl_ran_dir_3d(r, x + j, x + N + j, x + 2 * N + j)), NONE);
    FILL("lognormal", sprng_fill_lognormal(rng, x, N, 0, 1), GSL(x[j] = gsl_ran_lognormal(r, 0, 1)),
         MKL(vdRngLognormal, REALS_4, 0, 1, x, 0, 1, 0, 1));
    const char *const names[] = {"beta, 0.5 and 0.5", "beta, 0.5 and 3", "beta, 2 and 5"};
    const double a[] = {0.5, 0.5, 2}, b[] = {0.5, 3, 5};
    for (int at = 0; at < 3; at++)
        FILL(names[at], sprng_fill_beta(rng, x, N, a[at], b[at]), GSL(x[j] = gsl_ran_beta(r, a[at], b[at])),
             MKL(vdRngBeta, REALS_4, 0, 0, x, a[at], b[at], 0, 1));
    for (int trials = 20; trials <= 1000; trials += 980)
        FILL(trials < 100 ? "binomial, 20 and 0.3" : "binomial, 1,000 and 0.3", sprng_fill_binomial(rng, k, N, trials, 0.3),
             GSL(k[j] = gsl_ran_binomial(r, 0.3, trials)), MKL(viRngBinomial, (int *, int, double), 0, 0, narrow, trials, 0.3));
    FILL("geometric", sprng_fill_geometric(rng, k, N, 0.1), GSL(k[j] = gsl_ran_geometric(r, 0.1)),
         MKL(viRngGeometric, (int *, double), 0, 0, narrow, 0.1));
    FILL("Cauchy", sprng_fill_cauchy(rng, x, N, 0, 1), GSL(x[j] = gsl_ran_cauchy(r, 1)),
         MKL(vdRngCauchy, REALS_2, 0, 0, x, 0, 1));
    FILL("Weibull", sprng_fill_weibull(rng, x, N, 1.7, 1), GSL(x[j] = gsl_ran_weibull(r, 1, 1.7)),
         MKL(vdRngWeibull, REALS_3, 0, 0, x, 1.7, 0, 1));
    FILL("power law, as Pareto's", sprng_fill_power_law(rng, x, N, -2.7, 1, INFINITY),
         GSL(x[j] = gsl_ran_pareto(r, 1.7, 1)), NONE);
    FILL("truncated normal, beyond 3", sprng_fill_truncated_normal(rng, x, N, 0, 1, 3, INFINITY),
         GSL(x[j] = gsl_ran_gaussian_tail(r, 3, 1)), NONE);
    FILL("cosine law", sprng_fill_cosine_law(rng, x, N), NONE, NONE);
    FILL("Henyey-Greenstein", sprng_fill_henyey_greenstein(rng, x, N, 0.9), NONE, NONE);
    FILL("exponential by inversion", sprng_fill_exponential_inversion(rng, x, N, 1), GSL(x[j] = gsl_ran_exponential(r, 1)),
         MKL(vdRngExponential, REALS_2, 0, 0, x, 0, 1));
    FILL("exponential floats", sprng_fill_exponential_f32(rng, floats, N, 1), NONE,
         MKL(vsRngExponential, (float *, float, float), 0, 0, floats, 0, 1));
    FILL("normal floats", sprng_fill_normal_f32(rng, floats, N, 0, 1), NONE,
         MKL(vsRngGaussian, (float *, float, float), 0, 2, floats, 0, 1));
}

/* GSL has no Watt spectrum. This is our method, on its gamma and its uniform numbers. */
static double gsl_watt(gsl_rng *r, double a, double b) {
    double energy = gsl_ran_gamma(r, 1.5, a), shift = a * a * b / 4;
    return energy + shift + (4 * gsl_rng_uniform(r) - 2) * sqrt(shift * energy);
}

static void singles(void) {
    /* From 0 to 1, and another at every call. */
    static double v[N];
    sprng_particle p = sprng_particle_start(43, 0);
    EACH(v[j] = sprng_particle_f64(&p));
    printf("\nNanoseconds for one sample from a particle\n%38sours     GSL   ratio\n", "");
    ROW("normal", EACH(x[j] = sprng_particle_normal(&p, 0, 1)), GSL(x[j] = gsl_ran_gaussian_ziggurat(r, 1)), NONE);
    ROW("exponential, beside that ziggurat", EACH(x[j] = sprng_particle_exponential(&p, 1)),
        GSL(x[j] = gsl_ran_gaussian_ziggurat(r, 1)), NONE);
    ROW("gamma, shapes 1 to 10", EACH(x[j] = sprng_particle_gamma(&p, 1 + 9 * v[j], 1)),
        GSL(x[j] = gsl_ran_gamma(r, 1 + 9 * v[j], 1)), NONE);
    ROW("Poisson, means 0 to 10", EACH(k[j] = sprng_particle_poisson(&p, 10 * v[j])),
        GSL(k[j] = gsl_ran_poisson(r, 10 * v[j])), NONE);
    ROW("Poisson, means 10 to 200", EACH(k[j] = sprng_particle_poisson(&p, 10 + 190 * v[j])),
        GSL(k[j] = gsl_ran_poisson(r, 10 + 190 * v[j])), NONE);
    ROW("binomial, 20 trials, any p", EACH(k[j] = sprng_particle_binomial(&p, 20, v[j])),
        GSL(k[j] = gsl_ran_binomial(r, v[j], 20)), NONE);
    ROW("binomial, 1,000 trials, any p", EACH(k[j] = sprng_particle_binomial(&p, 1000, v[j])),
        GSL(k[j] = gsl_ran_binomial(r, v[j], 1000)), NONE);
    ROW("Watt, a from 0.9 to 1.1", EACH(x[j] = sprng_particle_watt(&p, 0.9 + 0.2 * v[j], 2.249)),
        GSL(x[j] = gsl_watt(r, 0.9 + 0.2 * v[j], 2.249)), NONE);
    ROW("normal, from a handle", EACH(x[j] = sprng_next_normal(rng, 0, 1)), GSL(x[j] = gsl_ran_gaussian_ziggurat(r, 1)), NONE);
}

int main(int argc, char **argv) {
    const gsl_rng_type *types[GSL_GENERATORS] = {gsl_rng_mt19937, gsl_rng_taus2, gsl_rng_gfsr4};
    for (int g = 0; g < GSL_GENERATORS; g++) generators[g] = gsl_rng_alloc(types[g]);
    OK(sprng_open("xoshiro256x8", 43, 0, 1, &rng));
    const int mkl_types[MKL_GENERATORS] = {MKL_SFMT19937, MKL_MCG31, MKL_MCG59};
    for (int g = 0; g < MKL_GENERATORS && argc > 1; g++) mkl_streams[g] = mkl_open(mkl = argv[1], mkl_types[g]);
    fills();
    singles();
    return 0;
}
