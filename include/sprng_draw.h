// `make regenerate` writes this file from xtask/templates/sprng_draw.h.fypp.
/* The samplers of a transport step, on a particle. They need no library, not even libm, and give the
 * same bits on any compiler or device: C99, C++11, CUDA, HIP, SYCL, OpenCL C, OpenMP and OpenACC.
 *
 *   double flight = sprng_draw_exponential(&p, total);
 *   double mu = sprng_draw_henyey_greenstein(&p, g);
 *   sprng_draw_scatter(&p, direction, mu);
 *   size_t reaction = sprng_draw_pick(&p, cross_sections, 3);
 *
 * sprng_draw_NAME gives the sample of the library's sprng_particle_NAME, and leaves the particle in the
 * same state. Unlike the library, it checks nothing: with bad parameters, the result means nothing.
 * Under -ffast-math, the last bits of a sample may change.
 *
 * The samplers follow the private arithmetic, under "The samplers". */
#ifndef SPRNG_DRAW_H
#define SPRNG_DRAW_H

/* A program may have pasted that header before this one, for a compiler that reads no files. */
#ifndef SPRNG_PARTICLE_H
#include "sprng_particle.h"
#endif
#if !defined(__OPENCL_C_VERSION__) && !defined(__CUDACC_RTC__) && !defined(__HIPCC_RTC__)
#include <stddef.h>
#endif

/* ---- Private: what differs between compilers. ---- */

#if defined(__clang__) && (defined(__CUDA__) || defined(__HIP__))
#define SPRNG_DRAW_DEVICE __attribute__((host, device))
#elif defined(__CUDACC__) || defined(__HIPCC__)
#define SPRNG_DRAW_DEVICE __host__ __device__
#else
#define SPRNG_DRAW_DEVICE
#endif

#if defined(__OPENCL_C_VERSION__)
#define SPRNG_DRAW_ROUTINE static __attribute__((overloadable, unused))
#elif defined(_OPENACC)
#define SPRNG_DRAW_ROUTINE _Pragma("acc routine seq") SPRNG_DRAW_DEVICE static
#else
#define SPRNG_DRAW_ROUTINE SPRNG_DRAW_DEVICE static
#endif
#define SPRNG_DRAW_FUNCTION SPRNG_DRAW_ROUTINE inline

/* Kept out of the caller's loop. */
#if defined(__GNUC__) && !defined(__CUDACC__) && !defined(_OPENACC)
#define SPRNG_DRAW_RARE SPRNG_DRAW_ROUTINE __attribute__((noinline, const, unused))
#else
#define SPRNG_DRAW_RARE SPRNG_DRAW_FUNCTION
#endif

