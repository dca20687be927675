/* Every call fits on a thread with a 32 KiB stack, the first time and afterwards. */
#include "samplers.h"

#include <pthread.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

/* The caller has frames of its own. */
enum { STACK = 32 << 10, CALLERS_SHARE = 2 << 10, GUARD = 1 << 20, SAMPLES = 300, MANY = 1 << 21 };

static char name[2 * SPRNG_TEXT_CAPACITY];
static const char *volatile doing;
static arguments plain[COUNT(SAMPLERS)];
static value out[MANY];

#define DO(call) (doing = #call, call)

static void on_overflow(int signal) {
    printf("signal %d in %s, on %s\n", signal, doing, name);
    fflush(stdout);
    _exit(EXIT_FAILURE);
}

static void sample(sprng_stream *stream, size_t samplers, size_t n) {
    for (size_t at = 0; at < samplers; at++) {
        static arguments with;
        with = plain[at], doing = SAMPLERS[at].name;
        SAMPLERS[at].fill(stream, out, n, &with);
        if (SAMPLERS[at].next) SAMPLERS[at].next(stream, out, &with);
        sprng_particle particle = sprng_particle_start(1, at);
        SAMPLERS[at].from_particle(&particle, out, &with);
    }
}

static void sample_a_bank(void) {
    static sprng_particle bank[600], children[600];
    REQUIRE(!DO(sprng_particles_keyed(bank, 32, 600, 43, &out->bits, NULL, NULL)));
    REQUIRE(!DO(sprng_particles_branch(bank, 32, 600, children, 32)));
    REQUIRE(!DO(sprng_particles_exponential(bank, 32, 600, &out->real, 1)));
    REQUIRE(!DO(sprng_particles_normal(bank, 32, 600, &out->real, 0, 1)));
    REQUIRE(!DO(sprng_particles_isotropic(bank, 32, 600, &out->real)));
}

static void draw(sprng_stream *stream) {
    for (int i = 0; i < SAMPLES; i++) DO(sprng_next_f64(stream)), DO(sprng_next_u32(stream));
    REQUIRE(!DO(sprng_fill_u64(stream, &out->bits, 300)));
    REQUIRE(!DO(sprng_fill_f64(stream, &out->real, 3000)) && !DO(sprng_fill_raw(stream, &out->bits, 3000)));
    REQUIRE(!DO(sprng_fill_f32(stream, (float *)out, 3000)) && !DO(sprng_fill_i32(stream, (int32_t *)out, 3000)));
    REQUIRE(!DO(sprng_shuffle(stream, out, 100, sizeof *out)));
    sample(stream, COUNT(SAMPLERS), SAMPLES);
    sample_a_bank();
}

static void store(sprng_stream *stream) {
    static uint8_t bytes[MAX_PACKED_LENGTH];
    sprng_stream *copy, **loaded;
    size_t count;
    char *packed;
    REQUIRE(!DO(sprng_pack(stream, bytes, sizeof bytes, &count)) && !DO(sprng_unpack(bytes, count, &copy)));
    REQUIRE(DO(pack_rng((int *)stream, &packed)) && DO(unpack_rng(packed)) && !DO(sprng_clone(stream, &copy)));
    REQUIRE(!DO(sprng_save("job", &stream, 1, NULL, 0)) && !DO(sprng_load("job", &loaded, &count, NULL, NULL)));
}

/* Some generators refuse some of these calls. */
static void use(sprng_stream *stream, bool is_thorough) {
    static sprng_description about;
    sprng_stream *other;
    uint64_t length;
    REQUIRE(!DO(sprng_describe(stream, &about)));
    DO(sprng_open(name, 43, 2, 4, &other)), DO(sprng_open(name, 43, 3, 4, &other));
    DO(sprng_spawn(stream, 1, &other));
    draw(stream);
    if (!is_reproducible(stream)) return;
    DO(sprng_skip(stream, 1ull << 40)), DO(sprng_split_block(stream, 1, 2, 1000, &length));
    for (int history = 3; history > 0; history--) DO(sprng_seek_history(stream, history));
    if (!is_thorough) return;
    DO(sprng_fill_f64_parallel(stream, &out->real, MANY, 2));
    draw(stream), store(stream);
    REQUIRE(!DO(sprng_leapfrog(stream, 1, 2)));
    draw(stream), store(stream);
    /* The deepest calls: a sampler's fill, with a long jump after each draw. */
    if (!DO(sprng_leapfrog(stream, 0, 1ull << 40))) sample(stream, 1, 20);
}

static void *use_everything(void *unused) {
    static sprng_generator_info info;
    static char signal_stack[1 << 16];
    volatile char own[CALLERS_SHARE];
    sprng_stream *stream;
    own[0] = own[CALLERS_SHARE - 1] = 0;
    REQUIRE(!sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL));
    DO(make_tables());
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) plain[at] = DO(plain_point(&SAMPLERS[at]));
    REQUIRE(DO(sprng_open("no such name", 1, 0, 1, &stream)) && !DO(init_rng(-1, 0, 1, 1, 0)));
    REQUIRE(DO(get_rn_dbl_simple()) >= 0 && DO(print_rng_simple()) && DO(make_new_seed()) >= 0);
    for (size_t row = 0; !DO(sprng_generator(row, &info)); row++) {
        strcpy(name, info.name);
        use(DO(open_stream(name, 43)), true);
        for (int param = 1; sprintf(name, "%s:param=%d", info.name, param); param++) {
            if (DO(sprng_open(name, 43, 0, 1, &stream))) break;
            use(stream, param == 10);
        }
    }
    return (char *)unused + own[0];
}

int main(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    REQUIRE(!sigaction(SIGSEGV, &(struct sigaction){.sa_handler = on_overflow, .sa_flags = SA_ONSTACK}, NULL));
    char *guard = mmap(NULL, GUARD + STACK, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    REQUIRE(guard != MAP_FAILED && !mprotect(guard + GUARD, STACK, PROT_READ | PROT_WRITE));
    /* AArch64's glibc takes no stack under 128 KiB, so the guard is given as a part of it. */
    REQUIRE(!pthread_attr_init(&attributes) && !pthread_attr_setstack(&attributes, guard, GUARD + STACK));
    REQUIRE(!pthread_create(&thread, &attributes, use_everything, NULL) && !pthread_join(thread, NULL));
    size_t spare = 0;
    while (!guard[GUARD + spare]) spare++;
    printf("%zu bytes were spare\n", spare);
}
