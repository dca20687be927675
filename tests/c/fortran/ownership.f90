! Who frees a stream or a table, however the variable has been copied. With an argument, it also
! measures the heap, which it cannot do under valgrind.
program ownership
   use, intrinsic :: iso_c_binding, only: c_null_ptr, c_ptr, c_size_t
   use, intrinsic :: iso_fortran_env, only: int8, int64, real64
   use checks
   use sprng_classic
   use sprng_distributions
   use sprng_streams
   implicit none

   type :: particle
      real(real64) :: weight = 1
      type(sprng_stream) :: rng
   end type

   type, bind(c) :: heap_report
      integer(c_size_t) :: before(4), mapped, between(2), in_use, after(2)
   end type
   interface
      type(heap_report) function mallinfo2() bind(c)
         import
      end function
   end interface

   character(*), parameter :: makers(*) = &
      [character(6) :: 'open', 'skip', 'spawn', 'clone', 'unpack', 'adopt', 'load']
   character(*), parameter :: copiers(*) = &
      [character(9) :: 'assign', 'grow', 'reshape', 'move', 'source', 'component', 'transfer']
   character(*), parameter :: loops(*) = [character(8) :: 'same', 'draws', 'seek', 'closes', &
      'stride', 'leapfrog', 'spawn', 'clone', 'unpack']
   integer, parameter :: n = 4
   type(sprng_stream) :: parent
   integer :: maker, copier

   call the_children_in_a_bank()
   do maker = 1, size(makers)
      do copier = 1, size(copiers)
         call copies_outlive_the_variable(trim(makers(maker)), trim(copiers(copier)), draws=0)
         call copies_outlive_the_variable(trim(makers(maker)), trim(copiers(copier)), draws=3)
      end do
   end do
   do maker = 1, size(loops)
      call a_loop_keeps_little(trim(loops(maker)))
   end do
   call late_copies_keep_histories_and_spawns()
   call late_copies_go_on_where_the_stream_stood()
   call names_share_a_stream()
   call late_copies_share_a_stream()
   call a_stale_name_is_not_open()
   call handles_are_names()
   call tables()
   call require(live() == 0, 'everything is closed')

