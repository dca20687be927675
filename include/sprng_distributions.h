/* Distributions on any stream or particle.
 * `make regenerate` writes this file. */

#ifndef SPRNG_DISTRIBUTIONS_H
#define SPRNG_DISTRIBUTIONS_H

#include "sprng_stream.h"

/*
 A copy of the caller's table, ready to sample. Threads may share it.
 */
typedef struct sprng_table sprng_table;

/*
 A function of the caller's, which gets the context that came with it. It must not use the stream.
 It must return: an exception or a longjmp must not leave it, and would end the program. The calls of
 sprng_distributions.hpp take a function that throws, and pass its exception on.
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
 One sample of sprng_fill_uniform, or NaN on failure.
 */
double sprng_next_uniform(sprng_stream *stream, double low, double high);

/*
 The same, from a particle.
 */
double sprng_particle_uniform(sprng_particle *particle, double low, double high);

/*
 Uniform on (0, 1): the stream's own doubles, but never 0.
 */
sprng_status sprng_fill_open(sprng_stream *stream, double *out, size_t n);

/*
 One sample of sprng_fill_open, or NaN on failure.
 */
double sprng_next_open(sprng_stream *stream);

/*
 The same, from a particle.
 */
double sprng_particle_open(sprng_particle *particle);

/*
 Integers from low to high, both included, with no bias.
 */
sprng_status sprng_fill_integers(sprng_stream *stream,
                                 int64_t *out,
                                 size_t n,
                                 int64_t low,
                                 int64_t high);

/*
 One sample of sprng_fill_integers, or INT64_MIN on failure.
 */
int64_t sprng_next_integer(sprng_stream *stream, int64_t low, int64_t high);

/*
 The same, from a particle.
 */
int64_t sprng_particle_integer(sprng_particle *particle, int64_t low, int64_t high);

/*
 Density ~ exp(-rate x), for x > 0.
 */
sprng_status sprng_fill_exponential(sprng_stream *stream, double *out, size_t n, double rate);

/*
 One sample of sprng_fill_exponential, or NaN on failure.
 */
double sprng_next_exponential(sprng_stream *stream, double rate);

/*
 The same, from a particle.
 */
double sprng_particle_exponential(sprng_particle *particle, double rate);

/*
 Density ~ exp(-((x - mean) / sd)^2 / 2).
 */
sprng_status sprng_fill_normal(sprng_stream *stream, double *out, size_t n, double mean, double sd);

/*
 One sample of sprng_fill_normal, or NaN on failure.
 */
double sprng_next_normal(sprng_stream *stream, double mean, double sd);

/*
 The same, from a particle.
 */
double sprng_particle_normal(sprng_particle *particle, double mean, double sd);

/*
 Normal, and rising with its draw.
 */
sprng_status sprng_fill_normal_inversion(sprng_stream *stream,
                                         double *out,
                                         size_t n,
                                         double mean,
                                         double sd);

/*
 One sample of sprng_fill_normal_inversion, or NaN on failure.
 */
double sprng_next_normal_inversion(sprng_stream *stream, double mean, double sd);

/*
 The same, from a particle.
 */
double sprng_particle_normal_inversion(sprng_particle *particle, double mean, double sd);

/*
 Normal, by Box and Muller's method.
 */
sprng_status sprng_fill_normal_box_muller(sprng_stream *stream,
                                          double *out,
                                          size_t n,
                                          double mean,
                                          double sd);

/*
 One sample of sprng_fill_normal_box_muller, or NaN on failure.
 */
double sprng_next_normal_box_muller(sprng_stream *stream, double mean, double sd);

/*
 The same, from a particle.
 */
double sprng_particle_normal_box_muller(sprng_particle *particle, double mean, double sd);

/*
 Normal, by Marsaglia's polar method.
 */
sprng_status sprng_fill_normal_polar(sprng_stream *stream,
                                     double *out,
                                     size_t n,
                                     double mean,
                                     double sd);

/*
 One sample of sprng_fill_normal_polar, or NaN on failure.
 */
double sprng_next_normal_polar(sprng_stream *stream, double mean, double sd);

