! `make regenerate` writes this file from xtask/templates/sprng_distributions.f90.fypp.
! The distributions in Fortran 2008. Compile this file after sprng_streams.f90, whose rules for `stat`
! and `errmsg` it follows. sprng_distributions.h documents each call.
!
!    call sprng_fill_NAME(rng, out, parameters)      an array of any rank up to 7
!    x = sprng_next_NAME(rng, parameters)
!    call sprng_particle_NAME(p, x, parameters)      one sample; an array of them from one particle;
!                                                    or one from each of an array of particles
!
! Integers may have 4 bytes or 8. A real32 sample chooses the float form, where there is one.
!
! The forms sprng_particle_NAME are pure, unless they take a function or an array to shuffle. A pure
! one prints nothing: after a failure, x is NaN or negative and p has not moved.
module sprng_distributions
   use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_funloc, c_funptr, &
      c_int, c_int8_t, c_int32_t, c_int64_t, c_loc, c_long_double, c_null_ptr, c_ptr, c_size_t, &
         c_sizeof, &
      plain_float => c_float
   use sprng_streams, only: sprng_drawing, sprng_error_argument, sprng_fail, sprng_private_name, &
      sprng_name_handle, sprng_ok, sprng_report, sprng_stream
   implicit none
   private
   public :: sprng_table, sprng_function, sprng_shuffle, sprng_particle_shuffle
   public :: sprng_fill_inverse, sprng_particle_inverse
   public :: sprng_fill_rejection, sprng_particle_rejection
   public :: sprng_particles_exponential, sprng_particles_normal, sprng_particles_isotropic
   public :: sprng_fill_uniform, sprng_next_uniform, sprng_particle_uniform
   public :: sprng_fill_open, sprng_next_open, sprng_particle_open
   public :: sprng_fill_integers, sprng_next_integer, sprng_particle_integer
   public :: sprng_fill_exponential, sprng_next_exponential, sprng_particle_exponential
   public :: sprng_fill_normal, sprng_next_normal, sprng_particle_normal
   public :: sprng_fill_normal_inversion, sprng_next_normal_inversion, &
      sprng_particle_normal_inversion
   public :: sprng_fill_normal_box_muller, sprng_next_normal_box_muller, &
      sprng_particle_normal_box_muller
   public :: sprng_fill_normal_polar, sprng_next_normal_polar, sprng_particle_normal_polar
   public :: sprng_fill_gamma, sprng_next_gamma, sprng_particle_gamma
   public :: sprng_fill_poisson, sprng_next_poisson, sprng_particle_poisson
   public :: sprng_fill_maxwell, sprng_next_maxwell, sprng_particle_maxwell
   public :: sprng_fill_watt, sprng_next_watt, sprng_particle_watt
   public :: sprng_fill_isotropic, sprng_next_isotropic, sprng_particle_isotropic
   public :: sprng_fill_lognormal, sprng_next_lognormal, sprng_particle_lognormal
   public :: sprng_fill_beta, sprng_next_beta, sprng_particle_beta
   public :: sprng_fill_binomial, sprng_next_binomial, sprng_particle_binomial
   public :: sprng_fill_geometric, sprng_next_geometric, sprng_particle_geometric
   public :: sprng_fill_cauchy, sprng_next_cauchy, sprng_particle_cauchy
   public :: sprng_fill_weibull, sprng_next_weibull, sprng_particle_weibull
   public :: sprng_fill_power_law, sprng_next_power_law, sprng_particle_power_law
   public :: sprng_fill_truncated_normal, sprng_next_truncated_normal, &
      sprng_particle_truncated_normal
   public :: sprng_fill_cosine_law, sprng_next_cosine_law, sprng_particle_cosine_law
   public :: sprng_fill_henyey_greenstein, sprng_next_henyey_greenstein, &
      sprng_particle_henyey_greenstein
   public :: sprng_fill_exponential_inversion, sprng_next_exponential_inversion, &
      sprng_particle_exponential_inversion
   public :: sprng_fill_exponential_f32, sprng_next_exponential_f32, sprng_particle_exponential_f32
   public :: sprng_fill_normal_f32, sprng_next_normal_f32, sprng_particle_normal_f32
   public :: sprng_fill_isotropic_f32, sprng_next_isotropic_f32, sprng_particle_isotropic_f32
   public :: sprng_fill_henyey_greenstein_f32, sprng_next_henyey_greenstein_f32, &
      sprng_particle_henyey_greenstein_f32
   public :: sprng_fill_discrete, sprng_next_discrete, sprng_particle_discrete
   public :: sprng_fill_tabulated, sprng_next_tabulated, sprng_particle_tabulated
   public :: sprng_fill_pick, sprng_next_pick, sprng_particle_pick
   public :: sprng_fill_pick_cumulative, sprng_next_pick_cumulative, sprng_particle_pick_cumulative
   public :: sprng_fill_histogram, sprng_next_histogram, sprng_particle_histogram
   public :: sprng_fill_scatter, sprng_next_scatter, sprng_particle_scatter
   public :: sprng_fill_scatter_f32, sprng_next_scatter_f32, sprng_particle_scatter_f32

   ! Options such as -freal-4-real-8 widen even C's float. The float forms then take a kind of their
   ! own, so that a generic name can tell them apart, and refuse to run.
   logical, parameter :: has_floats = kind(0.0_plain_float) == plain_float
   integer, parameter :: c_float = merge(c_long_double, plain_float, &
      kind(0.0_plain_float) == c_double)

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

   interface sprng_fill_uniform
      procedure sprng_fill_uniform, fill_uniform_0_2, fill_uniform_0_3, fill_uniform_0_4
      procedure fill_uniform_0_5, fill_uniform_0_6, fill_uniform_0_7
   end interface
   interface sprng_next_uniform
      procedure sprng_next_uniform
   end interface
   interface sprng_particle_uniform
      procedure sprng_particle_uniform, bank_uniform_0, many_uniform_0
   end interface

   interface sprng_fill_open
      procedure sprng_fill_open, fill_open_0_2, fill_open_0_3, fill_open_0_4, fill_open_0_5
      procedure fill_open_0_6, fill_open_0_7
   end interface
   interface sprng_next_open
      procedure sprng_next_open
   end interface
   interface sprng_particle_open
      procedure sprng_particle_open, bank_open_0, many_open_0
   end interface

   interface sprng_fill_integers
      procedure sprng_fill_integers, fill_integer_0_2, fill_integer_0_3, fill_integer_0_4
      procedure fill_integer_0_5, fill_integer_0_6, fill_integer_0_7, fill_integer_1_1
      procedure fill_integer_1_2, fill_integer_1_3, fill_integer_1_4, fill_integer_1_5
      procedure fill_integer_1_6, fill_integer_1_7, fill_integer_2_1, fill_integer_2_2
      procedure fill_integer_2_3, fill_integer_2_4, fill_integer_2_5, fill_integer_2_6
      procedure fill_integer_2_7, fill_integer_3_1, fill_integer_3_2, fill_integer_3_3
      procedure fill_integer_3_4, fill_integer_3_5, fill_integer_3_6, fill_integer_3_7
   end interface
   interface sprng_next_integer
      procedure sprng_next_integer, next_integer_3
   end interface
   interface sprng_particle_integer
      procedure sprng_particle_integer, bank_integer_0, many_integer_0, one_integer_1
      procedure bank_integer_1, many_integer_1, one_integer_2, bank_integer_2, many_integer_2
      procedure one_integer_3, bank_integer_3, many_integer_3
   end interface

   interface sprng_fill_exponential
      procedure sprng_fill_exponential, fill_exponential_0_2, fill_exponential_0_3
      procedure fill_exponential_0_4, fill_exponential_0_5, fill_exponential_0_6
      procedure fill_exponential_0_7, sprng_fill_exponential_f32, fill_exponential_f32_0_2
      procedure fill_exponential_f32_0_3, fill_exponential_f32_0_4, fill_exponential_f32_0_5
      procedure fill_exponential_f32_0_6, fill_exponential_f32_0_7, fill_exponential_f32_1_1
      procedure fill_exponential_f32_1_2, fill_exponential_f32_1_3, fill_exponential_f32_1_4
      procedure fill_exponential_f32_1_5, fill_exponential_f32_1_6, fill_exponential_f32_1_7
   end interface
   interface sprng_next_exponential
      procedure sprng_next_exponential, sprng_next_exponential_f32
   end interface
   interface sprng_particle_exponential
      procedure sprng_particle_exponential, bank_exponential_0, many_exponential_0
      procedure sprng_particle_exponential_f32, bank_exponential_f32_0, many_exponential_f32_0
      procedure one_exponential_f32_1, bank_exponential_f32_1, many_exponential_f32_1
   end interface

   interface sprng_fill_normal
      procedure sprng_fill_normal, fill_normal_0_2, fill_normal_0_3, fill_normal_0_4
      procedure fill_normal_0_5, fill_normal_0_6, fill_normal_0_7, sprng_fill_normal_f32
      procedure fill_normal_f32_0_2, fill_normal_f32_0_3, fill_normal_f32_0_4, fill_normal_f32_0_5
      procedure fill_normal_f32_0_6, fill_normal_f32_0_7, fill_normal_f32_1_1, fill_normal_f32_1_2
      procedure fill_normal_f32_1_3, fill_normal_f32_1_4, fill_normal_f32_1_5, fill_normal_f32_1_6
      procedure fill_normal_f32_1_7
   end interface
   interface sprng_next_normal
      procedure sprng_next_normal, sprng_next_normal_f32
   end interface
   interface sprng_particle_normal
      procedure sprng_particle_normal, bank_normal_0, many_normal_0, sprng_particle_normal_f32
      procedure bank_normal_f32_0, many_normal_f32_0, one_normal_f32_1, bank_normal_f32_1
      procedure many_normal_f32_1
   end interface

   interface sprng_fill_normal_inversion
      procedure sprng_fill_normal_inversion, fill_normal_inversion_0_2, fill_normal_inversion_0_3
      procedure fill_normal_inversion_0_4, fill_normal_inversion_0_5, fill_normal_inversion_0_6
      procedure fill_normal_inversion_0_7
   end interface
   interface sprng_next_normal_inversion
      procedure sprng_next_normal_inversion
   end interface
   interface sprng_particle_normal_inversion
      procedure sprng_particle_normal_inversion, bank_normal_inversion_0, many_normal_inversion_0
   end interface

   interface sprng_fill_normal_box_muller
      procedure sprng_fill_normal_box_muller, fill_normal_box_muller_0_2
      procedure fill_normal_box_muller_0_3, fill_normal_box_muller_0_4, fill_normal_box_muller_0_5
      procedure fill_normal_box_muller_0_6, fill_normal_box_muller_0_7
   end interface
   interface sprng_next_normal_box_muller
      procedure sprng_next_normal_box_muller
   end interface
   interface sprng_particle_normal_box_muller
      procedure sprng_particle_normal_box_muller, bank_normal_box_muller_0, many_normal_box_muller_0
   end interface

   interface sprng_fill_normal_polar
      procedure sprng_fill_normal_polar, fill_normal_polar_0_2, fill_normal_polar_0_3
      procedure fill_normal_polar_0_4, fill_normal_polar_0_5, fill_normal_polar_0_6
      procedure fill_normal_polar_0_7
   end interface
   interface sprng_next_normal_polar
      procedure sprng_next_normal_polar
   end interface
   interface sprng_particle_normal_polar
      procedure sprng_particle_normal_polar, bank_normal_polar_0, many_normal_polar_0
   end interface

   interface sprng_fill_gamma
      procedure sprng_fill_gamma, fill_gamma_0_2, fill_gamma_0_3, fill_gamma_0_4, fill_gamma_0_5
      procedure fill_gamma_0_6, fill_gamma_0_7
   end interface
   interface sprng_next_gamma
      procedure sprng_next_gamma
   end interface
   interface sprng_particle_gamma
      procedure sprng_particle_gamma, bank_gamma_0, many_gamma_0
   end interface

   interface sprng_fill_poisson
      procedure sprng_fill_poisson, fill_poisson_0_2, fill_poisson_0_3, fill_poisson_0_4
      procedure fill_poisson_0_5, fill_poisson_0_6, fill_poisson_0_7, fill_poisson_1_1
      procedure fill_poisson_1_2, fill_poisson_1_3, fill_poisson_1_4, fill_poisson_1_5
      procedure fill_poisson_1_6, fill_poisson_1_7
   end interface
   interface sprng_next_poisson
      procedure sprng_next_poisson
   end interface
   interface sprng_particle_poisson
      procedure sprng_particle_poisson, bank_poisson_0, many_poisson_0, one_poisson_1
      procedure bank_poisson_1, many_poisson_1
   end interface

   interface sprng_fill_maxwell
      procedure sprng_fill_maxwell, fill_maxwell_0_2, fill_maxwell_0_3, fill_maxwell_0_4
      procedure fill_maxwell_0_5, fill_maxwell_0_6, fill_maxwell_0_7
   end interface
   interface sprng_next_maxwell
      procedure sprng_next_maxwell
   end interface
   interface sprng_particle_maxwell
      procedure sprng_particle_maxwell, bank_maxwell_0, many_maxwell_0
   end interface

   interface sprng_fill_watt
      procedure sprng_fill_watt, fill_watt_0_2, fill_watt_0_3, fill_watt_0_4, fill_watt_0_5
      procedure fill_watt_0_6, fill_watt_0_7
   end interface
   interface sprng_next_watt
      procedure sprng_next_watt
   end interface
   interface sprng_particle_watt
      procedure sprng_particle_watt, bank_watt_0, many_watt_0
   end interface

   interface sprng_fill_isotropic
      procedure sprng_fill_isotropic, sprng_fill_isotropic_f32
   end interface
   interface sprng_next_isotropic
      procedure sprng_next_isotropic
   end interface
   interface sprng_particle_isotropic
      procedure sprng_particle_isotropic, bank_isotropic_0, many_isotropic_0
      procedure sprng_particle_isotropic_f32, bank_isotropic_f32_0, many_isotropic_f32_0
   end interface

   interface sprng_fill_lognormal
      procedure sprng_fill_lognormal, fill_lognormal_0_2, fill_lognormal_0_3, fill_lognormal_0_4
      procedure fill_lognormal_0_5, fill_lognormal_0_6, fill_lognormal_0_7
   end interface
   interface sprng_next_lognormal
      procedure sprng_next_lognormal
   end interface
   interface sprng_particle_lognormal
      procedure sprng_particle_lognormal, bank_lognormal_0, many_lognormal_0
   end interface

   interface sprng_fill_beta
      procedure sprng_fill_beta, fill_beta_0_2, fill_beta_0_3, fill_beta_0_4, fill_beta_0_5
      procedure fill_beta_0_6, fill_beta_0_7
   end interface
   interface sprng_next_beta
      procedure sprng_next_beta
   end interface
   interface sprng_particle_beta
      procedure sprng_particle_beta, bank_beta_0, many_beta_0
   end interface

   interface sprng_fill_binomial
      procedure sprng_fill_binomial, fill_binomial_0_2, fill_binomial_0_3, fill_binomial_0_4
      procedure fill_binomial_0_5, fill_binomial_0_6, fill_binomial_0_7, fill_binomial_1_1
      procedure fill_binomial_1_2, fill_binomial_1_3, fill_binomial_1_4, fill_binomial_1_5
      procedure fill_binomial_1_6, fill_binomial_1_7, fill_binomial_2_1, fill_binomial_2_2
      procedure fill_binomial_2_3, fill_binomial_2_4, fill_binomial_2_5, fill_binomial_2_6
      procedure fill_binomial_2_7, fill_binomial_3_1, fill_binomial_3_2, fill_binomial_3_3
      procedure fill_binomial_3_4, fill_binomial_3_5, fill_binomial_3_6, fill_binomial_3_7
   end interface
   interface sprng_next_binomial
      procedure sprng_next_binomial, next_binomial_3
   end interface
   interface sprng_particle_binomial
      procedure sprng_particle_binomial, bank_binomial_0, many_binomial_0, one_binomial_1
      procedure bank_binomial_1, many_binomial_1, one_binomial_2, bank_binomial_2, many_binomial_2
      procedure one_binomial_3, bank_binomial_3, many_binomial_3
   end interface

   interface sprng_fill_geometric
      procedure sprng_fill_geometric, fill_geometric_0_2, fill_geometric_0_3, fill_geometric_0_4
      procedure fill_geometric_0_5, fill_geometric_0_6, fill_geometric_0_7, fill_geometric_1_1
      procedure fill_geometric_1_2, fill_geometric_1_3, fill_geometric_1_4, fill_geometric_1_5
      procedure fill_geometric_1_6, fill_geometric_1_7
   end interface
   interface sprng_next_geometric
      procedure sprng_next_geometric
   end interface
   interface sprng_particle_geometric
      procedure sprng_particle_geometric, bank_geometric_0, many_geometric_0, one_geometric_1
      procedure bank_geometric_1, many_geometric_1
   end interface

   interface sprng_fill_cauchy
      procedure sprng_fill_cauchy, fill_cauchy_0_2, fill_cauchy_0_3, fill_cauchy_0_4
      procedure fill_cauchy_0_5, fill_cauchy_0_6, fill_cauchy_0_7
   end interface
   interface sprng_next_cauchy
      procedure sprng_next_cauchy
   end interface
   interface sprng_particle_cauchy
      procedure sprng_particle_cauchy, bank_cauchy_0, many_cauchy_0
   end interface

   interface sprng_fill_weibull
      procedure sprng_fill_weibull, fill_weibull_0_2, fill_weibull_0_3, fill_weibull_0_4
      procedure fill_weibull_0_5, fill_weibull_0_6, fill_weibull_0_7
   end interface
   interface sprng_next_weibull
      procedure sprng_next_weibull
   end interface
   interface sprng_particle_weibull
      procedure sprng_particle_weibull, bank_weibull_0, many_weibull_0
   end interface

   interface sprng_fill_power_law
      procedure sprng_fill_power_law, fill_power_law_0_2, fill_power_law_0_3, fill_power_law_0_4
      procedure fill_power_law_0_5, fill_power_law_0_6, fill_power_law_0_7
   end interface
   interface sprng_next_power_law
      procedure sprng_next_power_law
   end interface
   interface sprng_particle_power_law
      procedure sprng_particle_power_law, bank_power_law_0, many_power_law_0
   end interface

   interface sprng_fill_truncated_normal
      procedure sprng_fill_truncated_normal, fill_truncated_normal_0_2, fill_truncated_normal_0_3
      procedure fill_truncated_normal_0_4, fill_truncated_normal_0_5, fill_truncated_normal_0_6
      procedure fill_truncated_normal_0_7
   end interface
   interface sprng_next_truncated_normal
      procedure sprng_next_truncated_normal
   end interface
   interface sprng_particle_truncated_normal
      procedure sprng_particle_truncated_normal, bank_truncated_normal_0, many_truncated_normal_0
   end interface

   interface sprng_fill_cosine_law
      procedure sprng_fill_cosine_law
   end interface
   interface sprng_next_cosine_law
      procedure sprng_next_cosine_law
   end interface
   interface sprng_particle_cosine_law
      procedure sprng_particle_cosine_law, bank_cosine_law_0, many_cosine_law_0
   end interface

   interface sprng_fill_henyey_greenstein
      procedure sprng_fill_henyey_greenstein, fill_henyey_greenstein_0_2
      procedure fill_henyey_greenstein_0_3, fill_henyey_greenstein_0_4, fill_henyey_greenstein_0_5
      procedure fill_henyey_greenstein_0_6, fill_henyey_greenstein_0_7
      procedure sprng_fill_henyey_greenstein_f32, fill_henyey_greenstein_f32_0_2
      procedure fill_henyey_greenstein_f32_0_3, fill_henyey_greenstein_f32_0_4
      procedure fill_henyey_greenstein_f32_0_5, fill_henyey_greenstein_f32_0_6
      procedure fill_henyey_greenstein_f32_0_7, fill_henyey_greenstein_f32_1_1
      procedure fill_henyey_greenstein_f32_1_2, fill_henyey_greenstein_f32_1_3
      procedure fill_henyey_greenstein_f32_1_4, fill_henyey_greenstein_f32_1_5
      procedure fill_henyey_greenstein_f32_1_6, fill_henyey_greenstein_f32_1_7
   end interface
   interface sprng_next_henyey_greenstein
      procedure sprng_next_henyey_greenstein, sprng_next_henyey_greenstein_f32
   end interface
   interface sprng_particle_henyey_greenstein
      procedure sprng_particle_henyey_greenstein, bank_henyey_greenstein_0
      procedure many_henyey_greenstein_0, sprng_particle_henyey_greenstein_f32
      procedure bank_henyey_greenstein_f32_0, many_henyey_greenstein_f32_0
      procedure one_henyey_greenstein_f32_1, bank_henyey_greenstein_f32_1
      procedure many_henyey_greenstein_f32_1
   end interface

   interface sprng_fill_exponential_inversion
      procedure sprng_fill_exponential_inversion, fill_exponential_inversion_0_2
      procedure fill_exponential_inversion_0_3, fill_exponential_inversion_0_4
      procedure fill_exponential_inversion_0_5, fill_exponential_inversion_0_6
      procedure fill_exponential_inversion_0_7
   end interface
   interface sprng_next_exponential_inversion
      procedure sprng_next_exponential_inversion
   end interface
   interface sprng_particle_exponential_inversion
      procedure sprng_particle_exponential_inversion, bank_exponential_inversion_0
      procedure many_exponential_inversion_0
   end interface

   interface sprng_fill_exponential_f32
      procedure sprng_fill_exponential_f32, fill_exponential_f32_0_2, fill_exponential_f32_0_3
      procedure fill_exponential_f32_0_4, fill_exponential_f32_0_5, fill_exponential_f32_0_6
      procedure fill_exponential_f32_0_7, fill_exponential_f32_1_1, fill_exponential_f32_1_2
      procedure fill_exponential_f32_1_3, fill_exponential_f32_1_4, fill_exponential_f32_1_5
      procedure fill_exponential_f32_1_6, fill_exponential_f32_1_7
   end interface
   interface sprng_next_exponential_f32
      procedure sprng_next_exponential_f32
   end interface
   interface sprng_particle_exponential_f32
      procedure sprng_particle_exponential_f32, bank_exponential_f32_0, many_exponential_f32_0
      procedure one_exponential_f32_1, bank_exponential_f32_1, many_exponential_f32_1
   end interface

   interface sprng_fill_normal_f32
      procedure sprng_fill_normal_f32, fill_normal_f32_0_2, fill_normal_f32_0_3
      procedure fill_normal_f32_0_4, fill_normal_f32_0_5, fill_normal_f32_0_6, fill_normal_f32_0_7
      procedure fill_normal_f32_1_1, fill_normal_f32_1_2, fill_normal_f32_1_3, fill_normal_f32_1_4
      procedure fill_normal_f32_1_5, fill_normal_f32_1_6, fill_normal_f32_1_7
   end interface
   interface sprng_next_normal_f32
      procedure sprng_next_normal_f32
   end interface
   interface sprng_particle_normal_f32
      procedure sprng_particle_normal_f32, bank_normal_f32_0, many_normal_f32_0, one_normal_f32_1
      procedure bank_normal_f32_1, many_normal_f32_1
   end interface

   interface sprng_fill_isotropic_f32
      procedure sprng_fill_isotropic_f32
   end interface
   interface sprng_next_isotropic_f32
      procedure sprng_next_isotropic_f32
   end interface
   interface sprng_particle_isotropic_f32
      procedure sprng_particle_isotropic_f32, bank_isotropic_f32_0, many_isotropic_f32_0
   end interface

   interface sprng_fill_henyey_greenstein_f32
      procedure sprng_fill_henyey_greenstein_f32, fill_henyey_greenstein_f32_0_2
      procedure fill_henyey_greenstein_f32_0_3, fill_henyey_greenstein_f32_0_4
      procedure fill_henyey_greenstein_f32_0_5, fill_henyey_greenstein_f32_0_6
      procedure fill_henyey_greenstein_f32_0_7, fill_henyey_greenstein_f32_1_1
      procedure fill_henyey_greenstein_f32_1_2, fill_henyey_greenstein_f32_1_3
      procedure fill_henyey_greenstein_f32_1_4, fill_henyey_greenstein_f32_1_5
      procedure fill_henyey_greenstein_f32_1_6, fill_henyey_greenstein_f32_1_7
   end interface
   interface sprng_next_henyey_greenstein_f32
      procedure sprng_next_henyey_greenstein_f32
   end interface
   interface sprng_particle_henyey_greenstein_f32
      procedure sprng_particle_henyey_greenstein_f32, bank_henyey_greenstein_f32_0
      procedure many_henyey_greenstein_f32_0, one_henyey_greenstein_f32_1
      procedure bank_henyey_greenstein_f32_1, many_henyey_greenstein_f32_1
   end interface

   interface sprng_fill_discrete
      procedure sprng_fill_discrete, fill_discrete_0_2, fill_discrete_0_3, fill_discrete_0_4
      procedure fill_discrete_0_5, fill_discrete_0_6, fill_discrete_0_7, fill_discrete_1_1
      procedure fill_discrete_1_2, fill_discrete_1_3, fill_discrete_1_4, fill_discrete_1_5
      procedure fill_discrete_1_6, fill_discrete_1_7
   end interface
   interface sprng_next_discrete
      procedure sprng_next_discrete
   end interface
   interface sprng_particle_discrete
      procedure sprng_particle_discrete, bank_discrete_0, many_discrete_0, one_discrete_1
      procedure bank_discrete_1, many_discrete_1
   end interface

   interface sprng_fill_tabulated
      procedure sprng_fill_tabulated, fill_tabulated_0_2, fill_tabulated_0_3, fill_tabulated_0_4
      procedure fill_tabulated_0_5, fill_tabulated_0_6, fill_tabulated_0_7
   end interface
   interface sprng_next_tabulated
      procedure sprng_next_tabulated
   end interface
   interface sprng_particle_tabulated
      procedure sprng_particle_tabulated, bank_tabulated_0, many_tabulated_0
   end interface

   interface sprng_fill_pick
      procedure sprng_fill_pick, fill_pick_0_2, fill_pick_0_3, fill_pick_0_4, fill_pick_0_5
      procedure fill_pick_0_6, fill_pick_0_7, fill_pick_1_1, fill_pick_1_2, fill_pick_1_3
      procedure fill_pick_1_4, fill_pick_1_5, fill_pick_1_6, fill_pick_1_7
   end interface
   interface sprng_next_pick
      procedure sprng_next_pick
   end interface
   interface sprng_particle_pick
      procedure sprng_particle_pick, bank_pick_0, many_pick_0, one_pick_1, bank_pick_1, many_pick_1
   end interface

   interface sprng_fill_pick_cumulative
      procedure sprng_fill_pick_cumulative, fill_pick_cumulative_0_2, fill_pick_cumulative_0_3
      procedure fill_pick_cumulative_0_4, fill_pick_cumulative_0_5, fill_pick_cumulative_0_6
      procedure fill_pick_cumulative_0_7, fill_pick_cumulative_1_1, fill_pick_cumulative_1_2
      procedure fill_pick_cumulative_1_3, fill_pick_cumulative_1_4, fill_pick_cumulative_1_5
      procedure fill_pick_cumulative_1_6, fill_pick_cumulative_1_7
   end interface
   interface sprng_next_pick_cumulative
      procedure sprng_next_pick_cumulative
   end interface
   interface sprng_particle_pick_cumulative
      procedure sprng_particle_pick_cumulative, bank_pick_cumulative_0, many_pick_cumulative_0
      procedure one_pick_cumulative_1, bank_pick_cumulative_1, many_pick_cumulative_1
   end interface

   interface sprng_fill_histogram
      procedure sprng_fill_histogram, fill_histogram_0_2, fill_histogram_0_3, fill_histogram_0_4
      procedure fill_histogram_0_5, fill_histogram_0_6, fill_histogram_0_7
   end interface
   interface sprng_next_histogram
      procedure sprng_next_histogram
   end interface
   interface sprng_particle_histogram
      procedure sprng_particle_histogram, bank_histogram_0, many_histogram_0
   end interface

   interface sprng_fill_scatter
      procedure sprng_fill_scatter, sprng_fill_scatter_f32, fill_scatter_f32_1_1
   end interface
   interface sprng_next_scatter
      procedure sprng_next_scatter, sprng_next_scatter_f32, next_scatter_f32_1
   end interface
   interface sprng_particle_scatter
      procedure sprng_particle_scatter, bank_scatter_0, sprng_particle_scatter_f32
      procedure bank_scatter_f32_0, one_scatter_f32_1, bank_scatter_f32_1
   end interface

   interface sprng_fill_scatter_f32
      procedure sprng_fill_scatter_f32, fill_scatter_f32_1_1
   end interface
   interface sprng_next_scatter_f32
      procedure sprng_next_scatter_f32, next_scatter_f32_1
   end interface
   interface sprng_particle_scatter_f32
      procedure sprng_particle_scatter_f32, bank_scatter_f32_0, one_scatter_f32_1
      procedure bank_scatter_f32_1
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
      integer(c_int) function c_fill_exponential_inversion(stream, out, n, rate) &
         bind(c, name='sprng_fill_exponential_inversion')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: rate
      end function
      real(c_double) function c_next_exponential_inversion(stream, rate) &
         bind(c, name='sprng_next_exponential_inversion')
         import
         type(c_ptr), value :: stream
         real(c_double), value :: rate
      end function
      integer(c_int) function c_fill_exponential_f32(stream, out, n, rate) &
         bind(c, name='sprng_fill_exponential_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_float), value :: rate
      end function
      real(c_float) function c_next_exponential_f32(stream, rate) &
         bind(c, name='sprng_next_exponential_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), value :: rate
      end function
      integer(c_int) function c_fill_normal_f32(stream, out, n, mean, sd) &
         bind(c, name='sprng_fill_normal_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_float), value :: mean
         real(c_float), value :: sd
      end function
      real(c_float) function c_next_normal_f32(stream, mean, sd) &
         bind(c, name='sprng_next_normal_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), value :: mean
         real(c_float), value :: sd
      end function
      integer(c_int) function c_fill_isotropic_f32(stream, out, n) &
         bind(c, name='sprng_fill_isotropic_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_next_isotropic_f32(stream, out) &
         bind(c, name='sprng_next_isotropic_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: out(*)
      end function
      integer(c_int) function c_fill_henyey_greenstein_f32(stream, out, n, g) &
         bind(c, name='sprng_fill_henyey_greenstein_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_float), value :: g
      end function
      real(c_float) function c_next_henyey_greenstein_f32(stream, g) &
         bind(c, name='sprng_next_henyey_greenstein_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), value :: g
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
      integer(c_int) function c_fill_pick(stream, out, n, weights, count) &
         bind(c, name='sprng_fill_pick')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), intent(in) :: weights(*)
         integer(c_size_t), value :: count
      end function
      integer(c_int64_t) function c_next_pick(stream, weights, count) &
         bind(c, name='sprng_next_pick')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(in) :: weights(*)
         integer(c_size_t), value :: count
      end function
      integer(c_int) function c_fill_pick_cumulative(stream, out, n, sums, count) &
         bind(c, name='sprng_fill_pick_cumulative')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end function
      integer(c_int64_t) function c_next_pick_cumulative(stream, sums, count) &
         bind(c, name='sprng_next_pick_cumulative')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end function
      integer(c_int) function c_fill_histogram(stream, out, n, edges, sums, count) &
         bind(c, name='sprng_fill_histogram')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), intent(in) :: edges(*)
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end function
      real(c_double) function c_next_histogram(stream, edges, sums, count) &
         bind(c, name='sprng_next_histogram')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(in) :: edges(*)
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end function
      integer(c_int) function c_fill_scatter(stream, directions, n, mu) &
         bind(c, name='sprng_fill_scatter')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: directions(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mu
      end function
      integer(c_int) function c_next_scatter(stream, direction, mu) &
         bind(c, name='sprng_next_scatter')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: direction(*)
         real(c_double), value :: mu
      end function
      integer(c_int) function c_fill_scatter_f32(stream, directions, n, mu) &
         bind(c, name='sprng_fill_scatter_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: directions(*)
         integer(c_size_t), value :: n
         real(c_float), value :: mu
      end function
      integer(c_int) function c_next_scatter_f32(stream, direction, mu) &
         bind(c, name='sprng_next_scatter_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: direction(*)
         real(c_float), value :: mu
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
      integer(c_int) function c_particles_exponential(first, stride, n, out, rate) &
         bind(c, name='sprng_particles_exponential')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         real(c_double), intent(inout) :: out(*)
         real(c_double), value :: rate
      end function
      integer(c_int) function c_particles_normal(first, stride, n, out, mean, sd) &
         bind(c, name='sprng_particles_normal')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         real(c_double), intent(inout) :: out(*)
         real(c_double), value :: mean
         real(c_double), value :: sd
      end function
      integer(c_int) function c_particles_isotropic(first, stride, n, out) &
         bind(c, name='sprng_particles_isotropic')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         real(c_double), intent(inout) :: out(*)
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
      integer(c_int) function c_narrow_integers(stream, out, n, low, high) &
         bind(c, name='sprng_narrow_integers')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         integer(c_int64_t), value :: low
         integer(c_int64_t), value :: high
      end function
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
      integer(c_int) function c_narrow_poisson(stream, out, n, mean) &
         bind(c, name='sprng_narrow_poisson')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: mean
      end function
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
      integer(c_int) function c_narrow_binomial(stream, out, n, trials, p) &
         bind(c, name='sprng_narrow_binomial')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         integer(c_int64_t), value :: trials
         real(c_double), value :: p
      end function
      pure subroutine c_pure_geometric(particle, sample, status, p) &
         bind(c, name='sprng_pure_geometric')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: p
      end subroutine
      integer(c_int) function c_narrow_geometric(stream, out, n, p) &
         bind(c, name='sprng_narrow_geometric')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), value :: p
      end function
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
      pure subroutine c_pure_exponential_inversion(particle, sample, status, rate) &
         bind(c, name='sprng_pure_exponential_inversion')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), value :: rate
      end subroutine
      pure subroutine c_pure_exponential_f32(particle, sample, status, rate) &
         bind(c, name='sprng_pure_exponential_f32')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_float), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_float), value :: rate
      end subroutine
      pure subroutine c_pure_normal_f32(particle, sample, status, mean, sd) &
         bind(c, name='sprng_pure_normal_f32')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_float), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_float), value :: mean
         real(c_float), value :: sd
      end subroutine
      pure subroutine c_pure_isotropic_f32(particle, sample, status) &
         bind(c, name='sprng_pure_isotropic_f32')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_float), intent(out) :: sample
         integer(c_int), intent(out) :: status
      end subroutine
      pure subroutine c_pure_henyey_greenstein_f32(particle, sample, status, g) &
         bind(c, name='sprng_pure_henyey_greenstein_f32')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_float), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_float), value :: g
      end subroutine
      pure subroutine c_pure_discrete(particle, sample, status, table) &
         bind(c, name='sprng_pure_discrete')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         type(c_ptr), value :: table
      end subroutine
      integer(c_int) function c_narrow_discrete(stream, out, n, table) &
         bind(c, name='sprng_narrow_discrete')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         type(c_ptr), value :: table
      end function
      pure subroutine c_pure_tabulated(particle, sample, status, table) &
         bind(c, name='sprng_pure_tabulated')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         type(c_ptr), value :: table
      end subroutine
      pure subroutine c_pure_pick(particle, sample, status, weights, count) &
         bind(c, name='sprng_pure_pick')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), intent(in) :: weights(*)
         integer(c_size_t), value :: count
      end subroutine
      integer(c_int) function c_narrow_pick(stream, out, n, weights, count) &
         bind(c, name='sprng_narrow_pick')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), intent(in) :: weights(*)
         integer(c_size_t), value :: count
      end function
      pure subroutine c_pure_pick_cumulative(particle, sample, status, sums, count) &
         bind(c, name='sprng_pure_pick_cumulative')
         import
         type(sprng_particle), intent(inout) :: particle
         integer(c_int64_t), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end subroutine
      integer(c_int) function c_narrow_pick_cumulative(stream, out, n, sums, count) &
         bind(c, name='sprng_narrow_pick_cumulative')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end function
      pure subroutine c_pure_histogram(particle, sample, status, edges, sums, count) &
         bind(c, name='sprng_pure_histogram')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(out) :: sample
         integer(c_int), intent(out) :: status
         real(c_double), intent(in) :: edges(*)
         real(c_double), intent(in) :: sums(*)
         integer(c_size_t), value :: count
      end subroutine
      pure subroutine c_pure_scatter(particle, direction, status, mu) &
         bind(c, name='sprng_pure_scatter')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_double), intent(inout) :: direction(*)
         integer(c_int), intent(out) :: status
         real(c_double), value :: mu
      end subroutine
      pure subroutine c_pure_scatter_f32(particle, direction, status, mu) &
         bind(c, name='sprng_pure_scatter_f32')
         import
         type(sprng_particle), intent(inout) :: particle
         real(c_float), intent(inout) :: direction(*)
         integer(c_int), intent(out) :: status
         real(c_float), value :: mu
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
      pure subroutine c_pure_bank_exponential(first, count, out, status, rate) &
         bind(c, name='sprng_pure_bank_exponential')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: count
         real(c_double), intent(inout) :: out(*)
         integer(c_int), intent(out) :: status
         real(c_double), value :: rate
      end subroutine
      pure subroutine c_pure_bank_normal(first, count, out, status, mean, sd) &
         bind(c, name='sprng_pure_bank_normal')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: count
         real(c_double), intent(inout) :: out(*)
         integer(c_int), intent(out) :: status
         real(c_double), value :: mean
         real(c_double), value :: sd
      end subroutine
      pure subroutine c_pure_bank_isotropic(first, count, out, status) &
         bind(c, name='sprng_pure_bank_isotropic')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: count
         real(c_double), intent(inout) :: out(*)
         integer(c_int), intent(out) :: status
      end subroutine
   end interface

