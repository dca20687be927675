! sprng_f.h, under any of its switches.
      program macros
      implicit none
#include "sprng_f.h"
      SPRNG_POINTER stream, copy, young(2)
      character bytes(MAX_PACKED_LENGTH)
      integer n(8), fget_seed_rng
      double precision x, fcpu_t

      n = 0
#ifdef SIMPLE_SPRNG
      stream = init_sprng(SPRNG_CMRG, 42, SPRNG_DEFAULT)
      n(1) = pack_sprng(bytes)
      x = sprng()
      copy = unpack_sprng(bytes)
      n(2) = isprng()
      n(3) = print_sprng()
#else
      stream = init_sprng(SPRNG_CMRG, 3, 8, 42, SPRNG_DEFAULT)
      n(1) = pack_sprng(stream, bytes)
      x = sprng(stream)
      copy = unpack_sprng(bytes)
      n(2) = isprng(copy)
      n(3) = print_sprng(copy)
      n(4) = spawn_sprng(stream, 2, young)
      n(5) = isprng(young(2))
      n(6) = fget_seed_rng(stream)
      n(7) = free_sprng(stream)
#endif
      if (make_sprng_seed() .ge. 0 .and. fcpu_t() .ge. 0) n(8) = 1
! A file keeps this line apart from C's output, which has its own buffer.
      open (10, file='numbers')
      write (10, '(f19.17, 8(1x, i0))') x, n
      end
