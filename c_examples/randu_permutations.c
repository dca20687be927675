/* Ten million permutations of 64 things should all differ. RANDU's do not, because its period is
 * a multiple of 64 draws: `sprng cycle randu --seed 12 --group 64` explains. */
#include <stdio.h>
#include <stdlib.h>

#include "sprng_stream.h"

enum { PERMUTATIONS = 10000000, THINGS = 64, SLOTS = 1 << 24 };

/* A hash of the order that sorts the next draws, which is never 0. */
static uint64_t next_permutation(sprng_stream *stream) {
    int32_t draws[THINGS], ranks[THINGS] = {0};
    sprng_fill_i32(stream, draws, THINGS);
    for (int other = 0; other < THINGS; other++)
        for (int thing = 0; thing < THINGS; thing++) ranks[thing] += draws[other] < draws[thing];
    uint64_t hash = 0;
    for (int thing = 0; thing < THINGS; thing++)
        hash = (hash + (uint64_t)ranks[thing]) * 0x9E3779B97F4A7C15u + (hash >> 32);
    return hash | 1;
}

static long count_different(uint64_t seed) {
    sprng_stream *stream;
    uint64_t *seen = calloc(SLOTS, sizeof *seen);
    if (!seen || sprng_open("randu", seed, 0, 1, &stream) != 0) exit(1);
    long different = 0;
    for (long made = 0; made < PERMUTATIONS; made++) {
        uint64_t hash = next_permutation(stream), slot = hash >> 40;
        while (seen[slot] != 0 && seen[slot] != hash) slot = (slot + 1) % SLOTS;
        different += seen[slot] == 0;
        seen[slot] = hash;
    }
    sprng_close(stream);
    free(seen);
    printf("seed %d: %ld different permutations\n", (int)seed, different);
    return different;
}

int main(void) { return count_different(11) != 8388608 || count_different(12) != 2097152; }
