/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The inner loops of the transforms, which exist for each instruction set and each precision.
 *
 * The factors of x^m - i form a tree. Node k stands for some x^d - r, its root is a square root w
 * of r, and its children 2k and 2k + 1 stand for x^(d/2) - w and x^(d/2) + w. If m is a power of
 * two, the top is node 1. Otherwise the nodes 3, 4 and 5 are the tops of three trees, for the cube
 * roots of i. Neither numbering depends on m. */
#ifndef LANG_FOURIER_TRANSFORM_H
#define LANG_FOURIER_TRANSFORM_H

#include "bytes/path.h"
#include "fourier/fourier.h"

#ifdef __FAST_MATH__
#error "rounding by addition needs IEEE arithmetic"
#endif

/* The fewest points in a tree: four vectors of the most lanes. */
enum { FEWEST_POINTS = 64 };

/* The parts of the roots of the nodes, as floats or as doubles. */
typedef struct {
    const void *re, *im;
} fourier_roots_t;

typedef struct {
    void (*forward)(void *spectrum, const uint8_t *a, long count, const fourier_plan_t *plan,
                    fourier_roots_t roots);
    void (*backward)(uint8_t *r, long first, long count, const fourier_sum_t *sum, void *room,
                     const fourier_plan_t *plan, fourier_roots_t roots);
} fourier_kernels_t;

extern const fourier_kernels_t fourier_portable_single, fourier_portable_double,
    fourier_avx2_single, fourier_avx2_double, fourier_avx512_single, fourier_avx512_double;

#endif
