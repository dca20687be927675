! Integers of every kind, in a program of default types. It prints the same whatever options widen
! those types.
program kinds
   use, intrinsic :: iso_fortran_env, only: int8, int16, int32, int64, real64
   use checks
   use sprng_classic
   use sprng_distributions
   use sprng_streams
   implicit none
   integer, parameter :: int128 = selected_int_kind(38)

   call classic_names()
   call seeds()
   call counts()
   call reals()

contains

   subroutine classic_names()
      integer(sprng_pointer) :: stream, children(2)
      character :: bytes(max_packed_length)
      integer :: seed = 42, number = 3, n
      stream = init_sprng(sprng_lcg64, number, 8, seed, lecu2)
      print '(i0)', nint(1d7*fsprng(stream))
      call require(isprng(stream) == 1872072473, 'default integers')
      n = pack_sprng(stream, bytes)
      call require(spawn_sprng(stream, 2, children) == 2 .and. n == 105, 'a default count')
      call require(isprng(children(2)) == 1550266294, 'the child')
      n = free_sprng(children(1))
      n = free_sprng(children(2))
      call require(spawn_sprng(stream, 2_int64**32 + 1, children) == 0, 'a count is not cut short')
      n = free_sprng(stream)
      call require(init_sprng(2, 2_int64**32, 8, 1, 0) == 0, 'a number is not cut short')
      call require(init_sprng(2, 4.2, 0) == 0, 'a real seed')
      stream = init_sprng(2_int8, 3_int16, 8_int128, 2_int64**40 + 42, 1_int32)
      call require(get_seed_sprng(stream) == 42, 'a wide seed')
      n = free_sprng(stream)
      call require(init_sprng(sprng_lfg, seed, 0) /= 0, 'simple')
      print '(i0)', nint(1d7*fsprng())
      print '(i0)', isprng()
   end subroutine

   integer(int64) function seed_of(seed)
      class(*), intent(in) :: seed
      type(sprng_stream) :: rng
      type(sprng_description) :: about
      integer :: stat
      call rng%open('philox4x64', seed, stat=stat)
      about%seed = 999
      if (stat == sprng_ok) call rng%describe(about)
      seed_of = about%seed
      call rng%close()
   end function

   subroutine seeds()
      call require(seed_of(-1_int8) == -1, 'a seed of 1 byte')
      call require(seed_of(-1_int16) == -1, 'a seed of 2 bytes')
      call require(seed_of(-1_int32) == -1, 'a seed of 4 bytes')
      call require(seed_of(-huge(0_int64)) == -huge(0_int64), 'a seed of 8 bytes')
      call require(seed_of(-1_int128) == -1, 'a seed of 16 bytes')
      call require(seed_of(2_int128**64 - 2) == -2, 'an unsigned seed')
      call require(seed_of(2_int128**64) == 999, 'a seed too high')
      call require(seed_of(-2_int128**63 - 1) == 999, 'a seed too low')
      call require(seed_of('1') == 999, 'a seed that is no integer')
   end subroutine

   subroutine counts()
      type(sprng_stream) :: rng
      type(sprng_description) :: about
      integer(int64) :: length
      real(real64) :: x(2)
      integer :: stat
      call rng%open('lcg64:stride=10', 1, 3_int128, 8_int128)
      call rng%seek_history(7_int128)
      call rng%skip(1_int128)
      call rng%skip_raw(2_int128)
      call rng%split_block(1_int128, 3_int8, 30_int16, length)
      call rng%fill_parallel(x, 1_int128)
      call rng%skip(2_int128**64 + 1, stat)
      call require(stat == sprng_error_argument, 'a count is not cut short')
      call rng%skip(-1_int128, stat)
      call require(stat == sprng_error_argument, 'a negative count')
      call rng%describe(about)
      call require(about%number == 3 .and. about%position == 85, 'counts of 16 bytes')
      call rng%leapfrog(1_int128, 4_int128)
      call rng%describe(about)
      call require(about%step == 4, 'a step of 16 bytes')
      call rng%open('philox4x64', 1)
      call rng%skip_raw(2_int128**64 - 1)
      call rng%describe(about)
      call require(about%position == -1 .and. about%position_high == 0, 'an unsigned count')
      call rng%close()
   end subroutine

   subroutine reals()
      type(sprng_stream) :: rng, twin
      real :: x(2, 3)
      real(real64) :: doubles(2, 3)
      integer :: items(5), i
      call rng%open('philox4x64', 1)
      call rng%clone(twin)
      call rng%fill(x)
      call twin%fill(doubles)
      call require(all(abs(x - doubles) < 1d-7), 'default reals')
      ! Past the start of the block.
      do i = 1, 600
         x(1, 1) = real(rng%next_f32())
         if (mod(i, 100) == 0) print '(i0)', nint(2d0**24*x(1, 1))
      end do
      items = [1, 2, 3, 4, 5]
      call sprng_shuffle(rng, items, i)
      print '(6(i0, 1x))', items, i
      call rng%close()
      call twin%close()
      call require(rng%next_f32() < -0.99, 'not open')
   end subroutine

end program kinds
