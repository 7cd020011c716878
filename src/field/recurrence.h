/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The recurrence of a sequence over GF(p), in nearly linear time. */
#ifndef LANG_FIELD_RECURRENCE_H
#define LANG_FIELD_RECURRENCE_H

#include "field/field.h"

/* Whether the 2n terms s_i over the prime field obey a recurrence of order n > 0, and none shorter.
 * Then the sum of the s_i x^(-i-1) begins as g / f, for coprime g and f with f monic of degree n.
 * `polynomial` gets the n + 1 coefficients of f, and `inverse` the n of 1 / g modulo f. */
bool recurrence_find(uint8_t *polynomial, uint8_t *inverse, const uint8_t *terms, long n,
                     const field_t *field);

#endif
