/* A program may end a stream with free, however it got the handle. Later calls stay sound. */
#define CHECK_POINTERS
#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

/* Moves the heap on, so that handles fall at every alignment. */
void *volatile spacer;

static void every_maker(int type) {
    int *stream = init_sprng(type, 0, 1, 43, 0), **children;
    sprng_stream *other;
    char *bytes;
    REQUIRE(stream && sprng(stream) >= 0);
    if (type != SPRNG_ENTROPY) {
        REQUIRE(pack_sprng(stream, &bytes) && !sprng_clone((sprng_stream *)stream, &other));
        free(other);
        free(unpack_sprng(bytes));
        free(bytes);
    }
    if (type < TYPES) {
        REQUIRE(spawn_sprng(stream, 2, &children) == 2);
        free(children[0]), free(children[1]), free(children);
    }
    free(stream);
}

/* More busy streams than there are blocks. Each is likely to get the address of the last. */
static void later_streams_are_unharmed(int rounds) {
    int first_sum = 0;
    for (int round = 0; round < rounds; round++) {
        int *stream = init_sprng(SPRNG_CMRG, 0, 1, 42, 0), sum = 0;
        for (int i = 0; i < 600; i++) sum ^= isprng(stream);
        if (round == 0) first_sum = sum;
        REQUIRE(sum == first_sum && sum > 0);
        if (round % 7) free(stream);
        else REQUIRE(free_sprng(stream) >= 0 && !checkID(stream));
    }
}

int main(int count, char **arguments) {
    sprng_generator_info info;
    for (size_t index = 0; sprng_generator(index, &info) == SPRNG_OK; index++)
        for (int shift = 0; shift < 4; shift++) {
            spacer = malloc(24 + 16 * shift);
            every_maker(info.type_number);
        }
    later_streams_are_unharmed(count > 1 ? atoi(arguments[1]) : 10);
    return 0;
}
