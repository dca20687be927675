/* The SPRNG 1.0 and 2.0 names for C and C++. Define any of these before including this file:
 *
 *   SIMPLE_SPRNG    one stream for the process, and no handles
 *   CHECK_POINTERS  every call first checks that its handle is a live stream
 *   USE_MPI         that stream is numbered by the rank, and all ranks get one fresh seed
 *   FLOAT_GEN       sprng() returns a float
 *   SPRNG_NO_INLINE every draw is a call of the library
 */
#ifndef SPRNG_H
#define SPRNG_H

#include "interface.h"
#include "sprng_constants.h"

#ifdef USE_MPI
#include "sprng_mpi.h"
#define make_sprng_seed make_new_seed_mpi
#else
#define make_sprng_seed make_new_seed
#endif

/* A program that defines this expects the inline draws of the stream interface too. */
#ifdef SPRNG_INLINE
#include "sprng_inline.h"
#endif

#define SPRNG_DRAW_NAME(type) get_rn_##type
#ifdef SPRNG_NO_INLINE
#define SPRNG_DRAW(type) SPRNG_DRAW_NAME(type)
#else
#include "sprng_block.h"
#define SPRNG_DRAW(type) sprng_inline_rn_##type
#endif

#ifdef __cplusplus
extern "C" {
#endif

#if !defined(SPRNG_NO_INLINE) && !defined(SIMPLE_SPRNG)
SPRNG_INLINE_CLASSIC_DRAW(int, sprng_inline_rn_int, integers, get_rn_int)
SPRNG_INLINE_CLASSIC_DRAW(float, sprng_inline_rn_flt, floats, get_rn_flt)
SPRNG_INLINE_CLASSIC_DRAW(double, sprng_inline_rn_dbl, doubles, get_rn_dbl)
#endif

#if defined(SIMPLE_SPRNG)

#ifdef USE_MPI
#define SPRNG_SIMPLE_NAME(call) call##_simple_mpi
#else
#define SPRNG_SIMPLE_NAME(call) call##_simple
#endif

#ifdef SPRNG_NO_INLINE
#define SPRNG_SIMPLE_DRAW_NAME(type) SPRNG_SIMPLE_NAME(get_rn_##type)
#else
#define SPRNG_SIMPLE_DRAW_NAME(type) SPRNG_SIMPLE_NAME(sprng_inline_##type)
SPRNG_INLINE_SIMPLE_DRAW(int, SPRNG_SIMPLE_DRAW_NAME(int), integers, SPRNG_SIMPLE_NAME(get_rn_int)())
SPRNG_INLINE_SIMPLE_DRAW(float, SPRNG_SIMPLE_DRAW_NAME(flt), floats, SPRNG_SIMPLE_NAME(get_rn_flt)())
SPRNG_INLINE_SIMPLE_DRAW(double, SPRNG_SIMPLE_DRAW_NAME(dbl), doubles, SPRNG_SIMPLE_NAME(get_rn_dbl)())
#endif

#define init_sprng SPRNG_SIMPLE_NAME(init_rng)
#define isprng SPRNG_SIMPLE_DRAW_NAME(int)
#ifdef FLOAT_GEN
#define sprng SPRNG_SIMPLE_DRAW_NAME(flt)
#else
#define sprng SPRNG_SIMPLE_DRAW_NAME(dbl)
#endif
#define pack_sprng pack_rng_simple
#define unpack_sprng unpack_rng_simple
#define print_sprng print_rng_simple

#elif defined(CHECK_POINTERS)

/* Functions and not macros, so that an argument such as streams[i++] is evaluated once. */
#if defined(__GNUC__)
#define SPRNG_LOCAL static __inline__ __attribute__((unused))
#else
#define SPRNG_LOCAL static
#endif

#ifdef SPRNG_INTERFACE_1
SPRNG_LOCAL int *sprng_checked_init(int number, int nstreams, int seed, int param) {
    return addID(init_rng(number, nstreams, seed, param));
}
#else
SPRNG_LOCAL int *sprng_checked_init(int type, int number, int nstreams, int seed, int param) {
    return addID(init_rng(type, number, nstreams, seed, param));
}
#endif
SPRNG_LOCAL int *sprng_checked_unpack(char *buffer) { return addID(unpack_rng(buffer)); }
SPRNG_LOCAL int sprng_checked_int(int *id) { return checkID(id) ? SPRNG_DRAW(int)(id) : -1; }
SPRNG_LOCAL float sprng_checked_flt(int *id) { return checkID(id) ? SPRNG_DRAW(flt)(id) : -1.0f; }
SPRNG_LOCAL double sprng_checked_dbl(int *id) { return checkID(id) ? SPRNG_DRAW(dbl)(id) : -1.0; }
SPRNG_LOCAL int sprng_checked_free(int *id) { return deleteID(id) ? free_rng(id) : -1; }
SPRNG_LOCAL int sprng_checked_print(int *id) { return checkID(id) ? print_rng(id) : 0; }
SPRNG_LOCAL int sprng_checked_pack(int *id, char **buffer) {
    return checkID(id) ? pack_rng(id, buffer) : 0;
}
SPRNG_LOCAL int sprng_checked_spawn(int *id, int count, int ***children) {
    return checkID(id) ? spawn_rng(id, count, children, CHECK) : 0;
}

#define init_sprng sprng_checked_init
#define isprng sprng_checked_int
#ifdef FLOAT_GEN
#define sprng sprng_checked_flt
#else
#define sprng sprng_checked_dbl
#endif
#define spawn_sprng sprng_checked_spawn
#define free_sprng sprng_checked_free
#define pack_sprng sprng_checked_pack
#define unpack_sprng sprng_checked_unpack
#define print_sprng sprng_checked_print

#else

#define init_sprng init_rng
#define isprng SPRNG_DRAW(int)
#ifdef FLOAT_GEN
#define sprng SPRNG_DRAW(flt)
#else
#define sprng SPRNG_DRAW(dbl)
#endif
#define spawn_sprng(stream, count, children) spawn_rng(stream, count, children, 0)
#define free_sprng free_rng
#define pack_sprng pack_rng
#define unpack_sprng unpack_rng
#define print_sprng print_rng

#endif

#ifdef __cplusplus
}
#endif

#endif /* SPRNG_H */
