/* Integrates a smooth function of five variables, whose integral is 1. The error falls as 1/sqrt(n)
 * with pseudo-random points, and faster with quasi-random ones. Replicas give the error. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <sprng_stream.h>

enum { DIMENSIONS = 5, REPLICAS = 16 };

static double error_of(const char *generator, long points) {
    double squares = 0, x[DIMENSIONS];
    for (int replica = 0; replica < REPLICAS; replica++) {
        sprng_stream *rng;
        if (sprng_open(generator, 42, replica, REPLICAS, &rng)) exit(EXIT_FAILURE);
        double sum = 0;
        for (long point = 0; point < points; point++) {
            if (sprng_fill_f64(rng, x, DIMENSIONS)) exit(EXIT_FAILURE);
            double value = 1;
            for (int d = 0; d < DIMENSIONS; d++) value *= 0.5 + x[d];
            sum += value;
        }
        sprng_close(rng);
        squares += pow(sum / points - 1, 2);
    }
    return sqrt(squares / REPLICAS);
}

int main(void) {
    double random = 0, halton = 0, sobol = 0;
    printf("%8s %12s %12s %12s\n", "points", "philox4x32", "halton", "sobol");
    for (long points = 16; points <= 16384; points *= 4) {
        random = error_of("philox4x32", points);
        halton = error_of("halton:dim=5:scramble=1", points);
        sobol = error_of("sobol:dim=5:scramble=1", points);
        printf("%8ld %12.1e %12.1e %12.1e\n", points, random, halton, sobol);
    }
    return halton > random / 10 || sobol > random / 10;
}
