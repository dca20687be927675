/* A stream of random numbers that is 32 plain bytes, to keep inside each particle. Assign it, send
 * it or write it as you would any numbers. This header needs no library, and is device code too for
 * CUDA, HIP, OpenMP and OpenACC.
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

#include <stdint.h>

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
#if defined(__cplusplus)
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

#if defined(_OPENMP) && _OPENMP >= 201307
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

/* An odd integer that converts exactly, times a power of two: no compiler flag can change it. */
SPRNG_PARTICLE_FUNCTION double sprng_particle_f64(sprng_particle *particle) {
    const int64_t odd = SPRNG_PARTICLE_CAST(int64_t, sprng_particle_u64(particle) >> 11 | 1);
    return SPRNG_PARTICLE_CAST(double, odd) * (1.0 / 9007199254740992.0);
}

SPRNG_PARTICLE_FUNCTION float sprng_particle_f32(sprng_particle *particle) {
    const int32_t odd = SPRNG_PARTICLE_CAST(int32_t, sprng_particle_u64(particle) >> 40 | 1);
    return SPRNG_PARTICLE_CAST(float, odd) * (1.0f / 16777216.0f);
}

SPRNG_PARTICLE_FUNCTION sprng_particle sprng_particle_branch(sprng_particle *parent) {
    const sprng_particle old = *parent;
    sprng_particle_u64(parent);
    return sprng_private_encrypt(old.state[0], old.state[1], old.state[2], old.state[3], 0, 1);
}

#if defined(_OPENMP) && _OPENMP >= 201307
#pragma omp end declare target
#endif

#if defined(__cplusplus) && (__cplusplus >= 201103L || defined(_MSC_VER))
extern "C++" {
namespace sprng_rs {

/* The same 32 bytes, as a std::uniform_random_bit_generator. C's calls take its address. */
struct particle : sprng_particle {
    typedef uint64_t result_type;
    SPRNG_PARTICLE_DEVICE static constexpr result_type(min)() { return 0; }
    SPRNG_PARTICLE_DEVICE static constexpr result_type(max)() { return ~result_type(0); }

    /* Not started, like a plain number. */
    particle() = default;
    SPRNG_PARTICLE_DEVICE particle(const sprng_particle &plain) : sprng_particle(plain) {}
    SPRNG_PARTICLE_DEVICE particle(uint64_t seed, uint64_t a, uint64_t b = 0, uint64_t c = 0)
        : sprng_particle(sprng_particle_keyed(seed, a, b, c)) {}

    SPRNG_PARTICLE_DEVICE result_type operator()() { return sprng_particle_u64(this); }
    SPRNG_PARTICLE_DEVICE double next_f64() { return sprng_particle_f64(this); }
    SPRNG_PARTICLE_DEVICE float next_f32() { return sprng_particle_f32(this); }
    SPRNG_PARTICLE_DEVICE particle branch() { return sprng_particle_branch(this); }

    SPRNG_PARTICLE_DEVICE bool operator==(const particle &other) const {
        return state[0] == other.state[0] && state[1] == other.state[1] &&
               state[2] == other.state[2] && state[3] == other.state[3];
    }
    SPRNG_PARTICLE_DEVICE bool operator!=(const particle &other) const { return !(*this == other); }
};

} /* namespace sprng_rs */
}
#endif

#undef SPRNG_PARTICLE_DEVICE
#undef SPRNG_PARTICLE_ROUTINE
#undef SPRNG_PARTICLE_FUNCTION
#undef SPRNG_PARTICLE_CAST
#undef SPRNG_PARTICLE_ROTATE
#undef SPRNG_PARTICLE_MIX
#undef SPRNG_PARTICLE_TWO_ROUNDS
#undef SPRNG_PARTICLE_EARLY_ROUNDS
#undef SPRNG_PARTICLE_LATE_ROUNDS

#endif /* SPRNG_PARTICLE_H */
