! The multiplication factor k of a bare plutonium slab, by one-speed Monte Carlo transport. This is
! Sood, Forster and Parsons' benchmark PUa-1-0-SL, which is exactly critical: k = 1.
!
!     transport [checkpoint file]
!
! Each neutron has its own stream, and sums are taken in the neutrons' order, so the digits do not
! depend on the number of threads. With a file, a run that is killed goes on where it was.
program transport
   use, intrinsic :: iso_fortran_env, only: dp => real64, error_unit, int8
   use sprng_streams, only: sprng_load, sprng_save, sprng_stream
   implicit none

   character(*), parameter :: generator = 'lcg64'
   integer, parameter :: seed = 42, neutrons = 20000, generations = 110, settling = 10
   ! Stream 0 picks each generation's sources.
   integer, parameter :: streams = 1 + generations*neutrons

   ! Lengths are in cm, and cross sections in 1/cm.
   real(dp), parameter :: half_thickness = 1.853722_dp
   real(dp), parameter :: total = 0.3264_dp, scattering = 0.225216_dp, fission = 0.0816_dp
   real(dp), parameter :: nu = 3.24_dp

   ! Where a neutron was absorbed, and the fission neutrons that it is worth: none if it leaked.
   type :: site
      real(dp) :: x = 0, yield = 0
   end type

   ! With stream 0, this is all that a checkpoint needs.
   type :: progress
      real(dp) :: done = 0, k(generations) = 0, source(neutrons) = 0
   end type

   type(progress), save :: job
   type(sprng_stream) :: picker
   character(4096) :: path
   logical :: has_checkpoint
   integer :: generation, stat
   real(dp) :: mean, error

   call get_command_argument(1, path)
   inquire (file=path, exist=has_checkpoint)
   if (has_checkpoint) then
      call resume()
   else
      call picker%open(generator, seed, 0, streams, stat)
      if (stat /= 0) error stop 'cannot open stream 0'
   end if

   do generation = nint(job%done) + 1, generations
      call run_generation(generation)
      if (path /= '' .and. mod(generation, 10) == 0) call checkpoint()
   end do
   call picker%close()

   ! The source starts at the centre, and settles in the first generations.
   associate (k => job%k(settling + 1:), n => generations - settling)
      mean = sum(k/n)
      error = 3*sqrt(sum((k - mean)**2)/(n*(n - 1)))
   end associate
   print '(a, f14.12, a, f8.6, a)', 'k = ', mean, ' +- ', error, &
      ' (three standard errors; exactly 1)'
   if (.not. abs(mean - 1) < error) error stop 'k is too far from 1'

contains

   ! Follows a neutron to its end. Given a place for a twin, it splits in two when it first
   ! scatters in the core, where it matters most.
   recursive subroutine follow(rng, start, start_weight, fate, twin)
      type(sprng_stream), intent(inout) :: rng
      real(dp), intent(in) :: start, start_weight
      type(site), intent(out) :: fate
      type(site), intent(out), optional :: twin
      type(sprng_stream) :: child(1)
      real(dp) :: x, weight, cosine
      logical :: may_split
      integer :: stat

      x = start
      weight = start_weight
      may_split = present(twin)
      do
         cosine = 2*rng%next_f64() - 1
         x = x - cosine*log(1 - rng%next_f64())/total
         if (abs(x) > half_thickness) return
         if (rng%next_f64()*total >= scattering) exit
         if (may_split .and. abs(x) < half_thickness/2) then
            call rng%spawn(child, stat)
            if (stat /= 0) error stop 'cannot spawn'
            weight = weight/2
            call follow(child(1), x, weight, twin)
            may_split = .false.
            call child(1)%close()
         end if
      end do
      fate = site(x, weight*(nu*fission/(total - scattering)))
   end subroutine

   subroutine run_neutron(number, start, fate, twin)
      integer, intent(in) :: number
      real(dp), intent(in) :: start
      type(site), intent(out) :: fate, twin
      type(sprng_stream) :: rng
      integer :: stat
      call rng%open(generator, seed, number, streams, stat)
      if (stat /= 0) error stop 'cannot open a stream'
      call follow(rng, start, 1.0_dp, fate, twin)
      call rng%close()
   end subroutine

   subroutine run_generation(g)
      integer, intent(in) :: g
      type(site), save :: sites(2*neutrons)
      real(dp) :: offset, passed
      integer :: i, s

      !$omp parallel do schedule(dynamic, 500)
      do i = 1, neutrons
         call run_neutron((g - 1)*neutrons + i, job%source(i), sites(2*i - 1), sites(2*i))
      end do
      job%k(g) = sum(sites%yield)/neutrons

      ! A comb of evenly spaced teeth picks the next sources, in proportion to the yields.
      offset = picker%next_f64()
      s = 1
      passed = sites(1)%yield
      do i = 1, neutrons
         do while (passed <= (i - 1 + offset)*job%k(g) .and. s < size(sites))
            s = s + 1
            passed = passed + sites(s)%yield
         end do
         job%source(i) = sites(s)%x
      end do
      job%done = g
   end subroutine

   subroutine checkpoint()
      character(1000) :: cause
      call sprng_save(path, [picker], transfer(job, [0_int8]), stat, cause)
      if (stat /= 0) call fail(cause)
   end subroutine

   subroutine resume()
      type(sprng_stream), allocatable :: saved(:)
      integer(int8), allocatable :: data(:)
      character(1000) :: cause
      call sprng_load(path, saved, data, stat, cause)
      if (stat /= 0) call fail(cause)
      if (size(saved) /= 1 .or. 8*size(data) /= storage_size(job)) &
         call fail(trim(path)//' is another program''s checkpoint')
      picker = saved(1)
      job = transfer(data, job)
      write (error_unit, '(a, i0)') 'Resuming after generation ', nint(job%done)
   end subroutine

   subroutine fail(cause)
      character(*), intent(in) :: cause
      write (error_unit, '(2a)') 'transport: ', trim(cause)
      error stop 1
   end subroutine

end program transport
