! `make regenerate` writes this file from xtask/templates/sprng_particles.f90.fypp.
! A stream of random numbers that is 32 plain bytes, to keep inside each particle. Assign it, send it
! or write it as you would any numbers. This module is Fortran 2008, and needs no library.
!
!    p = sprng_particle_start(seed, id)         no two ids of a seed start alike
!    p = sprng_particle_keyed(seed, a, b, c)    the same for three numbers
!    call sprng_particle_branch(p, child)       p moves on by a draw
!    call sprng_draw(p, x)                      a real64 or real32 in (0, 1), or 64 bits; or an array of them
!
! Each is elemental, and may be called on an OpenMP or OpenACC device. The module sprng_draws adds
! the samplers of a transport step.
!
! Keys are int32 or int64, in any mix. A negative one stands for its 64 bits.
module sprng_particles
   use, intrinsic :: iso_c_binding, only: c_int64_t
   use, intrinsic :: iso_fortran_env, only: compiler_version, int32, int64, real32, real64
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
      module procedure draw_many_real64, draw_many_real32, draw_many_int64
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
   ! Where an option such as -freal-4-real-8 makes real32 a double, the float forms need another kind.
   integer, parameter :: floats = merge(selected_real_kind(precision(0.0_real64) + 1), &
      kind(0.0_real32), kind(0.0_real32) == real64)
   ! gfortran takes a number's bits at no cost, and can then vectorise. Others may call their library.
   logical, parameter :: is_gfortran = index(compiler_version(), 'GCC') > 0

contains

   ! Only recursive procedures have variables here: -fno-automatic would make any others static.

   ! The sum mod 2^64, with no overflow. Compilers reduce the wide form to one addition.
   pure elemental integer(int64) function add(a, b)
      integer(int64), intent(in) :: a, b
      integer, parameter :: spare = bit_size(0_wide) - 64
      !$omp declare target
      !$acc routine seq
      if (spare > 0 .and. is_gfortran) then
         ! It keeps the low bits of what is out of range, and does not reduce the next form fully.
         add = int(int(a, wide) + int(b, wide), int64)
      else if (spare > 0) then
         add = int(shifta(shiftl(int(a, wide) + int(b, wide), spare), spare), int64)
      else
         ! Numbers of opposite signs cannot overflow.
         add = shiftl(shiftr(not(ieor(a, b)), 63), 63)
         add = ieor(ieor(a, add) + b, add)
      end if
   end function

   ! The word's top 53 bits with the last of them set, over 2^53. Both forms are exact. The abs keeps
   ! -ffast-math from merging the constant with the caller's own.
   recursive pure real(real64) function double_of(word)
      integer(int64), intent(in) :: word
      !$omp declare target
      !$acc routine seq
      if (is_gfortran) then
         double_of = transfer(ior(shiftr(word, 12), shiftl(1023_int64, 52)), double_of)
         double_of = abs(double_of - (1 - 2.0_real64**(-53)))
      else
         double_of = real(ior(shiftr(word, 11), 1_int64), real64)*2.0_real64**(-53)
      end if
   end function

   recursive pure real(floats) function float_of(word)
      integer(int64), intent(in) :: word
      !$omp declare target
      !$acc routine seq
      float_of = real(int(ior(shiftr(word, 40), 1_int64), int32), floats)*2.0_floats**(-24)
   end function

   pure elemental subroutine draw_int64(p, x)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      !$omp declare target
      !$acc routine seq
      call next_int64(p, x)
   end subroutine

   recursive pure subroutine next_int64(p, x)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      integer(int64) :: word
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      x = word
   end subroutine

   recursive pure subroutine draw_many_int64(p, x)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call next_int64(p, x(i))
      end do
   end subroutine

   pure elemental subroutine draw_real64(p, x)
      type(sprng_particle), intent(inout) :: p
      real(real64), intent(out) :: x
      !$omp declare target
      !$acc routine seq
      call next_real64(p, x)
   end subroutine

   recursive pure subroutine next_real64(p, x)
      type(sprng_particle), intent(inout) :: p
      real(real64), intent(out) :: x
      integer(int64) :: word
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      x = double_of(word)
   end subroutine

   recursive pure subroutine draw_many_real64(p, x)
      type(sprng_particle), intent(inout) :: p
      real(real64), intent(out) :: x(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call next_real64(p, x(i))
      end do
   end subroutine

   pure elemental subroutine draw_real32(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      !$omp declare target
      !$acc routine seq
      call next_real32(p, x)
   end subroutine

   recursive pure subroutine next_real32(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      integer(int64) :: word
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      x = float_of(word)
   end subroutine

   recursive pure subroutine draw_many_real32(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call next_real32(p, x(i))
      end do
   end subroutine

   pure elemental subroutine sprng_particle_branch(p, child)
      type(sprng_particle), intent(inout) :: p
      type(sprng_particle), intent(out) :: child
      !$omp declare target
      !$acc routine seq
      call branch(p, child)
   end subroutine

   recursive pure subroutine branch(p, child)
      type(sprng_particle), intent(inout) :: p
      type(sprng_particle), intent(out) :: child
      integer(int64) :: unused
      !$omp declare target
      !$acc routine seq
      child = encrypted(p, 0_int64, 1_int64)
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         unused = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
   end subroutine

   ! Threefry4x64-20, of Salmon, Moraes, Dror and Shaw, under the key (seed, purpose, 0, 0).
   recursive pure type(sprng_particle) function encrypted(counter, seed, purpose)
      type(sprng_particle), intent(in) :: counter
      integer(int64), intent(in) :: seed, purpose
      integer(int64) :: a, b, c, d, parity
      !$omp declare target
      !$acc routine seq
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
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function start_32_64(seed, id) result(p)
      integer(int32), intent(in) :: seed
      integer(int64), intent(in) :: id
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function start_64_32(seed, id) result(p)
      integer(int32), intent(in) :: id
      integer(int64), intent(in) :: seed
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function start_64_64(seed, id) result(p)
      integer(int64), intent(in) :: seed, id
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: id, 0, 0, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a, b, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a, b
      integer(int64), intent(in) :: c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a, c
      integer(int64), intent(in) :: b
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_32_64_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, a
      integer(int64), intent(in) :: b, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, b, c
      integer(int64), intent(in) :: a
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, b
      integer(int64), intent(in) :: a, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed, c
      integer(int64), intent(in) :: a, b
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_32_64_64_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: seed
      integer(int64), intent(in) :: a, b, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a, b, c
      integer(int64), intent(in) :: seed
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a, b
      integer(int64), intent(in) :: seed, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a, c
      integer(int64), intent(in) :: seed, b
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_32_64_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: a
      integer(int64), intent(in) :: seed, b, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_32_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: b, c
      integer(int64), intent(in) :: seed, a
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_32_64(seed, a, b, c) result(p)
      integer(int32), intent(in) :: b
      integer(int64), intent(in) :: seed, a, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_64_32(seed, a, b, c) result(p)
      integer(int32), intent(in) :: c
      integer(int64), intent(in) :: seed, a, b
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

   pure elemental function keyed_64_64_64_64(seed, a, b, c) result(p)
      integer(int64), intent(in) :: seed, a, b, c
      type(sprng_particle) :: p
      !$omp declare target
      !$acc routine seq
      p%state = [integer(int64) :: a, b, c, 0]
      p = encrypted(p, int(seed, int64), 0_int64)
   end function

end module sprng_particles
