/* A stand-in for an MPI library. The process is rank 2 of 3, and rank 0 broadcasts 1234.
 * The compiler's flags give the ABI: WORLD, INTEGER, and what mpi.c asks about. */
#include <stdint.h>

#define MPI_VERSION 3
#define MPI_COMM_WORLD ((intptr_t)WORLD)
#define MPI_INT ((intptr_t)INTEGER)

#ifdef __cplusplus
extern "C" {
#endif
int MPI_Init(int *count, char ***arguments);
int MPI_Finalize(void);
int MPI_Initialized(int *flag);
int MPI_Finalized(int *flag);
int MPI_Comm_rank(intptr_t communicator, int *rank);
int MPI_Comm_size(intptr_t communicator, int *size);
int MPI_Bcast(void *buffer, int count, intptr_t type, int root, intptr_t communicator);
#ifdef __cplusplus
}
#endif
