/* random_seed and random_init. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <string.h>

#include "array.h"
#include "report.h"
#include "rules.h"
#include "streams.h"

/* A put is the program's own, unless a coarray library's random_init makes it. */
static _Thread_local sprng_rn_source source_of_put = FROM_PUT;

static bool get(uint32_t words[SEED_WORDS]) {
    sprng_rn_state state;
    if (!sprng_rn_get(&state)) return false;
    sprng_rn_encode(&state, words);
    return true;
}

static void put(const uint32_t words[SEED_WORDS]) {
    sprng_rn_state state;
    const sprng_rn_content content = sprng_rn_decode(words, &state);
    if (content == HOLDS_STATE && sprng_rn_put_state(&state)) return;
    if (content == HOLDS_SEED || sprng_rn_follows_gfortran)
        sprng_rn_put_seed(sprng_rn_seed_of(words), source_of_put);
    else if (content == HOLDS_DAMAGED_STATE)
        sprng_rn_report("random_seed was given a damaged state, and changes nothing; "
                        "to make a new seed of a state, change its first element");
}

/* For integers of `width` bytes. */
static void put_or_get(const sprng_rn_array *source, const sprng_rn_array *target, ptrdiff_t width) {
    const sprng_rn_array *array = source ? source : target;
    uint32_t words[SEED_WORDS];
    const ptrdiff_t count = (ptrdiff_t)sizeof words / width;
    if (!array) {
        sprng_rn_put_seed(sprng_rn_fresh_seed(), FROM_INIT);
    } else if (array->dimensions[0].upper - array->dimensions[0].lower + 1 < count) {
        sprng_rn_report("random_seed needs an array of %d elements, and changes nothing", (int)count);
    } else if (source || get(words)) {
        for (ptrdiff_t n = 0; n < count; n++) {
            char *theirs = array->first + n * array->dimensions[0].stride * width, *ours = (char *)words + n * width;
            memcpy(source ? ours : theirs, source ? theirs : ours, (size_t)width);
        }
        if (source) put(words);
    }
}

#define RANDOM_SEED(name, integer)                                                                 \
    void name(integer *size, const sprng_rn_array *source, const sprng_rn_array *target) {         \
        if (!!size + !!source + !!target > 1)                                                      \
            sprng_rn_report("random_seed takes at most one argument, and changes nothing");        \
        else if (size) *size = SEED_WORDS * sizeof(uint32_t) / sizeof(integer);                    \
        else put_or_get(source, target, sizeof(integer));                                          \
    }

RANDOM_SEED(_gfortran_random_seed_i4, int32_t)
RANDOM_SEED(_gfortran_random_seed_i8, int64_t)

/* gfortran's own gives every image number the same repeatable seed. */
void _gfortran_random_init(int32_t is_repeatable, int32_t is_image_distinct, int image) {
    /* gfortran's is no seed that a program would think of putting. */
    const uint32_t words[SEED_WORDS] = {1, sprng_rn_follows_gfortran ? 0x696E6974 : 0};
    (void)image;
    if (!is_repeatable) sprng_rn_put_seed(sprng_rn_fresh_seed(), FROM_INIT);
    else sprng_rn_put_seed(sprng_rn_seed_of(words), is_image_distinct ? FROM_INIT : FROM_INIT_FOR_ALL_IMAGES);
}

#ifdef __ELF__
/* With -fcoarray=lib, random_init is the coarray library's, which puts a seed. This learns what that
 * seed is for. It is weak, since that library's archive cannot be linked without its own. */
__attribute__((weak)) void _gfortran_caf_random_init(bool is_repeatable, bool is_image_distinct) {
    void (*theirs)(bool, bool) = (void (*)(bool, bool))dlsym(RTLD_NEXT, "_gfortran_caf_random_init");
    source_of_put = is_image_distinct ? FROM_INIT : FROM_INIT_FOR_ALL_IMAGES;
    if (theirs) theirs(is_repeatable, is_image_distinct);
    else _gfortran_random_init(is_repeatable, is_image_distinct, 0);
    source_of_put = FROM_PUT;
}
#endif
