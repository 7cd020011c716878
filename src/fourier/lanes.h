/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Vectors of complex numbers. The including file defines REAL_BYTES, LANES and TARGET. */
#ifndef LANG_FOURIER_LANES_H
#define LANG_FOURIER_LANES_H

#include "fourier/transform.h"

#define INLINE static inline __attribute__((always_inline)) TARGET

/* Adding ROUNDER rounds a number to an integer. */
#if REAL_BYTES == 4
typedef float real_t;
typedef int32_t index_t;
#define ROUNDER 0x1.8p23F
#else
typedef double real_t;
typedef int64_t index_t;
#define ROUNDER 0x1.8p52
#endif

typedef real_t reals_t __attribute__((vector_size(LANES * REAL_BYTES), may_alias));
typedef index_t indices_t __attribute__((vector_size(LANES * REAL_BYTES)));

typedef struct {
    reals_t re, im;
} complex_t;

/* The list of f(lane, argument) for all lanes. */
#define FOR_2(f, first, k) f((first), k), f((first) + 1, k)
#define FOR_4(f, first, k) FOR_2(f, first, k), FOR_2(f, (first) + 2, k)
#define FOR_8(f, first, k) FOR_4(f, first, k), FOR_4(f, (first) + 4, k)
#define FOR_16(f, first, k) FOR_8(f, first, k), FOR_8(f, (first) + 8, k)
#define FOR_COUNT(count, f, k) FOR_##count(f, 0, k)
#define FOR_LANES(count, f, k) FOR_COUNT(count, f, k)

/* The vector with entry f(lane, k) of the concatenation of x and y in each lane. */
#ifdef __clang__
#define SHUFFLE(x, y, f, k) __builtin_shufflevector(x, y, FOR_LANES(LANES, f, k))
#else
#define SHUFFLE(x, y, f, k) __builtin_shuffle(x, y, (indices_t){FOR_LANES(LANES, f, k)})
#endif

/* Exchanges the odd runs of that many lanes in x with the even runs in y. */
#define EVEN_RUNS(lane, run) ((lane) & (run) ? LANES + (lane) - (run) : (lane))
#define ODD_RUNS(lane, run) ((lane) & (run) ? LANES + (lane) : (lane) + (run))
#define EXCHANGE_CASE(run)                                                                         \
    case run:                                                                                      \
        *x = SHUFFLE(a, b, EVEN_RUNS, (run) % LANES);                                              \
        *y = SHUFFLE(a, b, ODD_RUNS, (run) % LANES);                                               \
        break;

INLINE void exchange_runs(reals_t *x, reals_t *y, int run)
{
    const reals_t a = *x, b = *y;
    switch (run) {
        EXCHANGE_CASE(1)
        EXCHANGE_CASE(2)
        EXCHANGE_CASE(4)
        EXCHANGE_CASE(8)
    default:
        break;
    }
}

/* The first LANES / run numbers, each repeated to fill a run. It reads a whole vector. */
#define RUN_NUMBER(lane, run) ((lane) / (run))

INLINE reals_t spread_runs(const real_t *numbers, int run)
{
    reals_t x;
    memcpy(&x, numbers, sizeof x);
    return run == 1   ? x
           : run == 2 ? SHUFFLE(x, x, RUN_NUMBER, 2)
           : run == 4 ? SHUFFLE(x, x, RUN_NUMBER, 4)
                      : SHUFFLE(x, x, RUN_NUMBER, 8);
}

INLINE complex_t complex_repeat(real_t re, real_t im)
{
    return (complex_t){re - (reals_t){0}, im - (reals_t){0}};
}

/* The imaginary parts lie `apart` places after the real ones. */
INLINE complex_t complex_load(const real_t *at, long apart)
{
    return (complex_t){*(const reals_t *)at, *(const reals_t *)(at + apart)};
}

INLINE void complex_store(real_t *at, long apart, complex_t x)
{
    *(reals_t *)at = x.re;
    *(reals_t *)(at + apart) = x.im;
}

INLINE complex_t complex_add(complex_t x, complex_t y)
{
    return (complex_t){x.re + y.re, x.im + y.im};
}

INLINE complex_t complex_sub(complex_t x, complex_t y)
{
    return (complex_t){x.re - y.re, x.im - y.im};
}

INLINE complex_t complex_mul(complex_t x, complex_t y)
{
    return (complex_t){x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re};
}

/* x times the conjugate of y */
INLINE complex_t complex_mul_conjugate(complex_t x, complex_t y)
{
    return (complex_t){x.re * y.re + x.im * y.im, x.im * y.re - x.re * y.im};
}

#endif
