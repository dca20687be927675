// `make regenerate` writes this file from xtask/templates/sprng_distributions.hpp.fypp.
// The distributions for C++11 and later. Unlike those of <random>, they give the same numbers with
// any compiler. sprng_distributions.h documents each. A failure throws sprng_rs::error.
#ifndef SPRNG_DISTRIBUTIONS_HPP
#define SPRNG_DISTRIBUTIONS_HPP

#include <algorithm>
#include <array>
#include <exception>
#include <limits>

#include "sprng_stream.hpp"

namespace sprng_rs {

namespace detail {

// Only a failure leaves a particle where it was.
template <class Sample> auto from(sprng_particle &source, Sample sample) -> decltype(sample()) {
    const particle before(source);
    const auto x = sample();
    check(before == source ? SPRNG_ERROR_ARGUMENT : SPRNG_OK);
    return x;
}

} // namespace detail

// Uniform on the open interval (low, high).
inline void fill_uniform(stream &rng, double *out, std::size_t n, double low, double high) {
    detail::check(sprng_fill_uniform(rng.get(), out, n, low, high));
}
inline double uniform(stream &rng, double low, double high) {
    double x;
    return fill_uniform(rng, &x, 1, low, high), x;
}
inline double uniform(sprng_particle &source, double low, double high) {
    return detail::from(source, [&] { return sprng_particle_uniform(&source, low, high); });
}

// Uniform on (0, 1): the stream's own doubles, but never 0.
inline void fill_open(stream &rng, double *out, std::size_t n) {
    detail::check(sprng_fill_open(rng.get(), out, n));
}
inline double open_unit(stream &rng) {
    double x;
    return fill_open(rng, &x, 1), x;
}
inline double open_unit(sprng_particle &source) {
    return detail::from(source, [&] { return sprng_particle_open(&source); });
}

// Integers from low to high, both included, with no bias.
inline void fill_integers(stream &rng, std::int64_t *out, std::size_t n, std::int64_t low, std::int64_t high) {
    detail::check(sprng_fill_integers(rng.get(), out, n, low, high));
}
inline std::int64_t integer(stream &rng, std::int64_t low, std::int64_t high) {
    std::int64_t x;
    return fill_integers(rng, &x, 1, low, high), x;
}
inline std::int64_t integer(sprng_particle &source, std::int64_t low, std::int64_t high) {
    return detail::from(source, [&] { return sprng_particle_integer(&source, low, high); });
}

// Density ~ exp(-rate x), for x > 0.
inline void fill_exponential(stream &rng, double *out, std::size_t n, double rate) {
    detail::check(sprng_fill_exponential(rng.get(), out, n, rate));
}
inline double exponential(stream &rng, double rate) {
    double x;
    return fill_exponential(rng, &x, 1, rate), x;
}
inline double exponential(sprng_particle &source, double rate) {
    return detail::from(source, [&] { return sprng_particle_exponential(&source, rate); });
}

// Density ~ exp(-((x - mean) / sd)^2 / 2).
inline void fill_normal(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal(rng.get(), out, n, mean, sd));
}
inline double normal(stream &rng, double mean, double sd) {
    double x;
    return fill_normal(rng, &x, 1, mean, sd), x;
}
inline double normal(sprng_particle &source, double mean, double sd) {
    return detail::from(source, [&] { return sprng_particle_normal(&source, mean, sd); });
}

// Normal, and rising with its draw.
inline void fill_normal_inversion(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal_inversion(rng.get(), out, n, mean, sd));
}
inline double normal_inversion(stream &rng, double mean, double sd) {
    double x;
    return fill_normal_inversion(rng, &x, 1, mean, sd), x;
}
inline double normal_inversion(sprng_particle &source, double mean, double sd) {
    return detail::from(source, [&] { return sprng_particle_normal_inversion(&source, mean, sd); });
}

// Normal, by Box and Muller's method.
inline void fill_normal_box_muller(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal_box_muller(rng.get(), out, n, mean, sd));
}
inline double normal_box_muller(stream &rng, double mean, double sd) {
    double x;
    return fill_normal_box_muller(rng, &x, 1, mean, sd), x;
}
inline double normal_box_muller(sprng_particle &source, double mean, double sd) {
    return detail::from(source, [&] { return sprng_particle_normal_box_muller(&source, mean, sd); });
}

