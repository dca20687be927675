! Writes particles that have drawn and branched in `do concurrent`, for particle_reader.c.
program particle_writer
   use, intrinsic :: iso_fortran_env, only: real64
   use sprng_particles
   implicit none
   type(sprng_particle) :: parents(100), children(100)
   real(real64) :: u(100)
   integer :: i, unit

   parents = sprng_particle_start(42, [(i, i=0, 99)])
   call sprng_draw(parents, u)
   do concurrent(i=1:100)
      call sprng_draw(parents(i), u(i))
      call sprng_particle_branch(parents(i), children(i))
   end do
   open (newunit=unit, file='particles.bin', access='stream', form='unformatted')
   write (unit) children
   close (unit)
   open (newunit=unit, file='records.bin', form='unformatted')
   write (unit) children
   close (unit)
end program
