/* The stream interface from C. The laws themselves are tested in Rust. */
#define _POSIX_C_SOURCE 200809L
#define SPRNG_INLINE
#include <string.h>

#include <sprng.h>

#include "../check.h"

#define OK(call) REQUIRE((call) == SPRNG_OK)
#define FAILS(call, status, cause) REQUIRE((call) == (status) && strstr(sprng_last_error(), cause))
#define REFUSES(call, cause) FAILS(call, SPRNG_ERROR_ARGUMENT, cause)

enum { COUNT = 3000 };
static double sequence[COUNT];

static sprng_stream *open_stream(const char *name) {
    sprng_stream *stream;
    OK(sprng_open(name, 42, 3, 8, &stream));
    return stream;
}

static void inline_draws_mix_with_calls(const char *name, int is_buffered) {
    sprng_stream *mixed, *plain;
    REQUIRE(!sprng_open(name, 43, 0, 1, &mixed) && !sprng_clone(mixed, &plain));
    for (int i = 0; i < COUNT; i++) {
        REQUIRE(sprng_inline_f64(mixed) == sprng_next_f64(plain));
        REQUIRE(sprng((int *)mixed) == sprng_next_f64(plain));
        if (i % 3 == 0) REQUIRE(sprng_inline_f32(mixed) == sprng_next_f32(plain));
        if (i % 5 == 0) REQUIRE(sprng_inline_i32(mixed) == sprng_next_i32(plain));
        if (i % 7 == 0) REQUIRE(isprng((int *)mixed) == sprng_next_i32(plain));
        if (i % 11 == 0) REQUIRE(sprng_next_raw(mixed) == sprng_next_raw(plain));
        if (i == 700) REQUIRE(!sprng_leapfrog(mixed, 1, 2) && !sprng_leapfrog(plain, 1, 2));
    }
    /* The header's idea of the layout is the library's, or every draw above was a call. */
    const struct sprng_private_head *head = (const void *)mixed;
    for (int i = 0; i < 5; i++) sprng_inline_f64(mixed);
    REQUIRE(head->seal == 0x5EA1 && (!is_buffered || (head->block && head->block->words_per_double)));
    sprng_close(mixed);
    sprng_close(plain);
    REQUIRE(sprng_inline_f64(NULL) == -1);
}

static void moves_and_descriptions(void) {
    sprng_stream *stream = open_stream("LCG64:stride=0x10:param=2"), *copy;
    sprng_description about;
    uint64_t length = 0;
    OK(sprng_clone(stream, &copy));
    OK(sprng_fill_f64_parallel(copy, sequence, COUNT, 0));
    REQUIRE(!sprng_skip(stream, 5) && !sprng_skip_raw(stream, 2) && sprng_next_f64(stream) == sequence[7]);
    REQUIRE(!sprng_split_block(stream, 2, 3, 10, &length) && length == 4);
    REQUIRE(sprng_next_u32(stream) == (uint32_t)(sequence[14] * 0x1p32));
    REQUIRE(!sprng_seek_history(stream, 9) && sprng_next_f64(stream) == sequence[144]);
    REQUIRE(!sprng_skip(stream, 16) && sprng_overruns(stream) == 1);
    REQUIRE(!sprng_leapfrog(stream, 2, 3) && sprng_next_f64(stream) == sequence[163]);
    OK(sprng_skip(stream, UINT64_MAX));
    OK(sprng_describe(stream, &about));
    REQUIRE(!strcmp(about.generator, "lcg64:param=2:stride=16") && about.seed == 42);
    REQUIRE(about.number == 3 && about.position == 0 && about.position_high == 1);
    REQUIRE(about.stride == 16 && !about.stride_high && about.step == 3 && about.words_per_double == 1);
    sprng_close(stream);
    sprng_close(copy);
}

static void both_interfaces_open_spawn_and_unpack_alike(const sprng_generator_info *info) {
    int last = info->last_stream ? 1 : 0, **children;
    int *classic = init_sprng(info->type_number, last, last + 1, 43, SPRNG_DEFAULT);
    sprng_stream *copy, *twins[2];
    OK(sprng_open(info->name, 43, last, last + 1, &copy));
    REQUIRE(*classic == info->type_number && sprng(classic) == sprng_next_f64(copy));
    sprng_close(copy);

    char *packed;
    int length = pack_sprng(classic, &packed);
    FAILS(sprng_unpack((uint8_t *)packed, length - 1, &copy), SPRNG_ERROR_CHECKPOINT, "truncated");
    OK(sprng_unpack((uint8_t *)packed, length, &copy));
    free(packed);
    if (info->can_spawn) {
        REQUIRE(spawn_sprng(classic, 2, &children) == 2 && !sprng_spawn(copy, 2, twins));
        for (int i = 0; i < 2; i++) {
            REQUIRE(sprng(children[i]) == sprng_next_f64(twins[i]));
            free_sprng(children[i]);
            sprng_close(twins[i]);
        }
        free(children);
    } else {
        REFUSES(sprng_spawn(copy, 2, twins), "spawn");
    }

    size_t needed, written = 0;
    OK(sprng_pack(copy, NULL, 0, &needed));
    uint8_t *bytes = malloc(needed);
    REFUSES(sprng_pack(copy, bytes, needed - 1, &written), "are needed");
    REQUIRE(written == 0 && !sprng_pack(copy, bytes, needed, &written) && written == needed);
    int *again = unpack_sprng((char *)bytes);
    REQUIRE(sprng(again) == sprng(classic));
    free(bytes);
    free_sprng(again);
    free_sprng(classic);
    sprng_close(copy);
}

