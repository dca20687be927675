/* The library's calls on particles, beside the header's, and their refusals. */
#include <fenv.h>
#include <math.h>
#include <string.h>

#include <sprng.h>
#include <sprng_draw.h>
#include <sprng_stream.h>

#include "../check.h"

enum { MOST = 37, DRAWS = 14, FILLER = 0xA5 };

static sprng_particle read_at(const unsigned char *place) {
    sprng_particle particle;
    memcpy(&particle, place, sizeof particle);
    return particle;
}

/* The arrays are exactly as long as they need be, for valgrind to guard. */
static void check_bank(size_t offset, size_t stride, size_t n, size_t draws) {
    const size_t length = offset + (n - 1) * stride + 32;
    const uint64_t first_id = UINT64_MAX - (n - 1);
    unsigned char *bytes = malloc(length), *expected = malloc(length);
    double *out = malloc(n * draws * sizeof *out + 1);
    REQUIRE(bytes && expected && out);
    memset(bytes, FILLER, length);
    memset(expected, FILLER, length);
    void *first = bytes + offset;
    REQUIRE(sprng_particles_start(first, stride, n, 42, first_id) == SPRNG_OK);
    REQUIRE(sprng_particles_f64(first, stride, n, draws, out) == SPRNG_OK);
    for (size_t i = 0; i < n; i++) {
        sprng_particle alone = sprng_particle_start(42, first_id + i);
        for (size_t draw = 0; draw < draws; draw++) REQUIRE(out[draw * n + i] == sprng_particle_f64(&alone));
        memcpy(expected + offset + i * stride, &alone, sizeof alone);
    }
    REQUIRE(memcmp(bytes, expected, length) == 0);
    free(bytes), free(expected), free(out);
}

/* Parents and children are fields of one structure, and so interleaved. */
static void check_samples(size_t n, unsigned which_keys) {
    struct { sprng_particle parent; double weight; sprng_particle child; } *bank = calloc(n, sizeof *bank);
    uint64_t *keys = malloc(3 * n * sizeof *keys);
    double *out = malloc(5 * n * sizeof *out);
    const uint64_t *key[3];
    REQUIRE(bank && keys && out);
    for (size_t i = 0; i < 3 * n; i++) keys[i] = 0x9E3779B97F4A7C15u * (i + 1);
    for (size_t at = 0; at < 3; at++) key[at] = which_keys >> at & 1 ? keys + at * n : NULL;
    REQUIRE(!sprng_particles_keyed(&bank->parent, sizeof *bank, n, 42, key[0], key[1], key[2]));
    REQUIRE(!sprng_particles_branch(&bank->parent, sizeof *bank, n, &bank->child, sizeof *bank));
    REQUIRE(!sprng_particles_exponential(&bank->parent, sizeof *bank, n, out, 3));
    REQUIRE(!sprng_particles_normal(&bank->child, sizeof *bank, n, out + n, 1, 2));
    REQUIRE(!sprng_particles_isotropic(&bank->parent, sizeof *bank, n, out + 2 * n));
    for (size_t i = 0; i < n; i++) {
        sprng_particle parent = sprng_particle_keyed(42, key[0] ? key[0][i] : 0, key[1] ? key[1][i] : 0, key[2] ? key[2][i] : 0);
        sprng_particle child = sprng_particle_branch(&parent);
        double direction[3];
        REQUIRE(out[i] == sprng_draw_exponential(&parent, 3) && out[n + i] == sprng_draw_normal(&child, 1, 2));
        sprng_draw_isotropic(&parent, direction);
        REQUIRE(!memcmp(direction, out + 2 * n + 3 * i, sizeof direction) && bank[i].weight == 0);
        REQUIRE(!memcmp(&parent, &bank[i].parent, 32) && !memcmp(&child, &bank[i].child, 32));
    }
    free(bank), free(keys), free(out);
}

static struct {
    sprng_particle bank[MOST];
    double out[MOST * DRAWS];
} memory, before;

static void refused(sprng_status status, const char *cause) {
    REQUIRE(status == SPRNG_ERROR_ARGUMENT && strstr(sprng_last_error(), cause));
    REQUIRE(memcmp(&memory, &before, sizeof memory) == 0);
}

