/* A statement for each inline sampler, for the programs and kernels that try them all.
 *
 * Each advances the particle `p`. It reads `count` parameters from `real`, `single` or `whole`, and writes
 * to `d`, `f` or `k`. Taking a shift from a sample tempts a compiler to fuse the two. */
#ifndef SPRNG_DRAW_H
#include <sprng_draw.h>
#endif

enum { BANK = 19, MOST_PARAMETERS = 128 };

#define DOUBLE_SAMPLERS(X)                                                                         \
    X(f64, *d = sprng_particle_f64(p) - shift)                                                     \
    X(uniform, *d = sprng_draw_uniform(p, real[0], real[1]) - shift)                               \
    X(exponential, *d = sprng_draw_exponential(p, real[0]) - shift)                                \
    X(exponential_inversion, *d = sprng_draw_exponential_inversion(p, real[0]) - shift)            \
    X(normal, *d = sprng_draw_normal(p, real[0], real[1]) - shift)                                 \
    X(normal_inversion, *d = sprng_draw_normal_inversion(p, real[0], real[1]) - shift)             \
    X(normal_box_muller, *d = sprng_draw_normal_box_muller(p, real[0], real[1]) - shift)           \
    X(henyey_greenstein, *d = sprng_draw_henyey_greenstein(p, real[0]) - shift)                    \
    X(maxwell, *d = sprng_draw_maxwell(p, real[0]) - shift)                                        \
    X(watt, *d = sprng_draw_watt(p, real[0], real[1]) - shift)                                     \
    X(isotropic, sprng_draw_isotropic(p, d); *d -= shift)                                          \
    X(cosine_law, sprng_draw_cosine_law(p, d); *d -= shift)                                        \
    X(scatter, sprng_draw_scatter(p, d, real[3]))                                                  \
    X(pick, *k = (int64_t)sprng_draw_pick(p, real, count))                                         \
    X(pick_cumulative, *k = (int64_t)sprng_draw_pick_cumulative(p, real, count))                   \
    X(histogram, *d = sprng_draw_histogram(p, real + count / 2, real, count / 2) - shift)

#define FLOAT_SAMPLERS(X)                                                                          \
    X(integer, *k = sprng_draw_integer(p, whole[0], whole[1]))                                     \
    X(f32, *f = sprng_particle_f32(p) - (float)shift)                                              \
    X(exponential_f32, *f = sprng_draw_exponential_f32(p, single[0]) - (float)shift)               \
    X(normal_f32, *f = sprng_draw_normal_f32(p, single[0], single[1]) - (float)shift)              \
    X(henyey_greenstein_f32, *f = sprng_draw_henyey_greenstein_f32(p, single[0]) - (float)shift)   \
    X(isotropic_f32, sprng_draw_isotropic_f32(p, f); *f -= (float)shift)                           \
    X(scatter_f32, sprng_draw_scatter_f32(p, f, single[3]))                                        \
    X(branch, { sprng_particle child = sprng_particle_branch(p); *k = (int64_t)sprng_particle_u64(&child); }) \
    X(keyed, *p = sprng_particle_keyed(p->state[0], p->state[1], p->state[2], p->state[3]))

#define AS_CONSTANT(name, ...) SAMPLER_##name,
enum { DOUBLE_SAMPLERS(AS_CONSTANT) FLOAT_SAMPLERS(AS_CONSTANT) SAMPLER_COUNT };

#define AS_CASE(name, ...)                                                                         \
    case SAMPLER_##name: __VA_ARGS__; break;

#ifdef SPRNG_HAS_DOUBLES
/* All that a round reads and writes, so that one copy takes it to a device. */
typedef struct {
    sprng_particle bank[BANK];
    double doubles[BANK][3], real[MOST_PARAMETERS], shift;
    int64_t wholes[BANK], whole[MOST_PARAMETERS], count;
    float floats[BANK][3], single[MOST_PARAMETERS];
    int32_t sampler;
} work;

/* Declares what the statements use, for particle i. */
#define NAMES(space, job, i)                                                                       \
    space sprng_particle *const p = &(job)->bank[i];                                               \
    space double *const d = (job)->doubles[i];                                                     \
    space float *const f = (job)->floats[i];                                                       \
    space int64_t *const k = &(job)->wholes[i];                                                    \
    space const double *const real = (job)->real;                                                  \
    const double shift = (job)->shift;                                                             \
    space const float *const single = (job)->single;                                               \
    space const int64_t *const whole = (job)->whole;                                               \
    const size_t count = (size_t)(job)->count

#define ADVANCE(space, job, i)                                                                     \
    do {                                                                                           \
        NAMES(space, job, i);                                                                      \
        switch ((job)->sampler) { DOUBLE_SAMPLERS(AS_CASE) FLOAT_SAMPLERS(AS_CASE) }               \
    } while (0)
#endif
