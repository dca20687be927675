! `make regenerate` writes this file from xtask/templates/sprng_draws.f90.fypp.
! The samplers of a transport step, on a particle. This module is Fortran 2008, and needs only
! sprng_particles, whose names it passes on. It gives the bits of C's sprng_draw.h and of the library.
!
!    call sprng_draw_uniform(p, x, low, high)              on the open interval
!    call sprng_draw_integer(p, k, low, high)              both included
!    call sprng_draw_exponential(p, x, rate)               also _exponential_inversion
!    call sprng_draw_normal(p, x, mean, sd)                also _normal_inversion, _normal_box_muller
!    call sprng_draw_henyey_greenstein(p, mu, g)
!    call sprng_draw_maxwell(p, energy, temperature)
!    call sprng_draw_watt(p, energy, a, b)
!    call sprng_draw_isotropic(p, direction)               also _cosine_law
!    call sprng_draw_scatter(p, direction, mu)             turns it by the polar cosine mu
!    call sprng_draw_pick(p, i, weights)                   from 1; also _pick_cumulative(p, i, sums)
!    call sprng_draw_histogram(p, x, edges, sums)
!
! Each is pure, and may be called on an OpenMP or OpenACC device. Each takes one particle and one
! sample, one particle and an array of samples, or arrays of both. A real32 sample chooses the float
! form of exponential, normal, henyey_greenstein, isotropic and scatter.
!
! Nothing is checked: with bad parameters, the result means nothing. Under -ffast-math, the last bits
! of a sample may change.
module sprng_draws
   use, intrinsic :: iso_fortran_env, only: compiler_version, int32, int64, real32, real64
   use sprng_particles, only: sprng_draw, sprng_particle, sprng_particle_branch, &
      sprng_particle_keyed, sprng_particle_start
   implicit none
   private
   public :: sprng_draw, sprng_particle, sprng_particle_branch, sprng_particle_keyed, &
      sprng_particle_start
   public :: sprng_draw_uniform
   public :: sprng_draw_integer
   public :: sprng_draw_exponential
   public :: sprng_draw_exponential_inversion
   public :: sprng_draw_normal
   public :: sprng_draw_normal_inversion
   public :: sprng_draw_normal_box_muller
   public :: sprng_draw_henyey_greenstein
   public :: sprng_draw_maxwell
   public :: sprng_draw_watt
   public :: sprng_draw_isotropic
   public :: sprng_draw_cosine_law
   public :: sprng_draw_scatter
   public :: sprng_draw_pick
   public :: sprng_draw_pick_cumulative
   public :: sprng_draw_histogram

   ! A kind that holds the sum of two words, or int64 if the compiler has none.
   integer, parameter :: widest = selected_int_kind(20)
   integer, parameter :: wide = merge(widest, int(int64), widest > 0)
   ! Where an option such as -freal-4-real-8 makes real32 a double, the float forms need another kind.
   integer, parameter :: floats = merge(selected_real_kind(precision(0.0_real64) + 1), &
      kind(0.0_real32), kind(0.0_real32) == real64)
   ! gfortran takes a number's bits at no cost, and can then vectorise. Others may call their library.
   logical, parameter :: is_gfortran = index(compiler_version(), 'GCC') > 0
   integer, parameter :: dp = real64

   interface sprng_draw_uniform
      module procedure one_uniform_0, many_uniform_0
   end interface

   interface sprng_draw_integer
      module procedure one_integer_0, many_integer_0
      module procedure one_integer_1, many_integer_1
      module procedure one_integer_2, many_integer_2
      module procedure one_integer_3, many_integer_3
   end interface

   interface sprng_draw_exponential
      module procedure one_exponential_0, many_exponential_0
      module procedure one_exponential_1, many_exponential_1
      module procedure one_exponential_2, many_exponential_2
   end interface

   interface sprng_draw_exponential_inversion
      module procedure one_exponential_inversion_0, many_exponential_inversion_0
   end interface

   interface sprng_draw_normal
      module procedure one_normal_0, many_normal_0
      module procedure one_normal_1, many_normal_1
      module procedure one_normal_2, many_normal_2
   end interface

   interface sprng_draw_normal_inversion
      module procedure one_normal_inversion_0, many_normal_inversion_0
   end interface

   interface sprng_draw_normal_box_muller
      module procedure one_normal_box_muller_0, many_normal_box_muller_0
   end interface

   interface sprng_draw_henyey_greenstein
      module procedure one_henyey_greenstein_0, many_henyey_greenstein_0
      module procedure one_henyey_greenstein_1, many_henyey_greenstein_1
      module procedure one_henyey_greenstein_2, many_henyey_greenstein_2
   end interface

   interface sprng_draw_maxwell
      module procedure one_maxwell_0, many_maxwell_0
   end interface

   interface sprng_draw_watt
      module procedure one_watt_0, many_watt_0
   end interface

   interface sprng_draw_isotropic
      module procedure one_isotropic_0, many_isotropic_0, bank_isotropic_0
      module procedure one_isotropic_1, many_isotropic_1, bank_isotropic_1
   end interface

   interface sprng_draw_cosine_law
      module procedure one_cosine_law_0, many_cosine_law_0, bank_cosine_law_0
   end interface

   interface sprng_draw_scatter
      module procedure one_scatter_0, bank_scatter_0, each_scatter_0
      module procedure one_scatter_1, bank_scatter_1, each_scatter_1
      module procedure one_scatter_2, bank_scatter_2, each_scatter_2
   end interface

   interface sprng_draw_pick
      module procedure one_pick_0, many_pick_0, bank_pick_0
      module procedure one_pick_1, many_pick_1, bank_pick_1
   end interface

   interface sprng_draw_pick_cumulative
      module procedure one_pick_cumulative_0, many_pick_cumulative_0, bank_pick_cumulative_0
      module procedure one_pick_cumulative_1, many_pick_cumulative_1, bank_pick_cumulative_1
   end interface

   interface sprng_draw_histogram
      module procedure one_histogram_0, many_histogram_0, bank_histogram_0
   end interface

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

   ! The library's arithmetic, operation for operation.
   !
   ! A compiler may fuse a product with the sum that it feeds, which would change the last bit. So each
   ! such product that is not exact goes through `times`. It adds 0, and if that sum is the one to be
   ! fused, the result is the same. LLVM drops the 0 if the product cannot be -0, but keeps a min.

   recursive pure real(dp) function times(a, b)
      real(dp), intent(in) :: a, b
      !$omp declare target
      !$acc routine seq
      times = a*b + 0
      if (.not. is_gfortran) times = min(times, huge(a))
   end function

   ! The cosine and sine of an angle in turns, each still to be multiplied by the share. p/q is the
   ! tangent of half the angle.
   recursive pure subroutine azimuth(turns, cosine, sine, share)
      real(dp), intent(in) :: turns
      real(dp), intent(out) :: cosine, sine, share
      real(dp) :: x, square, p, q
      !$omp declare target
      !$acc routine seq
      x = turns - 0.5_dp
      square = times(x, x)
      p = 11.250759711244505_dp*x
      p = p*(square - 1.0000004355446226_dp)
      p = p*((square - 4.043104856305629_dp)*(square - 14.124987115237264_dp))
      q = (square - 0.25_dp)*(square - 2.250610952723532_dp)
      q = q*((square - 6.91290120452005_dp)*(square - 52.58167831207086_dp))
      cosine = times(p, p) - times(q, q)
      sine = (p + p)*q
      share = 1/(times(p, p) + times(q, q))
   end subroutine

   ! Henyey and Greenstein's quantile, for g of 0 or more, at a chance and its complement.
   recursive pure real(dp) function forward(g, below, above)
      real(dp), intent(in) :: g, below, above
      real(dp) :: share
      !$omp declare target
      !$acc routine seq
      share = (1 - g)/((1 - g) + times(g + g, below))
      forward = 1 - min(((share*share)*(above + above))*(1 + times(g, below)), 2.0_dp)
   end function

   recursive pure real(floats) function times_f32(a, b)
      real(floats), intent(in) :: a, b
      !$omp declare target
      !$acc routine seq
      times_f32 = a*b + 0
      if (.not. is_gfortran) times_f32 = min(times_f32, huge(a))
   end function

   ! The cosine and sine of an angle in turns, each still to be multiplied by the share. p/q is the
   ! tangent of half the angle.
   recursive pure subroutine azimuth_f32(turns, cosine, sine, share)
      real(floats), intent(in) :: turns
      real(floats), intent(out) :: cosine, sine, share
      real(floats) :: x, square, p, q
      !$omp declare target
      !$acc routine seq
      x = turns - 0.5_floats
      square = times_f32(x, x)
      p = -0.219339_floats*x
      p = p*(square - 1.0035753_floats)
      p = p*(square - 8.969744_floats)
      q = (square - 0.25_floats)*(square - 2.513946_floats)
      cosine = times_f32(p, p) - times_f32(q, q)
      sine = (p + p)*q
      share = 1/(times_f32(p, p) + times_f32(q, q))
   end subroutine

   ! Henyey and Greenstein's quantile, for g of 0 or more, at a chance and its complement.
   recursive pure real(floats) function forward_f32(g, below, above)
      real(floats), intent(in) :: g, below, above
      real(floats) :: share
      !$omp declare target
      !$acc routine seq
      share = (1 - g)/((1 - g) + times_f32(g + g, below))
      forward_f32 = 1 - min(((share*share)*(above + above))*(1 + times_f32(g, below)), 2.0_floats)
   end function

   recursive pure real(dp) function ln_fit(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      even = 0.14616576421644387_dp
      odd = 0.15331711346672997_dp
      even = times(even, square) + 0.18182889433757515_dp
      odd = times(odd, square) + 0.22222211130560726_dp
      even = times(even, square) + 0.28571428626001427_dp
      odd = times(odd, square) + 0.3999999999989945_dp
      even = times(even, square) + 0.666666666666667_dp
      ln_fit = even + times(x, odd)
   end function

   recursive pure real(dp) function exp_series(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      odd = 1.6059043836821613e-10_dp
      even = 2.08767569878681e-9_dp
      odd = times(odd, square) + 2.505210838544172e-8_dp
      even = times(even, square) + 2.755731922398589e-7_dp
      odd = times(odd, square) + 2.7557319223985893e-6_dp
      even = times(even, square) + 2.48015873015873e-5_dp
      odd = times(odd, square) + 0.0001984126984126984_dp
      even = times(even, square) + 0.001388888888888889_dp
      odd = times(odd, square) + 0.008333333333333333_dp
      even = times(even, square) + 0.041666666666666664_dp
      odd = times(odd, square) + 0.16666666666666666_dp
      even = times(even, square) + 0.5_dp
      exp_series = even + times(x, odd)
   end function

   recursive pure real(dp) function sin_series(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      odd = 2.8114572543455206e-15_dp
      even = -7.647163731819816e-13_dp
      odd = times(odd, square) + 1.6059043836821613e-10_dp
      even = times(even, square) - 2.505210838544172e-8_dp
      odd = times(odd, square) + 2.7557319223985893e-6_dp
      even = times(even, square) - 0.0001984126984126984_dp
      odd = times(odd, square) + 0.008333333333333333_dp
      even = times(even, square) - 0.16666666666666666_dp
      sin_series = even + times(x, odd)
   end function

   recursive pure real(dp) function cos_series(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      odd = 4.779477332387385e-14_dp
      even = -1.1470745597729725e-11_dp
      odd = times(odd, square) + 2.08767569878681e-9_dp
      even = times(even, square) - 2.755731922398589e-7_dp
      odd = times(odd, square) + 2.48015873015873e-5_dp
      even = times(even, square) - 0.001388888888888889_dp
      odd = times(odd, square) + 0.041666666666666664_dp
      even = times(even, square) - 0.5_dp
      cos_series = even + times(x, odd)
   end function

   recursive pure real(dp) function centre(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      even = -5.081556263217504e-22_dp
      odd = 4.51702010660485e-21_dp
      even = times(even, square) + 2.8273805909578654e-20_dp
      odd = times(odd, square) - 4.912241660340459e-19_dp
      even = times(even, square) + 8.591419094975e-19_dp
      odd = times(odd, square) + 2.1935565352484576e-17_dp
      even = times(even, square) - 1.7275519790527177e-16_dp
      odd = times(odd, square) - 5.57226748086415e-17_dp
      even = times(even, square) + 9.222558296724625e-15_dp
      odd = times(odd, square) - 5.659687073061811e-14_dp
      even = times(even, square) - 1.1415427137390895e-13_dp
      odd = times(odd, square) + 3.7201267209535326e-12_dp
      even = times(even, square) - 1.8354802577559388e-11_dp
      odd = times(odd, square) - 7.65698113492015e-11_dp
      even = times(even, square) + 1.4866543569083624e-9_dp
      odd = times(odd, square) - 5.8161801676714855e-9_dp
      even = times(even, square) - 4.111174160550445e-8_dp
      odd = times(odd, square) + 5.988894861277318e-7_dp
      even = times(even, square) - 1.931065027529881e-6_dp
      odd = times(odd, square) - 1.9632852863696442e-5_dp
      even = times(even, square) + 0.00026408204954061674_dp
      odd = times(odd, square) - 0.001047511569485617_dp
      even = times(even, square) - 0.008532899177267343_dp
      odd = times(odd, square) + 0.3396349587011389_dp
      even = times(even, square) + 2.338620710026593_dp
      centre = even + times(x, odd)
   end function

   recursive pure real(dp) function flank(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      even = 1.086144367925511e-8_dp
      odd = -2.1645101378422093e-8_dp
      even = times(even, square) - 2.9577616711065917e-8_dp
      odd = times(odd, square) + 1.8609160643477796e-7_dp
      even = times(even, square) - 3.4718686931759373e-7_dp
      odd = times(odd, square) - 3.905656539146738e-8_dp
      even = times(even, square) + 2.095295684926237e-6_dp
      odd = times(odd, square) - 5.636639403966729e-6_dp
      even = times(even, square) + 4.147292224329104e-6_dp
      odd = times(odd, square) + 1.7628211970051742e-5_dp
      even = times(even, square) - 6.69215483778014e-5_dp
      odd = times(odd, square) + 9.657256755186482e-5_dp
      even = times(even, square) + 3.398569141909899e-5_dp
      odd = times(odd, square) - 0.0005020992914103871_dp
      even = times(even, square) + 0.001348154715727325_dp
      odd = times(odd, square) - 0.0023875821592544704_dp
      even = times(even, square) + 0.0035234312047980106_dp
      odd = times(odd, square) - 0.005305009947620765_dp
      even = times(even, square) + 0.0075956202039845645_dp
      odd = times(odd, square) + 1.4216508658102658_dp
      even = times(even, square) + 4.36127285516533_dp
      flank = even + times(x, odd)
   end function

   recursive pure real(dp) function tail(x)
      real(dp), intent(in) :: x
      real(dp) :: square, even, odd
      !$omp declare target
      !$acc routine seq
      square = x*x
      odd = 8.130957045964381e-14_dp
      even = -2.823824729575232e-13_dp
      odd = times(odd, square) - 3.301408625022143e-13_dp
      even = times(even, square) + 2.7704789122923065e-12_dp
      odd = times(odd, square) - 6.134603296520101e-12_dp
      even = times(even, square) + 1.6012791344528496e-11_dp
      odd = times(odd, square) - 4.9483950504657566e-11_dp
      even = times(even, square) + 1.1464284158219024e-10_dp
      odd = times(odd, square) - 2.181390604288471e-10_dp
      even = times(even, square) + 4.380275712847235e-10_dp
      odd = times(odd, square) - 1.1524738550418162e-9_dp
      even = times(even, square) + 4.468201999744084e-9_dp
      odd = times(odd, square) - 2.2265807910373572e-8_dp
      even = times(even, square) + 1.1828408397217608e-7_dp
      odd = times(odd, square) - 6.185009675812071e-7_dp
      even = times(even, square) + 3.0877365842743064e-6_dp
      odd = times(odd, square) - 1.42726032110188e-5_dp
      even = times(even, square) + 5.688298786439992e-5_dp
      odd = times(odd, square) - 0.00014533728642555604_dp
      even = times(even, square) - 0.0005207095118129634_dp
      odd = times(odd, square) + 1.4284024694965731_dp
      even = times(even, square) + 7.57311259928343_dp
      tail = even + times(x, odd)
   end function

   recursive pure function ln_fit_f32(x) result(total)
      real(floats), intent(in) :: x
      real(floats) :: total
      !$omp declare target
      !$acc routine seq
      total = 0.2957995_floats
      total = times_f32(total, x) + 0.3998878_floats
      total = times_f32(total, x) + 0.66666687_floats
      total = times_f32(total, x) + 2.0_floats
   end function

   recursive pure function quantile_above_f32(x) result(total)
      real(floats), intent(in) :: x
      real(floats) :: total
      !$omp declare target
      !$acc routine seq
      total = 2.9437699e-5_floats
      total = times_f32(total, x) + 0.0009520174_floats
      total = times_f32(total, x) + 0.011518456_floats
      total = times_f32(total, x) + 0.087922476_floats
      total = times_f32(total, x) + 0.446682_floats
      total = times_f32(total, x) + 1.2533141_floats
   end function

   recursive pure function quantile_below_f32(x) result(total)
      real(floats), intent(in) :: x
      real(floats) :: total
      !$omp declare target
      !$acc routine seq
      total = 1.0289776e-6_floats
      total = times_f32(total, x) + 0.00016705185_floats
      total = times_f32(total, x) + 0.0021319257_floats
      total = times_f32(total, x) + 0.03234828_floats
      total = times_f32(total, x) + 0.094602294_floats
      total = times_f32(total, x) + 1.0_floats
   end function

   ! x = (1 + f)/2**halvings, with 1 + f between the roots of 1/2 and 2, for x from 2**(-62) to 1.
   recursive pure subroutine split(x, halvings, f)
      real(dp), intent(in) :: x
      real(dp), intent(out) :: halvings, f
      integer(int64), parameter :: one = shiftl(1023_int64, 52), root = int(z'3FE6A09E667F3BCD', &
         int64)
      integer(int64) :: bits
      !$omp declare target
      !$acc routine seq
      if (is_gfortran) then
         bits = transfer(x, bits) + (one - root)
         halvings = real(int(1023 - shiftr(bits, 52), int32), dp)
         f = transfer(ibits(bits, 0, 52) + root, f) - 1
      else
         bits = leadz(int(x*2.0_dp**62, int64)) - 1
         bits = bits - merge(1, 0, x*real(shiftl(1_int64, bits), dp) >= sqrt(2.0_dp))
         halvings = real(bits, dp)
         f = x*real(shiftl(1_int64, bits), dp) - 1
      end if
   end subroutine

   ! -ln x, for x in (0, 1]. The abs changes no number, but keeps -ffast-math from doing harm.
   recursive pure real(dp) function depth(x)
      real(dp), intent(in) :: x
      real(dp) :: halvings, f, s, correction
      !$omp declare target
      !$acc routine seq
      call split(x, halvings, f)
      s = f/(2 + f)
      correction = times(s, f - times(s*s, ln_fit(s*s))) + times(halvings, &
         1.9082149292705877e-10_dp)
      depth = abs(halvings*0.6931471803691238_dp - (f - correction))
   end function

   ! The same for a float. `near_one` is x - 1, for use if x is above the root of 1/2.
   recursive pure real(floats) function depth_f32(x, near_one)
      real(floats), intent(in) :: x, near_one
      integer(int32), parameter :: one = shiftl(127_int32, 23), root = int(z'3F3504F3', int32)
      integer(int32) :: bits, digits
      real(dp) :: wide_halvings, wide_f
      real(floats) :: halvings, f, s
      !$omp declare target
      !$acc routine seq
      if (is_gfortran .and. storage_size(x) == 32) then
         bits = transfer(x, bits) + (one - root)
         halvings = real(127_int32 - shiftr(bits, 23), floats)
         ! The steps between floats are twice as wide above 1.
         digits = ibits(bits, 0, 23) + (root - one)
         f = real(digits + max(digits, 0_int32), floats)*2.0_floats**(-24)
      else
         ! The float nearest the root of 1/2 is just below it, and counts as above.
         call split(real(x, dp)*(1 + 2.0_dp**(-25)), wide_halvings, wide_f)
         halvings = real(wide_halvings, floats)
         f = x*real(shiftl(1_int64, int(wide_halvings)), floats) - 1
      end if
      ! This takes one of the two exactly, with no branch.
      s = min(halvings, 1.0_floats)
      f = s*f + (1 - s)*near_one
      s = f/(2 + f)
      depth_f32 = times_f32(halvings, 0.6931472_floats) - times_f32(s, ln_fit_f32(s*s))
   end function

   ! The middle of one of 2**31 cells of (0, 1). Higher bits are ignored.
   recursive pure real(floats) function chance(cell)
      integer(int64), intent(in) :: cell
      !$omp declare target
      !$acc routine seq
      chance = (real(int(ibits(cell, 0, 31), int32), floats) + 0.5_floats)*2.0_floats**(-31)
   end function

   ! exp(-x), for x from 0 to 40.
   recursive pure real(dp) function decay(x)
      real(dp), intent(in) :: x
      real(dp) :: halvings, rest
      !$omp declare target
      !$acc routine seq
      halvings = real(int(times(x, 1.4426950408889634_dp) + 0.5_dp), dp)
      rest = (halvings*0.6931471803691238_dp - x) + times(halvings, 1.9082149292705877e-10_dp)
      decay = (1 + (rest + times(rest*rest, exp_series(rest))))/real(shiftl(1_int64, &
         int(halvings)), dp)
   end function

   ! The sine and cosine of an angle within an eighth of a turn, and then of so many quarters more.
   recursive pure subroutine rotation(turns, quarters, sine, cosine)
      real(dp), intent(in) :: turns
      integer(int32), intent(in) :: quarters
      real(dp), intent(out) :: sine, cosine
      real(dp) :: x, s, c, along, across
      !$omp declare target
      !$acc routine seq
      x = times(6.283185307179586_dp, turns)
      s = x + times(x*(x*x), sin_series(x*x))
      c = 1 + times(x*x, cos_series(x*x))
      ! One of these is 0 and the other 1 or -1, so what follows is exact.
      across = real(iand(quarters, 1_int32)*(1_int32 - iand(quarters, 2_int32)), dp)
      along = real(1_int32 - iand(quarters, 2_int32), dp) - across
      sine = s*along + c*across
      cosine = c*along - s*across
   end subroutine

   ! The sine and cosine of as many turns as the word's double. The top bits count its quarters.
   recursive pure subroutine sin_cos(word, sine, cosine)
      integer(int64), intent(in) :: word
      real(dp), intent(out) :: sine, cosine
      integer(int64) :: nearest
      !$omp declare target
      !$acc routine seq
      nearest = add(word, shiftl(1_int64, 61))
      call rotation(double_of(ibits(nearest, 0, 62)) - 0.125_dp, int(shiftr(nearest, 62), int32), &
         sine, cosine)
   end subroutine

   recursive pure real(dp) function normal_quantile(u)
      real(dp), intent(in) :: u
      real(dp) :: w
      !$omp declare target
      !$acc routine seq
      w = depth((4*u)*(1 - u))
      if (w < 6.25_dp) then
         normal_quantile = (2*u - 1)*centre(w - 3.125_dp)
      else if (w < 16.0_dp) then
         normal_quantile = (2*u - 1)*flank(sqrt(w) - 3.25_dp)
      else
         normal_quantile = (2*u - 1)*tail(sqrt(w) - 5.5_dp)
      end if
   end function

   ! mean + sd x. Adding 0 would change the sign of the result if both terms were -0.
   recursive pure real(dp) function placed(x, mean, sd)
      real(dp), intent(in) :: x, mean, sd
      real(dp) :: zero
      !$omp declare target
      !$acc routine seq
      zero = merge(0.0_dp, mean, abs(mean) > 0)
      placed = (mean + zero) + (sd*x + zero)
   end function

   ! The double next above a finite one.
   recursive pure real(dp) function next_up(x)
      real(dp), intent(in) :: x
      integer(int64) :: bits
      !$omp declare target
      !$acc routine seq
      bits = transfer(x, bits)
      if (shiftl(bits, 1) == 0) bits = 0
      next_up = transfer(bits + merge(-1, 1, bits < 0), next_up)
   end function

   ! The least uniform sample above one end. It is subnormal only if the interval is tiny.
   recursive pure real(dp) function least_above(end, other_end)
      real(dp), intent(in) :: end, other_end
      !$omp declare target
      !$acc routine seq
      least_above = tiny(end)
      if (abs(end) > 0 .or. (abs(other_end) > 0 .and. abs(other_end) < 1e-200_dp)) &
         least_above = next_up(end)
   end function

   ! The place of a draw among running sums. Being below their total, it is in a part with some weight.
   recursive pure real(dp) function target_of(word, total)
      integer(int64), intent(in) :: word
      real(dp), intent(in) :: total
      !$omp declare target
      !$acc routine seq
      target_of = times(double_of(word), total)
      if (target_of >= total) target_of = -next_up(-total)
   end function

   ! The first of the running sums that is above the target, or else the last.
   recursive pure integer(int64) function search(sums, target)
      real(dp), intent(in), contiguous :: sums(:)
      real(dp), intent(in) :: target
      integer(int64) :: n, first, i
      !$omp declare target
      !$acc routine seq
      n = size(sums, kind=int64)
      first = 0
      do while (n > 8)
         first = first + iand(n/2, -merge(1_int64, 0_int64, sums(first + n/2) <= target))
         n = n - n/2
      end do
      ! The last few are compared side by side, which is quicker than one after another.
      search = first + 1
      do i = 1, n - 1
         search = search + merge(1, 0, sums(first + i) <= target)
      end do
   end function

   ! The product mod 2**64, with no overflow.
   recursive pure integer(int64) function multiply(a, b)
      integer(int64), intent(in) :: a, b
      integer, parameter :: spare = bit_size(0_wide) - 64
      integer :: at
      !$omp declare target
      !$acc routine seq
      if (spare > 0) then
         multiply = int(shifta(shiftl(int(a, wide)*int(b, wide), spare), spare), int64)
      else
         multiply = 0
         do at = 0, 48, 16
            multiply = add(multiply, shiftl(ibits(a, 0, 32)*ibits(b, at, 16), at))
            multiply = add(multiply, shiftl(shiftl(shiftr(a, 32)*ibits(b, at, 16), at), 32))
         end do
      end if
   end function

   ! The next word of a hash of a draw.
   recursive pure subroutine more(key, word)
      integer(int64), intent(inout) :: key
      integer(int64), intent(out) :: word
      integer :: round
      !$omp declare target
      !$acc routine seq
      key = add(key, -7046029254386353131_int64)
      word = key
      do round = 1, 2
         word = multiply(ieor(word, shiftr(word, 30)), -4658895280553007687_int64)
         word = multiply(ieor(word, shiftr(word, 27)), -7723592293110705685_int64)
         word = ieor(word, shiftr(word, 31))
      end do
   end subroutine

   ! The ziggurat rounds its word to 51 bits. The top 10 choose a layer, and the rest a point across it.
   recursive pure subroutine exponential_point(word, layer, x)
      integer(int64), intent(in) :: word
      integer(int64), intent(out) :: layer
      real(dp), intent(out) :: x
      integer(int64) :: rounded
      !$omp declare target
      !$acc routine seq
      rounded = add(word, 4096_int64)
      layer = shiftr(rounded, 54)
      x = real(4*ibits(rounded, 13, 41) + 1, dp)*2.0_dp**(-43)
      x = x*exponential_edges(layer)
   end subroutine

   ! For a point that may lie above the curve. It takes any further numbers from a hash of the draw.
   recursive pure function exponential_slowly(draw) result(x)
      integer(int64), value :: draw
      integer(int64) :: key, word, layer
      real(dp) :: x, height
      !$omp declare target
      !$acc routine seq
      key = transfer(double_of(draw), key)
      word = draw
      do
         call exponential_point(word, layer, x)
         if (x < exponential_edges(layer + 1)) return
         if (layer == 0) exit
         call more(key, word)
         height = exponential_heights(layer + 1) - exponential_heights(layer)
         height = exponential_heights(layer) + times(double_of(word), height)
         if (height < decay(x + 0)) return
         call more(key, word)
      end do
      call more(key, word)
      x = exponential_edges(1_int64) + depth(double_of(word))
   end function

   recursive pure subroutine standard_exponential(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      integer(int64) :: word, layer
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call exponential_point(word, layer, x)
      if (x >= exponential_edges(layer + 1)) x = exponential_slowly(word)
   end subroutine

   ! The ziggurat rounds its word to 51 bits. The top 10 choose a layer, and the rest a point across it.
   recursive pure subroutine normal_point(word, layer, x)
      integer(int64), intent(in) :: word
      integer(int64), intent(out) :: layer
      real(dp), intent(out) :: x
      integer(int64) :: rounded
      !$omp declare target
      !$acc routine seq
      rounded = add(word, 4096_int64)
      layer = shiftr(rounded, 54)
      x = real(4*ibits(rounded, 13, 41) + (1 - 2_int64**42), dp)*2.0_dp**(-42)
      x = x*normal_edges(layer)
   end subroutine

   ! For a point that may lie above the curve. It takes any further numbers from a hash of the draw.
   recursive pure function normal_slowly(draw) result(x)
      integer(int64), value :: draw
      integer(int64) :: key, word, layer
      real(dp) :: x, height, beyond
      !$omp declare target
      !$acc routine seq
      key = transfer(double_of(draw), key)
      word = draw
      do
         call normal_point(word, layer, x)
         if (abs(x) < normal_edges(layer + 1)) return
         if (layer == 0) exit
         call more(key, word)
         height = normal_heights(layer + 1) - normal_heights(layer)
         height = normal_heights(layer) + times(double_of(word), height)
         if (height < decay(times(0.5_dp*x, x))) return
         call more(key, word)
      end do
      do
         call more(key, word)
         beyond = depth(double_of(word))/normal_edges(1_int64)
         call more(key, word)
         if (2*depth(double_of(word)) > beyond*beyond) exit
      end do
      x = sign(normal_edges(1_int64) + beyond, x)
   end function

   recursive pure subroutine standard_normal(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      integer(int64) :: word, layer
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call normal_point(word, layer, x)
      if (abs(x) >= normal_edges(layer + 1)) x = normal_slowly(word)
   end subroutine

   ! The samplers.

   recursive pure subroutine uniform(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: low, high
      integer(int64) :: word
      real(dp) :: share, start, least, most
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      ! Huge ends are halved, which keeps the width from overflowing.
      share = merge(0.5_dp, 1.0_dp, max(abs(low), abs(high)) >= 2.0_dp**1023)
      start = times(low, share)
      x = (start + times(times(high, share) - start, double_of(word)))*merge(2, 1, share < 1)
      if (x > low .and. x < high .and. abs(x) > 0) return
      least = least_above(low, high)
      most = -least_above(-high, low)
      if (most <= low) most = low
      if (x <= least) x = least
      if (x >= most) x = most
   end subroutine

   ! Lemire's method, on the top halves of one word or two.
   recursive pure subroutine whole(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      integer(int64), intent(in) :: low, high
      integer(int64), parameter :: half = 2_int64**32 - 1
      integer(int64) :: most, top, bottom, least, first, second, fraction
      integer :: trial
      !$omp declare target
      !$acc routine seq
      most = add(add(high, not(low)), 1_int64)
      ! A particle that was never started would be rejected for ever.
      do trial = 1, 200
         block ! A step of Blackman and Vigna's xoshiro256++.
            integer(int64) :: s1, s2, s31, s42
            s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
            top = add(ishftc(add(s1, p%state(4)), 23), s1)
            p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
            p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
         end block
         top = shiftr(top, 32)
         if (shiftr(most, 32) == 0) then
            first = multiply(top, most + 1)
            x = shiftr(first, 32)
            if (iand(first, half) > most) exit
            if (iand(first, half) >= mod(half - most, most + 1)) exit
         else
            block ! A step of Blackman and Vigna's xoshiro256++.
               integer(int64) :: s1, s2, s31, s42
               s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), &
                  s1); s42 = ieor(p%state(4), s2)
               bottom = add(ishftc(add(s1, p%state(4)), 23), s1)
               p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
               p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
            end block
            bottom = shiftr(bottom, 32)
            least = multiply(bottom, iand(most, half) + 1)
            first = add(multiply(top, iand(most, half) + 1), shiftr(least, 32))
            second = add(multiply(bottom, shiftr(most, 32)), iand(first, half))
            x = add(multiply(top, shiftr(most, 32)), shiftr(first, 32) + shiftr(second, 32))
            fraction = ior(shiftl(second, 32), iand(least, half))
            if (bgt(fraction, most)) exit
            if (bge(fraction, leftover(most))) exit
         end if
      end do
      x = add(low, x)
   end subroutine

   ! 2**64 mod (most + 1), where `most` has no sign.
   recursive pure integer(int64) function leftover(most)
      integer(int64), intent(in) :: most
      !$omp declare target
      !$acc routine seq
      if (most < 0) then
         leftover = not(most)
      else if (most == huge(most)) then
         leftover = 0
      else
         leftover = mod(huge(most) - most, most + 1)
         leftover = leftover - merge(most + 1 - leftover, -leftover, leftover > most - leftover)
      end if
   end function

   recursive pure subroutine whole_i32(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x
      integer(int64), intent(in) :: low, high
      integer(int64) :: wide_x
      !$omp declare target
      !$acc routine seq
      call whole(p, wide_x, low, high)
      x = int(wide_x, int32)
   end subroutine

   recursive pure subroutine exponential(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: rate
      !$omp declare target
      !$acc routine seq
      call standard_exponential(p, x)
      x = times(1/rate, x)
   end subroutine

   recursive pure subroutine exponential_inversion(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: rate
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
      x = times(depth(double_of(not(word))), 1/rate)
   end subroutine

   recursive pure subroutine exponential_f32(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(floats), intent(in) :: rate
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
      word = shiftr(word, 33)
      x = times_f32(depth_f32(chance(not(word)), -chance(word)), 1/rate)
   end subroutine

   recursive pure subroutine normal(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: mean, sd
      !$omp declare target
      !$acc routine seq
      call standard_normal(p, x)
      x = placed(x, mean, sd)
   end subroutine

   recursive pure subroutine normal_inversion(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: mean, sd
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
      x = placed(normal_quantile(double_of(word)), mean, sd)
   end subroutine

   recursive pure subroutine normal_box_muller(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: mean, sd
      integer(int64) :: first, second
      real(dp) :: sine, cosine
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         first = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         second = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call sin_cos(second, sine, cosine)
      x = placed(sqrt(2*depth(double_of(first)))*cosine, mean, sd)
   end subroutine

   recursive pure subroutine normal_f32(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(floats), intent(in) :: mean, sd
      integer(int64) :: word, from_the_end
      real(floats) :: inside, w
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      from_the_end = shiftr(ieor(word, shifta(word, 63)), 32)
      inside = chance(not(from_the_end))
      w = times_f32(chance(from_the_end), 1 + inside)
      w = depth_f32(w, w - 1)
      x = (inside*quantile_above_f32(w))/quantile_below_f32(w)
      x = (mean + 0) + times_f32(sd, x*real(int(2*shiftr(word, 63) - 1, int32), floats))
   end subroutine

   recursive pure subroutine henyey_greenstein(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: g
      integer(int64) :: word
      real(dp) :: side, below
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      side = sign(1.0_dp, g)
      below = double_of(ieor(word, -merge(1_int64, 0_int64, side < 0)))
      x = side*forward(abs(g), below, 1 - below)
   end subroutine

   recursive pure subroutine henyey_greenstein_f32(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(floats), intent(in) :: g
      integer(int64) :: word
      real(floats) :: side
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      side = sign(1.0_floats, g)
      word = ieor(shiftr(word, 33), -merge(1_int64, 0_int64, side < 0))
      x = side*forward_f32(abs(g), chance(word), chance(not(word)))
   end subroutine

   ! An exponential, plus half the square of a normal.
   recursive pure subroutine maxwell(p, x, temperature)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: temperature
      integer(int64) :: first, second, third
      real(dp) :: sine, cosine
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         first = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         second = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         third = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call rotation(0.25_dp*(double_of(ieor(third, shiftl(1_int64, 63))) - 0.5_dp), &
         int(shiftr(third, 63), int32), sine, cosine)
      x = times(abs(temperature), depth(double_of(first)) + times(depth(double_of(second)), &
         cosine*cosine))
   end subroutine

   recursive pure subroutine watt(p, x, a, b)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: a, b
      integer(int64) :: word
      real(dp) :: drift, speed
      !$omp declare target
      !$acc routine seq
      call maxwell(p, speed, a)
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      drift = times(0.5_dp*a, sqrt(b))
      speed = sqrt(speed)
      x = times(speed - drift, speed - drift) + times((4*speed)*drift, double_of(word))
   end subroutine

   recursive pure subroutine isotropic(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(3)
      integer(int64) :: word
      real(dp) :: u, sine, cosine
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      u = double_of(word)
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call sin_cos(word, sine, cosine)
      x(1) = times(2*sqrt(u*(1 - u)), cosine)
      x(2) = times(2*sqrt(u*(1 - u)), sine)
      x(3) = 2*u - 1
   end subroutine

   recursive pure subroutine cosine_law(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(3)
      integer(int64) :: word
      real(dp) :: u, sine, cosine
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      u = double_of(word)
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call sin_cos(word, sine, cosine)
      x(1) = times(sqrt(1 - u), cosine)
      x(2) = times(sqrt(1 - u), sine)
      x(3) = sqrt(u)
   end subroutine

   recursive pure subroutine isotropic_f32(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(3)
      integer(int64) :: word
      real(floats) :: u, sine, cosine, share
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      u = float_of(word)
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call azimuth_f32(float_of(word), cosine, sine, share)
      share = (2*sqrt(u*(1 - u)))*share
      x(1) = times_f32(share, cosine)
      x(2) = times_f32(share, sine)
      x(3) = 2*u - 1
   end subroutine

   recursive pure subroutine scatter(p, x, mu)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(inout) :: x(3)
      real(dp), intent(in) :: mu
      integer(int64) :: word
      real(dp) :: a, b, share, along, tilt, scale
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call azimuth(double_of(word), a, b, share)
      along = times(a, x(1)) + times(b, x(2))
      tilt = along/(1 + abs(x(3)))
      scale = sqrt(abs((1 - abs(mu))*(1 + abs(mu))))*share
      a = a - times(tilt, x(1))
      b = b - times(tilt, x(2))
      along = sign(1.0_dp, x(3))*along
      x(1) = times(mu, x(1)) + times(scale, a)
      x(2) = times(mu, x(2)) + times(scale, b)
      x(3) = times(mu, x(3)) + times(scale, -along)
   end subroutine

   recursive pure subroutine scatter_f32(p, x, mu)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(inout) :: x(3)
      real(floats), intent(in) :: mu
      integer(int64) :: word
      real(floats) :: a, b, share, along, tilt, scale
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      call azimuth_f32(float_of(word), a, b, share)
      along = times_f32(a, x(1)) + times_f32(b, x(2))
      tilt = along/(1 + abs(x(3)))
      scale = sqrt(abs((1 - abs(mu))*(1 + abs(mu))))*share
      a = a - times_f32(tilt, x(1))
      b = b - times_f32(tilt, x(2))
      along = sign(1.0_floats, x(3))*along
      x(1) = x(1) + (times_f32(scale, a) - times_f32(1 - (mu + 0), x(1)))
      x(2) = x(2) + (times_f32(scale, b) - times_f32(1 - (mu + 0), x(2)))
      x(3) = x(3) + (times_f32(scale, -along) - times_f32(1 - (mu + 0), x(3)))
   end subroutine

   recursive pure subroutine pick(p, x, weights)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      real(dp), intent(in), contiguous :: weights(:)
      integer(int64) :: word, i
      real(dp) :: total, target
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      total = 0
      do i = 1, size(weights, kind=int64)
         total = total + weights(i)
      end do
      target = target_of(word, total)
      total = 0
      x = 1
      do i = 1, size(weights, kind=int64) - 1
         total = total + weights(i)
         x = x + merge(1, 0, total <= target)
      end do
   end subroutine

   recursive pure subroutine pick_cumulative(p, x, sums)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      real(dp), intent(in), contiguous :: sums(:)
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
      x = 1
      if (size(sums, kind=int64) > 0) x = search(sums, target_of(word, sums(size(sums, &
         kind=int64))))
   end subroutine

   recursive pure subroutine histogram(p, x, edges, sums)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in), contiguous :: edges(:), sums(:)
      integer(int64) :: word, bins, bin
      real(dp) :: target, before, low, high
      !$omp declare target
      !$acc routine seq
      block ! A step of Blackman and Vigna's xoshiro256++.
         integer(int64) :: s1, s2, s31, s42
         s1 = p%state(1); s2 = p%state(2); s31 = ieor(p%state(3), s1); s42 = ieor(p%state(4), s2)
         word = add(ishftc(add(s1, p%state(4)), 23), s1)
         p%state(1) = ieor(s1, s42); p%state(2) = ieor(s2, s31)
         p%state(3) = ieor(s31, shiftl(s2, 17)); p%state(4) = ishftc(s42, 45)
      end block
      bins = min(size(sums, kind=int64), size(edges, kind=int64) - 1)
      x = 0
      if (bins < 1) return
      target = target_of(word, sums(bins))
      bin = search(sums(:bins), target)
      before = sums(max(bin - 1, 1_int64))*real(min(bin - 1, 1_int64), dp)
      low = edges(bin)
      high = edges(bin + 1)
      x = low + times((target - before)/(sums(bin) - before), high - low)
      if (x >= high .and. low < high) x = -next_up(-high)
   end subroutine

   pure elemental subroutine one_uniform_0(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: low
      real(dp), intent(in) :: high
      !$omp declare target
      !$acc routine seq
      call uniform(p, x, low, high)
   end subroutine

   recursive pure subroutine many_uniform_0(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: low
      real(dp), intent(in) :: high
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_uniform_0(p, x(i), low, high)
      end do
   end subroutine

   pure elemental subroutine one_integer_0(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      integer(int64), intent(in) :: low
      integer(int64), intent(in) :: high
      !$omp declare target
      !$acc routine seq
      call whole(p, x, low, high)
   end subroutine

   recursive pure subroutine many_integer_0(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x(:)
      integer(int64), intent(in) :: low
      integer(int64), intent(in) :: high
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_integer_0(p, x(i), low, high)
      end do
   end subroutine

   pure elemental subroutine one_integer_1(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      integer(int32), intent(in) :: low
      integer(int32), intent(in) :: high
      !$omp declare target
      !$acc routine seq
      call whole(p, x, int(low, int64), int(high, int64))
   end subroutine

   recursive pure subroutine many_integer_1(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x(:)
      integer(int32), intent(in) :: low
      integer(int32), intent(in) :: high
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_integer_1(p, x(i), low, high)
      end do
   end subroutine

   pure elemental subroutine one_integer_2(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x
      integer(int64), intent(in) :: low
      integer(int64), intent(in) :: high
      !$omp declare target
      !$acc routine seq
      call whole_i32(p, x, low, high)
   end subroutine

   recursive pure subroutine many_integer_2(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x(:)
      integer(int64), intent(in) :: low
      integer(int64), intent(in) :: high
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_integer_2(p, x(i), low, high)
      end do
   end subroutine

   pure elemental subroutine one_integer_3(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x
      integer(int32), intent(in) :: low
      integer(int32), intent(in) :: high
      !$omp declare target
      !$acc routine seq
      call whole_i32(p, x, int(low, int64), int(high, int64))
   end subroutine

   recursive pure subroutine many_integer_3(p, x, low, high)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x(:)
      integer(int32), intent(in) :: low
      integer(int32), intent(in) :: high
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_integer_3(p, x(i), low, high)
      end do
   end subroutine

   pure elemental subroutine one_exponential_0(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: rate
      !$omp declare target
      !$acc routine seq
      call exponential(p, x, rate)
   end subroutine

   recursive pure subroutine many_exponential_0(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: rate
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_exponential_0(p, x(i), rate)
      end do
   end subroutine

   pure elemental subroutine one_exponential_1(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(floats), intent(in) :: rate
      !$omp declare target
      !$acc routine seq
      call exponential_f32(p, x, rate)
   end subroutine

   recursive pure subroutine many_exponential_1(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      real(floats), intent(in) :: rate
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_exponential_1(p, x(i), rate)
      end do
   end subroutine

   pure elemental subroutine one_exponential_2(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(dp), intent(in) :: rate
      !$omp declare target
      !$acc routine seq
      call exponential_f32(p, x, real(rate, floats))
   end subroutine

   recursive pure subroutine many_exponential_2(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      real(dp), intent(in) :: rate
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_exponential_2(p, x(i), rate)
      end do
   end subroutine

   pure elemental subroutine one_exponential_inversion_0(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: rate
      !$omp declare target
      !$acc routine seq
      call exponential_inversion(p, x, rate)
   end subroutine

   recursive pure subroutine many_exponential_inversion_0(p, x, rate)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: rate
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_exponential_inversion_0(p, x(i), rate)
      end do
   end subroutine

   pure elemental subroutine one_normal_0(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      !$omp declare target
      !$acc routine seq
      call normal(p, x, mean, sd)
   end subroutine

   recursive pure subroutine many_normal_0(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_normal_0(p, x(i), mean, sd)
      end do
   end subroutine

   pure elemental subroutine one_normal_1(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(floats), intent(in) :: mean
      real(floats), intent(in) :: sd
      !$omp declare target
      !$acc routine seq
      call normal_f32(p, x, mean, sd)
   end subroutine

   recursive pure subroutine many_normal_1(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      real(floats), intent(in) :: mean
      real(floats), intent(in) :: sd
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_normal_1(p, x(i), mean, sd)
      end do
   end subroutine

   pure elemental subroutine one_normal_2(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      !$omp declare target
      !$acc routine seq
      call normal_f32(p, x, real(mean, floats), real(sd, floats))
   end subroutine

   recursive pure subroutine many_normal_2(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_normal_2(p, x(i), mean, sd)
      end do
   end subroutine

   pure elemental subroutine one_normal_inversion_0(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      !$omp declare target
      !$acc routine seq
      call normal_inversion(p, x, mean, sd)
   end subroutine

   recursive pure subroutine many_normal_inversion_0(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_normal_inversion_0(p, x(i), mean, sd)
      end do
   end subroutine

   pure elemental subroutine one_normal_box_muller_0(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      !$omp declare target
      !$acc routine seq
      call normal_box_muller(p, x, mean, sd)
   end subroutine

   recursive pure subroutine many_normal_box_muller_0(p, x, mean, sd)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: mean
      real(dp), intent(in) :: sd
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_normal_box_muller_0(p, x(i), mean, sd)
      end do
   end subroutine

   pure elemental subroutine one_henyey_greenstein_0(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: g
      !$omp declare target
      !$acc routine seq
      call henyey_greenstein(p, x, g)
   end subroutine

   recursive pure subroutine many_henyey_greenstein_0(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: g
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_henyey_greenstein_0(p, x(i), g)
      end do
   end subroutine

   pure elemental subroutine one_henyey_greenstein_1(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(floats), intent(in) :: g
      !$omp declare target
      !$acc routine seq
      call henyey_greenstein_f32(p, x, g)
   end subroutine

   recursive pure subroutine many_henyey_greenstein_1(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      real(floats), intent(in) :: g
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_henyey_greenstein_1(p, x(i), g)
      end do
   end subroutine

   pure elemental subroutine one_henyey_greenstein_2(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x
      real(dp), intent(in) :: g
      !$omp declare target
      !$acc routine seq
      call henyey_greenstein_f32(p, x, real(g, floats))
   end subroutine

   recursive pure subroutine many_henyey_greenstein_2(p, x, g)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(:)
      real(dp), intent(in) :: g
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_henyey_greenstein_2(p, x(i), g)
      end do
   end subroutine

   pure elemental subroutine one_maxwell_0(p, x, temperature)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: temperature
      !$omp declare target
      !$acc routine seq
      call maxwell(p, x, temperature)
   end subroutine

   recursive pure subroutine many_maxwell_0(p, x, temperature)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: temperature
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_maxwell_0(p, x(i), temperature)
      end do
   end subroutine

   pure elemental subroutine one_watt_0(p, x, a, b)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in) :: a
      real(dp), intent(in) :: b
      !$omp declare target
      !$acc routine seq
      call watt(p, x, a, b)
   end subroutine

   recursive pure subroutine many_watt_0(p, x, a, b)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in) :: a
      real(dp), intent(in) :: b
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_watt_0(p, x(i), a, b)
      end do
   end subroutine

   recursive pure subroutine one_isotropic_0(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(3)
      !$omp declare target
      !$acc routine seq
      call isotropic(p, x)
   end subroutine

   recursive pure subroutine many_isotropic_0(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out), contiguous :: x(:, :)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, 2, int64)
         call one_isotropic_0(p, x(:, i))
      end do
   end subroutine

   recursive pure subroutine bank_isotropic_0(p, x)
      type(sprng_particle), intent(inout) :: p(:)
      real(dp), intent(out), contiguous :: x(:, :)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64))
         call one_isotropic_0(p(i), x(:, i))
      end do
   end subroutine

   recursive pure subroutine one_isotropic_1(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out) :: x(3)
      !$omp declare target
      !$acc routine seq
      call isotropic_f32(p, x)
   end subroutine

   recursive pure subroutine many_isotropic_1(p, x)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(out), contiguous :: x(:, :)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, 2, int64)
         call one_isotropic_1(p, x(:, i))
      end do
   end subroutine

   recursive pure subroutine bank_isotropic_1(p, x)
      type(sprng_particle), intent(inout) :: p(:)
      real(floats), intent(out), contiguous :: x(:, :)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64))
         call one_isotropic_1(p(i), x(:, i))
      end do
   end subroutine

   recursive pure subroutine one_cosine_law_0(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(3)
      !$omp declare target
      !$acc routine seq
      call cosine_law(p, x)
   end subroutine

   recursive pure subroutine many_cosine_law_0(p, x)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out), contiguous :: x(:, :)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, 2, int64)
         call one_cosine_law_0(p, x(:, i))
      end do
   end subroutine

   recursive pure subroutine bank_cosine_law_0(p, x)
      type(sprng_particle), intent(inout) :: p(:)
      real(dp), intent(out), contiguous :: x(:, :)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64))
         call one_cosine_law_0(p(i), x(:, i))
      end do
   end subroutine

   recursive pure subroutine one_scatter_0(p, x, mu)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(inout) :: x(3)
      real(dp), intent(in) :: mu
      !$omp declare target
      !$acc routine seq
      call scatter(p, x, mu)
   end subroutine

   recursive pure subroutine bank_scatter_0(p, x, mu)
      type(sprng_particle), intent(inout) :: p(:)
      real(dp), intent(inout), contiguous :: x(:, :)
      real(dp), intent(in) :: mu
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64))
         call one_scatter_0(p(i), x(:, i), mu)
      end do
   end subroutine

   recursive pure subroutine each_scatter_0(p, x, mu)
      type(sprng_particle), intent(inout) :: p(:)
      real(dp), intent(inout), contiguous :: x(:, :)
      real(dp), intent(in) :: mu(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64), size(mu, kind=int64))
         call one_scatter_0(p(i), x(:, i), mu(i))
      end do
   end subroutine

   recursive pure subroutine one_scatter_1(p, x, mu)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(inout) :: x(3)
      real(floats), intent(in) :: mu
      !$omp declare target
      !$acc routine seq
      call scatter_f32(p, x, mu)
   end subroutine

   recursive pure subroutine bank_scatter_1(p, x, mu)
      type(sprng_particle), intent(inout) :: p(:)
      real(floats), intent(inout), contiguous :: x(:, :)
      real(floats), intent(in) :: mu
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64))
         call one_scatter_1(p(i), x(:, i), mu)
      end do
   end subroutine

   recursive pure subroutine each_scatter_1(p, x, mu)
      type(sprng_particle), intent(inout) :: p(:)
      real(floats), intent(inout), contiguous :: x(:, :)
      real(floats), intent(in) :: mu(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64), size(mu, kind=int64))
         call one_scatter_1(p(i), x(:, i), mu(i))
      end do
   end subroutine

   recursive pure subroutine one_scatter_2(p, x, mu)
      type(sprng_particle), intent(inout) :: p
      real(floats), intent(inout) :: x(3)
      real(dp), intent(in) :: mu
      !$omp declare target
      !$acc routine seq
      call scatter_f32(p, x, real(mu, floats))
   end subroutine

   recursive pure subroutine bank_scatter_2(p, x, mu)
      type(sprng_particle), intent(inout) :: p(:)
      real(floats), intent(inout), contiguous :: x(:, :)
      real(dp), intent(in) :: mu
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64))
         call one_scatter_2(p(i), x(:, i), mu)
      end do
   end subroutine

   recursive pure subroutine each_scatter_2(p, x, mu)
      type(sprng_particle), intent(inout) :: p(:)
      real(floats), intent(inout), contiguous :: x(:, :)
      real(dp), intent(in) :: mu(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, 2, int64), size(p, kind=int64), size(mu, kind=int64))
         call one_scatter_2(p(i), x(:, i), mu(i))
      end do
   end subroutine

   recursive pure subroutine one_pick_0(p, x, weights)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      real(dp), intent(in), contiguous :: weights(:)
      !$omp declare target
      !$acc routine seq
      call pick(p, x, weights)
   end subroutine

   recursive pure subroutine many_pick_0(p, x, weights)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: weights(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_pick_0(p, x(i), weights)
      end do
   end subroutine

   recursive pure subroutine bank_pick_0(p, x, weights)
      type(sprng_particle), intent(inout) :: p(:)
      integer(int64), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: weights(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, kind=int64), size(p, kind=int64))
         call one_pick_0(p(i), x(i), weights)
      end do
   end subroutine

   recursive pure subroutine one_pick_1(p, x, weights)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x
      real(dp), intent(in), contiguous :: weights(:)
      integer(int64) :: index
      !$omp declare target
      !$acc routine seq
      call pick(p, index, weights)
      x = int(index, int32)
   end subroutine

   recursive pure subroutine many_pick_1(p, x, weights)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: weights(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_pick_1(p, x(i), weights)
      end do
   end subroutine

   recursive pure subroutine bank_pick_1(p, x, weights)
      type(sprng_particle), intent(inout) :: p(:)
      integer(int32), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: weights(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, kind=int64), size(p, kind=int64))
         call one_pick_1(p(i), x(i), weights)
      end do
   end subroutine

   recursive pure subroutine one_pick_cumulative_0(p, x, sums)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x
      real(dp), intent(in), contiguous :: sums(:)
      !$omp declare target
      !$acc routine seq
      call pick_cumulative(p, x, sums)
   end subroutine

   recursive pure subroutine many_pick_cumulative_0(p, x, sums)
      type(sprng_particle), intent(inout) :: p
      integer(int64), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_pick_cumulative_0(p, x(i), sums)
      end do
   end subroutine

   recursive pure subroutine bank_pick_cumulative_0(p, x, sums)
      type(sprng_particle), intent(inout) :: p(:)
      integer(int64), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, kind=int64), size(p, kind=int64))
         call one_pick_cumulative_0(p(i), x(i), sums)
      end do
   end subroutine

   recursive pure subroutine one_pick_cumulative_1(p, x, sums)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: index
      !$omp declare target
      !$acc routine seq
      call pick_cumulative(p, index, sums)
      x = int(index, int32)
   end subroutine

   recursive pure subroutine many_pick_cumulative_1(p, x, sums)
      type(sprng_particle), intent(inout) :: p
      integer(int32), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_pick_cumulative_1(p, x(i), sums)
      end do
   end subroutine

   recursive pure subroutine bank_pick_cumulative_1(p, x, sums)
      type(sprng_particle), intent(inout) :: p(:)
      integer(int32), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, kind=int64), size(p, kind=int64))
         call one_pick_cumulative_1(p(i), x(i), sums)
      end do
   end subroutine

   recursive pure subroutine one_histogram_0(p, x, edges, sums)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x
      real(dp), intent(in), contiguous :: edges(:)
      real(dp), intent(in), contiguous :: sums(:)
      !$omp declare target
      !$acc routine seq
      call histogram(p, x, edges, sums)
   end subroutine

   recursive pure subroutine many_histogram_0(p, x, edges, sums)
      type(sprng_particle), intent(inout) :: p
      real(dp), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: edges(:)
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, size(x, kind=int64)
         call one_histogram_0(p, x(i), edges, sums)
      end do
   end subroutine

   recursive pure subroutine bank_histogram_0(p, x, edges, sums)
      type(sprng_particle), intent(inout) :: p(:)
      real(dp), intent(out) :: x(:)
      real(dp), intent(in), contiguous :: edges(:)
      real(dp), intent(in), contiguous :: sums(:)
      integer(int64) :: i
      !$omp declare target
      !$acc routine seq
      do i = 1, min(size(x, kind=int64), size(p, kind=int64))
         call one_histogram_0(p(i), x(i), edges, sums)
      end do
   end subroutine

   ! The ziggurats' tables: the width of each layer, and its height. Inside a function, a table goes with
   ! it to a device. It is in two parts since a statement may have only 255 lines.

   recursive pure real(dp) function exponential_edges(layer)
      integer(int64), intent(in) :: layer
      real(dp), parameter :: front(512) = [ &
         10.256164544265536_dp, 9.256164544265543_dp, 8.510407784309837_dp, 8.0582596874961_dp, &
         7.7331738290325_dp, 7.479150689963472_dp, 7.270556308215131_dp, 7.093517629422265_dp, &
         6.939679493135295_dp, 6.803619952625188_dp, 6.6816206784749275_dp, 6.571020671828496_dp, &
         6.4698499531617975_dp, 6.376609268624571_dp, 6.29013111744604_dp, 6.209488549909683_dp, &
         6.133933296533788_dp, 6.062852591599716_dp, 5.995738298305465_dp, 5.932164355881658_dp, &
         5.871769994296358_dp, 5.81424703245001_dp, 5.759330122887093_dp, 5.706789159034493_dp, &
         5.656423294030098_dp, 5.608056177303653_dp, 5.5615321229754215_dp, 5.516712999525579_dp, &
         5.47347568368202_dp, 5.431709959978756_dp, 5.391316775516979_dp, 5.352206780187777_dp, &
         5.314299098086732_dp, 5.27752028751968_dp, 5.241803455885642_dp, 5.207087502552046_dp, &
         5.173316468129962_dp, 5.140438972691281_dp, 5.108407728723356_dp, 5.0771791171951115_dp, &
         5.0467128171656555_dp, 5.0169714810177_dp, 4.98792044873149_dp, 4.959527495697739_dp, &
         4.931762609451949_dp, 4.90459779143775_dp, 4.878006880504777_dp, 4.851965395341771_dp, &
         4.826450393457489_dp, 4.8014403446660365_dp, 4.776915017321765_dp, 4.752855375791734_dp, &
         4.72924348785894_dp, 4.706062440923478_dp, 4.683296266016806_dp, 4.660929868770551_dp, &
         4.6389489665894414_dp, 4.617340031370765_dp, 4.596090237192672_dp, 4.575187412462679_dp, &
         4.554619996077454_dp, 4.534376997196852_dp, 4.514447958280246_dp, 4.494822921072598_dp, &
         4.47549239526209_dp, 4.456447329561281_dp, 4.437679084990229_dp, 4.419179410163286_dp, &
         4.400940418401825_dp, 4.382954566513274_dp, 4.365214635092896_dp, 4.34771371021897_dp, &
         4.330445166424691_dp, 4.313402650841341_dp, 4.296580068417301_dp, 4.2799715681264505_dp, &
         4.263571530087483_dp, 4.247374553522833_dp, 4.231375445492362_dp, 4.215569210342701_dp, &
         4.199951039818344_dp, 4.184516303785285_dp, 4.1692605415221955_dp, 4.154179453537948_dp, &
         4.139268893877748_dp, 4.1245248628832645_dp, 4.109943500374945_dp, 4.095521079227318_dp, &
         4.081253999310379_dp, 4.067138781772299_dp, 4.053172063640628_dp, 4.039350592720909_dp, &
         4.025671222773264_dp, 4.012130908948948_dp, 3.9987267034702256_dp, 3.985455751538162_dp, &
         3.9723152874540357_dp, 3.959302630941126_dp, 3.946415183654565_dp, &
         3.9336504258678304_dp, 3.9210059133252533_dp, 3.908479274250642_dp, &
         3.896068206502826_dp, 3.8837704748695354_dp, 3.871583908491613_dp, 3.859506398410094_dp, &
         3.847535895229185_dp, 3.8356704068886254_dp, 3.823907996539338_dp, 3.812246780516677_dp, &
         3.8006849264059337_dp, 3.7892206511951008_dp, 3.777852219510216_dp, &
         3.766577941928889_dp, 3.755396173367884_dp, 3.744305311540896_dp, 3.733303795482877_dp, &
         3.722390104137492_dp, 3.7115627550044894_dp, 3.70082030284397_dp, 3.690161338434685_dp, &
         3.6795844873836985_dp, 3.669088408984872_dp, 3.6586717951237913_dp, &
         3.6483333692268833_dp, 3.6380718852525993_dp, 3.627886126722657_dp, &
         3.617774905791446_dp, 3.6077370623518106_dp, 3.5977714631755067_dp, &
         3.5878770010867367_dp, 3.5780525941672456_dp, 3.5682971849915397_dp, &
         3.5586097398908625_dp, 3.5489892482446543_dp, 3.5394347217982522_dp, &
         3.529945194005687_dp, 3.520519719396473_dp, 3.5111573729653363_dp, &
         3.5018572495839115_dp, 3.492618463433442_dp, 3.4834401474576033_dp, &
         3.4743214528345923_dp, 3.4652615484676788_dp, 3.456259620493442_dp, &
         3.447314871806968_dp, 3.4384265216033_dp, 3.4295938049344903_dp, 3.4208159722816114_dp, &
         3.412092289141125_dp, 3.4034220356250406_dp, 3.3948045060743035_dp, &
         3.386239008684905_dp, 3.3777248651461993_dp, 3.369261410290967_dp, &
         3.3608479917567555_dp, 3.3524839696580755_dp, 3.344168716269028_dp, &
         3.335901615715972_dp, 3.327682063679854_dp, 3.3195094671078302_dp, 3.311383243933843_dp, &
         3.3033028228078147_dp, 3.295267642833146_dp, 3.287277153312208_dp, 3.279330813499545_dp, &
         3.2714280923625028_dp, 3.263568468349024_dp, 3.2557514291623395_dp, &
         3.247976471542331_dp, 3.2402431010533115_dp, 3.232550831878009_dp, 3.224899186617533_dp, &
         3.217287696097117_dp, 3.2097158991774384_dp, 3.2021833425713244_dp, &
         3.194689580665658_dp, 3.187234175348314_dp, 3.1798166958399454_dp, &
         3.1724367185304687_dp, 3.1650938268200846_dp, 3.157787610964684_dp, &
         3.150517667925499_dp, 3.143283601222855_dp, 3.1360850207938924_dp, 3.128921542854129_dp, &
         3.121792789762742_dp, 3.1146983898914424_dp, 3.107637977496836_dp, &
         3.1006111925961557_dp, 3.0936176808462603_dp, 3.0866570934257935_dp, &
         3.0797290869204126_dp, 3.0728333232109817_dp, 3.065969469364644_dp, &
         3.0591371975286843_dp, 3.052336184827093_dp, 3.0455661132597522_dp, &
         3.0388266696041644_dp, 3.032117545319645_dp, 3.025438436453908_dp, 3.01878904355197_dp, &
         3.0121690715673064_dp, 3.0055782297751916_dp, 2.9990162316881612_dp, &
         2.992482794973528_dp, 2.985977641372905_dp, 2.9795004966236585_dp, 2.973051090382255_dp, &
         2.9666291561494327_dp, 2.9602344311971556_dp, 2.9538666564972904_dp, &
         2.947525576651967_dp, 2.9412109398255697_dp, 2.9349224976783113_dp, &
         2.9286600053013525_dp, 2.922423221153418_dp, 2.9162119069988734_dp, &
         2.9100258278472126_dp, 2.903864751893933_dp, 2.897728450462744_dp, &
         2.8916166979490847_dp, 2.885529271764909_dp, 2.8794659522847077_dp, 2.87342652279273_dp, &
         2.8674107694313786_dp, 2.861418481150743_dp, 2.855449449659239_dp, 2.849503469375332_dp, &
         2.843580337380312_dp, 2.8376798533720886_dp, 2.831801819619988_dp, 2.825946040920521_dp, &
         2.820112324554095_dp, 2.814300480242655_dp, 2.8085103201082147_dp, &
         2.8027416586322733_dp, 2.7969943126160794_dp, 2.7912681011417324_dp, &
         2.785562845534091_dp, 2.7798783693234763_dp, 2.774214498209148_dp, &
         2.7685710600235285_dp, 2.7629478846971653_dp, 2.757344804224408_dp, &
         2.751761652629784_dp, 2.746198265935054_dp, 2.740654482126937_dp, 2.7351301411254796_dp, &
         2.7296250847530596_dp, 2.7241391567040107_dp, 2.7186722025148473_dp, &
         2.7132240695350784_dp, 2.7077946068986005_dp, 2.702383665495645_dp, &
         2.6969910979452827_dp, 2.6916167585684545_dp, 2.6862605033615328_dp, &
         2.680922189970391_dp, 2.675601677664967_dp, 2.6702988273143267_dp, &
         2.6650135013621874_dp, 2.6597455638029213_dp, 2.6544948801580057_dp, &
         2.6492613174529196_dp, 2.644044744194475_dp, 2.6388450303485733_dp, &
         2.6336620473183747_dp, 2.6284956679228775_dp, 2.6233457663758895_dp, &
         2.6182122182653917_dp, 2.613094900533277_dp, 2.607993691455465_dp, &
         2.6029084706223737_dp, 2.597839118919754_dp, 2.5927855185098623_dp, &
         2.587747552812981_dp, 2.5827251064892662_dp, 2.5777180654209233_dp, &
         2.572726316694697_dp, 2.56774974858468_dp, 2.562788250535418_dp, 2.557841713145318_dp, &
         2.5529100281503503_dp, 2.5479930884080275_dp, 2.5430907878816753_dp, &
         2.538203021624968_dp, 2.533329685766736_dp, 2.528470677496035_dp, 2.523625895047475_dp, &
         2.5187952376867946_dp, 2.513978605696691_dp, 2.5091759003628837_dp, &
         2.5043870239604202_dp, 2.49961187974021_dp, 2.4948503719157866_dp, 2.490102405650296_dp, &
         2.4853678870436964_dp, 2.4806467231201763_dp, 2.4759388218157827_dp, &
         2.4712440919662493_dp, 2.4665624432950306_dp, 2.461893786401533_dp, &
         2.4572380327495362_dp, 2.452595094655806_dp, 2.4479648852788913_dp, &
         2.443347318608108_dp, 2.4387423094526928_dp, 2.4341497734311406_dp, &
         2.429569626960707_dp, 2.4250017872470866_dp, 2.420446172274245_dp, &
         2.4159027007944256_dp, 2.411371292318306_dp, 2.4068518671053134_dp, &
         2.402344346154094_dp, 2.39784865119313_dp, 2.3933647046715034_dp, 2.388892429749809_dp, &
         2.3844317502912005_dp, 2.3799825908525847_dp, 2.3755448766759453_dp, &
         2.3711185336798035_dp, 2.3667034884508094_dp, 2.3622996682354622_dp, &
         2.357907000931957_dp, 2.353525415082155_dp, 2.349154839863678_dp, 2.3447952050821192_dp, &
         2.3404464411633734_dp, 2.3361084791460835_dp, 2.3317812506741986_dp, &
         2.327464687989643_dp, 2.3231587239250966_dp, 2.3188632918968803_dp, &
         2.3145783258979478_dp, 2.3103037604909815_dp, 2.3060395308015877_dp, &
         2.3017855725115957_dp, 2.297541821852449_dp, 2.2933082155986995_dp, &
         2.2890846910615905_dp, 2.2848711860827375_dp, 2.2806676390278957_dp, &
         2.276473988780822_dp, 2.27229017473722_dp, 2.2681161367987777_dp, 2.263951815367284_dp, &
         2.2597971513388333_dp, 2.255652086098111_dp, 2.2515165615127604_dp, &
         2.2473905199278272_dp, 2.2432739041602843_dp, 2.2391666574936315_dp, &
         2.2350687236725735_dp, 2.2309800468977676_dp, 2.2269005718206483_dp, &
         2.222830243538323_dp, 2.218769007588536_dp, 2.214716809944704_dp, 2.210673597011018_dp, &
         2.206639315617615_dp, 2.2026139130158127_dp, 2.198597336873411_dp, &
         2.1945895352700537_dp, 2.190590456692661_dp, 2.186600050030912_dp, &
         2.1826182645728003_dp, 2.1786450500002377_dp, 2.1746803563847266_dp, &
         2.170724134183082_dp, 2.166776334233217_dp, 2.162836907749979_dp, 2.1589058063210436_dp, &
         2.154982981902862_dp, 2.1510683868166627_dp, 2.1471619737445033_dp, &
         2.1432636957253743_dp, 2.1393735061513577_dp, 2.1354913587638276_dp, &
         2.131617207649709_dp, 2.127751007237778_dp, 2.1238927122950124_dp, &
         2.1200422779229893_dp, 2.1161996595543284_dp, 2.1123648129491803_dp, &
         2.1085376941917593_dp, 2.1047182596869227_dp, 2.1009064661567884_dp, &
         2.0971022706374014_dp, 2.0933056304754354_dp, 2.0895165033249423_dp, &
         2.085734847144138_dp, 2.0819606201922296_dp, 2.078193781026283_dp, 2.074434288498126_dp, &
         2.0706821017512946_dp, 2.0669371802180145_dp, 2.063199483616217_dp, &
         2.0594689719465955_dp, 2.055745605489697_dp, 2.052029344803048_dp, &
         2.0483201507183155_dp, 2.0446179843385033_dp, 2.0409228070351806_dp, &
         2.0372345804457463_dp, 2.0335532664707228_dp, 2.0298788272710855_dp, &
         2.026211225265623_dp, 2.0225504231283273_dp, 2.018896383785817_dp, &
         2.0152490704147903_dp, 2.0116084464395056_dp, 2.0079744755292985_dp, &
         2.004347121596118_dp, 2.000726348792102_dp, 1.997112121507171_dp, 1.993504404366659_dp, &
         1.989903162228965_dp, 1.9863083601832343_dp, 1.9827199635470678_dp, &
         1.9791379378642544_dp, 1.9755622489025326_dp, 1.9719928626513745_dp, &
         1.9684297453197988_dp, 1.964872863334204_dp, 1.961322183336231_dp, &
         1.9577776721806457_dp, 1.954239296933247_dp, 1.9507070248687997_dp, &
         1.9471808234689876_dp, 1.9436606604203919_dp, 1.9401465036124903_dp, &
         1.9366383211356795_dp, 1.9331360812793184_dp, 1.929639752529794_dp, &
         1.9261493035686075_dp, 1.922664703270482_dp, 1.9191859207014903_dp, &
         1.915712925117203_dp, 1.9122456859608574_dp, 1.9087841728615458_dp, &
         1.9053283556324223_dp, 1.9018782042689308_dp, 1.8984336889470494_dp, &
         1.8949947800215567_dp, 1.8915614480243124_dp, 1.8881336636625607_dp, &
         1.884711397817248_dp, 1.8812946215413597_dp, 1.877883306058275_dp, &
         1.8744774227601364_dp, 1.8710769432062406_dp, 1.8676818391214407_dp, &
         1.86429208239457_dp, 1.8609076450768776_dp, 1.857528499380484_dp, 1.8541546176768486_dp, &
         1.8507859724952571_dp, 1.8474225365213202_dp, 1.8440642825954896_dp, &
         1.84071118371159_dp, 1.837363213015362_dp, 1.8340203438030251_dp, 1.8306825495198495_dp, &
         1.827349803758746_dp, 1.8240220802588676_dp, 1.8206993529042266_dp, &
         1.8173815957223243_dp, 1.8140687828827935_dp, 1.8107608886960562_dp, &
         1.8074578876119918_dp, 1.804159754218621_dp, 1.8008664632407996_dp, &
         1.7975779895389272_dp, 1.794294308107667_dp, 1.791015394074677_dp, &
         1.7877412226993554_dp, 1.784471769371597_dp, 1.7812070096105597_dp, &
         1.777946919063445_dp, 1.7746914735042876_dp, 1.7714406488327585_dp, &
         1.7681944210729783_dp, 1.7649527663723399_dp, 1.7617156610003437_dp, &
         1.7584830813474441_dp, 1.7552550039239043_dp, 1.7520314053586625_dp, &
         1.7488122623982099_dp, 1.745597551905475_dp, 1.7423872508587226_dp, &
         1.7391813363504576_dp, 1.7359797855863435_dp, 1.732782575884126_dp, &
         1.7295896846725691_dp, 1.7264010894903983_dp, 1.7232167679852557_dp, &
         1.7200366979126602_dp, 1.7168608571349808_dp, 1.713689223620416_dp, &
         1.7105217754419813_dp, 1.7073584907765094_dp, 1.7041993479036532_dp, &
         1.7010443252049017_dp, 1.6978934011626015_dp, 1.6947465543589866_dp, &
         1.6916037634752188_dp, 1.6884650072904315_dp, 1.6853302646807853_dp, &
         1.6821995146185287_dp, 1.6790727361710682_dp]
      real(dp), parameter :: back(513) = [ &
         1.6759499085000442_dp, 1.6728310108604152_dp, 1.6697160225995489_dp, &
         1.6666049231563205_dp, 1.6634976920602182_dp, 1.6603943089304556_dp, &
         1.6572947534750897_dp, 1.654199005490149_dp, 1.6511070448587635_dp, &
         1.6480188515503051_dp, 1.644934405619533_dp, 1.641853687205745_dp, &
         1.6387766765319365_dp, 1.6357033539039634_dp, 1.6326336997097135_dp, &
         1.6295676944182826_dp, 1.626505318579157_dp, 1.6234465528214004_dp, &
         1.6203913778528496_dp, 1.6173397744593123_dp, 1.6142917235037728_dp, &
         1.6112472059256022_dp, 1.608206202739775_dp, 1.6051686950360893_dp, &
         1.602134663978394_dp, 1.5991040908038192_dp, 1.596076956822015_dp, 1.593053243414391_dp, &
         1.5900329320333637_dp, 1.5870160042016077_dp, 1.5840024415113123_dp, &
         1.580992225623442_dp, 1.5779853382670015_dp, 1.5749817612383064_dp, &
         1.5719814764002566_dp, 1.5689844656816168_dp, 1.5659907110762974_dp, &
         1.5630001946426433_dp, 1.560012898502725_dp, 1.5570288048416345_dp, &
         1.554047895906784_dp, 1.5510701540072103_dp, 1.5480955615128815_dp, &
         1.5451241008540093_dp, 1.5421557545203628_dp, 1.5391905050605876_dp, &
         1.5362283350815287_dp, 1.5332692272475545_dp, 1.5303131642798884_dp, &
         1.5273601289559393_dp, 1.524410104108639_dp, 1.521463072625781_dp, &
         1.5185190174493624_dp, 1.5155779215749303_dp, 1.5126397680509305_dp, &
         1.5097045399780578_dp, 1.5067722205086123_dp, 1.5038427928458562_dp, &
         1.5009162402433742_dp, 1.4979925460044357_dp, 1.4950716934813617_dp, &
         1.4921536660748933_dp, 1.489238447233561_dp, 1.4863260204530602_dp, &
         1.4834163692756253_dp, 1.4805094772894092_dp, 1.4776053281278634_dp, &
         1.474703905469121_dp, 1.4718051930353806_dp, 1.4689091745922955_dp, &
         1.4660158339483615_dp, 1.4631251549543083_dp, 1.4602371215024927_dp, &
         1.457351717526294_dp, 1.4544689269995112_dp, 1.45158873393576_dp, 1.4487111223878757_dp, &
         1.445836076447313_dp, 1.4429635802435508_dp, 1.4400936179434969_dp, &
         1.4372261737508953_dp, 1.4343612319057333_dp, 1.4314987766836516_dp, &
         1.428638792395354_dp, 1.4257812633860212_dp, 1.4229261740347214_dp, &
         1.4200735087538268_dp, 1.4172232519884271_dp, 1.4143753882157466_dp, &
         1.4115299019445613_dp, 1.4086867777146168_dp, 1.405846000096047_dp, &
         1.4030075536887945_dp, 1.4001714231220292_dp, 1.397337593053571_dp, &
         1.3945060481693106_dp, 1.391676773182631_dp, 1.3888497528338306_dp, &
         1.386024971889546_dp, 1.383202415142175_dp, 1.3803820674092997_dp, &
         1.3775639135331108_dp, 1.3747479383798307_dp, 1.371934126839138_dp, &
         1.369122463823591_dp, 1.366312934268051_dp, 1.3635055231291073_dp, &
         1.3607002153844994_dp, 1.3578969960325413_dp, 1.355095850091544_dp, &
         1.352296762599238_dp, 1.3494997186121958_dp, 1.3467047032052533_dp, &
         1.3439117014709319_dp, 1.3411206985188577_dp, 1.338331679475182_dp, &
         1.3355446294820006_dp, 1.3327595336967712_dp, 1.3299763772917317_dp, &
         1.3271951454533162_dp, 1.3244158233815704_dp, 1.3216383962895653_dp, &
         1.3188628494028114_dp, 1.3160891679586695_dp, 1.3133173372057623_dp, &
         1.3105473424033818_dp, 1.3077791688208993_dp, 1.30501280173717_dp, &
         1.3022482264399375_dp, 1.2994854282252377_dp, 1.2967243923967995_dp, &
         1.2939651042654432_dp, 1.2912075491484796_dp, 1.2884517123691042_dp, &
         1.285697579255791_dp, 1.2829451351416834_dp, 1.280194365363984_dp, &
         1.2774452552633404_dp, 1.27469779018323_dp, 1.2719519554693417_dp, 1.269207736468956_dp, &
         1.2664651185303206_dp, 1.263724087002025_dp, 1.2609846272323715_dp, &
         1.2582467245687436_dp, 1.2555103643569716_dp, 1.2527755319406944_dp, &
         1.250042212660719_dp, 1.247310391854376_dp, 1.2445800548548724_dp, &
         1.2418511869906408_dp, 1.2391237735846847_dp, 1.2363977999539204_dp, &
         1.233673251408516_dp, 1.2309501132512244_dp, 1.2282283707767148_dp, &
         1.2255080092708992_dp, 1.2227890140102542_dp, 1.2200713702611394_dp, &
         1.2173550632791112_dp, 1.2146400783082316_dp, 1.2119264005803738_dp, &
         1.2092140153145214_dp, 1.2065029077160643_dp, 1.2037930629760887_dp, &
         1.2010844662706628_dp, 1.198377102760117_dp, 1.195670957588319_dp, 1.192966015881943_dp, &
         1.1902622627497341_dp, 1.1875596832817665_dp, 1.1848582625486974_dp, &
         1.1821579856010125_dp, 1.1794588374682675_dp, 1.1767608031583228_dp, &
         1.1740638676565718_dp, 1.1713680159251632_dp, 1.168673232902216_dp, &
         1.165979503501029_dp, 1.1632868126092821_dp, 1.160595145088231_dp, &
         1.1579044857718954_dp, 1.1552148194662395_dp, 1.1525261309483448_dp, &
         1.1498384049655757_dp, 1.147151626234736_dp, 1.1444657794412207_dp, &
         1.1417808492381554_dp, 1.1390968202455305_dp, 1.1364136770493258_dp, &
         1.133731404200627_dp, 1.1310499862147323_dp, 1.1283694075702517_dp, &
         1.1256896527081948_dp, 1.1230107060310521_dp, 1.1203325519018639_dp, &
         1.1176551746432817_dp, 1.1149785585366172_dp, 1.112302687820885_dp, 1.10962754669183_dp, &
         1.1069531193009474_dp, 1.1042793897544922_dp, 1.1016063421124755_dp, &
         1.098933960387651_dp, 1.096262228544489_dp, 1.0935911304981407_dp, &
         1.0909206501133881_dp, 1.0882507712035823_dp, 1.0855814775295711_dp, &
         1.0829127527986109_dp, 1.0802445806632686_dp, 1.0775769447203074_dp, &
         1.0749098285095626_dp, 1.0722432155127994_dp, 1.0695770891525593_dp, &
         1.0669114327909925_dp, 1.0642462297286732_dp, 1.0615814632034029_dp, &
         1.0589171163889954_dp, 1.0562531723940491_dp, 1.0535896142607009_dp, &
         1.0509264249633654_dp, 1.0482635874074573_dp, 1.0456010844280963_dp, &
         1.0429388987887949_dp, 1.0402770131801287_dp, 1.0376154102183897_dp, &
         1.0349540724442188_dp, 1.0322929823212221_dp, 1.0296321222345663_dp, &
         1.0269714744895557_dp, 1.0243110213101878_dp, 1.021650744837691_dp, &
         1.018990627129038_dp, 1.0163306501554423_dp, 1.0136707958008284_dp, &
         1.011011045860283_dp, 1.008351382038483_dp, 1.0056917859481_dp, 1.0030322391081807_dp, &
         1.0003727229425041_dp, 0.9977132187779139_dp, 0.9950537078426261_dp, &
         0.9923941712645099_dp, 0.9897345900693428_dp, 0.9870749451790405_dp, &
         0.984415217409856_dp, 0.9817553874705547_dp, 0.9790954359605579_dp, &
         0.9764353433680587_dp, 0.9737750900681077_dp, 0.9711146563206682_dp, &
         0.9684540222686397_dp, 0.9657931679358512_dp, 0.9631320732250197_dp, &
         0.9604707179156773_dp, 0.9578090816620635_dp, 0.9551471439909832_dp, &
         0.9524848842996283_dp, 0.9498222818533641_dp, 0.9471593157834777_dp, &
         0.9444959650848889_dp, 0.9418322086138222_dp, 0.9391680250854393_dp, &
         0.9365033930714296_dp, 0.9338382909975617_dp, 0.9311726971411899_dp, &
         0.9285065896287186_dp, 0.9258399464330224_dp, 0.9231727453708196_dp, &
         0.9205049640999996_dp, 0.9178365801169034_dp, 0.9151675707535545_dp, &
         0.9124979131748395_dp, 0.9098275843756393_dp, 0.9071565611779058_dp, &
         0.9044848202276866_dp, 0.9018123379920947_dp, 0.8991390907562214_dp, &
         0.8964650546199923_dp, 0.8937902054949642_dp, 0.8911145191010617_dp, &
         0.8884379709632517_dp, 0.8857605364081562_dp, 0.8830821905605977_dp, &
         0.8804029083400804_dp, 0.8777226644572024_dp, 0.8750414334099978_dp, &
         0.8723591894802091_dp, 0.869675906729483_dp, 0.8669915589954952_dp, &
         0.8643061198879948_dp, 0.8616195627847715_dp, 0.8589318608275419_dp, &
         0.8562429869177515_dp, 0.8535529137122929_dp, 0.8508616136191361_dp, &
         0.8481690587928691_dp, 0.8454752211301466_dp, 0.8427800722650449_dp, &
         0.8400835835643189_dp, 0.8373857261225612_dp, 0.8346864707572578_dp, &
         0.83198578800374_dp, 0.8292836481100289_dp, 0.8265800210315684_dp, &
         0.8238748764258468_dp, 0.8211681836468998_dp, 0.8184599117396957_dp, &
         0.815750029434397_dp, 0.8130385051404957_dp, 0.8103253069408192_dp, &
         0.8076104025854026_dp, 0.804893759485225_dp, 0.8021753447058032_dp, &
         0.7994551249606425_dp, 0.7967330666045372_dp, 0.7940091356267189_dp, &
         0.7912832976438471_dp, 0.7885555178928373_dp, 0.7858257612235233_dp, &
         0.7830939920911476_dp, 0.7803601745486751_dp, 0.7776242722389256_dp, &
         0.7748862483865191_dp, 0.7721460657896284_dp, 0.7694036868115341_dp, &
         0.7666590733719748_dp, 0.763912186938287_dp, 0.7611629885163291_dp, &
         0.7584114386411812_dp, 0.7556574973676158_dp, 0.7529011242603303_dp, &
         0.7501422783839363_dp, 0.7473809182926963_dp, 0.7446170020199998_dp, &
         0.7418504870675732_dp, 0.7390813303944113_dp, 0.7363094884054247_dp, &
         0.7335349169397923_dp, 0.7307575712590108_dp, 0.7279774060346289_dp, &
         0.7251943753356601_dp, 0.7224084326156583_dp, 0.719619530699451_dp, &
         0.7168276217695129_dp, 0.7140326573519731_dp, 0.7112345883022401_dp, &
         0.7084333647902331_dp, 0.7056289362852068_dp, 0.7028212515401546_dp, &
         0.7000102585757764_dp, 0.6971959046639966_dp, 0.6943781363110154_dp, &
         0.6915568992398777_dp, 0.6887321383725439_dp, 0.6859037978114421_dp, &
         0.6830718208204861_dp, 0.680236149805539_dp, 0.6773967262943016_dp, &
         0.6745534909156061_dp, 0.6717063833780929_dp, 0.6688553424482467_dp, &
         0.6660003059277716_dp, 0.6631412106302742_dp, 0.6602779923572372_dp, &
         0.6574105858732489_dp, 0.6545389248804657_dp, 0.6516629419922753_dp, &
         0.6487825687061305_dp, 0.6458977353755229_dp, 0.6430083711810601_dp, &
         0.6401144041006138_dp, 0.6372157608785002_dp, 0.634312366993655_dp, &
         0.631404146626762_dp, 0.6284910226262937_dp, 0.6255729164734185_dp, &
         0.6226497482457284_dp, 0.6197214365797392_dp, 0.6167878986321097_dp, &
         0.6138490500395286_dp, 0.610904804877212_dp, 0.6079550756159496_dp, &
         0.6049997730776424_dp, 0.6020388063892607_dp, 0.5990720829351575_dp, &
         0.5960995083076629_dp, 0.5931209862558853_dp, 0.5901364186326348_dp, &
         0.5871457053393891_dp, 0.5841487442692104_dp, 0.5811454312475185_dp, &
         0.5781356599706226_dp, 0.5751193219419074_dp, 0.572096306405561_dp, &
         0.569066500277731_dp, 0.5660297880749823_dp, 0.5629860518399303_dp, &
         0.5599351710639089_dp, 0.5568770226065276_dp, 0.5538114806119675_dp, &
         0.5507384164218467_dp, 0.5476576984844883_dp, 0.5445691922604035_dp, &
         0.541472760123797_dp, 0.538368261259888_dp, 0.5352555515578288_dp, &
         0.5321344834989843_dp, 0.5290049060403309_dp, 0.5258666644927059_dp, &
         0.5227196003936314_dp, 0.5195635513744101_dp, 0.51639835102118_dp, &
         0.5132238287295848_dp, 0.5100398095527013_dp, 0.5068461140418343_dp, &
         0.5036425580797708_dp, 0.5004289527060493_dp, 0.4972051039337728_dp, &
         0.4939708125574621_dp, 0.49072587395140743_dp, 0.48747007785793683_dp, &
         0.48420320816498286_dp, 0.4809250426722753_dp, 0.4776353528454442_dp, &
         0.47433390355726124_dp, 0.4710204528151875_dp, 0.4676947514743326_dp, &
         0.46435654293486084_dp, 0.46100556282280253_dp, 0.4576415386531452_dp, &
         0.4542641894739905_dp, 0.45087322549045955_dp, 0.44746834766692234_dp, &
         0.44404924730600737_dp, 0.44061560560271373_dp, 0.4371670931718046_dp, &
         0.4337033695465023_dp, 0.43022408264632833_dp, 0.42672886821173633_dp, &
         0.4232173492029756_dp, 0.4196891351603812_dp, 0.41614382152302687_dp, &
         0.41258098890238437_dp, 0.4090002023073069_dp, 0.405401010316296_dp, &
         0.40178294419260857_dp, 0.39814551693730804_dp, 0.3944882222748673_dp, &
         0.3908105335653616_dp, 0.3871119026366647_dp, 0.38339175852934443_dp, &
         0.379649506146161_dp, 0.37588452479716267_dp, 0.37209616663035766_dp, &
         0.3682837549367822_dp, 0.3644465823174723_dp, 0.3605839086983539_dp, &
         0.35669495917736144_dp, 0.35277892168614783_dp, 0.3488349444465173_dp, &
         0.3448621331991489_dp, 0.34085954817922626_dp, 0.336826200810179_dp, &
         0.3327610500827921_dp, 0.32866299858235337_dp, 0.32453088812116443_dp, &
         0.320363494927497_dp, 0.31615952433474914_dp, 0.3119176049059441_dp, &
         0.3076362819185341_dp, 0.3033140101224127_dp, 0.29894914566968683_dp, &
         0.2945399370976066_dp, 0.2900845152254753_dp, 0.28558088180154517_dp, &
         0.2810268967058593_dp, 0.27642026347841275_dp, 0.27175851289723957_dp, &
         0.26703898427593786_dp, 0.26225880408194674_dp, 0.25741486139194364_dp, &
         0.25250377959421344_dp, 0.2475218836133533_dp, 0.24246516176158323_dp, &
         0.23732922110154026_dp, 0.23210923492170718_dp, 0.22679988055533623_dp, &
         0.2213952652857234_dp, 0.2158888374307457_dp, 0.2102732788240557_dp, &
         0.20454037371636058_dp, 0.19868084747004808_dp, 0.19268416610627387_dp, &
         0.1865382844661178_dp, 0.18022932596550245_dp, 0.1737411698532258_dp, &
         0.16705491119985694_dp, 0.1601481423144852_dp, 0.1529939780005039_dp, &
         0.14555970395913345_dp, 0.1378048544406871_dp, 0.12967839573761888_dp, &
         0.12111445184685753_dp, 0.11202553694550133_dp, 0.10229126783053334_dp, &
         0.09173826158980447_dp, 0.08010114751622213_dp, 0.06693765919319014_dp, &
         0.051409936570593014_dp, 0.03154699993603416_dp, 0.0_dp]
      real(dp), parameter :: table(0:1024) = [front, back]
      !$omp declare target
      !$acc routine seq
      exponential_edges = table(layer)
   end function

   recursive pure real(dp) function exponential_heights(layer)
      integer(int64), intent(in) :: layer
      real(dp), parameter :: front(512) = [ &
         1.0_dp, 9.552098997961012e-5_dp, 0.00020136169602766324_dp, 0.00031647709537059484_dp, &
         0.0004380516075673383_dp, 0.0005647368486237376_dp, 0.000695724848635114_dp, &
         0.0008304709325840223_dp, 0.0009685799839520685_dp, 0.001109750623263454_dp, &
         0.0012537444085547692_dp, 0.0014003673669364222_dp, 0.001549458206790592_dp, &
         0.0017008804187049894_dp, 0.0018545167714108745_dp, 0.0020102653515867036_dp, &
         0.0021680366370617804_dp, 0.002327751283977753_dp, 0.0024893384207027_dp, &
         0.002652734309902684_dp, 0.0028178812835684902_dp, 0.0029847268840626595_dp, &
         0.003153223163149928_dp, 0.003323326103901468_dp, 0.0034949951393889764_dp, &
         0.0036681927485028476_dp, 0.003842884113868779_dp, 0.004019036830242535_dp, &
         0.004196620654296146_dp, 0.004375607288617501_dp, 0.0045559701941997885_dp, &
         0.004737684426817493_dp, 0.004920726493556859_dp, 0.005105074226452571_dp, &
         0.005290706670723563_dp, 0.0054776039855326504_dp, 0.005665747355541676_dp, &
         0.005855118911814581_dp, 0.0060457016608495544_dp, 0.006237479420708761_dp, &
         0.006430436763368605_dp, 0.006624558962541458_dp, 0.006819831946326347_dp, &
         0.00701624225413532_dp, 0.007213776997417189_dp, 0.0074124238237637_dp, &
         0.00761217088403688_dp, 0.007813006802202014_dp, 0.008014920647589819_dp, &
         0.00821790190934484_dp, 0.008421940472845968_dp, 0.008627026597909856_dp, &
         0.008833150898609586_dp, 0.009040304324559652_dp, 0.009248478143534689_dp, &
         0.009457663925303573_dp, 0.00966785352657308_dp, 0.009879039076946204_dp, &
         0.010091212965809913_dp, 0.01030436783007568_dp, 0.010518496542703584_dp, &
         0.010733592201947547_dp, 0.010949648121265164_dp, 0.011166657819840851_dp, &
         0.011384615013675808_dp, 0.011603513607202442_dp, 0.01182334768538473_dp, &
         0.012044111506269307_dp, 0.012265799493955199_dp, 0.012488406231952753_dp, &
         0.012711926456904884_dp, 0.012936355052645898_dp, 0.01316168704457521_dp, &
         0.013387917594325102_dp, 0.01361504199470329_dp, 0.013843055664892589_dp, &
         0.014071954145891347_dp, 0.014301733096179515_dp, 0.0145323882875964_dp, &
         0.014763915601417172_dp, 0.014996311024616113_dp, 0.01522957064630551_dp, &
         0.015463690654339847_dp, 0.01569866733207569_dp, 0.015934497055278347_dp, &
         0.016171176289166977_dp, 0.016408701585590376_dp, 0.01664706958032623_dp, &
         0.01688627699049706_dp, 0.01712632061209659_dp, 0.017367197317620542_dp, &
         0.01760890405379647_dp, 0.017851437839407316_dp, 0.018094795763203966_dp, &
         0.018338974981902158_dp, 0.01858397271825954_dp, 0.01882978625922883_dp, &
         0.01907641295418333_dp, 0.01932385021321123_dp, 0.019572095505475385_dp, &
         0.01982114635763541_dp, 0.02007100035232913_dp, 0.02032165512671062_dp, &
         0.020573108371042138_dp, 0.020825357827337552_dp, 0.021078401288054823_dp, &
         0.021332236594835397_dp, 0.021586861637288356_dp, 0.02184227435181737_dp, &
         0.022098472720488538_dp, 0.022355454769937406_dp, 0.022613218570313367_dp, &
         0.022871762234259945_dp, 0.023131083915929388_dp, 0.023391181810030134_dp, &
         0.023652054150905807_dp, 0.023913699211644417_dp, 0.024176115303216547_dp, &
         0.02443930077364134_dp, 0.02470325400717917_dp, 0.02496797342354996_dp, &
         0.025233457477176077_dp, 0.02549970465644892_dp, 0.02576671348301821_dp, &
         0.026034482511103133_dp, 0.02630301032682454_dp, 0.026572295547557336_dp, &
         0.02684233682130234_dp, 0.02711313282607691_dp, 0.02738468226932358_dp, &
         0.027656983887336117_dp, 0.027930036444702294_dp, 0.02820383873376284_dp, &
         0.028478389574085952_dp, 0.028753687811956807_dp, 0.029029732319881586_dp, &
         0.029306521996105443_dp, 0.029584055764144006_dp, 0.029862332572327874_dp, &
         0.03014135139335971_dp, 0.03042111122388348_dp, 0.030701611084065442_dp, &
         0.030982850017186495_dp, 0.03126482708924548_dp, 0.03154754138857311_dp, &
         0.031830992025456153_dp, 0.03211517813177156_dp, 0.03240009886063018_dp, &
         0.032685753386029796_dp, 0.032972140902517155_dp, 0.033259260624858726_dp, &
         0.0335471117877199_dp, 0.033835693645352376_dp, 0.034125005471289466_dp, &
         0.03441504655804909_dp, 0.03470581621684426_dp, 0.0349973137773007_dp, &
         0.035289538587181576_dp, 0.03558249001211896_dp, 0.03587616743535189_dp, &
         0.036170570257470856_dp, 0.036465697896168506_dp, 0.03676154978599633_dp, &
         0.03705812537812726_dp, 0.037355424140123945_dp, 0.0376534455557125_dp, &
         0.037952189124561705_dp, 0.038251654362067365_dp, 0.03855184079914176_dp, &
         0.03885274798200801_dp, 0.03915437547199928_dp, 0.03945672284536258_dp, &
         0.039759789693067135_dp, 0.04006357562061719_dp, 0.04036808024786904_dp, &
         0.04067330320885231_dp, 0.040979244151595255_dp, 0.041285902737954024_dp, &
         0.0415932786434458_dp, 0.04190137155708567_dp, 0.04221018118122715_dp, &
         0.0425197072314063_dp, 0.042829949436189264_dp, 0.043140907537023244_dp, &
         0.04345258128809072_dp, 0.04376497045616692_dp, 0.04407807482048037_dp, &
         0.0443918941725766_dp, 0.044706428316184696_dp, 0.04502167706708687_dp, &
         0.04533764025299078_dp, 0.04565431771340471_dp, 0.045971709299515336_dp, &
         0.04628981487406821_dp, 0.0466086343112508_dp, 0.046928167496577994_dp, &
         0.04724841432678013_dp, 0.047569374709693364_dp, 0.047891048564152376_dp, &
         0.0482134358198854_dp, 0.04853653641741146_dp, 0.04886035030793977_dp, &
         0.0491848774532713_dp, 0.04951011782570241_dp, 0.04983607140793051_dp, &
         0.050162738192961735_dp, 0.05049011818402053_dp, 0.050818211394461174_dp, &
         0.051147017847681164_dp, 0.051476537577036394_dp, 0.05180677062575813_dp, &
         0.05213771704687175_dp, 0.05246937690311717_dp, 0.052801750266870916_dp, &
         0.0531348372200699_dp, 0.053468637854136726_dp, 0.05380315226990662_dp, &
         0.05413838057755583_dp, 0.054474322896531625_dp, 0.054810979355483666_dp, &
         0.05514835009219689_dp, 0.055486435253525784_dp, 0.05582523499533004_dp, &
         0.056164749482411576_dp, 0.05650497888845289_dp, 0.056845923395956725_dp, &
         0.057187583196186983_dp, 0.057529958489110945_dp, 0.05787304948334267_dp, &
         0.05821685639608764_dp, 0.05856137945308858_dp, 0.05890661888857241_dp, &
         0.059252574945198394_dp, 0.05959924787400736_dp, 0.05994663793437204_dp, &
         0.06029474539394848_dp, 0.06064357052862852_dp, 0.060993113622493295_dp, &
         0.06134337496776779_dp, 0.061694354864776355_dp, 0.06204605362189924_dp, &
         0.06239847155553007_dp, 0.0627516089900343_dp, 0.06310546625770859_dp, &
         0.06346004369874107_dp, 0.06381534166117257_dp, 0.0641713605008587_dp, &
         0.06452810058143275_dp, 0.06488556227426961_dp, 0.06524374595845032_dp, &
         0.06560265202072761_dp, 0.06596228085549219_dp, 0.06632263286473986_dp, &
         0.06668370845803942_dp, 0.06704550805250131_dp, 0.06740803207274709_dp, &
         0.06777128095087961_dp, 0.06813525512645395_dp, 0.06849995504644908_dp, &
         0.06886538116524026_dp, 0.06923153394457211_dp, 0.06959841385353246_dp, &
         0.06996602136852677_dp, 0.07033435697325328_dp, 0.07070342115867892_dp, &
         0.07107321442301567_dp, 0.07144373727169782_dp, 0.07181499021735967_dp, &
         0.07218697377981391_dp, 0.07255968848603071_dp, 0.07293313487011734_dp, &
         0.07330731347329836_dp, 0.07368222484389653_dp, 0.0740578695373142_dp, &
         0.07443424811601534_dp, 0.07481136114950812_dp, 0.07518920921432802_dp, &
         0.07556779289402162_dp, 0.07594711277913076_dp, 0.07632716946717745_dp, &
         0.07670796356264915_dp, 0.07708949567698467_dp, 0.07747176642856056_dp, &
         0.07785477644267802_dp, 0.07823852635155037_dp, 0.07862301679429098_dp, &
         0.0790082484169017_dp, 0.07939422187226179_dp, 0.0797809378201174_dp, &
         0.08016839692707141_dp, 0.08055659986657389_dp, 0.08094554731891294_dp, &
         0.08133523997120604_dp, 0.08172567851739179_dp, 0.08211686365822228_dp, &
         0.08250879610125574_dp, 0.08290147656084969_dp, 0.0832949057581546_dp, &
         0.08368908442110792_dp, 0.0840840132844286_dp, 0.08447969308961198_dp, &
         0.08487612458492515_dp, 0.08527330852540277_dp, 0.08567124567284323_dp, &
         0.0860699367958053_dp, 0.08646938266960515_dp, 0.0868695840763138_dp, &
         0.087270541804755_dp, 0.08767225665050346_dp, 0.0880747294158835_dp, &
         0.08847796090996814_dp, 0.08888195194857854_dp, 0.08928670335428383_dp, &
         0.08969221595640141_dp, 0.09009849059099746_dp, 0.09050552810088804_dp, &
         0.0909133293356404_dp, 0.09132189515157485_dp, 0.09173122641176676_dp, &
         0.09214132398604917_dp, 0.09255218875101566_dp, 0.09296382159002356_dp, &
         0.09337622339319761_dp, 0.0937893950574339_dp, 0.09420333748640429_dp, &
         0.09461805159056103_dp, 0.09503353828714185_dp, 0.09544979850017542_dp, &
         0.09586683316048707_dp, 0.09628464320570494_dp, 0.09670322958026648_dp, &
         0.09712259323542521_dp, 0.097542735129258_dp, 0.09796365622667247_dp, &
         0.09838535749941496_dp, 0.09880783992607868_dp, 0.0992311044921123_dp, &
         0.09965515218982882_dp, 0.10007998401841481_dp, 0.10050560098393999_dp, &
         0.10093200409936712_dp, 0.10135919438456228_dp, 0.10178717286630543_dp, &
         0.10221594057830131_dp, 0.10264549856119075_dp, 0.10307584786256216_dp, &
         0.10350698953696355_dp, 0.10393892464591468_dp, 0.10437165425791974_dp, &
         0.10480517944848014_dp, 0.10523950130010784_dp, 0.10567462090233888_dp, &
         0.10611053935174726_dp, 0.10654725775195918_dp, 0.10698477721366759_dp, &
         0.10742309885464704_dp, 0.10786222379976894_dp, 0.108302153181017_dp, &
         0.10874288813750319_dp, 0.10918442981548379_dp, 0.10962677936837606_dp, &
         0.11006993795677492_dp, 0.11051390674847018_dp, 0.11095868691846404_dp, &
         0.11140427964898886_dp, 0.1118506861295253_dp, 0.11229790755682081_dp, &
         0.11274594513490839_dp, 0.1131948000751257_dp, 0.1136444735961345_dp, &
         0.11409496692394047_dp, 0.11454628129191322_dp, 0.11499841794080674_dp, &
         0.11545137811878022_dp, 0.11590516308141899_dp, 0.11635977409175605_dp, &
         0.11681521242029372_dp, 0.11727147934502577_dp, 0.11772857615145978_dp, &
         0.11818650413263984_dp, 0.11864526458916969_dp, 0.119104858829236_dp, &
         0.11956528816863216_dp, 0.12002655393078236_dp, 0.12048865744676593_dp, &
         0.12095160005534207_dp, 0.12141538310297495_dp, 0.12188000794385907_dp, &
         0.12234547593994505_dp, 0.12281178846096563_dp, 0.12327894688446218_dp, &
         0.12374695259581142_dp, 0.1242158069882525_dp, 0.12468551146291448_dp, &
         0.1251560674288441_dp, 0.125627476303034_dp, 0.12609973951045106_dp, &
         0.12657285848406533_dp, 0.12704683466487923_dp, 0.1275216695019571_dp, &
         0.12799736445245496_dp, 0.12847392098165092_dp, 0.1289513405629757_dp, &
         0.1294296246780436_dp, 0.12990877481668378_dp, 0.13038879247697208_dp, &
         0.13086967916526285_dp, 0.13135143639622157_dp, 0.1318340656928575_dp, &
         0.13231756858655683_dp, 0.13280194661711625_dp, 0.13328720133277677_dp, &
         0.133773334290258_dp, 0.13426034705479278_dp, 0.13474824120016224_dp, &
         0.13523701830873108_dp, 0.13572667997148347_dp, 0.1362172277880591_dp, &
         0.13670866336678975_dp, 0.13720098832473626_dp, 0.13769420428772583_dp, &
         0.13818831289038971_dp, 0.1386833157762013_dp, 0.1391792145975147_dp, &
         0.13967601101560356_dp, 0.14017370670070045_dp, 0.14067230333203648_dp, &
         0.1411718025978815_dp, 0.14167220619558463_dp, 0.14217351583161508_dp, &
         0.14267573322160368_dp, 0.1431788600903845_dp, 0.14368289817203714_dp, &
         0.14418784920992933_dp, 0.14469371495675992_dp, 0.14520049717460237_dp, &
         0.14570819763494874_dp, 0.1462168181187539_dp, 0.14672636041648035_dp, &
         0.14723682632814353_dp, 0.14774821766335733_dp, 0.1482605362413803_dp, &
         0.14877378389116216_dp, 0.14928796245139087_dp, 0.14980307377054003_dp, &
         0.15031911970691686_dp, 0.1508361021287106_dp, 0.1513540229140413_dp, &
         0.15187288395100923_dp, 0.15239268713774468_dp, 0.1529134343824582_dp, &
         0.1534351276034914_dp, 0.1539577687293682_dp, 0.1544813596988466_dp, &
         0.15500590246097085_dp, 0.1555313989751242_dp, 0.15605785121108218_dp, &
         0.15658526114906632_dp, 0.15711363077979837_dp, 0.15764296210455506_dp, &
         0.15817325713522343_dp, 0.15870451789435658_dp, 0.15923674641523003_dp, &
         0.1597699447418985_dp, 0.16030411492925345_dp, 0.1608392590430808_dp, &
         0.16137537916011963_dp, 0.16191247736812103_dp, 0.16245055576590775_dp, &
         0.16298961646343432_dp, 0.16352966158184773_dp, 0.16407069325354873_dp, &
         0.16461271362225363_dp, 0.1651557248430567_dp, 0.16569972908249322_dp, &
         0.16624472851860297_dp, 0.1667907253409945_dp, 0.16733772175090988_dp, &
         0.16788571996129_dp, 0.16843472219684066_dp, 0.16898473069409906_dp, &
         0.1695357477015011_dp, 0.1700877754794492_dp, 0.17064081630038078_dp, &
         0.1711948724488373_dp, 0.17174994622153414_dp, 0.17230603992743088_dp, &
         0.17286315588780243_dp, 0.17342129643631074_dp, 0.1739804639190771_dp, &
         0.17454066069475532_dp, 0.1751018891346054_dp, 0.17566415162256793_dp, &
         0.17622745055533925_dp, 0.17679178834244727_dp, 0.1773571674063279_dp, &
         0.1779235901824024_dp, 0.17849105911915522_dp, 0.17905957667821276_dp, &
         0.17962914533442279_dp, 0.18019976757593445_dp, 0.18077144590427938_dp, &
         0.18134418283445314_dp, 0.1819179808949978_dp, 0.18249284262808504_dp, &
         0.1830687705896001_dp, 0.1836457673492266_dp, 0.184223835490532_dp, &
         0.184802977611054_dp, 0.18538319632238764_dp, 0.18596449425027337_dp, &
         0.18654687403468567_dp]
      real(dp), parameter :: back(513) = [ &
         0.18713033832992285_dp, 0.18771488980469742_dp, 0.18830053114222745_dp, &
         0.18888726504032874_dp, 0.18947509421150785_dp, 0.19006402138305606_dp, &
         0.1906540492971442_dp, 0.19124518071091823_dp, 0.19183741839659604_dp, &
         0.19243076514156485_dp, 0.19302522374847972_dp, 0.1936207970353629_dp, &
         0.19421748783570414_dp, 0.19481529899856206_dp, 0.19541423338866637_dp, &
         0.19601429388652097_dp, 0.19661548338850834_dp, 0.19721780480699458_dp, &
         0.19782126107043574_dp, 0.19842585512348493_dp, 0.19903158992710066_dp, &
         0.19963846845865607_dp, 0.20024649371204928_dp, 0.2008556686978148_dp, &
         0.20146599644323596_dp, 0.20207747999245854_dp, 0.2026901224066053_dp, &
         0.20330392676389186_dp, 0.20391889615974348_dp, 0.20453503370691314_dp, &
         0.20515234253560066_dp, 0.20577082579357298_dp, 0.2063904866462857_dp, &
         0.20701132827700575_dp, 0.2076333538869352_dp, 0.20825656669533638_dp, &
         0.20888096993965813_dp, 0.20950656687566338_dp, 0.21013336077755795_dp, &
         0.21076135493812054_dp, 0.2113905526688341_dp, 0.21202095730001852_dp, &
         0.21265257218096442_dp, 0.2132854006800686_dp, 0.21391944618497047_dp, &
         0.21455471210269011_dp, 0.21519120185976762_dp, 0.21582891890240374_dp, &
         0.2164678666966021_dp, 0.2171080487283126_dp, 0.21774946850357654_dp, &
         0.218392129548673_dp, 0.21903603541026664_dp, 0.21968118965555727_dp, &
         0.22032759587243061_dp, 0.22097525766961076_dp, 0.2216241786768141_dp, &
         0.2222743625449049_dp, 0.22292581294605227_dp, 0.22357853357388902_dp, &
         0.2242325281436718_dp, 0.22488780039244322_dp, 0.22554435407919524_dp, &
         0.22620219298503458_dp, 0.22686132091334965_dp, 0.2275217416899792_dp, &
         0.2281834591633828_dp, 0.2288464772048129_dp, 0.22951079970848892_dp, &
         0.23017643059177287_dp, 0.230843373795347_dp, 0.23151163328339325_dp, &
         0.23218121304377445_dp, 0.2328521170882176_dp, 0.23352434945249884_dp, &
         0.2341979141966306_dp, 0.23487281540505056_dp, 0.23554905718681257_dp, &
         0.23622664367577975_dp, 0.23690557903081946_dp, 0.2375858674360004_dp, &
         0.2382675131007918_dp, 0.23895052026026473_dp, 0.23963489317529554_dp, &
         0.24032063613277146_dp, 0.24100775344579844_dp, 0.24169624945391116_dp, &
         0.24238612852328534_dp, 0.2430773950469523_dp, 0.24377005344501584_dp, &
         0.24446410816487152_dp, 0.24515956368142816_dp, 0.24585642449733197_dp, &
         0.2465546951431929_dp, 0.24725438017781357_dp, 0.24795548418842073_dp, &
         0.24865801179089914_dp, 0.24936196763002808_dp, 0.25006735637972044_dp, &
         0.2507741827432646_dp, 0.2514824514535685_dp, 0.2521921672734072_dp, &
         0.25290333499567236_dp, 0.253615959443625_dp, 0.2543300454711511_dp, &
         0.25504559796301957_dp, 0.2557626218351436_dp, 0.25648112203484486_dp, &
         0.2572011035411204_dp, 0.2579225713649129_dp, 0.2586455305493838_dp, &
         0.2593699861701892_dp, 0.2600959433357598_dp, 0.26082340718758296_dp, &
         0.2615523829004886_dp, 0.2622828756829384_dp, 0.2630148907773178_dp, &
         0.26374843346023213_dp, 0.26448350904280526_dp, 0.2652201228709824_dp, &
         0.2659582803258361_dp, 0.2666979868238759_dp, 0.2674392478173613_dp, &
         0.2681820687946188_dp, 0.26892645528036246_dp, 0.269672412836018_dp, &
         0.270419947060051_dp, 0.2711690635882989_dp, 0.27191976809430674_dp, &
         0.2726720662896671_dp, 0.27342596392436397_dp, 0.2741814667871205_dp, &
         0.2749385807057514_dp, 0.2756973115475189_dp, 0.27645766521949366_dp, &
         0.2772196476689194_dp, 0.2779832648835821_dp, 0.27874852289218416_dp, &
         0.27951542776472216_dp, 0.28028398561287_dp, 0.28105420259036623_dp, &
         0.2818260848934064_dp, 0.2825996387610399_dp, 0.2833748704755719_dp, &
         0.28415178636297034_dp, 0.2849303927932774_dp, 0.2857106961810267_dp, &
         0.286492702985665_dp, 0.28727641971198_dp, 0.28806185291053255_dp, &
         0.2888490091780948_dp, 0.2896378951580938_dp, 0.29042851754106036_dp, &
         0.29122088306508387_dp, 0.29201499851627283_dp, 0.29281087072922096_dp, &
         0.29360850658747956_dp, 0.2944079130240355_dp, 0.29520909702179576_dp, &
         0.29601206561407767_dp, 0.29681682588510583_dp, 0.2976233849705153_dp, &
         0.29843175005786127_dp, 0.2992419283871351_dp, 0.3000539272512875_dp, &
         0.3008677539967582_dp, 0.30168341602401255_dp, 0.3025009207880852_dp, &
         0.3033202757991311_dp, 0.30414148862298324_dp, 0.30496456688171825_dp, &
         0.30578951825422923_dp, 0.30661635047680635_dp, 0.30744507134372495_dp, &
         0.3082756887078416_dp, 0.3091082104811983_dp, 0.3099426446356344_dp, &
         0.3107789992034073_dp, 0.31161728227782076_dp, 0.31245750201386274_dp, &
         0.313299666628851_dp, 0.3141437844030879_dp, 0.31498986368052406_dp, &
         0.31583791286943136_dp, 0.3166879404430846_dp, 0.3175399549404534_dp, &
         0.31839396496690264_dp, 0.3192499791949037_dp, 0.32010800636475484_dp, &
         0.3209680552853118_dp, 0.32183013483472883_dp, 0.32269425396120993_dp, &
         0.3235604216837707_dp, 0.3244286470930111_dp, 0.3252989393518989_dp, &
         0.3261713076965645_dp, 0.3270457614371069_dp, 0.32792230995841154_dp, &
         0.3288009627209793_dp, 0.32968172926176803_dp, 0.3305646191950459_dp, &
         0.33144964221325707_dp, 0.3323368080879003_dp, 0.33322612667041984_dp, &
         0.3341176078931099_dp, 0.335011261770032_dp, 0.3359070983979459_dp, &
         0.33680512795725454_dp, 0.3377053607129626_dp, 0.3386078070156496_dp, &
         0.33951247730245726_dp, 0.3404193820980921_dp, 0.34132853201584235_dp, &
         0.34223993775861095_dp, 0.34315361011996365_dp, 0.3440695599851933_dp, &
         0.34498779833240006_dp, 0.3459083362335884_dp, 0.34683118485578057_dp, &
         0.3477563554621476_dp, 0.3486838594131573_dp, 0.34961370816774046_dp, &
         0.35054591328447465_dp, 0.35148048642278706_dp, 0.3524174393441757_dp, &
         0.3533567839134498_dp, 0.3542985320999902_dp, 0.3552426959790288_dp, &
         0.35618928773294917_dp, 0.3571383196526074_dp, 0.358089804138674_dp, &
         0.3590437537029975_dp, 0.36000018096999004_dp, 0.36095909867803483_dp, &
         0.3619205196809171_dp, 0.36288445694927773_dp, 0.363850923572091_dp, &
         0.3648199327581661_dp, 0.3657914978376739_dp, 0.3667656322636983_dp, &
         0.36774234961381363_dp, 0.3687216635916882_dp, 0.3697035880287143_dp, &
         0.370688136885666_dp, 0.3716753242543843_dp, 0.37266516435949104_dp, &
         0.3736576715601315_dp, 0.374652860351747_dp, 0.37565074536787724_dp, &
         0.37665134138199396_dp, 0.3776546633093658_dp, 0.3786607262089554_dp, &
         0.37966954528534935_dp, 0.3806811358907217_dp, 0.3816955135268318_dp, &
         0.3827126938470568_dp, 0.3837326926584605_dp, 0.3847555259238979_dp, &
         0.38578120976415786_dp, 0.3868097604601433_dp, 0.3878411944550907_dp, &
         0.3888755283568289_dp, 0.3899127789400794_dp, 0.39095296314879735_dp, &
         0.39199609809855557_dp, 0.39304220107897186_dp, 0.3940912895561808_dp, &
         0.39514338117535064_dp, 0.39619849376324706_dp, 0.39725664533084404_dp, &
         0.39831785407598364_dp, 0.399382138386085_dp, 0.4004495168409045_dp, &
         0.40152000821534795_dp, 0.4025936314823354_dp, 0.4036704058157211_dp, &
         0.4047503505932686_dp, 0.4058334853996829_dp, 0.4069198300297013_dp, &
         0.40800940449124323_dp, 0.409102229008622_dp, 0.4101983240258184_dp, &
         0.411297710209819_dp, 0.41240040845401926_dp, 0.41350643988169467_dp, &
         0.41461582584954_dp, 0.4157285879512794_dp, 0.4168447480213488_dp, &
         0.41796432813865164_dp, 0.41908735063039126_dp, 0.4202138380759803_dp, &
         0.42134381331102994_dp, 0.4224772994314209_dp, 0.42361431979745773_dp, &
         0.424754898038109_dp, 0.4258990580553357_dp, 0.42704682402850913_dp, &
         0.4281982204189221_dp, 0.4293532719743942_dp, 0.4305120037339749_dp, &
         0.43167444103274616_dp, 0.43284060950672754_dp, 0.4340105350978865_dp, &
         0.43518424405925643_dp, 0.4363617629601654_dp, 0.4375431186915786_dp, &
         0.4387283384715575_dp, 0.4399174498508389_dp, 0.44111048071853665_dp, &
         0.4423074593079701_dp, 0.44350841420262244_dp, 0.44471337434223196_dp, &
         0.4459223690290208_dp, 0.44713542793406436_dp, 0.44835258110380516_dp, &
         0.4495738589667159_dp, 0.4507992923401154_dp, 0.45202891243714133_dp, &
         0.4532627508738852_dp, 0.4545008396766934_dp, 0.45574321128963946_dp, &
         0.4569898985821719_dp, 0.4582409348569439_dp, 0.4594963538578285_dp, &
         0.46075618977812627_dp, 0.46202047726897016_dp, 0.46328925144793354_dp, &
         0.4645625479078477_dp, 0.46584040272583493_dp, 0.4671228524725637_dp, &
         0.4684099342217323_dp, 0.4697016855597887_dp, 0.47099814459589273_dp, &
         0.4722993499721292_dp, 0.4736053408739786_dp, 0.4749161570410544_dp, &
         0.4762318387781143_dp, 0.47755242696635497_dp, 0.4788779630749984_dp, &
         0.4802084891731798_dp, 0.4815440479421463_dp, 0.4828846826877763_dp, &
         0.4842304373534306_dp, 0.4855813565331451_dp, 0.4869374854851769_dp, &
         0.48829887014591533_dp, 0.48966555714416976_dp, 0.49103759381584694_dp, &
         0.4924150282190311_dp, 0.4937979091494798_dp, 0.49518628615655036_dp, &
         0.49658020955957094_dp, 0.49797973046467203_dp, 0.499384900782094_dp, &
         0.5007957732439874_dp, 0.5022124014227227_dp, 0.5036348397497289_dp, &
         0.5050631435348777_dp, 0.5064973689864345_dp, 0.5079375732315956_dp, &
         0.509383814337633_dp, 0.5108361513336691_dp, 0.512294644233104_dp, 0.51375935405672_dp, &
         0.5152303428564883_dp, 0.5167076737401034_dp, 0.5181914108962737_dp, &
         0.5196816196207966_dp, 0.5211783663434472_dp, 0.522681718655713_dp, &
         0.5241917453394074_dp, 0.5257085163961946_dp, 0.5272321030780641_dp, &
         0.5287625779187897_dp, 0.5303000147664146_dp, 0.5318444888168028_dp, &
         0.5333960766482985_dp, 0.5349548562575412_dp, 0.5365209070964824_dp, &
         0.5380943101106523_dp, 0.5396751477787325_dp, 0.5412635041534842_dp, &
         0.5428594649040938_dp, 0.5444631173599931_dp, 0.5460745505562198_dp, &
         0.5476938552803825_dp, 0.5493211241213026_dp, 0.5509564515194049_dp, &
         0.5525999338189346_dp, 0.5542516693220843_dp, 0.5559117583451139_dp, &
         0.5575803032765559_dp, 0.5592574086376016_dp, 0.5609431811447674_dp, &
         0.5626377297749484_dp, 0.5643411658329722_dp, 0.5660536030217688_dp, &
         0.5677751575152838_dp, 0.5695059480342667_dp, 0.5712460959250719_dp, &
         0.572995725241624_dp, 0.5747549628306998_dp, 0.5765239384206956_dp, &
         0.5783027847140539_dp, 0.5800916374835358_dp, 0.5818906356725364_dp, &
         0.5836999214996537_dp, 0.5855196405677305_dp, 0.5873499419776098_dp, &
         0.5891909784468502_dp, 0.5910429064336719_dp, 0.5929058862664154_dp, &
         0.5947800822788172_dp, 0.596665662951423_dp, 0.5985628010594838_dp, &
         0.6004716738277008_dp, 0.6023924630922117_dp, 0.6043253554702347_dp, &
         0.6062705425378193_dp, 0.6082282210161816_dp, 0.6101985929671351_dp, &
         0.6121818659981667_dp, 0.6141782534777457_dp, 0.616187974761495_dp, &
         0.6182112554299044_dp, 0.6202483275383112_dp, 0.6222994298799317_dp, &
         0.624364808262786_dp, 0.6264447158014219_dp, 0.6285394132244179_dp, &
         0.6306491691987176_dp, 0.6327742606719382_dp, 0.6349149732338819_dp, &
         0.6370716014985849_dp, 0.6392444495083471_dp, 0.6414338311613066_dp, &
         0.6436400706642572_dp, 0.6458635030125552_dp, 0.6481044744991191_dp, &
         0.6503633432547076_dp, 0.6526404798218565_dp, 0.6549362677650709_dp, &
         0.6572511043201105_dp, 0.6595854010854715_dp, 0.6619395847594631_dp, &
         0.6643140979266071_dp, 0.6667093998974505_dp, 0.6691259676062918_dp, &
         0.6715642965717752_dp, 0.6740249019258128_dp, 0.6765083195168693_dp, &
         0.6790151070942777_dp, 0.6815458455809771_dp, 0.6841011404428697_dp, &
         0.686681623163911_dp, 0.6892879528370751_dp, 0.6919208178825117_dp, &
         0.6945809379055363_dp, 0.6972690657086079_dp, 0.6999859894731721_dp, &
         0.702732535129218_dp, 0.7055095689326536_dp, 0.7083180002732019_dp, &
         0.7111587847385009_dp, 0.7140329274635476_dp, 0.7169414867986159_dp, &
         0.7198855783334223_dp, 0.7228663793207185_dp, 0.7258851335488099_dp, &
         0.7289431567199073_dp, 0.73204184239994_dp, 0.7351826686157524_dp, &
         0.7383672051878121_dp, 0.7415971219010777_dp, 0.7448741976340336_dp, &
         0.7482003305867183_dp, 0.7515775497736871_dp, 0.7550080279782568_dp, &
         0.7584940964014064_dp, 0.7620382612840165_dp, 0.7656432228368951_dp, &
         0.7693118968820664_dp, 0.7730474396947908_dp, 0.7768532766436155_dp, &
         0.7807331353619144_dp, 0.7846910843576175_dp, 0.7887315781899864_dp, &
         0.7928595106296369_dp, 0.797080277593056_dp, 0.8013998521372013_dp, &
         0.8058248744582419_dp, 0.8103627607256423_dp, 0.815021835792816_dp, &
         0.8198114964982401_dp, 0.8247424146171077_dp, 0.8298267918675025_dp, &
         0.8350786842255025_dp, 0.8405144199772387_dp, 0.8461531467769353_dp, &
         0.8520175597632137_dp, 0.858134889483706_dp, 0.8645382721754011_dp, &
         0.8712686993747932_dp, 0.8783778755691898_dp, 0.8859325571727795_dp, &
         0.8940214266323943_dp, 0.902766566511872_dp, 0.9123439137423811_dp, &
         0.9230229801829741_dp, 0.9352535039774506_dp, 0.9498891963884228_dp, &
         0.9689454150109995_dp, 1.0_dp]
      real(dp), parameter :: table(0:1024) = [front, back]
      !$omp declare target
      !$acc routine seq
      exponential_heights = table(layer)
   end function

   recursive pure real(dp) function normal_edges(layer)
      integer(int64), intent(in) :: layer
      real(dp), parameter :: front(512) = [ &
         4.27344530309899_dp, 4.038849846109504_dp, 3.8560026549832624_dp, 3.7426132245502854_dp, &
         3.6594095557852233_dp, 3.593267024156813_dp, 3.538147586277857_dp, 3.490760355967571_dp, &
         3.4491089090900315_dp, 3.4118885898571882_dp, 3.3781987406232434_dp, &
         3.3473908035194806_dp, 3.318981844273725_dp, 3.2926023172888974_dp, 3.26796297096434_dp, &
         3.244833038270699_dp, 3.2230253818266643_dp, 3.2023860872918335_dp, &
         3.1827869940961557_dp, 3.1641202199453384_dp, 3.1462940716254426_dp, &
         3.12922994040681_dp, 3.112859910066144_dp, 3.0971248894572687_dp, 3.081973137106744_dp, &
         3.0673590828481507_dp, 3.053242377355432_dp, 3.0395871185370638_dp, &
         3.0263612166277754_dp, 3.0135358691028395_dp, 3.0010851233287874_dp, &
         2.988985509886326_dp, 2.9772157332578253_dp, 2.9657564094109024_dp, 2.95458984197627_dp, &
         2.943699830386247_dp, 2.9330715046357256_dp, 2.9226911823411696_dp, &
         2.9125462445725225_dp, 2.902625027567501_dp, 2.8929167279449084_dp, &
         2.8834113194413975_dp, 2.8740994795260217_dp, 2.8649725245151765_dp, &
         2.8560223520299606_dp, 2.8472413898182607_dp, 2.8386225501127194_dp, &
         2.8301591888192505_dp, 2.8218450689336056_dp, 2.8136743276695606_dp, &
         2.805641446854552_dp, 2.797741226209504_dp, 2.7899687591811375_dp, 2.782319411038811_dp, &
         2.774788798985205_dp, 2.767372774062025_dp, 2.760067404659199_dp, 2.7528689614595123_dp, &
         2.745773903670865_dp, 2.73877886641583_dp, 2.7318806491633496_dp, 2.725076205100594_dp, &
         2.7183626313544837_dp, 2.711737159982391_dp, 2.7051971496603255_dp, &
         2.698740078004586_dp, 2.6923635344696466_dp, 2.686065213770981_dp, 2.679842909786797_dp, &
         2.673694509897314_dp, 2.667617989724318_dp, 2.661611408237397_dp, 2.6556729031965136_dp, &
         2.6498006869034567_dp, 2.643993042237314_dp, 2.638248318951402_dp, 2.632564930211169_dp, &
         2.6269413493544325_dp, 2.6213761068569794_dp, 2.615867787488051_dp, &
         2.6104150276415865_dp, 2.605016512830306_dp, 2.599670975330818_dp, 2.594377191968918_dp, &
         2.5891339820351518_dp, 2.5839402053215275_dp, 2.578794760270988_dp, &
         2.573696582231942_dp, 2.56864464181075_dp, 2.5636379433156145_dp, 2.558675523285848_dp, &
         2.5537564491009253_dp, 2.5488798176641736_dp, 2.544044754156324_dp, &
         2.5392504108545104_dp, 2.534495966012619_dp, 2.5297806227991884_dp, &
         2.525103608289338_dp, 2.5204641725074457_dp, 2.5158615875175285_dp, &
         2.511295146558496_dp, 2.5067641632216313_dp, 2.502267970667845_dp, 2.497805920882406_dp, &
         2.493377383965008_dp, 2.488981747453176_dp, 2.4846184156771414_dp, 2.480286809144443_dp, &
         2.4759863639526136_dp, 2.471716531228432_dp, 2.4674767765922945_dp, &
         2.4632665796463726_dp, 2.4590854334852903_dp, 2.4549328442281415_dp, &
         2.4508083305707333_dp, 2.446711423357013_dp, 2.442641665168699_dp, 2.438598609932186_dp, &
         2.4345818225418667_dp, 2.43059087849904_dp, 2.426625363565642_dp, 2.4226848734320683_dp, &
         2.4187690133984106_dp, 2.4148773980684495_dp, 2.4110096510558026_dp, &
         2.407165404701644_dp, 2.4033442998034578_dp, 2.3995459853543037_dp, &
         2.3957701182921087_dp, 2.3920163632585325_dp, 2.3882843923669532_dp, &
         2.3845738849791784_dp, 2.380884527490478_dp, 2.377216013122571_dp, &
         2.3735680417242153_dp, 2.3699403195790696_dp, 2.3663325592204982_dp, &
         2.362744479253037_dp, 2.359175804180216_dp, 2.3556262642384835_dp, &
         2.3520955952369573_dp, 2.348583538402775_dp, 2.345089840231795_dp, 2.341614252344437_dp, &
         2.3381565313464443_dp, 2.334716438694366_dp, 2.3312937405655783_dp, &
         2.3278882077326437_dp, 2.3244996154418534_dp, 2.3211277432957718_dp, &
         2.3177723751396346_dp, 2.3144332989514442_dp, 2.3111103067356193_dp, &
         2.3078031944200634_dp, 2.304511761756518_dp, 2.3012358122240753_dp, &
         2.2979751529357326_dp, 2.2947295945478694_dp, 2.2914989511725445_dp, &
         2.2882830402924994_dp, 2.2850816826787756_dp, 2.2818947023108462_dp, &
         2.278721926299166_dp, 2.2755631848100633_dp, 2.2724183109928755_dp, &
         2.269287140909258_dp, 2.2661695134645847_dp, 2.2630652703413645_dp, &
         2.2599742559346083_dp, 2.2568963172890704_dp, 2.2538313040383073_dp, &
         2.250779068345485_dp, 2.2477394648458753_dp, 2.244712350590987_dp, 2.241697584994274_dp, &
         2.238695029778363_dp, 2.23570454892376_dp, 2.232726008618973_dp, 2.229759277212016_dp, &
         2.2268042251632396_dp, 2.223860724999452_dp, 2.2209286512692796_dp, &
         2.2180078804997345_dp, 2.2150982911539483_dp, 2.212199763590031_dp, &
         2.209312180021021_dp, 2.206435424475896_dp, 2.2035693827616036_dp, 2.200713942426083_dp, &
         2.197868992722249_dp, 2.1950344245729045_dp, 2.192210130536557_dp, 2.189396004774104_dp, &
         2.186591943016371_dp, 2.1837978425324653_dp, 2.181013602098931_dp, &
         2.1782391219696704_dp, 2.1754743038466207_dp, 2.172719050851152_dp, &
         2.1699732674961725_dp, 2.167236859658918_dp, 2.1645097345544055_dp, 2.16179180070953_dp, &
         2.1590829679377874_dp, 2.1563831473146076_dp, 2.1536922511532737_dp, &
         2.1510101929814165_dp, 2.148336887518067_dp, 2.1456722506512467_dp, &
         2.1430161994160857_dp, 2.1403686519734526_dp, 2.1377295275890766_dp, &
         2.135098746613159_dp, 2.1324762304604463_dp, 2.129861901590766_dp, &
         2.1272556834900027_dp, 2.124657500651507_dp, 2.1220672785579238_dp, &
         2.119484943663428_dp, 2.116910423376363_dp, 2.1143436460422556_dp, &
         2.1117845409272196_dp, 2.1092330382017144_dp, 2.1066890689246702_dp, &
         2.104152565027952_dp, 2.1016234593011682_dp, 2.0991016853768047_dp, &
         2.0965871777156804_dp, 2.0940798715927156_dp, 2.091579703083007_dp, &
         2.0890866090481923_dp, 2.086600527123113_dp, 2.08412139570275_dp, 2.0816491539294404_dp, &
         2.0791837416803576_dp, 2.0767250995552544_dp, 2.074273168864458_dp, &
         2.071827891617116_dp, 2.0693892105096814_dp, 2.0669570689146344_dp, &
         2.064531410869435_dp, 2.062112181065697_dp, 2.0596993248385855_dp, 2.057292788156423_dp, &
         2.0548925176105075_dp, 2.0524984604051304_dp, 2.0501105643477975_dp, &
         2.0477287778396387_dp, 2.0453530498660104_dp, 2.0429833299872806_dp, &
         2.0406195683297934_dp, 2.038261715577014_dp, 2.035909722960838_dp, &
         2.0335635422530767_dp, 2.0312231257570983_dp, 2.0288884262996367_dp, &
         2.0265593972227527_dp, 2.0242359923759454_dp, 2.02191816610842_dp, 2.019605873261495_dp, &
         2.017299069161155_dp, 2.0149977096107445_dp, 2.0127017508837914_dp, &
         2.0104111497169717_dp, 2.008125863303199_dp, 2.005845849284843_dp, 2.003571065747074_dp, &
         2.001301471211324_dp, 1.9990370246288727_dp, 1.9967776853745478_dp, &
         1.9945234132405363_dp, 1.9922741684303114_dp, 1.9900299115526658_dp, &
         1.9877906036158524_dp, 1.9855562060218281_dp, 1.9833266805606025_dp, &
         1.981101989404682_dp, 1.9788820951036166_dp, 1.9766669605786373_dp, &
         1.974456549117392_dp, 1.972250824368769_dp, 1.970049750337812_dp, 1.9678532913807236_dp, &
         1.9656614121999525_dp, 1.9634740778393678_dp, 1.9612912536795126_dp, &
         1.9591129054329415_dp, 1.9569389991396338_dp, 1.9547695011624877_dp, &
         1.9526043781828875_dp, 1.9504435971963459_dp, 1.9482871255082206_dp, &
         1.9461349307294997_dp, 1.9439869807726586_dp, 1.941843243847586_dp, &
         1.9397036884575747_dp, 1.9375682833953796_dp, 1.9354369977393409_dp, &
         1.9333098008495684_dp, 1.9311866623641907_dp, 1.9290675521956606_dp, &
         1.9269524405271252_dp, 1.9248412978088505_dp, 1.922734094754704_dp, &
         1.920630802338696_dp, 1.9185313917915707_dp, 1.916435834597457_dp, &
         1.9143441024905674_dp, 1.9122561674519525_dp, 1.910172001706303_dp, &
         1.9080915777188046_dp, 1.9060148681920395_dp, 1.9039418460629371_dp, &
         1.9018724844997732_dp, 1.8998067568992105_dp, 1.897744636883391_dp, &
         1.895686098297068_dp, 1.8936311152047829_dp, 1.8915796618880871_dp, &
         1.889531712842803_dp, 1.8874872427763274_dp, 1.8854462266049756_dp, &
         1.8834086394513654_dp, 1.8813744566418393_dp, 1.8793436537039265_dp, &
         1.8773162063638402_dp, 1.875292090544014_dp, 1.8732712823606734_dp, &
         1.871253758121444_dp, 1.869239494322992_dp, 1.8672284676487032_dp, &
         1.8652206549663917_dp, 1.8632160333260441_dp, 1.8612145799575948_dp, &
         1.8592162722687349_dp, 1.857221087842751_dp, 1.855229004436395_dp, &
         1.8532399999777844_dp, 1.8512540525643335_dp, 1.849271140460711_dp, &
         1.8472912420968288_dp, 1.8453143360658588_dp, 1.8433404011222752_dp, &
         1.8413694161799272_dp, 1.8394013603101351_dp, 1.8374362127398165_dp, &
         1.8354739528496335_dp, 1.8335145601721707_dp, 1.8315580143901342_dp, &
         1.8296042953345757_dp, 1.8276533829831423_dp, 1.8257052574583494_dp, &
         1.823759899025875_dp, 1.8218172880928805_dp, 1.8198774052063493_dp, &
         1.8179402310514532_dp, 1.8160057464499353_dp, 1.8140739323585167_dp, &
         1.8121447698673252_dp, 1.8102182401983422_dp, 1.808294324703872_dp, &
         1.8063730048650302_dp, 1.8044542622902517_dp, 1.8025380787138179_dp, &
         1.8006244359944041_dp, 1.7987133161136437_dp, 1.7968047011747128_dp, &
         1.7948985734009308_dp, 1.7929949151343816_dp, 1.7910937088345478_dp, &
         1.789194937076968_dp, 1.787298582551906_dp, 1.7854046280630396_dp, &
         1.7835130565261637_dp, 1.7816238509679116_dp, 1.7797369945244914_dp, &
         1.7778524704404364_dp, 1.7759702620673736_dp, 1.7740903528628058_dp, &
         1.7722127263889074_dp, 1.7703373663113384_dp, 1.7684642563980688_dp, &
         1.7665933805182195_dp, 1.7647247226409164_dp, 1.7628582668341588_dp, &
         1.7609939972637005_dp, 1.7591318981919448_dp, 1.757271953976852_dp, &
         1.7554141490708608_dp, 1.7535584680198206_dp, 1.7517048954619387_dp, &
         1.7498534161267374_dp, 1.7480040148340243_dp, 1.746156676492875_dp, &
         1.744311386100627_dp, 1.7424681287418835_dp, 1.7406268895875316_dp, &
         1.7387876538937705_dp, 1.736950407001148_dp, 1.7351151343336129_dp, &
         1.7332818213975734_dp, 1.7314504537809685_dp, 1.7296210171523494_dp, &
         1.7277934972599704_dp, 1.7259678799308904_dp, 1.724144151070083_dp, &
         1.7223222966595595_dp, 1.7205023027574973_dp, 1.71868415549738_dp, &
         1.7168678410871472_dp, 1.7150533458083526_dp, 1.7132406560153302_dp, &
         1.7114297581343711_dp, 1.7096206386629078_dp, 1.7078132841687077_dp, &
         1.706007681289074_dp, 1.7042038167300575_dp, 1.7024016772656725_dp, &
         1.7006012497371243_dp, 1.6988025210520434_dp, 1.697005478183727_dp, &
         1.6952101081703888_dp, 1.6934163981144164_dp, 1.6916243351816354_dp, &
         1.689833906600582_dp, 1.688045099661783_dp, 1.6862579017170398_dp, 1.684472300178724_dp, &
         1.682688282519077_dp, 1.6809058362695164_dp, 1.679124949019951_dp, &
         1.6773456084181002_dp, 1.675567802168821_dp, 1.6737915180334417_dp, &
         1.672016743829101_dp, 1.6702434674280935_dp, 1.6684716767572227_dp, &
         1.6667013597971567_dp, 1.6649325045817946_dp, 1.6631650991976334_dp, &
         1.6613991317831454_dp, 1.6596345905281575_dp, 1.6578714636732392_dp, &
         1.6561097395090931_dp, 1.6543494063759536_dp, 1.6525904526629878_dp, &
         1.6508328668077052_dp, 1.6490766372953691_dp, 1.647321752658416_dp, &
         1.6455682014758777_dp, 1.6438159723728092_dp, 1.6420650540197215_dp, &
         1.640315435132019_dp, 1.6385671044694428_dp, 1.6368200508355153_dp, &
         1.6350742630769928_dp, 1.6333297300833203_dp, 1.6315864407860932_dp, &
         1.6298443841585195_dp, 1.6281035492148896_dp, 1.626363925010049_dp, &
         1.6246255006388746_dp, 1.6228882652357561_dp, 1.6211522079740808_dp, &
         1.6194173180657214_dp, 1.61768358476053_dp, 1.6159509973458328_dp, 1.614219545145932_dp, &
         1.6124892175216077_dp, 1.6107600038696261_dp, 1.6090318936222505_dp, &
         1.607304876246754_dp, 1.605578941244939_dp, 1.6038540781526573_dp, 1.602130276539334_dp, &
         1.6004075260074955_dp, 1.5986858161922999_dp, 1.5969651367610709_dp, &
         1.5952454774128346_dp, 1.5935268278778587_dp, 1.5918091779171963_dp, &
         1.590092517322231_dp, 1.5883768359142245_dp, 1.5866621235438692_dp, &
         1.584948370090842_dp, 1.58323556546336_dp, 1.5815236995977409_dp, 1.5798127624579639_dp, &
         1.5781027440352347_dp, 1.5763936343475526_dp, 1.5746854234392789_dp, &
         1.5729781013807091_dp, 1.5712716582676476_dp, 1.5695660842209822_dp, &
         1.5678613693862644_dp, 1.5661575039332893_dp, 1.5644544780556784_dp, &
         1.5627522819704647_dp, 1.5610509059176794_dp, 1.5593503401599416_dp, &
         1.5576505749820482_dp, 1.5559516006905676_dp, 1.5542534076134338_dp, &
         1.5525559860995435_dp, 1.550859326518354_dp, 1.5491634192594828_dp, &
         1.5474682547323109_dp, 1.5457738233655838_dp, 1.5440801156070185_dp, &
         1.5423871219229093_dp, 1.5406948327977354_dp, 1.539003238733771_dp]
      real(dp), parameter :: back(513) = [ &
         1.5373123302506961_dp, 1.5356220978852084_dp, 1.533932532190638_dp, &
         1.532243623736561_dp, 1.5305553631084168_dp, 1.5288677409071254_dp, &
         1.5271807477487054_dp, 1.525494374263895_dp, 1.523808611097771_dp, &
         1.5221234489093738_dp, 1.520438878371327_dp, 1.5187548901694634_dp, &
         1.5170714750024494_dp, 1.5153886235814116_dp, 1.5137063266295618_dp, &
         1.512024574881826_dp, 1.510343359084472_dp, 1.5086626699947383_dp, 1.506982498380465_dp, &
         1.5053028350197228_dp, 1.5036236707004447_dp, 1.5019449962200575_dp, &
         1.500266802385115_dp, 1.4985890800109285_dp, 1.4969118199212021_dp, &
         1.4952350129476655_dp, 1.4935586499297078_dp, 1.491882721714012_dp, &
         1.4902072191541906_dp, 1.4885321331104193_dp, 1.4868574544490725_dp, &
         1.4851831740423596_dp, 1.4835092827679595_dp, 1.4818357715086576_dp, &
         1.4801626311519804_dp, 1.478489852589832_dp, 1.4768174267181298_dp, &
         1.4751453444364409_dp, 1.4734735966476171_dp, 1.471802174257431_dp, &
         1.4701310681742121_dp, 1.4684602693084812_dp, 1.4667897685725864_dp, &
         1.4651195568803375_dp, 1.4634496251466407_dp, 1.4617799642871334_dp, &
         1.4601105652178177_dp, 1.4584414188546937_dp, 1.456772516113393_dp, &
         1.4551038479088108_dp, 1.4534354051547387_dp, 1.451767178763495_dp, &
         1.4500991596455568_dp, 1.4484313387091894_dp, 1.4467637068600754_dp, &
         1.4450962550009447_dp, 1.4434289740312019_dp, 1.4417618548465525_dp, &
         1.440094888338631_dp, 1.4384280653946253_dp, 1.4367613768969003_dp, &
         1.4350948137226234_dp, 1.4334283667433851_dp, 1.4317620268248221_dp, &
         1.4300957848262357_dp, 1.4284296316002119_dp, 1.42676355799224_dp, &
         1.4250975548403277_dp, 1.423431612974618_dp, 1.421765723217002_dp, &
         1.4200998763807322_dp, 1.418434063270034_dp, 1.4167682746797154_dp, &
         1.4151025013947744_dp, 1.4134367341900065_dp, 1.41177096382961_dp, 1.410105181066789_dp, &
         1.4084393766433552_dp, 1.4067735412893279_dp, 1.4051076657225325_dp, &
         1.4034417406481965_dp, 1.4017757567585443_dp, 1.400109704732389_dp, &
         1.3984435752347244_dp, 1.3967773589163115_dp, 1.3951110464132666_dp, &
         1.3934446283466446_dp, 1.3917780953220211_dp, 1.390111437929073_dp, &
         1.3884446467411544_dp, 1.386777712314873_dp, 1.385110625189663_dp, &
         1.3834433758873532_dp, 1.381775954911738_dp, 1.3801083527481397_dp, &
         1.378440559862972_dp, 1.3767725667033_dp, 1.3751043636963967_dp, 1.3734359412492974_dp, &
         1.3717672897483515_dp, 1.3700983995587697_dp, 1.3684292610241706_dp, &
         1.3667598644661225_dp, 1.3650902001836824_dp, 1.3634202584529322_dp, &
         1.3617500295265117_dp, 1.3600795036331472_dp, 1.358408670977179_dp, &
         1.3567375217380824_dp, 1.355066046069988_dp, 1.3533942341011964_dp, &
         1.3517220759336903_dp, 1.3500495616426431_dp, 1.3483766812759226_dp, &
         1.3467034248535912_dp, 1.3450297823674033_dp, 1.343355743780297_dp, &
         1.341681299025883_dp, 1.3400064380079284_dp, 1.3383311505998363_dp, &
         1.336655426644123_dp, 1.3349792559518874_dp, 1.333302628302278_dp, &
         1.3316255334419564_dp, 1.3299479610845533_dp, 1.3282699009101218_dp, &
         1.3265913425645852_dp, 1.3249122756591802_dp, 1.3232326897698947_dp, &
         1.3215525744369006_dp, 1.3198719191639814_dp, 1.3181907134179551_dp, &
         1.3165089466280904_dp, 1.314826608185519_dp, 1.3131436874426414_dp, &
         1.3114601737125269_dp, 1.309776056268308_dp, 1.3080913243425698_dp, &
         1.3064059671267316_dp, 1.3047199737704245_dp, 1.3030333333808612_dp, &
         1.3013460350222004_dp, 1.2996580677149034_dp, 1.2979694204350873_dp, &
         1.2962800821138671_dp, 1.294590041636695_dp, 1.2928992878426913_dp, &
         1.2912078095239667_dp, 1.2895155954249409_dp, 1.2878226342416506_dp, &
         1.2861289146210526_dp, 1.2844344251603177_dp, 1.282739154406118_dp, &
         1.2810430908539054_dp, 1.2793462229471841_dp, 1.277648539076773_dp, &
         1.2759500275800597_dp, 1.2742506767402497_dp, 1.272550474785602_dp, &
         1.2708494098886602_dp, 1.2691474701654732_dp, 1.2674446436748057_dp, &
         1.2657409184173427_dp, 1.264036282334882_dp, 1.2623307233095185_dp, &
         1.260624229162818_dp, 1.2589167876549834_dp, 1.2572083864840082_dp, &
         1.2554990132848218_dp, 1.2537886556284235_dp, 1.2520773010210065_dp, &
         1.250364936903072_dp, 1.2486515506485307_dp, 1.246937129563794_dp, &
         1.2452216608868558_dp, 1.2435051317863592_dp, 1.2417875293606548_dp, &
         1.2400688406368465_dp, 1.2383490525698226_dp, 1.2366281520412794_dp, &
         1.234906125858728_dp, 1.23318296075449_dp, 1.2314586433846813_dp, 1.229733160328181_dp, &
         1.2280064980855872_dp, 1.2262786430781605_dp, 1.2245495816467524_dp, &
         1.222819300050719_dp, 1.2210877844668218_dp, 1.219355020988112_dp, &
         1.2176209956228028_dp, 1.2158856942931224_dp, 1.2141491028341551_dp, &
         1.212411206992664_dp, 1.2106719924259002_dp, 1.2089314447003927_dp, &
         1.2071895492907234_dp, 1.2054462915782858_dp, 1.203701656850024_dp, &
         1.2019556302971561_dp, 1.200208197013879_dp, 1.1984593419960536_dp, &
         1.196709050139875_dp, 1.1949573062405188_dp, 1.1932040949907714_dp, &
         1.1914494009796401_dp, 1.1896932086909424_dp, 1.1879355025018743_dp, &
         1.1861762666815598_dp, 1.184415485389576_dp, 1.1826531426744606_dp, &
         1.1808892224721925_dp, 1.1791237086046544_dp, 1.177356584778069_dp, &
         1.1755878345814137_dp, 1.1738174414848113_dp, 1.1720453888378946_dp, &
         1.170271659868149_dp, 1.1684962376792276_dp, 1.166719105249241_dp, &
         1.1649402454290214_dp, 1.1631596409403595_dp, 1.161377274374213_dp, 1.15959312818889_dp, &
         1.1578071847082003_dp, 1.1560194261195804_dp, 1.154229834472188_dp, &
         1.1524383916749652_dp, 1.1506450794946737_dp, 1.1488498795538946_dp, &
         1.1470527733289995_dp, 1.1452537421480873_dp, 1.1434527671888879_dp, &
         1.1416498294766313_dp, 1.139844909881883_dp, 1.1380379891183419_dp, &
         1.1362290477406045_dp, 1.13441806614189_dp, 1.1326050245517283_dp, &
         1.1307899030336097_dp, 1.1289726814825949_dp, 1.127153339622884_dp, &
         1.1253318570053468_dp, 1.1235082130050071_dp, 1.1216823868184889_dp, &
         1.1198543574614146_dp, 1.1180241037657614_dp, 1.1161916043771705_dp, &
         1.11435683775221_dp, 1.1125197821555894_dp, 1.1106804156573287_dp, 1.108838716129871_dp, &
         1.106994661245152_dp, 1.1051482284716119_dp, 1.1032993950711565_dp, &
         1.101448138096063_dp, 1.099594434385832_dp, 1.0977382605639794_dp, &
         1.0958795930347744_dp, 1.0940184079799145_dp, 1.092154681355142_dp, &
         1.0902883888867971_dp, 1.0884195060683086_dp, 1.086548008156619_dp, &
         1.0846738701685428_dp, 1.0827970668770572_dp, 1.080917572807524_dp, &
         1.079035362233839_dp, 1.0771504091745088_dp, 1.0752626873886546_dp, &
         1.0733721703719374_dp, 1.0714788313524064_dp, 1.0695826432862672_dp, &
         1.0676835788535688_dp, 1.0657816104538054_dp, 1.0638767102014333_dp, 1.0619688499213_dp, &
         1.0600580011439833_dp, 1.0581441351010372_dp, 1.0562272227201444_dp, &
         1.054307234620172_dp, 1.0523841411061277_dp, 1.0504579121640134_dp, &
         1.0485285174555776_dp, 1.0465959263129578_dp, 1.0446601077332158_dp, &
         1.0427210303727592_dp, 1.0407786625416495_dp, 1.0388329721977914_dp, &
         1.0368839269410006_dp, 1.03493149400695_dp, 1.0329756402609858_dp, 1.031016332191815_dp, &
         1.0290535359050585_dp, 1.0270872171166674_dp, 1.025117341146197_dp, &
         1.0231438729099385_dp, 1.0211667769139_dp, 1.0191860172466363_dp, 1.0172015575719227_dp, &
         1.0152133611212664_dp, 1.0132213906862555_dp, 1.0112256086107356_dp, &
         1.0092259767828167_dp, 1.0072224566266956_dp, 1.0052150090943008_dp, &
         1.003203594656743_dp, 1.0011881732955772_dp, 0.9991687044938606_dp, &
         0.9971451472270095_dp, 0.9951174599534421_dp, 0.9930856006050083_dp, &
         0.9910495265771935_dp, 0.9890091947190962_dp, 0.986964561323168_dp, &
         0.9849155821147116_dp, 0.9828622122411304_dp, 0.9808044062609199_dp, &
         0.9787421181323969_dp, 0.9766753012021541_dp, 0.9746039081932377_dp, &
         0.9725278911930347_dp, 0.9704472016408637_dp, 0.9683617903152606_dp, &
         0.9662716073209487_dp, 0.9641766020754847_dp, 0.9620767232955696_dp, &
         0.9599719189830157_dp, 0.9578621364103577_dp, 0.9557473221060981_dp, &
         0.9536274218395742_dp, 0.9515023806054358_dp, 0.9493721426077216_dp, &
         0.9472366512435204_dp, 0.9450958490862048_dp, 0.9429496778682236_dp, &
         0.9407980784634384_dp, 0.9386409908689901_dp, 0.9364783541866792_dp, &
         0.9343101066038448_dp, 0.9321361853737256_dp, 0.9299565267952848_dp, &
         0.9277710661924835_dp, 0.9255797378929802_dp, 0.923382475206241_dp, &
         0.9211792104010381_dp, 0.9189698746823164_dp, 0.9167543981674067_dp, &
         0.9145327098615623_dp, 0.9123047376327968_dp, 0.9100704081859967_dp, &
         0.9078296470362851_dp, 0.9055823784816086_dp, 0.9033285255745215_dp, &
         0.901068010093136_dp, 0.8988007525112107_dp, 0.8965266719673447_dp, &
         0.8942456862332446_dp, 0.8919577116810322_dp, 0.889662663249554_dp, &
         0.887360454409658_dp, 0.8850509971283995_dp, 0.8827342018321318_dp, &
         0.8804099773684438_dp, 0.8780782309668983_dp, 0.8757388681985231_dp, &
         0.8733917929340106_dp, 0.8710369073005726_dp, 0.8686741116373964_dp, &
         0.8663033044496506_dp, 0.8639243823609798_dp, 0.8615372400644274_dp, &
         0.8591417702717254_dp, 0.856737863660882_dp, 0.8543254088219983_dp, &
         0.8519042922012415_dp, 0.8494743980428973_dp, 0.8470356083294196_dp, &
         0.844587802719395_dp, 0.8421308584833339_dp, 0.8396646504371901_dp, &
         0.8371890508735181_dp, 0.8347039294901585_dp, 0.832209153316347_dp, &
         0.8297045866361328_dp, 0.827190090908983_dp, 0.8246655246874524_dp, &
         0.8221307435317795_dp, 0.8195855999212751_dp, 0.8170299431623479_dp, &
         0.8144636192930194_dp, 0.8118864709837574_dp, 0.8092983374344594_dp, &
         0.806699054267397_dp, 0.804088453415935_dp, 0.801466363008814_dp, 0.7988326072497842_dp, &
         0.7961870062923598_dp, 0.7935293761094535_dp, 0.7908595283576318_dp, &
         0.7881772702357231_dp, 0.7854824043374874_dp, 0.7827747284980443_dp, &
         0.7800540356337348_dp, 0.7773201135750716_dp, 0.7745727448924156_dp, &
         0.7718117067139862_dp, 0.7690367705357964_dp, 0.7662477020230712_dp, &
         0.7634442608026818_dp, 0.7606262002460976_dp, 0.7577932672423267_dp, &
         0.7549452019602747_dp, 0.7520817375999227_dp, 0.7492026001316727_dp, &
         0.7463075080231782_dp, 0.7433961719529157_dp, 0.7404682945097129_dp, &
         0.7375235698773865_dp, 0.7345616835035849_dp, 0.7315823117518653_dp, &
         0.728585121535964_dp, 0.7255697699351392_dp, 0.7225359037893885_dp, &
         0.7194831592732434_dp, 0.7164111614467534_dp, 0.713319523782157_dp, &
         0.710207847664625_dp, 0.7070757218653326_dp, 0.7039227219849743_dp, &
         0.7007484098656853_dp, 0.6975523329691672_dp, 0.6943340237186301_dp, &
         0.6910929988019628_dp, 0.6878287584333248_dp, 0.6845407855701086_dp, &
         0.6812285450819564_dp, 0.6778914828682208_dp, 0.6745290249199337_dp, &
         0.6711405763219928_dp, 0.6677255201908752_dp, 0.6642832165427538_dp, &
         0.6608130010864017_dp, 0.657314183934731_dp, 0.6537860482282141_dp, &
         0.650227848662765_dp, 0.6466388099139068_dp, 0.6430181249482301_dp, &
         0.6393649532121974_dp, 0.6356784186873168_dp, 0.631957607799523_dp, &
         0.6282015671692884_dp, 0.624409301187491_dp, 0.6205797694003897_dp, &
         0.6167118836851482_dp, 0.6128045051951939_dp, 0.608856441052247_dp, &
         0.6048664407590589_dp, 0.6008331923037199_dp, 0.5967553179227492_dp, &
         0.5926313694860045_dp, 0.58845982346165_dp, 0.5842390754138893_dp, &
         0.5799674339797802_dp, 0.5756431142640496_dp, 0.5712642305822184_dp, &
         0.5668287884723346_dp, 0.5623346758838835_dp, 0.5577796534387185_dp, &
         0.5531613436426757_dp, 0.5484772189074474_dp, 0.5437245882196613_dp, &
         0.5389005822671836_dp, 0.5340021368004972_dp, 0.5290259739684222_dp, &
         0.5239685813209436_dp, 0.5188261881156181_dp, 0.5135947384955537_dp, &
         0.5082698610232127_dp, 0.5028468339513388_dp, 0.49732054548500554_dp, &
         0.4916854481304187_dp, 0.48593550602783736_dp, 0.48006413391605735_dp, &
         0.474064126058583_dp, 0.4679275730556414_dp, 0.4616457639424909_dp, &
         0.4552090702929908_dp, 0.44860680815221665_dp, 0.4418270724340992_dp, &
         0.43485653682677716_dp, 0.42768021008593815_dp, 0.4202811366240203_dp, &
         0.4126400251604618_dp, 0.4047347833366404_dp, 0.3965399277671114_dp, &
         0.388025826645922_dp, 0.37915771356121025_dp, 0.36989438294125704_dp, &
         0.36018643329785954_dp, 0.3499738530514198_dp, 0.33918262481455463_dp, &
         0.32771981845014975_dp, 0.3154662722162423_dp, 0.3022652568886457_dp, &
         0.28790409666302036_dp, 0.27208263356290513_dp, 0.2543550647695946_dp, &
         0.23401190899185692_dp, 0.20980625468007094_dp, 0.17917593134845847_dp, &
         0.13506355863522582_dp, 0.0_dp]
      real(dp), parameter :: table(0:1024) = [front, back]
      !$omp declare target
      !$acc routine seq
      normal_edges = table(layer)
   end function

   recursive pure real(dp) function normal_heights(layer)
      integer(int64), intent(in) :: layer
      real(dp), parameter :: front(512) = [ &
         1.0_dp, 0.00028696392708332775_dp, 0.0005905960731346022_dp, 0.0009086261047706698_dp, &
         0.0012362914478814167_dp, 0.001571406888680977_dp, 0.0019126909174238323_dp, &
         0.002259291678542219_dp, 0.002610597560728215_dp, 0.0029661458135308858_dp, &
         0.0033255727449959657_dp, 0.0036885841426400378_dp, 0.0040549365401741765_dp, &
         0.004424424745862581_dp, 0.004796873200968703_dp, 0.005172129792689267_dp, &
         0.005550061301611108_dp, 0.005930549973300706_dp, 0.006313490884522987_dp, &
         0.0066987898846219045_dp, 0.007086361961884592_dp, 0.007476129929670115_dp, &
         0.007868023357033162_dp, 0.008261977688992492_dp, 0.008657933515807079_dp, &
         0.009055835960701301_dp, 0.009455634162747605_dp, 0.009857280836935087_dp, &
         0.010260731897401256_dp, 0.010665946132772525_dp, 0.01107288492481623_dp, &
         0.011481512003342033_dp, 0.011891793231637356_dp, 0.012303696417776703_dp, &
         0.012717191147978323_dp, 0.01313224863884576_dp, 0.013548841605864472_dp, &
         0.013966944145954232_dp, 0.014386531632228017_dp, 0.014807580619394597_dp, &
         0.01523006875847772_dp, 0.015653974719719906_dp, 0.016079278122701157_dp, &
         0.016505959472838463_dp, 0.016934000103545947_dp, 0.01736338212343156_dp, &
         0.01779408836798758_dp, 0.01822610235530139_dp, 0.018659408245372086_dp, &
         0.019093990802669082_dp, 0.019529835361612333_dp, 0.019966927794691385_dp, &
         0.020405254482972902_dp, 0.020844802288774503_dp, 0.021285558530307256_dp, &
         0.021727510958110617_dp, 0.02217064773312234_dp, 0.022614957406242264_dp, &
         0.023060428899263463_dp, 0.02350705148705687_dp, 0.023954814780906858_dp, &
         0.02440370871290519_dp, 0.024853723521319628_dp, 0.02530484973686139_dp, &
         0.025757078169782614_dp, 0.02621039989774136_dp, 0.026664806254377164_dp, &
         0.027120288818545325_dp, 0.027576839404162508_dp, 0.028034450050620382_dp, &
         0.02849311301372763_dp, 0.028952820757144004_dp, 0.02941356594427303_dp, &
         0.02987534143058274_dp, 0.030338140256326182_dp, 0.030801955639635732_dp, &
         0.031266780969967226_dp, 0.03173260980187175_dp, 0.03219943584907469_dp, &
         0.032667252978843014_dp, 0.0331360552066233_dp, 0.033605836690934254_dp, &
         0.03407659172849857_dp, 0.03454831474960013_dp, 0.03502100031365352_dp, &
         0.03549464310497372_dp, 0.03596923792873454_dp, 0.036444779707105544_dp, &
         0.03692126347555723_dp, 0.03739868437932561_dp, 0.03787703767002743_dp, &
         0.03835631870241807_dp, 0.038836522931284465_dp, 0.039317645908466224_dp, &
         0.039799683279998145_dp, 0.04028263078336801_dp, 0.04076648424488383_dp, &
         0.04125123957714508_dp, 0.04173689277661275_dp, 0.04222343992127345_dp, &
         0.04271087716839289_dp, 0.0431992007523546_dp, 0.043688406982579725_dp, &
         0.04417849224152415_dp, 0.04466945298274934_dp, 0.045161285729063486_dp, &
         0.045653987070729776_dp, 0.04614755366373874_dp, 0.04664198222814178_dp, &
         0.04713726954644325_dp, 0.047633412462048386_dp, 0.0481304078777648_dp, &
         0.04862825275435511_dp, 0.049126944109138586_dp, 0.0496264790146397_dp, &
         0.05012685459728165_dp, 0.050628068036122964_dp, 0.05113011656163536_dp, &
         0.05163299745452129_dp, 0.05213670804456945_dp, 0.05264124570954677_dp, &
         0.053146607874125465_dp, 0.05365279200884367_dp, 0.05415979562909845_dp, &
         0.054667616294169885_dp, 0.05517625160627495_dp, 0.055685699209650205_dp, &
         0.0561959567896621_dp, 0.05670702207194383_dp, 0.057218892821557864_dp, &
         0.05773156684218309_dp, 0.05824504197532572_dp, 0.05875931609955307_dp, &
         0.05927438712974943_dp, 0.05979025301639314_dp, 0.06030691174485422_dp, &
         0.06082436133471178_dp, 0.061342599839090496_dp, 0.06186162534401551_dp, &
         0.062381435967785115_dp, 0.06290202986036066_dp, 0.06342340520277294_dp, &
         0.06394556020654474_dp, 0.06446849311312877_dp, 0.06499220219336062_dp, &
         0.06551668574692616_dp, 0.06604194210184303_dp, 0.0665679696139555_dp, &
         0.06709476666644262_dp, 0.06762233166933895_dp, 0.06815066305906756_dp, &
         0.06867975929798498_dp, 0.06920961887393762_dp, 0.06974024029982934_dp, &
         0.0702716221131998_dp, 0.07080376287581339_dp, 0.07133666117325814_dp, &
         0.0718703156145546_dp, 0.07240472483177425_dp, 0.07293988747966705_dp, &
         0.07347580223529812_dp, 0.07401246779769302_dp, 0.07454988288749151_dp, &
         0.07508804624660954_dp, 0.0756269566379092_dp, 0.07616661284487634_dp, &
         0.0767070136713058_dp, 0.07724815794099384_dp, 0.07779004449743775_dp, &
         0.07833267220354227_dp, 0.07887603994133278_dp, 0.07942014661167489_dp, &
         0.07996499113400046_dp, 0.08051057244603975_dp, 0.08105688950355949_dp, &
         0.08160394128010687_dp, 0.08215172676675911_dp, 0.08270024497187857_dp, &
         0.08324949492087326_dp, 0.08379947565596249_dp, 0.08435018623594767_dp, &
         0.08490162573598803_dp, 0.08545379324738117_dp, 0.0860066878773483_dp, &
         0.08656030874882405_dp, 0.08711465500025072_dp, 0.08766972578537689_dp, &
         0.0882255202730603_dp, 0.08878203764707474_dp, 0.08933927710592107_dp, &
         0.08989723786264214_dp, 0.09045591914464149_dp, 0.09101532019350579_dp, &
         0.09157544026483094_dp, 0.09213627862805174_dp, 0.09269783456627492_dp, &
         0.09326010737611569_dp, 0.09382309636753743_dp, 0.09438680086369476_dp, &
         0.09495122020077963_dp, 0.09551635372787054_dp, 0.0960822008067847_dp, &
         0.09664876081193319_dp, 0.0972160331301789_dp, 0.09778401716069737_dp, &
         0.0983527123148402_dp, 0.09892211801600127_dp, 0.09949223369948548_dp, &
         0.10006305881238006_dp, 0.10063459281342839_dp, 0.10120683517290623_dp, &
         0.1017797853725003_dp, 0.10235344290518927_dp, 0.1029278072751269_dp, &
         0.10350287799752754_dp, 0.10407865459855371_dp, 0.10465513661520587_dp, &
         0.1052323235952142_dp, 0.10581021509693249_dp, 0.106388810689234_dp, &
         0.10696810995140929_dp, 0.10754811247306588_dp, 0.1081288178540299_dp, &
         0.10871022570424954_dp, 0.1092923356437002_dp, 0.1098751473022915_dp, &
         0.11045866031977603_dp, 0.11104287434565965_dp, 0.11162778903911362_dp, &
         0.11221340406888819_dp, 0.11279971911322786_dp, 0.11338673385978823_dp, &
         0.11397444800555424_dp, 0.11456286125676007_dp, 0.11515197332881036_dp, &
         0.11574178394620294_dp, 0.11633229284245296_dp, 0.11692349976001841_dp, &
         0.11751540445022697_dp, 0.11810800667320417_dp, 0.11870130619780293_dp, &
         0.11929530280153426_dp, 0.11988999627049933_dp, 0.12048538639932271_dp, &
         0.12108147299108685_dp, 0.12167825585726764_dp, 0.12227573481767136_dp, &
         0.12287390970037249_dp, 0.12347278034165285_dp, 0.12407234658594178_dp, &
         0.12467260828575738_dp, 0.1252735653016488_dp, 0.1258752175021396_dp, &
         0.1264775647636722_dp, 0.1270806069705532_dp, 0.12768434401489984_dp, &
         0.12828877579658715_dp, 0.12889390222319655_dp, 0.12949972320996483_dp, &
         0.1301062386797345_dp, 0.13071344856290476_dp, 0.1313213527973835_dp, &
         0.13192995132854013_dp, 0.13253924410915932_dp, 0.1331492310993955_dp, &
         0.13375991226672826_dp, 0.13437128758591857_dp, 0.1349833570389658_dp, &
         0.1355961206150655_dp, 0.13620957831056807_dp, 0.1368237301289379_dp, &
         0.13743857608071375_dp, 0.13805411618346944_dp, 0.13867035046177548_dp, &
         0.1392872789471614_dp, 0.13990490167807873_dp, 0.1405232186998648_dp, &
         0.14114223006470705_dp, 0.14176193583160818_dp, 0.14238233606635187_dp, &
         0.14300343084146924_dp, 0.14362522023620589_dp, 0.14424770433648956_dp, &
         0.14487088323489852_dp, 0.1454947570306305_dp, 0.14611932582947226_dp, &
         0.14674458974376975_dp, 0.14737054889239884_dp, 0.14799720340073672_dp, &
         0.1486245534006338_dp, 0.14925259903038615_dp, 0.14988134043470866_dp, &
         0.15051077776470856_dp, 0.15114091117785963_dp, 0.15177174083797684_dp, &
         0.15240326691519163_dp, 0.1530354895859276_dp, 0.1536684090328769_dp, &
         0.15430202544497684_dp, 0.15493633901738732_dp, 0.15557134995146854_dp, &
         0.1562070584547593_dp, 0.15684346474095576_dp, 0.1574805690298907_dp, &
         0.15811837154751315_dp, 0.15875687252586873_dp, 0.1593960722030801_dp, &
         0.1600359708233283_dp, 0.16067656863683405_dp, 0.16131786589983996_dp, &
         0.16195986287459282_dp, 0.16260255982932662_dp, 0.16324595703824574_dp, &
         0.16389005478150873_dp, 0.16453485334521245_dp, 0.1651803530213767_dp, &
         0.16582655410792912_dp, 0.16647345690869067_dp, 0.16712106173336133_dp, &
         0.16776936889750638_dp, 0.16841837872254292_dp, 0.1690680915357269_dp, &
         0.1697185076701405_dp, 0.17036962746467976_dp, 0.17102145126404292_dp, &
         0.1716739794187187_dp, 0.17232721228497533_dp, 0.17298115022484972_dp, &
         0.17363579360613707_dp, 0.17429114280238087_dp, 0.1749471981928632_dp, &
         0.17560396016259544_dp, 0.17626142910230927_dp, 0.17691960540844806_dp, &
         0.17757848948315857_dp, 0.1782380817342831_dp, 0.1788983825753518_dp, &
         0.17955939242557545_dp, 0.18022111170983857_dp, 0.18088354085869277_dp, &
         0.18154668030835053_dp, 0.18221053050067923_dp, 0.18287509188319553_dp, &
         0.18354036490906014_dp, 0.18420635003707275_dp, 0.18487304773166743_dp, &
         0.1855404584629083_dp, 0.18620858270648535_dp, 0.186877420943711_dp, &
         0.18754697366151635_dp, 0.1882172413524483_dp, 0.18888822451466664_dp, &
         0.18955992365194158_dp, 0.1902323392736515_dp, 0.19090547189478105_dp, &
         0.19157932203591957_dp, 0.1922538902232597_dp, 0.19292917698859643_dp, &
         0.1936051828693263_dp, 0.19428190840844692_dp, 0.19495935415455692_dp, &
         0.19563752066185597_dp, 0.19631640849014517_dp, 0.1969960182048279_dp, &
         0.19767635037691056_dp, 0.19835740558300402_dp, 0.19903918440532503_dp, &
         0.1997216874316981_dp, 0.2004049152555575_dp, 0.20108886847594976_dp, &
         0.20177354769753614_dp, 0.20245895353059565_dp, 0.2031450865910282_dp, &
         0.20383194750035805_dp, 0.2045195368857375_dp, 0.205207855379951_dp, &
         0.20589690362141927_dp, 0.20658668225420385_dp, 0.20727719192801197_dp, &
         0.2079684332982016_dp, 0.2086604070257867_dp, 0.20935311377744287_dp, &
         0.21004655422551322_dp, 0.21074072904801444_dp, 0.21143563892864323_dp, &
         0.2121312845567829_dp, 0.21282766662751035_dp, 0.21352478584160312_dp, &
         0.21422264290554693_dp, 0.21492123853154332_dp, 0.21562057343751762_dp, &
         0.21632064834712714_dp, 0.21702146398976968_dp, 0.2177230211005922_dp, &
         0.2184253204204998_dp, 0.21912836269616512_dp, 0.21983214868003761_dp, &
         0.22053667913035352_dp, 0.22124195481114578_dp, 0.2219479764922543_dp, &
         0.2226547449493366_dp, 0.22336226096387846_dp, 0.22407052532320515_dp, &
         0.22477953882049262_dp, 0.2254893022547791_dp, 0.22619981643097697_dp, &
         0.22691108215988484_dp, 0.22762310025819985_dp, 0.22833587154853036_dp, &
         0.22904939685940878_dp, 0.2297636770253047_dp, 0.23047871288663827_dp, &
         0.23119450528979385_dp, 0.231911055087134_dp, 0.23262836313701352_dp, &
         0.23334643030379398_dp, 0.23406525745785842_dp, 0.2347848454756262_dp, &
         0.23550519523956837_dp, 0.23622630763822305_dp, 0.23694818356621122_dp, &
         0.23767082392425273_dp, 0.23839422961918258_dp, 0.23911840156396744_dp, &
         0.2398433406777225_dp, 0.24056904788572858_dp, 0.24129552411944935_dp, &
         0.2420227703165491_dp, 0.24275078742091047_dp, 0.2434795763826528_dp, &
         0.2442091381581504_dp, 0.24493947371005131_dp, 0.24567058400729627_dp, &
         0.24640247002513796_dp, 0.24713513274516052_dp, 0.2478685731552994_dp, &
         0.24860279224986134_dp, 0.24933779102954487_dp, 0.2500735705014608_dp, &
         0.25081013167915317_dp, 0.25154747558262053_dp, 0.2522856032383374_dp, &
         0.25302451567927586_dp, 0.2537642139449279_dp, 0.25450469908132745_dp, &
         0.2552459721410733_dp, 0.2559880341833518_dp, 0.2567308862739602_dp, &
         0.2574745294853299_dp, 0.2582189648965506_dp, 0.2589641935933942_dp, &
         0.25971021666833904_dp, 0.260457035220595_dp, 0.261204650356128_dp, &
         0.2619530631876856_dp, 0.2627022748348224_dp, 0.2634522864239262_dp, &
         0.26420309908824385_dp, 0.264954713967908_dp, 0.2657071322099638_dp, &
         0.2664603549683961_dp, 0.2672143834041569_dp, 0.2679692186851929_dp, &
         0.268724861986474_dp, 0.2694813144900212_dp, 0.2702385773849357_dp, &
         0.27099665186742766_dp, 0.27175553914084577_dp, 0.2725152404157069_dp, &
         0.273275756909726_dp, 0.2740370898478465_dp, 0.2747992404622712_dp, &
         0.275562209992493_dp, 0.2763259996853263_dp, 0.27709061079493896_dp, &
         0.2778560445828841_dp, 0.27862230231813256_dp, 0.27938938527710566_dp, &
         0.2801572947437082_dp, 0.2809260320093621_dp, 0.28169559837304_dp, &
         0.2824659951412994_dp, 0.2832372236283174_dp, 0.2840092851559254_dp, &
         0.28478218105364433_dp, 0.2855559126587204_dp, 0.28633048131616096_dp, &
         0.2871058883787709_dp, 0.2878821352071894_dp, 0.2886592231699271_dp, &
         0.28943715364340344_dp, 0.29021592801198476_dp, 0.2909955476680223_dp, &
         0.2917760140118913_dp, 0.29255732845202953_dp, 0.2933394924049772_dp, &
         0.29412250729541656_dp, 0.29490637455621227_dp, 0.2956910956284521_dp, &
         0.2964766719614879_dp, 0.29726310501297737_dp, 0.2980503962489256_dp, &
         0.29883854714372776_dp, 0.29962755918021167_dp, 0.30041743384968106_dp, &
         0.30120817265195926_dp, 0.3019997770954332_dp, 0.3027922486970979_dp, &
         0.3035855889826017_dp, 0.3043797994862911_dp, 0.3051748817512573_dp, &
         0.30597083732938185_dp]
      real(dp), parameter :: back(513) = [ &
         0.30676766778138403_dp, 0.30756537467686773_dp, 0.3083639595943692_dp, &
         0.3091634241214053_dp, 0.3099637698545222_dp, 0.3107649983993443_dp, &
         0.31156711137062426_dp, 0.3123701103922927_dp, 0.31317399709750904_dp, &
         0.3139787731287126_dp, 0.31478444013767415_dp, 0.3155909997855481_dp, &
         0.3163984537429252_dp, 0.3172068036898854_dp, 0.318016051316052_dp, &
         0.3188261983206454_dp, 0.3196372464125383_dp, 0.32044919731031063_dp, &
         0.32126205274230546_dp, 0.3220758144466856_dp, 0.3228904841714902_dp, &
         0.3237060636746925_dp, 0.32452255472425784_dp, 0.3253399590982022_dp, &
         0.3261582785846515_dp, 0.3269775149819015_dp, 0.32779767009847777_dp, &
         0.3286187457531973_dp, 0.32944074377522964_dp, 0.3302636660041591_dp, &
         0.3310875142900476_dp, 0.33191229049349846_dp, 0.3327379964857198_dp, &
         0.33356463414858967_dp, 0.33439220537472125_dp, 0.33522071206752885_dp, &
         0.33605015614129435_dp, 0.33688053952123476_dp, 0.3377118641435699_dp, &
         0.33854413195559124_dp, 0.33937734491573096_dp, 0.3402115049936321_dp, &
         0.34104661417021925_dp, 0.3418826744377697_dp, 0.3427196877999859_dp, &
         0.3435576562720679_dp, 0.3443965818807871_dp, 0.34523646666456037_dp, &
         0.34607731267352526_dp, 0.34691912196961555_dp, 0.3477618966266378_dp, &
         0.34860563873034867_dp, 0.3494503503785329_dp, 0.35029603368108225_dp, &
         0.351142690760075_dp, 0.35199032374985645_dp, 0.3528389347971201_dp, &
         0.3536885260609896_dp, 0.35453909971310194_dp, 0.35539065793769076_dp, &
         0.35624320293167117_dp, 0.357096736904725_dp, 0.35795126207938716_dp, &
         0.35880678069113275_dp, 0.35966329498846517_dp, 0.36052080723300484_dp, &
         0.36137931969957926_dp, 0.36223883467631357_dp, 0.36309935446472236_dp, &
         0.36396088137980215_dp, 0.36482341775012506_dp, 0.36568696591793315_dp, &
         0.3665515282392341_dp, 0.3674171070838975_dp, 0.3682837048357525_dp, &
         0.369151323892686_dp, 0.3700199666667423_dp, 0.37088963558422355_dp, &
         0.3717603330857914_dp, 0.37263206162656926_dp, 0.37350482367624643_dp, &
         0.37437862171918246_dp, 0.37525345825451306_dp, 0.3761293357962572_dp, &
         0.37700625687342487_dp, 0.3778842240301266_dp, 0.37876323982568344_dp, &
         0.3796433068347387_dp, 0.3805244276473703_dp, 0.38140660486920513_dp, &
         0.3822898411215335_dp, 0.38317413904142583_dp, 0.3840595012818499_dp, &
         0.38494593051178966_dp, 0.3858334294163653_dp, 0.38672200069695434_dp, &
         0.3876116470713145_dp, 0.3885023712737073_dp, 0.3893941760550234_dp, &
         0.39028706418290915_dp, 0.39118103844189445_dp, 0.39207610163352213_dp, &
         0.3929722565764786_dp, 0.3938695061067259_dp, 0.3947678530776353_dp, &
         0.3956673003601222_dp, 0.39656785084278273_dp, 0.3974695074320316_dp, &
         0.3983722730522414_dp, 0.39927615064588384_dp, 0.4001811431736722_dp, &
         0.4010872536147053_dp, 0.4019944849666132_dp, 0.4029028402457046_dp, &
         0.40381232248711557_dp, 0.40472293474496024_dp, 0.40563468009248305_dp, &
         0.40654756162221256_dp, 0.4074615824461172_dp, 0.4083767456957626_dp, &
         0.4092930545224707_dp, 0.4102105120974809_dp, 0.4111291216121124_dp, &
         0.4120488862779292_dp, 0.41296980932690625_dp, 0.413891894011598_dp, &
         0.4148151436053084_dp, 0.41573956140226337_dp, 0.41666515071778465_dp, &
         0.41759191488846603_dp, 0.4185198572723516_dp, 0.41944898124911584_dp, &
         0.4203792902202459_dp, 0.4213107876092261_dp, 0.42224347686172414_dp, &
         0.4231773614457801_dp, 0.4241124448519971_dp, 0.42504873059373455_dp, &
         0.4259862222073032_dp, 0.42692492325216314_dp, 0.4278648373111234_dp, &
         0.4288059679905445_dp, 0.42974831892054305_dp, 0.4306918937551988_dp, &
         0.43163669617276423_dp, 0.4325827298758767_dp, 0.4335299985917728_dp, &
         0.43447850607250577_dp, 0.43542825609516495_dp, 0.43637925246209835_dp, &
         0.43733149900113766_dp, 0.43828499956582595_dp, 0.4392397580356482_dp, &
         0.44019577831626466_dp, 0.44115306433974705_dp, 0.44211162006481736_dp, &
         0.44307144947709004_dp, 0.4440325565893168_dp, 0.4449949454416345_dp, &
         0.4459586201018162_dp, 0.44692358466552523_dp, 0.44788984325657233_dp, &
         0.4488574000271761_dp, 0.44982625915822677_dp, 0.4507964248595529_dp, &
         0.45176790137019185_dp, 0.4527406929586634_dp, 0.45371480392324703_dp, &
         0.45469023859226215_dp, 0.4556670013243527_dp, 0.4566450965087747_dp, &
         0.45762452856568775_dp, 0.45860530194645005_dp, 0.45958742113391765_dp, &
         0.4605708906427469_dp, 0.4615557150197014_dp, 0.46254189884396224_dp, &
         0.4635294467274431_dp, 0.46451836331510876_dp, 0.4655086532852979_dp, &
         0.46650032135005026_dp, 0.4674933722554382_dp, 0.4684878107819021_dp, &
         0.4694836417445908_dp, 0.4704808699937061_dp, 0.471479500414852_dp, &
         0.4724795379293885_dp, 0.4734809874947903_dp, 0.47448385410501_dp, &
         0.4754881427908464_dp, 0.47649385862031773_dp, 0.4775010066990397_dp, &
         0.4785095921706091_dp, 0.47951962021699196_dp, 0.4805310960589177_dp, &
         0.48154402495627807_dp, 0.4825584122085321_dp, 0.4835742631551159_dp, &
         0.484591583175859_dp, 0.4856103776914055_dp, 0.486630652163642_dp, &
         0.4876524120961305_dp, 0.48867566303454835_dp, 0.4897004105671334_dp, &
         0.4907266603251363_dp, 0.49175441798327824_dp, 0.49278368926021604_dp, &
         0.4938144799190132_dp, 0.4948467957676181_dp, 0.4958806426593485_dp, &
         0.4969160264933835_dp, 0.4979529532152623_dp, 0.4989914288173901_dp, &
         0.5000314593395516_dp, 0.5010730508694314_dp, 0.5021162095431427_dp, &
         0.5031609415457631_dp, 0.5042072531118783_dp, 0.5052551505261345_dp, &
         0.5063046401237978_dp, 0.507355728291323_dp, 0.50840842146693_dp, 0.5094627261411893_dp, &
         0.5105186488576157_dp, 0.5115761962132717_dp, 0.5126353748593795_dp, &
         0.5136961915019419_dp, 0.5147586529023733_dp, 0.51582276587814_dp, &
         0.5168885373034101_dp, 0.5179559741097135_dp, 0.5190250832866121_dp, &
         0.5200958718823804_dp, 0.521168347004696_dp, 0.5222425158213421_dp, &
         0.5233183855609194_dp, 0.5243959635135702_dp, 0.5254752570317139_dp, &
         0.5265562735307933_dp, 0.5276390204900331_dp, 0.5287235054532108_dp, &
         0.5298097360294393_dp, 0.5308977198939624_dp, 0.531987464788963_dp, &
         0.5330789785243838_dp, 0.5341722689787622_dp, 0.535267344100078_dp, &
         0.5363642119066151_dp, 0.5374628804878372_dp, 0.5385633580052783_dp, &
         0.5396656526934474_dp, 0.540769772860748_dp, 0.5418757268904136_dp, &
         0.5429835232414582_dp, 0.5440931704496422_dp, 0.5452046771284563_dp, &
         0.5463180519701196_dp, 0.5474333037465967_dp, 0.5485504413106305_dp, &
         0.5496694735967935_dp, 0.550790409622557_dp, 0.5519132584893782_dp, &
         0.5530380293838066_dp, 0.5541647315786092_dp, 0.5552933744339154_dp, &
         0.5564239673983817_dp, 0.5575565200103776_dp, 0.5586910418991909_dp, &
         0.5598275427862558_dp, 0.5609660324864016_dp, 0.5621065209091249_dp, &
         0.5632490180598831_dp, 0.5643935340414123_dp, 0.5655400790550685_dp, &
         0.566688663402193_dp, 0.567839297485503_dp, 0.568991991810507_dp, 0.570146756986947_dp, &
         0.5713036037302663_dp, 0.5724625428631057_dp, 0.5736235853168259_dp, &
         0.5747867421330597_dp, 0.5759520244652926_dp, 0.5771194435804733_dp, &
         0.5782890108606547_dp, 0.5794607378046657_dp, 0.5806346360298157_dp, &
         0.5818107172736309_dp, 0.5829889933956243_dp, 0.5841694763791001_dp, &
         0.5853521783329928_dp, 0.5865371114937425_dp, 0.5877242882272067_dp, &
         0.5889137210306096_dp, 0.5901054225345304_dp, 0.5912994055049307_dp, &
         0.5924956828452221_dp, 0.5936942675983764_dp, 0.5948951729490766_dp, &
         0.5960984122259124_dp, 0.597303998903621_dp, 0.5985119466053717_dp, &
         0.5997222691050995_dp, 0.6009349803298853_dp, 0.6021500943623861_dp, &
         0.6033676254433155_dp, 0.6045875879739765_dp, 0.6058099965188469_dp, &
         0.6070348658082199_dp, 0.6082622107408999_dp, 0.6094920463869575_dp, &
         0.6107243879905412_dp, 0.6119592509727514_dp, 0.6131966509345762_dp, &
         0.6144366036598907_dp, 0.6156791251185224_dp, 0.6169242314693835_dp, &
         0.6181719390636726_dp, 0.6194222644481477_dp, 0.6206752243684719_dp, &
         0.6219308357726342_dp, 0.6231891158144478_dp, 0.6244500818571272_dp, &
         0.6257137514769474_dp, 0.6269801424669862_dp, 0.6282492728409533_dp, &
         0.6295211608371081_dp, 0.6307958249222678_dp, 0.632073283795911_dp, &
         0.6333535563943757_dp, 0.6346366618951589_dp, 0.6359226197213165_dp, &
         0.63721144954597_dp, 0.6385031712969207_dp, 0.639797805161376_dp, 0.6410953715907903_dp, &
         0.6423958913058249_dp, 0.6436993853014291_dp, 0.6450058748520482_dp, &
         0.64631538151696_dp, 0.6476279271457456_dp, 0.6489435338838977_dp, 0.650262224178571_dp, &
         0.6515840207844793_dp, 0.652908946769943_dp, 0.6542370255230937_dp, &
         0.6555682807582387_dp, 0.6569027365223921_dp, 0.658240417201977_dp, &
         0.6595813475297055_dp, 0.6609255525916403_dp, 0.6622730578344461_dp, &
         0.663623889072836_dp, 0.664978072497219_dp, 0.6663356346815562_dp, &
         0.6676966025914328_dp, 0.6690610035923519_dp, 0.6704288654582594_dp, &
         0.6718002163803071_dp, 0.6731750849758618_dp, 0.6745535002977703_dp, &
         0.6759354918438877_dp, 0.6773210895668799_dp, 0.6787103238843084_dp, &
         0.6801032256890092_dp, 0.6814998263597748_dp, 0.6829001577723519_dp, &
         0.6843042523107645_dp, 0.6857121428789766_dp, 0.6871238629129046_dp, &
         0.6885394463927946_dp, 0.6899589278559775_dp, 0.6913823424100151_dp, &
         0.6928097257462544_dp, 0.6942411141538042_dp, 0.6956765445339494_dp, &
         0.6971160544150236_dp, 0.6985596819677531_dp, 0.7000074660210962_dp, &
         0.7014594460785923_dp, 0.7029156623352459_dp, 0.7043761556949635_dp, &
         0.7058409677885683_dp, 0.7073101409924157_dp, 0.7087837184476338_dp, &
         0.7102617440800157_dp, 0.7117442626205914_dp, 0.7132313196269067_dp, &
         0.7147229615050402_dp, 0.7162192355323912_dp, 0.7177201898812692_dp, &
         0.719225873643323_dp, 0.7207363368548446_dp, 0.7222516305229876_dp, &
         0.7237718066529407_dp, 0.7252969182761003_dp, 0.7268270194792865_dp, &
         0.728362165435052_dp, 0.7299024124331331_dp, 0.7314478179130985_dp, &
         0.7329984404982494_dp, 0.7345543400308333_dp, 0.7361155776086342_dp, &
         0.7376822156230041_dp, 0.7392543177984089_dp, 0.7408319492335623_dp, &
         0.7424151764442273_dp, 0.7440040674077684_dp, 0.7455986916095457_dp, &
         0.7471991200912433_dp, 0.7488054255012332_dp, 0.7504176821470815_dp, &
         0.7520359660503099_dp, 0.753660355003533_dp, 0.7552909286301_dp, 0.756927768446376_dp, &
         0.7585709579268106_dp, 0.7602205825719464_dp, 0.7618767299795339_dp, &
         0.7635394899189308_dp, 0.7652089544089706_dp, 0.7668852177995062_dp, &
         0.7685683768568417_dp, 0.7702585308532832_dp, 0.7719557816610584_dp, &
         0.7736602338508661_dp, 0.7753719947953447_dp, 0.7770911747777611_dp, &
         0.7788178871062514_dp, 0.7805522482339647_dp, 0.7822943778854909_dp, &
         0.7840443991899819_dp, 0.7858024388214074_dp, 0.7875686271464233_dp, &
         0.7893430983803658_dp, 0.7911259907519297_dp, 0.7929174466771333_dp, &
         0.7947176129432217_dp, 0.7965266409032197_dp, 0.7983446866819001_dp, &
         0.8001719113940068_dp, 0.8020084813756402_dp, 0.8038545684297967_dp, &
         0.8057103500871445_dp, 0.8075760098832138_dp, 0.8094517376532946_dp, &
         0.8113377298464545_dp, 0.8132341898602238_dp, 0.8151413283976512_dp, &
         0.8170593638485967_dp, 0.81898852269732_dp, 0.8209290399586331_dp, 0.82288115964512_dp, &
         0.8248451352681943_dp, 0.8268212303760608_dp, 0.8288097191319855_dp, &
         0.8308108869366551_dp, 0.8328250310988383_dp, 0.8348524615590472_dp, &
         0.836893501671447_dp, 0.8389484890498953_dp, 0.8410177764847078_dp, &
         0.8431017329375701_dp, 0.8452007446229565_dp, 0.8473152161855025_dp, &
         0.849445571984027_dp, 0.8515922574943438_dp, 0.8537557408446834_dp, &
         0.8559365144994924_dp, 0.8581350971096553_dp, 0.8603520355498534_dp, &
         0.8625879071669024_dp, 0.8648433222666103_dp, 0.8671189268710697_dp, &
         0.8694154057834963_dp, 0.8717334860039323_dp, 0.8740739405465721_dp, &
         0.8764375927184239_dp, 0.8788253209298641_dp, 0.8812380641208224_dp, &
         0.8836768279024628_dp, 0.886142691534051_dp, 0.8886368158792316_dp, &
         0.8911604525164829_dp, 0.8937149542168068_dp, 0.8963017870500543_dp, &
         0.8989225444427956_dp, 0.9015789635895461_dp, 0.9042729447212573_dp, &
         0.9070065738683588_dp, 0.9097821499316295_dp, 0.9126022171089607_dp, &
         0.9154696040430128_dp, 0.9183874714881324_dp, 0.921359370895797_dp, &
         0.9243893171639266_dp, 0.9274818800068626_dp, 0.9306423001700084_dp, &
         0.9338766393446883_dp, 0.9371919766488178_dp, 0.9405966708099079_dp, &
         0.944100717285554_dp, 0.9477162463741197_dp, 0.951458237481501_dp, &
         0.9553455774425619_dp, 0.9594026915779283_dp, 0.963662181667048_dp, &
         0.9681693588811702_dp, 0.9729906689952972_dp, 0.9782311059099662_dp, &
         0.984076139692315_dp, 0.990920388454545_dp, 1.0_dp]
      real(dp), parameter :: table(0:1024) = [front, back]
      !$omp declare target
      !$acc routine seq
      normal_heights = table(layer)
   end function

end module sprng_draws
