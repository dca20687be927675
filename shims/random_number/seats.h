/* For distinct_rules.c: each place has one stream, which outlives its thread, so that the next
 * thread there goes on and repeats nothing. Every call here needs the lock. */
#pragma once
#include "sprng_stream.h"
#include "states.h"

#pragma GCC visibility push(hidden)

typedef enum {
    FREE,
    /* By a thread with no number, which gives way once its stream is stale. */
    BORROWED,
    /* By a thread with this number, which may be about to end. */
    TAKEN,
    /* As TAKEN, and another thread is waiting to learn whether it ends. */
    AWAITED,
    /* By a thread that has shown that it stays. */
    KEPT,
    /* Off the list, since its place has gone to a new seat. The borrower frees it. */
    EVICTED,
} sprng_rn_tenure;

typedef struct sprng_rn_seat {
    /* In the order of places. */
    struct sprng_rn_seat *next;
    uint64_t place;
    sprng_rn_tenure tenure;
    /* A thread of an outermost region has sat here. Such threads outlive their regions. */
    bool is_pooled;
    /* It must start again from the common seed. */
    bool is_stale;
    /* Its thread has put a state, and no seed has come since. */
    bool has_resumed;

    /* These are its thread's alone, and need no lock. */
    sprng_stream *stream;
    sprng_rn_seed seed;
    /* Which of the seed's streams it is. */
    uint64_t label;
} sprng_rn_seat;

/* This thread's seat, or NULL if memory has run out. It may give up the lock for a time. */
sprng_rn_seat *sprng_rn_own_seat(void);

/* Whether this thread runs the program's serial part. */
bool sprng_rn_leads(const sprng_rn_seat *own);

/* Makes the seats stale, but for those that have resumed, if `spares_resumed`. */
void sprng_rn_restart_seats(bool spares_resumed);

#pragma GCC visibility pop
