! `make regenerate` writes this file from templates/sprng_particles.f90.fypp.
! A stream of random numbers that is 32 plain bytes, to keep inside each particle. Assign it, send it
! or write it as you would any numbers. This module is Fortran 2008, and needs no library.
!
!    p = sprng_particle_start(seed, id)         no two ids of a seed start alike
!    p = sprng_particle_keyed(seed, a, b, c)    the same for three numbers
!    call sprng_particle_branch(p, child)       p moves on by a draw
!    call sprng_draw(p, x)                      a real64 or real32 in (0, 1), or 64 bits
!
! Keys are int32 or int64, in any mix. A negative one stands for its 64 bits.
module sprng_particles
   use, intrinsic :: iso_c_binding, only: c_int64_t
   use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
   implicit none
   private
   public :: sprng_particle, sprng_particle_start, sprng_particle_keyed, sprng_particle_branch
   public :: sprng_draw

   ! C's sprng_particle. All zeros is one that was never started, which these calls do not check.
   type, bind(c) :: sprng_particle
      integer(c_int64_t) :: state(4)
   end type

   interface sprng_draw
      module procedure draw_real64, draw_real32, draw_int64
   end interface

   interface sprng_particle_start
      module procedure start_32_32
      module procedure start_32_64
      module procedure start_64_32
      module procedure start_64_64
   end interface

   interface sprng_particle_keyed
      module procedure keyed_32_32_32_32
      module procedure keyed_32_32_32_64
      module procedure keyed_32_32_64_32
      module procedure keyed_32_32_64_64
      module procedure keyed_32_64_32_32
      module procedure keyed_32_64_32_64
      module procedure keyed_32_64_64_32
      module procedure keyed_32_64_64_64
      module procedure keyed_64_32_32_32
      module procedure keyed_64_32_32_64
      module procedure keyed_64_32_64_32
      module procedure keyed_64_32_64_64
      module procedure keyed_64_64_32_32
      module procedure keyed_64_64_32_64
      module procedure keyed_64_64_64_32
      module procedure keyed_64_64_64_64
   end interface

   ! A kind that holds the sum of two words, or int64 if the compiler has none.
   integer, parameter :: widest = selected_int_kind(20)
   integer, parameter :: wide = merge(widest, int(int64), widest > 0)
   ! Where an option such as -freal-4-real-8 makes real32 a double, `sprng_draw` needs another kind.
   integer, parameter :: floats = merge(selected_real_kind(precision(0.0_real64) + 1), &
      kind(0.0_real32), kind(0.0_real32) == real64)

