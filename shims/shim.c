/* A thin library: the calls that differ with SPRNG's VERSION (1, 2, 4 or 5), or with the generator
 * that the library stands for. The core library serves the rest under their own names.
 *
 * A program for 4 or 5 may define 2.0's C names itself, so its Fortran calls go through none. */
#include <stdlib.h>
#include <string.h>

#include "sprng_constants.h"
#include "sprng_shim.h"

/* From an object of its own, so that this file is compiled once for all generators. */
extern const int sprng_linked_type __attribute__((visibility("hidden")));

#define SERIAL ((sprng_linkage){VERSION, sprng_linked_type, 0})
#define WITH_MPI ((sprng_linkage){VERSION, sprng_linked_type, 1})

/* interface.h would give this file's own functions their 2.0 prototypes. */
int *addID(int *), *checkID(int *);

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
    int *aligned = NULL;
    if (stream) memcpy(&aligned, (void *)stream, sizeof aligned);
    return aligned;
}

/* Moves `count` items to an array with room for `room`. Returns how many: all, or none. */
static int hand_over(void *to, int room, void *from, int count, size_t size) {
    if (count > room) count = 0;
    if (count > 0) memcpy(to, from, count * size);
    free(from);
    return count;
}

int fpack_rng_(int **stream, char *buffer) {
    char *packed = NULL;
    int length = sprng_shim_pack(SERIAL, handle(stream), buffer ? &packed : NULL);
    return hand_over(buffer, MAX_PACKED_LENGTH, packed, length, 1);
}

int fpack_rng_ptr_(int **stream, char *buffer) {
    return checkID(handle(stream)) ? fpack_rng_(stream, buffer) : 0;
}

int fpack_rng_simple_(char *buffer) {
    char *packed = NULL;
    int length = sprng_shim_pack_simple(SERIAL, buffer ? &packed : NULL);
    return hand_over(buffer, MAX_PACKED_LENGTH, packed, length, 1);
}

#if VERSION >= 4
#define CHECK_ARGUMENT
#define REGISTERS 0
#else
#define CHECK_ARGUMENT , int *check
#define REGISTERS *check
#endif

int fspawn_rng_(int **stream, int *requested, int **children CHECK_ARGUMENT) {
    int **spawned = NULL;
    int count = sprng_shim_spawn(handle(stream), *requested, children ? &spawned : NULL, REGISTERS);
    /* As in SPRNG, a request for none gets one. */
    return hand_over(children, *requested > 1 ? *requested : 1, spawned, count, sizeof *spawned);
}
