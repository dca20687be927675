/* The multiplication factor k of a bare plutonium slab, by one-speed Monte Carlo transport. This is
 * Sood, Forster and Parsons' benchmark PUa-1-0-SL, which is exactly critical: k = 1.
 *
 *     transport [checkpoint file]
 *
 * Each neutron has its own stream, and sums are taken in the neutrons' order, so the digits do not
 * depend on the number of threads or, with USE_MPI, of ranks. With a file, a run that is killed goes
 * on where it was. Streams are opened by init_sprng, so relinking changes the generator. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef USE_MPI
#include <mpi.h>
#endif

#include <sprng.h>
#include <sprng_stream.h>

#ifndef NEUTRONS
#define NEUTRONS 20000
#endif
enum { SEED = 42, GENERATIONS = 110, SETTLING = 10 };
/* Stream 0 picks each generation's sources. */
enum { STREAMS = 1 + GENERATIONS * NEUTRONS };

/* Lengths are in cm, and cross sections in 1/cm. */
static const double HALF_THICKNESS = 1.853722;
static const double TOTAL = 0.3264, SCATTERING = 0.225216, FISSION = 0.0816, NU = 3.24;

/* Where a neutron was absorbed, and the fission neutrons that it is worth: none if it leaked. */
typedef struct {
    double x, yield;
} site;

/* With stream 0, this is all that a checkpoint needs. */
static struct {
    double done, k[GENERATIONS], source[NEUTRONS];
} job;

static int rank = 0, ranks = 1;

static void check(sprng_status status) {
    if (status == SPRNG_OK) return;
    fprintf(stderr, "transport: %s\n", sprng_last_error());
    exit(EXIT_FAILURE);
}

static sprng_stream *open_stream(int number) {
    int *stream = init_sprng(SPRNG_LCG64, number, STREAMS, SEED, SPRNG_DEFAULT);
    if (!stream) exit(EXIT_FAILURE);
    return (sprng_stream *)stream;
}

static int is_in_core(double x) { return fabs(x) < HALF_THICKNESS / 2; }

/* Follows a neutron to its end. Given a place for a twin, it splits in two when it first scatters
 * in the core, where it matters most. */
static site follow(sprng_stream *rng, double x, double weight, site *twin) {
    for (;;) {
        double cosine = 2 * sprng_next_f64(rng) - 1;
        x -= cosine * log(1 - sprng_next_f64(rng)) / TOTAL;
        if (fabs(x) > HALF_THICKNESS) return (site){x, 0};
        if (sprng_next_f64(rng) * TOTAL >= SCATTERING)
            return (site){x, weight * (NU * FISSION / (TOTAL - SCATTERING))};
        if (twin && is_in_core(x)) {
            sprng_stream *child;
            check(sprng_spawn(rng, 1, &child));
            weight /= 2;
            *twin = follow(child, x, weight, NULL);
            twin = NULL;
            sprng_close(child);
        }
    }
}

static void run_generation(int generation, sprng_stream *picker) {
    static site sites[2 * NEUTRONS];
    memset(sites, 0, sizeof sites);
#pragma omp parallel for schedule(dynamic, 500)
    for (int i = NEUTRONS * rank / ranks; i < NEUTRONS * (rank + 1) / ranks; i++) {
        sprng_stream *rng = open_stream(1 + generation * NEUTRONS + i);
        sites[2 * i] = follow(rng, job.source[i], 1, &sites[2 * i + 1]);
        sprng_close(rng);
    }
#ifdef USE_MPI
    /* Each site is zero on all ranks but one, so this sum is exact. */
    MPI_Allreduce(MPI_IN_PLACE, sites, 4 * NEUTRONS, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
#endif

    double yield = 0;
    for (int s = 0; s < 2 * NEUTRONS; s++) yield += sites[s].yield;
    job.k[generation] = yield / NEUTRONS;

    /* A comb of evenly spaced teeth picks the next sources, in proportion to the yields. */
    double offset = sprng_next_f64(picker), passed = sites[0].yield;
    for (int i = 0, s = 0; i < NEUTRONS; i++) {
        while (passed <= (i + offset) * job.k[generation] && s + 1 < 2 * NEUTRONS)
            passed += sites[++s].yield;
        job.source[i] = sites[s].x;
    }
    job.done = generation + 1;
}

/* Returns stream 0, or NULL if there is no checkpoint yet. */
static sprng_stream *resume(const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) return NULL;
    fclose(file);

    sprng_stream **streams;
    void *data;
    size_t count, length;
    check(sprng_load(path, &streams, &count, &data, &length));
    if (count != 1 || length != sizeof job) {
        fprintf(stderr, "transport: %s is another program's checkpoint\n", path);
        exit(EXIT_FAILURE);
    }
    sprng_stream *picker = streams[0];
    memcpy(&job, data, sizeof job);
    free(streams);
    free(data);
    fprintf(stderr, "Resuming after generation %d\n", (int)job.done);
    return picker;
}

int main(int argc, char **argv) {
#ifdef USE_MPI
    MPI_Init(&argc, &argv);
    get_proc_info_mpi(&rank, &ranks);
#endif
    const char *path = argc > 1 ? argv[1] : NULL;
    sprng_stream *picker = path ? resume(path) : NULL;
    if (!picker) picker = open_stream(0);

    for (int generation = (int)job.done; generation < GENERATIONS; generation++) {
        run_generation(generation, picker);
        if (path && rank == 0 && generation % 10 == 9)
            check(sprng_save(path, &picker, 1, &job, sizeof job));
    }
    sprng_close(picker);
#ifdef USE_MPI
    MPI_Finalize();
#endif
    if (rank > 0) return EXIT_SUCCESS;

    /* The source starts at the centre, and settles in the first generations. */
    const int n = GENERATIONS - SETTLING;
    double mean = 0, squares = 0;
    for (int g = SETTLING; g < GENERATIONS; g++) mean += job.k[g] / n;
    for (int g = SETTLING; g < GENERATIONS; g++) squares += (job.k[g] - mean) * (job.k[g] - mean);
    double error = 3 * sqrt(squares / (n * (n - 1)));
    printf("k = %.12f +- %.6f (three standard errors; exactly 1)\n", mean, error);
    return fabs(mean - 1) < error ? EXIT_SUCCESS : EXIT_FAILURE;
}
