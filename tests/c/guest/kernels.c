/* Prints the vector level, and a hash of what each kind of call gives: on every generator, for every
 * sampler, and on banks of particles. The lengths leave a kernel's last vector partly full. */
#include <inttypes.h>

#include "samplers.h"

enum { LONGEST = 2500, BANK = 133 };
static const size_t LENGTHS[] = {LONGEST, 3, 77, 1100};

/* The test makes this from the header. It defines FILLS, and GENERATORS with their options. */
#include "generators.h"

static value array[LONGEST * WIDEST + 1];
static uint64_t hash;

static void absorb(const void *bytes, size_t length) {
    for (size_t at = 0; at < length; at += 4) {
        uint32_t word;
        memcpy(&word, (const char *)bytes + at, sizeof word);
        hash = (hash ^ word) * 0x9E3779B97F4A7C15u + (hash >> 32);
    }
}

/* Not every generator has every call, so a refusal is a result too. */
static bool succeeds(sprng_status status) {
    absorb(&status, sizeof status);
    return status == SPRNG_OK;
}

static void print_hash(const char *subject, const char *work) {
    if (strcmp(subject, "entropy") != 0) printf("%s %s %016" PRIx64 "\n", subject, work, hash);
    hash = 0;
}

static void fill_every_type(sprng_stream *stream, size_t length) {
#define FILL(name, type) \
    if (succeeds(name(stream, (type *)(void *)array + length % 2, length))) absorb((type *)(void *)array + length % 2, length * sizeof(type));
    FILLS(FILL)
}

static void draw_singly(sprng_stream *stream) {
    enum { DRAWS = 300 };
    for (int kind = 0; kind < 4; kind++) {
        for (int n = 0; n < DRAWS; n++)
            if (kind == 0) array[n].real = sprng_next_f64(stream);
            else if (kind == 1) array[n].real = sprng_next_f32(stream);
            else if (kind == 2) array[n].whole = sprng_next_i32(stream);
            else array[n].bits = sprng_next_raw(stream);
        absorb(array, DRAWS * sizeof *array);
    }
}

static void try_generator(const char *name) {
    sprng_stream *stream = open_stream(name, 43), *others[3];
    for (size_t n = 0; n < COUNT(LENGTHS); n++) fill_every_type(stream, LENGTHS[n]);
    print_hash(name, "fills");
    draw_singly(stream);
    print_hash(name, "draws");

    /* An odd word puts every later draw astride the generator's pairs. */
    sprng_next_raw(stream);
    fill_every_type(stream, 601);
    if (succeeds(sprng_skip(stream, 10007))) fill_every_type(stream, 77);
    if (succeeds(sprng_skip(stream, 1000000000039))) fill_every_type(stream, 77);
    print_hash(name, "skips");

    if (succeeds(sprng_open(name, 45, 5, 6, others))) fill_every_type(others[0], 77), sprng_close(others[0]);
    if (succeeds(sprng_spawn(stream, COUNT(others), others)))
        for (size_t n = 0; n < COUNT(others); n++) fill_every_type(others[n], 77), sprng_close(others[n]);
    print_hash(name, "streams");

    if (succeeds(sprng_leapfrog(stream, 1, 3))) fill_every_type(stream, 301);
    if (succeeds(sprng_leapfrog(stream, 5, 1009))) fill_every_type(stream, 9);
    print_hash(name, "leapfrog");
    sprng_close(stream);
}

/* Samplers refine the draws of a generator with few bits, and invert those of a quasi-random one. */
static void try_sampler(const sampler *of) {
    enum { POINTS_TRIED = 150, SAMPLES = 203 };
    const char *const names[] = {"xoshiro256x8", "rcarry", "mrg32k3a", "lfg", "sobol:scramble=1"};
    for (size_t n = 0; n < COUNT(names); n++) {
        sprng_stream *stream = open_stream(names[n], 43);
        for (size_t index = 0; index <= (n ? 0 : at_most(POINTS_TRIED, grid_size(of))); index++) {
            arguments with = index ? grid_point(of, index) : plain_point(of);
            const size_t length = index ? SAMPLES : LONGEST;
            with.answers_left = 10 * LONGEST;
            memset(array, 0, length * WIDEST * sizeof *array);
            if (succeeds(of->fill(stream, array, length, &with))) absorb(array, length * WIDEST * sizeof *array);
        }
        print_hash(of->name, names[n]);
        sprng_close(stream);
    }
}

static void try_bank(size_t stride, size_t n) {
    static uint64_t parents[BANK * 9], children[BANK * 9], keys[3 * BANK];
    sprng_particle *const first = (void *)parents;
    double *const out = &array->real;
    char subject[32];
    snprintf(subject, sizeof subject, "bank:%zu:%zu", stride, n);
    for (size_t at = 0; at < COUNT(keys); at++) keys[at] = 0x9E3779B97F4A7C15u * (at + 1);
#define TRY(call, results, ...)                                          \
    REQUIRE(!sprng_particles_##call(first, stride, n, __VA_ARGS__));     \
    absorb(parents, sizeof parents), absorb(children, sizeof children);  \
    absorb(out, results * n * sizeof *out), print_hash(subject, #call)
    TRY(start, 0, 42, UINT64_MAX - BANK);
    TRY(f64, 1, 1, out);
    TRY(keyed, 0, 42, keys, NULL, NULL);
    TRY(f64, 11, 11, out);
    TRY(keyed, 0, 42, keys, keys + BANK, keys + 2 * BANK);
    TRY(branch, 0, (void *)children, stride);
    TRY(branch, 0, (void *)children, stride == 32 ? 40 : 32);
    TRY(exponential, 1, out, 3);
    TRY(normal, 1, out, 1, 2);
    TRY(isotropic, 3, out);
}

int main(void) {
    puts(sprng_simd_level());
    make_tables();
    for (size_t n = 0; n < COUNT(GENERATORS); n++) try_generator(GENERATORS[n]);
    for (size_t n = 0; n < COUNT(SAMPLERS); n++) try_sampler(&SAMPLERS[n]);
    for (size_t stride = 32; stride <= 72; stride += 40) try_bank(stride, 5), try_bank(stride, 64), try_bank(stride, BANK);
    return 0;
}
