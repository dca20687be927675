! The stream interface in Fortran 2008. Compile this file with your program, and link -lsprng.
! sprng_stream.h documents each call.
!
! A count may be an integer of any kind. A call that fails changes nothing, and sets `stat` and
! `errmsg`. Without `stat`, it prints the cause and returns.
module sprng_streams
   use, intrinsic :: iso_c_binding, only: c_associated, c_char, c_double, c_f_pointer, c_float, &
      c_int, c_int8_t, c_int32_t, c_int64_t, c_null_char, c_null_ptr, c_ptr, c_size_t
   use, intrinsic :: iso_fortran_env, only: error_unit, int8, int16, int32, int64
   implicit none
   private
   public :: sprng_stream, sprng_description, sprng_save, sprng_load, sprng_file_was_absent
   ! For the module sprng_distributions.
   public :: sprng_report, sprng_fail

   integer, parameter, public :: sprng_ok = 0
   integer, parameter, public :: sprng_error_argument = 1
   integer, parameter, public :: sprng_error_checkpoint = 2
   integer, parameter, public :: sprng_error_memory = 3
   integer, parameter, public :: sprng_error_system = 4
   integer, parameter, public :: sprng_error_internal = 5
   integer, parameter :: sprng_name_capacity = 4104
   integer, parameter :: max_packed_length = 24000

   ! Like a file's unit, it is closed by hand, and assignment gives the same stream a second name.
   type :: sprng_stream
      type(c_ptr), private :: handle = c_null_ptr
   contains
      procedure :: open, open_mpi, close, adopt, c_handle, spawn, clone, describe, pack, unpack
      procedure :: next_f64, next_f32, next_i32, next_raw, fill_parallel
      procedure :: skip, skip_raw, split_block, leapfrog, seek_history, overruns
      procedure, private :: fill_f64_0, fill_f64_1, fill_f64_2, fill_f64_3, &
         fill_f64_4, fill_f64_5, fill_f64_6, fill_f64_7
      generic :: fill => fill_f64_0, fill_f64_1, fill_f64_2, fill_f64_3, &
         fill_f64_4, fill_f64_5, fill_f64_6, fill_f64_7
      procedure, private :: fill_f32_0, fill_f32_1, fill_f32_2, fill_f32_3, &
         fill_f32_4, fill_f32_5, fill_f32_6, fill_f32_7
      generic :: fill => fill_f32_0, fill_f32_1, fill_f32_2, fill_f32_3, &
         fill_f32_4, fill_f32_5, fill_f32_6, fill_f32_7
      procedure, private :: fill_i32_0, fill_i32_1, fill_i32_2, fill_i32_3, &
         fill_i32_4, fill_i32_5, fill_i32_6, fill_i32_7
      generic :: fill => fill_i32_0, fill_i32_1, fill_i32_2, fill_i32_3, &
         fill_i32_4, fill_i32_5, fill_i32_6, fill_i32_7
      procedure, private :: fill_raw_0, fill_raw_1, fill_raw_2, fill_raw_3, &
         fill_raw_4, fill_raw_5, fill_raw_6, fill_raw_7
      generic :: fill => fill_raw_0, fill_raw_1, fill_raw_2, fill_raw_3, &
         fill_raw_4, fill_raw_5, fill_raw_6, fill_raw_7
   end type

   type :: sprng_description
      integer(c_int64_t) :: seed = 0, number = 0, position = 0, position_high = 0
      integer(c_int64_t) :: words_per_double = 0, stride = 0, stride_high = 0, step = 0
      character(:), allocatable :: generator
   end type

   type, bind(c) :: c_description
      character(kind=c_char) :: generator(sprng_name_capacity)
      integer(c_int64_t) :: seed, number, position, position_high
      integer(c_int64_t) :: words_per_double, stride, stride_high, step
   end type

   interface
      integer(c_int) function c_open(generator, seed, stream, nstreams, out) &
         bind(c, name='sprng_open')
         import
         character(kind=c_char), intent(in) :: generator(*)
         integer(c_int64_t), value :: seed, stream, nstreams
         type(c_ptr), intent(inout) :: out
      end function
      integer(c_int) function c_file_was_absent() bind(c, name='sprng_file_was_absent')
         import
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
      integer(c_int) function c_fill_raw(stream, out, n) bind(c, name='sprng_fill_raw')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), intent(inout) :: out(*)
         integer(c_size_t), value :: n
      end function
      integer(c_int) function c_fill_f64_parallel(stream, out, n, threads) &
         bind(c, name='sprng_fill_f64_parallel')
         import
         type(c_ptr), value :: stream
         real(c_double), intent(inout) :: out(*)
         integer(c_size_t), value :: n, threads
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
         integer(c_int64_t), value :: block, blocks, total
         integer(c_int64_t), intent(inout) :: length
      end function
      integer(c_int) function c_leapfrog(stream, offset, step) bind(c, name='sprng_leapfrog')
         import
         type(c_ptr), value :: stream
         integer(c_int64_t), value :: offset, step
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
         integer(c_int8_t), intent(in) :: data(*)
         integer(c_size_t), value :: n, data_length
      end function
      integer(c_int) function c_load(path, streams, n, data, data_length) bind(c, name='sprng_load')
         import
         character(kind=c_char), intent(in) :: path(*)
         type(c_ptr), intent(inout) :: streams
         integer(c_size_t), intent(inout) :: n
         type(c_ptr), intent(inout) :: data
         integer(c_size_t), intent(inout) :: data_length
      end function
      type(c_ptr) function c_last_error() bind(c, name='sprng_last_error')
         import
      end function
      subroutine c_free(memory) bind(c, name='free')
         import
         type(c_ptr), value :: memory
      end subroutine
   end interface

