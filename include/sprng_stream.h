/* The stream interface of sprng-rs.
 * `make regenerate` writes this file. */

#ifndef SPRNG_STREAM_H
#define SPRNG_STREAM_H

#include <stddef.h>
#include <stdint.h>
#include "sprng_particle.h"

/*
 A first choice for new work.
 */
#define SPRNG_FITNESS_RECOMMENDED 0

/*
 Fit for work.
 */
#define SPRNG_FITNESS_SOUND 1

/*
 For reproducing old results: it has a short period or known flaws.
 */
#define SPRNG_FITNESS_LEGACY 2

/*
 For study only.
 */
#define SPRNG_FITNESS_UNFIT 3

/*
 Room for each text of a sprng_generator_info.
 */
#define SPRNG_TEXT_CAPACITY 128

/*
 Room for any generator's name and its NUL.
 */
#define SPRNG_NAME_CAPACITY 4104

/*
 One sequence of random numbers. A classic `int *` handle is the same object: cast either way.
 */
typedef struct sprng_stream sprng_stream;

/*
 0 on success. On failure a call leaves its outputs and its stream alone, and sprng_last_error
 gives the cause.
 */
typedef int sprng_status;

/*
 A row of the catalogue, for the generator's default options.
 */
typedef struct sprng_generator_info {
  char name[SPRNG_TEXT_CAPACITY];
  /*
   In native words.
   */
  char period[SPRNG_TEXT_CAPACITY];
  /*
   With their defaults.
   */
  char options[SPRNG_TEXT_CAPACITY];
  /*
   How the streams are made.
   */
  char streams[SPRNG_TEXT_CAPACITY];
  /*
   The highest stream number.
   */
  uint64_t last_stream;
  /*
   Of the recurrence. A stream takes more.
   */
  uint64_t state_bytes;
  /*
   For init_sprng.
   */
  int type_number;
  /*
   The random bits in a double.
   */
  int bits;
  int can_spawn;
  /*
   One of SPRNG_FITNESS_*.
   */
  int fitness;
} sprng_generator_info;

/*
 Who a stream is, and how far it has come.
 */
typedef struct sprng_description {
  /*
   With its options, as sprng_open takes it.
   */
  char generator[SPRNG_NAME_CAPACITY];
  /*
   SPRNG's generators keep its low 31 bits.
   */
  uint64_t seed;
  /*
   A child has its ancestor's, or the one that SPRNG would report.
   */
  uint64_t number;
  /*
   Native words drawn or skipped since the start: the low and the high 64 bits.
   */
  uint64_t position;
  uint64_t position_high;
  uint64_t words_per_double;
  /*
   Draws in a history: the low and the high 64 bits.
   */
  uint64_t stride;
  uint64_t stride_high;
  /*
   The product of the leapfrog steps, or 1.
   */
  uint64_t step;
} sprng_description;

/*
 Success.
 */
#define SPRNG_OK 0

/*
 An argument is NULL, malformed or out of range.
 */
#define SPRNG_ERROR_ARGUMENT 1

/*
 Packed bytes or a file of them are damaged, or in no known format.
 */
#define SPRNG_ERROR_CHECKPOINT 2

/*
 Memory ran out.
 */
#define SPRNG_ERROR_MEMORY 3

/*
 The operating system refused a request.
 */
#define SPRNG_ERROR_SYSTEM 4

/*
 A bug in the library.
 */
#define SPRNG_ERROR_INTERNAL 5

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 Opens stream number `stream` of `nstreams`. `generator` is a name such as "philox4x32" or
 "ranlux:level=4:stride=1001". SPRNG's six generators use the low 31 bits of the seed, and need
 `nstreams` from 1 to 2^31 - 1. For the others, 0 means that it is not known.
 */
sprng_status sprng_open(const char *generator,
                        uint64_t seed,
                        uint64_t stream,
                        uint64_t nstreams,
                        struct sprng_stream **out);

