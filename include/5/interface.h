// The free functions of SPRNG 4 and 5, which are C++. sprng2_interface.h documents each.
#ifndef SPRNG_INTERFACE_5
#define SPRNG_INTERFACE_5

#include "sprng_shim.h"

extern "C" {
int make_new_seed();
int make_new_seed_mpi();
void get_proc_info_mpi(int *rank, int *size);
int print_rng_simple();
double cputime();
}

namespace sprng_rs {
namespace core {

extern "C" {
int get_rn_int(int *);
float get_rn_flt(int *);
double get_rn_dbl(int *);
int get_seed_rng(int *);
int spawn_rng(int *, int, int ***, int);
int free_rng(int *);
int print_rng(int *);
int *unpack_rng(char *);
int *unpack_rng_simple(char *);
}

inline sprng_linkage linkage(bool uses_mpi = false) {
    sprng_linkage built = {5, -1, uses_mpi};
    return built;
}

} // namespace core
} // namespace sprng_rs

#define SPRNG_SIMPLE_CALLS(suffix, uses_mpi)                                                       \
    inline int *init_rng_##suffix(int seed, int param, int type = 0) {                             \
        return sprng_shim_init_simple(sprng_rs::core::linkage(uses_mpi), type, seed, param);       \
    }                                                                                              \
    inline int get_rn_int_##suffix() { return sprng_shim_int(sprng_rs::core::linkage(uses_mpi)); } \
    inline float get_rn_flt_##suffix() {                                                           \
        return sprng_shim_flt(sprng_rs::core::linkage(uses_mpi));                                  \
    }                                                                                              \
    inline double get_rn_dbl_##suffix() {                                                          \
        return sprng_shim_dbl(sprng_rs::core::linkage(uses_mpi));                                  \
    }
SPRNG_SIMPLE_CALLS(simple, false)
SPRNG_SIMPLE_CALLS(simple_mpi, true)
#undef SPRNG_SIMPLE_CALLS

inline int pack_rng_simple(char **buffer) {
    return sprng_shim_pack_simple(sprng_rs::core::linkage(), buffer);
}

// The bytes say which generator they hold, so the type is not needed.
inline int *unpack_rng_simple(char *buffer, int /* type */ = 0) {
    return sprng_rs::core::unpack_rng_simple(buffer);
}

#endif
