/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Matrices over a prime field of words, by FLINT. */
#ifndef LANG_LINALG_WORD_H
#define LANG_LINALG_WORD_H

#include "linalg/mat.h"

/* FLINT cannot be interrupted, so it gets at most this many multiplications of words at once. */
#define FLINT_WORK_LIMIT 2e8

/* Whether a is not empty, lies over such a field, and can be eliminated within that limit; if the
 * prime has kernels, whether a is too small for them. */
bool word_mat_applies(mat_t a);

/* c = a * b, over such a field or an extension of it. */
void word_mat_mul(mat_t c, mat_t a, mat_t b);

/* As the functions of mat.h. */
long word_mat_rref(mat_t a, long *pivots);
void word_mat_det(uint8_t *determinant, mat_t a);
void word_mat_charpoly(uint8_t *polynomial, mat_t a);

#endif
