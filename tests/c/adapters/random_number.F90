! A program that knows nothing of us. Its argument chooses what it checks or prints.
program relinked
   use, intrinsic :: iso_fortran_env, only: real32, real64, real128
   use checks
   use omp_lib
   implicit none
   integer, parameter :: extended = selected_real_kind(18)
   integer :: seed(8) = [43, 0, 0, 0, 0, 0, 0, 0]
   character(20) :: mode

   call get_command_argument(1, mode)
   if (mode /= 'unseeded') call random_seed(put=seed)
   select case (mode)
   case ('shapes'); call shapes()
   case ('resume'); call resume()
   case ('seeds'); call seeds()
   case ('refusals'); call refusals()
   case ('kinds'); call kinds()
   case ('arguments'); call arguments()
   case ('unsigned'); call unsigned_kinds()
   case ('threads'); call threads()
   case ('foreign')
      read *, seed
      call random_seed(put=seed)
      print '(z16.16)', draw()
   case ('state')
      print '(z16.16)', draw()
      call random_seed(get=seed)
      print '(8i12)', seed
      print '(z16.16)', draw()
   case default; print '(z16.16)', draw()
   end select

contains

   real(real64) function draw()
      call random_number(draw)
   end function

   subroutine shapes()
#define CHECK_KIND(k) block; real(k) :: a(6, 5, 4), singly(2000), whole(2000); integer :: i; \
      call random_seed(put=seed); do i = 1, 2000; call random_number(singly(i)); end do; \
      call random_seed(put=seed); call random_number(whole); \
      call require(all(abs(whole - singly) <= 0), 'an array is its single draws'); \
      call require(all(whole >= 0 .and. whole < 1) .and. abs(sum(whole)/2000 - 0.5) < 0.03, 'uniform'); \
      call require(abs(sum(mod(scale(whole, digits(whole) - 10), real(1, k)))/2000 - 0.5) < 0.03, 'every digit'); \
      call random_seed(put=seed); a = -1; call random_number(a(5:1:-2, :, 2:3)); \
      call require(all(abs([a(5:1:-2, :, 2:3)] - singly(:30)) <= 0) .and. count(a >= 0) == 30, 'a section'); end block
      type :: body
         integer :: tag = 7
         real(real64) :: x = -1
      end type
      type(body), target :: bodies(9)
      real(real64), pointer :: xs(:)
      real(real64) :: expected(300), deep(2, 1, 2, 1, 2, 1, 2, 1, 1, 1, 1, 1, 1, 2, 3), grid(-2:3, 4, 5)
      CHECK_KIND(real32)
      CHECK_KIND(real64)
      CHECK_KIND(extended)
      CHECK_KIND(real128)

      call random_seed(put=seed)
      call random_number(expected)
      call random_seed(put=seed)
      grid = -1
      call random_number(deep)
      call random_number(grid(:, 3:2, :))
      call random_number(grid(:, :, 1:5:2))
      call random_number(grid(0, :, 2))
      call random_number(bodies%x)
      call require(all(same([deep, grid(:, :, 1:5:2), grid(0, :, 2), bodies%x], expected(:181))), 'each shape')
      xs => bodies(2::3)%x
      call random_number(xs)
      call require(all(same(xs, expected(182:184))), 'a pointer to components')
      call require(count(grid >= 0) == 76 .and. all(bodies%tag == 7), 'nothing else is written')
   end subroutine

   subroutine resume()
      real(real64) :: first(700), second(700)
      real(real32) :: single
      integer :: state(20), n, round
      call random_seed(size=n)
      call require(n*storage_size(n) == 256, 'the size is that of gfortran')
      do round = 1, 3
         call random_seed(get=state(::2))
         call random_number(first)
         call random_seed()
         call random_seed(put=state(::2))
         call random_number(second)
         call require(all(same(first, second)), 'put resumes')
         call random_seed(put=state(::2))
         second = [(draw(), n=1, 700)]
         call require(all(same(first, second)), 'put resumes single draws')
         call random_number(single)
      end do
   end subroutine

   subroutine seeds()
      real(real64) :: firsts(12)
      integer :: changed(8), n
      do n = 1, 8
         call random_seed(put=seed)
         call random_seed(get=changed)
         call require(all(changed == seed), 'a seed comes back')
         changed(n) = changed(n) + 2
         call random_seed(put=changed)
         firsts(n) = draw()
      end do
      call random_seed(get=changed)
      call random_seed(put=changed + 1)
      firsts(9) = draw()
      call random_seed()
      firsts(10) = draw()
      call random_init(.false., .true.)
      firsts(11) = draw()
      call random_init(.true., .false.)
      firsts(12) = draw()
      call random_init(.true., .false.)
      call require(same(draw(), firsts(12)), 'random_init repeats')
      call require(all([(count(same(firsts, firsts(n))), n=1, 12)] == 1), 'seeds differ')
   end subroutine

   subroutine refusals()
      real(real64) :: expected(9)
      integer :: state(8), n
      integer, allocatable :: short(:)
      call random_number(expected)
      call random_seed(put=seed)
      call require(same(draw(), expected(1)), 'the first draw')
      do n = 2, 8
         call random_seed(get=state)
         state(n) = ieor(state(n), 4)
         call random_seed(put=state)
         call require(same(draw(), expected(n)), 'a damaged state changes nothing')
      end do
      allocate (short(n - 2), source=1)
      call random_seed(put=short)
      call require(same(draw(), expected(9)), 'a short array changes nothing')
   end subroutine

   subroutine kinds()
      real(real64) :: doubles(101)
      real(extended) :: longer(101)
      real(real32) :: singles(101)
      real(real128) :: quads(50)
      call random_number(doubles)
      call random_seed(put=seed)
      call random_number(longer(:100))
      call random_number(longer(101))
      call require(all(abs(longer - doubles) < 1e-15), 'real(10) has the sequence of real(8)')
      call random_seed(put=seed)
      call random_number(singles)
      call require(all(abs(singles - doubles) < 1e-6), 'real(4) has it too')
      call random_seed(put=seed)
      call random_number(quads)
      call require(all(abs(quads - doubles(:100:2)) < 1e-15), 'real(16) takes two numbers')
      call require(same(draw(), doubles(101)), 'and no more')
   end subroutine

   ! The compiler refuses two arguments, unless they are optional.
   subroutine pass_on(size, put, get)
      integer, optional, intent(inout) :: size, put(:), get(:)
      call random_seed(size, put, get)
   end subroutine

   subroutine arguments()
      real(real64) :: expected
      integer :: n, given(8), taken(8)
      expected = draw()
      call random_seed(put=seed)
      n = -1; given = 5; taken = -1
      call pass_on(size=n, put=given)
      call pass_on(size=n, get=taken)
      call pass_on(put=given, get=taken)
      call pass_on(n, given, taken)
      call require(same(draw(), expected) .and. n == -1 .and. all(taken == -1), 'two arguments change nothing')
      call pass_on(size=n)
      call require(n == 8, 'one argument serves')
   end subroutine

   ! What gfortran 15 calls for UNSIGNED, under any compiler.
   subroutine unsigned_kinds()
      use, intrinsic :: iso_c_binding, only: c_int8_t, c_int64_t
      interface
         subroutine random_byte(x) bind(c, name='_gfortran_random_m1')
            import
            integer(c_int8_t), intent(out) :: x
         end subroutine
         subroutine random_word(x) bind(c, name='_gfortran_random_m8')
            import
            integer(c_int64_t), intent(out) :: x
         end subroutine
      end interface
      integer(c_int64_t) :: words(2000)
      integer(c_int8_t) :: byte
      real(real64) :: after
      integer :: n
      do n = 1, size(words)
         call random_word(words(n))
      end do
      after = draw()
      call require(all([(abs(count(btest(words, n)) - 1000) < 120, n=0, 63)]), 'every bit is uniform')
      call random_seed(put=seed)
      do n = 1, size(words)
         call random_byte(byte)
         call require(byte == shifta(words(n), 56), 'a narrow kind has the top bits')
      end do
      call require(same(draw(), after), 'each kind takes one number')
      call random_seed(put=seed)
      call require(all(same([(draw(), n=0, size(words))], after) .eqv. [(n == size(words), n=0, size(words))]), 'as a double does')
   end subroutine

   ! Prints each thread's first draw.
   subroutine threads()
      real(real64) :: numbers(3, 0:3), again(0:3)
      integer :: state(8), me
      !$omp parallel num_threads(4) private(me, state)
      me = omp_get_thread_num()
      numbers(1, me) = draw()
      call random_seed(get=state)
      numbers(2, me) = draw()
      call random_seed(put=seed + me + 1)
      !$omp barrier
      call random_seed(put=state)
      !$omp barrier
      call require(same(draw(), numbers(2, me)), 'each thread resumes its own')
      !$omp end parallel
      call random_seed(put=seed)
      !$omp parallel num_threads(4)
      again(omp_get_thread_num()) = draw()
      !$omp end parallel
      call require(all(same(again, numbers(1, :))), 'a serial put restarts every thread')

      ! These threads end with their region, and the next ones must not repeat them.
      call omp_set_max_active_levels(2)
      block
         real(real64) :: nested(0:1, 0:1, 20), flat(84)
         integer :: round, outer
         do round = 1, 20
            !$omp parallel num_threads(2) private(outer)
            outer = omp_get_thread_num()
            !$omp parallel num_threads(2)
            nested(omp_get_thread_num(), outer, round) = draw()
            !$omp end parallel
            !$omp end parallel
         end do
         flat = [nested, again]
         call require(all([(count(same(flat, flat(round))), round=1, 84)] == 1), 'no number comes twice')
      end block
      print '(z16.16)', again
   end subroutine
end program
