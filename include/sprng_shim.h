/* For the thin libraries and SPRNG 5's classes, and not for programs.
 * Made by cbindgen: `make regenerate`. */

#ifndef SPRNG_SHIM_H
#define SPRNG_SHIM_H

/*
 How a program was built.
 */
typedef struct sprng_linkage {
  /*
   Of SPRNG's interface: 1, 2 or 5.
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

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_SHIM_H */
