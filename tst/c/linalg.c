/* SPDX-License-Identifier: GPL-2.0-or-later */
/* src/linalg against FLINT's fq_mat. */
#include "field_check.h"
#include "linalg/bilinear.h"
#include "linalg/periods.h"

#include <flint/fq_mat.h>

/* A matrix with gaps between its rows, and no spare byte at either end. Free its entries. */
static mat_t new_mat(long rows, long cols, const field_t *over)
{
    const long stride = cols + below(2), count = rows ? (rows - 1) * stride + cols : 0;
    if (over == &field)
        return (mat_t){new_elements(count), rows, cols, stride, over};
    uint8_t *entries = malloc(FLINT_MAX(count * over->size, 1));
    prime_vec_random(entries, count, below(1L << 30), &over->prime);
    return (mat_t){entries, rows, cols, stride, over};
}

/* The matrix may lie over the prime field. */
static void init_twin(fq_mat_t m, mat_t a)
{
    uint8_t *entry = calloc(1, field.size);
    fq_mat_init(m, a.rows, a.cols, twin);
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.cols; j++)
            to_fq(fq_mat_entry(m, i, j), memcpy(entry, mat_entry(a, i, j), a.field->size));
    free(entry);
}

static bool equals_twin(mat_t a, const fq_mat_t m)
{
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.cols; j++)
            if (!equals_fq(mat_entry(a, i, j), fq_mat_entry(m, i, j)))
                return false;
    return true;
}

static void check_product(long m, long k, long n, const field_t *left, const field_t *right)
{
    const product_mode_t modes[] = {PRODUCT_SET, PRODUCT_ADD, PRODUCT_SUBTRACT};
    const product_mode_t mode = modes[below(COUNT(modes))];
    const mat_t a = new_mat(m, k, left), b = new_mat(k, n, right), c = new_mat(m, n, &field);
    fq_mat_t x, y, z, product;
    init_twin(x, a), init_twin(y, b), init_twin(z, c);
    fq_mat_init(product, m, n, twin);
    if (m * k * n > 0)
        fq_mat_mul(product, x, y, twin);
    if (mode == PRODUCT_SET)
        fq_mat_zero(z, twin);
    (mode == PRODUCT_SUBTRACT ? fq_mat_sub : fq_mat_add)(z, z, product, twin);
    mat_mul(c, a, b, mode);
    REQUIRE(equals_twin(c, z));
    fq_mat_clear(x, twin), fq_mat_clear(y, twin), fq_mat_clear(z, twin);
    fq_mat_clear(product, twin);
    free(a.entries), free(b.entries), free(c.entries);
}

static void test_products(void)
{
    const long shapes[][3] = {{0, 0, 0}, {0, 2, 3}, {2, 0, 3},   {2, 3, 0},  {1, 1, 1},  {3, 4, 2},
                              {1, 9, 9}, {9, 9, 1}, {1, 20, 20}, {25, 8, 5}, {4, 17, 33}};
    const field_t prime_field = field_prime_subfield(&field);
    for (long i = 0; i < COUNT(shapes); i++) {
        check_product(shapes[i][0], shapes[i][1], shapes[i][2], &field, &field);
        check_product(shapes[i][0], shapes[i][1], shapes[i][2], &prime_field, &field);
        check_product(shapes[i][0], shapes[i][1], shapes[i][2], &field, &prime_field);
    }
}

static void check_entrywise(long m, long n)
{
    const mat_t a = new_mat(m, n, &field), b = new_mat(m, n, &field), r = new_mat(m, n, &field);
    const mat_t transposed = new_mat(n, m, &field);
    uint8_t *scalar = new_elements(1);
    mat_mul_entrywise(r, a, b);
    mat_add(r, r, a);
    mat_scale(r, r, scalar);
    mat_sub(r, b, r);
    mat_transpose(transposed, r);
    fq_t x, y, z;
    fq_init(x, twin), fq_init(y, twin), fq_init(z, twin);
    for (long i = 0; i < m * n; i++) {
        to_fq(x, mat_entry(a, i / n, i % n));
        to_fq(y, mat_entry(b, i / n, i % n));
        fq_mul(z, x, y, twin);
        fq_add(z, z, x, twin);
        to_fq(x, scalar);
        fq_mul(z, z, x, twin);
        fq_sub(z, y, z, twin);
        REQUIRE(equals_fq(mat_entry(transposed, i % n, i / n), z));
    }
    fq_clear(x, twin), fq_clear(y, twin), fq_clear(z, twin);
    free(a.entries), free(b.entries), free(r.entries), free(transposed.entries), free(scalar);
}