/* A function that gives a table. Inside a function, one definition serves both host and device. */
#ifdef __OPENCL_C_VERSION__
#define SPRNG_DRAW_CONSTANT __constant
#define SPRNG_DRAW_TABLE(name, ...)                                                                \
    static __constant double name##_table[] = {__VA_ARGS__};                                       \
    SPRNG_DRAW_FUNCTION __constant double *name(void) { return name##_table; }
#else
#define SPRNG_DRAW_CONSTANT const
#define SPRNG_DRAW_TABLE(name, ...)                                                                \
    SPRNG_DRAW_FUNCTION const double *name(void) {                                                 \
        static const double table[] = {__VA_ARGS__};                                               \
        return table;                                                                              \
    }
#endif

#ifdef __cplusplus
#define SPRNG_DRAW_CAST(type, value) static_cast<type>(value)
#else
#define SPRNG_DRAW_CAST(type, value) ((type)(value))
#endif

/* `f` is the letter that ends the name of a function on floats, or nothing.
 *
 * C's sqrt may set errno, so compilers keep a call to libm beside the instruction, and do not vectorise
 * the loop. Each has its own way to be told that a root has no such effect. */
#if defined(__OPENCL_C_VERSION__)
#define SPRNG_DRAW_ABS(f, x) fabs(x)
#define SPRNG_DRAW_COPYSIGN(f, x, y) copysign(x, y)
#define SPRNG_DRAW_SQRT(f, x) sqrt(x)
#elif defined(__clang__) && !defined(__NVCC__)
#define SPRNG_DRAW_ABS(f, x) __builtin_fabs##f(x)
#define SPRNG_DRAW_COPYSIGN(f, x, y) __builtin_copysign##f(x, y)
#if __has_builtin(__builtin_elementwise_sqrt)
#define SPRNG_DRAW_SQRT(f, x) __builtin_elementwise_sqrt(x)
#elif defined(__CUDA__) || defined(__HIP__) || defined(__SYCL_DEVICE_ONLY__)
#define SPRNG_DRAW_SQRT(f, x) __builtin_sqrt##f(x)
#else
double sprng_private_sqrt(double) __asm__("llvm.sqrt.f64");
float sprng_private_sqrtf(float) __asm__("llvm.sqrt.f32");
#define SPRNG_DRAW_SQRT(f, x) sprng_private_sqrt##f(x)
#endif
#elif defined(__GNUC__) && !defined(__CUDACC__) && !defined(__NVCOMPILER) && !defined(__INTEL_COMPILER)
#define SPRNG_DRAW_ABS(f, x) __builtin_fabs##f(x)
#define SPRNG_DRAW_COPYSIGN(f, x, y) __builtin_copysign##f(x, y)
#ifdef __cplusplus
typedef double (*sprng_private_sqrt)(double) __attribute__((const));
typedef float (*sprng_private_sqrtf)(float) __attribute__((const));
#define SPRNG_DRAW_SQRT(f, x) reinterpret_cast<sprng_private_sqrt##f>(__builtin_sqrt##f)(x)
#else
double __builtin_sqrt(double) __attribute__((const));
float __builtin_sqrtf(float) __attribute__((const));
#define SPRNG_DRAW_SQRT(f, x) __builtin_sqrt##f(x)
#endif
#else
#ifndef __CUDACC__
#include <math.h>
#endif
#define SPRNG_DRAW_ABS(f, x) fabs##f(x)
#define SPRNG_DRAW_COPYSIGN(f, x, y) copysign##f(x, y)
#define SPRNG_DRAW_SQRT(f, x) sqrt##f(x)
#endif

/* a b + c, where that is the same whether or not it is fused. It is one instruction if it can be. LLVM
 * drops a sum with 0 from a product that cannot be -0, unless it gets the two as one operation. */
#if defined(__clang__) && !defined(__NVCC__)
#define SPRNG_DRAW_RETURN_FMA(f, a, b, c) _Pragma("clang fp contract(on)") return a * b + c
#elif defined(__CUDA_ARCH__)
#define SPRNG_DRAW_RETURN_FMA(f, a, b, c) return fma##f(a, b, c)
#elif defined(__GNUC__) && defined(__OPTIMIZE__) && (defined(__FMA__) || defined(__FP_FAST_FMA))
#define SPRNG_DRAW_RETURN_FMA(f, a, b, c) return __builtin_fma##f(a, b, c)
#else
#define SPRNG_DRAW_RETURN_FMA(f, a, b, c) return a * b + c
#endif

/* With no wide vectors to lose and no device to compile for, gcc is better served by an empty asm than by
 * a sum. Something is still needed, as a caller's target attribute may turn fusing on. For floats, clang
 * gets it too. It would put two in a register, and raise an exception by dividing the empty half. */
#if defined(__GNUC__) && defined(__x86_64__) && !defined(__AVX__) && !defined(_OPENMP) &&          \
    !defined(_OPENACC) && !defined(__CUDACC__) && !defined(__CUDA__) && !defined(__HIP__) &&       \
    !defined(__OPENCL_C_VERSION__) && !defined(SYCL_LANGUAGE_VERSION) && !defined(__NVCOMPILER)
#define SPRNG_DRAW_HIDES_PRODUCTS
#endif

#ifdef SPRNG_MARKS_OPENMP_TARGETS
#pragma omp declare target
#endif

/* ---- Private: the library's arithmetic, operation for operation. ----
 *
 * A compiler may fuse a product with the sum that it feeds, which would change the last bit. So each
 * such product that is not exact goes through sprng_private_times. It adds 0, and if that sum is the one
 * to be fused, the result is the same.
 *
 * Choices are made on bits, since gcc does not vectorise a branch around arithmetic that could trap. */

SPRNG_DRAW_FUNCTION float sprng_private_plus_zero_f32(float a, float b, float zero) {
    SPRNG_DRAW_RETURN_FMA(f, a, b, zero);
}

SPRNG_DRAW_FUNCTION float sprng_private_times_f32(float a, float b) {
#if defined(SPRNG_DRAW_HIDES_PRODUCTS)
    float product = a * b;
    __asm__("" : "+x"(product));
    return product;
#else
    return sprng_private_plus_zero_f32(a, b, 0.0f);
#endif
}

SPRNG_DRAW_FUNCTION uint32_t sprng_private_bits_f32(float x) {
    union { float real; uint32_t bits; } both;
    both.real = x;
    return both.bits;
}

SPRNG_DRAW_FUNCTION float sprng_private_real_f32(uint32_t bits) {
    union { float real; uint32_t bits; } both;
    both.bits = bits;
    return both.real;
}

/* 1 or -1. A product with it is exact. */
SPRNG_DRAW_FUNCTION float sprng_private_sign_f32(float x) { return SPRNG_DRAW_COPYSIGN(f, 1.0f, x); }

/* The cosine and sine of an angle in turns, each still to be multiplied by the result. p/q is the
 * tangent of half the angle. */
SPRNG_DRAW_FUNCTION float sprng_private_azimuth_f32(float turns, float *cosine, float *sine) {
    const float x = turns - 0.5f, square = sprng_private_times_f32(x, x);
    const float p = -0.219339f * x * (square - 1.0035753f) * (square - 8.969744f);
    const float q = (square - 0.25f) * (square - 2.513946f);
    const float pp = sprng_private_times_f32(p, p), qq = sprng_private_times_f32(q, q);
    *cosine = pp - qq;
    *sine = (p + p) * q;
    return 1.0f / (pp + qq);
}

/* Henyey and Greenstein's quantile, for g of 0 or more, at a chance and its complement. */
SPRNG_DRAW_FUNCTION float sprng_private_forward_f32(float g, float below, float above) {
    const float share = (1.0f - g) / ((1.0f - g) + sprng_private_times_f32(g + g, below));
    const float drop = share * share * (above + above) * (1.0f + sprng_private_times_f32(g, below));
    /* Given a constant here, gcc would carry it into the caller's arithmetic, under a branch. */
    const float two = 0.0f * below + 2.0f;
    return 1.0f - (drop < two ? drop : two);
}

SPRNG_DRAW_FUNCTION float sprng_private_ln_fit_f32(float x) {
    float sum = 0.2957995f;
    sum = sprng_private_times_f32(sum, x) + 0.3998878f;
    sum = sprng_private_times_f32(sum, x) + 0.66666687f;
    sum = sprng_private_times_f32(sum, x) + 2.0f;
    return sum;
}

SPRNG_DRAW_FUNCTION float sprng_private_quantile_above_f32(float x) {
    float sum = 2.9437699e-5f;
    sum = sprng_private_times_f32(sum, x) + 0.0009520174f;
    sum = sprng_private_times_f32(sum, x) + 0.011518456f;
    sum = sprng_private_times_f32(sum, x) + 0.087922476f;
    sum = sprng_private_times_f32(sum, x) + 0.446682f;
    sum = sprng_private_times_f32(sum, x) + 1.2533141f;
    return sum;
}

SPRNG_DRAW_FUNCTION float sprng_private_quantile_below_f32(float x) {
    float sum = 1.0289776e-6f;
    sum = sprng_private_times_f32(sum, x) + 0.00016705185f;
    sum = sprng_private_times_f32(sum, x) + 0.0021319257f;
    sum = sprng_private_times_f32(sum, x) + 0.03234828f;
    sum = sprng_private_times_f32(sum, x) + 0.094602294f;
    sum = sprng_private_times_f32(sum, x) + 1.0f;
    return sum;
}

/* The middle of one of 2^31 cells of (0, 1). The top bit is ignored. */
SPRNG_DRAW_FUNCTION float sprng_private_chance(uint32_t cell) {
    return (SPRNG_DRAW_CAST(float, SPRNG_DRAW_CAST(int32_t, cell & 0x7FFFFFFFu)) + 0.5f) * (1.0f / 2147483648.0f);
}

/* -ln x, for x in (0, 1]. `near_one` is x - 1, for use if x is above the root of 1/2. */
SPRNG_DRAW_FUNCTION float sprng_private_depth_f32(float x, float near_one) {
    const uint32_t shifted = sprng_private_bits_f32(x) + (0x3F800000u - 0x3F3504F3u);
    const int32_t halvings = 127 - SPRNG_DRAW_CAST(int32_t, shifted >> 23);
    const uint32_t usual = sprng_private_bits_f32(sprng_private_real_f32((shifted & 0x7FFFFFu) + 0x3F3504F3u) - 1.0f);
    const uint32_t is_near = halvings == 0 ? ~0u : 0u;
    const float f = sprng_private_real_f32(usual ^ ((usual ^ sprng_private_bits_f32(near_one)) & is_near));
    const float s = f / (2.0f + f);
    return sprng_private_times_f32(SPRNG_DRAW_CAST(float, halvings), 0.6931472f) -
           sprng_private_times_f32(s, sprng_private_ln_fit_f32(s * s));
}

#ifdef SPRNG_HAS_DOUBLES
SPRNG_DRAW_FUNCTION double sprng_private_plus_zero(double a, double b, double zero) {
    SPRNG_DRAW_RETURN_FMA(, a, b, zero);
}

SPRNG_DRAW_FUNCTION double sprng_private_times(double a, double b) {
#if defined(SPRNG_DRAW_HIDES_PRODUCTS) && !defined(__clang__)
    double product = a * b;
    __asm__("" : "+x"(product));
    return product;
#else
    return sprng_private_plus_zero(a, b, 0.0);
#endif
}

SPRNG_DRAW_FUNCTION uint64_t sprng_private_bits(double x) {
    union { double real; uint64_t bits; } both;
    both.real = x;
    return both.bits;
}

SPRNG_DRAW_FUNCTION double sprng_private_real(uint64_t bits) {
    union { double real; uint64_t bits; } both;
    both.bits = bits;
    return both.real;
}

/* 1 or -1. A product with it is exact. */
SPRNG_DRAW_FUNCTION double sprng_private_sign(double x) { return SPRNG_DRAW_COPYSIGN(, 1.0, x); }

/* The cosine and sine of an angle in turns, each still to be multiplied by the result. p/q is the
 * tangent of half the angle. */
SPRNG_DRAW_FUNCTION double sprng_private_azimuth(double turns, double *cosine, double *sine) {
    const double x = turns - 0.5, square = sprng_private_times(x, x);
    const double p = 11.250759711244505 * x * (square - 1.0000004355446226) *
                     ((square - 4.043104856305629) * (square - 14.124987115237264));
    const double q = (square - 0.25) * (square - 2.250610952723532) *
                     ((square - 6.91290120452005) * (square - 52.58167831207086));
    const double pp = sprng_private_times(p, p), qq = sprng_private_times(q, q);
    *cosine = pp - qq;
    *sine = (p + p) * q;
    return 1.0 / (pp + qq);
}

/* Henyey and Greenstein's quantile, for g of 0 or more, at a chance and its complement. */
SPRNG_DRAW_FUNCTION double sprng_private_forward(double g, double below, double above) {
    const double share = (1.0 - g) / ((1.0 - g) + sprng_private_times(g + g, below));
    const double drop = share * share * (above + above) * (1.0 + sprng_private_times(g, below));
    /* Given a constant here, gcc would carry it into the caller's arithmetic, under a branch. */
    const double two = 0.0 * below + 2.0;
    return 1.0 - (drop < two ? drop : two);
}

SPRNG_DRAW_FUNCTION double sprng_private_ln_fit(double x) {
    const double square = x * x;
    double even = 0.14616576421644387, odd = 0.15331711346672997;
    even = sprng_private_times(even, square) + 0.18182889433757515;
    odd = sprng_private_times(odd, square) + 0.22222211130560726;
    even = sprng_private_times(even, square) + 0.28571428626001427;
    odd = sprng_private_times(odd, square) + 0.3999999999989945;
    even = sprng_private_times(even, square) + 0.666666666666667;
    return even + sprng_private_times(x, odd);
}

SPRNG_DRAW_FUNCTION double sprng_private_exp_series(double x) {
    const double square = x * x;
    double odd = 1.6059043836821613e-10, even = 2.08767569878681e-9;
    odd = sprng_private_times(odd, square) + 2.505210838544172e-8;
    even = sprng_private_times(even, square) + 2.755731922398589e-7;
    odd = sprng_private_times(odd, square) + 2.7557319223985893e-6;
    even = sprng_private_times(even, square) + 2.48015873015873e-5;
    odd = sprng_private_times(odd, square) + 0.0001984126984126984;
    even = sprng_private_times(even, square) + 0.001388888888888889;
    odd = sprng_private_times(odd, square) + 0.008333333333333333;
    even = sprng_private_times(even, square) + 0.041666666666666664;
    odd = sprng_private_times(odd, square) + 0.16666666666666666;
    even = sprng_private_times(even, square) + 0.5;
    return even + sprng_private_times(x, odd);
}

SPRNG_DRAW_FUNCTION double sprng_private_sin_series(double x) {
    const double square = x * x;
    double odd = 2.8114572543455206e-15, even = -7.647163731819816e-13;
    odd = sprng_private_times(odd, square) + 1.6059043836821613e-10;
    even = sprng_private_times(even, square) - 2.505210838544172e-8;
    odd = sprng_private_times(odd, square) + 2.7557319223985893e-6;
    even = sprng_private_times(even, square) - 0.0001984126984126984;
    odd = sprng_private_times(odd, square) + 0.008333333333333333;
    even = sprng_private_times(even, square) - 0.16666666666666666;
    return even + sprng_private_times(x, odd);
}

SPRNG_DRAW_FUNCTION double sprng_private_cos_series(double x) {
    const double square = x * x;
    double odd = 4.779477332387385e-14, even = -1.1470745597729725e-11;
    odd = sprng_private_times(odd, square) + 2.08767569878681e-9;
    even = sprng_private_times(even, square) - 2.755731922398589e-7;
    odd = sprng_private_times(odd, square) + 2.48015873015873e-5;
    even = sprng_private_times(even, square) - 0.001388888888888889;
    odd = sprng_private_times(odd, square) + 0.041666666666666664;
    even = sprng_private_times(even, square) - 0.5;
    return even + sprng_private_times(x, odd);
}

SPRNG_DRAW_FUNCTION double sprng_private_centre(double x) {
    const double square = x * x;
    double even = -5.081556263217504e-22, odd = 4.51702010660485e-21;
    even = sprng_private_times(even, square) + 2.8273805909578654e-20;
    odd = sprng_private_times(odd, square) - 4.912241660340459e-19;
    even = sprng_private_times(even, square) + 8.591419094975e-19;
    odd = sprng_private_times(odd, square) + 2.1935565352484576e-17;
    even = sprng_private_times(even, square) - 1.7275519790527177e-16;
    odd = sprng_private_times(odd, square) - 5.57226748086415e-17;
    even = sprng_private_times(even, square) + 9.222558296724625e-15;
    odd = sprng_private_times(odd, square) - 5.659687073061811e-14;
    even = sprng_private_times(even, square) - 1.1415427137390895e-13;
    odd = sprng_private_times(odd, square) + 3.7201267209535326e-12;
    even = sprng_private_times(even, square) - 1.8354802577559388e-11;
    odd = sprng_private_times(odd, square) - 7.65698113492015e-11;
    even = sprng_private_times(even, square) + 1.4866543569083624e-9;
    odd = sprng_private_times(odd, square) - 5.8161801676714855e-9;
    even = sprng_private_times(even, square) - 4.111174160550445e-8;
    odd = sprng_private_times(odd, square) + 5.988894861277318e-7;
    even = sprng_private_times(even, square) - 1.931065027529881e-6;
    odd = sprng_private_times(odd, square) - 1.9632852863696442e-5;
    even = sprng_private_times(even, square) + 0.00026408204954061674;
    odd = sprng_private_times(odd, square) - 0.001047511569485617;
    even = sprng_private_times(even, square) - 0.008532899177267343;
    odd = sprng_private_times(odd, square) + 0.3396349587011389;
    even = sprng_private_times(even, square) + 2.338620710026593;
    return even + sprng_private_times(x, odd);
}

SPRNG_DRAW_FUNCTION double sprng_private_flank(double x) {
    const double square = x * x;
    double even = 1.086144367925511e-8, odd = -2.1645101378422093e-8;
    even = sprng_private_times(even, square) - 2.9577616711065917e-8;
    odd = sprng_private_times(odd, square) + 1.8609160643477796e-7;
    even = sprng_private_times(even, square) - 3.4718686931759373e-7;
    odd = sprng_private_times(odd, square) - 3.905656539146738e-8;
    even = sprng_private_times(even, square) + 2.095295684926237e-6;
    odd = sprng_private_times(odd, square) - 5.636639403966729e-6;
    even = sprng_private_times(even, square) + 4.147292224329104e-6;
    odd = sprng_private_times(odd, square) + 1.7628211970051742e-5;
    even = sprng_private_times(even, square) - 6.69215483778014e-5;
    odd = sprng_private_times(odd, square) + 9.657256755186482e-5;
    even = sprng_private_times(even, square) + 3.398569141909899e-5;
    odd = sprng_private_times(odd, square) - 0.0005020992914103871;
    even = sprng_private_times(even, square) + 0.001348154715727325;
    odd = sprng_private_times(odd, square) - 0.0023875821592544704;
    even = sprng_private_times(even, square) + 0.0035234312047980106;
    odd = sprng_private_times(odd, square) - 0.005305009947620765;
    even = sprng_private_times(even, square) + 0.0075956202039845645;
    odd = sprng_private_times(odd, square) + 1.4216508658102658;
    even = sprng_private_times(even, square) + 4.36127285516533;
    return even + sprng_private_times(x, odd);
}

SPRNG_DRAW_FUNCTION double sprng_private_tail(double x) {
    const double square = x * x;
    double odd = 8.130957045964381e-14, even = -2.823824729575232e-13;
    odd = sprng_private_times(odd, square) - 3.301408625022143e-13;
    even = sprng_private_times(even, square) + 2.7704789122923065e-12;
    odd = sprng_private_times(odd, square) - 6.134603296520101e-12;
    even = sprng_private_times(even, square) + 1.6012791344528496e-11;
    odd = sprng_private_times(odd, square) - 4.9483950504657566e-11;
    even = sprng_private_times(even, square) + 1.1464284158219024e-10;
    odd = sprng_private_times(odd, square) - 2.181390604288471e-10;
    even = sprng_private_times(even, square) + 4.380275712847235e-10;
    odd = sprng_private_times(odd, square) - 1.1524738550418162e-9;
    even = sprng_private_times(even, square) + 4.468201999744084e-9;
    odd = sprng_private_times(odd, square) - 2.2265807910373572e-8;
    even = sprng_private_times(even, square) + 1.1828408397217608e-7;
    odd = sprng_private_times(odd, square) - 6.185009675812071e-7;
    even = sprng_private_times(even, square) + 3.0877365842743064e-6;
    odd = sprng_private_times(odd, square) - 1.42726032110188e-5;
    even = sprng_private_times(even, square) + 5.688298786439992e-5;
    odd = sprng_private_times(odd, square) - 0.00014533728642555604;
    even = sprng_private_times(even, square) - 0.0005207095118129634;
    odd = sprng_private_times(odd, square) + 1.4284024694965731;
    even = sprng_private_times(even, square) + 7.57311259928343;
    return even + sprng_private_times(x, odd);
}

/* -ln x, for x in (0, 1]. Each ABS changes no number, but keeps -ffast-math from doing harm. */
SPRNG_DRAW_FUNCTION double sprng_private_depth(double x) {
    const uint64_t root_of_half = 0x3FE6A09E667F3BCDu;
    const uint64_t shifted = sprng_private_bits(x) + (sprng_private_bits(1.0) - root_of_half);
    const double lifted = sprng_private_real(sprng_private_bits(4503599627370496.0) | shifted >> 52);
    const double halvings = SPRNG_DRAW_ABS(, (4503599627370496.0 + 1023.0) - lifted);
    const double f = sprng_private_real((shifted & 0xFFFFFFFFFFFFFu) + root_of_half) - 1.0;
    const double s = f / (2.0 + f), rest = sprng_private_times(s * s, sprng_private_ln_fit(s * s));
    const double correction = sprng_private_times(s, f - rest) + sprng_private_times(halvings, 1.9082149292705877e-10);
    return SPRNG_DRAW_ABS(, halvings * 0.6931471803691238 - (f - correction));
}

/* exp(-x), for x from 0 to 700. */
SPRNG_DRAW_FUNCTION double sprng_private_decay(double x) {
    const uint64_t count = sprng_private_bits(sprng_private_times(x, 1.4426950408889634) + 6755399441055744.0) & 1023;
    const double halvings = SPRNG_DRAW_CAST(double, SPRNG_DRAW_CAST(int32_t, count));
    const double rest = (halvings * 0.6931471803691238 - x) + sprng_private_times(halvings, 1.9082149292705877e-10);
    const double near_one = 1.0 + (rest + sprng_private_times(rest * rest, sprng_private_exp_series(rest)));
    return near_one * sprng_private_real((1023 - count) << 52);
}

/* The sine and cosine of an angle within an eighth of a turn, swapped if `quarter` is odd. */
SPRNG_DRAW_FUNCTION void sprng_private_octant(double turns, uint64_t quarter, double *sine, double *cosine) {
    const double x = sprng_private_times(6.283185307179586, turns);
    const uint64_t s = sprng_private_bits(x + sprng_private_times(x * (x * x), sprng_private_sin_series(x * x)));
    const uint64_t c = sprng_private_bits(1.0 + sprng_private_times(x * x, sprng_private_cos_series(x * x)));
    /* gcc 15 does not vectorise the plainer mask, -(quarter & 1). */
    const uint64_t swap = (s ^ c) & ((~quarter & 1) - 1);
    *sine = sprng_private_real(s ^ swap);
    *cosine = sprng_private_real(c ^ swap);
}

/* Negates x if the top bit of `sign` is set. */
SPRNG_DRAW_FUNCTION double sprng_private_flip(double x, uint64_t sign) {
    return sprng_private_real(sprng_private_bits(x) ^ sign >> 63 << 63);
}

/* The sine and cosine of as many turns as the word's double. The top bits count its quarters. */
SPRNG_DRAW_FUNCTION void sprng_private_sin_cos(uint64_t word, double *sine, double *cosine) {
    const uint64_t nearest = word + 0x2000000000000000u;
    const double rest = sprng_private_real(sprng_private_bits(0.25) | nearest << 2 >> 14 << 2 | 2) - 0.375;
    sprng_private_octant(rest, nearest >> 62, sine, cosine);
    *sine = sprng_private_flip(*sine, nearest);
    *cosine = sprng_private_flip(*cosine, nearest + 0x4000000000000000u);
}

/* An exponential, plus half the square of a normal. */
SPRNG_DRAW_FUNCTION double sprng_private_maxwell(double u, double v, uint64_t word) {
    double sine, cosine;
    sprng_private_octant(0.25 * (sprng_private_f64(word ^ 0x8000000000000000u) - 0.5), word >> 63, &sine, &cosine);
    return sprng_private_depth(u) + sprng_private_times(sprng_private_depth(v), cosine * cosine);
}

SPRNG_DRAW_RARE double sprng_private_outer_ratio(double w) {
    const double root = SPRNG_DRAW_SQRT(, w);
    return w < 16.0 ? sprng_private_flank(root - 3.25) : sprng_private_tail(root - 5.5);
}

SPRNG_DRAW_FUNCTION double sprng_private_normal_quantile(double u) {
    const double w = sprng_private_depth(4.0 * u * (1.0 - u));
    return (2.0 * u - 1.0) * (w < 6.25 ? sprng_private_centre(w - 3.125) : sprng_private_outer_ratio(w));
}

/* mean + sd x. Adding 0 would change the sign of the result if both terms were -0. */
SPRNG_DRAW_FUNCTION double sprng_private_place(double x, double mean, double sd) {
    const double zero = sprng_private_real(sprng_private_bits(mean) == 0x8000000000000000u ? 0x8000000000000000u : 0);
    return (mean + zero) + sprng_private_plus_zero(sd, x, zero);
}

/* The double next above a finite one. */
SPRNG_DRAW_FUNCTION double sprng_private_next_up(double x) {
    const uint64_t bits = sprng_private_bits(x);
    return sprng_private_real(bits << 1 == 0 ? 1 : bits + 1 - (bits >> 63 << 1));
}

/* The least uniform sample above one end. It is subnormal only if the interval is tiny. */
SPRNG_DRAW_FUNCTION double sprng_private_least_above(double end, double other_end) {
    const uint64_t is_tiny = (sprng_private_bits(other_end) << 1) - 1 < (sprng_private_bits(1e-200) << 1) - 1;
    return (sprng_private_bits(end) << 1 | is_tiny) == 0 ? 2.2250738585072014e-308 : sprng_private_next_up(end);
}

/* The place of a draw among running sums. Being below their total, it is in a part with some weight. */
SPRNG_DRAW_FUNCTION double sprng_private_target(double u, double total) {
    const double target = sprng_private_times(u, total), most = sprng_private_real(sprng_private_bits(total) - 1);
    return target < most ? target : most;
}

SPRNG_DRAW_FUNCTION uint64_t sprng_private_mix(uint64_t word) {
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9u;
    word = (word ^ word >> 27) * 0x94d049bb133111ebu;
    return word ^ word >> 31;
}

/* The next word of a hash of a draw. */
SPRNG_DRAW_FUNCTION uint64_t sprng_private_more(uint64_t *key) {
    *key += 0x9e3779b97f4a7c15u;
    return sprng_private_mix(sprng_private_mix(*key));
}

SPRNG_DRAW_FUNCTION SPRNG_DRAW_CONSTANT double *sprng_private_exponential_layers(void);
SPRNG_DRAW_FUNCTION SPRNG_DRAW_CONSTANT double *sprng_private_normal_layers(void);

/* A ziggurat rounds its word to 51 bits. The top 10 choose a layer, and the rest a point across it. */
SPRNG_DRAW_FUNCTION uint64_t sprng_private_layer(uint64_t word) { return (word + 4096) >> 54; }

SPRNG_DRAW_FUNCTION double sprng_private_exponential_point(uint64_t word) {
    const double across = sprng_private_real(sprng_private_bits(1.0) | ((word + 4096) >> 2 & 0xFFFFFFFFFF800u));
    return (across - (1.0 - 0.5 / 4398046511104.0)) * sprng_private_exponential_layers()[sprng_private_layer(word)];
}

/* For a point that may lie above the curve. It takes any further numbers from a hash of the draw. */
SPRNG_DRAW_RARE double sprng_private_exponential_slowly(uint64_t word) {
    SPRNG_DRAW_CONSTANT double *const edges = sprng_private_exponential_layers(), *const heights = edges + 1025;
    uint64_t key = sprng_private_bits(sprng_private_f64(word));
    for (;; word = sprng_private_more(&key)) {
        const uint64_t layer = sprng_private_layer(word);
        const double x = sprng_private_exponential_point(word);
        if (x < edges[layer + 1]) return x;
        if (layer == 0) return edges[1] + sprng_private_depth(sprng_private_f64(sprng_private_more(&key)));
        {
            const double u = sprng_private_f64(sprng_private_more(&key));
            const double height = heights[layer] + sprng_private_times(u, heights[layer + 1] - heights[layer]);
            if (height < sprng_private_decay(sprng_private_times(1.0, x))) return x;
        }
    }
}

SPRNG_DRAW_FUNCTION double sprng_private_exponential(uint64_t word) {
    const double x = sprng_private_exponential_point(word);
    if (x < sprng_private_exponential_layers()[sprng_private_layer(word) + 1]) return x;
    return sprng_private_exponential_slowly(word);
}

SPRNG_DRAW_FUNCTION double sprng_private_normal_point(uint64_t word) {
    const double across = sprng_private_real(sprng_private_bits(2.0) | ((word + 4096) >> 2 & 0xFFFFFFFFFF800u));
    return (across - (3.0 - 1.0 / 4398046511104.0)) * sprng_private_normal_layers()[sprng_private_layer(word)];
}

/* For a point that may lie above the curve. It takes any further numbers from a hash of the draw. */
SPRNG_DRAW_RARE double sprng_private_normal_slowly(uint64_t word) {
    SPRNG_DRAW_CONSTANT double *const edges = sprng_private_normal_layers(), *const heights = edges + 1025;
    uint64_t key = sprng_private_bits(sprng_private_f64(word));
    for (;; word = sprng_private_more(&key)) {
        const uint64_t layer = sprng_private_layer(word);
        const double x = sprng_private_normal_point(word);
        if (SPRNG_DRAW_ABS(, x) < edges[layer + 1]) return x;
        while (layer == 0) {
            const double beyond = sprng_private_depth(sprng_private_f64(sprng_private_more(&key))) / edges[1];
            if (2.0 * sprng_private_depth(sprng_private_f64(sprng_private_more(&key))) > beyond * beyond)
                return sprng_private_sign(x) * (edges[1] + beyond);
        }
        {
            const double u = sprng_private_f64(sprng_private_more(&key));
            const double height = heights[layer] + sprng_private_times(u, heights[layer + 1] - heights[layer]);
            if (height < sprng_private_decay(sprng_private_times(0.5 * x, x))) return x;
        }
    }
}

SPRNG_DRAW_FUNCTION double sprng_private_normal(uint64_t word) {
    const double x = sprng_private_normal_point(word);
    if (SPRNG_DRAW_ABS(, x) < sprng_private_normal_layers()[sprng_private_layer(word) + 1]) return x;
    return sprng_private_normal_slowly(word);
}

#ifndef __OPENCL_C_VERSION__
/* How many of the first n - 1 running sums are at most the target. */
SPRNG_DRAW_FUNCTION size_t sprng_private_search(const double *sums, size_t n, double target) {
    size_t first = 0, passed = 0, i;
    for (; n > 8; n -= n / 2) first += n / 2 & (0 - SPRNG_DRAW_CAST(size_t, sums[first + n / 2 - 1] <= target));
    /* The last few are compared side by side, which is quicker than one after another. */
    for (i = 1; i < n; i++) passed += sums[first + i - 1] <= target;
    return first + passed;
}
#else
#define SPRNG_DRAW_IN(P, M) \
    SPRNG_DRAW_FUNCTION size_t sprng_private_search(M const double *sums, size_t n, double target) { \
        size_t first = 0, passed = 0, i; \
        for (; n > 8; n -= n / 2) first += n / 2 & (0 - SPRNG_DRAW_CAST(size_t, sums[first + n / 2 - 1] <= target)); \
        for (i = 1; i < n; i++) passed += sums[first + i - 1] <= target; \
        return first + passed; \
    }
SPRNG_DRAW_IN(, )
SPRNG_DRAW_IN(, __global)
SPRNG_DRAW_IN(, __local)
SPRNG_DRAW_IN(, __constant)
#undef SPRNG_DRAW_IN
#endif
#endif

/* ---- The samplers. Each takes one draw, unless it says otherwise. ---- */

#ifdef SPRNG_HAS_DOUBLES
#ifndef __OPENCL_C_VERSION__
/* Uniform on the open interval (low, high). If they are equal, that is the sample. */
SPRNG_DRAW_FUNCTION double sprng_draw_uniform(sprng_particle *p, double low, double high) {
    const double least = sprng_private_least_above(low, high), below = -sprng_private_least_above(-high, low);
    const double most = below > low ? below : low;
    /* Huge ends are halved, which keeps the width from overflowing. */
    const uint64_t low_size = sprng_private_bits(low) << 1 >> 1, high_size = sprng_private_bits(high) << 1 >> 1;
    const uint64_t huge = ((low_size + 0x20000000000000u) | (high_size + 0x20000000000000u)) >> 63;
    const double share = sprng_private_real((1023 - huge) << 52), scale = sprng_private_real((1023 + huge) << 52);
    const double start = sprng_private_times(low, share), width = sprng_private_times(high, share) - start;
    const double x = scale * (start + sprng_private_times(width, sprng_particle_f64(p)));
    const double above = x > least ? x : least;
    return above < most ? above : most;
}

/* Density ~ exp(-rate x): the flight, where the cross section is `rate`. The quickest for one at a time. */
SPRNG_DRAW_FUNCTION double sprng_draw_exponential(sprng_particle *p, double rate) {
    return sprng_private_times(1.0 / rate, sprng_private_exponential(sprng_particle_u64(p)));
}

/* The same distribution, as -ln(1 - u) / rate. It has no table and no branch: for vector loops and GPUs. */
SPRNG_DRAW_FUNCTION double sprng_draw_exponential_inversion(sprng_particle *p, double rate) {
    return sprng_private_times(sprng_private_depth(sprng_private_f64(~sprng_particle_u64(p))), 1.0 / rate);
}

/* Normal, with this mean and standard deviation. The quickest for one at a time. */
SPRNG_DRAW_FUNCTION double sprng_draw_normal(sprng_particle *p, double mean, double sd) {
    return sprng_private_place(sprng_private_normal(sprng_particle_u64(p)), mean, sd);
}

/* Normal, and rising with its draw. */
SPRNG_DRAW_FUNCTION double sprng_draw_normal_inversion(sprng_particle *p, double mean, double sd) {
    return sprng_private_place(sprng_private_normal_quantile(sprng_particle_f64(p)), mean, sd);
}

/* Normal, from two draws. It has no table and no branch. */
SPRNG_DRAW_FUNCTION double sprng_draw_normal_box_muller(sprng_particle *p, double mean, double sd) {
    const double radius = SPRNG_DRAW_SQRT(, 2.0 * sprng_private_depth(sprng_particle_f64(p)));
    double sine, cosine;
    sprng_private_sin_cos(sprng_particle_u64(p), &sine, &cosine);
    return sprng_private_place(radius * cosine, mean, sd);
}

/* The cosine of scattering, with the mean g from -1 to 1. */
SPRNG_DRAW_FUNCTION double sprng_draw_henyey_greenstein(sprng_particle *p, double g) {
    const double below = sprng_private_f64(sprng_particle_u64(p) ^ (0 - (sprng_private_bits(g) >> 63)));
    return sprng_private_sign(g) * sprng_private_forward(SPRNG_DRAW_ABS(, g), below, 1.0 - below);
}

/* An energy with density ~ sqrt(E) exp(-E / temperature), from three draws. */
SPRNG_DRAW_FUNCTION double sprng_draw_maxwell(sprng_particle *p, double temperature) {
    const double u = sprng_particle_f64(p), v = sprng_particle_f64(p);
    return sprng_private_times(SPRNG_DRAW_ABS(, temperature), sprng_private_maxwell(u, v, sprng_particle_u64(p)));
}

/* An energy with density ~ exp(-E / a) sinh(sqrt(b E)), from four draws. */
SPRNG_DRAW_FUNCTION double sprng_draw_watt(sprng_particle *p, double a, double b) {
    const double drift = sprng_private_times(0.5 * a, SPRNG_DRAW_SQRT(, b));
    const double speed = SPRNG_DRAW_SQRT(, sprng_draw_maxwell(p, a));
    return sprng_private_times(speed - drift, speed - drift) +
           sprng_private_times(4.0 * speed * drift, sprng_particle_f64(p));
}
#else
#define SPRNG_DRAW_IN(P, M) \
    SPRNG_DRAW_FUNCTION double sprng_draw_uniform(P sprng_particle *p, double low, double high) { \
        const double least = sprng_private_least_above(low, high), below = -sprng_private_least_above(-high, low); \
        const double most = below > low ? below : low; \
        const uint64_t low_size = sprng_private_bits(low) << 1 >> 1, high_size = sprng_private_bits(high) << 1 >> 1; \
        const uint64_t huge = ((low_size + 0x20000000000000u) | (high_size + 0x20000000000000u)) >> 63; \
        const double share = sprng_private_real((1023 - huge) << 52), scale = sprng_private_real((1023 + huge) << 52); \
        const double start = sprng_private_times(low, share), width = sprng_private_times(high, share) - start; \
        const double x = scale * (start + sprng_private_times(width, sprng_particle_f64(p))); \
        const double above = x > least ? x : least; \
        return above < most ? above : most; \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_exponential(P sprng_particle *p, double rate) { \
        return sprng_private_times(1.0 / rate, sprng_private_exponential(sprng_particle_u64(p))); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_exponential_inversion(P sprng_particle *p, double rate) { \
        return sprng_private_times(sprng_private_depth(sprng_private_f64(~sprng_particle_u64(p))), 1.0 / rate); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_normal(P sprng_particle *p, double mean, double sd) { \
        return sprng_private_place(sprng_private_normal(sprng_particle_u64(p)), mean, sd); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_normal_inversion(P sprng_particle *p, double mean, double sd) { \
        return sprng_private_place(sprng_private_normal_quantile(sprng_particle_f64(p)), mean, sd); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_normal_box_muller(P sprng_particle *p, double mean, double sd) { \
        const double radius = SPRNG_DRAW_SQRT(, 2.0 * sprng_private_depth(sprng_particle_f64(p))); \
        double sine, cosine; \
        sprng_private_sin_cos(sprng_particle_u64(p), &sine, &cosine); \
        return sprng_private_place(radius * cosine, mean, sd); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_henyey_greenstein(P sprng_particle *p, double g) { \
        const double below = sprng_private_f64(sprng_particle_u64(p) ^ (0 - (sprng_private_bits(g) >> 63))); \
        return sprng_private_sign(g) * sprng_private_forward(SPRNG_DRAW_ABS(, g), below, 1.0 - below); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_maxwell(P sprng_particle *p, double temperature) { \
        const double u = sprng_particle_f64(p), v = sprng_particle_f64(p); \
        return sprng_private_times(SPRNG_DRAW_ABS(, temperature), sprng_private_maxwell(u, v, sprng_particle_u64(p))); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_watt(P sprng_particle *p, double a, double b) { \
        const double drift = sprng_private_times(0.5 * a, SPRNG_DRAW_SQRT(, b)); \
        const double speed = SPRNG_DRAW_SQRT(, sprng_draw_maxwell(p, a)); \
        return sprng_private_times(speed - drift, speed - drift) + \
               sprng_private_times(4.0 * speed * drift, sprng_particle_f64(p)); \
    }
SPRNG_DRAW_IN(, ) SPRNG_DRAW_IN(__global, ) SPRNG_DRAW_IN(__local, )
#undef SPRNG_DRAW_IN
#endif

#ifndef __OPENCL_C_VERSION__
/* A unit vector with every direction alike, from two draws. */
SPRNG_DRAW_FUNCTION void sprng_draw_isotropic(sprng_particle *p, double direction[3]) {
    const double u = sprng_particle_f64(p), radius = 2.0 * SPRNG_DRAW_SQRT(, u * (1.0 - u));
    double sine, cosine;
    sprng_private_sin_cos(sprng_particle_u64(p), &sine, &cosine);
    direction[0] = sprng_private_times(radius, cosine);
    direction[1] = sprng_private_times(radius, sine);
    direction[2] = 2.0 * u - 1.0;
}

/* A unit vector with density ~ z, for z > 0, from two draws. */
SPRNG_DRAW_FUNCTION void sprng_draw_cosine_law(sprng_particle *p, double direction[3]) {
    const double u = sprng_particle_f64(p), radius = SPRNG_DRAW_SQRT(, 1.0 - u);
    double sine, cosine;
    sprng_private_sin_cos(sprng_particle_u64(p), &sine, &cosine);
    direction[0] = sprng_private_times(radius, cosine);
    direction[1] = sprng_private_times(radius, sine);
    direction[2] = SPRNG_DRAW_SQRT(, u);
}

/* Turns a unit vector by the polar cosine mu and a uniform azimuth. It has no branch. */
SPRNG_DRAW_FUNCTION void sprng_draw_scatter(sprng_particle *p, double direction[3], double mu) {
    const double x = direction[0], y = direction[1], z = direction[2], size = SPRNG_DRAW_ABS(, mu);
    double a, b;
    const double share = sprng_private_azimuth(sprng_particle_f64(p), &a, &b);
    const double along = sprng_private_times(a, x) + sprng_private_times(b, y);
    const double tilt = along / (1.0 + SPRNG_DRAW_ABS(, z));
    const double scale = SPRNG_DRAW_SQRT(, SPRNG_DRAW_ABS(, (1.0 - size) * (1.0 + size))) * share;
    const double c = -sprng_private_sign(z) * along;
    a -= sprng_private_times(tilt, x), b -= sprng_private_times(tilt, y);
    direction[0] = sprng_private_plus_zero(mu, x, 0.0) + sprng_private_times(scale, a);
    direction[1] = sprng_private_plus_zero(mu, y, 0.0) + sprng_private_times(scale, b);
    direction[2] = sprng_private_plus_zero(mu, z, 0.0) + sprng_private_times(scale, c);
}
#else
#define SPRNG_DRAW_IN(P, M) \
    SPRNG_DRAW_FUNCTION void sprng_draw_isotropic(P sprng_particle *p, M double direction[3]) { \
        const double u = sprng_particle_f64(p), radius = 2.0 * SPRNG_DRAW_SQRT(, u * (1.0 - u)); \
        double sine, cosine; \
        sprng_private_sin_cos(sprng_particle_u64(p), &sine, &cosine); \
        direction[0] = sprng_private_times(radius, cosine); \
        direction[1] = sprng_private_times(radius, sine); \
        direction[2] = 2.0 * u - 1.0; \
    } \
    SPRNG_DRAW_FUNCTION void sprng_draw_cosine_law(P sprng_particle *p, M double direction[3]) { \
        const double u = sprng_particle_f64(p), radius = SPRNG_DRAW_SQRT(, 1.0 - u); \
        double sine, cosine; \
        sprng_private_sin_cos(sprng_particle_u64(p), &sine, &cosine); \
        direction[0] = sprng_private_times(radius, cosine); \
        direction[1] = sprng_private_times(radius, sine); \
        direction[2] = SPRNG_DRAW_SQRT(, u); \
    } \
    SPRNG_DRAW_FUNCTION void sprng_draw_scatter(P sprng_particle *p, M double direction[3], double mu) { \
        const double x = direction[0], y = direction[1], z = direction[2], size = SPRNG_DRAW_ABS(, mu); \
        double a, b; \
        const double share = sprng_private_azimuth(sprng_particle_f64(p), &a, &b); \
        const double along = sprng_private_times(a, x) + sprng_private_times(b, y); \
        const double tilt = along / (1.0 + SPRNG_DRAW_ABS(, z)); \
        const double scale = SPRNG_DRAW_SQRT(, SPRNG_DRAW_ABS(, (1.0 - size) * (1.0 + size))) * share; \
        const double c = -sprng_private_sign(z) * along; \
        a -= sprng_private_times(tilt, x), b -= sprng_private_times(tilt, y); \
        direction[0] = sprng_private_plus_zero(mu, x, 0.0) + sprng_private_times(scale, a); \
        direction[1] = sprng_private_plus_zero(mu, y, 0.0) + sprng_private_times(scale, b); \
        direction[2] = sprng_private_plus_zero(mu, z, 0.0) + sprng_private_times(scale, c); \
    }
SPRNG_DRAW_IN(, ) SPRNG_DRAW_IN(__global, ) SPRNG_DRAW_IN(__local, )
SPRNG_DRAW_IN(, __global) SPRNG_DRAW_IN(__global, __global) SPRNG_DRAW_IN(__local, __global)
SPRNG_DRAW_IN(, __local) SPRNG_DRAW_IN(__global, __local) SPRNG_DRAW_IN(__local, __local)
#undef SPRNG_DRAW_IN
#endif

#ifndef __OPENCL_C_VERSION__
/* An index from 0 to n - 1, with a chance in proportion to its weight. Never one of weight 0. */
SPRNG_DRAW_FUNCTION size_t sprng_draw_pick(sprng_particle *p, const double *weights, size_t n) {
    const double u = sprng_particle_f64(p);
    double total = -0.0, sum = -0.0, target;
    size_t passed = 0, i;
    for (i = 0; i < n; i++) total += weights[i];
    target = sprng_private_target(u, total);
    for (i = 1; i < n; i++) passed += (sum += weights[i - 1]) <= target;
    return passed;
}

/* The same from the n running sums of the weights, in O(log n). */
SPRNG_DRAW_FUNCTION size_t sprng_draw_pick_cumulative(sprng_particle *p, const double *sums, size_t n) {
    const double u = sprng_particle_f64(p);
    return n == 0 ? 0 : sprng_private_search(sums, n, sprng_private_target(u, sums[n - 1]));
}

/* A number from n bins, which have n + 1 edges, and n running sums of their weights. */
SPRNG_DRAW_FUNCTION double sprng_draw_histogram(sprng_particle *p, const double *edges, const double *sums,
                                                size_t n) {
    const double u = sprng_particle_f64(p);
    if (n > 0) {
        const double target = sprng_private_target(u, sums[n - 1]);
        const size_t bin = sprng_private_search(sums, n, target);
        const uint64_t has_before = 0 - SPRNG_DRAW_CAST(uint64_t, bin > 0);
        const double before = sprng_private_real(sprng_private_bits(sums[bin - (bin > 0)]) & has_before);
        const double low = edges[bin], high = edges[bin + 1];
        const double x = low + sprng_private_times((target - before) / (sums[bin] - before), high - low);
        return x < high || low >= high ? x : -sprng_private_next_up(-high);
    }
    return u;
}
#else
#define SPRNG_DRAW_IN(P, M) \
    SPRNG_DRAW_FUNCTION size_t sprng_draw_pick(P sprng_particle *p, M const double *weights, size_t n) { \
        const double u = sprng_particle_f64(p); \
        double total = -0.0, sum = -0.0, target; \
        size_t passed = 0, i; \
        for (i = 0; i < n; i++) total += weights[i]; \
        target = sprng_private_target(u, total); \
        for (i = 1; i < n; i++) passed += (sum += weights[i - 1]) <= target; \
        return passed; \
    } \
    SPRNG_DRAW_FUNCTION size_t sprng_draw_pick_cumulative(P sprng_particle *p, M const double *sums, size_t n) { \
        const double u = sprng_particle_f64(p); \
        return n == 0 ? 0 : sprng_private_search(sums, n, sprng_private_target(u, sums[n - 1])); \
    } \
    SPRNG_DRAW_FUNCTION double sprng_draw_histogram(P sprng_particle *p, M const double *edges, M const double *sums, \
                                                    size_t n) { \
        const double u = sprng_particle_f64(p); \
        if (n > 0) { \
            const double target = sprng_private_target(u, sums[n - 1]); \
            const size_t bin = sprng_private_search(sums, n, target); \
            const uint64_t has_before = 0 - SPRNG_DRAW_CAST(uint64_t, bin > 0); \
            const double before = sprng_private_real(sprng_private_bits(sums[bin - (bin > 0)]) & has_before); \
            const double low = edges[bin], high = edges[bin + 1]; \
            const double x = low + sprng_private_times((target - before) / (sums[bin] - before), high - low); \
            return x < high || low >= high ? x : -sprng_private_next_up(-high); \
        } \
        return u; \
    }
SPRNG_DRAW_IN(, ) SPRNG_DRAW_IN(__global, ) SPRNG_DRAW_IN(__local, )
SPRNG_DRAW_IN(, __global) SPRNG_DRAW_IN(__global, __global) SPRNG_DRAW_IN(__local, __global)
SPRNG_DRAW_IN(, __local) SPRNG_DRAW_IN(__global, __local) SPRNG_DRAW_IN(__local, __local)
SPRNG_DRAW_IN(, __constant) SPRNG_DRAW_IN(__global, __constant) SPRNG_DRAW_IN(__local, __constant)
#undef SPRNG_DRAW_IN
#endif
#endif

/* ---- The samplers that need no doubles. ---- */

#ifndef __OPENCL_C_VERSION__
/* An integer from low to high, both included, with no bias. It takes two draws if there are over 2^32
 * to choose from, and rarely more. */
SPRNG_DRAW_FUNCTION int64_t sprng_draw_integer(sprng_particle *p, int64_t low, int64_t high) {
    const uint64_t most = SPRNG_DRAW_CAST(uint64_t, high) - SPRNG_DRAW_CAST(uint64_t, low), mask = 0xFFFFFFFFu;
    uint64_t whole, fraction;
    /* A particle that was never started would be rejected for ever. */
    int trials = 200;
    if (most <= mask) {
        do {
            const uint64_t product = (sprng_particle_u64(p) >> 32) * (most + 1);
            whole = product >> 32, fraction = product & mask;
        } while (fraction <= most && fraction < (mask - most) % (most + 1) && --trials);
    } else {
        do {
            const uint64_t top = sprng_particle_u64(p) >> 32, bottom = sprng_particle_u64(p) >> 32;
            const uint64_t lower = (most & mask) + 1, upper = most >> 32, least = bottom * lower;
            const uint64_t first = top * lower + (least >> 32), second = bottom * upper + (first & mask);
            whole = top * upper + (first >> 32) + (second >> 32), fraction = second << 32 | (least & mask);
        } while (fraction <= most && most + 1 != 0 && fraction < ~most % (most + 1) && --trials);
    }
    return SPRNG_DRAW_CAST(int64_t, SPRNG_DRAW_CAST(uint64_t, low) + whole);
}

/* An exponential float, up to 22.2 / rate. Like the other floats, it has no table and no branch. */
SPRNG_DRAW_FUNCTION float sprng_draw_exponential_f32(sprng_particle *p, float rate) {
    const uint32_t cell = SPRNG_DRAW_CAST(uint32_t, sprng_particle_u64(p) >> 33);
    return sprng_private_times_f32(sprng_private_depth_f32(sprng_private_chance(~cell), -sprng_private_chance(cell)),
                                   1.0f / rate);
}

/* A normal float, up to 6.34 deviations from the mean. */
SPRNG_DRAW_FUNCTION float sprng_draw_normal_f32(sprng_particle *p, float mean, float sd) {
    const uint32_t cell = SPRNG_DRAW_CAST(uint32_t, sprng_particle_u64(p) >> 32), from_the_end = cell ^ (0u - (cell >> 31));
    const float inside = sprng_private_chance(~from_the_end);
    const float x = sprng_private_times_f32(sprng_private_chance(from_the_end), 1.0f + inside);
    const float w = sprng_private_depth_f32(x, x - 1.0f);
    const float size = inside * sprng_private_quantile_above_f32(w) / sprng_private_quantile_below_f32(w);
    return (mean + 0.0f) + sprng_private_times_f32(sd, sprng_private_real_f32(sprng_private_bits_f32(size) | (~cell & 0x80000000u)));
}

/* sprng_draw_henyey_greenstein in floats. */
SPRNG_DRAW_FUNCTION float sprng_draw_henyey_greenstein_f32(sprng_particle *p, float g) {
    const uint32_t is_backward = 0u - (sprng_private_bits_f32(g) >> 31);
    const uint32_t cell = SPRNG_DRAW_CAST(uint32_t, sprng_particle_u64(p) >> 33) ^ is_backward;
    return sprng_private_sign_f32(g) *
           sprng_private_forward_f32(SPRNG_DRAW_ABS(f, g), sprng_private_chance(cell), sprng_private_chance(~cell));
}
#else
#define SPRNG_DRAW_IN(P, M) \
    SPRNG_DRAW_FUNCTION int64_t sprng_draw_integer(P sprng_particle *p, int64_t low, int64_t high) { \
        const uint64_t most = SPRNG_DRAW_CAST(uint64_t, high) - SPRNG_DRAW_CAST(uint64_t, low), mask = 0xFFFFFFFFu; \
        uint64_t whole, fraction; \
        int trials = 200; \
        if (most <= mask) { \
            do { \
                const uint64_t product = (sprng_particle_u64(p) >> 32) * (most + 1); \
                whole = product >> 32, fraction = product & mask; \
            } while (fraction <= most && fraction < (mask - most) % (most + 1) && --trials); \
        } else { \
            do { \
                const uint64_t top = sprng_particle_u64(p) >> 32, bottom = sprng_particle_u64(p) >> 32; \
                const uint64_t lower = (most & mask) + 1, upper = most >> 32, least = bottom * lower; \
                const uint64_t first = top * lower + (least >> 32), second = bottom * upper + (first & mask); \
                whole = top * upper + (first >> 32) + (second >> 32), fraction = second << 32 | (least & mask); \
            } while (fraction <= most && most + 1 != 0 && fraction < ~most % (most + 1) && --trials); \
        } \
        return SPRNG_DRAW_CAST(int64_t, SPRNG_DRAW_CAST(uint64_t, low) + whole); \
    } \
    SPRNG_DRAW_FUNCTION float sprng_draw_exponential_f32(P sprng_particle *p, float rate) { \
        const uint32_t cell = SPRNG_DRAW_CAST(uint32_t, sprng_particle_u64(p) >> 33); \
        return sprng_private_times_f32(sprng_private_depth_f32(sprng_private_chance(~cell), -sprng_private_chance(cell)), \
                                       1.0f / rate); \
    } \
    SPRNG_DRAW_FUNCTION float sprng_draw_normal_f32(P sprng_particle *p, float mean, float sd) { \
        const uint32_t cell = SPRNG_DRAW_CAST(uint32_t, sprng_particle_u64(p) >> 32), from_the_end = cell ^ (0u - (cell >> 31)); \
        const float inside = sprng_private_chance(~from_the_end); \
        const float x = sprng_private_times_f32(sprng_private_chance(from_the_end), 1.0f + inside); \
        const float w = sprng_private_depth_f32(x, x - 1.0f); \
        const float size = inside * sprng_private_quantile_above_f32(w) / sprng_private_quantile_below_f32(w); \
        return (mean + 0.0f) + sprng_private_times_f32(sd, sprng_private_real_f32(sprng_private_bits_f32(size) | (~cell & 0x80000000u))); \
    } \
    SPRNG_DRAW_FUNCTION float sprng_draw_henyey_greenstein_f32(P sprng_particle *p, float g) { \
        const uint32_t is_backward = 0u - (sprng_private_bits_f32(g) >> 31); \
        const uint32_t cell = SPRNG_DRAW_CAST(uint32_t, sprng_particle_u64(p) >> 33) ^ is_backward; \
        return sprng_private_sign_f32(g) * \
               sprng_private_forward_f32(SPRNG_DRAW_ABS(f, g), sprng_private_chance(cell), sprng_private_chance(~cell)); \
    }
SPRNG_DRAW_IN(, ) SPRNG_DRAW_IN(__global, ) SPRNG_DRAW_IN(__local, )
#undef SPRNG_DRAW_IN
#endif

#ifndef __OPENCL_C_VERSION__
/* A unit vector with every direction alike, from two draws. */
SPRNG_DRAW_FUNCTION void sprng_draw_isotropic_f32(sprng_particle *p, float direction[3]) {
    const float u = sprng_particle_f32(p), radius = 2.0f * SPRNG_DRAW_SQRT(f, u * (1.0f - u));
    float cosine, sine;
    const float scale = radius * sprng_private_azimuth_f32(sprng_particle_f32(p), &cosine, &sine);
    direction[0] = sprng_private_times_f32(scale, cosine);
    direction[1] = sprng_private_times_f32(scale, sine);
    direction[2] = 2.0f * u - 1.0f;
}

/* Turns a unit vector by the polar cosine mu and a uniform azimuth. It has no branch. */
SPRNG_DRAW_FUNCTION void sprng_draw_scatter_f32(sprng_particle *p, float direction[3], float mu) {
    const float x = direction[0], y = direction[1], z = direction[2], size = SPRNG_DRAW_ABS(f, mu);
    float a, b;
    const float share = sprng_private_azimuth_f32(sprng_particle_f32(p), &a, &b);
    const float along = sprng_private_times_f32(a, x) + sprng_private_times_f32(b, y);
    const float tilt = along / (1.0f + SPRNG_DRAW_ABS(f, z));
    const float scale = SPRNG_DRAW_SQRT(f, SPRNG_DRAW_ABS(f, (1.0f - size) * (1.0f + size))) * share;
    const float loss = 1.0f - (mu + 0.0f), c = -sprng_private_sign_f32(z) * along;
    a -= sprng_private_times_f32(tilt, x), b -= sprng_private_times_f32(tilt, y);
    direction[0] = x + (sprng_private_times_f32(scale, a) - sprng_private_times_f32(loss, x));
    direction[1] = y + (sprng_private_times_f32(scale, b) - sprng_private_times_f32(loss, y));
    direction[2] = z + (sprng_private_times_f32(scale, c) - sprng_private_times_f32(loss, z));
}
#else
#define SPRNG_DRAW_IN(P, M) \
    SPRNG_DRAW_FUNCTION void sprng_draw_isotropic_f32(P sprng_particle *p, M float direction[3]) { \
        const float u = sprng_particle_f32(p), radius = 2.0f * SPRNG_DRAW_SQRT(f, u * (1.0f - u)); \
        float cosine, sine; \
        const float scale = radius * sprng_private_azimuth_f32(sprng_particle_f32(p), &cosine, &sine); \
        direction[0] = sprng_private_times_f32(scale, cosine); \
        direction[1] = sprng_private_times_f32(scale, sine); \
        direction[2] = 2.0f * u - 1.0f; \
    } \
    SPRNG_DRAW_FUNCTION void sprng_draw_scatter_f32(P sprng_particle *p, M float direction[3], float mu) { \
        const float x = direction[0], y = direction[1], z = direction[2], size = SPRNG_DRAW_ABS(f, mu); \
        float a, b; \
        const float share = sprng_private_azimuth_f32(sprng_particle_f32(p), &a, &b); \
        const float along = sprng_private_times_f32(a, x) + sprng_private_times_f32(b, y); \
        const float tilt = along / (1.0f + SPRNG_DRAW_ABS(f, z)); \
        const float scale = SPRNG_DRAW_SQRT(f, SPRNG_DRAW_ABS(f, (1.0f - size) * (1.0f + size))) * share; \
        const float loss = 1.0f - (mu + 0.0f), c = -sprng_private_sign_f32(z) * along; \
        a -= sprng_private_times_f32(tilt, x), b -= sprng_private_times_f32(tilt, y); \
        direction[0] = x + (sprng_private_times_f32(scale, a) - sprng_private_times_f32(loss, x)); \
        direction[1] = y + (sprng_private_times_f32(scale, b) - sprng_private_times_f32(loss, y)); \
        direction[2] = z + (sprng_private_times_f32(scale, c) - sprng_private_times_f32(loss, z)); \
    }
SPRNG_DRAW_IN(, ) SPRNG_DRAW_IN(__global, ) SPRNG_DRAW_IN(__local, )
SPRNG_DRAW_IN(, __global) SPRNG_DRAW_IN(__global, __global) SPRNG_DRAW_IN(__local, __global)
SPRNG_DRAW_IN(, __local) SPRNG_DRAW_IN(__global, __local) SPRNG_DRAW_IN(__local, __local)
#undef SPRNG_DRAW_IN
#endif

/* ---- The ziggurats' tables: the width of each layer, and then the height of each. ---- */

#ifdef SPRNG_HAS_DOUBLES
SPRNG_DRAW_TABLE(sprng_private_exponential_layers,
    10.256164544265536, 9.256164544265543, 8.510407784309837, 8.0582596874961, 7.7331738290325,
    7.479150689963472, 7.270556308215131, 7.093517629422265, 6.939679493135295, 6.803619952625188,
    6.6816206784749275, 6.571020671828496, 6.4698499531617975, 6.376609268624571, 6.29013111744604,
    6.209488549909683, 6.133933296533788, 6.062852591599716, 5.995738298305465, 5.932164355881658,
    5.871769994296358, 5.81424703245001, 5.759330122887093, 5.706789159034493, 5.656423294030098,
    5.608056177303653, 5.5615321229754215, 5.516712999525579, 5.47347568368202, 5.431709959978756,
    5.391316775516979, 5.352206780187777, 5.314299098086732, 5.27752028751968, 5.241803455885642,
    5.207087502552046, 5.173316468129962, 5.140438972691281, 5.108407728723356, 5.0771791171951115,
    5.0467128171656555, 5.0169714810177, 4.98792044873149, 4.959527495697739, 4.931762609451949,
    4.90459779143775, 4.878006880504777, 4.851965395341771, 4.826450393457489, 4.8014403446660365,
    4.776915017321765, 4.752855375791734, 4.72924348785894, 4.706062440923478, 4.683296266016806,
    4.660929868770551, 4.6389489665894414, 4.617340031370765, 4.596090237192672, 4.575187412462679,
    4.554619996077454, 4.534376997196852, 4.514447958280246, 4.494822921072598, 4.47549239526209,
    4.456447329561281, 4.437679084990229, 4.419179410163286, 4.400940418401825, 4.382954566513274,
    4.365214635092896, 4.34771371021897, 4.330445166424691, 4.313402650841341, 4.296580068417301,
    4.2799715681264505, 4.263571530087483, 4.247374553522833, 4.231375445492362, 4.215569210342701,
    4.199951039818344, 4.184516303785285, 4.1692605415221955, 4.154179453537948, 4.139268893877748,
    4.1245248628832645, 4.109943500374945, 4.095521079227318, 4.081253999310379, 4.067138781772299,
    4.053172063640628, 4.039350592720909, 4.025671222773264, 4.012130908948948, 3.9987267034702256,
    3.985455751538162, 3.9723152874540357, 3.959302630941126, 3.946415183654565, 3.9336504258678304,
    3.9210059133252533, 3.908479274250642, 3.896068206502826, 3.8837704748695354, 3.871583908491613,
    3.859506398410094, 3.847535895229185, 3.8356704068886254, 3.823907996539338, 3.812246780516677,
    3.8006849264059337, 3.7892206511951008, 3.777852219510216, 3.766577941928889, 3.755396173367884,
    3.744305311540896, 3.733303795482877, 3.722390104137492, 3.7115627550044894, 3.70082030284397,
    3.690161338434685, 3.6795844873836985, 3.669088408984872, 3.6586717951237913, 3.6483333692268833,
    3.6380718852525993, 3.627886126722657, 3.617774905791446, 3.6077370623518106, 3.5977714631755067,
    3.5878770010867367, 3.5780525941672456, 3.5682971849915397, 3.5586097398908625, 3.5489892482446543,
    3.5394347217982522, 3.529945194005687, 3.520519719396473, 3.5111573729653363, 3.5018572495839115,
    3.492618463433442, 3.4834401474576033, 3.4743214528345923, 3.4652615484676788, 3.456259620493442,
    3.447314871806968, 3.4384265216033, 3.4295938049344903, 3.4208159722816114, 3.412092289141125,
    3.4034220356250406, 3.3948045060743035, 3.386239008684905, 3.3777248651461993, 3.369261410290967,
    3.3608479917567555, 3.3524839696580755, 3.344168716269028, 3.335901615715972, 3.327682063679854,
    3.3195094671078302, 3.311383243933843, 3.3033028228078147, 3.295267642833146, 3.287277153312208,
    3.279330813499545, 3.2714280923625028, 3.263568468349024, 3.2557514291623395, 3.247976471542331,
    3.2402431010533115, 3.232550831878009, 3.224899186617533, 3.217287696097117, 3.2097158991774384,
    3.2021833425713244, 3.194689580665658, 3.187234175348314, 3.1798166958399454, 3.1724367185304687,
    3.1650938268200846, 3.157787610964684, 3.150517667925499, 3.143283601222855, 3.1360850207938924,
    3.128921542854129, 3.121792789762742, 3.1146983898914424, 3.107637977496836, 3.1006111925961557,
    3.0936176808462603, 3.0866570934257935, 3.0797290869204126, 3.0728333232109817, 3.065969469364644,
    3.0591371975286843, 3.052336184827093, 3.0455661132597522, 3.0388266696041644, 3.032117545319645,
    3.025438436453908, 3.01878904355197, 3.0121690715673064, 3.0055782297751916, 2.9990162316881612,
    2.992482794973528, 2.985977641372905, 2.9795004966236585, 2.973051090382255, 2.9666291561494327,
    2.9602344311971556, 2.9538666564972904, 2.947525576651967, 2.9412109398255697, 2.9349224976783113,
    2.9286600053013525, 2.922423221153418, 2.9162119069988734, 2.9100258278472126, 2.903864751893933,
    2.897728450462744, 2.8916166979490847, 2.885529271764909, 2.8794659522847077, 2.87342652279273,
    2.8674107694313786, 2.861418481150743, 2.855449449659239, 2.849503469375332, 2.843580337380312,
    2.8376798533720886, 2.831801819619988, 2.825946040920521, 2.820112324554095, 2.814300480242655,
    2.8085103201082147, 2.8027416586322733, 2.7969943126160794, 2.7912681011417324, 2.785562845534091,
    2.7798783693234763, 2.774214498209148, 2.7685710600235285, 2.7629478846971653, 2.757344804224408,
    2.751761652629784, 2.746198265935054, 2.740654482126937, 2.7351301411254796, 2.7296250847530596,
    2.7241391567040107, 2.7186722025148473, 2.7132240695350784, 2.7077946068986005, 2.702383665495645,
    2.6969910979452827, 2.6916167585684545, 2.6862605033615328, 2.680922189970391, 2.675601677664967,
    2.6702988273143267, 2.6650135013621874, 2.6597455638029213, 2.6544948801580057, 2.6492613174529196,
    2.644044744194475, 2.6388450303485733, 2.6336620473183747, 2.6284956679228775, 2.6233457663758895,
    2.6182122182653917, 2.613094900533277, 2.607993691455465, 2.6029084706223737, 2.597839118919754,
    2.5927855185098623, 2.587747552812981, 2.5827251064892662, 2.5777180654209233, 2.572726316694697,
    2.56774974858468, 2.562788250535418, 2.557841713145318, 2.5529100281503503, 2.5479930884080275,
    2.5430907878816753, 2.538203021624968, 2.533329685766736, 2.528470677496035, 2.523625895047475,
    2.5187952376867946, 2.513978605696691, 2.5091759003628837, 2.5043870239604202, 2.49961187974021,
    2.4948503719157866, 2.490102405650296, 2.4853678870436964, 2.4806467231201763, 2.4759388218157827,
    2.4712440919662493, 2.4665624432950306, 2.461893786401533, 2.4572380327495362, 2.452595094655806,
    2.4479648852788913, 2.443347318608108, 2.4387423094526928, 2.4341497734311406, 2.429569626960707,
    2.4250017872470866, 2.420446172274245, 2.4159027007944256, 2.411371292318306, 2.4068518671053134,
    2.402344346154094, 2.39784865119313, 2.3933647046715034, 2.388892429749809, 2.3844317502912005,
    2.3799825908525847, 2.3755448766759453, 2.3711185336798035, 2.3667034884508094, 2.3622996682354622,
    2.357907000931957, 2.353525415082155, 2.349154839863678, 2.3447952050821192, 2.3404464411633734,
    2.3361084791460835, 2.3317812506741986, 2.327464687989643, 2.3231587239250966, 2.3188632918968803,
    2.3145783258979478, 2.3103037604909815, 2.3060395308015877, 2.3017855725115957, 2.297541821852449,
    2.2933082155986995, 2.2890846910615905, 2.2848711860827375, 2.2806676390278957, 2.276473988780822,
    2.27229017473722, 2.2681161367987777, 2.263951815367284, 2.2597971513388333, 2.255652086098111,
    2.2515165615127604, 2.2473905199278272, 2.2432739041602843, 2.2391666574936315, 2.2350687236725735,
    2.2309800468977676, 2.2269005718206483, 2.222830243538323, 2.218769007588536, 2.214716809944704,
    2.210673597011018, 2.206639315617615, 2.2026139130158127, 2.198597336873411, 2.1945895352700537,
    2.190590456692661, 2.186600050030912, 2.1826182645728003, 2.1786450500002377, 2.1746803563847266,
    2.170724134183082, 2.166776334233217, 2.162836907749979, 2.1589058063210436, 2.154982981902862,
    2.1510683868166627, 2.1471619737445033, 2.1432636957253743, 2.1393735061513577, 2.1354913587638276,
    2.131617207649709, 2.127751007237778, 2.1238927122950124, 2.1200422779229893, 2.1161996595543284,
    2.1123648129491803, 2.1085376941917593, 2.1047182596869227, 2.1009064661567884, 2.0971022706374014,
    2.0933056304754354, 2.0895165033249423, 2.085734847144138, 2.0819606201922296, 2.078193781026283,
    2.074434288498126, 2.0706821017512946, 2.0669371802180145, 2.063199483616217, 2.0594689719465955,
    2.055745605489697, 2.052029344803048, 2.0483201507183155, 2.0446179843385033, 2.0409228070351806,
    2.0372345804457463, 2.0335532664707228, 2.0298788272710855, 2.026211225265623, 2.0225504231283273,
    2.018896383785817, 2.0152490704147903, 2.0116084464395056, 2.0079744755292985, 2.004347121596118,
    2.000726348792102, 1.997112121507171, 1.993504404366659, 1.989903162228965, 1.9863083601832343,
    1.9827199635470678, 1.9791379378642544, 1.9755622489025326, 1.9719928626513745, 1.9684297453197988,
    1.964872863334204, 1.961322183336231, 1.9577776721806457, 1.954239296933247, 1.9507070248687997,
    1.9471808234689876, 1.9436606604203919, 1.9401465036124903, 1.9366383211356795, 1.9331360812793184,
    1.929639752529794, 1.9261493035686075, 1.922664703270482, 1.9191859207014903, 1.915712925117203,
    1.9122456859608574, 1.9087841728615458, 1.9053283556324223, 1.9018782042689308, 1.8984336889470494,
    1.8949947800215567, 1.8915614480243124, 1.8881336636625607, 1.884711397817248, 1.8812946215413597,
    1.877883306058275, 1.8744774227601364, 1.8710769432062406, 1.8676818391214407, 1.86429208239457,
    1.8609076450768776, 1.857528499380484, 1.8541546176768486, 1.8507859724952571, 1.8474225365213202,
    1.8440642825954896, 1.84071118371159, 1.837363213015362, 1.8340203438030251, 1.8306825495198495,
    1.827349803758746, 1.8240220802588676, 1.8206993529042266, 1.8173815957223243, 1.8140687828827935,
    1.8107608886960562, 1.8074578876119918, 1.804159754218621, 1.8008664632407996, 1.7975779895389272,
    1.794294308107667, 1.791015394074677, 1.7877412226993554, 1.784471769371597, 1.7812070096105597,
    1.777946919063445, 1.7746914735042876, 1.7714406488327585, 1.7681944210729783, 1.7649527663723399,
    1.7617156610003437, 1.7584830813474441, 1.7552550039239043, 1.7520314053586625, 1.7488122623982099,
    1.745597551905475, 1.7423872508587226, 1.7391813363504576, 1.7359797855863435, 1.732782575884126,
    1.7295896846725691, 1.7264010894903983, 1.7232167679852557, 1.7200366979126602, 1.7168608571349808,
    1.713689223620416, 1.7105217754419813, 1.7073584907765094, 1.7041993479036532, 1.7010443252049017,
    1.6978934011626015, 1.6947465543589866, 1.6916037634752188, 1.6884650072904315, 1.6853302646807853,
    1.6821995146185287, 1.6790727361710682, 1.6759499085000442, 1.6728310108604152, 1.6697160225995489,
    1.6666049231563205, 1.6634976920602182, 1.6603943089304556, 1.6572947534750897, 1.654199005490149,
    1.6511070448587635, 1.6480188515503051, 1.644934405619533, 1.641853687205745, 1.6387766765319365,
    1.6357033539039634, 1.6326336997097135, 1.6295676944182826, 1.626505318579157, 1.6234465528214004,
    1.6203913778528496, 1.6173397744593123, 1.6142917235037728, 1.6112472059256022, 1.608206202739775,
    1.6051686950360893, 1.602134663978394, 1.5991040908038192, 1.596076956822015, 1.593053243414391,
    1.5900329320333637, 1.5870160042016077, 1.5840024415113123, 1.580992225623442, 1.5779853382670015,
    1.5749817612383064, 1.5719814764002566, 1.5689844656816168, 1.5659907110762974, 1.5630001946426433,
    1.560012898502725, 1.5570288048416345, 1.554047895906784, 1.5510701540072103, 1.5480955615128815,
    1.5451241008540093, 1.5421557545203628, 1.5391905050605876, 1.5362283350815287, 1.5332692272475545,
    1.5303131642798884, 1.5273601289559393, 1.524410104108639, 1.521463072625781, 1.5185190174493624,
    1.5155779215749303, 1.5126397680509305, 1.5097045399780578, 1.5067722205086123, 1.5038427928458562,
    1.5009162402433742, 1.4979925460044357, 1.4950716934813617, 1.4921536660748933, 1.489238447233561,
    1.4863260204530602, 1.4834163692756253, 1.4805094772894092, 1.4776053281278634, 1.474703905469121,
    1.4718051930353806, 1.4689091745922955, 1.4660158339483615, 1.4631251549543083, 1.4602371215024927,
    1.457351717526294, 1.4544689269995112, 1.45158873393576, 1.4487111223878757, 1.445836076447313,
    1.4429635802435508, 1.4400936179434969, 1.4372261737508953, 1.4343612319057333, 1.4314987766836516,
    1.428638792395354, 1.4257812633860212, 1.4229261740347214, 1.4200735087538268, 1.4172232519884271,
    1.4143753882157466, 1.4115299019445613, 1.4086867777146168, 1.405846000096047, 1.4030075536887945,
    1.4001714231220292, 1.397337593053571, 1.3945060481693106, 1.391676773182631, 1.3888497528338306,
    1.386024971889546, 1.383202415142175, 1.3803820674092997, 1.3775639135331108, 1.3747479383798307,
    1.371934126839138, 1.369122463823591, 1.366312934268051, 1.3635055231291073, 1.3607002153844994,
    1.3578969960325413, 1.355095850091544, 1.352296762599238, 1.3494997186121958, 1.3467047032052533,
    1.3439117014709319, 1.3411206985188577, 1.338331679475182, 1.3355446294820006, 1.3327595336967712,
    1.3299763772917317, 1.3271951454533162, 1.3244158233815704, 1.3216383962895653, 1.3188628494028114,
    1.3160891679586695, 1.3133173372057623, 1.3105473424033818, 1.3077791688208993, 1.30501280173717,
    1.3022482264399375, 1.2994854282252377, 1.2967243923967995, 1.2939651042654432, 1.2912075491484796,
    1.2884517123691042, 1.285697579255791, 1.2829451351416834, 1.280194365363984, 1.2774452552633404,
    1.27469779018323, 1.2719519554693417, 1.269207736468956, 1.2664651185303206, 1.263724087002025,
    1.2609846272323715, 1.2582467245687436, 1.2555103643569716, 1.2527755319406944, 1.250042212660719,
    1.247310391854376, 1.2445800548548724, 1.2418511869906408, 1.2391237735846847, 1.2363977999539204,
    1.233673251408516, 1.2309501132512244, 1.2282283707767148, 1.2255080092708992, 1.2227890140102542,
    1.2200713702611394, 1.2173550632791112, 1.2146400783082316, 1.2119264005803738, 1.2092140153145214,
    1.2065029077160643, 1.2037930629760887, 1.2010844662706628, 1.198377102760117, 1.195670957588319,
    1.192966015881943, 1.1902622627497341, 1.1875596832817665, 1.1848582625486974, 1.1821579856010125,
    1.1794588374682675, 1.1767608031583228, 1.1740638676565718, 1.1713680159251632, 1.168673232902216,
    1.165979503501029, 1.1632868126092821, 1.160595145088231, 1.1579044857718954, 1.1552148194662395,
    1.1525261309483448, 1.1498384049655757, 1.147151626234736, 1.1444657794412207, 1.1417808492381554,
    1.1390968202455305, 1.1364136770493258, 1.133731404200627, 1.1310499862147323, 1.1283694075702517,
    1.1256896527081948, 1.1230107060310521, 1.1203325519018639, 1.1176551746432817, 1.1149785585366172,
    1.112302687820885, 1.10962754669183, 1.1069531193009474, 1.1042793897544922, 1.1016063421124755,
    1.098933960387651, 1.096262228544489, 1.0935911304981407, 1.0909206501133881, 1.0882507712035823,
    1.0855814775295711, 1.0829127527986109, 1.0802445806632686, 1.0775769447203074, 1.0749098285095626,
    1.0722432155127994, 1.0695770891525593, 1.0669114327909925, 1.0642462297286732, 1.0615814632034029,
    1.0589171163889954, 1.0562531723940491, 1.0535896142607009, 1.0509264249633654, 1.0482635874074573,
    1.0456010844280963, 1.0429388987887949, 1.0402770131801287, 1.0376154102183897, 1.0349540724442188,
    1.0322929823212221, 1.0296321222345663, 1.0269714744895557, 1.0243110213101878, 1.021650744837691,
    1.018990627129038, 1.0163306501554423, 1.0136707958008284, 1.011011045860283, 1.008351382038483,
    1.0056917859481, 1.0030322391081807, 1.0003727229425041, 0.9977132187779139, 0.9950537078426261,
    0.9923941712645099, 0.9897345900693428, 0.9870749451790405, 0.984415217409856, 0.9817553874705547,
    0.9790954359605579, 0.9764353433680587, 0.9737750900681077, 0.9711146563206682, 0.9684540222686397,
    0.9657931679358512, 0.9631320732250197, 0.9604707179156773, 0.9578090816620635, 0.9551471439909832,
    0.9524848842996283, 0.9498222818533641, 0.9471593157834777, 0.9444959650848889, 0.9418322086138222,
    0.9391680250854393, 0.9365033930714296, 0.9338382909975617, 0.9311726971411899, 0.9285065896287186,
    0.9258399464330224, 0.9231727453708196, 0.9205049640999996, 0.9178365801169034, 0.9151675707535545,
    0.9124979131748395, 0.9098275843756393, 0.9071565611779058, 0.9044848202276866, 0.9018123379920947,
    0.8991390907562214, 0.8964650546199923, 0.8937902054949642, 0.8911145191010617, 0.8884379709632517,
    0.8857605364081562, 0.8830821905605977, 0.8804029083400804, 0.8777226644572024, 0.8750414334099978,
    0.8723591894802091, 0.869675906729483, 0.8669915589954952, 0.8643061198879948, 0.8616195627847715,
    0.8589318608275419, 0.8562429869177515, 0.8535529137122929, 0.8508616136191361, 0.8481690587928691,
    0.8454752211301466, 0.8427800722650449, 0.8400835835643189, 0.8373857261225612, 0.8346864707572578,
    0.83198578800374, 0.8292836481100289, 0.8265800210315684, 0.8238748764258468, 0.8211681836468998,
    0.8184599117396957, 0.815750029434397, 0.8130385051404957, 0.8103253069408192, 0.8076104025854026,
    0.804893759485225, 0.8021753447058032, 0.7994551249606425, 0.7967330666045372, 0.7940091356267189,
    0.7912832976438471, 0.7885555178928373, 0.7858257612235233, 0.7830939920911476, 0.7803601745486751,
    0.7776242722389256, 0.7748862483865191, 0.7721460657896284, 0.7694036868115341, 0.7666590733719748,
    0.763912186938287, 0.7611629885163291, 0.7584114386411812, 0.7556574973676158, 0.7529011242603303,
    0.7501422783839363, 0.7473809182926963, 0.7446170020199998, 0.7418504870675732, 0.7390813303944113,
    0.7363094884054247, 0.7335349169397923, 0.7307575712590108, 0.7279774060346289, 0.7251943753356601,
    0.7224084326156583, 0.719619530699451, 0.7168276217695129, 0.7140326573519731, 0.7112345883022401,
    0.7084333647902331, 0.7056289362852068, 0.7028212515401546, 0.7000102585757764, 0.6971959046639966,
    0.6943781363110154, 0.6915568992398777, 0.6887321383725439, 0.6859037978114421, 0.6830718208204861,
    0.680236149805539, 0.6773967262943016, 0.6745534909156061, 0.6717063833780929, 0.6688553424482467,
    0.6660003059277716, 0.6631412106302742, 0.6602779923572372, 0.6574105858732489, 0.6545389248804657,
    0.6516629419922753, 0.6487825687061305, 0.6458977353755229, 0.6430083711810601, 0.6401144041006138,
    0.6372157608785002, 0.634312366993655, 0.631404146626762, 0.6284910226262937, 0.6255729164734185,
    0.6226497482457284, 0.6197214365797392, 0.6167878986321097, 0.6138490500395286, 0.610904804877212,
    0.6079550756159496, 0.6049997730776424, 0.6020388063892607, 0.5990720829351575, 0.5960995083076629,
    0.5931209862558853, 0.5901364186326348, 0.5871457053393891, 0.5841487442692104, 0.5811454312475185,
    0.5781356599706226, 0.5751193219419074, 0.572096306405561, 0.569066500277731, 0.5660297880749823,
    0.5629860518399303, 0.5599351710639089, 0.5568770226065276, 0.5538114806119675, 0.5507384164218467,
    0.5476576984844883, 0.5445691922604035, 0.541472760123797, 0.538368261259888, 0.5352555515578288,
    0.5321344834989843, 0.5290049060403309, 0.5258666644927059, 0.5227196003936314, 0.5195635513744101,
    0.51639835102118, 0.5132238287295848, 0.5100398095527013, 0.5068461140418343, 0.5036425580797708,
    0.5004289527060493, 0.4972051039337728, 0.4939708125574621, 0.49072587395140743,
    0.48747007785793683, 0.48420320816498286, 0.4809250426722753, 0.4776353528454442,
    0.47433390355726124, 0.4710204528151875, 0.4676947514743326, 0.46435654293486084,
    0.46100556282280253, 0.4576415386531452, 0.4542641894739905, 0.45087322549045955,
    0.44746834766692234, 0.44404924730600737, 0.44061560560271373, 0.4371670931718046,
    0.4337033695465023, 0.43022408264632833, 0.42672886821173633, 0.4232173492029756,
    0.4196891351603812, 0.41614382152302687, 0.41258098890238437, 0.4090002023073069, 0.405401010316296,
    0.40178294419260857, 0.39814551693730804, 0.3944882222748673, 0.3908105335653616,
    0.3871119026366647, 0.38339175852934443, 0.379649506146161, 0.37588452479716267,
    0.37209616663035766, 0.3682837549367822, 0.3644465823174723, 0.3605839086983539,
    0.35669495917736144, 0.35277892168614783, 0.3488349444465173, 0.3448621331991489,
    0.34085954817922626, 0.336826200810179, 0.3327610500827921, 0.32866299858235337,
    0.32453088812116443, 0.320363494927497, 0.31615952433474914, 0.3119176049059441, 0.3076362819185341,
    0.3033140101224127, 0.29894914566968683, 0.2945399370976066, 0.2900845152254753,
    0.28558088180154517, 0.2810268967058593, 0.27642026347841275, 0.27175851289723957,
    0.26703898427593786, 0.26225880408194674, 0.25741486139194364, 0.25250377959421344,
    0.2475218836133533, 0.24246516176158323, 0.23732922110154026, 0.23210923492170718,
    0.22679988055533623, 0.2213952652857234, 0.2158888374307457, 0.2102732788240557,
    0.20454037371636058, 0.19868084747004808, 0.19268416610627387, 0.1865382844661178,
    0.18022932596550245, 0.1737411698532258, 0.16705491119985694, 0.1601481423144852,
    0.1529939780005039, 0.14555970395913345, 0.1378048544406871, 0.12967839573761888,
    0.12111445184685753, 0.11202553694550133, 0.10229126783053334, 0.09173826158980447,
    0.08010114751622213, 0.06693765919319014, 0.051409936570593014, 0.03154699993603416, 0.0, 1.0,
    9.552098997961012e-5, 0.00020136169602766324, 0.00031647709537059484, 0.0004380516075673383,
    0.0005647368486237376, 0.000695724848635114, 0.0008304709325840223, 0.0009685799839520685,
    0.001109750623263454, 0.0012537444085547692, 0.0014003673669364222, 0.001549458206790592,
    0.0017008804187049894, 0.0018545167714108745, 0.0020102653515867036, 0.0021680366370617804,
    0.002327751283977753, 0.0024893384207027, 0.002652734309902684, 0.0028178812835684902,
    0.0029847268840626595, 0.003153223163149928, 0.003323326103901468, 0.0034949951393889764,
    0.0036681927485028476, 0.003842884113868779, 0.004019036830242535, 0.004196620654296146,
    0.004375607288617501, 0.0045559701941997885, 0.004737684426817493, 0.004920726493556859,
    0.005105074226452571, 0.005290706670723563, 0.0054776039855326504, 0.005665747355541676,
    0.005855118911814581, 0.0060457016608495544, 0.006237479420708761, 0.006430436763368605,
    0.006624558962541458, 0.006819831946326347, 0.00701624225413532, 0.007213776997417189,
    0.0074124238237637, 0.00761217088403688, 0.007813006802202014, 0.008014920647589819,
    0.00821790190934484, 0.008421940472845968, 0.008627026597909856, 0.008833150898609586,
    0.009040304324559652, 0.009248478143534689, 0.009457663925303573, 0.00966785352657308,
    0.009879039076946204, 0.010091212965809913, 0.01030436783007568, 0.010518496542703584,
    0.010733592201947547, 0.010949648121265164, 0.011166657819840851, 0.011384615013675808,
    0.011603513607202442, 0.01182334768538473, 0.012044111506269307, 0.012265799493955199,
    0.012488406231952753, 0.012711926456904884, 0.012936355052645898, 0.01316168704457521,
    0.013387917594325102, 0.01361504199470329, 0.013843055664892589, 0.014071954145891347,
    0.014301733096179515, 0.0145323882875964, 0.014763915601417172, 0.014996311024616113,
    0.01522957064630551, 0.015463690654339847, 0.01569866733207569, 0.015934497055278347,
    0.016171176289166977, 0.016408701585590376, 0.01664706958032623, 0.01688627699049706,
    0.01712632061209659, 0.017367197317620542, 0.01760890405379647, 0.017851437839407316,
    0.018094795763203966, 0.018338974981902158, 0.01858397271825954, 0.01882978625922883,
    0.01907641295418333, 0.01932385021321123, 0.019572095505475385, 0.01982114635763541,
    0.02007100035232913, 0.02032165512671062, 0.020573108371042138, 0.020825357827337552,
    0.021078401288054823, 0.021332236594835397, 0.021586861637288356, 0.02184227435181737,
    0.022098472720488538, 0.022355454769937406, 0.022613218570313367, 0.022871762234259945,
    0.023131083915929388, 0.023391181810030134, 0.023652054150905807, 0.023913699211644417,
    0.024176115303216547, 0.02443930077364134, 0.02470325400717917, 0.02496797342354996,
    0.025233457477176077, 0.02549970465644892, 0.02576671348301821, 0.026034482511103133,
    0.02630301032682454, 0.026572295547557336, 0.02684233682130234, 0.02711313282607691,
    0.02738468226932358, 0.027656983887336117, 0.027930036444702294, 0.02820383873376284,
    0.028478389574085952, 0.028753687811956807, 0.029029732319881586, 0.029306521996105443,
    0.029584055764144006, 0.029862332572327874, 0.03014135139335971, 0.03042111122388348,
    0.030701611084065442, 0.030982850017186495, 0.03126482708924548, 0.03154754138857311,
    0.031830992025456153, 0.03211517813177156, 0.03240009886063018, 0.032685753386029796,
    0.032972140902517155, 0.033259260624858726, 0.0335471117877199, 0.033835693645352376,
    0.034125005471289466, 0.03441504655804909, 0.03470581621684426, 0.0349973137773007,
    0.035289538587181576, 0.03558249001211896, 0.03587616743535189, 0.036170570257470856,
    0.036465697896168506, 0.03676154978599633, 0.03705812537812726, 0.037355424140123945,
    0.0376534455557125, 0.037952189124561705, 0.038251654362067365, 0.03855184079914176,
    0.03885274798200801, 0.03915437547199928, 0.03945672284536258, 0.039759789693067135,
    0.04006357562061719, 0.04036808024786904, 0.04067330320885231, 0.040979244151595255,
    0.041285902737954024, 0.0415932786434458, 0.04190137155708567, 0.04221018118122715,
    0.0425197072314063, 0.042829949436189264, 0.043140907537023244, 0.04345258128809072,
    0.04376497045616692, 0.04407807482048037, 0.0443918941725766, 0.044706428316184696,
    0.04502167706708687, 0.04533764025299078, 0.04565431771340471, 0.045971709299515336,
    0.04628981487406821, 0.0466086343112508, 0.046928167496577994, 0.04724841432678013,
    0.047569374709693364, 0.047891048564152376, 0.0482134358198854, 0.04853653641741146,
    0.04886035030793977, 0.0491848774532713, 0.04951011782570241, 0.04983607140793051,
    0.050162738192961735, 0.05049011818402053, 0.050818211394461174, 0.051147017847681164,
    0.051476537577036394, 0.05180677062575813, 0.05213771704687175, 0.05246937690311717,
    0.052801750266870916, 0.0531348372200699, 0.053468637854136726, 0.05380315226990662,
    0.05413838057755583, 0.054474322896531625, 0.054810979355483666, 0.05514835009219689,
    0.055486435253525784, 0.05582523499533004, 0.056164749482411576, 0.05650497888845289,
    0.056845923395956725, 0.057187583196186983, 0.057529958489110945, 0.05787304948334267,
    0.05821685639608764, 0.05856137945308858, 0.05890661888857241, 0.059252574945198394,
    0.05959924787400736, 0.05994663793437204, 0.06029474539394848, 0.06064357052862852,
    0.060993113622493295, 0.06134337496776779, 0.061694354864776355, 0.06204605362189924,
    0.06239847155553007, 0.0627516089900343, 0.06310546625770859, 0.06346004369874107,
    0.06381534166117257, 0.0641713605008587, 0.06452810058143275, 0.06488556227426961,
    0.06524374595845032, 0.06560265202072761, 0.06596228085549219, 0.06632263286473986,
    0.06668370845803942, 0.06704550805250131, 0.06740803207274709, 0.06777128095087961,
    0.06813525512645395, 0.06849995504644908, 0.06886538116524026, 0.06923153394457211,
    0.06959841385353246, 0.06996602136852677, 0.07033435697325328, 0.07070342115867892,
    0.07107321442301567, 0.07144373727169782, 0.07181499021735967, 0.07218697377981391,
    0.07255968848603071, 0.07293313487011734, 0.07330731347329836, 0.07368222484389653,
    0.0740578695373142, 0.07443424811601534, 0.07481136114950812, 0.07518920921432802,
    0.07556779289402162, 0.07594711277913076, 0.07632716946717745, 0.07670796356264915,
    0.07708949567698467, 0.07747176642856056, 0.07785477644267802, 0.07823852635155037,
    0.07862301679429098, 0.0790082484169017, 0.07939422187226179, 0.0797809378201174,
    0.08016839692707141, 0.08055659986657389, 0.08094554731891294, 0.08133523997120604,
    0.08172567851739179, 0.08211686365822228, 0.08250879610125574, 0.08290147656084969,
    0.0832949057581546, 0.08368908442110792, 0.0840840132844286, 0.08447969308961198,
    0.08487612458492515, 0.08527330852540277, 0.08567124567284323, 0.0860699367958053,
    0.08646938266960515, 0.0868695840763138, 0.087270541804755, 0.08767225665050346, 0.0880747294158835,
    0.08847796090996814, 0.08888195194857854, 0.08928670335428383, 0.08969221595640141,
    0.09009849059099746, 0.09050552810088804, 0.0909133293356404, 0.09132189515157485,
    0.09173122641176676, 0.09214132398604917, 0.09255218875101566, 0.09296382159002356,
    0.09337622339319761, 0.0937893950574339, 0.09420333748640429, 0.09461805159056103,
    0.09503353828714185, 0.09544979850017542, 0.09586683316048707, 0.09628464320570494,
    0.09670322958026648, 0.09712259323542521, 0.097542735129258, 0.09796365622667247,
    0.09838535749941496, 0.09880783992607868, 0.0992311044921123, 0.09965515218982882,
    0.10007998401841481, 0.10050560098393999, 0.10093200409936712, 0.10135919438456228,
    0.10178717286630543, 0.10221594057830131, 0.10264549856119075, 0.10307584786256216,
    0.10350698953696355, 0.10393892464591468, 0.10437165425791974, 0.10480517944848014,
    0.10523950130010784, 0.10567462090233888, 0.10611053935174726, 0.10654725775195918,
    0.10698477721366759, 0.10742309885464704, 0.10786222379976894, 0.108302153181017,
    0.10874288813750319, 0.10918442981548379, 0.10962677936837606, 0.11006993795677492,
    0.11051390674847018, 0.11095868691846404, 0.11140427964898886, 0.1118506861295253,
    0.11229790755682081, 0.11274594513490839, 0.1131948000751257, 0.1136444735961345,
    0.11409496692394047, 0.11454628129191322, 0.11499841794080674, 0.11545137811878022,
    0.11590516308141899, 0.11635977409175605, 0.11681521242029372, 0.11727147934502577,
    0.11772857615145978, 0.11818650413263984, 0.11864526458916969, 0.119104858829236,
    0.11956528816863216, 0.12002655393078236, 0.12048865744676593, 0.12095160005534207,
    0.12141538310297495, 0.12188000794385907, 0.12234547593994505, 0.12281178846096563,
    0.12327894688446218, 0.12374695259581142, 0.1242158069882525, 0.12468551146291448,
    0.1251560674288441, 0.125627476303034, 0.12609973951045106, 0.12657285848406533,
    0.12704683466487923, 0.1275216695019571, 0.12799736445245496, 0.12847392098165092,
    0.1289513405629757, 0.1294296246780436, 0.12990877481668378, 0.13038879247697208,
    0.13086967916526285, 0.13135143639622157, 0.1318340656928575, 0.13231756858655683,
    0.13280194661711625, 0.13328720133277677, 0.133773334290258, 0.13426034705479278,
    0.13474824120016224, 0.13523701830873108, 0.13572667997148347, 0.1362172277880591,
    0.13670866336678975, 0.13720098832473626, 0.13769420428772583, 0.13818831289038971,
    0.1386833157762013, 0.1391792145975147, 0.13967601101560356, 0.14017370670070045,
    0.14067230333203648, 0.1411718025978815, 0.14167220619558463, 0.14217351583161508,
    0.14267573322160368, 0.1431788600903845, 0.14368289817203714, 0.14418784920992933,
    0.14469371495675992, 0.14520049717460237, 0.14570819763494874, 0.1462168181187539,
    0.14672636041648035, 0.14723682632814353, 0.14774821766335733, 0.1482605362413803,
    0.14877378389116216, 0.14928796245139087, 0.14980307377054003, 0.15031911970691686,
    0.1508361021287106, 0.1513540229140413, 0.15187288395100923, 0.15239268713774468,
    0.1529134343824582, 0.1534351276034914, 0.1539577687293682, 0.1544813596988466, 0.15500590246097085,
    0.1555313989751242, 0.15605785121108218, 0.15658526114906632, 0.15711363077979837,
    0.15764296210455506, 0.15817325713522343, 0.15870451789435658, 0.15923674641523003,
    0.1597699447418985, 0.16030411492925345, 0.1608392590430808, 0.16137537916011963,
    0.16191247736812103, 0.16245055576590775, 0.16298961646343432, 0.16352966158184773,
    0.16407069325354873, 0.16461271362225363, 0.1651557248430567, 0.16569972908249322,
    0.16624472851860297, 0.1667907253409945, 0.16733772175090988, 0.16788571996129, 0.16843472219684066,
    0.16898473069409906, 0.1695357477015011, 0.1700877754794492, 0.17064081630038078,
    0.1711948724488373, 0.17174994622153414, 0.17230603992743088, 0.17286315588780243,
    0.17342129643631074, 0.1739804639190771, 0.17454066069475532, 0.1751018891346054,
    0.17566415162256793, 0.17622745055533925, 0.17679178834244727, 0.1773571674063279,
    0.1779235901824024, 0.17849105911915522, 0.17905957667821276, 0.17962914533442279,
    0.18019976757593445, 0.18077144590427938, 0.18134418283445314, 0.1819179808949978,
    0.18249284262808504, 0.1830687705896001, 0.1836457673492266, 0.184223835490532, 0.184802977611054,
    0.18538319632238764, 0.18596449425027337, 0.18654687403468567, 0.18713033832992285,
    0.18771488980469742, 0.18830053114222745, 0.18888726504032874, 0.18947509421150785,
    0.19006402138305606, 0.1906540492971442, 0.19124518071091823, 0.19183741839659604,
    0.19243076514156485, 0.19302522374847972, 0.1936207970353629, 0.19421748783570414,
    0.19481529899856206, 0.19541423338866637, 0.19601429388652097, 0.19661548338850834,
    0.19721780480699458, 0.19782126107043574, 0.19842585512348493, 0.19903158992710066,
    0.19963846845865607, 0.20024649371204928, 0.2008556686978148, 0.20146599644323596,
    0.20207747999245854, 0.2026901224066053, 0.20330392676389186, 0.20391889615974348,
    0.20453503370691314, 0.20515234253560066, 0.20577082579357298, 0.2063904866462857,
    0.20701132827700575, 0.2076333538869352, 0.20825656669533638, 0.20888096993965813,
    0.20950656687566338, 0.21013336077755795, 0.21076135493812054, 0.2113905526688341,
    0.21202095730001852, 0.21265257218096442, 0.2132854006800686, 0.21391944618497047,
    0.21455471210269011, 0.21519120185976762, 0.21582891890240374, 0.2164678666966021,
    0.2171080487283126, 0.21774946850357654, 0.218392129548673, 0.21903603541026664,
    0.21968118965555727, 0.22032759587243061, 0.22097525766961076, 0.2216241786768141,
    0.2222743625449049, 0.22292581294605227, 0.22357853357388902, 0.2242325281436718,
    0.22488780039244322, 0.22554435407919524, 0.22620219298503458, 0.22686132091334965,
    0.2275217416899792, 0.2281834591633828, 0.2288464772048129, 0.22951079970848892,
    0.23017643059177287, 0.230843373795347, 0.23151163328339325, 0.23218121304377445,
    0.2328521170882176, 0.23352434945249884, 0.2341979141966306, 0.23487281540505056,
    0.23554905718681257, 0.23622664367577975, 0.23690557903081946, 0.2375858674360004,
    0.2382675131007918, 0.23895052026026473, 0.23963489317529554, 0.24032063613277146,
    0.24100775344579844, 0.24169624945391116, 0.24238612852328534, 0.2430773950469523,
    0.24377005344501584, 0.24446410816487152, 0.24515956368142816, 0.24585642449733197,
    0.2465546951431929, 0.24725438017781357, 0.24795548418842073, 0.24865801179089914,
    0.24936196763002808, 0.25006735637972044, 0.2507741827432646, 0.2514824514535685,
    0.2521921672734072, 0.25290333499567236, 0.253615959443625, 0.2543300454711511, 0.25504559796301957,
    0.2557626218351436, 0.25648112203484486, 0.2572011035411204, 0.2579225713649129, 0.2586455305493838,
    0.2593699861701892, 0.2600959433357598, 0.26082340718758296, 0.2615523829004886, 0.2622828756829384,
    0.2630148907773178, 0.26374843346023213, 0.26448350904280526, 0.2652201228709824,
    0.2659582803258361, 0.2666979868238759, 0.2674392478173613, 0.2681820687946188, 0.26892645528036246,
    0.269672412836018, 0.270419947060051, 0.2711690635882989, 0.27191976809430674, 0.2726720662896671,
    0.27342596392436397, 0.2741814667871205, 0.2749385807057514, 0.2756973115475189,
    0.27645766521949366, 0.2772196476689194, 0.2779832648835821, 0.27874852289218416,
    0.27951542776472216, 0.28028398561287, 0.28105420259036623, 0.2818260848934064, 0.2825996387610399,
    0.2833748704755719, 0.28415178636297034, 0.2849303927932774, 0.2857106961810267, 0.286492702985665,
    0.28727641971198, 0.28806185291053255, 0.2888490091780948, 0.2896378951580938, 0.29042851754106036,
    0.29122088306508387, 0.29201499851627283, 0.29281087072922096, 0.29360850658747956,
    0.2944079130240355, 0.29520909702179576, 0.29601206561407767, 0.29681682588510583,
    0.2976233849705153, 0.29843175005786127, 0.2992419283871351, 0.3000539272512875, 0.3008677539967582,
    0.30168341602401255, 0.3025009207880852, 0.3033202757991311, 0.30414148862298324,
    0.30496456688171825, 0.30578951825422923, 0.30661635047680635, 0.30744507134372495,
    0.3082756887078416, 0.3091082104811983, 0.3099426446356344, 0.3107789992034073, 0.31161728227782076,
    0.31245750201386274, 0.313299666628851, 0.3141437844030879, 0.31498986368052406,
    0.31583791286943136, 0.3166879404430846, 0.3175399549404534, 0.31839396496690264,
    0.3192499791949037, 0.32010800636475484, 0.3209680552853118, 0.32183013483472883,
    0.32269425396120993, 0.3235604216837707, 0.3244286470930111, 0.3252989393518989, 0.3261713076965645,
    0.3270457614371069, 0.32792230995841154, 0.3288009627209793, 0.32968172926176803,
    0.3305646191950459, 0.33144964221325707, 0.3323368080879003, 0.33322612667041984,
    0.3341176078931099, 0.335011261770032, 0.3359070983979459, 0.33680512795725454, 0.3377053607129626,
    0.3386078070156496, 0.33951247730245726, 0.3404193820980921, 0.34132853201584235,
    0.34223993775861095, 0.34315361011996365, 0.3440695599851933, 0.34498779833240006,
    0.3459083362335884, 0.34683118485578057, 0.3477563554621476, 0.3486838594131573,
    0.34961370816774046, 0.35054591328447465, 0.35148048642278706, 0.3524174393441757,
    0.3533567839134498, 0.3542985320999902, 0.3552426959790288, 0.35618928773294917, 0.3571383196526074,
    0.358089804138674, 0.3590437537029975, 0.36000018096999004, 0.36095909867803483, 0.3619205196809171,
    0.36288445694927773, 0.363850923572091, 0.3648199327581661, 0.3657914978376739, 0.3667656322636983,
    0.36774234961381363, 0.3687216635916882, 0.3697035880287143, 0.370688136885666, 0.3716753242543843,
    0.37266516435949104, 0.3736576715601315, 0.374652860351747, 0.37565074536787724,
    0.37665134138199396, 0.3776546633093658, 0.3786607262089554, 0.37966954528534935,
    0.3806811358907217, 0.3816955135268318, 0.3827126938470568, 0.3837326926584605, 0.3847555259238979,
    0.38578120976415786, 0.3868097604601433, 0.3878411944550907, 0.3888755283568289, 0.3899127789400794,
    0.39095296314879735, 0.39199609809855557, 0.39304220107897186, 0.3940912895561808,
    0.39514338117535064, 0.39619849376324706, 0.39725664533084404, 0.39831785407598364,
    0.399382138386085, 0.4004495168409045, 0.40152000821534795, 0.4025936314823354, 0.4036704058157211,
    0.4047503505932686, 0.4058334853996829, 0.4069198300297013, 0.40800940449124323, 0.409102229008622,
    0.4101983240258184, 0.411297710209819, 0.41240040845401926, 0.41350643988169467, 0.41461582584954,
    0.4157285879512794, 0.4168447480213488, 0.41796432813865164, 0.41908735063039126,
    0.4202138380759803, 0.42134381331102994, 0.4224772994314209, 0.42361431979745773, 0.424754898038109,
    0.4258990580553357, 0.42704682402850913, 0.4281982204189221, 0.4293532719743942, 0.4305120037339749,
    0.43167444103274616, 0.43284060950672754, 0.4340105350978865, 0.43518424405925643,
    0.4363617629601654, 0.4375431186915786, 0.4387283384715575, 0.4399174498508389, 0.44111048071853665,
    0.4423074593079701, 0.44350841420262244, 0.44471337434223196, 0.4459223690290208,
    0.44713542793406436, 0.44835258110380516, 0.4495738589667159, 0.4507992923401154,
    0.45202891243714133, 0.4532627508738852, 0.4545008396766934, 0.45574321128963946,
    0.4569898985821719, 0.4582409348569439, 0.4594963538578285, 0.46075618977812627,
    0.46202047726897016, 0.46328925144793354, 0.4645625479078477, 0.46584040272583493,
    0.4671228524725637, 0.4684099342217323, 0.4697016855597887, 0.47099814459589273, 0.4722993499721292,
    0.4736053408739786, 0.4749161570410544, 0.4762318387781143, 0.47755242696635497, 0.4788779630749984,
    0.4802084891731798, 0.4815440479421463, 0.4828846826877763, 0.4842304373534306, 0.4855813565331451,
    0.4869374854851769, 0.48829887014591533, 0.48966555714416976, 0.49103759381584694,
    0.4924150282190311, 0.4937979091494798, 0.49518628615655036, 0.49658020955957094,
    0.49797973046467203, 0.499384900782094, 0.5007957732439874, 0.5022124014227227, 0.5036348397497289,
    0.5050631435348777, 0.5064973689864345, 0.5079375732315956, 0.509383814337633, 0.5108361513336691,
    0.512294644233104, 0.51375935405672, 0.5152303428564883, 0.5167076737401034, 0.5181914108962737,
    0.5196816196207966, 0.5211783663434472, 0.522681718655713, 0.5241917453394074, 0.5257085163961946,
    0.5272321030780641, 0.5287625779187897, 0.5303000147664146, 0.5318444888168028, 0.5333960766482985,
    0.5349548562575412, 0.5365209070964824, 0.5380943101106523, 0.5396751477787325, 0.5412635041534842,
    0.5428594649040938, 0.5444631173599931, 0.5460745505562198, 0.5476938552803825, 0.5493211241213026,
    0.5509564515194049, 0.5525999338189346, 0.5542516693220843, 0.5559117583451139, 0.5575803032765559,
    0.5592574086376016, 0.5609431811447674, 0.5626377297749484, 0.5643411658329722, 0.5660536030217688,
    0.5677751575152838, 0.5695059480342667, 0.5712460959250719, 0.572995725241624, 0.5747549628306998,
    0.5765239384206956, 0.5783027847140539, 0.5800916374835358, 0.5818906356725364, 0.5836999214996537,
    0.5855196405677305, 0.5873499419776098, 0.5891909784468502, 0.5910429064336719, 0.5929058862664154,
    0.5947800822788172, 0.596665662951423, 0.5985628010594838, 0.6004716738277008, 0.6023924630922117,
    0.6043253554702347, 0.6062705425378193, 0.6082282210161816, 0.6101985929671351, 0.6121818659981667,
    0.6141782534777457, 0.616187974761495, 0.6182112554299044, 0.6202483275383112, 0.6222994298799317,
    0.624364808262786, 0.6264447158014219, 0.6285394132244179, 0.6306491691987176, 0.6327742606719382,
    0.6349149732338819, 0.6370716014985849, 0.6392444495083471, 0.6414338311613066, 0.6436400706642572,
    0.6458635030125552, 0.6481044744991191, 0.6503633432547076, 0.6526404798218565, 0.6549362677650709,
    0.6572511043201105, 0.6595854010854715, 0.6619395847594631, 0.6643140979266071, 0.6667093998974505,
    0.6691259676062918, 0.6715642965717752, 0.6740249019258128, 0.6765083195168693, 0.6790151070942777,
    0.6815458455809771, 0.6841011404428697, 0.686681623163911, 0.6892879528370751, 0.6919208178825117,
    0.6945809379055363, 0.6972690657086079, 0.6999859894731721, 0.702732535129218, 0.7055095689326536,
    0.7083180002732019, 0.7111587847385009, 0.7140329274635476, 0.7169414867986159, 0.7198855783334223,
    0.7228663793207185, 0.7258851335488099, 0.7289431567199073, 0.73204184239994, 0.7351826686157524,
    0.7383672051878121, 0.7415971219010777, 0.7448741976340336, 0.7482003305867183, 0.7515775497736871,
    0.7550080279782568, 0.7584940964014064, 0.7620382612840165, 0.7656432228368951, 0.7693118968820664,
    0.7730474396947908, 0.7768532766436155, 0.7807331353619144, 0.7846910843576175, 0.7887315781899864,
    0.7928595106296369, 0.797080277593056, 0.8013998521372013, 0.8058248744582419, 0.8103627607256423,
    0.815021835792816, 0.8198114964982401, 0.8247424146171077, 0.8298267918675025, 0.8350786842255025,
    0.8405144199772387, 0.8461531467769353, 0.8520175597632137, 0.858134889483706, 0.8645382721754011,
    0.8712686993747932, 0.8783778755691898, 0.8859325571727795, 0.8940214266323943, 0.902766566511872,
    0.9123439137423811, 0.9230229801829741, 0.9352535039774506, 0.9498891963884228, 0.9689454150109995,
    1.0
)

SPRNG_DRAW_TABLE(sprng_private_normal_layers,
    4.27344530309899, 4.038849846109504, 3.8560026549832624, 3.7426132245502854, 3.6594095557852233,
    3.593267024156813, 3.538147586277857, 3.490760355967571, 3.4491089090900315, 3.4118885898571882,
    3.3781987406232434, 3.3473908035194806, 3.318981844273725, 3.2926023172888974, 3.26796297096434,
    3.244833038270699, 3.2230253818266643, 3.2023860872918335, 3.1827869940961557, 3.1641202199453384,
    3.1462940716254426, 3.12922994040681, 3.112859910066144, 3.0971248894572687, 3.081973137106744,
    3.0673590828481507, 3.053242377355432, 3.0395871185370638, 3.0263612166277754, 3.0135358691028395,
    3.0010851233287874, 2.988985509886326, 2.9772157332578253, 2.9657564094109024, 2.95458984197627,
    2.943699830386247, 2.9330715046357256, 2.9226911823411696, 2.9125462445725225, 2.902625027567501,
    2.8929167279449084, 2.8834113194413975, 2.8740994795260217, 2.8649725245151765, 2.8560223520299606,
    2.8472413898182607, 2.8386225501127194, 2.8301591888192505, 2.8218450689336056, 2.8136743276695606,
    2.805641446854552, 2.797741226209504, 2.7899687591811375, 2.782319411038811, 2.774788798985205,
    2.767372774062025, 2.760067404659199, 2.7528689614595123, 2.745773903670865, 2.73877886641583,
    2.7318806491633496, 2.725076205100594, 2.7183626313544837, 2.711737159982391, 2.7051971496603255,
    2.698740078004586, 2.6923635344696466, 2.686065213770981, 2.679842909786797, 2.673694509897314,
    2.667617989724318, 2.661611408237397, 2.6556729031965136, 2.6498006869034567, 2.643993042237314,
    2.638248318951402, 2.632564930211169, 2.6269413493544325, 2.6213761068569794, 2.615867787488051,
    2.6104150276415865, 2.605016512830306, 2.599670975330818, 2.594377191968918, 2.5891339820351518,
    2.5839402053215275, 2.578794760270988, 2.573696582231942, 2.56864464181075, 2.5636379433156145,
    2.558675523285848, 2.5537564491009253, 2.5488798176641736, 2.544044754156324, 2.5392504108545104,
    2.534495966012619, 2.5297806227991884, 2.525103608289338, 2.5204641725074457, 2.5158615875175285,
    2.511295146558496, 2.5067641632216313, 2.502267970667845, 2.497805920882406, 2.493377383965008,
    2.488981747453176, 2.4846184156771414, 2.480286809144443, 2.4759863639526136, 2.471716531228432,
    2.4674767765922945, 2.4632665796463726, 2.4590854334852903, 2.4549328442281415, 2.4508083305707333,
    2.446711423357013, 2.442641665168699, 2.438598609932186, 2.4345818225418667, 2.43059087849904,
    2.426625363565642, 2.4226848734320683, 2.4187690133984106, 2.4148773980684495, 2.4110096510558026,
    2.407165404701644, 2.4033442998034578, 2.3995459853543037, 2.3957701182921087, 2.3920163632585325,
    2.3882843923669532, 2.3845738849791784, 2.380884527490478, 2.377216013122571, 2.3735680417242153,
    2.3699403195790696, 2.3663325592204982, 2.362744479253037, 2.359175804180216, 2.3556262642384835,
    2.3520955952369573, 2.348583538402775, 2.345089840231795, 2.341614252344437, 2.3381565313464443,
    2.334716438694366, 2.3312937405655783, 2.3278882077326437, 2.3244996154418534, 2.3211277432957718,
    2.3177723751396346, 2.3144332989514442, 2.3111103067356193, 2.3078031944200634, 2.304511761756518,
    2.3012358122240753, 2.2979751529357326, 2.2947295945478694, 2.2914989511725445, 2.2882830402924994,
    2.2850816826787756, 2.2818947023108462, 2.278721926299166, 2.2755631848100633, 2.2724183109928755,
    2.269287140909258, 2.2661695134645847, 2.2630652703413645, 2.2599742559346083, 2.2568963172890704,
    2.2538313040383073, 2.250779068345485, 2.2477394648458753, 2.244712350590987, 2.241697584994274,
    2.238695029778363, 2.23570454892376, 2.232726008618973, 2.229759277212016, 2.2268042251632396,
    2.223860724999452, 2.2209286512692796, 2.2180078804997345, 2.2150982911539483, 2.212199763590031,
    2.209312180021021, 2.206435424475896, 2.2035693827616036, 2.200713942426083, 2.197868992722249,
    2.1950344245729045, 2.192210130536557, 2.189396004774104, 2.186591943016371, 2.1837978425324653,
    2.181013602098931, 2.1782391219696704, 2.1754743038466207, 2.172719050851152, 2.1699732674961725,
    2.167236859658918, 2.1645097345544055, 2.16179180070953, 2.1590829679377874, 2.1563831473146076,
    2.1536922511532737, 2.1510101929814165, 2.148336887518067, 2.1456722506512467, 2.1430161994160857,
    2.1403686519734526, 2.1377295275890766, 2.135098746613159, 2.1324762304604463, 2.129861901590766,
    2.1272556834900027, 2.124657500651507, 2.1220672785579238, 2.119484943663428, 2.116910423376363,
    2.1143436460422556, 2.1117845409272196, 2.1092330382017144, 2.1066890689246702, 2.104152565027952,
    2.1016234593011682, 2.0991016853768047, 2.0965871777156804, 2.0940798715927156, 2.091579703083007,
    2.0890866090481923, 2.086600527123113, 2.08412139570275, 2.0816491539294404, 2.0791837416803576,
    2.0767250995552544, 2.074273168864458, 2.071827891617116, 2.0693892105096814, 2.0669570689146344,
    2.064531410869435, 2.062112181065697, 2.0596993248385855, 2.057292788156423, 2.0548925176105075,
    2.0524984604051304, 2.0501105643477975, 2.0477287778396387, 2.0453530498660104, 2.0429833299872806,
    2.0406195683297934, 2.038261715577014, 2.035909722960838, 2.0335635422530767, 2.0312231257570983,
    2.0288884262996367, 2.0265593972227527, 2.0242359923759454, 2.02191816610842, 2.019605873261495,
    2.017299069161155, 2.0149977096107445, 2.0127017508837914, 2.0104111497169717, 2.008125863303199,
    2.005845849284843, 2.003571065747074, 2.001301471211324, 1.9990370246288727, 1.9967776853745478,
    1.9945234132405363, 1.9922741684303114, 1.9900299115526658, 1.9877906036158524, 1.9855562060218281,
    1.9833266805606025, 1.981101989404682, 1.9788820951036166, 1.9766669605786373, 1.974456549117392,
    1.972250824368769, 1.970049750337812, 1.9678532913807236, 1.9656614121999525, 1.9634740778393678,
    1.9612912536795126, 1.9591129054329415, 1.9569389991396338, 1.9547695011624877, 1.9526043781828875,
    1.9504435971963459, 1.9482871255082206, 1.9461349307294997, 1.9439869807726586, 1.941843243847586,
    1.9397036884575747, 1.9375682833953796, 1.9354369977393409, 1.9333098008495684, 1.9311866623641907,
    1.9290675521956606, 1.9269524405271252, 1.9248412978088505, 1.922734094754704, 1.920630802338696,
    1.9185313917915707, 1.916435834597457, 1.9143441024905674, 1.9122561674519525, 1.910172001706303,
    1.9080915777188046, 1.9060148681920395, 1.9039418460629371, 1.9018724844997732, 1.8998067568992105,
    1.897744636883391, 1.895686098297068, 1.8936311152047829, 1.8915796618880871, 1.889531712842803,
    1.8874872427763274, 1.8854462266049756, 1.8834086394513654, 1.8813744566418393, 1.8793436537039265,
    1.8773162063638402, 1.875292090544014, 1.8732712823606734, 1.871253758121444, 1.869239494322992,
    1.8672284676487032, 1.8652206549663917, 1.8632160333260441, 1.8612145799575948, 1.8592162722687349,
    1.857221087842751, 1.855229004436395, 1.8532399999777844, 1.8512540525643335, 1.849271140460711,
    1.8472912420968288, 1.8453143360658588, 1.8433404011222752, 1.8413694161799272, 1.8394013603101351,
    1.8374362127398165, 1.8354739528496335, 1.8335145601721707, 1.8315580143901342, 1.8296042953345757,
    1.8276533829831423, 1.8257052574583494, 1.823759899025875, 1.8218172880928805, 1.8198774052063493,
    1.8179402310514532, 1.8160057464499353, 1.8140739323585167, 1.8121447698673252, 1.8102182401983422,
    1.808294324703872, 1.8063730048650302, 1.8044542622902517, 1.8025380787138179, 1.8006244359944041,
    1.7987133161136437, 1.7968047011747128, 1.7948985734009308, 1.7929949151343816, 1.7910937088345478,
    1.789194937076968, 1.787298582551906, 1.7854046280630396, 1.7835130565261637, 1.7816238509679116,
    1.7797369945244914, 1.7778524704404364, 1.7759702620673736, 1.7740903528628058, 1.7722127263889074,
    1.7703373663113384, 1.7684642563980688, 1.7665933805182195, 1.7647247226409164, 1.7628582668341588,
    1.7609939972637005, 1.7591318981919448, 1.757271953976852, 1.7554141490708608, 1.7535584680198206,
    1.7517048954619387, 1.7498534161267374, 1.7480040148340243, 1.746156676492875, 1.744311386100627,
    1.7424681287418835, 1.7406268895875316, 1.7387876538937705, 1.736950407001148, 1.7351151343336129,
    1.7332818213975734, 1.7314504537809685, 1.7296210171523494, 1.7277934972599704, 1.7259678799308904,
    1.724144151070083, 1.7223222966595595, 1.7205023027574973, 1.71868415549738, 1.7168678410871472,
    1.7150533458083526, 1.7132406560153302, 1.7114297581343711, 1.7096206386629078, 1.7078132841687077,
    1.706007681289074, 1.7042038167300575, 1.7024016772656725, 1.7006012497371243, 1.6988025210520434,
    1.697005478183727, 1.6952101081703888, 1.6934163981144164, 1.6916243351816354, 1.689833906600582,
    1.688045099661783, 1.6862579017170398, 1.684472300178724, 1.682688282519077, 1.6809058362695164,
    1.679124949019951, 1.6773456084181002, 1.675567802168821, 1.6737915180334417, 1.672016743829101,
    1.6702434674280935, 1.6684716767572227, 1.6667013597971567, 1.6649325045817946, 1.6631650991976334,
    1.6613991317831454, 1.6596345905281575, 1.6578714636732392, 1.6561097395090931, 1.6543494063759536,
    1.6525904526629878, 1.6508328668077052, 1.6490766372953691, 1.647321752658416, 1.6455682014758777,
    1.6438159723728092, 1.6420650540197215, 1.640315435132019, 1.6385671044694428, 1.6368200508355153,
    1.6350742630769928, 1.6333297300833203, 1.6315864407860932, 1.6298443841585195, 1.6281035492148896,
    1.626363925010049, 1.6246255006388746, 1.6228882652357561, 1.6211522079740808, 1.6194173180657214,
    1.61768358476053, 1.6159509973458328, 1.614219545145932, 1.6124892175216077, 1.6107600038696261,
    1.6090318936222505, 1.607304876246754, 1.605578941244939, 1.6038540781526573, 1.602130276539334,
    1.6004075260074955, 1.5986858161922999, 1.5969651367610709, 1.5952454774128346, 1.5935268278778587,
    1.5918091779171963, 1.590092517322231, 1.5883768359142245, 1.5866621235438692, 1.584948370090842,
    1.58323556546336, 1.5815236995977409, 1.5798127624579639, 1.5781027440352347, 1.5763936343475526,
    1.5746854234392789, 1.5729781013807091, 1.5712716582676476, 1.5695660842209822, 1.5678613693862644,
    1.5661575039332893, 1.5644544780556784, 1.5627522819704647, 1.5610509059176794, 1.5593503401599416,
    1.5576505749820482, 1.5559516006905676, 1.5542534076134338, 1.5525559860995435, 1.550859326518354,
    1.5491634192594828, 1.5474682547323109, 1.5457738233655838, 1.5440801156070185, 1.5423871219229093,
    1.5406948327977354, 1.539003238733771, 1.5373123302506961, 1.5356220978852084, 1.533932532190638,
    1.532243623736561, 1.5305553631084168, 1.5288677409071254, 1.5271807477487054, 1.525494374263895,
    1.523808611097771, 1.5221234489093738, 1.520438878371327, 1.5187548901694634, 1.5170714750024494,
    1.5153886235814116, 1.5137063266295618, 1.512024574881826, 1.510343359084472, 1.5086626699947383,
    1.506982498380465, 1.5053028350197228, 1.5036236707004447, 1.5019449962200575, 1.500266802385115,
    1.4985890800109285, 1.4969118199212021, 1.4952350129476655, 1.4935586499297078, 1.491882721714012,
    1.4902072191541906, 1.4885321331104193, 1.4868574544490725, 1.4851831740423596, 1.4835092827679595,
    1.4818357715086576, 1.4801626311519804, 1.478489852589832, 1.4768174267181298, 1.4751453444364409,
    1.4734735966476171, 1.471802174257431, 1.4701310681742121, 1.4684602693084812, 1.4667897685725864,
    1.4651195568803375, 1.4634496251466407, 1.4617799642871334, 1.4601105652178177, 1.4584414188546937,
    1.456772516113393, 1.4551038479088108, 1.4534354051547387, 1.451767178763495, 1.4500991596455568,
    1.4484313387091894, 1.4467637068600754, 1.4450962550009447, 1.4434289740312019, 1.4417618548465525,
    1.440094888338631, 1.4384280653946253, 1.4367613768969003, 1.4350948137226234, 1.4334283667433851,
    1.4317620268248221, 1.4300957848262357, 1.4284296316002119, 1.42676355799224, 1.4250975548403277,
    1.423431612974618, 1.421765723217002, 1.4200998763807322, 1.418434063270034, 1.4167682746797154,
    1.4151025013947744, 1.4134367341900065, 1.41177096382961, 1.410105181066789, 1.4084393766433552,
    1.4067735412893279, 1.4051076657225325, 1.4034417406481965, 1.4017757567585443, 1.400109704732389,
    1.3984435752347244, 1.3967773589163115, 1.3951110464132666, 1.3934446283466446, 1.3917780953220211,
    1.390111437929073, 1.3884446467411544, 1.386777712314873, 1.385110625189663, 1.3834433758873532,
    1.381775954911738, 1.3801083527481397, 1.378440559862972, 1.3767725667033, 1.3751043636963967,
    1.3734359412492974, 1.3717672897483515, 1.3700983995587697, 1.3684292610241706, 1.3667598644661225,
    1.3650902001836824, 1.3634202584529322, 1.3617500295265117, 1.3600795036331472, 1.358408670977179,
    1.3567375217380824, 1.355066046069988, 1.3533942341011964, 1.3517220759336903, 1.3500495616426431,
    1.3483766812759226, 1.3467034248535912, 1.3450297823674033, 1.343355743780297, 1.341681299025883,
    1.3400064380079284, 1.3383311505998363, 1.336655426644123, 1.3349792559518874, 1.333302628302278,
    1.3316255334419564, 1.3299479610845533, 1.3282699009101218, 1.3265913425645852, 1.3249122756591802,
    1.3232326897698947, 1.3215525744369006, 1.3198719191639814, 1.3181907134179551, 1.3165089466280904,
    1.314826608185519, 1.3131436874426414, 1.3114601737125269, 1.309776056268308, 1.3080913243425698,
    1.3064059671267316, 1.3047199737704245, 1.3030333333808612, 1.3013460350222004, 1.2996580677149034,
    1.2979694204350873, 1.2962800821138671, 1.294590041636695, 1.2928992878426913, 1.2912078095239667,
    1.2895155954249409, 1.2878226342416506, 1.2861289146210526, 1.2844344251603177, 1.282739154406118,
    1.2810430908539054, 1.2793462229471841, 1.277648539076773, 1.2759500275800597, 1.2742506767402497,
    1.272550474785602, 1.2708494098886602, 1.2691474701654732, 1.2674446436748057, 1.2657409184173427,
    1.264036282334882, 1.2623307233095185, 1.260624229162818, 1.2589167876549834, 1.2572083864840082,
    1.2554990132848218, 1.2537886556284235, 1.2520773010210065, 1.250364936903072, 1.2486515506485307,
    1.246937129563794, 1.2452216608868558, 1.2435051317863592, 1.2417875293606548, 1.2400688406368465,
    1.2383490525698226, 1.2366281520412794, 1.234906125858728, 1.23318296075449, 1.2314586433846813,
    1.229733160328181, 1.2280064980855872, 1.2262786430781605, 1.2245495816467524, 1.222819300050719,
    1.2210877844668218, 1.219355020988112, 1.2176209956228028, 1.2158856942931224, 1.2141491028341551,
    1.212411206992664, 1.2106719924259002, 1.2089314447003927, 1.2071895492907234, 1.2054462915782858,
    1.203701656850024, 1.2019556302971561, 1.200208197013879, 1.1984593419960536, 1.196709050139875,
    1.1949573062405188, 1.1932040949907714, 1.1914494009796401, 1.1896932086909424, 1.1879355025018743,
    1.1861762666815598, 1.184415485389576, 1.1826531426744606, 1.1808892224721925, 1.1791237086046544,
    1.177356584778069, 1.1755878345814137, 1.1738174414848113, 1.1720453888378946, 1.170271659868149,
    1.1684962376792276, 1.166719105249241, 1.1649402454290214, 1.1631596409403595, 1.161377274374213,
    1.15959312818889, 1.1578071847082003, 1.1560194261195804, 1.154229834472188, 1.1524383916749652,
    1.1506450794946737, 1.1488498795538946, 1.1470527733289995, 1.1452537421480873, 1.1434527671888879,
    1.1416498294766313, 1.139844909881883, 1.1380379891183419, 1.1362290477406045, 1.13441806614189,
    1.1326050245517283, 1.1307899030336097, 1.1289726814825949, 1.127153339622884, 1.1253318570053468,
    1.1235082130050071, 1.1216823868184889, 1.1198543574614146, 1.1180241037657614, 1.1161916043771705,
    1.11435683775221, 1.1125197821555894, 1.1106804156573287, 1.108838716129871, 1.106994661245152,
    1.1051482284716119, 1.1032993950711565, 1.101448138096063, 1.099594434385832, 1.0977382605639794,
    1.0958795930347744, 1.0940184079799145, 1.092154681355142, 1.0902883888867971, 1.0884195060683086,
    1.086548008156619, 1.0846738701685428, 1.0827970668770572, 1.080917572807524, 1.079035362233839,
    1.0771504091745088, 1.0752626873886546, 1.0733721703719374, 1.0714788313524064, 1.0695826432862672,
    1.0676835788535688, 1.0657816104538054, 1.0638767102014333, 1.0619688499213, 1.0600580011439833,
    1.0581441351010372, 1.0562272227201444, 1.054307234620172, 1.0523841411061277, 1.0504579121640134,
    1.0485285174555776, 1.0465959263129578, 1.0446601077332158, 1.0427210303727592, 1.0407786625416495,
    1.0388329721977914, 1.0368839269410006, 1.03493149400695, 1.0329756402609858, 1.031016332191815,
    1.0290535359050585, 1.0270872171166674, 1.025117341146197, 1.0231438729099385, 1.0211667769139,
    1.0191860172466363, 1.0172015575719227, 1.0152133611212664, 1.0132213906862555, 1.0112256086107356,
    1.0092259767828167, 1.0072224566266956, 1.0052150090943008, 1.003203594656743, 1.0011881732955772,
    0.9991687044938606, 0.9971451472270095, 0.9951174599534421, 0.9930856006050083, 0.9910495265771935,
    0.9890091947190962, 0.986964561323168, 0.9849155821147116, 0.9828622122411304, 0.9808044062609199,
    0.9787421181323969, 0.9766753012021541, 0.9746039081932377, 0.9725278911930347, 0.9704472016408637,
    0.9683617903152606, 0.9662716073209487, 0.9641766020754847, 0.9620767232955696, 0.9599719189830157,
    0.9578621364103577, 0.9557473221060981, 0.9536274218395742, 0.9515023806054358, 0.9493721426077216,
    0.9472366512435204, 0.9450958490862048, 0.9429496778682236, 0.9407980784634384, 0.9386409908689901,
    0.9364783541866792, 0.9343101066038448, 0.9321361853737256, 0.9299565267952848, 0.9277710661924835,
    0.9255797378929802, 0.923382475206241, 0.9211792104010381, 0.9189698746823164, 0.9167543981674067,
    0.9145327098615623, 0.9123047376327968, 0.9100704081859967, 0.9078296470362851, 0.9055823784816086,
    0.9033285255745215, 0.901068010093136, 0.8988007525112107, 0.8965266719673447, 0.8942456862332446,
    0.8919577116810322, 0.889662663249554, 0.887360454409658, 0.8850509971283995, 0.8827342018321318,
    0.8804099773684438, 0.8780782309668983, 0.8757388681985231, 0.8733917929340106, 0.8710369073005726,
    0.8686741116373964, 0.8663033044496506, 0.8639243823609798, 0.8615372400644274, 0.8591417702717254,
    0.856737863660882, 0.8543254088219983, 0.8519042922012415, 0.8494743980428973, 0.8470356083294196,
    0.844587802719395, 0.8421308584833339, 0.8396646504371901, 0.8371890508735181, 0.8347039294901585,
    0.832209153316347, 0.8297045866361328, 0.827190090908983, 0.8246655246874524, 0.8221307435317795,
    0.8195855999212751, 0.8170299431623479, 0.8144636192930194, 0.8118864709837574, 0.8092983374344594,
    0.806699054267397, 0.804088453415935, 0.801466363008814, 0.7988326072497842, 0.7961870062923598,
    0.7935293761094535, 0.7908595283576318, 0.7881772702357231, 0.7854824043374874, 0.7827747284980443,
    0.7800540356337348, 0.7773201135750716, 0.7745727448924156, 0.7718117067139862, 0.7690367705357964,
    0.7662477020230712, 0.7634442608026818, 0.7606262002460976, 0.7577932672423267, 0.7549452019602747,
    0.7520817375999227, 0.7492026001316727, 0.7463075080231782, 0.7433961719529157, 0.7404682945097129,
    0.7375235698773865, 0.7345616835035849, 0.7315823117518653, 0.728585121535964, 0.7255697699351392,
    0.7225359037893885, 0.7194831592732434, 0.7164111614467534, 0.713319523782157, 0.710207847664625,
    0.7070757218653326, 0.7039227219849743, 0.7007484098656853, 0.6975523329691672, 0.6943340237186301,
    0.6910929988019628, 0.6878287584333248, 0.6845407855701086, 0.6812285450819564, 0.6778914828682208,
    0.6745290249199337, 0.6711405763219928, 0.6677255201908752, 0.6642832165427538, 0.6608130010864017,
    0.657314183934731, 0.6537860482282141, 0.650227848662765, 0.6466388099139068, 0.6430181249482301,
    0.6393649532121974, 0.6356784186873168, 0.631957607799523, 0.6282015671692884, 0.624409301187491,
    0.6205797694003897, 0.6167118836851482, 0.6128045051951939, 0.608856441052247, 0.6048664407590589,
    0.6008331923037199, 0.5967553179227492, 0.5926313694860045, 0.58845982346165, 0.5842390754138893,
    0.5799674339797802, 0.5756431142640496, 0.5712642305822184, 0.5668287884723346, 0.5623346758838835,
    0.5577796534387185, 0.5531613436426757, 0.5484772189074474, 0.5437245882196613, 0.5389005822671836,
    0.5340021368004972, 0.5290259739684222, 0.5239685813209436, 0.5188261881156181, 0.5135947384955537,
    0.5082698610232127, 0.5028468339513388, 0.49732054548500554, 0.4916854481304187,
    0.48593550602783736, 0.48006413391605735, 0.474064126058583, 0.4679275730556414, 0.4616457639424909,
    0.4552090702929908, 0.44860680815221665, 0.4418270724340992, 0.43485653682677716,
    0.42768021008593815, 0.4202811366240203, 0.4126400251604618, 0.4047347833366404, 0.3965399277671114,
    0.388025826645922, 0.37915771356121025, 0.36989438294125704, 0.36018643329785954,
    0.3499738530514198, 0.33918262481455463, 0.32771981845014975, 0.3154662722162423,
    0.3022652568886457, 0.28790409666302036, 0.27208263356290513, 0.2543550647695946,
    0.23401190899185692, 0.20980625468007094, 0.17917593134845847, 0.13506355863522582, 0.0, 1.0,
    0.00028696392708332775, 0.0005905960731346022, 0.0009086261047706698, 0.0012362914478814167,
    0.001571406888680977, 0.0019126909174238323, 0.002259291678542219, 0.002610597560728215,
    0.0029661458135308858, 0.0033255727449959657, 0.0036885841426400378, 0.0040549365401741765,
    0.004424424745862581, 0.004796873200968703, 0.005172129792689267, 0.005550061301611108,
    0.005930549973300706, 0.006313490884522987, 0.0066987898846219045, 0.007086361961884592,
    0.007476129929670115, 0.007868023357033162, 0.008261977688992492, 0.008657933515807079,
    0.009055835960701301, 0.009455634162747605, 0.009857280836935087, 0.010260731897401256,
    0.010665946132772525, 0.01107288492481623, 0.011481512003342033, 0.011891793231637356,
    0.012303696417776703, 0.012717191147978323, 0.01313224863884576, 0.013548841605864472,
    0.013966944145954232, 0.014386531632228017, 0.014807580619394597, 0.01523006875847772,
    0.015653974719719906, 0.016079278122701157, 0.016505959472838463, 0.016934000103545947,
    0.01736338212343156, 0.01779408836798758, 0.01822610235530139, 0.018659408245372086,
    0.019093990802669082, 0.019529835361612333, 0.019966927794691385, 0.020405254482972902,
    0.020844802288774503, 0.021285558530307256, 0.021727510958110617, 0.02217064773312234,
    0.022614957406242264, 0.023060428899263463, 0.02350705148705687, 0.023954814780906858,
    0.02440370871290519, 0.024853723521319628, 0.02530484973686139, 0.025757078169782614,
    0.02621039989774136, 0.026664806254377164, 0.027120288818545325, 0.027576839404162508,
    0.028034450050620382, 0.02849311301372763, 0.028952820757144004, 0.02941356594427303,
    0.02987534143058274, 0.030338140256326182, 0.030801955639635732, 0.031266780969967226,
    0.03173260980187175, 0.03219943584907469, 0.032667252978843014, 0.0331360552066233,
    0.033605836690934254, 0.03407659172849857, 0.03454831474960013, 0.03502100031365352,
    0.03549464310497372, 0.03596923792873454, 0.036444779707105544, 0.03692126347555723,
    0.03739868437932561, 0.03787703767002743, 0.03835631870241807, 0.038836522931284465,
    0.039317645908466224, 0.039799683279998145, 0.04028263078336801, 0.04076648424488383,
    0.04125123957714508, 0.04173689277661275, 0.04222343992127345, 0.04271087716839289,
    0.0431992007523546, 0.043688406982579725, 0.04417849224152415, 0.04466945298274934,
    0.045161285729063486, 0.045653987070729776, 0.04614755366373874, 0.04664198222814178,
    0.04713726954644325, 0.047633412462048386, 0.0481304078777648, 0.04862825275435511,
    0.049126944109138586, 0.0496264790146397, 0.05012685459728165, 0.050628068036122964,
    0.05113011656163536, 0.05163299745452129, 0.05213670804456945, 0.05264124570954677,
    0.053146607874125465, 0.05365279200884367, 0.05415979562909845, 0.054667616294169885,
    0.05517625160627495, 0.055685699209650205, 0.0561959567896621, 0.05670702207194383,
    0.057218892821557864, 0.05773156684218309, 0.05824504197532572, 0.05875931609955307,
    0.05927438712974943, 0.05979025301639314, 0.06030691174485422, 0.06082436133471178,
    0.061342599839090496, 0.06186162534401551, 0.062381435967785115, 0.06290202986036066,
    0.06342340520277294, 0.06394556020654474, 0.06446849311312877, 0.06499220219336062,
    0.06551668574692616, 0.06604194210184303, 0.0665679696139555, 0.06709476666644262,
    0.06762233166933895, 0.06815066305906756, 0.06867975929798498, 0.06920961887393762,
    0.06974024029982934, 0.0702716221131998, 0.07080376287581339, 0.07133666117325814,
    0.0718703156145546, 0.07240472483177425, 0.07293988747966705, 0.07347580223529812,
    0.07401246779769302, 0.07454988288749151, 0.07508804624660954, 0.0756269566379092,
    0.07616661284487634, 0.0767070136713058, 0.07724815794099384, 0.07779004449743775,
    0.07833267220354227, 0.07887603994133278, 0.07942014661167489, 0.07996499113400046,
    0.08051057244603975, 0.08105688950355949, 0.08160394128010687, 0.08215172676675911,
    0.08270024497187857, 0.08324949492087326, 0.08379947565596249, 0.08435018623594767,
    0.08490162573598803, 0.08545379324738117, 0.0860066878773483, 0.08656030874882405,
    0.08711465500025072, 0.08766972578537689, 0.0882255202730603, 0.08878203764707474,
    0.08933927710592107, 0.08989723786264214, 0.09045591914464149, 0.09101532019350579,
    0.09157544026483094, 0.09213627862805174, 0.09269783456627492, 0.09326010737611569,
    0.09382309636753743, 0.09438680086369476, 0.09495122020077963, 0.09551635372787054,
    0.0960822008067847, 0.09664876081193319, 0.0972160331301789, 0.09778401716069737,
    0.0983527123148402, 0.09892211801600127, 0.09949223369948548, 0.10006305881238006,
    0.10063459281342839, 0.10120683517290623, 0.1017797853725003, 0.10235344290518927,
    0.1029278072751269, 0.10350287799752754, 0.10407865459855371, 0.10465513661520587,
    0.1052323235952142, 0.10581021509693249, 0.106388810689234, 0.10696810995140929,
    0.10754811247306588, 0.1081288178540299, 0.10871022570424954, 0.1092923356437002,
    0.1098751473022915, 0.11045866031977603, 0.11104287434565965, 0.11162778903911362,
    0.11221340406888819, 0.11279971911322786, 0.11338673385978823, 0.11397444800555424,
    0.11456286125676007, 0.11515197332881036, 0.11574178394620294, 0.11633229284245296,
    0.11692349976001841, 0.11751540445022697, 0.11810800667320417, 0.11870130619780293,
    0.11929530280153426, 0.11988999627049933, 0.12048538639932271, 0.12108147299108685,
    0.12167825585726764, 0.12227573481767136, 0.12287390970037249, 0.12347278034165285,
    0.12407234658594178, 0.12467260828575738, 0.1252735653016488, 0.1258752175021396,
    0.1264775647636722, 0.1270806069705532, 0.12768434401489984, 0.12828877579658715,
    0.12889390222319655, 0.12949972320996483, 0.1301062386797345, 0.13071344856290476,
    0.1313213527973835, 0.13192995132854013, 0.13253924410915932, 0.1331492310993955,
    0.13375991226672826, 0.13437128758591857, 0.1349833570389658, 0.1355961206150655,
    0.13620957831056807, 0.1368237301289379, 0.13743857608071375, 0.13805411618346944,
    0.13867035046177548, 0.1392872789471614, 0.13990490167807873, 0.1405232186998648,
    0.14114223006470705, 0.14176193583160818, 0.14238233606635187, 0.14300343084146924,
    0.14362522023620589, 0.14424770433648956, 0.14487088323489852, 0.1454947570306305,
    0.14611932582947226, 0.14674458974376975, 0.14737054889239884, 0.14799720340073672,
    0.1486245534006338, 0.14925259903038615, 0.14988134043470866, 0.15051077776470856,
    0.15114091117785963, 0.15177174083797684, 0.15240326691519163, 0.1530354895859276,
    0.1536684090328769, 0.15430202544497684, 0.15493633901738732, 0.15557134995146854,
    0.1562070584547593, 0.15684346474095576, 0.1574805690298907, 0.15811837154751315,
    0.15875687252586873, 0.1593960722030801, 0.1600359708233283, 0.16067656863683405,
    0.16131786589983996, 0.16195986287459282, 0.16260255982932662, 0.16324595703824574,
    0.16389005478150873, 0.16453485334521245, 0.1651803530213767, 0.16582655410792912,
    0.16647345690869067, 0.16712106173336133, 0.16776936889750638, 0.16841837872254292,
    0.1690680915357269, 0.1697185076701405, 0.17036962746467976, 0.17102145126404292,
    0.1716739794187187, 0.17232721228497533, 0.17298115022484972, 0.17363579360613707,
    0.17429114280238087, 0.1749471981928632, 0.17560396016259544, 0.17626142910230927,
    0.17691960540844806, 0.17757848948315857, 0.1782380817342831, 0.1788983825753518,
    0.17955939242557545, 0.18022111170983857, 0.18088354085869277, 0.18154668030835053,
    0.18221053050067923, 0.18287509188319553, 0.18354036490906014, 0.18420635003707275,
    0.18487304773166743, 0.1855404584629083, 0.18620858270648535, 0.186877420943711,
    0.18754697366151635, 0.1882172413524483, 0.18888822451466664, 0.18955992365194158,
    0.1902323392736515, 0.19090547189478105, 0.19157932203591957, 0.1922538902232597,
    0.19292917698859643, 0.1936051828693263, 0.19428190840844692, 0.19495935415455692,
    0.19563752066185597, 0.19631640849014517, 0.1969960182048279, 0.19767635037691056,
    0.19835740558300402, 0.19903918440532503, 0.1997216874316981, 0.2004049152555575,
    0.20108886847594976, 0.20177354769753614, 0.20245895353059565, 0.2031450865910282,
    0.20383194750035805, 0.2045195368857375, 0.205207855379951, 0.20589690362141927,
    0.20658668225420385, 0.20727719192801197, 0.2079684332982016, 0.2086604070257867,
    0.20935311377744287, 0.21004655422551322, 0.21074072904801444, 0.21143563892864323,
    0.2121312845567829, 0.21282766662751035, 0.21352478584160312, 0.21422264290554693,
    0.21492123853154332, 0.21562057343751762, 0.21632064834712714, 0.21702146398976968,
    0.2177230211005922, 0.2184253204204998, 0.21912836269616512, 0.21983214868003761,
    0.22053667913035352, 0.22124195481114578, 0.2219479764922543, 0.2226547449493366,
    0.22336226096387846, 0.22407052532320515, 0.22477953882049262, 0.2254893022547791,
    0.22619981643097697, 0.22691108215988484, 0.22762310025819985, 0.22833587154853036,
    0.22904939685940878, 0.2297636770253047, 0.23047871288663827, 0.23119450528979385,
    0.231911055087134, 0.23262836313701352, 0.23334643030379398, 0.23406525745785842,
    0.2347848454756262, 0.23550519523956837, 0.23622630763822305, 0.23694818356621122,
    0.23767082392425273, 0.23839422961918258, 0.23911840156396744, 0.2398433406777225,
    0.24056904788572858, 0.24129552411944935, 0.2420227703165491, 0.24275078742091047,
    0.2434795763826528, 0.2442091381581504, 0.24493947371005131, 0.24567058400729627,
    0.24640247002513796, 0.24713513274516052, 0.2478685731552994, 0.24860279224986134,
    0.24933779102954487, 0.2500735705014608, 0.25081013167915317, 0.25154747558262053,
    0.2522856032383374, 0.25302451567927586, 0.2537642139449279, 0.25450469908132745,
    0.2552459721410733, 0.2559880341833518, 0.2567308862739602, 0.2574745294853299, 0.2582189648965506,
    0.2589641935933942, 0.25971021666833904, 0.260457035220595, 0.261204650356128, 0.2619530631876856,
    0.2627022748348224, 0.2634522864239262, 0.26420309908824385, 0.264954713967908, 0.2657071322099638,
    0.2664603549683961, 0.2672143834041569, 0.2679692186851929, 0.268724861986474, 0.2694813144900212,
    0.2702385773849357, 0.27099665186742766, 0.27175553914084577, 0.2725152404157069, 0.273275756909726,
    0.2740370898478465, 0.2747992404622712, 0.275562209992493, 0.2763259996853263, 0.27709061079493896,
    0.2778560445828841, 0.27862230231813256, 0.27938938527710566, 0.2801572947437082,
    0.2809260320093621, 0.28169559837304, 0.2824659951412994, 0.2832372236283174, 0.2840092851559254,
    0.28478218105364433, 0.2855559126587204, 0.28633048131616096, 0.2871058883787709,
    0.2878821352071894, 0.2886592231699271, 0.28943715364340344, 0.29021592801198476,
    0.2909955476680223, 0.2917760140118913, 0.29255732845202953, 0.2933394924049772,
    0.29412250729541656, 0.29490637455621227, 0.2956910956284521, 0.2964766719614879,
    0.29726310501297737, 0.2980503962489256, 0.29883854714372776, 0.29962755918021167,
    0.30041743384968106, 0.30120817265195926, 0.3019997770954332, 0.3027922486970979,
    0.3035855889826017, 0.3043797994862911, 0.3051748817512573, 0.30597083732938185,
    0.30676766778138403, 0.30756537467686773, 0.3083639595943692, 0.3091634241214053,
    0.3099637698545222, 0.3107649983993443, 0.31156711137062426, 0.3123701103922927,
    0.31317399709750904, 0.3139787731287126, 0.31478444013767415, 0.3155909997855481,
    0.3163984537429252, 0.3172068036898854, 0.318016051316052, 0.3188261983206454, 0.3196372464125383,
    0.32044919731031063, 0.32126205274230546, 0.3220758144466856, 0.3228904841714902,
    0.3237060636746925, 0.32452255472425784, 0.3253399590982022, 0.3261582785846515, 0.3269775149819015,
    0.32779767009847777, 0.3286187457531973, 0.32944074377522964, 0.3302636660041591,
    0.3310875142900476, 0.33191229049349846, 0.3327379964857198, 0.33356463414858967,
    0.33439220537472125, 0.33522071206752885, 0.33605015614129435, 0.33688053952123476,
    0.3377118641435699, 0.33854413195559124, 0.33937734491573096, 0.3402115049936321,
    0.34104661417021925, 0.3418826744377697, 0.3427196877999859, 0.3435576562720679, 0.3443965818807871,
    0.34523646666456037, 0.34607731267352526, 0.34691912196961555, 0.3477618966266378,
    0.34860563873034867, 0.3494503503785329, 0.35029603368108225, 0.351142690760075,
    0.35199032374985645, 0.3528389347971201, 0.3536885260609896, 0.35453909971310194,
    0.35539065793769076, 0.35624320293167117, 0.357096736904725, 0.35795126207938716,
    0.35880678069113275, 0.35966329498846517, 0.36052080723300484, 0.36137931969957926,
    0.36223883467631357, 0.36309935446472236, 0.36396088137980215, 0.36482341775012506,
    0.36568696591793315, 0.3665515282392341, 0.3674171070838975, 0.3682837048357525, 0.369151323892686,
    0.3700199666667423, 0.37088963558422355, 0.3717603330857914, 0.37263206162656926,
    0.37350482367624643, 0.37437862171918246, 0.37525345825451306, 0.3761293357962572,
    0.37700625687342487, 0.3778842240301266, 0.37876323982568344, 0.3796433068347387,
    0.3805244276473703, 0.38140660486920513, 0.3822898411215335, 0.38317413904142583,
    0.3840595012818499, 0.38494593051178966, 0.3858334294163653, 0.38672200069695434,
    0.3876116470713145, 0.3885023712737073, 0.3893941760550234, 0.39028706418290915,
    0.39118103844189445, 0.39207610163352213, 0.3929722565764786, 0.3938695061067259,
    0.3947678530776353, 0.3956673003601222, 0.39656785084278273, 0.3974695074320316, 0.3983722730522414,
    0.39927615064588384, 0.4001811431736722, 0.4010872536147053, 0.4019944849666132, 0.4029028402457046,
    0.40381232248711557, 0.40472293474496024, 0.40563468009248305, 0.40654756162221256,
    0.4074615824461172, 0.4083767456957626, 0.4092930545224707, 0.4102105120974809, 0.4111291216121124,
    0.4120488862779292, 0.41296980932690625, 0.413891894011598, 0.4148151436053084, 0.41573956140226337,
    0.41666515071778465, 0.41759191488846603, 0.4185198572723516, 0.41944898124911584,
    0.4203792902202459, 0.4213107876092261, 0.42224347686172414, 0.4231773614457801, 0.4241124448519971,
    0.42504873059373455, 0.4259862222073032, 0.42692492325216314, 0.4278648373111234,
    0.4288059679905445, 0.42974831892054305, 0.4306918937551988, 0.43163669617276423,
    0.4325827298758767, 0.4335299985917728, 0.43447850607250577, 0.43542825609516495,
    0.43637925246209835, 0.43733149900113766, 0.43828499956582595, 0.4392397580356482,
    0.44019577831626466, 0.44115306433974705, 0.44211162006481736, 0.44307144947709004,
    0.4440325565893168, 0.4449949454416345, 0.4459586201018162, 0.44692358466552523,
    0.44788984325657233, 0.4488574000271761, 0.44982625915822677, 0.4507964248595529,
    0.45176790137019185, 0.4527406929586634, 0.45371480392324703, 0.45469023859226215,
    0.4556670013243527, 0.4566450965087747, 0.45762452856568775, 0.45860530194645005,
    0.45958742113391765, 0.4605708906427469, 0.4615557150197014, 0.46254189884396224,
    0.4635294467274431, 0.46451836331510876, 0.4655086532852979, 0.46650032135005026,
    0.4674933722554382, 0.4684878107819021, 0.4694836417445908, 0.4704808699937061, 0.471479500414852,
    0.4724795379293885, 0.4734809874947903, 0.47448385410501, 0.4754881427908464, 0.47649385862031773,
    0.4775010066990397, 0.4785095921706091, 0.47951962021699196, 0.4805310960589177,
    0.48154402495627807, 0.4825584122085321, 0.4835742631551159, 0.484591583175859, 0.4856103776914055,
    0.486630652163642, 0.4876524120961305, 0.48867566303454835, 0.4897004105671334, 0.4907266603251363,
    0.49175441798327824, 0.49278368926021604, 0.4938144799190132, 0.4948467957676181,
    0.4958806426593485, 0.4969160264933835, 0.4979529532152623, 0.4989914288173901, 0.5000314593395516,
    0.5010730508694314, 0.5021162095431427, 0.5031609415457631, 0.5042072531118783, 0.5052551505261345,
    0.5063046401237978, 0.507355728291323, 0.50840842146693, 0.5094627261411893, 0.5105186488576157,
    0.5115761962132717, 0.5126353748593795, 0.5136961915019419, 0.5147586529023733, 0.51582276587814,
    0.5168885373034101, 0.5179559741097135, 0.5190250832866121, 0.5200958718823804, 0.521168347004696,
    0.5222425158213421, 0.5233183855609194, 0.5243959635135702, 0.5254752570317139, 0.5265562735307933,
    0.5276390204900331, 0.5287235054532108, 0.5298097360294393, 0.5308977198939624, 0.531987464788963,
    0.5330789785243838, 0.5341722689787622, 0.535267344100078, 0.5363642119066151, 0.5374628804878372,
    0.5385633580052783, 0.5396656526934474, 0.540769772860748, 0.5418757268904136, 0.5429835232414582,
    0.5440931704496422, 0.5452046771284563, 0.5463180519701196, 0.5474333037465967, 0.5485504413106305,
    0.5496694735967935, 0.550790409622557, 0.5519132584893782, 0.5530380293838066, 0.5541647315786092,
    0.5552933744339154, 0.5564239673983817, 0.5575565200103776, 0.5586910418991909, 0.5598275427862558,
    0.5609660324864016, 0.5621065209091249, 0.5632490180598831, 0.5643935340414123, 0.5655400790550685,
    0.566688663402193, 0.567839297485503, 0.568991991810507, 0.570146756986947, 0.5713036037302663,
    0.5724625428631057, 0.5736235853168259, 0.5747867421330597, 0.5759520244652926, 0.5771194435804733,
    0.5782890108606547, 0.5794607378046657, 0.5806346360298157, 0.5818107172736309, 0.5829889933956243,
    0.5841694763791001, 0.5853521783329928, 0.5865371114937425, 0.5877242882272067, 0.5889137210306096,
    0.5901054225345304, 0.5912994055049307, 0.5924956828452221, 0.5936942675983764, 0.5948951729490766,
    0.5960984122259124, 0.597303998903621, 0.5985119466053717, 0.5997222691050995, 0.6009349803298853,
    0.6021500943623861, 0.6033676254433155, 0.6045875879739765, 0.6058099965188469, 0.6070348658082199,
    0.6082622107408999, 0.6094920463869575, 0.6107243879905412, 0.6119592509727514, 0.6131966509345762,
    0.6144366036598907, 0.6156791251185224, 0.6169242314693835, 0.6181719390636726, 0.6194222644481477,
    0.6206752243684719, 0.6219308357726342, 0.6231891158144478, 0.6244500818571272, 0.6257137514769474,
    0.6269801424669862, 0.6282492728409533, 0.6295211608371081, 0.6307958249222678, 0.632073283795911,
    0.6333535563943757, 0.6346366618951589, 0.6359226197213165, 0.63721144954597, 0.6385031712969207,
    0.639797805161376, 0.6410953715907903, 0.6423958913058249, 0.6436993853014291, 0.6450058748520482,
    0.64631538151696, 0.6476279271457456, 0.6489435338838977, 0.650262224178571, 0.6515840207844793,
    0.652908946769943, 0.6542370255230937, 0.6555682807582387, 0.6569027365223921, 0.658240417201977,
    0.6595813475297055, 0.6609255525916403, 0.6622730578344461, 0.663623889072836, 0.664978072497219,
    0.6663356346815562, 0.6676966025914328, 0.6690610035923519, 0.6704288654582594, 0.6718002163803071,
    0.6731750849758618, 0.6745535002977703, 0.6759354918438877, 0.6773210895668799, 0.6787103238843084,
    0.6801032256890092, 0.6814998263597748, 0.6829001577723519, 0.6843042523107645, 0.6857121428789766,
    0.6871238629129046, 0.6885394463927946, 0.6899589278559775, 0.6913823424100151, 0.6928097257462544,
    0.6942411141538042, 0.6956765445339494, 0.6971160544150236, 0.6985596819677531, 0.7000074660210962,
    0.7014594460785923, 0.7029156623352459, 0.7043761556949635, 0.7058409677885683, 0.7073101409924157,
    0.7087837184476338, 0.7102617440800157, 0.7117442626205914, 0.7132313196269067, 0.7147229615050402,
    0.7162192355323912, 0.7177201898812692, 0.719225873643323, 0.7207363368548446, 0.7222516305229876,
    0.7237718066529407, 0.7252969182761003, 0.7268270194792865, 0.728362165435052, 0.7299024124331331,
    0.7314478179130985, 0.7329984404982494, 0.7345543400308333, 0.7361155776086342, 0.7376822156230041,
    0.7392543177984089, 0.7408319492335623, 0.7424151764442273, 0.7440040674077684, 0.7455986916095457,
    0.7471991200912433, 0.7488054255012332, 0.7504176821470815, 0.7520359660503099, 0.753660355003533,
    0.7552909286301, 0.756927768446376, 0.7585709579268106, 0.7602205825719464, 0.7618767299795339,
    0.7635394899189308, 0.7652089544089706, 0.7668852177995062, 0.7685683768568417, 0.7702585308532832,
    0.7719557816610584, 0.7736602338508661, 0.7753719947953447, 0.7770911747777611, 0.7788178871062514,
    0.7805522482339647, 0.7822943778854909, 0.7840443991899819, 0.7858024388214074, 0.7875686271464233,
    0.7893430983803658, 0.7911259907519297, 0.7929174466771333, 0.7947176129432217, 0.7965266409032197,
    0.7983446866819001, 0.8001719113940068, 0.8020084813756402, 0.8038545684297967, 0.8057103500871445,
    0.8075760098832138, 0.8094517376532946, 0.8113377298464545, 0.8132341898602238, 0.8151413283976512,
    0.8170593638485967, 0.81898852269732, 0.8209290399586331, 0.82288115964512, 0.8248451352681943,
    0.8268212303760608, 0.8288097191319855, 0.8308108869366551, 0.8328250310988383, 0.8348524615590472,
    0.836893501671447, 0.8389484890498953, 0.8410177764847078, 0.8431017329375701, 0.8452007446229565,
    0.8473152161855025, 0.849445571984027, 0.8515922574943438, 0.8537557408446834, 0.8559365144994924,
    0.8581350971096553, 0.8603520355498534, 0.8625879071669024, 0.8648433222666103, 0.8671189268710697,
    0.8694154057834963, 0.8717334860039323, 0.8740739405465721, 0.8764375927184239, 0.8788253209298641,
    0.8812380641208224, 0.8836768279024628, 0.886142691534051, 0.8886368158792316, 0.8911604525164829,
    0.8937149542168068, 0.8963017870500543, 0.8989225444427956, 0.9015789635895461, 0.9042729447212573,
    0.9070065738683588, 0.9097821499316295, 0.9126022171089607, 0.9154696040430128, 0.9183874714881324,
    0.921359370895797, 0.9243893171639266, 0.9274818800068626, 0.9306423001700084, 0.9338766393446883,
    0.9371919766488178, 0.9405966708099079, 0.944100717285554, 0.9477162463741197, 0.951458237481501,
    0.9553455774425619, 0.9594026915779283, 0.963662181667048, 0.9681693588811702, 0.9729906689952972,
    0.9782311059099662, 0.984076139692315, 0.990920388454545, 1.0
)

#endif

#ifdef SPRNG_MARKS_OPENMP_TARGETS
#pragma omp end declare target
#endif

#undef SPRNG_DRAW_DEVICE
#undef SPRNG_DRAW_ROUTINE
#undef SPRNG_DRAW_FUNCTION
#undef SPRNG_DRAW_RARE
#undef SPRNG_DRAW_CONSTANT
#undef SPRNG_DRAW_TABLE
#undef SPRNG_DRAW_CAST
#undef SPRNG_DRAW_ABS
#undef SPRNG_DRAW_COPYSIGN
#undef SPRNG_DRAW_SQRT
#undef SPRNG_DRAW_RETURN_FMA
#undef SPRNG_DRAW_HIDES_PRODUCTS

#endif /* SPRNG_DRAW_H */
