/* A stream of random numbers that is 32 plain bytes, to keep inside each particle. Assign it, send
 * it or write it as you would any numbers. This header needs no library, and is device code too for
 * CUDA, HIP, SYCL, OpenCL C, OpenMP and OpenACC. sprng_draw.h adds the samplers of a transport step.
 *
 *   sprng_particle sprng_particle_start(seed, id);       no two ids of a seed start alike
 *   sprng_particle sprng_particle_keyed(seed, a, b, c);  the same for three numbers
 *   sprng_particle sprng_particle_branch(&parent);       a child; the parent moves on by a draw
 *   double         sprng_particle_f64(&particle);        in (0, 1)
 *   float          sprng_particle_f32(&particle);        in (0, 1)
 *   uint64_t       sprng_particle_u64(&particle);
 *
 * Blackman and Vigna's xoshiro256++ draws. Threefry4x64-20, of Salmon, Moraes, Dror and Shaw, starts
 * and branches. All zeros is a particle that was never started, which these calls do not check. */
#ifndef SPRNG_PARTICLE_H
#define SPRNG_PARTICLE_H

/* The compilers that run inside a program have no standard headers. */
#if defined(__OPENCL_C_VERSION__)
typedef ulong uint64_t;
typedef long int64_t;
typedef uint uint32_t;
typedef int int32_t;
#elif defined(__CUDACC_RTC__) || defined(__HIPCC_RTC__)
typedef unsigned long long uint64_t;
typedef long long int64_t;
typedef unsigned uint32_t;
typedef int int32_t;
#else
#include <stdint.h>
#endif

#if defined(__OPENCL_C_VERSION__) && defined(cl_khr_fp64)
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#endif
#if !defined(__OPENCL_C_VERSION__) || defined(cl_khr_fp64) || defined(__opencl_c_fp64)
#define SPRNG_HAS_DOUBLES
#endif

typedef struct sprng_particle {
    uint64_t state[4];
} sprng_particle;

#if defined(__clang__) && (defined(__CUDA__) || defined(__HIP__))
#define SPRNG_PARTICLE_DEVICE __attribute__((host, device))
#elif defined(__CUDACC__) || defined(__HIPCC__)
#define SPRNG_PARTICLE_DEVICE __host__ __device__
#else
#define SPRNG_PARTICLE_DEVICE
#endif

#ifdef _OPENACC
#define SPRNG_PARTICLE_ROUTINE _Pragma("acc routine seq") SPRNG_PARTICLE_DEVICE
#else
#define SPRNG_PARTICLE_ROUTINE SPRNG_PARTICLE_DEVICE
#endif

/* sprng_stream.h includes this header, and serves C89. */
#if defined(__OPENCL_C_VERSION__)
#define SPRNG_PARTICLE_FUNCTION static inline __attribute__((overloadable, unused))
#elif defined(__cplusplus)
#define SPRNG_PARTICLE_FUNCTION SPRNG_PARTICLE_ROUTINE inline
#elif defined(__GNUC__)
#define SPRNG_PARTICLE_FUNCTION SPRNG_PARTICLE_ROUTINE static __inline__
#else
#define SPRNG_PARTICLE_FUNCTION SPRNG_PARTICLE_ROUTINE static inline
#endif

#ifdef __cplusplus
#define SPRNG_PARTICLE_CAST(type, value) static_cast<type>(value)
#else
#define SPRNG_PARTICLE_CAST(type, value) ((type)(value))
#endif

#define SPRNG_PARTICLE_ROTATE(word, bits) ((word) << (bits) | (word) >> (64 - (bits)))
#define SPRNG_PARTICLE_MIX(even, odd, bits) (even += odd, odd = SPRNG_PARTICLE_ROTATE(odd, bits) ^ even)
#define SPRNG_PARTICLE_TWO_ROUNDS(first, second, third, fourth)                                    \
    (SPRNG_PARTICLE_MIX(a, b, first), SPRNG_PARTICLE_MIX(c, d, second),                            \
     SPRNG_PARTICLE_MIX(a, d, third), SPRNG_PARTICLE_MIX(c, b, fourth))
#define SPRNG_PARTICLE_EARLY_ROUNDS                                                                \
    (SPRNG_PARTICLE_TWO_ROUNDS(14, 16, 52, 57), SPRNG_PARTICLE_TWO_ROUNDS(23, 40, 5, 37))
