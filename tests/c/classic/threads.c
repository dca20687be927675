/* Threads that open, spawn, check and free at once get what one thread gets. */
#define CHECK_POINTERS
#include <pthread.h>
#include <string.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

enum { THREADS = 4, SIMPLE_DRAWS = 1000 };
static int rounds;

typedef struct {
    int number;
    long long own_sum, simple_sum;
} worker;

static void *work(void *argument) {
    worker *self = argument;
    char name[] = {'#', '0' + self->number, 0};
    sprng_stream *unopened;
    REQUIRE(sprng_open(name, 42, 0, 1, &unopened) == SPRNG_ERROR_ARGUMENT);

    for (int round = 0; round < rounds; round++) {
        int type = round % TYPES, **children;
        int *parent = init_sprng(type, self->number, THREADS, round, type == SPRNG_LFG);
        REQUIRE(parent && *parent == type && spawn_sprng(parent, 3, &children) == 3);
        for (int child = 0; child < 3; child++) {
            for (int i = 0; i < 200 * child; i++) self->own_sum += isprng(children[child]);
            REQUIRE(free_sprng(children[child]) >= 1);
        }
        free(children);
        REQUIRE(free_sprng(parent) >= 0);
        for (int i = 0; i < SIMPLE_DRAWS; i++) self->simple_sum += get_rn_int_simple();
    }
    REQUIRE(strstr(sprng_last_error(), name));
    return NULL;
}

int main(int count, char **arguments) {
    rounds = count > 1 ? atoi(arguments[1]) : 12;
    worker in_turn[THREADS], at_once[THREADS];
    pthread_t threads[THREADS];

    init_rng_simple(SPRNG_LCG64, 42, 0);
    for (int t = 0; t < THREADS; t++) {
        in_turn[t] = at_once[t] = (worker){.number = t};
        work(&in_turn[t]);
    }
    init_rng_simple(SPRNG_LCG64, 42, 0);
    for (int t = 0; t < THREADS; t++) REQUIRE(!pthread_create(&threads[t], NULL, work, &at_once[t]));

    /* The threads share the simple stream's numbers among them, each number once. */
    long long simple_difference = 0;
    for (int t = 0; t < THREADS; t++) {
        REQUIRE(!pthread_join(threads[t], NULL));
        REQUIRE(at_once[t].own_sum == in_turn[t].own_sum);
        simple_difference += at_once[t].simple_sum - in_turn[t].simple_sum;
    }
    REQUIRE(simple_difference == 0);
    for (int type = 0; type < TYPES; type++)
        REQUIRE(free_sprng(init_sprng(type, 0, 1, 42, 0)) == (type == SPRNG_LCG64));
    return 0;
}
