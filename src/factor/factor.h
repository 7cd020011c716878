/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Factors and modular powers of polynomials, by products on the vector kernels. Unlike FLINT's
 * functions behind field/poly.h, these reach checkpoints. */
#ifndef LANG_FACTOR_FACTOR_H
#define LANG_FACTOR_FACTOR_H

#include "linalg/mat.h"

/* Whether they apply to a polynomial, or modulus, without leading zeros, and beat FLINT there. */
bool factor_pays(mat_t f, bool only_linear);
bool factor_powmod_pays(mat_t m);

/* As poly_factor and poly_powmod, for polynomials in rows and a prime with kernels. */
long factor_polynomial(uint8_t *factors, long *shapes, mat_t f, bool only_linear);
void factor_powmod(mat_t r, mat_t a, const ulong *exponent, long limb_count, mat_t m);

#endif
