/* Every generator, and every distribution of sprng_distributions.h with a grid of parameters. */
#define _GNU_SOURCE
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* A sample is up to WIDEST values. */
enum { MOST_PARAMETERS = 8, WIDEST = 3 };

typedef union {
    uint64_t bits;
    double real;
    float single;
    int64_t whole;
    const double *array;
    sprng_table *table;
} value;

typedef struct {
    value given[MOST_PARAMETERS];
    /* What the caller's function returns, and how often before it returns NaN. */
    double answer;
    int answers_left;
    double written;
} arguments;

typedef struct {
    const char *name;
    /* A letter for each parameter: r, f, w or t for a double, a float, a whole number or a table; a, s, e
     * or n for weights, sums, edges or their count; and d for the direction that a turn starts from. */
    const char *kinds;
    bool is_whole;
    sprng_status (*fill)(sprng_stream *, value *out, size_t n, arguments *);
    /* NULL if it has no single form. */
    void (*next)(sprng_stream *, value *out, arguments *);
    void (*from_particle)(sprng_particle *, value *out, arguments *);
} sampler;

static inline double callback(double x, void *context) {
    arguments *with = context;
    (void)x;
    return with->answers_left-- > 0 ? with->answer : NAN;
}

#include "staging.h"

/* The test makes this from the header. It defines SAMPLERS. */
#include "prototypes.h"

/* The library changes its ways at 2^-200 and 2^200. */
static const double REALS[] = {
    1, 0, 0.5, 6.28, -1, 10, 700, 1e-3, 3e-8, 1e-10, 1e-20, 1e9, 1e15, 1 - DBL_EPSILON / 2, -0.0,
    0x1p-200, -0x1p-200, 0x1.fp199, -0x1.fp199, 1e-160, 1e160, 1e-300, 1e300, DBL_MIN, 1e-308,
    DBL_TRUE_MIN, -DBL_TRUE_MIN, 1e308, -1e308, DBL_MAX, INFINITY, -INFINITY, NAN, __builtin_nans(""),
};
/* For floats it does so at 2^-28 and 2^28. */
static const float SINGLES[] = {
    1, 0, 0.5f, 6.28f, -1, -0.3f, 1e-3f, 1 - FLT_EPSILON / 2, FLT_EPSILON / 2 - 1, -0.0f, 0x1p-28f, -0x1p-28f, 0x1.fp27f,
    -0x1.fp27f, 1e-20f, 1e20f, 1e-36f, 1e37f, FLT_MIN, FLT_TRUE_MIN, FLT_MAX, INFINITY, -INFINITY, NAN, __builtin_nansf(""),
};
static const size_t COUNTS[] = {3, 1, 0, SIZE_MAX};
static const double SUMS[][3] = {
    {1, 3, 6}, {0, 0, 1}, {1, 1, 1}, {1e-10, 1, 1}, {0x1p-200, 0x1.0000000000001p-200, 0x1.fp199},
    {DBL_TRUE_MIN, 1e-310, 1e-310}, {DBL_TRUE_MIN, 1, DBL_MAX}, {0, 0, 0}, {1, 3, 2}, {-1, 0, 1}, {1, 2, INFINITY},
    {1, NAN, 3}, {__builtin_nans(""), 1, 2},
};
static const double DIRECTIONS[][3] = {
    {0.48, -0.6, 0.64}, {0, 0, 1}, {-0.0, 0, -1}, {1, 0, 0}, {0x1p-28, -0x1p-28, 1}, {0x1p-200, 1, -0x1p-200},
    {1e-300, DBL_TRUE_MIN, -1}, {0, 0, 0}, {1, 1, 0}, {1e300, 0, 0}, {INFINITY, 0, 0}, {0, NAN, 1}, {0, 1, __builtin_nans("")},
};
static const int64_t WHOLES[] = {
    1, 0, -1, 1000, INT32_MAX, UINT32_MAX, (int64_t)1 << 53, INT64_MAX, INT64_MIN,
};
static const double POINTS[][4] = {
    {0, 1, 2, 3}, {-3, -2, -1, 0}, {-1, 0, 0, 2}, {0, 0, 0, 0}, {-8e307, 0, 1e-300, 8e307}, {0, DBL_TRUE_MIN, DBL_MIN, 1},
    {-1e308, 0, 1, 1e308}, {0, 1, 2, INFINITY}, {0, __builtin_nans(""), 2, 3},
};
static const double WEIGHTS[][4] = {
    {1, 2, 3, 4}, {1, 0, 0, 1}, {0, 0, 1, 0}, {1, 1, 1e-10, 0}, {0x1p-199, 1, 0x1p-199, 0},
    {DBL_MAX, DBL_TRUE_MIN, DBL_MAX, 1e-160}, {DBL_TRUE_MIN, 0, DBL_TRUE_MIN, 0}, {1e-170, 1, 1e-310, 1},
    {0, 0, 0, 0}, {1, INFINITY, 1, 1}, {1, NAN, 1, 1}, {__builtin_nans(""), 1, 1, 1},
};

