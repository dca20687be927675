// Every virtual method of CLHEP's engine, through the base class, on every generator.
#include <CLHEP/Random/RandGauss.h>
#include <CLHEP/Random/Random.h>

#include <cmath>
#include <set>
#include <sstream>

#include <sprng_clhep.hpp>

#include "../check.h"

using CLHEP::HepRandomEngine;
using sprng_rs::clhep_engine;
using state = std::vector<unsigned long>;

// The linker sends these calls here first.
static int opens, look_ups;
extern "C" {
decltype(sprng_open) __real_sprng_open;
decltype(sprng_describe) __real_sprng_describe;
decltype(sprng_generator) __real_sprng_generator;

sprng_status __wrap_sprng_open(const char *name, uint64_t seed, uint64_t number, uint64_t count, sprng_stream **out) {
    return opens++, __real_sprng_open(name, seed, number, count, out);
}
sprng_status __wrap_sprng_describe(const sprng_stream *stream, sprng_description *out) {
    return look_ups++, __real_sprng_describe(stream, out);
}
sprng_status __wrap_sprng_generator(size_t index, sprng_generator_info *out) {
    return look_ups++, __real_sprng_generator(index, out);
}
}

template <class Body> static std::string printed_on(std::ostream &stream, Body body) {
    std::ostringstream text;
    std::streambuf *const old = stream.rdbuf(text.rdbuf());
    body();
    stream.rdbuf(old);
    return text.str();
}

template <class Body> static void is_refused(HepRandomEngine &engine, const char *cause, Body body) {
    const state before = engine.put();
    REQUIRE(printed_on(std::cerr, body).find(cause) != std::string::npos);
    REQUIRE(engine.put() == before);
}

static std::vector<double> draws(HepRandomEngine &engine, int count = 40) {
    std::vector<double> numbers(count);
    engine.flatArray(count, numbers.data());
    return numbers;
}

static void draws_are_the_streams(const std::string &generator) {
    clhep_engine own(generator, 43);
    HepRandomEngine &engine = own;
    sprng_rs::stream stream(generator, 43);
    clhep_engine copy = own;
    for (double number : draws(copy, 1003)) {
        const double expected = stream.next_f64();
        REQUIRE(number > 0 && number < 1 && (number == expected || expected == 0) && number == engine.flat());
    }
    REQUIRE(static_cast<double>(engine) == copy.flat());
    const float single = engine;
    REQUIRE(single > 0 && single < 1 && std::abs(single - copy.flat()) < 1e-7);
    REQUIRE(static_cast<unsigned>(engine) == copy.source()());
    REQUIRE(printed_on(std::cout, [&] { engine.showStatus(); }).find(generator) != std::string::npos);
    engine.flatArray(-1, nullptr);
}

static void states_resume_in_any_engine(const std::string &generator) {
    clhep_engine own(generator, 43), another("lcg", 7);
    HepRandomEngine &engine = own, &other = another;
    for (int i = 0; i < 300; i++) engine.flat();
    const state words = engine.put();
    std::stringstream text;
    text << std::hex << engine << engine << " rest";
    engine.saveStatus("state");
    const std::vector<double> expected = draws(engine);

    std::string word;
    REQUIRE(other.get(words) && draws(other) == expected && other.getSeed() == 43);
    REQUIRE(other.getState(words) && draws(other) == expected);
    REQUIRE(text >> other && draws(other) == expected);
    REQUIRE(text >> word && word == other.name() + "-begin" && other.getState(text) && draws(other) == expected);
    REQUIRE(text >> word && word == "rest");
    other.restoreStatus("state");
    REQUIRE(draws(other) == expected);
}

static void seeds_choose_the_numbers(const sprng_generator_info &row) {
    clhep_engine own(row.name, 43), worker(row.name, 45, row.last_stream > 0), fresh(row.name, 47);
    HepRandomEngine &engine = own;
    engine.setSeed(47, 0);
    REQUIRE(engine.getSeed() == 47 && draws(engine) == draws(fresh));
    std::set<std::vector<double>> events;
    for (long event = 0; event < 4; event++) {
        const long seeds[] = {100 + event / 2, 200 + event % 2, 0};
        engine.setSeeds(seeds, -1);
        worker.setSeeds(seeds, 3);
        REQUIRE(std::equal(seeds, seeds + 3, engine.getSeeds()));
        const std::vector<double> numbers = draws(engine);
        REQUIRE(numbers == draws(worker));
        events.insert(numbers);
    }
    REQUIRE(events.size() == 4 || row.fitness == SPRNG_FITNESS_UNFIT || row.last_stream == 0);
}

static void seeding_is_one_open(const std::string &generator) {
    clhep_engine engine(generator, 43);
    const long seeds[] = {11, 22};
    opens = look_ups = 0;
    engine.setSeeds(seeds);
    engine.setSeed(901);
    REQUIRE(opens == 2 && look_ups == 0);
}

static void a_zero_is_a_seed_like_any_other(const std::string &generator) {
    clhep_engine engine(generator);
    std::set<double> first_draws;
    for (long event = 0; event < 1000; event++) {
        const long seeds[] = {1200, 0, event, 8};
        engine.setSeeds(seeds, 4);
        first_draws.insert(engine.flat());
        REQUIRE(std::equal(seeds, seeds + 4, engine.getSeeds()) && engine.getSeeds()[4] == 0);
    }
    const long zeros[4] = {};
    engine.setSeeds(zeros, 4);
    for (double number : draws(engine)) first_draws.insert(number);
    REQUIRE(first_draws.size() == 1040);
}