contains

   ! Only recursive procedures have variables here: -fno-automatic would make any others static.

   ! The sum mod 2^64, with no overflow. Compilers reduce the wide form to one addition.
   pure elemental integer(int64) function add(a, b)
      integer(int64), intent(in) :: a, b
      integer, parameter :: spare = bit_size(0_wide) - 64
      if (spare > 0) then
         add = int(shifta(shiftl(int(a, wide) + int(b, wide), spare), spare), int64)
      else
         ! Numbers of opposite signs cannot overflow.
         add = shiftl(shiftr(not(ieor(a, b)), 63), 63)
         add = ieor(ieor(a, add) + b, add)
      end if
   end function

   ! Blackman and Vigna's xoshiro256++.
   pure elemental subroutine draw_int64(p, x)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      call next_int64(p, x)
   end subroutine

   recursive pure subroutine next_int64(p, x)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      integer(int64) :: a, b, ca, db, word
      a = p%state(1)
      b = p%state(2)
      ca = ieor(p%state(3), a)
      db = ieor(p%state(4), b)
      word = add(ishftc(add(a, p%state(4)), 23), a)
      p%state(1) = ieor(a, db)
      p%state(2) = ieor(b, ca)
      p%state(3) = ieor(ca, shiftl(b, 17))
      p%state(4) = ishftc(db, 45)
      x = word
   end subroutine

   pure elemental subroutine draw_real64(p, x)
      type(sprng_particle), intent(inout) :: p
      real(real64), intent(out) :: x
      call next_real64(p, x)
   end subroutine

   recursive pure subroutine next_real64(p, x)
      type(sprng_particle), intent(inout) :: p
      real(real64), intent(out) :: x
      integer(int64) :: a, b, ca, db, word
      a = p%state(1)
      b = p%state(2)
      ca = ieor(p%state(3), a)
      db = ieor(p%state(4), b)
      word = add(ishftc(add(a, p%state(4)), 23), a)
      p%state(1) = ieor(a, db)
      p%state(2) = ieor(b, ca)
      p%state(3) = ieor(ca, shiftl(b, 17))
      p%state(4) = ishftc(db, 45)
      x = real(ior(shiftr(word, 11), 1_int64), real64)*2.0_real64**(-53)
   end subroutine

   pure elemental subroutine draw_real32(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      call next_real32(p, x)
   end subroutine

   recursive pure subroutine next_real32(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      integer(int64) :: a, b, ca, db, word
      a = p%state(1)
      b = p%state(2)
      ca = ieor(p%state(3), a)
      db = ieor(p%state(4), b)
      word = add(ishftc(add(a, p%state(4)), 23), a)
      p%state(1) = ieor(a, db)
      p%state(2) = ieor(b, ca)
      p%state(3) = ieor(ca, shiftl(b, 17))
      p%state(4) = ishftc(db, 45)
      x = real(ior(shiftr(word, 40), 1_int64), floats)*2.0_floats**(-24)
   end subroutine

   pure elemental subroutine sprng_particle_branch(p, child)
      type(sprng_particle), intent(inout) :: p
      type(sprng_particle), intent(out) :: child
      call branch(p, child)
   end subroutine

   recursive pure subroutine branch(p, child)
      type(sprng_particle), intent(inout) :: p
      type(sprng_particle), intent(out) :: child
      integer(int64) :: unused
      child = encrypted(p, 0_int64, 1_int64)
      call draw_int64(p, unused)
   end subroutine

   ! Threefry4x64-20, of Salmon, Moraes, Dror and Shaw, under the key (seed, purpose, 0, 0).
   recursive pure type(sprng_particle) function encrypted(counter, seed, purpose)
      type(sprng_particle), intent(in) :: counter
      integer(int64), intent(in) :: seed, purpose
      integer(int64) :: a, b, c, d, parity
      parity = ieor(ieor(int(z'1BD11BDAA9FC1A22', int64), seed), purpose)
      a = counter%state(1); b = counter%state(2); c = counter%state(3); d = counter%state(4)

      a = add(a, seed); b = add(b, purpose)
      a = add(a, b); b = ieor(ishftc(b, 14), a)
      c = add(c, d); d = ieor(ishftc(d, 16), c)
      a = add(a, d); d = ieor(ishftc(d, 52), a)
      c = add(c, b); b = ieor(ishftc(b, 57), c)
      a = add(a, b); b = ieor(ishftc(b, 23), a)
      c = add(c, d); d = ieor(ishftc(d, 40), c)
      a = add(a, d); d = ieor(ishftc(d, 5), a)
      c = add(c, b); b = ieor(ishftc(b, 37), c)

      a = add(a, purpose); d = add(d, parity); d = add(d, 1_int64)
      a = add(a, b); b = ieor(ishftc(b, 25), a)
      c = add(c, d); d = ieor(ishftc(d, 33), c)
      a = add(a, d); d = ieor(ishftc(d, 46), a)
      c = add(c, b); b = ieor(ishftc(b, 12), c)
      a = add(a, b); b = ieor(ishftc(b, 58), a)
      c = add(c, d); d = ieor(ishftc(d, 22), c)
      a = add(a, d); d = ieor(ishftc(d, 32), a)
      c = add(c, b); b = ieor(ishftc(b, 32), c)

      c = add(c, parity); d = add(d, seed); d = add(d, 2_int64)
      a = add(a, b); b = ieor(ishftc(b, 14), a)
      c = add(c, d); d = ieor(ishftc(d, 16), c)
      a = add(a, d); d = ieor(ishftc(d, 52), a)
      c = add(c, b); b = ieor(ishftc(b, 57), c)
      a = add(a, b); b = ieor(ishftc(b, 23), a)
      c = add(c, d); d = ieor(ishftc(d, 40), c)
      a = add(a, d); d = ieor(ishftc(d, 5), a)
      c = add(c, b); b = ieor(ishftc(b, 37), c)

      b = add(b, parity); c = add(c, seed); d = add(d, purpose); d = add(d, 3_int64)
      a = add(a, b); b = ieor(ishftc(b, 25), a)
      c = add(c, d); d = ieor(ishftc(d, 33), c)
      a = add(a, d); d = ieor(ishftc(d, 46), a)
      c = add(c, b); b = ieor(ishftc(b, 12), c)
      a = add(a, b); b = ieor(ishftc(b, 58), a)
      c = add(c, d); d = ieor(ishftc(d, 22), c)
      a = add(a, d); d = ieor(ishftc(d, 32), a)
      c = add(c, b); b = ieor(ishftc(b, 32), c)

      a = add(a, parity); b = add(b, seed); c = add(c, purpose); d = add(d, 4_int64)
      a = add(a, b); b = ieor(ishftc(b, 14), a)
      c = add(c, d); d = ieor(ishftc(d, 16), c)
      a = add(a, d); d = ieor(ishftc(d, 52), a)
      c = add(c, b); b = ieor(ishftc(b, 57), c)
      a = add(a, b); b = ieor(ishftc(b, 23), a)
      c = add(c, d); d = ieor(ishftc(d, 40), c)
      a = add(a, d); d = ieor(ishftc(d, 5), a)
      c = add(c, b); b = ieor(ishftc(b, 37), c)

      a = add(a, seed); b = add(b, purpose); d = add(d, 5_int64)
      encrypted%state = [a, b, c, d]
   end function

   pure elemental function start_32_32(seed, id) result(p)
      integer(int32), intent(in) :: seed, id
      type(sprng_particle) :: p
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function start_32_64(seed, id) result(p)
      integer(int32), intent(in) :: seed
      integer(int64), intent(in) :: id
      type(sprng_particle) :: p
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function start_64_32(seed, id) result(p)
      integer(int32), intent(in) :: id
      integer(int64), intent(in) :: seed
      type(sprng_particle) :: p
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function start_64_64(seed, id) result(p)
      integer(int64), intent(in) :: seed, id
      type(sprng_particle) :: p
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a, b, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a, b
      integer(int64), intent(in) :: c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a, c
      integer(int64), intent(in) :: b
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_64_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a
      integer(int64), intent(in) :: b, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, b, c
      integer(int64), intent(in) :: a
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, b
      integer(int64), intent(in) :: a, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, c
      integer(int64), intent(in) :: a, b
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_64_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed
      integer(int64), intent(in) :: a, b, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a, b, c
      integer(int64), intent(in) :: seed
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a, b
      integer(int64), intent(in) :: seed, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a, c
      integer(int64), intent(in) :: seed, b
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_64_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a
      integer(int64), intent(in) :: seed, b, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: b, c
      integer(int64), intent(in) :: seed, a
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: b
      integer(int64), intent(in) :: seed, a, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: c
      integer(int64), intent(in) :: seed, a, b
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_64_64(seed, a, b, c) result(p)
      integer(int64), intent(in) :: seed, a, b, c
      type(sprng_particle) :: p
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

end module sprng_particles