/* The first is NULL. */
static sprng_table *tables[1 + COUNT(WEIGHTS) * (1 + 2 * COUNT(POINTS))];
static size_t table_count;

static inline void make_tables(void) {
    table_count = 1;
    for (size_t w = 0; w < COUNT(WEIGHTS); w++) {
        table_count += !sprng_table_discrete(WEIGHTS[w], 4, &tables[table_count]);
        for (size_t p = 0; p < COUNT(POINTS); p++) {
            table_count += !sprng_table_histogram(POINTS[p], WEIGHTS[w], 3, &tables[table_count]);
            table_count += !sprng_table_piecewise_linear(POINTS[p], WEIGHTS[w], 4, &tables[table_count]);
        }
    }
    REQUIRE(table_count > 50 && !tables[table_count]);
}

static inline size_t choices(char kind) {
    switch (kind) {
    case 'r': return COUNT(REALS);
    case 'f': return COUNT(SINGLES);
    case 'w': return COUNT(WHOLES);
    case 'n': return COUNT(COUNTS);
    case 'a': return COUNT(WEIGHTS);
    case 's': return COUNT(SUMS);
    case 'e': return COUNT(POINTS);
    case 'd': return COUNT(DIRECTIONS);
    default: return table_count;
    }
}

static inline size_t grid_size(const sampler *of) {
    size_t size = 1;
    for (const char *kind = of->kinds; *kind; kind++) size *= choices(*kind);
    return size;
}

static inline size_t at_most(size_t most, size_t count) { return count < most ? count : most; }

/* Any `grid_size` indices in a row give the whole grid, and fewer are spread over it. */
static inline arguments grid_point(const sampler *of, size_t index) {
    arguments with = {.answer = 0.25, .answers_left = 1000, .written = -7};
    size_t rest = index * 2654435761u % grid_size(of);
    for (int at = 0; of->kinds[at]; rest /= choices(of->kinds[at++])) {
        size_t choice = rest % choices(of->kinds[at]);
        value *const given = &with.given[at];
        switch (of->kinds[at]) {
        case 'r': with.answer = given->real = REALS[choice]; break;
        case 'f': given->single = SINGLES[choice]; break;
        case 'w': given->whole = WHOLES[choice]; break;
        case 'n': given->bits = COUNTS[choice]; break;
        case 'a': given->array = WEIGHTS[choice]; break;
        case 's': given->array = SUMS[choice]; break;
        case 'e': given->array = POINTS[choice]; break;
        case 'd': given->array = DIRECTIONS[choice]; break;
        default: given->table = tables[choice];
        }
    }
    return with;
}

/* Parameters that the sampler takes, each from 0.001 to 1000 in size. */
static inline arguments plain_point(const sampler *of) {
    sprng_stream *stream;
    REQUIRE(!sprng_open("lcg64", 1, 0, 1, &stream));
    for (size_t index = 0; index < grid_size(of); index++) {
        arguments with = grid_point(of, index), tried = with;
        value out[2 * WIDEST] = {{0}};
        bool is_plain = true;
        for (int at = 0; of->kinds[at]; at++) {
            value given = with.given[at];
            if (of->kinds[at] == 'f') given.bits = widened(given.single);
            if (strchr("rf", of->kinds[at])) is_plain &= isgreaterequal(fabs(given.real), 1e-3) && isless(fabs(given.real), 1e3);
            if (of->kinds[at] == 'd') is_plain &= given.array == DIRECTIONS[0];
        }
        /* No samples tell whether the parameters are taken, and start nothing. */
        if (is_plain && !of->fill(stream, out, 0, &tried)) return sprng_close(stream), with;
    }
    printf("%s takes no plain parameters\n", of->name);
    exit(EXIT_FAILURE);
}

static inline void print_case(const char *generator, const sampler *of, const arguments *with) {
    printf("%s on %s, with", of->name, generator);
    for (int at = 0; of->kinds[at]; at++)
        if (of->kinds[at] == 'r') printf(" %a", with->given[at].real);
        else if (of->kinds[at] == 'f') printf(" %a", with->given[at].single);
        else if (strchr("ased", of->kinds[at])) printf(" {%a, %a, ...}", with->given[at].array[0], with->given[at].array[1]);
        else printf(" %lld", (long long)with->given[at].whole);
    printf(": ");
}

static inline sprng_generator_info generator(size_t index) {
    sprng_generator_info info;
    REQUIRE(!sprng_generator(index, &info));
    return info;
}

static inline sprng_stream *open_stream(const char *name, uint64_t seed) {
    sprng_stream *stream;
    REQUIRE(!sprng_open(name, seed, 0, 1, &stream));
    return stream;
}

/* Every generator but the system's own. */
static inline bool is_reproducible(sprng_stream *stream) { return !sprng_skip(stream, 0); }
