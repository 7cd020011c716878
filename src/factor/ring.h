/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The ring K[x] / (f), for a monic f of degree d > 0 over K = GF(q), q = p^n. An input is a row of
 * at most d columns, and an output r is a row of exactly d, which may be an input. */
#ifndef LANG_FACTOR_RING_H
#define LANG_FACTOR_RING_H

#include "factor/row.h"

typedef struct {
    long degree;
    mat_t modulus;
    mat_t reciprocal; /* the quotient of x^(2 d - 1) by f */
} ring_t;

/* In scratch memory, like all results here but r. It borrows f. */
ring_t ring_new(mat_t f);

void ring_mul(mat_t r, mat_t a, mat_t b, const ring_t *ring);

/* The exponent is a natural number, given by its limbs. */
void ring_pow(mat_t r, mat_t a, const ulong *exponent, long limb_count, const ring_t *ring);

/* The d x d matrix with the rows 1, a, a^2, ... For a = x^q, it is that of the map h -> h^q. */
mat_t ring_powers(mat_t a, const ring_t *ring);

/* The matrix with the rows a, a^p, a^(p^2), ..., count in all. p fits a word. */
mat_t ring_conjugates(mat_t a, long count, const ring_t *ring);

/* The matrix over GF(p) of the map c -> c^p on the residues of K. p fits a word. */
mat_t frobenius_matrix(const field_t *field, const field_t *prime_field);

#endif
