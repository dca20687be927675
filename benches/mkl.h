/* oneMKL, loaded by its path so that the benchmarks build without it. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    MKL_MCG31 = 1 << 20,
    MKL_MRG32K3A = 3 << 20,
    MKL_MCG59 = 4 << 20,
    MKL_MT19937 = 8 << 20,
    MKL_SFMT19937 = 13 << 20,
    MKL_PHILOX = 16 << 20
};

typedef int mkl_fill(int method, void *stream, int count, double *out, double a, double b);

static void *mkl_symbol(const char *path, const char *name) {
    setenv("MKL_THREADING_LAYER", "SEQUENTIAL", 1);
    void *library = dlopen(path, RTLD_NOW | RTLD_GLOBAL), *symbol = library ? dlsym(library, name) : NULL;
    if (symbol) return symbol;
    fprintf(stderr, "cannot use oneMKL: %s\n", dlerror());
    exit(1);
}

static void *mkl_open(const char *path, int generator) {
    typedef int new_stream(void **stream, int generator, unsigned seed);
    void *stream;
    if (((new_stream *)mkl_symbol(path, "vslNewStream"))(&stream, generator, 43) != 0) exit(1);
    return stream;
}
