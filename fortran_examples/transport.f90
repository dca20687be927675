! The multiplication factor k of a bare plutonium slab, by one-speed Monte Carlo transport. This is
! Sood, Forster and Parsons' benchmark PUa-1-0-SL, which is exactly critical: k = 1.
!
!     transport [--events] [checkpoint file]
!
! Each neutron has a stream inside it. The program follows one history at a time, or with --events
! advances a bank of neutrons flight by flight. The digits depend neither on that nor on the number
! of threads. With a file, a run that is killed goes on where it was; only that needs the library.
program transport
   use, intrinsic :: iso_fortran_env, only: dp => real64, error_unit, int8
   use sprng_draws
   use sprng_streams, only: sprng_file_was_absent, sprng_load, sprng_save, sprng_stream
   implicit none

   integer, parameter :: seed = 42, neutrons = 20000, generations = 110, settling = 10
   integer, parameter :: batch = 500, scattering = 1, fission = 2

   ! Lengths are in cm, and cross sections in 1/cm.
   real(dp), parameter :: half_thickness = 1.853722_dp, nu = 3.24_dp
   real(dp), parameter :: total = 0.3264_dp, cross_sections(3) = [0.225216_dp, 0.0816_dp, 0.019584_dp]

   ! Where a neutron caused a fission, and the new neutrons that it is worth. Each neutron has a site
   ! of its own, so the sums do not depend on who followed it, or when.
   type :: site
      real(dp) :: x = 0, yield = 0
   end type

   type :: neutron
      real(dp) :: x, direction(3), weight
      integer :: site
      type(sprng_particle) :: rng
   end type

   ! All that passes from one generation to the next.
   type :: progress
      real(dp) :: done = 0, k(generations) = 0, source(neutrons) = 0
   end type

   type(site), save :: sites(2*neutrons)
   type(progress), save :: job
   character(4096) :: path
   logical :: by_events
   integer :: generation, first, stat
   real(dp) :: mean, error

   call get_command_argument(1, path)
   by_events = path == '--events'
   if (by_events) call get_command_argument(2, path)
   if (path /= '') call resume()

   do generation = nint(job%done) + 1, generations
      !$omp parallel do schedule(dynamic)
      do first = 1, neutrons, batch
         call run_batch(first, min(first + batch - 1, neutrons))
      end do
      call end_generation()
      if (path /= '' .and. mod(generation, 10) == 0) call checkpoint()
   end do

   ! The source starts at the centre, and settles in the first generations.
   associate (k => job%k(settling + 1:), n => generations - settling)
      mean = sum(k/n)
      error = 3*sqrt(sum((k - mean)**2)/(n*(n - 1)))
   end associate
   print '(a, f14.12, a, f8.6, a)', 'k = ', mean, ' +- ', error, &
      ' (three standard errors; exactly 1)'
   if (.not. abs(mean - 1) < error) error stop 'k is too far from 1'

