/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The product of matrices, a strip of VEC_BYTES columns at a time. The rows of b are taken in
 * groups of four and interleaved; a is read where it lies.
 *
 * The last group ends with the last row, and has zeros for the rows that it shares with the group
 * before it. A strip of half the width is spread over the even bytes, and needs two phases only. */
#ifndef LANG_BYTES_KERNEL_PRODUCT_H
#define LANG_BYTES_KERNEL_PRODUCT_H

#include "bytes/vec.h"

/* Up to this many rows do not repay storing the interleaved strip. */
enum { FEW_ROWS = 2 };

/* Transposes the 4 x 4 bytes in each lane. */
INLINE void interleave(vec_t group[4])
{
    vec16_t pairs[4];
    UNROLLED
    for (int i = 0; i < 4; i += 2) {
        vec16_t x = (vec16_t)group[i], y = (vec16_t)group[i + 1];
        pairs[i] = (x & 0xff) | y << 8;
        pairs[i + 1] = x >> 8 | (y & 0xff00);
    }
    UNROLLED
    for (int j = 0; j < 2; j++) {
        vec32_t x = (vec32_t)pairs[j], y = (vec32_t)pairs[j + 2];
        group[j] = (vec_t)((x & 0xffff) | y << 16);
        group[j + 2] = (vec_t)(x >> 16 | (y & 0xffff0000));
    }
}

/* The group that brings in the rows of a strip from the given one on. */
INLINE void load_group(vec_t group[4], byte_mat_t strip, long row, bool half)
{
    long first = smaller(row, strip.rows - 4);
    UNROLLED
    for (int i = 0; i < 4; i++) {
        group[i] = (vec_t){0};
        if (first == row || first + i >= row) {
            const uint8_t *entries = byte_row(strip, first + i);
            __builtin_prefetch(entries + 2L * LINE_BYTES, 0, 2);
            group[i] = vec_load(entries, strip.cols);
        }
        if (half)
            group[i] = vec_spread_half(group[i]);
    }
    interleave(group);
}

/* Some rows of one strip of the product, from the stored groups or straight from b. */
INLINE void multiply_tile(const byte_product_t *strip, const vec_t *groups, bool stored, long row,
                          int rows, bool half, terms_t terms)
{
    byte_mat_t a = strip->a, b = strip->b, c = strip->c;
    byte_modulus_t mod = strip->mod;
    product_mode_t mode = strip->mode;
    vec32_t sums[TILE_ROWS][4];
    UNROLLED
    for (int i = 0; i < rows; i++) {
        __builtin_prefetch(byte_row(c, row + i) + LINE_BYTES - 1, 1);
        sums[i][0] = sums[i][1] = sums[i][2] = sums[i][3] = (vec32_t){0};
    }
    long k = 0;
    do {
        const uint8_t *left = byte_row(a, row) + smaller(k, a.cols - 4);
        vec_t group[4];
        if (!stored)
            load_group(group, b, k, false);
        UNROLLED
        for (int i = 0; i < rows; i++) {
            vec_t x = vec_repeat(left + i * a.stride);
            UNROLLED
            for (int j = 0; j < 4; j += 1 + half)
                sums[i][j] = stored ? vec_dot(sums[i][j], x, groups[k + j], terms)
                                    : vec_dot(sums[i][j], group[j], vec_signed(x, mod), terms);
        }
        k += 4;
    } while (k < a.cols);
    UNROLLED
    for (int i = 0; i < rows; i++) {
        uint8_t *out = byte_row(c, row + i);
        bool negate = mode == PRODUCT_ADD;
        vec_t x = half ? vec_gather_half(vec_remainders(sums[i][0], sums[i][2], negate, mod, terms))
                       : vec_from_phases(sums[i], negate, mod, terms);
        vec_store(out, mode == PRODUCT_SET ? x : vec_sub(vec_load(out, c.cols), x, mod), c.cols);
    }
}

INLINE void multiply_stored(const byte_product_t *strip, vec_t *groups, bool half, terms_t terms)
{
    byte_mat_t b = strip->b;
    byte_modulus_t mod = strip->mod;
    for (long k = 0; k < b.rows; k += 4) {
        vec_t group[4];
        load_group(group, b, k, half);
        UNROLLED
        for (int j = 0; j < 4; j += 1 + half)
            groups[k + j] = vec_signed(group[j], mod);
    }
    long row = 0;
    for (; row + TILE_ROWS <= strip->c.rows; row += TILE_ROWS)
        multiply_tile(strip, groups, true, row, TILE_ROWS, half, terms);
    for (; row < strip->c.rows; row++)
        multiply_tile(strip, groups, true, row, 1, half, terms);
}

INLINE void multiply_strip(const byte_product_t *strip, vec_t *groups, terms_t terms)
{
    if (strip->c.rows == 1)
        multiply_tile(strip, groups, false, 0, 1, false, terms);
    else if (strip->c.rows == FEW_ROWS)
        multiply_tile(strip, groups, false, 0, FEW_ROWS, false, terms);
    else if (strip->c.cols <= VEC_BYTES / 2)
        multiply_stored(strip, groups, true, terms);
    else
        multiply_stored(strip, groups, false, terms);
}

static TARGET void multiply(const byte_product_t *product)
{
    vec_t groups[MOST_TERMS];
    byte_product_t strip = *product;
    for (long j = 0; j < product->c.cols; j += VEC_BYTES) {
        strip.b.entries = product->b.entries + j;
        strip.c.entries = product->c.entries + j;
        strip.b.cols = strip.c.cols = smaller(VEC_BYTES, product->c.cols - j);
        CALL_FOR_TERMS(strip.a.cols, strip.mod.p, multiply_strip, &strip, groups);
    }
}

#endif
