/* CHECK_POINTERS accepts the live handles of either interface, and whatever addID was given. */
#define CHECK_POINTERS
#include <stdint.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

int fget_rn_int_ptr_(int **);

static void is_accepted_until_closed(sprng_stream *handle) {
    int *stream = (int *)handle, *inside = (int *)((char *)handle + 16);
    sprng_stream *twin;
    REQUIRE(!sprng_clone(handle, &twin));
    REQUIRE(sprng(stream) == sprng_next_f64(twin) && fget_rn_int_ptr_(&stream) == sprng_next_i32(twin));
    REQUIRE(sprng(inside) == -1 && free_sprng((int *)twin) >= 1);
    sprng_close(handle);
    REQUIRE(sprng(stream) == -1 && sprng((int *)twin) == -1);
}

static void the_stream_interface(void) {
    sprng_stream *opened, *made[4], **loaded;
    uint8_t bytes[MAX_PACKED_LENGTH];
    size_t length, count;
    REQUIRE(!sprng_open("philox4x32", 42, 0, 1, &opened) && !sprng_spawn(opened, 2, made));
    REQUIRE(!sprng_clone(opened, &made[2]) && !sprng_pack(opened, bytes, sizeof bytes, &length));
    REQUIRE(!sprng_unpack(bytes, length, &made[3]) && !sprng_save("job", made, 2, NULL, 0));
    REQUIRE(!sprng_load("job", &loaded, &count, NULL, NULL) && count == 2);
    for (int i = 0; i < 4; i++) is_accepted_until_closed(made[i]);
    for (int i = 0; i < 2; i++) is_accepted_until_closed(loaded[i]);
    is_accepted_until_closed(opened);
    free(loaded);
}

/* As in SPRNG, these calls leave it to the program. */
static void unchecked_calls_register_nothing(void) {
    int *stream = init_rng(SPRNG_LCG, 0, 1, 42, 0), **children;
    REQUIRE(spawn_rng(stream, 1, &children, 0) == 1 && !checkID(stream) && !checkID(children[0]));
    REQUIRE(addID(stream) && checkID(stream) && deleteID(stream) && !checkID(stream));
    free_rng(children[0]), free_rng(stream), free(children);
}

/* Nothing looks through these pointers. */
static void any_addresses(uintptr_t first, uintptr_t step) {
    enum { COUNT = 12 };
    int *address[COUNT];
    for (int i = 0; i < COUNT; i++) address[i] = (int *)(first + i * step);
    for (int i = 0; i < COUNT; i += 2) REQUIRE(addID(address[i]) == address[i]);
    REQUIRE(deleteID(address[0]) && addID(address[2]));
    for (int i = 0; i < COUNT; i++) REQUIRE(!checkID(address[i]) == (i % 2 || i == 0));
    for (int i = 2; i < COUNT; i += 2) REQUIRE(deleteID(address[i]) && !checkID(address[i]));
}

int main(void) {
    the_stream_interface();
    unchecked_calls_register_nothing();
    for (int bits = 0; bits <= 60; bits += 6) any_addresses(4096, (uintptr_t)1 << bits);
    any_addresses(UINTPTR_MAX - 11, 1);
    return 0;
}
