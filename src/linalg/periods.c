/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The values of a functional w on the powers of eta, by baby steps and giant steps (Shoup's power
 * projection): w(eta^(i + j)) pairs the element eta^i with the functional y -> w(eta^j y), so a
 * product of two thin matrices gives a whole range of values. Two facts make the factors cheap.
 *
 * Functionals are elements. Let w' have the coordinates w(eta_c), and last t w(1). As a function on
 * the exponents of z it is constant on cosets, and y -> w(a y) belongs to w'(z) a(1/z). Here
 * eta(1/z) is eta if t is even, and else eta_(n/2), since -1 has order 2 modulo H.
 *
 * Giant steps are baby steps. The power eta^(p^k) is the period eta_k, so a product with it is a
 * step between two rotations. The powers below p^k thus come digit by digit, in k (p - 1) steps
 * that each act on many columns at once. For p < 256 nothing else is needed, and the memory is that
 * of a bounded number of elements. For a larger p, giant steps are products of polynomials.
 *
 * The products of matrices remain quadratic: n multiplications of residues for each value. */
#include "linalg/periods.h"

#include "linalg/period_ring.h"

/* The most columns in a factor of a product of matrices, unless one digit has more; and the fewest
 * functionals for which that product is near its full speed. More would only take memory. */
enum { MOST_COLUMNS = 361, FEWEST_FUNCTIONALS = 24 };

/* The cost of a product of polynomials of length rho, and the columns of bytes that double the cost
 * of a step; both in steps on a single column. */
enum { STEPS_IN_PRODUCT = 150, COLUMNS_IN_STEP = 32 };

static long ceiling(long a, long b)
{
    return (a + b - 1) / b;
}

static mat_t columns(mat_t a, long first, long count)
{
    return mat_window(a, 0, first, a.rows, count);
}

/* The rotation that takes eta(z) to eta(1/z). */
static long reflection(const period_ring_t *ring)
{
    return ring->t % 2 ? ring->n / 2 : 0;
}

/* The last row becomes -factor times the sum of the others. Since 1 = -(eta_0 + ... + eta_(n-1)),
 * that is the weight of the last coordinate for the factor 1, and that of w' for the factor t. */
static void complete_functionals(mat_t w, long factor, const period_ring_t *ring)
{
    uint8_t *last = mat_entry(w, ring->n, 0);
    memset(last, 0, w.cols * w.field->size);
    for (long c = 0; c < ring->n; c++)
        prime_vec_sub(last, last, mat_entry(w, c, 0), w.cols, &w.field->prime);
    for (long col = 0; col < w.cols; col++)
        field_mul_si(mat_entry(w, ring->n, col), mat_entry(w, ring->n, col), factor, w.field);
}

/* Each further run of `width` columns becomes the one before it, times eta_shift. */
static void continue_columns(mat_t block, long width, long shift, const period_ring_t *ring)
{
    const scratch_mark_t mark = scratch_mark();
    mat_t now = period_ring_scratch(width, ring), next = period_ring_scratch(width, ring);
    period_ring_rotate(now, columns(block, 0, width), -shift, ring);
    for (long first = width; first < block.cols; first += width) {
        const long count = FLINT_MIN(width, block.cols - first);
        period_ring_step(columns(next, 0, count), columns(now, 0, count), ring);
        period_ring_rotate(columns(block, first, count), columns(next, 0, count), shift, ring);
        const mat_t swap = now;
        now = next;
        next = swap;
    }
    scratch_release(mark);
}

/* Column j becomes the first column times eta_shift^j, for p < 256. */
static void fill_by_digits(mat_t block, long shift, const period_ring_t *ring)
{
    const long p = (long)ring->field->prime.mod.n;
    for (long width = 1; width < block.cols; width *= p, shift++)
        continue_columns(columns(block, 0, FLINT_MIN(p * width, block.cols)), width, shift, ring);
}

/* An exponent has low digits, which number the elements; middle digits, which number the
 * functionals; and the rest, which counts the steps on all functionals. */
typedef struct {
    long low_digits, middle_digits, elements, functionals, rounds;
} digit_plan_t;

static digit_plan_t digit_plan(long length, long count, long p)
{
    digit_plan_t plan = {1, 1, p, p, 0};
    /* Twice the square root of the number of values is plenty. */
    const long most = FLINT_MIN(MOST_COLUMNS, 2 * (long)n_sqrt(length * count));
    for (; plan.elements * p <= most; plan.elements *= p)
        plan.low_digits++;
    for (; plan.functionals * p <= MOST_COLUMNS && plan.functionals < FEWEST_FUNCTIONALS;
         plan.functionals *= p)
        plan.middle_digits++;
    plan.functionals = FLINT_MIN(plan.functionals, ceiling(length, plan.elements));
    plan.rounds = ceiling(length, plan.elements * plan.functionals);
    return plan;
}

