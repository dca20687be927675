/* One-speed neutrons in a bare plutonium slab, in code that is both C and OpenCL C. This is Sood,
 * Forster and Parsons' benchmark PUa-1-0-SL, which is exactly critical: k = 1. */
#include <sprng_draw.h>

#ifdef __OPENCL_C_VERSION__
#define GLOBAL __global
#define CONSTANT __constant
#else
#include <math.h>
#define GLOBAL
#define CONSTANT const
#endif

enum { SEED = 42 };
enum { SCATTERING, FISSION, CAPTURE, REACTIONS };

/* Lengths are in cm, and cross sections in 1/cm. */
static CONSTANT double HALF_THICKNESS = 1.853722, NU = 3.24;
static CONSTANT double TOTAL = 0.3264, CROSS_SECTIONS[REACTIONS] = {0.225216, 0.0816, 0.019584};

/* Where a neutron caused a fission, and the new neutrons that it is worth. Each neutron has a site of
 * its own, so the sums do not depend on who followed it, or when. */
typedef struct {
    double x, yield;
} site;

/* Plain bytes, the stream included: it can wait in a bank, or travel in a message. */
typedef struct {
    double x, direction[3], weight;
    int site;
    sprng_particle rng;
} neutron;

/* Source neutron i, whose stream and direction are still to come. */
static inline neutron placed(int i, double x) { return (neutron){x, {0}, 1, 2 * i, {{0}}}; }

static inline neutron born(int i, double x, uint64_t id) {
    neutron n = placed(i, x);
    n.rng = sprng_particle_start(SEED, id);
    sprng_draw_isotropic(&n.rng, n.direction);
    return n;
}

/* Returns whether it is still in the slab. */
static inline int moves(neutron *n, double flight) {
    n->x += flight * n->direction[0];
    return fabs(n->x) <= HALF_THICKNESS;
}

static inline int survives(const neutron *n, size_t reaction, GLOBAL site *fissions) {
    if (reaction == FISSION) fissions[n->site] = (site){n->x, n->weight * NU};
    return reaction == SCATTERING;
}

/* Makes a flight, and the collision at its end. Returns whether the neutron scattered. */
static inline int scatters(neutron *n, double flight, GLOBAL site *fissions) {
    if (!moves(n, flight) || !survives(n, sprng_draw_pick(&n->rng, CROSS_SECTIONS, REACTIONS), fissions)) return 0;
    const double mu = sprng_draw_uniform(&n->rng, -1, 1);
    sprng_draw_scatter(&n->rng, n->direction, mu);
    return 1;
}

/* A neutron splits in two when it first scatters in the core, where it matters most. */
static inline int splits(neutron *n, neutron *twin) {
    if (n->weight < 1 || fabs(n->x) >= HALF_THICKNESS / 2) return 0;
    n->weight /= 2;
    *twin = *n;
    twin->site++;
    twin->rng = sprng_particle_branch(&n->rng);
    return 1;
}

/* Follows a source neutron to its end, and then its twin if it had one. */
static inline void run_history(neutron n, GLOBAL site *fissions) {
    neutron twin = n;
    for (int waiting = 1; waiting > 0; waiting--, n = twin)
        while (scatters(&n, sprng_draw_exponential(&n.rng, TOTAL), fissions)) waiting += splits(&n, &twin);
}
