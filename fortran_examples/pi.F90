! Estimates pi from eight streams, in free form with the SPRNG 2.0 names.
program pi
   implicit none
#include "sprng_f.h"
   integer, parameter :: seed = 42, streams = 8, points = 100000
   SPRNG_POINTER :: stream
   integer :: number, point, hits, live
   double precision :: x, y, estimate

   hits = 0
   ! In a parallel program, each process would take one turn of this loop.
   do number = 0, streams - 1
      stream = init_sprng(SPRNG_LCG64, number, streams, seed, SPRNG_DEFAULT)
      if (stream == 0) error stop 'cannot open the stream'
      do point = 1, points
         x = sprng(stream)
         y = sprng(stream)
         if (x*x + y*y < 1) hits = hits + 1
      end do
      live = free_sprng(stream)
   end do

   estimate = 4d0*hits/(streams*points)
   print '(a, f8.6)', 'pi is about ', estimate
   if (abs(estimate - acos(-1d0)) > 0.01d0) error stop 'the estimate is too far off'
end program pi
