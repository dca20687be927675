/* A child that is forked while other threads use the boundary's shared state finds it sound. */
#define _POSIX_C_SOURCE 200809L
#define CHECK_POINTERS
#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

enum { FORKS = 60, BETWEEN_INITS = 2000, RUN = 600 };
static int sequence[BETWEEN_INITS + RUN + 2];
static atomic_int is_over;

static void *draw(void *unused) {
    while (!is_over) {
        init_rng_simple(SPRNG_LFG, 42, LAG17);
        for (int i = 0; i < BETWEEN_INITS; i++) get_rn_int_simple();
    }
    return unused;
}

static void check_and_seek_mpi(void) {
    sprng_stream *unopened;
    int *stream = init_sprng(SPRNG_LCG, 0, 1, 42, 0);
    for (int i = 0; i < 200; i++) REQUIRE(isprng(stream) >= 0);
    REQUIRE(free_sprng(stream) >= 0 && sprng_open_mpi("lcg", 42, &unopened) == SPRNG_ERROR_SYSTEM);
}

static void *keep_checking(void *unused) {
    while (!is_over) check_and_seek_mpi();
    return unused;
}

/* The stream goes on from some point of its sequence. */
static void in_the_child(void) {
    alarm(60);
    int first = get_rn_int_simple(), at = 0;
    while (sequence[at] != first) REQUIRE(++at <= BETWEEN_INITS);
    for (int i = 1; i < RUN; i++) REQUIRE(get_rn_int_simple() == sequence[at + i]);
    check_and_seek_mpi();
}

int main(void) {
    pthread_t threads[2];
    REQUIRE(init_rng_simple(SPRNG_LFG, 42, LAG17));
    for (size_t i = 0; i < sizeof sequence / sizeof *sequence; i++) sequence[i] = get_rn_int_simple();
    /* A program's own handler may draw. */
    REQUIRE(init_rng_simple(SPRNG_LFG, 42, LAG17) && !pthread_atfork(NULL, NULL, in_the_child));
    REQUIRE(!pthread_create(&threads[0], NULL, draw, NULL));
    REQUIRE(!pthread_create(&threads[1], NULL, keep_checking, NULL));
    for (int round = 0, status; round < FORKS; round++) {
        pid_t child = fork();
        if (child == 0) _exit(0);
        REQUIRE(waitpid(child, &status, 0) == child && status == 0);
    }
    is_over = 1;
    REQUIRE(!pthread_join(threads[0], NULL) && !pthread_join(threads[1], NULL));
    return 0;
}
