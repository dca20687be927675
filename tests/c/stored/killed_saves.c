/* A save that is killed, or that fails, leaves the last whole checkpoint. */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include <sprng_stream.h>

#include "../check.h"

enum { STREAMS = 200 };
static sprng_stream *streams[STREAMS];

/* Every stream in the file has drawn as often as its data says. */
static uint64_t saved_round(void) {
    sprng_stream **loaded;
    sprng_description about;
    size_t count, length;
    void *data;
    REQUIRE(!sprng_load("job", &loaded, &count, &data, &length) && count == STREAMS);
    uint64_t round = *(uint64_t *)data;
    for (int s = 0; s < STREAMS; s++) {
        REQUIRE(!sprng_describe(loaded[s], &about) && about.position == round);
        sprng_close(loaded[s]);
    }
    free(loaded);
    free(data);
    return round;
}

static sprng_status save_round(uint64_t round) {
    for (int s = 0; s < STREAMS; s++) sprng_next_f64(streams[s]);
    return sprng_save("job", streams, STREAMS, &round, sizeof round);
}

int main(void) {
    for (int s = 0; s < STREAMS; s++) REQUIRE(!sprng_open("lfg", 42, s, STREAMS, &streams[s]));
    REQUIRE(save_round(1) == SPRNG_OK);

    /* The limit on a file's size kills this child partway through its write. */
    int status;
    const struct rlimit small_files = {100000, 100000};
    if (fork() == 0) return setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}) || setrlimit(RLIMIT_FSIZE, &small_files) || save_round(2);
    REQUIRE(wait(&status) > 0 && WIFSIGNALED(status) && saved_round() == 1);

    for (long delay = 0; delay < 30; delay++) {
        pid_t child = fork();
        REQUIRE(child >= 0);
        for (uint64_t round = 2; child == 0; round++) REQUIRE(save_round(round) == SPRNG_OK);
        nanosleep(&(struct timespec){0, delay * 700000}, NULL);
        REQUIRE(!kill(child, SIGKILL) && wait(NULL) == child && saved_round() >= 1);
    }

    uint64_t last = saved_round();
    REQUIRE(signal(SIGXFSZ, SIG_IGN) != SIG_ERR && !setrlimit(RLIMIT_FSIZE, &small_files));
    REQUIRE(save_round(2) == SPRNG_ERROR_SYSTEM && saved_round() == last);
    return 0;
}
