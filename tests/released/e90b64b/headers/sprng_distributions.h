/* Distributions on any stream.
 * Made by cbindgen: `make regenerate`. */

#ifndef SPRNG_DISTRIBUTIONS_H
#define SPRNG_DISTRIBUTIONS_H

#include "sprng_stream.h"

/*
 A copy of the caller's table, ready to sample. Threads may share it.
 */
typedef struct sprng_table sprng_table;

/*
 A function of the caller's, which gets the context that came with it. It must not use the stream.
 */
typedef double (*sprng_function)(double x, void *context);

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 Uniform on the open interval (low, high).
 */
sprng_status sprng_fill_uniform(sprng_stream *stream,
                                double *out,
                                size_t n,
                                double low,
                                double high);

/*
 Uniform on (0, 1): the stream's own doubles, but never 0.
 */
sprng_status sprng_fill_open(sprng_stream *stream, double *out, size_t n);

/*
 Integers from low to high, both included, with no bias.
 */
sprng_status sprng_fill_integers(sprng_stream *stream,
                                 int64_t *out,
                                 size_t n,
                                 int64_t low,
                                 int64_t high);

/*
 Exponential, with mean 1/rate.
 */
sprng_status sprng_fill_exponential(sprng_stream *stream, double *out, size_t n, double rate);

/*
 Normal, by the fast method.
 */
sprng_status sprng_fill_normal(sprng_stream *stream, double *out, size_t n, double mean, double sd);

/*
 Normal, by the quantile function.
 */
sprng_status sprng_fill_normal_inversion(sprng_stream *stream,
                                         double *out,
                                         size_t n,
                                         double mean,
                                         double sd);

/*
 Normal, by Box and Muller's method.
 */
sprng_status sprng_fill_normal_box_muller(sprng_stream *stream,
                                          double *out,
                                          size_t n,
                                          double mean,
                                          double sd);

/*
 Normal, by Marsaglia's polar method.
 */
sprng_status sprng_fill_normal_polar(sprng_stream *stream,
                                     double *out,
                                     size_t n,
                                     double mean,
                                     double sd);

/*
 Gamma, with mean shape * scale.
 */
sprng_status sprng_fill_gamma(sprng_stream *stream,
                              double *out,
                              size_t n,
                              double shape,
                              double scale);

/*
 Poisson, with a mean from 0 to 1e15.
 */
sprng_status sprng_fill_poisson(sprng_stream *stream, int64_t *out, size_t n, double mean);

/*
 Energies with density sqrt(E) exp(-E / temperature), up to a factor.
 */
sprng_status sprng_fill_maxwell(sprng_stream *stream, double *out, size_t n, double temperature);

/*
 Energies with density exp(-E / a) sinh(sqrt(b E)), up to a factor.
 */
sprng_status sprng_fill_watt(sprng_stream *stream, double *out, size_t n, double a, double b);

/*
 Indices from 0, by a table of sprng_table_discrete.
 */
sprng_status sprng_fill_discrete(sprng_stream *stream,
                                 int64_t *out,
                                 size_t n,
                                 const struct sprng_table *table);

/*
 Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear.
 */
sprng_status sprng_fill_tabulated(sprng_stream *stream,
                                  double *out,
                                  size_t n,
                                  const struct sprng_table *table);

/*
 Unit vectors. `out` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_fill_isotropic(sprng_stream *stream, double *out, size_t n);

/*
 The values of a quantile function at numbers in (0, 1).
 */
sprng_status sprng_fill_inverse(sprng_stream *stream,
                                double *out,
                                size_t n,
                                sprng_function quantile,
                                void *context);

/*
 Samples a density that is at most `bound` on (low, high). Unless `acceptance` is NULL, it gets the
 share of the trials that were accepted. Fails if the density is outside [0, bound], or if 10^7
 trials in a row are rejected.
 */
sprng_status sprng_fill_rejection(sprng_stream *stream,
                                  double *out,
                                  size_t n,
                                  sprng_function density,
                                  void *context,
                                  double low,
                                  double high,
                                  double bound,
                                  double *acceptance);

/*
 Puts `n` items of `size` bytes in a random order.
 */
sprng_status sprng_shuffle(sprng_stream *stream, void *items, size_t n, size_t size);

/*
 One sample of sprng_fill_uniform, or NaN on failure.
 */
double sprng_next_uniform(sprng_stream *stream, double low, double high);

/*
 One sample of sprng_fill_open, or NaN on failure.
 */
double sprng_next_open(sprng_stream *stream);

/*
 One sample of sprng_fill_integers, or INT64_MIN on failure.
 */
int64_t sprng_next_integer(sprng_stream *stream, int64_t low, int64_t high);

/*
 One sample of sprng_fill_exponential, or NaN on failure.
 */
double sprng_next_exponential(sprng_stream *stream, double rate);

/*
 One sample of sprng_fill_normal, or NaN on failure.
 */
double sprng_next_normal(sprng_stream *stream, double mean, double sd);

/*
 One sample of sprng_fill_normal_inversion, or NaN on failure.
 */
double sprng_next_normal_inversion(sprng_stream *stream, double mean, double sd);

/*
 One sample of sprng_fill_normal_box_muller, or NaN on failure.
 */
double sprng_next_normal_box_muller(sprng_stream *stream, double mean, double sd);

/*
 One sample of sprng_fill_normal_polar, or NaN on failure.
 */
double sprng_next_normal_polar(sprng_stream *stream, double mean, double sd);

/*
 One sample of sprng_fill_gamma, or NaN on failure.
 */
double sprng_next_gamma(sprng_stream *stream, double shape, double scale);

/*
 One sample of sprng_fill_poisson, or -1 on failure.
 */
int64_t sprng_next_poisson(sprng_stream *stream, double mean);

/*
 One sample of sprng_fill_maxwell, or NaN on failure.
 */
double sprng_next_maxwell(sprng_stream *stream, double temperature);

/*
 One sample of sprng_fill_watt, or NaN on failure.
 */
double sprng_next_watt(sprng_stream *stream, double a, double b);

/*
 One sample of sprng_fill_discrete, or -1 on failure.
 */
int64_t sprng_next_discrete(sprng_stream *stream, const struct sprng_table *table);

/*
 One sample of sprng_fill_tabulated, or NaN on failure.
 */
double sprng_next_tabulated(sprng_stream *stream, const struct sprng_table *table);

/*
 An alias table for `n` weights, which need not add up to 1.
 */
sprng_status sprng_table_discrete(const double *weights, size_t n, struct sprng_table **out);

/*
 A constant density in each of `n` bins, between n + 1 rising edges.
 */
sprng_status sprng_table_histogram(const double *edges,
                                   const double *densities,
                                   size_t n,
                                   struct sprng_table **out);

/*
 Straight lines between the densities at `n` rising points.
 */
sprng_status sprng_table_piecewise_linear(const double *points,
                                          const double *densities,
                                          size_t n,
                                          struct sprng_table **out);

/*
 Frees a table. NULL is ignored.
 */
void sprng_table_free(struct sprng_table *table);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_DISTRIBUTIONS_H */
