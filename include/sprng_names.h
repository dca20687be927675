/* For the Fortran modules, and not for programs.
 * `make regenerate` writes this file. */

#ifndef SPRNG_NAMES_H
#define SPRNG_NAMES_H

#include <stdint.h>
#include "sprng_stream.h"

/*
 A use that changes no more than the position.
 */
#define SPRNG_NAME_DRAW 0

/*
 A spawn, a leapfrog or a seek.
 */
#define SPRNG_NAME_CHANGE 1

/*
 The program gets the handle, and may use it or have another variable adopt it.
 */
#define SPRNG_NAME_LEND 2

/*
 What a variable holds. It starts as zeros.
 */
typedef struct sprng_name {
  /*
   To be used only while the record's first word is `key`, plus less than 2.
   */
  void *handle;
  /*
   NULL if memory ran out. Only a close then frees the handle.
   */
  const void *record;
  uint64_t key;
  /*
   The variable that opened the handle.
   */
  const void *home;
  /*
   Not 0 if sprng_open made the stream, from the next three. A copy can then open it again.
   */
  uint64_t generator_hash;
  uint64_t seed;
  uint64_t number;
  uint64_t nstreams;
} sprng_name;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 sprng_particle_uniform, for a pure procedure.
 */
void sprng_pure_uniform(sprng_particle *particle,
                        double *sample,
                        sprng_status *status,
                        double low,
                        double high);

/*
 sprng_particle_open, for a pure procedure.
 */
void sprng_pure_open(sprng_particle *particle, double *sample, sprng_status *status);

/*
 sprng_particle_integer, for a pure procedure.
 */
void sprng_pure_integer(sprng_particle *particle,
                        int64_t *sample,
                        sprng_status *status,
                        int64_t low,
                        int64_t high);

/*
 sprng_fill_integers, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_integers(sprng_stream *stream,
                                   int32_t *out,
                                   size_t n,
                                   int64_t low,
                                   int64_t high);

/*
 sprng_particle_exponential, for a pure procedure.
 */
void sprng_pure_exponential(sprng_particle *particle,
                            double *sample,
                            sprng_status *status,
                            double rate);

/*
 sprng_particle_normal, for a pure procedure.
 */
void sprng_pure_normal(sprng_particle *particle,
                       double *sample,
                       sprng_status *status,
                       double mean,
                       double sd);

/*
 sprng_particle_normal_inversion, for a pure procedure.
 */
void sprng_pure_normal_inversion(sprng_particle *particle,
                                 double *sample,
                                 sprng_status *status,
                                 double mean,
                                 double sd);

/*
 sprng_particle_normal_box_muller, for a pure procedure.
 */
void sprng_pure_normal_box_muller(sprng_particle *particle,
                                  double *sample,
                                  sprng_status *status,
                                  double mean,
                                  double sd);

/*
 sprng_particle_normal_polar, for a pure procedure.
 */
void sprng_pure_normal_polar(sprng_particle *particle,
                             double *sample,
                             sprng_status *status,
                             double mean,
                             double sd);

/*
 sprng_particle_gamma, for a pure procedure.
 */
void sprng_pure_gamma(sprng_particle *particle,
                      double *sample,
                      sprng_status *status,
                      double shape,
                      double scale);

/*
 sprng_particle_poisson, for a pure procedure.
 */
void sprng_pure_poisson(sprng_particle *particle,
                        int64_t *sample,
                        sprng_status *status,
                        double mean);

/*
 sprng_fill_poisson, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_poisson(sprng_stream *stream, int32_t *out, size_t n, double mean);

/*
 sprng_particle_maxwell, for a pure procedure.
 */
void sprng_pure_maxwell(sprng_particle *particle,
                        double *sample,
                        sprng_status *status,
                        double temperature);

/*
 sprng_particle_watt, for a pure procedure.
 */
void sprng_pure_watt(sprng_particle *particle,
                     double *sample,
                     sprng_status *status,
                     double a,
                     double b);

