C     Packs a stream, unpacks it, and spawns the same child from both
C     copies. This is fixed form, as most SPRNG programs are.
      program checkpoint
      implicit none
#include "sprng_f.h"
      SPRNG_POINTER stream, copy, child(1), twin(1)
      character bytes(MAX_PACKED_LENGTH)
      integer i, first, second, live

      stream = init_sprng(SPRNG_LFG, 3, 8, 42, LAG607)
      if (stream .eq. 0) error stop 'cannot open the stream'
      if (pack_sprng(stream, bytes) .eq. 0) error stop 'cannot pack'
      copy = unpack_sprng(bytes)
      if (copy .eq. 0) error stop 'cannot unpack'

      if (spawn_sprng(stream, 1, child) .ne. 1) error stop 'no child'
      if (spawn_sprng(copy, 1, twin) .ne. 1) error stop 'no twin'
      do i = 1, 3
         first = isprng(child(1))
         second = isprng(twin(1))
         print '(a, i11, a, i11)', 'child', first, '   twin', second
         if (first .ne. second) error stop 'the children differ'
      end do

      live = free_sprng(child(1))
      live = free_sprng(twin(1))
      live = free_sprng(copy)
      live = free_sprng(stream)
      end
