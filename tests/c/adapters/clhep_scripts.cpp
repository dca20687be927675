// Follows the same random scripts of calls on CLHEP's MixMaxRng and on our engine. Two draws must be
// equal on ours if and only if they are equal on CLHEP's.
#include <CLHEP/Random/MixMaxRng.h>
#include <CLHEP/Random/Random.h>

#include <functional>
#include <map>
#include <random>
#include <sstream>

#include <sprng_clhep.hpp>

#include "../check.h"

using CLHEP::HepRandomEngine;

// What a script gives to setSeed, and to setSeeds. It makes no call that it has no seeds for.
struct seeding {
    std::vector<long> single_seeds, listed_seeds;
};

// Draws are compared in runs, since a single one of 24 bits may be equal to another by chance.
constexpr std::size_t RUN = 4;

struct outcome {
    std::vector<std::array<float, RUN>> runs;
    std::vector<double> draws;
    std::vector<long> reported_seeds;
};

template <class Engine> class script {
public:
    using maker = std::function<Engine *(long seed)>;

    script(unsigned number, const seeding &ways, bool draws_words, maker make)
        : choices_(number), ways_(ways), draws_words_(draws_words), make_(make) {
        for (auto &engine : engines_) construct(engine);
    }

    outcome follow(int steps) {
        while (steps--) {
            std::unique_ptr<Engine> &engine = engines_[below(3)], &other = engines_[below(3)];
            switch (below(12)) {
            case 0: construct(engine); break;
            case 1: case 2: set_seed(*engine); break;
            case 3: case 4: case 5: set_seeds(*engine); break;
            case 6: engine.reset(new Engine(*other)); break;
            case 7: *engine = *other; break;
            case 8: case 9: carry_state(*other, *engine); break;
            default: break;
            }
            if (below(3)) draw(*engine);
        }
        return outcome_;
    }

private:
    std::size_t below(std::size_t end) { return choices_() % end; }
    template <class T> T one_of(const std::vector<T> &values) { return values[below(values.size())]; }

    void construct(std::unique_ptr<Engine> &engine) {
        engine.reset(make_(ways_.single_seeds.empty() ? 1 : one_of(ways_.single_seeds)));
        if (ways_.single_seeds.empty()) set_seeds(*engine);
    }

    void set_seed(HepRandomEngine &engine) {
        if (ways_.single_seeds.empty()) return;
        const long seed = one_of(ways_.single_seeds);
        CLHEP::HepRandom::setTheEngine(&engine);
        if (below(2)) engine.setSeed(seed, static_cast<int>(below(5)));
        else CLHEP::HepRandom::setTheSeed(seed);
        outcome_.reported_seeds.push_back(engine.getSeed());
    }

    void set_seeds(HepRandomEngine &engine) {
        if (ways_.listed_seeds.empty()) return;
        const int count = one_of<int>({-1, 0, 1, 2, 3, 4, 4, 5, 9});
        const int read = count < 1 ? 2 : std::min(count, 4);
        for (long &seed : seeds_) seed = one_of(ways_.listed_seeds);
        // From nothing but zeros, MixMaxRng draws nothing but zeros.
        if (std::count(seeds_, seeds_ + read, 0) == read) seeds_[read - 1] = 1;
        CLHEP::HepRandom::setTheEngine(&engine);
        if (below(2)) engine.setSeeds(seeds_, count);
        else CLHEP::HepRandom::setTheSeeds(seeds_, count);
        outcome_.reported_seeds.push_back(engine.getSeed());
        outcome_.reported_seeds.insert(outcome_.reported_seeds.end(), engine.getSeeds(), engine.getSeeds() + read);
    }

    void carry_state(const HepRandomEngine &from, HepRandomEngine &to) {
        std::stringstream text;
        std::string tag;
        switch (below(5)) {
        case 0: REQUIRE(to.get(from.put())); break;
        case 1: REQUIRE(to.getState(from.put())); break;
        case 2: REQUIRE(text << from && text >> to); break;
        case 3: REQUIRE(text << from && text >> tag && to.getState(text)); break;
        default: from.saveStatus("state"), to.restoreStatus("state");
        }
    }

    void draw(HepRandomEngine &engine) {
        if (draws_words_ && below(4) == 0) static_cast<void>(static_cast<unsigned>(engine));
        std::vector<double> draws(one_of<std::size_t>({RUN, RUN, RUN + 1, 16, 17, 70}));
        for (std::size_t n = 0; n < draws.size();) {
            const std::size_t way = below(4), length = way ? 1 : below(draws.size() - n + 1);
            if (way == 0) engine.flatArray(static_cast<int>(length), &draws[n]);
            if (way == 1) draws[n] = engine.flat();
            if (way == 2) draws[n] = static_cast<double>(engine);
            if (way == 3) draws[n] = static_cast<float>(engine);
            n += length;
        }
        outcome_.draws.insert(outcome_.draws.end(), draws.begin(), draws.end());
        for (std::size_t n = 0; n + RUN <= draws.size(); n++) {
            outcome_.runs.emplace_back();
            std::copy_n(&draws[n], RUN, outcome_.runs.back().begin());
        }
    }

    std::mt19937 choices_;
    seeding ways_;
    bool draws_words_;
    maker make_;
    std::unique_ptr<Engine> engines_[3];
    long seeds_[9];
    outcome outcome_;
};

