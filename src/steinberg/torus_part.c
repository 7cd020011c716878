/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "steinberg/torus_part.h"

#include "steinberg/torus.h"

/* Two scalars that are inverse to each other, and room for torus_mul_power. */
enum { SCALAR_COUNT = 3 };

/* Two longest words with their signs fit in the queue, so that they can cancel. */
static long queue_capacity(const presentation_t *presentation)
{
    return 4 * presentation->roots + 1;
}

torus_part_t torus_part_new(const presentation_t *presentation, const field_t *field)
{
    const long size = field->size, count = presentation->rank + presentation->nodes;
    uint8_t *room = scratch_alloc(2 * count + SCALAR_COUNT, size);
    for (long i = 0; i < 2 * count; i++)
        field_set_si(room + i * size, 1, field);
    torus_part_t h = {.presentation = presentation,
                      .field = field,
                      .values = room,
                      .inverses = room + count * size,
                      .scalars = room + 2 * count * size};
    if (field_is_costly(field)) {
        h.multipliers = scratch_alloc(2, sizeof *h.multipliers);
        h.multipliers[0] = multiplier_new(field);
        h.multipliers[1] = multiplier_new(field);
        h.queue = scratch_alloc(queue_capacity(presentation), sizeof *h.queue);
    }
    return h;
}

static uint8_t *spare_scalar(const torus_part_t *h)
{
    return h->scalars + 2 * h->field->size;
}

static void apply_coroot(const torus_part_t *h, long node, const uint8_t *t, const uint8_t *inverse)
{
    /* No entry of a Cartan matrix is larger; beyond it, powering beats repeated products. */
    enum { LARGEST_REPEAT = 3 };
    const table_row_t pairings = presentation_node(h->presentation, node, NODE_PAIRINGS);
    if (h->multipliers) {
        multiplier_set(&h->multipliers[0], t);
        multiplier_set(&h->multipliers[1], inverse);
    }
    for (long j = 0; j < pairings.length; j += 2) {
        const long place = (pairings.entries[j] - 1) * h->field->size;
        const long exponent = pairings.entries[j + 1];
        uint8_t *value = h->values + place, *other = h->inverses + place;
        if (h->multipliers && labs(exponent) <= LARGEST_REPEAT) {
            for (long i = 0; i < labs(exponent); i++) {
                multiplier_mul(value, value, &h->multipliers[exponent < 0]);
                multiplier_mul(other, other, &h->multipliers[exponent > 0]);
            }
        } else {
            torus_mul_power(value, t, inverse, exponent, spare_scalar(h), h->field);
            torus_mul_power(other, t, inverse, -exponent, spare_scalar(h), h->field);
        }
    }
}

/* A reflection multiplies h by coroot(1 / root(h)). */
static void apply_step(const torus_part_t *h, long step)
{
    const field_t *field = h->field;
    const long place = (h->presentation->rank + step - 1) * field->size;
    if (step < 0) {
        const table_row_t pairings = presentation_node(h->presentation, -step, NODE_PAIRINGS);
        for (long j = 0; j < pairings.length; j += 2)
            if (pairings.entries[j + 1] % 2 != 0) {
                const long at = (pairings.entries[j] - 1) * field->size;
                field_neg(h->values + at, h->values + at, field);
                field_neg(h->inverses + at, h->inverses + at, field);
            }
    } else if (!field_is_one(h->values + place, field)) {
        field_set(h->scalars, h->inverses + place, field);
        field_set(h->scalars + field->size, h->values + place, field);
        apply_coroot(h, step, h->scalars, h->scalars + field->size);
    }
}

/* Row j of the matrix has the exponents of the old values on X, and then that of -1, in the new
 * value j. This takes one step; root is room for a row. False if an entry leaves the range of the
 * type. */
static bool step_matrix(int32_t *matrix, int32_t *root, long step,
                        const presentation_t *presentation)
{
    const long rank = presentation->rank, width = rank + 1;
    const int32_t *simple = presentation->simple_roots + (labs(step) - 1) * rank;
    const table_row_t pairings = presentation_node(presentation, labs(step), NODE_PAIRINGS);
    bool overflows = false;
    memset(root, 0, width * sizeof *root);
    root[rank] = step < 0;
    for (long j = 0; j < rank && step > 0; j++)
        for (long k = 0; k < width && simple[j] != 0; k++)
            overflows |=
                __builtin_add_overflow(root[k], (long)simple[j] * matrix[j * width + k], &root[k]);
    for (long j = 0; j < pairings.length; j += 2) {
        if (pairings.entries[j] > rank)
            continue;
        int32_t *row = matrix + (pairings.entries[j] - 1) * width;
        for (long k = 0; k < width; k++)
            overflows |=
                __builtin_sub_overflow(row[k], (long)pairings.entries[j + 1] * root[k], &row[k]);
        row[rank] %= 2;
    }
    return !overflows;
}

/* About the number of products in the powers with these exponents. */
static long power_cost(const int32_t *exponents, long count)
{
    long cost = 0;
    for (long i = 0; i < count; i++)
        for (long rest = labs(exponents[i]); rest; rest >>= 1)
            cost += (rest & 1) + (rest > 1);
    return cost;
}

