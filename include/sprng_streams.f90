! `make regenerate` writes this file from xtask/templates/sprng_streams.f90.fypp.
! The stream interface in Fortran 2008. Compile this file with your program, and link -lsprng.
! sprng_stream.h documents each call.
!
! A count may be an integer of any kind. A call that fails changes nothing, and sets `stat` and
! `errmsg`. Without `stat`, it prints the cause and returns.
!
! Procedures are recursive so that no option makes their variables static, and shared by threads.
module sprng_streams
   use, intrinsic :: iso_c_binding, only: c_associated, c_char, c_double, c_f_pointer, c_float, &
      c_int, c_int8_t, c_int16_t, c_int32_t, c_int64_t, c_loc, c_null_char, c_null_ptr, c_ptr, &
      c_size_t
   use, intrinsic :: iso_fortran_env, only: error_unit, int8, int16, int32, int64
   implicit none
   private
   public :: sprng_stream, sprng_description, sprng_save, sprng_load, sprng_file_was_absent
   public :: sprng_particles_start, sprng_particles_keyed, sprng_particles_branch, &
      sprng_particles_draw
   ! For the module sprng_distributions.
   public :: sprng_report, sprng_fail, sprng_drawing, sprng_private_name, sprng_name_handle

   integer, parameter, public :: sprng_ok = 0
   integer, parameter, public :: sprng_error_argument = 1
   integer, parameter, public :: sprng_error_checkpoint = 2
   integer, parameter, public :: sprng_error_memory = 3
   integer, parameter, public :: sprng_error_system = 4
   integer, parameter, public :: sprng_error_internal = 5
   integer(c_int), parameter :: sprng_name_capacity = 4104
   integer(c_int), parameter :: sprng_name_draw = 0
   integer(c_int), parameter :: sprng_name_change = 1
   integer(c_int), parameter :: sprng_name_lend = 2
   integer, parameter :: max_packed_length = 24000

   ! The widest kind of a count.
   integer, parameter :: int128 = selected_int_kind(merge(38, 18, selected_int_kind(38) > 0))

   ! Options such as -freal-4-real-8 widen even real(c_float). If it is then a double, the fills of
   ! floats take another kind, so that `fill` can tell them apart.
   logical, parameter :: has_floats = kind(0.0_c_float) == c_float
   integer, parameter :: floats = merge(selected_real_kind(precision(0.0_c_double) + 1), &
      kind(0.0_c_float), kind(0.0_c_float) == c_double)

   ! What sprng_names.h describes. The library decides when a handle is freed.
   type, bind(c) :: sprng_private_name
      private
      type(c_ptr) :: handle = c_null_ptr
      type(c_ptr) :: record = c_null_ptr
      integer(c_int64_t) :: key = 0
      type(c_ptr) :: home = c_null_ptr
      integer(c_int64_t) :: generator_hash = 0
      integer(c_int64_t) :: seed = 0
      integer(c_int64_t) :: number = 0
      integer(c_int64_t) :: nstreams = 0
   end type
   ! A record's first word, less the key: while only this variable has used it, and once that is past.
   integer(c_int64_t), parameter :: is_private = 0, is_kept = 1
   integer(c_int16_t), parameter :: seal = int(z'5EA1', c_int16_t)

   ! Any copy is a second name for the same stream, and only `close` ends it, under all its names.
   ! There is no defined assignment, which gfortran 12 gets wrong in arrays and components.
   type :: sprng_stream
      type(sprng_private_name), private :: name = sprng_private_name()
   contains
      procedure :: open, open_mpi, close, adopt, c_handle, spawn, branch, clone, describe, pack, &
         unpack
      procedure :: next_f64, next_f32, next_i32, next_u32, next_u64, next_raw, fill_parallel
      procedure :: skip, skip_raw, split_block, leapfrog, seek_history, overruns
      procedure, private :: fill_f64_0, fill_f64_1, fill_f64_2, fill_f64_3
      generic :: fill => fill_f64_0, fill_f64_1, fill_f64_2, fill_f64_3
      procedure, private :: fill_f64_4, fill_f64_5, fill_f64_6, fill_f64_7
      generic :: fill => fill_f64_4, fill_f64_5, fill_f64_6, fill_f64_7
      procedure, private :: fill_f32_0, fill_f32_1, fill_f32_2, fill_f32_3
      generic :: fill => fill_f32_0, fill_f32_1, fill_f32_2, fill_f32_3
      procedure, private :: fill_f32_4, fill_f32_5, fill_f32_6, fill_f32_7
      generic :: fill => fill_f32_4, fill_f32_5, fill_f32_6, fill_f32_7
      procedure, private :: fill_i32_0, fill_i32_1, fill_i32_2, fill_i32_3
      generic :: fill => fill_i32_0, fill_i32_1, fill_i32_2, fill_i32_3
      procedure, private :: fill_i32_4, fill_i32_5, fill_i32_6, fill_i32_7
      generic :: fill => fill_i32_4, fill_i32_5, fill_i32_6, fill_i32_7
      procedure, private :: fill_raw_0, fill_raw_1, fill_raw_2, fill_raw_3
      generic :: fill => fill_raw_0, fill_raw_1, fill_raw_2, fill_raw_3
      procedure, private :: fill_raw_4, fill_raw_5, fill_raw_6, fill_raw_7
      generic :: fill => fill_raw_4, fill_raw_5, fill_raw_6, fill_raw_7
      procedure, private :: fill_u32_0, fill_u32_1, fill_u32_2, fill_u32_3
      generic :: fill_u32 => fill_u32_0, fill_u32_1, fill_u32_2, fill_u32_3
      procedure, private :: fill_u32_4, fill_u32_5, fill_u32_6, fill_u32_7
      generic :: fill_u32 => fill_u32_4, fill_u32_5, fill_u32_6, fill_u32_7
      procedure, private :: fill_u64_0, fill_u64_1, fill_u64_2, fill_u64_3
      generic :: fill_u64 => fill_u64_0, fill_u64_1, fill_u64_2, fill_u64_3
      procedure, private :: fill_u64_4, fill_u64_5, fill_u64_6, fill_u64_7
      generic :: fill_u64 => fill_u64_4, fill_u64_5, fill_u64_6, fill_u64_7
   end type

   type :: sprng_description
      integer(c_int64_t) :: seed = 0, number = 0, position = 0, position_high = 0
      integer(c_int64_t) :: words_per_double = 0, stride = 0, stride_high = 0, step = 0
      character(:), allocatable :: generator
   end type

   type, bind(c) :: c_description
      character(kind=c_char) :: generator(sprng_name_capacity)
      integer(c_int64_t) :: seed
      integer(c_int64_t) :: number
      integer(c_int64_t) :: position
      integer(c_int64_t) :: position_high
      integer(c_int64_t) :: words_per_double
      integer(c_int64_t) :: stride
      integer(c_int64_t) :: stride_high
      integer(c_int64_t) :: step
   end type

   ! The draws that the library has made ahead, as sprng_inline.h reads them.
   type, bind(c) :: c_block
      integer(c_int32_t) :: end_of_doubles, end_of_floats, end_of_integers, end_of_raw
      integer(c_int32_t) :: words_per_double, reserved(11)
      real(c_double) :: doubles(0:255)
      real(c_float) :: floats(0:256*32/storage_size(0.0_c_float) - 1)
      integer(c_int32_t) :: integers(0:255)
   end type

   type, bind(c) :: c_head
      integer(c_int) :: generator
      integer(c_int16_t) :: seal, reserved
      type(c_ptr) :: block
      integer(c_int32_t) :: next
   end type

   ! Fortran takes this for the type of the module sprng_particles, which need not be compiled.
   type, bind(c) :: sprng_particle
      integer(c_int64_t) :: state(4)
   end type

   interface sprng_particles_keyed
      procedure keyed_32, keyed_64
   end interface

   interface
      integer(c_int) function c_open(generator, seed, stream, nstreams, out) &
         bind(c, name='sprng_open')
         import
         character(kind=c_char), intent(in) :: generator(*)
         integer(c_int64_t), value :: seed
         integer(c_int64_t), value :: stream
         integer(c_int64_t), value :: nstreams
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_open_mpi(generator, seed, out) bind(c, name='sprng_open_mpi')
         import
         character(kind=c_char), intent(in) :: generator(*)
         integer(c_int64_t), value :: seed
         type(c_ptr), intent(inout) :: out
      end function
      subroutine c_close(stream) bind(c, name='sprng_close')
         import
         type(c_ptr), value :: stream
      end subroutine
      real(c_double) function c_next_f64(stream) bind(c, name='sprng_next_f64')
         import
         type(c_ptr), value :: stream
      end function
      real(c_float) function c_next_f32(stream) bind(c, name='sprng_next_f32')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int32_t) function c_next_i32(stream) bind(c, name='sprng_next_i32')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int32_t) function c_next_u32(stream) bind(c, name='sprng_next_u32')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int64_t) function c_next_u64(stream) bind(c, name='sprng_next_u64')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int64_t) function c_next_raw(stream) bind(c, name='sprng_next_raw')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_fill_f64(stream, out, n) bind(c, name='sprng_fill_f64')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_f64_parallel(stream, out, n, threads) &
         bind(c, name='sprng_fill_f64_parallel')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n
         integer(c_size_t), value :: threads
      end function
      integer(c_int) function c_fill_f32(stream, out, n) bind(c, name='sprng_fill_f32')
         import
         type(c_ptr), value :: stream
         real(c_float), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_i32(stream, out, n) bind(c, name='sprng_fill_i32')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_u32(stream, out, n) bind(c, name='sprng_fill_u32')
         import
         type(c_ptr), value :: stream
         integer(c_int32_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_u64(stream, out, n) bind(c, name='sprng_fill_u64')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_raw(stream, out, n) bind(c, name='sprng_fill_raw')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      type(c_ptr) function c_last_error() bind(c, name='sprng_last_error')
         import
      end function
      integer(c_int) function c_skip(stream, doubles) bind(c, name='sprng_skip')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: doubles
      end function
      integer(c_int) function c_skip_raw(stream, words) bind(c, name='sprng_skip_raw')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: words
      end function
      integer(c_int) function c_split_block(stream, block, blocks, total, length) &
         bind(c, name='sprng_split_block')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: block
         integer(c_int64_t), value :: blocks
         integer(c_int64_t), value :: total
         integer(c_int64_t), intent(inout) :: length
      end function
      integer(c_int) function c_leapfrog(stream, offset, step) bind(c, name='sprng_leapfrog')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: offset
         integer(c_int64_t), value :: step
      end function
      integer(c_int) function c_seek_history(stream, history) bind(c, name='sprng_seek_history')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: history
      end function
      integer(c_int64_t) function c_overruns(stream) bind(c, name='sprng_overruns')
         import
         type(c_ptr), value :: stream
      end function
      integer(c_int) function c_spawn(stream, n, children) bind(c, name='sprng_spawn')
         import
         type(c_ptr), value :: stream
         integer(c_size_t), value :: n
         type(c_ptr), intent(inout) :: children(*)
      end function
      integer(c_int) function c_clone(stream, out) bind(c, name='sprng_clone')
         import
         type(c_ptr), value :: stream
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_describe(stream, out) bind(c, name='sprng_describe')
         import
         type(c_ptr), value :: stream
         type(c_description), intent(inout) :: out
      end function
      integer(c_int) function c_particles_start(first, stride, n, seed, first_id) &
         bind(c, name='sprng_particles_start')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         integer(c_int64_t), value :: seed
         integer(c_int64_t), value :: first_id
      end function
      integer(c_int) function c_particles_keyed(first, stride, n, seed, a, b, c) &
         bind(c, name='sprng_particles_keyed')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         integer(c_int64_t), value :: seed
         integer(c_int64_t), intent(in) :: a(*)
         integer(c_int64_t), intent(in) :: b(*)
         integer(c_int64_t), intent(in) :: c(*)
      end function
      integer(c_int) function c_particles_branch(first, stride, n, children, child_stride) &
         bind(c, name='sprng_particles_branch')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         type(sprng_particle), intent(inout) :: children(*)
         integer(c_size_t), value :: child_stride
      end function
      integer(c_int) function c_particles_f64(first, stride, n, draws, out) &
         bind(c, name='sprng_particles_f64')
         import
         type(sprng_particle), intent(inout) :: first(*)
         integer(c_size_t), value :: stride
         integer(c_size_t), value :: n
         integer(c_size_t), value :: draws
         real(c_double), intent(inout) :: out(*)
      end function
      integer(c_int) function c_branch(stream, child) bind(c, name='sprng_branch')
         import
         type(c_ptr), value :: stream
         type(sprng_particle), intent(inout) :: child
      end function
      integer(c_int) function c_pack(stream, buffer, capacity, length) bind(c, name='sprng_pack')
         import
         type(c_ptr), value :: stream
         integer(c_int8_t), intent(inout) :: buffer(*)
         integer(c_size_t), value :: capacity
         integer(c_size_t), intent(inout) :: length
      end function
      integer(c_int) function c_unpack(buffer, length, out) bind(c, name='sprng_unpack')
         import
         integer(c_int8_t), intent(in) :: buffer(*)
         integer(c_size_t), value :: length
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_save(path, streams, n, data, data_length) bind(c, name='sprng_save')
         import
         character(kind=c_char), intent(in) :: path(*)
         type(c_ptr), intent(in) :: streams(*)
         integer(c_size_t), value :: n
         integer(c_int8_t), intent(in) :: data(*)
         integer(c_size_t), value :: data_length
      end function
      integer(c_int) function c_load(path, streams, n, data, data_length) bind(c, name='sprng_load')
         import
         character(kind=c_char), intent(in) :: path(*)
         type(c_ptr), intent(inout) :: streams
         integer(c_size_t), intent(inout) :: n
         type(c_ptr), intent(inout) :: data
         integer(c_size_t), intent(inout) :: data_length
      end function
      integer(c_int) function c_file_was_absent() bind(c, name='sprng_file_was_absent')
         import
      end function
      subroutine c_name_hold(name, stream) bind(c, name='sprng_name_hold')
         import
         type(sprng_private_name), intent(inout) :: name
         type(c_ptr), value :: stream
      end subroutine
      subroutine c_name_hold_opened(name, stream, generator, seed, number, nstreams) &
         bind(c, name='sprng_name_hold_opened')
         import
         type(sprng_private_name), intent(inout) :: name
         type(c_ptr), value :: stream
         character(kind=c_char), intent(in) :: generator(*)
         integer(c_int64_t), value :: seed
         integer(c_int64_t), value :: number
         integer(c_int64_t), value :: nstreams
      end subroutine
      subroutine c_name_adopt(name, stream) bind(c, name='sprng_name_adopt')
         import
         type(sprng_private_name), intent(inout) :: name
         type(c_ptr), value :: stream
      end subroutine
      type(c_ptr) function c_name_use(name, purpose) bind(c, name='sprng_name_use')
         import
         type(sprng_private_name), intent(in) :: name
         integer(c_int), value :: purpose
      end function
      subroutine c_name_refresh(name) bind(c, name='sprng_name_refresh')
         import
         type(sprng_private_name), intent(inout) :: name
      end subroutine
      subroutine c_name_close(name) bind(c, name='sprng_name_close')
         import
         type(sprng_private_name), intent(inout) :: name
      end subroutine
      subroutine c_free(memory) bind(c, name='free')
         import
         type(c_ptr), value :: memory
      end subroutine
   end interface

contains

   ! Stream 0 of 1 by default. A negative seed stands for its bits.
   recursive subroutine open(self, generator, seed, number, nstreams, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      character(*), intent(in) :: generator
      class(*), intent(in) :: seed
      class(*), intent(in), optional :: number, nstreams
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: place(2)
      logical :: is_valid
      type(c_ptr) :: new
      place = [0, 1]
      is_valid = is_seed(seed)
      if (present(number)) is_valid = is_valid .and. is_count(number)
      if (present(nstreams)) is_valid = is_valid .and. is_count(nstreams)
      if (.not. are_counts([is_valid], 'seed, number, nstreams', stat, errmsg)) return
      if (present(number)) place(1) = whole(number)
      if (present(nstreams)) place(2) = whole(nstreams)
      if (.not. succeeded(c_open(trim(generator)//c_null_char, whole(seed), place(1), place(2), &
                                 new), stat, errmsg)) return
      call c_name_hold_opened(self%name, new, trim(generator)//c_null_char, whole(seed), place(1), &
                              place(2))
   end subroutine

   recursive subroutine open_mpi(self, generator, seed, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      character(*), intent(in) :: generator
      class(*), intent(in) :: seed
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      if (.not. are_counts([is_seed(seed)], 'seed', stat, errmsg)) return
      if (succeeded(c_open_mpi(trim(generator)//c_null_char, whole(seed), new), stat, errmsg)) &
         call c_name_hold(self%name, new)
   end subroutine

   impure elemental subroutine close(self)
      class(sprng_stream), intent(inout) :: self
      call c_name_close(self%name)
   end subroutine

   ! Opens a handle from C or from the SPRNG interface. One from `c_handle` gets a second name.
   recursive subroutine adopt(self, handle)
      class(sprng_stream), intent(inout) :: self
      type(c_ptr), value :: handle
      call c_name_adopt(self%name, handle)
   end subroutine

   recursive type(c_ptr) function c_handle(self)
      class(sprng_stream), intent(in) :: self
      c_handle = c_name_use(self%name, sprng_name_lend)
   end function

   ! Another thread may be writing it, so it must be read once, whole, and afresh each time. Fortran has
   ! atomics only under OpenMP, and flang takes no volatile argument.
   recursive integer(c_int64_t) function shared_word(word)
      integer(c_int64_t) :: word
      block
         volatile :: word
         !$omp atomic read
         shared_word = word
      end block
   end function

   ! Whether the handle is live, and the library already knows that this variable draws from it.
   recursive logical function is_settled(name)
      type(sprng_private_name), intent(in), target :: name
      integer(c_int64_t), pointer :: state
      integer(c_int64_t) :: phase
      is_settled = c_associated(name%record)
      if (.not. is_settled) return
      call c_f_pointer(name%record, state)
      phase = shared_word(state)
      if (phase - name%key == is_private) then
         is_settled = c_associated(c_loc(name), name%home)
      else
         is_settled = phase - name%key == is_kept
      end if
   end function

   ! The handle for a draw. Like the next three, it is null unless the name is open.
   recursive type(c_ptr) function sprng_name_handle(name)
      type(sprng_private_name), intent(in) :: name
      sprng_name_handle = name%handle
      if (.not. is_settled(name)) sprng_name_handle = c_name_use(name, sprng_name_draw)
   end function

   recursive type(c_ptr) function sprng_drawing(stream)
      type(sprng_stream), intent(inout) :: stream
      sprng_drawing = stream%name%handle
      if (is_settled(stream%name)) return
      call c_name_refresh(stream%name)
      sprng_drawing = c_name_use(stream%name, sprng_name_draw)
   end function

   recursive type(c_ptr) function changing(stream)
      type(sprng_stream), intent(in) :: stream
      changing = c_name_use(stream%name, sprng_name_change)
   end function

   recursive type(c_ptr) function reading(stream)
      type(sprng_stream), intent(in) :: stream
      reading = c_name_use(stream%name, sprng_name_draw)
   end function

   ! These three spell out is_settled, and read the block themselves, so that a draw makes no call.

   recursive real(c_double) function next_f64(self)
      class(sprng_stream), intent(inout), target :: self
      integer(c_int64_t), pointer :: state
      integer(c_int64_t) :: phase
      integer(c_int32_t) :: next
      type(c_head), pointer :: head
      type(c_block), pointer :: block
      quick: if (c_associated(self%name%record)) then
         call c_f_pointer(self%name%record, state)
         phase = shared_word(state)
         if (phase - self%name%key /= is_kept) then
            if (phase - self%name%key /= is_private) exit quick
            if (.not. c_associated(c_loc(self%name), self%name%home)) exit quick
         end if
         call c_f_pointer(self%name%handle, head)
         if (head%seal /= seal .or. .not. c_associated(head%block)) exit quick
         call c_f_pointer(head%block, block)
         next = head%next
         if (next >= block%end_of_doubles) exit quick
         next_f64 = block%doubles(next)
         head%next = next + block%words_per_double
         return
      end if quick
      next_f64 = c_next_f64(sprng_drawing(self))
   end function

   recursive real(c_float) function next_f32(self)
      class(sprng_stream), intent(inout), target :: self
      integer(c_int64_t), pointer :: state
      integer(c_int64_t) :: phase
      integer(c_int32_t) :: next
      type(c_head), pointer :: head
      type(c_block), pointer :: block
      quick: if (has_floats .and. c_associated(self%name%record)) then
         call c_f_pointer(self%name%record, state)
         phase = shared_word(state)
         if (phase - self%name%key /= is_kept) then
            if (phase - self%name%key /= is_private) exit quick
            if (.not. c_associated(c_loc(self%name), self%name%home)) exit quick
         end if
         call c_f_pointer(self%name%handle, head)
         if (head%seal /= seal .or. .not. c_associated(head%block)) exit quick
         call c_f_pointer(head%block, block)
         next = head%next
         if (next >= block%end_of_floats) exit quick
         next_f32 = block%floats(next)
         head%next = next + block%words_per_double
         return
      end if quick
      next_f32 = one_float(sprng_drawing(self))
   end function

   recursive integer(c_int32_t) function next_i32(self)
      class(sprng_stream), intent(inout), target :: self
      integer(c_int64_t), pointer :: state
      integer(c_int64_t) :: phase
      integer(c_int32_t) :: next
      type(c_head), pointer :: head
      type(c_block), pointer :: block
      quick: if (c_associated(self%name%record)) then
         call c_f_pointer(self%name%record, state)
         phase = shared_word(state)
         if (phase - self%name%key /= is_kept) then
            if (phase - self%name%key /= is_private) exit quick
            if (.not. c_associated(c_loc(self%name), self%name%home)) exit quick
         end if
         call c_f_pointer(self%name%handle, head)
         if (head%seal /= seal .or. .not. c_associated(head%block)) exit quick
         call c_f_pointer(head%block, block)
         next = head%next
         if (next >= block%end_of_integers) exit quick
         next_i32 = block%integers(next)
         head%next = next + block%words_per_double
         return
      end if quick
      next_i32 = c_next_i32(sprng_drawing(self))
   end function

   ! Fortran has no unsigned integers, so those with the top bit set are negative.

   recursive integer(c_int32_t) function next_u32(self)
      class(sprng_stream), intent(inout) :: self
      next_u32 = c_next_u32(sprng_drawing(self))
   end function

   recursive integer(c_int64_t) function next_u64(self)
      class(sprng_stream), intent(inout) :: self
      next_u64 = c_next_u64(sprng_drawing(self))
   end function

   recursive integer(c_int64_t) function next_raw(self)
      class(sprng_stream), intent(inout) :: self
      next_raw = c_next_raw(sprng_drawing(self))
   end function

   recursive subroutine fill_parallel(self, a, threads, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:)
      class(*), intent(in) :: threads
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([is_count(threads)], 'threads', stat, errmsg)) return
      call sprng_report(c_fill_f64_parallel(sprng_drawing(self), a, size(a, kind=c_size_t), &
         whole(threads)), stat, errmsg)
   end subroutine

   recursive subroutine skip(self, doubles, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: doubles
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([is_count(doubles)], 'doubles', stat, errmsg)) return
      call sprng_report(c_skip(sprng_drawing(self), whole(doubles)), stat, errmsg)
   end subroutine

   recursive subroutine skip_raw(self, words, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: words
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([is_count(words)], 'words', stat, errmsg)) return
      call sprng_report(c_skip_raw(sprng_drawing(self), whole(words)), stat, errmsg)
   end subroutine

   recursive subroutine leapfrog(self, offset, step, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: offset, step
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([is_count(offset), is_count(step)], 'offset, step', stat, errmsg)) return
      call sprng_report(c_leapfrog(changing(self), whole(offset), whole(step)), stat, errmsg)
   end subroutine

   recursive subroutine seek_history(self, history, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: history
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([is_count(history)], 'history', stat, errmsg)) return
      call sprng_report(c_seek_history(changing(self), whole(history)), stat, errmsg)
   end subroutine

   recursive subroutine split_block(self, block, blocks, total, length, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: block, blocks, total
      integer(c_int64_t), intent(inout) :: length
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: n(3)
      n = [whole(block), whole(blocks), whole(total)]
      if (.not. are_counts([is_count(block), is_count(blocks), is_count(total)], &
                           'block, blocks, total', stat, errmsg)) return
      call sprng_report(c_split_block(sprng_drawing(self), n(1), n(2), n(3), length), &
         stat, errmsg)
   end subroutine

   recursive integer(c_int64_t) function overruns(self)
      class(sprng_stream), intent(in) :: self
      overruns = c_overruns(reading(self))
   end function

   recursive subroutine spawn(self, children, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      type(sprng_stream), intent(inout) :: children(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr), allocatable :: new(:)
      integer :: i
      allocate (new(size(children)), stat=i)
      if (.not. has_memory(i, stat, errmsg)) return
      if (.not. succeeded(c_spawn(changing(self), size(new, kind=c_size_t), new), &
                          stat, errmsg)) return
      do i = 1, size(new)
         call c_name_hold(children(i)%name, new(i))
      end do
   end subroutine

   recursive subroutine branch(self, child, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      type(sprng_particle), intent(inout) :: child
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_branch(sprng_drawing(self), child), stat, errmsg)
   end subroutine

   ! The ids run from `first_id` on.
   recursive subroutine sprng_particles_start(particles, seed, first_id, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      class(*), intent(in) :: seed, first_id
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([is_seed(seed), is_seed(first_id)], 'seed, first_id', stat, errmsg)) &
         return
      call sprng_report(c_particles_start(particles, 32_c_size_t, size(particles, kind=c_size_t), &
         whole(seed), whole(first_id)), stat, errmsg)
   end subroutine

   ! Particle i gets the keys a(i), b(i) and c(i). One that is absent is zeros.
   recursive subroutine keyed_32(particles, seed, a, b, c, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      class(*), intent(in) :: seed
      integer(c_int32_t), intent(in) :: a(:)
      integer(c_int32_t), intent(in), optional :: b(:), c(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_size_t), parameter :: run = 128
      integer(c_int64_t) :: keys(run, 3)
      integer(c_size_t) :: n, first, last
      logical :: sizes_match
      n = size(particles, kind=c_size_t)
      sizes_match = size(a, kind=c_size_t) == n
      if (present(b)) sizes_match = sizes_match .and. size(b, kind=c_size_t) == n
      if (present(c)) sizes_match = sizes_match .and. size(c, kind=c_size_t) == n
      if (.not. are_counts([is_seed(seed)], 'seed', stat, errmsg)) return
      if (.not. fits(sizes_match, 'a key needs a number for each particle', stat, errmsg)) return
      keys = 0
      do first = 1, n, run
         last = min(first + run - 1, n)
         keys(:last - first + 1, 1) = a(first:last)
         if (present(b)) keys(:last - first + 1, 2) = b(first:last)
         if (present(c)) keys(:last - first + 1, 3) = c(first:last)
         call sprng_report(c_particles_keyed(particles(first:last), 32_c_size_t, last - first + 1, &
            whole(seed), keys(:, 1), keys(:, 2), keys(:, 3)), stat, errmsg)
      end do
   end subroutine

   ! Particle i gets the keys a(i), b(i) and c(i). One that is absent is zeros.
   recursive subroutine keyed_64(particles, seed, a, b, c, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      class(*), intent(in) :: seed
      integer(c_int64_t), intent(in) :: a(:)
      integer(c_int64_t), intent(in), optional :: b(:), c(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_size_t), parameter :: run = 128
      integer(c_int64_t) :: keys(run, 3)
      integer(c_size_t) :: n, first, last
      logical :: sizes_match
      n = size(particles, kind=c_size_t)
      sizes_match = size(a, kind=c_size_t) == n
      if (present(b)) sizes_match = sizes_match .and. size(b, kind=c_size_t) == n
      if (present(c)) sizes_match = sizes_match .and. size(c, kind=c_size_t) == n
      if (.not. are_counts([is_seed(seed)], 'seed', stat, errmsg)) return
      if (.not. fits(sizes_match, 'a key needs a number for each particle', stat, errmsg)) return
      keys = 0
      do first = 1, n, run
         last = min(first + run - 1, n)
         keys(:last - first + 1, 1) = a(first:last)
         if (present(b)) keys(:last - first + 1, 2) = b(first:last)
         if (present(c)) keys(:last - first + 1, 3) = c(first:last)
         call sprng_report(c_particles_keyed(particles(first:last), 32_c_size_t, last - first + 1, &
            whole(seed), keys(:, 1), keys(:, 2), keys(:, 3)), stat, errmsg)
      end do
   end subroutine

   ! Makes children(i) a branch of particles(i).
   recursive subroutine sprng_particles_branch(particles, children, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:), children(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(children) == size(particles), 'each particle needs one child', stat, &
         errmsg)) return
      call sprng_report(c_particles_branch(particles, 32_c_size_t, size(particles, kind=c_size_t), &
         children, 32_c_size_t), stat, errmsg)
   end subroutine

   ! Draw d of particle i goes to out(i, d).
   recursive subroutine sprng_particles_draw(particles, out, stat, errmsg)
      type(sprng_particle), intent(inout) :: particles(:)
      real(c_double), intent(inout) :: out(:, :)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. fits(size(out, 1) == size(particles), 'out needs a row for each particle', stat, &
         errmsg)) return
      call sprng_report(c_particles_f64(particles, 32_c_size_t, size(particles, kind=c_size_t), &
         size(out, 2, c_size_t), out), stat, errmsg)
   end subroutine

   recursive subroutine clone(self, copy, stat, errmsg)
      class(sprng_stream), intent(in) :: self
      type(sprng_stream), intent(inout) :: copy
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      if (succeeded(c_clone(reading(self), new), stat, errmsg)) call c_name_hold(copy%name, new)
   end subroutine

   recursive subroutine describe(self, description, stat, errmsg)
      class(sprng_stream), intent(in) :: self
      type(sprng_description), intent(inout) :: description
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_description) :: c
      if (.not. succeeded(c_describe(reading(self), c), stat, errmsg)) return
      description = sprng_description(c%seed, c%number, c%position, c%position_high, &
                                      c%words_per_double, c%stride, c%stride_high, c%step)
      call from_c(c%generator, description%generator)
   end subroutine

   recursive subroutine pack(self, bytes, stat, errmsg)
      class(sprng_stream), intent(in) :: self
      integer(c_int8_t), allocatable, intent(inout) :: bytes(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), allocatable :: room(:)
      integer(c_size_t) :: n
      integer :: status
      allocate (room(max_packed_length), stat=status)
      if (.not. has_memory(status, stat, errmsg)) return
      if (succeeded(c_pack(reading(self), room, size(room, kind=c_size_t), n), stat, errmsg)) &
         call copy_bytes(room(:n), bytes, stat, errmsg)
   end subroutine

   recursive subroutine unpack(self, bytes, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int8_t), intent(in) :: bytes(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      if (succeeded(c_unpack(bytes, size(bytes, kind=c_size_t), new), stat, errmsg)) &
         call c_name_hold(self%name, new)
   end subroutine

   recursive subroutine sprng_save(path, streams, data, stat, errmsg)
      character(*), intent(in) :: path
      type(sprng_stream), intent(in) :: streams(:)
      integer(c_int8_t), intent(in), optional :: data(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr), allocatable :: handles(:)
      integer(c_size_t) :: n, i
      integer :: status
      n = size(streams, kind=c_size_t)
      allocate (handles(n), stat=status)
      if (.not. has_memory(status, stat, errmsg)) return
      do i = 1, n
         handles(i) = reading(streams(i))
      end do
      if (present(data)) then
         status = c_save(trim(path)//c_null_char, handles, n, data, size(data, kind=c_size_t))
      else
         status = c_save(trim(path)//c_null_char, handles, n, [0_c_int8_t], 0_c_size_t)
      end if
      call sprng_report(int(status, c_int), stat, errmsg)
   end subroutine

   ! Opens over what `streams` held. Its new size is the number of streams in the file.
   recursive subroutine sprng_load(path, streams, data, stat, errmsg)
      character(*), intent(in) :: path
      type(sprng_stream), allocatable, intent(inout) :: streams(:)
      integer(c_int8_t), allocatable, intent(inout), optional :: data(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(sprng_stream), allocatable :: loaded(:)
      type(c_ptr) :: array, block
      type(c_ptr), pointer :: handles(:)
      integer(c_int8_t), pointer :: bytes(:)
      integer(c_int8_t), allocatable :: copy(:)
      integer(c_size_t) :: n, length, i
      integer :: status
      if (.not. succeeded(c_load(trim(path)//c_null_char, array, n, block, length), stat, errmsg)) &
         return
      call c_f_pointer(array, handles, [n])
      call c_f_pointer(block, bytes, [length])
      allocate (loaded(n), copy(length), stat=status)
      do i = 1, n
         if (status == 0) call c_name_hold(loaded(i)%name, handles(i))
         if (status /= 0) call c_close(handles(i))
      end do
      if (has_memory(status, stat, errmsg)) then
         copy(:) = bytes
         if (present(data)) call move_alloc(copy, data)
         if (allocated(streams)) then
            do i = lbound(streams, 1, c_size_t), ubound(streams, 1, c_size_t)
               call c_name_hold(streams(i)%name, c_null_ptr)
            end do
         end if
         call move_alloc(loaded, streams)
      end if
      call c_free(array)
      call c_free(block)
   end subroutine

   ! Whether this thread's last sprng_load failed because there is no such file.
   recursive logical function sprng_file_was_absent()
      sprng_file_was_absent = c_file_was_absent() /= 0
   end function

   recursive subroutine copy_bytes(source, bytes, stat, errmsg)
      integer(c_int8_t), intent(in) :: source(:)
      integer(c_int8_t), allocatable, intent(inout) :: bytes(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), allocatable :: copy(:)
      integer :: status
      allocate (copy(size(source)), source=source, stat=status)
      if (has_memory(status, stat, errmsg)) call move_alloc(copy, bytes)
   end subroutine

   recursive pure integer function length_of(characters) result(n)
      character(kind=c_char), intent(in) :: characters(*)
      n = 0
      do while (characters(n + 1) /= c_null_char)
         n = n + 1
      end do
   end function

   recursive subroutine from_c(characters, text)
      character(kind=c_char), intent(in) :: characters(*)
      character(:), allocatable, intent(out) :: text
      integer :: n
      n = length_of(characters)
      allocate (character(n) :: text)
      text(:) = transfer(characters(:n), text)
   end subroutine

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

   ! From 0 to 2**64 - 1.
   recursive pure logical function is_count(value)
      class(*), intent(in) :: value
      is_count = widest(value) >= 0 .and. shiftr(widest(value), 64) == 0
   end function

   recursive pure logical function is_seed(value)
      class(*), intent(in) :: value
      is_seed = is_count(value) .or. &
         (shifta(widest(value), 63) == -1 .and. widest(value) /= -huge(0_int128))
   end function

   ! The low 64 bits of an integer.
   recursive pure integer(c_int64_t) function whole(value)
      class(*), intent(in) :: value
      whole = int(ibits(widest(value), 0, 63), c_int64_t)
      if (btest(widest(value), 63)) whole = ibset(whole, 63)
   end function

   recursive logical function are_counts(verdicts, names, stat, errmsg)
      logical, intent(in) :: verdicts(:)
      character(*), intent(in) :: names
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      are_counts = all(verdicts)
      if (.not. are_counts) call sprng_fail(sprng_error_argument, &
         'negative or not an integer of up to 64 bits: '//names, stat, errmsg)
   end function

   recursive logical function fits(condition, cause, stat, errmsg)
      logical, intent(in) :: condition
      character(*), intent(in) :: cause
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      fits = condition
      if (present(stat)) stat = sprng_ok
      if (.not. fits) call sprng_fail(sprng_error_argument, cause, stat, errmsg)
   end function

   recursive logical function has_memory(status, stat, errmsg)
      integer, intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      has_memory = status == 0
      if (present(stat)) stat = sprng_ok
      if (.not. has_memory) call sprng_fail(sprng_error_memory, 'out of memory', stat, errmsg)
   end function

   recursive logical function succeeded(status, stat, errmsg)
      integer(c_int), intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(status, stat, errmsg)
      succeeded = status == sprng_ok
   end function

   recursive subroutine sprng_report(status, stat, errmsg)
      integer(c_int), intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      character(kind=c_char), pointer :: characters(:)
      integer :: n
      if (present(stat)) stat = sprng_ok
      if (status == sprng_ok) return
      call c_f_pointer(c_last_error(), characters, [huge(0_c_int)])
      n = length_of(characters)
      call sprng_fail(int(status), transfer(characters(:n), repeat(' ', n)), stat, errmsg)
   end subroutine

   recursive subroutine sprng_fail(status, cause, stat, errmsg)
      integer, intent(in) :: status
      character(*), intent(in) :: cause
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (present(errmsg)) errmsg = cause
      if (present(stat)) stat = status
      if (.not. present(stat)) write (error_unit, '(2a)') 'ERROR: ', cause
   end subroutine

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

   recursive real(c_float) function one_float(stream)
      type(c_ptr), value :: stream
      real(c_float) :: one(1)
      if (has_floats) then
         one_float = c_next_f32(stream)
      else
         one = 0
         one_float = -1
         if (c_fill_f32(stream, one, 1_c_size_t) == sprng_ok) one_float = float_in(one(1))
      end if
   end function

   recursive integer(c_int) function fill_floats(stream, out, n)
      type(c_ptr), value :: stream
      integer(c_size_t), value :: n
      real(floats), intent(inout), target :: out(n)
      real(c_float), pointer, contiguous :: same(:)
      real(c_float) :: none(1)
      integer(c_size_t) :: i
      if (has_floats .and. n > 0) then
         call c_f_pointer(c_loc(out), same, [n])
         fill_floats = c_fill_f32(stream, same, n)
      else
         fill_floats = c_fill_f32(stream, none, 0_c_size_t)
         if (fill_floats /= sprng_ok) return
         do i = 1, n
            out(i) = real(one_float(stream), floats)
         end do
      end if
   end function

   ! Fortran 2008 needs a procedure for each kind and rank. They fill in array element order.

   recursive subroutine fill_f64_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      real(c_double) :: one(1)
      if (succeeded(c_fill_f64(sprng_drawing(self), one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   recursive subroutine fill_f64_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f64_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f64_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f64_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f64_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f64_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f64_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      real(floats) :: one(1)
      if (succeeded(fill_floats(sprng_drawing(self), one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   recursive subroutine fill_f32_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_f32_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(floats), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(fill_floats(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int32_t) :: one(1)
      if (succeeded(c_fill_i32(sprng_drawing(self), one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   recursive subroutine fill_i32_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_i32_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: one(1)
      if (succeeded(c_fill_raw(sprng_drawing(self), one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   recursive subroutine fill_raw_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_raw_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int32_t) :: one(1)
      if (succeeded(c_fill_u32(sprng_drawing(self), one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   recursive subroutine fill_u32_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u32_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u32(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: one(1)
      if (succeeded(c_fill_u64(sprng_drawing(self), one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   recursive subroutine fill_u64_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   recursive subroutine fill_u64_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_u64(sprng_drawing(self), a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

end module sprng_streams
