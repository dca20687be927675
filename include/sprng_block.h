/* What inline draws are made of. It includes nothing, so an old program meets no new names but ours. */
#ifndef SPRNG_BLOCK_H
#define SPRNG_BLOCK_H

#if defined(__cplusplus)
#define SPRNG_INLINE_FUNCTION inline
#elif defined(__GNUC__)
#define SPRNG_INLINE_FUNCTION static __inline__ __attribute__((unused))
#else
#define SPRNG_INLINE_FUNCTION static
#endif

#if defined(__GNUC__)
#define SPRNG_INLINE_LIKELY(condition) __builtin_expect(condition, 1)
#define SPRNG_INLINE_FORGET(value) __asm__("" : "+r"(value))
#else
#define SPRNG_INLINE_LIKELY(condition) (condition)
#define SPRNG_INLINE_FORGET(value) (void)0
#endif

/* These two are private to our headers. Later releases keep their layout, so that compiled
 * programs go on working. */
struct sprng_private_block {
    struct {
        unsigned doubles, floats, integers, raw;
    } end;
    unsigned words_per_double, reserved[11];
    double doubles[256];
    float floats[256];
    int integers[256];
};

struct sprng_private_head {
    int type;
    unsigned short seal, reserved;
    const struct sprng_private_block *block;
    unsigned next;
};

/* The library refills the block, and reports a bad handle. Both paths end by storing `next`, so
 * that the compiler can keep it in a register from one draw to the next. */
#define SPRNG_INLINE_DRAW(result, name, handle, view, call)                                        \
    SPRNG_INLINE_FUNCTION result name(handle *stream) {                                            \
        static struct sprng_private_head none;                                                     \
        struct sprng_private_head *head =                                                          \
            stream ? (struct sprng_private_head *)(void *)stream : &none;                          \
        const struct sprng_private_block *block = head->block;                                     \
        unsigned next = head->next;                                                                \
        result draw;                                                                               \
        if (SPRNG_INLINE_LIKELY(head->seal == 0x5EA1 && block && next < block->end.view)) {        \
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

#if defined(__GNUC__) && defined(__ELF__)
#ifdef __cplusplus
extern "C"
#endif
/* Weak, so that the program still runs on a library that lacks it. */
void *sprng_shim_simple_cursor(const char **is_alone) __attribute__((weak));

/* The last two fields of a head. */
struct sprng_private_cursor {
    const struct sprng_private_block *block;
    unsigned next;
};

/* The simple interface's stream is shared, so it is read here only while there is one thread. */
#define SPRNG_INLINE_SIMPLE_DRAW(result, name, view, call)                                         \
    SPRNG_INLINE_FUNCTION result name(void) {                                                      \
        static const char *is_alone = "";                                                          \
        static struct sprng_private_cursor *cursor;                                                \
        if (SPRNG_INLINE_LIKELY(*is_alone)) {                                                      \
            const struct sprng_private_block *block = cursor->block;                               \
            const unsigned next = cursor->next;                                                    \
            if (SPRNG_INLINE_LIKELY(block && next < block->end.view)) {                            \
                cursor->next = next + block->words_per_double;                                     \
                return block->view[next];                                                          \
            }                                                                                      \
        } else if (!cursor && sprng_shim_simple_cursor) {                                          \
            void *found = sprng_shim_simple_cursor(&is_alone);                                     \
            if (found) cursor = (struct sprng_private_cursor *)found;                              \
        }                                                                                          \
        return call;                                                                               \
    }
#else
#define SPRNG_INLINE_SIMPLE_DRAW(result, name, view, call)                                         \
    SPRNG_INLINE_FUNCTION result name(void) { return call; }
#endif

#endif /* SPRNG_BLOCK_H */
