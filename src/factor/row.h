/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Polynomials as matrices of one row, with the constant term first. Each result is new scratch
 * memory and has no leading zeros, so zero has no columns. */
#ifndef LANG_FACTOR_ROW_H
#define LANG_FACTOR_ROW_H

#include "linalg/mat.h"

static inline long row_degree(mat_t a)
{
    return a.cols - 1;
}

/* Row i of a, in the same memory: with its leading zeros, and without. */
static inline mat_t row_at(mat_t a, long i)
{
    return mat_window(a, i, 0, 1, a.cols);
}
mat_t row_trimmed(mat_t a);

/* Copies a to the start of r, and fills the rest with zeros. a may be a part of r. */
void row_set(mat_t r, mat_t a);

/* Overwrites the start of r with a, and returns that part. */
mat_t row_replace(mat_t r, mat_t a);

mat_t row_monomial(long degree, const field_t *field);
mat_t row_difference(mat_t a, mat_t b);
mat_t row_product(mat_t a, mat_t b);
mat_t row_derivative(mat_t a);
mat_t row_gcd(mat_t a, mat_t b);
mat_t row_monic(mat_t a);

/* b has no leading zero. */
mat_t row_quotient(mat_t a, mat_t b);
mat_t row_remainder(mat_t a, mat_t b);

#endif
