/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The work is done on the transpose, where an entry of the table is one operation on a row. */
#include "steinberg/action.h"

#include "field/multiplier.h"

#include <stdlib.h>

enum { SIZE_COUNT = 2, ENTRY_WIDTH = 4, MAX_DIMENSION = 1 << 20, SHORTEST_VECTOR = 8 };

action_t action_view(const int32_t *table, const uint8_t *integers)
{
    const table_row_t head = table_row(table, 0);
    return (action_t){.table = table,
                      .roots = table_rows(table) / 2,
                      .dimension = head.entries[0],
                      .integer_count = head.entries[1],
                      .exponent_count = head.length - SIZE_COUNT,
                      .exponents = head.entries + SIZE_COUNT,
                      .integers = integers};
}

bool action_is_valid(const int32_t *table)
{
    if (table_rows(table) % 2 == 0 || table_row(table, 0).length <= SIZE_COUNT)
        return false;
    const action_t view = action_view(table, NULL);
    if (view.dimension < 1 || view.dimension > MAX_DIMENSION || view.integer_count < 2)
        return false;
    for (long k = 0; k < view.exponent_count; k++)
        if (view.exponents[k] <= (k == 0 ? 0 : view.exponents[k - 1]))
            return false;
    const long high[] = {view.dimension, view.dimension, view.exponent_count, view.integer_count};
    for (long root = 1; root <= 2 * view.roots; root++)
        if (!table_row_is_within(table_row(table, root), ENTRY_WIDTH, (const long[]){1, 1, 1, 1},
                                 high))
            return false;
    return true;
}

typedef struct {
    const action_t *action;
    mat_t columns;
    mat_t powers; /* row k holds t^exponents[k] and its negative */
    uint8_t *scalar, *t;
    multiplier_t *multipliers; /* one for each power; NULL unless the field is costly */
} workspace_t;

static workspace_t workspace_new(mat_t rows, const action_t *action)
{
    const field_t *field = rows.field;
    multiplier_t *multipliers = NULL;
    if (field_is_costly(field)) {
        multipliers = scratch_alloc(action->exponent_count, sizeof *multipliers);
        for (long k = 0; k < action->exponent_count; k++)
            multipliers[k] = multiplier_new(field);
    }
    const workspace_t work = {action,
                              mat_scratch(rows.cols, rows.rows, field),
                              mat_scratch(action->exponent_count, 2, field),
                              scratch_alloc(1, field->size),
                              scratch_alloc(1, field->size),
                              multipliers};
    mat_transpose(work.columns, rows);
    return work;
}

static const uint8_t *entry_integer(const workspace_t *work, const action_entry_t *entry)
{
    return work->action->integers + (entry->integer - 1) * work->columns.field->prime.width;
}

/* r = a * the integer of the entry */
static void mul_integer(uint8_t *r, const uint8_t *a, const workspace_t *work,
                        const action_entry_t *entry)
{
    const field_t *field = work->columns.field;
    field_zero(r, field);
    prime_vec_addmul(r, a, entry_integer(work, entry), field->degree, &field->prime);
}

/* Fills row k of the powers, once the rows before it are filled. */
static void fill_power(const workspace_t *work, long k, const uint8_t *t)
{
    const field_t *field = work->columns.field;
    const int32_t *exponents = work->action->exponents;
    uint8_t *power = mat_entry(work->powers, k, 0);
    field_pow_si(power, t, exponents[k] - (k == 0 ? 0 : exponents[k - 1]), field);
    if (k > 0)
        field_mul(power, power, mat_entry(work->powers, k - 1, 0), field);
    field_neg(mat_entry(work->powers, k, 1), power, field);
    if (work->multipliers)
        multiplier_set(&work->multipliers[k], power);
}

/* Applies an entry in a costly field, where each power of t is prepared once. */
static void apply_costly_entry(const workspace_t *work, const action_entry_t *entry)
{
    const field_t *field = work->columns.field;
    for (long i = 0; i < work->columns.cols; i++) {
        const uint8_t *source = mat_entry(work->columns, entry->source - 1, i);
        if (field_is_zero(source, field))
            continue;
        multiplier_mul(work->scalar, source, &work->multipliers[entry->power - 1]);
        prime_vec_addmul(mat_entry(work->columns, entry->target - 1, i), work->scalar,
                         entry_integer(work, entry), field->degree, &field->prime);
    }
}

