/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Cantor and Zassenhaus's method, with traces. K[x] / (g) is a product of fields, one for each
 * factor. Let y lie in K = GF(q) in each of them. For b in K, the trace t of b y to GF(p) is a
 * combination of the conjugates of y. Then gcd(g, t) for p = 2, or gcd(g, (t + c)^((p - 1) / 2) -
 * 1) for c in GF(p), separates two factors at which y differs for about half of all choices. */
#include "factor/split.h"

typedef struct {
    found_t *found;
    long degree;
    mat_t frobenius; /* of the ring, unless the degree is 1 */
    mat_t map;       /* frobenius_matrix */
} splitting_t;

void found_add(found_t *found, mat_t factor)
{
    const long size = factor.field->size;
    uint8_t *next = found->factors;
    for (long i = 0; i < found->count; next += found->shapes[2 * i++] * size) {
        if (found->shapes[2 * i] == factor.cols &&
            memcmp(next, factor.entries, factor.cols * size) == 0) {
            found->shapes[2 * i + 1] += found->multiplicity;
            return;
        }
    }
    memcpy(next, factor.entries, factor.cols * size);
    found->shapes[2 * found->count] = factor.cols;
    found->shapes[2 * found->count++ + 1] = found->multiplicity;
}

static mat_t random_row(found_t *found, long cols, const field_t *field)
{
    const mat_t row = mat_scratch_unset(1, cols, field);
    prime_vec_random(row.entries, cols * field->degree, found->seed++, &field->prime);
    return row;
}

/* The conjugates of a new y: the trace to K of a random element. */
static mat_t random_conjugates(const splitting_t *job, const ring_t *ring)
{
    const field_t *field = ring->modulus.field;
    const mat_t start = random_row(job->found, job->frobenius.cols, field);
    const mat_t sum = mat_scratch_copy(start), image = mat_scratch_copy(start);
    for (long i = 1; i < job->degree; i++) {
        mat_mul(image, sum, job->frobenius, PRODUCT_SET);
        mat_add(sum, start, image);
    }
    return ring_conjugates(row_remainder(sum, ring->modulus), field->degree, ring);
}

/* A random divisor of the modulus, which may be trivial. */
static mat_t random_divisor(const splitting_t *job, const ring_t *ring, mat_t conjugates)
{
    const field_t *field = conjugates.field, *prime_field = job->map.field;
    const long n = field->degree;
    const mat_t scalars = random_row(job->found, n, field);
    const mat_t residues = mat_wrap(scalars.entries, n, n, prime_field);
    const mat_t trace = mat_scratch_unset(1, conjugates.cols, field);
    for (long i = 1; i < n; i++)
        mat_mul(row_at(residues, i), row_at(residues, i - 1), job->map, PRODUCT_SET);
    mat_mul(trace, scalars, conjugates, PRODUCT_SET);
    field_add(trace.entries, trace.entries, random_row(job->found, 1, prime_field).entries,
              prime_field);
    if (field->prime.mod.n == 2)
        return row_gcd(ring->modulus, trace);
    const ulong half = field->prime.mod.n / 2;
    const mat_t power = mat_scratch_unset(1, ring->degree, field);
    ring_pow(power, row_remainder(trace, ring->modulus), &half, 1, ring);
    return row_gcd(ring->modulus, row_difference(power, row_monomial(0, field)));
}

/* conjugates may have no rows, if there is no y yet. */
static void split(const splitting_t *job, mat_t g, mat_t conjugates)
{
    /* After so many failures, y is likely to be the same at all factors. x never is. */
    enum { TRIES = 3 };
    if (row_degree(g) == job->degree) {
        found_add(job->found, g);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    const ring_t ring = ring_new(g);
    const scratch_mark_t before_conjugates = scratch_mark();
    mat_t divisor = g;
    for (long failures = 0; divisor.cols == 1 || divisor.cols == g.cols; failures++) {
        if (conjugates.rows == 0 || (job->degree > 1 && failures == TRIES)) {
            scratch_release(before_conjugates);
            conjugates = random_conjugates(job, &ring);
            failures = 0;
        }
        divisor = random_divisor(job, &ring, conjugates);
    }
    split(job, divisor, conjugates);
    split(job, row_quotient(g, divisor), conjugates);
    scratch_release(mark);
}

static void start(found_t *found, mat_t g, long degree, mat_t frobenius, mat_t conjugates)
{
    if (row_degree(g) == degree)
        found_add(found, g);
    if (row_degree(g) <= degree)
        return;
    const field_t prime_field = field_prime_subfield(g.field);
    const scratch_mark_t mark = scratch_mark();
    split(&(splitting_t){found, degree, frobenius, frobenius_matrix(g.field, &prime_field)}, g,
          conjugates);
    scratch_release(mark);
}

void split_linear(found_t *found, mat_t g, mat_t conjugates)
{
    start(found, g, 1, mat_window(g, 0, 0, 0, 0), conjugates);
}

void split_equal_degree(found_t *found, mat_t g, long degree, mat_t frobenius)
{
    start(found, g, degree, frobenius, mat_window(g, 0, 0, 0, 0));
}
