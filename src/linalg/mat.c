/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Moving, adding and scaling matrices. */
#include "field/multiplier.h"
#include "linalg/bilinear.h"

mat_t mat_scratch_unset(long rows, long cols, const field_t *field)
{
    return mat_wrap(scratch_alloc(rows * cols, field->size), rows, cols, field);
}

mat_t mat_scratch(long rows, long cols, const field_t *field)
{
    return mat_wrap(scratch_zeros(rows * cols, field->size), rows, cols, field);
}

mat_t mat_scratch_copy(mat_t a)
{
    const mat_t copy = mat_scratch_unset(a.rows, a.cols, a.field);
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

/* Copies an entry of from `chunk` to 2 `chunk` bytes, without a call if chunk is a constant. A
 * chunk of 0 stands for any size. */
static inline __attribute__((always_inline)) void copy_entry(uint8_t *to, const uint8_t *from,
                                                             long size, long chunk)
{
    memcpy(to, from, chunk ? chunk : size);
    if (chunk && size > chunk)
        memcpy(to + size - chunk, from + size - chunk, chunk);
}

/* Calls an inline function with constants for its last arguments, the size and the chunk. */
#define CALL_FOR_SIZE(size, function, ...)                                                         \
    do {                                                                                           \
        if ((size) == 1)                                                                           \
            function(__VA_ARGS__, 1, 1);                                                           \
        else if ((size) == 2)                                                                      \
            function(__VA_ARGS__, 2, 2);                                                           \
        else if ((size) == 3 || (size) == 4)                                                       \
            function(__VA_ARGS__, size, 2);                                                        \
        else if ((size) > 4 && (size) < 8)                                                         \
            function(__VA_ARGS__, size, 4);                                                        \
        else if ((size) == 8)                                                                      \
            function(__VA_ARGS__, 8, 8);                                                           \
        else if ((size) > 8 && (size) <= 16)                                                       \
            function(__VA_ARGS__, size, 8);                                                        \
        else if ((size) > 16 && (size) <= 32)                                                      \
            function(__VA_ARGS__, size, 16);                                                       \
        else                                                                                       \
            function(__VA_ARGS__, size, 0);                                                        \
    } while (0)

static inline __attribute__((always_inline)) void copy_spaced(uint8_t *to, long to_step,
                                                              const uint8_t *from, long from_step,
                                                              long count, long size, long chunk)
{
    for (long i = 0; i < count; i++)
        copy_entry(to + i * to_step, from + i * from_step, size, chunk);
}

void mat_transpose(mat_t r, mat_t a)
{
    enum { BAND = 32 }; /* rows that stay in the cache */
    const long size = a.field->size;
    if (size == 1) {
        byte_mat_transpose(mat_bytes(r), mat_bytes(a));
        return;
    }
    /* The inner loop runs down the longer of the two matrices. */
    const bool is_tall = a.rows >= a.cols;
    const long length = is_tall ? a.rows : a.cols, breadth = is_tall ? a.cols : a.rows;
    const long to_step = is_tall ? size : r.stride * size;
    const long from_step = is_tall ? a.stride * size : size;
    for (long first = 0; first < length; first += BAND) {
        for (long j = 0; j < breadth; j++) {
            const long row = is_tall ? first : j, col = is_tall ? j : first;
            CALL_FOR_SIZE(size, copy_spaced, mat_entry(r, col, row), to_step,
                          mat_entry(a, row, col), from_step, FLINT_MIN(BAND, length - first));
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

static inline __attribute__((always_inline)) void
select_entries(mat_t r, mat_t a, const long *columns, long size, long chunk)
{
    for (long i = 0; i < r.rows; i++) {
        uint8_t *to = mat_entry(r, i, 0);
        const uint8_t *from = mat_entry(a, i, 0);
        for (long j = 0; j < r.cols; j++) {
            if (columns[j] < 0)
                memset(to + j * size, 0, size);
            else
                copy_entry(to + j * size, from + columns[j] * size, size, chunk);
        }
    }
}

void mat_select_columns(mat_t r, mat_t a, const long *columns)
{
    enum { SHORTEST_RUN = 8 }; /* consecutive columns that repay a call of memmove */
    for (long done = 0, first = 0, end; done < r.cols; first = end) {
        end = FLINT_MIN(first + 1, r.cols);
        while (end < r.cols && columns[first] >= 0 && columns[end] == columns[end - 1] + 1)
            end++;
        if (end - first < SHORTEST_RUN && first < r.cols)
            continue;
        CALL_FOR_SIZE(a.field->size, select_entries,
                      mat_window(r, 0, done, first > done ? r.rows : 0, first - done), a,
                      columns + done);
        if (first < end && r.rows > 0)
            mat_set(mat_window(r, 0, first, r.rows, end - first),
                    mat_window(a, 0, columns[first], r.rows, end - first));
        done = end;
    }
}

void mat_powers(mat_t r, const uint8_t *y)
{
    if (r.rows > 0)
        field_set_si(r.entries, 1, r.field);
    const scratch_mark_t mark = scratch_mark();
    multiplier_t t = multiplier_new(r.field);
    multiplier_set(&t, y);
    for (long i = 1; i < r.rows; i++) {
        multiplier_mul(mat_entry(r, i, 0), mat_entry(r, i - 1, 0), &t);
        work_checkpoint();
    }
    scratch_release(mark);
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
    /* Past this degree, one product of bytes fills the vectors well enough. */
    enum { FEWEST_ENTRIES = 64, LARGEST_BYTE_DEGREE = 12 };
    const field_t *field = r.field;
    if (field->degree == 1 && prime_has_kernels(&field->prime)) {
        mat_combine(r, a, b, prime_vec_mul);
        return;
    }
    if (bilinear_applies(field) && r.rows * r.cols >= FEWEST_ENTRIES &&
        (field->prime.kind != PRIME_BYTE || field->degree <= LARGEST_BYTE_DEGREE) &&
        !mat_has_gaps(r) && !mat_has_gaps(a) && !mat_has_gaps(b)) {
        bilinear_mul_entrywise(r, a, b);
        return;
    }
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
    const mat_t product = mat_scratch_unset(a.rows, a.cols, field);
    field_vec_expand(map.entries, scalar, 1, field);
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
    } else if (!mat_has_gaps(a) && a.rows * a.cols >= 16 + field->degree && field->size <= 1024) {
        scale_by_matrix(r, a, factor);
    } else {
        multiplier_t t = multiplier_new(field);
        multiplier_set(&t, factor);
        for (long i = 0; i < r.rows; i++) {
            for (long j = 0; j < r.cols; j++)
                multiplier_mul(mat_entry(r, i, j), mat_entry(a, i, j), &t);
            work_checkpoint();
        }
    }
    scratch_release(mark);
}
