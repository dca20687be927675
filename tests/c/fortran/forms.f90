! Every kind and shape of a distribution gives the samples of the plain one, and a refusal moves nothing.
program forms
   use, intrinsic :: iso_fortran_env, only: dp => real64, int32, int64, sp => real32
   use checks
   use sprng_distributions
   use sprng_draws
   use sprng_streams
   implicit none
   integer, parameter :: n = 24
   real(dp), parameter :: weights(3) = [1, 0, 3], sums(3) = [1, 1, 4], edges(4) = [0, 1, 2, 5]
   type(sprng_stream) :: rng
   ! The library draws from p or bank, and the module sprng_draws from q or twins.
   type(sprng_particle) :: p, q, bank(n), twins(n)
   real(dp) :: x(n), y(n), d(3, n), e(3, n)
   real(sp) :: f(n), g(n), df(3, n), ef(3, n)
   integer(int32) :: k(n), m(n)
   integer(int64) :: wide(n)
   integer :: stat, i
   character(100) :: cause

   call rng%open('particle', 42, 7, 8)
   p = sprng_particle_start(42, 7)
   q = p
   bank = sprng_particle_start(42, [(i, i=1, n)])
   twins = bank
   call from_a_handle()
   q = p
   call from_one_particle()
   call from_a_bank()
   call refusals()
   call rng%close()

