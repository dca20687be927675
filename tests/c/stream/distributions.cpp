// The distributions from C and C++. It prints what distributions.f90 does.
#include <cmath>
#include <numeric>

#include <sprng_distributions.hpp>
#include <sprng_draw.h>

#include "../check.h"

using namespace sprng_rs;

static double halved(double x, void *) { return x / 2; }

#define REFUSES(call, cause) REQUIRE((call) && std::string(sprng_last_error()).find(cause) != std::string::npos)

static void failures(stream &rng) {
    const std::vector<std::uint8_t> before = rng.pack();
    sprng_stream *s = rng.get();
    sprng_table *table = NULL;
    double out = 7, zeros[] = {0, 0}, rate = 7;
    REFUSES(sprng_fill_normal(s, &out, 1, 0, NAN) == SPRNG_ERROR_ARGUMENT, "standard deviation");
    REFUSES(sprng_fill_exponential(s, &out, 1, -1), "rate");
    REFUSES(sprng_fill_exponential(s, NULL, 1, 1), "NULL");
    REFUSES(sprng_fill_exponential(NULL, &out, 1, 1), "NULL");
    REFUSES(std::isnan(sprng_next_gamma(s, 0, 1)), "shape");
    REFUSES(sprng_next_poisson(s, -1) == -1, "mean");
    REFUSES(sprng_next_discrete(s, NULL) == -1, "NULL");
    REFUSES(sprng_table_discrete(zeros, 2, &table), "zero");
    REFUSES(sprng_table_discrete(NULL, 0, &table), "empty");
    REFUSES(sprng_fill_inverse(s, &out, 1, NULL, NULL), "NULL");
    REFUSES(sprng_fill_rejection(s, &out, 1, halved, NULL, 3, 4, 1, &rate), "exceeds");
    REFUSES(sprng_shuffle(s, &out, SIZE_MAX / 2, 8), "too large");
    REQUIRE(!table && !sprng_table_discrete(&out, 1, &table));
    REFUSES(sprng_fill_tabulated(s, &out, 1, table), "holds weights");
    sprng_table_free(table);
    try {
        fill_rejection(rng, &out, 1, [](double) -> double { throw 5; }, 0, 1, 1);
    } catch (int thrown) {
        rate += thrown;
    }
    REQUIRE(out == 7 && rate == 12 && rng.pack() == before);
}

// A particle, a stream in its state and the inline samplers all agree.
template <class Source> static void transport_step(Source &&source) {
    particle p(42, 7);
    const std::vector<double> weights = {1, 0, 3}, edges = {0, 1, 2, 5};
    std::array<double, 3> direction = {{0, 1, 0}}, expected = direction;
    std::array<float, 3> narrow = isotropic_f32(source), narrow_expected;
    sprng_draw_isotropic_f32(&p, narrow_expected.data());
    scatter(source, direction, 0.3), sprng_draw_scatter(&p, expected.data(), 0.3);
    scatter_f32(source, narrow.data(), 0.3f), sprng_draw_scatter_f32(&p, narrow_expected.data(), 0.3f);
    REQUIRE(direction == expected && narrow == narrow_expected);
    REQUIRE(pick(source, weights) == std::int64_t(sprng_draw_pick(&p, weights.data(), 3)));
    REQUIRE(pick_cumulative(source, edges.data(), 4) == std::int64_t(sprng_draw_pick_cumulative(&p, edges.data(), 4)));
    REQUIRE(histogram(source, edges, {1, 2, 5}) == sprng_draw_histogram(&p, edges.data(), edges.data() + 1, 3));
    REQUIRE(exponential_inversion(source, 3) == sprng_draw_exponential_inversion(&p, 3));
    int refusals = 0;
    try { scatter(source, direction, 1.5); } catch (const error &) { refusals++; }
    try { pick_cumulative(source, weights); } catch (const error &) { refusals++; }
    try { histogram(source, edges, edges); } catch (const error &) { refusals++; }
    REQUIRE(refusals == 3 && direction == expected && normal_f32(source, 1, 2) == sprng_draw_normal_f32(&p, 1, 2));
}

int main() {
    transport_step(particle(42, 7));
    transport_step(stream("particle", 42, 7, 8));
    stream rng("lcg64", 42);
    failures(rng);
    const auto show = [](double x) { printf("%.0f\n", 1e9 * x); };
    const discrete weights({1, 5, 2});
    const tabulated histogram({0, 1, 3}, {2, 1}), linear({0, 1, 3}, {0, 2, 1});
    for (int round = 0; round < 2; round++) {
        for (double x : {uniform(rng, -2, 5), open_unit(rng), exponential(rng, 3), normal(rng, 1, 2),
                         normal_inversion(rng, 1, 2), normal_box_muller(rng, 1, 2), normal_polar(rng, 1, 2),
                         gamma(rng, 2, 3), maxwell(rng, 2), watt(rng, 1, 2), histogram(rng), linear(rng)})
            show(x);
        for (std::int64_t k : {integer(rng, -5, 90), poisson(rng, 40), weights(rng)}) show(k);
    }
    double x;
    show(isotropic(rng)[1]);
    fill_inverse(rng, &x, 1, [](double u) { return u / 2; });
    show(x);
    show(fill_rejection(rng, &x, 1, [](double u) { return u / 2; }, 0, 1, 1));
    show(x);

    std::vector<std::string> items(20);
    for (int i = 0; i < 20; i++) items[i] = std::to_string(i);
    sprng_rs::shuffle(rng, items.begin(), items.end());
    for (const std::string &item : items) show(std::stoi(item));

    particle p(42, 7);
    const particle before = p;
    try {
        gamma(p, -1, 1);
    } catch (const error &refusal) {
        REQUIRE(p == before && std::string(refusal.what()).find("shape") != std::string::npos);
        show(0);
    }
    for (std::uint64_t id = 0; id < 3; id++) {
        p = particle(42, id);
        for (double x : {normal(p, 1, 2), beta(p, 2, 0.5), cosine_law(p)[1], histogram(p), double(weights(p)),
                         double(binomial(p, 100, 0.4)), inverse(p, [](double u) { return u / 2; }),
                         rejection(p, [](double u) { return u / 2; }, 0, 1, 1)})
            show(x);
    }
    sprng_rs::shuffle(p, items.begin(), items.end());
    show(std::stoi(items[0]));
    REQUIRE(!sprng_branch(rng.get(), &p));
    for (double x : {p.next_f64(), isotropic(rng)[2], truncated_normal(rng, 0, 1, 3, 4)}) show(x);
}
