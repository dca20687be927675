/* The Fortran calls of SPRNG's VERSION (1, 4 or 5) with a second underscore, as g77 named them. */

#define FORWARD(result, name, parameters, arguments)                                               \
    result name##_ parameters;                                                                     \
    result name##__ parameters { return name##_ arguments; }

#define TAKES_0(result, name) FORWARD(result, name, (void), ())
#define TAKES_1(result, name) FORWARD(result, name, (void *a), (a))
#define TAKES_2(result, name) FORWARD(result, name, (void *a, void *b), (a, b))
#define TAKES_3(result, name) FORWARD(result, name, (void *a, void *b, void *c), (a, b, c))
#define TAKES_4(result, name) FORWARD(result, name, (void *a, void *b, void *c, void *d), (a, b, c, d))
#define TAKES_5(result, name)                                                                      \
    FORWARD(result, name, (void *a, void *b, void *c, void *d, void *e), (a, b, c, d, e))

#if VERSION == 1
#define INIT TAKES_4
#define INIT_SIMPLE TAKES_2
#define SPAWN TAKES_4
#else
#define INIT TAKES_5
#define INIT_SIMPLE TAKES_3
#define SPAWN TAKES_3
#endif

#define DRAWS(takes, suffix)                                                                       \
    takes(int, fget_rn_int##suffix) takes(float, fget_rn_flt##suffix)                              \
    takes(double, fget_rn_dbl##suffix)

#define ON_HANDLES(suffix)                                                                         \
    DRAWS(TAKES_1, suffix)                                                                         \
    INIT(int *, finit_rng##suffix) SPAWN(int, fspawn_rng##suffix)                                  \
    TAKES_1(int, ffree_rng##suffix) TAKES_1(int, fprint_rng##suffix)                               \
    TAKES_2(int, fpack_rng##suffix) TAKES_1(int *, funpack_rng##suffix)

ON_HANDLES()
#if VERSION == 1
ON_HANDLES(_ptr)
#endif

DRAWS(TAKES_0, _sim)
DRAWS(TAKES_0, _simmpi)
INIT_SIMPLE(int *, finit_rng_sim)
INIT_SIMPLE(int *, finit_rng_simmpi)
TAKES_1(int, fpack_rng_simple)
TAKES_1(int *, funpack_rng_simple)
TAKES_0(int, fprint_rng_simple)

TAKES_1(int, fget_seed_rng)
TAKES_0(int, fmake_new_seed)
TAKES_0(int, fseed_mpi)
/* A program may have its own. */
#pragma weak fcpu_t__
TAKES_0(double, fcpu_t)