// Normal, by Marsaglia's polar method.
inline void fill_normal_polar(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal_polar(rng.get(), out, n, mean, sd));
}
inline double normal_polar(stream &rng, double mean, double sd) {
    double x;
    return fill_normal_polar(rng, &x, 1, mean, sd), x;
}
inline double normal_polar(sprng_particle &source, double mean, double sd) {
    return detail::from(source, [&] { return sprng_particle_normal_polar(&source, mean, sd); });
}

// Density ~ x^(shape - 1) exp(-x / scale), for x > 0.
inline void fill_gamma(stream &rng, double *out, std::size_t n, double shape, double scale) {
    detail::check(sprng_fill_gamma(rng.get(), out, n, shape, scale));
}
inline double gamma(stream &rng, double shape, double scale) {
    double x;
    return fill_gamma(rng, &x, 1, shape, scale), x;
}
inline double gamma(sprng_particle &source, double shape, double scale) {
    return detail::from(source, [&] { return sprng_particle_gamma(&source, shape, scale); });
}

// Chance ~ mean^k / k!, with a mean from 0 to 1e15.
inline void fill_poisson(stream &rng, std::int64_t *out, std::size_t n, double mean) {
    detail::check(sprng_fill_poisson(rng.get(), out, n, mean));
}
inline std::int64_t poisson(stream &rng, double mean) {
    std::int64_t x;
    return fill_poisson(rng, &x, 1, mean), x;
}
inline std::int64_t poisson(sprng_particle &source, double mean) {
    return detail::from(source, [&] { return sprng_particle_poisson(&source, mean); });
}

// Energies with density ~ sqrt(E) exp(-E / temperature).
inline void fill_maxwell(stream &rng, double *out, std::size_t n, double temperature) {
    detail::check(sprng_fill_maxwell(rng.get(), out, n, temperature));
}
inline double maxwell(stream &rng, double temperature) {
    double x;
    return fill_maxwell(rng, &x, 1, temperature), x;
}
inline double maxwell(sprng_particle &source, double temperature) {
    return detail::from(source, [&] { return sprng_particle_maxwell(&source, temperature); });
}

// Energies with density ~ exp(-E / a) sinh(sqrt(b E)).
inline void fill_watt(stream &rng, double *out, std::size_t n, double a, double b) {
    detail::check(sprng_fill_watt(rng.get(), out, n, a, b));
}
inline double watt(stream &rng, double a, double b) {
    double x;
    return fill_watt(rng, &x, 1, a, b), x;
}
inline double watt(sprng_particle &source, double a, double b) {
    return detail::from(source, [&] { return sprng_particle_watt(&source, a, b); });
}

// Unit vectors, with every direction alike. `out` holds 3n numbers.
inline void fill_isotropic(stream &rng, double *out, std::size_t n) {
    detail::check(sprng_fill_isotropic(rng.get(), out, n));
}
inline std::array<double, 3> isotropic(stream &rng) {
    std::array<double, 3> x;
    return detail::check(sprng_next_isotropic(rng.get(), x.data())), x;
}
inline std::array<double, 3> isotropic(sprng_particle &source) {
    std::array<double, 3> x;
    return detail::check(sprng_particle_isotropic(&source, x.data())), x;
}

// Density ~ exp(-((ln x - mu) / sigma)^2 / 2) / x, for x > 0.
inline void fill_lognormal(stream &rng, double *out, std::size_t n, double mu, double sigma) {
    detail::check(sprng_fill_lognormal(rng.get(), out, n, mu, sigma));
}
inline double lognormal(stream &rng, double mu, double sigma) {
    double x;
    return fill_lognormal(rng, &x, 1, mu, sigma), x;
}
inline double lognormal(sprng_particle &source, double mu, double sigma) {
    return detail::from(source, [&] { return sprng_particle_lognormal(&source, mu, sigma); });
}

