/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The choice of a length and a precision, and the tables of roots of unity. */
#include "fourier/transform.h"

#include "core/work.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

static long tree_count(long length)
{
    return length % 3 == 0 ? 3 : 1;
}

/* Percival's bound (Math. Comp. 72, 2003): a coefficient of a product is off by at most the product
 * of the Euclidean norms of the factors, times the sum of the relative errors of all steps, to the
 * first order. A level of each of the three transforms has a sum (1 unit of rounding), a complex
 * product (5^(1/2)) and a rounded root (2^(-1/2)). The split into three trees counts as three
 * levels. The rest covers the products of spectra, their sum, the scaling and the higher orders.
 * Doubles keep this bound below 1/100 for every p and length. */
static bool floats_suffice(long length, long terms, unsigned p)
{
    const double units_per_level = 3 * 3.95, other_units = 6, unit = FLT_EPSILON / 2;
    const long trees = tree_count(length), largest = p / 2;
    const int levels = __builtin_ctzl(length / 2 / trees) + (trees == 3 ? 3 : 0);
    const double norms = (double)(terms * largest * largest);
    return norms * (levels * units_per_level + other_units) * unit < 0.5;
}

fourier_plan_t fourier_plan(long length, long terms, unsigned p)
{
    long chosen = 2L * FEWEST_POINTS;
    while (chosen < length)
        chosen *= 2;
    if (chosen / 4 >= 2L * FEWEST_POINTS && chosen / 4 * 3 >= length)
        chosen = chosen / 4 * 3;
    const bool is_single = floats_suffice(chosen, terms, p);
    return (fourier_plan_t){chosen, p, is_single, byte_path_current(),
                            chosen * (is_single ? sizeof(float) : sizeof(double))};
}

/* The argument of the root of a node, in whole turns. */
static double node_turns(long node, long trees)
{
    if (node < 2 * trees)
        return (0.25 + (double)(node - trees)) / (double)trees / 2;
    return (node_turns(node / 2, trees) + 0.5 * (double)(node % 2)) / 2;
}

/* The real parts of the roots of the nodes below `count`, and then the imaginary parts. */
typedef struct {
    char *parts;
    long count;
} root_table_t;

static void fill_table(root_table_t *table, const fourier_plan_t *plan)
{
    const long count = plan->length / 2, trees = tree_count(plan->length);
    free(table->parts);
    *table = (root_table_t){aligned_alloc(LINE_BYTES, plan->spectrum_bytes), 0};
    if (!table->parts)
        work_fail("out of memory");
    float *singles = (float *)table->parts;
    double *doubles = (double *)table->parts;
    for (long node = trees; node < count; node++) {
        const double angle = 2 * M_PI * node_turns(node, trees);
        if (plan->is_single) {
            singles[node] = (float)cos(angle);
            singles[count + node] = (float)sin(angle);
        } else {
            doubles[node] = cos(angle);
            doubles[count + node] = sin(angle);
        }
    }
    table->count = count;
}

static fourier_roots_t plan_roots(const fourier_plan_t *plan)
{
    static root_table_t tables[2][2];
    root_table_t *table = &tables[plan->is_single][tree_count(plan->length) == 3];
    if (table->count < plan->length / 2)
        fill_table(table, plan);
    const size_t width = plan->is_single ? sizeof(float) : sizeof(double);
    return (fourier_roots_t){table->parts, table->parts + table->count * width};
}

static const fourier_kernels_t *plan_kernels(const fourier_plan_t *plan)
{
    static const fourier_kernels_t *const kernels[][2] = {
        {&fourier_portable_double, &fourier_portable_single},
#ifdef __x86_64__
        {&fourier_avx2_double, &fourier_avx2_single},
        {&fourier_avx512_double, &fourier_avx512_single},
#endif
    };
    return kernels[plan->path][plan->is_single];
}

void fourier_forward(void *spectrum, const uint8_t *a, long count, const fourier_plan_t *plan)
{
    plan_kernels(plan)->forward(spectrum, a, count, plan, plan_roots(plan));
}

void fourier_backward(uint8_t *r, long first, long count, fourier_sum_t sum, void *room,
                      const fourier_plan_t *plan)
{
    plan_kernels(plan)->backward(r, first, count, &sum, room, plan, plan_roots(plan));
}

void fourier_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                      unsigned p)
{
    const long length = a_length + b_length - 1;
    const long mean = (long)ceil(sqrt((double)a_length * (double)b_length));
    const fourier_plan_t plan = fourier_plan(length, mean, p);
    const scratch_mark_t mark = scratch_mark();
    void *x = scratch_alloc(1, plan.spectrum_bytes), *y = x;
    fourier_forward(x, a, a_length, &plan);
    if (a != b || a_length != b_length) {
        y = scratch_alloc(1, plan.spectrum_bytes);
        fourier_forward(y, b, b_length, &plan);
    }
    fourier_backward(r, 0, length, (fourier_sum_t){x, y, NULL, NULL}, x, &plan);
    scratch_release(mark);
    work_checkpoint();
}
