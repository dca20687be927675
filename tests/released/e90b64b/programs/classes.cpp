// sprng_stream.hpp and sprng_distributions.hpp.
#include <iomanip>
#include <iostream>

#include <sprng_distributions.hpp>
#include <sprng_stream.hpp>

namespace rs = sprng_rs;

template <class Value> static void show(Value value) { std::cout << std::setprecision(17) << value << '\n'; }

static void streams() {
    rs::stream rng("philox4x32", 43, 3, 8), copy = rng;
    std::vector<double> doubles(5);
    float floats[2];
    std::int32_t integers[2];
    std::uint64_t words[2];
    show(rng());
    show(rs::stream::min() + rs::stream::max());
    show(rng.next_f64());
    show(rng.next_f32());
    show(rng.next_i32());
    show(rng.next_raw());
    rng.fill(doubles);
    rng.fill_parallel(doubles.data(), 2);
    rng.fill(floats, 2);
    rng.fill(integers, 2);
    rng.fill(words, 2);
    std::cout << doubles[1] << ' ' << doubles[4] << ' ' << floats[1] << ' ' << integers[1] << ' ' << words[1] << '\n';
    copy.seek_history(2);
    copy.skip(3);
    copy.skip_raw(4);
    show(copy.split_block(1, 3, 10));
    show(copy.overruns());
    show(copy.describe().position);
    copy.leapfrog(1, 2);
    rs::stream unpacked = rs::stream::unpack(copy.pack()), moved(unpacked.release());
    show(sprng_next_i32(moved.get()));
    rs::save("job", rng.spawn(2), "tallies");
    rs::saved job = rs::load("job");
    std::cout << job.data << ' ' << job.streams[1].next_i32() << '\n';
    try {
        rs::stream::open_mpi("lcg64", 1);
    } catch (const std::runtime_error &) {
        show("no MPI");
    }
    try {
        unpacked.next_f64();
    } catch (const rs::error &failure) {
        show(failure.status());
    }
}

#define BOTH(out, fill, one, ...) rs::fill(rng, out, 2, __VA_ARGS__), show(out[1]), show(rs::one(rng, __VA_ARGS__))

static void distributions() {
    rs::stream rng("lcg64", 43);
    double x[6];
    std::int64_t k[2];
    BOTH(x, fill_uniform, uniform, -2, 5);
    BOTH(k, fill_integers, integer, -5, 90);
    BOTH(x, fill_exponential, exponential, 3);
    BOTH(x, fill_normal, normal, 1, 2);
    BOTH(x, fill_normal_inversion, normal_inversion, 1, 2);
    BOTH(x, fill_normal_box_muller, normal_box_muller, 1, 2);
    BOTH(x, fill_normal_polar, normal_polar, 1, 2);
    BOTH(x, fill_gamma, gamma, 2, 3);
    BOTH(k, fill_poisson, poisson, 40);
    BOTH(x, fill_maxwell, maxwell, 2);
    BOTH(x, fill_watt, watt, 1, 2);
    rs::fill_open(rng, x, 2), show(x[1]), show(rs::open_unit(rng));
    rs::fill_isotropic(rng, x, 2), show(x[5]), show(rs::isotropic(rng)[0]);
    const rs::discrete weights({1, 5, 2});
    weights.fill(rng, k, 2), show(k[1]), show(weights(rng));
    const rs::tabulated histogram({0, 1, 3}, {2, 1}), linear({0, 1, 3}, {0, 2, 1});
    histogram.fill(rng, x, 2), show(x[1]), show(linear(rng));
    const auto half = [](double u) { return u / 2; };
    rs::fill_inverse(rng, x, 2, half), show(x[1]);
    show(rs::fill_rejection(rng, x, 6, half, 0, 1, 1));
    rs::shuffle(rng, x, x + 6), show(x[0]);
}

int main() {
    streams();
    distributions();
}
