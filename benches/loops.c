/* Draws as a program makes them: by name, through the dynamic linker's table. The benchmark links
 * one copy of this file to each library. */
#include "interface.h"

double sum_draws(int *stream, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) sum += get_rn_dbl(stream);
    return sum;
}

double sum_simple_draws(int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) sum += get_rn_dbl_simple();
    return sum;
}

/* With nothing to wait for, calls overlap as far as the CPU can make them. */
double discard_draws(int *stream, int count) {
    for (int i = 0; i < count; i++) get_rn_dbl(stream);
    return 0;
}