// Density ~ x^(a - 1) (1 - x)^(b - 1), on [0, 1].
inline void fill_beta(stream &rng, double *out, std::size_t n, double a, double b) {
    detail::check(sprng_fill_beta(rng.get(), out, n, a, b));
}
inline double beta(stream &rng, double a, double b) {
    double x;
    return fill_beta(rng, &x, 1, a, b), x;
}
inline double beta(sprng_particle &source, double a, double b) {
    return detail::from(source, [&] { return sprng_particle_beta(&source, a, b); });
}

// Chance ~ (trials choose k) p^k (1 - p)^(trials - k), with 0 to 2^53 trials.
inline void fill_binomial(stream &rng, std::int64_t *out, std::size_t n, std::int64_t trials, double p) {
    detail::check(sprng_fill_binomial(rng.get(), out, n, trials, p));
}
inline std::int64_t binomial(stream &rng, std::int64_t trials, double p) {
    std::int64_t x;
    return fill_binomial(rng, &x, 1, trials, p), x;
}
inline std::int64_t binomial(sprng_particle &source, std::int64_t trials, double p) {
    return detail::from(source, [&] { return sprng_particle_binomial(&source, trials, p); });
}

// Chance ~ (1 - p)^(k - 1), for k from 1: the trial that is the first success.
inline void fill_geometric(stream &rng, std::int64_t *out, std::size_t n, double p) {
    detail::check(sprng_fill_geometric(rng.get(), out, n, p));
}
inline std::int64_t geometric(stream &rng, double p) {
    std::int64_t x;
    return fill_geometric(rng, &x, 1, p), x;
}
inline std::int64_t geometric(sprng_particle &source, double p) {
    return detail::from(source, [&] { return sprng_particle_geometric(&source, p); });
}

// Density ~ 1 / (1 + ((x - location) / scale)^2): Breit and Wigner's.
inline void fill_cauchy(stream &rng, double *out, std::size_t n, double location, double scale) {
    detail::check(sprng_fill_cauchy(rng.get(), out, n, location, scale));
}
inline double cauchy(stream &rng, double location, double scale) {
    double x;
    return fill_cauchy(rng, &x, 1, location, scale), x;
}
inline double cauchy(sprng_particle &source, double location, double scale) {
    return detail::from(source, [&] { return sprng_particle_cauchy(&source, location, scale); });
}

// Density ~ x^(shape - 1) exp(-(x / scale)^shape), for x > 0.
inline void fill_weibull(stream &rng, double *out, std::size_t n, double shape, double scale) {
    detail::check(sprng_fill_weibull(rng.get(), out, n, shape, scale));
}
inline double weibull(stream &rng, double shape, double scale) {
    double x;
    return fill_weibull(rng, &x, 1, shape, scale), x;
}
inline double weibull(sprng_particle &source, double shape, double scale) {
    return detail::from(source, [&] { return sprng_particle_weibull(&source, shape, scale); });
}

// Density ~ x^exponent on [low, high]. Where that has a finite integral, low may be 0 or high infinite.
inline void fill_power_law(stream &rng, double *out, std::size_t n, double exponent, double low, double high) {
    detail::check(sprng_fill_power_law(rng.get(), out, n, exponent, low, high));
}
inline double power_law(stream &rng, double exponent, double low, double high) {
    double x;
    return fill_power_law(rng, &x, 1, exponent, low, high), x;
}
inline double power_law(sprng_particle &source, double exponent, double low, double high) {
    return detail::from(source, [&] { return sprng_particle_power_law(&source, exponent, low, high); });
}

// Normal, but only on [low, high]. A bound may be infinite.
inline void fill_truncated_normal(stream &rng, double *out, std::size_t n, double mean, double sd, double low, double high) {
    detail::check(sprng_fill_truncated_normal(rng.get(), out, n, mean, sd, low, high));
}
inline double truncated_normal(stream &rng, double mean, double sd, double low, double high) {
    double x;
    return fill_truncated_normal(rng, &x, 1, mean, sd, low, high), x;
}
inline double truncated_normal(sprng_particle &source, double mean, double sd, double low, double high) {
    return detail::from(source, [&] { return sprng_particle_truncated_normal(&source, mean, sd, low, high); });
}

