! The stand-in for random_number, and a stored state. With an argument, it stores one.
program released
   use, intrinsic :: iso_fortran_env, only: real32, real64
   use omp_lib, only: omp_get_thread_num
   implicit none
   real(real64) :: x(100), firsts(3)
   real(real32) :: single
   integer :: state(8), unit, length
   character(40) :: generator

   call get_environment_variable('SPRNG_GENERATOR', generator)
   call random_seed(size=length)
   call random_seed(put=[42, 0, 0, 0, 0, 0, 0, 0])
   !$omp parallel num_threads(3)
   call random_number(firsts(omp_get_thread_num() + 1))
   !$omp end parallel
   call random_number(x)
   call random_number(single)
   print '(i0, 4(1x, z16.16), 1x, z8.8)', length, firsts, x(100), single

   call random_seed(put=[1, 2, 3, 4, 5, 6, 7, 8])
   call random_number(x)
   open (newunit=unit, file='checkpoints/random_seed-'//trim(generator)//'.txt')
   if (command_argument_count() > 0) then
      call random_seed(get=state)
      write (unit, '(*(i0, :, 1x))') state
      rewind (unit)
   end if
   call random_number(x(1))
   call random_init(.true., .true.)
   call random_number(x(2))
   read (unit, *) state
   call random_seed(put=state)
   call random_number(x(3))
   print '(*(z16.16, :, 1x))', x(:3)
end program
