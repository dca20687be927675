/* Measures the life of a particle beside OpenMC's method and Random123, all inline and at -O2. */
#define _POSIX_C_SOURCE 199309L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "openmc.h"
#include "random123.h"
#include "sprng_stream.h"
#include "timing.h"

enum { ROUNDS = 3000, SEED = 43, BANK = 2048, DRAWS = 4 };
static volatile double sink;

/* Each is called once for a history, as a transport loop would be. */
#define HISTORY __attribute__((noinline)) static double

HISTORY openmc(uint64_t id, int draws) {
    uint64_t state = openmc_start(SEED, id);
    double sum = 0;
    while (draws--) sum += openmc_f64(&state);
    return sum;
}

static inline double sum_of(sprng_particle particle, int draws) {
    double sum = 0;
    while (draws--) sum += sprng_particle_f64(&particle);
    return sum;
}

HISTORY started(uint64_t id, int draws) { return sum_of(sprng_particle_start(SEED, id), draws); }
HISTORY branched(sprng_particle *parent, int draws) { return sum_of(sprng_particle_branch(parent), draws); }

static void lives(int draws) {
    double best[4] = {INFINITY, INFINITY, INFINITY, INFINITY};
    sprng_particle parent = sprng_particle_start(SEED, 0);
    uint64_t id = 10000000;
    for (int round = 0; round < ROUNDS; round++) {
        TIME(best[0], 100, sink = openmc(id++, draws));
        TIME(best[1], 100, sink = random123(id++, draws));
        TIME(best[2], 100, sink = started(id++, draws));
        TIME(best[3], 100, sink = branched(&parent, draws));
    }
    double peer = fmin(best[0], best[1]);
    printf("%3d draws %8.1f %10.1f %8.1f %6.2fx %8.1f %6.2fx\n", draws, best[0], best[1], best[2], peer / best[2],
           best[3], peer / best[3]);
}

__attribute__((noinline)) static void start_inline(sprng_particle *bank, size_t n) {
    for (size_t i = 0; i < n; i++) bank[i] = sprng_particle_start(SEED, i);
}

__attribute__((noinline)) static void draw_inline(sprng_particle *bank, double *out) {
    for (size_t i = 0; i < BANK; i++) {
        sprng_particle particle = bank[i];
        for (size_t draw = 0; draw < DRAWS; draw++) out[draw * BANK + i] = sprng_particle_f64(&particle);
        bank[i] = particle;
    }
}

static void banks(void) {
    static _Alignas(64) sprng_particle bank[BANK];
    static _Alignas(64) double out[DRAWS * BANK];
    double best[4] = {INFINITY, INFINITY, INFINITY, INFINITY};
    for (int round = 0; round < ROUNDS; round++) {
        TIME(best[0], 2, start_inline(bank, BANK));
        TIME(best[1], 2, if (sprng_particles_start(bank, sizeof *bank, BANK, SEED, 0)) exit(1));
        TIME(best[2], 4, draw_inline(bank, out); sink = out[i]);
        TIME(best[3], 4, if (sprng_particles_f64(bank, sizeof *bank, BANK, DRAWS, out)) exit(1));
    }
    for (int row = 0; row < 4; row += 2)
        printf("%-9s %8.2f %10.2f %7.2fx\n", row ? "4 draws" : "start", best[row] / BANK, best[row + 1] / BANK,
               best[row] / best[row + 1]);
}

static void crowd(size_t count) {
    sprng_particle *bank = malloc(count * sizeof *bank);
    if (!bank) exit(1);
    double best = INFINITY;
    for (int round = 0; round < 7; round++) {
        TIME(best, 1, {
            double sum = 0;
            start_inline(bank, count);
            for (size_t n = 0; n < count; n++)
                for (int draw = 0; draw < 10; draw++) sum += sprng_particle_f64(&bank[n]);
            sink = sum;
        });
    }
    printf("%9zu %8.1f %10zu\n", count, best / (double)count, sizeof *bank);
    free(bank);
}

int main(void) {
    printf("\nNanoseconds for a particle's life, and the gain over the quicker peer\n");
    printf("%9s %8s %10s %8s %16s\n", "", "OpenMC", "Random123", "start", "branch");
    lives(20);
    lives(200);
    printf("\nNanoseconds for each of 2,048 particles, at %s\n%9s %8s %10s\n", sprng_simd_level(), "", "inline", "one call");
    banks();
    printf("\nNanoseconds and bytes for each of many live particles, to start it and draw 10\n");
    crowd(1000000);
    crowd(10000000);
    return 0;
}
