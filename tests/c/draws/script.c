/* Follows the cases of tests/common/draws.rs with the inline samplers: in a plain loop, or on the
 * device of OpenMP, OpenACC or OpenCL. */
#define _GNU_SOURCE 1
#include <fenv.h>
#include <inttypes.h>
#include <string.h>

#include "../check.h"
#include "samplers.h"

static work job;

#if defined(ON_OPENCL)
#include "opencl.h"
#elif defined(_OPENMP) || defined(_OPENACC)
static void run_round(void) {
    work *copy = &job;
#ifdef _OPENACC
#pragma acc parallel loop copy(copy[0 : 1])
#else
#pragma omp target teams distribute parallel for map(copy[0 : 1])
#endif
    for (int i = 0; i < BANK; i++) ADVANCE(, copy, i);
}
#else
/* Each sampler has a loop of its own, for the compiler to vectorise. */
#define AS_LOOP(name, ...)                                                                         \
    ATTRIBUTES static void loop_##name(void) {                                                     \
        for (int i = 0; i < BANK; i++) {                                                           \
            NAMES(, &job, i);                                                                      \
            (void)d, (void)f, (void)k, (void)real, (void)single, (void)whole, (void)count, (void)shift; \
            __VA_ARGS__;                                                                           \
        }                                                                                          \
    }
#define AS_POINTER(name, ...) loop_##name,
#ifdef FUSING_BY_ATTRIBUTE
#define ATTRIBUTES __attribute__((target("avx2,fma"), flatten))
#else
#define ATTRIBUTES
#endif
DOUBLE_SAMPLERS(AS_LOOP)
FLOAT_SAMPLERS(AS_LOOP)

static void run_round(void) {
    static void (*const LOOPS[])(void) = {DOUBLE_SAMPLERS(AS_POINTER) FLOAT_SAMPLERS(AS_POINTER)};
    LOOPS[job.sampler]();
}
#endif

static uint64_t next_word(void) {
    int64_t word;
    REQUIRE(scanf("%" SCNd64, &word) == 1);
    return (uint64_t)word;
}

static uint64_t mixed(uint64_t hash, uint64_t word) {
    hash ^= hash << 13, hash ^= hash >> 7, hash ^= hash << 17;
    return hash ^ word;
}

/* A sampler writes to one of the three arrays, and the others stay zero. */
static uint64_t result(int i, int part) {
    uint64_t wide;
    uint32_t narrow;
    memcpy(&wide, &job.doubles[i][part], sizeof wide);
    memcpy(&narrow, &job.floats[i][part], sizeof narrow);
    return wide ^ narrow ^ (part ? 0 : (uint64_t)job.wholes[i]);
}

static void read_case(const char *name) {
#define AS_NAME(name, ...) #name,
    static const char *const NAMES[] = {DOUBLE_SAMPLERS(AS_NAME) FLOAT_SAMPLERS(AS_NAME)};
    memset(&job, 0, sizeof job);
    while (strcmp(NAMES[job.sampler], name)) REQUIRE(++job.sampler < SAMPLER_COUNT);
    job.shift = (double)next_word() / 8;
    REQUIRE((job.count = (int64_t)next_word()) <= MOST_PARAMETERS);
    for (int n = 0; n < job.count; n++) {
        const uint64_t word = next_word();
        const uint32_t half = (uint32_t)word;
        memcpy(&job.real[n], &word, sizeof word), memcpy(&job.single[n], &half, sizeof half);
        job.whole[n] = (int64_t)word;
    }
    for (int i = 0; i < BANK; i++) {
        for (int n = 0; n < 4; n++) job.bank[i].state[n] = next_word();
        if (job.sampler == SAMPLER_scatter) memcpy(job.doubles[i], job.real, sizeof *job.doubles);
        if (job.sampler == SAMPLER_scatter_f32) memcpy(job.floats[i], job.single, sizeof *job.floats);
    }
}

int main(void) {
    char name[32];
    while (scanf("%31s", name) == 1) {
        uint64_t samples = 0, states = 0;
        const uint64_t is_ordinary = next_word(), rounds = next_word();
        read_case(name);
        feclearexcept(FE_ALL_EXCEPT);
        for (uint64_t round = 0; round < rounds; round++) {
            run_round();
            for (int n = 0; n < 3 * BANK; n++) samples = mixed(samples, result(n / 3, n % 3));
        }
#if !defined(ON_OPENCL) && !defined(__FAST_MATH__)
        /* Only extreme parameters may make a number too small to hold. */
        if (fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | (is_ordinary ? FE_UNDERFLOW : 0)))
            fprintf(stderr, "%s raised an exception, with %a and %a\n", name, job.real[0], job.real[1]);
#endif
        (void)is_ordinary;
        for (int n = 0; n < 4 * BANK; n++) states = mixed(states, job.bank[n / 4].state[n % 4]);
        printf("%" PRId64 " %" PRId64, (int64_t)states, (int64_t)samples);
        for (int i = 0; i < BANK; i++) printf(" %" PRId64, (int64_t)result(i, 0));
        printf("\n");
    }
    return 0;
}
