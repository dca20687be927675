// The names of SPRNG 4 and 5, for C++. SIMPLE_SPRNG, USE_MPI and FLOAT_GEN act as in SPRNG 2.0.
// Without the first, the names are those of the methods in sprng_base.h.
#ifndef SPRNG_H
#define SPRNG_H

#ifndef __cplusplus
#error "SPRNG 4 and 5 are C++ libraries: compile this file as C++"
#endif

#include "interface.h"
#include "sprng_base.h"
#include "sprng_constants.h"

#ifdef USE_MPI
#include "sprng_mpi.h"
#define make_sprng_seed make_new_seed_mpi
#else
#define make_sprng_seed make_new_seed
#endif

#if defined(SIMPLE_SPRNG) && defined(USE_MPI)
#define SPRNG_CALL(name) name##_simple_mpi
#elif defined(SIMPLE_SPRNG)
#define SPRNG_CALL(name) name##_simple
#else
#define SPRNG_CALL(name) name
#endif

#define init_sprng SPRNG_CALL(init_rng)
#define isprng SPRNG_CALL(get_rn_int)
#ifdef FLOAT_GEN
#define sprng SPRNG_CALL(get_rn_flt)
#else
#define sprng SPRNG_CALL(get_rn_dbl)
#endif

#ifdef SIMPLE_SPRNG
#define pack_sprng pack_rng_simple
#define unpack_sprng unpack_rng_simple
#define print_sprng print_rng_simple
#else
#define spawn_sprng spawn_rng
#define free_sprng free_rng
#define pack_sprng pack_rng
#define unpack_sprng unpack_rng
#define print_sprng print_rng
#endif

#endif
