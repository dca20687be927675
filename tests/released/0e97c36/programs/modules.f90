! The module sprng_particles, and particles in the other two.
program released
   use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
   use sprng_distributions
   use sprng_particles
   use sprng_streams
   implicit none
   type(sprng_particle) :: p, child, bank(5), stored(3)
   type(sprng_stream) :: rng
   type(sprng_table) :: table
   procedure(sprng_particle_normal), pointer :: sampler
   real(real64) :: x(5), draws(5, 2), directions(3, 2)
   real(real32) :: single
   integer(int64) :: k(5)
   integer :: i, unit, stat
   character(80) :: cause

   p = sprng_particle_keyed(42, -1_int32, 2_int64, 3)
   call sprng_particle_branch(p, child)
   bank = sprng_particle_start(42, [(i, i=1, 5)])
   call sprng_draw(bank, x)
   call sprng_draw(bank, k)
   call sprng_draw(child, single)
   call show([x, real(single, real64)])
   print '(i0)', k

   open (newunit=unit, file='checkpoints/particles.bin', access='stream', action='read')
   read (unit) stored
   call sprng_draw(stored, x(:3))
   call show(x(:3))

   call rng%open('xoshiro256x8', 42, 1, 2)
   call rng%branch(p)
   call sprng_particles_start(bank, 42, 1000)
   call sprng_particles_draw(bank, draws)
   call sprng_fill_weibull(rng=rng, out=x, shape=1.5d0, scale=2d0)
   call sprng_fill_binomial(rng, k, 100_int64, 0.4d0)
   call sprng_fill_cosine_law(rng, directions)
   call show([draws(:, 2), x, real(k, real64), directions(:, 2)])
   x(1) = sprng_next_cauchy(rng, 91d0, 1.25d0)
   x(2:4) = sprng_next_isotropic(rng)
   call show(x(:4))

   call table%discrete([1d0, 5d0, 2d0])
   do concurrent(i=1:5)
      call sprng_particle_watt(bank(i), x(i), 1d0, 2d0)
      call sprng_particle_discrete(bank(i), k(i), table)
   end do
   call show([x, real(k, real64)])
   sampler => sprng_particle_normal
   call sampler(p, x(1), 1d0, 2d0)
   call sprng_particle_exponential(particle=p, x=x(2), rate=3d0, stat=stat)
   call sprng_particle_isotropic(p, x(3:5))
   call sprng_particle_integer(p, k(1), -5_int64, 90_int64)
   call show([x, real(k(1) + stat, real64)])
   call sprng_particle_poisson(p, k(1), -1d0, stat, cause)
   print '(i0, 1x, i0, 1x, l1)', k(1), stat, index(cause, 'mean') > 0
   call table%free()
   call rng%close()

contains

   subroutine show(values)
      real(real64), intent(in) :: values(:)
      print '(*(z16.16, :, 1x))', values
   end subroutine

end program
