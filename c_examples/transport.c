/* The benchmark of slab.h, with a stream inside each neutron.
 *
 *     transport [--events] [checkpoint file]
 *
 * It follows one history at a time, or with --events advances a bank of neutrons flight by flight.
 * The digits depend neither on that nor on the number of threads. With a file, a run that is killed
 * goes on where it was. */
#include <sprng_stream.h>

#include "slab.h"

enum { BATCH = 500 };

static void check(sprng_status status) {
    if (status == SPRNG_OK) return;
    fprintf(stderr, "transport: %s\n", sprng_last_error());
    exit(EXIT_FAILURE);
}

static void run_histories(int first, int count) {
    for (int i = first; i < first + count; i++) run_history(born(i, job.source[i], id_of(i)), sites);
}

/* The library's calls on a bank give the samples of the inline ones, as vector code. */
static void run_events(int first, int count) {
    neutron bank[2 * BATCH], next[2 * BATCH];
    double directions[3 * BATCH], flights[2 * BATCH];
    size_t live = (size_t)count;
    for (int i = 0; i < count; i++) bank[i] = placed(first + i, job.source[first + i]);
    check(sprng_particles_start(&bank[0].rng, sizeof *bank, live, SEED, id_of(first)));
    check(sprng_particles_isotropic(&bank[0].rng, sizeof *bank, live, directions));
    for (int i = 0; i < count; i++) memcpy(bank[i].direction, &directions[3 * i], sizeof bank[i].direction);
    while (live > 0) {
        size_t kept = 0;
        check(sprng_particles_exponential(&bank[0].rng, sizeof *bank, live, flights, TOTAL));
        for (size_t i = 0; i < live; i++) {
            if (!scatters(&bank[i], flights[i], sites)) continue;
            if (splits(&bank[i], &next[kept])) kept++;
            next[kept++] = bank[i];
        }
        live = kept;
        memcpy(bank, next, live * sizeof *bank);
    }
}

/* The file needs no stream, since each generation starts its own from their ids. */
static void resume(const char *path) {
    sprng_stream **streams;
    void *data;
    size_t count, length;
    sprng_status status = sprng_load(path, &streams, &count, &data, &length);
    if (status != SPRNG_OK && sprng_file_was_absent()) return;
    check(status);
    if (count != 0 || length != sizeof job) {
        fprintf(stderr, "transport: %s is another program's checkpoint\n", path);
        exit(EXIT_FAILURE);
    }
    memcpy(&job, data, sizeof job);
    free(streams);
    free(data);
    fprintf(stderr, "Resuming after generation %d\n", (int)job.done);
}

int main(int argc, char **argv) {
    const int by_events = argc > 1 && strcmp(argv[1], "--events") == 0;
    const char *path = argc > 1 + by_events ? argv[1 + by_events] : NULL;
    if (path) resume(path);

    while (job.done < GENERATIONS) {
#pragma omp parallel for schedule(dynamic)
        for (int first = 0; first < NEUTRONS; first += BATCH)
            (by_events ? run_events : run_histories)(first, NEUTRONS - first < BATCH ? NEUTRONS - first : BATCH);
        end_generation(comb_offset());
        if (path && (int)job.done % 10 == 0) check(sprng_save(path, NULL, 0, &job, sizeof job));
    }
    return report();
}
