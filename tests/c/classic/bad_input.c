/* Every bad call returns its failure value, names the cause, and changes nothing. */
#define _POSIX_C_SOURCE 200809L
#include <limits.h>
#include <string.h>
#include <unistd.h>

#include <sprng.h>
#include <sprng_inline.h>

#include "../check.h"

int *finit_rng_(int *, int *, int *, int *, int *);
double fget_rn_dbl_(int **), fget_rn_dbl_ptr_(int **);
int fspawn_rng_(int **, int *, int **, int *), fpack_rng_(int **, char *), ffree_rng_ptr_(int **);

static off_t already_read;

/* What stderr has received since the last call. */
static const char *printed(void) {
    static char text[4096];
    ssize_t length = pread(STDERR_FILENO, text, sizeof text - 1, already_read);
    REQUIRE(length >= 0);
    already_read += length;
    text[length] = 0;
    return text;
}

static int printed_one_line(const char *kind, const char *cause) {
    const char *text = printed(), *end = strchr(text, '\n');
    if (strstr(text, kind) == text && strstr(text, cause) && end && !end[1]) return 1;
    printf("stderr had: %s\n", text);
    return 0;
}

#define REFUSED(outcome, cause) REQUIRE((outcome) && printed_one_line("ERROR", cause))
#define WARNED(outcome, cause) REQUIRE((outcome) && printed_one_line("WARNING", cause))
#define RECORDED(outcome, cause) REQUIRE((outcome) && strstr(sprng_last_error(), cause) && !*printed())

static void bad_streams(int *stream, const char *cause) {
    int **children = NULL, one = 1, *child = NULL;
    char *buffer = NULL, room[MAX_PACKED_LENGTH];
    REFUSED(get_rn_int(stream) == -1, cause);
    REFUSED(get_rn_flt(stream) == -1, cause);
    REFUSED(get_rn_dbl(stream) == -1, cause);
    REFUSED(spawn_rng(stream, 1, &children, 0) == 0 && !children, cause);
    REFUSED(pack_rng(stream, &buffer) == 0 && !buffer, cause);
    REFUSED(print_rng(stream) == 0, cause);
    REFUSED(get_seed_rng(stream) == -1, cause);
    REFUSED(free_rng(stream) == -1, cause);
    REFUSED(!checkID(stream), "Invalid generator ID");
    REFUSED(!deleteID(stream), "Invalid generator ID");

    REFUSED(fget_rn_dbl_(&stream) == -1, cause);
    REFUSED(fspawn_rng_(&stream, &one, &child, &one) == 0 && !child, cause);
    REFUSED(fpack_rng_(&stream, room) == 0, cause);
    REFUSED(fget_rn_dbl_ptr_(&stream) == -1, "Invalid generator ID");
    REFUSED(ffree_rng_ptr_(&stream) == -1, "Invalid generator ID");

    sprng_stream *same = (sprng_stream *)stream;
    double out = 7;
    RECORDED(sprng_next_f64(same) == -1, cause);
    RECORDED(sprng_next_f32(same) == -1, cause);
    RECORDED(sprng_next_i32(same) == -1, cause);
    RECORDED(sprng_next_raw(same) == 0, cause);
    RECORDED(sprng_next_u64(same) == 0, cause);
    RECORDED(sprng_inline_f64(same) == -1, cause);
    RECORDED(sprng_fill_f64(same, &out, 1) == SPRNG_ERROR_ARGUMENT && out == 7, cause);
}

static void bad_opens(void) {
    int zero = 0;
    REFUSED(!init_rng(-1, 0, 1, 42, 0), "-1 is not a generator type");
    REFUSED(!init_rng(INT_MAX, 0, 1, 42, 0), "is not a generator type");
    REFUSED(!init_rng_simple(TYPES, 42, 0), "6 is not a generator type");
    REFUSED(!finit_rng_(&zero, &zero, NULL, &zero, &zero), "NULL");

    sprng_stream *const untouched = (sprng_stream *)&zero, *out = untouched;
    static char endless[100000];
    memset(endless, 'a', sizeof endless);
    const char *names[][2] = {{NULL, "NULL"},
                              {"", "unknown generator"},
                              {"lgc64", "nearest is lcg64"},
                              {"l\xff\nfg", "unknown generator"},
                              {"lcg:", "key=value"},
                              {"lcg:param=7", "0 to 6"},
                              {"lcg:param=-1", "0 to 6"},
                              {"lcg:lag=1", "no option"},
                              {"lcg:param=1:param=1", "twice"},
                              {endless, "4096"}};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        RECORDED(sprng_open(names[i][0], 42, 0, 1, &out) == SPRNG_ERROR_ARGUMENT, names[i][1]);
    RECORDED(sprng_open("lfg", 42, 0, 1, NULL) == SPRNG_ERROR_ARGUMENT, "NULL");
    RECORDED(sprng_open("lfg", 42, 0, 0, &out) == SPRNG_ERROR_ARGUMENT, "nstreams");
    RECORDED(sprng_open("lfg", 42, 0, 1ull << 31, &out) == SPRNG_ERROR_ARGUMENT, "nstreams");
    RECORDED(sprng_open("lfg", 42, 1ull << 32, 8, &out) == SPRNG_ERROR_ARGUMENT, "[0, 8)");
    REQUIRE(out == untouched);
    sprng_close(NULL);
}

