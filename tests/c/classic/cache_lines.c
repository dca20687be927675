/* No line of the heap is written by the draws of two streams, fresh or busy. */
#define _DEFAULT_SOURCE
#include <malloc.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

enum { LINE = 64, LINES = 1 << 16, COPIES = 4 };
static char *heap, before[LINES * LINE];
static int *streams[1000], count;

static void draw_from_each(int draws) {
    static char is_written[LINES];
    size_t lines = ((char *)sbrk(0) - heap) / LINE;
    REQUIRE(lines <= LINES);
    memset(is_written, 0, LINES);
    for (int s = 0; s < count; s++) {
        int written = 0;
        memcpy(before, heap, lines * LINE);
        const size_t in_use = mallinfo2().uordblks;
        for (int i = 0; i < draws; i++) sprng(streams[s]);
        /* An allocation, which is made once, writes to malloc's own records. */
        if (mallinfo2().uordblks != in_use) continue;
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
    sprng_generator_info info;
    for (size_t index = 0; sprng_generator(index, &info) == SPRNG_OK; index++)
        for (int copy = 0; copy < COPIES; copy++)
            streams[count++] = init_sprng(info.type_number, 0, 1, 43, index == 0 ? LAG17 : 0);
    draw_from_each(60);
    for (int s = 0; s < count; s++)
        for (int i = 0; i < 1000; i++) sprng(streams[s]);
    draw_from_each(1000);
    return 0;
}