static void one_seed_forgets_every_list(const sprng_generator_info &row) {
    const std::uint64_t number = std::min<std::uint64_t>(row.last_stream, 3);
    clhep_engine engine(row.name, 43, number), fresh(row.name, 901, number), restored("lcg", 7, 5), assigned = restored;
    const std::vector<double> expected = draws(fresh);
    const long seeds[] = {11, 22, 33, 44};
    engine.setSeeds(seeds, 4);
    clhep_engine copy = engine, lent = engine;
    assigned = engine;
    lent.source().next_f64();
    REQUIRE(restored.get(engine.put()));
    for (clhep_engine *each : {&engine, &copy, &assigned, &lent, &restored}) {
        each->setSeed(901);
        REQUIRE(draws(*each) == expected);
    }
}

static void seeding_follows_a_replaced_stream() {
    clhep_engine engine("lcg", 1, 2), fresh("philox4x32", 901, 5);
    const long seeds[] = {11, 22};
    sprng_rs::stream &source = engine.source();
    engine.setSeeds(seeds);
    source = sprng_rs::stream("mt19937", 1);
    source = sprng_rs::stream("philox4x32", 1, 5, 6);
    clhep_engine copy = engine;
    for (clhep_engine *each : {&engine, &copy, &fresh}) each->setSeeds(seeds);
    REQUIRE(engine.put() == fresh.put() && copy.put() == fresh.put());
}

static void no_list_is_refused() {
    // This hashes to a multiple of 2147483563, which RANLUX cannot take.
    const long seeds[] = {907284, 493};
    REQUIRE((sprng_rs::particle(seeds[0], seeds[1], 0, 0)() >> 1 | 1) % 2147483563 == 0);
    // The second has fewer streams than its row.
    for (const char *generator : {"ranlux", "custom-lcg:a=5:c=1:m=2^10"}) {
        clhep_engine engine(generator, 1), other(generator, 3);
        engine.setSeeds(seeds), other.setSeeds(seeds);
        REQUIRE(draws(engine) == draws(other));
    }
}

static void bad_input_changes_nothing() {
    clhep_engine own("mcnp1", 43);
    HepRandomEngine &engine = own;
    const long seeds[] = {1, 2, 3, 4};
    clhep_engine reseeded("mixmax17", 1);
    reseeded.setSeeds(seeds, 4);
    for (const state &good : {clhep_engine("mixmax17", 1).put(), reseeded.put()})
        for (std::size_t n = 0; n < good.size(); n++) {
            state cut(good.begin(), good.begin() + n), flipped = good, wide = good;
            flipped[n] ^= 1, wide[n] += 1ul << 63;
            for (const state &bad : {cut, flipped, wide}) is_refused(engine, "::get", [&] { REQUIRE(!engine.get(bad)); });
        }
    std::ostringstream out;
    out << clhep_engine("philox4x32", 1);
    const std::string text = out.str();
    for (std::size_t n = 0; n + 1 < text.size(); n++)
        for (const std::string &bad : {text.substr(0, n), text.substr(0, n) + 'x' + text.substr(n + 1)}) {
            std::istringstream in(bad);
            is_refused(engine, "::get", [&] { REQUIRE((in >> engine).fail()); });
        }
    is_refused(engine, "cannot read no/file", [&] { engine.restoreStatus("no/file"); });
    is_refused(engine, "cannot write no/file", [&] { engine.saveStatus("no/file"); });
    is_refused(engine, "null", [&] { engine.restoreStatus(nullptr); });
    is_refused(engine, "null", [&] { engine.saveStatus(nullptr); });
    is_refused(engine, "even", [&] { engine.setSeed(2, 0); });
    is_refused(engine, "null", [&] { engine.setSeeds(nullptr, 0); });

    clhep_engine entropy("entropy");
    REQUIRE(!printed_on(std::cerr, [&] { REQUIRE((out << entropy).fail() && entropy.put().empty()); }).empty());
    try {
        clhep_engine("no such generator");
        REQUIRE(!"a bad name throws");
    } catch (const sprng_rs::error &failure) {
        REQUIRE(failure.status() == SPRNG_ERROR_ARGUMENT);
    }
}

int main() {
    sprng_generator_info row;
    for (std::size_t n = 0; sprng_generator(n, &row) == SPRNG_OK; n++) {
        if (row.name == std::string("entropy")) continue;
        draws_are_the_streams(row.name);
        states_resume_in_any_engine(row.name);
        seeds_choose_the_numbers(row);
        one_seed_forgets_every_list(row);
        seeding_is_one_open(row.name);
        if (row.fitness == SPRNG_FITNESS_RECOMMENDED && row.state_bytes < 1000) a_zero_is_a_seed_like_any_other(row.name);
    }
    seeding_follows_a_replaced_stream();
    no_list_is_refused();
    bad_input_changes_nothing();

    // This one is stuck at zero.
    clhep_engine zeros("randu", 0);
    REQUIRE(zeros.source().next_f64() == 0 && zeros.flat() > 0 && draws(zeros, 17) == std::vector<double>(17, zeros.flat()));

    const long identifiers[] = {1, 2, 3, 4};
    static clhep_engine mixmax("mixmax17");
    CLHEP::HepRandom::setTheEngine(&mixmax);
    CLHEP::HepRandom::setTheSeeds(identifiers, 4);
    REQUIRE(mixmax.flat() == sprng_rs::stream("mixmax17", 2ull << 32 | 1, 4ull << 32 | 3, 0).next_f64());
    CLHEP::RandGauss::shoot();
    CLHEP::RandGauss::saveEngineStatus("state");
    const double normals[] = {CLHEP::RandGauss::shoot(), CLHEP::RandGauss::shoot()};
    CLHEP::RandGauss::restoreEngineStatus("state");
    for (double normal : normals) REQUIRE(normal == CLHEP::RandGauss::shoot());
}
