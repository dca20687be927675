/* The constants of SPRNG 2.0, for both sprng.h and sprng_f.h. */
#ifndef SPRNG_CONSTANTS_H
#define SPRNG_CONSTANTS_H

/* Generator types */
#define SPRNG_LFG 0
#define SPRNG_LCG 1
#define SPRNG_LCG64 2
#define SPRNG_CMRG 3
#define SPRNG_MLFG 4
#define SPRNG_PMLCG 5
#define DEFAULT_RNG_TYPE SPRNG_LFG

/* The default parameter of any generator */
#define SPRNG_DEFAULT 0

/* Multipliers of lcg */
#define CRAYLCG 0
#define DRAND48 1
#define FISH1 2
#define FISH2 3
#define FISH3 4
#define FISH4 5
#define FISH5 6

/* Multipliers of lcg64 and cmrg */
#define LECU1 0
#define LECU2 1
#define LECU3 2

/* Lags of lfg. With mlfg, each selects the lags of the next name. */
#define LAG1279 0
#define LAG17 1
#define LAG31 2
#define LAG55 3
#define LAG63 4
#define LAG127 5
#define LAG521 6
#define LAG521B 7
#define LAG607 8
#define LAG607B 9
#define LAG1279B 10

/* The last argument of spawn_rng that registers the children */
#define CHECK 1

/* No packed stream is longer */
#define MAX_PACKED_LENGTH 24000

#endif