contains

   ! Uniform on the open interval (low, high).
   recursive subroutine fill_uniform_0(rng, out, n, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_uniform(sprng_drawing(rng), out, n, low, high), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_uniform(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_uniform_0_2(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_uniform_0_3(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_uniform_0_4(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_uniform_0_5(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_uniform_0_6(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_uniform_0_7(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_uniform_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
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

   recursive pure subroutine many_uniform_0(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_uniform(moved, x(i), low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_uniform_0(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_uniform(copy, trial, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_uniform(particle(i), x(i), low, high)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Uniform on (0, 1): the stream's own doubles, but never 0.
   recursive subroutine fill_open_0(rng, out, n, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_open(sprng_drawing(rng), out, n), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_open(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
   end subroutine

   recursive subroutine fill_open_0_2(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
   end subroutine

   recursive subroutine fill_open_0_3(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
   end subroutine

   recursive subroutine fill_open_0_4(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
   end subroutine

   recursive subroutine fill_open_0_5(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
   end subroutine

   recursive subroutine fill_open_0_6(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
   end subroutine

   recursive subroutine fill_open_0_7(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_open_0(rng, out, size(out, kind=c_size_t), stat, errmsg)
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

   recursive pure subroutine many_open_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_open(moved, x(i), status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_open_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_open(copy, trial, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_open(particle(i), x(i))
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Integers from low to high, both included, with no bias.
   recursive subroutine fill_integer_0(rng, out, n, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_integers(sprng_drawing(rng), out, n, low, high), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_integers(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_0_2(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_0_3(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_0_4(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_0_5(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_0_6(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_0_7(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_0(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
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

   recursive pure subroutine many_integer_0(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_integer(moved, x(i), low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = ibset(0_c_int64_t, 63)
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_integer_0(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = ibset(0_c_int64_t, 63)
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_integer(copy, trial, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_integer(particle(i), x(i), low, high)
      end do
      if (status /= sprng_ok) x = ibset(0_c_int64_t, 63)
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_integer_1(rng, out, n, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_integers(sprng_drawing(rng), out, n, int(low, c_int64_t), &
         int(high, c_int64_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_1(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_2(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_3(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_4(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_5(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_6(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_1_7(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_1(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive pure subroutine one_integer_1(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_particle_integer(particle, x, int(low, c_int64_t), int(high, c_int64_t), stat, &
         errmsg)
   end subroutine

   recursive pure subroutine many_integer_1(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_integer_1(moved, x(i), low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = ibset(0_c_int64_t, 63)
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_integer_1(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = ibset(0_c_int64_t, 63)
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_integer_1(copy, trial, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_integer_1(particle(i), x(i), low, high)
      end do
      if (status /= sprng_ok) x = ibset(0_c_int64_t, 63)
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_integer_2(rng, out, n, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_integers(sprng_drawing(rng), out, n, low, high), stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_1(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_2(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_3(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_4(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_5(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_6(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_2_7(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_2(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive pure subroutine one_integer_2(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_integer(moved, wide, low, high, status, errmsg)
      if (present(stat)) stat = status
      x = ibset(0_c_int32_t, 31)
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_integer_2(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_integer_2(moved, x(i), low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = ibset(0_c_int32_t, 31)
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_integer_2(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: low
      integer(c_int64_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = ibset(0_c_int32_t, 31)
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_integer_2(copy, trial, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_integer_2(particle(i), x(i), low, high)
      end do
      if (status /= sprng_ok) x = ibset(0_c_int32_t, 31)
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_integer_3(rng, out, n, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_integers(sprng_drawing(rng), out, n, int(low, c_int64_t), &
         int(high, c_int64_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_1(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_2(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_3(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_4(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_5(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_6(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_integer_3_7(rng, out, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_integer_3(rng, out, size(out, kind=c_size_t), low, high, stat, errmsg)
   end subroutine

   recursive function next_integer_3(rng, low, high) result(x)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer(c_int32_t) :: x
      x = int(max(c_next_integer(sprng_drawing(rng), int(low, c_int64_t), int(high, c_int64_t)), &
         int(ibset(0_c_int32_t, 31), c_int64_t)), c_int32_t)
   end function

   recursive pure subroutine one_integer_3(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_integer(moved, wide, int(low, c_int64_t), int(high, c_int64_t), status, &
         errmsg)
      if (present(stat)) stat = status
      x = ibset(0_c_int32_t, 31)
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_integer_3(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_integer_3(moved, x(i), low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = ibset(0_c_int32_t, 31)
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_integer_3(particle, x, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: low
      integer(c_int32_t), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = ibset(0_c_int32_t, 31)
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_integer_3(copy, trial, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_integer_3(particle(i), x(i), low, high)
      end do
      if (status /= sprng_ok) x = ibset(0_c_int32_t, 31)
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ exp(-rate x), for x > 0.
   recursive subroutine fill_exponential_0(rng, out, n, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_exponential(sprng_drawing(rng), out, n, rate), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_exponential(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_0_2(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_0_3(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_0_4(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_0_5(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_0_6(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_0_7(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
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

   recursive pure subroutine many_exponential_0(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_exponential(moved, x(i), rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_exponential_0(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      call c_pure_bank_exponential(particle, size(x, kind=c_size_t), x, status, rate)
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ exp(-((x - mean) / sd)^2 / 2).
   recursive subroutine fill_normal_0(rng, out, n, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal(sprng_drawing(rng), out, n, mean, sd), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_normal(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_0_2(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_0_3(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_0_4(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_0_5(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_0_6(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_0_7(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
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

   recursive pure subroutine many_normal_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_normal(moved, x(i), mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_normal_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      call c_pure_bank_normal(particle, size(x, kind=c_size_t), x, status, mean, sd)
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Normal, and rising with its draw.
   recursive subroutine fill_normal_inversion_0(rng, out, n, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_inversion(sprng_drawing(rng), out, n, mean, sd), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_normal_inversion(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_inversion_0_2(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_inversion_0_3(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_inversion_0_4(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_inversion_0_5(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_inversion_0_6(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_inversion_0_7(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_inversion_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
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

   recursive pure subroutine many_normal_inversion_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_normal_inversion(moved, x(i), mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_normal_inversion_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_normal_inversion(copy, trial, mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_normal_inversion(particle(i), x(i), mean, sd)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Normal, by Box and Muller's method.
   recursive subroutine fill_normal_box_muller_0(rng, out, n, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_box_muller(sprng_drawing(rng), out, n, mean, sd), stat, &
         errmsg)
   end subroutine

   recursive subroutine sprng_fill_normal_box_muller(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_box_muller_0_2(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_box_muller_0_3(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_box_muller_0_4(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_box_muller_0_5(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_box_muller_0_6(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_box_muller_0_7(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_box_muller_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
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

   recursive pure subroutine many_normal_box_muller_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_normal_box_muller(moved, x(i), mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_normal_box_muller_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_normal_box_muller(copy, trial, mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_normal_box_muller(particle(i), x(i), mean, sd)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Normal, by Marsaglia's polar method.
   recursive subroutine fill_normal_polar_0(rng, out, n, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_normal_polar(sprng_drawing(rng), out, n, mean, sd), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_normal_polar(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_polar_0_2(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_polar_0_3(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_polar_0_4(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_polar_0_5(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_polar_0_6(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_polar_0_7(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_polar_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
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

   recursive pure subroutine many_normal_polar_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_normal_polar(moved, x(i), mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_normal_polar_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_normal_polar(copy, trial, mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_normal_polar(particle(i), x(i), mean, sd)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ x^(shape - 1) exp(-x / scale), for x > 0.
   recursive subroutine fill_gamma_0(rng, out, n, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_gamma(sprng_drawing(rng), out, n, shape, scale), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_gamma(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_gamma_0_2(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_gamma_0_3(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_gamma_0_4(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_gamma_0_5(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_gamma_0_6(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_gamma_0_7(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_gamma_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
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

   recursive pure subroutine many_gamma_0(particle, x, shape, scale, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_gamma(moved, x(i), shape, scale, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_gamma_0(particle, x, shape, scale, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_gamma(copy, trial, shape, scale, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_gamma(particle(i), x(i), shape, scale)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Chance ~ mean^k / k!, with a mean from 0 to 1e15.
   recursive subroutine fill_poisson_0(rng, out, n, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_poisson(sprng_drawing(rng), out, n, mean), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_poisson(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_0_2(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_0_3(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_0_4(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_0_5(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_0_6(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_0_7(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_0(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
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

   recursive pure subroutine many_poisson_0(particle, x, mean, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_poisson(moved, x(i), mean, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_poisson_0(particle, x, mean, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_poisson(copy, trial, mean, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_poisson(particle(i), x(i), mean)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_poisson_1(rng, out, n, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_poisson(sprng_drawing(rng), out, n, mean), stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_1(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_2(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_3(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_4(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_5(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_6(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive subroutine fill_poisson_1_7(rng, out, mean, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_poisson_1(rng, out, size(out, kind=c_size_t), mean, stat, errmsg)
   end subroutine

   recursive pure subroutine one_poisson_1(particle, x, mean, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_poisson(moved, wide, mean, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_poisson_1(particle, x, mean, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_poisson_1(moved, x(i), mean, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_poisson_1(particle, x, mean, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_poisson_1(copy, trial, mean, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_poisson_1(particle(i), x(i), mean)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   ! Energies with density ~ sqrt(E) exp(-E / temperature).
   recursive subroutine fill_maxwell_0(rng, out, n, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_maxwell(sprng_drawing(rng), out, n, temperature), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_maxwell(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
   end subroutine

   recursive subroutine fill_maxwell_0_2(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
   end subroutine

   recursive subroutine fill_maxwell_0_3(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
   end subroutine

   recursive subroutine fill_maxwell_0_4(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
   end subroutine

   recursive subroutine fill_maxwell_0_5(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
   end subroutine

   recursive subroutine fill_maxwell_0_6(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
   end subroutine

   recursive subroutine fill_maxwell_0_7(rng, out, temperature, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_maxwell_0(rng, out, size(out, kind=c_size_t), temperature, stat, errmsg)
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

   recursive pure subroutine many_maxwell_0(particle, x, temperature, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_maxwell(moved, x(i), temperature, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_maxwell_0(particle, x, temperature, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: temperature
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_maxwell(copy, trial, temperature, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_maxwell(particle(i), x(i), temperature)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Energies with density ~ exp(-E / a) sinh(sqrt(b E)).
   recursive subroutine fill_watt_0(rng, out, n, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_watt(sprng_drawing(rng), out, n, a, b), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_watt(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_watt_0_2(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_watt_0_3(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_watt_0_4(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_watt_0_5(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_watt_0_6(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_watt_0_7(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_watt_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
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

   recursive pure subroutine many_watt_0(particle, x, a, b, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_watt(moved, x(i), a, b, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_watt_0(particle, x, a, b, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_watt(copy, trial, a, b, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_watt(particle(i), x(i), a, b)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Unit vectors, with every direction alike. Each column of an array is one.
   recursive subroutine fill_isotropic_0(rng, out, n, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(3*n)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_isotropic(sprng_drawing(rng), out, n), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_isotropic(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call fill_isotropic_0(rng, out, size(out, 2, c_size_t), stat, errmsg)
   end subroutine

   recursive function sprng_next_isotropic(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double) :: x(3)
      x = 0
      if (c_next_isotropic(sprng_drawing(rng), x) /= sprng_ok) x = no_double()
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

   recursive pure subroutine many_isotropic_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         x = no_double()
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      moved = particle
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         call sprng_particle_isotropic(moved, x(:, i), status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_isotropic_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (size(x, 1) == 3)) then
         x = no_double()
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      if (.not. (size(x, 2, c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      call c_pure_bank_isotropic(particle, size(x, 2, c_size_t), x, status)
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ exp(-((ln x - mu) / sigma)^2 / 2) / x, for x > 0.
   recursive subroutine fill_lognormal_0(rng, out, n, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_lognormal(sprng_drawing(rng), out, n, mu, sigma), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_lognormal(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
   end subroutine

   recursive subroutine fill_lognormal_0_2(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
   end subroutine

   recursive subroutine fill_lognormal_0_3(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
   end subroutine

   recursive subroutine fill_lognormal_0_4(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
   end subroutine

   recursive subroutine fill_lognormal_0_5(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
   end subroutine

   recursive subroutine fill_lognormal_0_6(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
   end subroutine

   recursive subroutine fill_lognormal_0_7(rng, out, mu, sigma, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_lognormal_0(rng, out, size(out, kind=c_size_t), mu, sigma, stat, errmsg)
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

   recursive pure subroutine many_lognormal_0(particle, x, mu, sigma, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_lognormal(moved, x(i), mu, sigma, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_lognormal_0(particle, x, mu, sigma, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mu
      real(c_double), intent(in) :: sigma
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_lognormal(copy, trial, mu, sigma, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_lognormal(particle(i), x(i), mu, sigma)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ x^(a - 1) (1 - x)^(b - 1), on [0, 1].
   recursive subroutine fill_beta_0(rng, out, n, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_beta(sprng_drawing(rng), out, n, a, b), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_beta(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_beta_0_2(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_beta_0_3(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_beta_0_4(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_beta_0_5(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_beta_0_6(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
   end subroutine

   recursive subroutine fill_beta_0_7(rng, out, a, b, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_beta_0(rng, out, size(out, kind=c_size_t), a, b, stat, errmsg)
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

   recursive pure subroutine many_beta_0(particle, x, a, b, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_beta(moved, x(i), a, b, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_beta_0(particle, x, a, b, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: a
      real(c_double), intent(in) :: b
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_beta(copy, trial, a, b, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_beta(particle(i), x(i), a, b)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Chance ~ (trials choose k) p^k (1 - p)^(trials - k), with 0 to 2^53 trials.
   recursive subroutine fill_binomial_0(rng, out, n, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_binomial(sprng_drawing(rng), out, n, trials, p), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_binomial(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_0_2(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_0_3(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_0_4(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_0_5(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_0_6(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_0_7(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_0(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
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

   recursive pure subroutine many_binomial_0(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_binomial(moved, x(i), trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_binomial_0(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_binomial(copy, trial, trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_binomial(particle(i), x(i), trials, p)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_binomial_1(rng, out, n, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_binomial(sprng_drawing(rng), out, n, int(trials, c_int64_t), p), &
         stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_1(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_2(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_3(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_4(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_5(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_6(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_1_7(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_1(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive pure subroutine one_binomial_1(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_particle_binomial(particle, x, int(trials, c_int64_t), p, stat, errmsg)
   end subroutine

   recursive pure subroutine many_binomial_1(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_binomial_1(moved, x(i), trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_binomial_1(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_binomial_1(copy, trial, trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_binomial_1(particle(i), x(i), trials, p)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_binomial_2(rng, out, n, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_binomial(sprng_drawing(rng), out, n, trials, p), stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_1(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_2(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_3(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_4(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_5(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_6(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_2_7(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_2(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive pure subroutine one_binomial_2(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_binomial(moved, wide, trials, p, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_binomial_2(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_binomial_2(moved, x(i), trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_binomial_2(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int64_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_binomial_2(copy, trial, trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_binomial_2(particle(i), x(i), trials, p)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_binomial_3(rng, out, n, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_binomial(sprng_drawing(rng), out, n, int(trials, c_int64_t), p), &
         stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_1(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_2(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_3(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_4(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_5(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_6(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive subroutine fill_binomial_3_7(rng, out, trials, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_binomial_3(rng, out, size(out, kind=c_size_t), trials, p, stat, errmsg)
   end subroutine

   recursive function next_binomial_3(rng, trials, p) result(x)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer(c_int32_t) :: x
      x = int(max(c_next_binomial(sprng_drawing(rng), int(trials, c_int64_t), p), &
         int(-1, c_int64_t)), c_int32_t)
   end function

   recursive pure subroutine one_binomial_3(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_binomial(moved, wide, int(trials, c_int64_t), p, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_binomial_3(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_binomial_3(moved, x(i), trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_binomial_3(particle, x, trials, p, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      integer(c_int32_t), intent(in) :: trials
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_binomial_3(copy, trial, trials, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_binomial_3(particle(i), x(i), trials, p)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   ! Chance ~ (1 - p)^(k - 1), for k from 1: the trial that is the first success.
   recursive subroutine fill_geometric_0(rng, out, n, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_geometric(sprng_drawing(rng), out, n, p), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_geometric(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_0_2(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_0_3(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_0_4(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_0_5(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_0_6(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_0_7(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_0(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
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

   recursive pure subroutine many_geometric_0(particle, x, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_geometric(moved, x(i), p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_geometric_0(particle, x, p, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_geometric(copy, trial, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_geometric(particle(i), x(i), p)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_geometric_1(rng, out, n, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_geometric(sprng_drawing(rng), out, n, p), stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_1(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_2(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_3(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_4(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_5(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_6(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive subroutine fill_geometric_1_7(rng, out, p, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_geometric_1(rng, out, size(out, kind=c_size_t), p, stat, errmsg)
   end subroutine

   recursive pure subroutine one_geometric_1(particle, x, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_geometric(moved, wide, p, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_geometric_1(particle, x, p, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_geometric_1(moved, x(i), p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_geometric_1(particle, x, p, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: p
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_geometric_1(copy, trial, p, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_geometric_1(particle(i), x(i), p)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ 1 / (1 + ((x - location) / scale)^2): Breit and Wigner's.
   recursive subroutine fill_cauchy_0(rng, out, n, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_cauchy(sprng_drawing(rng), out, n, location, scale), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_cauchy(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_cauchy_0_2(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_cauchy_0_3(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_cauchy_0_4(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_cauchy_0_5(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_cauchy_0_6(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_cauchy_0_7(rng, out, location, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_cauchy_0(rng, out, size(out, kind=c_size_t), location, scale, stat, errmsg)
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

   recursive pure subroutine many_cauchy_0(particle, x, location, scale, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_cauchy(moved, x(i), location, scale, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_cauchy_0(particle, x, location, scale, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: location
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_cauchy(copy, trial, location, scale, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_cauchy(particle(i), x(i), location, scale)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ x^(shape - 1) exp(-(x / scale)^shape), for x > 0.
   recursive subroutine fill_weibull_0(rng, out, n, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_weibull(sprng_drawing(rng), out, n, shape, scale), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_weibull(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_weibull_0_2(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_weibull_0_3(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_weibull_0_4(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_weibull_0_5(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_weibull_0_6(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
   end subroutine

   recursive subroutine fill_weibull_0_7(rng, out, shape, scale, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_weibull_0(rng, out, size(out, kind=c_size_t), shape, scale, stat, errmsg)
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

   recursive pure subroutine many_weibull_0(particle, x, shape, scale, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_weibull(moved, x(i), shape, scale, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_weibull_0(particle, x, shape, scale, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: shape
      real(c_double), intent(in) :: scale
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_weibull(copy, trial, shape, scale, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_weibull(particle(i), x(i), shape, scale)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Density ~ x^exponent on [low, high]. Where that has a finite integral, low may be 0 or high
   ! infinite.
   recursive subroutine fill_power_law_0(rng, out, n, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_power_law(sprng_drawing(rng), out, n, exponent, low, high), stat, &
         errmsg)
   end subroutine

   recursive subroutine sprng_fill_power_law(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_power_law_0_2(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_power_law_0_3(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_power_law_0_4(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_power_law_0_5(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_power_law_0_6(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
   end subroutine

   recursive subroutine fill_power_law_0_7(rng, out, exponent, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_power_law_0(rng, out, size(out, kind=c_size_t), exponent, low, high, stat, errmsg)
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

   recursive pure subroutine many_power_law_0(particle, x, exponent, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_power_law(moved, x(i), exponent, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_power_law_0(particle, x, exponent, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: exponent
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_power_law(copy, trial, exponent, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_power_law(particle(i), x(i), exponent, low, high)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Normal, but only on [low, high]. A bound may be infinite.
   recursive subroutine fill_truncated_normal_0(rng, out, n, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_truncated_normal(sprng_drawing(rng), out, n, mean, sd, low, high), &
         stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_truncated_normal(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_truncated_normal_0_2(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_truncated_normal_0_3(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_truncated_normal_0_4(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_truncated_normal_0_5(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_truncated_normal_0_6(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_truncated_normal_0_7(rng, out, mean, sd, low, high, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_truncated_normal_0(rng, out, size(out, kind=c_size_t), mean, sd, low, high, stat, &
         errmsg)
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

   recursive pure subroutine many_truncated_normal_0(particle, x, mean, sd, low, high, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_truncated_normal(moved, x(i), mean, sd, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_truncated_normal_0(particle, x, mean, sd, low, high, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      real(c_double), intent(in) :: low
      real(c_double), intent(in) :: high
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_truncated_normal(copy, trial, mean, sd, low, high, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_truncated_normal(particle(i), x(i), mean, sd, low, high)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Unit vectors with density ~ z, for z > 0. Each column of an array is one.
   recursive subroutine fill_cosine_law_0(rng, out, n, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(3*n)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_cosine_law(sprng_drawing(rng), out, n), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_cosine_law(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call fill_cosine_law_0(rng, out, size(out, 2, c_size_t), stat, errmsg)
   end subroutine

   recursive function sprng_next_cosine_law(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double) :: x(3)
      x = 0
      if (c_next_cosine_law(sprng_drawing(rng), x) /= sprng_ok) x = no_double()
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

   recursive pure subroutine many_cosine_law_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         x = no_double()
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      moved = particle
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         call sprng_particle_cosine_law(moved, x(:, i), status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_cosine_law_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial(3)
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         x = no_double()
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      if (.not. (size(x, 2, c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_cosine_law(copy, trial, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, 2, c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_cosine_law(particle(i), x(:, i))
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Cosines with density ~ (1 + g^2 - 2 g x)^(-3/2), for g from -1 to 1.
   recursive subroutine fill_henyey_greenstein_0(rng, out, n, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_henyey_greenstein(sprng_drawing(rng), out, n, g), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_henyey_greenstein(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_0_2(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_0_3(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_0_4(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_0_5(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_0_6(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_0_7(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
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

   recursive pure subroutine many_henyey_greenstein_0(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_henyey_greenstein(moved, x(i), g, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_henyey_greenstein_0(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_henyey_greenstein(copy, trial, g, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_henyey_greenstein(particle(i), x(i), g)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Exponential, and rising with its draw: -ln(1 - u) / rate.
   recursive subroutine fill_exponential_inversion_0(rng, out, n, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_exponential_inversion(sprng_drawing(rng), out, n, rate), stat, &
         errmsg)
   end subroutine

   recursive subroutine sprng_fill_exponential_inversion(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_inversion_0_2(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_inversion_0_3(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_inversion_0_4(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_inversion_0_5(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_inversion_0_6(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_inversion_0_7(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_inversion_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive function sprng_next_exponential_inversion(rng, rate) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: rate
      real(c_double) :: x
      x = c_next_exponential_inversion(sprng_drawing(rng), rate)
   end function

   recursive pure subroutine sprng_particle_exponential_inversion(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_exponential_inversion(particle, x, status, rate)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_exponential_inversion_0(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_exponential_inversion(moved, x(i), rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_exponential_inversion_0(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_exponential_inversion(copy, trial, rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_exponential_inversion(particle(i), x(i), rate)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Exponential floats, up to 22.2 / rate.
   recursive subroutine fill_exponential_f32_0(rng, out, n, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(n)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_exponential_f32(sprng_drawing(rng), out, n, rate), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_exponential_f32(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_0_2(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_0_3(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_0_4(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_0_5(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_0_6(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_0_7(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_0(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive function sprng_next_exponential_f32(rng, rate) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(in) :: rate
      real(c_float) :: x
      x = no_float()
      if (.not. (has_floats)) return
      x = c_next_exponential_f32(sprng_drawing(rng), rate)
   end function

   recursive pure subroutine sprng_particle_exponential_f32(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (has_floats)) then
         x = no_float()
         call refuse('the float forms need reals of 4 bytes', stat, errmsg)
         return
      end if
      call c_pure_exponential_f32(particle, x, status, rate)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_exponential_f32_0(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_exponential_f32(moved, x(i), rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_exponential_f32_0(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:)
      real(c_float), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_exponential_f32(copy, trial, rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_exponential_f32(particle(i), x(i), rate)
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_exponential_f32_1(rng, out, n, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(n)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_exponential_f32(sprng_drawing(rng), out, n, narrowed(rate)), stat, &
         errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_1(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_2(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_3(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_4(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_5(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_6(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive subroutine fill_exponential_f32_1_7(rng, out, rate, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_exponential_f32_1(rng, out, size(out, kind=c_size_t), rate, stat, errmsg)
   end subroutine

   recursive pure subroutine one_exponential_f32_1(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_particle_exponential_f32(particle, x, narrowed(rate), stat, errmsg)
   end subroutine

   recursive pure subroutine many_exponential_f32_1(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_exponential_f32_1(moved, x(i), rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_exponential_f32_1(particle, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call one_exponential_f32_1(copy, trial, rate, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_exponential_f32_1(particle(i), x(i), rate)
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   ! Normal floats, up to 6.34 deviations from the mean.
   recursive subroutine fill_normal_f32_0(rng, out, n, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(n)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_normal_f32(sprng_drawing(rng), out, n, mean, sd), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_normal_f32(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_0_2(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_0_3(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_0_4(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_0_5(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_0_6(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_0_7(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_0(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive function sprng_next_normal_f32(rng, mean, sd) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      real(c_float) :: x
      x = no_float()
      if (.not. (has_floats)) return
      x = c_next_normal_f32(sprng_drawing(rng), mean, sd)
   end function

   recursive pure subroutine sprng_particle_normal_f32(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (has_floats)) then
         x = no_float()
         call refuse('the float forms need reals of 4 bytes', stat, errmsg)
         return
      end if
      call c_pure_normal_f32(particle, x, status, mean, sd)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_normal_f32_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_normal_f32(moved, x(i), mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_normal_f32_0(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:)
      real(c_float), intent(in) :: mean
      real(c_float), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_normal_f32(copy, trial, mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_normal_f32(particle(i), x(i), mean, sd)
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_normal_f32_1(rng, out, n, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(n)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_normal_f32(sprng_drawing(rng), out, n, narrowed(mean), &
         narrowed(sd)), stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_1(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_2(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_3(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_4(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_5(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_6(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive subroutine fill_normal_f32_1_7(rng, out, mean, sd, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_normal_f32_1(rng, out, size(out, kind=c_size_t), mean, sd, stat, errmsg)
   end subroutine

   recursive pure subroutine one_normal_f32_1(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_particle_normal_f32(particle, x, narrowed(mean), narrowed(sd), stat, errmsg)
   end subroutine

   recursive pure subroutine many_normal_f32_1(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_normal_f32_1(moved, x(i), mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_normal_f32_1(particle, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call one_normal_f32_1(copy, trial, mean, sd, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_normal_f32_1(particle(i), x(i), mean, sd)
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   ! Unit vectors of floats, with every direction alike. Each column of an array is one.
   recursive subroutine fill_isotropic_f32_0(rng, out, n, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(3*n)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_isotropic_f32(sprng_drawing(rng), out, n), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_isotropic_f32(rng, out, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call fill_isotropic_f32_0(rng, out, size(out, 2, c_size_t), stat, errmsg)
   end subroutine

   recursive function sprng_next_isotropic_f32(rng) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_float) :: x(3)
      x = no_float()
      if (.not. (has_floats)) return
      x = 0
      if (c_next_isotropic_f32(sprng_drawing(rng), x) /= sprng_ok) x = no_float()
   end function

   recursive pure subroutine sprng_particle_isotropic_f32(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x(3)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (has_floats)) then
         x = no_float()
         call refuse('the float forms need reals of 4 bytes', stat, errmsg)
         return
      end if
      call c_pure_isotropic_f32(particle, x(1), status)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_isotropic_f32_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         x = no_float()
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      moved = particle
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         call sprng_particle_isotropic_f32(moved, x(:, i), status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_isotropic_f32_0(particle, x, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial(3)
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         x = no_float()
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      if (.not. (size(x, 2, c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_isotropic_f32(copy, trial, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, 2, c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_isotropic_f32(particle(i), x(:, i))
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   ! Henyey and Greenstein's cosines, as floats.
   recursive subroutine fill_henyey_greenstein_f32_0(rng, out, n, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(n)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_henyey_greenstein_f32(sprng_drawing(rng), out, n, g), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_henyey_greenstein_f32(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_0_2(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_0_3(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_0_4(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_0_5(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_0_6(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_0_7(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_0(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive function sprng_next_henyey_greenstein_f32(rng, g) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(in) :: g
      real(c_float) :: x
      x = no_float()
      if (.not. (has_floats)) return
      x = c_next_henyey_greenstein_f32(sprng_drawing(rng), g)
   end function

   recursive pure subroutine sprng_particle_henyey_greenstein_f32(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (has_floats)) then
         x = no_float()
         call refuse('the float forms need reals of 4 bytes', stat, errmsg)
         return
      end if
      call c_pure_henyey_greenstein_f32(particle, x, status, g)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_henyey_greenstein_f32_0(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_henyey_greenstein_f32(moved, x(i), g, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_henyey_greenstein_f32_0(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:)
      real(c_float), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_henyey_greenstein_f32(copy, trial, g, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_henyey_greenstein_f32(particle(i), x(i), g)
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1(rng, out, n, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(n)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_henyey_greenstein_f32(sprng_drawing(rng), out, n, narrowed(g)), &
         stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_1(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_2(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_3(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_4(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_5(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_6(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive subroutine fill_henyey_greenstein_f32_1_7(rng, out, g, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_henyey_greenstein_f32_1(rng, out, size(out, kind=c_size_t), g, stat, errmsg)
   end subroutine

   recursive pure subroutine one_henyey_greenstein_f32_1(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out) :: x
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_particle_henyey_greenstein_f32(particle, x, narrowed(g), stat, errmsg)
   end subroutine

   recursive pure subroutine many_henyey_greenstein_f32_1(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_henyey_greenstein_f32_1(moved, x(i), g, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_henyey_greenstein_f32_1(particle, x, g, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: g
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_float()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call one_henyey_greenstein_f32_1(copy, trial, g, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_henyey_greenstein_f32_1(particle(i), x(i), g)
      end do
      if (status /= sprng_ok) x = no_float()
      if (present(stat)) stat = status
   end subroutine

   ! Indices from 0, by a table of sprng_table_discrete.
   recursive subroutine fill_discrete_0(rng, out, n, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_discrete(sprng_drawing(rng), out, n, &
         sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_discrete(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_0_2(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_0_3(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_0_4(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_0_5(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_0_6(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_0_7(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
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

   recursive pure subroutine many_discrete_0(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_discrete(moved, x(i), table, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_discrete_0(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_discrete(copy, trial, table, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_discrete(particle(i), x(i), table)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_discrete_1(rng, out, n, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_narrow_discrete(sprng_drawing(rng), out, n, &
         sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_1(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_2(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_3(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_4(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_5(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_6(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_discrete_1_7(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_discrete_1(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive pure subroutine one_discrete_1(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_discrete(moved, wide, table, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_discrete_1(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_discrete_1(moved, x(i), table, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_discrete_1(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_discrete_1(copy, trial, table, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_discrete_1(particle(i), x(i), table)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   ! Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear.
   recursive subroutine fill_tabulated_0(rng, out, n, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_tabulated(sprng_drawing(rng), out, n, &
         sprng_name_handle(table%name)), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_tabulated(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_tabulated_0_2(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_tabulated_0_3(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_tabulated_0_4(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_tabulated_0_5(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_tabulated_0_6(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
   end subroutine

   recursive subroutine fill_tabulated_0_7(rng, out, table, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_tabulated_0(rng, out, size(out, kind=c_size_t), table, stat, errmsg)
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

   recursive pure subroutine many_tabulated_0(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_tabulated(moved, x(i), table, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_tabulated_0(particle, x, table, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      type(sprng_table), intent(in) :: table
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_tabulated(copy, trial, table, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_tabulated(particle(i), x(i), table)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Indices from 1, with chances in proportion to the weights.
   recursive subroutine fill_pick_0(rng, out, n, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (succeeded(c_fill_pick(sprng_drawing(rng), out, n, weights, size(weights, &
         kind=c_size_t)), stat, errmsg)) &
         out = out + 1_c_int8_t
   end subroutine

   recursive subroutine sprng_fill_pick(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_0_2(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_0_3(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_0_4(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_0_5(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_0_6(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_0_7(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_0(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive function sprng_next_pick(rng, weights) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: weights(:)
      integer(c_int64_t) :: x
      x = c_next_pick(sprng_drawing(rng), weights, size(weights, kind=c_size_t))
      if (x >= 0) x = x + 1
   end function

   recursive pure subroutine sprng_particle_pick(particle, x, weights, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_pick(particle, x, status, weights, size(weights, kind=c_size_t))
      if (status == sprng_ok) x = x + 1
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_pick_0(particle, x, weights, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_pick(moved, x(i), weights, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_pick_0(particle, x, weights, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_pick(copy, trial, weights, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_pick(particle(i), x(i), weights)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_pick_1(rng, out, n, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (succeeded(c_narrow_pick(sprng_drawing(rng), out, n, weights, size(weights, &
         kind=c_size_t)), stat, errmsg)) &
         out = out + 1_c_int8_t
   end subroutine

   recursive subroutine fill_pick_1_1(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_1_2(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_1_3(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_1_4(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_1_5(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_1_6(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_1_7(rng, out, weights, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_1(rng, out, size(out, kind=c_size_t), weights, stat, errmsg)
   end subroutine

   recursive pure subroutine one_pick_1(particle, x, weights, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_pick(moved, wide, weights, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_pick_1(particle, x, weights, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_pick_1(moved, x(i), weights, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_pick_1(particle, x, weights, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: weights(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_pick_1(copy, trial, weights, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_pick_1(particle(i), x(i), weights)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   ! Indices from 1, by the running sums of their weights.
   recursive subroutine fill_pick_cumulative_0(rng, out, n, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int64_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (succeeded(c_fill_pick_cumulative(sprng_drawing(rng), out, n, sums, size(sums, &
         kind=c_size_t)), stat, errmsg)) &
         out = out + 1_c_int8_t
   end subroutine

   recursive subroutine sprng_fill_pick_cumulative(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_0_2(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_0_3(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_0_4(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_0_5(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_0_6(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_0_7(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int64_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_0(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive function sprng_next_pick_cumulative(rng, sums) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: sums(:)
      integer(c_int64_t) :: x
      x = c_next_pick_cumulative(sprng_drawing(rng), sums, size(sums, kind=c_size_t))
      if (x >= 0) x = x + 1
   end function

   recursive pure subroutine sprng_particle_pick_cumulative(particle, x, sums, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out) :: x
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_pick_cumulative(particle, x, status, sums, size(sums, kind=c_size_t))
      if (status == sprng_ok) x = x + 1
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_pick_cumulative_0(particle, x, sums, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_pick_cumulative(moved, x(i), sums, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_pick_cumulative_0(particle, x, sums, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int64_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int64_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call sprng_particle_pick_cumulative(copy, trial, sums, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_pick_cumulative(particle(i), x(i), sums)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_pick_cumulative_1(rng, out, n, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      integer(c_int32_t), intent(inout) :: out(n)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (succeeded(c_narrow_pick_cumulative(sprng_drawing(rng), out, n, sums, size(sums, &
         kind=c_size_t)), stat, errmsg)) &
         out = out + 1_c_int8_t
   end subroutine

   recursive subroutine fill_pick_cumulative_1_1(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout) :: out(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_1_2(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_1_3(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_1_4(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_1_5(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_1_6(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_pick_cumulative_1_7(rng, out, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_int32_t), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_pick_cumulative_1(rng, out, size(out, kind=c_size_t), sums, stat, errmsg)
   end subroutine

   recursive pure subroutine one_pick_cumulative_1(particle, x, sums, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out) :: x
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_int64_t) :: wide
      integer :: status
      moved = particle
      call sprng_particle_pick_cumulative(moved, wide, sums, status, errmsg)
      if (present(stat)) stat = status
      x = -1
      if (status == sprng_ok) call keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
   end subroutine

   recursive pure subroutine many_pick_cumulative_1(particle, x, sums, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call one_pick_cumulative_1(moved, x(i), sums, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_pick_cumulative_1(particle, x, sums, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      integer(c_int32_t), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      integer(c_int32_t) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = -1
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         copy = particle(i)
         call one_pick_cumulative_1(copy, trial, sums, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call one_pick_cumulative_1(particle(i), x(i), sums)
      end do
      if (status /= sprng_ok) x = -1
      if (present(stat)) stat = status
   end subroutine

   ! Numbers in bins, by the running sums of their weights. There is one edge more than sums.
   recursive subroutine fill_histogram_0(rng, out, n, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(n)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(edges) == size(sums) + 1, 'there must be one edge more than sums', &
         stat, errmsg)) return
      call sprng_report(c_fill_histogram(sprng_drawing(rng), out, n, edges, sums, size(sums, &
         kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_histogram(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_histogram_0_2(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_histogram_0_3(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_histogram_0_4(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_histogram_0_5(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_histogram_0_6(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive subroutine fill_histogram_0_7(rng, out, edges, sums, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout), contiguous :: out(:,:,:,:,:,:,:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call fill_histogram_0(rng, out, size(out, kind=c_size_t), edges, sums, stat, errmsg)
   end subroutine

   recursive function sprng_next_histogram(rng, edges, sums) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      real(c_double) :: x
      x = no_double()
      if (.not. (size(edges) == size(sums) + 1)) return
      x = c_next_histogram(sprng_drawing(rng), edges, sums, size(sums, kind=c_size_t))
   end function

   recursive pure subroutine sprng_particle_histogram(particle, x, edges, sums, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out) :: x
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (size(edges) == size(sums) + 1)) then
         x = no_double()
         call refuse('there must be one edge more than sums', stat, errmsg)
         return
      end if
      call c_pure_histogram(particle, x, status, edges, sums, size(sums, kind=c_size_t))
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine many_histogram_0(particle, x, edges, sums, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: moved
      integer(c_size_t) :: i
      integer :: status
      moved = particle
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         call sprng_particle_histogram(moved, x(i), edges, sums, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      if (status == sprng_ok) particle = moved
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   recursive pure subroutine bank_histogram_0(particle, x, edges, sums, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(out), contiguous :: x(:)
      real(c_double), intent(in) :: edges(:)
      real(c_double), intent(in) :: sums(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, kind=c_size_t) == size(particle, kind=c_size_t))) then
         x = no_double()
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, kind=c_size_t)
         if (i > 1 .and. particle(i)%state(1) /= 0) cycle
         copy = particle(i)
         call sprng_particle_histogram(copy, trial, edges, sums, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, kind=c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_histogram(particle(i), x(i), edges, sums)
      end do
      if (status /= sprng_ok) x = no_double()
      if (present(stat)) stat = status
   end subroutine

   ! Turns unit vectors in place, by the polar cosine mu and a uniform azimuth. Each column of an
   ! array is one.
   recursive subroutine fill_scatter_0(rng, out, n, mu, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: out(3*n)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_scatter(sprng_drawing(rng), out, n, mu), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_scatter(rng, out, mu, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(inout) :: out(:,:)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call fill_scatter_0(rng, out, size(out, 2, c_size_t), mu, stat, errmsg)
   end subroutine

   ! Gives the turned direction, and leaves its argument alone.
   recursive function sprng_next_scatter(rng, direction, mu) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_double), intent(in) :: direction(3)
      real(c_double), intent(in) :: mu
      real(c_double) :: x(3)
      x = direction
      if (c_next_scatter(sprng_drawing(rng), x, mu) /= sprng_ok) x = no_double()
   end function

   recursive pure subroutine sprng_particle_scatter(particle, x, mu, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_double), intent(inout) :: x(3)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      call c_pure_scatter(particle, x, status, mu)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine bank_scatter_0(particle, x, mu, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_double), intent(inout), contiguous :: x(:, :)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_double) :: trial(3)
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      if (.not. (size(x, 2, c_size_t) == size(particle, kind=c_size_t))) then
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         trial = x(:, i)
         copy = particle(i)
         call sprng_particle_scatter(copy, trial, mu, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, 2, c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_scatter(particle(i), x(:, i), mu)
      end do
      if (present(stat)) stat = status
   end subroutine

   ! Turns unit vectors of floats in place, by the polar cosine mu. Each column of an array is one.
   recursive subroutine fill_scatter_f32_0(rng, out, n, mu, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(3*n)
      real(c_float), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_scatter_f32(sprng_drawing(rng), out, n, mu), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fill_scatter_f32(rng, out, mu, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:,:)
      real(c_float), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call fill_scatter_f32_0(rng, out, size(out, 2, c_size_t), mu, stat, errmsg)
   end subroutine

   ! Gives the turned direction, and leaves its argument alone.
   recursive function sprng_next_scatter_f32(rng, direction, mu) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(in) :: direction(3)
      real(c_float), intent(in) :: mu
      real(c_float) :: x(3)
      x = no_float()
      if (.not. (has_floats)) return
      x = direction
      if (c_next_scatter_f32(sprng_drawing(rng), x, mu) /= sprng_ok) x = no_float()
   end function

   recursive pure subroutine sprng_particle_scatter_f32(particle, x, mu, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(inout) :: x(3)
      real(c_float), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int) :: status
      if (.not. (has_floats)) then
         call refuse('the float forms need reals of 4 bytes', stat, errmsg)
         return
      end if
      call c_pure_scatter_f32(particle, x, status, mu)
      if (present(stat)) stat = status
      if (status /= sprng_ok .and. present(errmsg)) call c_pure_last_error(errmsg, len(errmsg, &
         c_size_t))
   end subroutine

   recursive pure subroutine bank_scatter_f32_0(particle, x, mu, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(inout), contiguous :: x(:, :)
      real(c_float), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial(3)
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      if (.not. (size(x, 2, c_size_t) == size(particle, kind=c_size_t))) then
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         trial = x(:, i)
         copy = particle(i)
         call sprng_particle_scatter_f32(copy, trial, mu, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, 2, c_size_t), 0_c_size_t, status == sprng_ok)
         call sprng_particle_scatter_f32(particle(i), x(:, i), mu)
      end do
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine fill_scatter_f32_1(rng, out, n, mu, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      integer(c_size_t), value :: n
      real(c_float), intent(inout) :: out(3*n)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(has_floats, 'the float forms need reals of 4 bytes', stat, errmsg)) return
      call sprng_report(c_fill_scatter_f32(sprng_drawing(rng), out, n, narrowed(mu)), stat, errmsg)
   end subroutine

   recursive subroutine fill_scatter_f32_1_1(rng, out, mu, stat, errmsg)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(inout) :: out(:,:)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      call fill_scatter_f32_1(rng, out, size(out, 2, c_size_t), mu, stat, errmsg)
   end subroutine

   ! Gives the turned direction, and leaves its argument alone.
   recursive function next_scatter_f32_1(rng, direction, mu) result(x)
      type(sprng_stream), intent(inout) :: rng
      real(c_float), intent(in) :: direction(3)
      real(c_double), intent(in) :: mu
      real(c_float) :: x(3)
      x = no_float()
      if (.not. (has_floats)) return
      x = direction
      if (c_next_scatter_f32(sprng_drawing(rng), x, narrowed(mu)) /= sprng_ok) x = no_float()
   end function

   recursive pure subroutine one_scatter_f32_1(particle, x, mu, stat, errmsg)
      type(sprng_particle), intent(inout) :: particle
      real(c_float), intent(inout) :: x(3)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_particle_scatter_f32(particle, x, narrowed(mu), stat, errmsg)
   end subroutine

   recursive pure subroutine bank_scatter_f32_1(particle, x, mu, stat, errmsg)
      type(sprng_particle), intent(inout), contiguous :: particle(:)
      real(c_float), intent(inout), contiguous :: x(:, :)
      real(c_double), intent(in) :: mu
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_particle) :: copy
      real(c_float) :: trial(3)
      integer(c_size_t) :: i
      integer :: status
      if (.not. (size(x, 1) == 3)) then
         call refuse('a direction has 3 elements', stat, errmsg)
         return
      end if
      if (.not. (size(x, 2, c_size_t) == size(particle, kind=c_size_t))) then
         call refuse('each particle needs one sample', stat, errmsg)
         return
      end if
      ! Whatever could fail is tried on a copy first, so that a failure moves no particle.
      status = sprng_ok
      do i = 1, size(x, 2, c_size_t)
         trial = x(:, i)
         copy = particle(i)
         call one_scatter_f32_1(copy, trial, mu, status, errmsg)
         if (status /= sprng_ok) exit
      end do
      do i = 1, merge(size(x, 2, c_size_t), 0_c_size_t, status == sprng_ok)
         call one_scatter_f32_1(particle(i), x(:, i), mu)
      end do
      if (present(stat)) stat = status
   end subroutine

   recursive subroutine sprng_particles_exponential(particles, x, rate, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      real(c_double), intent(inout) :: x(:)
      real(c_double), intent(in) :: rate
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(x, kind=c_size_t) == size(particles, kind=c_size_t), &
         'each particle needs one sample', stat, errmsg)) return
      call sprng_report(c_particles_exponential(particles, 32_c_size_t, size(x, kind=c_size_t), &
         x, rate), stat, errmsg)
   end subroutine

   recursive subroutine sprng_particles_normal(particles, x, mean, sd, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      real(c_double), intent(inout) :: x(:)
      real(c_double), intent(in) :: mean
      real(c_double), intent(in) :: sd
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(x, kind=c_size_t) == size(particles, kind=c_size_t), &
         'each particle needs one sample', stat, errmsg)) return
      call sprng_report(c_particles_normal(particles, 32_c_size_t, size(x, kind=c_size_t), x, &
         mean, sd), stat, errmsg)
   end subroutine

   recursive subroutine sprng_particles_isotropic(particles, x, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      real(c_double), intent(inout) :: x(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(x, 1) == 3, 'a direction has 3 elements', stat, errmsg)) return
      if (.not. fits(size(x, 2, c_size_t) == size(particles, kind=c_size_t), &
         'each particle needs one sample', stat, errmsg)) return
      call sprng_report(c_particles_isotropic(particles, 32_c_size_t, size(x, 2, c_size_t), x), &
         stat, errmsg)
   end subroutine

   recursive pure real(c_double) function no_double()
      no_double = transfer(-1_c_int64_t, no_double)
   end function

   recursive pure real(c_float) function no_float()
      no_float = real(no_double(), c_float)
   end function

   ! A double parameter of a float form. Beyond the range of floats it is NaN or 0, and trips no trap.
   recursive pure real(c_float) function narrowed(x)
      real(c_double), intent(in) :: x
      select case (int(ibits(transfer(x, 0_c_int64_t), 52, 11)) - 1023)
      case (:-127)
         narrowed = 0
      case (127:)
         narrowed = no_float()
      case default
         narrowed = real(x, c_float)
      end select
   end function

   recursive pure subroutine refuse(cause, stat, errmsg)
      character(*), intent(in) :: cause
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (present(stat)) stat = sprng_error_argument
      if (present(errmsg)) errmsg = cause
   end subroutine

   recursive pure subroutine keep_if_it_fits(moved, wide, particle, x, stat, errmsg)
      type(sprng_particle), intent(in) :: moved
      integer(c_int64_t), intent(in) :: wide
      type(sprng_particle), intent(inout) :: particle
      integer(c_int32_t), intent(inout) :: x
      integer, intent(inout), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (wide > huge(x) .or. wide + 1 < -huge(x)) then
         call refuse('the sample does not fit in 4 bytes', stat, errmsg)
      else
         particle = moved
         x = int(wide, c_int32_t)
      end if
   end subroutine

   recursive logical function succeeded(status, stat, errmsg)
      integer(c_int), intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(status, stat, errmsg)
      succeeded = status == sprng_ok
   end function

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
      if (present(stat)) stat = sprng_ok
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
