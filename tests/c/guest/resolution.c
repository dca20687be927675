/* No sampler shows the resolution of a narrow generator, in its ties or at its extremes. */
#include "samplers.h"

enum { MANY = 100000, FEW = 1000, PLACES = 8 };

static value out[WIDEST * MANY];

static void fail(const char *name, const sampler *of, const arguments *with, const char *cause) {
    print_case(name, of, with);
    puts(cause);
    exit(EXIT_FAILURE);
}

static int by_bits(const void *left, const void *right) {
    const value *a = left, *b = right;
    return (a->bits > b->bits) - (a->bits < b->bits);
}

/* Or -1, if the parameters are refused. */
static double ties(const char *name, const sampler *of, arguments with, size_t n) {
    sprng_stream *stream = open_stream(name, 43);
    const sprng_status status = of->fill(stream, out, n, &with);
    double count = 0;
    sprng_close(stream);
    if (status) return -1;
    qsort(out, n, sizeof *out, by_bits);
    for (size_t i = 1; i < n; i++) count += out[i].bits == out[i - 1].bits;
    return count;
}

static bool is_narrow(const sprng_generator_info *info) {
    return info->bits <= 32 && info->fitness != SPRNG_FITNESS_UNFIT && !strstr(info->options, "dim=");
}

/* Whole numbers that are spread widely repeat no more often than on a wide generator. */
static int check_ties(const sampler *of) {
    int checked = 0;
    for (size_t index = 0; index < at_most(2000, grid_size(of)) && checked < 6; index++) {
        const arguments with = grid_point(of, index);
        const double among_few = ties("philox4x32", of, with, FEW);
        if (among_few < 0 || among_few > 2) continue;
        const double expected = ties("philox4x32", of, with, MANY);
        for (size_t row = 0; row < sprng_generator_count(); row++) {
            const sprng_generator_info info = generator(row);
            if (is_narrow(&info) && ties(info.name, of, with, MANY) > expected + 6 * sqrt(2 * expected) + 5)
                fail(info.name, of, &with, "too many ties");
        }
        checked++;
    }
    return checked;
}

/* The sample that a 64-bit draw of `u` gives, or NaN if it takes other than one draw. */
static double exact(const sampler *of, arguments with, double u) {
    static sprng_description about;
    sprng_stream *stuck = open_stream("custom-lcg:a=1:c=0:m=2^64", (uint64_t)ldexp(u, 64));
    const bool takes_one = !of->fill(stuck, out, 1, &with) && !sprng_describe(stuck, &about) && about.position == 1;
    sprng_close(stuck);
    return !takes_one ? NAN : of->is_whole ? (double)out->whole : out->real;
}

/* A draw in the first or the last cell stands for any number in it. Where that makes a difference to
 * a tail or to a rare event, it gives various samples. */
static int check_cell(const char *name, sprng_stream *const places[], double start, double step) {
    int checked = 0;
    for (const sampler *of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++)
        /* An azimuth has no tail. */
        for (size_t index = 0; index < at_most(300, grid_size(of)) && !strchr(of->kinds, 'd'); index++) {
            arguments with = grid_point(of, index);
            const double lower = exact(of, with, start + step / 4), upper = exact(of, with, start + 3 * step / 4);
            const double median = exact(of, with, 0.5);
            const bool is_rare = exact(of, with, 0.01) == exact(of, with, 0.99);
            if (!(fabs(upper - lower) > 1e-3 * fabs(upper - median)) || (of->is_whole && !is_rare)) continue;
            bool are_alike = true;
            for (int at = 0; at < PLACES; at++) {
                sprng_stream *copy;
                REQUIRE(!sprng_clone(places[at], &copy) && !of->fill(copy, out + WIDEST * at, 1, &with));
                are_alike &= out[WIDEST * at].bits == out->bits;
                sprng_close(copy);
            }
            if (are_alike) fail(name, of, &with, "an extreme draw always gives the same sample");
            checked++;
        }
    return checked;
}

/* Finds where the generator's next draw is in its first cell, and in its last. */
static void check_extremes(const char *name, double step) {
    static double draws[1 << 12];
    sprng_stream *stream = open_stream(name, 43), *places[2][PLACES];
    int found[2] = {0, 0};
    for (uint64_t passed = 0; found[0] < PLACES || found[1] < PLACES; passed += COUNT(draws)) {
        REQUIRE(!sprng_fill_f64(stream, draws, COUNT(draws)));
        for (size_t i = 0; i < COUNT(draws); i++) {
            if (draws[i] >= step && draws[i] < 1 - step) continue;
            const int end = draws[i] > 0.5;
            if (found[end] < PLACES) REQUIRE(!sprng_skip(places[end][found[end]++] = open_stream(name, 43), passed + i));
        }
    }
    REQUIRE(check_cell(name, places[0], 0, step) && check_cell(name, places[1], 1 - step, step));
}

int main(void) {
    int checked = 0;
    make_tables();
    for (const sampler *of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++)
        checked += of->is_whole ? check_ties(of) : 0;
    REQUIRE(checked);
    /* The extremes of 32 bits are too far apart to look for. */
    for (size_t row = 0; row < sprng_generator_count(); row++) {
        const sprng_generator_info info = generator(row);
        if (is_narrow(&info) && info.bits <= 24) check_extremes(info.name, ldexp(1, -info.bits));
    }
}
