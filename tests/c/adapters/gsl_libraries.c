/* Copies between a program's generators and those of a shared library, which this file is too when
 * compiled with LIBRARY. It prints whether the two have one type between them. */
#include <dlfcn.h>

#include <sprng_gsl.h>

#include "../check.h"

#ifdef LIBRARY
#ifdef __cplusplus
extern "C"
#endif
__attribute__((visibility("default"))) gsl_rng *made_in_library(void) { return gsl_rng_alloc(sprng_gsl_particle); }
#else
int main(void) {
    gsl_rng *(*made_in_library)(void);
    void *library = dlopen("./library.so", RTLD_NOW | RTLD_LOCAL);
    REQUIRE(library && (*(void **)&made_in_library = dlsym(library, "made_in_library")));
    gsl_set_error_handler_off();
    gsl_rng *ours = gsl_rng_alloc(sprng_gsl_particle), *theirs = made_in_library();

    gsl_rng_set(ours, 42);
    REQUIRE(gsl_rng_memcpy(theirs, ours) == GSL_SUCCESS && gsl_rng_uniform(theirs) == gsl_rng_uniform(ours));
    gsl_rng_set(theirs, 43);
    REQUIRE(gsl_rng_memcpy(ours, theirs) == GSL_SUCCESS && gsl_rng_uniform(theirs) == gsl_rng_uniform(ours));

    FILE *file = tmpfile();
    gsl_rng_set(ours, 44);
    REQUIRE(file && gsl_rng_fwrite(file, ours) == GSL_SUCCESS);
    rewind(file);
    REQUIRE(sprng_gsl_fread(file, theirs) == GSL_SUCCESS && gsl_rng_uniform(theirs) == gsl_rng_uniform(ours));

    gsl_rng *taus = gsl_rng_alloc(gsl_rng_taus), *other_taus = gsl_rng_alloc(gsl_rng_taus);
    gsl_rng_set(taus, 45);
    REQUIRE(gsl_rng_memcpy(taus, ours) == GSL_EINVAL && gsl_rng_memcpy(theirs, taus) == GSL_EINVAL);
    REQUIRE(gsl_rng_memcpy(other_taus, taus) == GSL_SUCCESS && gsl_rng_get(other_taus) == gsl_rng_get(taus));

    /* The brackets call GSL's own function, as a file does that has not included our header. */
    puts((gsl_rng_memcpy)(ours, theirs) == GSL_SUCCESS ? "one" : "two");
    return 0;
}
#endif
