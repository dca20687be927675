/* The rules under which ranks and threads never share a stream: thread t of rank r, of R ranks, draws
 * from stream t * R + r. A seed that is put in the serial part restarts every thread. */
#include "places.h"
#include "ranks.h"
#include "report.h"
#include "rules.h"
#include "seats.h"
#include "streams.h"
#include "threads.h"

const bool sprng_rn_follows_gfortran = false;

/* What a stale seat starts from. */
static sprng_rn_seed common_seed;
static bool has_common_seed;
/* The furthest state that the serial part has had since the last restart. */
static struct landmark {
    bool exists;
    uint64_t seed, position;
} landmark;
/* How often the serial part has put a state from elsewhere. */
static uint64_t resumptions;
static atomic_bool has_put_seed;

/* One of a seed's streams. With a salt, it is that number under a derived seed. */
typedef struct {
    uint64_t number, salt;
} address;

static address address_of(uint64_t place, const sprng_rn_seed *seed, sprng_rn_process process) {
    if (seed->is_for_all_ranks) process = (sprng_rn_process){.ranks = 1};
    if (place >= FIRST_HASHED_PLACE) return (address){process.rank, sprng_rn_place_within(place, process.salt)};
    return (address){place * process.ranks + process.rank, process.salt};
}

static uint64_t label_of(address where) { return where.number ^ sprng_rn_mix(where.salt); }

static sprng_stream *open_at(address where, const sprng_rn_seed *seed) {
    return sprng_rn_open(where.salt ? sprng_rn_derive(seed->value, where.salt) : seed->value, where.number, where.salt);
}

static bool is_one_of_several(sprng_rn_process process) { return process.ranks > 1 || process.salt; }

static void warn_that_streams_differ(void) {
    REPORT_ONCE("with -lsprng_random_number, ranks and threads that put the same seed draw different numbers; "
                "to make them the same, as gfortran does, link -lsprng_gfortran instead");
}

static void ensure_common_seed(void) {
    if (has_common_seed) return;
    sprng_rn_unlock();
    const sprng_rn_seed seed = sprng_rn_fresh_seed();
    sprng_rn_lock();
    if (!has_common_seed) common_seed = seed, has_common_seed = true;
}

static void replace_stream(sprng_rn_seat *own, sprng_stream *stream, address where) {
    sprng_stream *const old = own->stream;
    own->stream = stream, own->label = label_of(where);
    sprng_close(old);
}

/* This thread's seat, with its stream open. */
static sprng_rn_seat *settle(sprng_rn_process process) {
    sprng_rn_lock();
    ensure_common_seed();
    sprng_rn_seat *const own = sprng_rn_own_seat();
    const bool was_stale = own && own->is_stale;
    if (was_stale) own->seed = common_seed, own->is_stale = false;
    /* Another thread may have asked for the seat while the lock was given up. */
    const bool must_return = own && (own->tenure == AWAITED || own->tenure == EVICTED);
    const uint64_t epoch = sprng_rn_epoch;
    sprng_rn_unlock();
    if (!own) return NULL;

    const address where = address_of(own->place, &own->seed, process);
    if (was_stale || !own->stream || own->label != label_of(where)) replace_stream(own, open_at(where, &own->seed), where);
    const bool may_cache = own->stream && !process.is_provisional && !must_return;
    sprng_rn_cache = (struct sprng_rn_cache){own->stream, may_cache ? epoch : 0};
    if (has_put_seed && is_one_of_several(process)) warn_that_streams_differ();
    return own;
}

sprng_stream *sprng_rn_find(void) {
    const sprng_rn_seat *own = settle(sprng_rn_this_process());
    return own ? own->stream : NULL;
}

bool sprng_rn_get(sprng_rn_state *state) {
    const sprng_rn_process process = sprng_rn_this_process();
    const sprng_rn_seat *own = settle(process);
    if (!own) return false;
    *state = (sprng_rn_state){.seed = own->seed, .number = (uint32_t)own->label};
    state->seed.is_for_all_ranks &= is_one_of_several(process);
    if (!sprng_rn_describe(own->stream, state)) return false;
    sprng_rn_lock();
    const bool is_further = !landmark.exists || landmark.seed != state->seed.value || landmark.position < state->position;
    if (sprng_rn_leads(own) && is_further) landmark = (struct landmark){true, state->seed.value, state->position};
    sprng_rn_unlock();
    return true;
}

/* The threads go on after a state that this run has passed. After any other, as in a restarted job,
 * the state does not say how far they had come, so they start afresh from a seed that it gives. */
static void restart_threads(const sprng_rn_seed *seed, const sprng_rn_state *state) {
    common_seed = *seed, has_common_seed = true;
    if (state) common_seed.value = sprng_rn_derive(sprng_rn_derive(seed->value, state->position), resumptions++);
    landmark = (struct landmark){state != NULL, seed->value, state ? state->position : 0};
    sprng_rn_restart_seats(state != NULL);
}

/* Takes this thread to the start of its stream, or else to the position of `state`. */
static bool go_to(const sprng_rn_seed *seed, const sprng_rn_state *state, sprng_rn_source source) {
    const sprng_rn_process process = sprng_rn_this_process();
    const sprng_rn_standing standing = sprng_rn_ask_openmp();
    sprng_rn_lock();
    sprng_rn_seat *own = sprng_rn_own_seat();
    const bool leads = own && sprng_rn_leads(own);
    const bool was_passed = state && landmark.exists && landmark.seed == seed->value && landmark.position >= state->position;
    sprng_rn_unlock();
    if (!own) return false;

    const bool restarts = leads && !standing.is_in_region && !was_passed;
    address where = address_of(own->place, seed, process);
    /* A restart wins the main thread its own seat back, unless the state is of the one that it borrowed. */
    const bool goes_home = restarts && !(state && state->number == (uint32_t)label_of(where));
    if (goes_home) where = address_of(0, seed, process);
    sprng_stream *const stream = open_at(where, seed);
    if (state && !sprng_rn_advance(stream, state, "changes nothing")) {
        sprng_close(stream);
        return false;
    }

    sprng_rn_lock();
    if (restarts) restart_threads(seed, state);
    if (goes_home) own->is_stale = true, own = sprng_rn_own_seat();
    if (own) own->seed = *seed, own->is_stale = false, own->has_resumed = state != NULL;
    sprng_rn_unlock();
    sprng_rn_cache.epoch = 0;
    if (!own) {
        sprng_close(stream);
        return false;
    }
    replace_stream(own, stream, where);

    if (state && state->number != (uint32_t)own->label)
        REPORT_ONCE("random_seed was given a state of stream %u; this thread goes to the same place in its own, %u",
                    (unsigned)state->number, (unsigned)own->label);
    if (!state && source == FROM_PUT) {
        has_put_seed = true;
        if (!leads || standing.has_teammates || is_one_of_several(process)) warn_that_streams_differ();
    }
    return true;
}

void sprng_rn_put_seed(sprng_rn_seed seed, sprng_rn_source source) {
    seed.is_for_all_ranks = source == FROM_INIT_FOR_ALL_IMAGES;
    go_to(&seed, NULL, source);
}

bool sprng_rn_put_state(const sprng_rn_state *state) { return go_to(&state->seed, state, FROM_PUT); }
