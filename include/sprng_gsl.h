/* A GSL generator whose state is a particle. Link GSL; our library is not needed.
 *
 *   gsl_rng_alloc(sprng_gsl_particle)    gsl_rng_set(r, s) is sprng_particle_start(s, 0)
 *   gsl_rng sprng_gsl_view(&particle)    draws from a particle of your own; there is nothing to free
 *   int sprng_gsl_fread(file, r)         gsl_rng_fread, but a failure leaves `r` as it was
 *
 * gsl_rng_uniform is sprng_particle_f64, and gsl_rng_get is the top half of sprng_particle_u64. */
#ifndef SPRNG_GSL_H
#define SPRNG_GSL_H

#include <gsl/gsl_errno.h>
#include <gsl/gsl_nan.h>
#include <gsl/gsl_rng.h>
#include <gsl/gsl_sys.h>
#include <string.h>

#include "sprng_particle.h"

#ifdef __cplusplus
extern "C" {
#define SPRNG_GSL_CAST(type, value) static_cast<type>(value)
#else
#define SPRNG_GSL_CAST(type, value) ((type)(value))
#endif
#define SPRNG_GSL_FUNCTION static __inline__ __attribute__((unused))

SPRNG_GSL_FUNCTION int sprng_private_gsl_check(const sprng_particle *particle) {
    if (particle->state[0] || particle->state[1] || particle->state[2] || particle->state[3]) return GSL_SUCCESS;
    GSL_ERROR("the particle is all zeros: it was never started, or is damaged", GSL_EINVAL);
}

SPRNG_GSL_FUNCTION void sprng_private_gsl_set(void *state, unsigned long seed) {
    *SPRNG_GSL_CAST(sprng_particle *, state) = sprng_particle_start(seed, 0);
}

SPRNG_GSL_FUNCTION unsigned long sprng_private_gsl_get(void *state) {
    sprng_particle *particle = SPRNG_GSL_CAST(sprng_particle *, state);
    return sprng_private_gsl_check(particle) ? 0 : sprng_particle_u64(particle) >> 32;
}

/* Where a constant would keep a rejection method trying for ever, NaN ends it. */
SPRNG_GSL_FUNCTION double sprng_private_gsl_uniform(void *state) {
    sprng_particle *particle = SPRNG_GSL_CAST(sprng_particle *, state);
    return sprng_private_gsl_check(particle) ? GSL_NAN : sprng_particle_f64(particle);
}

/* GSL compares types by address, so every file and library of a program should get the same one. */
extern const gsl_rng_type sprng_private_gsl_type __attribute__((weak, visibility("default")));
const gsl_rng_type sprng_private_gsl_type = {
    "sprng_particle", 0xFFFFFFFFul, 0, sizeof(sprng_particle),
    sprng_private_gsl_set, sprng_private_gsl_get, sprng_private_gsl_uniform
};

static const gsl_rng_type *const sprng_gsl_particle __attribute__((unused)) = &sprng_private_gsl_type;

SPRNG_GSL_FUNCTION gsl_rng sprng_gsl_view(sprng_particle *particle) {
    gsl_rng view;
    view.type = sprng_gsl_particle;
    view.state = particle;
    return view;
}

/* A plugin, or a library that is linked to keep its symbols to itself, still has a type of its own.
 * So wherever this header is included, gsl_rng_memcpy knows a particle by its name. */
SPRNG_GSL_FUNCTION int sprng_private_gsl_memcpy(gsl_rng *to, const gsl_rng *from) {
    gsl_rng source = *from;
    const char *const name = sprng_gsl_particle->name;
    if (strcmp(to->type->name, name) == 0 && strcmp(from->type->name, name) == 0) source.type = to->type;
    return gsl_rng_memcpy(to, &source);
}
#define gsl_rng_memcpy(to, from) sprng_private_gsl_memcpy(to, from)

SPRNG_GSL_FUNCTION int sprng_gsl_fread(FILE *file, gsl_rng *rng) {
    sprng_particle particle;
    gsl_rng copy = sprng_gsl_view(&particle);
    int status = gsl_rng_fread(file, &copy);
    if (status == GSL_SUCCESS) status = sprng_private_gsl_check(&particle);
    return status == GSL_SUCCESS ? gsl_rng_memcpy(rng, &copy) : status;
}

#undef SPRNG_GSL_CAST
#undef SPRNG_GSL_FUNCTION
#ifdef __cplusplus
}
#endif

#endif /* SPRNG_GSL_H */
