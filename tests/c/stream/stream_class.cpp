// The C++ class, beside the macros of sprng.h.
#include <sprng.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>

#include <sprng_stream.hpp>

#include "../check.h"

using sprng_rs::stream;

#if __cplusplus >= 202002L
static_assert(std::uniform_random_bit_generator<stream>);
#endif
static_assert(std::is_nothrow_move_constructible<stream>::value, "a vector would copy streams");

template <class Call> static bool throws(sprng_status status, const char *cause, Call call) {
    try {
        call();
    } catch (const sprng_rs::error &error) {
        return error.status() == status && std::string(error.what()).find(cause) != std::string::npos;
    }
    return false;
}

static void the_standard_library_takes_it() {
    stream rng("mlfg", 42);
    std::vector<int> cards(52), sorted(52);
    std::iota(cards.begin(), cards.end(), 0);
    std::iota(sorted.begin(), sorted.end(), 0);
    std::shuffle(cards.begin(), cards.end(), rng);
    REQUIRE(cards != sorted && std::is_permutation(cards.begin(), cards.end(), sorted.begin()));

    std::normal_distribution<double> normal;
    double squares = 0;
    for (int i = 0; i < 10000; i++) squares += std::pow(normal(rng), 2);
    REQUIRE(std::abs(squares / 10000 - 1) < 0.06);
}

static void it_gives_the_numbers_of_c() {
    stream rng("lcg64:stride=10", 42, 3, 8), copy = rng;
    int *classic = init_sprng(SPRNG_LCG64, 3, 8, 42, 0);
    std::vector<double> all(100);
    copy.fill_parallel(all.data(), all.size());
    REQUIRE(all[0] == sprng(classic) && all[0] == rng.next_f64());
    REQUIRE(rng.next_i32() == isprng(classic) && rng.next_f32() == static_cast<float>(all[2]));
    stream adopted(reinterpret_cast<sprng_stream *>(classic));
    adopted.skip(1);
    REQUIRE(adopted.next_raw() == rng.next_raw());
    std::vector<std::uint32_t> halves(2);
    std::vector<std::uint64_t> wholes(1);
    adopted.fill_u32(halves), adopted.fill_u64(wholes);
    REQUIRE(rng.next_u64() == (halves[0] | std::uint64_t{halves[1]} << 32));
    REQUIRE(rng.next_u32() == static_cast<std::uint32_t>(wholes[0]) && rng() == wholes[0] >> 32);

    std::array<double, 11> part;
    rng.seek_history(4);
    rng.fill(part);
    REQUIRE(part[10] == all[50] && rng.overruns() == 1);
    rng.skip_raw(1);
    REQUIRE(rng.split_block(1, 2, 8) == 4 && rng.describe().position == 56);
    rng.leapfrog(1, 2);
    REQUIRE(stream::unpack(rng.pack()).next_f64() == all[57]);

    std::vector<stream> children = rng.spawn(3);
    sprng_rs::save("job", children, std::string("a\0b", 3));
    sprng_rs::saved saved = sprng_rs::load("job");
    REQUIRE(saved.streams.size() == 3 && saved.data.size() == 3 && saved.streams[2]() == children[2]());
    copy = children[0];
    REQUIRE(copy() == children[0]());
}

static void failures_throw() {
    stream rng("lcg", 42), moved = std::move(rng);
    REQUIRE(throws(SPRNG_ERROR_ARGUMENT, "moved", [&] { rng(); }));
    REQUIRE(throws(SPRNG_ERROR_ARGUMENT, "unknown generator", [] { stream("none", 42); }));
    REQUIRE(throws(SPRNG_ERROR_ARGUMENT, "offset", [&] { moved.leapfrog(2, 2); }));
    REQUIRE(throws(SPRNG_ERROR_CHECKPOINT, "format", [] { stream::unpack({1, 2, 3}); }));
    REQUIRE(throws(SPRNG_ERROR_SYSTEM, "absent", [] { sprng_rs::load("absent"); }));
    REQUIRE(sprng_file_was_absent());
    sprng_close(moved.release());
}

int main() {
    the_standard_library_takes_it();
    it_gives_the_numbers_of_c();
    failures_throw();
}
