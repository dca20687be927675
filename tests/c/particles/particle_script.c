/* Follows a script of calls on a tree of particles, and prints each result and the state after it.
 * tests/common/particles.rs describes the script. It is C99 and C++11, and needs no library. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include <sprng_particle.h>

int main(void) {
    static sprng_particle line[1000];
    sprng_particle *p = line;
    int64_t key[4];
    char call;
    while (scanf(" %c %" SCNd64 " %" SCNd64 " %" SCNd64 " %" SCNd64, &call, key, key + 1, key + 2, key + 3) == 5) {
        int64_t result = 0;
        if (call == 's') *p = sprng_particle_start((uint64_t)key[0], (uint64_t)key[1]);
        if (call == 'k') *p = sprng_particle_keyed((uint64_t)key[0], (uint64_t)key[1], (uint64_t)key[2], (uint64_t)key[3]);
        if (call == 'u') result = (int64_t)sprng_particle_u64(p);
        if (call == 'd' || call == 'f') {
            double u = call == 'd' ? sprng_particle_f64(p) : (double)sprng_particle_f32(p);
            memcpy(&result, &u, sizeof u);
        }
        if (call == 'b') p[1] = sprng_particle_branch(p), p++;
        if (call == 'r') p--;
        printf("%" PRId64, result);
        for (int word = 0; word < 4; word++) printf(" %" PRId64, (int64_t)p->state[word]);
        printf("\n");
    }
    return 0;
}
