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

inline void fill_uniform(stream &rng, double *out, std::size_t n, double low, double high) {
    detail::check(sprng_fill_uniform(rng.get(), out, n, low, high));
}
inline double uniform(stream &rng, double low, double high) {
    double x;
    return fill_uniform(rng, &x, 1, low, high), x;
}

inline void fill_open(stream &rng, double *out, std::size_t n) {
    detail::check(sprng_fill_open(rng.get(), out, n));
}
inline double open_unit(stream &rng) {
    double x;
    return fill_open(rng, &x, 1), x;
}

inline void fill_integers(stream &rng, std::int64_t *out, std::size_t n, std::int64_t low, std::int64_t high) {
    detail::check(sprng_fill_integers(rng.get(), out, n, low, high));
}
inline std::int64_t integer(stream &rng, std::int64_t low, std::int64_t high) {
    std::int64_t x;
    return fill_integers(rng, &x, 1, low, high), x;
}

inline void fill_exponential(stream &rng, double *out, std::size_t n, double rate) {
    detail::check(sprng_fill_exponential(rng.get(), out, n, rate));
}
inline double exponential(stream &rng, double rate) {
    double x;
    return fill_exponential(rng, &x, 1, rate), x;
}

inline void fill_normal(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal(rng.get(), out, n, mean, sd));
}
inline double normal(stream &rng, double mean, double sd) {
    double x;
    return fill_normal(rng, &x, 1, mean, sd), x;
}

inline void fill_normal_inversion(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal_inversion(rng.get(), out, n, mean, sd));
}
inline double normal_inversion(stream &rng, double mean, double sd) {
    double x;
    return fill_normal_inversion(rng, &x, 1, mean, sd), x;
}

inline void fill_normal_box_muller(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal_box_muller(rng.get(), out, n, mean, sd));
}
inline double normal_box_muller(stream &rng, double mean, double sd) {
    double x;
    return fill_normal_box_muller(rng, &x, 1, mean, sd), x;
}

inline void fill_normal_polar(stream &rng, double *out, std::size_t n, double mean, double sd) {
    detail::check(sprng_fill_normal_polar(rng.get(), out, n, mean, sd));
}
inline double normal_polar(stream &rng, double mean, double sd) {
    double x;
    return fill_normal_polar(rng, &x, 1, mean, sd), x;
}

inline void fill_gamma(stream &rng, double *out, std::size_t n, double shape, double scale) {
    detail::check(sprng_fill_gamma(rng.get(), out, n, shape, scale));
}
inline double gamma(stream &rng, double shape, double scale) {
    double x;
    return fill_gamma(rng, &x, 1, shape, scale), x;
}

inline void fill_poisson(stream &rng, std::int64_t *out, std::size_t n, double mean) {
    detail::check(sprng_fill_poisson(rng.get(), out, n, mean));
}
inline std::int64_t poisson(stream &rng, double mean) {
    std::int64_t x;
    return fill_poisson(rng, &x, 1, mean), x;
}

inline void fill_maxwell(stream &rng, double *out, std::size_t n, double temperature) {
    detail::check(sprng_fill_maxwell(rng.get(), out, n, temperature));
}
inline double maxwell(stream &rng, double temperature) {
    double x;
    return fill_maxwell(rng, &x, 1, temperature), x;
}

inline void fill_watt(stream &rng, double *out, std::size_t n, double a, double b) {
    detail::check(sprng_fill_watt(rng.get(), out, n, a, b));
}
inline double watt(stream &rng, double a, double b) {
    double x;
    return fill_watt(rng, &x, 1, a, b), x;
}

// `out` holds 3n numbers.
inline void fill_isotropic(stream &rng, double *out, std::size_t n) {
    detail::check(sprng_fill_isotropic(rng.get(), out, n));
}
inline std::array<double, 3> isotropic(stream &rng) {
    std::array<double, 3> direction;
    return fill_isotropic(rng, direction.data(), 1), direction;
}

// The order of sprng_shuffle, for items of any type.
template <class Iterator> void shuffle(stream &rng, Iterator first, Iterator last) {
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
};

template <class Function> void fill_inverse(stream &rng, double *out, std::size_t n, Function quantile) {
    fill_open(rng, out, n);
    std::transform(out, out + n, out, quantile);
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

} // namespace sprng_rs

#endif // SPRNG_DISTRIBUTIONS_HPP