contains

   ! Stream 0 of 1 by default. A negative seed stands for its bits.
   subroutine open(self, generator, seed, number, nstreams, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      character(*), intent(in) :: generator
      class(*), intent(in) :: seed
      class(*), intent(in), optional :: number, nstreams
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: place(2)
      type(c_ptr) :: new
      place = [0, 1]
      if (present(number)) place(1) = whole(number)
      if (present(nstreams)) place(2) = whole(nstreams)
      if (.not. are_counts([place, merge(0_c_int64_t, -1_c_int64_t, is_integer(seed))], &
                           'seed, number, nstreams', stat, errmsg)) return
      if (succeeded(c_open(trim(generator)//c_null_char, whole(seed), place(1), place(2), new), &
                    stat, errmsg)) call self%adopt(new)
   end subroutine

   subroutine open_mpi(self, generator, seed, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      character(*), intent(in) :: generator
      class(*), intent(in) :: seed
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      if (.not. are_counts([merge(0_c_int64_t, -1_c_int64_t, is_integer(seed))], 'seed', stat, &
                           errmsg)) return
      if (succeeded(c_open_mpi(trim(generator)//c_null_char, whole(seed), new), stat, errmsg)) &
         call self%adopt(new)
   end subroutine

   impure elemental subroutine close(self)
      class(sprng_stream), intent(inout) :: self
      call self%adopt(c_null_ptr)
   end subroutine

   ! Closes the stream, and takes over a handle from C or from the SPRNG interface.
   subroutine adopt(self, handle)
      class(sprng_stream), intent(inout) :: self
      type(c_ptr), value :: handle
      if (.not. c_associated(self%handle, handle)) call c_close(self%handle)
      self%handle = handle
   end subroutine

   type(c_ptr) function c_handle(self)
      class(sprng_stream), intent(in) :: self
      c_handle = self%handle
   end function

   real(c_double) function next_f64(self)
      class(sprng_stream), intent(inout) :: self
      next_f64 = c_next_f64(self%handle)
   end function

   real(c_float) function next_f32(self)
      class(sprng_stream), intent(inout) :: self
      next_f32 = c_next_f32(self%handle)
   end function

   integer(c_int32_t) function next_i32(self)
      class(sprng_stream), intent(inout) :: self
      next_i32 = c_next_i32(self%handle)
   end function

   integer(c_int64_t) function next_raw(self)
      class(sprng_stream), intent(inout) :: self
      next_raw = c_next_raw(self%handle)
   end function

   subroutine fill_parallel(self, a, threads, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:)
      class(*), intent(in) :: threads
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([whole(threads)], 'threads', stat, errmsg)) return
      call sprng_report(c_fill_f64_parallel(self%handle, a, size(a, kind=c_size_t), whole(threads)), &
                  stat, errmsg)
   end subroutine

   subroutine skip(self, doubles, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: doubles
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([whole(doubles)], 'doubles', stat, errmsg)) return
      call sprng_report(c_skip(self%handle, whole(doubles)), stat, errmsg)
   end subroutine

   subroutine skip_raw(self, words, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: words
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([whole(words)], 'words', stat, errmsg)) return
      call sprng_report(c_skip_raw(self%handle, whole(words)), stat, errmsg)
   end subroutine

   subroutine leapfrog(self, offset, step, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: offset, step
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([whole(offset), whole(step)], 'offset, step', stat, errmsg)) return
      call sprng_report(c_leapfrog(self%handle, whole(offset), whole(step)), stat, errmsg)
   end subroutine

   subroutine seek_history(self, history, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: history
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (.not. are_counts([whole(history)], 'history', stat, errmsg)) return
      call sprng_report(c_seek_history(self%handle, whole(history)), stat, errmsg)
   end subroutine

   subroutine split_block(self, block, blocks, total, length, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      class(*), intent(in) :: block, blocks, total
      integer(c_int64_t), intent(inout) :: length
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: n(3)
      n = [whole(block), whole(blocks), whole(total)]
      if (.not. are_counts(n, 'block, blocks, total', stat, errmsg)) return
      call sprng_report(c_split_block(self%handle, n(1), n(2), n(3), length), stat, errmsg)
   end subroutine

   integer(c_int64_t) function overruns(self)
      class(sprng_stream), intent(in) :: self
      overruns = c_overruns(self%handle)
   end function

   subroutine spawn(self, children, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      type(sprng_stream), intent(inout) :: children(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr), allocatable :: new(:)
      integer :: i
      allocate (new(size(children)), stat=i)
      if (.not. has_memory(i, stat, errmsg)) return
      if (.not. succeeded(c_spawn(self%handle, size(new, kind=c_size_t), new), stat, errmsg)) return
      do i = 1, size(new)
         call children(i)%adopt(new(i))
      end do
   end subroutine

   subroutine clone(self, copy, stat, errmsg)
      class(sprng_stream), intent(in) :: self
      type(sprng_stream), intent(inout) :: copy
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      if (succeeded(c_clone(self%handle, new), stat, errmsg)) call copy%adopt(new)
   end subroutine

   subroutine describe(self, description, stat, errmsg)
      class(sprng_stream), intent(in) :: self
      type(sprng_description), intent(inout) :: description
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_description) :: c
      if (.not. succeeded(c_describe(self%handle, c), stat, errmsg)) return
      description = sprng_description(c%seed, c%number, c%position, c%position_high, &
                                      c%words_per_double, c%stride, c%stride_high, c%step)
      call from_c(c%generator, description%generator)
   end subroutine

   subroutine pack(self, bytes, stat, errmsg)
      class(sprng_stream), intent(in) :: self
      integer(c_int8_t), allocatable, intent(inout) :: bytes(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t) :: room(max_packed_length)
      integer(c_size_t) :: n
      if (succeeded(c_pack(self%handle, room, size(room, kind=c_size_t), n), stat, errmsg)) &
         call copy_bytes(room(:n), bytes, stat, errmsg)
   end subroutine

   subroutine unpack(self, bytes, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int8_t), intent(in) :: bytes(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      type(c_ptr) :: new
      if (succeeded(c_unpack(bytes, size(bytes, kind=c_size_t), new), stat, errmsg)) &
         call self%adopt(new)
   end subroutine

   subroutine sprng_save(path, streams, data, stat, errmsg)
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
         handles(i) = streams(i)%handle
      end do
      if (present(data)) then
         status = c_save(trim(path)//c_null_char, handles, n, data, size(data, kind=c_size_t))
      else
         status = c_save(trim(path)//c_null_char, handles, n, [0_c_int8_t], 0_c_size_t)
      end if
      call sprng_report(int(status, c_int), stat, errmsg)
   end subroutine

   ! Closes what `streams` held. Its new size is the number of streams in the file.
   subroutine sprng_load(path, streams, data, stat, errmsg)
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
         if (status == 0) loaded(i)%handle = handles(i)
         if (status /= 0) call c_close(handles(i))
      end do
      if (has_memory(status, stat, errmsg)) then
         copy(:) = bytes
         if (present(data)) call move_alloc(copy, data)
         if (allocated(streams)) call close(streams)
         call move_alloc(loaded, streams)
      end if
      call c_free(array)
      call c_free(block)
   end subroutine

   ! Whether this thread's last sprng_load failed because there is no such file.
   logical function sprng_file_was_absent()
      sprng_file_was_absent = c_file_was_absent() /= 0
   end function

   subroutine copy_bytes(source, bytes, stat, errmsg)
      integer(c_int8_t), intent(in) :: source(:)
      integer(c_int8_t), allocatable, intent(inout) :: bytes(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int8_t), allocatable :: copy(:)
      integer :: status
      allocate (copy(size(source)), source=source, stat=status)
      if (has_memory(status, stat, errmsg)) call move_alloc(copy, bytes)
   end subroutine

   subroutine from_c(characters, text)
      character(kind=c_char), intent(in) :: characters(*)
      character(:), allocatable, intent(out) :: text
      integer :: n
      n = 0
      do while (characters(n + 1) /= c_null_char)
         n = n + 1
      end do
      allocate (character(n) :: text)
      text(:) = transfer(characters(:n), text)
   end subroutine

   pure logical function is_integer(value)
      class(*), intent(in) :: value
      select type (value)
      type is (integer(int32)); is_integer = .true.
      type is (integer(int64)); is_integer = .true.
      class default; is_integer = whole(value) /= -1
      end select
   end function

   ! An integer of any kind, or -1 for anything else.
   pure integer(c_int64_t) function whole(value)
      class(*), intent(in) :: value
      whole = -1
      select type (value)
      type is (integer(int8)); whole = value
      type is (integer(int16)); whole = value
      type is (integer(int32)); whole = value
      type is (integer(int64)); whole = value
      end select
   end function

   logical function are_counts(values, names, stat, errmsg)
      integer(c_int64_t), intent(in) :: values(:)
      character(*), intent(in) :: names
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      are_counts = all(values >= 0)
      if (.not. are_counts) &
         call sprng_fail(sprng_error_argument, 'negative or not an integer: '//names, stat, errmsg)
   end function

   logical function has_memory(status, stat, errmsg)
      integer, intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      has_memory = status == 0
      if (present(stat)) stat = sprng_ok
      if (.not. has_memory) call sprng_fail(sprng_error_memory, 'out of memory', stat, errmsg)
   end function

   logical function succeeded(status, stat, errmsg)
      integer(c_int), intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(status, stat, errmsg)
      succeeded = status == sprng_ok
   end function

   subroutine sprng_report(status, stat, errmsg)
      integer(c_int), intent(in) :: status
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      character(kind=c_char), pointer :: characters(:)
      character(:), allocatable :: cause
      if (present(stat)) stat = sprng_ok
      if (status == sprng_ok) return
      call c_f_pointer(c_last_error(), characters, [huge(0_c_int)])
      call from_c(characters, cause)
      call sprng_fail(int(status), cause, stat, errmsg)
   end subroutine

   subroutine sprng_fail(status, cause, stat, errmsg)
      integer, intent(in) :: status
      character(*), intent(in) :: cause
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      if (present(errmsg)) errmsg = cause
      if (present(stat)) stat = status
      if (.not. present(stat)) write (error_unit, '(2a)') 'ERROR: ', cause
   end subroutine

   ! Fortran 2008 needs a procedure for each kind and rank. They fill in array element order.

   subroutine fill_f64_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      real(c_double) :: one(1)
      if (succeeded(c_fill_f64(self%handle, one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   subroutine fill_f64_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f64_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f64_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f64_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f64_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f64_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f64_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_double), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f64(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      real(c_float) :: one(1)
      if (succeeded(c_fill_f32(self%handle, one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   subroutine fill_f32_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_f32_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      real(c_float), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_f32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int32_t) :: one(1)
      if (succeeded(c_fill_i32(self%handle, one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   subroutine fill_i32_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_i32_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int32_t), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_i32(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_0(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      integer(c_int64_t) :: one(1)
      if (succeeded(c_fill_raw(self%handle, one, 1_c_size_t), stat, errmsg)) a = one(1)
   end subroutine

   subroutine fill_raw_1(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_2(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_3(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_4(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_5(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_6(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

   subroutine fill_raw_7(self, a, stat, errmsg)
      class(sprng_stream), intent(inout) :: self
      integer(c_int64_t), intent(inout) :: a(:,:,:,:,:,:,:)
      integer, intent(out), optional :: stat
      character(*), intent(inout), optional :: errmsg
      call sprng_report(c_fill_raw(self%handle, a, size(a, kind=c_size_t)), stat, errmsg)
   end subroutine

end module sprng_streams
