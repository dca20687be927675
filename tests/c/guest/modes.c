/* A rounding mode moves only the last places of what is drawn under it, and nothing afterwards.
 * Flushing subnormal numbers to zero changes nothing. */
#include "samplers.h"

#include <fenv.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

/* More than a stream draws before it makes its numbers ahead of time. */
enum { SINGLE_DRAWS = 300, DRAWS = 5000, SAMPLES = 200 };

static uint64_t digest(uint64_t sum, const value *values, size_t count) {
    for (size_t i = 0; i < count; i++) sum = (sum ^ values[i].bits) * 0x9E3779B97F4A7C15u + (sum >> 32);
    return sum;
}

static uint64_t sample_all(sprng_stream *stream, const arguments plain[]) {
    uint64_t sum = 0;
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) {
        value out[WIDEST * SAMPLES] = {{0}};
        arguments with = plain[at];
        sum += SAMPLERS[at].fill(stream, out, SAMPLES, &with);
        sum = digest(sum, out, COUNT(out));
    }
    return sum;
}

static void check_draws(const char *name, int mode) {
    static double nearest[DRAWS], filled[DRAWS];
    sprng_stream *twin = open_stream(name, 43), *fills = open_stream(name, 43), *singly = open_stream(name, 43);
    REQUIRE(!sprng_fill_f64(twin, nearest, DRAWS));
    REQUIRE(!fesetround(mode) && !sprng_fill_f64(fills, filled, DRAWS));
    for (int i = 0; i < DRAWS; i++) REQUIRE(fabs(filled[i] - nearest[i]) < 1e-10 && filled[i] < 1);
    for (int i = 0; i < SINGLE_DRAWS; i++) REQUIRE(sprng_next_f64(singly) == filled[i]);
    REQUIRE(!fesetround(FE_TONEAREST));
    for (int i = SINGLE_DRAWS; i < DRAWS; i++) REQUIRE(sprng_next_f64(singly) == nearest[i]);
    sprng_close(twin), sprng_close(fills), sprng_close(singly);
}

/* What a process gives in the default mode, if it did everything first in another. */
static uint64_t after_first_uses_in(int mode) {
    arguments plain[COUNT(SAMPLERS)];
    uint64_t sum = 0;
    REQUIRE(!fesetround(mode));
    make_tables();
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) plain[at] = plain_point(&SAMPLERS[at]);
    for (size_t row = 0; row < sprng_generator_count(); row++) {
        const sprng_generator_info info = generator(row);
        REQUIRE(!fesetround(mode));
        sprng_stream *first = open_stream(info.name, 1);
        sample_all(first, plain);
        REQUIRE(!fesetround(FE_TONEAREST));
        if (!is_reproducible(first)) continue;
        sum = 3 * sum + sample_all(open_stream(info.name, 43), plain);
        if (mode != FE_TONEAREST) check_draws(info.name, mode);
    }
    return sum;
}

#ifdef __x86_64__
#include <xmmintrin.h>

static uint64_t over_the_grid(unsigned flushing) {
    sprng_stream *stream = open_stream("lcg64", 43);
    uint64_t sum = 0;
    _mm_setcsr(_mm_getcsr() | flushing);
    for (const sampler *of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++)
        for (size_t index = 0; index < at_most(2000, grid_size(of)); index++) {
            value out[WIDEST * SAMPLES] = {{0}};
            arguments with = grid_point(of, index);
            sum += of->fill(stream, out, SAMPLES, &with);
            sum = digest(sum, out, COUNT(out));
        }
    return sum;
}

static void check_flushing(void) {
    enum { FLUSH_TO_ZERO = 0x8000, DENORMALS_ARE_ZERO = 0x40 };
    make_tables();
    const uint64_t expected = over_the_grid(0);
    REQUIRE(over_the_grid(FLUSH_TO_ZERO | DENORMALS_ARE_ZERO) == expected);
}
#else
static void check_flushing(void) {}
#endif

int main(void) {
    static const int MODES[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    uint64_t *sums = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    REQUIRE(sums != MAP_FAILED);
    for (size_t at = 0; at < COUNT(MODES); at++) {
        int status;
        if (fork() == 0) sums[at] = after_first_uses_in(MODES[at]), exit(EXIT_SUCCESS);
        REQUIRE(wait(&status) > 0 && status == 0);
        REQUIRE(sums[at] && sums[at] == sums[0]);
    }
    check_flushing();
}
