/* Prints a fresh seed from each of 100 processes, forked together. */
#define _POSIX_C_SOURCE 200809L
#include <sys/wait.h>
#include <unistd.h>

#include <sprng.h>

#include "../check.h"

int main(void) {
    /* Whatever a first call sets up, the children inherit. */
    REQUIRE(make_sprng_seed() >= 0);
    for (int i = 0; i < 100; i++)
        if (fork() == 0) return printf("%d\n", make_sprng_seed()) < 0;
    while (wait(NULL) > 0) continue;
    return 0;
}
