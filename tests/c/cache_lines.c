/* No line of the heap is written by the draws of two streams, fresh or busy. */
#define _DEFAULT_SOURCE
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#include <sprng.h>

#include "check.h"

enum { LINE = 64, LINES = 1 << 15, STREAMS = 8 * TYPES };
static char *heap, before[LINES * LINE];
static int *streams[STREAMS];

static void draw_from_each(int draws) {
    static char is_written[LINES];
    size_t lines = ((char *)sbrk(0) - heap) / LINE;
    REQUIRE(lines <= LINES);
    memset(is_written, 0, LINES);
    for (int s = 0; s < STREAMS; s++) {
        int written = 0;
        memcpy(before, heap, lines * LINE);
        for (int i = 0; i < draws; i++) sprng(streams[s]);
        for (size_t line = 0; line < lines; line++) {
            if (!memcmp(before + line * LINE, heap + line * LINE, LINE)) continue;
            REQUIRE(!is_written[line]);
            written = is_written[line] = 1;
        }
        REQUIRE(written);
    }
}

int main(void) {
    heap = (char *)((uintptr_t)sbrk(0) / LINE * LINE);
    for (int s = 0; s < STREAMS; s++) {
        int type = s / 8;
        streams[s] = init_sprng(type, s, STREAMS, 42, type == SPRNG_LFG ? LAG17 : 0);
    }
    draw_from_each(100);
    for (int s = 0; s < STREAMS; s++)
        for (int i = 0; i < 1000; i++) sprng(streams[s]);
    draw_from_each(1000);
    return 0;
}
