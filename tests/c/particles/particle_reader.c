/* Reads the files of particle_writer.f90: plain bytes, and a record between two 4-byte lengths. */
#include <string.h>

#include <sprng_particle.h>

#include "../check.h"

static void check_file(const char *path, long marker) {
    sprng_particle read[101];
    FILE *file = fopen(path, "rb");
    REQUIRE(file && fseek(file, marker, SEEK_SET) == 0 && fread(read, 32, 101, file) == 100);
    for (uint64_t id = 0; id < 100; id++) {
        sprng_particle parent = sprng_particle_start(42, id);
        sprng_particle_f64(&parent);
        sprng_particle_f64(&parent);
        sprng_particle child = sprng_particle_branch(&parent);
        REQUIRE(memcmp(&child, &read[id], 32) == 0);
    }
    fclose(file);
}

int main(void) {
    check_file("particles.bin", 0);
    check_file("records.bin", 4);
    return 0;
}
