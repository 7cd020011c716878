/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Families of sparse integer matrices of one shape, such as the matrices of ad on a Chevalley
 * basis, and their linear combinations over a field. */
#ifndef LANG_LIE_SPARSE_H
#define LANG_LIE_SPARSE_H

#include "linalg/mat.h"

/* Entries in the same place add up. */
typedef struct {
    long value;
    int32_t matrix, row, col;
} sparse_entry_t;

/* A family holds no pointers, so the host may move it and save it. */
typedef struct {
    long count, rows, cols;
    long entry_count;
    sparse_entry_t entries[];
} sparse_family_t;

/* r = the sum of x[i] * (matrix i), for a row x. */
void sparse_combination(mat_t r, const sparse_family_t *family, mat_t x);

/* r = (the sum of x[i] * (matrix i)) * b. r overlaps neither x nor b. */
void sparse_product(mat_t r, const sparse_family_t *family, mat_t x, mat_t b);

#endif
