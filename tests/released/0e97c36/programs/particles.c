/* sprng_particle.h, the calls on banks, and stored particles. With an argument, it stores them. */
#include <sprng_stream.h>

#include "check.h"

int main(int count, char **given) {
    struct { double weight; sprng_particle rng; } bank[37] = {{0}};
    double out[3 * 37];
    sprng_particle stored[3] = {sprng_particle_start(42, 7), sprng_particle_keyed(-1, 1, 2, 3)}, child;
    stored[2] = sprng_particle_branch(&stored[1]);
    for (int i = 0; i < 3; i++) {
        printf("%llx", (word)sprng_particle_u64(&stored[i]));
        printf(" %a", sprng_particle_f64(&stored[i]));
        printf(" %a\n", sprng_particle_f32(&stored[i]));
    }
    FILE *file = fopen("checkpoints/particles.bin", count > 1 && given[1] ? "wb" : "rb");
    OK(!file || (count > 1 ? fwrite(stored, 32, 3, file) : fread(stored, 32, 3, file)) != 3 || fclose(file));
    for (int i = 0; i < 3; i++) printf("stored %a\n", sprng_particle_f64(&stored[i]));

    OK(sprng_particles_start(&bank[0].rng, sizeof *bank, 37, 42, 1000));
    OK(sprng_particles_f64(&bank[0].rng, sizeof *bank, 37, 3, out));
    printf("bank %llx %llx", digest(bank, sizeof bank), digest(out, sizeof out));
    printf(" %d\n", sprng_particles_start(&bank[0].rng, 31, 2, 42, 0));

    const char *const names[] = {"particle", "xoshiro256x8", "lcg64"};
    for (int n = 0; n < 3; n++) {
        sprng_stream *rng, *spawned;
        OK(sprng_open(names[n], 42, 3, 8, &rng) || sprng_fill_f64(rng, out, 3 * 37) || sprng_branch(rng, &child));
        OK(sprng_spawn(rng, 1, &spawned) || sprng_skip(spawned, 1000000));
        printf("%s %llx %llx %a\n", names[n], digest(out, sizeof out), digest(&child, 32), sprng_next_f64(spawned));
        sprng_close(rng), sprng_close(spawned);
    }
    return 0;
}