/* In steps on a single column. A step with its rotations counts twice. */
static long fill_cost(long count, long p)
{
    long steps = count / COLUMNS_IN_STEP;
    for (long width = 1; width < count; width *= p)
        steps += 2 * (FLINT_MIN(p, ceiling(count, width)) - 1);
    return steps;
}

static bool digits_pay(digit_plan_t plan, long length, long count, long p)
{
    const long rounds = (plan.rounds - 1) * (1 + plan.functionals / COLUMNS_IN_STEP);
    return fill_cost(plan.elements, p) + count * (fill_cost(plan.functionals, p) + rounds) < length;
}

/* The powers of eta_shift, in scratch memory. Their last coordinate is made zero, and left out, by
 * a multiple of 1 + z + ... + z^(rho - 1), on which every functional vanishes. */
static mat_t period_powers(long count, long shift, const period_ring_t *ring)
{
    const mat_t block = period_ring_scratch(count, ring);
    field_set_si(mat_entry(block, ring->n, 0), 1, ring->field);
    fill_by_digits(block, shift, ring);
    for (long c = 0; c < ring->n; c++)
        prime_vec_sub(mat_entry(block, c, 0), mat_entry(block, c, 0), mat_entry(block, ring->n, 0),
                      count, &ring->field->prime);
    return mat_window(block, 0, 0, ring->n, count);
}

/* Entry (j, i) of r becomes the value of column j of the functionals on column i of the elements.
 */
static void pair_columns(mat_t r, mat_t functionals, mat_t elements)
{
    enum { BAND = 2000 }; /* coordinates that are transposed at once, and stay in the cache */
    const scratch_mark_t mark = scratch_mark();
    const mat_t room = mat_scratch_unset(r.rows, FLINT_MIN(BAND, elements.rows), r.field);
    for (long c = 0; c < elements.rows; c += BAND) {
        const mat_t band = columns(room, 0, FLINT_MIN(BAND, elements.rows - c));
        mat_transpose(band, mat_window(functionals, c, 0, band.cols, r.rows));
        mat_mul(r, band, mat_window(elements, c, 0, band.cols, r.cols),
                c ? PRODUCT_ADD : PRODUCT_SET);
    }
    scratch_release(mark);
}

/* Both factors are rotated, which keeps their pairing, so that a round is a step by eta_0. */
static void sequence_by_digits(mat_t r, mat_t weights, digit_plan_t plan, const period_ring_t *ring)
{
    const long frame = -(plan.low_digits + plan.middle_digits + reflection(ring));
    const mat_t powers = period_powers(plan.elements, frame, ring);
    const mat_t w = period_ring_scratch(1, ring),
                block = period_ring_scratch(plan.functionals, ring);
    const mat_t values = mat_scratch_unset(plan.functionals, plan.elements, ring->field);
    for (long col = 0; col < r.cols; col++) {
        mat_set(w, columns(weights, col, 1));
        complete_functionals(w, ring->t, ring);
        period_ring_rotate(columns(block, 0, 1), w, frame, ring);
        fill_by_digits(block, -plan.middle_digits, ring);
        const scratch_mark_t mark = scratch_mark();
        mat_t now = block, next = plan.rounds > 1 ? period_ring_scratch(block.cols, ring) : block;
        for (long m = 0; m < r.rows; m += values.rows * values.cols) {
            const long count = FLINT_MIN(values.rows, ceiling(r.rows - m, values.cols));
            if (m > 0) {
                period_ring_step(columns(next, 0, count), columns(now, 0, count), ring);
                const mat_t swap = now;
                now = next;
                next = swap;
            }
            pair_columns(mat_window(values, 0, 0, count, values.cols), now, powers);
            for (long i = 0; i < FLINT_MIN(count * values.cols, r.rows - m); i++)
                *mat_entry(r, m + i, col) = values.entries[i];
        }
        scratch_release(mark);
    }
}

/* The single column r becomes eta^exponent. */
static void period_power(mat_t r, long exponent, const period_ring_t *ring)
{
    const scratch_mark_t mark = scratch_mark();
    const mat_t before = period_ring_scratch(1, ring);
    long steps = exponent;
    if (exponent > 2L * STEPS_IN_PRODUCT) {
        period_power(r, exponent / 2, ring);
        period_ring_mul(r, r, r, ring);
        steps = exponent % 2;
    } else {
        mat_zero(r);
        field_set_si(mat_entry(r, ring->n, 0), 1, ring->field);
    }
    for (long i = 0; i < steps; i++) {
        memcpy(before.entries, r.entries, r.rows * r.field->size);
        period_ring_step(r, before, ring);
    }
    scratch_release(mark);
}

/* The number of baby steps for `count` functionals: all of them, or p, or what balances them
 * against products of polynomials. */
