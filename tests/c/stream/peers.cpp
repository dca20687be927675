// Other libraries' generators, on random seeds.
#include <cstdlib>
#include <random>

#include <Random123/philox.h>
#include <boost/random/mixmax.hpp>
#include <gsl/gsl_rng.h>

#include <sprng_stream.hpp>

#include "../check.h"

using sprng_rs::stream;

enum { DRAWS = 1500 };

// `next` gives the peer's draws. Ours come singly, from a fill, and after a skip.
template <class Number, class Next> static void compare(stream ours, Next next) {
    std::vector<Number> expected(3 * DRAWS), filled(DRAWS);
    for (Number &number : expected) number = next();
    const bool is_raw = std::is_integral<Number>::value;
    const auto draw = [&] { return is_raw ? Number(ours.next_raw()) : Number(ours.next_f64()); };
    for (int i = 0; i < DRAWS; i++) REQUIRE(draw() == expected[i]);
    ours.fill(filled);
    REQUIRE(std::equal(filled.begin(), filled.end(), &expected[DRAWS]));
    is_raw ? ours.skip_raw(DRAWS - 1) : ours.skip(DRAWS - 1);
    REQUIRE(draw() == expected.back());
}

template <class Engine> static void standard(const char *name, std::uint64_t seed) {
    compare<std::uint64_t>(stream(name, seed), Engine(seed));
}

static void gsl(const char *name, const gsl_rng_type *type, std::uint64_t seed, bool doubles_too) {
    gsl_rng *peer = gsl_rng_alloc(type);
    gsl_rng_set(peer, seed);
    compare<std::uint64_t>(stream(name, seed), [&] { return gsl_rng_get(peer); });
    gsl_rng_set(peer, seed);
    if (doubles_too) compare<double>(stream(name, seed), [&] { return gsl_rng_uniform(peer); });
    gsl_rng_free(peer);
}

template <class Philox>
static void random123(stream ours, typename Philox::key_type key, typename Philox::ctr_type counter) {
    int index = 0;
    compare<std::uint64_t>(ours, [&] {
        const auto word = Philox()(counter, key)[index];
        if (++index == 4) counter.incr(), index = 0;
        return word;
    });
}

static std::uint32_t high(std::uint64_t word) { return word >> 32; }
static std::uint32_t low(std::uint64_t word) { return word & 0xFFFFFFFF; }

static void compare_all(std::uint64_t seed, std::uint64_t number) {
    standard<std::mt19937>("mt19937", seed);
    standard<std::mt19937_64>("mt19937_64", seed);
    standard<std::ranlux24>("ranlux24", seed);
    standard<std::ranlux48>("ranlux48", seed);
    standard<std::minstd_rand>("minstd", seed);
    standard<std::minstd_rand0>("minstd0", seed);

    gsl("lfsr113", gsl_rng_taus113, low(seed), true);
    gsl("ranlux", gsl_rng_ranlux, seed & 0x3FFFFFFF, false);
    gsl("ranlux:level=4", gsl_rng_ranlux389, seed & 0x3FFFFFFF, false);
    gsl("minstd0", gsl_rng_minstd, seed & 0x3FFFFFFF, true);
    gsl("randu", gsl_rng_randu, low(seed) / 2 | 1, true);

    srand48(static_cast<long>(seed));
    compare<double>(stream("drand48", seed), drand48);

    random123<r123::Philox4x32>(stream("philox4x32", seed, number, 0), {{low(seed), high(seed)}},
                                {{0, 0, low(number), high(number)}});
    random123<r123::Philox4x64>(stream("philox4x64", seed, number, 0), {{seed, number}}, {{}});

    if (seed == 0) return;
    compare<std::uint64_t>(stream("mixmax17", seed), boost::random::mixmax(seed));
    compare<std::uint64_t>(stream("mixmax17", seed, number, 0),
                           boost::random::mixmax(high(number), low(number), high(seed), low(seed)));
}

int main() {
    std::mt19937_64 random(2026);
    for (std::uint64_t seed : {0ull, 1ull, 2147483563ull, 0xFFFFFFFFull, 1ull << 32, ~0ull})
        compare_all(seed, seed);
    for (int round = 0; round < 200; round++) {
        const std::uint64_t seed = random() >> round % 64;
        compare_all(seed, random());
    }
}
