/* The functions of SPRNG 1.0: those of 2.0, but the library that is linked gives the generator. */
#ifndef SPRNG_INTERFACE_1
#define SPRNG_INTERFACE_1

#define init_rng sprng_unused_init_rng
#define init_rng_simple sprng_unused_init_rng_simple
#define init_rng_simple_mpi sprng_unused_init_rng_simple_mpi
#include "sprng2_interface.h"
#undef init_rng
#undef init_rng_simple
#undef init_rng_simple_mpi

#ifdef __cplusplus
extern "C" {
#endif

int *init_rng(int number, int nstreams, int seed, int param);
int *init_rng_simple(int seed, int param);
int *init_rng_simple_mpi(int seed, int param);

#ifdef __cplusplus
}
#endif

#endif
