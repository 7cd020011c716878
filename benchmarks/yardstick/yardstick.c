/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Usage: yardstick p dimension runs c0 c1 ... cn
 * Prints the median time in milliseconds of FLINT's product of two random square matrices over
 * GF(p)[x] / (c0 + c1 x + ... + cn x^n).
 *
 * Usage: yardstick p length
 * The same for FLINT's product of two random polynomials of that length over GF(p). */
#define LANG_FLINT_POLYNOMIALS
#include "core/flint_compat.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* A short product of polynomials is repeated, so that each run has about this many coefficients. */
enum { MOST_RUNS = 99, POLYNOMIAL_RUNS = 21, COEFFICIENTS_PER_RUN = 20000 };

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static void fill(fq_nmod_mat_t a, long dimension, long degree)
{
    for (long i = 0; i < dimension * dimension; i++)
        for (long k = 0; k < degree; k++)
            nmod_poly_set_coeff_ui(fq_nmod_mat_entry(a, i / dimension, i % dimension), k, random());
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *times, long runs)
{
    qsort(times, runs, sizeof *times, compare);
    return times[runs / 2];
}

static double time_polynomials(ulong p, long length)
{
    const long repeats = 1 + COEFFICIENTS_PER_RUN / length;
    nmod_poly_t a, b, product;
    nmod_poly_init(a, p);
    nmod_poly_init(b, p);
    nmod_poly_init(product, p);
    double times[POLYNOMIAL_RUNS];
    for (long run = 0; run < POLYNOMIAL_RUNS; run++) {
        for (long k = 0; k < length; k++) {
            nmod_poly_set_coeff_ui(a, k, k == length - 1 ? 1 : random());
            nmod_poly_set_coeff_ui(b, k, k == length - 1 ? 1 : random());
        }
        const double start = milliseconds();
        for (long i = 0; i < repeats; i++)
            nmod_poly_mul(product, a, b);
        times[run] = (milliseconds() - start) / (double)repeats;
    }
    nmod_poly_clear(a);
    nmod_poly_clear(b);
    nmod_poly_clear(product);
    return median(times, POLYNOMIAL_RUNS);
}

int main(int argc, char **argv)
{
    if (argc == 3 && strtol(argv[2], NULL, 10) > 0) {
        printf("%.9f\n", time_polynomials(strtoul(argv[1], NULL, 10), strtol(argv[2], NULL, 10)));
        return 0;
    }
    if (argc < 6)
        return 2;
    const long dimension = strtol(argv[2], NULL, 10), runs = strtol(argv[3], NULL, 10);
    if (runs < 1 || runs > MOST_RUNS)
        return 2;
    nmod_poly_t modulus;
    fq_nmod_ctx_t context;
    nmod_poly_init(modulus, strtoul(argv[1], NULL, 10));
    for (int i = 4; i < argc; i++)
        nmod_poly_set_coeff_ui(modulus, i - 4, strtoul(argv[i], NULL, 10));
    fq_nmod_ctx_init_modulus(context, modulus, "x");

    fq_nmod_mat_t a, b, product;
    fq_nmod_mat_init(a, dimension, dimension, context);
    fq_nmod_mat_init(b, dimension, dimension, context);
    fq_nmod_mat_init(product, dimension, dimension, context);
    double times[MOST_RUNS];
    for (long run = 0; run < runs; run++) {
        fill(a, dimension, argc - 5);
        fill(b, dimension, argc - 5);
        const double start = milliseconds();
        fq_nmod_mat_mul(product, a, b, context);
        times[run] = milliseconds() - start;
    }
    printf("%f\n", median(times, runs));
    return 0;
}
