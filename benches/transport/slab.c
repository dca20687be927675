/* Times a whole shielding problem by histories, on our samplers and on OpenMC's generator with libm.
 * It has energy groups, anisotropic scattering, a choice of reaction, splitting and roulette. */
#define _POSIX_C_SOURCE 199309L
#include <stdio.h>
#include <stdlib.h>

#include "../openmc.h"
#include "../timing.h"
#include "sprng_draw.h"

enum { GROUPS = 8, REGIONS = 5, SEED = 43, HISTORIES = 1000, ROUNDS = 300, MOST_WAITING = 1000 };
enum { ELASTIC, INELASTIC, CAPTURE, REACTIONS };

/* Lengths are in cm. A neutron's importance doubles from each region to the next. */
static const double REGION_WIDTH = 4;
static struct {
    double total, reactions[REACTIONS], mean_cosine, transfer_sums[GROUPS];
} groups[GROUPS];
static double source_sums[GROUPS];

typedef struct {
    double flights, transmitted, track[REGIONS][GROUPS];
} tallies;

static void make_cross_sections(void) {
    for (int g = 0; g < GROUPS; g++) {
        groups[g].reactions[ELASTIC] = 0.25 + 0.1 * g;
        groups[g].reactions[INELASTIC] = 0.15;
        groups[g].reactions[CAPTURE] = 0.01 + 0.01 * g;
        groups[g].total = groups[g].reactions[ELASTIC] + groups[g].reactions[INELASTIC] + groups[g].reactions[CAPTURE];
        groups[g].mean_cosine = 0.7 - 0.08 * g;
        double sum = 0;
        for (int to = 0; to < GROUPS; to++) groups[g].transfer_sums[to] = sum += to < g ? 0 : 1.0 / (1 + to - g);
        source_sums[g] = 1 - ldexp(1, -1 - g);
    }
}

#define PROGRAM ours
#define STREAM sprng_particle
#define SAMPLE(name) sprng_draw_##name
#define START sprng_particle_start
#define UNIFORM sprng_particle_f64
#define BRANCH(parent) sprng_particle_branch(parent)
#define RESUME(stream, twins) (stream = twins)
#include "slab_histories.h"

/* OpenMC's secondaries cost nothing, since they go on with their history's stream. */
#define PROGRAM theirs
#define STREAM uint64_t
#define SAMPLE(name) openmc_##name
#define START openmc_start
#define UNIFORM openmc_f64
#define BRANCH(parent) 0
#define RESUME(stream, twins) (void)0
#include "slab_histories.h"

int main(int argc, char **argv) {
    void (*const programs[2])(uint64_t, tallies *) = {theirs, ours};
    double best[2] = {INFINITY, INFINITY};
    static tallies sums[2];
    make_cross_sections();
    for (int round = 0; round < ROUNDS; round++)
        for (int side = 0; side < 2; side++) {
            const double before = sums[side].flights;
            double time = INFINITY;
            TIME(time, 1, programs[side](10000000 + (uint64_t)round * HISTORIES, &sums[side]));
            best[side] = fmin(best[side], time / (sums[side].flights - before));
        }
    if (fabs(sums[1].transmitted / sums[0].transmitted - 1) > 0.05) return fputs("The results differ\n", stderr), 1;
    print_row("A slab by histories, for each flight", argc > 1 ? argv[1] : "", best[0], best[1]);
    return 0;
}