/*
 The same, from a particle.
 */
double sprng_particle_normal_polar(sprng_particle *particle, double mean, double sd);

/*
 Density ~ x^(shape - 1) exp(-x / scale), for x > 0.
 */
sprng_status sprng_fill_gamma(sprng_stream *stream,
                              double *out,
                              size_t n,
                              double shape,
                              double scale);

/*
 One sample of sprng_fill_gamma, or NaN on failure.
 */
double sprng_next_gamma(sprng_stream *stream, double shape, double scale);

/*
 The same, from a particle.
 */
double sprng_particle_gamma(sprng_particle *particle, double shape, double scale);

/*
 Chance ~ mean^k / k!, with a mean from 0 to 1e15.
 */
sprng_status sprng_fill_poisson(sprng_stream *stream, int64_t *out, size_t n, double mean);

/*
 One sample of sprng_fill_poisson, or -1 on failure.
 */
int64_t sprng_next_poisson(sprng_stream *stream, double mean);

/*
 The same, from a particle.
 */
int64_t sprng_particle_poisson(sprng_particle *particle, double mean);

/*
 Energies with density ~ sqrt(E) exp(-E / temperature).
 */
sprng_status sprng_fill_maxwell(sprng_stream *stream, double *out, size_t n, double temperature);

/*
 One sample of sprng_fill_maxwell, or NaN on failure.
 */
double sprng_next_maxwell(sprng_stream *stream, double temperature);

/*
 The same, from a particle.
 */
double sprng_particle_maxwell(sprng_particle *particle, double temperature);

/*
 Energies with density ~ exp(-E / a) sinh(sqrt(b E)).
 */
sprng_status sprng_fill_watt(sprng_stream *stream, double *out, size_t n, double a, double b);

/*
 One sample of sprng_fill_watt, or NaN on failure.
 */
double sprng_next_watt(sprng_stream *stream, double a, double b);

/*
 The same, from a particle.
 */
double sprng_particle_watt(sprng_particle *particle, double a, double b);

/*
 Unit vectors, with every direction alike. `out` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_fill_isotropic(sprng_stream *stream, double *out, size_t n);

/*
 One sample of sprng_fill_isotropic, in 3 numbers.
 */
sprng_status sprng_next_isotropic(sprng_stream *stream, double *out);

/*
 The same, from a particle.
 */
sprng_status sprng_particle_isotropic(sprng_particle *particle, double *out);

/*
 Density ~ exp(-((ln x - mu) / sigma)^2 / 2) / x, for x > 0.
 */
sprng_status sprng_fill_lognormal(sprng_stream *stream,
                                  double *out,
                                  size_t n,
                                  double mu,
                                  double sigma);

/*
 One sample of sprng_fill_lognormal, or NaN on failure.
 */
double sprng_next_lognormal(sprng_stream *stream, double mu, double sigma);

/*
 The same, from a particle.
 */
double sprng_particle_lognormal(sprng_particle *particle, double mu, double sigma);

/*
 Density ~ x^(a - 1) (1 - x)^(b - 1), on [0, 1].
 */
sprng_status sprng_fill_beta(sprng_stream *stream, double *out, size_t n, double a, double b);

/*
 One sample of sprng_fill_beta, or NaN on failure.
 */
double sprng_next_beta(sprng_stream *stream, double a, double b);

/*
 The same, from a particle.
 */
double sprng_particle_beta(sprng_particle *particle, double a, double b);

/*
 Chance ~ (trials choose k) p^k (1 - p)^(trials - k), with 0 to 2^53 trials.
 */
sprng_status sprng_fill_binomial(sprng_stream *stream,
                                 int64_t *out,
                                 size_t n,
                                 int64_t trials,
                                 double p);

/*
 One sample of sprng_fill_binomial, or -1 on failure.
 */
int64_t sprng_next_binomial(sprng_stream *stream, int64_t trials, double p);

/*
 The same, from a particle.
 */
int64_t sprng_particle_binomial(sprng_particle *particle, int64_t trials, double p);

/*
 Chance ~ (1 - p)^(k - 1), for k from 1: the trial that is the first success.
 */
