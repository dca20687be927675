/* No call, with good parameters or bad, trips a trap, leaves a flag but inexact, or changes a mode. */
#include "samplers.h"

#include <fenv.h>
#include <signal.h>

#ifdef __x86_64__
#include <xmmintrin.h>
enum { DENORMAL = 2, ALL_FLAGS = 63 };
static unsigned denormal_flag(void) { return _mm_getcsr() & DENORMAL; }
static unsigned modes(void) { return _mm_getcsr() & ~ALL_FLAGS; }
static void clear_flags(void) { _mm_setcsr(modes()), feclearexcept(FE_ALL_EXCEPT); }
#else
static unsigned denormal_flag(void) { return 0; }
static unsigned modes(void) { return fegetround() | fegetexcept() << 1; }
static void clear_flags(void) { feclearexcept(FE_ALL_EXCEPT); }
#endif

/* Enough for a kernel's widest row, and a remainder. */
enum { SAMPLES = 71, LONGEST_SHORT = 17, DRAWS = 2500 };

static const char *name = "no generator";
static const sampler PLAIN = {"a call that is no sampler", "", false, NULL, NULL, NULL}, *of = &PLAIN;
static arguments with;
static unsigned expected_modes;

static void fail(const char *cause) {
    fesetenv(FE_DFL_ENV);
    print_case(name, of, &with);
    puts(cause);
    exit(EXIT_FAILURE);
}

static void on_trap(int signal) { (void)signal, fail("a trap"); }

static void check_environment(void) {
    if (fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT)) fail("a flag");
    if (denormal_flag()) fail("the denormal flag");
    if (modes() != expected_modes) fail("the modes changed");
}

static void try_draws(sprng_stream *stream) {
    static union { double doubles[DRAWS]; float floats[DRAWS]; int32_t ints[DRAWS]; uint64_t raw[DRAWS]; } out;
    of = &PLAIN;
    for (size_t n = 1; n <= DRAWS; n = 2 * n + 1) {
        REQUIRE(!sprng_fill_f64(stream, out.doubles, n) && !sprng_fill_f32(stream, out.floats, n));
        REQUIRE(!sprng_fill_i32(stream, out.ints, n) && !sprng_fill_raw(stream, out.raw, n));
        for (int i = 0; i < 20; i++) {
            sprng_next_f64(stream), sprng_next_f32(stream), sprng_next_i32(stream);
            sprng_next_u32(stream), sprng_next_u64(stream), sprng_next_raw(stream);
        }
    }
    REQUIRE(!sprng_shuffle(stream, out.raw, DRAWS, sizeof *out.raw));
    check_environment();
}

/* Tries each form of the sampler, and says whether the parameters are valid. A short fill has code
 * of its own, and takes each of its lengths in turn. */
static bool try_forms(sprng_stream *stream, size_t turn) {
    value out[WIDEST * SAMPLES] = {{0}};
    sprng_particle particle = sprng_particle_start(43, turn);
    if (!strcmp(name, "particle")) of->from_particle(&particle, out, &with);
    if (of->next) of->next(stream, out, &with);
    of->fill(stream, out, 1 + turn % LONGEST_SHORT, &with);
    check_environment();
    memset(out, 0, sizeof out);
    const bool is_valid = !of->fill(stream, out, SAMPLES, &with);
    check_environment();
    for (size_t i = 0; i < COUNT(out) && is_valid && !of->is_whole; i++)
        if ((out[i].bits >> 52 & 0x7FF) == 0x7FF) fail("a sample is not finite");
    return is_valid;
}

/* Tries up to `most` points of each grid, from `first` on, and counts those that are valid. */
static void try_samplers(sprng_stream *stream, size_t first, size_t most, size_t valid[]) {
    for (of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++)
        for (size_t index = first; index < first + at_most(most, grid_size(of)); index++) {
            with = grid_point(of, index);
            valid[of - SAMPLERS] += try_forms(stream, index);
        }
}

/* Steps through the bits of a number, since arithmetic here would itself trap. A step is under a
 * decade. The other parameters are plain, or wander over the grid. */
static void try_decades(sprng_stream *stream, size_t turn) {
    for (of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++) {
        const arguments plain = plain_point(of);
        for (int at = 0; of->kinds[at]; at++) {
            if (!strchr("rf", of->kinds[at])) continue;
            const int bits = of->kinds[at] == 'r' ? 64 : 32, fraction = bits == 64 ? 52 : 23;
            const uint64_t step = UINT64_C(0x3243F7) << (fraction - 20), count = (UINT64_MAX >> (64 - bits)) / step;
            for (uint64_t index = 0; index < 2 * count; index++) {
                with = index % 2 ? grid_point(of, turn + index) : plain;
                with.given[at].bits = index / 2 * step + turn;
                try_forms(stream, turn + index / 2);
            }
        }
    }
}

/* With any argument it tries only the draws, and only of the extreme generators. */
int main(int argc, char **argv) {
    (void)argv;
    const bool is_short = argc > 1;
    /* These give the least draw, the greatest and the middle one, for ever or in turn. */
    static const struct { const char *name; uint64_t seed; } EXTREME[] = {
        {"custom-lcg:a=1:c=0:m=2^64", 0}, {"custom-lcg:a=1:c=0:m=2^64", 1},
        {"custom-lcg:a=1:c=0:m=2^64", 1ull << 63}, {"custom-lcg:a=1:c=0:m=2^64", UINT64_MAX},
        {"additive:a3=1:m=2^64:state=1/2^63/2^64-1", 0}, {"mixmax17:double=clhep246", 1},
    };
    static const int ROUNDINGS[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    size_t valid[COUNT(SAMPLERS)] = {0}, rows = sprng_generator_count();
    REQUIRE(!sigaction(SIGFPE, &(struct sigaction){.sa_handler = on_trap}, NULL));
    clear_flags();
    /* Where a CPU has no traps, the flags still tell. */
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW);
    expected_modes = modes();
    make_tables();
    check_environment();

    for (size_t row = is_short ? rows : 0; row < rows + COUNT(EXTREME); row++)
        for (size_t mode = 0; mode < COUNT(ROUNDINGS); mode++) {
            const sprng_generator_info info = generator(row % rows);
            name = row < rows ? info.name : EXTREME[row - rows].name;
            REQUIRE(!fesetround(ROUNDINGS[mode]));
            expected_modes = modes();
            sprng_stream *stream = open_stream(name, row < rows ? 43 : EXTREME[row - rows].seed);
            try_draws(stream);
            /* A grid of one or two parameters is tried whole, in the default mode. */
            const size_t most = mode == 0 ? COUNT(REALS) * COUNT(REALS) : 100;
            if (!is_short) try_samplers(stream, (row * COUNT(ROUNDINGS) + mode) * most, most, valid);
            const bool is_typical = row >= rows || strstr("particle ranlux sobol", name);
            if (!is_short && is_typical && mode == 0) try_decades(stream, row);
            sprng_close(stream);
        }
    for (size_t at = 0; at < COUNT(SAMPLERS); at++) REQUIRE(is_short || valid[at] >= rows);
}
