/* Prints the vector level, and for each generator a hash of what its kernels make. */
#include <inttypes.h>
#include <string.h>

#include <sprng_stream.h>

#include "../check.h"

enum { COUNT = 2500 };
static union {
    double doubles[COUNT];
    float floats[COUNT];
    uint64_t words[COUNT];
} array;
static uint64_t hash;

static void absorb(sprng_status status) {
    REQUIRE(status == SPRNG_OK);
    for (int i = 0; i < COUNT; i++) hash = (hash ^ array.words[i]) * 0x9E3779B97F4A7C15u + (hash >> 32);
}

int main(void) {
    sprng_generator_info info;
    puts(sprng_simd_level());
    for (size_t index = 0; sprng_generator(index, &info) == SPRNG_OK; index++) {
        sprng_stream *stream;
        if (strcmp(info.name, "entropy") == 0) continue;
        REQUIRE(!sprng_open(info.name, 43, 0, 1, &stream));
        absorb(sprng_fill_f64(stream, array.doubles, COUNT));
        absorb(sprng_fill_f32(stream, array.floats, COUNT));
        absorb(sprng_fill_raw(stream, array.words, COUNT));
        absorb(sprng_fill_normal(stream, array.doubles, COUNT, 0, 1));
        absorb(sprng_fill_watt(stream, array.doubles, COUNT, 0.988, 2.249));
        REQUIRE(!sprng_skip(stream, 100003));
        for (int i = 0; i < COUNT; i++) array.doubles[i] = sprng_next_f64(stream);
        absorb(SPRNG_OK);
        printf("%s %016" PRIx64 "\n", info.name, hash);
        sprng_close(stream);
    }
    return 0;
}
