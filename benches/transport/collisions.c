/* Times one collision for each of a bank: a flight, a cosine, a turn, and a test for capture. */
#define _POSIX_C_SOURCE 199309L
#include <stdio.h>

#include "../openmc.h"
#include "../timing.h"
#include "sprng_draw.h"

enum { BANK = 2048, ROUNDS = 1500 };

static sprng_particle particles[BANK];
static uint64_t states[BANK];
static double x[BANK], u[BANK], v[BANK], w[BANK], weight[BANK], total[BANK], mean_cosine[BANK];

#define COLLISIONS(name, streams, exponential, prefix, uniform)                                    \
    __attribute__((noinline)) static void name(void) {                                             \
        for (int i = 0; i < BANK; i++) {                                                           \
            double direction[3] = {u[i], v[i], w[i]};                                              \
            x[i] += direction[0] * exponential(&streams[i], total[i]);                             \
            const double mu = prefix##henyey_greenstein(&streams[i], mean_cosine[i]);              \
            prefix##scatter(&streams[i], direction, mu);                                           \
            u[i] = direction[0], v[i] = direction[1], w[i] = direction[2];                         \
            weight[i] += uniform(&streams[i]) < 0.1;                                               \
        }                                                                                          \
    }

COLLISIONS(theirs, states, openmc_exponential, openmc_, openmc_f64)
COLLISIONS(by_ziggurat, particles, sprng_draw_exponential, sprng_draw_, sprng_particle_f64)
COLLISIONS(by_inversion, particles, sprng_draw_exponential_inversion, sprng_draw_, sprng_particle_f64)

int main(int argc, char **argv) {
    double best[3] = {INFINITY, INFINITY, INFINITY}, sum = 0;
    for (int i = 0; i < BANK; i++) {
        particles[i] = sprng_particle_start(43, (uint64_t)i), states[i] = openmc_start(43, (uint64_t)i);
        w[i] = 1, total[i] = 0.3 + 0.1 * (i % 8), mean_cosine[i] = 0.7 - 0.08 * (i % 8);
    }
    for (int round = 0; round < ROUNDS; round++) {
        TIME(best[0], 2, theirs());
        TIME(best[1], 2, by_ziggurat());
        TIME(best[2], 2, by_inversion());
    }
    for (int i = 0; i < BANK; i++) sum += x[i] + weight[i];
    const char *flags = argc > 1 ? argv[1] : "";
    print_row("A collision for each of a bank", flags, best[0] / BANK, best[1] / BANK);
    print_row("The same with exponential_inversion", flags, best[0] / BANK, best[2] / BANK);
    return !isfinite(sum);
}
