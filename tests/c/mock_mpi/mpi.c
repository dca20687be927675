/* Like a real MPI, it ends the process on a wrong handle, or a call while it is not running. */
#include "mpi.h"

#include "../check.h"

static int has_started, has_ended;

static int answer(intptr_t communicator, int *out, int value) {
    REQUIRE(has_started && !has_ended && communicator == MPI_COMM_WORLD);
    return *out = value, 0;
}

int MPI_Init(int *count, char ***arguments) { return (void)count, (void)arguments, has_started = 1, 0; }
int MPI_Finalize(void) { return has_ended = 1, 0; }
int MPI_Initialized(int *flag) { return *flag = has_started, 0; }
int MPI_Finalized(int *flag) { return *flag = has_ended, 0; }
int MPI_Comm_rank(intptr_t communicator, int *rank) { return answer(communicator, rank, 2); }
int MPI_Comm_size(intptr_t communicator, int *size) { return answer(communicator, size, 3); }

int MPI_Bcast(void *buffer, int count, intptr_t type, int root, intptr_t communicator) {
    REQUIRE(count == 1 && type == MPI_INT && root == 0);
    return answer(communicator, buffer, 1234);
}

#ifdef ABI_VERSION
int MPI_Abi_get_version(int *major, int *minor) { return *major = ABI_VERSION, *minor = 0, 0; }
#endif
#ifdef MARKER
void MARKER(void) {}
#endif
