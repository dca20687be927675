/* What a thread holds, and the lock on what threads share. */
#pragma once
#include <stdatomic.h>
#include <stdbool.h>
#include <time.h>

#include "sprng_stream.h"

#pragma GCC visibility push(hidden)

/* A thread's cache is good while its epoch is this one, which is never 0. */
extern _Atomic uint64_t sprng_rn_epoch;

extern _Thread_local struct sprng_rn_cache {
    sprng_stream *stream;
    uint64_t epoch;
} sprng_rn_cache __attribute__((tls_model("initial-exec")));

/* Nothing calls the core under this lock, so fork may take it and the core's in either order. */
void sprng_rn_lock(void);
void sprng_rn_unlock(void);

/* Gives up the lock until sprng_rn_wake, or the deadline by CLOCK_REALTIME. False if that has passed. */
bool sprng_rn_wait(const struct timespec *deadline);
void sprng_rn_wake(void);

typedef struct {
    /* On a thread that ends, if it has called sprng_rn_enrol. */
    void (*at_thread_end)(void);
    /* In a child process, with the lock held. It may be NULL. */
    void (*after_fork)(void);
    /* When the library is unloaded, and so no thread is in it. */
    void (*at_unload)(void);
} sprng_rn_hooks;

/* Call it with the lock held, and always with the same hooks. */
void sprng_rn_enrol(const sprng_rn_hooks *hooks);

#pragma GCC visibility pop
