/* Single draws without a call, for programs that recompile. They give the numbers of sprng_next_f64,
 * _f32 and _i32, and mix freely with every other call.
 *
 *   double  sprng_inline_f64(sprng_stream *);
 *   float   sprng_inline_f32(sprng_stream *);
 *   int32_t sprng_inline_i32(sprng_stream *);
 */
#ifndef SPRNG_INLINE_H
#define SPRNG_INLINE_H

#include "sprng_block.h"
#include "sprng_stream.h"

SPRNG_INLINE_DRAW(double, sprng_inline_f64, sprng_stream, doubles, sprng_next_f64)
SPRNG_INLINE_DRAW(float, sprng_inline_f32, sprng_stream, floats, sprng_next_f32)
SPRNG_INLINE_DRAW(int32_t, sprng_inline_i32, sprng_stream, integers, sprng_next_i32)

#endif /* SPRNG_INLINE_H */
