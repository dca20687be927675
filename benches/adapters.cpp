// Measures the adapters beside what they replace.
//
// Usage: bench-adapters PATH OF libsprng_gfortran
#include <dlfcn.h>

#include <cmath>
#include <cstdio>

#if __has_include(<CLHEP/Random/MixMaxRng.h>)
#include <CLHEP/Random/MixMaxRng.h>

#include "sprng_clhep.hpp"
#define HAS_MIXMAX
#endif

#include <cstddef>
#include <cstdlib>

#include "timing.h"

namespace {

constexpr int FILL = 2048, ROUNDS = 2000;
double array[FILL];

template <class Run> void compare(const char *work, Run run) {
    double best[2] = {INFINITY, INFINITY};
    for (int turn = 0; turn < 2 * ROUNDS; turn++) TIME(best[turn % 2], 4, run(turn % 2));
    printf("%-34s %7.2f %7.2f %7.2fx\n", work, best[1] / FILL, best[0] / FILL, best[0] / best[1]);
}

using call = void(void *);

call *find(const char *path, const char *name) {
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL), *symbol = library ? dlsym(library, name) : nullptr;
    if (symbol) return reinterpret_cast<call *>(symbol);
    fprintf(stderr, "bench-adapters: %s\n", dlerror());
    exit(1);
}

void random_number(const char *ours) {
    const char *theirs = "libgfortran.so.5";
    call *singles[] = {find(theirs, "_gfortran_random_r8"), find(ours, "_gfortran_random_r8")};
    call *arrays[] = {find(theirs, "_gfortran_arandom_r8"), find(ours, "_gfortran_arandom_r8")};
    struct {
        double *first = array;
        std::ptrdiff_t offset = -1, element_size = 8;
        int version = 0;
        signed char rank = 1, type = 3;
        short attribute = 0;
        std::ptrdiff_t span = 8, stride = 1, lower = 1, upper = FILL;
    } descriptor;
    compare("random_number, a double", [&](int who) { for (double &slot : array) singles[who](&slot); });
    compare("random_number, 2,048 doubles", [&](int who) { arrays[who](&descriptor); });
}

#ifdef HAS_MIXMAX
// Geant4 gives each event two seeds of up to eight digits. An open gets the same seed and stream.
void seeding() {
    constexpr int EVENTS = 50;
    long seeds[EVENTS][2];
    sprng_rs::particle digits(43, 0);
    for (auto &pair : seeds)
        for (long &seed : pair) seed = static_cast<long>(digits() % 100000000);

    printf("\n%-34s %7s %7s %8s\n", "Microseconds a setSeeds", "ours", "an open", "CLHEP's");
    for (const std::string name : {"xoshiro256x8", "philox4x32", "mixmax17"}) {
        CLHEP::MixMaxRng theirs;
        sprng_rs::clhep_engine ours(name), twin(name);
        std::uint64_t chosen[EVENTS][2];
        for (int event = 0; event < EVENTS; event++) {
            twin.setSeeds(seeds[event]);
            const sprng_description stream = twin.source().describe();
            chosen[event][0] = stream.seed, chosen[event][1] = stream.number;
        }
        double best[] = {INFINITY, INFINITY, INFINITY};
        for (int round = 0; round < 100; round++) {
            TIME(best[0], EVENTS, ours.setSeeds(seeds[i]));
            TIME(best[1], EVENTS, sprng_rs::stream(name, chosen[i][0], chosen[i][1], 0));
            TIME(best[2], EVENTS, theirs.setSeeds(seeds[i]));
        }
        printf("%-34s %7.2f %7.2f %8.2f\n", name.c_str(), best[0] / 1e3, best[1] / 1e3, best[2] / 1e3);
    }
}
#endif

void clhep() {
#ifdef HAS_MIXMAX
    CLHEP::MixMaxRng theirs(43);
    sprng_rs::clhep_engine ours("mixmax17", 43);
    // As in Geant4, each call is virtual.
    CLHEP::HepRandomEngine *volatile engines[] = {&theirs, &ours};
    compare("CLHEP's MixMaxRng, flat", [&](int who) {
        CLHEP::HepRandomEngine *engine = engines[who];
        for (double &slot : array) slot = engine->flat();
    });
    compare("CLHEP's MixMaxRng, flatArray", [&](int who) { engines[who]->flatArray(FILL, array); });
    seeding();
#else
    puts("No CLHEP with MixMaxRng was found: set CLHEP to the prefix of version 2.3 or later.");
#endif
}

} // namespace

int main(int argc, char **argv) {
    if (argc < 2) return 1;
    printf("\n%-34s %7s %7s %8s\n", "Nanoseconds a number", "ours", "theirs", "ratio");
    random_number(argv[1]);
    clhep();
}
