/* The least that a call into a shared library can cost. */
#include "interface.h"

double get_rn_dbl(int *stream) {
    (void)stream;
    return 0.5;
}

double get_rn_dbl_simple(void) { return 0.5; }

/* For a program that also links the real library. */
double empty_call(void *stream) {
    (void)stream;
    return 0.5;
}

int *checkID(int *stream) { return stream; }