static mat_t new_of_rank_at_most(long m, long n, long rank)
{
    const mat_t a = new_mat(m, rank, &field), b = new_mat(rank, n, &field);
    const mat_t product = new_mat(m, n, &field);
    mat_mul(product, a, b, PRODUCT_SET);
    free(a.entries), free(b.entries);
    return product;
}

/* FLINT's function for this has other arguments in each version. A matrix in reduced echelon form
 * is that of x if x is its pivot columns times it, and has its rank. */
static void check_echelon(long m, long n, long most)
{
    const mat_t a = new_of_rank_at_most(m, n, most);
    long *pivots = malloc(FLINT_MIN(m, n) * sizeof(long) + 1);
    fq_mat_t x, columns, basis, product;
    init_twin(x, a);
    const long rank = mat_rref(a, pivots);
    REQUIRE(rank == (m * n > 0 ? fq_mat_rank(x, twin) : 0));
    for (long i = 0; i < m; i++)
        for (long j = 0; j < (i < rank ? pivots[i] : n); j++)
            REQUIRE(field_is_zero(mat_entry(a, i, j), &field));
    fq_mat_init(columns, m, rank, twin), fq_mat_init(product, m, n, twin);
    init_twin(basis, mat_window(a, 0, 0, rank, n));
    for (long j = 0; j < rank; j++) {
        REQUIRE(j == 0 || pivots[j - 1] < pivots[j]);
        for (long i = 0; i < m; i++)
            fq_set(fq_mat_entry(columns, i, j), fq_mat_entry(x, i, pivots[j]), twin);
    }
    if (rank > 0)
        fq_mat_mul(product, columns, basis, twin);
    REQUIRE(fq_mat_equal(product, x, twin));
    fq_mat_clear(x, twin), fq_mat_clear(columns, twin), fq_mat_clear(basis, twin);
    fq_mat_clear(product, twin);
    free(a.entries), free(pivots);
}

/* The rows v, v x, ..., v x^(degree - 1) are independent, and the polynomial gives a relation. */
static void check_minpoly(mat_t a, const fq_mat_t x)
{
    const long n = a.rows;
    const mat_t v = new_mat(1, n, &field);
    uint8_t *polynomial = new_elements(n + 1);
    const long degree = mat_vector_minpoly(polynomial, v, a);
    fq_mat_t krylov, row, coefficients;
    init_twin(row, v);
    init_twin(coefficients, mat_wrap(polynomial, 1, degree + 1, &field));
    fq_mat_init(krylov, degree + 1, n, twin);
    for (long i = 0; i <= degree; i++) {
        for (long j = 0; j < n; j++)
            fq_set(fq_mat_entry(krylov, i, j), fq_mat_entry(row, 0, j), twin);
        fq_mat_mul(row, row, x, twin);
    }
    fq_mat_mul(row, coefficients, krylov, twin);
    REQUIRE(fq_mat_is_zero(row, twin) && fq_mat_rank(krylov, twin) == degree);
    REQUIRE(field_is_one(polynomial + degree * field.size, &field));
    fq_mat_clear(krylov, twin), fq_mat_clear(row, twin), fq_mat_clear(coefficients, twin);
    free(v.entries), free(polynomial);
}

static void check_square(long n, long most)
{
    const mat_t a = new_of_rank_at_most(n, n, most), inverse = new_mat(n, n, &field);
    uint8_t *polynomial = new_elements(n + 1), *determinant = new_elements(1);
    fq_mat_t x, y;
    fq_poly_t expected;
    init_twin(x, a);
    fq_poly_init(expected, twin);
    fq_mat_charpoly(expected, x, twin);
    mat_charpoly(polynomial, a);
    for (long i = 0; i <= n; i++)
        REQUIRE(equals_fq(polynomial + i * field.size, expected->coeffs + i));
    mat_det(determinant, a);
    field_mul_si(determinant, determinant, n % 2 ? -1 : 1, &field);
    REQUIRE(equals_fq(determinant, expected->coeffs));
    const bool invertible = mat_inv(inverse, a);
    REQUIRE(invertible == !field_is_zero(determinant, &field));
    if (invertible && n > 0) {
        init_twin(y, inverse);
        fq_mat_mul(y, y, x, twin);
        REQUIRE(fq_mat_is_one(y, twin));
        fq_mat_clear(y, twin);
    }
    if (n > 0)
        check_minpoly(a, x);
    fq_poly_clear(expected, twin);
    fq_mat_clear(x, twin);
    free(a.entries), free(inverse.entries), free(polynomial), free(determinant);
}

