/* Measures the stream interface: inline draws, ways of dividing, and parallel fills.
 *
 * Usage: bench-streams [GENERATOR...]
 * With no names it takes the whole catalogue. A dash marks what a generator cannot do.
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

static void show(double figure) { printf(isfinite(figure) ? " %9.2f" : "         -", figure); }

/* Lowers `best` as TIME does, in at most `rounds` rounds and about a tenth of a second. */
#define BEST(best, rounds, count, statement)                                                       \
    do {                                                                                           \
        double deadline = now() + 1e8;                                                             \
        for (int round = 0; round < (rounds) && now() < deadline; round++)                         \
            TIME(best, count, statement);                                                          \
    } while (0)

static void draws(const char *name) {
    sprng_stream *stream = open_stream(name);
    double filled = INFINITY, empty = INFINITY, called = INFINITY, inlined = INFINITY;
    for (int turn = 0; turn < 2; turn++) {
        BEST(filled, ROUNDS, 10, sprng_fill_f64(stream, array, FILL));
        BEST(empty, ROUNDS, 1, sum_empty(stream, DRAWS));
        BEST(called, ROUNDS, 1, sum_calls(stream, DRAWS));
        BEST(inlined, ROUNDS, 1, sum_inline(stream, DRAWS));
    }
    show(filled / FILL), show(empty / DRAWS), show(called / DRAWS), show(inlined / DRAWS);
    show(empty / inlined);
    sprng_close(stream);
}

/* The first of the process also pays for what the streams share. */
static void opens(const char *name) {
    double first = INFINITY, any = INFINITY, next = INFINITY, spawn = INFINITY;
    sprng_stream *stream = NULL, *child;
    int last = 99999, number = 0;
    for (sprng_status status = 1; status != SPRNG_OK; last /= status ? 10 : 1) {
        first = INFINITY;
        TIME(first, 1, status = sprng_open(name, 43, last, last + 1, &stream));
    }
#define OPEN(number) sprng_open(name, 43, (number) % (last + 1), last + 1, &child); sprng_close(child)
    BEST(any, 3, 10, OPEN(rand()));
    BEST(next, 5, 50, OPEN(last / 2 + number++));
    sprng_close(stream);
    stream = open_stream(name);
    if (sprng_spawn(stream, 1, &child) == SPRNG_OK) {
        BEST(spawn, 3, 3, sprng_close(child); sprng_spawn(stream, 1, &child));
        sprng_close(child);
    }
    show(first / 1e3), show(any / 1e3), show(next / 1e3), show(spawn / 1e3);
    sprng_close(stream);
}

static void leapfrogs(const char *name) {
    const uint64_t steps[] = {2, 8, 1000};
    for (int s = 0; s < 3; s++) {
        sprng_stream *stream = open_stream(name);
        double best = INFINITY;
        if (sprng_leapfrog(stream, 0, steps[s]) == SPRNG_OK)
            BEST(best, 20, 1, sprng_fill_f64(stream, array, FILL));
        show(best / FILL);
        sprng_close(stream);
    }
}

static void jumps(const char *name) {
    sprng_stream *stream = open_stream(name);
    double near = INFINITY, far = INFINITY, next = INFINITY, any = INFINITY;
    uint64_t history = 0;
    if (sprng_skip(stream, 1000000007) == SPRNG_OK) {
        BEST(near, 5, 3, sprng_skip(stream, 1000000007));
        BEST(far, 5, 3, sprng_skip(stream, 1000000000000000003));
        BEST(any, 5, 3, sprng_seek_history(stream, history = rand()); sum_calls(stream, 20));
        BEST(next, 5, 100, sprng_seek_history(stream, ++history); sum_calls(stream, 20));
    }
    show(near / 1e3), show(far / 1e3), show(next / 1e3), show(any / 1e3);
    sprng_close(stream);
}

static void parallel_fills(const char *name) {
    sprng_stream *stream = open_stream(name);
    const size_t counts[] = {1 << 6, 1 << 16, 1 << 19, 1 << 22, LARGE};
    for (int c = 0; c < 5; c++) {
        double serial = INFINITY, parallel = INFINITY;
        for (int turn = 0; turn < 3; turn++) {
            BEST(serial, 5, c ? 1 : 1000, sprng_fill_f64(stream, array, counts[c]));
            BEST(parallel, 5, c ? 1 : 1000, sprng_fill_f64_parallel(stream, array, counts[c], 2));
        }
        show(serial / parallel);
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
    static sprng_generator_info infos[256];
    static char *all[256];
    for (size_t index = 0; sprng_generator(index, &infos[index]) == SPRNG_OK; index++)
        all[index] = infos[index].name;
    char **names = argc > 1 ? argv + 1 : all;
    array = malloc(LARGE * sizeof *array);
    if (!array) return 1;
    table("Microseconds to open and free one of 100,000 streams, and to spawn and free one",
          "     first       any      next     spawn", opens, names);
    table("Nanoseconds a double: in a fill of 2,048, and summed",
          "      fill     empty      call    inline   empty/inline", draws, names);
    table("Nanoseconds a double in a fill of 2,048, by leapfrog step",
          "         2         8      1000", leapfrogs, names);
    table("Microseconds to skip, and to seek a history and draw 20",
          "      10^9     10^18      next       any", jumps, names);
    table("Gain of a parallel fill on two threads, by count",
          "       2^6      2^16      2^19      2^22      2^25", parallel_fills, names);
    return 0;
}
