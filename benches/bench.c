/* Measures sprng-rs beside SPRNG, from C, through both shared libraries in one run.
 *
 * Usage: bench OURS SPRNG EMPTY [PARAM]
 * Each of the three is loops.c, linked to that library.
 * The rivals of a row take turns, and each keeps its best time.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "timing.h"

enum { GENERATORS = 6, FILL = 2048, DRAWS = 20480, ROUNDS = 1000, FAR_STREAM = 500000, SEED = 42 };
static const char *const NAMES[GENERATORS] = {"lfg", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg"};
static const int PARAMS[GENERATORS] = {11, 7, 3, 3, 11, 1};

typedef double draw_loop(int *stream, int count);

typedef struct {
    int *(*init)(int, int, int, int, int);
    int (*free)(int *);
    int *(*init_simple)(int, int, int);
    draw_loop *sum_draws;
    double (*sum_simple_draws)(int);
} library;

static library ours, theirs;
static const char *our_path, *their_path, *empty_path;
static int (*fill)(int *, double *, size_t);
static int chosen_param;

static void *find(const char *path, const char *name) {
    /* Each library binds its own calls to itself, although both export the same names. */
    void *handle = dlopen(path, RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    void *symbol = handle ? dlsym(handle, name) : NULL;
    if (!symbol) {
        fprintf(stderr, "bench: %s\n", dlerror());
        exit(1);
    }
    return symbol;
}

static library load(const char *path) {
    return (library){find(path, "init_rng"), find(path, "free_rng"), find(path, "init_rng_simple"),
                     find(path, "sum_draws"), find(path, "sum_simple_draws")};
}

static int param(int type) { return chosen_param % PARAMS[type]; }

static int *open_stream(const library *from, int type, int number) {
    return from->init(type, number, number + 1, SEED, param(type));
}

static void draws(int type, const char *loop) {
    draw_loop *draw_ours = find(our_path, loop), *draw_theirs = find(their_path, loop);
    draw_loop *call_empty = find(empty_path, loop);
    int *our = open_stream(&ours, type, 1), *their = open_stream(&theirs, type, 1);
    double *array = malloc(FILL * sizeof *array);
    double sprng = INFINITY, single = INFINITY, empty = INFINITY, filled = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        TIME(sprng, 1, draw_theirs(their, DRAWS));
        TIME(single, 1, draw_ours(our, DRAWS));
        TIME(empty, 1, call_empty(our, DRAWS));
        TIME(filled, 100, fill(our, array, FILL));
    }
    sprng /= DRAWS, single /= DRAWS, empty /= DRAWS, filled /= FILL;
    printf("%-6s %8.2f %8.2f %8.2f %8.3f %11.1fx %11.2fx %11.2fx\n", NAMES[type], empty, sprng,
           single, filled, sprng / filled, sprng / single, single / empty);
}

static void summed_draws(int type) { draws(type, "sum_draws"); }
static void discarded_draws(int type) { draws(type, "discard_draws"); }

static void other_draws(int type) {
    enum { STREAMS = 50, FEW = 200 };
    const library *rivals[2] = {&theirs, &ours};
    double fresh[2] = {INFINITY, INFINITY}, simple[2] = {INFINITY, INFINITY};
    for (int who = 0; who < 2; who++) rivals[who]->init_simple(type, SEED, param(type));
    for (int turn = 0; turn < ROUNDS / 5; turn++) {
        int who = turn % 2, *streams[STREAMS];
        const library *rival = rivals[who];
        for (int s = 0; s < STREAMS; s++) streams[s] = open_stream(rival, type, 1);
        TIME(fresh[who], STREAMS, rival->sum_draws(streams[i], FEW));
        for (int s = 0; s < STREAMS; s++) rival->free(streams[s]);
        TIME(simple[who], 1, rival->sum_simple_draws(DRAWS));
    }
    for (int who = 0; who < 2; who++) fresh[who] /= FEW, simple[who] /= DRAWS;
    printf("%-6s %8.2f %8.2f %7.2fx %10.2f %8.2f %7.2fx\n", NAMES[type], fresh[0], fresh[1],
           fresh[0] / fresh[1], simple[0], simple[1], simple[0] / simple[1]);
}

