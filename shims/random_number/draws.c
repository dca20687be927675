/* random_number, for each type and kind. An array gets the numbers of single calls, in its order. */
#include <float.h>
#include <string.h>

#include "array.h"
#include "rules.h"
#include "sprng_inline.h"
#include "streams.h"
#include "threads.h"

enum { MOST_DIMENSIONS = 15 };

__extension__ typedef unsigned __int128 quad;

static inline sprng_stream *own_stream(void) {
    const bool is_current = sprng_rn_cache.epoch == atomic_load_explicit(&sprng_rn_epoch, memory_order_relaxed);
    return SPRNG_INLINE_LIKELY(is_current) ? sprng_rn_cache.stream : sprng_rn_find();
}

typedef void filler(sprng_stream *, void *out, size_t count);

static inline void fill_r4(sprng_stream *stream, void *out, size_t count) {
    if (count == 1) *(float *)out = sprng_inline_f32(stream);
    else sprng_fill_f32(stream, out, count);
}

static inline void fill_r8(sprng_stream *stream, void *out, size_t count) {
    if (count == 1) *(double *)out = sprng_inline_f64(stream);
    else sprng_fill_f64(stream, out, count);
}

/* 64 binary places, from `next` where that costs one double, as it does in gfortran. */
static uint64_t next_places(sprng_stream *stream, uint64_t (*next)(sprng_stream *)) {
    if (sprng_rn_follows_gfortran) return next(stream);
    const uint64_t high = sprng_next_u32(stream);
    return high << 32 | sprng_next_u32(stream);
}

/* 112 binary places. They are put together as bits, since some C compilers have no such type. */
static void fill_r16(sprng_stream *stream, void *out, size_t count) {
    for (size_t n = 0; n < count; n++) {
        quad bits = (quad)next_places(stream, sprng_rn_next_fraction) << 48;
        bits |= next_places(stream, sprng_rn_next_bits) >> 16;
        if (bits) {
            /* The leading 1 adds one to the exponent. */
            int exponent = 16383 - 1;
            for (; !(bits >> 112); bits <<= 1) exponent--;
            bits += (quad)exponent << 112;
        }
        memcpy((char *)out + n * sizeof bits, &bits, sizeof bits);
    }
}

static void fill_array(const sprng_rn_array *array, ptrdiff_t size, filler *fill) {
    ptrdiff_t extents[MOST_DIMENSIONS], places[MOST_DIMENSIONS] = {0}, run = 1;
    /* The dimensions before `outer` make one run of adjacent elements. */
    int outer = 0;
    for (int d = 0; d < array->rank; d++) {
        extents[d] = array->dimensions[d].upper - array->dimensions[d].lower + 1;
        if (extents[d] <= 0) return;
        if (outer == d && (extents[d] == 1 || array->dimensions[d].stride == run)) run *= extents[outer++];
    }
    sprng_stream *stream = own_stream();
    for (ptrdiff_t at = 0;;) {
        fill(stream, array->first + at * size, (size_t)run);
        int d = outer;
        for (; d < array->rank && ++places[d] == extents[d]; places[d++] = 0)
            at -= (extents[d] - 1) * array->dimensions[d].stride;
        if (d == array->rank) return;
        at += array->dimensions[d].stride;
    }
}

/* A single draw is some 6% slower if its code spreads over a third cache line. */
#define RANDOM_NUMBER(kind, size)                                                                  \
    __attribute__((aligned(64))) void _gfortran_random_##kind(void *out) {                         \
        fill_##kind(own_stream(), out, 1);                                                         \
    }                                                                                              \
    void _gfortran_arandom_##kind(const sprng_rn_array *out) { fill_array(out, size, fill_##kind); }

RANDOM_NUMBER(r4, 4)
RANDOM_NUMBER(r8, 8)
RANDOM_NUMBER(r16, 16)

#if LDBL_MANT_DIG == 64
static void fill_r10(sprng_stream *stream, void *out, size_t count) {
    for (size_t n = 0; n < count; n++)
        ((long double *)out)[n] = (long double)next_places(stream, sprng_rn_next_fraction) * 0x1p-64L;
}

RANDOM_NUMBER(r10, sizeof(long double))
#endif

/* gfortran 15's UNSIGNED. A narrow kind takes the top bits of a whole draw. */
#define UNSIGNED(kind, type)                                                                       \
    static void fill_##kind(sprng_stream *stream, void *out, size_t count) {                       \
        for (size_t n = 0; n < count; n++)                                                         \
            ((type *)out)[n] = (type)(sprng_rn_next_bits(stream) >> (64 - 8 * sizeof(type)));      \
    }                                                                                              \
    RANDOM_NUMBER(kind, sizeof(type))

UNSIGNED(m1, uint8_t)
UNSIGNED(m2, uint16_t)
UNSIGNED(m4, uint32_t)
UNSIGNED(m8, uint64_t)

static void fill_m16(sprng_stream *stream, void *out, size_t count) {
    for (size_t n = 0; n < count; n++) {
        quad bits = (quad)sprng_rn_next_bits(stream) << 64;
        bits |= sprng_rn_next_bits(stream);
        memcpy((char *)out + n * sizeof bits, &bits, sizeof bits);
    }
}

RANDOM_NUMBER(m16, 16)
