! Follows the cases of tests/common/draws.rs with the module sprng_draws, on the device of OpenMP or
! OpenACC if there is one.
module samplers
   use, intrinsic :: iso_fortran_env, only: dp => real64, int32, int64, sp => real32
   use sprng_draws
   implicit none
   integer, parameter :: bank_size = 19, most_parameters = 128
   character(*), parameter :: names(25) = [character(21) :: &
      'f64', 'uniform', 'exponential', 'exponential_inversion', 'normal', 'normal_inversion', &
      'normal_box_muller', 'henyey_greenstein', 'maxwell', 'watt', 'isotropic', 'cosine_law', &
      'scatter', 'pick', 'pick_cumulative', 'histogram', 'integer', 'f32', 'exponential_f32', &
      'normal_f32', 'henyey_greenstein_f32', 'isotropic_f32', 'scatter_f32', 'branch', 'keyed']

contains

   ! Taking a shift from a sample tempts a compiler to fuse the two.
   subroutine advance(sampler, p, d, f, k, r, s, w, count, shift)
      integer, value :: sampler, count
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(inout) :: d(3)
      real(sp), intent(inout) :: f(3)
      integer(int64), intent(inout) :: k
      real(dp), intent(in) :: r(most_parameters), shift
      real(sp), intent(in) :: s(most_parameters)
      integer(int64), intent(in) :: w(most_parameters)
      type(sprng_particle) :: child
      !$omp declare target
      !$acc routine seq
      select case (sampler)
      case (1)
         call sprng_draw(p, d(1))
         d(1) = d(1) - shift
      case (2)
         call sprng_draw_uniform(p, d(1), r(1), r(2))
         d(1) = d(1) - shift
      case (3)
         call sprng_draw_exponential(p, d(1), r(1))
         d(1) = d(1) - shift
      case (4)
         call sprng_draw_exponential_inversion(p, d(1), r(1))
         d(1) = d(1) - shift
      case (5)
         call sprng_draw_normal(p, d(1), r(1), r(2))
         d(1) = d(1) - shift
      case (6)
         call sprng_draw_normal_inversion(p, d(1), r(1), r(2))
         d(1) = d(1) - shift
      case (7)
         call sprng_draw_normal_box_muller(p, d(1), r(1), r(2))
         d(1) = d(1) - shift
      case (8)
         call sprng_draw_henyey_greenstein(p, d(1), r(1))
         d(1) = d(1) - shift
      case (9)
         call sprng_draw_maxwell(p, d(1), r(1))
         d(1) = d(1) - shift
      case (10)
         call sprng_draw_watt(p, d(1), r(1), r(2))
         d(1) = d(1) - shift
      case (11)
         call sprng_draw_isotropic(p, d)
         d(1) = d(1) - shift
      case (12)
         call sprng_draw_cosine_law(p, d)
         d(1) = d(1) - shift
      case (13)
         call sprng_draw_scatter(p, d, r(4))
      case (14)
         call sprng_draw_pick(p, k, r(:count))
         k = k - 1
      case (15)
         call sprng_draw_pick_cumulative(p, k, r(:count))
         k = k - 1
      case (16)
         call sprng_draw_histogram(p, d(1), r(count/2 + 1:count), r(:count/2))
         d(1) = d(1) - shift
      case (17)
         call sprng_draw_integer(p, k, w(1), w(2))
      case (18)
         call sprng_draw(p, f(1))
         f(1) = f(1) - real(shift, sp)
      case (19)
         call sprng_draw_exponential(p, f(1), s(1))
         f(1) = f(1) - real(shift, sp)
      case (20)
         call sprng_draw_normal(p, f(1), s(1), s(2))
         f(1) = f(1) - real(shift, sp)
      case (21)
         call sprng_draw_henyey_greenstein(p, f(1), s(1))
         f(1) = f(1) - real(shift, sp)
      case (22)
         call sprng_draw_isotropic(p, f)
         f(1) = f(1) - real(shift, sp)
      case (23)
         call sprng_draw_scatter(p, f, s(4))
      case (24)
         call sprng_particle_branch(p, child)
         call sprng_draw(child, k)
      case (25)
         p = sprng_particle_keyed(p%state(1), p%state(2), p%state(3), p%state(4))
      end select
   end subroutine

   subroutine mix(hash, word)
      integer(int64), intent(inout) :: hash
      integer(int64), intent(in) :: word
      hash = ieor(hash, shiftl(hash, 13))
      hash = ieor(hash, shiftr(hash, 7))
      hash = ieor(ieor(hash, shiftl(hash, 17)), word)
   end subroutine

   ! A sampler writes to one of the three, and the others stay zero.
   elemental integer(int64) function joined(d, f, k)
      real(dp), intent(in) :: d
      real(sp), intent(in) :: f
      integer(int64), intent(in) :: k
      joined = ieor(ieor(transfer(d, k), ibits(int(transfer(f, 0_int32), int64), 0, 32)), k)
   end function

end module

program script
   use samplers
   implicit none
   type(sprng_particle) :: bank(bank_size)
   real(dp) :: d(3, bank_size), r(most_parameters), shift
   real(sp) :: f(3, bank_size), s(most_parameters)
   integer(int64) :: k(bank_size), w(most_parameters), samples, states
   integer :: is_ordinary, rounds, eighths, count, sampler, round, i, part, stat
   character(21) :: name

   do
      w = 0
      read (*, *, iostat=stat) name, is_ordinary, rounds, eighths, count, w(:count), bank
      if (stat /= 0) exit
      sampler = findloc(names, name, 1)
      if (sampler == 0) error stop 'no such sampler'
      shift = real(eighths, dp)/8
      r = transfer(w, r)
      s = transfer(int(shifta(shiftl(w, 32), 32), int32), s)
      d = 0; f = 0; k = 0; samples = 0; states = 0
      if (name == 'scatter') d = spread(r(:3), 2, bank_size)
      if (name == 'scatter_f32') f = spread(s(:3), 2, bank_size)
      do round = 1, rounds
         !$omp target teams distribute parallel do
         !$acc parallel loop
         do i = 1, bank_size
            call advance(sampler, bank(i), d(:, i), f(:, i), k(i), r, s, w, count, shift)
         end do
         do i = 1, bank_size
            do part = 1, 3
               call mix(samples, joined(d(part, i), f(part, i), merge(k(i), 0_int64, part == 1)))
            end do
         end do
      end do
      do i = 1, bank_size
         do part = 1, 4
            call mix(states, bank(i)%state(part))
         end do
      end do
      print '(*(i0, 1x))', states, samples, joined(d(1, :), f(1, :), k)
   end do
end program
