/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The elements of GF(p)[z] / (z^rho - 1) that are constant on the cosets of H; see periods.h. Such
 * an element is a column of n + 1 coordinates: number c for the coset p^c H, and the last for {0}.
 * The Frobenius map rotates the first n. All matrices here lie over GF(p) and have n + 1 rows. */
#ifndef LANG_LINALG_PERIOD_RING_H
#define LANG_LINALG_PERIOD_RING_H

#include "linalg/mat.h"

typedef struct {
    long n, t;
    ulong rho, p;               /* p is reduced modulo rho */
    const uint32_t *subgroup;   /* the t elements of H */
    const uint32_t *neighbours; /* row c lists the cosets of p^c - h, for h in H */
    const field_t *field;
} period_ring_t;

/* The tables are scratch memory. Fails through work_fail unless the periods generate the field. */
period_ring_t period_ring(long n, ulong rho, const field_t *field);

/* Zero elements in scratch memory, with rows padded for period_ring_step. */
mat_t period_ring_scratch(long count, const period_ring_t *ring);

/* r = eta_0 * a, by t additions for each coordinate. They do not overlap. Several columns of bytes
 * must start at the first column of a matrix from period_ring_scratch, and the padding of r up to
 * the next multiple of 16 is overwritten. */
void period_ring_step(mat_t r, mat_t a, const period_ring_t *ring);

/* r = a^(p^shift), for any integer shift. They do not overlap. */
void period_ring_rotate(mat_t r, mat_t a, long shift, const period_ring_t *ring);

/* r = a * b for single columns, by a product of polynomials of length rho. r may be a factor. */
void period_ring_mul(mat_t r, mat_t a, mat_t b, const period_ring_t *ring);

#endif
