/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "factor/row.h"

#include "field/poly.h"

mat_t row_trimmed(mat_t a)
{
    return mat_window(a, 0, 0, 1, poly_length(a.entries, a.cols, a.field));
}

mat_t row_replace(mat_t r, mat_t a)
{
    r.cols = a.cols;
    mat_set(r, a);
    return r;
}

void row_set(mat_t r, mat_t a)
{
    row_replace(r, a);
    mat_zero(mat_window(r, 0, a.cols, 1, r.cols - a.cols));
}

mat_t row_monomial(long degree, const field_t *field)
{
    const mat_t r = mat_scratch(1, degree + 1, field);
    field_set_si(mat_entry(r, 0, degree), 1, field);
    return r;
}

mat_t row_difference(mat_t a, mat_t b)
{
    const mat_t r = mat_scratch_unset(1, FLINT_MAX(a.cols, b.cols), a.field);
    const mat_t low = mat_window(r, 0, 0, 1, b.cols);
    row_set(r, a);
    mat_sub(low, low, b);
    return row_trimmed(r);
}

mat_t row_product(mat_t a, mat_t b)
{
    a = row_trimmed(a);
    b = row_trimmed(b);
    const mat_t r = mat_scratch_unset(1, a.cols && b.cols ? a.cols + b.cols - 1 : 0, a.field);
    if (r.cols > 0)
        poly_mul(r.entries, a.entries, a.cols, b.entries, b.cols, a.field);
    return r;
}

mat_t row_derivative(mat_t a)
{
    const mat_t r = mat_scratch(1, FLINT_MAX(a.cols - 1, 0), a.field);
    for (long i = 1; i < a.cols; i++)
        field_addmul_si(mat_entry(r, 0, i - 1), mat_entry(a, 0, i), i, a.field);
    return row_trimmed(r);
}

mat_t row_gcd(mat_t a, mat_t b)
{
    mat_t r = mat_scratch_unset(1, FLINT_MAX(a.cols, b.cols), a.field);
    r.cols = poly_gcd(r.entries, a.entries, a.cols, b.entries, b.cols, a.field);
    return r;
}

mat_t row_monic(mat_t a)
{
    return row_gcd(a, mat_window(a, 0, 0, 1, 0));
}

static mat_t division_part(mat_t a, mat_t b, bool is_quotient)
{
    const mat_t both = mat_scratch_copy(a);
    const long split = FLINT_MIN(a.cols, row_degree(b));
    poly_divide(both.entries, a.cols, b.entries, b.cols, a.field);
    return row_trimmed(is_quotient ? mat_window(both, 0, split, 1, a.cols - split)
                                   : mat_window(both, 0, 0, 1, split));
}

mat_t row_quotient(mat_t a, mat_t b)
{
    return division_part(a, b, true);
}

mat_t row_remainder(mat_t a, mat_t b)
{
    return division_part(a, b, false);
}
