/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Moving, adding and scaling matrices. */
#include "linalg/mat.h"

mat_t mat_scratch(long rows, long cols, const field_t *field)
{
    return mat_wrap(scratch_zeros(rows * cols, field->size), rows, cols, field);
}

mat_t mat_scratch_copy(mat_t a)
{
    const mat_t copy =
        mat_wrap(scratch_alloc(a.rows * a.cols, a.field->size), a.rows, a.cols, a.field);
    mat_set(copy, a);
    return copy;
}

void mat_set(mat_t r, mat_t a)
{
    for (long i = 0; i < a.rows; i++)
        memmove(mat_entry(r, i, 0), mat_entry(a, i, 0), a.cols * a.field->size);
}

void mat_zero(mat_t r)
{
    for (long i = 0; i < r.rows; i++)
        memset(mat_entry(r, i, 0), 0, r.cols * r.field->size);
}

void mat_one(mat_t r)
{
    mat_zero(r);
    for (long i = 0; i < FLINT_MIN(r.rows, r.cols); i++)
        field_set_si(mat_entry(r, i, i), 1, r.field);
}

void mat_transpose(mat_t r, mat_t a)
{
    enum { BAND = 32 }; /* rows of a that stay in the cache */
    const long size = a.field->size, step = a.stride * size;
    for (long first = 0; first < a.rows; first += BAND) {
        const long count = FLINT_MIN(BAND, a.rows - first);
        for (long j = 0; j < a.cols; j++) {
            uint8_t *to = mat_entry(r, j, first);
            const uint8_t *from = mat_entry(a, first, j);
            if (size == 1)
                for (long i = 0; i < count; i++)
                    to[i] = from[i * step];
            else
                for (long i = 0; i < count; i++)
                    memcpy(to + i * size, from + i * step, size);
        }
    }
}

void mat_swap_rows(mat_t a, long i, long j)
{
    uint8_t *first = mat_entry(a, i, 0), *second = mat_entry(a, j, 0);
    const long bytes = i == j ? 0 : a.cols * a.field->size;
    for (long k = 0; k < bytes; k++) {
        const uint8_t swap = first[k];
        first[k] = second[k];
        second[k] = swap;
    }
}

void mat_select_columns(mat_t r, mat_t a, const long *columns)
{
    const long size = a.field->size;
    for (long i = 0; i < r.rows; i++) {
        uint8_t *to = mat_entry(r, i, 0);
        const uint8_t *from = mat_entry(a, i, 0);
        if (size == 1)
            for (long j = 0; j < r.cols; j++)
                to[j] = columns[j] < 0 ? 0 : from[columns[j]];
        else
            for (long j = 0; j < r.cols; j++) {
                if (columns[j] < 0)
                    memset(to + j * size, 0, size);
                else
                    memcpy(to + j * size, from + columns[j] * size, size);
            }
    }
}

void mat_powers(mat_t r, const uint8_t *y)
{
    if (r.rows > 0)
        field_set_si(r.entries, 1, r.field);
    for (long i = 1; i < r.rows; i++) {
        field_mul(mat_entry(r, i, 0), mat_entry(r, i - 1, 0), y, r.field);
        work_checkpoint();
    }
}

typedef void vec_operation_t(uint8_t *, const uint8_t *, const uint8_t *, long, const prime_t *);

static void mat_combine(mat_t r, mat_t a, mat_t b, vec_operation_t *operation)
{
    const long length = r.cols * r.field->degree;
    if (r.stride == r.cols && a.stride == r.cols && b.stride == r.cols)
        operation(r.entries, a.entries, b.entries, r.rows * length, &r.field->prime);
    else
        for (long i = 0; i < r.rows; i++)
            operation(mat_entry(r, i, 0), mat_entry(a, i, 0), mat_entry(b, i, 0), length,
                      &r.field->prime);
}

void mat_add(mat_t r, mat_t a, mat_t b)
{
    mat_combine(r, a, b, prime_vec_add);
}

void mat_sub(mat_t r, mat_t a, mat_t b)
{
    mat_combine(r, a, b, prime_vec_sub);
}

void mat_mul_entrywise(mat_t r, mat_t a, mat_t b)
{
    for (long i = 0; i < r.rows; i++) {
        for (long j = 0; j < r.cols; j++)
            field_mul(mat_entry(r, i, j), mat_entry(a, i, j), mat_entry(b, i, j), r.field);
        work_checkpoint();
    }
}

/* Multiplication by a scalar is GF(p)-linear, and its matrix pays when there are many entries. */
static void scale_by_matrix(mat_t r, mat_t a, const uint8_t *scalar)
{
    const field_t *field = a.field;
    const field_t prime_field = field_prime_subfield(field);
    const long n = field->degree, count = a.rows * a.cols;
    const mat_t map = mat_scratch(n, n, &prime_field);
    uint8_t *x = scratch_zeros(1, field->size);
    residue_set_si(x + field->prime.width, 1, &field->prime);
    field_set(map.entries, scalar, field);
    for (long i = 1; i < n; i++)
        field_mul(mat_entry(map, i, 0), mat_entry(map, i - 1, 0), x, field);
    const mat_t product = mat_scratch(a.rows, a.cols, field);
    mat_mul(mat_wrap(product.entries, count, n, &prime_field),
            mat_wrap(a.entries, count, n, &prime_field), map, PRODUCT_SET);
    mat_set(r, product);
}

void mat_scale(mat_t r, mat_t a, const uint8_t *scalar)
{
    const field_t *field = a.field;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *factor = scratch_alloc(1, field->size);
    field_set(factor, scalar, field);
    if (prime_vec_is_zero(factor + field->prime.width, field->degree - 1, &field->prime)) {
        /* c a = a + (c - 1) a, on whole rows of residues */
        uint8_t *one = scratch_alloc(1, field->prime.width);
        residue_set_si(one, 1, &field->prime);
        prime_vec_sub(factor, factor, one, 1, &field->prime);
        mat_set(r, a);
        for (long i = 0; i < r.rows; i++)
            prime_vec_addmul(mat_entry(r, i, 0), mat_entry(r, i, 0), factor, r.cols * field->degree,
                             &field->prime);
    } else if ((a.stride == a.cols || a.rows == 1) && a.rows * a.cols >= 32 + 4 * field->degree &&
               field->size <= 1024) {
        scale_by_matrix(r, a, factor);
    } else {
        for (long i = 0; i < r.rows; i++) {
            for (long j = 0; j < r.cols; j++)
                field_mul(mat_entry(r, i, j), mat_entry(a, i, j), factor, field);
            work_checkpoint();
        }
    }
    scratch_release(mark);
}
