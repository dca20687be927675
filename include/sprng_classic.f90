! `make regenerate` writes this file from xtask/templates/sprng_classic.f90.fypp.
! The SPRNG 2.0 names in Fortran 2008, with explicit interfaces and no preprocessor. Compile this
! file with your program, and link -lsprng.
!
! Each name is generic. Without a handle, it acts on the one stream of the simple interface.
! An integer argument may have any kind. Procedures are recursive so that no option makes their
! variables static, and shared by threads.
module sprng_classic
   use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_float, c_int, &
      c_int32_t, c_intptr_t, c_null_ptr, c_ptr
   use, intrinsic :: iso_fortran_env, only: error_unit, int8, int16, int32, int64
   implicit none
   private
   public :: init_sprng, sprng, isprng, fsprng, spawn_sprng, free_sprng, pack_sprng, unpack_sprng
   public :: unpack_sprng_simple, print_sprng, get_seed_sprng, make_sprng_seed
   public :: init_sprng_mpi, make_sprng_seed_mpi

   ! The kind of a handle.
   integer, parameter, public :: sprng_pointer = c_intptr_t

   ! Generator types. sprng_particle would be the name of a type.
   integer(c_int), parameter, public :: sprng_lfg = 0
   integer(c_int), parameter, public :: sprng_lcg = 1
   integer(c_int), parameter, public :: sprng_lcg64 = 2
   integer(c_int), parameter, public :: sprng_cmrg = 3
   integer(c_int), parameter, public :: sprng_mlfg = 4
   integer(c_int), parameter, public :: sprng_pmlcg = 5
   integer(c_int), parameter, public :: sprng_philox4x32 = 100
   integer(c_int), parameter, public :: sprng_philox4x64 = 101
   integer(c_int), parameter, public :: sprng_mixmax17 = 102
   integer(c_int), parameter, public :: sprng_mixmax240 = 103
   integer(c_int), parameter, public :: sprng_mixmax256 = 104
   integer(c_int), parameter, public :: sprng_ranlux = 105
   integer(c_int), parameter, public :: sprng_ranlux24 = 106
   integer(c_int), parameter, public :: sprng_ranlux48 = 107
   integer(c_int), parameter, public :: sprng_ranluxpp = 108
   integer(c_int), parameter, public :: sprng_rcarry = 109
   integer(c_int), parameter, public :: sprng_mcnp1 = 110
   integer(c_int), parameter, public :: sprng_mcnp2 = 111
   integer(c_int), parameter, public :: sprng_mcnp3 = 112
   integer(c_int), parameter, public :: sprng_mcnp4 = 113
   integer(c_int), parameter, public :: sprng_mcnp5 = 114
   integer(c_int), parameter, public :: sprng_mcnp6 = 115
   integer(c_int), parameter, public :: sprng_mcnp7 = 116
   integer(c_int), parameter, public :: sprng_openmc = 117
   integer(c_int), parameter, public :: sprng_racer = 118
   integer(c_int), parameter, public :: sprng_rcp = 119
   integer(c_int), parameter, public :: sprng_morse = 120
   integer(c_int), parameter, public :: sprng_vim = 121
   integer(c_int), parameter, public :: sprng_ranf = 122
   integer(c_int), parameter, public :: sprng_mrg32k3a = 123
   integer(c_int), parameter, public :: sprng_mt19937 = 124
   integer(c_int), parameter, public :: sprng_mt19937_64 = 125
   integer(c_int), parameter, public :: sprng_wh1982 = 126
   integer(c_int), parameter, public :: sprng_wh2006 = 127
   integer(c_int), parameter, public :: sprng_lfsr113 = 128
   integer(c_int), parameter, public :: sprng_java = 129
   integer(c_int), parameter, public :: sprng_drand48 = 130
   integer(c_int), parameter, public :: sprng_minstd = 131
   integer(c_int), parameter, public :: sprng_minstd0 = 132
   integer(c_int), parameter, public :: sprng_randu = 133
   integer(c_int), parameter, public :: sprng_custom_lcg = 134
   integer(c_int), parameter, public :: sprng_middle_square = 135
   integer(c_int), parameter, public :: sprng_quadratic = 136
   integer(c_int), parameter, public :: sprng_modified_middle_square = 137
   integer(c_int), parameter, public :: sprng_additive = 138
   integer(c_int), parameter, public :: sprng_lfsr = 139
   integer(c_int), parameter, public :: sprng_r250 = 140
   integer(c_int), parameter, public :: sprng_entropy = 141
   integer(c_int), parameter, public :: sprng_sobol = 142
   integer(c_int), parameter, public :: sprng_halton = 143
   integer(c_int), parameter, public :: sprng_particle_generator = 144
   integer(c_int), parameter, public :: sprng_xoshiro256x8 = 145

   integer(c_int), parameter, public :: default_rng_type = 0
   integer(c_int), parameter, public :: sprng_default = 0
   integer(c_int), parameter, public :: craylcg = 0
   integer(c_int), parameter, public :: drand48 = 1
   integer(c_int), parameter, public :: fish1 = 2
   integer(c_int), parameter, public :: fish2 = 3
   integer(c_int), parameter, public :: fish3 = 4
   integer(c_int), parameter, public :: fish4 = 5
   integer(c_int), parameter, public :: fish5 = 6
   integer(c_int), parameter, public :: lecu1 = 0
   integer(c_int), parameter, public :: lecu2 = 1
   integer(c_int), parameter, public :: lecu3 = 2
   integer(c_int), parameter, public :: lag1279 = 0
   integer(c_int), parameter, public :: lag17 = 1
   integer(c_int), parameter, public :: lag31 = 2
   integer(c_int), parameter, public :: lag55 = 3
   integer(c_int), parameter, public :: lag63 = 4
   integer(c_int), parameter, public :: lag127 = 5
   integer(c_int), parameter, public :: lag521 = 6
   integer(c_int), parameter, public :: lag521b = 7
   integer(c_int), parameter, public :: lag607 = 8
   integer(c_int), parameter, public :: lag607b = 9
   integer(c_int), parameter, public :: lag1279b = 10
   integer(c_int), parameter, public :: max_packed_length = 24000

   integer, parameter :: int128 = selected_int_kind(merge(38, 18, selected_int_kind(38) > 0))
   ! Options such as -freal-4-real-8 widen even real(c_float).
   logical, parameter :: has_floats = kind(0.0_c_float) == c_float

   interface init_sprng
      procedure init_stream, init_simple
   end interface
   interface sprng
      procedure draw_double, c_get_rn_dbl_simple
   end interface
   ! What sprng is under FLOAT_GEN.
   interface fsprng
      procedure draw_float, draw_float_simple
   end interface
   interface isprng
      procedure draw_integer, c_get_rn_int_simple
   end interface
   interface pack_sprng
      procedure pack_stream, pack_simple
   end interface
   interface print_sprng
      procedure print_stream, c_print_rng_simple
   end interface

   interface
      type(c_ptr) function c_init_rng(rng_type, number, nstreams, seed, param) &
         bind(c, name='init_rng')
         import
         integer(c_int), value :: rng_type
         integer(c_int), value :: number
         integer(c_int), value :: nstreams
         integer(c_int), value :: seed
         integer(c_int), value :: param
      end function
      integer(c_int) function c_get_rn_int(stream) bind(c, name='get_rn_int')
         import
         type(c_ptr), value :: stream
      end function
      real(c_float) function c_get_rn_flt(stream) bind(c, name='get_rn_flt')
         import
         type(c_ptr), value :: stream
      end function
      real(c_double) function c_get_rn_dbl(stream) bind(c, name='get_rn_dbl')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_spawn_rng(stream, count, children, check) bind(c, name='spawn_rng')
         import
         type(c_ptr), value :: stream
         integer(c_int), value :: count
         type(c_ptr), intent(inout) :: children
         integer(c_int), value :: check
      end function
      integer(c_int) function c_free_rng(stream) bind(c, name='free_rng')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_pack_rng(stream, buffer) bind(c, name='pack_rng')
         import
         type(c_ptr), value :: stream
         type(c_ptr), intent(inout) :: buffer
      end function
      type(c_ptr) function c_unpack_rng(buffer) bind(c, name='unpack_rng')
         import
         character(kind=c_char), intent(in) :: buffer(*)
      end function
      integer(c_int) function c_print_rng(stream) bind(c, name='print_rng')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_get_seed_rng(stream) bind(c, name='get_seed_rng')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_make_new_seed() bind(c, name='make_new_seed')
         import
      end function
      type(c_ptr) function c_init_rng_simple(rng_type, seed, param) bind(c, name='init_rng_simple')
         import
         integer(c_int), value :: rng_type
         integer(c_int), value :: seed
         integer(c_int), value :: param
      end function
      integer(c_int) function c_get_rn_int_simple() bind(c, name='get_rn_int_simple')
         import
      end function
      real(c_float) function c_get_rn_flt_simple() bind(c, name='get_rn_flt_simple')
         import
      end function
      real(c_double) function c_get_rn_dbl_simple() bind(c, name='get_rn_dbl_simple')
         import
      end function
      integer(c_int) function c_pack_rng_simple(buffer) bind(c, name='pack_rng_simple')
         import
         type(c_ptr), intent(inout) :: buffer
      end function
      type(c_ptr) function c_unpack_rng_simple(buffer) bind(c, name='unpack_rng_simple')
         import
         character(kind=c_char), intent(in) :: buffer(*)
      end function
      integer(c_int) function c_print_rng_simple() bind(c, name='print_rng_simple')
         import
      end function
      type(c_ptr) function c_init_rng_simple_mpi(rng_type, seed, param) &
         bind(c, name='init_rng_simple_mpi')
         import
         integer(c_int), value :: rng_type
         integer(c_int), value :: seed
         integer(c_int), value :: param
      end function
      integer(c_int) function c_make_new_seed_mpi() bind(c, name='make_new_seed_mpi')
         import
      end function
      subroutine c_free(memory) bind(c, name='free')
         import
         type(c_ptr), value :: memory
      end subroutine
   end interface

