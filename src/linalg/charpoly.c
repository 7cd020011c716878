/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Characteristic polynomials from cyclic subspaces. */
#include "field/poly.h"
#include "linalg/word.h"

/* Fills the first rows of krylov, which has a.rows + 1, with v, v a, v a^2, ... */
static long spin(uint8_t *polynomial, mat_t krylov, mat_t v, mat_t a)
{
    const field_t *field = a.field;
    const long n = a.rows;
    const scratch_mark_t mark = scratch_mark();
    const mat_t columns = mat_scratch_unset(n, n + 1, field);
    long *pivots = scratch_alloc(n, sizeof(long));
    mat_set(mat_window(krylov, 0, 0, 1, n), v);

    /* Looks for a relation each time the number of vectors has doubled. A vector that has spanned a
     * quarter of the space is likely to span nearly all. */
    long count = 1, degree;
    do {
        for (const long goal = 4 * count > n ? n + 1 : 2 * count; count < goal; count++)
            mat_mul(mat_window(krylov, count, 0, 1, n), mat_window(krylov, count - 1, 0, 1, n), a,
                    PRODUCT_SET);
        const mat_t relations = mat_window(columns, 0, 0, n, count);
        mat_transpose(relations, mat_window(krylov, 0, 0, count, n));
        degree = mat_rref(relations, pivots);
    } while (degree == count);
    for (long i = 0; i < degree; i++)
        field_neg(polynomial + i * field->size, mat_entry(columns, i, degree), field);
    field_set_si(polynomial + degree * field->size, 1, field);
    scratch_release(mark);
    return degree;
}

long mat_vector_minpoly(uint8_t *polynomial, mat_t v, mat_t a)
{
    const scratch_mark_t mark = scratch_mark();
    const long degree = spin(polynomial, mat_scratch(a.rows + 1, a.rows, a.field), v, a);
    scratch_release(mark);
    return degree;
}

static void swap_columns(mat_t a, long i, long j)
{
    /* The entries of a row, as the rows of a column. */
    for (long row = 0; i != j && row < a.rows; row++)
        mat_swap_rows(mat_wrap(mat_entry(a, row, 0), a.cols, 1, a.field), i, j);
}

/* Overwrites a part of a with its action modulo the invariant subspace, and returns that. A change
 * of the order of the coordinates makes the reduced basis (1 | f); the action is then a22 - a21 f.
 */
static mat_t quotient_action(mat_t a, mat_t subspace)
{
    const long rank = subspace.rows, rest = a.rows - rank;
    const scratch_mark_t mark = scratch_mark();
    long *pivots = scratch_alloc(rank, sizeof(long));
    mat_rref(subspace, pivots);
    for (long i = 0; i < rank; i++) {
        mat_swap_rows(a, i, pivots[i]);
        swap_columns(a, i, pivots[i]);
        swap_columns(subspace, i, pivots[i]);
    }
    const mat_t quotient = mat_window(a, rank, rank, rest, rest);
    const mat_t tails = mat_scratch_copy(mat_window(subspace, 0, rank, rank, rest));
    if (!prime_vec_is_zero(tails.entries, rank * rest * a.field->degree, &a.field->prime))
        mat_mul(quotient, mat_window(a, rank, 0, rest, rank), tails, PRODUCT_SUBTRACT);
    scratch_release(mark);
    return quotient;
}

void mat_charpoly(uint8_t *polynomial, mat_t a)
{
    const field_t *field = a.field;
    if (field->is_byte) {
        byte_mat_charpoly(polynomial, mat_bytes(a), field->prime.mod.n);
        return;
    }
    if (word_mat_applies(a)) {
        word_mat_charpoly(polynomial, a);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    const mat_t krylov = mat_scratch(a.rows + 1, a.rows, field);
    const mat_t v = mat_scratch(1, a.rows, field);
    uint8_t *factor = scratch_alloc(a.rows + 1, field->size);
    mat_one(v);
    field_set_si(polynomial, 1, field);
    mat_t action = mat_scratch_copy(a);
    while (action.rows > 0) {
        const long n = action.rows;
        const long degree = spin(factor, krylov, mat_window(v, 0, 0, 1, n), action);
        poly_mul(polynomial, polynomial, a.rows - n + 1, factor, degree + 1, field);
        if (degree == n)
            break;
        action = quotient_action(action, mat_window(krylov, 0, 0, degree, n));
    }
    scratch_release(mark);
}