static void files(void) {
    sprng_stream *streams[] = {open_stream("lfg"), open_stream("cmrg:stride=5")}, **loaded = NULL;
    void *data;
    size_t count = 99, length;
    FAILS(sprng_load("absent", &loaded, &count, NULL, NULL), SPRNG_ERROR_SYSTEM, "absent");
    FAILS(sprng_save("absent/job", streams, 2, NULL, 0), SPRNG_ERROR_SYSTEM, "absent/job");
    REQUIRE(!loaded && count == 99);
    OK(sprng_save("job\xff", streams, 2, "tally", 6));
    REFUSES(sprng_save("job\xff", (sprng_stream *[]){streams[0], NULL}, 2, NULL, 0), "element 1");
    REFUSES(sprng_save("job\xff", streams, 2, NULL, 1), "NULL");
    REFUSES(sprng_save("", streams, 2, NULL, 0), "empty");
    REFUSES(sprng_load("job\xff", &loaded, &count, &data, NULL), "NULL");
    OK(sprng_load("job\xff", &loaded, &count, &data, &length));
    REQUIRE(count == 2 && length == 6 && !strcmp(data, "tally"));
    for (int i = 0; i < 2; i++) {
        REQUIRE(sprng_next_f64(loaded[i]) == sprng_next_f64(streams[i]));
        sprng_close(loaded[i]);
        sprng_close(streams[i]);
    }
    free(loaded);
    free(data);
    REQUIRE(!sprng_save("empty", NULL, 0, NULL, 0) && !sprng_load("empty", &loaded, &count, NULL, NULL));
    REQUIRE(count == 0);
    free(loaded);
}

static void bad_arguments(void) {
    sprng_stream *stream = open_stream("lcg"), *twin = open_stream("lcg"), *out = NULL;
    sprng_description about;
    size_t length;
    REFUSES(sprng_open("lcg:stride=0", 42, 0, 1, &out), "1 to 2^96");
    REFUSES(sprng_skip(NULL, 1), "NULL");
    REFUSES(sprng_leapfrog(stream, 0, 0), "at least 1");
    REFUSES(sprng_leapfrog(stream, 4, 4), "[0, 4)");
    REFUSES(sprng_split_block(stream, 1, 2, 100, NULL), "NULL");
    REFUSES(sprng_spawn(stream, 1, NULL), "NULL");
    REFUSES(sprng_spawn(stream, (size_t)-1, &out), "limit");
    REFUSES(sprng_clone(stream, NULL), "NULL");
    REFUSES(sprng_clone(NULL, &out), "NULL");
    REFUSES(sprng_describe(NULL, &about), "NULL");
    REFUSES(sprng_describe(stream, NULL), "NULL");
    REFUSES(sprng_pack(NULL, NULL, 0, &length), "NULL");
    REFUSES(sprng_pack(stream, NULL, 0, NULL), "NULL");
    REFUSES(sprng_unpack(NULL, 5, &out), "NULL");
    REFUSES(sprng_fill_f64_parallel(stream, NULL, 5, 2), "NULL");
    REFUSES(sprng_save(NULL, &stream, 1, NULL, 0), "NULL");
    REFUSES(sprng_load("job", NULL, &length, NULL, NULL), "NULL");
    REQUIRE(!out && sprng_overruns(NULL) == 0 && sprng_spawn(stream, 0, NULL) == SPRNG_OK);
    REQUIRE(sprng_next_f64(stream) == sprng_next_f64(twin));
    sprng_close(stream);
    sprng_close(twin);
}

int main(void) {
    sprng_generator_info info;
    size_t count = sprng_generator_count();
    for (size_t index = 0; index < count; index++) {
        OK(sprng_generator(index, &info));
        REQUIRE(*info.period && *info.streams && strstr(info.options, "stride=") && info.bits > 0);
        if (info.type_number == SPRNG_ENTROPY) continue;
        inline_draws_mix_with_calls(info.name, info.fitness != SPRNG_FITNESS_UNFIT);
        both_interfaces_open_spawn_and_unpack_alike(&info);
    }
    REFUSES(sprng_generator(count, &info), "outside");
    REQUIRE(!sprng_generator(6, &info) && info.type_number == SPRNG_PHILOX4X32 && info.can_spawn);
    REQUIRE(info.last_stream == UINT64_MAX && info.fitness == SPRNG_FITNESS_RECOMMENDED);
    moves_and_descriptions();
    files();
    bad_arguments();
    return 0;
}
