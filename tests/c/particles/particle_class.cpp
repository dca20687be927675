// The particle as C++ has it. It needs no library.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <type_traits>
#include <vector>

extern "C" {
#include <sprng_particle.h>
}

#include "../check.h"

using sprng_rs::particle;

static_assert(sizeof(particle) == 32 && std::is_standard_layout<particle>::value, "C's bytes");
static_assert(std::is_trivially_copyable<particle>::value, "a plain value");
static_assert(particle::min() == 0 && particle::max() == UINT64_MAX, "every word");
#if __cplusplus >= 202002L
static_assert(std::uniform_random_bit_generator<particle>);
#endif

int main() {
    sprng_particle plain = sprng_particle_keyed(42, 1, 2, 3);
    particle rng(42, 1, 2, 3), copy = rng;
    REQUIRE(rng() == sprng_particle_u64(&plain) && rng != copy);
    REQUIRE(rng.next_f64() == sprng_particle_f64(&plain) && rng.next_f32() == sprng_particle_f32(&plain));
    REQUIRE(rng.branch() == sprng_particle_branch(&plain) && rng == plain);
    REQUIRE(particle(42, 7) == sprng_particle_start(42, 7));

    std::normal_distribution<double> normal(3, 1);
    std::uniform_int_distribution<int> die(1, 6);
    double normals = 0, dice = 0;
    for (int i = 0; i < 40000; i++) normals += normal(rng), dice += die(rng);
    REQUIRE(std::fabs(normals / 40000 - 3) < 0.025 && std::fabs(dice / 40000 - 3.5) < 0.04);

    std::vector<int> cards(52);
    std::iota(cards.begin(), cards.end(), 0);
    std::shuffle(cards.begin(), cards.end(), rng);
    REQUIRE(!std::is_sorted(cards.begin(), cards.end()));
}
