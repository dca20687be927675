/* Pi by leapfrog: thread t of n takes points t, t + n, t + 2n, ... of one sequence. The result is
 * the same on any number of threads. */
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
        sprng_stream *xs, *ys;
        if (sprng_open("cmrg", 42, 0, 1, &xs) || sprng_clone(xs, &ys) ||
            sprng_leapfrog(xs, 2 * t, 2 * n) || sprng_leapfrog(ys, 2 * t + 1, 2 * n))
            exit(EXIT_FAILURE);
        for (long point = t; point < points; point += n) {
            double x = sprng_next_f64(xs), y = sprng_next_f64(ys);
            hits += x * x + y * y < 1;
        }
        sprng_close(xs);
        sprng_close(ys);
    }
    printf("pi is about %f\n", 4.0 * hits / points);
    return fabs(4.0 * hits / points - acos(-1)) > 0.01;
}
