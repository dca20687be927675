! Times the collision of collisions.c beside random_number and the intrinsics, and the library's normal
! over a bank beside the same loop through its C call.
program collisions
   use, intrinsic :: iso_c_binding, only: c_double
   use, intrinsic :: iso_fortran_env, only: dp => real64, int64
   use sprng_distributions, only: sprng_particle_normal
   use sprng_draws
   implicit none
   integer, parameter :: n = 2048
   type(sprng_particle), save :: bank(n)
   real(dp), save :: x(n), directions(3, n), weight(n), total(n), mean_cosine(n), normals(n)
   real(dp) :: best(5)
   integer(int64) :: ticks(0:5), rate
   character(28) :: flags
   integer :: round, i

   interface
      real(c_double) function c_normal(p, mean, sd) bind(c, name='sprng_particle_normal')
         import
         type(sprng_particle), intent(inout) :: p
         real(c_double), value :: mean, sd
      end function
   end interface

   bank = sprng_particle_start(43, [(i, i=1, n)])
   directions = spread([0, 0, 1], 2, n)
   total = [(0.3_dp + 0.1_dp*mod(i, 8), i=1, n)]
   mean_cosine = [(0.7_dp - 0.08_dp*mod(i, 8), i=1, n)]
   x = 0; weight = 0; best = huge(best)
   do round = 1, 2500
      call system_clock(ticks(0), rate)
      call theirs()
      call system_clock(ticks(1))
      call ours()
      call system_clock(ticks(2))
      do i = 1, n
         normals(i) = c_normal(bank(i), 1.0_dp, 2.0_dp)
      end do
      call system_clock(ticks(3))
      do i = 1, n
         call sprng_particle_normal(bank(i), normals(i), 1.0_dp, 2.0_dp)
      end do
      call system_clock(ticks(4))
      call sprng_particle_normal(bank, normals, 1.0_dp, 2.0_dp)
      call system_clock(ticks(5))
      best = min(best, real(ticks(1:) - ticks(:4), dp)*1e9_dp/real(rate*n, dp))
   end do
   if (.not. abs(sum(x + weight + normals)) < huge(x)) error stop 'a result is not finite'
   call get_command_argument(1, flags)
   call show('A collision in Fortran', best(1), best(2))
   call show('Its checked normal in a loop, beside C''s', best(3), best(4))
   call show('The same on the whole bank', best(3), best(5))

contains

   subroutine ours()
      real(dp) :: flight, mu, u
      integer :: j
      do j = 1, n
         call sprng_draw_exponential(bank(j), flight, total(j))
         x(j) = x(j) + directions(1, j)*flight
         call sprng_draw_henyey_greenstein(bank(j), mu, mean_cosine(j))
         call sprng_draw_scatter(bank(j), directions(:, j), mu)
         call sprng_draw(bank(j), u)
         weight(j) = weight(j) + merge(1, 0, u < 0.1_dp)
      end do
   end subroutine

   ! One call for four numbers is random_number's quickest use here.
   subroutine theirs()
      real(dp) :: u(4), d(3), g, mu, a, b, radius, off_axis
      integer :: j
      do j = 1, n
         call random_number(u)
         d = directions(:, j)
         g = mean_cosine(j)
         x(j) = x(j) - d(1)*log(1 - u(1))/total(j)
         mu = (1 + g*g - ((1 - g*g)/(1 - g + 2*g*u(2)))**2)/(2*g)
         radius = sqrt(abs(1 - mu*mu))
         a = radius*cos(6.283185307179586_dp*u(3))
         b = radius*sin(6.283185307179586_dp*u(3))
         off_axis = sqrt(abs(1 - d(3)*d(3)))
         if (off_axis < 1e-10_dp) then
            directions(:, j) = [a, b, mu*d(3)]
         else
            directions(1, j) = mu*d(1) + (d(1)*d(3)*a - d(2)*b)*(1/off_axis)
            directions(2, j) = mu*d(2) + (d(2)*d(3)*a + d(1)*b)*(1/off_axis)
            directions(3, j) = mu*d(3) - a*off_axis
         end if
         weight(j) = weight(j) + merge(1, 0, u(4) < 0.1_dp)
      end do
   end subroutine

   subroutine show(work, peer, own)
      character(*), intent(in) :: work
      real(dp), intent(in) :: peer, own
      print '(a, t44, a, 2f8.2, f7.2, a)', work, flags, peer, own, peer/own, 'x'
   end subroutine

end program
