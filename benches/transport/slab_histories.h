/* The transport of slab.c, which includes this once for each set of samplers. */
static void PROGRAM(uint64_t first_id, tallies *sums) {
    struct neutron {
        double x, direction[3], weight;
        int group, region;
        STREAM rng;
    } waiting[MOST_WAITING];

    for (uint64_t id = first_id; id < first_id + HISTORIES; id++) {
        struct neutron n = {.weight = 1, .rng = START(SEED, id)};
        int count = 0;
        n.group = (int)SAMPLE(pick_cumulative)(&n.rng, source_sums, GROUPS);
        SAMPLE(isotropic)(&n.rng, n.direction);
        n.direction[0] = fabs(n.direction[0]);
        for (;;) {
            const double flight = SAMPLE(exponential)(&n.rng, groups[n.group].total);
            const int is_forward = n.direction[0] > 0;
            const double wall = REGION_WIDTH * (n.region + is_forward), to_wall = (wall - n.x) / n.direction[0];
            int is_alive = 1;
            sums->flights++;
            if (flight < to_wall) {
                n.x += flight * n.direction[0];
                sums->track[n.region][n.group] += n.weight * flight;
                const size_t reaction = SAMPLE(pick)(&n.rng, groups[n.group].reactions, REACTIONS);
                is_alive = reaction != CAPTURE;
                if (is_alive) {
                    const double mu = SAMPLE(henyey_greenstein)(&n.rng, groups[n.group].mean_cosine);
                    SAMPLE(scatter)(&n.rng, n.direction, mu);
                }
                if (reaction == INELASTIC)
                    n.group = (int)SAMPLE(pick_cumulative)(&n.rng, groups[n.group].transfer_sums, GROUPS);
            } else {
                n.x = wall;
                sums->track[n.region][n.group] += n.weight * to_wall;
                n.region += is_forward ? 1 : -1;
                if (n.region < 0 || n.region == REGIONS) {
                    sums->transmitted += is_forward * n.weight;
                    is_alive = 0;
                } else if (!is_forward) {
                    is_alive = UNIFORM(&n.rng) < 0.5;
                    n.weight *= 2;
                } else if (count < MOST_WAITING) {
                    n.weight /= 2;
                    waiting[count] = n;
                    waiting[count++].rng = BRANCH(&n.rng);
                }
            }
            if (is_alive) continue;
            if (count == 0) break;
            STREAM rng = n.rng;
            n = waiting[--count];
            RESUME(rng, n.rng);
            n.rng = rng;
        }
    }
}

#undef PROGRAM
#undef STREAM
#undef SAMPLE
#undef START
#undef UNIFORM
#undef BRANCH
#undef RESUME
