/* RANDU is right in one and two dimensions, and badly wrong in three.
 *
 * The integral of 20^n exp(-20 (x1 + ... + xn)) over the unit cube is 1, to eight places. Nearly
 * all of it comes from one corner, and one of RANDU's 15 planes passes through that corner.
 * `sprng lattice randu` and `sprng plot triples randu` show them. */
#include <math.h>
#include <stdio.h>

#include "sprng_stream.h"

enum { POINTS = 100000000, BATCH = 1000, DIMENSIONS = 4 };

int main(void) {
    static const double known[DIMENSIONS] = {0.9999974, 1.0002308, 1.3654741, 2.3552458};
    sprng_stream *stream;
    if (sprng_open("randu", 111, 0, 1, &stream) != 0) return 1;

    int wrong = 0;
    for (int n = 1; n <= DIMENSIONS; n++) {
        double x[BATCH * DIMENSIONS], total = 0;
        for (int batch = 0; batch < POINTS / BATCH; batch++) {
            sprng_fill_f64(stream, x, (size_t)n * BATCH);
            for (const double *point = x; point < x + n * BATCH; point += n) {
                double sum = 0;
                for (int axis = 0; axis < n; axis++) sum += point[axis];
                total += exp(-20 * sum);
            }
        }
        double integral = pow(20, n) * total / POINTS;
        printf("n = %d: %.7f\n", n, integral);
        wrong |= fabs(integral - known[n - 1]) > 1e-7;
    }
    sprng_close(stream);
    return wrong;
}
