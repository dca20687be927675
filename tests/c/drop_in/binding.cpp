// A binding of SPRNG 4 or 5 for another language, which gives each method a C function of its name.
#include "sprng_cpp.h"

#include "../check.h"

extern "C" {
int init_rng(Sprng *s, int number, int n, int seed) { return s->init_rng(number, n, seed, 0); }
int get_rn_int(Sprng *s) { return s->get_rn_int(); }
float get_rn_flt(Sprng *s) { return s->get_rn_flt(); }
double get_rn_dbl(Sprng *s) { return s->get_rn_dbl(); }
int get_seed_rng(Sprng *s) { return s->get_seed_rng(); }
int spawn_rng(Sprng *s, int count, Sprng ***children) { return s->spawn_rng(count, children); }
int pack_rng(Sprng *s, char **bytes) { return s->pack_rng(bytes); }
int unpack_rng(Sprng *s, char *bytes) { return s->unpack_rng(bytes); }
int print_rng(Sprng *s) { return s->print_rng(); }
int free_rng(Sprng *s) { return s->free_rng(); }
}

int main() {
    Sprng *stream = SelectType(SPRNG_LCG64), **children;
    char *bytes;
    REQUIRE(init_rng(stream, 0, 1, 42) && pack_rng(stream, &bytes) && print_rng(stream));
    REQUIRE(init_rng_simple(42, 0, SPRNG_LCG64) && get_rn_int(stream) == get_rn_int_simple());
    REQUIRE(get_rn_flt(stream) == get_rn_flt_simple() && get_rn_dbl(stream) == get_rn_dbl_simple());
    REQUIRE(unpack_rng(stream, bytes) && unpack_rng_simple(bytes) && print_rng_simple());
    REQUIRE(get_rn_int(stream) == get_rn_int_simple() && pack_rng_simple(&bytes));
    REQUIRE(spawn_rng(stream, 1, &children) == 1 && get_seed_rng(children[0]) == 42);
    REQUIRE(free_rng(stream) == 2 && make_sprng_seed() >= 0);
    int rank, size;
    get_proc_info_mpi(&rank, &size);
    REQUIRE(rank == -1 && make_new_seed_mpi() == -1 && get_rn_int_simple_mpi() >= 0);
}
