/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products modulo a prime 256 < p < 2^32, with one reduced residue to a word. The sums are formed
 * exactly in doubles, with the instruction set that byte_path_select has chosen. */
#ifndef LANG_DOUBLES_DOUBLES_H
#define LANG_DOUBLES_DOUBLES_H

#include "bytes/bytes.h"

/* A window on a row-major matrix. Any dimension may be zero, and a factor's rows may overlap. */
typedef struct {
    uint64_t *entries;
    long rows, cols, stride;
} double_mat_t;

/* c = a * b, c += a * b or c -= a * b. c overlaps neither factor. */
void double_mat_mul(double_mat_t c, double_mat_t a, double_mat_t b, product_mode_t mode,
                    uint64_t p);

/* The a_length + b_length - 1 coefficients of a * b, in quadratic time. Lengths are positive; r
 * overlaps no factor. */
void double_poly_mul(uint64_t *r, const uint64_t *a, long a_length, const uint64_t *b,
                     long b_length, uint64_t p);

#endif
