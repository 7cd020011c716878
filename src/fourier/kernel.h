/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The transforms, for the instruction set and the precision of the file that includes this. That
 * file defines the macros of lanes.h, and KERNELS as the name of the result.
 *
 * A backward step undoes the forward step, but for a factor that is divided out at the end. */
#ifndef LANG_FOURIER_KERNEL_H
#define LANG_FOURIER_KERNEL_H

#include "fourier/lanes.h"

/* A leaf is a node of four vectors, which is taken apart in registers. */
enum { LEAF_POINTS = 4 * LANES, LANE_LEVELS = __builtin_ctz(LANES) };

typedef struct {
    real_t *data; /* the real parts of all points, and then the imaginary parts */
    long points;
    const real_t *re, *im; /* the roots of the nodes */
    const fourier_sum_t *sum;
} transform_t;

INLINE complex_t node_root(const transform_t *t, long node)
{
    return complex_repeat(t->re[node], t->im[node]);
}

INLINE void butterfly(complex_t *x, complex_t *y, complex_t root, bool backward)
{
    const complex_t a = *x, b = backward ? *y : complex_mul(*y, root);
    *x = complex_add(a, b);
    *y = backward ? complex_mul_conjugate(complex_sub(a, b), root) : complex_sub(a, b);
}

/* Between the quarters of a node and its grandchildren, given its root and its children's. */
INLINE void two_levels(complex_t x[4], const complex_t roots[3], bool backward)
{
    UNROLLED
    for (int step = 0; step < 2; step++) {
        if ((step == 0) != backward) {
            butterfly(&x[0], &x[2], roots[0], backward);
            butterfly(&x[1], &x[3], roots[0], backward);
        } else {
            butterfly(&x[0], &x[1], roots[1], backward);
            butterfly(&x[2], &x[3], roots[2], backward);
        }
    }
}

INLINE void pass_of_two(const transform_t *t, long start, long size, long node, bool backward)
{
    const long points = t->points, half = size / 2;
    const complex_t root = node_root(t, node);
    for (real_t *at = t->data + start, *end = at + half; at < end; at += LANES) {
        complex_t x = complex_load(at, points), y = complex_load(at + half, points);
        butterfly(&x, &y, root, backward);
        complex_store(at, points, x);
        complex_store(at + half, points, y);
    }
}

INLINE void pass_of_four(const transform_t *t, long start, long size, long node, bool backward)
{
    const long points = t->points, quarter = size / 4;
    const complex_t roots[] = {node_root(t, node), node_root(t, 2 * node),
                               node_root(t, 2 * node + 1)};
    for (real_t *at = t->data + start, *end = at + quarter; at < end; at += LANES) {
        complex_t x[4];
        UNROLLED
        for (long j = 0; j < 4; j++)
            x[j] = complex_load(at + j * quarter, points);
        two_levels(x, roots, backward);
        UNROLLED
        for (long j = 0; j < 4; j++)
            complex_store(at + j * quarter, points, x[j]);
    }
}

/* The split of x^m - i into three: a twist by powers of a cube root of i, and a transform of
 * length 3. */
INLINE void pass_of_three(const transform_t *t, bool backward)
{
    const long points = t->points, third = points / 3;
    const real_t sine = (real_t)0.86602540378443864676, half = (real_t)0.5;
    const real_t turn = backward ? -sine : sine;
    const complex_t twists[] = {complex_repeat(sine, half), complex_repeat(half, sine)};
    for (real_t *at = t->data, *end = at + third; at < end; at += LANES) {
        const complex_t x = complex_load(at, points);
        complex_t y = complex_load(at + third, points), z = complex_load(at + 2 * third, points);
        if (!backward) {
            y = complex_mul(y, twists[0]);
            z = complex_mul(z, twists[1]);
        }
        const complex_t sum = complex_add(y, z), difference = complex_sub(y, z);
        const complex_t middle = {x.re - half * sum.re, x.im - half * sum.im};
        const complex_t side = {-turn * difference.im, turn * difference.re};
        y = complex_add(middle, side);
        z = complex_sub(middle, side);
        complex_store(at, points, complex_add(x, sum));
        complex_store(at + third, points, backward ? complex_mul_conjugate(y, twists[0]) : y);
        complex_store(at + 2 * third, points, backward ? complex_mul_conjugate(z, twists[1]) : z);
    }
}

/* A level inside the vectors of a leaf. A pair of vectors holds consecutive nodes, in turns, and
 * the exchange brings their low halves to the first vector and their high halves to the second. */
INLINE void lane_level(const transform_t *t, complex_t x[4], long leaf, int level, bool backward)
{
    const int run = LANES >> (level + 1);
    UNROLLED
    for (long j = 0; j < 4; j += 2) {
        const long first = (4 * leaf + j) << level;
        const complex_t roots = {spread_runs(t->re + first, run), spread_runs(t->im + first, run)};
        if (backward)
            butterfly(&x[j], &x[j + 1], roots, true);
        exchange_runs(&x[j].re, &x[j + 1].re, run);
        exchange_runs(&x[j].im, &x[j + 1].im, run);
        if (!backward)
            butterfly(&x[j], &x[j + 1], roots, false);
    }
}

INLINE complex_t spectra_product(const real_t *a, const real_t *b, long place, long points)
{
    return complex_mul(complex_load(a + place, points), complex_load(b + place, points));
}

