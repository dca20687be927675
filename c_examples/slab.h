/* What the transport examples share. They find the multiplication factor k of the slab of
 * slab_physics.h, by following one generation of neutrons after another. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "slab_physics.h"

#ifndef NEUTRONS
#define NEUTRONS 20000
#endif
enum { GENERATIONS = 110, SETTLING = 10 };

static site sites[2 * NEUTRONS];

/* All that passes from one generation to the next. */
static struct {
    double done, k[GENERATIONS], source[NEUTRONS];
} job;

static inline uint64_t id_of(int source) { return (uint64_t)job.done * NEUTRONS + (uint64_t)source; }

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