/* Against Horner's rule. */
static void check_value(long n, long length)
{
    const mat_t a = new_mat(n, n, &field), f = new_mat(1, length, &field);
    const mat_t value = new_mat(n, n, &field);
    fq_mat_t x, coefficients, sum;
    init_twin(x, a), init_twin(coefficients, f);
    fq_mat_init(sum, n, n, twin);
    for (long k = length - 1; n > 0 && k >= 0; k--) {
        fq_mat_mul(sum, sum, x, twin);
        for (long i = 0; i < n; i++)
            fq_add(fq_mat_entry(sum, i, i), fq_mat_entry(sum, i, i),
                   fq_mat_entry(coefficients, 0, k), twin);
    }
    mat_evaluate(value, f, a);
    REQUIRE(equals_twin(value, sum));
    fq_mat_clear(x, twin), fq_mat_clear(coefficients, twin), fq_mat_clear(sum, twin);
    free(a.entries), free(f.entries), free(value.entries);
}

static void test_elimination(void)
{
    const long sizes[] = {0, 1, 2, 5, field.degree <= 3 ? 18 : 7};
    for (long i = 0; i < COUNT(sizes); i++) {
        for (long j = 0; j < COUNT(sizes); j++) {
            check_entrywise(sizes[i], sizes[j]);
            check_echelon(sizes[i], sizes[j], below(sizes[i] + 3));
        }
        check_value(sizes[i], 1 + below(10));
        check_square(sizes[i], 0);
        check_square(sizes[i], sizes[i] / 2);
        check_square(sizes[i], sizes[i] + 2);
    }
}

/* Shapes that reach each method of mul.c, both halves of a strip, and the ends of blocks. */
static void test_large_products(void)
{
    const long n = field.degree, side = n <= 4 ? 67 : 19;
    const long shapes[][3] = {{side, side, side}, {1, 2 * side, side}, {2, 3, 1100 / n},
                              {3 * side, 1, 9},   {100, 2, 3},         {7, 560 / n, 5}};
    const field_t prime_field = field_prime_subfield(&field);
    for (long i = 0; i < COUNT(shapes); i++)
        check_product(shapes[i][0], shapes[i][1], shapes[i][2], &field, &field);
    check_product(9, 11, 70, &field, &prime_field);
    check_entrywise(1, n <= 4 ? 2100 : 70);
    check_entrywise(side, 9);
    check_echelon(side / 2, side, side / 3);
    check_square(n <= 4 ? 21 : 9, 30);
    check_square(9, 7);
}

/* The formula alone, which mat_mul would not choose for so small a product. */
static void test_formula(void)
{
    for (long rows = 0; bilinear_applies(&field) && rows < 4; rows += 3) {
        const mat_t a = mat_wrap(new_elements(rows * 2), rows, 2, &field);
        const mat_t b = mat_wrap(new_elements(4), 2, 2, &field);
        fq_mat_t x, y;
        init_twin(x, a), init_twin(y, b);
        if (rows > 0)
            fq_mat_mul(x, x, y, twin);
        bilinear_mul(a, a, b);
        REQUIRE(equals_twin(a, x));
        fq_mat_clear(x, twin), fq_mat_clear(y, twin);
        free(a.entries), free(b.entries);
    }
}

