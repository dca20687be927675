/* Makes the calls that stdin lists, on whichever libsprng.so.2 the loader finds. Each line is a
 * call, a slot for its stream, and arguments. Each answer ends with a semicolon. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <sprng.h>

enum { SLOTS = 4096 };
static int *slots[SLOTS];

static int argument(void) {
    int value;
    if (scanf("%d", &value) != 1) abort();
    return value;
}

/* SPRNG has no fills, so there a fill is the single draws that it must equal. */
#define DRAW(type, single, fill_name, format)                                                      \
    do {                                                                                           \
        int count = argument(), in_bulk = argument();                                              \
        type *out = malloc((count + 1) * sizeof(type));                                            \
        int (*fill)(int *, type *, size_t) = dlsym(RTLD_DEFAULT, fill_name);                       \
        if (!in_bulk || !fill)                                                                     \
            for (int i = 0; i < count; i++) out[i] = single(*slot);                                \
        else if (fill(*slot, out, count) != 0)                                                     \
            abort();                                                                               \
        for (int i = 0; i < count; i++) printf(format " ", out[i]);                                \
        free(out);                                                                                 \
    } while (0)

static void init(int **slot) {
    int type = argument(), number = argument(), nstreams = argument(), seed = argument();
    *slot = init_rng(type, number, nstreams, seed, argument());
    printf("%d", *slot != NULL);
}

static void spawn(int *parent) {
    int count = argument(), first_slot = argument(), **children = NULL;
    count = spawn_rng(parent, count, &children, 0);
    if (first_slot + count > SLOTS) abort();
    for (int i = 0; i < count; i++) slots[first_slot + i] = children[i];
    free(children);
    printf("%d", count);
}

static void pack(int *stream) {
    char *bytes = NULL;
    int length = pack_rng(stream, &bytes);
    for (int i = 0; i < length; i++) printf("%02x", (unsigned char)bytes[i]);
    free(bytes);
}

static void unpack(int **slot) {
    static char bytes[MAX_PACKED_LENGTH];
    int length = argument();
    for (int i = 0; i < length; i++)
        if (scanf(" %2hhx", (unsigned char *)&bytes[i]) != 1) abort();
    *slot = unpack_rng(bytes);
    printf("%d", *slot != NULL);
}

int main(void) {
    const char *(*level)(void) = dlsym(RTLD_DEFAULT, "sprng_simd_level");
    printf("%s;", level ? level() : "SPRNG");

    char call[16];
    while (scanf("%15s", call) == 1) {
        int **slot = &slots[argument()];
        if (!strcmp(call, "init")) init(slot);
        else if (!strcmp(call, "i32")) DRAW(int, get_rn_int, "sprng_fill_i32", "%d");
        else if (!strcmp(call, "f32")) DRAW(float, get_rn_flt, "sprng_fill_f32", "%.9g");
        else if (!strcmp(call, "f64")) DRAW(double, get_rn_dbl, "sprng_fill_f64", "%.17g");
        else if (!strcmp(call, "discard")) for (int n = argument(); n > 0; n--) get_rn_dbl(*slot);
        else if (!strcmp(call, "spawn")) spawn(*slot);
        else if (!strcmp(call, "pack")) pack(*slot);
        else if (!strcmp(call, "unpack")) unpack(slot);
        else if (!strcmp(call, "print")) printf("%d", print_rng(*slot));
        else if (!strcmp(call, "seed")) printf("%d", get_seed_rng(*slot));
        else if (!strcmp(call, "free")) printf("%d", free_rng(*slot));
        else abort();
        printf(";");
    }
    return 0;
}
