/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Characters of a split torus, whose elements are rows of nonzero field elements. */
#ifndef LANG_STEINBERG_TORUS_H
#define LANG_STEINBERG_TORUS_H

#include "field/field.h"

/* The inverses of count elements, for the price of one inversion. Fails through work_fail if one
 * is zero. inverses does not overlap values. */
void torus_invert(uint8_t *inverses, const uint8_t *values, long count, const field_t *field);

/* r *= value^exponent, where inverse is 1 / value. spare is room for an element. */
void torus_mul_power(uint8_t *r, const uint8_t *value, const uint8_t *inverse, long exponent,
                     uint8_t *spare, const field_t *field);

/* The values on h of count characters, each given by rank exponents. */
void torus_characters(uint8_t *r, const long *exponents, long count, const uint8_t *h, long rank,
                      const field_t *field);

#endif
