/* When memory runs out, calls fail and the streams go on as if they had not been made. */
#define _POSIX_C_SOURCE 200809L
#include <string.h>
#include <sys/resource.h>

#include <sprng.h>
#include <sprng_names.h>

#include "../check.h"

/* A shorter fill of lfg stays on one thread, and so needs no memory. */
enum { WORTH_THREADS = 6 << 20 };

static void **take_all_memory(void) {
    void **taken = NULL, **block;
    for (size_t size = 1 << 20; size >= sizeof *block; size -= size > 2048 ? size / 2 : 8)
        while ((block = malloc(size))) *block = taken, taken = block;
    return taken;
}

static void give_back(void **taken) {
    for (void **next; taken; taken = next) next = *taken, free(taken);
}

/* Fortran's variables are opened over, used and closed. No copy loses its stream. */
static void fortran_names(void) {
    enum { NAMES = 4 };
    sprng_stream *streams[NAMES], *twin;
    sprng_name variable = {0}, copies[NAMES];
    void **taken = NULL;
    for (int i = 0; i < NAMES; i++) REQUIRE(!sprng_open("philox4x32", i, 0, 1, &streams[i]));
    for (int i = 0; i < NAMES; i++) {
        if (i == 2) taken = take_all_memory();
        sprng_name_hold_opened(&variable, streams[i], "philox4x32", i, 0, 1);
        copies[i] = variable;
    }
    REQUIRE(!sprng_name_use(&copies[0], SPRNG_NAME_DRAW) && strstr(sprng_last_error(), "memory"));
    give_back(taken);
    for (int i = 0; i < NAMES; i++) {
        REQUIRE(!sprng_open("philox4x32", i, 0, 1, &twin));
        REQUIRE(sprng_next_f64(sprng_name_use(&copies[i], SPRNG_NAME_DRAW)) == sprng_next_f64(twin));
        sprng_close(twin);
    }
    taken = take_all_memory();
    for (int i = 0; i < NAMES; i++) sprng_name_close(&copies[i]);
    give_back(taken);
}

int main(void) {
    REQUIRE(!setrlimit(RLIMIT_AS, &(struct rlimit){96 << 20, 96 << 20}));
    fortran_names();
    for (int type = 0; type < TYPES; type++) {
        int *stream = init_rng(type, 3, 8, 42, 0), *twin = init_rng(type, 3, 8, 42, 0), **children[2];
        char *packed, *unwritten = NULL;
        sprng_stream *unopened = NULL;
        static double expected[2000], array[WORTH_THREADS];
        REQUIRE(pack_rng(twin, &packed) && !sprng_fill_f64((sprng_stream *)twin, expected, 2000));

        void **taken = take_all_memory();
        REQUIRE(!init_rng(type, 400000, 400001, 42, 0) && strstr(sprng_last_error(), "memory"));
        REQUIRE(sprng_open("lcg", 42, 0, 1, &unopened) == SPRNG_ERROR_MEMORY && !unopened);
        REQUIRE(!spawn_rng(stream, 2, &children[0], 1));
        REQUIRE(!pack_rng(stream, &unwritten) && !unwritten);
        REQUIRE(!unpack_rng(packed));
        REQUIRE(!init_rng(TYPES, 0, 1, 42, 0) && get_rn_dbl(NULL) == -1 && !checkID(stream));
        REQUIRE(sprng_open("unknown", 42, 0, 1, &unopened) && sprng_open("\xff", 42, 0, 1, &unopened));
        sprng_stream *same = (sprng_stream *)stream, **loaded;
        size_t count;
        REQUIRE(sprng_leapfrog(same, 1, 2) && sprng_seek_history(same, 1));
        REQUIRE(sprng_skip(same, UINT64_MAX) && sprng_clone(same, &unopened));
        REQUIRE(sprng_fill_f64_parallel(same, array, WORTH_THREADS, 2) == SPRNG_ERROR_MEMORY);
        REQUIRE(sprng_save("job", &same, 1, NULL, 0) == SPRNG_ERROR_MEMORY);
        REQUIRE(sprng_load("job", &loaded, &count, NULL, NULL) == SPRNG_ERROR_MEMORY);
        for (int i = 0; i < 2000; i++) REQUIRE(get_rn_dbl(stream) == expected[i]);
        give_back(taken);

        /* This one fails after making some of the children. */
        REQUIRE(!spawn_rng(stream, 500000, &children[0], 1));
        REQUIRE(spawn_rng(stream, 1, &children[0], 0) && spawn_rng(twin, 1, &children[1], 0));
        REQUIRE(get_rn_dbl(children[0][0]) == get_rn_dbl(children[1][0]));
        REQUIRE(free_rng(stream) == 3);
    }
    return 0;
}
