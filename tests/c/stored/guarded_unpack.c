/* unpack_rng has no length, yet no damage to a packed stream makes it touch a page that is not there.
 * Each line of stdin is a stream in hexadecimal. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <sprng.h>
#include <sprng_stream.h>

#include "../check.h"

enum { ROOM = 1 << 16, FIELDS = 160 };
static char *guard;
static int is_old_kernel;

/* Takes the place of the C library's. Before 5.14, Linux cannot be asked about a page this way. */
int madvise(void *start, size_t length, int advice) {
    return is_old_kernel ? (errno = EINVAL, -1) : (int)syscall(SYS_madvise, start, length, advice);
}

/* It opens exactly if it does with its length given. */
static int opens(const unsigned char *bytes, size_t length) {
    sprng_stream *bounded = NULL;
    int *stream = unpack_rng(memcpy(guard - length, bytes, length));
    REQUIRE(!stream == (sprng_unpack(bytes, length, &bounded) != SPRNG_OK));
    if (!stream) return 0;
    REQUIRE(get_rn_dbl(stream) == sprng_next_f64(bounded));
    free_rng(stream);
    sprng_close(bounded);
    return 1;
}

int main(void) {
    char *room = mmap(NULL, 2 * ROOM, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    REQUIRE(room != MAP_FAILED && !mprotect(guard = room + ROOM, ROOM, PROT_NONE));
    REQUIRE(freopen("/dev/null", "w", stderr));

    static char line[2 * MAX_PACKED_LENGTH + 2];
    static unsigned char bytes[MAX_PACKED_LENGTH];
    int streams = 0;
    for (; fgets(line, sizeof line, stdin); streams++) {
        size_t length = strlen(line) / 2;
        for (size_t i = 0; i < length; i++) REQUIRE(sscanf(line + 2 * i, "%2hhx", bytes + i) == 1);
        for (is_old_kernel = 0; is_old_kernel < 2; is_old_kernel++) {
            REQUIRE(opens(bytes, length));
            for (size_t bit = 0; bit < 8 * length && bit < 8 * FIELDS; bit++) {
                bytes[bit / 8] ^= 1 << bit % 8;
                opens(bytes, length);
                bytes[bit / 8] ^= 1 << bit % 8;
            }
            for (size_t cut = 1; cut < length; cut += cut < FIELDS ? 1 : 97)
                REQUIRE(!opens(bytes, cut) && !opens(bytes, length - cut));
        }
    }
    printf("%d\n", streams);
    return 0;
}
