! Runs a script of calls from standard input, and prints the draws. It knows nothing of us.
!
! A line is `where size thread call a b`. Thread -1 is every thread of the team in turn: upwards,
! or downwards if the program has an argument and the call only reads.
!
!   where                                         call
!   serial    outside any region                  seed a b    puts b in element a and zeros, or in all if a is 0
!   team      in a team of that size              get a       writes the state to file a
!   inactive  in an inactive region inside it     put a b     puts file a, with 1 added to element b
!   nested    in a team of two inside it          init a b    random_init, with 1 for true
!   pthread   on that lasting POSIX thread        fresh       random_seed()
!   brief     on a POSIX thread that then ends    KIND a b    a draws: 0 singly, 1 an array, 2 a section
module script
   use, intrinsic :: iso_c_binding
   use, intrinsic :: iso_fortran_env, only: int64, real32, real64, real128
   implicit none
   integer, parameter :: extended = selected_real_kind(18), most_threads = 16
   character(10) :: place, action
   integer :: team, thread, a, b
   character(4000) :: printed(0:2*most_threads) = ''
   ! Room for a sem_t each.
   integer(int64), target :: start(8, 0:most_threads), done(8)

   interface
      integer(c_int) function pthread_create(id, attributes, routine, argument) bind(c)
         import
         integer(c_intptr_t), intent(out) :: id
         type(c_ptr), value :: attributes, argument
         type(c_funptr), value :: routine
      end function
      integer(c_int) function pthread_join(id, outcome) bind(c)
         import
         integer(c_intptr_t), value :: id
         type(c_ptr), value :: outcome
      end function
      integer(c_int) function sem_init(semaphore, is_shared, count) bind(c)
         import
         type(c_ptr), value :: semaphore
         integer(c_int), value :: is_shared, count
      end function
      integer(c_int) function sem_post(semaphore) bind(c)
         import
         type(c_ptr), value :: semaphore
      end function
      integer(c_int) function sem_wait(semaphore) bind(c)
         import
         type(c_ptr), value :: semaphore
      end function
   end interface

contains

   subroutine check(status)
      integer(c_int), intent(in) :: status
      if (status /= 0) error stop 'a call of the C library failed'
   end subroutine

   ! Serves the script until the program ends, or once if it has no semaphore.
   type(c_ptr) function serve(semaphore) bind(c)
      type(c_ptr), value :: semaphore
      serve = c_null_ptr
      do while (c_associated(semaphore))
         call check(sem_wait(semaphore))
         call act(0)
         call check(sem_post(c_loc(done)))
      end do
      call act(0)
   end function

   ! When a whole team gets or puts, each thread has its own file.
   subroutine act(me)
      integer, intent(in) :: me
      integer, allocatable :: seed(:)
      integer :: n, unit
      character(20) :: file
      real(real64) :: discarded(20)
      call random_seed(size=n)
      allocate (seed(n), source=0)
      write (file, '(a, i0)') 'state', a + merge(me, 0, thread < 0)
      select case (action)
      case ('seed')
         if (a == 0) seed = b
         if (a > 0) seed(a) = b
         call random_seed(put=seed)
      case ('get')
         call random_seed(get=seed)
         open (newunit=unit, file=file)
         write (unit, *) seed
         close (unit)
      case ('put')
         open (newunit=unit, file=file, status='old')
         read (unit, *) seed
         close (unit)
         if (b > 0) seed(b) = seed(b) + 1
         call random_seed(put=seed)
         ! gfortran's first numbers depend on only a part of its state.
         if (b > 0) call random_number(discarded)
      case ('init'); call random_init(a == 1, b == 1)
      case ('fresh'); call random_seed()
#define DRAW(name, declaration, form) case (name); block; declaration :: x(2*a); \
      if (b == 0) then; do n = 1, a; call random_number(x(n)); end do; end if; \
      if (b == 1) call random_number(x(:a)); \
      if (b == 2) then; call random_number(x(::2)); x(:a) = x(::2); end if; \
      write (printed(me), form) x(:a); end block
      ! Narrow draws make one word together, since two of them may be equal by accident.
      DRAW('real4', real(real32), '(*(z8.8))')
      DRAW('real8', real(real64), '(*(z16.16, 1x))')
      DRAW('real10', real(extended), '(*(f23.21, 1x))')
      DRAW('real16', real(real128), '(*(z32.32, 1x))')
#if __GNUC__ >= 15
      DRAW('unsigned1', unsigned(1), '(*(z2.2))')
      DRAW('unsigned2', unsigned(2), '(*(z4.4))')
      DRAW('unsigned4', unsigned(4), '(*(z8.8))')
      DRAW('unsigned8', unsigned(8), '(*(z16.16, 1x))')
      DRAW('unsigned16', unsigned(16), '(*(z32.32, 1x))')
#endif
      case default; error stop 'no such call'
      end select
   end subroutine

   subroutine act_in_team()
      use omp_lib, only: omp_get_thread_num
      integer :: turn, me
      logical :: is_downwards
      is_downwards = command_argument_count() > 0 .and. all(action /= ['seed ', 'put  ', 'init ', 'fresh'])
      !$omp parallel num_threads(team) private(turn, me)
      me = omp_get_thread_num()
      do turn = 0, team - 1
         if (me == merge(team - 1 - turn, turn, is_downwards) .and. (thread < 0 .or. thread == me)) then
            if (place == 'team') then
               call act(me)
            else
               !$omp parallel num_threads(2) if (place == 'nested')
               !$omp critical
               call act(me + team*omp_get_thread_num())
               !$omp end critical
               !$omp end parallel
            end if
         end if
         !$omp barrier
      end do
      !$omp end parallel
   end subroutine
end module

program random_script
   use omp_lib, only: omp_set_max_active_levels
   use script
   implicit none
   integer(c_intptr_t) :: id
   logical :: is_running(0:most_threads) = .false.
   integer :: status, n

   call omp_set_max_active_levels(2)
   call check(sem_init(c_loc(done), 0, 0))
   do
      read (*, *, iostat=status) place, team, thread, action, a, b
      if (is_iostat_end(status)) exit
      call check(status)
      select case (place)
      case ('serial'); call act(0)
      case ('brief')
         call check(pthread_create(id, c_null_ptr, c_funloc(serve), c_null_ptr))
         call check(pthread_join(id, c_null_ptr))
      case ('pthread')
         if (.not. is_running(thread)) then
            call check(sem_init(c_loc(start(1, thread)), 0, 0))
            call check(pthread_create(id, c_null_ptr, c_funloc(serve), c_loc(start(1, thread))))
            is_running(thread) = .true.
         end if
         call check(sem_post(c_loc(start(1, thread))))
         call check(sem_wait(c_loc(done)))
      case default; call act_in_team()
      end select
      do n = 0, ubound(printed, 1)
         if (printed(n) /= '') print '(a)', trim(printed(n))
      end do
      printed = ''
   end do
end program
