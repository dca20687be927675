/* A program's own fork handlers may use the library, whenever they were registered. */
#define _GNU_SOURCE
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include <sprng.h>
#include <sprng_names.h>

#include "../check.h"

static void open_over(sprng_name *name) {
    sprng_stream *stream;
    REQUIRE(!sprng_open("lcg64", 1, 0, 1, &stream));
    sprng_name_hold_opened(name, stream, "lcg64", 1, 0, 1);
}

/* What gfortran calls for random_init and random_number. */
void _gfortran_random_init(int is_repeatable, int is_image_distinct, int image), _gfortran_random_r8(double *);

static void take_every_lock(void) {
    static _Thread_local sprng_name name;
    alarm(60);
    open_over(&name);
    sprng_name copy = name;
    open_over(&name);
    REQUIRE(sprng_next_f64(sprng_name_use(&copy, SPRNG_NAME_DRAW)) >= 0);
    sprng_name_close(&copy);
    REQUIRE(init_rng_simple(SPRNG_LCG, 1, 0) && get_rn_dbl_simple() >= 0);
    double u = -1;
    _gfortran_random_init(1, 1, 0), _gfortran_random_r8(&u);
    REQUIRE(u >= 0);
}

static void add_handlers(void) { REQUIRE(!pthread_atfork(take_every_lock, take_every_lock, take_every_lock)); }

/* Before the library is initialised, as in a host that loads it later. */
__attribute__((section(".preinit_array"), used)) static void (*const earliest)(void) = add_handlers;

static void *keep_working(void *unused) {
    for (;;) take_every_lock();
    return unused;
}

int main(void) {
    pthread_t thread;
    add_handlers();
    take_every_lock();
    add_handlers();
    REQUIRE(!pthread_create(&thread, NULL, keep_working, NULL));
    for (int status, i = 0; i < 20; i++) {
        if (fork() == 0) take_every_lock(), _exit(EXIT_SUCCESS);
        REQUIRE(wait(&status) > 0 && status == 0);
    }
}
