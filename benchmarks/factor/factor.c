/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Times src/factor against FLINT on characteristic polynomials of random matrices, by processor
 * time. The package calls src/factor only where factor_pays says so; elsewhere a line has no
 * target. The fields are those of the tests. */
#include "../../tst/c/field_check.h"
#include "factor/factor.h"
#include "field/poly.h"

#include <time.h>

/* Each degree takes polynomials with about this many coefficients in all. */
enum { COEFFICIENTS = 2500 };

static double milliseconds(void)
{
    return 1e3 * (double)clock() / CLOCKS_PER_SEC;
}

static void compare(long degree)
{
    const long runs = COEFFICIENTS / degree;
    const mat_t a = mat_scratch(degree, degree, &field), f = mat_scratch(1, degree + 1, &field);
    uint8_t *factors = scratch_alloc(2 * f.cols, field.size);
    long *shapes = scratch_alloc(2 * f.cols, sizeof(long));
    double ours = 0, theirs = 0;
    for (long run = 0; run < runs; run++) {
        prime_vec_random(a.entries, degree * degree * field.degree, below(1L << 30), &field.prime);
        mat_charpoly(f.entries, a);
        const double start = milliseconds();
        const long count = factor_polynomial(factors, shapes, f, false);
        const double middle = milliseconds();
        REQUIRE(poly_factor(factors, shapes, f.entries, f.cols, false, &field) == count);
        theirs += milliseconds() - middle;
        ours += middle - start;
    }
    printf("factors, degree %ld over GF(%lu^%ld) | %.3g | %.3g | ratio %.3g | %s\n", degree,
           field.prime.mod.n, field.degree, ours / (double)runs, theirs / (double)runs,
           ours / theirs,
           !factor_pays(f, false) ? "no target | left to FLINT"
           : ours <= theirs       ? "target 1 | met"
                                  : "target 1 | MISSED");
    scratch_release(NULL);
}

static void compare_degrees(void)
{
    const long degrees[] = {8, 27, 56, 133, 248, 500};
    for (long i = 0; i < COUNT(degrees); i++)
        compare(degrees[i]);
}

int main(void)
{
    printf("# FLINT %s\n", FLINT_VERSION);
    with_field("2", 1, compare_degrees);
    with_field("5", 1, compare_degrees);
    with_field("3", 2, compare_degrees);
    with_field("fb", 1, compare_degrees);
    return 0;
}
