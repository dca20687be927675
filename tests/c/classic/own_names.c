/* A program with its own functions under names that SPRNG's library also exports. */
#include <sprng.h>

#include "../check.h"

void mult(void) { abort(); }
void plus(void) { abort(); }
void primes(void) { abort(); }
void initialize(void) { abort(); }
double cputime(void) { return -7; }

int main(void) {
    for (int type = 0; type < TYPES; type++) printf("%d ", isprng(init_sprng(type, 3, 8, 42, 0)));
    REQUIRE(cputime() == -7);
    return 0;
}