/* Runs of consecutive columns, with single columns and zeros between them. */
static void test_selection(void)
{
    enum { COLS = 40 };
    for (long rows = 0; rows < 4; rows++) {
        long columns[COLS];
        for (long j = 0; j < COLS; j++)
            columns[j] =
                j > 0 && below(8) ? (columns[j - 1] + 1) % COLS : below(2) * below(COLS) - 1;
        const mat_t a = new_mat(rows, COLS, &field), r = new_mat(rows, COLS, &field);
        mat_select_columns(r, a, columns);
        for (long i = 0; i < rows; i++)
            for (long j = 0; j < COLS; j++)
                REQUIRE(columns[j] < 0
                            ? field_is_zero(mat_entry(r, i, j), &field)
                            : !memcmp(mat_entry(r, i, j), mat_entry(a, i, columns[j]), field.size));
        free(a.entries), free(r.entries);
    }
}

/* The cycles of a permutation matrix span subspaces whose pivots are not the first columns. */
static void test_permutation(void)
{
    enum { N = 24, CYCLE = 4 };
    const mat_t a = mat_scratch(N, N, &field), f = mat_scratch(1, N + 1, &field);
    const mat_t expected = mat_scratch_copy(f);
    for (long i = 0; i < N; i++)
        field_set_si(mat_entry(a, i, (i + N / CYCLE) % N), 1, &field);
    const long binomials[] = {1, -6, 15, -20, 15, -6, 1};
    for (long i = 0; i < COUNT(binomials); i++)
        field_set_si(mat_entry(expected, 0, CYCLE * i), binomials[i], &field);
    mat_charpoly(f.entries, a);
    REQUIRE(memcmp(f.entries, expected.entries, f.cols * field.size) == 0);
    scratch_release(NULL);
}

static void test_kernels(void)
{
    test_large_products();
    test_formula();
    test_selection();
    test_permutation();
}

static void matrix_work(void)
{
    enum { N = 9 };
    const mat_t a = mat_scratch(N, N, &field), r = mat_scratch(N + 1, N, &field);
    prime_vec_random(a.entries, field.degree * N * N, 1, &field.prime);
    mat_mul(mat_window(r, 0, 0, N, N), a, a, PRODUCT_SET);
    mat_inv(mat_window(r, 0, 0, N, N), a);
    mat_det(r.entries, a);
    mat_charpoly(r.entries, a);
    mat_powers(mat_window(r, 0, 0, N, 1), a.entries);
    scratch_release(NULL);
}

static void test_interrupts(void)
{
    REQUIRE(interrupt_throughout(matrix_work) > 0);
}

static ulong rho;

/* With n = rho - 1 the periods are z^(p^c), and 1 is minus their sum. */
static void roots_of_unity(void)
{
    const long n = (long)rho - 1;
    const mat_t weights = mat_scratch(n, n, &field), r = mat_scratch(70, n, &field);
    mat_one(weights);
    period_sequence(r, weights, rho);
    uint8_t *expected = scratch_alloc(1, field.size);
    for (long m = 0; m < r.rows; m++)
        for (ulong c = 0, power = 1; c < (ulong)n; c++) {
            field_set_si(expected, m % rho == 0 ? -1 : m % rho == power, &field);
            REQUIRE(memcmp(expected, mat_entry(r, m, (long)c), field.size) == 0);
            power = power * fmpz_fdiv_ui(characteristic, rho) % rho;
        }
    scratch_release(NULL);
}

static void test_periods(void)
{
    for (rho = 3; field.degree == 1 && rho < 30; rho = n_nextprime(rho, 1)) {
        const ulong p = fmpz_fdiv_ui(characteristic, rho);
        ulong order = 1;
        for (ulong power = p; p != 0 && power != 1; power = power * p % rho)
            order++;
        if (order == rho - 1)
            REQUIRE(interrupt_throughout(roots_of_unity) > 0);
        else
            REQUIRE(fails_with(roots_of_unity, "the periods"));
    }
}

int main(void)
{
    with_each_field(test_products);
    with_each_field(test_elimination);
    with_each_field(test_interrupts);
    with_each_field(test_periods);
    for (int path = 0; use_path(path); path++)
        with_each_kernel_field(test_kernels);
    for (long degree = 2; degree <= BILINEAR_LARGEST_DEGREE; degree += 1 + degree / 4) {
        with_field("2", degree, test_formula);
        with_field("5", degree, test_formula);
        with_field("d", degree, test_formula);
    }
    with_field("2", BILINEAR_LARGEST_DEGREE, test_formula);
    with_field("101", BILINEAR_LARGEST_DEGREE, test_formula);
    flint_cleanup_master();
    return report("linalg");
}
