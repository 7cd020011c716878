/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Sequences of Gauss periods by each plan, against one product after another modulo z^rho - 1. */
#include "field_check.h"

#include "linalg/periods.h"

static struct {
    long n, count, length;
    ulong rho;
} shape;

/* The least conductor from that multiple on, for a power n of the prime ell. */
static ulong conductor(ulong n, ulong ell, ulong multiple)
{
    for (ulong rho = multiple * n + 1;; rho += n)
        if (n_is_prime(rho) &&
            n_powmod(fmpz_fdiv_ui(characteristic, rho), (slong)((rho - 1) / ell), rho) > 1)
            return rho;
}

static mat_t random_weights(void)
{
    const mat_t weights = mat_scratch(shape.n, shape.count, &field);
    prime_vec_random(weights.entries, shape.n * shape.count, shape.rho, &field.prime);
    return weights;
}

static void check_sequence(void)
{
    const long rho = (long)shape.rho, p = (long)fmpz_fdiv_ui(characteristic, rho);
    const mat_t weights = random_weights(), r = mat_scratch(shape.length, shape.count, &field);
    period_sequence(r, weights, rho);

    bool *in_subgroup = scratch_zeros(rho, sizeof *in_subgroup);
    for (long x = 1; x < rho; x++)
        in_subgroup[n_powmod(x, shape.n, rho)] = true;
    const mat_t twice = mat_scratch(2, rho, &field), power = mat_scratch(1, rho, &field);
    const mat_t coordinates = mat_scratch(1, shape.n, &field);
    const mat_t expected = mat_scratch(1, shape.count, &field);
    field_set_si(power.entries, 1, &field);
    for (long m = 0; m < shape.length; m++) {
        for (long c = 0, x = 1; c < shape.n; c++, x = x * p % rho)
            field_sub(mat_entry(coordinates, 0, c), mat_entry(power, 0, x), power.entries, &field);
        mat_mul(expected, coordinates, weights, PRODUCT_SET);
        REQUIRE(memcmp(expected.entries, mat_entry(r, m, 0), shape.count * field.size) == 0);
        mat_set(twice, power);
        mat_set(mat_window(twice, 1, 0, 1, rho), power);
        mat_zero(power);
        for (long h = 1; h < rho; h++)
            if (in_subgroup[h])
                mat_add(power, power, mat_window(twice, 0, rho - h, 1, rho));
    }
    scratch_release(NULL);
}

static void sequence_work(void)
{
    period_sequence(mat_scratch(shape.length, shape.count, &field), random_weights(), shape.rho);
    scratch_release(NULL);
}

/* The rows are n, its prime, the least t, the columns and the length. An even n allows an odd t. */
static void test_sequences(void)
{
    const long cases[][5] = {{4, 2, 3, 1, 3000},     {4, 2, 7, 2, 3001},  {7, 7, 2, 1, 20000},
                             {9, 3, 2, 3, 700},      {4, 2, 3, 40, 6000}, {37, 37, 2, 1, 74},
                             {3, 3, 280, 1, 600},    {5, 5, 2, 0, 9},     {5, 5, 2, 2, 0},
                             {2053, 2053, 2, 1, 130}};
    for (long i = 0; i < COUNT(cases); i++) {
        if (!field.is_byte && cases[i][0] * cases[i][2] > 100)
            continue;
        shape.n = cases[i][0], shape.count = cases[i][3], shape.length = cases[i][4];
        shape.rho = conductor(shape.n, cases[i][1], cases[i][2]);
        check_sequence();
        if (i == 0)
            REQUIRE(interrupt_throughout(sequence_work) > 0);
    }
}

int main(void)
{
    const char *primes[] = {
        "2", "3", "5", "13", "fb", "101", "ffffffffffffffc5", "1000000000000000d"};
    for (long i = 0; i < COUNT(primes); i++)
        with_field(primes[i], 1, test_sequences);
    flint_cleanup_master();
    return report("periods");
}