sprng_status sprng_fill_geometric(sprng_stream *stream, int64_t *out, size_t n, double p);

/*
 One sample of sprng_fill_geometric, or -1 on failure.
 */
int64_t sprng_next_geometric(sprng_stream *stream, double p);

/*
 The same, from a particle.
 */
int64_t sprng_particle_geometric(sprng_particle *particle, double p);

/*
 Density ~ 1 / (1 + ((x - location) / scale)^2): Breit and Wigner's.
 */
sprng_status sprng_fill_cauchy(sprng_stream *stream,
                               double *out,
                               size_t n,
                               double location,
                               double scale);

/*
 One sample of sprng_fill_cauchy, or NaN on failure.
 */
double sprng_next_cauchy(sprng_stream *stream, double location, double scale);

/*
 The same, from a particle.
 */
double sprng_particle_cauchy(sprng_particle *particle, double location, double scale);

/*
 Density ~ x^(shape - 1) exp(-(x / scale)^shape), for x > 0.
 */
sprng_status sprng_fill_weibull(sprng_stream *stream,
                                double *out,
                                size_t n,
                                double shape,
                                double scale);

/*
 One sample of sprng_fill_weibull, or NaN on failure.
 */
double sprng_next_weibull(sprng_stream *stream, double shape, double scale);

/*
 The same, from a particle.
 */
double sprng_particle_weibull(sprng_particle *particle, double shape, double scale);

/*
 Density ~ x^exponent on [low, high]. Where that has a finite integral, low may be 0 or high infinite.
 */
sprng_status sprng_fill_power_law(sprng_stream *stream,
                                  double *out,
                                  size_t n,
                                  double exponent,
                                  double low,
                                  double high);

/*
 One sample of sprng_fill_power_law, or NaN on failure.
 */
double sprng_next_power_law(sprng_stream *stream, double exponent, double low, double high);

/*
 The same, from a particle.
 */
double sprng_particle_power_law(sprng_particle *particle, double exponent, double low, double high);

/*
 Normal, but only on [low, high]. A bound may be infinite.
 */
sprng_status sprng_fill_truncated_normal(sprng_stream *stream,
                                         double *out,
                                         size_t n,
                                         double mean,
                                         double sd,
                                         double low,
                                         double high);

/*
 One sample of sprng_fill_truncated_normal, or NaN on failure.
 */
double sprng_next_truncated_normal(sprng_stream *stream,
                                   double mean,
                                   double sd,
                                   double low,
                                   double high);

/*
 The same, from a particle.
 */
double sprng_particle_truncated_normal(sprng_particle *particle,
                                       double mean,
                                       double sd,
                                       double low,
                                       double high);

/*
 Unit vectors with density ~ z, for z > 0. `out` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_fill_cosine_law(sprng_stream *stream, double *out, size_t n);

/*
 One sample of sprng_fill_cosine_law, in 3 numbers.
 */
sprng_status sprng_next_cosine_law(sprng_stream *stream, double *out);

/*
 The same, from a particle.
 */
sprng_status sprng_particle_cosine_law(sprng_particle *particle, double *out);

/*
 Cosines with density ~ (1 + g^2 - 2 g x)^(-3/2), for g from -1 to 1.
 */
sprng_status sprng_fill_henyey_greenstein(sprng_stream *stream, double *out, size_t n, double g);

/*
 One sample of sprng_fill_henyey_greenstein, or NaN on failure.
 */
double sprng_next_henyey_greenstein(sprng_stream *stream, double g);

/*
 The same, from a particle.
 */
double sprng_particle_henyey_greenstein(sprng_particle *particle, double g);

/*
 Exponential, and rising with its draw: -ln(1 - u) / rate.
 */
sprng_status sprng_fill_exponential_inversion(sprng_stream *stream,
                                              double *out,
                                              size_t n,
                                              double rate);

/*
 One sample of sprng_fill_exponential_inversion, or NaN on failure.
 */
double sprng_next_exponential_inversion(sprng_stream *stream, double rate);

/*
 The same, from a particle.
 */
double sprng_particle_exponential_inversion(sprng_particle *particle, double rate);

