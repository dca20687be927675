/* sprng_stream.h, on every generator. */
#include <string.h>

#include <sprng_stream.h>

#include "check.h"

static void draws(const char *name) {
    sprng_stream *rng, *copy, *children[2];
    double doubles[300];
    float floats[20];
    int32_t integers[20];
    uint64_t words[20];
    OK(sprng_open(name, 43, 0, 1, &rng));
    printf("%s %.17g", name, sprng_next_f64(rng));
    printf(" %.9g", sprng_next_f32(rng));
    printf(" %d", sprng_next_i32(rng));
    printf(" %u", sprng_next_u32(rng));
    printf(" %llu", (word)sprng_next_raw(rng));
    OK(sprng_fill_f64_parallel(rng, doubles, 100, 2));
    OK(sprng_fill_f64(rng, doubles + 100, 200));
    OK(sprng_fill_f32(rng, floats, LENGTH(floats)));
    OK(sprng_fill_i32(rng, integers, LENGTH(integers)));
    OK(sprng_fill_raw(rng, words, LENGTH(words)));
    printf(" %llx", digest(doubles, sizeof doubles) ^ digest(floats, sizeof floats) ^
                        digest(integers, sizeof integers) ^ digest(words, sizeof words));
    OK(sprng_clone(rng, &copy));
    OK(sprng_skip(copy, 1000));
    OK(sprng_skip_raw(copy, 3));
    printf(" %d", sprng_next_i32(copy));
    sprng_close(copy);
    if (sprng_spawn(rng, 2, children) == SPRNG_OK) {
        printf(" child %d", sprng_next_i32(children[1]));
        sprng_close(children[0]);
        sprng_close(children[1]);
    }
    sprng_close(rng);
    if (sprng_open(name, 43, 3, 8, &rng) == SPRNG_OK) {
        printf(" third %d", sprng_next_i32(rng));
        sprng_close(rng);
    }
    puts("");
}

static void divisions(const char *name) {
    sprng_stream *rng;
    sprng_description about;
    uint64_t length;
    OK(sprng_open(name, 43, 1, 2, &rng));
    OK(sprng_seek_history(rng, 7));
    OK(sprng_split_block(rng, 2, 3, 100, &length));
    printf("%llu %llu", (word)length, (word)sprng_overruns(rng));
    OK(sprng_leapfrog(rng, 1, 5));
    printf(" %d", sprng_next_i32(rng));
    OK(sprng_describe(rng, &about));
    printf(" %s %llu %llu %llu %llu %llu %llu %llu %llu\n", about.generator, (word)about.seed,
           (word)about.number, (word)about.position, (word)about.position_high,
           (word)about.words_per_double, (word)about.stride, (word)about.stride_high, (word)about.step);
    sprng_close(rng);
}

static void catalogue(const char *name) {
    sprng_generator_info row;
    for (size_t i = 0; i < sprng_generator_count(); i++) {
        OK(sprng_generator(i, &row));
        if (strcmp(row.name, name)) continue;
        printf("%s %d %d %d %llu %llu %s %d\n", name, row.type_number, row.bits, row.can_spawn,
               (word)row.last_stream, (word)row.state_bytes, row.period,
               *row.options && *row.streams && row.fitness <= SPRNG_FITNESS_UNFIT);
    }
}

static void failures(void) {
    sprng_stream *rng = NULL, **streams;
    size_t n;
    printf("%d", sprng_open("none", 1, 0, 1, &rng));
    printf(" %d", strstr(sprng_last_error(), "none") != NULL);
    printf(" %d", sprng_unpack((const uint8_t *)"damaged", 7, &rng));
    printf(" %d", sprng_load("absent", &streams, &n, NULL, NULL));
    printf(" %d", sprng_open_mpi("lcg64", 1, &rng) != SPRNG_OK);
    printf(" %g %d %d\n", sprng_next_f64(rng), sprng_next_i32(rng), *sprng_simd_level() != 0);
    sprng_close(NULL);
}

int main(void) {
    const char *options[] = {"lfg:param=3", "lcg64:param=1:stride=10", "ranlux:level=4", "philox4x32", "mcnp2"};
    for (size_t i = 0; i < LENGTH(GENERATORS); i++) draws(GENERATORS[i]);
    for (size_t i = 0; i < LENGTH(options); i++) divisions(options[i]);
    catalogue("lcg64");
    catalogue("mt19937");
    catalogue("entropy");
    failures();
    return 0;
}
