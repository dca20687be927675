/* Pi by blocks: each thread skips to its own run of one sequence. The result is the same on any
 * number of threads. */
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

#include <sprng_stream.h>

int main(void) {
    const long points = 1000000;
    long hits = 0;
#pragma omp parallel reduction(+ : hits)
    {
        int t = omp_get_thread_num(), n = omp_get_num_threads();
        long first = points * t / n, end = points * (t + 1) / n;
        sprng_stream *rng;
        if (sprng_open("cmrg", 42, 0, 1, &rng) || sprng_skip(rng, 2 * first)) exit(EXIT_FAILURE);
        for (long point = first; point < end; point++) {
            double x = sprng_next_f64(rng), y = sprng_next_f64(rng);
            hits += x * x + y * y < 1;
        }
        sprng_close(rng);
    }
    printf("pi is about %f\n", 4.0 * hits / points);
    return fabs(4.0 * hits / points - acos(-1)) > 0.01;
}
