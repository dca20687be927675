// The free functions of SPRNG 4 and 5, which are C++. sprng2_interface.h documents each.
// These versions leave 2.0's C names to the program, so nothing here or in the classes uses one.
#ifndef SPRNG_INTERFACE_5
#define SPRNG_INTERFACE_5

#include "sprng_block.h"
#include "sprng_shim.h"
#include "sprng_version.h"

// Not inline, so that a program can still define its own, as some do to fix the seed.
#define SPRNG_QUOTED(text) #text
#define SPRNG_WITH_PREFIX(prefix, name) __asm__(SPRNG_QUOTED(prefix) #name)
#define SPRNG_SYMBOL(name) SPRNG_WITH_PREFIX(__USER_LABEL_PREFIX__, name)
int make_new_seed() SPRNG_SYMBOL(sprng_shim_new_seed);
int make_new_seed_mpi() SPRNG_SYMBOL(sprng_shim_new_seed_mpi);
void get_proc_info_mpi(int *rank, int *size) SPRNG_SYMBOL(sprng_shim_proc_info_mpi);
int print_rng_simple() SPRNG_SYMBOL(sprng_shim_print_simple);
#undef SPRNG_SYMBOL
#undef SPRNG_WITH_PREFIX
#undef SPRNG_QUOTED

extern "C" double cputime();

namespace sprng_rs {
namespace core {

inline sprng_linkage linkage(bool uses_mpi = false) {
    sprng_linkage built = {SPRNG_CLASSES_VERSION, -1, uses_mpi};
    return built;
}

#ifdef SPRNG_NO_INLINE
#define SPRNG_DRAW(result, type, view) \
    inline result next_##type(int *stream) { return sprng_shim_next_##type(stream); }
#define SPRNG_SIMPLE_DRAW(result, name, view, call) inline result name() { return call; }
#else
#define SPRNG_DRAW(result, type, view) SPRNG_INLINE_CLASSIC_DRAW(result, next_##type, view, sprng_shim_next_##type)
#define SPRNG_SIMPLE_DRAW SPRNG_INLINE_SIMPLE_DRAW
#endif
SPRNG_DRAW(int, int, integers)
SPRNG_DRAW(float, flt, floats)
SPRNG_DRAW(double, dbl, doubles)
#undef SPRNG_DRAW

} // namespace core
} // namespace sprng_rs

#define SPRNG_SIMPLE_CALLS(suffix, uses_mpi)                                                       \
    inline int *init_rng_##suffix(int seed, int param, int type = 0) {                             \
        return sprng_shim_init_simple(sprng_rs::core::linkage(uses_mpi), type, seed, param);       \
    }                                                                                              \
    SPRNG_SIMPLE_DRAW(int, get_rn_int_##suffix, integers,                                          \
                      sprng_shim_int(sprng_rs::core::linkage(uses_mpi)))                           \
    SPRNG_SIMPLE_DRAW(float, get_rn_flt_##suffix, floats,                                          \
                      sprng_shim_flt(sprng_rs::core::linkage(uses_mpi)))                           \
    SPRNG_SIMPLE_DRAW(double, get_rn_dbl_##suffix, doubles,                                        \
                      sprng_shim_dbl(sprng_rs::core::linkage(uses_mpi)))
SPRNG_SIMPLE_CALLS(simple, false)
SPRNG_SIMPLE_CALLS(simple_mpi, true)
#undef SPRNG_SIMPLE_CALLS
#undef SPRNG_SIMPLE_DRAW

inline int pack_rng_simple(char **buffer) {
    return sprng_shim_pack_simple(sprng_rs::core::linkage(), buffer);
}

// The bytes say which generator they hold, so the type is not needed.
inline int *unpack_rng_simple(char *buffer, int /* type */ = 0) {
    return sprng_shim_unpack_simple(buffer);
}

#endif
