/* SPDX-License-Identifier: GPL-2.0-or-later */
/* src/core and src/field against FLINT's fq and fq_poly. */
#define LANG_FLINT_POLYNOMIALS
#include "core/isolate.h"
#include "core/libraries.h"
#include "field/poly.h"
#include "field/recurrence.h"
#include "field_check.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

/* The sanitizer asks for this. A failed allocation then returns NULL, as it does without it. */
const char *__asan_default_options(void); /* NOLINT(bugprone-reserved-identifier) */
const char *__asan_default_options(void)  /* NOLINT(bugprone-reserved-identifier) */
{
    return "allocator_may_return_null=1";
}

static void check_ring_operations(uint8_t *r, const uint8_t *a, const uint8_t *b, const fq_t x,
                                  const fq_t y, fq_t z)
{
    field_add(r, a, b, &field);
    fq_add(z, x, y, twin);
    REQUIRE(equals_fq(r, z));
    field_sub(r, a, b, &field);
    fq_sub(z, x, y, twin);
    REQUIRE(equals_fq(r, z));
    field_neg(r, r, &field);
    fq_neg(z, z, twin);
    REQUIRE(equals_fq(r, z));
    field_mul(r, r, a, &field);
    fq_mul(z, z, x, twin);
    REQUIRE(equals_fq(r, z));
    field_addmul(r, r, b, &field);
    fq_t term;
    fq_init(term, twin);
    fq_mul(term, z, y, twin);
    fq_add(z, z, term, twin);
    REQUIRE(equals_fq(r, z));
    const long factors[] = {0, 1, -1, 2, -251, 1L << 60, -(1L << 60)};
    const long c = factors[below(COUNT(factors))];
    field_addmul_si(r, a, c, &field);
    fq_mul_si(term, x, c, twin);
    fq_add(z, z, term, twin);
    REQUIRE(equals_fq(r, z));
    field_mul_si(r, a, c, &field);
    REQUIRE(equals_fq(r, term));
    field_set_si(r, c, &field);
    fq_set_si(z, c, twin);
    REQUIRE(equals_fq(r, z) && field_is_one(r, &field) == (bool)fq_is_one(z, twin));
    REQUIRE(field_is_zero(a, &field) == (bool)fq_is_zero(x, twin));
    fq_clear(term, twin);
}

static void check_powers(uint8_t *r, const uint8_t *a, const fq_t x, fq_t z)
{
    const ulong limbs[] = {below(3), below(2), 0};
    fmpz_t exponent;
    fmpz_init(exponent);
    fmpz_set_ui_array(exponent, limbs, COUNT(limbs));
    field_pow(r, a, limbs, COUNT(limbs), &field);
    fq_pow(z, x, exponent, twin);
    REQUIRE(equals_fq(r, z));
    fmpz_clear(exponent);
    if (fq_is_zero(x, twin))
        return;
    field_inv(r, a, &field);
    fq_inv(z, x, twin);
    REQUIRE(equals_fq(r, z));
    field_pow_si(r, a, -5, &field);
    fq_pow_ui(z, z, 5, twin);
    REQUIRE(equals_fq(r, z));
}

/* The value at y of the functional with the values phi. */
static void evaluate(uint8_t *value, const uint8_t *phi, const uint8_t *y)
{
    const long width = field.prime.width;
    memset(value, 0, field.size);
    for (long i = 0; i < field.degree; i++)
        prime_vec_addmul(value, phi + i * width, y + i * width, 1, &field.prime);
}

static void check_functional(const uint8_t *a, const uint8_t *y)
{
    uint8_t *phi = new_elements(1), *moved = new_elements(1);
    uint8_t *left = new_elements(1), *right = new_elements(1);
    field_functional_mul(moved, phi, a, &field);
    evaluate(left, moved, y);
    field_mul(moved, a, y, &field);
    evaluate(right, phi, moved);
    REQUIRE(memcmp(left, right, field.size) == 0);
    free(phi), free(moved), free(left), free(right);
}

static void test_elements(void)
{
    fq_t x, y, z;
    fq_init(x, twin), fq_init(y, twin), fq_init(z, twin);
    for (int round = 0; round < 40; round++) {
        uint8_t *a = new_elements(1), *b = new_elements(1), *r = new_elements(1);
        to_fq(x, a);
        to_fq(y, b);
        check_ring_operations(r, a, b, x, y, z);
        check_powers(r, a, x, z);
        check_functional(a, b);
        free(a), free(b), free(r);
    }
    fq_clear(x, twin), fq_clear(y, twin), fq_clear(z, twin);
}

static void init_fq_poly(fq_poly_t f, const uint8_t *a, long length)
{
    fq_t x;
    fq_init(x, twin);
    fq_poly_init(f, twin);
    for (long i = 0; i < length; i++) {
        to_fq(x, a + i * field.size);
        fq_poly_set_coeff(f, i, x, twin);
    }
    fq_clear(x, twin);
}

static bool equals_fq_poly(const uint8_t *a, long length, const fq_poly_t f)
{
    fq_poly_t g;
    init_fq_poly(g, a, length);
    const bool equal = fq_poly_equal(f, g, twin);
    fq_poly_clear(g, twin);
    return equal;
}

