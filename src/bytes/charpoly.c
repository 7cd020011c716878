/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The characteristic polynomial is the minimal polynomial of a vector v, times the characteristic
 * polynomial on the quotient by the span of v, va, va^2, ... Any nonzero v gives the same result;
 * a scrambled one tends to span the most. */
#include "bytes/path.h"

#include "core/work.h"

enum { FIRST_GUESS = 8 };

static void scramble(uint8_t *v, long n, unsigned p)
{
    uint64_t state = n;
    v[0] = 1;
    for (long j = 1; j < n; j++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        v[j] = (state >> 32) * p >> 32;
    }
}

/* Returns the reduced echelon form of the rows (v a^i | x^i) for i < count, with the highest power
 * of x first. The count grows from the given one until the v a^i are dependent; the last row is
 * then (0 | the minimal polynomial of v). pivots needs a.rows + 1 places. */
static byte_mat_t spin(byte_mat_t a, long count, long *pivots, unsigned p)
{
    long n = a.rows;
    byte_mat_t last = {scratch_alloc(n, 1), 1, n, n}, known = {last.entries, 0, n, n};
    scramble(last.entries, n, p);
    for (;;) {
        byte_mat_t rows = {scratch_zeros(count, n + count), count, n + count, n + count};
        byte_mat_copy(rows, byte_window(known, 0, 0, known.rows, n));
        byte_mat_copy(byte_window(rows, 0, rows.cols - known.rows, known.rows, known.rows),
                      byte_window(known, 0, n, known.rows, known.rows));
        for (long i = known.rows; i < count; i++) {
            byte_mat_t row = byte_window(rows, i, 0, 1, n);
            if (i == 0)
                byte_mat_copy(row, last);
            else
                byte_mat_mul(row, last, a, PRODUCT_SET, p);
            byte_mat_copy(last, row);
            row.entries[rows.cols - 1 - i] = 1;
        }
        byte_mat_rref(rows, pivots, p);
        if (pivots[count - 1] >= n)
            return rows;
        known = rows;
        count = 8 * count > n ? n + 1 : 4 * count;
    }
}

/* The action on the quotient by an invariant subspace with the given reduced basis. A change of
 * the order of the coordinates makes that basis (1 | f); the action is then a22 - a21 f. */
static byte_mat_t quotient(byte_mat_t a, byte_mat_t basis, const long *pivots, unsigned p)
{
    long d = basis.rows, left = a.rows - d;
    for (long i = 0; i < d; i++) {
        if (pivots[i] != i)
            byte_exchange(byte_row(a, i), byte_row(a, pivots[i]), a.cols, 1);
        byte_exchange_columns(a, i, pivots[i]);
        byte_exchange_columns(basis, i, pivots[i]);
    }
    byte_mat_t action = byte_window(a, d, d, left, left);
    byte_mat_mul(action, byte_window(a, d, 0, left, d), byte_window(basis, 0, d, d, left),
                 PRODUCT_SUBTRACT, p);
    return action;
}

void byte_mat_charpoly(uint8_t *polynomial, byte_mat_t a, unsigned p)
{
    long n = a.rows, guess = n < 4L * FIRST_GUESS ? n : FIRST_GUESS;
    scratch_mark_t mark = scratch_mark();
    byte_mat_t rest = {scratch_alloc(n, round_up(n, LINE_BYTES)), n, n, round_up(n, LINE_BYTES)};
    long *pivots = scratch_alloc(n + 1, sizeof *pivots);
    uint8_t *factor = scratch_alloc(n + 1, 2), *so_far = factor + n + 1;
    byte_mat_copy(rest, a);
    polynomial[0] = 1;
    for (long done = 0; done < n;) {
        scratch_mark_t round = scratch_mark();
        byte_mat_t rows = spin(rest, smaller(guess, rest.rows) + 1, pivots, p);
        long degree = rows.cols - 1 - pivots[rows.rows - 1];
        for (long i = 0; i <= degree; i++)
            factor[i] = byte_row(rows, rows.rows - 1)[rows.cols - 1 - i];
        memcpy(so_far, polynomial, done + 1);
        byte_poly_mul(polynomial, so_far, done + 1, factor, degree + 1, p);
        done += degree;
        if (done < n)
            rest = quotient(rest, byte_window(rows, 0, 0, degree, rest.cols), pivots, p);
        guess = degree;
        scratch_release(round);
    }
    scratch_release(mark);
}