#define SPRNG_PARTICLE_LATE_ROUNDS                                                                 \
    (SPRNG_PARTICLE_TWO_ROUNDS(25, 33, 46, 12), SPRNG_PARTICLE_TWO_ROUNDS(58, 22, 32, 32))

/* Since OpenMP 5.0 and gcc 11, a function goes to a device when it is called there. Marking it would
 * make a program that offloads nothing link device code too. */
#if defined(_OPENMP) && _OPENMP >= 201307 && _OPENMP < 201811 && !(defined(__GNUC__) && __GNUC__ >= 11)
#define SPRNG_MARKS_OPENMP_TARGETS
#pragma omp declare target
#endif

/* Private. Encrypts the counter (a, b, c, d) under the key (seed, purpose, 0, 0). */
SPRNG_PARTICLE_FUNCTION sprng_particle sprng_private_encrypt(uint64_t a, uint64_t b, uint64_t c,
                                                             uint64_t d, uint64_t seed,
                                                             uint64_t purpose) {
    uint64_t parity = 0x1BD11BDAu;
    sprng_particle result;
    parity = (parity << 32 | 0xA9FC1A22u) ^ seed ^ purpose;
    a += seed, b += purpose;
    SPRNG_PARTICLE_EARLY_ROUNDS;
    a += purpose, d += parity + 1;
    SPRNG_PARTICLE_LATE_ROUNDS;
    c += parity, d += seed + 2;
    SPRNG_PARTICLE_EARLY_ROUNDS;
    b += parity, c += seed, d += purpose + 3;
    SPRNG_PARTICLE_LATE_ROUNDS;
    a += parity, b += seed, c += purpose, d += 4;
    SPRNG_PARTICLE_EARLY_ROUNDS;
    result.state[0] = a + seed;
    result.state[1] = b + purpose;
    result.state[2] = c;
    result.state[3] = d + 5;
    return result;
}

SPRNG_PARTICLE_FUNCTION sprng_particle sprng_particle_keyed(uint64_t seed, uint64_t a, uint64_t b,
                                                            uint64_t c) {
    return sprng_private_encrypt(a, b, c, 0, seed, 0);
}

SPRNG_PARTICLE_FUNCTION sprng_particle sprng_particle_start(uint64_t seed, uint64_t id) {
    return sprng_particle_keyed(seed, id, 0, 0);
}

SPRNG_PARTICLE_FUNCTION uint64_t sprng_particle_u64(sprng_particle *particle) {
    const uint64_t a = particle->state[0], b = particle->state[1];
    const uint64_t c = particle->state[2], d = particle->state[3];
    const uint64_t sum = a + d, ca = c ^ a, db = d ^ b;
    particle->state[0] = a ^ db;
    particle->state[1] = b ^ ca;
    particle->state[2] = ca ^ b << 17;
    particle->state[3] = SPRNG_PARTICLE_ROTATE(db, 45);
    return SPRNG_PARTICLE_ROTATE(sum, 23) + a;
}

#ifdef SPRNG_HAS_DOUBLES
/* Private. The word's top 53 bits with the last of them set, over 2^53. Both forms are exact. */
SPRNG_PARTICLE_FUNCTION double sprng_private_f64(uint64_t word) {
#if defined(__GNUC__) && !defined(__CUDACC__)
    /* AVX2 cannot convert a 64-bit integer, so this form is the one that vectorises. Its fabs keeps
     * -ffast-math from merging the constant with the caller's own. */
    union { uint64_t bits; double real; } above_one;
    above_one.bits = word >> 12 | SPRNG_PARTICLE_CAST(uint64_t, 1023) << 52;
    return __builtin_fabs(above_one.real - (1.0 - 1.0 / 9007199254740992.0));
#else
    const int64_t odd = SPRNG_PARTICLE_CAST(int64_t, word >> 11 | 1);
    return SPRNG_PARTICLE_CAST(double, odd) * (1.0 / 9007199254740992.0);
#endif
}

SPRNG_PARTICLE_FUNCTION double sprng_particle_f64(sprng_particle *particle) {
    return sprng_private_f64(sprng_particle_u64(particle));
}
#endif

SPRNG_PARTICLE_FUNCTION float sprng_particle_f32(sprng_particle *particle) {
    const int32_t odd = SPRNG_PARTICLE_CAST(int32_t, sprng_particle_u64(particle) >> 40 | 1);
    return SPRNG_PARTICLE_CAST(float, odd) * (1.0f / 16777216.0f);
}

