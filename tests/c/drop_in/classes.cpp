// The classes of SPRNG 4 and 5, in C++98.
#include "lcg64.h"
#include "pmlcg.h"
#include "sprng_cpp.h"

#include "../check.h"

static void pmlcg_is_that_of_sprng5() {
    const int first[] = {125290012, 1974609207};
    for (int number = 0; number < 2; number++) {
        PMLCG stream;
        REQUIRE(stream.init_sprng(number, 2, 985456376, SPRNG_DEFAULT) == 1);
        REQUIRE(stream.isprng() == first[number] && stream.get_seed_rng() == 985456376);
    }
}

static void copies_and_live_objects() {
    LCG64 stream, assigned;
    REQUIRE(stream.sprng() == -1 && stream.init_sprng(0, 1, 7, 0) && stream.init_sprng(3, 8, 42, LECU2));
    stream.get_rn_flt();
    LCG64 copy(stream), &same = stream;
    assigned = stream;
    stream = same;
    char *bytes;
    REQUIRE(stream.pack_sprng(&bytes) == 48 && !stream.init_sprng(8, 8, 42, 0));
    // From SPRNG: see old-checkpoints.json.
    REQUIRE(stream.isprng() == 1872072473 && copy.isprng() == 1872072473 && assigned.isprng() == 1872072473);
    REQUIRE(stream.unpack_sprng(bytes) == 1 && !stream.unpack_sprng(bytes + 2));
    REQUIRE(sprng_next_i32(stream.handle()) == 1872072473);
    free(bytes);
}

// Only what is freed and never deleted stays, and it stays reachable here.
Sprng *freed_only;

static void three_ways_to_end(int type) {
    Sprng *parent = SelectType(type), **children, **more;
    REQUIRE(parent->init_sprng(0, 1, 42, 0) && parent->spawn_sprng(3, &children) == 3);
    REQUIRE(parent->spawn_sprng(1, &more) == 1 && more[0]->isprng() != children[0]->isprng());
    delete more[0];
    REQUIRE(parent->spawn_sprng(1, NULL) == 0);
    REQUIRE((dynamic_cast<LCG64 *>(children[0]) != NULL) == (type == SPRNG_LCG64));
    REQUIRE(children[0]->free_sprng() == 3);
    delete freed_only;
    freed_only = children[0];
    delete children[1];
    REQUIRE(children[2]->free_sprng() == 1 && children[2]->free_sprng() == -1);
    delete children[2];
    delete parent;
    delete[] children;
    delete[] more;
}

int main() {
    pmlcg_is_that_of_sprng5();
    copies_and_live_objects();
    for (int type = 0; type < TYPES; type++) three_ways_to_end(type);
    three_ways_to_end(SPRNG_PHILOX4X32);
    Sprng *bad = SelectType(6);
    REQUIRE(!bad->init_sprng(0, 1, 42, 0) && bad->isprng() == -1);
    delete bad;
}
