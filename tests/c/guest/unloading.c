/* A host loads and unloads a plugin again and again, on threads that outlive it, and does not grow. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <malloc.h>
#include <pthread.h>

#include "../check.h"

enum { WARMING = 10, ROUNDS = 40 };

static const char *path;
static double first;

static void *load_and_work(void) {
    void *plugin = dlopen(path, RTLD_NOW);
    double (*work)(void);
    REQUIRE(plugin && (*(void **)&work = dlsym(plugin, "work")));
    /* Each loading starts afresh. */
    const double number = work();
    REQUIRE(number == (first ? first : (first = number)));
    return plugin;
}

static void *round_trip(void *unused) {
    REQUIRE(!dlclose(load_and_work()) && !dlopen(path, RTLD_NOW | RTLD_NOLOAD));
    REQUIRE(!dlopen("libsprng.so.2", RTLD_NOW | RTLD_NOLOAD));
    return unused;
}

static long pages(void) {
    FILE *file = fopen("/proc/self/statm", "r");
    long count;
    REQUIRE(file && fscanf(file, "%ld", &count) == 1 && !fclose(file));
    return count;
}

static size_t heap(void) { return mallinfo2().uordblks; }

/* It runs after the library's own handler. */
static void work_at_exit(void) {
    double (*work)(void);
    *(void **)&work = dlsym(dlopen(path, RTLD_NOW), "work");
    REQUIRE(work() != first);
}

int main(int count, char **words) {
    long early_pages = 0;
    size_t early_heap = 0;
    REQUIRE(count == 2 && mallopt(M_ARENA_MAX, 1));
    path = words[1];
    for (int round = -WARMING; round < ROUNDS; round++) {
        pthread_t thread;
        if (round == 0) early_pages = pages(), early_heap = heap();
        REQUIRE(!pthread_create(&thread, NULL, round_trip, NULL) && !pthread_join(thread, NULL));
    }
    const long more_pages = pages() - early_pages, more_bytes = (long)(heap() - early_heap);
    printf("%ld pages and %ld bytes more\n", more_pages, more_bytes);
    REQUIRE(more_pages < ROUNDS && more_bytes < 16 * ROUNDS);
    REQUIRE(!atexit(work_at_exit));
    load_and_work();
}
