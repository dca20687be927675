#include "states.h"

#include <string.h>

/* The words of a state. Programs store them, so they may never change. */
enum { MARK, SEED, POSITION = SEED + 2, NUMBER = POSITION + 2, GENERATOR, CHECK };
static const uint32_t STATE_MARK = 0x5EA15EED;
/* A seed has 63 bits, and this is the other. */
static const uint64_t FOR_ALL_RANKS = (uint64_t)1 << 63;

static uint64_t hash_of(const uint32_t *words, int count) {
    uint64_t hash = 0;
    while (count--) hash = sprng_rn_mix(hash + words[count]);
    return hash;
}

uint32_t sprng_rn_hash_of_name(const char *name) {
    uint64_t hash = 0;
    while (*name) hash = sprng_rn_mix(hash + (unsigned char)*name++);
    return (uint32_t)hash;
}

/* The first word, if the rest are zero. MCNP's generators take all negative seeds for one. */
sprng_rn_seed sprng_rn_seed_of(const uint32_t words[SEED_WORDS]) {
    sprng_rn_seed seed = {.value = (words[0] + hash_of(words + 1, SEED_WORDS - 1)) & INT64_MAX, .has_words = true};
    memcpy(seed.words, words, sizeof seed.words);
    return seed;
}

static uint64_t joined(const uint32_t *halves) { return (uint64_t)halves[1] << 32 | halves[0]; }

sprng_rn_content sprng_rn_decode(const uint32_t words[SEED_WORDS], sprng_rn_state *state) {
    if (words[MARK] != STATE_MARK) return HOLDS_SEED;
    if (words[CHECK] != (uint32_t)hash_of(words, CHECK)) return HOLDS_DAMAGED_STATE;
    const uint64_t seed = joined(words + SEED);
    *state = (sprng_rn_state){
        .seed = {.value = seed & ~FOR_ALL_RANKS, .is_for_all_ranks = seed & FOR_ALL_RANKS},
        .position = joined(words + POSITION),
        .number = words[NUMBER],
        .generator_hash = words[GENERATOR],
    };
    return HOLDS_STATE;
}

void sprng_rn_encode(const sprng_rn_state *state, uint32_t words[SEED_WORDS]) {
    /* Before the first draw, programs expect the seed back, and feel free to change it. */
    if (state->seed.has_words && state->position == 0 && !state->seed.is_for_all_ranks) {
        memcpy(words, state->seed.words, sizeof state->seed.words);
        return;
    }
    const uint64_t seed = state->seed.value | (state->seed.is_for_all_ranks ? FOR_ALL_RANKS : 0);
    words[MARK] = STATE_MARK;
    words[SEED] = (uint32_t)seed, words[SEED + 1] = (uint32_t)(seed >> 32);
    words[POSITION] = (uint32_t)state->position, words[POSITION + 1] = (uint32_t)(state->position >> 32);
    words[NUMBER] = state->number;
    words[GENERATOR] = state->generator_hash;
    words[CHECK] = (uint32_t)hash_of(words, CHECK);
}
