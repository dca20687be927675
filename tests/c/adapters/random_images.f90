! Each image prints its first draw after each kind of random_init.
program random_images
   use, intrinsic :: iso_fortran_env, only: real64
   implicit none
   real(real64) :: shared, own

   call random_init(.true., .false.)
   call random_number(shared)
   call random_init(.false., .true.)
   call random_number(own)
   print '(a, z16.16, a, z16.16)', 'shared:', shared, ' own:', own
end program