contains

   ! How many streams of lcg64 are open.
   integer function live()
      live = int(free_sprng(init_sprng(sprng_lcg64, 0, 1, 1, 0)))
   end function

   integer(c_size_t) function heap()
      type(heap_report) :: report
      report = mallinfo2()
      heap = report%in_use + report%mapped
   end function

   ! Draw number `draw` of stream i, as `make` numbers them.
   real(real64) function expected(how, i, draw)
      character(*), intent(in) :: how
      integer, intent(in) :: i, draw
      type(sprng_stream) :: rng, child(1)
      integer :: j
      call rng%open('lcg64', 7, merge(0, i, how == 'spawn'), 10**6)
      do j = 1, merge(i, 0, how == 'spawn')
         call child%close()
         call rng%spawn(child)
      end do
      if (how /= 'spawn') call rng%clone(child(1))
      call child(1)%skip(draw - 1 + merge(5, 0, how == 'skip'))
      expected = child(1)%next_f64()
      call child%close()
      call rng%close()
   end function

   ! Opens stream i over whatever s(1) holds.
   subroutine make(how, i, s)
      character(*), intent(in) :: how
      integer, intent(in) :: i
      type(sprng_stream), allocatable, intent(inout) :: s(:)
      type(sprng_stream) :: model(1)
      integer(int8), allocatable :: bytes(:)
      call model(1)%open('lcg64', 7, i, 10**6)
      select case (how)
      case ('open', 'skip')
         call s(1)%open('lcg64', 7, i, 10**6)
         if (how == 'skip') call s(1)%skip(5)
      case ('spawn')
         if (i == 1) call parent%open('lcg64', 7, 0, 10**6)
         call parent%spawn(s)
      case ('clone')
         call model(1)%clone(s(1))
      case ('unpack')
         call model(1)%pack(bytes)
         call s(1)%unpack(bytes)
      case ('adopt')
         call s(1)%adopt(transfer(init_sprng(sprng_lcg64, i, 10**6, 7, 0), c_null_ptr))
      case ('load')
         call sprng_save('saved', model)
         call sprng_load('saved', s)
      end select
      call model%close()
   end subroutine

   subroutine the_children_in_a_bank()
      type(sprng_stream) :: child(1), bank(4)
      real(real64) :: x(4)
      integer :: i
      call parent%open('philox4x32', 1)
      do i = 1, 4
         call parent%spawn(child)
         bank(i) = child(1)
      end do
      do i = 1, 4
         x(i) = bank(i)%next_f64()
      end do
      call require(all(nint(1d6*x) == [165040, 344463, 459893, 450852]), 'the bank')
      call bank%close()
      call child%close()
      call parent%close()
   end subroutine

   subroutine copies_outlive_the_variable(how, copy, draws)
      character(*), intent(in) :: how, copy
      integer, intent(in) :: draws
      real(real64) :: x(draws)
      type(sprng_stream), allocatable :: s(:), bank(:), larger(:), one
      type(sprng_stream) :: square(1, 1)
      type(particle), allocatable :: particles(:)
      integer(int8) :: bytes(storage_size(square)/8)
      integer :: i, draw
      allocate (s(1), particles(0), bank(merge(0, n, copy == 'grow' .or. copy == 'move')))
      do i = 1, n
         call make(how, i, s)
         if (draws > 0) call s(1)%fill(x)
         select case (copy)
         case ('assign')
            bank(i) = s(1)
         case ('grow')
            bank = [bank, s]
         case ('reshape')
            square = reshape(s, [1, 1])
            bank(i:i) = square(:, 1)
         case ('move')
            allocate (larger(i))
            larger(:i - 1) = bank
            larger(i) = s(1)
            call move_alloc(larger, bank)
         case ('source')
            allocate (one, source=s(1))
            bank(i) = one
            deallocate (one)
         case ('component')
            particles = [particles, particle(1, s(1))]
            bank(i) = particles(i)%rng
         case ('transfer')
            bytes = transfer(s(1), bytes)
            bank(i) = transfer(bytes, square(1, 1))
         end select
      end do
      call s(1)%open('cmrg', 1)
      do draw = 1, 2
         do i = n, 1, -1
            call require(same(bank(i)%next_f64(), expected(how, i, draws + draw)), &
                         how//' and '//copy)
         end do
      end do
      call bank%close()
      call s%close()
      call parent%close()
      call require(live() == 0, how//' and '//copy//': closed')
   end subroutine

   ! One turn of a loop that opens over s(1), and never closes it unless that is its subject.
   subroutine turn(how, generator, i, s)
      character(*), intent(in) :: how, generator
      integer, intent(in) :: i
      type(sprng_stream), intent(inout) :: s(1)
      integer(int8), allocatable :: bytes(:)
      character(20) :: option
      option = ''
      if (how == 'stride') write (option, '(a, i0)') ':stride=', 1000 + i
      if (how == 'closes' .and. mod(i, 3) == 0) call s%close()
      select case (how)
      case ('spawn')
         call parent%spawn(s)
      case ('clone')
         call parent%skip(1)
         call parent%clone(s(1))
      case ('unpack')
         call parent%skip(1)
         call parent%pack(bytes)
         call s(1)%unpack(bytes)
      case default
         call s(1)%open(generator//trim(option), 7, mod(i, 3), 3)
      end select
      if (how == 'seek') call s(1)%seek_history(7919_int64*i)
      if (how == 'leapfrog') call s(1)%leapfrog(1, 2 + i)
      call s(1)%skip(merge(5, mod(i*i, 101), how == 'same'))
   end subroutine

   ! The limits are the manual's.
   subroutine a_loop_keeps_little(how)
      character(*), intent(in) :: how
      character(*), parameter :: generators(*) = [character(10) :: 'philox4x32', 'mrg32k3a', 'mlfg']
      type(sprng_stream) :: s(1)
      integer(int8), allocatable :: bytes(:)
      integer(c_size_t) :: early
      integer :: g, i, rounds, limit
      rounds = merge(6000, 10, command_argument_count() > 0)
      early = 0
      do g = 1, size(generators)
         ! Its children would soon get a warning.
         if (how == 'spawn' .and. generators(g) == 'mlfg') cycle
         call parent%open(generators(g), 7)
         do i = 1, rounds
            call turn(how, trim(generators(g)), i, s)
            if (i == rounds/3) early = heap()
         end do
         call s(1)%pack(bytes)
         select case (how)
         case ('same'); limit = 1
         case ('draws', 'closes'); limit = 10
         case ('seek'); limit = 20
         case default; limit = size(bytes)
         end select
         if (rounds > 10) call require(heap() < early + limit*(rounds - rounds/3), how//' on '//generators(g))
         if (rounds > 10) call require(early > 0, 'the heap is measured')
         call s%close()
         call parent%close()
      end do
   end subroutine

   subroutine late_copies_keep_histories_and_spawns()
      type(sprng_stream) :: s(1), child(1), bank(size(loops), 3)
      integer(int8), allocatable :: bytes(:), packed(:, :, :)
      integer :: loop, i
      allocate (packed(400, size(loops), 3), source=0_int8)
      call parent%open('philox4x32', 7)
      do i = 1, 3
         do loop = 1, size(loops)
            call turn(trim(loops(loop)), 'philox4x32', merge(4, i, i == 3), s)
            bank(loop, i) = s(1)
            if (i == 2) call s(1)%spawn(child)
            if (i == 3) call s(1)%skip(10**6)
            if (i == 3) call s(1)%seek_history(3)
            call s(1)%pack(bytes)
            packed(:size(bytes), loop, i) = bytes
         end do
      end do
      do i = 1, 3
         do loop = 1, size(loops)
            call bank(loop, i)%pack(bytes)
            call require(all(bytes == packed(:size(bytes), loop, i)), 'a late copy: '//loops(loop))
         end do
      end do
      call bank%close()
      call child%close()
      call parent%close()
   end subroutine

   subroutine names_share_a_stream()
      type(sprng_stream) :: a, b
      call a%open('lcg64', 7, 1, 10**6)
      b = a
      call require(same(a%next_f64(), expected('open', 1, 1)), 'the first name')
      call require(same(b%next_f64(), expected('open', 1, 2)), 'the second name')
      call a%open('lcg64', 7, 2, 10**6)
      call require(same(b%next_f64(), expected('open', 1, 3)), 'a copy that has drawn is kept')
      call b%close()

      call require(same(a%next_f64(), expected('open', 2, 1)), 'the new stream')
      b = a
      call b%open('lcg64', 7, 3, 10**6)
      call require(same(a%next_f64(), expected('open', 2, 2)), 'opening a copy frees nothing')
      call b%close()

      b = a
      a = sprng_stream()
      call a%open('cmrg', 1)
      call require(same(b%next_f64(), expected('open', 2, 3)), 'a blank hands a stream on')
      call b%close()

      ! A stream comes back to the variable that made it, and is still in the copy too.
      call a%open('lcg64', 7, 4, 10**6)
      call a%skip(1)
      b = a
      call a%open('cmrg', 1)
      call a%close()
      a = b
      call require(same(a%next_f64(), expected('open', 4, 2)), 'assigned back')
      call a%open('cmrg', 1)
      call require(same(b%next_f64(), expected('open', 4, 3)), 'kept when assigned back')
      call a%close()
      call b%close()
   end subroutine

   ! The variable draws on after it is copied: equally often, then not, then very far.
   subroutine late_copies_go_on_where_the_stream_stood()
      type(sprng_stream) :: s
      type(sprng_stream), allocatable :: bank(:)
      integer :: drawn(700), i, j
      drawn = [(merge(2, mod(i, 7), i < 300), i=1, size(drawn))]
      drawn(650) = 10**9
      allocate (bank(size(drawn)))
      do i = 1, size(bank)
         call s%open('lcg64', 7, i, 10**6)
         bank(i) = s
         call s%skip(drawn(i))
      end do
      call s%open('entropy', 1)
      call require(live() == 0, 'none is kept')
      do j = 1, size(bank)
         i = 1 + mod(37*j, size(bank))
         call require(same(bank(i)%next_f64(), expected('open', i, drawn(i) + 1)), 'a late copy')
      end do
      call bank%close()
      bank(1) = s
      call require(s%next_f64() >= 0, 'entropy')
      call s%open('cmrg', 1)
      call require(bank(1)%next_f64() >= 0, 'a late copy of entropy')
      call bank%close()
      call s%close()
   end subroutine

   ! Copies of an untouched stream, which are first used after the variable has moved on.
   subroutine late_copies_share_a_stream()
      type(sprng_stream) :: s, a(3), b(3)
      type(sprng_description) :: about
      character(*), parameter :: names(3) = [character(22) :: 'lcg64', 'lcg64:param=1:stride=9', 'lcg64']
      integer :: i
      do i = 1, 3
         call s%open(names(i), 7, i, 10**6)
         a(i) = s
      end do
      b = a
      call s%open('cmrg', 1)
      call a(2)%describe(about)
      call require(about%generator == names(2) .and. about%number == 2, 'described late')
      call require(same(a(1)%next_f64(), expected('open', 1, 1)), 'one late name')
      call require(same(b(1)%next_f64(), expected('open', 1, 2)), 'another late name')
      call a%close()
      do i = 1, 3
         call require(b(i)%next_f64() < 0, 'closed under a late name')
      end do
      call b%close()
      call s%close()
   end subroutine

   subroutine a_stale_name_is_not_open()
      type(sprng_stream) :: a, b, c
      real(real64) :: x(300)
      integer :: stat
      call a%open('lcg64', 7, 1, 10**6)
      b = a
      c = a
      call a%close()
      call a%open('lcg64', 7, 2, 10**6)
      call b%close()
      call c%fill(x, stat)
      call require(stat == sprng_error_argument, 'closed under another name')
      call require(same(a%next_f64(), expected('open', 2, 1)), 'a second close spares others')

      ! Single draws come from a block by now.
      b = a
      do stat = 1, size(x)
         x(stat) = a%next_f64()
      end do
      call require(same(x(300), expected('open', 2, 301)), 'from the block')
      call a%close()
      call a%open('lcg64', 7, 3, 10**6)
      call require(b%next_f64() < 0, 'a stale double')
      call require(b%next_f32() < 0, 'a stale float')
      call require(b%next_i32() < 0, 'a stale integer')
      call b%close()
      call require(same(a%next_f64(), expected('open', 3, 1)), 'a stale name spares others')
      call a%close()
   end subroutine

   subroutine handles_are_names()
      type(sprng_stream) :: a, b
      call a%open('lcg64', 7, 1, 10**6)
      call a%adopt(a%c_handle())
      call require(same(a%next_f64(), expected('open', 1, 1)), 'adopting its own handle')
      call a%close()
      call a%open('lcg64', 7, 2, 10**6)
      call b%adopt(a%c_handle())
      call a%open('lcg64', 7, 3, 10**6)
      call require(same(b%next_f64(), expected('open', 2, 1)), 'an adopted handle is kept')
      call b%close()
      call b%adopt(a%c_handle())
      call a%close()
      call require(b%next_f64() < 0, 'closed under the adopted name')
      call b%close()
   end subroutine

   subroutine tables()
      type(sprng_table) :: table, copy, shelf(3)
      type(sprng_stream) :: rng
      real(real64) :: weights(3)
      integer :: i
      call rng%open('lcg64', 7)
      do i = 1, 3
         weights = merge(1, 0, [1, 2, 3] == i)
         call table%discrete(weights)
         call require(sprng_next_discrete(rng, table) == i - 1_int64, 'a table in a loop')
         shelf(i) = table
      end do
      call table%histogram([0d0, 1d0], [1d0])
      copy = shelf(1)
      call copy%discrete(weights)
      call copy%free()
      copy = shelf(1)
      do i = 1, 3
         call require(sprng_next_discrete(rng, shelf(i)) == i - 1_int64, 'tables on a shelf')
         call shelf(i)%free()
      end do
      call require(sprng_next_discrete(rng, copy) == -1, 'a table freed under another name')
      call copy%free()
      call table%free()
      call rng%close()
   end subroutine

end program ownership
