/* An old program may declare the draws itself, take their addresses, and use any name that is not SPRNG's. */
#include <sprng.h>

#include "../check.h"

#ifdef SIMPLE_SPRNG
#define PARAMETER void
#define STREAM(handle)
#define OPEN() init_sprng(SPRNG_LCG, 42, 0)
#else
#define PARAMETER int *
#define STREAM(handle) handle
#define OPEN() init_sprng(SPRNG_LCG, 0, 1, 42, 0)
#endif

extern double sprng(PARAMETER);
static int *sprng_stream;

int main(void) {
    extern int isprng(PARAMETER);
    double (*draw)(PARAMETER) = &sprng;
    double sum = 0;
    int i;
    REQUIRE((sprng_stream = OPEN()) != NULL);
    for (i = 0; i < 3000; i++) {
        sum += i % 3 ? sprng(STREAM(sprng_stream)) : draw(STREAM(sprng_stream));
        if (i % 7 == 0) sum += isprng(STREAM(sprng_stream)) % 5;
        if (i % 1100 == 0) sprng_stream = OPEN();
    }
    printf("%.17g\n", sum);
    return 0;
}
