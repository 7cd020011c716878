/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "steinberg/unipotent.h"

/* The scalars are t, -t and a product. */
enum { SCALAR_COUNT = 3 };

struct term_work {
    multiplier_t t;
    product_sum_t sum;
};

unipotent_t unipotent_new(const presentation_t *presentation, const field_t *field)
{
    const long roots = presentation->roots, size = field->size;
    uint8_t *room = scratch_zeros(2 * roots + SCALAR_COUNT, size);
    struct term_work *work = NULL;
    if (field_is_costly(field)) {
        work = scratch_alloc(1, sizeof *work);
        *work = (struct term_work){multiplier_new(field), product_sum_new(field)};
    }
    return (unipotent_t){presentation, field, room, 0, room + roots * size, room + 2 * roots * size,
                         work};
}

/* target += c * a * t^power. It overwrites the scalar for a product, which may be a. */
static void add_multiple(const unipotent_t *u, const term_t *term, const uint8_t *a, long c)
{
    uint8_t *product = u->scalars + 2 * u->field->size;
    for (long i = 0; i < term->power; i++, a = product)
        multiplier_mul(product, a, &u->work->t);
    field_addmul_si(unipotent_coordinate(u, term->target), a, c, u->field);
}

/* apply_terms in a costly field. It prepares t once, and adds up a run of terms with partners
 * before it reduces them and multiplies them by their power of t. Inlined, it would slow the
 * short loop of small fields. */
static __attribute__((noinline)) void apply_costly_terms(const unipotent_t *u, const term_t *term,
                                                         const term_t *end)
{
    const field_t *field = u->field;
    product_sum_t *sum = &u->work->sum;
    uint8_t *total = u->scalars + 2 * field->size;
    multiplier_set(&u->work->t, u->scalars);
    for (; term < end && u->presentation->levels[term->target - 1] <= u->top; term++) {
        const uint8_t *source = unipotent_coordinate(u, term->source);
        const bool counts =
            !field_is_zero(source, field) &&
            (field->prime.kind == PRIME_BIG || labs(term->coefficient) % field->prime.mod.n != 0);
        if (term->partner == 0) {
            if (counts)
                add_multiple(u, term, source, term->coefficient);
            continue;
        }
        if (counts)
            product_sum_add(sum, source, unipotent_coordinate(u, term->partner), term->coefficient);
        const term_t *next = term + 1;
        if (!sum->is_empty && (next == end || next->partner == 0 || next->target != term->target ||
                               next->power != term->power)) {
            product_sum_take(total, sum);
            add_multiple(u, term, total, 1);
        }
    }
}

/* Applies the terms of the levels up to the top. The scalars hold t and -t. */
static void apply_terms(const unipotent_t *u, table_row_t row)
{
    const field_t *field = u->field;
    const uint8_t *t = u->scalars, *minus_t = t + field->size;
    uint8_t *product = u->scalars + 2 * field->size;
    const term_t *term = (const term_t *)row.entries, *end = term + row.length / TERM_WIDTH;
    if (u->work) {
        apply_costly_terms(u, term, end);
        return;
    }
    for (; term < end && u->presentation->levels[term->target - 1] <= u->top; term++) {
        const uint8_t *source = unipotent_coordinate(u, term->source);
        if (field_is_zero(source, field))
            continue;
        uint8_t *target = unipotent_coordinate(u, term->target);
        if (term->partner == 0 && term->power == 1 && labs(term->coefficient) == 1) {
            field_addmul(target, source, term->coefficient > 0 ? t : minus_t, field);
            continue;
        }
        if (term->partner)
            field_mul(product, source, unipotent_coordinate(u, term->partner), field);
        else
            field_set(product, source, field);
        for (long i = 0; i < term->power; i++)
            field_mul(product, product, t, field);
        field_addmul_si(target, product, term->coefficient, field);
    }
}

void unipotent_mul_root(unipotent_t *u, long root, const uint8_t *t)
{
    const field_t *field = u->field;
    if (field_is_zero(t, field))
        return;
    work_checkpoint();
    field_set(u->scalars + (root > 0 ? 0 : field->size), t, field);
    field_neg(u->scalars + (root > 0 ? field->size : 0), t, field);
    root = labs(root);
    apply_terms(u, presentation_terms(u->presentation, root));
    field_add(unipotent_coordinate(u, root), unipotent_coordinate(u, root), u->scalars, field);
    u->top = FLINT_MAX(u->top, u->presentation->levels[root - 1]);
}

void unipotent_left_divide(unipotent_t *u, const factor_t *y)
{
    const presentation_t *presentation = u->presentation;
    const long size = u->field->size;
    memcpy(u->spare, u->coordinates, presentation->roots * size);
    memset(u->coordinates, 0, presentation->roots * size);
    u->top = 0;
    for (long j = y->count - 1; j >= 0; j--)
        unipotent_mul_root(u, -y->indices[j], y->values + j * size);
    for (long j = 0; j < presentation->roots; j++) {
        const long root = presentation->order[j];
        unipotent_mul_root(u, root, u->spare + (root - 1) * size);
    }
}

/* The levels above the node's are normalised by n, which permutes their coordinates. */
static void reflect_higher_levels(unipotent_t *u, long node, bool inverse)
{
    const presentation_t *presentation = u->presentation;
    const field_t *field = u->field;
    const int32_t *images = presentation_node(presentation, node, NODE_IMAGES).entries;
    const table_row_t moved = presentation_node(presentation, node, NODE_MOVED);
    const long bottom = presentation->levels[node - 1];
    apply_terms(u, presentation_node(presentation, node, NODE_CROSSINGS));
    for (long j = 0; j < moved.length; j++) {
        const long root = moved.entries[j], level = presentation->levels[root - 1];
        const long image = presentation_image(images, root, inverse), other = labs(image);
        if (level <= bottom || level > u->top || other < root)
            continue;
        uint8_t *here = unipotent_coordinate(u, root), *there = unipotent_coordinate(u, other);
        field_set(u->spare, here, field);
        if (presentation_image(images, other, inverse) < 0)
            field_neg(here, there, field);
        else
            field_set(here, there, field);
        if (image < 0)
            field_neg(there, u->spare, field);
        else
            field_set(there, u->spare, field);
    }
}

/* The levels of the window are collected afresh; those below it commute with n. */
void unipotent_reflect(unipotent_t *u, long node, bool inverse)
{
    const long top = u->top, size = u->field->size;
    if (top == 0)
        return;
    reflect_higher_levels(u, node, inverse);
    const int32_t *images = presentation_node(u->presentation, node, NODE_IMAGES).entries;
    const table_row_t window = presentation_node(u->presentation, node, NODE_WINDOW);
    for (long j = 0; j < window.length; j++) {
        field_set(u->spare + j * size, unipotent_coordinate(u, window.entries[j]), u->field);
        field_zero(unipotent_coordinate(u, window.entries[j]), u->field);
    }
    u->top = 0;
    for (long j = 0; j < window.length; j++)
        unipotent_mul_root(u, presentation_image(images, window.entries[j], inverse),
                           u->spare + j * size);
    u->top = FLINT_MAX(u->top, top);
}
