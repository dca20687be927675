/* A branching process in which every particle owns a stream, spawned from its parent's. The totals
 * do not depend on the order in which the particles are followed. */
#include <stdio.h>
#include <stdlib.h>

#include <sprng.h>

enum { SEED = 42, SOURCES = 1000, GENERATIONS = 6 };
static const double CHANCE_OF_SPLITTING = 0.45;

/* Counts a particle and its descendants, and frees its stream. */
static long follow(int *particle, int generation, int first_child) {
    long count = 1;
    if (generation < GENERATIONS && sprng(particle) < CHANCE_OF_SPLITTING) {
        int **children;
        if (spawn_sprng(particle, 2, &children) != 2) exit(EXIT_FAILURE);
        count += follow(children[first_child], generation + 1, first_child);
        count += follow(children[1 - first_child], generation + 1, first_child);
        free(children);
    }
    free_sprng(particle);
    return count;
}

static long follow_sources(int first_child) {
    long count = 0;
    for (int source = 0; source < SOURCES; source++) {
        int *particle = init_sprng(SPRNG_LFG, source, SOURCES, SEED, SPRNG_DEFAULT);
        if (!particle) exit(EXIT_FAILURE);
        count += follow(particle, 1, first_child);
    }
    return count;
}

int main(void) {
    long elder_first = follow_sources(0), younger_first = follow_sources(1);
    printf("Particles, elder child first:   %ld\n", elder_first);
    printf("Particles, younger child first: %ld\n", younger_first);
    return elder_first == younger_first ? EXIT_SUCCESS : EXIT_FAILURE;
}
