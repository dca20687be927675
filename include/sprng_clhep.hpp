// Any of our generators as a CLHEP engine. It needs C++11; link CLHEP and -lsprng. A Geant4 program
// includes sprng_geant4.hpp instead.
//
// The constructor throws sprng_rs::error. Every other failure is reported in CLHEP's way, by a
// message on standard error and a fail bit or a false, and leaves the engine as it was.
#ifndef SPRNG_CLHEP_HPP
#define SPRNG_CLHEP_HPP

#include <CLHEP/Random/RandomEngine.h>
#include <CLHEP/Random/engineIDulong.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>
#include <iostream>
#include <map>

#include "sprng_stream.hpp"

namespace sprng_rs {

namespace detail {

// Up to four seeds, and then zeros: at least one, which ends the list for a reader without a count.
using clhep_seeds = std::array<long, 5>;

// Opens the stream that CLHEP's seeds choose. Geant4 asks at every event, so what does not depend
// on the seeds is worked out beforehand.
class clhep_seeder {
public:
    explicit clhep_seeder(const sprng_description &first)
        : generator_(first.generator), own_number_(first.number), latest_number_(first.number),
          takes_identifiers_(generator_.rfind("mixmax", 0) == 0 && generator_.find("seeding=") == std::string::npos),
          hashed_numbers_(hashed_numbers_of(generator_)) {}

    // The stream number of a single seed. A list of seeds does not change it.
    std::uint64_t own_number() const { return own_number_; }
    void set_own_number(std::uint64_t number) { own_number_ = number; }

    bool is_on_own_number() const { return latest_number_ == own_number_; }
    bool agrees_with(const sprng_description &now) const { return now.number == latest_number_ && now.generator == generator_; }

    stream open(long seed) { return open(static_cast<std::uint64_t>(seed), own_number_); }

    // MIXMAX takes CLHEP's four identifiers. Other generators keep too few bits of a seed for that,
    // and get a hash for both the seed and the stream number.
    stream open(const clhep_seeds &seeds) {
        const auto word = [&](std::size_t n) { return static_cast<std::uint64_t>(seeds[n]); };
        if (takes_identifiers_) return open(word(1) << 32 | (word(0) & 0xFFFFFFFF), word(3) << 32 | (word(2) & 0xFFFFFFFF));

        particle hash(word(0), word(1), word(2), word(3));
        const std::uint64_t seed = hash() >> 1 | 1, number = hash() % hashed_numbers_;
        // An option can leave a generator fewer streams than its row has.
        for (const std::uint64_t tried : {number, std::uint64_t{0}}) {
            sprng_stream *opened;
            const sprng_status status = sprng_open(generator_.c_str(), seed, tried, tried + 1, &opened);
            if (status == SPRNG_ERROR_ARGUMENT) continue;
            check(status);
            latest_number_ = tried;
            return stream(opened);
        }
        // Some generators refuse the multiples of a prime, which one hash in 2^31 is.
        return open(seed + 2, number);
    }

private:
    stream open(std::uint64_t seed, std::uint64_t number) {
        stream opened(generator_, seed, number, number + 1);
        latest_number_ = number;
        return opened;
    }

    static std::uint64_t hashed_numbers_of(const std::string &generator) {
        using table = std::map<std::string, std::uint64_t>;
        // It is never destroyed, since a static engine may outlive it.
        static const table *const last_streams = [] {
            table rows;
            sprng_generator_info row;
            for (std::size_t n = 0; n < sprng_generator_count(); n++) {
                check(sprng_generator(n, &row));
                rows[row.name] = row.last_stream;
            }
            return new table(std::move(rows));
        }();
        return std::min<std::uint64_t>(last_streams->at(generator.substr(0, generator.find(':'))), 0x7FFFFFFE) + 1;
    }

    std::string generator_;
    std::uint64_t own_number_, latest_number_;
    bool takes_identifiers_;
    // How many stream numbers a hash chooses among.
    std::uint64_t hashed_numbers_;
};

} // namespace detail

class clhep_engine : public CLHEP::HepRandomEngine {
public:
    explicit clhep_engine(const std::string &generator, std::uint64_t seed = 1, std::uint64_t number = 0)
        : clhep_engine(stream(generator, seed, number, number + 1)) {
        remember({{static_cast<long>(seed)}});
    }

    // Draws from a stream that is already open: a child, or one from a checkpoint.
    explicit clhep_engine(stream source) : clhep_engine(source, source.describe()) {}

    clhep_engine(const clhep_engine &other) : HepRandomEngine(other), stream_(other.stream_), seeder_(other.present_seeder()) {
        remember(other.seeds_);
    }

