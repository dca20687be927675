/* Lets the laws take every sampler for one that only writes doubles. Floats, and directions that are
 * turned in place, pass through a buffer here. Nothing in this file raises a floating-point exception. */

enum { MOST_STAGED = 3 * 5000 };
#ifndef STAGE_STORAGE
#define STAGE_STORAGE
#endif
static STAGE_STORAGE union {
    uint64_t doubles[MOST_STAGED];
    uint32_t floats[MOST_STAGED];
} stage;

/* The bits of the equal double, or for a subnormal float those of a subnormal double. */
static inline uint64_t widened_bits(uint32_t bits) {
    const uint64_t exponent = bits >> 23 & 0xFF, wide = exponent == 0xFF ? 0x7FF : exponent ? exponent + 896 : 0;
    return (uint64_t)(bits >> 31) << 63 | wide << 52 | (uint64_t)(bits & 0x7FFFFF) << 29;
}

static inline uint64_t widened(float x) {
    uint32_t bits;
    memcpy(&bits, &x, sizeof bits);
    return widened_bits(bits);
}

/* What a place holds before the call. A double too small or large for a float becomes its nearest extreme. */
static inline uint64_t start_of(size_t at, bool is_float, const double *direction) {
    uint64_t bits = 0x5A5A5A5A5A5A5A5A;
    if (direction) memcpy(&bits, &direction[at % 3], sizeof bits);
    if (!is_float) return bits;
    const uint64_t exponent = bits >> 52 & 0x7FF, sign = bits >> 63 << 31, digits = bits >> 29 & 0x7FFFFF;
    if (exponent <= 896) return sign | (bits << 1 != 0);
    return sign | (exponent == 0x7FF ? 0xFF : exponent > 1150 ? 0xFE : exponent - 896) << 23 | digits;
}

/* A null array or an absurd count goes to the library as it is. */
static inline void *staged(value *out, size_t n, size_t width, bool is_float, const double *direction) {
    if (!out || n > SIZE_MAX / 2) return out;
    REQUIRE(n * width <= MOST_STAGED);
    for (size_t at = 0; at < n * width; at++)
        if (is_float) stage.floats[at] = (uint32_t)start_of(at, true, direction);
        else stage.doubles[at] = start_of(at, false, direction);
    return &stage;
}

static inline sprng_status unstaged(sprng_status status, value *out, size_t n, size_t width, bool is_float,
                                    const double *direction) {
    for (size_t at = 0; out && n <= SIZE_MAX / 2 && at < n * width; at++) {
        const uint64_t bits = is_float ? stage.floats[at] : stage.doubles[at];
        if (status) REQUIRE(bits == start_of(at, is_float, direction));
        else out[at].bits = is_float ? widened_bits((uint32_t)bits) : bits;
    }
    return status;
}
