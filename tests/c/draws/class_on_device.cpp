// The C++ class gives in an OpenMP or OpenACC loop what it gives in a plain one.
#include <sprng_draw.h>

#include "../check.h"

#define LIFE(id, result)                                                                           \
    do {                                                                                           \
        sprng_rs::particle parent(42, static_cast<uint64_t>(id)), child = parent.branch();         \
        result = child.next_f64() + parent.next_f32() + sprng_draw_normal(&child, 0, 1);           \
        result += static_cast<double>(parent() % (parent.max)() & 1) + (child != parent);          \
    } while (0)

int main() {
    double offloaded[1000] = {0}, plain;
#ifdef _OPENACC
#pragma acc parallel loop copyout(offloaded)
#else
#pragma omp target teams distribute parallel for map(from : offloaded)
#endif
    for (int id = 0; id < 1000; id++) LIFE(id, offloaded[id]);

    for (int id = 0; id < 1000; id++) {
        LIFE(id, plain);
        REQUIRE(plain == offloaded[id]);
    }
}