/* Going backward, a leaf starts from the sum of products. */
INLINE void transform_leaf(const transform_t *t, long start, long node, bool backward)
{
    const long points = t->points;
    complex_t x[4];
    UNROLLED
    for (long j = 0; j < 4; j++)
        x[j] = backward ? spectra_product(t->sum->a, t->sum->b, start + j * LANES, points)
                        : complex_load(t->data + start + j * LANES, points);
    if (backward && t->sum->c) {
        UNROLLED
        for (long j = 0; j < 4; j++)
            x[j] =
                complex_add(x[j], spectra_product(t->sum->c, t->sum->d, start + j * LANES, points));
    }
    const complex_t roots[] = {node_root(t, node), node_root(t, 2 * node),
                               node_root(t, 2 * node + 1)};
    if (!backward)
        two_levels(x, roots, false);
    UNROLLED
    for (int step = 0; step < LANE_LEVELS; step++)
        lane_level(t, x, node, backward ? LANE_LEVELS - 1 - step : step, backward);
    if (backward)
        two_levels(x, roots, true);
    UNROLLED
    for (long j = 0; j < 4; j++)
        complex_store(t->data + start + j * LANES, points, x[j]);
}

/* A node has two children or four grandchildren below it, so that the leaves come out right. */
INLINE long branching(long size)
{
    return __builtin_ctzl(size / LEAF_POINTS) % 2 ? 2 : 4;
}

/* A node of up to this many points stays in the first cache, and is done level by level. */
enum { CACHED_POINTS = 8192 / REAL_BYTES / 2 };

INLINE void pass_of_nodes(const transform_t *t, long start, long size, long first, long count,
                          bool backward)
{
    if (size == LEAF_POINTS)
        for (long j = 0; j < count; j++)
            transform_leaf(t, start + j * size, first + j, backward);
    else if (branching(size) == 2)
        for (long j = 0; j < count; j++)
            pass_of_two(t, start + j * size, size, first + j, backward);
    else
        for (long j = 0; j < count; j++)
            pass_of_four(t, start + j * size, size, first + j, backward);
}

/* These transform count consecutive nodes of one size, and all below them. */
static TARGET void forward_nodes(const transform_t *shared, long start, long size, long first,
                                 long count)
{
    const transform_t t = *shared;
    if (count > 1 && count * size > CACHED_POINTS) {
        for (long j = 0; j < count; j++)
            forward_nodes(shared, start + j * size, size, first + j, 1);
        return;
    }
    pass_of_nodes(&t, start, size, first, count, false);
    const long parts = branching(size);
    if (size > LEAF_POINTS)
        forward_nodes(shared, start, size / parts, first * parts, count * parts);
}

static TARGET void backward_nodes(const transform_t *shared, long start, long size, long first,
                                  long count)
{
    const fourier_sum_t sum = *shared->sum;
    const transform_t t = {shared->data, shared->points, shared->re, shared->im, &sum};
    if (count > 1 && count * size > CACHED_POINTS) {
        for (long j = 0; j < count; j++)
            backward_nodes(shared, start + j * size, size, first + j, 1);
        return;
    }
    const long parts = branching(size);
    if (size > LEAF_POINTS)
        backward_nodes(shared, start, size / parts, first * parts, count * parts);
    pass_of_nodes(&t, start, size, first, count, true);
}

/* The compiler vectorises the two conversions. Their last block overlaps the one before it, as a
 * scalar end would take as long as all the rest. */
INLINE void centre_residues(real_t *restrict r, const uint8_t *restrict a, long count, uint8_t p)
{
    const uint8_t largest = p / 2;
    for (long i = 0; i < count; i++)
        r[i] = (int8_t)(a[i] - (a[i] > largest ? p : 0));
}

INLINE void round_to_residues(uint8_t *restrict r, const real_t *restrict a, long count,
                              real_t scale, uint8_t p)
{
    const real_t modulus = p, reciprocal = 1 / modulus;
    for (long i = 0; i < count; i++) {
        const real_t shifted = a[i] * scale + ROUNDER, integer = shifted - ROUNDER;
        const real_t shifted_quotient = integer * reciprocal + ROUNDER;
        const int8_t centred = (int8_t)(int32_t)(integer - (shifted_quotient - ROUNDER) * modulus);
        r[i] = centred + (centred < 0 ? p : 0);
    }
}

static TARGET void forward(void *spectrum, const uint8_t *a, long count, const fourier_plan_t *plan,
                           fourier_roots_t roots)
{
    const transform_t t = {spectrum, plan->length / 2, roots.re, roots.im, NULL};
    const long trees = t.points % 3 == 0 ? 3 : 1, last = count - LINE_BYTES;
    centre_residues(t.data, a, last < 0 ? count : count & -LINE_BYTES, plan->p);
    if (last > 0)
        centre_residues(t.data + last, a + last, LINE_BYTES, plan->p);
    memset(t.data + count, 0, (plan->length - count) * sizeof(real_t));
    if (trees == 3)
        pass_of_three(&t, false);
    forward_nodes(&t, 0, t.points / trees, trees, trees);
}

static TARGET void backward(uint8_t *r, long first, long count, const fourier_sum_t *sum,
                            void *room, const fourier_plan_t *plan, fourier_roots_t roots)
{
    const transform_t t = {room, plan->length / 2, roots.re, roots.im, sum};
    const long trees = t.points % 3 == 0 ? 3 : 1, last = count - LINE_BYTES;
    const real_t scale = 1 / (real_t)t.points;
    backward_nodes(&t, 0, t.points / trees, trees, trees);
    if (trees == 3)
        pass_of_three(&t, true);
    round_to_residues(r, t.data + first, last < 0 ? count : count & -LINE_BYTES, scale, plan->p);
    if (last > 0)
        round_to_residues(r + last, t.data + first + last, LINE_BYTES, scale, plan->p);
}

const fourier_kernels_t KERNELS = {forward, backward};

#endif
