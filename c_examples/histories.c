/* The benchmark of slab.h, for a code that must keep its generator. Each thread has a handle, and
 * seeks each neutron's history in it, so the digits do not depend on the number of threads. The
 * handles come from init_sprng, so relinking changes the generator. */
#include <sprng.h>
#include <sprng_stream.h>

#include "slab.h"

static sprng_stream *open_stream(int number) {
    int *stream = init_sprng(SPRNG_LCG64, number, 2, SEED, SPRNG_DEFAULT);
    if (!stream) exit(EXIT_FAILURE);
    return (sprng_stream *)stream;
}

static void follow(sprng_stream *rng, int source) {
    neutron n = placed(source, job.source[source]);
    sprng_status status = sprng_seek_history(rng, id_of(source));
    while (status == SPRNG_OK && (status = sprng_next_isotropic(rng, n.direction)) == SPRNG_OK)
        if (!moves(&n, sprng_next_exponential(rng, TOTAL)) ||
            !survives(&n, (size_t)sprng_next_pick(rng, CROSS_SECTIONS, REACTIONS), sites))
            return;
    fprintf(stderr, "histories: %s\n", sprng_last_error());
    exit(EXIT_FAILURE);
}

int main(void) {
    sprng_stream *comb = open_stream(1);
    uint64_t overruns = 0;
    while (job.done < GENERATIONS) {
#pragma omp parallel reduction(+ : overruns)
        {
            sprng_stream *rng = open_stream(0);
#pragma omp for
            for (int source = 0; source < NEUTRONS; source++) follow(rng, source);
            overruns += sprng_overruns(rng);
            sprng_close(rng);
        }
        end_generation(sprng_next_f64(comb));
    }
    sprng_close(comb);
    if (overruns > 0) fputs("Some histories outran the stride: raise it\n", stderr);
    return overruns > 0 ? EXIT_FAILURE : report();
}