/* The factors are irreducible, and their product is f, or has all the roots of f. */
static void check_factors(const uint8_t *a, long length, const fq_poly_t f, bool only_linear)
{
    uint8_t *factors = new_elements(2 * length);
    long *shapes = malloc(2 * length * sizeof(long));
    const long count = poly_factor(factors, shapes, a, length, only_linear, &field);
    fq_poly_t rest, factor;
    fq_poly_init(rest, twin);
    fq_poly_make_monic(rest, f, twin);
    for (long i = 0, first = 0; i < count; first += shapes[2 * i++]) {
        init_fq_poly(factor, factors + first * field.size, shapes[2 * i]);
        REQUIRE(only_linear ? shapes[2 * i] == 2 : fq_poly_is_irreducible(factor, twin));
        REQUIRE((long)fq_poly_remove(rest, factor, twin) == shapes[2 * i + 1]);
        fq_poly_clear(factor, twin);
    }
    fq_poly_factor_t roots;
    fq_poly_factor_init(roots, twin);
    fq_poly_roots(roots, rest, 0, twin);
    REQUIRE(only_linear ? roots->num == 0 : fq_poly_is_one(rest, twin));
    fq_poly_factor_clear(roots, twin);
    fq_poly_clear(rest, twin);
    free(factors), free(shapes);
}

static void check_power(const uint8_t *a, long m, const uint8_t *b, long n, const fq_poly_t f,
                        const fq_poly_t g)
{
    const mp_limb_t exponent = 5;
    uint8_t *r = new_elements(n - 1);
    fq_poly_t power;
    fq_poly_init(power, twin);
    fq_poly_pow(power, f, exponent, twin);
    fq_poly_rem(power, power, g, twin);
    poly_powmod(r, a, m, &exponent, 1, b, n, &field);
    REQUIRE(equals_fq_poly(r, n - 1, power));
    fq_poly_clear(power, twin);
    free(r);
}

static void check_polynomials(long m, long n, bool with_factors)
{
    uint8_t *a = new_elements(m), *b = new_elements(n), *r = new_elements(m + n);
    fq_poly_t f, g, h, remainder;
    init_fq_poly(f, a, m);
    init_fq_poly(g, b, n);
    fq_poly_init(h, twin), fq_poly_init(remainder, twin);
    n = poly_length(b, n, &field);
    REQUIRE(n == fq_poly_length(g, twin));
    fq_poly_gcd(h, f, g, twin);
    REQUIRE(equals_fq_poly(r, poly_gcd(r, a, m, b, n, &field), h));
    if (m > 0 && n > 0) {
        poly_mul(r, a, m, b, n, &field);
        fq_poly_mul(h, f, g, twin);
        REQUIRE(equals_fq_poly(r, m + n - 1, h));
        for (int linear = 0; with_factors && linear < 2 && !fq_poly_is_zero(h, twin); linear++)
            check_factors(r, fq_poly_length(h, twin), h, linear);
        if (with_factors && m < n)
            check_power(a, m, b, n, f, g);
        const long split = FLINT_MIN(m, n - 1);
        poly_divide(a, m, b, n, &field);
        fq_poly_divrem(h, remainder, f, g, twin);
        REQUIRE(equals_fq_poly(a, split, remainder));
        REQUIRE(equals_fq_poly(a + split * field.size, m - split, h));
    }
    fq_poly_clear(f, twin), fq_poly_clear(g, twin), fq_poly_clear(h, twin);
    fq_poly_clear(remainder, twin);
    free(a), free(b), free(r);
}

static void test_polynomials(void)
{
    for (long m = 0; m < 4; m++)
        for (long n = 0; n < 4; n++)
            check_polynomials(m, n, field.degree <= 3 && (n == 3 || m == 1));
    check_polynomials(field.degree <= 3 ? 70 : 12, field.degree <= 3 ? 33 : 7, false);
}

/* The series 1 / f, for f(0) = 1 and degree n, obeys the recurrence of the reverse of f. */
static void test_series(void)
{
    for (long n = 1; field.degree == 1 && n < (field.is_byte ? 2500 : 200); n = 2 * n + below(2)) {
        uint8_t *inverse = new_elements(n), *f = new_elements(n + 1), *series = new_elements(2 * n);
        uint8_t *found = new_elements(n + 1), *reverse = new_elements(n + 1);
        field_set_si(f, 1, &field);
        field_set_si(f + n * field.size, -1, &field);
        prime_series_inv(series, 2 * n, f, n + 1, &field.prime);
        fq_poly_t expected, g;
        init_fq_poly(g, f, n + 1);
        fq_poly_init(expected, twin);
        fq_poly_inv_series(expected, g, 2 * n, twin);
        REQUIRE(equals_fq_poly(series, 2 * n, expected));
        REQUIRE(recurrence_find(found, inverse, series, n, &field));
        prime_vec_reverse(reverse, found, n + 1, &field.prime);
        REQUIRE(memcmp(reverse, f, (n + 1) * field.size) == 0);
        /* The numerator is x^(n - 1). */
        uint8_t *product = scratch_zeros(2 * n, field.size);
        memcpy(product + (n - 1) * field.size, inverse, n * field.size);
        poly_divide(product, 2 * n, found, n + 1, &field);
        REQUIRE(poly_length(product, n, &field) == 1 && field_is_one(product, &field));
        scratch_release(NULL);
        prime_series_inv(series, 2 * n, f, n, &field.prime);
        REQUIRE(n == 1 || !recurrence_find(found, inverse, series, n, &field));
        fq_poly_clear(expected, twin), fq_poly_clear(g, twin);
        free(f), free(series), free(found), free(reverse), free(inverse);
    }
}