/*
 sprng_particle_isotropic, for a pure procedure.
 */
void sprng_pure_isotropic(sprng_particle *particle, double *sample, sprng_status *status);

/*
 sprng_particle_lognormal, for a pure procedure.
 */
void sprng_pure_lognormal(sprng_particle *particle,
                          double *sample,
                          sprng_status *status,
                          double mu,
                          double sigma);

/*
 sprng_particle_beta, for a pure procedure.
 */
void sprng_pure_beta(sprng_particle *particle,
                     double *sample,
                     sprng_status *status,
                     double a,
                     double b);

/*
 sprng_particle_binomial, for a pure procedure.
 */
void sprng_pure_binomial(sprng_particle *particle,
                         int64_t *sample,
                         sprng_status *status,
                         int64_t trials,
                         double p);

/*
 sprng_fill_binomial, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_binomial(sprng_stream *stream,
                                   int32_t *out,
                                   size_t n,
                                   int64_t trials,
                                   double p);

/*
 sprng_particle_geometric, for a pure procedure.
 */
void sprng_pure_geometric(sprng_particle *particle,
                          int64_t *sample,
                          sprng_status *status,
                          double p);

/*
 sprng_fill_geometric, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_geometric(sprng_stream *stream, int32_t *out, size_t n, double p);

/*
 sprng_particle_cauchy, for a pure procedure.
 */
void sprng_pure_cauchy(sprng_particle *particle,
                       double *sample,
                       sprng_status *status,
                       double location,
                       double scale);

/*
 sprng_particle_weibull, for a pure procedure.
 */
void sprng_pure_weibull(sprng_particle *particle,
                        double *sample,
                        sprng_status *status,
                        double shape,
                        double scale);

/*
 sprng_particle_power_law, for a pure procedure.
 */
void sprng_pure_power_law(sprng_particle *particle,
                          double *sample,
                          sprng_status *status,
                          double exponent,
                          double low,
                          double high);

/*
 sprng_particle_truncated_normal, for a pure procedure.
 */
void sprng_pure_truncated_normal(sprng_particle *particle,
                                 double *sample,
                                 sprng_status *status,
                                 double mean,
                                 double sd,
                                 double low,
                                 double high);

/*
 sprng_particle_cosine_law, for a pure procedure.
 */
void sprng_pure_cosine_law(sprng_particle *particle, double *sample, sprng_status *status);

/*
 sprng_particle_henyey_greenstein, for a pure procedure.
 */
void sprng_pure_henyey_greenstein(sprng_particle *particle,
                                  double *sample,
                                  sprng_status *status,
                                  double g);

/*
 sprng_particle_exponential_inversion, for a pure procedure.
 */
void sprng_pure_exponential_inversion(sprng_particle *particle,
                                      double *sample,
                                      sprng_status *status,
                                      double rate);

/*
 sprng_particle_exponential_f32, for a pure procedure.
 */
void sprng_pure_exponential_f32(sprng_particle *particle,
                                float *sample,
                                sprng_status *status,
                                float rate);

/*
 sprng_particle_normal_f32, for a pure procedure.
 */
void sprng_pure_normal_f32(sprng_particle *particle,
                           float *sample,
                           sprng_status *status,
                           float mean,
                           float sd);

/*
 sprng_particle_isotropic_f32, for a pure procedure.
 */
void sprng_pure_isotropic_f32(sprng_particle *particle, float *sample, sprng_status *status);

/*
 sprng_particle_henyey_greenstein_f32, for a pure procedure.
 */
void sprng_pure_henyey_greenstein_f32(sprng_particle *particle,
                                      float *sample,
                                      sprng_status *status,
                                      float g);

/*
 sprng_particle_discrete, for a pure procedure.
 */
void sprng_pure_discrete(sprng_particle *particle,
                         int64_t *sample,
                         sprng_status *status,
                         const sprng_table *table);

