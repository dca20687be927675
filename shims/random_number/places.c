#define _GNU_SOURCE
#include "places.h"

#include <pthread.h>
#include <unistd.h>
#ifndef __APPLE__
#include <sys/syscall.h>
#endif

#include "linked.h"
#include "states.h"

MAYBE_LINKED int omp_get_level(void);
MAYBE_LINKED int omp_get_team_size(int level);
MAYBE_LINKED int omp_get_ancestor_thread_num(int level);

uint64_t sprng_rn_place_within(uint64_t place, uint64_t number) {
    return sprng_rn_derive(sprng_rn_mix(place), number) | FIRST_HASHED_PLACE;
}

/* A team's thread 0 is the thread that met the region, so it keeps the place that it had. */
sprng_rn_standing sprng_rn_ask_openmp(void) {
    int (*depth)(void) = IF_LINKED(omp_get_level), (*size_at)(int) = IF_LINKED(omp_get_team_size),
        (*number_at)(int) = IF_LINKED(omp_get_ancestor_thread_num);
    const int levels = depth && size_at && number_at ? depth() : 0;
    sprng_rn_standing standing = {.is_in_region = levels > 0};
    uint64_t path = 0;
    for (int level = 1; level <= levels; level++) {
        if (size_at(level) == 1) continue;
        const uint64_t number = (uint64_t)number_at(level);
        path = standing.has_teammates ? sprng_rn_place_within(path, number) : number;
        standing.has_teammates = true;
        if (number) standing.place = path, standing.birth_level = level;
    }
    return standing;
}

bool sprng_rn_is_main_thread(void) {
#ifdef __APPLE__
    return pthread_main_np();
#else
    return syscall(SYS_gettid) == getpid();
#endif
}
