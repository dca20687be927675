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

/* This one is here only because earlier releases had it. */
#if defined(__GNUC__)
#define SPRNG_INLINE_FORGET(value) __asm__("" : "+r"(value))
#else
#define SPRNG_INLINE_FORGET(value) (void)0
#endif

#if defined(__GNUC__) && !defined(__clang__)
#define SPRNG_INLINE_NEED(value) __asm__ __volatile__("" : : "r"(value))
#else
#define SPRNG_INLINE_NEED(value) (void)0
#endif

/* The library refills the block, and gives -1 for a bad handle, to which nothing is written.
 *
 * A compiler keeps `next` in a register from one draw to the next only if every path has it at hand.
 * So it is read again: for clang after the call, in a test that no good handle passes, and for gcc
 * where the paths meet. */
#define SPRNG_INLINE_DRAW(result, name, handle, view, call)                                        \
    SPRNG_INLINE_FUNCTION result name(handle *stream) {                                            \
        static struct sprng_private_head none;                                                     \
        struct sprng_private_head *head =                                                          \
            stream ? (struct sprng_private_head *)(void *)stream : &none;                          \
        const struct sprng_private_block *block = head->block;                                     \
        const uint32_t next = head->next;                                                          \
        result draw;                                                                               \
        if (SPRNG_INLINE_LIKELY(head->seal == 0x5EA1 && block && next < block->end.view)) {        \
            draw = block->view[next];                                                              \
            head->next = next + block->words_per_double;                                           \
        } else {                                                                                   \
            draw = call(stream);                                                                   \
            if (head->next == UINT32_MAX) draw = -1;                                               \
        }                                                                                          \
        SPRNG_INLINE_NEED(head->next);                                                             \
        return draw;                                                                               \
    }

SPRNG_INLINE_DRAW(double, sprng_inline_f64, sprng_stream, doubles, sprng_next_f64)
SPRNG_INLINE_DRAW(float, sprng_inline_f32, sprng_stream, floats, sprng_next_f32)
SPRNG_INLINE_DRAW(int32_t, sprng_inline_i32, sprng_stream, integers, sprng_next_i32)

#endif /* SPRNG_INLINE_H */
