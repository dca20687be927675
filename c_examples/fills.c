/* Estimates pi with each generator twice: one call a number, as a SPRNG program does, and a block
 * at a time. The two estimates are equal, because the numbers are. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <sprng.h>
#include <sprng_stream.h>

enum { SEED = 42, STREAMS = 8, BLOCKS = 1000, BLOCK = 2048 };
static const double POINTS = (double)STREAMS * BLOCKS * BLOCK / 2;

static int is_inside(double x, double y) { return x * x + y * y < 1; }

static long hits_by_calls(int *stream) {
    long hits = 0;
    for (long point = 0; point < BLOCKS * BLOCK / 2; point++) {
        double x = sprng(stream);
        hits += is_inside(x, sprng(stream));
    }
    return hits;
}

static long hits_by_blocks(int *stream) {
    long hits = 0;
    double u[BLOCK];
    for (int block = 0; block < BLOCKS; block++) {
        if (sprng_fill_f64((sprng_stream *)stream, u, BLOCK) != SPRNG_OK) {
            fprintf(stderr, "%s\n", sprng_last_error());
            exit(EXIT_FAILURE);
        }
        for (int i = 0; i < BLOCK; i += 2) hits += is_inside(u[i], u[i + 1]);
    }
    return hits;
}

/* In a parallel program, each process or thread would take one turn of this loop. */
static double estimate(int type, long (*count_hits)(int *), double *seconds) {
    long hits = 0;
    double start = cputime();
    for (int number = 0; number < STREAMS; number++) {
        int *stream = init_sprng(type, number, STREAMS, SEED, SPRNG_DEFAULT);
        if (!stream) exit(EXIT_FAILURE);
        hits += count_hits(stream);
        free_sprng(stream);
    }
    *seconds = cputime() - start;
    return 4 * hits / POINTS;
}

int main(void) {
    const char *names[] = {"lfg", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg"};
    const double pi = acos(-1), error = sqrt(pi * (4 - pi) / POINTS);
    int status = EXIT_SUCCESS;

    printf("Pi from %.0f points in %d streams, standard error %.5f, on %s kernels\n\n", POINTS,
           STREAMS, error, sprng_simd_level());
    printf("%-9s %18s %18s\n", "generator", "sprng()", "sprng_fill_f64()");
    for (int type = SPRNG_LFG; type <= SPRNG_PMLCG; type++) {
        double call_seconds, block_seconds;
        double by_calls = estimate(type, hits_by_calls, &call_seconds);
        double by_blocks = estimate(type, hits_by_blocks, &block_seconds);
        printf("%-9s %10.6f %4.0f ms %10.6f %4.0f ms\n", names[type], by_calls, 1e3 * call_seconds,
               by_blocks, 1e3 * block_seconds);
        if (by_calls != by_blocks || fabs(by_calls - pi) > 5 * error) status = EXIT_FAILURE;
    }
    return status;
}