// Unit vectors with density ~ z, for z > 0. `out` holds 3n numbers.
inline void fill_cosine_law(stream &rng, double *out, std::size_t n) {
    detail::check(sprng_fill_cosine_law(rng.get(), out, n));
}
inline std::array<double, 3> cosine_law(stream &rng) {
    std::array<double, 3> x;
    return detail::check(sprng_next_cosine_law(rng.get(), x.data())), x;
}
inline std::array<double, 3> cosine_law(sprng_particle &source) {
    std::array<double, 3> x;
    return detail::check(sprng_particle_cosine_law(&source, x.data())), x;
}

// Cosines with density ~ (1 + g^2 - 2 g x)^(-3/2), for g from -1 to 1.
inline void fill_henyey_greenstein(stream &rng, double *out, std::size_t n, double g) {
    detail::check(sprng_fill_henyey_greenstein(rng.get(), out, n, g));
}
inline double henyey_greenstein(stream &rng, double g) {
    double x;
    return fill_henyey_greenstein(rng, &x, 1, g), x;
}
inline double henyey_greenstein(sprng_particle &source, double g) {
    return detail::from(source, [&] { return sprng_particle_henyey_greenstein(&source, g); });
}

// Exponential, and rising with its draw: -ln(1 - u) / rate.
inline void fill_exponential_inversion(stream &rng, double *out, std::size_t n, double rate) {
    detail::check(sprng_fill_exponential_inversion(rng.get(), out, n, rate));
}
inline double exponential_inversion(stream &rng, double rate) {
    double x;
    return fill_exponential_inversion(rng, &x, 1, rate), x;
}
inline double exponential_inversion(sprng_particle &source, double rate) {
    return detail::from(source, [&] { return sprng_particle_exponential_inversion(&source, rate); });
}

// Exponential floats, up to 22.2 / rate.
inline void fill_exponential_f32(stream &rng, float *out, std::size_t n, float rate) {
    detail::check(sprng_fill_exponential_f32(rng.get(), out, n, rate));
}
inline float exponential_f32(stream &rng, float rate) {
    float x;
    return fill_exponential_f32(rng, &x, 1, rate), x;
}
inline float exponential_f32(sprng_particle &source, float rate) {
    return detail::from(source, [&] { return sprng_particle_exponential_f32(&source, rate); });
}

// Normal floats, up to 6.34 deviations from the mean.
inline void fill_normal_f32(stream &rng, float *out, std::size_t n, float mean, float sd) {
    detail::check(sprng_fill_normal_f32(rng.get(), out, n, mean, sd));
}
inline float normal_f32(stream &rng, float mean, float sd) {
    float x;
    return fill_normal_f32(rng, &x, 1, mean, sd), x;
}
inline float normal_f32(sprng_particle &source, float mean, float sd) {
    return detail::from(source, [&] { return sprng_particle_normal_f32(&source, mean, sd); });
}

// Unit vectors of floats, with every direction alike. `out` holds 3n numbers.
inline void fill_isotropic_f32(stream &rng, float *out, std::size_t n) {
    detail::check(sprng_fill_isotropic_f32(rng.get(), out, n));
}
inline std::array<float, 3> isotropic_f32(stream &rng) {
    std::array<float, 3> x;
    return detail::check(sprng_next_isotropic_f32(rng.get(), x.data())), x;
}
inline std::array<float, 3> isotropic_f32(sprng_particle &source) {
    std::array<float, 3> x;
    return detail::check(sprng_particle_isotropic_f32(&source, x.data())), x;
}

// Henyey and Greenstein's cosines, as floats.
inline void fill_henyey_greenstein_f32(stream &rng, float *out, std::size_t n, float g) {
    detail::check(sprng_fill_henyey_greenstein_f32(rng.get(), out, n, g));
}
inline float henyey_greenstein_f32(stream &rng, float g) {
    float x;
    return fill_henyey_greenstein_f32(rng, &x, 1, g), x;
}
inline float henyey_greenstein_f32(sprng_particle &source, float g) {
    return detail::from(source, [&] { return sprng_particle_henyey_greenstein_f32(&source, g); });
}

