#include "ranks.h"

#include <limits.h>
#include <pthread.h>
#include <stdlib.h>

#include "linked.h"
#include "report.h"
#include "sprng_shim.h"
#include "streams.h"
#include "threads.h"

MAYBE_LINKED int MPI_Initialized(int *flag);

/* The variables for the rank and for the count. A launcher comes before those that it may run under. */
static const char *const LAUNCHERS[][2] = {
    {"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
    {"PMI_RANK", "PMI_SIZE"},
    {"MV2_COMM_WORLD_RANK", NULL},
    {"PALS_RANKID", NULL},
    {"ALPS_APP_PE", NULL},
    {"PMIX_RANK", NULL},
    {"FLUX_TASK_RANK", NULL},
    {"SLURM_PROCID", "SLURM_STEP_NUM_TASKS"},
};

static pthread_once_t reading = PTHREAD_ONCE_INIT;
static sprng_rn_process launched = {.ranks = 1}, in_mpi;
static atomic_bool has_asked_mpi;
static int (*has_mpi_started)(int *flag);

static long number_in(const char *variable) {
    const char *text = variable ? getenv(variable) : NULL;
    char *end;
    const long number = text ? strtol(text, &end, 10) : -1;
    return text && *text && !*end && number <= INT_MAX ? number : -1;
}

static void read_environment(void) {
    long uncounted = -1;
    for (size_t n = 0; n < sizeof LAUNCHERS / sizeof *LAUNCHERS; n++) {
        const long own = number_in(LAUNCHERS[n][0]), all = number_in(LAUNCHERS[n][1]);
        if (own >= 0 && own < all) {
            launched.rank = (uint64_t)own, launched.ranks = (uint64_t)all;
            break;
        }
        if (uncounted < 0) uncounted = own;
    }
    if (uncounted >= 0 && (uint64_t)uncounted != launched.rank) launched.salt = (uint64_t)uncounted + 1;
    has_mpi_started = IF_LINKED(MPI_Initialized);
    launched.is_provisional = has_mpi_started != NULL;
}

static void ask_mpi(void) {
    sprng_rn_process answer = launched;
    sprng_stream *trial = NULL;
    if (sprng_open_mpi(DEFAULT_GENERATOR, 1, &trial) == SPRNG_OK) {
        int rank, ranks;
        sprng_shim_proc_info_mpi(&rank, &ranks);
        answer = (sprng_rn_process){.rank = (uint64_t)rank, .ranks = (uint64_t)ranks};
    } else if (launched.ranks == 1 && !launched.salt) {
        REPORT_ONCE("random_number cannot tell its rank, so ranks may share a stream: %s", sprng_last_error());
    }
    sprng_close(trial);
    answer.is_provisional = false;
    sprng_rn_lock();
    if (!has_asked_mpi) in_mpi = answer, has_asked_mpi = true;
    sprng_rn_unlock();
}

sprng_rn_process sprng_rn_this_process(void) {
    int has_started = 0;
    pthread_once(&reading, read_environment);
    if (!has_asked_mpi && has_mpi_started && has_mpi_started(&has_started) == 0 && has_started) ask_mpi();
    return has_asked_mpi ? in_mpi : launched;
}
