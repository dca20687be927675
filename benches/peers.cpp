// Measures fills of 2,048 doubles, or 32-bit words, beside each peer that is installed.
//
// Usage: bench-peers LEVEL [PATH OF libmkl_rt.so], with SPRNG_SIMD=LEVEL.
#include <cmath>
#include <cstring>
#include <functional>
#include <memory>
#include <random>
#include <vector>

#if __has_include(<Random123/philox.h>)
#include <Random123/philox.h>
#define HAS_RANDOM123
#endif
#if __has_include(<boost/random/mixmax.hpp>)
#include <boost/random/mixmax.hpp>
#define HAS_BOOST
#endif
#if __has_include(<dSFMT.h>)
#define DSFMT_MEXP 19937
#include <dSFMT.h>
#define HAS_DSFMT
#endif
#if __has_include(<gsl/gsl_rng.h>)
#define HAVE_INLINE
#include <gsl/gsl_rng.h>
#define HAS_GSL
#endif

#include "mkl.h"
#include "sprng_stream.hpp"
#include "timing.h"

namespace {

constexpr int FILL = 2048, ROUNDS = 2000;
alignas(64) double array[FILL];
alignas(64) uint64_t words[FILL];

struct Match {
    const char *ours, *peer;
    std::function<void()> fill;
    bool is_raw = false;
};

template <class Draw> std::function<void()> singly(Draw draw) {
    return [draw]() mutable {
        for (double &slot : array) slot = draw();
    };
}

std::vector<Match> matches(const char *mkl) {
    std::vector<Match> all;
    auto add_mkl = [&](const char *ours, const char *peer, int generator) {
        if (!mkl) return;
        auto fill = reinterpret_cast<mkl_fill *>(mkl_symbol(mkl, "vdRngUniform"));
        all.push_back({ours, peer, [fill, stream = mkl_open(mkl, generator)] {
                           if (fill(0, stream, FILL, array, 0, 1) != 0) exit(1);
                       }});
    };
    add_mkl("xoshiro256x8", "oneMKL SFMT19937", MKL_SFMT19937);
    add_mkl("xoshiro256x8", "oneMKL MCG31", MKL_MCG31);
    add_mkl("philox4x32", "oneMKL Philox", MKL_PHILOX);
    add_mkl("mt19937", "oneMKL MT19937", MKL_MT19937);
    add_mkl("mrg32k3a", "oneMKL MRG32k3a", MKL_MRG32K3A);
    add_mkl("mcnp2", "oneMKL MCG59", MKL_MCG59);
    auto add_mkl_words = [&](const char *ours, int generator) {
        if (!mkl) return;
        auto fill = reinterpret_cast<int (*)(int, void *, int, void *)>(mkl_symbol(mkl, "viRngUniformBits32"));
        all.push_back({ours, "oneMKL, raw words", [fill, stream = mkl_open(mkl, generator)] {
                           if (fill(0, stream, FILL, words) != 0) exit(1);
                       }, true});
    };
    add_mkl_words("philox4x32", MKL_PHILOX);
    add_mkl_words("mt19937", MKL_MT19937);
#ifdef HAS_DSFMT
    auto dsfmt = std::make_shared<dsfmt_t>();
    dsfmt_init_gen_rand(dsfmt.get(), 43);
    for (const char *ours : {"xoshiro256x8", "philox4x32"})
        all.push_back({ours, "dSFMT", [dsfmt] { dsfmt_fill_array_close_open(dsfmt.get(), array, FILL); }});
#endif
#ifdef HAS_RANDOM123
    all.push_back({"philox4x32", "Random123", [counter = uint32_t(0)]() mutable {
                       auto join = [](uint64_t high, uint64_t low) { return (high << 21 | low >> 11) * 0x1p-53; };
                       for (int at = 0; at < FILL; at += 2) {
                           auto words = r123::Philox4x32()({{counter++, 0, 0, 0}}, {{43, 0}});
                           array[at] = join(words[0], words[1]), array[at + 1] = join(words[2], words[3]);
                       }
                   }});
#endif
#ifdef HAS_BOOST
    all.push_back({"mixmax17", "Boost", singly([rng = boost::random::mixmax(43)]() mutable {
                       return int64_t(rng()) * 0x1p-61;
                   })});
#endif
#ifdef HAS_GSL
    auto gsl = [](const gsl_rng_type *type) {
        return singly([rng = gsl_rng_alloc(type)] { return gsl_rng_uniform(rng); });
    };
    all.push_back({"ranlux:level=3", "GSL", gsl(gsl_rng_ranlux)});
    all.push_back({"ranlux:level=4", "GSL", gsl(gsl_rng_ranlux389)});
#endif
    all.push_back({"mt19937", "libstdc++", singly([rng = std::mt19937(43)]() mutable {
                       int64_t high = rng() >> 5;
                       return (high << 26 | rng() >> 6) * 0x1p-53;
                   })});
    all.push_back({"lcg64", "stores alone", [value = 0.0]() mutable { std::fill_n(array, FILL, ++value); }});
    return all;
}

} // namespace

int main(int argc, char **argv) {
    if (argc < 2) return 1;
    if (strcmp(sprng_simd_level(), argv[1]) != 0) return printf("\nThis CPU has no %s.\n", argv[1]), 0;
    printf("\nNanoseconds a number in a fill of 2,048, at %s\n%-16s %-17s %7s %7s %8s\n", argv[1], "ours",
           "peer", "ours", "peer", "ratio");
    for (const Match &match : matches(argv[2])) {
        sprng_rs::stream rng(match.ours, 43, 0, 1);
        double ours = INFINITY, theirs = INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            TIME(ours, 4, match.is_raw ? rng.fill(words, FILL) : rng.fill(array, FILL));
            TIME(theirs, 4, match.fill());
        }
        printf("%-16s %-17s %7.2f %7.2f %7.2fx\n", match.ours, match.peer, ours / FILL, theirs / FILL,
               theirs / ours);
    }
}
