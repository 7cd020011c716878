/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Products by Fourier transforms, plain and modulo a polynomial, on every path, against FLINT. */
#include "field_check.h"

#include "field/multiplier.h"
#include "field/spectral.h"
#include "fourier/fourier.h"

/* The longest factors that floats may multiply have the largest errors. */
static void check_limit_of_floats(unsigned p)
{
    long n = 1;
    for (long step = 1 << 16; step > 0; step /= 2)
        if (fourier_plan(2 * (n + step) - 1, n + step, p).is_single)
            n += step;
    check_poly_mul(fourier_poly_mul, n, n, UPPER_MIDDLE, LOWER_MIDDLE, p);
    check_poly_mul(fourier_poly_mul, n + 1, n + 1, LOWER_MIDDLE, LOWER_MIDDLE, p);
}

/* A product that is too long for one transform, checked modulo a short polynomial. */
static void check_past_longest(void)
{
    const long n = FOURIER_LONGEST / 2 + 100;
    nmod_poly_t f, g, h, m;
    uint8_t *a = new_polynomial(f, n, RANDOM, 3), *b = new_polynomial(g, n, RANDOM, 3);
    uint8_t *r = new_polynomial(h, 2 * n - 1, RANDOM, 3);
    free(new_polynomial(m, 30, RANDOM, 3));
    nmod_poly_set_coeff_ui(m, 30, 1);
    byte_poly_mul(r, a, n, b, n, 3);
    for (long i = 0; i < 2 * n - 1; i++)
        nmod_poly_set_coeff_ui(h, i, r[i]);
    nmod_poly_rem(f, f, m);
    nmod_poly_rem(g, g, m);
    nmod_poly_rem(h, h, m);
    nmod_poly_mulmod(f, f, g, m);
    REQUIRE(nmod_poly_equal(f, h));
    nmod_poly_clear(f);
    nmod_poly_clear(g);
    nmod_poly_clear(h);
    nmod_poly_clear(m);
    free(a);
    free(b);
    free(r);
}

/* a * t, by each of the ways, where r has room for an element. */
static void check_ways(uint8_t *r, const uint8_t *a, const uint8_t *t, const nmod_poly_t expected)
{
    const long n = field.degree;
    const scratch_mark_t mark = scratch_mark();
    uint8_t *product = scratch_alloc(2 * n - 1, 1);
    byte_poly_mul(product, a, n, t, n, field.prime.mod.n);
    spectral_reduce(r, product, &field);
    REQUIRE(equals_polynomial(r, n, expected));

    void *factor = scratch_alloc(1, spectral_factor_size(&field));
    spectral_prepare(factor, t, &field);
    spectral_mul(r, memcpy(r, a, n), factor, &field);
    REQUIRE(equals_polynomial(r, n, expected));

    field_mul(r, a, memcpy(r, t, n), &field);
    REQUIRE(equals_polynomial(r, n, expected));

    multiplier_t multiplier = multiplier_new(&field);
    multiplier_set(&multiplier, a);
    multiplier_mul(r, a, &multiplier);
    multiplier_set(&multiplier, t);
    multiplier_mul(r, a, &multiplier);
    REQUIRE(equals_polynomial(r, n, expected));

    product_sum_t sum = product_sum_new(&field);
    for (int round = 0; round < 2; round++) {
        product_sum_add(&sum, a, t, 3);
        product_sum_add(&sum, t, a, -2);
        product_sum_take(r, &sum);
        REQUIRE(equals_polynomial(r, n, expected));
    }
    scratch_release(mark);
}

/* No product needs an irreducible modulus. t has t_length terms. */
static void check_ring(long n, long t_length, fill_t fill, unsigned p)
{
    nmod_poly_t f, g, m;
    prime_t prime;
    const ulong limb = p;
    uint8_t *modulus = new_polynomial(m, n + 1, fill, p), *r = malloc(n);
    uint8_t *a = new_polynomial(f, n, fill, p), *t = new_polynomial(g, n, fill, p);
    modulus[n] = 1;
    nmod_poly_set_coeff_ui(m, n, 1);
    memset(t + t_length, 0, n - t_length);
    nmod_poly_truncate(g, t_length);
    nmod_poly_mulmod(f, f, g, m);
    prime_init(&prime, &limb, 1);
    void *description = malloc(field_description_size(&prime, n));
    field_describe(description, &prime, modulus, n);
    field_view(&field, description);
    /* The next ring starts on the path on which this one ends. */
    check_ways(r, a, t, f);
    for (int path = 0; use_path(path); path++)
        check_ways(r, a, t, f);
    nmod_poly_clear(f);
    nmod_poly_clear(g);
    nmod_poly_clear(m);
    free(description);
    free(modulus);
    free(a);
    free(t);
    free(r);
}

static void multiply_many(void)
{
    uint8_t *a = scratch_alloc(2, field.size);
    prime_vec_random(a, 2 * field.degree, 1, &field.prime);
    multiplier_t t = multiplier_new(&field);
    multiplier_set(&t, a + field.size);
    for (int i = 0; i < 10; i++)
        multiplier_mul(a, a, &t);
    scratch_release(NULL);
}

static void check_interrupts(void)
{
    REQUIRE(spectral_pays(&field) && interrupt_throughout(multiply_many) > 0);
}

int main(void)
{
    /* On both sides of lengths of each kind. */
    const long degrees[] = {2,   63,  64,  65,  128, 129, 130,  138,  139,
                            256, 383, 384, 385, 415, 416, 1024, 1109, 1536};
    for (long i = 0; i < COUNT(PRIMES); i++) {
        const unsigned p = PRIMES[i];
        check_limit_of_floats(p);
        for (int j = 0; j < 20; j++)
            check_poly_mul(fourier_poly_mul, 1 + below(2L << below(12)), 1 + below(2L << below(12)),
                           RANDOM, RANDOM, p);
        for (long j = 0; j < COUNT(degrees); j++) {
            check_ring(degrees[j], degrees[j], RANDOM, p);
            check_ring(degrees[j], degrees[j], UPPER_MIDDLE, p);
        }
        check_ring(900, 1, RANDOM, p);
        check_ring(900, 2, RANDOM, p);
    }
    check_ring(13000, 13000, RANDOM, 5);
    check_ring(3400, 3400, LOWER_MIDDLE, 7);
    check_poly_mul(fourier_poly_mul, 100000, 100000, UPPER_MIDDLE, LOWER_MIDDLE, 251);
    check_past_longest();
    use_path(0);
    with_field("3", 200, check_interrupts);
    return report("spectral");
}
