/* An array, as gfortran 8 and later pass it. Strides count elements. */
#pragma once
#include <stddef.h>

typedef struct {
    char *first;
    size_t offset, element_size;
    int version;
    signed char rank, type;
    short attribute;
    ptrdiff_t span;
    struct {
        ptrdiff_t stride, lower, upper;
    } dimensions[];
} sprng_rn_array;