contains

   subroutine from_a_handle()
      real(dp) :: plane(4, 12), seven(1, 2, 1, 3, 2, 1, 2)
      real(sp) :: block(2, 3, 4)
      integer(int32) :: counts(6, 4)
      plane = 7
      call sprng_fill_normal(rng, plane(:, ::2), 1d0, 2d0)
      call sprng_draw_normal(q, y, 1d0, 2d0)
      call require(all(same([plane(:, ::2)], y)) .and. all(same(plane(:, 2::2), 7d0)), 'a section of rank 2')
      call sprng_fill_watt(rng, seven, 1d0, 2d0)
      call sprng_draw_watt(q, y, 1d0, 2d0)
      call require(all(same([seven], y)), 'rank 7')
      call sprng_fill_normal(rng, block, 1.0_sp, 2.0_sp)
      call sprng_draw_normal(q, g, 1d0, 2d0)
      call require(all(abs([block] - g) <= 0), 'floats of rank 3')
      call sprng_fill_exponential(rng, f, 0.3d0)
      call sprng_draw_exponential(q, g, 0.3_sp)
      call require(all(abs(f - g) <= 0), 'floats with a double parameter')
      call sprng_fill_integers(rng, counts, -3, 90)
      call sprng_draw_integer(q, wide, -3, 90)
      call require(all([counts] == wide), 'default integers')
      call sprng_fill_pick(rng, k, weights)
      call sprng_draw_pick_cumulative(q, m, sums)
      call require(all(k == m) .and. all(k == 1 .or. k == 3) .and. any(k == 1), 'indices from 1')
      call sprng_fill_isotropic(rng, df)
      call sprng_fill_scatter(rng, df, 0.3_sp)
      call sprng_draw_isotropic(q, ef)
      do i = 1, n
         call sprng_draw_scatter(q, ef(:, i), 0.3d0)
      end do
      call require(all(abs(df - ef) <= 0), 'directions of floats')

      f(1) = sprng_next_henyey_greenstein(rng, 0.5_sp)
      k(1) = sprng_next_integer(rng, 1, 1000)
      wide(1) = sprng_next_pick(rng, weights)
      d(:, 1) = sprng_next_scatter(rng, [0d0, 1d0, 0d0], 0.3d0)
      e(:, 1) = [0, 1, 0]
      call sprng_draw_henyey_greenstein(q, g(1), 0.5_sp)
      call sprng_draw_integer(q, m(1), 1, 1000)
      call sprng_draw_pick(q, m(2), weights)
      call sprng_draw_scatter(q, e(:, 1), 0.3d0)
      call require(abs(f(1) - g(1)) <= 0 .and. k(1) == m(1) .and. wide(1) == m(2), 'functions')
      call require(all(same(d(:, 1), e(:, 1))), 'a turn by a function')
   end subroutine

   subroutine from_one_particle()
      procedure(sprng_particle_normal), pointer :: as_released
      as_released => sprng_particle_normal
      call as_released(p, x(1), 1d0, 2d0)
      call sprng_particle_normal(p, x(2:), 1d0, 2d0)
      call sprng_draw_normal(q, y, 1d0, 2d0)
      call sprng_particle_normal(p, f(1), 1.0_sp, 2.0_sp)
      call sprng_particle_normal(p, f(2:), 1d0, 2d0)
      call sprng_draw_normal(q, g, 1.0_sp, 2.0_sp)
      call sprng_particle_integer(p, k(1), 1, 6)
      call sprng_particle_integer(p, k(2:), 1_int64, 6_int64)
      call sprng_draw_integer(q, m, 1, 6)
      call sprng_particle_cosine_law(p, d)
      call sprng_draw_cosine_law(q, e)
      call require(all(same(x, y)) .and. all(abs(f - g) <= 0) .and. all(k == m) .and. all(same(d, e)), 'arrays')
      call sprng_particle_poisson(p, k, 40d0)
      call sprng_particle_poisson(q, wide, 40d0)
      call sprng_particle_open(p, x)
      call sprng_draw(q, y)
      call require(all(k == wide) .and. all(same(x, y)) .and. all(p%state == q%state), 'counts and uniform numbers')
   end subroutine

   subroutine from_a_bank()
      type(sprng_particle) :: children(n), others(n), many(300)
      real(dp) :: mu(n)
      call sprng_particle_normal(bank, x, 1d0, 2d0)
      call sprng_draw_normal(twins, y, 1d0, 2d0)
      call sprng_particle_exponential(bank, f, 3.0_sp)
      call sprng_draw_exponential(twins, g, spread(3.0_sp, 1, n))
      call sprng_particle_pick(bank, k, weights)
      call sprng_draw_pick(twins, m, weights)
      call require(all(same(x, y)) .and. all(abs(f - g) <= 0) .and. all(k == m), 'numbers over a bank')
      call sprng_particles_isotropic(bank, d)
      call sprng_particle_scatter(bank, d, 0.3d0)
      call sprng_draw_isotropic(twins, e)
      mu = 0.3d0
      call sprng_draw_scatter(twins, e, mu)
      call sprng_particle_histogram(bank(::2), x(::2), edges, sums)
      call sprng_draw_histogram(twins(::2), y(::2), edges, sums)
      call require(all(same(d, e)) .and. all(same(x, y)), 'directions and sections of a bank')
      call sprng_particles_branch(bank, children)
      call sprng_particle_branch(twins, others)
      call sprng_particles_exponential(children, x, 3d0)
      call sprng_particles_normal(bank, d(1, :), 1d0, 2d0)
      call sprng_draw_exponential(others, y, 3d0)
      call sprng_draw_normal(twins, e(1, :), 1d0, 2d0)
      call require(all(same(x, y)) .and. all(same(d, e)), 'children')
      call sprng_particles_keyed(many, 42, [(i, i=1, 300)], c=[(-i, i=1, 300)])
      call sprng_particles_keyed(children, 42, wide, wide + 1)
      call require(are_alike(many, sprng_particle_keyed(42, [(i, i=1, 300)], 0, [(-i, i=1, 300)])), 'keys')
      call require(are_alike(children, sprng_particle_keyed(42, wide, wide + 1, 0)), 'wide keys')
   end subroutine

   subroutine refusals()
      type(sprng_description) :: before, after
      call rng%describe(before)
      k = 7
      call sprng_fill_geometric(rng, k, 1d-9, stat, cause)
      call refused('does not fit in 4 bytes')
      call sprng_fill_histogram(rng, x, edges(:3), sums, stat, cause)
      call refused('one edge more')
      call sprng_fill_normal(rng, f, 1d300, 1d0, stat, cause)
      call refused('the mean')
      call rng%describe(after)
      call require(all(k == 7) .and. before%position == after%position, 'a refused fill')
      call require(sprng_next_pick(rng, -weights) == -1, 'a refused pick')
      call require(sprng_next_integer(rng, 2, 1) < -huge(0_int32), 'a refused integer')

      call sprng_particle_integer(p, k, 0_int64, 2_int64**31 + 2_int64**29, stat, cause)
      call refused('does not fit in 4 bytes')
      call sprng_particle_integer(bank, k, 0_int64, 2_int64**31 + 2_int64**29, stat, cause)
      call refused('does not fit in 4 bytes')
      call sprng_particle_pick_cumulative(p, k(1), weights, stat, cause)
      call refused('the sums fall')
      call sprng_particle_normal(bank, x(2:), 0d0, 1d0, stat, cause)
      call refused('each particle needs one sample')
      call sprng_particle_isotropic(p, d(:2, :), stat, cause)
      call refused('3 elements')
      call sprng_particles_keyed(bank, 42, k, m(2:), stat=stat, errmsg=cause)
      call refused('a key needs')
      call sprng_particle_isotropic(q, d)
      p = q
      d(1, n) = 2
      e = d
      call sprng_particle_scatter(bank, d, 0.3d0, stat, cause)
      call refused('unit length')
      call require(all(same(d, e)), 'a refused turn')
      bank(n)%state = 0
      twins(n) = bank(n)
      call sprng_particle_gamma(bank, x, 2d0, 1d0, stat, cause)
      call refused('never started')
      call sprng_particle_normal(bank, x, 0d0, 1d0, stat, cause)
      call refused('never started')
   end subroutine

   subroutine refused(expected)
      character(*), intent(in) :: expected
      call require(stat == sprng_error_argument .and. index(cause, expected) > 0, expected//': '//cause)
      call require(are_alike(bank, twins) .and. are_alike([p], [q]), expected//': a particle moved')
      cause = ''
   end subroutine

   logical function are_alike(some, others)
      type(sprng_particle), intent(in) :: some(:), others(:)
      are_alike = all(transfer(some, [0_int64]) == transfer(others, [0_int64]))
   end function

end program forms
