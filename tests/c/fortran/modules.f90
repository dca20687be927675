! The modules of streams and of SPRNG's names.
program modules
   use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32, real64
   use checks
   use sprng_classic
   use sprng_streams
   implicit none
   real(real64) :: sequence(400)

   call classic_names()
   call fills()
   call moves()
   call checkpoints()
   call failures()

contains

   subroutine classic_names()
      integer(sprng_pointer) :: stream, copy, children(2)
      character :: bytes(max_packed_length)
      integer :: i
      stream = init_sprng(sprng_lcg64, 3, 8, 42, lecu2)
      copy = init_sprng(sprng_lcg64, 3, 8, 42, lecu2)
      do i = 1, size(sequence)
         sequence(i) = sprng(copy)
      end do
      call require(free_sprng(copy) == 1, 'free')
      call require(same(real(fsprng(stream), real64), real(real(sequence(1), real32), real64)), 'float')
      call require(pack_sprng(stream, bytes) == 105, 'pack')
      ! From SPRNG: see checkpoints-sprng2.txt.
      call require(isprng(stream) == 1872072473, 'integer')
      call require(pack_sprng(stream, bytes(:50)) == 0, 'a short buffer')
      call require(spawn_sprng(stream, 3, children) == 0, 'a short array')
      call require(spawn_sprng(stream, 2, children) == 2, 'spawn')
      call require(isprng(children(2)) == 1550266294, 'child')
      call require(get_seed_sprng(stream) == 42, 'seed')
      call require(make_sprng_seed() >= 0, 'new seed')
      copy = unpack_sprng(bytes)
      call require(same(sprng(copy), sequence(2)), 'unpack')
      call require(print_sprng(copy) == 1, 'print')
      i = free_sprng(copy) + free_sprng(children(1)) + free_sprng(children(2)) + free_sprng(stream)

      call require(init_sprng(sprng_lfg, 42, lag17) /= 0, 'simple init')
      call require(unpack_sprng_simple(bytes) /= 0, 'simple unpack')
      call require(pack_sprng(bytes) == 105, 'simple pack')
      call require(isprng() == 1872072473, 'simple integer')
      call require(same(sprng(), sequence(3)), 'simple double')
      call require(abs(fsprng() - sequence(4)) < 1e-7, 'simple float')
      call require(print_sprng() == 1, 'simple print')
   end subroutine

   subroutine fills()
      type(sprng_stream) :: rng, twin
      character(40), parameter :: padded = 'lcg64:param=1'
      real(real64) :: x, grid(4, 6), deep(1, 2, 1, 2, 1, 2, 2)
      real(real32) :: floats(2, 2, 2)
      integer(int32) :: integers(3)
      integer(int64) :: word

      call rng%open(padded, 42_int64, 3_int8, 8)
      call rng%fill(x)
      grid = -1
      call rng%fill(grid(4:1:-3, ::2))
      call rng%fill(grid(2:1, :))
      call rng%fill(deep)
      call require(same(x, sequence(1)), 'scalar')
      call require(all(same(pack(grid(4:1:-3, ::2), .true.), sequence(2:7))), 'section')
      call require(count(grid < 0) == 18, 'the rest of the array')
      call require(all(same(pack(deep, .true.), sequence(8:23))), 'rank 7')
      call rng%fill_parallel(grid(2, :), threads=0)
      call require(all(same(grid(2, :), sequence(24:29))), 'parallel')

      call rng%clone(twin)
      call rng%fill(word)
      call rng%fill(integers)
      call rng%fill(floats)
      call require(word == twin%next_raw(), 'raw')
      call require(integers(1) == twin%next_i32(), 'integers')
      call twin%skip(2)
      call require(abs(floats(1, 1, 1) - twin%next_f32()) <= 0, 'floats')
      call twin%skip(7)
      call rng%fill_u64(word)
      call rng%fill_u32(integers(3:1:-2))
      call require(twin%next_u32() == transfer(word, 0_int32), 'the low half of 64 bits')
      call require(twin%next_u32() == transfer(shiftr(word, 32), 0_int32), 'the high half')
      call require(twin%next_u64() == transfer(integers(3:1:-2), word), '32 bits')
      call rng%close()
      call twin%close()
   end subroutine

   subroutine moves()
      type(sprng_stream) :: rng, children(2)
      type(sprng_description) :: about
      integer(int64) :: length
      call rng%open('lfg', -1)
      call rng%open('lcg64:param=1:stride=10', 42, 3, 8)
      call rng%seek_history(7_int64)
      call rng%skip_raw(11)
      call require(rng%overruns() == 1, 'overruns')
      call rng%split_block(1, 3, 30, length)
      call rng%describe(about)
      call require(about%generator == 'lcg64:param=1:stride=10' .and. about%position == 91, 'describe')
      call require(about%seed == 42 .and. about%number == 3 .and. length == 10, 'numbers')
      call rng%leapfrog(offset=1, step=4)
      call rng%skip(1)
      call require(same(rng%next_f64(), sequence(97)), 'leapfrog')
      call rng%spawn(children)
      call require(children(2)%next_i32() == 1550266294, 'spawn')
      call children%close()
      call rng%close()
   end subroutine

   subroutine checkpoints()
      type(sprng_stream) :: rng(3), copy
      type(sprng_stream), allocatable :: loaded(:)
      integer(int8), allocatable :: bytes(:)
      call rng(1)%open('lcg64:param=1', 42, 3, 8)
      call rng(1)%pack(bytes)
      call copy%unpack(bytes)
      call copy%skip(5)
      call rng(3)%adopt(copy%c_handle())
      call sprng_save('job  ', rng(::2), [1_int8, 2_int8])
      call sprng_load('job', loaded, bytes)
      call require(size(loaded) == 2 .and. all(bytes == [1, 2]), 'sizes')
      call require(same(loaded(2)%next_f64(), sequence(6)), 'loaded')
      call require(same(loaded(1)%next_f64(), sequence(1)), 'loaded first')
      call sprng_save('job', rng(:1))
      call sprng_load('job', loaded)
      call require(size(loaded) == 1, 'loaded again')
      call loaded%close()
      call rng%close()
   end subroutine

   subroutine failures()
      type(sprng_stream) :: rng
      type(sprng_stream), allocatable :: loaded(:)
      character(200) :: cause
      real(real64) :: x(2)
      integer :: stat
      x = 7
      call rng%fill(x, stat, cause)
      call require(stat == sprng_error_argument .and. all(x > 1), 'not open')
      cause = 'untouched'
      call rng%open('lcg64:param=1', 42, 3, 8, stat, cause)
      call require(stat == sprng_ok .and. cause == 'untouched', 'success')
      call rng%open('none', 42, stat=stat, errmsg=cause)
      call require(stat /= 0 .and. index(cause, 'unknown generator') > 0, 'name')
      call rng%open('lfg', 4.2, stat=stat)
      call require(stat == sprng_error_argument, 'a real seed')
      call rng%skip(-1, stat, cause)
      call require(stat /= 0 .and. index(cause, 'negative') > 0, 'a negative count')
      call rng%unpack([1_int8], stat)
      call require(stat == sprng_error_checkpoint, 'unpack')
      call sprng_load('absent', loaded, stat=stat)
      call require(stat == sprng_error_system .and. .not. allocated(loaded), 'load')
      call require(sprng_file_was_absent(), 'absent')
      call sprng_load('.', loaded, stat=stat)
      call require(.not. sprng_file_was_absent(), 'unreadable')
      call rng%leapfrog(5, 5)
      call require(same(rng%next_f64(), sequence(1)), 'unchanged')
      call rng%close()
   end subroutine

end program modules
