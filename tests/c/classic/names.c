/* Uses every name of sprng.h, in the common ground of C89 and C++, under any switches. */
#include <stdio.h>
#include <stdlib.h>

#include "sprng.h"

static const int CONSTANTS[] = {
    SPRNG_LFG, SPRNG_LCG, SPRNG_LCG64, SPRNG_CMRG, SPRNG_MLFG, SPRNG_PMLCG, DEFAULT_RNG_TYPE,
    SPRNG_DEFAULT, CRAYLCG, DRAND48, FISH1, FISH2, FISH3, FISH4, FISH5, LECU1, LECU2, LECU3,
    LAG1279, LAG17, LAG31, LAG55, LAG63, LAG127, LAG521, LAG521B, LAG607, LAG607B, LAG1279B,
    CHECK, MAX_PACKED_LENGTH};

int main(void) {
    int *stream, *copy;
    char *bytes;
    size_t i;

    for (i = 0; i < sizeof CONSTANTS / sizeof *CONSTANTS; i++) printf("%d ", CONSTANTS[i]);
    if (make_sprng_seed() < 0) return 1;
#ifdef SIMPLE_SPRNG
    stream = init_sprng(SPRNG_CMRG, 42, LECU2);
    printf("%d\n", print_sprng());
    printf("%d\n", isprng());
    printf("%d\n", pack_sprng(&bytes));
    printf("%.17g\n", sprng());
    copy = unpack_sprng(bytes);
    printf("%.17g\n", sprng());
#else
    stream = init_sprng(SPRNG_CMRG, 3, 8, 42, LECU2);
    printf("%d\n", print_sprng(stream));
    printf("%d\n", isprng(stream));
    printf("%d\n", pack_sprng(stream, &bytes));
    printf("%.17g\n", sprng(stream));
    copy = unpack_sprng(bytes);
    printf("%.17g\n", sprng(copy));
    {
        int **children;
        printf("%d\n", spawn_sprng(stream, 2, &children));
        printf("%.17g\n", sprng(children[1]));
        printf("%d\n", free_sprng(children[0]));
        printf("%d\n", free_sprng(children[1]));
        printf("%d\n", free_sprng(copy));
        printf("%d\n", free_sprng(stream));
        free(children);
    }
#ifdef CHECK_POINTERS
    printf("%d\n", isprng(stream));
    printf("%d\n", free_sprng(stream));
#endif
#endif
    free(bytes);
    return !stream || !copy;
}