/*
 Opens the stream numbered by this process's rank in MPI_COMM_WORLD. Fails unless MPI is running.
 */
sprng_status sprng_open_mpi(const char *generator, uint64_t seed, struct sprng_stream **out);

/*
 Frees a stream. NULL is ignored.
 */
void sprng_close(struct sprng_stream *stream);

/*
 A double in [0, 1), or -1 for a bad stream.
 */
double sprng_next_f64(struct sprng_stream *stream);

/*
 A float in [0, 1), or -1 for a bad stream.
 */
float sprng_next_f32(struct sprng_stream *stream);

/*
 An integer in [0, 2^31), or -1 for a bad stream.
 */
int32_t sprng_next_i32(struct sprng_stream *stream);

/*
 32 uniform bits, whatever the generator, or 0 for a bad stream.
 */
uint32_t sprng_next_u32(struct sprng_stream *stream);

/*
 64 uniform bits, whatever the generator: two of sprng_next_u32, the low one first. 0 for a bad stream.
 */
uint64_t sprng_next_u64(struct sprng_stream *stream);

/*
 The generator's native word, or 0 for a bad stream. It may have as few as 24 bits: for 64 uniform
 ones, call sprng_next_u64.
 */
uint64_t sprng_next_raw(struct sprng_stream *stream);

/*
 The same numbers as `n` calls of sprng_next_f64, many times faster.
 */
sprng_status sprng_fill_f64(struct sprng_stream *stream, double *out, size_t n);

/*
 The same numbers as sprng_fill_f64, from up to `threads` threads that end with the call. 0 means
 the most: RAYON_NUM_THREADS, or else one for each core. A small array takes fewer.
 */
sprng_status sprng_fill_f64_parallel(struct sprng_stream *stream,
                                     double *out,
                                     size_t n,
                                     size_t threads);

/*
 The same numbers as `n` calls of sprng_next_f32.
 */