static void invert_zero(void)
{
    uint8_t *zero = scratch_zeros(1, field.size);
    field_pow_si(zero, zero, -1, &field);
}

static void polynomial_work(void)
{
    uint8_t *a = scratch_alloc(9, field.size), *r = scratch_alloc(18, field.size);
    prime_vec_random(a, 9 * field.degree, 1, &field.prime);
    field_set_si(a + 2 * field.size, 1, &field);
    poly_mul(r, a, 9, a, 4, &field);
    poly_gcd(r, a, 9, a + field.size, 7, &field);
    poly_factor(r, scratch_alloc(6, sizeof(long)), a, 3, true, &field);
    field_pow_si(r, a, 1000, &field);
    scratch_release(NULL);
}

static void test_early_exits(void)
{
    REQUIRE(fails_with(invert_zero, "division by zero"));
    REQUIRE(interrupt_throughout(polynomial_work) > 0);
}

static void overflow_scratch(void)
{
    scratch_alloc(10, 10);
    scratch_alloc(SIZE_MAX / 2, 4);
}

static void exhaust_scratch(void)
{
    scratch_alloc(SIZE_MAX / 4, 1);
}

static void exhaust_flint(void)
{
    flint_free(flint_malloc(SIZE_MAX / 4));
}

static void exhaust_gmp(void)
{
    void *(*allocate)(size_t);
    mp_get_memory_functions(&allocate, NULL, NULL);
    free(allocate(SIZE_MAX / 4));
}

/* More than a pipe holds at once. */
static long squares[100000];

static void fill_squares(void *context)
{
    (void)context;
    for (long i = 0; i < COUNT(squares); i++)
        squares[i] = i * i;
}

static void wait_for_ever(void *context)
{
    (void)context;
    for (;;)
        pause();
}

static void give_up(void *context)
{
    work_fail(context);
}

static void end_process(int number)
{
    _exit(number);
}

static void signal_and_fill(void *context)
{
    (void)raise(SIGUSR1);
    fill_squares(context);
}

static void (*isolated_job)(void *);

static void run_isolated(void)
{
    const isolate_output_t outputs[] = {{squares, sizeof(long)},
                                        {squares + 2, sizeof squares - 2 * sizeof(long)}};
    isolate_run(isolated_job, "a reason", outputs, COUNT(outputs));
}

static void test_isolation(void)
{
    isolated_job = fill_squares;
    REQUIRE(!is_abandoned(run_isolated, -1));
    for (long i = 0; i < COUNT(squares); i++)
        REQUIRE(squares[i] == (i == 1 ? 0 : i * i));
    /* The parent's signal handlers do not run in the child. */
    (void)signal(SIGUSR1, end_process);
    isolated_job = signal_and_fill;
    REQUIRE(!is_abandoned(run_isolated, -1));
    (void)signal(SIGUSR1, SIG_DFL);
    isolated_job = wait_for_ever;
    REQUIRE(is_abandoned(run_isolated, 2) && escape_reason == NULL);
    isolated_job = give_up;
    REQUIRE(fails_with(run_isolated, "a child process failed"));
    REQUIRE(waitpid(-1, NULL, WNOHANG) == -1); /* No child is left. */
}

static void test_core(void)
{
    for (size_t size = 0; size < 200; size++) {
        const scratch_mark_t mark = scratch_mark();
        const uint8_t *room = scratch_zeros(size, 3);
        REQUIRE((uintptr_t)room % 64 == 0 && (size == 0 || room[3 * size - 1] == 0));
        if (size % 2)
            scratch_release(mark);
    }
    scratch_release(NULL);
    REQUIRE(work_memory_available(1e7) && !work_memory_available(1e18));
    REQUIRE(work_addresses_available(1e7) && !work_addresses_available(1e30));
    libraries_init();
    libraries_borrow_hooks();
    REQUIRE(fails_with(overflow_scratch, "out of memory"));
    REQUIRE(fails_with(exhaust_scratch, "out of memory"));
    REQUIRE(fails_with(exhaust_gmp, "out of memory"));
    REQUIRE(fails_with(exhaust_flint, "FLINT"));
    libraries_return_hooks();
    printf("\n");
}

int main(void)
{
    test_core();
    test_isolation();
    with_each_field(test_elements);
    with_each_field(test_polynomials);
    with_each_kernel_field(test_elements);
    with_each_kernel_field(test_polynomials);
    with_each_field(test_series);
    with_each_field(test_early_exits);
    flint_cleanup_master();
    return report("field");
}