/*
 Exponential floats, up to 22.2 / rate.
 */
sprng_status sprng_fill_exponential_f32(sprng_stream *stream, float *out, size_t n, float rate);

/*
 One sample of sprng_fill_exponential_f32, or NaN on failure.
 */
float sprng_next_exponential_f32(sprng_stream *stream, float rate);

/*
 The same, from a particle.
 */
float sprng_particle_exponential_f32(sprng_particle *particle, float rate);

/*
 Normal floats, up to 6.34 deviations from the mean.
 */
sprng_status sprng_fill_normal_f32(sprng_stream *stream,
                                   float *out,
                                   size_t n,
                                   float mean,
                                   float sd);

/*
 One sample of sprng_fill_normal_f32, or NaN on failure.
 */
float sprng_next_normal_f32(sprng_stream *stream, float mean, float sd);

/*
 The same, from a particle.
 */
float sprng_particle_normal_f32(sprng_particle *particle, float mean, float sd);

/*
 Unit vectors of floats, with every direction alike. `out` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_fill_isotropic_f32(sprng_stream *stream,
                                      float *out,
                                      size_t n);

/*
 One sample of sprng_fill_isotropic_f32, in 3 numbers.
 */
sprng_status sprng_next_isotropic_f32(sprng_stream *stream, float *out);

/*
 The same, from a particle.
 */
sprng_status sprng_particle_isotropic_f32(sprng_particle *particle, float *out);

/*
 Henyey and Greenstein's cosines, as floats.
 */
sprng_status sprng_fill_henyey_greenstein_f32(sprng_stream *stream, float *out, size_t n, float g);

/*
 One sample of sprng_fill_henyey_greenstein_f32, or NaN on failure.
 */
float sprng_next_henyey_greenstein_f32(sprng_stream *stream, float g);

/*
 The same, from a particle.
 */
float sprng_particle_henyey_greenstein_f32(sprng_particle *particle, float g);

/*
 Indices from 0, by a table of sprng_table_discrete.
 */
sprng_status sprng_fill_discrete(sprng_stream *stream,
                                 int64_t *out,
                                 size_t n,
                                 const struct sprng_table *table);

/*
 One sample of sprng_fill_discrete, or -1 on failure.
 */
int64_t sprng_next_discrete(sprng_stream *stream, const struct sprng_table *table);

/*
 The same, from a particle.
 */
int64_t sprng_particle_discrete(sprng_particle *particle, const struct sprng_table *table);

/*
 Numbers by a table of sprng_table_histogram or sprng_table_piecewise_linear.
 */
sprng_status sprng_fill_tabulated(sprng_stream *stream,
                                  double *out,
                                  size_t n,
                                  const struct sprng_table *table);

/*
 One sample of sprng_fill_tabulated, or NaN on failure.
 */
double sprng_next_tabulated(sprng_stream *stream, const struct sprng_table *table);

/*
 The same, from a particle.
 */
double sprng_particle_tabulated(sprng_particle *particle, const struct sprng_table *table);

/*
 Indices from 0, with chances in proportion to the weights.
 */
sprng_status sprng_fill_pick(sprng_stream *stream,
                             int64_t *out,
                             size_t n,
                             const double *weights,
                             size_t count);

/*
 One sample of sprng_fill_pick, or -1 on failure.
 */
int64_t sprng_next_pick(sprng_stream *stream, const double *weights, size_t count);

/*
 The same, from a particle.
 */
int64_t sprng_particle_pick(sprng_particle *particle, const double *weights, size_t count);

/*
 Indices from 0, by the running sums of their weights.
 */
sprng_status sprng_fill_pick_cumulative(sprng_stream *stream,
                                        int64_t *out,
                                        size_t n,
                                        const double *sums,
                                        size_t count);

/*
 One sample of sprng_fill_pick_cumulative, or -1 on failure.
 */
int64_t sprng_next_pick_cumulative(sprng_stream *stream, const double *sums, size_t count);

/*
 The same, from a particle.
 */
int64_t sprng_particle_pick_cumulative(sprng_particle *particle, const double *sums, size_t count);

