#define _POSIX_C_SOURCE 200809L
#include "seats.h"

#include <stdlib.h>

#include "places.h"
#include "report.h"
#include "threads.h"

/* How long a thread that OpenMP has dismissed may take to end. */
enum { SECONDS_TO_END = 2 };

static sprng_rn_seat *seats;
static _Thread_local sprng_rn_seat *own;
/* Where this thread stood at its first call. Only the main thread and OpenMP's have a number. */
static _Thread_local struct claim {
    bool is_known, has_number;
    uint64_t place;
    int birth_level;
} claim;

static void discard(sprng_rn_seat *seat) {
    if (seat) sprng_close(seat->stream);
    free(seat);
}

/* Gives back the seat if it is evicted, for the caller to discard without the lock. */
static sprng_rn_seat *leave(void) {
    sprng_rn_seat *const left = own;
    own = NULL;
    if (!left || left->tenure == EVICTED) return left;
    left->tenure = FREE;
    sprng_rn_wake();
    return NULL;
}

static void end_thread(void) {
    sprng_rn_lock();
    sprng_rn_seat *const evicted = leave();
    sprng_rn_unlock();
    discard(evicted);
}

/* The other threads are gone, but go on in the parent, so their streams are not free until a restart. */
static void after_fork(void) {
    for (sprng_rn_seat *seat = seats; seat; seat = seat->next)
        if (seat != own && seat->tenure != FREE) seat->tenure = BORROWED;
}

static void unload(void) {
    discard(leave());
    for (sprng_rn_seat *next; seats; seats = next) next = seats->next, discard(seats);
}

static const sprng_rn_hooks HOOKS = {end_thread, after_fork, unload};

/* The seat at a place, which is new if there was none, or only a stale borrower's and `may_evict`. */
static sprng_rn_seat *seat_at(uint64_t place, bool may_evict) {
    sprng_rn_seat **link = &seats;
    while (*link && (*link)->place < place) link = &(*link)->next;
    sprng_rn_seat *const there = *link && (*link)->place == place ? *link : NULL;
    if (there && !(may_evict && there->tenure == BORROWED && there->is_stale)) return there;
    sprng_rn_seat *const fresh = malloc(sizeof *fresh);
    if (!fresh) return NULL;
    *fresh = (sprng_rn_seat){.next = there ? there->next : *link, .place = place, .is_stale = true};
    if (there) there->tenure = EVICTED;
    return *link = fresh;
}

static sprng_rn_seat *borrow(void) {
    uint64_t place = 0;
    for (const sprng_rn_seat *seat = seats; seat && seat->place == place && seat->tenure != FREE; seat = seat->next) place++;
    sprng_rn_seat *const seat = seat_at(place, false);
    if (seat) seat->tenure = BORROWED;
    return seat;
}

/* OpenMP starts a thread without waiting for the last one of that number to end, so we wait. A holder
 * that draws instead, or outlasts the wait, is in another team. NULL if the seat cannot be had. */
static sprng_rn_seat *take(uint64_t place) {
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    deadline.tv_sec += SECONDS_TO_END;
    for (bool has_time = true;; has_time = sprng_rn_wait(&deadline)) {
        sprng_rn_seat *const seat = seat_at(place, true);
        if (!seat || seat->tenure == BORROWED || seat->tenure == KEPT) return NULL;
        /* An inner team's thread would wait in vain for an idle one of the pool. */
        if (seat->is_pooled && claim.birth_level > 1) return NULL;
        if (seat->tenure == FREE) {
            seat->tenure = TAKEN;
            seat->is_pooled |= claim.birth_level == 1;
            return seat;
        }
        seat->tenure = has_time ? AWAITED : KEPT;
        if (!has_time) return NULL;
        /* The holder's next draw then comes here, and answers. */
        sprng_rn_epoch++;
    }
}

/* A worker that cannot have its place takes one that depends on it alone, and not on who is quicker. */
static sprng_rn_seat *sit_down(void) {
    sprng_rn_seat *seat = claim.has_number ? take(claim.place) : NULL;
    if (claim.place == 0) return seat ? seat : borrow();
    for (uint64_t place = claim.place; !seat;) {
        /* No team is this large, so no nested thread has the place. */
        place = sprng_rn_place_within(place, UINT64_MAX);
        if (!seat_at(place, false)) return NULL;
        seat = take(place);
    }
    return seat;
}

sprng_rn_seat *sprng_rn_own_seat(void) {
    if (!claim.is_known) {
        const sprng_rn_standing standing = sprng_rn_ask_openmp();
        claim = (struct claim){true, standing.place || sprng_rn_is_main_thread(), standing.place, standing.birth_level};
    }
    if (own && own->tenure == AWAITED) own->tenure = KEPT, sprng_rn_wake();
    const bool may_go_home = own && own->is_stale && claim.has_number && own->place != claim.place;
    if (own && own->tenure != EVICTED && !may_go_home) return own;

    sprng_rn_seat *const evicted = leave();
    own = sit_down();
    if (own) sprng_rn_enrol(&HOOKS);
    else REPORT_ONCE("random_number is out of memory");
    if (evicted) sprng_rn_unlock(), discard(evicted), sprng_rn_lock();
    return own;
}

bool sprng_rn_leads(const sprng_rn_seat *seat) { return seat->place == 0 || (claim.has_number && claim.place == 0); }

void sprng_rn_restart_seats(bool spares_resumed) {
    for (sprng_rn_seat *seat = seats; seat; seat = seat->next)
        if (!(spares_resumed && seat->has_resumed)) seat->is_stale = true, seat->has_resumed = false;
    sprng_rn_epoch++;
}
