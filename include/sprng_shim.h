/* For the thin libraries and SPRNG 5's classes, and not for programs.
 * `make regenerate` writes this file. */

#ifndef SPRNG_SHIM_H
#define SPRNG_SHIM_H

/*
 How a program was built.
 */
typedef struct sprng_linkage {
  /*
   Of SPRNG's interface: 1, 2, 4 or 5.
   */
  int version;
  /*
   The type number of the generator that its library stands for, or -1.
   */
  int linked_type;
  /*
   Whether the simple stream is numbered by the MPI rank.
   */
  int uses_mpi;
} sprng_linkage;

/*
 MPI's calls on MPI_COMM_WORLD, as the program compiled them. None may be NULL.
 */
typedef struct sprng_mpi_calls {
  int (*initialized)(int *flag);
  int (*finalized)(int *flag);
  int (*rank)(int *rank);
  int (*size)(int *size);
  /*
   From rank 0.
   */
  int (*broadcast)(int *value);
} sprng_mpi_calls;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 init_rng, for a program built in this way.
 */
int *sprng_shim_init(struct sprng_linkage linkage,
                     int rng_type,
                     int number,
                     int nstreams,
                     int seed,
                     int param);

/*
 pack_rng.
 */
int sprng_shim_pack(struct sprng_linkage linkage, int *stream, char **buffer);

/*
 init_rng_simple.
 */
int *sprng_shim_init_simple(struct sprng_linkage linkage, int rng_type, int seed, int param);

/*
 pack_rng_simple.
 */
int sprng_shim_pack_simple(struct sprng_linkage linkage, char **buffer);

/*
 get_rn_int_simple.
 */
int sprng_shim_int(struct sprng_linkage linkage);

/*
 get_rn_flt_simple.
 */
float sprng_shim_flt(struct sprng_linkage linkage);

/*
 get_rn_dbl_simple.
 */
double sprng_shim_dbl(struct sprng_linkage linkage);

/*
 For sprng_block.h: the simple stream's cursor, which may be used while `**is_alone` is not 0.
 NULL if there is no stream yet, or there are other threads.
 */
void *sprng_shim_simple_cursor(const char **is_alone);

/*
 get_rn_int.
 */
int sprng_shim_next_int(int *stream);

/*
 get_rn_flt.
 */
float sprng_shim_next_flt(int *stream);

/*
 get_rn_dbl.
 */
double sprng_shim_next_dbl(int *stream);

/*
 spawn_rng.
 */
int sprng_shim_spawn(int *stream, int count, int ***children, int check);

/*
 free_rng.
 */
int sprng_shim_free(int *stream);

/*
 unpack_rng.
 */
int *sprng_shim_unpack(char *buffer);

/*
 print_rng.
 */
int sprng_shim_print(int *stream);

/*
 get_seed_rng.
 */
int sprng_shim_seed(int *stream);

/*
 unpack_rng_simple.
 */
int *sprng_shim_unpack_simple(char *buffer);

/*
 print_rng_simple.
 */
int sprng_shim_print_simple(void);

/*
 make_new_seed.
 */
int sprng_shim_new_seed(void);

/*
 make_new_seed_mpi.
 */
int sprng_shim_new_seed_mpi(void);

/*
 get_proc_info_mpi.
 */
void sprng_shim_proc_info_mpi(int *rank, int *size);

/*
 Has the library try these calls before it looks for MPI. They must last until they are withdrawn.
 */
void sprng_shim_offer_mpi(const struct sprng_mpi_calls *calls);

/*
 Undoes sprng_shim_offer_mpi.
 */
void sprng_shim_withdraw_mpi(const struct sprng_mpi_calls *calls);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_SHIM_H */
