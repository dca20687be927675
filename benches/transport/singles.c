/* Times single samples beside rand_distr's ziggurats, and the library's calls on a bank. */
#define _POSIX_C_SOURCE 199309L
#include <Random123/philox.h>
#include <math.h>
#include <stdlib.h>

#include "../timing.h"
#include "sprng_draw.h"
#include "sprng_stream.h"

enum { BANK = 2048, ROUNDS = 10000, SEED = 43 };
static volatile double sink;
static _Alignas(64) sprng_particle bank[BANK], children[BANK];
static _Alignas(64) uint64_t keys[BANK];
static _Alignas(64) double out[3 * BANK];

void their_exponentials(uint64_t seed, double *samples);
void their_normals(uint64_t seed, double *samples);

#define FROM_ONE_PARTICLE(name, sample)                                                            \
    __attribute__((noinline)) static void name(uint64_t seed, double *samples) {                   \
        sprng_particle p = sprng_particle_start(seed, 0);                                          \
        for (size_t n = 0; n < BANK; n++) samples[n] = sample;                                     \
    }
FROM_ONE_PARTICLE(our_exponentials, sprng_draw_exponential(&p, 1))
FROM_ONE_PARTICLE(our_normals, sprng_draw_normal(&p, 0, 1))

static inline double philox_f64(uint64_t seed, uint64_t id) {
    const philox2x64_ctr_t counter = {{id, 0}};
    const philox2x64_key_t key = {{seed}};
    return (double)(int64_t)(philox2x64(counter, key).v[0] >> 11) * 0x1p-53;
}

#define FOR_EACH(name, statement)                                                                  \
    __attribute__((noinline)) static void name(uint64_t seed) {                                    \
        (void)seed;                                                                                \
        for (size_t n = 0; n < BANK; n++) statement;                                               \
        sink = out[seed % BANK];                                                                   \
    }
FOR_EACH(their_keyed, out[n] = philox_f64(seed, keys[n]))
FOR_EACH(each_branch, children[n] = sprng_particle_branch(&bank[n]))
FOR_EACH(each_exponential, out[n] = sprng_draw_exponential(&bank[n], 3))
FOR_EACH(each_normal, out[n] = sprng_draw_normal(&bank[n], 1, 2))
FOR_EACH(each_isotropic, sprng_draw_isotropic(&bank[n], &out[3 * n]))

static void check(sprng_status status) {
    if (status != SPRNG_OK) fputs(sprng_last_error(), stderr), exit(EXIT_FAILURE);
}

/* Both sides see a new seed in each round. */
#define ROW(work, theirs, ours)                                                                    \
    do {                                                                                           \
        double best[2] = {INFINITY, INFINITY};                                                     \
        for (uint64_t seed = SEED; seed < SEED + ROUNDS; seed++) {                                 \
            TIME(best[0], 1, theirs);                                                              \
            TIME(best[1], 1, ours);                                                                \
        }                                                                                          \
        print_row(work, argc > 1 ? argv[1] : "", best[0] / BANK, best[1] / BANK);                  \
    } while (0)

int main(int argc, char **argv) {
    for (size_t n = 0; n < BANK; n++) keys[n] = 1000003 * n;
    ROW("One exponential, beside rand_distr", their_exponentials(seed, out), our_exponentials(seed, out));
    ROW("One normal, beside rand_distr", their_normals(seed, out), our_normals(seed, out));
    ROW("Keyed start and a draw, beside Philox2x64", their_keyed(seed),
        check(sprng_particles_keyed(bank, sizeof *bank, BANK, seed, keys, NULL, NULL));
        check(sprng_particles_f64(bank, sizeof *bank, BANK, 1, out)));
    ROW("A bank's branch, beside the inline loop", each_branch(seed),
        check(sprng_particles_branch(bank, sizeof *bank, BANK, children, sizeof *children)));
    ROW("A bank's exponential, the same", each_exponential(seed),
        check(sprng_particles_exponential(bank, sizeof *bank, BANK, out, 3)));
    ROW("A bank's normal, the same", each_normal(seed), check(sprng_particles_normal(bank, sizeof *bank, BANK, out, 1, 2)));
    ROW("A bank's isotropic, the same", each_isotropic(seed), check(sprng_particles_isotropic(bank, sizeof *bank, BANK, out)));
    return children[0].state[0] == 0;
}
