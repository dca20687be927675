/* gfortran's rules. A put takes the caller, and no other thread, to a position in stream n. It also
 * starts a deal: the threads that have no stream yet get n + 1, n + 2 and so on, at that position.
 * gfortran deals in the order of arrival, and we in the order of thread numbers. */
#include <stdlib.h>

#include "places.h"
#include "report.h"
#include "rules.h"
#include "streams.h"
#include "threads.h"

const bool sprng_rn_follows_gfortran = true;

/* A living thread's stream. Only that thread uses it. */
typedef struct hand {
    struct hand *next;
    sprng_stream *stream;
    sprng_rn_seed seed;
    uint32_t number;
} hand;

/* A place that threads have come to. Whether they have ended since is a race, so nothing asks. */
typedef struct seat {
    struct seat *next;
    uint64_t place, first_deal, last_deal, arrivals_in_last_deal;
} seat;

static hand *hands;
static seat *seats;
static _Thread_local hand *own;

/* Deal 0 is that of a program which has put nothing. */
static struct deal {
    uint64_t id, seed, position;
    uint32_t number;
    /* That of the last thread which OpenMP did not start. Each hashes it once more. */
    uint64_t stranger_seed;
} deal;
static bool has_seed;

static void discard(hand *finished) {
    sprng_close(finished->stream);
    free(finished);
}

static void end_thread(void) {
    sprng_rn_lock();
    hand **link = &hands;
    while (*link != own) link = &(*link)->next;
    *link = own->next;
    sprng_rn_unlock();
    discard(own);
    own = NULL;
}

static void unload(void) {
    for (hand *next; hands; hands = next) next = hands->next, discard(hands);
    for (seat *next; seats; seats = next) next = seats->next, free(seats);
    own = NULL;
}

static const sprng_rn_hooks HOOKS = {.at_thread_end = end_thread, .at_unload = unload};

/* How many of the thread numbers under `place` have had no stream before this deal. */
static uint32_t newcomers_under(uint64_t place) {
    uint64_t count = place;
    for (const seat *other = seats; other; other = other->next) count -= other->place < place && other->first_deal < deal.id;
    return (uint32_t)count;
}

/* Gives this thread a hand, with its seed and number but no stream. The lock is held. Only the first
 * thread of each number can be dealt to in order. Any other gets a derived seed. */
static bool arrive(void) {
    const sprng_rn_standing standing = sprng_rn_ask_openmp();
    /* The threads of an inner region end with it, even if no outer one has a team. */
    const uint64_t place = standing.birth_level > 1 ? sprng_rn_place_within(standing.place, 0) : standing.place;
    seat *here = seats;
    while (here && here->place != place) here = here->next;
    const bool is_first = !here;
    hand *fresh = calloc(1, sizeof *fresh);
    if (!fresh || (is_first && !(here = malloc(sizeof *here)))) {
        free(fresh);
        REPORT_ONCE("random_number is out of memory");
        return false;
    }
    if (is_first) *here = (seat){.next = seats, .place = place, .first_deal = deal.id, .last_deal = deal.id}, seats = here;
    if (here->last_deal != deal.id) here->last_deal = deal.id, here->arrivals_in_last_deal = 0;

    *fresh = (hand){.next = hands, .seed.value = deal.seed, .number = deal.number};
    if (is_first && place < FIRST_HASHED_PLACE)
        fresh->number += (deal.id != 0) + newcomers_under(place);
    else if (place == 0)
        fresh->seed.value = deal.stranger_seed = sprng_rn_derive(deal.stranger_seed, 0);
    else
        fresh->seed.value = sprng_rn_derive(deal.seed, sprng_rn_place_within(place, here->arrivals_in_last_deal++));
    own = hands = fresh;
    sprng_rn_enrol(&HOOKS);
    return true;
}

static void take_dealt_stream(void) {
    sprng_rn_lock();
    if (!has_seed) {
        sprng_rn_unlock();
        const uint64_t seed = sprng_rn_fresh_seed().value;
        sprng_rn_lock();
        if (!has_seed) deal.seed = deal.stranger_seed = seed, has_seed = true;
    }
    const struct deal from = deal;
    const bool has_arrived = own || arrive();
    sprng_rn_unlock();
    if (!has_arrived) return;
    own->stream = sprng_rn_open(own->seed.value, own->number, own->seed.value != from.seed);
    /* A generator that cannot skip starts at 0, in a stream that is this thread's alone. */
    if (from.position) sprng_skip_raw(own->stream, from.position);
}

sprng_stream *sprng_rn_find(void) {
    if (!own || !own->stream) take_dealt_stream();
    if (!own || !own->stream) return NULL;
    sprng_rn_cache = (struct sprng_rn_cache){own->stream, sprng_rn_epoch};
    return own->stream;
}

bool sprng_rn_get(sprng_rn_state *state) {
    if (!sprng_rn_find()) return false;
    *state = (sprng_rn_state){.seed = own->seed, .number = own->number};
    return sprng_rn_describe(own->stream, state);
}

static void go_to(const sprng_rn_state *state, sprng_stream *stream) {
    sprng_rn_lock();
    if (stream && (own || arrive())) {
        sprng_stream *const old = own->stream;
        own->stream = stream, own->seed = state->seed, own->number = state->number;
        own->seed.is_for_all_ranks = false;
        stream = old;
        deal = (struct deal){deal.id + 1, state->seed.value, state->position, state->number, state->seed.value};
        has_seed = true;
    }
    sprng_rn_unlock();
    sprng_rn_cache.epoch = 0;
    sprng_close(stream);
}

/* gfortran knows nothing of ranks, and makes images differ only through its coarray library's puts. */
void sprng_rn_put_seed(sprng_rn_seed seed, sprng_rn_source source) {
    (void)source;
    go_to(&(sprng_rn_state){.seed = seed}, sprng_rn_open(seed.value, 0, false));
}

bool sprng_rn_put_state(const sprng_rn_state *state) {
    sprng_stream *stream = sprng_rn_open(state->seed.value, state->number, false);
    const bool can_resume = sprng_rn_advance(stream, state, "takes it for a seed");
    if (can_resume) go_to(state, stream);
    else sprng_close(stream);
    return can_resume;
}
