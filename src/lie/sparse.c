/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "lie/sparse.h"

/* r += c * a. Structure constants are mostly 1 or -1. */
static void add_multiple(uint8_t *r, const uint8_t *a, long c, const field_t *field)
{
    if (c == 1)
        field_add(r, r, a, field);
    else if (c == -1)
        field_sub(r, r, a, field);
    else
        field_addmul_si(r, a, c, field);
}

void sparse_combination(mat_t r, const sparse_family_t *family, mat_t x)
{
    mat_zero(r);
    for (long t = 0; t < family->entry_count; t++) {
        const sparse_entry_t entry = family->entries[t];
        if (t % 1024 == 0)
            work_checkpoint();
        add_multiple(mat_entry(r, entry.row, entry.col), mat_entry(x, 0, entry.matrix), entry.value,
                     r.field);
    }
}

void sparse_product(mat_t r, const sparse_family_t *family, mat_t x, mat_t b)
{
    const scratch_mark_t mark = scratch_mark();
    uint8_t *scalar = scratch_alloc(1, r.field->size);
    const mat_t multiple = mat_scratch(1, b.cols, r.field);
    mat_zero(r);
    for (long t = 0; t < family->entry_count; t++) {
        const sparse_entry_t entry = family->entries[t];
        const uint8_t *coefficient = mat_entry(x, 0, entry.matrix);
        if (field_is_zero(coefficient, r.field))
            continue;
        work_checkpoint();
        const mat_t row = mat_window(r, entry.row, 0, 1, r.cols);
        field_mul_si(scalar, coefficient, entry.value, r.field);
        mat_scale(multiple, mat_window(b, entry.col, 0, 1, b.cols), scalar);
        mat_add(row, row, multiple);
    }
    scratch_release(mark);
}
