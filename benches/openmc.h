/* OpenMC's generator, and the samplers that a program would write on it with libm. */
#include <math.h>
#include <stdint.h>

#define OPENMC_MULTIPLIER 6364136223846793005u
#define OPENMC_ADDEND 1442695040888963407u

/* Brown's logarithmic skip along an LCG. */
static inline uint64_t openmc_start(uint64_t state, uint64_t id) {
    uint64_t factor = OPENMC_MULTIPLIER, term = OPENMC_ADDEND;
    for (uint64_t steps = id * 152917; steps; steps >>= 1) {
        if (steps & 1) state = factor * state + term;
        term *= factor + 1;
        factor *= factor;
    }
    return state;
}

/* O'Neill's permutation of each state. */
static inline double openmc_f64(uint64_t *state) {
    *state = OPENMC_MULTIPLIER * *state + OPENMC_ADDEND;
    const uint64_t word = (*state >> ((*state >> 59) + 5) ^ *state) * 12605985483714917081u;
    return (double)(int64_t)((word >> 43 ^ word) >> 11) * 0x1p-53;
}

static inline double openmc_exponential(uint64_t *state, double rate) { return -log(1 - openmc_f64(state)) / rate; }

static inline double openmc_henyey_greenstein(uint64_t *state, double g) {
    const double share = (1 - g * g) / (1 - g + 2 * g * openmc_f64(state));
    return (1 + g * g - share * share) / (2 * g);
}

static inline void openmc_isotropic(uint64_t *state, double direction[3]) {
    const double z = 2 * openmc_f64(state) - 1, azimuth = 6.283185307179586 * openmc_f64(state);
    const double radius = sqrt(1 - z * z);
    direction[0] = radius * cos(azimuth), direction[1] = radius * sin(azimuth), direction[2] = z;
}

static inline void openmc_scatter(uint64_t *state, double direction[3], double mu) {
    const double azimuth = 6.283185307179586 * openmc_f64(state), radius = sqrt(fabs(1 - mu * mu));
    const double a = radius * cos(azimuth), b = radius * sin(azimuth);
    const double x = direction[0], y = direction[1], z = direction[2], off_axis = sqrt(fabs(1 - z * z));
    if (off_axis < 1e-10) {
        direction[0] = a, direction[1] = b, direction[2] = mu * z;
        return;
    }
    const double share = 1 / off_axis;
    direction[0] = mu * x + (x * z * a - y * b) * share;
    direction[1] = mu * y + (y * z * a + x * b) * share;
    direction[2] = mu * z - a * off_axis;
}

static inline size_t openmc_pick(uint64_t *state, const double *weights, size_t n) {
    double total = 0;
    size_t i;
    for (i = 0; i < n; i++) total += weights[i];
    double rest = openmc_f64(state) * total;
    for (i = 0; i + 1 < n && (rest -= weights[i]) >= 0; i++) {}
    return i;
}

static inline size_t openmc_pick_cumulative(uint64_t *state, const double *sums, size_t n) {
    const double target = openmc_f64(state) * sums[n - 1];
    size_t i = 0;
    while (i + 1 < n && sums[i] <= target) i++;
    return i;
}
