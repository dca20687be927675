/* Pi with one stream a thread. This is the simplest way, but the digits change with the number of
 * threads. */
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
        sprng_stream *rng;
        if (sprng_open("cmrg", 42, t, n, &rng)) exit(EXIT_FAILURE);
        for (long point = t; point < points; point += n) {
            double x = sprng_next_f64(rng), y = sprng_next_f64(rng);
            hits += x * x + y * y < 1;
        }
        sprng_close(rng);
    }
    printf("pi is about %f\n", 4.0 * hits / points);
    return fabs(4.0 * hits / points - acos(-1)) > 0.01;
}
