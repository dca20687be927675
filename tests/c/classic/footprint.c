/* Prints the heap bytes that a stream takes, for a type and a number of draws. */
#include <malloc.h>

#include <sprng.h>

#include "../check.h"

int main(int count, char **arguments) {
    enum { STREAMS = 500 };
    REQUIRE(count == 3);
    int type = atoi(arguments[1]), draws = atoi(arguments[2]);
    /* The first stream also pays for tables. */
    REQUIRE(init_sprng(type, 1, 2, 42, 0));
    size_t before = mallinfo2().uordblks;
    for (int s = 0; s < STREAMS; s++) {
        int *stream = init_sprng(type, 1, 2, 42, 0);
        for (int i = 0; i < draws; i++) REQUIRE(sprng(stream) >= 0);
    }
    printf("%zu", (mallinfo2().uordblks - before) / STREAMS);
    return 0;
}
