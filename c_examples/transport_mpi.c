/* The benchmark of slab.h, with a slice of the slab on each rank. A neutron that scatters in another
 * rank's slice is sent there, stream and all. It prints the digits of transport.c on any number of
 * ranks, and needs no library of ours:
 *
 *     mpicc -I../include transport_mpi.c -lm && mpiexec -n 3 ./a.out
 */
#include <mpi.h>

#include "slab.h"

enum { MOST_RANKS = 1024 };
static int rank, ranks;

/* Those to follow here, and those that are leaving. */
static neutron bank[2 * NEUTRONS], leaving[2 * NEUTRONS];
static int banked, left;
static long passed_on;

static int owner(double x) {
    int slice = (int)((x + HALF_THICKNESS) / (2 * HALF_THICKNESS) * ranks);
    return slice < ranks ? slice : ranks - 1;
}

static void follow(neutron n) {
    while (owner(n.x) == rank) {
        if (!scatters(&n, sprng_draw_exponential(&n.rng, TOTAL), sites)) return;
        if (splits(&n, &bank[banked])) banked++;
    }
    leaving[left++] = n;
}

static int by_owner(const void *a, const void *b) {
    return owner(((const neutron *)a)->x) - owner(((const neutron *)b)->x);
}

/* Sends the neutrons that are leaving, as bytes. Returns how many moved, on all ranks together. */
static int exchange(void) {
    int sent[MOST_RANKS] = {0}, received[MOST_RANKS], from[MOST_RANKS] = {0}, to[MOST_RANKS] = {0}, moved;
    qsort(leaving, (size_t)left, sizeof *leaving, by_owner);
    for (int i = 0; i < left; i++) sent[owner(leaving[i].x)] += (int)sizeof *leaving;
    MPI_Alltoall(sent, 1, MPI_INT, received, 1, MPI_INT, MPI_COMM_WORLD);
    for (int r = 1; r < ranks; r++) {
        from[r] = from[r - 1] + sent[r - 1];
        to[r] = to[r - 1] + received[r - 1];
    }
    MPI_Alltoallv(leaving, sent, from, MPI_BYTE, bank, received, to, MPI_BYTE, MPI_COMM_WORLD);
    MPI_Allreduce(&left, &moved, 1, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
    banked = (to[ranks - 1] + received[ranks - 1]) / (int)sizeof *bank;
    left = 0;
    passed_on += moved;
    return moved;
}

int main(int argc, char **argv) {
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (ranks > MOST_RANKS) {
        fprintf(stderr, "transport: the limit is %d ranks\n", MOST_RANKS);
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }

    while (job.done < GENERATIONS) {
        for (int i = 0; i < NEUTRONS; i++)
            if (owner(job.source[i]) == rank) bank[banked++] = born(i, job.source[i], id_of(i));
        do {
            while (banked > 0) follow(bank[--banked]);
        } while (exchange() > 0);
        /* Each site is zero on all ranks but one, so this sum is exact. */
        MPI_Allreduce(MPI_IN_PLACE, sites, 4 * NEUTRONS, MPI_DOUBLE, MPI_SUM, MPI_COMM_WORLD);
        end_generation(comb_offset());
    }
    MPI_Finalize();
    if (rank > 0) return EXIT_SUCCESS;
    fprintf(stderr, "Neutrons passed between ranks: %ld\n", passed_on);
    return report();
}
