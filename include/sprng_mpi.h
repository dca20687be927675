/* Gives the library the program's MPI, even one that is linked statically or has an ABI of its own.
 * With USE_MPI, sprng.h includes this file. Otherwise include it after mpi.h, in any one C or C++
 * file of the program. */
#if defined(__GNUC__) && !defined(SPRNG_MPI_H)

#if defined(__has_include)
#if __has_include(<mpi.h>)
#define SPRNG_MPI_IS_INSTALLED
#endif
#endif

#if defined(MPI_VERSION) || (defined(SPRNG_MPI_IS_INSTALLED) && defined(MPI_COMM_WORLD))
#define SPRNG_MPI_H

#include "sprng_shim.h"

static int sprng_mpi_initialized(int *flag) { return MPI_Initialized(flag); }
static int sprng_mpi_finalized(int *flag) { return MPI_Finalized(flag); }
static int sprng_mpi_rank(int *result) { return MPI_Comm_rank(MPI_COMM_WORLD, result); }
static int sprng_mpi_size(int *result) { return MPI_Comm_size(MPI_COMM_WORLD, result); }
static int sprng_mpi_broadcast(int *value) { return MPI_Bcast(value, 1, MPI_INT, 0, MPI_COMM_WORLD); }

static const sprng_mpi_calls sprng_mpi_own_calls = {
    sprng_mpi_initialized, sprng_mpi_finalized, sprng_mpi_rank, sprng_mpi_size, sprng_mpi_broadcast};

/* These come before and after the program's own constructors and destructors. */
__attribute__((constructor(101))) static void sprng_mpi_offer(void) {
    sprng_shim_offer_mpi(&sprng_mpi_own_calls);
}
__attribute__((destructor(101))) static void sprng_mpi_withdraw(void) {
    sprng_shim_withdraw_mpi(&sprng_mpi_own_calls);
}

#elif defined(SPRNG_MPI_IS_INSTALLED) && defined(__ELF__)

/* mpi.h comes later or never, and to include it here would get ahead of the program's switches for
 * it. A symbol that is named and not used is drawn from an archive that has it, and is no error
 * otherwise. Each brings its MPI_ twin, which the library looks for. */
__asm__(".globl PMPI_Initialized, PMPI_Finalized, PMPI_Comm_rank, PMPI_Comm_size, PMPI_Bcast");

#endif
#endif
