/* ranks.c for a host that loads MPI privately, as Python does. MPI_LIBRARIES lists the libraries, of
 * which only the last is started. */
#define SIMPLE_SPRNG
#define USE_MPI
#include <dlfcn.h>
#include <string.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

int main(void) {
    void *mpi = NULL;
    for (char *path = strtok(getenv("MPI_LIBRARIES"), ":"); path; path = strtok(NULL, ":"))
        REQUIRE(mpi = dlopen(path, RTLD_NOW | RTLD_LOCAL));
    REQUIRE(make_sprng_seed() == -1 && strstr(sprng_last_error(), "MPI_Init has not"));
    ((int (*)(void *, void *))dlsym(mpi, "MPI_Init"))(NULL, NULL);

    int rank, size;
    sprng_stream *stream;
    get_proc_info_mpi(&rank, &size);
    int by_default = isprng(), seed = make_sprng_seed();
    REQUIRE(seed >= 0 && init_sprng(SPRNG_LCG, 43, 0) && !sprng_open_mpi("philox4x32", 43, &stream));
    printf("%d %d %d %d %d\n", rank, by_default, isprng(), sprng_next_i32(stream), seed);
    ((int (*)(void))dlsym(mpi, "MPI_Finalize"))();
    REQUIRE(!init_sprng(SPRNG_LCG, 43, 0));
    return 0;
}
