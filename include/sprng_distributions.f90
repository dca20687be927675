! The distributions in Fortran 2008. Compile this file after sprng_streams.f90, whose rules for `stat`
! and `errmsg` it follows. sprng_distributions.h documents each call.
module sprng_distributions
   use, intrinsic :: iso_c_binding, only: c_double, c_f_pointer, c_funloc, c_funptr, c_int, &
      c_int8_t, c_int32_t, c_int64_t, c_loc, c_null_ptr, c_ptr, c_size_t, c_sizeof
   use sprng_streams, only: sprng_drawing, sprng_error_argument, sprng_fail, sprng_private_name, &
      sprng_name_handle, sprng_ok, sprng_report, sprng_stream
   implicit none
   private
   public :: sprng_table, sprng_function, sprng_shuffle
   public :: sprng_fill_isotropic, sprng_fill_inverse, sprng_fill_rejection
   public :: sprng_fill_uniform, sprng_next_uniform
   public :: sprng_fill_open, sprng_next_open
   public :: sprng_fill_integers, sprng_next_integer
   public :: sprng_fill_exponential, sprng_next_exponential
   public :: sprng_fill_normal, sprng_next_normal
   public :: sprng_fill_normal_inversion, sprng_next_normal_inversion
   public :: sprng_fill_normal_box_muller, sprng_next_normal_box_muller
   public :: sprng_fill_normal_polar, sprng_next_normal_polar
   public :: sprng_fill_gamma, sprng_next_gamma
   public :: sprng_fill_poisson, sprng_next_poisson
   public :: sprng_fill_maxwell, sprng_next_maxwell
   public :: sprng_fill_watt, sprng_next_watt
   public :: sprng_fill_discrete, sprng_next_discrete
   public :: sprng_fill_tabulated, sprng_next_tabulated

   ! It is named and freed as a stream is.
   type :: sprng_table
      type(sprng_private_name), private :: name = sprng_private_name()
   contains
      procedure :: discrete, histogram, piecewise_linear, free
      procedure, private :: replace
   end type

   abstract interface
      real(c_double) function sprng_function(x)
         import
         real(c_double), intent(in) :: x
      end function
   end interface

   ! It crosses C as bytes, since it is not interoperable.
   type :: held_function
      procedure(sprng_function), pointer, nopass :: call => null()
   end type
   integer, parameter :: held_length = storage_size(held_function())/8

   interface sprng_shuffle
      procedure shuffle_i32, shuffle_i64, shuffle_f64
   end interface

   interface
      integer(c_int) function c_fill_uniform(stream, out, n, low, high) &
         bind(c, name='sprng_fill_uniform')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: low, high
      end function
      real(c_double) function c_next_uniform(stream, low, high) bind(c, name='sprng_next_uniform')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: low, high
      end function
      integer(c_int) function c_fill_open(stream, out, n) bind(c, name='sprng_fill_open')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      real(c_double) function c_next_open(stream) bind(c, name='sprng_next_open')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_fill_integers(stream, out, n, low, high) &
         bind(c, name='sprng_fill_integers')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         integer(c_int64_t), value :: low, high
      end function
      integer(c_int64_t) function c_next_integer(stream, low, high) &
         bind(c, name='sprng_next_integer')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: low, high
      end function
      integer(c_int) function c_fill_exponential(stream, out, n, rate) &
         bind(c, name='sprng_fill_exponential')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: rate
      end function
      real(c_double) function c_next_exponential(stream, rate) &
         bind(c, name='sprng_next_exponential')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: rate
      end function
      integer(c_int) function c_fill_normal(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean, sd
      end function
      real(c_double) function c_next_normal(stream, mean, sd) bind(c, name='sprng_next_normal')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean, sd
      end function
      integer(c_int) function c_fill_normal_inversion(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_inversion')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean, sd
      end function
      real(c_double) function c_next_normal_inversion(stream, mean, sd) &
         bind(c, name='sprng_next_normal_inversion')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean, sd
      end function
      integer(c_int) function c_fill_normal_box_muller(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_box_muller')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean, sd
      end function
      real(c_double) function c_next_normal_box_muller(stream, mean, sd) &
         bind(c, name='sprng_next_normal_box_muller')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean, sd
      end function
      integer(c_int) function c_fill_normal_polar(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_polar')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean, sd
      end function
      real(c_double) function c_next_normal_polar(stream, mean, sd) &
         bind(c, name='sprng_next_normal_polar')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean, sd
      end function
      integer(c_int) function c_fill_gamma(stream, out, n, shape, scale) &
         bind(c, name='sprng_fill_gamma')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: shape, scale
      end function
      real(c_double) function c_next_gamma(stream, shape, scale) bind(c, name='sprng_next_gamma')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: shape, scale
      end function
      integer(c_int) function c_fill_poisson(stream, out, n, mean) &
         bind(c, name='sprng_fill_poisson')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean
      end function
      integer(c_int64_t) function c_next_poisson(stream, mean) bind(c, name='sprng_next_poisson')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean
      end function
      integer(c_int) function c_fill_maxwell(stream, out, n, temperature) &
         bind(c, name='sprng_fill_maxwell')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: temperature
      end function
      real(c_double) function c_next_maxwell(stream, temperature) bind(c, name='sprng_next_maxwell')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: temperature
      end function
      integer(c_int) function c_fill_watt(stream, out, n, a, b) bind(c, name='sprng_fill_watt')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: a, b
      end function
      real(c_double) function c_next_watt(stream, a, b) bind(c, name='sprng_next_watt')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: a, b
      end function
      integer(c_int) function c_fill_discrete(stream, out, n, table) &
         bind(c, name='sprng_fill_discrete')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_ptr), value :: table
      end function
      integer(c_int64_t) function c_next_discrete(stream, table) bind(c, name='sprng_next_discrete')
         import
         type(c_ptr), value :: stream
         type(c_ptr), value :: table
      end function
      integer(c_int) function c_fill_tabulated(stream, out, n, table) &
         bind(c, name='sprng_fill_tabulated')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_ptr), value :: table
      end function
      real(c_double) function c_next_tabulated(stream, table) bind(c, name='sprng_next_tabulated')
         import
         type(c_ptr), value :: stream
         type(c_ptr), value :: table
      end function
      integer(c_int) function c_fill_isotropic(stream, out, n) bind(c, name='sprng_fill_isotropic')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_inverse(stream, out, n, quantile, context) &
         bind(c, name='sprng_fill_inverse')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_funptr), value :: quantile
         type(c_ptr), value :: context
      end function
      integer(c_int) function c_fill_rejection(stream, out, n, density, context, &
         low, high, bound, acceptance) &
         bind(c, name='sprng_fill_rejection')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_funptr), value :: density
         type(c_ptr), value :: context
         real(c_double), value :: low, high, bound
         real(c_double), intent(inout) :: acceptance
      end function
      integer(c_int) function c_shuffle(stream, items, n, size) bind(c, name='sprng_shuffle')
         import
         type(c_ptr), value :: stream
         type(c_ptr), value :: items
         integer(c_size_t), value :: n, size
      end function
      integer(c_int) function c_table_discrete(weights, n, out) bind(c, name='sprng_table_discrete')
         import
         real(c_double), intent(in) :: weights(*)
         integer(c_size_t), value :: n
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_table_histogram(edges, densities, n, out) &
         bind(c, name='sprng_table_histogram')
         import
         real(c_double), intent(in) :: edges(*), densities(*)
         integer(c_size_t), value :: n
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_table_piecewise_linear(points, densities, n, out) &
         bind(c, name='sprng_table_piecewise_linear')
         import
         real(c_double), intent(in) :: points(*), densities(*)
         integer(c_size_t), value :: n
         type(c_ptr), intent(inout) :: out
      end function
      subroutine c_name_hold(name, table) bind(c, name='sprng_name_hold')
         import
         type(sprng_private_name), intent(inout) :: name
         type(c_ptr), value :: table
      end subroutine
      subroutine c_name_free_table(name) bind(c, name='sprng_name_free_table')
         import
         type(sprng_private_name), intent(inout) :: name
      end subroutine
   end interface