    clhep_engine &operator=(const clhep_engine &other) {
        clhep_engine copy(other);
        take_over(copy);
        return *this;
    }

    // For seeks, spawns and distributions.
    stream &source() {
        is_lent_ = true;
        return stream_;
    }

    // In (0, 1).
    double flat() override { return inside(sprng_inline_f64(stream_.get())); }

    void flatArray(const int size, double *out) override {
        if (size <= 0) return;
        const auto count = static_cast<std::size_t>(size);
        attempt("flatArray", [&] {
            stream_.fill(out, count);
            if (has_end(out, count)) std::transform(out, out + count, out, inside);
        });
    }

    operator double() override { return flat(); }
    operator float() override { return std::min(static_cast<float>(flat()), 1 - 1.0f / 16777216); }
    operator unsigned int() override { return stream_(); }

    // The seed under the stream number that the engine was made with, whatever came before.
    void setSeed(long seed, int = 0) override {
        attempt("setSeed", [&] {
            stream_ = seeder().open(seed);
            remember({{seed}});
        });
    }

    // The seeds alone choose the numbers, so an event is the same on any worker. As MixMaxRng does,
    // it reads `count` of them, at most four, or two if that is below 1, and takes the rest for 0.
    void setSeeds(const long *seeds, int count = 0) override {
        attempt("setSeeds", [&] {
            if (!seeds) throw error(SPRNG_ERROR_ARGUMENT, "the seeds are null");
            detail::clhep_seeds given{};
            std::copy_n(seeds, count < 1 ? 2 : std::min(count, 4), given.begin());
            stream_ = seeder().open(given);
            remember(given);
        });
    }

    void saveStatus(const char filename[] = "Sprng.conf") const override {
        attempt("saveStatus", [&] {
            if (!filename) throw error(SPRNG_ERROR_ARGUMENT, "the file's name is null");
            const std::string state = text();
            std::ofstream file(filename);
            if (!(file << state << std::flush)) throw error(SPRNG_ERROR_SYSTEM, std::string("cannot write ") + filename);
        });
    }

    void restoreStatus(const char filename[] = "Sprng.conf") override {
        if (!filename) return report("restoreStatus", "the file's name is null");
        std::ifstream file(filename);
        if (file) get(file);
        else report("restoreStatus", std::string("cannot read ") + filename);
    }

    void showStatus() const override {
        attempt("showStatus", [&] {
            const sprng_description now = stream_.describe();
            std::cout << "--------- " << name() << " status ---------\n generator " << now.generator << ", seed "
                      << now.seed << ", stream " << now.number << ", position " << now.position << std::endl;
        });
    }

    static std::string engineName() { return "SprngEngine"; }
    static std::string beginTag() { return engineName() + "-begin"; }
    std::string name() const override { return engineName(); }

    // The engine's id, a count of bytes, and the bytes in fours, the first lowest.
    std::vector<unsigned long> put() const override {
        std::vector<unsigned long> state;
        attempt("put", [&] { state = words(); });
        return state;
    }

    bool get(const std::vector<unsigned long> &state) override { return getState(state); }

    bool getState(const std::vector<unsigned long> &state) override {
        return attempt("get", [&] { restore(state); });
    }

    // The same numbers in decimal, between two tags.
    std::ostream &put(std::ostream &out) const override {
        std::string state;
        if (!attempt("put", [&] { state = text(); })) out.setstate(std::ios::failbit);
        return out << state;
    }

    std::istream &get(std::istream &in) override { return read(in, true); }
    std::istream &getState(std::istream &in) override { return read(in, false); }

private:
    clhep_engine(stream &source, const sprng_description &description) : stream_(std::move(source)), seeder_(description) {
        remember({{static_cast<long>(description.seed)}});
    }

    static unsigned long id() { return CLHEP::crc32ul(engineName()); }
    static std::string end_tag() { return engineName() + "-end"; }

    // Replacing the ends, and not skipping them, keeps positions, and ends on any generator.
    static double inside(double draw) {
        const double half_ulp = 1.0 / 18014398509481984.0;
        return SPRNG_INLINE_LIKELY(!(is_end(draw) >> 63)) ? draw : draw < 0.5 ? half_ulp : 1 - 2 * half_ulp;
    }

    // The top bit is set for 0 and for 1.
    static std::uint64_t is_end(double draw) {
        std::uint64_t bits;
        std::memcpy(&bits, &draw, sizeof bits);
        return (bits - 1) | (bits + 0x4010000000000000u);
    }

    // In rows, which compilers vectorise at -O2.
    static bool has_end(const double *draws, std::size_t count) {
        std::uint64_t marks = 0;
        for (; count >= 16; draws += 16, count -= 16)
            for (int n = 0; n < 16; n++) marks |= is_end(draws[n]);
        while (count--) marks |= is_end(draws[count]);
        return marks >> 63;
    }

