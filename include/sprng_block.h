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
#else
#define SPRNG_INLINE_LIKELY(condition) (condition)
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

/* Returns the next draw of a head or a cursor, if it is ready. */
#define SPRNG_RETURN_IF_READY(place, view)                                                         \
    const struct sprng_private_block *block = place->block;                                        \
    const unsigned next = place->next;                                                             \
    if (SPRNG_INLINE_LIKELY(block && next < block->end.view))                                      \
        return place->next = next + block->words_per_double, block->view[next]

/* The library refills the block, and reports a bad handle, to which nothing is written. */
#define SPRNG_INLINE_CLASSIC_DRAW(result, name, view, call)                                        \
    SPRNG_INLINE_FUNCTION result name(int *stream) {                                               \
        struct sprng_private_head *head = (struct sprng_private_head *)(void *)stream;             \
        if (SPRNG_INLINE_LIKELY(head && head->seal == 0x5EA1)) {                                   \
            SPRNG_RETURN_IF_READY(head, view);                                                     \
        }                                                                                          \
        return call(stream);                                                                       \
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
            SPRNG_RETURN_IF_READY(cursor, view);                                                   \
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
