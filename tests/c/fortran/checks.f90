! Assertions for the Fortran tests.
module checks
   use, intrinsic :: iso_fortran_env, only: real64
   implicit none
contains
   recursive subroutine require(condition, what)
      logical, intent(in) :: condition
      character(*), intent(in) :: what
      if (condition) return
      print '(2a)', 'failed: ', what
      error stop 1
   end subroutine

   ! Equal reals are compared by their difference, which draws no warning.
   elemental logical function same(a, b)
      real(real64), intent(in) :: a, b
      same = abs(a - b) <= 0
   end function
end module