static long baby_count(long length, long count, const period_ring_t *ring)
{
    const prime_t *prime = &ring->field->prime;
    if (prime->kind == PRIME_BYTE)
        return length;
    const long giants = (long)n_sqrt(length / (count * STEPS_IN_PRODUCT));
    const long babies = giants > 2 ? ceiling(length, giants) : length;
    const long p =
        prime->kind == PRIME_WORD && prime->mod.n < (ulong)length ? (long)prime->mod.n : 0;
    if (p > 0) {
        const long functionals = count * ceiling(length, p);
        const long steps = p * ceiling(functionals, MOST_COLUMNS) + functionals;
        if (2 * count <= MOST_COLUMNS && steps < FLINT_MIN(length, 2 * babies))
            return p;
    }
    return babies;
}

/* Each further run of `width` functionals becomes the one before it, at eta^babies times y. */
static void giant_steps(mat_t w, long width, long babies, const period_ring_t *ring)
{
    const prime_t *prime = &ring->field->prime;
    complete_functionals(columns(w, 0, width), ring->t, ring);
    if (prime->kind == PRIME_WORD && prime->mod.n == (ulong)babies) {
        continue_columns(w, width, 1 + reflection(ring), ring);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    const mat_t power = period_ring_scratch(1, ring), giant = period_ring_scratch(1, ring);
    period_power(power, babies, ring);
    period_ring_rotate(giant, power, reflection(ring), ring);
    for (long col = width; col < w.cols; col++)
        period_ring_mul(columns(w, col, 1), columns(w, col - width, 1), giant, ring);
    scratch_release(mark);
}

/* One run of baby steps. The first columns of w hold the weights, and the others get giant steps.
 */
static void take_baby_steps(mat_t r, mat_t w, long babies, const period_ring_t *ring)
{
    enum { BAND = 32 }; /* powers that share one product with the functionals */
    const field_t *field = ring->field;
    const long n = ring->n;
    if (w.cols > r.cols)
        giant_steps(w, r.cols, babies, ring);
    complete_functionals(w, 1, ring);

    const mat_t powers = mat_scratch(BAND + 1, n + 1, field);
    const mat_t values = mat_scratch_unset(BAND, w.cols, field);
    field_set_si(mat_entry(powers, BAND, n), 1, field);
    for (long first = 0; first < babies; first += BAND) {
        const long count = FLINT_MIN(BAND, babies - first);
        mat_set(powers, mat_window(powers, BAND, 0, 1, n + 1));
        for (long m = 0; m < count; m++)
            period_ring_step(mat_wrap(mat_entry(powers, m + 1, 0), n + 1, 1, field),
                             mat_wrap(mat_entry(powers, m, 0), n + 1, 1, field), ring);
        mat_mul(mat_window(values, 0, 0, count, w.cols), mat_window(powers, 0, 0, count, n + 1), w,
                PRODUCT_SET);
        for (long m = first, col = 0; m < r.rows; m += babies, col += r.cols)
            mat_set(mat_window(r, m, 0, r.rows - m, r.cols),
                    mat_window(values, 0, col, FLINT_MIN(count, r.rows - m), r.cols));
    }
}

/* The functionals of one run are bounded in number. Its last giant step starts the next run. */
static void sequence_by_steps(mat_t r, mat_t weights, const period_ring_t *ring)
{
    const long babies = baby_count(r.rows, r.cols, ring);
    const long most = FLINT_MAX(1, MOST_COLUMNS / r.cols);
    const long giants = FLINT_MIN(ceiling(r.rows, babies), most + 1);
    const mat_t w = mat_scratch(ring->n + 1, giants * r.cols, ring->field);
    mat_set(w, weights);
    for (long m = 0; m < r.rows; m += most * babies) {
        const scratch_mark_t mark = scratch_mark();
        const long count = FLINT_MIN(giants, ceiling(r.rows - m, babies));
        if (m > 0)
            mat_set(w, columns(w, most * r.cols, r.cols));
        take_baby_steps(mat_window(r, m, 0, FLINT_MIN(most * babies, r.rows - m), r.cols),
                        columns(w, 0, count * r.cols), babies, ring);
        scratch_release(mark);
    }
}

void period_sequence(mat_t r, mat_t weights, ulong rho)
{
    const scratch_mark_t mark = scratch_mark();
    const period_ring_t ring = period_ring(weights.rows, rho, weights.field);
    if (r.rows > 0 && r.cols > 0) {
        const long p = ring.field->is_byte ? (long)ring.field->prime.mod.n : 0;
        const digit_plan_t plan = p ? digit_plan(r.rows, r.cols, p) : (digit_plan_t){0};
        if (p && digits_pay(plan, r.rows, r.cols, p))
            sequence_by_digits(r, weights, plan, &ring);
        else
            sequence_by_steps(r, weights, &ring);
    }
    scratch_release(mark);
}