// Indices from 0, with chances in proportion to the weights.
inline void fill_pick(stream &rng, std::int64_t *out, std::size_t n, const double *weights, std::size_t count) {
    detail::check(sprng_fill_pick(rng.get(), out, n, weights, count));
}
inline std::int64_t pick(stream &rng, const double *weights, std::size_t count) {
    std::int64_t x;
    return fill_pick(rng, &x, 1, weights, count), x;
}
inline std::int64_t pick(sprng_particle &source, const double *weights, std::size_t count) {
    return detail::from(source, [&] { return sprng_particle_pick(&source, weights, count); });
}
template <class Source>
std::int64_t pick(Source &rng, const std::vector<double> &weights) {
    return pick(rng, weights.data(), weights.size());
}

// Indices from 0, by the running sums of their weights.
inline void fill_pick_cumulative(stream &rng, std::int64_t *out, std::size_t n, const double *sums, std::size_t count) {
    detail::check(sprng_fill_pick_cumulative(rng.get(), out, n, sums, count));
}
inline std::int64_t pick_cumulative(stream &rng, const double *sums, std::size_t count) {
    std::int64_t x;
    return fill_pick_cumulative(rng, &x, 1, sums, count), x;
}
inline std::int64_t pick_cumulative(sprng_particle &source, const double *sums, std::size_t count) {
    return detail::from(source, [&] { return sprng_particle_pick_cumulative(&source, sums, count); });
}
template <class Source>
std::int64_t pick_cumulative(Source &rng, const std::vector<double> &sums) {
    return pick_cumulative(rng, sums.data(), sums.size());
}

// Numbers in bins, by the running sums of their weights. There is one edge more than sums.
inline void fill_histogram(stream &rng, double *out, std::size_t n, const double *edges, const double *sums, std::size_t count) {
    detail::check(sprng_fill_histogram(rng.get(), out, n, edges, sums, count));
}
inline double histogram(stream &rng, const double *edges, const double *sums, std::size_t count) {
    double x;
    return fill_histogram(rng, &x, 1, edges, sums, count), x;
}
inline double histogram(sprng_particle &source, const double *edges, const double *sums, std::size_t count) {
    return detail::from(source, [&] { return sprng_particle_histogram(&source, edges, sums, count); });
}
template <class Source>
double histogram(Source &rng, const std::vector<double> &edges, const std::vector<double> &sums) {
    if (edges.size() != sums.size() + 1) throw error(SPRNG_ERROR_ARGUMENT, "there must be one edge more than sums");
    return histogram(rng, edges.data(), sums.data(), sums.size());
}

// Turns unit vectors in place, by the polar cosine mu and a uniform azimuth. `out` holds 3n numbers.
inline void fill_scatter(stream &rng, double *out, std::size_t n, double mu) {
    detail::check(sprng_fill_scatter(rng.get(), out, n, mu));
}
inline void scatter(stream &rng, double *direction, double mu) {
    detail::check(sprng_next_scatter(rng.get(), direction, mu));
}
inline void scatter(stream &rng, std::array<double, 3> &direction, double mu) {
    scatter(rng, direction.data(), mu);
}
inline void scatter(sprng_particle &source, double *direction, double mu) {
    detail::check(sprng_particle_scatter(&source, direction, mu));
}
inline void scatter(sprng_particle &source, std::array<double, 3> &direction, double mu) {
    scatter(source, direction.data(), mu);
}

// Turns unit vectors of floats in place, by the polar cosine mu. `out` holds 3n numbers.
inline void fill_scatter_f32(stream &rng, float *out, std::size_t n, float mu) {
    detail::check(sprng_fill_scatter_f32(rng.get(), out, n, mu));
}
inline void scatter_f32(stream &rng, float *direction, float mu) {
    detail::check(sprng_next_scatter_f32(rng.get(), direction, mu));
}
inline void scatter_f32(stream &rng, std::array<float, 3> &direction, float mu) {
    scatter_f32(rng, direction.data(), mu);
}
inline void scatter_f32(sprng_particle &source, float *direction, float mu) {
    detail::check(sprng_particle_scatter_f32(&source, direction, mu));
}
inline void scatter_f32(sprng_particle &source, std::array<float, 3> &direction, float mu) {
    scatter_f32(source, direction.data(), mu);
}

