/* Parallel fills on any number of threads, and the simple interface under OpenMP. */
#define _POSIX_C_SOURCE 200809L
#define SIMPLE_SPRNG
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

enum { COUNT = 9000011, SIMPLE_COUNT = 400000 };
static double serial[COUNT], parallel[COUNT];

static void fills_agree(const char *name, size_t threads) {
    sprng_stream *one, *many;
    REQUIRE(!sprng_open(name, 42, 0, 1, &one) && !sprng_clone(one, &many));
    REQUIRE(!sprng_fill_f64(one, serial, COUNT));
    /* No draw has these bytes, and the last fill's numbers must not pass for this one's. */
    memset(parallel, 0xFF, sizeof parallel);
    REQUIRE(!sprng_fill_f64_parallel(many, parallel, COUNT, threads));
    REQUIRE(!memcmp(serial, parallel, sizeof serial) && sprng_next_f64(one) == sprng_next_f64(many));
    sprng_close(one);
    sprng_close(many);
}

static void in_child(void (*test)(void)) {
    int status;
    if (fork() == 0) {
        test();
        exit(0);
    }
    REQUIRE(wait(&status) > 0 && status == 0);
}

static void fill_once(void) { fills_agree("cmrg", 2); }

/* With no room for a thread's stack, the fill fails and changes nothing. */
static void fill_without_threads(void) {
    sprng_stream *stream, *twin;
    REQUIRE(!sprng_open("lcg64", 42, 0, 1, &stream) && !sprng_clone(stream, &twin));
    REQUIRE(!setrlimit(RLIMIT_AS, &(struct rlimit){1 << 20, 1 << 20}));
    REQUIRE(sprng_fill_f64_parallel(stream, parallel, COUNT, 2) == SPRNG_ERROR_SYSTEM);
    REQUIRE(strstr(sprng_last_error(), "thread") && parallel[0] == 0 && parallel[COUNT - 1] == 0);
    REQUIRE(!sprng_fill_f64_parallel(stream, parallel, 100, 2) && parallel[0] == sprng_next_f64(twin));
}

static int compare(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The first draws also race to start the default stream. */
static void simple_draws_come_once_each(void) {
    sprng_stream *stream;
#pragma omp parallel for num_threads(7) schedule(dynamic, 100)
    for (int i = 0; i < SIMPLE_COUNT; i++) parallel[i] = sprng();
    REQUIRE(!sprng_open("lfg", 0, 0, 1, &stream) && !sprng_fill_f64(stream, serial, SIMPLE_COUNT));
    qsort(serial, SIMPLE_COUNT, sizeof *serial, compare);
    qsort(parallel, SIMPLE_COUNT, sizeof *parallel, compare);
    REQUIRE(!memcmp(serial, parallel, SIMPLE_COUNT * sizeof *serial) && sprng() == sprng_next_f64(stream));
    sprng_close(stream);
}

int main(void) {
    REQUIRE(!setenv("RAYON_NUM_THREADS", "7", 1));
    in_child(fill_without_threads);
    const char *names[] = {"lfg", "lcg64", "cmrg", "mlfg", "philox4x32", "mt19937", "mixmax17"};
    for (size_t type = 0; type < sizeof names / sizeof *names; type++)
        for (size_t threads = 0; threads < 100; threads = 2 * threads + 1) fills_agree(names[type], threads);
    in_child(fill_once);
    simple_draws_come_once_each();
    return 0;
}
