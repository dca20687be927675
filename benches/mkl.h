/* oneMKL, loaded by its path so that the benchmarks build without it. */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MKL_MCG31 = 1 << 20,
    MKL_MRG32K3A = 3 << 20,
    MKL_MCG59 = 4 << 20,
    MKL_MT19937 = 8 << 20,
    MKL_SFMT19937 = 13 << 20,
    MKL_PHILOX = 16 << 20
};

typedef int mkl_fill(int method, void *stream, int count, double *out, double a, double b);

/* On another maker's CPU, oneMKL takes a slow fallback, unless the program exports this. The override is
 * unofficial, and needs -rdynamic. */
static int is_intel(void) { return 1; }
#ifdef __cplusplus
extern "C"
#endif
int (*mkl_serv_get_cpu_true(void))(void) { return is_intel; }

/* Ends the benchmark if oneMKL has loaded its fallback, which would flatter us. */
static void require_vector_code(void) {
    char line[4096];
    int has_vector_code = 0;
    FILE *maps = fopen("/proc/self/maps", "r");
    while (maps && fgets(line, sizeof line, maps)) has_vector_code |= strstr(line, "libmkl_vml_avx") != NULL;
    if (maps) fclose(maps);
    if (!has_vector_code) fputs("oneMKL has not loaded its code for AVX2 or later\n", stderr), exit(1);
}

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
    require_vector_code();
    return stream;
}
