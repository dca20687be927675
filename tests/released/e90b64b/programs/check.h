#include <stdio.h>
#include <stdlib.h>

#define OK(call)                                                                                   \
    do {                                                                                           \
        if ((call) != SPRNG_OK) {                                                                  \
            fprintf(stderr, "%s: %s\n", #call, sprng_last_error());                                \
            exit(1);                                                                               \
        }                                                                                          \
    } while (0)
#define LENGTH(array) (sizeof(array) / sizeof *(array))

typedef unsigned long long word;

/* FNV-1a. */
static word digest(const void *bytes, size_t length) {
    word hash = 14695981039346656037u;
    for (size_t i = 0; i < length; i++) hash = (hash ^ ((const unsigned char *)bytes)[i]) * 1099511628211u;
    return hash;
}

/* All but `entropy`, whose numbers are never the same. */
static const char *const GENERATORS[] = {
    "lfg", "lcg", "lcg64", "cmrg", "mlfg", "pmlcg", "philox4x32", "philox4x64", "mixmax17",
    "mixmax240", "mixmax256", "ranlux", "ranlux24", "ranlux48", "ranluxpp", "rcarry", "mcnp1",
    "mcnp2", "mcnp3", "mcnp4", "mcnp5", "mcnp6", "mcnp7", "openmc", "racer", "rcp", "morse", "vim",
    "ranf", "mrg32k3a", "mt19937", "mt19937_64", "wh1982", "wh2006", "lfsr113", "java", "drand48",
    "minstd", "minstd0", "randu", "custom-lcg", "middle-square", "quadratic",
    "modified-middle-square", "additive", "lfsr", "r250", "sobol", "halton"};
