/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Operations on many elements at once, which lie side by side. */
#ifndef LANG_FIELD_VECTOR_H
#define LANG_FIELD_VECTOR_H

#include "bytes/bytes.h"
#include "field/field.h"

/* A window on a matrix over GF(p); the stride counts residues. */
typedef struct {
    uint8_t *entries;
    long rows, cols, stride;
} prime_mat_t;

/* c = a * b, c += a * b or c -= a * b, if prime_has_kernels. c overlaps neither factor. */
void prime_mat_mul(prime_mat_t c, prime_mat_t a, prime_mat_t b, product_mode_t mode,
                   const prime_t *prime);

/* r[i] = a[i] * b[i], if prime_has_kernels. r may be a factor. */
void prime_vec_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, long length,
                   const prime_t *prime);

/* r = x * a + addend, for the generator x of a proper extension. addend may be NULL; r overlaps
 * neither. */
void field_vec_shift(uint8_t *r, const uint8_t *a, const uint8_t *addend, long length,
                     const field_t *field);

/* The vectors a, x a, ..., x^(degree - 1) a, one after the other. Over GF(p) they are a matrix, and
 * the residues of an element c times that matrix are those of c a. */
void field_vec_expand(uint8_t *r, const uint8_t *a, long length, const field_t *field);

#endif
