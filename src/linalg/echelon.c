/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Elimination over any field, by halving the rows, so that the work is in products. */
#include "linalg/word.h"

/* The number of columns from start on that are all among the pivots. */
static long leading_pivots(const long *pivots, long count, long start)
{
    long run = 0;
    while (run < count && pivots[run] == start + run)
        run++;
    return run;
}

static bool is_zero_from(mat_t a, long start)
{
    for (long i = 0; start < a.cols && i < a.rows; i++)
        if (!prime_vec_is_zero(mat_entry(a, i, start), (a.cols - start) * a.field->degree,
                               &a.field->prime))
            return false;
    return true;
}

/* A column, not before start, from which on a is zero. */
static long support_end(mat_t a, long start)
{
    enum { STEP = 8 }; /* entries that are tested at once */
    for (long i = a.rows - 1; i >= 0 && start < a.cols; i--) {
        long end = a.cols;
        while (end - STEP >= start && prime_vec_is_zero(mat_entry(a, i, end - STEP),
                                                        STEP * a.field->degree, &a.field->prime))
            end -= STEP;
        start = end;
    }
    return start;
}

/* Clears the pivot columns of the reduced rows source in target. Source is zero before start. */
static void eliminate(mat_t target, mat_t source, const long *pivots, long start)
{
    const long run = leading_pivots(pivots, source.rows, start), rest = start + run;
    const scratch_mark_t mark = scratch_mark();
    const long cols = support_end(source, rest) - rest;
    const mat_t factors = mat_scratch_unset(target.rows, source.rows, target.field);
    mat_select_columns(factors, target, pivots);
    mat_zero(mat_window(target, 0, start, target.rows, run));
    mat_mul(mat_window(target, 0, rest, target.rows, cols), factors,
            mat_window(source, 0, rest, source.rows, cols), PRODUCT_SUBTRACT);
    scratch_release(mark);
}

static long reduce_row(mat_t a, long *pivot, long start, uint8_t *volume)
{
    while (start < a.cols && field_is_zero(mat_entry(a, 0, start), a.field))
        start++;
    if (start == a.cols)
        return 0;
    *pivot = start;
    uint8_t *leading = mat_entry(a, 0, start);
    const mat_t rest = mat_window(a, 0, start + 1, 1, a.cols - start - 1);
    if (volume)
        field_mul(volume, volume, leading, a.field);
    if (rest.cols > 0) {
        field_inv(leading, leading, a.field);
        mat_scale(rest, rest, leading);
    }
    field_set_si(leading, 1, a.field);
    return 1;
}

/* The rows x^i a span over GF(p) what a spans over GF(p^n). The reduced form of that span has n
 * rows for each row of the reduced form of a, and the first of them is that row. */
static long reduce_over_prime(mat_t a, long *pivots, long start)
{
    const long n = a.field->degree, cols = support_end(a, start) - start;
    const field_t prime_field = field_prime_subfield(a.field);
    const scratch_mark_t mark = scratch_mark();
    const mat_t rows = mat_window(a, 0, start, a.rows, cols);
    const mat_t expanded = mat_scratch_unset(a.rows * n, cols, a.field);
    long *found = scratch_alloc(expanded.rows, sizeof(long));
    for (long i = 0; i < a.rows; i++)
        field_vec_expand(mat_entry(expanded, i * n, 0), mat_entry(rows, i, 0), cols, a.field);
    const long rank = mat_rref(mat_residues(expanded, &prime_field), found) / n;
    mat_set(rows, (mat_t){expanded.entries, a.rows, cols, n * cols, a.field});
    for (long i = 0; i < rank; i++)
        pivots[i] = start + found[i * n] / n;
    scratch_release(mark);
    return rank;
}

/* Reduces a, which is zero before the column start. The nonzero rows come first, but not in the
 * order of their pivots. Unless volume is NULL, they keep their old order, and volume is multiplied
 * by the pivots. */
static long reduce(mat_t a, long *pivots, long start, uint8_t *volume)
{
    /* Up to so many rows over GF(p), n times the arithmetic costs less than many small products. */
    enum { MOST_EXPANDED_ROWS = 32 };
    if (is_zero_from(a, start))
        return 0;
    if (!volume && a.field->prime.kind == PRIME_BYTE && a.rows > 1 &&
        a.rows * a.field->degree <= MOST_EXPANDED_ROWS)
        return reduce_over_prime(a, pivots, start);
    if (a.rows == 1)
        return reduce_row(a, pivots, start, volume);
    const long half = a.rows / 2;
    const mat_t bottom = mat_window(a, half, 0, a.rows - half, a.cols);
    const long upper = reduce(mat_window(a, 0, 0, half, a.cols), pivots, start, volume);
    const mat_t top = mat_window(a, 0, 0, upper, a.cols);
    eliminate(bottom, top, pivots, start);
    start += leading_pivots(pivots, upper, start);
    const long lower = reduce(bottom, pivots + upper, start, volume);
    eliminate(top, mat_window(bottom, 0, 0, lower, a.cols), pivots + upper, start);
    for (long i = 0; i < lower; i++)
        mat_swap_rows(a, upper + i, half + i);
    return upper + lower;
}

/* Sorts the rows by their pivots. Returns whether the permutation is odd. */
static bool sort_rows(mat_t a, long *pivots, long rank)
{
    bool odd = false;
    for (long i = 0; i < rank; i++) {
        long least = i;
        for (long j = i + 1; j < rank; j++)
            least = pivots[j] < pivots[least] ? j : least;
        const long pivot = pivots[least];
        pivots[least] = pivots[i];
        pivots[i] = pivot;
        mat_swap_rows(a, i, least);
        odd ^= least != i;
    }
    return odd;
}

long mat_rref(mat_t a, long *pivots)
{
    if (a.field->is_byte)
        return byte_mat_rref(mat_bytes(a), pivots, a.field->prime.mod.n);
    if (word_mat_applies(a))
        return word_mat_rref(a, pivots);
    const long rank = reduce(a, pivots, 0, NULL);
    sort_rows(a, pivots, rank);
    return rank;
}

bool mat_inv(mat_t inverse, mat_t a)
{
    if (a.field->is_byte)
        return byte_mat_inv(mat_bytes(inverse), mat_bytes(a), a.field->prime.mod.n);
    const long n = a.rows;
    const scratch_mark_t mark = scratch_mark();
    const mat_t both = mat_scratch(n, 2 * n, a.field);
    long *pivots = scratch_alloc(n, sizeof(long));
    mat_set(mat_window(both, 0, 0, n, n), a);
    mat_one(mat_window(both, 0, n, n, n));
    const bool invertible = leading_pivots(pivots, mat_rref(both, pivots), 0) == n;
    mat_set(inverse, mat_window(both, 0, n, n, n));
    scratch_release(mark);
    return invertible;
}

void mat_det(uint8_t *determinant, mat_t a)
{
    if (a.field->is_byte) {
        *determinant = (uint8_t)byte_mat_det(mat_bytes(a), a.field->prime.mod.n);
        return;
    }
    if (word_mat_applies(a)) {
        word_mat_det(determinant, a);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    const mat_t copy = mat_scratch_copy(a);
    long *pivots = scratch_alloc(a.rows, sizeof(long));
    field_set_si(determinant, 1, a.field);
    if (reduce(copy, pivots, 0, determinant) < a.rows)
        field_zero(determinant, a.field);
    else if (sort_rows(copy, pivots, a.rows))
        field_neg(determinant, determinant, a.field);
    scratch_release(mark);
}
