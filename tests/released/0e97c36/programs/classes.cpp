// The C++ particle, and the distributions on it.
#include <cstdio>

#include <sprng_distributions.hpp>

int main() {
    sprng_rs::particle p(42, 7), keyed(42, 1, 2, 3), child = p.branch();
    sprng_rs::stream rng("xoshiro256x8", 42, 1, 2);
    const sprng_rs::discrete weights({1, 5, 2});
    const sprng_particle plain = keyed;
    double filled[9];
    sprng_rs::fill_lognormal(rng, filled, 9, 0, 1);
    for (double x : {p.next_f64(), double(child.next_f32()), double(keyed() >> 11), double(keyed != plain), filled[8],
                     sprng_rs::normal(p, 1, 2), sprng_rs::beta(p, 2, 0.5), sprng_rs::cosine_law(p)[1],
                     sprng_rs::isotropic(rng)[0], double(weights(p)), double(sprng_rs::binomial(rng, 100, 0.4))})
        std::printf("%a\n", x);
    try {
        sprng_rs::gamma(p, -1, 1);
    } catch (const sprng_rs::error &) {
        std::printf("refused, then %a\n", p.next_f64());
    }
}