/*
 sprng_fill_discrete, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_discrete(sprng_stream *stream,
                                   int32_t *out,
                                   size_t n,
                                   const sprng_table *table);

/*
 sprng_particle_tabulated, for a pure procedure.
 */
void sprng_pure_tabulated(sprng_particle *particle,
                          double *sample,
                          sprng_status *status,
                          const sprng_table *table);

/*
 sprng_particle_pick, for a pure procedure.
 */
void sprng_pure_pick(sprng_particle *particle,
                     int64_t *sample,
                     sprng_status *status,
                     const double *weights,
                     size_t count);

/*
 sprng_fill_pick, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_pick(sprng_stream *stream,
                               int32_t *out,
                               size_t n,
                               const double *weights,
                               size_t count);

/*
 sprng_particle_pick_cumulative, for a pure procedure.
 */
void sprng_pure_pick_cumulative(sprng_particle *particle,
                                int64_t *sample,
                                sprng_status *status,
                                const double *sums,
                                size_t count);

/*
 sprng_fill_pick_cumulative, into integers of 4 bytes. It fails if a sample does not fit.
 */
sprng_status sprng_narrow_pick_cumulative(sprng_stream *stream,
                                          int32_t *out,
                                          size_t n,
                                          const double *sums,
                                          size_t count);

/*
 sprng_particle_histogram, for a pure procedure.
 */
void sprng_pure_histogram(sprng_particle *particle,
                          double *sample,
                          sprng_status *status,
                          const double *edges,
                          const double *sums,
                          size_t count);

/*
 sprng_particle_scatter, for a pure procedure.
 */
void sprng_pure_scatter(sprng_particle *particle,
                        double *direction,
                        sprng_status *status,
                        double mu);

/*
 sprng_particle_scatter_f32, for a pure procedure.
 */
void sprng_pure_scatter_f32(sprng_particle *particle,
                            float *direction,
                            sprng_status *status,
                            float mu);

/*
 Makes the variable the first name of a new stream or table, or of none if that is NULL.
 */
void sprng_name_hold(struct sprng_name *name, void *stream);

/*
 The same for a stream that sprng_open has just made from these arguments.
 */
void sprng_name_hold_opened(struct sprng_name *name,
                            void *stream,
                            const char *generator,
                            uint64_t seed,
                            uint64_t number,
                            uint64_t nstreams);

/*
 The same for a handle of the program's, which may have a name already.
 */
void sprng_name_adopt(struct sprng_name *name, void *stream);

/*
 The handle for one of the uses SPRNG_NAME_*, or NULL if it has been freed.
 */
void *sprng_name_use(const struct sprng_name *name, int purpose);

/*
 Brings a name up to date if its stream had to be opened again, so that later uses are quick.
 */
void sprng_name_refresh(struct sprng_name *name);

/*
 Frees a stream, unless that was done under another name.
 */
void sprng_name_close(struct sprng_name *name);

/*
 The same for a table.
 */
void sprng_name_free_table(struct sprng_name *name);

/*
 sprng_last_error, padded with blanks as Fortran's strings are.
 */
void sprng_pure_last_error(char *text, size_t capacity);

/*
 The table of a name, or NULL.
 */
void *sprng_pure_table(const struct sprng_name *name);

/*
 sprng_particles_exponential, on particles that lie side by side.
 */
void sprng_pure_bank_exponential(sprng_particle *first,
                                 size_t count,
                                 double *out,
                                 sprng_status *status,
                                 double rate);

/*
 sprng_particles_normal, on particles that lie side by side.
 */
void sprng_pure_bank_normal(sprng_particle *first,
                            size_t count,
                            double *out,
                            sprng_status *status,
                            double mean,
                            double sd);

/*
 sprng_particles_isotropic, on particles that lie side by side.
 */
void sprng_pure_bank_isotropic(sprng_particle *first,
                               size_t count,
                               double *out,
                               sprng_status *status);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_NAMES_H */
