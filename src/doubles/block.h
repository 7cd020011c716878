/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The inner loop of a product, which exists once for each instruction set. */
#ifndef LANG_DOUBLES_BLOCK_H
#define LANG_DOUBLES_BLOCK_H

#include "bytes/path.h"
#include "doubles/doubles.h"

#ifdef __FAST_MATH__
#error "rounding by addition needs IEEE arithmetic"
#endif

enum {
    /* A block of the left factor has at most this many lines and terms: 96 KB as doubles. A line
     * is a row, or the high or the low halves of its entries. */
    BLOCK_LINES = 96,
    BLOCK_TERMS = 128,
    /* The unit of a high half. */
    HALF_UNIT = 1 << 16
};

/* No dimension is zero, and the sums must stay below 2^53 - 2^48 in size. For that the entries of a
 * are centred, and cut into two centred halves if `split` is set. */
typedef struct {
    double_mat_t c, a, b;
    product_mode_t mode;
    double p;
    bool split;
} double_block_t;

void double_block_portable(const double_block_t *block);
void double_block_avx2(const double_block_t *block);
void double_block_avx512(const double_block_t *block);

#endif
