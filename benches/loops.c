/* Draws as a program makes them: by name, through the dynamic linker's table. The benchmark links
 * one copy of this file to each library. */
#include "sprng.h"

#define PI_LOOP(name, draw)                                                                        \
    double name(int *const streams[], int stream_count, int draws) {                               \
        int inside = 0;                                                                            \
        (void)streams;                                                                             \
        for (int s = 0; s < stream_count; s++)                                                     \
            for (int i = 0; i < draws; i += 2) {                                                   \
                const double x = draw, y = draw;                                                   \
                inside += x * x + y * y < 1;                                                       \
            }                                                                                      \
        return inside;                                                                             \
    }

/* What SPRNG's header makes of sprng(), under each switch. */
PI_LOOP(relinked, get_rn_dbl(streams[s]))
PI_LOOP(relinked_simple, get_rn_dbl_simple())
PI_LOOP(relinked_checked, checkID(streams[s]) ? get_rn_dbl(streams[s]) : -1)

/* And what ours does. */
SPRNG_INLINE_SIMPLE_DRAW(double, inline_simple, doubles, get_rn_dbl_simple())
PI_LOOP(recompiled, sprng(streams[s]))
PI_LOOP(recompiled_simple, inline_simple())
