/* SPDX-License-Identifier: GPL-2.0-or-later */
/* src/factor against FLINT, which field/poly.h calls. */
#include "field_check.h"
#include "factor/factor.h"
#include "factor/row.h"
#include "field/poly.h"

/* It is not monic, and its leading coefficient is not zero. */
static mat_t random_polynomial(long degree)
{
    const mat_t f = mat_scratch(1, degree + 1, &field);
    while (field_is_zero(mat_entry(f, 0, degree), &field))
        fill_elements(f.entries, f.cols);
    return f;
}

static mat_t random_product(long count, long degree, long largest_exponent)
{
    mat_t f = random_polynomial(0);
    for (long i = 0; i < count; i++) {
        const mat_t factor = random_polynomial(degree);
        for (long k = below(largest_exponent); k >= 0; k--)
            f = row_product(f, factor);
    }
    return f;
}

static void check_factors(mat_t f, bool only_linear)
{
    uint8_t *ours = new_elements(2 * f.cols), *theirs = new_elements(2 * f.cols);
    long *our_shapes = malloc(2 * f.cols * sizeof(long));
    long *their_shapes = malloc(2 * f.cols * sizeof(long));
    const long count = poly_factor(theirs, their_shapes, f.entries, f.cols, only_linear, &field);
    REQUIRE(factor_polynomial(ours, our_shapes, f, only_linear) == count);
    for (long i = 0, at = 0; i < count; at += their_shapes[2 * i++] * field.size) {
        long matches = 0;
        for (long j = 0, place = 0; j < count; place += our_shapes[2 * j++] * field.size)
            matches += !memcmp(our_shapes + 2 * j, their_shapes + 2 * i, 2 * sizeof(long)) &&
                       !memcmp(ours + place, theirs + at, our_shapes[2 * j] * field.size);
        REQUIRE(matches == 1);
    }
    free(ours), free(theirs), free(our_shapes), free(their_shapes);
}

static void test_factors(void)
{
    /* The number of random factors, their degree, and their largest exponent. */
    const long shapes[][3] = {{0, 0, 1}, {1, 1, 1}, {1, 2, 1}, {7, 1, 1},  {2, 1, 12}, {2, 2, 5},
                              {4, 2, 1}, {8, 3, 1}, {4, 5, 3}, {1, 70, 1}, {3, 16, 1}};
    for (long i = 0; i < (field.degree <= 4 ? COUNT(shapes) : 7); i++) {
        const mat_t f = random_product(shapes[i][0], shapes[i][1], shapes[i][2]);
        check_factors(f, false);
        check_factors(f, true);
        scratch_release(NULL);
    }
    /* x^n - 1 has many factors of one degree. */
    for (long n = 29; field.degree <= 4 && n < 70; n += 17)
        check_factors(row_difference(row_monomial(n, &field), row_monomial(0, &field)), false);
    scratch_release(NULL);
}

static void test_powers(void)
{
    const ulong exponents[][2] = {{0, 0}, {1, 0}, {2, 0}, {1001, 0}, {5, 1}};
    for (long degree = 1; degree < (field.degree <= 4 ? 50 : 10); degree = 3 * degree + below(2)) {
        for (long i = 0; i < COUNT(exponents); i++) {
            const mat_t m = random_polynomial(degree), a = random_polynomial(degree);
            const mat_t base = mat_window(a, 0, 0, 1, below(3) ? degree : below(degree));
            const mat_t ours = mat_scratch(1, degree, &field), theirs = mat_scratch_copy(ours);
            const long limbs = 1 + (exponents[i][1] > 0);
            factor_powmod(ours, base, exponents[i], limbs, m);
            poly_powmod(theirs.entries, base.entries, base.cols, exponents[i], limbs, m.entries,
                        m.cols, &field);
            REQUIRE(memcmp(ours.entries, theirs.entries, degree * field.size) == 0);
        }
    }
    scratch_release(NULL);
}

static void factoring_work(void)
{
    const mat_t f = row_difference(row_monomial(7, &field), row_monomial(0, &field));
    factor_polynomial(scratch_alloc(2 * f.cols, field.size),
                      scratch_alloc(2 * f.cols, sizeof(long)), f, false);
    scratch_release(NULL);
}

static void test_interrupts(void)
{
    REQUIRE(interrupt_throughout(factoring_work) > 0);
}

int main(void)
{
    with_each_kernel_field(test_factors);
    with_each_kernel_field(test_powers);
    with_each_kernel_field(test_interrupts);
    flint_cleanup_master();
    return report("factor");
}
