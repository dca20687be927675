/* What the transport examples share. They find the multiplication factor k of a bare plutonium slab,
 * by one-speed Monte Carlo transport. This is Sood, Forster and Parsons' benchmark PUa-1-0-SL, which
 * is exactly critical: k = 1. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sprng_particle.h>

#ifndef NEUTRONS
#define NEUTRONS 20000
#endif
enum { SEED = 42, GENERATIONS = 110, SETTLING = 10, DRAWS_IN_A_FLIGHT = 3 };

/* Lengths are in cm, and cross sections in 1/cm. */
static const double HALF_THICKNESS = 1.853722;
static const double TOTAL = 0.3264, SCATTERING = 0.225216, FISSION = 0.0816, NU = 3.24;

/* Where a neutron was absorbed, and the fission neutrons that it is worth: none if it leaked. Each
 * neutron has a site of its own, so the sums do not depend on who followed it, or when. */
typedef struct {
    double x, yield;
} site;
static site sites[2 * NEUTRONS];

/* All that passes from one generation to the next. */
static struct {
    double done, k[GENERATIONS], source[NEUTRONS];
} job;

/* Plain bytes, the stream included: it can wait in a bank, or travel in a message. */
typedef struct {
    double x, weight;
    int site;
    sprng_particle rng;
} neutron;

static inline uint64_t id_of(int source) { return (uint64_t)job.done * NEUTRONS + (uint64_t)source; }

/* Source neutron i, whose stream is still to be started. */
static inline neutron born(int i) { return (neutron){job.source[i], 1, 2 * i, {{0}}}; }

/* Flies to the next collision, with a draw at every `step` of `u`. Returns whether it scattered. */
static inline int fly(neutron *n, const double *u, size_t step) {
    n->x -= (2 * u[0] - 1) * log(1 - u[step]) / TOTAL;
    if (fabs(n->x) > HALF_THICKNESS) return 0;
    if (u[2 * step] * TOTAL < SCATTERING) return 1;
    sites[n->site] = (site){n->x, n->weight * (NU * FISSION / (TOTAL - SCATTERING))};
    return 0;
}

static inline int fly_alone(neutron *n) {
    double u[DRAWS_IN_A_FLIGHT];
    for (int draw = 0; draw < DRAWS_IN_A_FLIGHT; draw++) u[draw] = sprng_particle_f64(&n->rng);
    return fly(n, u, 1);
}

/* A neutron splits in two when it first scatters in the core, where it matters most. */
static inline int splits(neutron *n, neutron *twin) {
    if (n->weight < 1 || fabs(n->x) >= HALF_THICKNESS / 2) return 0;
    n->weight /= 2;
    *twin = (neutron){n->x, n->weight, n->site + 1, sprng_particle_branch(&n->rng)};
    return 1;
}

/* A comb of evenly spaced teeth picks the next sources, in proportion to the yields. */
static inline void end_generation(double offset) {
    double k = 0, passed = sites[0].yield;
    for (int s = 0; s < 2 * NEUTRONS; s++) k += sites[s].yield;
    job.k[(int)job.done++] = k /= NEUTRONS;
    for (int i = 0, s = 0; i < NEUTRONS; i++) {
        while (passed <= (i + offset) * k && s + 1 < 2 * NEUTRONS) passed += sites[++s].yield;
        job.source[i] = sites[s].x;
    }
    memset(sites, 0, sizeof sites);
}

/* The key's second number keeps the comb's stream apart from every neutron's. */
static inline double comb_offset(void) {
    sprng_particle comb = sprng_particle_keyed(SEED, (uint64_t)job.done, 1, 0);
    return sprng_particle_f64(&comb);
}

/* The source starts at the centre, and settles in the first generations. Returns an exit status. */
static inline int report(void) {
    const int n = GENERATIONS - SETTLING;
    double mean = 0, squares = 0;
    for (int g = SETTLING; g < GENERATIONS; g++) mean += job.k[g] / n;
    for (int g = SETTLING; g < GENERATIONS; g++) squares += (job.k[g] - mean) * (job.k[g] - mean);
    double error = 3 * sqrt(squares / (n * (n - 1)));
    printf("k = %.12f +- %.6f (three standard errors; exactly 1)\n", mean, error);
    return fabs(mean - 1) < error ? EXIT_SUCCESS : EXIT_FAILURE;
}
