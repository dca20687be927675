/* Best-of-many timing. */
#include <stdio.h>
#include <time.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

/* Runs a statement `count` times, and lowers `best` to the nanoseconds that one took. */
#define TIME(best, count, statement)                        \
    do {                                                    \
        double start = now();                               \
        for (int i = 0; i < (count); i++) { statement; }    \
        double each = (now() - start) / (count);            \
        if (each < (best)) (best) = each;                   \
    } while (0)

/* A line of `make bench-transport`. */
static inline void print_row(const char *work, const char *flags, double peer, double ours) {
    printf("%-42s %-28s %7.2f %7.2f %6.2fx\n", work, flags, peer, ours, peer / ours);
}
