! Threads that race to draw, under one seed. The argument chooses the teams. It prints every draw.
module teams
   use, intrinsic :: iso_c_binding
   use, intrinsic :: iso_fortran_env, only: real64
   use omp_lib
   implicit none
   integer, parameter :: rounds = 20
   real(real64) :: drawn(0:7, rounds) = -1

contains

   subroutine team(size, numbers)
      integer, intent(in) :: size
      real(real64), intent(inout) :: numbers(0:)
      !$omp parallel num_threads(size)
      call random_number(numbers(omp_get_thread_num()))
      !$omp end parallel
   end subroutine

   ! Each of `outer` threads starts a team of `inner`.
   subroutine nest(outer, inner, numbers)
      integer, intent(in) :: outer, inner
      real(real64), intent(inout) :: numbers(0:)
      !$omp parallel num_threads(outer)
      call team(inner, numbers(inner*omp_get_thread_num():))
      !$omp end parallel
   end subroutine

   type(c_ptr) function lead_teams(first) bind(c)
      integer(c_intptr_t), value :: first
      integer :: round
      do round = 1, rounds
         call team(4, drawn(first:, round))
      end do
      lead_teams = c_null_ptr
   end function
end module

program random_teams
   use teams
   implicit none
   interface
      integer(c_int) function pthread_create(id, attributes, routine, argument) bind(c)
         import
         integer(c_intptr_t), intent(out) :: id
         type(c_ptr), value :: attributes
         type(c_funptr), value :: routine
         integer(c_intptr_t), value :: argument
      end function
      integer(c_int) function pthread_join(id, outcome) bind(c)
         import
         integer(c_intptr_t), value :: id
         type(c_ptr), value :: outcome
      end function
   end interface
   integer(c_intptr_t) :: id
   character(20) :: mode
   integer :: round

   call get_command_argument(1, mode)
   call omp_set_max_active_levels(2)
   call random_seed(put=[43, 0, 0, 0, 0, 0, 0, 0])
   if (mode == 'rivals') then
      if (pthread_create(id, c_null_ptr, c_funloc(lead_teams), 4_c_intptr_t) /= 0) error stop
      if (c_associated(lead_teams(0_c_intptr_t))) error stop
      if (pthread_join(id, c_null_ptr) /= 0) error stop
   end if
   do round = 1, rounds
      select case (mode)
      case ('alternating')
         call team(4, drawn(:, round))
         call team(2, drawn(4:, round))
      case ('inactive'); call nest(4, 1, drawn(:, round))
      case ('nested'); call nest(2 + mod(round, 2), 2, drawn(:, round))
      case ('inner')
         call nest(1, 4, drawn(:, round))
         call team(2 + 2*mod(round, 2), drawn(4:, round))
      end select
   end do
   print '(z16.16)', pack(drawn, drawn >= 0)
end program
