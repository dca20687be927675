/* A failed call changes nothing, in the stream or in the caller's memory. */
#include "samplers.h"

enum { SAMPLES = 40, MOST_STEPS = 100000000 };

/* All that a call might write. */
static struct {
    value samples[WIDEST * SAMPLES];
    sprng_stream *stream, *children[2], **streams;
    sprng_table *table;
    void *data;
    size_t length, count;
    uint64_t run;
} out, untouched;

static struct { uint8_t bytes[MAX_PACKED_LENGTH]; size_t length; } before, after;
static const char *name;

static bool is_unchanged(sprng_stream *stream) {
    sprng_pack(stream, after.bytes, sizeof after.bytes, &after.length);
    return !memcmp(&out, &untouched, sizeof out) && after.length == before.length
           && !memcmp(after.bytes, before.bytes, after.length);
}

static void remember(sprng_stream *stream) {
    before.length = after.length = 0;
    sprng_pack(stream, before.bytes, sizeof before.bytes, &before.length);
    out = untouched;
}

/* A call that only some generators refuse. */
#define MAY_FAIL(call)                                                                             \
    do {                                                                                           \
        if (!(call)) remember(stream);                                                             \
        else if (!is_unchanged(stream)) printf("%s on %s changed something\n", #call, name), exit(EXIT_FAILURE); \
    } while (0)
#define FAILS(call)                                                                                \
    do {                                                                                           \
        sprng_status status = call;                                                                \
        REQUIRE(status && #call);                                                                  \
        MAY_FAIL(status && #call);                                                                 \
    } while (0)

/* The caller's function fails partway, so a sampler that has one must take its draws back. */
static void fail_to_sample(sprng_stream *stream, size_t first) {
    sprng_stream *trial = open_stream(name, 1);
    for (const sampler *of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++) {
        arguments with;
        for (size_t index = 0; index <= at_most(30, grid_size(of)); index++) {
            value unwanted[WIDEST * SAMPLES];
            with = index ? grid_point(of, first + index) : plain_point(of);
            with.answers_left = SAMPLES / 2;
            arguments tried = with;
            if (!of->fill(trial, unwanted, SAMPLES, &tried)) continue;
            REQUIRE(of->fill(stream, out.samples, SAMPLES, &with) && with.written == -7);
            /* Where the parameters are good, one sample may succeed though many do not. */
            if (of->next && of->fill(trial, unwanted, 0, &tried)) of->next(stream, unwanted, &with);
        }
        with = plain_point(of);
        REQUIRE(of->fill(stream, NULL, SAMPLES, &with) && of->fill(NULL, out.samples, SAMPLES, &with));
        REQUIRE(of->fill(stream, out.samples, -1, &with) && with.written == -7);
        if (!is_unchanged(stream)) printf("%s on %s changed something\n", of->name, name), exit(EXIT_FAILURE);
    }
    sprng_close(trial);
}

static void fail_otherwise(sprng_stream *stream) {
    const double weights[] = {1, 2, -1};
    FAILS(sprng_fill_f64(stream, &out.samples->real, -1));
    FAILS(sprng_fill_f64_parallel(stream, NULL, 1 << 22, 2));
    FAILS(sprng_shuffle(stream, out.samples, SAMPLES, 0));
    FAILS(sprng_split_block(stream, 2, 2, 100, &out.run));
    FAILS(sprng_split_block(stream, 1, 2, 100, NULL));
    FAILS(sprng_leapfrog(stream, 2, 2));
    FAILS(sprng_spawn(stream, 2, NULL));
    FAILS(sprng_spawn(stream, -1, out.children));
    FAILS(sprng_pack(stream, (uint8_t *)out.samples, 20, &out.length));
    FAILS(sprng_unpack(before.bytes, before.length / 2, &out.stream));
    FAILS(sprng_save("absent/job", &stream, 1, NULL, 0));
    FAILS(sprng_load("absent", &out.streams, &out.count, &out.data, &out.length));
    FAILS(sprng_open(name, 1, 2, 2, &out.stream));
    FAILS(sprng_table_discrete(weights, 3, &out.table));
    MAY_FAIL(sprng_spawn(stream, 2, out.children));
    MAY_FAIL(sprng_clone(stream, &out.stream));
    MAY_FAIL(sprng_split_block(stream, 1, 2, 1ull << 40, &out.run));
}

int main(void) {
    memset(&untouched, 0x5A, sizeof untouched);
    make_tables();
    for (size_t row = 0; row < sprng_generator_count(); row++) {
        const sprng_generator_info info = generator(row);
        sprng_stream *stream = open_stream(name = info.name, 43);
        /* A new stream; one with numbers made ahead; a history of a leapfrog; and one far along. */
        for (int stage = 0; stage < 4; stage++) {
            for (int i = 0; i < 300 && stage == 1; i++) sprng_next_raw(stream);
            if (stage == 2) sprng_leapfrog(stream, 1, 2), sprng_seek_history(stream, 2);
            if (stage == 3) sprng_skip(stream, MOST_STEPS / 2);
            remember(stream);
            fail_to_sample(stream, 30 * (4 * row + stage));
        }
        fail_otherwise(stream);
        MAY_FAIL(sprng_leapfrog(stream, 0, UINT64_MAX));
        MAY_FAIL(sprng_seek_history(stream, UINT64_MAX));
        MAY_FAIL(sprng_skip(stream, UINT64_MAX));
        sprng_close(stream);
    }
}