// For each run, the first that is equal to it.
static std::vector<std::size_t> pattern(const outcome &of) {
    std::map<std::array<float, RUN>, std::size_t> first;
    std::vector<std::size_t> firsts;
    for (const auto &run : of.runs) firsts.push_back(first.emplace(run, firsts.size()).first->second);
    REQUIRE(first.size() > 20 && first.size() < firsts.size());
    return firsts;
}

// In MixMaxRng, 32 bits take as much of the stream as a double does. That is not so in every generator.
static bool has_one_size_of_draw(const std::string &generator) {
    sprng_rs::stream stream(generator, 1);
    stream();
    return stream.describe().position == stream.describe().words_per_double;
}

enum sameness { SAME_PATTERN, SAME_NUMBERS };

static void compare(const std::string &generator, std::uint64_t stream, const seeding &ways, int steps, sameness expected) {
    static unsigned number;
    std::printf("script %u on stream %u of %s\n", ++number, static_cast<unsigned>(stream), generator.c_str());
    const bool draws_words = has_one_size_of_draw(generator);
    const auto make_theirs = [](long seed) { return new CLHEP::MixMaxRng(seed); };
    const auto make_ours = [&](long seed) { return new sprng_rs::clhep_engine(generator, seed, stream); };
    const outcome theirs = script<CLHEP::MixMaxRng>(number, ways, draws_words, make_theirs).follow(steps);
    const outcome ours = script<sprng_rs::clhep_engine>(number, ways, draws_words, make_ours).follow(steps);
    const std::vector<std::size_t> our_pattern = pattern(ours), their_pattern = pattern(theirs);
    for (std::size_t n = 0; n < their_pattern.size(); n++) {
        if (our_pattern[n] == their_pattern[n]) continue;
        std::printf("run %zu first came as run %zu, and in CLHEP as run %zu\n", n, our_pattern[n], their_pattern[n]);
        REQUIRE(!"the same draws are equal");
    }
    REQUIRE(ours.reported_seeds == theirs.reported_seeds);
    REQUIRE(expected == SAME_PATTERN || ours.draws == theirs.draws);
}

// The manual lists where the two differ, and the seeds keep clear of that. No single seed is in a
// list, or is even. Only MIXMAX gets lists that differ in nothing but their high bits.
int main() {
    const std::vector<long> singles{901, 1203, -77}, few{0, 0, 0, 1, 2}, wide{0, 0, 1, -1, 0xFFFFFFFF, 1L << 31, (1L << 32) + 1};
    sprng_generator_info row;
    for (std::size_t n = 0; sprng_generator(n, &row) == SPRNG_OK; n++) {
        if (row.fitness == SPRNG_FITNESS_UNFIT || row.last_stream == 0 || row.name == std::string("entropy")) continue;
        // A long state takes milliseconds to seed.
        const int steps = row.state_bytes > 1000 ? 100 : 600;
        for (std::uint64_t stream : {0, 3}) compare(row.name, stream, {singles, few}, steps, SAME_PATTERN);
    }
    for (const char *name : {"mixmax17:seeding=quick", "ranlux:level=4:stride=1001", "lcg:param=2", "sobol:scramble=1"})
        compare(name, 3, {singles, few}, 600, SAME_PATTERN);
    compare("mixmax17", 0, {singles, wide}, 3000, SAME_PATTERN);
    compare("mixmax17", 3, {{}, wide}, 3000, SAME_NUMBERS);
    compare("mixmax17:seeding=quick", 0, {{1, 2, -77, 1L << 40}, {}}, 3000, SAME_NUMBERS);
}
