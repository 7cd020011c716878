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

/* Clears the pivot columns of the reduced rows source in target. Source is zero before start. */
static void eliminate(mat_t target, mat_t source, const long *pivots, long start)
{
    const long run = leading_pivots(pivots, source.rows, start), rest = start + run;
    const scratch_mark_t mark = scratch_mark();
    const mat_t factors = mat_scratch(target.rows, source.rows, target.field);
    mat_select_columns(factors, target, pivots);
    mat_zero(mat_window(target, 0, start, target.rows, run));
    mat_mul(mat_window(target, 0, rest, target.rows, target.cols - rest), factors,
            mat_window(source, 0, rest, source.rows, source.cols - rest), PRODUCT_SUBTRACT);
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

/* Reduces a, which is zero before the column start. The nonzero rows come first, in their old
 * order rather than that of their pivots. volume, unless NULL, is multiplied by the pivots. */
static long reduce(mat_t a, long *pivots, long start, uint8_t *volume)
{
    if (a.rows == 0 || start == a.cols)
        return 0;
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
