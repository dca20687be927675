! `make regenerate` writes this file from templates/sprng_distributions.f90.fypp.
! The distributions in Fortran 2008. Compile this file after sprng_streams.f90, whose rules for `stat`
! and `errmsg` it follows. sprng_distributions.h documents each call.
!
! The forms sprng_particle_NAME(p, x, parameters) are pure, unless they take a function or an array to
! shuffle. A pure one prints nothing: after a failure, x is NaN or negative and p has not moved.
module sprng_distributions
   use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_funloc, c_funptr, &
      c_int, c_int8_t, c_int32_t, c_int64_t, c_loc, c_null_ptr, c_ptr, c_size_t, c_sizeof
   use sprng_streams, only: sprng_drawing, sprng_error_argument, sprng_fail, sprng_private_name, &
      sprng_name_handle, sprng_ok, sprng_report, sprng_stream
   implicit none
   private
   public :: sprng_table, sprng_function, sprng_shuffle, sprng_particle_shuffle
   public :: sprng_fill_inverse, sprng_particle_inverse
   public :: sprng_fill_rejection, sprng_particle_rejection
   public :: sprng_fill_uniform, sprng_next_uniform, &
      sprng_particle_uniform
   public :: sprng_fill_open, sprng_next_open, &
      sprng_particle_open
   public :: sprng_fill_integers, sprng_next_integer, &
      sprng_particle_integer
   public :: sprng_fill_exponential, sprng_next_exponential, &
      sprng_particle_exponential
   public :: sprng_fill_normal, sprng_next_normal, &
      sprng_particle_normal
   public :: sprng_fill_normal_inversion, sprng_next_normal_inversion, &
      sprng_particle_normal_inversion
   public :: sprng_fill_normal_box_muller, sprng_next_normal_box_muller, &
      sprng_particle_normal_box_muller
   public :: sprng_fill_normal_polar, sprng_next_normal_polar, &
      sprng_particle_normal_polar
   public :: sprng_fill_gamma, sprng_next_gamma, &
      sprng_particle_gamma
   public :: sprng_fill_poisson, sprng_next_poisson, &
      sprng_particle_poisson
   public :: sprng_fill_maxwell, sprng_next_maxwell, &
      sprng_particle_maxwell
   public :: sprng_fill_watt, sprng_next_watt, &
      sprng_particle_watt
   public :: sprng_fill_isotropic, sprng_next_isotropic, &
      sprng_particle_isotropic
   public :: sprng_fill_lognormal, sprng_next_lognormal, &
      sprng_particle_lognormal
   public :: sprng_fill_beta, sprng_next_beta, &
      sprng_particle_beta
   public :: sprng_fill_binomial, sprng_next_binomial, &
      sprng_particle_binomial
   public :: sprng_fill_geometric, sprng_next_geometric, &
      sprng_particle_geometric
   public :: sprng_fill_cauchy, sprng_next_cauchy, &
      sprng_particle_cauchy
   public :: sprng_fill_weibull, sprng_next_weibull, &
      sprng_particle_weibull
   public :: sprng_fill_power_law, sprng_next_power_law, &
      sprng_particle_power_law
   public :: sprng_fill_truncated_normal, sprng_next_truncated_normal, &
      sprng_particle_truncated_normal
   public :: sprng_fill_cosine_law, sprng_next_cosine_law, &
      sprng_particle_cosine_law
   public :: sprng_fill_henyey_greenstein, sprng_next_henyey_greenstein, &
      sprng_particle_henyey_greenstein
   public :: sprng_fill_discrete, sprng_next_discrete, &
      sprng_particle_discrete
   public :: sprng_fill_tabulated, sprng_next_tabulated, &
      sprng_particle_tabulated

   ! Fortran takes this for the type of the module sprng_particles, which need not be compiled.
   type, bind(c) :: sprng_particle
      integer(c_int64_t) :: state(4)
   end type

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
   interface sprng_particle_shuffle
      procedure particle_shuffle_i32, particle_shuffle_i64, particle_shuffle_f64
   end interface

   interface
      integer(c_int) function c_fill_uniform(stream, out, n, low, high) &
         bind(c, name='sprng_fill_uniform')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: low
         real(c_double), value :: high
      end function
      real(c_double) function c_next_uniform(stream, low, high) bind(c, name='sprng_next_uniform')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: low
         real(c_double), value :: high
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
         integer(c_int64_t), value :: low
         integer(c_int64_t), value :: high
      end function
      integer(c_int64_t) function c_next_integer(stream, low, high) &
         bind(c, name='sprng_next_integer')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: low
         integer(c_int64_t), value :: high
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
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      real(c_double) function c_next_normal(stream, mean, sd) bind(c, name='sprng_next_normal')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      integer(c_int) function c_fill_normal_inversion(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_inversion')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      real(c_double) function c_next_normal_inversion(stream, mean, sd) &
         bind(c, name='sprng_next_normal_inversion')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      integer(c_int) function c_fill_normal_box_muller(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_box_muller')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      real(c_double) function c_next_normal_box_muller(stream, mean, sd) &
         bind(c, name='sprng_next_normal_box_muller')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      integer(c_int) function c_fill_normal_polar(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_polar')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      real(c_double) function c_next_normal_polar(stream, mean, sd) &
         bind(c, name='sprng_next_normal_polar')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      integer(c_int) function c_fill_gamma(stream, out, n, shape, scale) &
         bind(c, name='sprng_fill_gamma')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: shape
         real(c_double), value :: scale
      end function
      real(c_double) function c_next_gamma(stream, shape, scale) bind(c, name='sprng_next_gamma')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: shape
         real(c_double), value :: scale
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
         real(c_double), value :: a
         real(c_double), value :: b
      end function
      real(c_double) function c_next_watt(stream, a, b) bind(c, name='sprng_next_watt')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: a
         real(c_double), value :: b
      end function
      integer(c_int) function c_fill_isotropic(stream, out, n) bind(c, name='sprng_fill_isotropic')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_next_isotropic(stream, out) bind(c, name='sprng_next_isotropic')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
      end function
      integer(c_int) function c_fill_lognormal(stream, out, n, mu, sigma) &
         bind(c, name='sprng_fill_lognormal')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mu
         real(c_double), value :: sigma
      end function
      real(c_double) function c_next_lognormal(stream, mu, sigma) &
         bind(c, name='sprng_next_lognormal')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mu
         real(c_double), value :: sigma
      end function
      integer(c_int) function c_fill_beta(stream, out, n, a, b) bind(c, name='sprng_fill_beta')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: a
         real(c_double), value :: b
      end function
      real(c_double) function c_next_beta(stream, a, b) bind(c, name='sprng_next_beta')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: a
         real(c_double), value :: b
      end function
      integer(c_int) function c_fill_binomial(stream, out, n, trials, p) &
         bind(c, name='sprng_fill_binomial')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         integer(c_int64_t), value :: trials
         real(c_double), value :: p
      end function
      integer(c_int64_t) function c_next_binomial(stream, trials, p) &
         bind(c, name='sprng_next_binomial')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: trials
         real(c_double), value :: p
      end function
      integer(c_int) function c_fill_geometric(stream, out, n, p) &
         bind(c, name='sprng_fill_geometric')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: p
      end function
      integer(c_int64_t) function c_next_geometric(stream, p) bind(c, name='sprng_next_geometric')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: p
      end function
      integer(c_int) function c_fill_cauchy(stream, out, n, location, scale) &
         bind(c, name='sprng_fill_cauchy')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: location
         real(c_double), value :: scale
      end function
      real(c_double) function c_next_cauchy(stream, location, scale) &
         bind(c, name='sprng_next_cauchy')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: location
         real(c_double), value :: scale
      end function
      integer(c_int) function c_fill_weibull(stream, out, n, shape, scale) &
         bind(c, name='sprng_fill_weibull')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: shape
         real(c_double), value :: scale
      end function
      real(c_double) function c_next_weibull(stream, shape, scale) &
         bind(c, name='sprng_next_weibull')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: shape
         real(c_double), value :: scale
      end function
      integer(c_int) function c_fill_power_law(stream, out, n, exponent, low, high) &
         bind(c, name='sprng_fill_power_law')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: exponent
         real(c_double), value :: low
         real(c_double), value :: high
      end function
      real(c_double) function c_next_power_law(stream, exponent, low, high) &
         bind(c, name='sprng_next_power_law')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: exponent
         real(c_double), value :: low
         real(c_double), value :: high
      end function
      integer(c_int) function c_fill_truncated_normal(stream, out, n, mean, sd, low, high) &
         bind(c, name='sprng_fill_truncated_normal')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean
         real(c_double), value :: sd
         real(c_double), value :: low
         real(c_double), value :: high
      end function
      real(c_double) function c_next_truncated_normal(stream, mean, sd, low, high) &
         bind(c, name='sprng_next_truncated_normal')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: mean
         real(c_double), value :: sd
         real(c_double), value :: low
         real(c_double), value :: high
      end function
      integer(c_int) function c_fill_cosine_law(stream, out, n) &
         bind(c, name='sprng_fill_cosine_law')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_next_cosine_law(stream, out) bind(c, name='sprng_next_cosine_law')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
      end function
      integer(c_int) function c_fill_henyey_greenstein(stream, out, n, g) &
         bind(c, name='sprng_fill_henyey_greenstein')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: g
      end function
      real(c_double) function c_next_henyey_greenstein(stream, g) &
         bind(c, name='sprng_next_henyey_greenstein')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: g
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
      integer(c_int) function c_fill_inverse(stream, out, n, quantile, context) &
         bind(c, name='sprng_fill_inverse')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_funptr), value :: quantile
         type(c_ptr), value :: context
      end function
      real(c_double) function c_particle_inverse(particle, quantile, context) &
         bind(c, name='sprng_particle_inverse')
         import
         type(sprng_particle), intent(inout) :: particle
         type(c_funptr), value :: quantile
         type(c_ptr), value :: context
      end function
      integer(c_int) function c_fill_rejection(stream, out, n, density, context, low, high, &
         bound, acceptance) bind(c, name='sprng_fill_rejection')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_funptr), value :: density
         type(c_ptr), value :: context
         real(c_double), value :: low
         real(c_double), value :: high
         real(c_double), value :: bound
         real(c_double), intent(inout) :: acceptance
      end function
      real(c_double) function c_particle_rejection(particle, density, context, low, high, bound) &
         bind(c, name='sprng_particle_rejection')
         import
         type(sprng_particle), intent(inout) :: particle
         type(c_funptr), value :: density
         type(c_ptr), value :: context
         real(c_double), value :: low
         real(c_double), value :: high
         real(c_double), value :: bound
      end function
      integer(c_int) function c_shuffle(stream, items, n, size) bind(c, name='sprng_shuffle')
         import
         type(c_ptr), value :: stream
         type(c_ptr), value :: items
         integer(c_size_t), value :: n
         integer(c_size_t), value :: size
      end function
      integer(c_int) function c_particle_shuffle(particle, items, n, size) &
         bind(c, name='sprng_particle_shuffle')
         import
         type(sprng_particle), intent(inout) :: particle
         type(c_ptr), value :: items
         integer(c_size_t), value :: n
         integer(c_size_t), value :: size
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
         real(c_double), intent(in) :: edges(*)
         real(c_double), intent(in) :: densities(*)
         integer(c_size_t), value :: n
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_table_piecewise_linear(points, densities, n, out) &
         bind(c, name='sprng_table_piecewise_linear')
         import
         real(c_double), intent(in) :: points(*)
         real(c_double), intent(in) :: densities(*)
         integer(c_size_t), value :: n
         type(c_ptr), intent(inout) :: out
      end function
      pure subroutine c_pure_uniform(particle, sample, status, low, high) &
         bind(c, name='sprng_pure_uniform')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: low
         real(c_double), value :: high
      end subroutine
      pure subroutine c_pure_open(particle, sample, status) bind(c, name='sprng_pure_open')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
      end subroutine
      pure subroutine c_pure_integer(particle, sample, status, low, high) &
         bind(c, name='sprng_pure_integer')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         integer(c_int64_t), value :: low
         integer(c_int64_t), value :: high
      end subroutine
      pure subroutine c_pure_exponential(particle, sample, status, rate) &
         bind(c, name='sprng_pure_exponential')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: rate
      end subroutine
      pure subroutine c_pure_normal(particle, sample, status, mean, sd) &
         bind(c, name='sprng_pure_normal')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
         real(c_double), value :: sd
      end subroutine
      pure subroutine c_pure_normal_inversion(particle, sample, status, mean, sd) &
         bind(c, name='sprng_pure_normal_inversion')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
         real(c_double), value :: sd
      end subroutine
      pure subroutine c_pure_normal_box_muller(particle, sample, status, mean, sd) &
         bind(c, name='sprng_pure_normal_box_muller')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
         real(c_double), value :: sd
      end subroutine
      pure subroutine c_pure_normal_polar(particle, sample, status, mean, sd) &
         bind(c, name='sprng_pure_normal_polar')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
         real(c_double), value :: sd
      end subroutine
      pure subroutine c_pure_gamma(particle, sample, status, shape, scale) &
         bind(c, name='sprng_pure_gamma')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: shape
         real(c_double), value :: scale
      end subroutine
      pure subroutine c_pure_poisson(particle, sample, status, mean) &
         bind(c, name='sprng_pure_poisson')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
      end subroutine
      pure subroutine c_pure_maxwell(particle, sample, status, temperature) &
         bind(c, name='sprng_pure_maxwell')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: temperature
      end subroutine
      pure subroutine c_pure_watt(particle, sample, status, a, b) bind(c, name='sprng_pure_watt')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: a
         real(c_double), value :: b
      end subroutine
      pure subroutine c_pure_isotropic(particle, sample, status) &
         bind(c, name='sprng_pure_isotropic')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
      end subroutine
      pure subroutine c_pure_lognormal(particle, sample, status, mu, sigma) &
         bind(c, name='sprng_pure_lognormal')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mu
         real(c_double), value :: sigma
      end subroutine
      pure subroutine c_pure_beta(particle, sample, status, a, b) bind(c, name='sprng_pure_beta')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: a
         real(c_double), value :: b
      end subroutine
      pure subroutine c_pure_binomial(particle, sample, status, trials, p) &
         bind(c, name='sprng_pure_binomial')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         integer(c_int64_t), value :: trials
         real(c_double), value :: p
      end subroutine
      pure subroutine c_pure_geometric(particle, sample, status, p) &
         bind(c, name='sprng_pure_geometric')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: p
      end subroutine
      pure subroutine c_pure_cauchy(particle, sample, status, location, scale) &
         bind(c, name='sprng_pure_cauchy')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: location
         real(c_double), value :: scale
      end subroutine
      pure subroutine c_pure_weibull(particle, sample, status, shape, scale) &
         bind(c, name='sprng_pure_weibull')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: shape
         real(c_double), value :: scale
      end subroutine
      pure subroutine c_pure_power_law(particle, sample, status, exponent, low, high) &
         bind(c, name='sprng_pure_power_law')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: exponent
         real(c_double), value :: low
         real(c_double), value :: high
      end subroutine
      pure subroutine c_pure_truncated_normal(particle, sample, status, mean, sd, low, high) &
         bind(c, name='sprng_pure_truncated_normal')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
         real(c_double), value :: sd
         real(c_double), value :: low
         real(c_double), value :: high
      end subroutine
      pure subroutine c_pure_cosine_law(particle, sample, status) &
         bind(c, name='sprng_pure_cosine_law')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
      end subroutine
      pure subroutine c_pure_henyey_greenstein(particle, sample, status, g) &
         bind(c, name='sprng_pure_henyey_greenstein')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: g
      end subroutine
      pure subroutine c_pure_discrete(particle, sample, status, table) &
         bind(c, name='sprng_pure_discrete')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         type(c_ptr), value :: table
      end subroutine
      pure subroutine c_pure_tabulated(particle, sample, status, table) &
         bind(c, name='sprng_pure_tabulated')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         type(c_ptr), value :: table
      end subroutine
      subroutine c_name_hold(name, stream) bind(c, name='sprng_name_hold')
         import
         type(sprng_private_name), intent(inout) :: name
         type(c_ptr), value :: stream
      end subroutine
      subroutine c_name_free_table(name) bind(c, name='sprng_name_free_table')
         import
         type(sprng_private_name), intent(inout) :: name
      end subroutine
      pure subroutine c_pure_last_error(text, capacity) bind(c, name='sprng_pure_last_error')
         import
         character(kind=c_char), intent(inout) :: text(*)
         integer(c_size_t), value :: capacity
      end subroutine
      pure type(c_ptr) function c_pure_table(name) bind(c, name='sprng_pure_table')
         import
         type(sprng_private_name), intent(in) :: name
      end function
   end interface

contains

   ! Uniform on the open interval (low, high).
   recursive subroutine sprng_fill_uniform(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_uniform(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), low, high), stat, errmsg)
   end subroutine

   recursive function sprng_next_uniform(rng, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      real(c_double) :: x
      x = c_next_uniform(sprng_drawing(rng), low, high)
   end function

   recursive pure subroutine sprng_particle_uniform(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_uniform(particle, x, status, low, high)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Uniform on (0, 1): the stream's own doubles, but never 0.
   recursive subroutine sprng_fill_open(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_open(sprng_drawing(rng), out, &
         size(out, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive function sprng_next_open(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double) :: x
      x = c_next_open(sprng_drawing(rng))
   end function

   recursive pure subroutine sprng_particle_open(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_open(particle, x, status)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Integers from low to high, both included, with no bias.
   recursive subroutine sprng_fill_integers(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_integers(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), low, high), stat, errmsg)
   end subroutine

   recursive function sprng_next_integer(rng, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer(c_int64_t) :: x
      x = c_next_integer(sprng_drawing(rng), low, high)
   end function

   recursive pure subroutine sprng_particle_integer(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_integer(particle, x, status, low, high)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ exp(-rate x), for x > 0.
   recursive subroutine sprng_fill_exponential(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_exponential(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), rate), stat, errmsg)
   end subroutine

   recursive function sprng_next_exponential(rng, rate) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: rate
      real(c_double) :: x
      x = c_next_exponential(sprng_drawing(rng), rate)
   end function

   recursive pure subroutine sprng_particle_exponential(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_exponential(particle, x, status, rate)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ exp(-((x - mean) / sd)^2 / 2).
   recursive subroutine sprng_fill_normal(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean, sd), stat, errmsg)
   end subroutine

   recursive function sprng_next_normal(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double) :: x
      x = c_next_normal(sprng_drawing(rng), mean, sd)
   end function

   recursive pure subroutine sprng_particle_normal(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_normal(particle, x, status, mean, sd)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Normal, and rising with its draw.
   recursive subroutine sprng_fill_normal_inversion(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_inversion(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean, sd), stat, errmsg)
   end subroutine

   recursive function sprng_next_normal_inversion(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double) :: x
      x = c_next_normal_inversion(sprng_drawing(rng), mean, sd)
   end function

   recursive pure subroutine sprng_particle_normal_inversion(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_normal_inversion(particle, x, status, mean, sd)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Normal, by Box and Muller's method.
   recursive subroutine sprng_fill_normal_box_muller(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_box_muller(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean, sd), stat, errmsg)
   end subroutine

   recursive function sprng_next_normal_box_muller(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double) :: x
      x = c_next_normal_box_muller(sprng_drawing(rng), mean, sd)
   end function

   recursive pure subroutine sprng_particle_normal_box_muller(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_normal_box_muller(particle, x, status, mean, sd)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Normal, by Marsaglia's polar method.
   recursive subroutine sprng_fill_normal_polar(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_polar(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean, sd), stat, errmsg)
   end subroutine

   recursive function sprng_next_normal_polar(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double) :: x
      x = c_next_normal_polar(sprng_drawing(rng), mean, sd)
   end function

   recursive pure subroutine sprng_particle_normal_polar(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_normal_polar(particle, x, status, mean, sd)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ x^(shape - 1) exp(-x / scale), for x > 0.
   recursive subroutine sprng_fill_gamma(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_gamma(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), shape, scale), stat, errmsg)
   end subroutine

   recursive function sprng_next_gamma(rng, shape, scale) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      real(c_double) :: x
      x = c_next_gamma(sprng_drawing(rng), shape, scale)
   end function

   recursive pure subroutine sprng_particle_gamma(particle, x, shape, scale, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_gamma(particle, x, status, shape, scale)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Chance ~ mean^k / k!, with a mean from 0 to 1e15.
   recursive subroutine sprng_fill_poisson(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_poisson(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean), stat, errmsg)
   end subroutine

   recursive function sprng_next_poisson(rng, mean) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      integer(c_int64_t) :: x
      x = c_next_poisson(sprng_drawing(rng), mean)
   end function

   recursive pure subroutine sprng_particle_poisson(particle, x, mean, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_poisson(particle, x, status, mean)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Energies with density ~ sqrt(E) exp(-E / temperature).
   recursive subroutine sprng_fill_maxwell(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_maxwell(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), temperature), stat, errmsg)
   end subroutine

   recursive function sprng_next_maxwell(rng, temperature) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: temperature
      real(c_double) :: x
      x = c_next_maxwell(sprng_drawing(rng), temperature)
   end function

   recursive pure subroutine sprng_particle_maxwell(particle, x, temperature, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_maxwell(particle, x, status, temperature)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Energies with density ~ exp(-E / a) sinh(sqrt(b E)).
   recursive subroutine sprng_fill_watt(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_watt(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), a, b), stat, errmsg)
   end subroutine

   recursive function sprng_next_watt(rng, a, b) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      real(c_double) :: x
      x = c_next_watt(sprng_drawing(rng), a, b)
   end function

   recursive pure subroutine sprng_particle_watt(particle, x, a, b, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_watt(particle, x, status, a, b)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Unit vectors, with every direction alike. Each column of `out` is one.
   recursive subroutine sprng_fill_isotropic(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call sprng_report(c_fill_isotropic(sprng_drawing(rng), out, &
         size(out, 2, c_size_t)), stat, errmsg)
   end subroutine

   recursive function sprng_next_isotropic(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double) :: x(3)
      x = 0
      if (c_next_isotropic(sprng_drawing(rng), x) /= sprng_ok) &
         x = transfer(-1_c_int64_t, 0.0_c_double)
   end function

   recursive pure subroutine sprng_particle_isotropic(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x(3)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_isotropic(particle, x(1), status)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ exp(-((ln x - mu) / sigma)^2 / 2) / x, for x > 0.
   recursive subroutine sprng_fill_lognormal(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_lognormal(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mu, sigma), stat, errmsg)
   end subroutine

   recursive function sprng_next_lognormal(rng, mu, sigma) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      real(c_double) :: x
      x = c_next_lognormal(sprng_drawing(rng), mu, sigma)
   end function

   recursive pure subroutine sprng_particle_lognormal(particle, x, mu, sigma, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_lognormal(particle, x, status, mu, sigma)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ x^(a - 1) (1 - x)^(b - 1), on [0, 1].
   recursive subroutine sprng_fill_beta(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_beta(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), a, b), stat, errmsg)
   end subroutine

   recursive function sprng_next_beta(rng, a, b) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      real(c_double) :: x
      x = c_next_beta(sprng_drawing(rng), a, b)
   end function

   recursive pure subroutine sprng_particle_beta(particle, x, a, b, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_beta(particle, x, status, a, b)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Chance ~ (trials choose k) p^k (1 - p)^(trials - k), with 0 to 2^53 trials.
   recursive subroutine sprng_fill_binomial(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_binomial(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), trials, p), stat, errmsg)
   end subroutine

   recursive function sprng_next_binomial(rng, trials, p) result(x)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer(c_int64_t) :: x
      x = c_next_binomial(sprng_drawing(rng), trials, p)
   end function

   recursive pure subroutine sprng_particle_binomial(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_binomial(particle, x, status, trials, p)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Chance ~ (1 - p)^(k - 1), for k from 1: the trial that is the first success.
   recursive subroutine sprng_fill_geometric(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_geometric(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), p), stat, errmsg)
   end subroutine

   recursive function sprng_next_geometric(rng, p) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: p
      integer(c_int64_t) :: x
      x = c_next_geometric(sprng_drawing(rng), p)
   end function

   recursive pure subroutine sprng_particle_geometric(particle, x, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_geometric(particle, x, status, p)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ 1 / (1 + ((x - location) / scale)^2): Breit and Wigner's.
   recursive subroutine sprng_fill_cauchy(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_cauchy(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), location, scale), stat, errmsg)
   end subroutine

   recursive function sprng_next_cauchy(rng, location, scale) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      real(c_double) :: x
      x = c_next_cauchy(sprng_drawing(rng), location, scale)
   end function

   recursive pure subroutine sprng_particle_cauchy(particle, x, location, scale, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_cauchy(particle, x, status, location, scale)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ x^(shape - 1) exp(-(x / scale)^shape), for x > 0.
   recursive subroutine sprng_fill_weibull(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_weibull(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), shape, scale), stat, errmsg)
   end subroutine

   recursive function sprng_next_weibull(rng, shape, scale) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      real(c_double) :: x
      x = c_next_weibull(sprng_drawing(rng), shape, scale)
   end function

   recursive pure subroutine sprng_particle_weibull(particle, x, shape, scale, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_weibull(particle, x, status, shape, scale)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Density ~ x^exponent on [low, high]. Where that has a finite integral, low may be 0 or high
   ! infinite.
   recursive subroutine sprng_fill_power_law(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_power_law(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), exponent, low, high), stat, errmsg)
   end subroutine

   recursive function sprng_next_power_law(rng, exponent, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      real(c_double) :: x
      x = c_next_power_law(sprng_drawing(rng), exponent, low, high)
   end function

   recursive pure subroutine sprng_particle_power_law(particle, x, exponent, low, high, stat, &
      errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_power_law(particle, x, status, exponent, low, high)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Normal, but only on [low, high]. A bound may be infinite.
   recursive subroutine sprng_fill_truncated_normal(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_truncated_normal(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), mean, sd, low, high), stat, errmsg)
   end subroutine

   recursive function sprng_next_truncated_normal(rng, mean, sd, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      real(c_double) :: x
      x = c_next_truncated_normal(sprng_drawing(rng), mean, sd, low, high)
   end function

   recursive pure subroutine sprng_particle_truncated_normal(particle, x, mean, sd, low, high, &
      stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_truncated_normal(particle, x, status, mean, sd, low, high)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Unit vectors with density ~ z, for z > 0. Each column of `out` is one.
   recursive subroutine sprng_fill_cosine_law(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call sprng_report(c_fill_cosine_law(sprng_drawing(rng), out, &
         size(out, 2, c_size_t)), stat, errmsg)
   end subroutine

   recursive function sprng_next_cosine_law(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double) :: x(3)
      x = 0
      if (c_next_cosine_law(sprng_drawing(rng), x) /= sprng_ok) &
         x = transfer(-1_c_int64_t, 0.0_c_double)
   end function

   recursive pure subroutine sprng_particle_cosine_law(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x(3)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_cosine_law(particle, x(1), status)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Cosines with density ~ (1 + g^2 - 2 g x)^(-3/2), for g between -1 and 1.
   recursive subroutine sprng_fill_henyey_greenstein(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_henyey_greenstein(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), g), stat, errmsg)
   end subroutine

   recursive function sprng_next_henyey_greenstein(rng, g) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: g
      real(c_double) :: x
      x = c_next_henyey_greenstein(sprng_drawing(rng), g)
   end function

   recursive pure subroutine sprng_particle_henyey_greenstein(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_henyey_greenstein(particle, x, status, g)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Indices from 0, by a table of sprng_table_discrete.
   recursive subroutine sprng_fill_discrete(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_discrete(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive function sprng_next_discrete(rng, table) result(x)
      type(sprng_stream), intent(inout) :: rng
      type(sprng_table), intent(in) :: table
      integer(c_int64_t) :: x
      x = c_next_discrete(sprng_drawing(rng), sprng_name_handle(table%name))
   end function

   recursive pure subroutine sprng_particle_discrete(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_discrete(particle, x, status, c_pure_table(table%name))
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   ! Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear.
   recursive subroutine sprng_fill_tabulated(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_tabulated(sprng_drawing(rng), out, &
         size(out, kind=c_size_t), sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive function sprng_next_tabulated(rng, table) result(x)
      type(sprng_stream), intent(inout) :: rng
      type(sprng_table), intent(in) :: table
      real(c_double) :: x
      x = c_next_tabulated(sprng_drawing(rng), sprng_name_handle(table%name))
   end function

   recursive pure subroutine sprng_particle_tabulated(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_tabulated(particle, x, status, c_pure_table(table%name))
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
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

   recursive subroutine sprng_particle_inverse(particle, x, quantile, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      procedure(sprng_function) :: quantile
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), target :: callback(held_length)
      type(sprng_particle) :: before
      call hold(quantile, callback)
      before = particle
      x = c_particle_inverse(particle, c_funloc(call_back), c_loc(callback))
      call sprng_report(int(merge(sprng_error_argument, sprng_ok, &
         all(particle%state == before%state)), &
         c_int), stat, errmsg)
   end subroutine

   recursive subroutine sprng_particle_rejection(particle, x, density, low, high, bound, stat, &
      errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      procedure(sprng_function) :: density
      real(c_double), intent(in) :: low, high, bound
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), target :: callback(held_length)
      type(sprng_particle) :: before
      call hold(density, callback)
      before = particle
      x = c_particle_rejection(particle, c_funloc(call_back), c_loc(callback), low, high, bound)
      call sprng_report(int(merge(sprng_error_argument, sprng_ok, &
         all(particle%state == before%state)), &
         c_int), stat, errmsg)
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

   recursive subroutine particle_shuffle_i32(particle, items, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(inout), contiguous, target :: items(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: start
      start = c_null_ptr
      if (size(items) > 0) start = c_loc(items)
      call sprng_report(c_particle_shuffle(particle, start, size(items, kind=c_size_t), &
         c_sizeof(items(1))), stat, errmsg)
   end subroutine

   recursive subroutine particle_shuffle_i64(particle, items, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(inout), contiguous, target :: items(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: start
      start = c_null_ptr
      if (size(items) > 0) start = c_loc(items)
      call sprng_report(c_particle_shuffle(particle, start, size(items, kind=c_size_t), &
         c_sizeof(items(1))), stat, errmsg)
   end subroutine

   recursive subroutine particle_shuffle_f64(particle, items, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(inout), contiguous, target :: items(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: start
      start = c_null_ptr
      if (size(items) > 0) start = c_loc(items)
      call sprng_report(c_particle_shuffle(particle, start, size(items, kind=c_size_t), &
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
