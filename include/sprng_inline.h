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

#if defined(__GNUC__)
#define SPRNG_INLINE_FORGET(value) __asm__("" : "+r"(value))
#else
#define SPRNG_INLINE_FORGET(value) (void)0
#endif

/* The library refills the block, and reports a bad handle, to which nothing is written. Both paths
 * of a good one end by storing `next`, so that the compiler can keep it in a register from one draw
 * to the next. */
#define SPRNG_INLINE_DRAW(result, name, handle, view, call)                                        \
    SPRNG_INLINE_FUNCTION result name(handle *stream) {                                            \
        struct sprng_private_head *head = (struct sprng_private_head *)(void *)stream;             \
        const struct sprng_private_block *block;                                                   \
        uint32_t next;                                                                             \
        result draw;                                                                               \
        if (!SPRNG_INLINE_LIKELY(head && head->seal == 0x5EA1)) return call(stream);               \
        block = head->block;                                                                       \
        next = head->next;                                                                         \
        if (SPRNG_INLINE_LIKELY(block && next < block->end.view)) {                                \
            draw = block->view[next];                                                              \
            next += block->words_per_double;                                                       \
        } else {                                                                                   \
            draw = call(stream);                                                                   \
            next = head->next;                                                                     \
            SPRNG_INLINE_FORGET(next);                                                             \
        }                                                                                          \
        head->next = next;                                                                         \
        return draw;                                                                               \
    }

SPRNG_INLINE_DRAW(double, sprng_inline_f64, sprng_stream, doubles, sprng_next_f64)
SPRNG_INLINE_DRAW(float, sprng_inline_f32, sprng_stream, floats, sprng_next_f32)
SPRNG_INLINE_DRAW(int32_t, sprng_inline_i32, sprng_stream, integers, sprng_next_i32)

#endif /* SPRNG_INLINE_H */
