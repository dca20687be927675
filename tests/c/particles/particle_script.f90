! The same as particle_script.c. A key that fits in 32 bits is also given in each mix of kinds.
program particle_script
   use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
   use sprng_particles
   implicit none
   type(sprng_particle) :: line(1000)
   integer(int64) :: key(4), result
   real(real64) :: double
   real(real32) :: single
   character :: letter
   integer :: depth, status

   depth = 1
   do
      read (*, *, iostat=status) letter, key
      if (status /= 0) exit
      result = 0
      select case (letter)
      case ('s')
         line(depth) = sprng_particle_start(key(1), key(2))
         if (is_narrow(key)) call require_same(line(depth), &
            [sprng_particle_start(int(key(1), int32), key(2)), &
             sprng_particle_start(key(1), int(key(2), int32)), &
             sprng_particle_start(int(key(1), int32), [int(key(2), int32)])])
      case ('k')
         line(depth) = sprng_particle_keyed(key(1), key(2), key(3), key(4))
         if (is_narrow(key)) call require_same(line(depth), in_mixed_kinds(key, int(key, int32)))
      case ('u')
         call sprng_draw(line(depth), result)
      case ('d')
         call sprng_draw(line(depth), double)
         result = transfer(double, result)
      case ('f')
         call sprng_draw(line(depth), single)
         result = transfer(real(single, real64), result)
      case ('b')
         call sprng_particle_branch(line(depth), line(depth + 1))
         depth = depth + 1
      case ('r')
         depth = depth - 1
      end select
      print '(i0, 4(1x, i0))', result, line(depth)%state
   end do

contains

   pure logical function is_narrow(key)
      integer(int64), intent(in) :: key(4)
      is_narrow = all(key >= -huge(0_int32) .and. key <= huge(0_int32))
   end function

   pure function in_mixed_kinds(w, n) result(all)
      integer(int64), intent(in) :: w(4)
      integer(int32), intent(in) :: n(4)
      type(sprng_particle) :: all(4)
      all = [sprng_particle_keyed(n(1), n(2), n(3), n(4)), sprng_particle_keyed(w(1), n(2), n(3), n(4)), &
             sprng_particle_keyed(n(1), w(2), n(3), w(4)), sprng_particle_keyed(w(1), w(2), w(3), n(4))]
   end function

   subroutine require_same(expected, found)
      type(sprng_particle), intent(in) :: expected, found(:)
      integer :: i
      do i = 1, size(found)
         if (any(found(i)%state /= expected%state)) error stop 'the kind of a key changed it'
      end do
   end subroutine

end program
