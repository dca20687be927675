#if 0
/* The SPRNG 2.0 names for preprocessed Fortran, in fixed or free form.
   Include this file among the declarations of each routine that uses
   them, after any IMPLICIT statement. It takes the switches of sprng.h.
   A handle has the type SPRNG_POINTER. */
#endif

#include "sprng_constants.h"

#if defined(POINTER_SIZE) && POINTER_SIZE != 8
#error "A handle has 8 bytes: remove the definition of POINTER_SIZE"
#endif
#ifndef SPRNG_POINTER
#define SPRNG_POINTER integer(8)
#endif

#undef init_sprng
#undef sprng
#undef isprng
#undef spawn_sprng
#undef free_sprng
#undef pack_sprng
#undef unpack_sprng
#undef print_sprng
#undef make_sprng_seed

#ifdef USE_MPI
#define make_sprng_seed fseed_mpi
#else
#define make_sprng_seed fmake_new_seed
#endif

#if defined(SIMPLE_SPRNG)

#ifdef USE_MPI
#define init_sprng finit_rng_simmpi
#define isprng fget_rn_int_simmpi
#ifdef FLOAT_GEN
#define sprng fget_rn_flt_simmpi
#else
#define sprng fget_rn_dbl_simmpi
#endif
#else
#define init_sprng finit_rng_sim
#define isprng fget_rn_int_sim
#ifdef FLOAT_GEN
#define sprng fget_rn_flt_sim
#else
#define sprng fget_rn_dbl_sim
#endif
#endif
#define pack_sprng fpack_rng_simple
#define unpack_sprng funpack_rng_simple
#define print_sprng fprint_rng_simple

#elif defined(CHECK_POINTERS)

#define init_sprng finit_rng_ptr
#define isprng fget_rn_int_ptr
#ifdef FLOAT_GEN
#define sprng fget_rn_flt_ptr
#else
#define sprng fget_rn_dbl_ptr
#endif
#define spawn_sprng(A,B,C) fspawn_rng_ptr(A,B,C,1)
#define free_sprng ffree_rng_ptr
#define pack_sprng fpack_rng_ptr
#define unpack_sprng funpack_rng_ptr
#define print_sprng fprint_rng_ptr

#else

#define init_sprng finit_rng
#define isprng fget_rn_int
#ifdef FLOAT_GEN
#define sprng fget_rn_flt
#else
#define sprng fget_rn_dbl
#endif
#define spawn_sprng(A,B,C) fspawn_rng(A,B,C,0)
#define free_sprng ffree_rng
#define pack_sprng fpack_rng
#define unpack_sprng funpack_rng
#define print_sprng fprint_rng

#endif

#if 0
/* The kinds are explicit, so that options which widen the default
   kinds leave the results as the library returns them. */
#endif
      integer(8), external :: finit_rng, finit_rng_ptr
      integer(8), external :: finit_rng_sim, finit_rng_simmpi
      integer(8), external :: funpack_rng, funpack_rng_ptr
      integer(8), external :: funpack_rng_simple
      real(8), external :: fget_rn_dbl, fget_rn_dbl_ptr
      real(8), external :: fget_rn_dbl_sim, fget_rn_dbl_simmpi
      real(4), external :: fget_rn_flt, fget_rn_flt_ptr
      real(4), external :: fget_rn_flt_sim, fget_rn_flt_simmpi
      integer(4), external :: fget_rn_int, fget_rn_int_ptr
      integer(4), external :: fget_rn_int_sim, fget_rn_int_simmpi
      integer(4), external :: fspawn_rng, fspawn_rng_ptr
      integer(4), external :: ffree_rng, ffree_rng_ptr
      integer(4), external :: fpack_rng, fpack_rng_ptr
      integer(4), external :: fpack_rng_simple, fprint_rng_simple
      integer(4), external :: fprint_rng, fprint_rng_ptr
      integer(4), external :: fmake_new_seed, fseed_mpi

#if 0
/* Options such as -freal-4-real-8 change even an explicit kind, and
   sprng would then give garbage. These lines refuse to compile. */
#endif
#ifdef FLOAT_GEN
      real(8 - kind(0.0_4)), external :: FLOAT_GEN_needs_4_byte_real4
#else
      real(16 - kind(0.0_8)), external :: sprng_needs_8_byte_real8
#endif
