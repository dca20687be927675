! The three modules.
module halving
   use, intrinsic :: iso_fortran_env, only: dp => real64
   implicit none
contains
   real(dp) function halved(x)
      real(dp), intent(in) :: x
      halved = x/2
   end function
end module

program modules
   use, intrinsic :: iso_c_binding
   use, intrinsic :: iso_fortran_env, only: int8, int32, int64, real32
   use halving
   use sprng_classic
   use sprng_distributions
   use sprng_streams
   implicit none
   type :: particle
      real(dp) :: weight
      type(sprng_stream) :: rng
   end type

   call streams()
   call names()
   call distributions()
   call classic()

contains

   subroutine show(values)
      real(dp), intent(in) :: values(:)
      print '(*(es24.16e2))', values
   end subroutine

   subroutine streams()
      type(sprng_stream) :: rng, copy, children(2)
      type(sprng_stream), allocatable :: loaded(:)
      type(sprng_description) :: about
      integer(int8), allocatable :: bytes(:)
      real(dp) :: x, grid(3, 4), deep(1, 1, 1, 1, 1, 1, 2)
      real(real32) :: floats(2, 1, 1)
      integer(int32) :: integers(2)
      integer(int64) :: word, length
      character(100) :: cause
      integer :: stat, i
      call rng%open(generator='cmrg  ', seed=42_int64, number=3_int8, nstreams=8)
      grid = 0
      call rng%fill(x)
      call rng%fill(grid(::2, :))
      call rng%fill(deep)
      call rng%fill_parallel(grid(2, :), threads=2)
      call rng%fill(floats)
      call rng%fill(integers)
      call rng%fill(word)
      call show([x, grid(:, 4), sum(deep), real(floats(:, 1, 1), dp)])
      print '(*(i0, :, 1x))', integers, word
      do i = 1, 400
         x = rng%next_f64()
         floats(1, 1, 1) = rng%next_f32()
         integers(1) = rng%next_i32()
         word = rng%next_raw()
      end do
      call show([x, real(floats(1, 1, 1), dp)])
      print '(*(i0, :, 1x))', integers(1), word
      call rng%clone(copy=copy)
      call copy%seek_history(history=7)
      call copy%skip(doubles=3)
      call copy%skip_raw(words=2_int64)
      call copy%split_block(block=1, blocks=3, total=30, length=length)
      call copy%describe(description=about)
      print '(a, *(1x, i0))', about%generator, about%seed, about%number, about%position, &
         about%position_high, about%words_per_double, about%stride, about%stride_high, &
         about%step, length, copy%overruns()
      call copy%leapfrog(offset=1, step=4)
      call copy%pack(bytes=bytes)
      call rng%unpack(bytes=bytes)
      call rng%spawn(children=children)
      call sprng_save(path='job', streams=[rng, children], data=[1_int8, 2_int8])
      call sprng_load(path='job', streams=loaded, data=bytes)
      print '(*(i0, :, 1x))', size(loaded), bytes, loaded(1)%next_i32(), loaded(3)%next_i32()
      call rng%open('none', 1, stat=stat, errmsg=cause)
      print '(i0, 1x, l1)', stat, index(cause, 'none') > 0
      call rng%open_mpi('lcg64', 1, stat)
      print '(l1, *(1x, i0))', stat /= sprng_ok, sprng_error_argument, sprng_error_checkpoint, &
         sprng_error_memory, sprng_error_system, sprng_error_internal
      call loaded%close()
      call children%close()
      call copy%close()
      call rng%close()
      call show([rng%next_f64()])
   end subroutine

   pure subroutine give(to, from)
      type(particle), intent(out) :: to
      type(sprng_stream), intent(in) :: from
      to = particle(1, from)
   end subroutine

   ! Assignment gives a stream a second name, wherever Fortran allows it.
   subroutine names()
      type(sprng_stream) :: rng, other, children(3)
      type(sprng_stream), allocatable :: bank(:), one
      type(particle) :: neutron
      real(dp) :: x(7)
      call rng%open('philox4x32', 1)
      other = rng
      one = rng
      call give(neutron, rng)
      x(1) = rng%next_f64()
      x(2) = other%next_f64()
      x(3) = one%next_f64()
      x(4) = neutron%rng%next_f64()
      call rng%spawn(children)
      bank = children(:1)
      bank = [bank, children(2:)]
      bank = cshift(bank(2:), 1)
      x(5) = bank(1)%next_f64()
      x(6) = children(3)%next_f64()
      other = sprng_stream()
      call other%adopt(rng%c_handle())
      x(7) = other%next_f64()
      call show(x)
      call other%close()
      call children%close()
   end subroutine

   subroutine distributions()
      type(sprng_stream) :: rng
      type(sprng_table) :: weights, histogram, linear
      procedure(sprng_function), pointer :: density
      real(dp) :: x(12), direction(3, 1), acceptance
      integer(int64) :: k(3)
      integer(int32) :: items(5)
      call rng%open('lcg64', 42)
      call weights%discrete(weights=[1d0, 5d0, 2d0])
      call histogram%histogram(edges=[0d0, 1d0, 3d0], densities=[2d0, 1d0])
      call linear%piecewise_linear(points=[0d0, 1d0, 3d0], densities=[0d0, 2d0, 1d0])
      x(1) = sprng_next_uniform(rng, low=-2d0, high=5d0)
      x(2) = sprng_next_open(rng)
      x(3) = sprng_next_exponential(rng, rate=3d0)
      x(4) = sprng_next_normal(rng, mean=1d0, sd=2d0)
      x(5) = sprng_next_normal_inversion(rng, 1d0, 2d0)
      x(6) = sprng_next_normal_box_muller(rng, 1d0, 2d0)
      x(7) = sprng_next_normal_polar(rng, 1d0, 2d0)
      x(8) = sprng_next_gamma(rng, shape=2d0, scale=3d0)
      x(9) = sprng_next_maxwell(rng, temperature=2d0)
      x(10) = sprng_next_watt(rng, a=1d0, b=2d0)
      x(11) = sprng_next_tabulated(rng, table=histogram)
      x(12) = sprng_next_tabulated(rng, linear)
      k(1) = sprng_next_integer(rng, -5_int64, 90_int64)
      k(2) = sprng_next_poisson(rng, mean=40d0)
      k(3) = sprng_next_discrete(rng, weights)
      call show([x, real(k, dp)])
      call sprng_fill_uniform(rng=rng, out=x(1:1), low=-2d0, high=5d0)
      call sprng_fill_open(rng, x(2:2))
      call sprng_fill_exponential(rng, x(3:3), 3d0)
      call sprng_fill_normal(rng, x(4:4), 1d0, 2d0)
      call sprng_fill_normal_inversion(rng, x(5:5), 1d0, 2d0)
      call sprng_fill_normal_box_muller(rng, x(6:6), 1d0, 2d0)
      call sprng_fill_normal_polar(rng, x(7:7), 1d0, 2d0)
      call sprng_fill_gamma(rng, x(8:8), 2d0, 3d0)
      call sprng_fill_maxwell(rng, x(9:9), 2d0)
      call sprng_fill_watt(rng, x(10:10), 1d0, 2d0)
      call sprng_fill_tabulated(rng, x(11:12), histogram)
      call sprng_fill_integers(rng, k(1:1), -5_int64, 90_int64)
      call sprng_fill_poisson(rng, k(2:2), 40d0)
      call sprng_fill_discrete(rng, k(3:3), weights)
      call show([x, real(k, dp)])
      density => halved
      items = [1, 2, 3, 4, 5]
      call sprng_fill_isotropic(rng, direction)
      call sprng_fill_inverse(rng, x(1:1), quantile=halved)
      call sprng_fill_rejection(rng, x(2:3), density, 0d0, 1d0, bound=1d0, acceptance=acceptance)
      call sprng_shuffle(rng, items=items)
      call sprng_shuffle(rng, k)
      call sprng_shuffle(rng, x(:3))
      call show([direction, x(:3), acceptance, real(items, dp), real(k, dp)])
      call weights%free()
      call histogram%free()
      call linear%free()
      call rng%close()
   end subroutine

   subroutine classic()
      integer(sprng_pointer) :: stream, copy, children(2)
      character :: bytes(max_packed_length)
      integer :: n(10)
      real(dp) :: x(4)
      stream = init_sprng(rng_type=sprng_lcg64, number=3, nstreams=8, seed=42, param=lecu2)
      n(1) = pack_sprng(stream, bytes)
      x(1) = sprng(stream)
      x(2) = fsprng(stream)
      copy = unpack_sprng(bytes)
      n(2) = isprng(copy)
      n(3) = spawn_sprng(stream, count=2, children=children)
      n(4) = isprng(children(2))
      n(5) = get_seed_sprng(stream)
      n(6) = free_sprng(copy)
      copy = init_sprng(default_rng_type, 42, lag17)
      x(3) = sprng()
      n(7) = pack_sprng(bytes)
      x(4) = fsprng()
      copy = unpack_sprng_simple(bytes)
      n(8) = isprng()
      n(9) = min(make_sprng_seed(), 0)
      n(10) = sprng_philox4x32 + sprng_halton + sprng_default + fish5 + craylcg
      call show(x)
      print '(*(i0, :, 1x))', n
      flush (6)
      n(1) = print_sprng(stream)
      n(2) = print_sprng()
      if (command_argument_count() > 0) copy = init_sprng_mpi(sprng_lcg, make_sprng_seed_mpi(), 0)
   end subroutine

end program modules
