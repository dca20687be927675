/* A particle gives the samples of the stream `particle`, and a failure does not move it. */
#include "samplers.h"

static void fail(const sampler *of, const arguments *with, const char *cause) {
    print_case("a particle", of, with);
    puts(cause);
    exit(EXIT_FAILURE);
}

static void compare(const sampler *of, arguments with, uint64_t id, int samples) {
    sprng_particle particle = sprng_particle_start(43, id);
    sprng_stream *stream;
    REQUIRE(!sprng_open("particle", 43, id, 0, &stream));
    for (int i = 0; i < samples; i++) {
        value expected[WIDEST] = {{0}}, found[WIDEST] = {{0}};
        arguments same = with;
        of->from_particle(&particle, found, &same);
        if (of->fill(stream, expected, 1, &with)) break;
        if (memcmp(found, expected, sizeof found)) fail(of, &with, "another sample");
    }
    if (sprng_particle_u64(&particle) != sprng_next_raw(stream)) fail(of, &with, "another state");
    sprng_close(stream);
}

int main(void) {
    make_tables();
    for (const sampler *of = SAMPLERS; of < SAMPLERS + COUNT(SAMPLERS); of++) {
        for (size_t index = 0; index < at_most(3000, grid_size(of)); index++)
            compare(of, grid_point(of, index), index, 50);
        arguments with = plain_point(of);
        with.answers_left = INT32_MAX;
        compare(of, with, 0, 100000);

        value out[WIDEST];
        sprng_particle never_started = {{0}};
        of->from_particle(&never_started, out, &with);
        REQUIRE(strstr(sprng_last_error(), "never started") && !never_started.state[0]);
        of->from_particle(NULL, out, &with);
        REQUIRE(strstr(sprng_last_error(), "the particle is NULL"));
    }

    int from_stream[50], from_particle[50];
    for (int i = 0; i < 50; i++) from_stream[i] = from_particle[i] = i;
    sprng_particle particle = sprng_particle_start(43, 0);
    REQUIRE(!sprng_shuffle(open_stream("particle", 43), from_stream, 50, sizeof(int)));
    REQUIRE(!sprng_particle_shuffle(&particle, from_particle, 50, sizeof(int)));
    REQUIRE(from_stream[49] != 49 && !memcmp(from_stream, from_particle, sizeof from_stream));
}