    static void report(const char *call, const std::string &cause) {
        std::cerr << engineName() << "::" << call << ": " << cause << "; the engine is unchanged" << std::endl;
    }

    template <class Body> static bool attempt(const char *call, Body body) {
        try {
            body();
            return true;
        } catch (const error &failure) {
            report(call, failure.what());
            return false;
        }
    }

    static void require(bool holds, const char *cause) {
        if (!holds) throw error(SPRNG_ERROR_CHECKPOINT, cause);
    }

    void remember(const detail::clhep_seeds &seeds) {
        seeds_ = seeds;
        theSeed = seeds_[0];
        theSeeds = seeds_.data();
    }

    void take_over(clhep_engine &other) {
        stream_ = std::move(other.stream_);
        seeder_ = std::move(other.seeder_);
        remember(other.seeds_);
    }

    detail::clhep_seeder present_seeder() const {
        if (!is_lent_) return seeder_;
        const sprng_description now = stream_.describe();
        return seeder_.agrees_with(now) ? seeder_ : detail::clhep_seeder(now);
    }

    detail::clhep_seeder &seeder() { return is_lent_ ? seeder_ = present_seeder() : seeder_; }

    // The packed stream. If the engine's own stream number is another, that follows, with a checksum.
    std::vector<unsigned long> words() const {
        std::vector<std::uint8_t> bytes = stream_.pack();
        const auto append = [&](std::uint64_t value, int length) {
            for (int n = 0; n < length; n++) bytes.push_back(static_cast<std::uint8_t>(value >> 8 * n));
        };
        const detail::clhep_seeder present = present_seeder();
        if (!present.is_on_own_number()) {
            append(present.own_number(), 8);
            append(CLHEP::crc32ul(std::to_string(present.own_number())), 4);
        }
        std::vector<unsigned long> state{id(), bytes.size()};
        state.resize(2 + (bytes.size() + 3) / 4);
        for (std::size_t n = 0; n < bytes.size(); n++) state[2 + n / 4] |= static_cast<unsigned long>(bytes[n]) << n % 4 * 8;
        return state;
    }

    void restore(const std::vector<unsigned long> &state) {
        require(state.size() >= 2 && state[0] == id(), "the state is not this engine's");
        require(state[1] / 4 < state.size() && state.size() == 2 + (state[1] + 3) / 4, "the state has the wrong length");
        std::vector<std::uint8_t> bytes(state[1]);
        for (std::size_t n = 0; n < bytes.size(); n++) bytes[n] = static_cast<std::uint8_t>(state[2 + n / 4] >> n % 4 * 8);
        clhep_engine restored(stream::unpack(bytes));
        const std::size_t packed = restored.stream_.pack().size();
        if (bytes.size() >= packed + 8) {
            std::uint64_t number = 0;
            for (std::size_t n = 0; n < 8; n++) number |= static_cast<std::uint64_t>(bytes[packed + n]) << 8 * n;
            restored.seeder_.set_own_number(number);
        }
        require(restored.words() == state, "the state is damaged");
        take_over(restored);
    }

    // Neither this nor `read` depends on the flags or the locale of the caller's stream.
    std::string text() const {
        std::string state = beginTag() + '\n';
        for (unsigned long word : words()) state += std::to_string(word) + '\n';
        return state + end_tag() + '\n';
    }

    std::istream &read(std::istream &in, bool has_begin_tag) {
        const std::size_t most_words = 2 + (24000 + 12) / 4;
        const auto token = [&] {
            std::string word;
            (in >> std::ws).width(32);
            require(static_cast<bool>(in >> word), "the state is cut short");
            return word;
        };
        const bool is_read = attempt("get", [&] {
            require(!has_begin_tag || token() == beginTag(), "the input does not hold this engine's state");
            std::vector<unsigned long> state;
            for (std::string word = token(); word != end_tag(); word = token()) {
                const bool is_number = word.size() <= 10 && word.find_first_not_of("0123456789") == std::string::npos;
                require(is_number && state.size() < most_words, "the state is damaged");
                state.push_back(std::stoul(word));
            }
            restore(state);
        });
        if (!is_read) in.setstate(std::ios::failbit);
        return in;
    }

    stream stream_;
    detail::clhep_seeder seeder_;
    // What getSeeds points to.
    detail::clhep_seeds seeds_;
    // Whoever has had source() may put another stream there at any time, without the seeder's knowing.
    bool is_lent_ = false;
};

} // namespace sprng_rs

#endif // SPRNG_CLHEP_HPP
