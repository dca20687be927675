! Prints what distributions.cpp does: once from single draws, and once from fills.
module halving
   use, intrinsic :: iso_fortran_env, only: dp => real64
   implicit none
contains
   real(dp) function halved(x)
      real(dp), intent(in) :: x
      halved = x/2
   end function
end module

program distributions
   use, intrinsic :: iso_fortran_env, only: int64
   use halving
   use sprng_distributions
   use sprng_particles
   use sprng_streams
   implicit none
   type(sprng_stream) :: rng
   type(sprng_table) :: weights, histogram, linear
   real(dp) :: x(12), direction(3, 1), acceptance
   integer(int64) :: k(3)
   integer :: items(40), i, stat
   type(sprng_particle) :: p(3)
   real(dp) :: y(3, 8), vectors(3, 3)
   integer(int64) :: counts(3, 2)
   character(80) :: message

   call rng%open('lcg64', 42)
   call weights%discrete([1d0, 5d0, 2d0])
   call histogram%histogram([0d0, 1d0, 3d0], [2d0, 1d0])
   call linear%discrete([1d0])
   call linear%piecewise_linear([0d0, 1d0, 3d0], [0d0, 2d0, 1d0])
   call linear%histogram([0d0, 1d0], [1d0, 1d0], stat)
   if (stat /= sprng_error_argument) error stop 'the sizes were not checked'
   call sprng_fill_gamma(rng, x, -1d0, 1d0, stat)
   if (stat /= sprng_error_argument) error stop 'the shape was not checked'

   x(1) = sprng_next_uniform(rng, -2d0, 5d0)
   x(2) = sprng_next_open(rng)
   x(3) = sprng_next_exponential(rng, 3d0)
   x(4) = sprng_next_normal(rng, 1d0, 2d0)
   x(5) = sprng_next_normal_inversion(rng, 1d0, 2d0)
   x(6) = sprng_next_normal_box_muller(rng, 1d0, 2d0)
   x(7) = sprng_next_normal_polar(rng, 1d0, 2d0)
   x(8) = sprng_next_gamma(rng, 2d0, 3d0)
   x(9) = sprng_next_maxwell(rng, 2d0)
   x(10) = sprng_next_watt(rng, 1d0, 2d0)
   x(11) = sprng_next_tabulated(rng, histogram)
   x(12) = sprng_next_tabulated(rng, linear)
   k(1) = sprng_next_integer(rng, -5_int64, 90_int64)
   k(2) = sprng_next_poisson(rng, 40d0)
   k(3) = sprng_next_discrete(rng, weights)
   call show([x, real(k, dp)])

   call sprng_fill_uniform(rng, x(1:1), -2d0, 5d0)
   call sprng_fill_open(rng, x(2:2))
   call sprng_fill_exponential(rng, x(3:3), 3d0)
   call sprng_fill_normal(rng, x(4:4), 1d0, 2d0)
   call sprng_fill_normal_inversion(rng, x(5:5), 1d0, 2d0)
   call sprng_fill_normal_box_muller(rng, x(6:6), 1d0, 2d0)
   call sprng_fill_normal_polar(rng, x(7:7), 1d0, 2d0)
   call sprng_fill_gamma(rng, x(8:8), 2d0, 3d0)
   call sprng_fill_maxwell(rng, x(9:9), 2d0)
   call sprng_fill_watt(rng, x(10:10), 1d0, 2d0)
   call sprng_fill_tabulated(rng, x(11:11), histogram)
   call sprng_fill_tabulated(rng, x(12:12), linear)
   call sprng_fill_integers(rng, k(1:1), -5_int64, 90_int64)
   call sprng_fill_poisson(rng, k(2:2), 40d0)
   call sprng_fill_discrete(rng, k(3:3), weights)
   call show([x, real(k, dp)])

   call sprng_fill_isotropic(rng, direction)
   call sprng_fill_inverse(rng, x(1:1), halved)
   call sprng_fill_rejection(rng, x(2:2), halved, 0d0, 1d0, 1d0, acceptance)
   items(::2) = [(i, i=0, 19)]
   call sprng_shuffle(rng, items(::2))
   call show([direction(2, 1), x(1), acceptance, x(2), real(items(::2), dp)])

   call sprng_particles_start(p, 42, 0)
   call sprng_particle_gamma(p(1), x(1), -1d0, 1d0, stat, message)
   if (stat == sprng_error_argument .and. index(message, 'shape') > 0) call show([0d0])
   do concurrent(i=1:3)
      call sprng_particle_normal(p(i), y(i, 1), 1d0, 2d0)
      call sprng_particle_beta(p(i), y(i, 2), 2d0, 0.5d0)
      call sprng_particle_cosine_law(p(i), vectors(:, i))
      call sprng_particle_tabulated(p(i), y(i, 4), histogram)
      call sprng_particle_discrete(p(i), counts(i, 1), weights)
      call sprng_particle_binomial(p(i), counts(i, 2), 100_int64, 0.4d0)
   end do
   y(:, 3) = vectors(2, :)
   y(:, 5:6) = real(counts, dp)
   do i = 1, 3
      call sprng_particle_inverse(p(i), y(i, 7), halved)
      call sprng_particle_rejection(p(i), y(i, 8), halved, 0d0, 1d0, 1d0)
      call show(y(i, :))
   end do
   call sprng_particle_shuffle(p(3), items(::2))
   call rng%branch(p(1))
   call sprng_particles_draw(p(1:1), y(1:1, 1:1))
   x(1:3) = sprng_next_isotropic(rng)
   x(4) = sprng_next_truncated_normal(rng, 0d0, 1d0, 3d0, 4d0)
   call show([real(items(1), dp), y(1, 1), x(3:4)])
   call weights%free()
   call histogram%free()
   call linear%free()
   call rng%close()

contains

   subroutine show(values)
      real(dp), intent(in) :: values(:)
      print '(i0)', nint(1d9*values, int64)
   end subroutine

end program distributions