/*
 Numbers in bins, by the running sums of their weights. There is one edge more than sums.
 */
sprng_status sprng_fill_histogram(sprng_stream *stream,
                                  double *out,
                                  size_t n,
                                  const double *edges,
                                  const double *sums,
                                  size_t count);

/*
 One sample of sprng_fill_histogram, or NaN on failure.
 */
double sprng_next_histogram(sprng_stream *stream,
                            const double *edges,
                            const double *sums,
                            size_t count);

/*
 The same, from a particle.
 */
double sprng_particle_histogram(sprng_particle *particle,
                                const double *edges,
                                const double *sums,
                                size_t count);

/*
 Turns unit vectors in place, by the polar cosine mu and a uniform azimuth. `directions` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_fill_scatter(sprng_stream *stream,
                                double *directions,
                                size_t n,
                                double mu);

/*
 One sample of sprng_fill_scatter, in 3 numbers.
 */
sprng_status sprng_next_scatter(sprng_stream *stream, double *direction, double mu);

/*
 The same, from a particle.
 */
sprng_status sprng_particle_scatter(sprng_particle *particle, double *direction, double mu);

/*
 Turns unit vectors of floats in place, by the polar cosine mu. `directions` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_fill_scatter_f32(sprng_stream *stream,
                                    float *directions,
                                    size_t n,
                                    float mu);

/*
 One sample of sprng_fill_scatter_f32, in 3 numbers.
 */
sprng_status sprng_next_scatter_f32(sprng_stream *stream, float *direction, float mu);

/*
 The same, from a particle.
 */
sprng_status sprng_particle_scatter_f32(sprng_particle *particle, float *direction, float mu);

/*
 The values of a quantile function at numbers in (0, 1).
 */
sprng_status sprng_fill_inverse(sprng_stream *stream,
                                double *out,
                                size_t n,
                                sprng_function quantile,
                                void *context);

/*
 One sample of sprng_fill_inverse from a particle, or NaN on failure.
 */
double sprng_particle_inverse(sprng_particle *particle, sprng_function quantile, void *context);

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
 One sample of sprng_fill_rejection from a particle, or NaN on failure.
 */
double sprng_particle_rejection(sprng_particle *particle,
                                sprng_function density,
                                void *context,
                                double low,
                                double high,
                                double bound);

/*
 Puts `n` items of `size` bytes in a random order.
 */
sprng_status sprng_shuffle(sprng_stream *stream, void *items, size_t n, size_t size);

/*
 The same, from a particle.
 */
sprng_status sprng_particle_shuffle(sprng_particle *particle, void *items, size_t n, size_t size);

/*
 An alias table for `n` weights, which need not add up to 1.
 */
sprng_status sprng_table_discrete(const double *weights, size_t n, struct sprng_table **out);

/*
 A constant density in each of `n` bins, between n + 1 edges that do not fall.
 */
sprng_status sprng_table_histogram(const double *edges,
                                   const double *densities,
                                   size_t n,
                                   struct sprng_table **out);

/*
 Straight lines between the densities at `n` points that do not fall. A point that is given
 twice makes a step.
 */
sprng_status sprng_table_piecewise_linear(const double *points,
                                          const double *densities,
                                          size_t n,
                                          struct sprng_table **out);

/*
 Frees a table. NULL is ignored.
 */
void sprng_table_free(struct sprng_table *table);

/*
 The sample of sprng_particle_exponential from particle i, in out[i], as vector code. `first`,
 `stride` and `n` are as for sprng_particles_start.
 */
sprng_status sprng_particles_exponential(sprng_particle *first,
                                         size_t stride,
                                         size_t n,
                                         double *out,
                                         double rate);

/*
 The same for sprng_particle_normal.
 */
sprng_status sprng_particles_normal(sprng_particle *first,
                                    size_t stride,
                                    size_t n,
                                    double *out,
                                    double mean,
                                    double sd);

/*
 The same for sprng_particle_isotropic. `out` holds 3n numbers: x, y and z of each in turn.
 */
sprng_status sprng_particles_isotropic(sprng_particle *first, size_t stride, size_t n, double *out);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_DISTRIBUTIONS_H */
