/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "lie/primary.h"

#include "field/poly.h"

static long total_degree(const mat_t *polynomials, long count)
{
    long degree = 0;
    for (long i = 0; i < count; i++)
        degree += polynomials[i].cols - 1;
    return degree;
}

static mat_t product_of(const mat_t *polynomials, long count)
{
    const mat_t product = mat_scratch(1, total_degree(polynomials, count) + 1, polynomials->field);
    long length = polynomials->cols;
    mat_set(mat_window(product, 0, 0, 1, length), polynomials[0]);
    for (long i = 1; i < count; i++) {
        poly_mul(product.entries, product.entries, length, polynomials[i].entries,
                 polynomials[i].cols, product.field);
        length += polynomials[i].cols - 1;
    }
    return product;
}

/* An invariant subspace. Its basis has the columns of the identity matrix at the pivots. */
typedef struct {
    mat_t basis;
    const long *pivots;
} span_t;

/* The kernel and the image of f(a) split the space in two, so only the first value is large. The
 * echelon form of (f(a) | 1) has the image at its top left, and the kernel at its bottom right. */
static void split_space(span_t *kernel, span_t *image, mat_t f, mat_t a)
{
    const long n = a.rows;
    const mat_t both = mat_scratch(n, 2 * n, a.field);
    long *pivots = scratch_alloc(n, sizeof(long));
    mat_evaluate(mat_window(both, 0, 0, n, n), f, a);
    mat_one(mat_window(both, 0, n, n, n));
    mat_rref(both, pivots);
    long rank = n;
    for (; rank > 0 && pivots[rank - 1] >= n; rank--)
        pivots[rank - 1] -= n;
    *image = (span_t){mat_window(both, 0, 0, rank, n), pivots};
    *kernel = (span_t){mat_window(both, rank, rank < n ? n : 0, n - rank, n), pivots + rank};
}

/* Decomposes an invariant subspace; basis has as many rows as that. */
static void decompose_span(mat_t basis, long *dimensions, mat_t a, span_t span,
                           const mat_t *polynomials, long count)
{
    const long m = span.basis.rows;
    if (count == 1) {
        mat_set(basis, span.basis);
        *dimensions = m;
        return;
    }
    const mat_t columns = mat_scratch(a.rows, m, a.field);
    const mat_t restriction = mat_scratch(m, m, a.field), parts = mat_scratch(m, m, a.field);
    mat_select_columns(columns, a, span.pivots);
    mat_mul(restriction, span.basis, columns, PRODUCT_SET);
    primary_decompose(parts, dimensions, restriction, polynomials, count);
    mat_mul(basis, parts, span.basis, PRODUCT_SET);
}

void primary_decompose(mat_t basis, long *dimensions, mat_t a, const mat_t *polynomials, long count)
{
    const long n = a.rows, half = count / 2;
    if (count == 1 || n == 0) {
        memset(dimensions, 0, count * sizeof(long));
        mat_one(basis);
        *dimensions = n;
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    const mat_t *rest = polynomials + half;
    span_t first, second;
    work_checkpoint();
    if (total_degree(polynomials, half) <= total_degree(rest, count - half))
        split_space(&first, &second, product_of(polynomials, half), a);
    else
        split_space(&second, &first, product_of(rest, count - half), a);
    const long m = first.basis.rows;
    decompose_span(mat_window(basis, 0, 0, m, n), dimensions, a, first, polynomials, half);
    decompose_span(mat_window(basis, m, 0, n - m, n), dimensions + half, a, second, rest,
                   count - half);
    scratch_release(mark);
}
