/* What the array of random_seed holds: either a seed, which is any numbers, or a state. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

#pragma GCC visibility push(hidden)

/* As many as gfortran's own seed has. It checks the sizes of a program's arrays against that. */
enum { SEED_WORDS = 8 };

typedef struct {
    uint64_t value;
    /* Whether every rank draws as rank 0 of 1 would. */
    bool is_for_all_ranks;
    /* The array that gave the value, if one did. */
    bool has_words;
    uint32_t words[SEED_WORDS];
} sprng_rn_seed;

typedef struct {
    sprng_rn_seed seed;
    /* In native words. */
    uint64_t position;
    uint32_t number, generator_hash;
} sprng_rn_state;

typedef enum { HOLDS_SEED, HOLDS_STATE, HOLDS_DAMAGED_STATE } sprng_rn_content;

/* SplitMix64's finaliser, which leaves 0 alone. */
static inline uint64_t sprng_rn_mix(uint64_t word) {
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9u;
    word = (word ^ word >> 27) * 0x94D049BB133111EBu;
    return word ^ word >> 31;
}

/* A seed for streams that have no number under `seed`. Each salt gives another. */
static inline uint64_t sprng_rn_derive(uint64_t seed, uint64_t salt) {
    return sprng_rn_mix(seed ^ sprng_rn_mix(salt + 0x9E3779B97F4A7C15u)) & INT64_MAX;
}

uint32_t sprng_rn_hash_of_name(const char *name);

sprng_rn_seed sprng_rn_seed_of(const uint32_t words[SEED_WORDS]);

/* Writes `state` only if the words hold one. */
sprng_rn_content sprng_rn_decode(const uint32_t words[SEED_WORDS], sprng_rn_state *state);

void sprng_rn_encode(const sprng_rn_state *state, uint32_t words[SEED_WORDS]);

#pragma GCC visibility pop