static void check_refusals(void) {
    sprng_particle *bank = memory.bank;
    double *out = memory.out;
    REQUIRE(sprng_particles_start(bank, 32, MOST - 1, 42, 0) == SPRNG_OK);
    before = memory;
    refused(sprng_particles_f64(bank, 32, MOST, DRAWS, out), "particle 36 is all zeros");
    refused(sprng_particles_start(NULL, 32, 1, 42, 0), "particle 0 is NULL");
    refused(sprng_particles_f64(NULL, 32, 1, 1, out), "particle 0 is NULL");
    refused(sprng_particles_f64(bank, 32, 1, 1, NULL), "the array is NULL");
    refused(sprng_particles_f64(bank, 32, 1, 1, (void *)((char *)out + 1)), "not aligned");
    refused(sprng_particles_f64(bank, 32, 8, 1, (double *)&bank[5].state[3]), "overlaps particle 5");
    for (size_t stride = 0; stride < 32; stride += 31) {
        refused(sprng_particles_start(bank, stride, 2, 42, 0), "under 32 bytes");
        refused(sprng_particles_f64(bank, stride, 2, 1, out), "under 32 bytes");
    }
    refused(sprng_particles_start(bank, 32, 5, 42, UINT64_MAX - 2), "the id of particle 3 overflows");
    refused(sprng_particles_start(bank, 32, SIZE_MAX, 42, 0), "the count -1");
    refused(sprng_particles_start(bank, 32, SIZE_MAX / 32 + 2, 42, 0), "overflows");
    refused(sprng_particles_start(bank, (size_t)-32, 2, 42, 0), "the address of particle 1 overflows");
    refused(sprng_particles_f64(bank, SIZE_MAX / 2, 3, 1, out), "the address of particle 1 overflows");
    refused(sprng_particles_f64(bank, 32, 2, SIZE_MAX / 2 + 2, out), "draws for each of 2 particles");
    feclearexcept(FE_ALL_EXCEPT);
    refused(sprng_particles_exponential(bank, 32, MOST, out, 1), "particle 36 is all zeros");
    refused(sprng_particles_normal(bank, 32, MOST, out, 0, 1), "particle 36 is all zeros");
    refused(sprng_particles_isotropic(bank, 32, MOST, out), "particle 36 is all zeros");
    refused(sprng_particles_branch(bank, 32, MOST, (sprng_particle *)out, 32), "particle 36 is all zeros");
    refused(sprng_particles_exponential(bank, 32, 5, out, NAN), "the rate");
    refused(sprng_particles_exponential(bank, 32, 5, out, 1e-310), "overflow");
    refused(sprng_particles_normal(bank, 32, 5, out, 0, -1), "sd");
    refused(sprng_particles_normal(bank, 32, 5, NULL, 0, 1), "the array is NULL");
    refused(sprng_particles_isotropic(bank + 1, 32, 2, (double *)bank), "the array overlaps particle 0");
    refused(sprng_particles_keyed(bank, 32, 9, 42, NULL, bank[8].state, NULL), "a key overlaps particle 8");
    refused(sprng_particles_keyed(bank, 32, 2, 42, (void *)((char *)out + 1), NULL, NULL), "not aligned");
    refused(sprng_particles_branch(bank, 32, 4, bank, 32), "child 0 overlaps particle 0");
    refused(sprng_particles_branch(bank, 128, 4, bank + 1, 96), "child 1 overlaps particle 1");
    refused(sprng_particles_branch(bank + 3, 32, 4, (void *)&bank->state[1], 32), "child 2 overlaps particle 0");
    refused(sprng_particles_branch(bank, 32, 4, NULL, 32), "child 0 is NULL");
    refused(sprng_particles_branch(bank, 32, 4, bank + 9, 8), "child 1 would overlap child 0");
    REQUIRE(!sprng_particles_exponential(bank, 32, 20, out, 1e308) && !sprng_particles_normal(bank, 32, 20, out, 1e-320, 1e-310));
    REQUIRE(!fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT));
    REQUIRE(!sprng_particles_keyed(NULL, 32, 0, 42, NULL, NULL, NULL) && !sprng_particles_branch(NULL, 32, 0, NULL, 32));
    REQUIRE(!sprng_particles_isotropic(NULL, 32, 0, NULL) && !sprng_particles_normal(NULL, 32, 0, NULL, 0, 1));
    before = memory;
    refused(sprng_branch(NULL, bank), "the stream is NULL");
    REQUIRE(sprng_particles_start(NULL, 32, 0, 42, UINT64_MAX) == SPRNG_OK);
    REQUIRE(sprng_particles_f64(NULL, 32, 0, 4, NULL) == SPRNG_OK);
}

/* A SPRNG program's handle serves, and a refusal does not move it. */
static void check_branch(void) {
    unsigned char packed[33];
    sprng_stream *streams[2];
    for (int n = 0; n < 2; n++) streams[n] = (sprng_stream *)init_sprng(SPRNG_LCG, 0, 1, 42, 0);
    refused(sprng_branch(streams[0], NULL), "the particle is NULL");
    REQUIRE(sprng_branch(streams[0], (void *)(packed + 1)) == SPRNG_OK);
    uint64_t words[4];
    for (int n = 0; n < 4; n++) {
        words[n] = (uint64_t)sprng_next_u32(streams[1]) << 32;
        words[n] |= sprng_next_u32(streams[1]);
    }
    sprng_particle expected = sprng_private_encrypt(words[0], words[1], words[2], words[3], 0, 3);
    sprng_particle found = read_at(packed + 1);
    REQUIRE(memcmp(&found, &expected, 32) == 0 && sprng_next_raw(streams[0]) == sprng_next_raw(streams[1]));
    for (int n = 0; n < 2; n++) sprng_close(streams[n]);
}

int main(void) {
    const size_t strides[] = {32, 33, 40, 63, 4096};
    for (size_t n = 1; n <= MOST; n++)
        for (size_t at = 0; at < 5; at++) check_bank((n + at) % 9, strides[at], n, (n + 3 * at) % (DRAWS + 1));
    for (size_t n = 1; n < 3000; n += 1 + n / 4) check_samples(n, (unsigned)n);
    check_refusals();
    check_branch();
    return 0;
}
