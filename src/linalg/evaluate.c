/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The value of a polynomial at a matrix. */
#include "linalg/mat.h"

/* Row i of a matrix with n^2 columns, as an n x n matrix. */
static mat_t square(mat_t rows, long i, long n)
{
    return mat_wrap(mat_entry(rows, i, 0), n, n, rows.field);
}

/* Paterson and Stockmeyer: f is a polynomial in a^babies, with coefficients in the lower powers. */
void mat_evaluate(mat_t value, mat_t f, mat_t a)
{
    const scratch_mark_t mark = scratch_mark();
    const long n = a.rows;
    long babies = 2;
    while (babies * babies < f.cols)
        babies++;
    const long giants = (f.cols + babies - 1) / babies;
    const mat_t coefficients = mat_scratch(giants, babies, a.field);
    const mat_t powers = mat_scratch_unset(babies + 1, n * n, a.field);
    const mat_t blocks = mat_scratch_unset(giants, n * n, a.field);
    mat_set(mat_wrap(coefficients.entries, 1, f.cols, a.field), f);
    mat_one(square(powers, 0, n));
    mat_set(square(powers, 1, n), a);
    for (long i = 2; i < babies + (giants > 1); i++)
        mat_mul(square(powers, i, n), square(powers, i - 1, n), a, PRODUCT_SET);
    mat_mul(blocks, coefficients, mat_window(powers, 0, 0, babies, n * n), PRODUCT_SET);
    for (long i = giants - 1; i > 0; i--)
        mat_mul(square(blocks, i - 1, n), square(blocks, i, n), square(powers, babies, n),
                PRODUCT_ADD);
    mat_set(value, square(blocks, 0, n));
    scratch_release(mark);
}