static void apply_root(const workspace_t *work, long root, const uint8_t *t)
{
    const field_t *field = work->columns.field;
    if (field_is_zero(t, field))
        return;
    const long length = work->columns.cols, size = field->size;
    const bool as_vector = length * field->degree >= SHORTEST_VECTOR && field_is_residue(t, field);
    const table_row_t row = table_row(work->action->table, root);
    const action_entry_t *entry = (const action_entry_t *)row.entries;
    long known_powers = 0;
    for (long j = 0; j < row.length / ENTRY_WIDTH; j++, entry++) {
        work_checkpoint();
        for (; known_powers < entry->power; known_powers++)
            fill_power(work, known_powers, t);
        if (work->multipliers && !as_vector) {
            apply_costly_entry(work, entry);
            continue;
        }
        const uint8_t *scalar = mat_entry(work->powers, entry->power - 1, entry->integer == 2);
        if (entry->integer > 2) {
            mul_integer(work->scalar, scalar, work, entry);
            scalar = work->scalar;
        }
        const uint8_t *source = mat_entry(work->columns, entry->source - 1, 0);
        uint8_t *target = mat_entry(work->columns, entry->target - 1, 0);
        if (as_vector) {
            prime_vec_addmul(target, source, scalar, length * field->degree, &field->prime);
            continue;
        }
        for (long i = 0; i < length; i++, source += size, target += size)
            if (!field_is_zero(source, field))
                field_addmul(target, source, scalar, field);
    }
}

/* n_i is x_i(1) x_-i(-1) x_i(1). */
static void apply_reflection(const workspace_t *work, long letter)
{
    for (long step = 0; step < 3; step++) {
        field_set_si(work->t, (letter > 0) == (step != 1) ? 1 : -1, work->columns.field);
        apply_root(work, labs(letter) + (step == 1 ? work->action->roots : 0), work->t);
    }
}

static void apply_diagonal_entry(const workspace_t *work, long place, const uint8_t *value)
{
    const field_t *field = work->columns.field;
    work_checkpoint();
    if (work->multipliers)
        multiplier_set(work->multipliers, value);
    for (long i = 0; i < work->columns.cols; i++) {
        uint8_t *entry = mat_entry(work->columns, place, i);
        if (work->multipliers)
            multiplier_mul(entry, entry, work->multipliers);
        else if (!field_is_zero(entry, field))
            field_mul(entry, entry, value, field);
    }
}

void action_apply(mat_t rows, const factor_t *factors, long count, const action_t *action)
{
    const scratch_mark_t mark = scratch_mark();
    const workspace_t work = workspace_new(rows, action);
    for (const factor_t *factor = factors; factor < factors + count; factor++)
        for (long j = 0; j < factor->count; j++) {
            if (factor->kind == FACTOR_WORD)
                apply_reflection(&work, factor->indices[j]);
            else if (factor->kind == FACTOR_ROOTS)
                apply_root(&work, factor->indices[j], factor->values + j * rows.field->size);
            else
                apply_diagonal_entry(&work, j, factor->values + j * rows.field->size);
        }
    mat_transpose(rows, work.columns);
    scratch_release(mark);
}

/* The entry of least power that moves the pivot in this characteristic. */
static const action_entry_t *leading_entry(const workspace_t *work, long root, long pivot)
{
    const table_row_t row = table_row(work->action->table, root);
    const action_entry_t *entry = (const action_entry_t *)row.entries, *best = NULL;
    for (long j = 0; j < row.length / ENTRY_WIDTH; j++, entry++)
        if (entry->source == pivot && (!best || entry->power < best->power) &&
            !prime_vec_is_zero(entry_integer(work, entry), 1, &work->columns.field->prime))
            best = entry;
    if (!best)
        work_fail("a root element fixes the pivot");
    return best;
}

/* Replaces t by its root of index p^j, which is t^(p^(degree - j)). */
static void take_inseparable_root(uint8_t *t, ulong index, const field_t *field)
{
    const prime_t *prime = &field->prime;
    long j = 0;
    for (; prime->limb_count == 1 && index % prime->limbs[0] == 0; j++)
        index /= prime->limbs[0];
    for (; j % field->degree != 0; j++)
        field_pow(t, t, prime->limbs, prime->limb_count, field);
}

void action_clear(uint8_t *coefficients, mat_t rows, long row, long pivot, const int32_t *roots,
                  long count, const action_t *action)
{
    const field_t *field = rows.field;
    const field_t prime_field = field_prime_subfield(field);
    const scratch_mark_t mark = scratch_mark();
    const workspace_t work = workspace_new(rows, action);
    uint8_t *scale = scratch_alloc(2, field->size), *residue = scale + field->size;
    field_inv(scale, mat_entry(work.columns, pivot - 1, row - 1), field);
    for (long j = 0; j < count; j++) {
        const action_entry_t *entry = leading_entry(&work, roots[j], pivot);
        uint8_t *t = coefficients + j * field->size;
        field_mul(work.t, mat_entry(work.columns, entry->target - 1, row - 1), scale, field);
        field_inv(residue, entry_integer(&work, entry), &prime_field);
        field_zero(t, field);
        prime_vec_addmul(t, work.t, residue, field->degree, &field->prime);
        take_inseparable_root(t, action->exponents[entry->power - 1], field);
        field_neg(work.t, t, field);
        apply_root(&work, roots[j], work.t);
    }
    mat_transpose(rows, work.columns);
    scratch_release(mark);
}
