/* Streams of the generator that SPRNG_GENERATOR names. */
#pragma once
#include "sprng_stream.h"
#include "states.h"

#pragma GCC visibility push(hidden)

#define DEFAULT_GENERATOR "xoshiro256x8"

/* NULL only if memory has run out. `is_derived` says that only the seed sets this stream apart. */
sprng_stream *sprng_rn_open(uint64_t seed, uint64_t number, bool is_derived);

/* Takes a new stream to a state's position. If it cannot, a message gives the cause, and ends with
 * `outcome`, which says what random_seed does instead. */
bool sprng_rn_advance(sprng_stream *stream, const sprng_rn_state *state, const char *outcome);

/* Fills in the position and the generator of a state. */
bool sprng_rn_describe(sprng_stream *stream, sprng_rn_state *state);

sprng_rn_seed sprng_rn_fresh_seed(void);

/* 64 uniform bits, for the price of one double. */
uint64_t sprng_rn_next_bits(sprng_stream *stream);

/* The next double, to 64 binary places. */
uint64_t sprng_rn_next_fraction(sprng_stream *stream);

#pragma GCC visibility pop
