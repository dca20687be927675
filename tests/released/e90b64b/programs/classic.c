/* sprng.h of versions 1 and 2, under any of its switches. */
#include <stdio.h>
#include <stdlib.h>

#include <sprng.h>

#ifdef VERSION_1
#define TYPE
#else
#define TYPE SPRNG_LCG64,
#endif

static void show(const char *bytes, int length) {
    for (int i = 0; i < length; i++) printf("%02x", (unsigned char)bytes[i]);
    puts("");
}

int main(void) {
    char *bytes;
    int length;
#ifdef SIMPLE_SPRNG
    printf("%d\n", isprng());
    init_sprng(TYPE 42, LECU2);
    length = pack_sprng(&bytes);
    printf("%.17g\n", sprng());
    unpack_sprng(bytes);
    printf("%d\n", isprng());
    printf("%.9g\n", get_rn_flt_simple());
    print_sprng();
#else
    int *stream = init_sprng(TYPE 3, 8, 42, SPRNG_DEFAULT), *copy, **children;
    for (int i = 0; i < 600; i++) isprng(stream);
    length = pack_sprng(stream, &bytes);
    printf("%.17g\n", (double)sprng(stream));
    copy = unpack_sprng(bytes);
    printf("%d %d\n", isprng(copy), get_seed_rng(copy));
    printf("%d\n", spawn_sprng(stream, 2, &children));
    printf("%d\n", isprng(children[1]));
    print_sprng(children[0]);
    printf("%d\n", free_sprng(children[0]));
    printf("%d\n", free_sprng(children[1]));
    printf("%d\n", free_sprng(copy));
    printf("%d\n", free_sprng(stream));
    free(children);
#endif
    show(bytes, length);
    free(bytes);
    printf("%d %d\n", make_sprng_seed() >= 0, MAX_PACKED_LENGTH);
    return 0;
}
