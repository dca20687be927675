/* Which process of a parallel job this is. */
#pragma once
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t rank, ranks;
    /* Not 0 if the launcher gave another rank with no count: then it is one more than that rank. */
    uint64_t salt;
    /* The program has an MPI that it has not started, so the answer may change. */
    bool is_provisional;
} sprng_rn_process;

__attribute__((visibility("hidden"))) sprng_rn_process sprng_rn_this_process(void);
