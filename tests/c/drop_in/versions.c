/* One program for SPRNG's interfaces: C for VERSION 1 and 2, and C++ for 4 and 5.
 *
 *     versions TYPE SEED PARAM    prints integers, a description and packed bytes
 *     versions                    continues the packed stream on stdin */
#include <sprng.h>

#include "../check.h"

#if VERSION >= 4
#include <sprng_cpp.h>
typedef Sprng *handle;
#define ON(stream, call) (stream)->call()
#define PACK(stream, bytes) (stream)->pack_sprng(bytes)
#define SPAWN(stream, count, children) (stream)->spawn_sprng(count, children)
#define INIT_SIMPLE(type, seed, param) init_rng_simple(seed, param, type)
static handle init(int type, int number, int nstreams, int seed, int param) {
    handle stream = SelectType(type);
    return stream->init_sprng(number, nstreams, seed, param) ? stream : NULL;
}
static handle unpack(char *bytes) {
    handle stream = SelectType(0);
    return stream->unpack_sprng(bytes) ? stream : NULL;
}
#else
typedef int *handle;
#define ON(stream, call) call(stream)
#define PACK pack_sprng
#define SPAWN spawn_sprng
#define unpack unpack_sprng
#if VERSION == 1
#define init(type, number, nstreams, seed, param) ((void)type, init_sprng(number, nstreams, seed, param))
#define INIT_SIMPLE(type, seed, param) init_rng_simple(seed, param)
#else
#define init init_sprng
#define INIT_SIMPLE init_rng_simple
#endif
#endif

static void continue_stdin(void) {
    static char bytes[MAX_PACKED_LENGTH];
    for (int i = 0; scanf("%2hhx", (unsigned char *)&bytes[i]) == 1; i++) continue;
    handle stream = unpack(bytes);
    REQUIRE(stream && unpack_rng_simple(bytes));
    for (int i = 0; i < 3; i++) printf("%d ", ON(stream, isprng));
    for (int i = 0; i < 3; i++) printf("%d ", get_rn_int_simple());
}

int main(int count, char **arguments) {
    if (count < 4) return continue_stdin(), 0;
    int type = atoi(arguments[1]), seed = atoi(arguments[2]), param = atoi(arguments[3]);
    handle stream = init(type, 3, 8, seed, param), *children;
    char *bytes;
    if (!stream) return 3;
    printf("%d ", get_rn_int_simple());
    REQUIRE(INIT_SIMPLE(type, seed, param));
    printf("%d ", get_rn_int_simple());
    printf("%d ", ON(stream, isprng));
    int length = PACK(stream, &bytes);
    printf("%d ", SPAWN(stream, 2, &children) == 2 ? ON(children[1], isprng) : -1);
    for (int i = 0; i < length; i++) printf("%02x", (unsigned char)bytes[i]);
    return !ON(stream, print_sprng);
}