/* Opens streams whose primes lie in other segments, so that no search is left to share. */
static void forget_primes(void) {
    for (int i = 0; i < 600; i++) ours.free(ours.init(2, 5000000 + 2000 * i, 9000000, SEED, 0));
}

static double time_cold_open(int type, int number) {
    double best = INFINITY;
    for (int round = 0; round < 10; round++) {
        forget_primes();
        TIME(best, 1, ours.free(open_stream(&ours, type, number)));
    }
    return best / 1e3;
}

static void opens(int type) {
    double sprng = INFINITY, consecutive = INFINITY;
    for (int round = 0; round < 3; round++) {
        TIME(sprng, 1, theirs.free(open_stream(&theirs, type, FAR_STREAM)));
        TIME(consecutive, 20000, ours.free(open_stream(&ours, type, FAR_STREAM + i)));
    }
    double far = time_cold_open(type, FAR_STREAM);
    printf("%-6s %10.1f %8.1f %9.0fx %10.1f %10.1f %12.2f\n", NAMES[type], sprng / 1e3, far,
           sprng / 1e3 / far, time_cold_open(type, 1),
           time_cold_open(type, type == 1 ? 524287 : 100000000), consecutive / 1e3);
}

static double bytes_each(const library *from, int type, int draws_each) {
    enum { STREAMS = 2000 };
    open_stream(from, type, 1);
    size_t before = mallinfo2().uordblks;
    for (int s = 0; s < STREAMS; s++) {
        from->sum_draws(open_stream(from, type, 1), draws_each);
    }
    return (double)(mallinfo2().uordblks - before) / STREAMS;
}

static void memory(int type) {
    double sprng = bytes_each(&theirs, type, 0), fresh = bytes_each(&ours, type, 10);
    double busy = bytes_each(&ours, type, 1000);
    printf("%-6s %8.0f %8.0f %+8.0f %8.0f %+8.0f\n", NAMES[type], sprng, fresh, fresh - sprng, busy,
           busy - sprng);
}

/* A process for each row: SPRNG keeps state in globals, and its heap would skew the next row. */
static void table(const char *heading, void (*row)(int)) {
    printf("\n%s\n", heading);
    for (int type = 0; type < GENERATORS; type++) {
        int status = 1;
        fflush(stdout);
        if (fork() == 0) {
            row(type);
            exit(0);
        }
        if (wait(&status) < 0 || status != 0) {
            fprintf(stderr, "bench: the row for %s failed\n", NAMES[type]);
            exit(1);
        }
    }
}

int main(int argc, char **argv) {
    if (argc < 4) {
        fprintf(stderr, "usage: bench OURS SPRNG EMPTY [PARAM]\n");
        return 2;
    }
    chosen_param = argc > 4 ? abs(atoi(argv[4])) : 0;
    our_path = argv[1], their_path = argv[2], empty_path = argv[3];
    ours = load(our_path);
    theirs = load(their_path);
    fill = find(our_path, "sprng_fill_f64");
    const char *(*simd_level)(void) = find(our_path, "sprng_simd_level");
    printf("Vector level: %s\n", simd_level());

#define DRAW_COLUMNS "          empty    SPRNG     ours     fill   SPRNG/fill   SPRNG/ours   ours/empty"
    table("Nanoseconds a double: get_rn_dbl summed, and sprng_fill_f64 of 2,048\n" DRAW_COLUMNS,
          summed_draws);
    table("The same, with the results of get_rn_dbl thrown away\n" DRAW_COLUMNS, discarded_draws);
    table("Nanoseconds a double: a stream's first 200, and the simple interface\n"
          "          SPRNG     ours    ratio      SPRNG     ours    ratio",
          other_draws);
    table("Microseconds to open and free stream 500,000; then ours for stream 1, for stream 10^8\n"
          "(lcg: 524,287), and for each of 20,000 consecutive streams\n"
          "            SPRNG     ours      ratio      first        far  consecutive",
          opens);
    table("Bytes of heap a stream: SPRNG's, ours after 10 draws, and ours after 1,000\n"
          "          SPRNG    fresh     more     busy     more",
          memory);
    return 0;
}
