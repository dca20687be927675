/* Built with the release's own headers, so that it reads a stream's block as old binaries do. */
#define SPRNG_INLINE
#include <sprng.h>
#include <sprng_inline.h>

#include "check.h"

int main(void) {
    double x[2000];
    for (size_t g = 0; g < LENGTH(GENERATORS); g++) {
        sprng_stream *rng;
        OK(sprng_open(GENERATORS[g], 43, 0, 1, &rng));
        for (size_t i = 0; i < LENGTH(x); i++) {
            if (i % 700 == 699) OK(sprng_skip(rng, 5));
            if (i % 97 == 0) x[i] = sprng_next_f64(rng);
            else if (i % 5 == 0) x[i] = sprng_inline_f32(rng);
            else if (i % 3 == 0) x[i] = sprng_inline_i32(rng);
            else x[i] = sprng_inline_f64(rng);
        }
        printf("%s %d %llx\n", GENERATORS[g], *(int *)rng, digest(x, sizeof x));
        sprng_close(rng);
    }
    for (int type = SPRNG_LFG; type <= SPRNG_PMLCG; type++) {
        int *stream = init_sprng(type, 3, 8, 43, SPRNG_DEFAULT);
        for (size_t i = 0; i < LENGTH(x); i++) x[i] = i % 3 ? sprng(stream) : isprng(stream);
        printf("%d %llx\n", type, digest(x, sizeof x));
        free_sprng(stream);
    }
    printf("%g\n", sprng_inline_f64(NULL));
    return 0;
}
