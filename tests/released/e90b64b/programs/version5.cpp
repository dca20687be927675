// The classes of SPRNG 4 and 5.
#include <cstdio>
#include <cstdlib>

#include <lcg64.h>
#include <sprng_cpp.h>

static void use(Sprng *stream) {
    Sprng **children, *copy = SelectType(SPRNG_LFG);
    char *bytes;
    std::printf("%d", stream->init_sprng(3, 8, 43, SPRNG_DEFAULT));
    std::printf(" %d", stream->pack_sprng(&bytes));
    std::printf(" %.17g", stream->sprng());
    std::printf(" %.9g", stream->get_rn_flt());
    std::printf(" %d", copy->unpack_sprng(bytes));
    std::printf(" %d %d", copy->isprng(), copy->get_seed_rng());
    std::printf(" %d", stream->spawn_sprng(2, &children));
    std::printf(" %d\n", sprng_next_i32(children[1]->handle()));
    children[0]->print_sprng();
    children[0]->free_sprng();
    delete children[0];
    delete children[1];
    delete[] children;
    delete copy;
    delete stream;
    std::free(bytes);
}

int main() {
    Sprng *streams[] = {new LFG, new LCG, new LCG64, new CMRG, new MLFG, new PMLCG};
    for (int type = 0; type < 6; type++) use(streams[type]);

    LCG64 first;
    first.init_rng(0, 1, 43, 0);
    LCG64 second(first);
    std::printf("%d %d\n", first.get_rn_int(), second.get_rn_int());

    Sprng *philox = SelectType(SPRNG_PHILOX4X32);
    philox->init_rng(0, 1, 43, 0);
    std::printf("%.17g\n", philox->get_rn_dbl());
    delete philox;

    init_rng_simple(43, 0, SPRNG_CMRG);
    std::printf("%d %d\n", get_rn_int_simple(), make_sprng_seed() >= 0);
}
