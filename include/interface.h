/* The functions behind the names of sprng.h.
 * `make regenerate` writes this file. */

#ifndef SPRNG_INTERFACE_H
#define SPRNG_INTERFACE_H

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 Opens stream `number` of `nstreams`. Returns NULL for a bad type, or a number outside
 [0, nstreams). A bad `param` becomes 0, and `nstreams` <= 0 becomes 1, each with a warning.
 */
int *init_rng(int rng_type, int number, int nstreams, int seed, int param);

/*
 An integer in [0, 2^31), or -1 for a bad stream.
 */
int get_rn_int(int *stream);

/*
 A float in [0, 1), or -1 for a bad stream.
 */
float get_rn_flt(int *stream);

/*
 A double in [0, 1), or -1 for a bad stream.
 */
double get_rn_dbl(int *stream);

/*
 Makes `count` new streams and returns how many, or 0 on failure. `count` <= 0 becomes 1, with a
 warning. The caller frees the array `*children`. With `check`, they are registered as by addID.
 */
int spawn_rng(int *stream, int count, int ***children, int check);

/*
 Frees a stream. Returns how many of its type are still live, or -1 for a bad stream.
 */
int free_rng(int *stream);

/*
 Saves a stream in `*buffer`, which the caller frees. Returns the length, or 0 on failure.
 */
int pack_rng(int *stream, char **buffer);

/*
 Continues a packed stream. Returns NULL for a damaged buffer. The buffer must be whole: with no
 length, one that was cut short cannot be told.
 */
int *unpack_rng(char *buffer);

/*
 Describes a stream on stdout. Returns 1, or 0 for a bad stream.
 */
int print_rng(int *stream);

/*
 The stream's seed, or -1 for a bad stream.
 */
int get_seed_rng(int *stream);

/*
 A 31-bit seed from the operating system's random source, or -1 if it has none.
 */
int make_new_seed(void);

/*
 The CPU seconds that the process has used.
 */
double cputime(void);

/*
 Starts the process's one stream, as number 0 of 1. Returns NULL on failure; otherwise a pointer
 that is not a handle.
 */
int *init_rng_simple(int rng_type, int seed, int param);

/*
 An integer in [0, 2^31). Before any init, the simple draws start lfg with seed 0.
 */
int get_rn_int_simple(void);

/*
 A float in [0, 1).
 */
float get_rn_flt_simple(void);

/*
 A double in [0, 1).
 */
double get_rn_dbl_simple(void);

/*
 Like pack_rng. Returns 0 if the stream has not been started.
 */
int pack_rng_simple(char **buffer);

/*
 Replaces the stream with a packed one. Returns as init_rng_simple does.
 */
int *unpack_rng_simple(char *buffer);

/*
 Like print_rng. Returns 0 if the stream has not been started.
 */
int print_rng_simple(void);

/*
 Starts the process's one stream, numbered by its rank in MPI_COMM_WORLD. Like every MPI call
 here, it fails unless MPI is running.
 */
int *init_rng_simple_mpi(int rng_type, int seed, int param);

/*
 Like get_rn_int_simple. Before any init, these draws start this rank's stream of lfg.
 */
int get_rn_int_simple_mpi(void);

/*
 Like get_rn_flt_simple.
 */
float get_rn_flt_simple_mpi(void);

/*
 Like get_rn_dbl_simple.
 */
double get_rn_dbl_simple_mpi(void);

/*
 One fresh seed, the same on every rank, or -1. Every rank must call it.
 */
int make_new_seed_mpi(void);

/*
 The rank and size in MPI_COMM_WORLD. On failure both are -1, which no init accepts.
 */
void get_proc_info_mpi(int *rank, int *size);

/*
 Returns a registered stream. For any other pointer, prints an error and returns NULL.
 */
int *checkID(int *stream);

/*
 Registers a stream and returns it. NULL, from a call that has reported its failure, stays NULL.
 */
int *addID(int *stream);

/*
 Like checkID, and also takes the stream off the register.
 */
int *deleteID(int *stream);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_INTERFACE_H */
