/* Where the calling thread stands among OpenMP's teams. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#pragma GCC visibility push(hidden)

/* Places from here up are hashes, and those below are thread numbers. */
#define FIRST_HASHED_PLACE ((uint64_t)1 << 63)

typedef struct {
    /* The thread's number in the outermost team of several, or a hash of its numbers if an inner
     * team started it. 0 if OpenMP did not start it. */
    uint64_t place;
    /* The level of the region that started it, or 0. */
    int birth_level;
    bool is_in_region, has_teammates;
} sprng_rn_standing;

sprng_rn_standing sprng_rn_ask_openmp(void);

bool sprng_rn_is_main_thread(void);

/* The hashed place that a place and a number lead to. */
uint64_t sprng_rn_place_within(uint64_t place, uint64_t number);

#pragma GCC visibility pop
