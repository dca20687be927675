/* A plugin that uses each part of the library that keeps something between calls. */
#include <sprng.h>
#include <sprng_names.h>

#include "../check.h"

enum { MANY = 1 << 20 };

static void use_generator(const char *name) {
    for (uint64_t number = 1; number < 3; number++) {
        sprng_stream *stream;
        REQUIRE(!sprng_open(name, 43, number, 3, &stream));
        for (int i = 0; i < 1000; i++) REQUIRE(sprng_next_f64(stream) >= 0);
        sprng_close(stream);
    }
}

static void use_names(void) {
    sprng_name name = {0};
    for (int i = 0; i < 3; i++) {
        sprng_stream *stream;
        REQUIRE(!sprng_open("lfg", 43, 0, 1, &stream));
        sprng_name_hold(&name, stream);
    }
    sprng_name_close(&name);
}

static void fill_on_threads(void) {
    static double out[MANY];
    sprng_stream *stream;
    REQUIRE(!sprng_open("cmrg", 43, 0, 1, &stream) && !sprng_fill_f64_parallel(stream, out, MANY, 2));
    sprng_close(stream);
}

/* Returns the simple stream's first number. */
double work(void) {
    const double first = get_rn_dbl_simple();
    for (int i = 0; i < 1000; i++) get_rn_dbl_simple();
    use_generator("mixmax17"), use_generator("mt19937"), use_generator("sobol:scramble=1");
    use_names(), fill_on_threads();
    REQUIRE(sprng_next_f64(NULL) < 0 && *sprng_last_error());
    return first;
}

__attribute__((destructor)) static void save_at_the_end(void) {
    char *packed;
    REQUIRE(pack_rng_simple(&packed));
    free(packed);
}