SPRNG_PARTICLE_FUNCTION sprng_particle sprng_particle_branch(sprng_particle *parent) {
    const sprng_particle old = *parent;
    sprng_particle_u64(parent);
    return sprng_private_encrypt(old.state[0], old.state[1], old.state[2], old.state[3], 0, 1);
}

#ifdef SPRNG_MARKS_OPENMP_TARGETS
#pragma omp end declare target
#endif

/* In OpenCL, a particle may also be in global or local memory. */
#ifdef __OPENCL_C_VERSION__
#define SPRNG_PARTICLE_IN(space, type, name)                                                       \
    SPRNG_PARTICLE_FUNCTION type name(space sprng_particle *particle) {                            \
        sprng_particle own = *particle;                                                            \
        const type result = name(&own);                                                            \
        *particle = own;                                                                           \
        return result;                                                                             \
    }
#define SPRNG_PARTICLE_ANYWHERE(type, name)                                                        \
    SPRNG_PARTICLE_IN(__global, type, name) SPRNG_PARTICLE_IN(__local, type, name)
SPRNG_PARTICLE_ANYWHERE(uint64_t, sprng_particle_u64)
SPRNG_PARTICLE_ANYWHERE(float, sprng_particle_f32)
SPRNG_PARTICLE_ANYWHERE(sprng_particle, sprng_particle_branch)
#ifdef SPRNG_HAS_DOUBLES
SPRNG_PARTICLE_ANYWHERE(double, sprng_particle_f64)
#endif
#undef SPRNG_PARTICLE_IN
#undef SPRNG_PARTICLE_ANYWHERE
#endif

/* gcc has no directive that puts a method on a device under OpenACC. One that is inlined needs none. */
#if defined(__GNUC__) && (defined(_OPENACC) || defined(_OPENMP))
#define SPRNG_PARTICLE_METHOD SPRNG_PARTICLE_DEVICE __attribute__((always_inline))
#else
#define SPRNG_PARTICLE_METHOD SPRNG_PARTICLE_DEVICE
#endif

#if defined(__cplusplus) && (__cplusplus >= 201103L || defined(_MSC_VER))
extern "C++" {
namespace sprng_rs {

/* The same 32 bytes, as a std::uniform_random_bit_generator. C's calls take its address. */
struct particle : sprng_particle {
    typedef uint64_t result_type;
    SPRNG_PARTICLE_METHOD static constexpr result_type(min)() { return 0; }
    SPRNG_PARTICLE_METHOD static constexpr result_type(max)() { return ~result_type(0); }

    /* Not started, like a plain number. */
    particle() = default;
    SPRNG_PARTICLE_METHOD particle(const sprng_particle &plain) : sprng_particle(plain) {}
    SPRNG_PARTICLE_METHOD particle(uint64_t seed, uint64_t a, uint64_t b = 0, uint64_t c = 0)
        : sprng_particle(sprng_particle_keyed(seed, a, b, c)) {}

    SPRNG_PARTICLE_METHOD result_type operator()() { return sprng_particle_u64(this); }
    SPRNG_PARTICLE_METHOD double next_f64() { return sprng_particle_f64(this); }
    SPRNG_PARTICLE_METHOD float next_f32() { return sprng_particle_f32(this); }
    SPRNG_PARTICLE_METHOD particle branch() { return sprng_particle_branch(this); }

    SPRNG_PARTICLE_METHOD bool operator==(const particle &other) const {
        return state[0] == other.state[0] && state[1] == other.state[1] &&
               state[2] == other.state[2] && state[3] == other.state[3];
    }
    SPRNG_PARTICLE_METHOD bool operator!=(const particle &other) const { return !(*this == other); }
};

} /* namespace sprng_rs */
}
#endif

#undef SPRNG_PARTICLE_DEVICE
#undef SPRNG_PARTICLE_METHOD
#undef SPRNG_PARTICLE_ROUTINE
#undef SPRNG_PARTICLE_FUNCTION
#undef SPRNG_PARTICLE_CAST
#undef SPRNG_PARTICLE_ROTATE
#undef SPRNG_PARTICLE_MIX
#undef SPRNG_PARTICLE_TWO_ROUNDS
#undef SPRNG_PARTICLE_EARLY_ROUNDS
#undef SPRNG_PARTICLE_LATE_ROUNDS

#endif /* SPRNG_PARTICLE_H */
