#include "streams.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "report.h"

static pthread_once_t choice = PTHREAD_ONCE_INIT;
static char generator[SPRNG_NAME_CAPACITY] = DEFAULT_GENERATOR;
static bool ignores_seeds;
/* How many native words make 64 bits that begin with the double: 1 or 2, or 0 if none do. */
static int words_in_64_bits = 1;

static uint64_t next_words(sprng_stream *stream, int count) {
    const uint64_t first = sprng_next_raw(stream);
    return count == 1 ? first : first << 32 ^ sprng_next_raw(stream);
}

static uint64_t top_53_places(double draw) { return (uint64_t)(int64_t)(draw * 0x1p53) << 11; }

static bool fills_64_bits(int count) {
    sprng_stream *words = NULL, *doubles = NULL;
    bool agrees = sprng_open(generator, 1, 0, 1, &words) == SPRNG_OK && sprng_open(generator, 1, 0, 1, &doubles) == SPRNG_OK;
    uint64_t ones = 0, zeros = 0;
    for (int n = 0; agrees && n < 64; n++) {
        const uint64_t bits = next_words(words, count);
        agrees = (bits ^ top_53_places(sprng_next_f64(doubles))) >> 24 == 0;
        ones |= bits, zeros |= ~bits;
    }
    sprng_close(words), sprng_close(doubles);
    return agrees && (ones & zeros) == UINT64_MAX;
}

static void choose_generator(void) {
    const char *chosen = getenv("SPRNG_GENERATOR");
    sprng_stream *trial = NULL, *other = NULL;
    if (!chosen || !*chosen) return;
    if (sprng_open(chosen, 1, 0, 1, &trial) != SPRNG_OK) {
        sprng_rn_report("SPRNG_GENERATOR is ignored, and random_number uses %s: %s", DEFAULT_GENERATOR, sprng_last_error());
        return;
    }
    strncpy(generator, chosen, sizeof generator - 1);
    ignores_seeds = sprng_open(generator, 0x12345677, 0, 1, &other) == SPRNG_OK;
    for (int n = 0; ignores_seeds && n < 4; n++) ignores_seeds = sprng_next_raw(trial) == sprng_next_raw(other);
    sprng_close(trial), sprng_close(other);
    words_in_64_bits = fills_64_bits(1) ? 1 : fills_64_bits(2) ? 2 : 0;
}

/* The program did not choose the generator, so a seed that it refuses gives way to another. */
sprng_stream *sprng_rn_open(uint64_t seed, uint64_t number, bool is_derived) {
    pthread_once(&choice, choose_generator);
    sprng_stream *stream = NULL;
    const bool would_share = is_derived && ignores_seeds;
    if (!would_share && (sprng_open(generator, seed, number, number + 1, &stream) == SPRNG_OK ||
                         sprng_open(generator, seed + 0x80000001u, number, number + 1, &stream) == SPRNG_OK))
        return stream;
    REPORT_ONCE("a thread's random_number uses %s instead: %s", DEFAULT_GENERATOR,
                would_share ? "the chosen generator ignores seeds, so threads would share a stream" : sprng_last_error());
    sprng_open(DEFAULT_GENERATOR, seed, number, number + 1, &stream);
    return stream;
}

bool sprng_rn_advance(sprng_stream *stream, const sprng_rn_state *state, const char *outcome) {
    sprng_description now;
    const bool is_open = sprng_describe(stream, &now) == SPRNG_OK;
    if (is_open && sprng_rn_hash_of_name(now.generator) != state->generator_hash)
        sprng_rn_report("random_seed was given a state of another generator than %.200s, and %s", now.generator, outcome);
    else if (!is_open || sprng_skip_raw(stream, state->position) != SPRNG_OK)
        sprng_rn_report("random_seed cannot resume, and %s: %s", outcome, sprng_last_error());
    else
        return true;
    return false;
}

bool sprng_rn_describe(sprng_stream *stream, sprng_rn_state *state) {
    sprng_description now;
    if (sprng_describe(stream, &now) != SPRNG_OK) return false;
    if (sprng_skip(stream, 0) != SPRNG_OK)
        REPORT_ONCE("random_seed will not be able to resume from this get: %s", sprng_last_error());
    state->position = now.position;
    state->generator_hash = sprng_rn_hash_of_name(now.generator);
    return true;
}

sprng_rn_seed sprng_rn_fresh_seed(void) {
    uint32_t words[SEED_WORDS] = {0};
    sprng_stream *entropy = NULL;
    if (sprng_open("entropy", 0, 0, 1, &entropy) != SPRNG_OK)
        sprng_rn_report("random_number has no fresh seed: %s", sprng_last_error());
    for (int n = 0; entropy && n < SEED_WORDS; n++) words[n] = sprng_next_u32(entropy);
    sprng_close(entropy);
    return sprng_rn_seed_of(words);
}

/* A hash spreads a narrow double over all 64 bits. */
uint64_t sprng_rn_next_bits(sprng_stream *stream) {
    if (words_in_64_bits) return next_words(stream, words_in_64_bits);
    return sprng_rn_mix(top_53_places(sprng_next_f64(stream)));
}

uint64_t sprng_rn_next_fraction(sprng_stream *stream) {
    if (words_in_64_bits) return next_words(stream, words_in_64_bits);
    const uint64_t places = top_53_places(sprng_next_f64(stream));
    return places | sprng_rn_mix(places) >> 53;
}
