/* A thin library: the calls that differ with SPRNG's VERSION (1, 2 or 5), or with the generator that
 * the library stands for. The core library serves the rest under their own names. */
#include <stdlib.h>
#include <string.h>

#include "sprng_shim.h"

/* From an object of its own, so that this file is compiled once for all generators. */
extern const int sprng_linked_type __attribute__((visibility("hidden")));

#define SERIAL ((sprng_linkage){VERSION, sprng_linked_type, 0})
#define WITH_MPI ((sprng_linkage){VERSION, sprng_linked_type, 1})

/* interface.h would give this file's own functions their 2.0 prototypes. */
int *addID(int *), *checkID(int *), spawn_rng(int *, int, int ***, int);

/* The arguments of the two inits. P is empty in C, and * in Fortran. */
#if VERSION == 1
#define INIT(P) int P number, int P nstreams, int P seed, int P param
#define INIT_SIMPLE(P) int P seed, int P param
#define TYPE(P) 0
#elif VERSION == 2
#define INIT(P) int P type, int P number, int P nstreams, int P seed, int P param
#define INIT_SIMPLE(P) int P type, int P seed, int P param
#define TYPE(P) P type
#else
#define INIT(P) int P type, int P number, int P nstreams, int P seed, int P param
#define INIT_SIMPLE(P) int P seed, int P param, int P type
#define TYPE(P) P type
#endif

#define OPEN(P) sprng_shim_init(SERIAL, TYPE(P), P number, P nstreams, P seed, P param)

int *init_rng(INIT()) { return OPEN(); }
int *finit_rng_(INIT(*)) { return OPEN(*); }
int *finit_rng_ptr_(INIT(*)) { return addID(OPEN(*)); }

#define SIMPLE_CALLS(linkage, P, init, suffix, prefix)                                             \
    int *init(INIT_SIMPLE(P)) { return sprng_shim_init_simple(linkage, TYPE(P), P seed, P param); } \
    int prefix##int##suffix(void) { return sprng_shim_int(linkage); }                              \
    float prefix##flt##suffix(void) { return sprng_shim_flt(linkage); }                            \
    double prefix##dbl##suffix(void) { return sprng_shim_dbl(linkage); }

SIMPLE_CALLS(SERIAL, , init_rng_simple, _simple, get_rn_)
SIMPLE_CALLS(WITH_MPI, , init_rng_simple_mpi, _simple_mpi, get_rn_)
SIMPLE_CALLS(SERIAL, *, finit_rng_sim_, _sim_, fget_rn_)
SIMPLE_CALLS(WITH_MPI, *, finit_rng_simmpi_, _simmpi_, fget_rn_)

int pack_rng(int *stream, char **buffer) { return sprng_shim_pack(SERIAL, stream, buffer); }
int pack_rng_simple(char **buffer) { return sprng_shim_pack_simple(SERIAL, buffer); }

/* Fortran brings its own arrays, and its handles may be misaligned. */

static int *handle(int **stream) {
    int *aligned;
    memcpy(&aligned, (void *)stream, sizeof aligned);
    return aligned;
}

static void hand_over(void *to, void *from, size_t bytes) {
    if (bytes > 0) memcpy(to, from, bytes);
    free(from);
}

int fpack_rng_(int **stream, char *buffer) {
    char *packed = NULL;
    int length = pack_rng(handle(stream), buffer ? &packed : NULL);
    hand_over(buffer, packed, length);
    return length;
}

int fpack_rng_ptr_(int **stream, char *buffer) {
    return checkID(handle(stream)) ? fpack_rng_(stream, buffer) : 0;
}

int fpack_rng_simple_(char *buffer) {
    char *packed = NULL;
    int length = pack_rng_simple(buffer ? &packed : NULL);
    hand_over(buffer, packed, length);
    return length;
}

#if VERSION == 5
#define CHECK_ARGUMENT
#define CHECK 0
#else
#define CHECK_ARGUMENT , int *check
#define CHECK *check
#endif

int fspawn_rng_(int **stream, int *requested, int **children CHECK_ARGUMENT) {
    int **spawned = NULL;
    int count = spawn_rng(handle(stream), *requested, children ? &spawned : NULL, CHECK);
    hand_over(children, spawned, count * sizeof *spawned);
    return count;
}
