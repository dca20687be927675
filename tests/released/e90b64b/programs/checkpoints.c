/* Continues the streams in checkpoints/. The release wrote them, when given an argument. */
#include <string.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "check.h"

static uint8_t bytes[MAX_PACKED_LENGTH];

static void append(FILE *file, const void *packed, uint32_t length) {
    fwrite(&length, sizeof length, 1, file);
    fwrite(packed, 1, length, file);
}

static sprng_stream *used(const char *name) {
    sprng_stream *rng;
    OK(sprng_open(name, 43, 0, 1, &rng));
    for (int i = 0; i < 300; i++) sprng_next_f64(rng);
    return rng;
}

static void write_all(void) {
    FILE *file = fopen("checkpoints/packed.bin", "wb");
    size_t length;
    for (size_t i = 0; i < LENGTH(GENERATORS); i++) {
        OK(sprng_pack(used(GENERATORS[i]), bytes, sizeof bytes, &length));
        append(file, bytes, length);
    }
    for (int type = SPRNG_LFG; type <= SPRNG_PMLCG; type++) {
        char *packed;
        int *stream = init_sprng(type, 3, 8, 43, type != SPRNG_PMLCG);
        isprng(stream);
        length = pack_sprng(stream, &packed);
        append(file, packed, length);
    }
    fclose(file);

    /* A parent and its child, a leapfrog, a history, and options. */
    sprng_stream *streams[] = {used("philox4x32"), NULL, used("cmrg"), NULL, used("mrg32k3a"),
                               used("mcnp2:stride=100"), used("ranlux:level=4"), used("sobol:dim=3:scramble=1:stride=6")};
    OK(sprng_spawn(streams[0], 1, &streams[1]));
    OK(sprng_spawn(streams[2], 1, &streams[3]));
    OK(sprng_leapfrog(streams[4], 2, 5));
    OK(sprng_seek_history(streams[5], 9));
    OK(sprng_save("checkpoints/job.sprng", streams, LENGTH(streams), "tallies", 8));
}

/* Packs and unpacks it once more, and goes on. */
static void go_on(sprng_stream *old) {
    sprng_stream *rng, *child;
    sprng_description about;
    size_t length;
    double x[700];
    OK(sprng_pack(old, bytes, sizeof bytes, &length));
    OK(sprng_unpack(bytes, length, &rng));
    OK(sprng_describe(rng, &about));
    printf("%s %llu %llu %llu %llu", strtok(about.generator, ":"), (word)about.seed, (word)about.number,
           (word)about.position, (word)sprng_overruns(rng));
    OK(sprng_fill_f64(rng, x, LENGTH(x)));
    printf(" %llx", digest(x, sizeof x));
    if (sprng_spawn(rng, 1, &child) == SPRNG_OK) {
        printf(" child %d", sprng_next_i32(child));
        sprng_close(child);
    }
    puts("");
    sprng_close(rng);
    sprng_close(old);
}

int main(int count, char **arguments) {
    sprng_stream *rng, **streams;
    size_t n, data_length;
    uint32_t length;
    void *data;
    if (count > 1 && !strcmp(arguments[1], "write")) write_all();
    FILE *file = fopen("checkpoints/packed.bin", "rb");
    while (fread(&length, sizeof length, 1, file) && fread(bytes, length, 1, file)) {
        OK(sprng_unpack(bytes, length, &rng));
        go_on(rng);
    }
    OK(sprng_load("checkpoints/job.sprng", &streams, &n, &data, &data_length));
    for (size_t i = 0; i < n; i++) go_on(streams[i]);
    printf("%s %zu\n", (char *)data, data_length);
    free(streams);
    free(data);
    return fclose(file);
}