contains

   ! Makes a flight, and the collision at its end.
   logical function scatters(n, flight)
      type(neutron), intent(inout) :: n
      real(dp), intent(in) :: flight
      real(dp) :: mu
      integer :: reaction
      n%x = n%x + flight*n%direction(1)
      scatters = abs(n%x) <= half_thickness
      if (.not. scatters) return
      call sprng_draw_pick(n%rng, reaction, cross_sections)
      if (reaction == fission) sites(n%site) = site(n%x, n%weight*nu)
      scatters = reaction == scattering
      if (.not. scatters) return
      call sprng_draw_uniform(n%rng, mu, -1.0_dp, 1.0_dp)
      call sprng_draw_scatter(n%rng, n%direction, mu)
   end function

   ! A neutron splits in two when it first scatters in the core, where it matters most.
   logical function splits(n, twin)
      type(neutron), intent(inout) :: n, twin
      splits = n%weight >= 1 .and. abs(n%x) < half_thickness/2
      if (.not. splits) return
      n%weight = n%weight/2
      twin = neutron(n%x, n%direction, n%weight, n%site + 1, n%rng)
      call sprng_particle_branch(n%rng, twin%rng)
   end function

   recursive subroutine follow(n)
      type(neutron), intent(inout) :: n
      type(neutron) :: twin
      real(dp) :: flight
      do
         call sprng_draw_exponential(n%rng, flight, total)
         if (.not. scatters(n, flight)) return
         if (splits(n, twin)) call follow(twin)
      end do
   end subroutine

   subroutine advance(bank, count)
      type(neutron), intent(inout) :: bank(2*batch)
      integer, intent(in) :: count
      type(neutron), allocatable :: next(:)
      real(dp) :: flights(2*batch)
      integer :: live, kept, i
      allocate (next(2*batch))
      live = count
      do while (live > 0)
         call sprng_draw_exponential(bank(:live)%rng, flights(:live), total)
         kept = 0
         do i = 1, live
            if (.not. scatters(bank(i), flights(i))) cycle
            if (splits(bank(i), next(kept + 1))) kept = kept + 1
            kept = kept + 1
            next(kept) = bank(i)
         end do
         live = kept
         bank(:live) = next(:live)
      end do
   end subroutine

   subroutine run_batch(first, last)
      integer, intent(in) :: first, last
      type(neutron), allocatable :: bank(:)
      integer :: i
      allocate (bank(2*batch))
      do concurrent(i=first:last)
         bank(i - first + 1) = neutron(job%source(i), 0, 1, 2*i - 1, &
                                       sprng_particle_start(seed, nint(job%done)*neutrons + i - 1))
         call sprng_draw_isotropic(bank(i - first + 1)%rng, bank(i - first + 1)%direction)
      end do
      if (by_events) then
         call advance(bank, last - first + 1)
      else
         do i = 1, last - first + 1
            call follow(bank(i))
         end do
      end if
   end subroutine

   ! A comb of evenly spaced teeth picks the next sources, in proportion to the yields. The key's
   ! second number keeps the comb's stream apart from every neutron's.
   subroutine end_generation()
      type(sprng_particle) :: comb
      real(dp) :: k, offset, passed
      integer :: i, s
      comb = sprng_particle_keyed(seed, nint(job%done), 1, 0)
      call sprng_draw(comb, offset)
      k = sum(sites%yield)/neutrons
      job%done = job%done + 1
      job%k(nint(job%done)) = k
      s = 1
      passed = sites(1)%yield
      do i = 1, neutrons
         do while (passed <= (i - 1 + offset)*k .and. s < size(sites))
            s = s + 1
            passed = passed + sites(s)%yield
         end do
         job%source(i) = sites(s)%x
      end do
      sites = site()
   end subroutine

   ! The file needs no stream, since each generation starts its own from their ids.
   subroutine checkpoint()
      type(sprng_stream) :: none(0)
      character(1000) :: cause
      call sprng_save(path, none, transfer(job, [0_int8]), stat, cause)
      if (stat /= 0) call fail(cause)
   end subroutine

   subroutine resume()
      type(sprng_stream), allocatable :: saved(:)
      integer(int8), allocatable :: data(:)
      character(1000) :: cause
      call sprng_load(path, saved, data, stat, cause)
      if (stat /= 0) then
         if (sprng_file_was_absent()) return
         call fail(cause)
      end if
      if (size(saved) /= 0 .or. 8*size(data) /= storage_size(job)) &
         call fail(trim(path)//' is another program''s checkpoint')
      job = transfer(data, job)
      write (error_unit, '(a, i0)') 'Resuming after generation ', nint(job%done)
   end subroutine

   subroutine fail(cause)
      character(*), intent(in) :: cause
      write (error_unit, '(2a)') 'transport: ', trim(cause)
      error stop 1
   end subroutine

end program transport
