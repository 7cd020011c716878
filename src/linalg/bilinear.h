/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products over K = GF(p^n) from fewer than n^2 products over GF(p). A formula of rank R has linear
 * forms e_r on K and weights w_r in K, with a b = sum e_r(a) e_r(b) w_r for all a and b. It holds
 * for matrices too, with e_r applied to each entry. */
#ifndef LANG_LINALG_BILINEAR_H
#define LANG_LINALG_BILINEAR_H

#include "linalg/mat.h"

/* Past this degree, applying the forms costs more than a product of polynomials. */
enum { BILINEAR_LARGEST_DEGREE = 128 };

/* Whether the field is a proper extension within that degree, of a prime with kernels. */
bool bilinear_applies(const field_t *field);

/* A bound for the rank of the formula: 2 n - 1 if p >= 2 n - 2, and Karatsuba's at worst. */
long bilinear_rank(const field_t *field);

/* c = a * b, and the product entry by entry, for matrices without gaps. c may be a factor. */
void bilinear_mul(mat_t c, mat_t a, mat_t b);
void bilinear_mul_entrywise(mat_t c, mat_t a, mat_t b);

#endif
