/* Loops over a bank that a compiler must vectorise. */
#include <sprng_draw.h>

enum { BANK = 1024 };
sprng_particle bank[BANK];
double x[BANK], y[BANK], z[BANK], a[BANK];
float u[BANK], v[BANK], w[BANK], b[BANK];

#define OVER_THE_BANK(name, ...)                                                                   \
    void name(void);                                                                               \
    void name(void) {                                                                              \
        for (int i = 0; i < BANK; i++) {                                                           \
            sprng_particle *const p = &bank[i];                                                    \
            __VA_ARGS__;                                                                           \
        }                                                                                          \
    }

OVER_THE_BANK(uniform_numbers, x[i] = sprng_particle_f64(p))
OVER_THE_BANK(flights, x[i] += sprng_draw_exponential_inversion(p, a[i]))
OVER_THE_BANK(normals, x[i] = sprng_draw_normal_box_muller(p, 1, a[i]))
OVER_THE_BANK(directions, double d[3]; sprng_draw_isotropic(p, d); x[i] = d[0], y[i] = d[1], z[i] = d[2])
OVER_THE_BANK(turns, double d[3] = {x[i], y[i], z[i]};
              sprng_draw_scatter(p, d, sprng_draw_henyey_greenstein(p, a[i])); x[i] = d[0], y[i] = d[1], z[i] = d[2])
OVER_THE_BANK(turns_with_one_g, double d[3] = {x[i], y[i], z[i]};
              sprng_draw_scatter(p, d, sprng_draw_henyey_greenstein(p, 0.7)); x[i] = d[0], y[i] = d[1], z[i] = d[2])
OVER_THE_BANK(reactions, const double weights[3] = {x[i], y[i], z[i]}; a[i] = sprng_draw_pick(p, weights, 3) == 1 ? 1 : 0)
OVER_THE_BANK(float_flights, u[i] += sprng_draw_exponential_f32(p, b[i]))
OVER_THE_BANK(float_normals, u[i] = sprng_draw_normal_f32(p, 1, b[i]))
OVER_THE_BANK(float_directions, float d[3]; sprng_draw_isotropic_f32(p, d); u[i] = d[0], v[i] = d[1], w[i] = d[2])
OVER_THE_BANK(float_turns, float d[3] = {u[i], v[i], w[i]};
              sprng_draw_scatter_f32(p, d, sprng_draw_henyey_greenstein_f32(p, b[i])); u[i] = d[0], v[i] = d[1], w[i] = d[2])
