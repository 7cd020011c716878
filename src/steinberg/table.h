/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files of this folder share: tables of integers, and the factors of a product.
 *
 * Roots, nodes and basis vectors are numbered from 1, and root N + a is minus root a. */
#ifndef LANG_STEINBERG_TABLE_H
#define LANG_STEINBERG_TABLE_H

#include "linalg/mat.h"

/* A table is a list of rows of any lengths, in one array: the number of rows, the place where
 * each row starts, the place past the last row, and the entries. */
typedef struct {
    const int32_t *entries;
    long length;
} table_row_t;

static inline long table_rows(const int32_t *table)
{
    return table[0];
}

static inline table_row_t table_row(const int32_t *table, long row)
{
    return (table_row_t){table + table[row + 1], table[row + 2] - table[row + 1]};
}

/* Whether a row consists of whole tuples of the given width, whose entries lie between those of
 * low and high. */
static inline bool table_row_is_within(table_row_t row, long width, const long *low,
                                       const long *high)
{
    for (long i = 0; i < row.length; i++)
        if (row.entries[i] < low[i % width] || row.entries[i] > high[i % width])
            return false;
    return row.length % width == 0;
}

/* FACTOR_ROOTS is the product of the x_indices[j](values[j]). FACTOR_WORD is the product of the
 * n_i for i in indices, where -i stands for the inverse of n_i. FACTOR_TORUS has values only. */
typedef struct {
    enum { FACTOR_ROOTS, FACTOR_TORUS, FACTOR_WORD } kind;
    long count;
    const int32_t *indices;
    const uint8_t *values;
} factor_t;

#endif
