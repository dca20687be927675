! Uses every call of sprng_f.h under any switches, and includes it in
! two routines. This is valid in both fixed and free form.
      program names
      implicit none
#include "sprng_f.h"
      SPRNG_POINTER stream
      if (make_sprng_seed() .lt. 0) stop 1
#ifdef SIMPLE_SPRNG
      stream = init_sprng(SPRNG_CMRG, 42, LECU2)
#else
      stream = init_sprng(SPRNG_CMRG, 3, 8, 42, LECU2)
#endif
      call exercise(stream)
      end

      subroutine exercise(stream)
      implicit none
#include "sprng_f.h"
      SPRNG_POINTER stream, copy
      character bytes(MAX_PACKED_LENGTH)
      integer n(8)
      double precision u(3)
#ifdef SIMPLE_SPRNG
      n = print_sprng()
      n(2) = isprng()
      n(3) = pack_sprng(bytes)
      u = sprng()
      copy = unpack_sprng(bytes)
      u(2) = sprng()
#else
      SPRNG_POINTER children(2)
      n = print_sprng(stream)
      n(2) = isprng(stream)
      n(3) = pack_sprng(stream, bytes)
      u = sprng(stream)
      copy = unpack_sprng(bytes)
      u(2) = sprng(copy)
      n(4) = spawn_sprng(stream, 2, children)
      u(3) = sprng(children(2))
      n(5) = free_sprng(children(1))
      n(6) = free_sprng(children(2))
      n(7) = free_sprng(copy)
      n(8) = free_sprng(stream)
#ifdef CHECK_POINTERS
      n(1) = isprng(stream)
#endif
#endif
      if (stream .eq. 0 .or. copy .eq. 0) stop 1
      print *, n, u
      end