sprng_status sprng_fill_f32(struct sprng_stream *stream, float *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_i32.
 */
sprng_status sprng_fill_i32(struct sprng_stream *stream, int32_t *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_u32.
 */
sprng_status sprng_fill_u32(struct sprng_stream *stream, uint32_t *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_u64.
 */
sprng_status sprng_fill_u64(struct sprng_stream *stream, uint64_t *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_raw.
 */
sprng_status sprng_fill_raw(struct sprng_stream *stream, uint64_t *out, size_t n);

/*
 Why this thread's last failed call failed, or "". Valid until its next failure.
 */
const char *sprng_last_error(void);

/*
 The vector instructions in use: "scalar", "neon", "avx2" or "avx512".
 */
const char *sprng_simd_level(void);

/*
 How many generators the catalogue has.
 */
size_t sprng_generator_count(void);

/*
 Describes the generator with this index, from 0.
 */
sprng_status sprng_generator(size_t index, struct sprng_generator_info *out);

/*
 Discards draws, in O(log n). A float or an integer counts as a double.
 */
sprng_status sprng_skip(struct sprng_stream *stream, uint64_t doubles);

/*
 Discards native words, in O(log n).
 */
sprng_status sprng_skip_raw(struct sprng_stream *stream, uint64_t words);

/*
 Cuts the next `total` draws into `blocks` runs of almost equal length, skips to the one numbered
 `block`, and gives its length.
 */
sprng_status sprng_split_block(struct sprng_stream *stream,
                               uint64_t block,
                               uint64_t blocks,
                               uint64_t total,
                               uint64_t *length);

/*
 Keeps only draws offset, offset + step, and so on, counted from here; `offset` < `step`. From
 then on, positions, skips and histories count the draws that are kept, from a new start.
 */
sprng_status sprng_leapfrog(struct sprng_stream *stream, uint64_t offset, uint64_t step);

/*
 Goes to the stream's start plus `history` strides, from anywhere. The option `stride=` sets the
 draws in a stride.
 */
sprng_status sprng_seek_history(struct sprng_stream *stream, uint64_t history);

/*
 How many histories drew more than a stride or lay past the generator's period, the current one
 included. 0 for a bad stream.
 */
uint64_t sprng_overruns(const struct sprng_stream *stream);

/*
 Writes `n` new streams to `children`. They depend on who the parent is and on its earlier spawns,
 and not on its position.
 */
sprng_status sprng_spawn(struct sprng_stream *stream, size_t n, struct sprng_stream **children);

/*
 An independent copy, which will give the same numbers and the same children.
 */
sprng_status sprng_clone(const struct sprng_stream *stream, struct sprng_stream **out);

/*
 Describes a stream.
 */
sprng_status sprng_describe(const struct sprng_stream *stream, struct sprng_description *out);

/*
 Starts `n` particles, as sprng_particle_start does, with ids from `first_id` on. `stride` is the
 bytes from one state to the next: 32 or more, and not necessarily aligned.
 */
sprng_status sprng_particles_start(sprng_particle *first,
                                   size_t stride,
                                   size_t n,
                                   uint64_t seed,
                                   uint64_t first_id);

/*
 Starts `n` particles, as sprng_particle_keyed does, with element i of each key for particle i. A
 key that is NULL is all zeros.
 */
sprng_status sprng_particles_keyed(sprng_particle *first,
                                   size_t stride,
                                   size_t n,
                                   uint64_t seed,
                                   const uint64_t *a,
                                   const uint64_t *b,
                                   const uint64_t *c);

/*
 Makes child i as sprng_particle_branch does, from particle i. `child_stride` is the bytes from one
 child to the next. No child may overlap a parent.
 */
sprng_status sprng_particles_branch(sprng_particle *first,
                                    size_t stride,
                                    size_t n,
                                    sprng_particle *children,
                                    size_t child_stride);

/*
 The numbers of sprng_particle_f64: draw d of particle i goes to out[d * n + i]. Refuses a
 particle that was never started.
 */
sprng_status sprng_particles_f64(sprng_particle *first,
                                 size_t stride,
                                 size_t n,
                                 size_t draws,
                                 double *out);

/*
 Makes a particle of the stream's next eight sprng_next_u32, whatever the generator.
 */
sprng_status sprng_branch(struct sprng_stream *stream, sprng_particle *child);

/*
 Writes everything about a stream in the portable, checksummed format, and gives the length. With
 a NULL buffer, gives the length only. No stream needs more than 24,000 bytes.
 */
sprng_status sprng_pack(const struct sprng_stream *stream,
                        uint8_t *buffer,
                        size_t capacity,
                        size_t *length);

/*
 Continues a packed stream of any format. Bytes after its end are ignored.
 */
sprng_status sprng_unpack(const uint8_t *buffer, size_t length, struct sprng_stream **out);

/*
 Writes `n` streams, and `data_length` bytes of the program's own, to one file. The file is
 replaced in one step, after the new one has reached the disk. A file that is read-only is refused.
 */
sprng_status sprng_save(const char *path,
                        struct sprng_stream *const *streams,
                        size_t n,
                        const void *data,
                        size_t data_length);

/*
 Reads a file of sprng_save, and gives its streams and how many they are. The caller closes each,
 and passes the array and `*data` to free. `data` and `data_length` may both be NULL. A failure sets
 errno, which is ENOENT only if there is no such file.
 */
sprng_status sprng_load(const char *path,
                        struct sprng_stream ***streams,
                        size_t *n,
                        void **data,
                        size_t *data_length);

/*
 1 if this thread's last sprng_load failed because there is no such file, and else 0. A job should
 start afresh only then, and not when its checkpoint cannot be read.
 */
int sprng_file_was_absent(void);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_STREAM_H */

#include "sprng_distributions.h"
