// A generator of the program's own for SPRNG 4 and 5, and what each header gives by itself.
#include "sprng.h"

#include "../check.h"

// sprng.h has the base class, and leaves the generators' names free.
static int first_draw(Sprng *stream) { return stream->init_sprng(2, 3, 40, 0) ? stream->isprng() : -1; }
#ifdef ONLY_SPRNG_H
enum { LFG, LCG };
#else
#include "sprng_cpp.h"
#endif

// The base class must not hide such names from the methods.
static int close(int value) { return value; }

class Counter : public Sprng {
public:
    int init_rng(int number, int, int seed, int) { return state = seed + number, 1; }
    int get_rn_int() { return state++; }
    float get_rn_flt() { return 0.25f; }
    double get_rn_dbl() { return 0.5; }
    int spawn_rng(int, Sprng ***) { return 0; }
    int get_seed_rng() { return state; }
    int free_rng() { return close(7); }
    int pack_rng(char **) { return 0; }
    int unpack_rng(char *) { return 0; }
    int print_rng() { return 0; }

private:
    int state;
};

int make_new_seed() { return 1001; }

int main() {
    Sprng *own = new Counter;
    REQUIRE(first_draw(own) == 42 && own->sprng() == 0.5 && own->free_sprng() == 7);
    Counter copy = *static_cast<Counter *>(own);
    delete own;
    REQUIRE(copy.isprng() == 43 && make_sprng_seed() == 1001 && init_rng_simple(42, 0));
#ifndef ONLY_SPRNG_H
    PMLCG stream;
    stream.init_sprng(0, 3, 985456376, SPRNG_DEFAULT);
    std::cout << stream.isprng();
#endif
}
