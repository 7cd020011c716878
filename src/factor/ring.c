/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "factor/ring.h"

ring_t ring_new(mat_t f)
{
    const long d = row_degree(f);
    return (ring_t){d, f, row_quotient(row_monomial(2 * d - 1, f.field), f)};
}

static mat_t top(mat_t a, long count)
{
    return mat_window(a, 0, a.cols - count, 1, count);
}

/* Barrett's division: the quotient is the top of the product's top times the reciprocal's. */
void ring_mul(mat_t r, mat_t a, mat_t b, const ring_t *ring)
{
    const scratch_mark_t mark = scratch_mark();
    const mat_t product = row_product(a, b);
    const long excess = product.cols - ring->degree;
    if (excess > 0) {
        const mat_t quotient =
            top(row_product(top(product, excess), top(ring->reciprocal, excess)), excess);
        mat_sub(r, product, row_product(quotient, ring->modulus));
    } else {
        row_set(r, product);
    }
    scratch_release(mark);
    work_checkpoint();
}

void ring_pow(mat_t r, mat_t a, const ulong *exponent, long limb_count, const ring_t *ring)
{
    const scratch_mark_t mark = scratch_mark();
    const mat_t base = mat_scratch_copy(a);
    bool started = false;
    mat_one(r);
    for (long bit = limb_count * FLINT_BITS - 1; bit >= 0; bit--) {
        if (started)
            ring_mul(r, r, r, ring);
        if (!(exponent[bit / FLINT_BITS] >> bit % FLINT_BITS & 1))
            continue;
        if (started)
            ring_mul(r, r, base, ring);
        else
            row_set(r, base);
        started = true;
    }
    scratch_release(mark);
}

/* The rows a, a x, a x^2, ...: each is the last one moved up, less a multiple of f. */
static mat_t multiplication_matrix(mat_t a, const ring_t *ring)
{
    const field_t *field = a.field;
    const field_t prime_field = field_prime_subfield(field);
    const long d = ring->degree;
    const mat_t matrix = mat_scratch(d, d, field);
    const mat_t multiples = mat_scratch_unset(field->degree, d, field);
    field_vec_expand(multiples.entries, ring->modulus.entries, d, field);
    row_set(row_at(matrix, 0), a);
    for (long i = 1; i < d; i++) {
        mat_set(mat_window(matrix, i, 1, 1, d - 1), mat_window(matrix, i - 1, 0, 1, d - 1));
        mat_mul(row_at(matrix, i), mat_residues(top(row_at(matrix, i - 1), 1), &prime_field),
                multiples, PRODUCT_SUBTRACT);
    }
    return matrix;
}

mat_t ring_powers(mat_t a, const ring_t *ring)
{
    /* A factor that is so many times shorter than f is cheaper as a polynomial than as a matrix.
     * So is every factor over a field of a larger degree than this. */
    enum { SHORT_RATIO = 16, LARGEST_MATRIX_DEGREE = 10 };
    const long d = ring->degree;
    const mat_t powers = mat_scratch_unset(d, d, a.field);
    const scratch_mark_t mark = scratch_mark();
    a = row_trimmed(a);
    const bool by_matrix = SHORT_RATIO * a.cols > d && a.field->degree <= LARGEST_MATRIX_DEGREE;
    const mat_t factor = by_matrix ? multiplication_matrix(a, ring) : a;
    mat_one(row_at(powers, 0));
    for (long i = 1; i < d; i++) {
        if (by_matrix)
            mat_mul(row_at(powers, i), row_at(powers, i - 1), factor, PRODUCT_SET);
        else
            ring_mul(row_at(powers, i), row_at(powers, i - 1), factor, ring);
    }
    scratch_release(mark);
    return powers;
}

mat_t frobenius_matrix(const field_t *field, const field_t *prime_field)
{
    const mat_t powers = mat_scratch_unset(field->degree, 1, field);
    uint8_t *image = scratch_zeros(1, field->size);
    if (field->degree > 1) {
        residue_set_ui(image, 1, 1, &field->prime);
        field_pow(image, image, &field->prime.mod.n, 1, field);
    }
    mat_powers(powers, image);
    return mat_residues(powers, prime_field);
}

/* The p-th power of sum c_i x^i is sum c_i^p (x^p)^i, which takes two products with matrices. */
static void conjugate_by_matrices(mat_t conjugates, const ring_t *ring)
{
    const field_t *field = conjugates.field;
    const field_t prime_field = field_prime_subfield(field);
    const long d = ring->degree, n = field->degree;
    const scratch_mark_t mark = scratch_mark();
    const mat_t twisted = mat_scratch_unset(1, d, field);
    ring_pow(twisted, row_remainder(row_monomial(1, field), ring->modulus), &field->prime.mod.n, 1,
             ring);
    const mat_t powers = ring_powers(twisted, ring), map = frobenius_matrix(field, &prime_field);
    for (long i = 1; i < conjugates.rows; i++) {
        mat_mul(mat_wrap(twisted.entries, d, n, &prime_field),
                mat_wrap(mat_entry(conjugates, i - 1, 0), d, n, &prime_field), map, PRODUCT_SET);
        mat_mul(row_at(conjugates, i), twisted, powers, PRODUCT_SET);
    }
    scratch_release(mark);
}

mat_t ring_conjugates(mat_t a, long count, const ring_t *ring)
{
    const ulong p = a.field->prime.mod.n;
    const mat_t conjugates = mat_scratch_unset(count, ring->degree, a.field);
    /* The products in one power. Those that a matrix saves must repay its d rows, at about a third
     * of a product each. */
    const long products = (long)FLINT_BIT_COUNT(p) + __builtin_popcountl(p) - 2;
    row_set(row_at(conjugates, 0), a);
    if (3 * (count - 2) * (products - 1) > ring->degree)
        conjugate_by_matrices(conjugates, ring);
    else
        for (long i = 1; i < count; i++)
            ring_pow(row_at(conjugates, i), row_at(conjugates, i - 1), &p, 1, ring);
    return conjugates;
}
