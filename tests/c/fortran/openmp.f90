! The modules on OpenMP's threads, which the test gives 32 KiB of stack.
module nested
   use, intrinsic :: iso_fortran_env, only: real64
   use sprng_distributions
   use sprng_streams
   implicit none
contains
   recursive real(real64) function doubled(x)
      real(real64), intent(in) :: x
      doubled = 2*x
   end function

   ! A callback may call the modules again.
   recursive real(real64) function inner_draw(x)
      real(real64), intent(in) :: x
      type(sprng_stream) :: rng
      real(real64) :: y(1)
      call rng%open('lcg64', 3)
      call sprng_fill_inverse(rng, y, doubled)
      call rng%close()
      inner_draw = x + y(1)
   end function
end module

program openmp
   use, intrinsic :: iso_fortran_env, only: int8
   use checks
   use nested
   implicit none
   integer, parameter :: n = 64

   call firstprivate_copies_are_opened()
   call tasks_take_streams()
   call every_call_fits_a_thread()

contains

   recursive real(real64) function nth(number, draw)
      integer, intent(in) :: number, draw
      type(sprng_stream) :: rng
      call rng%open('philox4x32', 1, number, 0)
      call rng%skip(draw - 1)
      nth = rng%next_f64()
      call rng%close()
   end function

   subroutine firstprivate_copies_are_opened()
      type(sprng_stream) :: rng
      type(sprng_table) :: table
      integer :: i
      call rng%open('philox4x32', 1, 0, 0)
      call table%discrete([0d0, 1d0])
      call require(sprng_next_discrete(rng, table) == 1, 'the serial table')
      call rng%seek_history(0)
      !$omp parallel num_threads(4) firstprivate(rng, table)
      !$omp do
      do i = 1, n
         call rng%open('philox4x32', 1, i, 0)
         call table%discrete([1d0, 0d0])
         call require(same(rng%next_f64(), nth(i, 1)), 'a thread''s stream')
         call require(sprng_next_discrete(rng, table) == 0, 'a thread''s table')
      end do
      call rng%close()
      call table%free()
      !$omp end parallel
      call require(same(rng%next_f64(), nth(0, 1)), 'the serial stream is as it was')
      call require(sprng_next_discrete(rng, table) == 1, 'the serial table is as it was')
      call rng%close()
      call table%free()
   end subroutine

   ! One thread opens the variable again while others start on their copies.
   subroutine tasks_take_streams()
      type(sprng_stream) :: rng, parent, twin, child(1), expected(1)
      real(real64) :: opened(20*n), spawned(20*n)
      integer :: i
      call parent%open('philox4x32', 2)
      call parent%clone(twin)
      !$omp parallel num_threads(4)
      !$omp single
      do i = 1, size(opened)
         call rng%open('philox4x32', 1, i, 0)
         call parent%spawn(child)
         !$omp task firstprivate(rng, child, i)
         opened(i) = rng%next_f64()
         spawned(i) = child(1)%next_f64()
         call rng%close()
         call child%close()
         !$omp end task
      end do
      !$omp end single
      !$omp end parallel
      do i = 1, size(opened)
         call twin%spawn(expected)
         call require(same(opened(i), nth(i, 1)), 'a task''s stream')
         call require(same(spawned(i), expected(1)%next_f64()), 'a task''s child')
      end do
      call expected%close()
      call parent%close()
      call twin%close()
   end subroutine

   subroutine every_call_fits_a_thread()
      real(real64) :: serial(n), parallel(n)
      integer :: i
      do i = 1, n
         serial(i) = many_calls(i)
      end do
      !$omp parallel do num_threads(4) schedule(static, 1)
      do i = 1, n
         parallel(i) = many_calls(i)
      end do
      call require(all(same(serial, parallel)), 'threads get what one thread gets')
   end subroutine

   recursive real(real64) function many_calls(i)
      integer, intent(in) :: i
      type(sprng_stream) :: rng(1), copy
      type(sprng_stream), allocatable :: loaded(:)
      type(sprng_description) :: about
      integer(int8), allocatable :: bytes(:)
      real(real64), allocatable :: x(:)
      character(80) :: cause
      integer :: stat
      allocate (x(20000))
      call rng(1)%open('lfg', 5, i, n + 1)
      call rng(1)%fill(x(::2))
      call rng(1)%pack(bytes)
      call copy%unpack(bytes)
      call copy%spawn(rng)
      if (i <= 4) then
         call sprng_save('thread'//achar(48 + i), rng, bytes)
         call sprng_load('thread'//achar(48 + i), loaded, bytes)
         call loaded%close()
      end if
      call rng(1)%describe(about)
      call copy%open(repeat('x', 1 + mod(i, 9)), 1, stat=stat, errmsg=cause)
      call require(index(cause, '"'//repeat('x', 1 + mod(i, 9))//'"') > 0, cause)
      call sprng_fill_inverse(rng(1), x(:2), inner_draw)
      many_calls = x(2) + x(19999) + copy%next_f64() + len(about%generator)
      call copy%close()
      call rng%close()
   end function

end program openmp