/* The matrix of the queue, in scratch memory; or NULL if single steps are cheaper. */
static const int32_t *queue_matrix(const torus_part_t *h)
{
    const presentation_t *presentation = h->presentation;
    const long rank = presentation->rank, width = rank + 1;
    long steps_cost = 0;
    for (long i = 0; i < h->queued; i++)
        if (h->queue[i] > 0)
            steps_cost += presentation_node(presentation, h->queue[i], NODE_PAIRINGS).length;
    if (steps_cost <= 2 * rank)
        return NULL;
    int32_t *matrix = scratch_zeros(width * width, sizeof *matrix);
    for (long j = 0; j < rank; j++)
        matrix[j * width + j] = 1;
    for (long i = 0; i < h->queued; i++) {
        work_checkpoint();
        if (!step_matrix(matrix, matrix + rank * width, h->queue[i], presentation))
            return NULL;
    }
    const long cost = power_cost(matrix, rank * width) +
                      power_cost(presentation->simple_roots, presentation->nodes * rank);
    return 2 * cost < steps_cost ? matrix : NULL;
}

/* The value of a character on the element that has the given values and inverses on X. */
static void evaluate(uint8_t *r, const int32_t *character, const uint8_t *values,
                     const uint8_t *inverses, const torus_part_t *h)
{
    const long size = h->field->size;
    field_set_si(r, 1, h->field);
    for (long j = 0; j < h->presentation->rank; j++)
        if (character[j] != 0)
            torus_mul_power(r, values + j * size, inverses + j * size, character[j],
                            spare_scalar(h), h->field);
}

/* The new values on X, or their inverses. r overlaps nothing in h. */
static void apply_matrix(uint8_t *r, const int32_t *matrix, bool inverse, const torus_part_t *h)
{
    const long rank = h->presentation->rank;
    for (long j = 0; j < rank; j++, r += h->field->size, matrix += rank + 1) {
        evaluate(r, matrix, inverse ? h->inverses : h->values, inverse ? h->values : h->inverses,
                 h);
        if (matrix[rank] != 0)
            field_neg(r, r, h->field);
    }
}

/* Continues values and inverses on X by those on the simple roots. */
static void extend_to_roots(uint8_t *values, uint8_t *inverses, const torus_part_t *h)
{
    const long rank = h->presentation->rank, size = h->field->size;
    for (long i = 0; i < h->presentation->nodes; i++) {
        const int32_t *root = h->presentation->simple_roots + i * rank;
        work_checkpoint();
        evaluate(values + (rank + i) * size, root, values, inverses, h);
        evaluate(inverses + (rank + i) * size, root, inverses, values, h);
    }
}

/* If is_last is set, only the values on X need to be right afterwards. */
static void empty_queue(torus_part_t *h, bool is_last)
{
    if (h->queued == 0)
        return;
    const long bytes = h->presentation->rank * h->field->size;
    const scratch_mark_t mark = scratch_mark();
    const int32_t *matrix = queue_matrix(h);
    if (matrix) {
        uint8_t *values = scratch_alloc(2, bytes), *inverses = values + bytes;
        apply_matrix(values, matrix, false, h);
        if (!is_last) {
            apply_matrix(inverses, matrix, true, h);
            memcpy(h->inverses, inverses, bytes);
        }
        memcpy(h->values, values, bytes);
        if (!is_last)
            extend_to_roots(h->values, h->inverses, h);
    } else {
        for (long i = 0; i < h->queued; i++)
            apply_step(h, h->queue[i]);
    }
    h->queued = 0;
    scratch_release(mark);
}

static void take_step(torus_part_t *h, long step)
{
    if (!h->queue) {
        apply_step(h, step);
        return;
    }
    if (h->queued == queue_capacity(h->presentation))
        empty_queue(h, false);
    h->queue[h->queued++] = step;
}

const uint8_t *torus_part_on_roots(torus_part_t *h, bool inverse)
{
    empty_queue(h, false);
    return (inverse ? h->inverses : h->values) + h->presentation->rank * h->field->size;
}

void torus_part_finish(uint8_t *r, torus_part_t *h)
{
    empty_queue(h, true);
    memcpy(r, h->values, h->presentation->rank * h->field->size);
}

void torus_part_mul(torus_part_t *h, const uint8_t *y, uint8_t *on_roots)
{
    const field_t *field = h->field;
    const long rank = h->presentation->rank, count = rank + h->presentation->nodes;
    const long size = field->size;
    empty_queue(h, false);
    const scratch_mark_t mark = scratch_mark();
    uint8_t *values = scratch_alloc(2 * count, size), *inverses = values + count * size;
    memcpy(values, y, rank * size);
    torus_invert(inverses, values, rank, field);
    extend_to_roots(values, inverses, h);
    for (long i = 0; i < count * size; i += size) {
        field_mul(h->values + i, h->values + i, values + i, field);
        field_mul(h->inverses + i, h->inverses + i, inverses + i, field);
    }
    memcpy(on_roots, values + rank * size, (count - rank) * size);
    scratch_release(mark);
}

void torus_part_mul_coroot(torus_part_t *h, long node, const uint8_t *t, const uint8_t *inverse)
{
    empty_queue(h, false);
    apply_coroot(h, node, t, inverse);
}

void torus_part_mul_sign(torus_part_t *h, long node)
{
    take_step(h, -node);
}

void torus_part_reflect(torus_part_t *h, long node)
{
    take_step(h, node);
}
