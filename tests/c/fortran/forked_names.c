/* A child opens Fortran's variables again, though it was forked while other threads did so. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sprng_names.h>
#include <sprng_stream.h>

#include "../check.h"

static void open_over(sprng_name *name) {
    sprng_stream *stream;
    REQUIRE(!sprng_open("lcg64", 1, 0, 1, &stream));
    sprng_name_hold_opened(name, stream, "lcg64", 1, 0, 1);
}

static void *keep_opening(void *name) {
    for (;;) open_over(name);
    return NULL;
}

int main(void) {
    static sprng_name names[3];
    pthread_t thread;
    int status;
    open_over(&names[0]);
    for (int i = 1; i < 3; i++) REQUIRE(!pthread_create(&thread, NULL, keep_opening, &names[i]));
    for (int i = 0; i < 40; i++) {
        if (fork() == 0) {
            sprng_name copy = names[0];
            alarm(60);
            open_over(&names[0]);
            _exit(sprng_next_f64(sprng_name_use(&copy, SPRNG_NAME_DRAW)) < 0);
        }
        REQUIRE(wait(&status) > 0 && status == 0);
    }
    return 0;
}
