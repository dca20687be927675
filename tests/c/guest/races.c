/* Two threads on two cores use one handle, by mistake. Their numbers mean nothing, but no call
 * crashes, hangs or fails, and SPRNG's six generators still give numbers in [0, 1). */
#define STAGE_STORAGE _Thread_local
#include "samplers.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

#include <sprng_inline.h>

/* Most of the danger is at a stream's changes of state, so there are many short lives. */
enum { LIVES = 12, LONGEST = 700, SPRNGS = 6 };

typedef void use(sprng_stream *, unsigned turn);

static sprng_stream *shared;
static size_t row;
static use *uses[2];
static int turns;
static arguments plain[COUNT(SAMPLERS)];
static pthread_barrier_t barrier;
static atomic_uint arrivals;

static void check(double u) {
    if (u >= 0 && (u < 1 || row >= SPRNGS)) return;
    printf("%s gave %a: %s\n", generator(row).name, u, sprng_last_error());
    exit(EXIT_FAILURE);
}

static void no_bug(sprng_status status) { REQUIRE(status != SPRNG_ERROR_INTERNAL); }

static void draw(sprng_stream *stream, unsigned turn) {
    for (int i = 0; i < 40; i++) check(get_rn_dbl((int *)stream));
    if (turn % 2) check(get_rn_flt((int *)stream)), check(get_rn_int((int *)stream) * 0x1p-31);
    if (turn % 3 == 0) sprng_next_raw(stream), sprng_next_u64(stream);
}

static void draw_inline(sprng_stream *stream, unsigned turn) {
    for (int i = 0; i < 20; i++) check(sprng((int *)stream)), check(sprng_inline_f64(stream));
    if (turn % 2) check(sprng_inline_f32(stream)), check(isprng((int *)stream) * 0x1p-31);
}

static void fill(sprng_stream *stream, unsigned turn) {
    double doubles[LONGEST] = {0};
    uint64_t words[3];
    const size_t n = turn % 2 ? turn % 16 : turn * 37 % LONGEST;
    REQUIRE(!sprng_fill_f64(stream, doubles, n) && !sprng_fill_raw(stream, words, turn % 4));
    for (size_t i = 0; i < n; i++) check(doubles[i]);
}

static void sample(sprng_stream *stream, unsigned turn) {
    const size_t at = turn % COUNT(SAMPLERS);
    value out[WIDEST * 40] = {{0}};
    arguments with = plain[at];
    no_bug(SAMPLERS[at].fill(stream, out, turn % 2 ? 3 : 40, &with));
}

static void seek(sprng_stream *stream, unsigned turn) {
    no_bug(turn % 4 ? sprng_seek_history(stream, turn % 8) : sprng_skip(stream, turn % 300));
    check(sprng_next_f64(stream));
    sprng_overruns(stream);
}

static void divide(sprng_stream *stream, unsigned turn) {
    sprng_stream *other = NULL;
    if (turn % 16 == 0) no_bug(sprng_leapfrog(stream, 0, turn % 128 ? 1 : 2));
    if (turn % 16 == 1) no_bug(sprng_clone(stream, &other));
    if (turn % 16 == 2) no_bug(sprng_spawn(stream, 1, &other));
    sprng_close(other);
    check(sprng_next_f64(stream));
}

/* Waking from a barrier takes longer than a life, so the threads then meet again in a spin. */
static void race(int thread) {
    static _Thread_local unsigned turn;
    pthread_barrier_wait(&barrier);
    const unsigned both = atomic_fetch_add(&arrivals, 1) / 2 * 2 + 2;
    for (int spins = 0; arrivals < both; spins++)
        if (spins > 100000) sched_yield();
    for (int i = 0; i < turns; i++) uses[thread](shared, turn++);
    pthread_barrier_wait(&barrier);
}

/* To the first or the second core that the process may use. */
static void pin(int thread, cpu_set_t allowed) {
    for (int core = 0; core < CPU_SETSIZE; core++) {
        if (!CPU_ISSET(core, &allowed) || thread-- > 0) continue;
        CPU_ZERO(&allowed);
        CPU_SET(core, &allowed);
        REQUIRE(!sched_setaffinity(0, sizeof allowed, &allowed));
        return;
    }
    puts("this test needs two cores"), exit(EXIT_FAILURE);
}

static void *second_thread(void *allowed) {
    pin(1, *(cpu_set_t *)allowed);
    for (;;) race(1);
    return NULL;
}

int main(int count, char **words) {
    static use *const PAIRS[][2] = {
        {draw, draw}, {draw_inline, draw_inline}, {draw, draw_inline}, {fill, fill},   {fill, draw},
        {sample, sample}, {seek, seek},           {seek, fill},        {divide, divide}, {divide, seek},
    };
    const int lives = count > 1 ? atoi(words[1]) : LIVES;
    static cpu_set_t allowed;
    pthread_t thread;
    make_tables();
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) plain[at] = plain_point(&SAMPLERS[at]);
    REQUIRE(!sched_getaffinity(0, sizeof allowed, &allowed) && !pthread_barrier_init(&barrier, NULL, 2));
    REQUIRE(!pthread_create(&thread, NULL, second_thread, &allowed));
    pin(0, allowed);
    for (row = 0; row < sprng_generator_count(); row++)
        for (size_t pair = 0; pair < COUNT(PAIRS); pair++)
            for (int life = 0; life < lives; life++) {
                char name[200];
                snprintf(name, sizeof name, "%s%s:stride=99", generator(row).name, life % 2 && row == 0 ? ":param=1" : "");
                shared = open_stream(name, 43);
                memcpy(uses, PAIRS[pair], sizeof uses);
                turns = life == 0 && pair < 5 ? 1500 : 40;
                race(0);
                sprng_close(shared);
            }
}
