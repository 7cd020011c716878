/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Dense matrices over a field, row by row. A row of a matrix over GF(p^n) is thus also a row of
 * n times as many residues, and a matrix without gaps is a list of coefficient vectors. */
#ifndef LANG_LINALG_MAT_H
#define LANG_LINALG_MAT_H

#include "field/vector.h"

/* A window on a matrix; stride counts entries. Any dimension may be zero. */
typedef struct {
    uint8_t *entries;
    long rows, cols, stride;
    const field_t *field;
} mat_t;

static inline uint8_t *mat_entry(mat_t a, long row, long col)
{
    return a.entries + (row * a.stride + col) * a.field->size;
}

static inline mat_t mat_window(mat_t a, long row, long col, long rows, long cols)
{
    return (mat_t){mat_entry(a, row, col), rows, cols, a.stride, a.field};
}

static inline mat_t mat_wrap(uint8_t *entries, long rows, long cols, const field_t *field)
{
    return (mat_t){entries, rows, cols, cols, field};
}

/* The same memory as a matrix over GF(p), given as prime_field. */
static inline mat_t mat_residues(mat_t a, const field_t *prime_field)
{
    const long n = a.field->degree;
    return (mat_t){a.entries, a.rows, a.cols * n, a.stride * n, prime_field};
}

/* For a matrix over a prime field of bytes. */
static inline byte_mat_t mat_bytes(mat_t a)
{
    return (byte_mat_t){a.entries, a.rows, a.cols, a.stride};
}

/* For a matrix over any prime field. */
static inline prime_mat_t mat_prime(mat_t a)
{
    return (prime_mat_t){a.entries, a.rows, a.cols, a.stride};
}

static inline bool mat_has_gaps(mat_t a)
{
    return a.rows > 1 && a.stride != a.cols;
}

/* A matrix that is yet to be filled, a zero matrix, and a copy without gaps, in scratch memory. */
mat_t mat_scratch_unset(long rows, long cols, const field_t *field);
mat_t mat_scratch(long rows, long cols, const field_t *field);
mat_t mat_scratch_copy(mat_t a);

void mat_set(mat_t r, mat_t a);
void mat_zero(mat_t r);
void mat_one(mat_t r);
void mat_transpose(mat_t r, mat_t a);
void mat_swap_rows(mat_t a, long i, long j);
/* Column j of r becomes column columns[j] of a, or zero where that is negative. */
void mat_select_columns(mat_t r, mat_t a, const long *columns);

/* Row i of the column r becomes y^i. */
void mat_powers(mat_t r, const uint8_t *y);

/* In these four, r may be an input. */
void mat_add(mat_t r, mat_t a, mat_t b);
void mat_sub(mat_t r, mat_t a, mat_t b);
void mat_mul_entrywise(mat_t r, mat_t a, mat_t b);
void mat_scale(mat_t r, mat_t a, const uint8_t *scalar);

/* c = a * b, c += a * b or c -= a * b. c overlaps neither factor. One of the factors may lie over
 * the prime field. */
void mat_mul(mat_t c, mat_t a, mat_t b, product_mode_t mode);

/* Brings a to reduced row echelon form and returns its rank. pivots gets the pivot columns in
 * increasing order, and needs min(rows, cols) places. */
long mat_rref(mat_t a, long *pivots);

/* Whether a is invertible; if so, inverse gets its inverse. */
bool mat_inv(mat_t inverse, mat_t a);
void mat_det(uint8_t *determinant, mat_t a);

/* The a.rows + 1 coefficients of the characteristic polynomial, constant term first. */
void mat_charpoly(uint8_t *polynomial, mat_t a);

/* value = f(a), for a row f of at least one coefficient, constant term first. */
void mat_evaluate(mat_t value, mat_t f, mat_t a);

/* The monic polynomial f of least degree with v f(a) = 0, for a row v. Returns its degree; the
 * polynomial needs a.rows + 1 places. */
long mat_vector_minpoly(uint8_t *polynomial, mat_t v, mat_t a);

#endif