// The order of sprng_shuffle, for items of any type.
template <class Iterator> void shuffle(stream &rng, Iterator first, Iterator last) {
    for (std::int64_t later = last - first - 1; later > 0; later--)
        std::iter_swap(first + integer(rng, 0, later), first + later);
}
template <class Iterator> void shuffle(sprng_particle &rng, Iterator first, Iterator last) {
    for (std::int64_t later = last - first - 1; later > 0; later--)
        std::iter_swap(first + integer(rng, 0, later), first + later);
}

namespace detail {

class table {
protected:
    template <class Make> explicit table(Make make) {
        sprng_table *made;
        check(make(&made));
        handle_.reset(made, sprng_table_free);
    }
    std::shared_ptr<sprng_table> handle_;
};

// Keeps an exception from crossing the library. Its NaN ends the sampling.
template <class Function> struct callback {
    Function &function;
    std::exception_ptr thrown;

    static double call(double x, void *context) {
        callback &self = *static_cast<callback *>(context);
        try {
            return self.function(x);
        } catch (...) {
            self.thrown = std::current_exception();
            return std::numeric_limits<double>::quiet_NaN();
        }
    }
};

} // namespace detail

class discrete : detail::table {
public:
    explicit discrete(const std::vector<double> &weights)
        : table([&](sprng_table **out) {
              return sprng_table_discrete(weights.data(), weights.size(), out);
          }) {}

    void fill(stream &rng, std::int64_t *out, std::size_t n) const {
        detail::check(sprng_fill_discrete(rng.get(), out, n, handle_.get()));
    }
    std::int64_t operator()(stream &rng) const {
        std::int64_t index;
        return fill(rng, &index, 1), index;
    }
    std::int64_t operator()(sprng_particle &source) const {
        return detail::from(source, [&] { return sprng_particle_discrete(&source, handle_.get()); });
    }
};

// A histogram if there is one point more than densities, and piecewise linear if there are as many.
class tabulated : detail::table {
public:
    tabulated(const std::vector<double> &points, const std::vector<double> &densities)
        : table([&](sprng_table **out) {
              const std::size_t n = densities.size();
              if (points.size() - n > 1) throw error(SPRNG_ERROR_ARGUMENT, "the sizes do not match");
              const auto make = points.size() > n ? sprng_table_histogram : sprng_table_piecewise_linear;
              return make(points.data(), densities.data(), n, out);
          }) {}

    void fill(stream &rng, double *out, std::size_t n) const {
        detail::check(sprng_fill_tabulated(rng.get(), out, n, handle_.get()));
    }
    double operator()(stream &rng) const {
        double x;
        return fill(rng, &x, 1), x;
    }
    double operator()(sprng_particle &source) const {
        return detail::from(source, [&] { return sprng_particle_tabulated(&source, handle_.get()); });
    }
};

template <class Function> void fill_inverse(stream &rng, double *out, std::size_t n, Function quantile) {
    fill_open(rng, out, n);
    std::transform(out, out + n, out, quantile);
}

template <class Function> double inverse(sprng_particle &source, Function quantile) {
    sprng_particle moved = source;
    const double x = quantile(open_unit(moved));
    return source = moved, x;
}

// Returns the share of the trials that were accepted.
template <class Function>
double fill_rejection(stream &rng, double *out, std::size_t n, Function density, double low,
                      double high, double bound) {
    detail::callback<Function> callback = {density, nullptr};
    double acceptance;
    const sprng_status status = sprng_fill_rejection(rng.get(), out, n, callback.call, &callback,
                                                     low, high, bound, &acceptance);
    if (callback.thrown) std::rethrow_exception(callback.thrown);
    detail::check(status);
    return acceptance;
}

template <class Function>
double rejection(sprng_particle &source, Function density, double low, double high, double bound) {
    detail::callback<Function> callback = {density, nullptr};
    return detail::from(source, [&]() -> double {
        const double x = sprng_particle_rejection(&source, callback.call, &callback, low, high, bound);
        if (callback.thrown) std::rethrow_exception(callback.thrown);
        return x;
    });
}

} // namespace sprng_rs

#endif // SPRNG_DISTRIBUTIONS_HPP
