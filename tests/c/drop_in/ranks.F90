! ranks.c in Fortran.
#define SIMPLE_SPRNG
#define USE_MPI
program ranks
   use mpi
   use sprng_streams, only: sprng_stream
   implicit none
#include "sprng_f.h"
   type(sprng_stream) :: rng
   integer :: rank, status, by_default, seed, first
   SPRNG_POINTER :: started

   call mpi_init(status)
   call mpi_comm_rank(mpi_comm_world, rank, status)
   by_default = isprng()
   seed = make_sprng_seed()
#if VERSION == 1
   started = init_sprng(43, 0)
#elif VERSION == 2
   started = init_sprng(SPRNG_LCG, 43, 0)
#else
   started = init_sprng(43, 0, SPRNG_LCG)
#endif
   first = isprng()
   call rng%open_mpi('philox4x32', 43)
   print '(4(i0, 1x), i0)', rank, by_default, first, rng%next_i32(), seed
   call mpi_finalize(status)
end program ranks