/* Whether two streams are in the same state. Frees both. */
static int are_twins(int *first, int *second) {
    char *bytes[2];
    int length = pack_rng(first, &bytes[0]);
    int same = pack_rng(second, &bytes[1]) == length && length && !memcmp(bytes[0], bytes[1], length);
    free(bytes[0]), free(bytes[1]), free_rng(first), free_rng(second);
    return same;
}

static void bad_arguments(int type) {
    int *stream, **children;
    REFUSED(!init_rng(type, 8, 8, 42, 0), "8 is outside [0, 8)");
    REFUSED(!init_rng(type, -1, 8, 42, 0), "-1 is outside [0, 8)");
    WARNED(stream = init_rng(type, 0, INT_MIN, 42, 0), "1 is used");
    REQUIRE(are_twins(stream, init_rng(type, 0, 1, 42, 0)));
    WARNED(stream = init_rng(type, 3, 8, 42, 256), "0 is used");

    double out[2];
    REFUSED(spawn_rng(stream, 2, NULL, 0) == 0, "NULL");
    REFUSED(pack_rng(stream, NULL) == 0, "NULL");
    REFUSED(fpack_rng_(&stream, NULL) == 0, "NULL");
    REFUSED(fspawn_rng_(&stream, &type, NULL, &type) == 0, "NULL");
    if (type == SPRNG_LFG) REFUSED(spawn_rng(stream, INT_MAX, &children, 0) == 0, "memory");
    RECORDED(sprng_fill_f64((sprng_stream *)stream, NULL, 1) != SPRNG_OK, "NULL");
    RECORDED(sprng_fill_f64((sprng_stream *)stream, out, (size_t)-3) != SPRNG_OK, "-3");
    RECORDED(sprng_fill_raw((sprng_stream *)stream, (void *)((char *)out + 1), 1), "aligned");
    REQUIRE(sprng_fill_f64((sprng_stream *)stream, NULL, 0) == SPRNG_OK);
    REQUIRE(are_twins(stream, init_rng(type, 3, 8, 42, 0)));

    stream = init_rng(type, 3, 8, 42, 0);
    WARNED(spawn_rng(stream, -5, &children, 0) == 1, "-5; 1 is used");
    REQUIRE(free_rng(children[0]) == 1 && free_rng(stream) == 0);
    free(children);
}

/* The buffer has its exact length, so valgrind sees any field that is trusted too soon. */
static void damaged_buffers(int type) {
    int *stream = init_rng(type, 3, 8, 42, type == SPRNG_LFG), refusals = 0;
    char *bytes;
    int length = pack_rng(stream, &bytes);
    for (int bit = 0; bit < 8 * length; bit++) {
        bytes[bit / 8] ^= 1 << bit % 8;
        int *copy = unpack_rng(bytes);
        if (copy) {
            double u = get_rn_dbl(copy);
            REQUIRE(u >= 0 && u < 1 && free_rng(copy) == 1);
        } else {
            REQUIRE(printed_one_line("ERROR", "unpack_rng"));
            refusals++;
        }
        bytes[bit / 8] ^= 1 << bit % 8;
    }
    REQUIRE(refusals > 8 * 40);
    REQUIRE(are_twins(stream, unpack_rng(bytes)));
    free(bytes);
}

static void bad_simple_calls(void) {
    char *buffer = NULL;
    REFUSED(pack_rng_simple(&buffer) == 0 && !buffer, "pack_rng_simple");
    REFUSED(print_rng_simple() == 0, "print_rng_simple");
    int *twin = init_rng(SPRNG_CMRG, 0, 1, 42, 0);
    REQUIRE(init_rng_simple(SPRNG_CMRG, 42, 0));
    REFUSED(!init_rng_simple(-1, 42, 0), "generator type");
    REFUSED(!unpack_rng_simple(NULL), "NULL");
    REFUSED(!unpack_rng_simple("junk"), "unpack_rng_simple");
    REFUSED(pack_rng_simple(NULL) == 0, "NULL");
    REQUIRE(get_rn_dbl_simple() == get_rn_dbl(twin));
    free_rng(twin);
}

int main(void) {
    FILE *log = tmpfile();
    REQUIRE(log && dup2(fileno(log), STDERR_FILENO) == STDERR_FILENO);
    REQUIRE(!*sprng_last_error());

    /* It is read-only, so that a write to it would crash. */
    static const int not_a_stream[64] = {1};
    bad_streams(NULL, "NULL");
    bad_streams((int *)not_a_stream, "not a stream");
    bad_opens();
    REFUSED(!unpack_rng(NULL), "NULL");
    REFUSED(!unpack_rng((char *)not_a_stream), "unpack_rng");
    for (int type = 0; type < TYPES; type++) {
        bad_arguments(type);
        damaged_buffers(type);
    }
    bad_simple_calls();
    fclose(log);
    return 0;
}
