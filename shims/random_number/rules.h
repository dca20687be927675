/* Which stream a thread draws from. The two libraries differ only in the file that defines these:
 * gfortran_rules.c for -lsprng_gfortran, and distinct_rules.c for -lsprng_random_number. */
#pragma once
#include "sprng_stream.h"
#include "states.h"

#pragma GCC visibility push(hidden)

/* If so, any array that is no state is a seed, and real(10) costs what real(8) does. */
extern const bool sprng_rn_follows_gfortran;

typedef enum { FROM_PUT, FROM_INIT, FROM_INIT_FOR_ALL_IMAGES } sprng_rn_source;

/* This thread's stream, which also goes in its cache. NULL only if memory has run out. */
sprng_stream *sprng_rn_find(void);

bool sprng_rn_get(sprng_rn_state *state);
void sprng_rn_put_seed(sprng_rn_seed seed, sprng_rn_source source);
/* If it fails, it says why and changes nothing. */
bool sprng_rn_put_state(const sprng_rn_state *state);

#pragma GCC visibility pop
