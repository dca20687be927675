/* A child can use the library, whatever other threads were doing in it at the fork. */
#include "samplers.h"

#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 60, MANY = 1 << 21 };

static sprng_generator_info info;
static arguments plain[COUNT(SAMPLERS)];
static void (*work)(void);
static atomic_bool has_started, must_stop;

/* What a generator shares among its streams is made by opening later ones, and by a long skip. */
static void use_generator(void) {
    sprng_stream *stream;
    for (uint64_t number = 0; number <= at_most(2, info.last_stream); number++) {
        REQUIRE(!sprng_open(info.name, 43, number, number + 1, &stream));
        if (number == 0) sprng_skip(stream, 1 << 22);
        for (size_t at = 0; at < COUNT(SAMPLERS); at++) {
            value out[WIDEST * 10];
            arguments with = plain[at];
            SAMPLERS[at].fill(stream, out, 10, &with);
        }
        sprng_close(stream);
    }
}

static void read_settings(void) { REQUIRE(*sprng_simd_level()); }

static void print_errors(void) { REQUIRE(get_rn_dbl(NULL) == -1); }

static void fill_on_threads(void) {
    sprng_stream *stream = open_stream("lcg64", 43);
    double *out = malloc(MANY * sizeof *out);
    REQUIRE(out && !sprng_fill_f64_parallel(stream, out, MANY, 2));
    free(out), sprng_close(stream);
}

static void draw_simply(void) { REQUIRE(get_rn_dbl_simple() >= 0); }

static void check_pointers(void) {
    int *streams[300];
    for (size_t i = 0; i < COUNT(streams); i++) REQUIRE((streams[i] = addID(init_rng(SPRNG_LCG, 0, 1, 43, 0))));
    for (size_t i = 0; i < COUNT(streams); i++) REQUIRE(checkID(streams[i]) && deleteID(streams[i]));
    for (size_t i = 0; i < COUNT(streams); i++) free_rng(streams[i]);
}

static void *keep_working(void *unused) {
    has_started = true;
    while (!must_stop) work();
    return unused;
}

static bool all_succeed(int children) {
    bool have_succeeded = true;
    for (int status; children-- > 0;) have_succeeded &= wait(&status) > 0 && status == 0;
    return have_succeeded;
}

/* In a new process, so that the first fork comes during a first use. */
static void fork_during(const char *what, void (*body)(void), int children) {
    work = body;
    if (fork() == 0) {
        pthread_t thread;
        REQUIRE(freopen("/dev/null", "w", stderr) && !pthread_create(&thread, NULL, keep_working, NULL));
        while (!has_started) continue;
        for (int child = 0; child < children; child++)
            if (fork() == 0) alarm(PATIENCE_SECONDS), work(), _exit(EXIT_SUCCESS);
        must_stop = true;
        REQUIRE(!pthread_join(thread, NULL));
        _exit(all_succeed(children) ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    if (!all_succeed(1)) printf("a child hung or failed after a fork during %s\n", what), exit(EXIT_FAILURE);
}

int main(int count, char **words) {
    REQUIRE(count == 2);
    if (!strcmp(words[1], "classic")) {
        fork_during("simple draws", draw_simply, 40);
        fork_during("checks of pointers", check_pointers, 40);
        return 0;
    }
    /* A value that is ignored is slow to read, since it is reported. */
    REQUIRE(!setenv("SPRNG_COMPAT", "neither", 1));
    for (int round = 0; round < 20; round++) fork_during("the reading of settings", read_settings, 2);
    REQUIRE(!unsetenv("SPRNG_COMPAT"));
    fork_during("printing", print_errors, 40);
    for (int round = 0; round < 5; round++) fork_during("a parallel fill", fill_on_threads, 3);
    make_tables();
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) plain[at] = plain_point(&SAMPLERS[at]);
    for (size_t row = 0; row < sprng_generator_count(); row++)
        info = generator(row), fork_during(info.name, use_generator, 2);
}
