/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Polynomials over a field, as arrays of coefficients with the constant term first. */
#ifndef LANG_FIELD_POLY_H
#define LANG_FIELD_POLY_H

#include "field/field.h"

/* The length without leading zeros. */
long poly_length(const uint8_t *a, long length, const field_t *field);

/* The a_length + b_length - 1 coefficients of a * b. Lengths are positive; r may be a factor. */
void poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
              const field_t *field);

/* Divides in place by b, whose leading coefficient is not zero: the first b_length - 1
 * coefficients of a become the remainder, and the others the quotient. */
void poly_divide(uint8_t *a, long a_length, const uint8_t *b, long b_length, const field_t *field);

/* The monic gcd, which needs max(a_length, b_length) places. Returns its length. */
long poly_gcd(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
              const field_t *field);

/* The m_length - 1 coefficients of a^exponent modulo m. The exponent is in limbs; m has a
 * positive degree and no leading zero; a is shorter than m. */
void poly_powmod(uint8_t *r, const uint8_t *a, long a_length, const mp_limb_t *exponent,
                 long limb_count, const uint8_t *m, long m_length, const field_t *field);

/* The monic irreducible factors of a, whose leading coefficient is not zero; or only the linear
 * ones. They follow each other in factors, which needs 2 * length places. Returns their number;
 * shapes, with as many places, gets the length and the multiplicity of each. */
long poly_factor(uint8_t *factors, long *shapes, const uint8_t *a, long length, bool only_linear,
                 const field_t *field);

#endif
