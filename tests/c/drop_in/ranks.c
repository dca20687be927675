/* USE_MPI in each interface: C for VERSION 1 and 2, and C++ for 5. Each rank prints a line. */
#define SIMPLE_SPRNG
#define USE_MPI
#ifndef WITHOUT_MPI
#include <mpi.h>
#endif
#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

#if VERSION == 1
#define INIT(seed) init_sprng(seed, 0)
#elif VERSION == 2
#define INIT(seed) init_sprng(SPRNG_LCG, seed, 0)
#else
#define INIT(seed) init_sprng(seed, 0, SPRNG_LCG)
#endif

/* Three lines on stderr. */
static void nothing_works(void) {
    int rank, size;
    sprng_stream *stream;
    get_proc_info_mpi(&rank, &size);
    REQUIRE(rank == -1 && !INIT(43) && make_sprng_seed() == -1);
    REQUIRE(sprng_open_mpi("philox4x32", 43, &stream) == SPRNG_ERROR_SYSTEM);
}

int main(int count, char **arguments) {
    nothing_works();
    REQUIRE(sprng() == -1 && count > 0 && arguments);
#ifndef WITHOUT_MPI
    int rank, size;
    sprng_stream *stream;
    MPI_Init(&count, &arguments);
    get_proc_info_mpi(&rank, &size);
    int by_default = isprng(), seed = make_sprng_seed();
    REQUIRE(seed >= 0 && INIT(43) && sprng_open_mpi("philox4x32", 43, &stream) == SPRNG_OK);
    printf("%d %d %d %d %d\n", rank, by_default, isprng(), sprng_next_i32(stream), seed);
    MPI_Finalize();
    nothing_works();
#endif
    return 0;
}
