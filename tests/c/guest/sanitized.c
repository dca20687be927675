/* Threads that keep to their own streams, for ThreadSanitizer. It cannot see inside the library, but it
 * sees each allocation, copy and lock there. */
#define STAGE_STORAGE _Thread_local
#include "samplers.h"

#include <pthread.h>

#include <sprng_inline.h>
#include <sprng_names.h>

enum { THREADS = 2, MANY = 1 << 21 };

static arguments plain[COUNT(SAMPLERS)];

static void use_generator(sprng_generator_info info, uint64_t seed) {
    for (uint64_t number = 0; number <= at_most(2, info.last_stream); number++) {
        sprng_stream *stream, *child = NULL;
        REQUIRE(!sprng_open(info.name, seed, number, number + 1, &stream));
        for (int i = 0; i < 1000; i++) REQUIRE(sprng_next_f64(stream) >= 0 && sprng_inline_f32(stream) >= 0);
        if (number == 0) sprng_skip(stream, 1 << 22), sprng_spawn(stream, 1, &child);
        for (size_t at = 0; at < COUNT(SAMPLERS); at++) {
            value out[WIDEST * 10];
            arguments with = plain[at];
            SAMPLERS[at].fill(stream, out, 10, &with);
        }
        sprng_close(stream), sprng_close(child);
    }
}

static void use_classic_interface(void) {
    for (int round = 0; round < 50; round++) {
        int *stream = addID(init_rng(SPRNG_LFG, 0, 1, 43, 0));
        char *packed;
        REQUIRE(checkID(stream) && deleteID(stream) && free_rng(stream) >= 0);
        REQUIRE(init_rng_simple(SPRNG_LFG, 43, 0));
        for (int i = 0; i < 1000; i++) REQUIRE(get_rn_dbl_simple() >= 0);
        REQUIRE(pack_rng_simple(&packed));
        free(packed);
    }
}

/* As the Fortran module does, with its look at the record. */
static void use_names(void) {
    sprng_name name = {0}, copies[300];
    for (size_t i = 0; i < COUNT(copies); i++) {
        sprng_name_hold_opened(&name, open_stream("lcg64", i), "lcg64", i, 0, 1);
        REQUIRE(*(const volatile uint64_t *)name.record == name.key && !sprng_skip(name.handle, i));
        copies[i] = name;
    }
    for (size_t i = 0; i < COUNT(copies); i++) REQUIRE(sprng_next_f64(sprng_name_use(&copies[i], SPRNG_NAME_DRAW)) >= 0);
    for (size_t i = 0; i < COUNT(copies); i++) sprng_name_close(&copies[i]);
}

static void fill_on_threads(void) {
    sprng_stream *stream = open_stream("mlfg", 43);
    double *out = malloc(MANY * sizeof *out);
    REQUIRE(out && !sprng_fill_f64_parallel(stream, out, MANY, 2) && out[MANY - 1] < 1);
    free(out), sprng_close(stream);
}

static void *work(void *unused) {
    for (size_t row = 0; row < sprng_generator_count(); row++) use_generator(generator(row), 43);
    use_classic_interface(), use_names(), fill_on_threads();
    return unused;
}

int main(void) {
    pthread_t threads[THREADS];
    make_tables();
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) plain[at] = plain_point(&SAMPLERS[at]);
    for (int i = 0; i < THREADS; i++) REQUIRE(!pthread_create(&threads[i], NULL, work, NULL));
    for (int i = 0; i < THREADS; i++) REQUIRE(!pthread_join(threads[i], NULL));
}
