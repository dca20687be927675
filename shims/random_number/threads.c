#define _POSIX_C_SOURCE 200809L
#include "threads.h"

#include <pthread.h>
#include <stdlib.h>

_Atomic uint64_t sprng_rn_epoch = 1;
_Thread_local struct sprng_rn_cache sprng_rn_cache;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t change = PTHREAD_COND_INITIALIZER;
static const sprng_rn_hooks *hooks;
static pthread_key_t thread_end;
static bool has_key, is_exiting;

/* A thread holds the lock across its fork, and the program's own handlers may run meanwhile. */
static _Thread_local bool is_forking;

void sprng_rn_lock(void) {
    if (!is_forking) pthread_mutex_lock(&mutex);
}

void sprng_rn_unlock(void) {
    if (!is_forking) pthread_mutex_unlock(&mutex);
}

void sprng_rn_wake(void) { pthread_cond_broadcast(&change); }

bool sprng_rn_wait(const struct timespec *deadline) {
    int cancelling;
    /* A thread that was cancelled here would keep the lock. */
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancelling);
    const bool was_woken = pthread_cond_timedwait(&change, &mutex, deadline) == 0;
    pthread_setcancelstate(cancelling, &cancelling);
    return was_woken;
}

static void end_thread(void *unused) {
    (void)unused;
    sprng_rn_cache.epoch = 0;
    hooks->at_thread_end();
}

static void note_exit(void) { is_exiting = true; }

void sprng_rn_enrol(const sprng_rn_hooks *wanted) {
    if (!hooks) {
        hooks = wanted;
        has_key = pthread_key_create(&thread_end, end_thread) == 0;
        /* exit runs this before any destructor, and dlclose after ours. */
        if (atexit(note_exit) != 0) is_exiting = true;
    }
    if (has_key) pthread_setspecific(thread_end, &thread_end);
}

static void begin_fork(void) { sprng_rn_lock(), is_forking = true; }
static void end_fork(void) { is_forking = false, sprng_rn_unlock(); }

static void start_child(void) {
    /* Its waiters stayed in the parent. */
    change = (pthread_cond_t)PTHREAD_COND_INITIALIZER;
    if (hooks && hooks->after_fork) hooks->after_fork();
    end_fork();
}

__attribute__((constructor)) static void load(void) { pthread_atfork(begin_fork, end_fork, start_child); }

/* A thread that ends later must not call code that has gone. At exit others may still be drawing,
 * so their streams stay. */
__attribute__((destructor)) static void unload(void) {
    if (has_key) pthread_key_delete(thread_end);
    has_key = false;
    if (!hooks || is_exiting) return;
    sprng_rn_epoch++;
    hooks->at_unload();
}
