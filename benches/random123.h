/* A history on Random123's inline Philox4x32, with 53 bits in a double. */
#include <Random123/philox.h>

static inline double joined(uint64_t high, uint64_t low) { return (double)(int64_t)(high << 21 | low >> 11) * 0x1p-53; }

__attribute__((noinline)) static double random123(uint64_t id, int draws) {
    const philox4x32_key_t key = {{43, 0}};
    philox4x32_ctr_t counter = {{0, 0, (uint32_t)id, (uint32_t)(id >> 32)}};
    double sum = 0;
    for (; draws > 0; draws -= 2, counter.v[0]++) {
        philox4x32_ctr_t words = philox4x32(counter, key);
        sum += joined(words.v[0], words.v[1]) + joined(words.v[2], words.v[3]);
    }
    return sum;
}
