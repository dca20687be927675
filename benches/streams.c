/* Measures the stream interface: inline draws, ways of dividing, and parallel fills.
 *
 * Usage: bench-streams GENERATOR...
 */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "sprng_inline.h"
#include "timing.h"

enum { FILL = 2048, DRAWS = 20480, ROUNDS = 200, LARGE = 1 << 25 };
static double *array;

double empty_call(void *stream);

static sprng_stream *open_stream(const char *name) {
    sprng_stream *stream;
    if (sprng_open(name, 43, 0, 1, &stream) == SPRNG_OK) return stream;
    fprintf(stderr, "bench-streams: %s\n", sprng_last_error());
    exit(1);
}

#define SUM_OF(name, draw)                                                                         \
    __attribute__((noinline)) static void name(sprng_stream *stream, int count) {                  \
        double sum = 0;                                                                            \
        for (int i = 0; i < count; i++) sum += draw(stream);                                       \
        array[0] = sum;                                                                            \
    }
SUM_OF(sum_empty, empty_call)
SUM_OF(sum_calls, sprng_next_f64)
SUM_OF(sum_inline, sprng_inline_f64)

static void draws(const char *name) {
    sprng_stream *stream = open_stream(name);
    double empty = INFINITY, called = INFINITY, inlined = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        TIME(empty, 1, sum_empty(stream, DRAWS));
        TIME(called, 1, sum_calls(stream, DRAWS));
        TIME(inlined, 1, sum_inline(stream, DRAWS));
    }
    printf("%8.2f %8.2f %8.2f %12.2fx", empty / DRAWS, called / DRAWS, inlined / DRAWS, empty / inlined);
    sprng_close(stream);
}

static void leapfrogs(const char *name) {
    const uint64_t steps[] = {1, 2, 8, 1000};
    for (int s = 0; s < 4; s++) {
        sprng_stream *stream = open_stream(name);
        double best = INFINITY;
        sprng_leapfrog(stream, 0, steps[s]);
        for (int round = 0; round < 20; round++) TIME(best, 2, sprng_fill_f64(stream, array, FILL));
        printf("%8.2f ", best / FILL);
        sprng_close(stream);
    }
}

static void jumps(const char *name) {
    sprng_stream *stream = open_stream(name);
    double near = INFINITY, far = INFINITY, next = INFINITY, any = INFINITY;
    uint64_t history = 0;
    for (int round = 0; round < 5; round++) {
        TIME(near, 3, sprng_skip(stream, 1000000007));
        TIME(far, 3, sprng_skip(stream, 1000000000000000003));
    }
    for (int round = 0; round < 5; round++) {
        TIME(any, 3, sprng_seek_history(stream, history = rand()); sum_calls(stream, 20));
        TIME(next, 100, sprng_seek_history(stream, ++history); sum_calls(stream, 20));
    }
    printf("%8.2f %8.2f %8.2f %8.2f", near / 1e3, far / 1e3, next / 1e3, any / 1e3);
    sprng_close(stream);
}

static void parallel_fills(const char *name) {
    sprng_stream *stream = open_stream(name);
    const size_t counts[] = {1 << 6, 1 << 16, 1 << 19, 1 << 22, LARGE};
    for (int c = 0; c < 5; c++) {
        double serial = INFINITY, parallel = INFINITY;
        for (int round = 0; round < 15; round++) {
            TIME(serial, c ? 1 : 1000, sprng_fill_f64(stream, array, counts[c]));
            TIME(parallel, c ? 1 : 1000, sprng_fill_f64_parallel(stream, array, counts[c], 2));
        }
        printf("%7.2fx ", serial / parallel);
    }
    sprng_close(stream);
}

static void table(const char *heading, const char *columns, void (*row)(const char *), char **names) {
    printf("\n%s\n%24s%s\n", heading, "", columns);
    for (; *names; names++) {
        printf("%-24s", *names);
        row(*names);
        printf("\n");
    }
}

int main(int argc, char **argv) {
    char **names = argv + (argc > 0);
    array = malloc(LARGE * sizeof *array);
    if (!array) return 1;
    table("Nanoseconds a double, summed", "   empty     call   inline  empty/inline", draws, names);
    table("Nanoseconds a double in a fill of 2,048, by leapfrog step",
          "       1        2        8     1000", leapfrogs, names);
    table("Microseconds to skip, and to seek a history and draw 20",
          "    10^9    10^18     next      any", jumps, names);
    table("Gain of a parallel fill on two threads, by count",
          "     2^6     2^16     2^19     2^22     2^25", parallel_fills, names);
    return 0;
}
