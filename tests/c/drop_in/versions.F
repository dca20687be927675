! versions.c in Fortran, with type 5, seed 43 and param 0. It prints the
! packed length, and continues the stream in the file `packed`.
#if VERSION == 1
#define TYPE_FIRST
#else
#define TYPE_FIRST 5,
#endif
#if VERSION >= 4
#define INIT_SIMPLE finit_rng_sim(43, 0, 5)
#define AND_TYPE , 0
#else
#define INIT_SIMPLE finit_rng_sim(TYPE_FIRST 43, 0)
#define AND_TYPE
#endif
      program versions
      implicit none
#include "sprng_f.h"
      SPRNG_POINTER stream, children(2)
      character bytes(MAX_PACKED_LENGTH)
      integer n(7), length, unit

      stream = init_sprng(TYPE_FIRST 3, 8, 43, 0)
      n(1) = fget_rn_int_sim()
      if (INIT_SIMPLE .eq. 0) stop 1
      n(2) = fget_rn_int_sim()
      n(3) = isprng(stream)
      n(5) = pack_sprng(stream, bytes)
      n(4) = -1
      length = spawn_sprng(stream, 2, children)
      if (length .eq. 2) n(4) = isprng(children(2))

      inquire (file='packed', size=length)
      open (newunit=unit, file='packed', access='stream')
      read (unit) bytes(:length)
      stream = unpack_sprng(bytes AND_TYPE)
      n(6) = isprng(stream)
      if (funpack_rng_simple(bytes AND_TYPE) .eq. 0) stop 1
      n(7) = fget_rn_int_sim()
      print '(7(i0, 1x))', n
      end
