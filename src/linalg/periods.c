/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "linalg/periods.h"

/* Elements of GF(p)[z] / (z^rho - 1) that are constant on the cosets of H have n + 1 coordinates:
 * coset c is p^c H, and the last is {0}. Row c of the table lists the cosets of p^c - h. */
static const uint32_t *neighbour_table(long n, ulong rho, const prime_t *prime)
{
    if (rho < 3)
        work_fail("the conductor must be an odd prime");
    const long t = (long)(rho - 1) / n;
    const ulong p = mpn_mod_1(prime->limbs, prime->limb_count, rho);
    const ulong generator = n_powmod(n_primitive_root_prime(rho), n, rho);
    uint32_t *coset = scratch_alloc(rho, sizeof(uint32_t));
    uint32_t *table = scratch_alloc((n + 1) * t, sizeof(uint32_t));
    for (ulong x = 0; x < rho; x++)
        coset[x] = n;
    for (ulong c = 0, x = 1; c < (ulong)n; c++, x = x * p % rho)
        for (long j = 0; j < t; j++, x = x * generator % rho) {
            if (x == 0 || coset[x] != n)
                work_fail("the periods do not generate the field");
            coset[x] = c;
        }
    for (ulong c = 0, x = 1; c <= (ulong)n; c++, x = c == (ulong)n ? 0 : x * p % rho)
        for (ulong j = 0, h = 1; j < (ulong)t; j++, h = h * generator % rho)
            table[c * t + j] = coset[(x + rho - h) % rho];
    return table;
}

static void multiply_by_period(uint8_t *r, const uint8_t *v, const uint32_t *table, long n, long t,
                               const field_t *field)
{
    for (long c = 0; c <= n; c++, table += t) {
        if (field->is_byte) {
            uint32_t sum = 0;
            for (long j = 0; j < t; j++)
                sum += v[table[j]];
            r[c] = sum >> 16 ? sum % (uint32_t)field->prime.mod.n : field_byte_reduce(sum, field);
        } else {
            uint8_t *sum = r + c * field->size;
            field_zero(sum, field);
            for (long j = 0; j < t; j++)
                field_add(sum, sum, v + table[j] * field->size, field);
        }
    }
}

void period_sequence(mat_t r, mat_t weights, ulong rho)
{
    enum { BAND = 32 }; /* powers that share one product with the weights */
    const field_t *field = weights.field;
    const long n = weights.rows, t = (long)(rho - 1) / n;
    const scratch_mark_t mark = scratch_mark();
    const uint32_t *table = neighbour_table(n, rho, &field->prime);

    /* 1 = -(eta_0 + ... + eta_(n-1)) gives the weight of the last coordinate. */
    const mat_t extended = mat_scratch(n + 1, weights.cols, field);
    const mat_t last = mat_window(extended, n, 0, 1, weights.cols);
    mat_set(extended, weights);
    for (long c = 0; c < n; c++)
        mat_sub(last, last, mat_window(weights, c, 0, 1, weights.cols));

    const mat_t powers = mat_scratch(BAND + 1, n + 1, field);
    field_set_si(mat_entry(powers, BAND, n), 1, field);
    for (long first = 0; first < r.rows; first += BAND) {
        const long count = FLINT_MIN(BAND, r.rows - first);
        mat_set(powers, mat_window(powers, BAND, 0, 1, n + 1));
        for (long m = 0; m < count; m++) {
            multiply_by_period(mat_entry(powers, m + 1, 0), mat_entry(powers, m, 0), table, n, t,
                               field);
            work_checkpoint();
        }
        mat_mul(mat_window(r, first, 0, count, r.cols), mat_window(powers, 0, 0, count, n + 1),
                extended, PRODUCT_SET);
    }
    scratch_release(mark);
}
