/* The memory of loaded or spawned streams follows the size of their file, for every generator. */
#define _DEFAULT_SOURCE
#include <malloc.h>
#include <string.h>
#include <sys/stat.h>

#include <sprng_stream.h>

#include "../check.h"

enum { STREAMS = 30, MOST_GROWTH = 16 };
static sprng_stream *streams[STREAMS];

static size_t heap(void) {
    struct mallinfo2 now = mallinfo2();
    return now.uordblks + now.hblkhd;
}

/* Saves and closes the streams, which took `used` bytes, and loads them. */
static void check(const char *name, size_t used) {
    struct stat file;
    REQUIRE(!sprng_save("job", streams, STREAMS, NULL, 0) && !stat("job", &file));
    sprng_stream **loaded;
    size_t count, before = heap();
    REQUIRE(!sprng_load("job", &loaded, &count, NULL, NULL) && count == STREAMS);
    for (int s = 0; s < STREAMS; s++) REQUIRE(sprng_next_f64(loaded[s]) == sprng_next_f64(streams[s]));
    size_t after = heap(), most = MOST_GROWTH * (size_t)file.st_size;
    if (used > most || after > before + most) {
        printf("%s: %zu and %zu bytes for a file of %ld\n", name, used, after - before, (long)file.st_size);
        exit(EXIT_FAILURE);
    }
    for (int s = 0; s < STREAMS; s++) sprng_close(loaded[s]), sprng_close(streams[s]);
    free(loaded);
}

static void check_clones_and_children(const char *name) {
    sprng_stream *parent;
    REQUIRE(!sprng_open(name, 1, 0, 1, &parent) && !sprng_leapfrog(parent, 1, 3));
    for (int s = 0; s < STREAMS; s++) REQUIRE(!sprng_clone(parent, &streams[s]));
    check(name, 0);
    size_t before = heap();
    if (!sprng_spawn(parent, STREAMS, streams)) check(name, heap() > before ? heap() - before : 0);
    sprng_close(parent);
}

int main(void) {
    char name[100];
    for (size_t index = 0; index < sprng_generator_count(); index++) {
        sprng_generator_info info;
        REQUIRE(!sprng_generator(index, &info));
        if (strcmp(info.name, "entropy")) check_clones_and_children(info.name);
    }
    for (int is_sobol = 0; is_sobol < 2; is_sobol++) {
        for (int s = STREAMS - 1; s >= 0; s--) {
            sprintf(name, "%s:scramble=1:dim=%d", is_sobol ? "sobol" : "halton", 21201 - 700 * s);
            REQUIRE(!sprng_open(name, 1, 0, 1, &streams[s]));
        }
        check(name, 0);
        check_clones_and_children(name);
    }
    return 0;
}