contains

   recursive pure type(c_ptr) function address(stream)
      integer(sprng_pointer), intent(in) :: stream
      address = transfer(stream, c_null_ptr)
   end function

   recursive pure integer(sprng_pointer) function handle(stream)
      type(c_ptr), intent(in) :: stream
      handle = transfer(stream, 0_sprng_pointer)
   end function

   ! An integer of any kind. Anything else gives one that is out of every range.
   recursive pure integer(int128) function widest(value)
      class(*), intent(in) :: value
      widest = -huge(widest)
      select type (value)
      type is (integer(int8)); widest = value
      type is (integer(int16)); widest = value
      type is (integer(int32)); widest = value
      type is (integer(int64)); widest = value
      class default
         ! Apart, because the last two kinds may be one.
         select type (value)
         type is (integer(int128)); widest = value
         end select
      end select
   end function

   ! The low 32 bits of an integer.
   recursive pure integer(c_int) function narrow(value)
      class(*), intent(in) :: value
      narrow = int(ibits(widest(value), 0, 31), c_int)
      if (btest(widest(value), 31)) narrow = ibset(narrow, 31)
   end function

   recursive pure logical function fits(value)
      class(*), intent(in) :: value
      fits = widest(value) == narrow(value)
   end function

   ! A seed may be wider, since only its low bits count.
   recursive pure logical function is_seed(value)
      class(*), intent(in) :: value
      is_seed = widest(value) /= -huge(0_int128)
   end function

   recursive logical function are_valid(caller, verdicts)
      character(*), intent(in) :: caller
      logical, intent(in) :: verdicts(:)
      are_valid = all(verdicts)
      if (.not. are_valid) write (error_unit, '(3a)') &
         'ERROR: ', caller, ': an argument is not an integer, or does not fit in 4 bytes'
   end function

   recursive integer(sprng_pointer) function init_stream(rng_type, number, nstreams, seed, param)
      class(*), intent(in) :: rng_type, number, nstreams, seed, param
      init_stream = 0
      if (.not. are_valid('init_sprng', &
         [fits(rng_type), fits(number), fits(nstreams), is_seed(seed), fits(param)])) return
      init_stream = handle(c_init_rng(narrow(rng_type), narrow(number), narrow(nstreams), &
         narrow(seed), narrow(param)))
   end function

   recursive integer(sprng_pointer) function init_simple(rng_type, seed, param)
      class(*), intent(in) :: rng_type, seed, param
      init_simple = 0
      if (.not. are_valid('init_sprng', [fits(rng_type), is_seed(seed), fits(param)])) return
      init_simple = handle(c_init_rng_simple(narrow(rng_type), narrow(seed), narrow(param)))
   end function

   ! Starts the simple interface's stream, numbered by the rank in MPI_COMM_WORLD.
   recursive integer(sprng_pointer) function init_sprng_mpi(rng_type, seed, param)
      class(*), intent(in) :: rng_type, seed, param
      init_sprng_mpi = 0
      if (.not. are_valid('init_sprng_mpi', [fits(rng_type), is_seed(seed), fits(param)])) return
      init_sprng_mpi = handle(c_init_rng_simple_mpi(narrow(rng_type), narrow(seed), narrow(param)))
   end function

   recursive integer(c_int) function make_sprng_seed()
      make_sprng_seed = c_make_new_seed()
   end function

   recursive integer(c_int) function make_sprng_seed_mpi()
      make_sprng_seed_mpi = c_make_new_seed_mpi()
   end function

   recursive real(c_double) function draw_double(stream)
      integer(sprng_pointer), intent(in) :: stream
      draw_double = c_get_rn_dbl(address(stream))
   end function

   recursive real(c_float) function draw_float(stream)
      integer(sprng_pointer), intent(in) :: stream
      draw_float = c_get_rn_flt(address(stream))
      if (.not. has_floats) draw_float = float_in(draw_float)
   end function

   recursive real(c_float) function draw_float_simple()
      draw_float_simple = c_get_rn_flt_simple()
      if (.not. has_floats) draw_float_simple = float_in(draw_float_simple)
   end function

   ! The float whose 4 bytes start a real that the compiler has made wider. It is never subnormal.
   recursive pure real(c_float) function float_in(widened)
      real(c_float), intent(in) :: widened
      integer(c_int32_t) :: bits
      bits = transfer(widened, bits)
      float_in = 0
      if (bits == 0) return
      float_in = scale(real(ibset(ibits(bits, 0, 23), 23), c_float), ibits(bits, 23, 8) - 150)
      if (bits < 0) float_in = -float_in
   end function

   recursive integer(c_int) function draw_integer(stream)
      integer(sprng_pointer), intent(in) :: stream
      draw_integer = c_get_rn_int(address(stream))
   end function

   recursive integer(c_int) function free_sprng(stream)
      integer(sprng_pointer), intent(in) :: stream
      free_sprng = c_free_rng(address(stream))
   end function

   recursive integer(c_int) function print_stream(stream)
      integer(sprng_pointer), intent(in) :: stream
      print_stream = c_print_rng(address(stream))
   end function

   recursive integer(c_int) function get_seed_sprng(stream)
      integer(sprng_pointer), intent(in) :: stream
      get_seed_sprng = c_get_seed_rng(address(stream))
   end function

   recursive integer(c_int) function spawn_sprng(stream, count, children)
      integer(sprng_pointer), intent(in) :: stream
      class(*), intent(in) :: count
      integer(sprng_pointer), intent(inout) :: children(:)
      type(c_ptr) :: array
      integer(sprng_pointer), pointer :: new(:)
      spawn_sprng = 0
      if (.not. are_valid('spawn_sprng', [fits(count)])) return
      if (.not. has_room('spawn_sprng', int(max(narrow(count), 1_c_int)), size(children))) return
      spawn_sprng = c_spawn_rng(address(stream), narrow(count), array, 0_c_int)
      if (spawn_sprng == 0) return
      call c_f_pointer(array, new, [spawn_sprng])
      children(:spawn_sprng) = new
      call c_free(array)
   end function

   recursive integer(c_int) function pack_stream(stream, buffer)
      integer(sprng_pointer), intent(in) :: stream
      character(kind=c_char), intent(inout) :: buffer(:)
      type(c_ptr) :: packed
      pack_stream = c_pack_rng(address(stream), packed)
      call hand_over(packed, pack_stream, buffer)
   end function

   recursive integer(c_int) function pack_simple(buffer)
      character(kind=c_char), intent(inout) :: buffer(:)
      type(c_ptr) :: packed
      pack_simple = c_pack_rng_simple(packed)
      call hand_over(packed, pack_simple, buffer)
   end function

   recursive integer(sprng_pointer) function unpack_sprng(buffer)
      character(kind=c_char), intent(in) :: buffer(*)
      unpack_sprng = handle(c_unpack_rng(buffer))
   end function

   recursive integer(sprng_pointer) function unpack_sprng_simple(buffer)
      character(kind=c_char), intent(in) :: buffer(*)
      unpack_sprng_simple = handle(c_unpack_rng_simple(buffer))
   end function

   ! Copies and frees C's buffer. The length becomes 0 if the bytes do not fit.
   recursive subroutine hand_over(packed, length, buffer)
      type(c_ptr), intent(in) :: packed
      integer(c_int), intent(inout) :: length
      character(kind=c_char), intent(inout) :: buffer(:)
      character(kind=c_char), pointer :: bytes(:)
      if (length == 0) return
      call c_f_pointer(packed, bytes, [length])
      if (.not. has_room('pack_sprng', int(length), size(buffer))) length = 0
      buffer(:length) = bytes(:length)
      call c_free(packed)
   end subroutine

   recursive logical function has_room(caller, needed, room)
      character(*), intent(in) :: caller
      integer, intent(in) :: needed, room
      has_room = needed <= room
      if (.not. has_room) write (error_unit, '(3a, i0, a, i0)') &
         'ERROR: ', caller, ': the array has ', room, ' elements, and needs ', needed
   end function

end module sprng_classic
