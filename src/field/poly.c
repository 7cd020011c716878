/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "field/poly.h"

#include "field/vector.h"

/* Whether so many elements repay a matrix over GF(p) with a row for each power of the generator.
 * Past the largest degree, such a matrix leaves the cache. */
static bool matrix_pays(long count, const field_t *field)
{
    enum { FEWEST = 6, LARGEST_DEGREE = 192 };
    return prime_has_kernels(&field->prime) && field->degree > 1 &&
           field->degree <= LARGEST_DEGREE &&
           count >= FEWEST + (field->prime.kind == PRIME_BYTE ? field->degree / 8 : 0);
}

long poly_length(const uint8_t *a, long length, const field_t *field)
{
    while (length > 0 && field_is_zero(a + (length - 1) * field->size, field))
        length--;
    return length;
}

/* Kronecker's substitution: each coefficient gets room for an unreduced product. */
static uint8_t *spread(const uint8_t *a, long length, long room, const field_t *field)
{
    uint8_t *wide = scratch_zeros(length, room);
    if (room == field->size)
        return memcpy(wide, a, length * room);
    if (field->size < (long)sizeof(ulong))
        for (long j = 0, size = field->size; j < size; j++)
            for (long i = 0; i < length; i++)
                wide[i * room + j] = a[i * size + j];
    else
        for (long i = 0; i < length; i++)
            field_set(wide + i * room, a + i * field->size, field);
    return wide;
}

/* field_reduce for each of a row of polynomials: their product with 1, x, ..., x^(2 n - 2). */
static void reduce_all(uint8_t *r, uint8_t *polynomials, long count, const field_t *field)
{
    const long n = field->degree, slots = 2 * n - 1;
    uint8_t *powers = scratch_zeros(slots, field->size);
    for (long i = 0; i < n; i++)
        residue_set_ui(powers, i * n + i, 1, &field->prime);
    for (long i = n; i < slots; i++)
        field_vec_shift(powers + i * field->size, powers + (i - 1) * field->size, NULL, 1, field);
    prime_mat_mul((prime_mat_t){r, count, n, n}, (prime_mat_t){polynomials, count, slots, slots},
                  (prime_mat_t){powers, slots, n, n}, PRODUCT_SET, &field->prime);
}

void poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
              const field_t *field)
{
    const long slots = 2 * field->degree - 1, room = slots * field->prime.width;
    const long spare = field->degree - 1, length = a_length + b_length - 1;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *product = scratch_alloc(length, room);
    if (field->degree == 1) {
        prime_poly_mul(product, a, a_length, b, b_length, &field->prime);
        memcpy(r, product, length * room);
    } else {
        prime_poly_mul(product, spread(a, a_length, room, field), a_length * slots - spare,
                       spread(b, b_length, room, field), b_length * slots - spare, &field->prime);
        if (matrix_pays(length, field))
            reduce_all(r, product, length, field);
        else
            for (long i = 0; i < length; i++) {
                field_reduce(r + i * field->size, product + i * room, field);
                work_checkpoint();
            }
    }
    scratch_release(mark);
}

/* r += c * a, for c outside r. */
static void poly_addmul(uint8_t *r, const uint8_t *a, const uint8_t *c, long length,
                        const field_t *field)
{
    if (field->degree == 1)
        prime_vec_addmul(r, a, c, length, &field->prime);
    else
        for (long i = 0; i < length * field->size; i += field->size)
            field_addmul(r + i, a + i, c, field);
}

void poly_divide(uint8_t *a, long a_length, const uint8_t *b, long b_length, const field_t *field)
{
    const long size = field->size, degree = b_length - 1;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *inverse = scratch_alloc(2, size), *factor = inverse + size;
    const bool monic = field_is_one(b + degree * size, field);
    if (!monic)
        field_inv(inverse, b + degree * size, field);
    /* Several steps must share the multiples of b, unless the field's own products are slow. */
    enum { DEGREES_PER_STEP = 8, MOST_BYTES = 1 << 22 };
    const long n = field->degree, steps = a_length - degree;
    const bool by_matrix = matrix_pays(degree, field) && n * degree * size <= MOST_BYTES &&
                           steps > 0 && (steps * DEGREES_PER_STEP >= n || !field->table);
    const prime_mat_t multiples = {by_matrix ? scratch_alloc(n * degree, size) : NULL, n,
                                   n * degree, n * degree};
    if (by_matrix)
        field_vec_expand(multiples.entries, b, degree, field);
    for (long i = a_length - 1; i >= degree; i--) {
        if (!monic)
            field_mul(a + i * size, a + i * size, inverse, field);
        uint8_t *low = a + (i - degree) * size;
        if (by_matrix) {
            prime_mat_mul((prime_mat_t){low, 1, multiples.cols, multiples.cols},
                          (prime_mat_t){a + i * size, 1, n, n}, multiples, PRODUCT_SUBTRACT,
                          &field->prime);
        } else {
            field_neg(factor, a + i * size, field);
            poly_addmul(low, b, factor, degree, field);
        }
        work_checkpoint();
    }
    scratch_release(mark);
}

long poly_gcd(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
              const field_t *field)
{
    const long size = field->size;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *high = spread(a, a_length, size, field), *low = spread(b, b_length, size, field);
    long high_length = poly_length(a, a_length, field);
    long low_length = poly_length(b, b_length, field);
    while (low_length > 0) {
        poly_divide(high, high_length, low, low_length, field);
        const long length = poly_length(high, FLINT_MIN(high_length, low_length - 1), field);
        uint8_t *remainder = high;
        high = low;
        high_length = low_length;
        low = remainder;
        low_length = length;
    }
    if (high_length > 0) {
        memcpy(r, high, high_length * size);
        poly_divide(r, high_length, high + (high_length - 1) * size, 1, field);
    }
    scratch_release(mark);
    return high_length;
}
