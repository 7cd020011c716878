/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Berlekamp and Massey's method, by halves (Beckermann and Labahn).
 *
 * For the series S of the terms, the pairs (Q, P) with Q S = P modulo T^k form a module of rank 2.
 * The weight of a pair is the larger of deg Q and 1 + deg P. A basis of least weights passes from k
 * to k + 1 by a subtraction and a product with T, which depend only on the next coefficients of the
 * two errors Q S - P. So the steps for a range of k make a 2 x 2 matrix, and that of the first half
 * of the range gives the errors for the second.
 *
 * At k = 2n the lighter pair is f and g, reversed. The determinant is T^(2n), and with everything
 * reversed that says that the other Q is an inverse of g modulo f, up to a known scalar. */
#include "field/recurrence.h"

#include "field/poly.h"

typedef struct {
    uint8_t *at;
    long length;
} entry_t;

typedef struct {
    entry_t entries[2][2];
} basis_t;

/* Up to this many steps are taken one by one. Vector instructions make them cheap for bytes. */
static long most_plain_steps(const field_t *field)
{
    return field->is_byte ? 1024 : 48;
}

static basis_t basis_scratch(long steps, const field_t *field)
{
    basis_t basis;
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++)
            basis.entries[i][j] = (entry_t){scratch_zeros(steps + 1, field->size), 0};
    return basis;
}

/* A row of the matrix, with the coefficients of its two entries in turn; and its error, from the
 * order k on. Both are multiplied by T without a copy. */
typedef struct {
    uint8_t *pairs, *error;
    long length;
} row_t;

static void plain_steps(basis_t *basis, long weights[2], const uint8_t *const errors[2], long steps,
                        const field_t *field)
{
    const long size = field->size;
    row_t rows[2];
    for (int i = 0; i < 2; i++) {
        uint8_t *room = scratch_zeros(4 * (steps + 1), size);
        rows[i] = (row_t){room + 2 * steps * size, scratch_alloc(steps, size), 1};
        field_set_si(rows[i].pairs + i * size, 1, field);
        memcpy(rows[i].error, errors[i], steps * size);
    }
    uint8_t *divisor = scratch_alloc(2, size), *factor = divisor + size;
    for (long k = 0, inverted = -1; k < steps; k++) {
        int choice = weights[1] < weights[0];
        if (field_is_zero(rows[choice].error, field))
            choice = !choice;
        row_t *pivot = &rows[choice], *other = &rows[!choice];
        if (inverted != choice) {
            field_inv(divisor, pivot->error, field);
            field_neg(divisor, divisor, field);
            inverted = choice;
        }
        if (!field_is_zero(other->error, field)) {
            field_mul(factor, other->error, divisor, field);
            prime_vec_addmul(other->error, pivot->error, factor, steps - k, &field->prime);
            prime_vec_addmul(other->pairs, pivot->pairs, factor, 2 * pivot->length, &field->prime);
            other->length = FLINT_MAX(other->length, pivot->length);
        }
        other->error += size;
        pivot->pairs -= 2 * size;
        pivot->length++;
        weights[choice]++;
    }
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            entry_t *entry = &basis->entries[i][j];
            for (long k = 0; k < rows[i].length; k++)
                field_set(entry->at + k * size, rows[i].pairs + (2 * k + j) * size, field);
            entry->length = poly_length(entry->at, rows[i].length, field);
        }
}

/* Adds to r at most `count` coefficients of a * b, from that of T^first on. */
static void add_product(uint8_t *r, long first, long count, entry_t a, const uint8_t *b,
                        long b_length, const field_t *field)
{
    if (a.length == 0 || b_length == 0)
        return;
    const scratch_mark_t mark = scratch_mark();
    const long length = a.length + b_length - 1;
    uint8_t *product = scratch_alloc(length, field->size);
    prime_poly_mul(product, a.at, a.length, b, b_length, &field->prime);
    prime_vec_add(r, r, product + first * field->size, FLINT_MIN(count, length - first),
                  &field->prime);
    scratch_release(mark);
    work_checkpoint();
}

/* `basis` is zero at first. One of the errors has a nonzero constant term, and that stays so. */
static void take_steps(basis_t *basis, long weights[2], const uint8_t *const errors[2], long steps,
                       const field_t *field)
{
    const scratch_mark_t mark = scratch_mark();
    if (steps <= most_plain_steps(field)) {
        plain_steps(basis, weights, errors, steps, field);
        scratch_release(mark);
        return;
    }
    const long half = steps / 2, rest = steps - half;
    basis_t early = basis_scratch(half, field), late = basis_scratch(rest, field);
    take_steps(&early, weights, errors, half, field);
    uint8_t *next[2] = {scratch_zeros(rest, field->size), scratch_zeros(rest, field->size)};
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            const entry_t entry = early.entries[i][j];
            const long skipped = half + 1 - entry.length;
            add_product(next[i], half - skipped, rest, entry, errors[j] + skipped * field->size,
                        steps - skipped, field);
        }
    take_steps(&late, weights, (const uint8_t *const[]){next[0], next[1]}, rest, field);
    for (int i = 0; i < 2; i++)
        for (int j = 0; j < 2; j++) {
            entry_t *sum = &basis->entries[i][j];
            for (int k = 0; k < 2; k++)
                add_product(sum->at, 0, steps + 1, late.entries[i][k], early.entries[k][j].at,
                            early.entries[k][j].length, field);
            sum->length = poly_length(sum->at, steps + 1, field);
        }
    scratch_release(mark);
}

/* r = c * a, where r does not overlap a or c. */
static void scale(uint8_t *r, const uint8_t *a, const uint8_t *c, long length, const field_t *field)
{
    memset(r, 0, length * field->size);
    prime_vec_addmul(r, a, c, length, &field->prime);
}

bool recurrence_find(uint8_t *polynomial, uint8_t *inverse, const uint8_t *terms, long n,
                     const field_t *field)
{
    const long size = field->size;
    const scratch_mark_t mark = scratch_mark();
    basis_t basis = basis_scratch(2 * n, field);
    uint8_t *minus_one = scratch_zeros(2 * n, size);
    field_set_si(minus_one, -1, field);
    long weights[2] = {0, 1};
    take_steps(&basis, weights, (const uint8_t *const[]){terms, minus_one}, 2 * n, field);

    const int light = weights[1] < weights[0];
    const uint8_t *denominator = basis.entries[light][0].at;
    const bool found = weights[light] == n && !field_is_zero(denominator, field);
    if (found) {
        uint8_t *reversed = scratch_alloc(n + 2, size), *factor = scratch_alloc(1, size);
        prime_vec_reverse(reversed, denominator, n + 1, &field->prime);
        field_inv(factor, denominator, field);
        scale(polynomial, reversed, factor, n + 1, field);

        prime_vec_reverse(reversed, basis.entries[!light][0].at, n + 2, &field->prime);
        for (long shift = 1; shift >= 0; shift--) {
            field_neg(factor, reversed + (n + shift) * size, field);
            prime_vec_addmul(reversed + shift * size, polynomial, factor, n + 1, &field->prime);
        }
        field_mul_si(factor, denominator, light ? 1 : -1, field);
        scale(inverse, reversed, factor, n, field);
    }
    scratch_release(mark);
    return found;
}