contains

   recursive subroutine sprng_fill_uniform(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: low, high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_uniform(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         low, high), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_uniform(rng, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: low, high
      x = c_next_uniform(sprng_drawing(rng), low, high)
   end function

   recursive subroutine sprng_fill_open(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_open(sprng_drawing(rng), out, size(out, kind=c_size_t)), &
         stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_open(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      x = c_next_open(sprng_drawing(rng))
   end function

   recursive subroutine sprng_fill_integers(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: low, high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_integers(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         low, high), stat, errmsg)
   end subroutine

   recursive integer(c_int64_t) function sprng_next_integer(rng, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(in) :: low, high
      x = c_next_integer(sprng_drawing(rng), low, high)
   end function

   recursive subroutine sprng_fill_exponential(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_exponential(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         rate), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_exponential(rng, rate) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: rate
      x = c_next_exponential(sprng_drawing(rng), rate)
   end function

   recursive subroutine sprng_fill_normal(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean, sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         mean, sd), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_normal(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean, sd
      x = c_next_normal(sprng_drawing(rng), mean, sd)
   end function

   recursive subroutine sprng_fill_normal_inversion(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean, sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_inversion(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         mean, sd), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_normal_inversion(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean, sd
      x = c_next_normal_inversion(sprng_drawing(rng), mean, sd)
   end function

   recursive subroutine sprng_fill_normal_box_muller(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean, sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_box_muller(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean, sd), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_normal_box_muller(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean, sd
      x = c_next_normal_box_muller(sprng_drawing(rng), mean, sd)
   end function

   recursive subroutine sprng_fill_normal_polar(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean, sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_polar(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         mean, sd), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_normal_polar(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean, sd
      x = c_next_normal_polar(sprng_drawing(rng), mean, sd)
   end function

   recursive subroutine sprng_fill_gamma(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: shape, scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_gamma(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         shape, scale), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_gamma(rng, shape, scale) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: shape, scale
      x = c_next_gamma(sprng_drawing(rng), shape, scale)
   end function

   recursive subroutine sprng_fill_poisson(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_poisson(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         mean), stat, errmsg)
   end subroutine

   recursive integer(c_int64_t) function sprng_next_poisson(rng, mean) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      x = c_next_poisson(sprng_drawing(rng), mean)
   end function

   recursive subroutine sprng_fill_maxwell(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_maxwell(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         temperature), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_maxwell(rng, temperature) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: temperature
      x = c_next_maxwell(sprng_drawing(rng), temperature)
   end function

   recursive subroutine sprng_fill_watt(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: a, b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_watt(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         a, b), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_watt(rng, a, b) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: a, b
      x = c_next_watt(sprng_drawing(rng), a, b)
   end function

   recursive subroutine sprng_fill_discrete(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_discrete(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive integer(c_int64_t) function sprng_next_discrete(rng, table) result(x)
      type(sprng_stream), intent(inout) :: rng
      type(sprng_table), intent(in) :: table
      x = c_next_discrete(sprng_drawing(rng), sprng_name_handle(table%name))
   end function

   recursive subroutine sprng_fill_tabulated(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_tabulated(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive real(c_double) function sprng_next_tabulated(rng, table) result(x)
      type(sprng_stream), intent(inout) :: rng
      type(sprng_table), intent(in) :: table
      x = c_next_tabulated(sprng_drawing(rng), sprng_name_handle(table%name))
   end function

   ! Each column of `out` is a direction.
   recursive subroutine sprng_fill_isotropic(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call sprng_report(c_fill_isotropic(sprng_drawing(rng), out, size(out, 2, c_size_t)), &
         stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_inverse(rng, out, quantile, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      procedure(sprng_function) :: quantile
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), target :: callback(held_length)
      call hold(quantile, callback)
      call sprng_report(c_fill_inverse(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         c_funloc(call_back), c_loc(callback)), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_rejection(rng, out, density, low, high, bound, acceptance, &
      stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      procedure(sprng_function) :: density
      real(c_double), intent(in) :: low, high, bound
      real(c_double), intent(inout) :: acceptance
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), target :: callback(held_length)
      call hold(density, callback)
      call sprng_report(c_fill_rejection(sprng_drawing(rng), out, size(out, kind=c_size_t), &
         c_funloc(call_back), c_loc(callback), low, high, bound, acceptance), stat, errmsg)
   end subroutine

   recursive subroutine shuffle_i32(rng, items, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous, target :: items(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: start
      start = c_null_ptr
      if (size(items) > 0) start = c_loc(items)
      call sprng_report(c_shuffle(sprng_drawing(rng), start, size(items, kind=c_size_t), &
         c_sizeof(items(1))), stat, errmsg)
   end subroutine

   recursive subroutine shuffle_i64(rng, items, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous, target :: items(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: start
      start = c_null_ptr
      if (size(items) > 0) start = c_loc(items)
      call sprng_report(c_shuffle(sprng_drawing(rng), start, size(items, kind=c_size_t), &
         c_sizeof(items(1))), stat, errmsg)
   end subroutine

   recursive subroutine shuffle_f64(rng, items, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous, target :: items(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: start
      start = c_null_ptr
      if (size(items) > 0) start = c_loc(items)
      call sprng_report(c_shuffle(sprng_drawing(rng), start, size(items, kind=c_size_t), &
         c_sizeof(items(1))), stat, errmsg)
   end subroutine

   recursive subroutine discrete(self, weights, stat, errmsg)
      class(sprng_table), intent(inout) :: self
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      integer(c_int) :: status
      status = c_table_discrete(weights, size(weights, kind=c_size_t), new)
      call self%replace(status, new, stat, errmsg)
   end subroutine

   recursive subroutine histogram(self, edges, densities, stat, errmsg)
      class(sprng_table), intent(inout) :: self
      real(c_double), intent(in) :: edges(:), densities(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      integer(c_int) :: status
      if (.not. fits(size(edges) == size(densities) + 1, &
         'there must be one edge more than densities', stat, errmsg)) return
      status = c_table_histogram(edges, densities, size(densities, kind=c_size_t), &
         new)
      call self%replace(status, new, stat, errmsg)
   end subroutine

   recursive subroutine piecewise_linear(self, points, densities, stat, errmsg)
      class(sprng_table), intent(inout) :: self
      real(c_double), intent(in) :: points(:), densities(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      integer(c_int) :: status
      if (.not. fits(size(points) == size(densities), 'each point must have a density', stat, &
         errmsg)) return
      status = c_table_piecewise_linear(points, densities, size(densities, &
         kind=c_size_t), new)
      call self%replace(status, new, stat, errmsg)
   end subroutine

   recursive subroutine replace(self, status, new, stat, errmsg)
      class(sprng_table), intent(inout) :: self
      integer(c_int), intent(in) :: status
      type(c_ptr), intent(in) :: new
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(status, stat, errmsg)
      if (status == sprng_ok) call c_name_hold(self%name, new)
   end subroutine

   recursive subroutine free(self)
      class(sprng_table), intent(inout) :: self
      call c_name_free_table(self%name)
   end subroutine

   recursive logical function fits(condition, cause, stat, errmsg)
      logical, intent(in) :: condition
      character(*), intent(in) :: cause
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      fits = condition
      if (.not. fits) call sprng_fail(sprng_error_argument, cause, stat, errmsg)
   end function

   recursive subroutine hold(wanted, bytes)
      procedure(sprng_function) :: wanted
      integer(c_int8_t), intent(out) :: bytes(held_length)
      type(held_function) :: callback
      callback%call => wanted
      bytes = transfer(callback, bytes)
   end subroutine

   recursive real(c_double) function call_back(x, context) bind(c, name="")
      real(c_double), value :: x
      type(c_ptr), value :: context
      integer(c_int8_t), pointer :: bytes(:)
      type(held_function) :: callback
      call c_f_pointer(context, bytes, [held_length])
      callback = transfer(bytes(:held_length), callback)
      call_back = callback%call(x)
   end function

end module sprng_distributions
