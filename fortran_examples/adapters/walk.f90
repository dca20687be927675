! Random walks in standard Fortran, with a restart. Only the link line names us:
!
!   gfortran walk.f90 -L$PREFIX/lib -lsprng_gfortran
!   SPRNG_GENERATOR=philox4x32 ./a.out
program walk
   use, intrinsic :: iso_fortran_env, only: real64
   implicit none
   integer, parameter :: walkers = 10000, steps = 100
   integer, allocatable :: seed(:), halfway(:)
   integer :: places(walkers), rerun(walkers), n

   call random_seed(size=n)
   allocate (seed(n), halfway(n), source=0)
   seed(1) = 43
   call random_seed(put=seed)

   places = 0
   call advance(places)
   call random_seed(get=halfway)
   rerun = places
   call advance(places)

   call random_seed(put=halfway)
   call advance(rerun)
   print '(a, f7.2)', 'mean squared distance', sum(real(places)**2)/walkers
   if (any(rerun /= places) .or. abs(sum(real(places)**2)/walkers - steps) > 7) error stop
   deallocate (seed, halfway)

contains

   subroutine advance(at)
      integer, intent(inout) :: at(:)
      real(real64) :: u(size(at))
      integer :: step
      do step = 1, steps/2
         call random_number(u)
         at = at + merge(1, -1, u < 0.5_real64)
      end do
   end subroutine
end program
