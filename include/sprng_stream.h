/* The stream interface of sprng-rs.
 * Made by cbindgen: `make regenerate`. */

#ifndef SPRNG_STREAM_H
#define SPRNG_STREAM_H

#include <stddef.h>
#include <stdint.h>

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
 Success.
 */
#define SPRNG_OK 0

/*
 An argument is NULL, malformed or out of range.
 */
#define SPRNG_ERROR_ARGUMENT 1

/*
 Packed bytes are damaged, or in no known format.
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
 Opens stream number `stream` of `nstreams`. `generator` is a name such as "lcg64" or
 "lfg:param=3". SPRNG's generators use the low 31 bits of the seed, and need `nstreams` from 1 to
 2^31 - 1.
 */
sprng_status sprng_open(const char *generator,
                        uint64_t seed,
                        uint64_t stream,
                        uint64_t nstreams,
                        struct sprng_stream **out);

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
 The generator's native word, or 0 for a bad stream.
 */
uint64_t sprng_next_raw(struct sprng_stream *stream);

/*
 The same numbers as `n` calls of sprng_next_f64, many times faster.
 */
sprng_status sprng_fill_f64(struct sprng_stream *stream, double *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_f32.
 */
sprng_status sprng_fill_f32(struct sprng_stream *stream, float *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_i32.
 */
sprng_status sprng_fill_i32(struct sprng_stream *stream, int32_t *out, size_t n);

/*
 The same numbers as `n` calls of sprng_next_raw.
 */
sprng_status sprng_fill_raw(struct sprng_stream *stream, uint64_t *out, size_t n);

/*
 Why this thread's last failed call failed, or "". Valid until its next failure.
 */
const char *sprng_last_error(void);

/*
 The vector instructions in use: "scalar", "avx2" or "avx512".
 */
const char *sprng_simd_level(void);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_STREAM_H */
