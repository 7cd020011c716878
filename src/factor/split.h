/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Splits a product of distinct irreducible polynomials of one degree. */
#ifndef LANG_FACTOR_SPLIT_H
#define LANG_FACTOR_SPLIT_H

#include "factor/ring.h"

/* The factors so far, as poly_factor returns them. */
typedef struct {
    uint8_t *factors;
    long *shapes;
    long count;
    long multiplicity; /* of those that are being found */
    uint64_t seed;     /* counts the random choices; the factors do not depend on them */
} found_t;

/* Adds a monic irreducible factor, or raises its multiplicity. */
void found_add(found_t *found, mat_t factor);

/* For a monic g with linear factors only. The rows of conjugates are x, x^p, ..., x^(q / p) modulo
 * a multiple of g. */
void split_linear(found_t *found, mat_t g, mat_t conjugates);

/* For a monic g whose factors have that degree. frobenius is the matrix of h -> h^q modulo a
 * multiple of g. */
void split_equal_degree(found_t *found, mat_t g, long degree, mat_t frobenius);

#endif
