/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Matrix products. All but the smallest become products over GF(p). */
#define LANG_FLINT_POLYNOMIALS
#include "linalg/bilinear.h"
#include "linalg/cost.h"
#include "linalg/word.h"

static void big_mat_init(fmpz_mat_t m, mat_t a)
{
    fmpz_mat_init(m, a.rows, a.cols);
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.cols; j++)
            residue_get_fmpz(fmpz_mat_entry(m, i, j), mat_entry(a, i, j), &a.field->prime);
}

static void big_mul(mat_t c, mat_t a, mat_t b)
{
    fmpz_mat_t left, right, product;
    big_mat_init(left, a);
    big_mat_init(right, b);
    fmpz_mat_init(product, c.rows, c.cols);
    fmpz_mat_mul(product, left, right);
    for (long i = 0; i < c.rows; i++)
        for (long j = 0; j < c.cols; j++)
            residue_set_fmpz(mat_entry(c, i, j), fmpz_mat_entry(product, i, j), &c.field->prime);
    fmpz_mat_clear(left);
    fmpz_mat_clear(right);
    fmpz_mat_clear(product);
}

static void accumulate(mat_t c, mat_t product, product_mode_t mode)
{
    if (mode == PRODUCT_SET)
        mat_set(c, product);
    else if (mode == PRODUCT_ADD)
        mat_add(c, c, product);
    else
        mat_sub(c, c, product);
}

/* The mode for the later terms of a sum. */
static product_mode_t continued(product_mode_t mode)
{
    return mode == PRODUCT_SET ? PRODUCT_ADD : mode;
}

/* Halves the longest dimension. */
static void mul_in_halves(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const long m = a.rows, k = a.cols, n = b.cols;
    if (m >= k && m >= n) {
        mat_mul(mat_window(c, 0, 0, m / 2, n), mat_window(a, 0, 0, m / 2, k), b, mode);
        mat_mul(mat_window(c, m / 2, 0, m - m / 2, n), mat_window(a, m / 2, 0, m - m / 2, k), b,
                mode);
    } else if (n >= k) {
        mat_mul(mat_window(c, 0, 0, m, n / 2), a, mat_window(b, 0, 0, k, n / 2), mode);
        mat_mul(mat_window(c, 0, n / 2, m, n - n / 2), a, mat_window(b, 0, n / 2, k, n - n / 2),
                mode);
    } else {
        mat_mul(c, mat_window(a, 0, 0, m, k / 2), mat_window(b, 0, 0, k / 2, n), mode);
        mat_mul(c, mat_window(a, 0, k / 2, m, k - k / 2), mat_window(b, k / 2, 0, k - k / 2, n),
                continued(mode));
    }
}

/* For a prime field without kernels, or an extension of a field of words. */
static void mul_by_flint(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const prime_t *prime = &c.field->prime;
    /* The added 16s stand for the cost of converting the entries. */
    const double words = (double)c.field->size / sizeof(ulong);
    const double work = ((double)a.rows + 16) * ((double)a.cols + 16) * ((double)b.cols + 16) *
                        (words > 1 ? 4 * words : 1);
    if (work > FLINT_WORK_LIMIT && a.rows + a.cols + b.cols > 3) {
        mul_in_halves(c, a, b, mode);
        return;
    }
    work_checkpoint();
    const mat_t product = mat_scratch(c.rows, c.cols, c.field);
    if (prime->kind == PRIME_WORD)
        word_mat_mul(product, a, b);
    else
        big_mul(product, a, b);
    accumulate(c, product, mode);
}

static void mul_prime(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    if (prime_has_kernels(&c.field->prime))
        prime_mat_mul(mat_prime(c), mat_prime(a), mat_prime(b), mode, &c.field->prime);
    else
        mul_by_flint(c, a, b, mode);
}

/* b lies over GF(p): transposes a band of rows at a time, to bring b to the left. */
static void mul_by_prime(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const long band = FLINT_MIN(a.rows, 1 + 2048 / a.field->degree);
    const mat_t left = mat_scratch(b.cols, b.rows, b.field);
    const mat_t right = mat_scratch(a.cols, band, a.field);
    const mat_t product = mat_scratch(c.cols, band, c.field);
    mat_transpose(left, b);
    for (long first = 0; first < a.rows; first += band) {
        const long count = FLINT_MIN(band, a.rows - first);
        const mat_t rows = mat_window(c, first, 0, count, c.cols);
        const mat_t columns = mat_window(product, 0, 0, c.cols, count);
        mat_transpose(right, mat_window(a, first, 0, count, a.cols));
        if (mode != PRODUCT_SET)
            mat_transpose(columns, rows);
        mat_mul(columns, left, mat_window(right, 0, 0, a.cols, count), mode);
        mat_transpose(rows, columns);
    }
}

/* Each row of b becomes n rows, its multiples by 1, x, ..., x^(n-1). These match the residues of a,
 * so one product over GF(p) remains. It takes a block of b at a time, which stays in the cache. */
static void mul_by_expansion(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    enum { BLOCK_ROWS = 512, BLOCK_ROW_BYTES = 1024 };
    const field_t *field = a.field;
    const field_t prime_field = field_prime_subfield(field);
    const long n = field->degree, band = FLINT_MIN(b.rows, FLINT_MAX(1, BLOCK_ROWS / n));
    /* With 64 entries to a unit, a row is a whole number of vectors. */
    const long unit = 64 / n_gcd(64, field->size);
    const long width =
        FLINT_MIN(b.cols, unit * FLINT_MAX(1, BLOCK_ROW_BYTES / (unit * field->size)));
    const mat_t room = mat_scratch_unset(band * n, width, field);
    for (long col = 0; col < b.cols; col += width) {
        const long cols = FLINT_MIN(width, b.cols - col);
        for (long first = 0; first < b.rows; first += band) {
            const long count = FLINT_MIN(band, b.rows - first);
            const mat_t expanded = mat_wrap(room.entries, count * n, cols, field);
            for (long i = 0; i < count; i++)
                field_vec_expand(mat_entry(expanded, i * n, 0), mat_entry(b, first + i, col), cols,
                                 field);
            mat_mul(mat_window(c, 0, col, c.rows, cols),
                    mat_residues(mat_window(a, 0, first, a.rows, count), &prime_field), expanded,
                    first == 0 ? mode : continued(mode));
        }
    }
}

static mat_t without_gaps(mat_t a)
{
    return mat_has_gaps(a) ? mat_scratch_copy(a) : a;
}

/* With a = sum a_i x^i and each plane a_i over GF(p), a b = sum (a_i b) x^i, by Horner's rule. */
static void mul_by_planes(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const long n = a.field->degree, count = c.rows * c.cols;
    const field_t prime_field = field_prime_subfield(a.field);
    const mat_t planes = mat_scratch_unset(n * a.rows, a.cols, &prime_field);
    const mat_t products = mat_scratch_unset(n + 1, count, c.field);
    mat_transpose(mat_wrap(planes.entries, n, a.rows * a.cols, &prime_field),
                  mat_wrap(without_gaps(a).entries, a.rows * a.cols, n, &prime_field));
    mat_mul(mat_wrap(products.entries, n * c.rows, c.cols, c.field), planes, b, PRODUCT_SET);
    uint8_t *sum = mat_entry(products, n - 1, 0), *spare = mat_entry(products, n, 0);
    for (long i = n - 2; i >= 0; i--) {
        uint8_t *next = spare;
        field_vec_shift(next, sum, mat_entry(products, i, 0), count, c.field);
        spare = sum;
        sum = next;
    }
    accumulate(c, mat_wrap(sum, c.rows, c.cols, c.field), mode);
}

static void mul_by_formula(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const bool is_direct = mode == PRODUCT_SET && !mat_has_gaps(c);
    const mat_t product = is_direct ? c : mat_scratch_unset(c.rows, c.cols, c.field);
    bilinear_mul(product, without_gaps(a), without_gaps(b));
    if (!is_direct)
        accumulate(c, product, mode);
}

/* Without a table, each entry is reduced once, after its sum. */
static void mul_by_entries(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const field_t *field = c.field;
    const long n = field->degree;
    const mat_t row = mat_scratch(1, c.cols, field);
    uint8_t *sum = scratch_alloc(2, field->size), *term = scratch_alloc(2, field->size);
    for (long i = 0; i < c.rows; i++) {
        for (long j = 0; j < c.cols; j++) {
            memset(sum, 0, 2 * field->size);
            for (long k = 0; k < a.cols; k++) {
                const uint8_t *left = mat_entry(a, i, k), *right = mat_entry(b, k, j);
                if (field->table) {
                    field_addmul(sum, left, right, field);
                } else if (!field_is_zero(left, field) && !field_is_zero(right, field)) {
                    prime_poly_mul(term, left, n, right, n, &field->prime);
                    prime_vec_add(sum, sum, term, 2 * n - 1, &field->prime);
                    work_checkpoint();
                }
            }
            if (field->table)
                field_set(mat_entry(row, 0, j), sum, field);
            else
                field_reduce(mat_entry(row, 0, j), sum, field);
            work_checkpoint();
        }
        accumulate(mat_window(c, i, 0, 1, c.cols), row, mode);
    }
}

static void mul_extension(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    /* The planes and the formula need several times the room of the matrices, so larger ones are
     * cut. */
    enum { MOST_SCRATCH_BYTES = 1 << 24 };
    const field_t *field = a.field;
    const long n = field->degree;
    const product_method_t method = cheapest_method(a.rows, a.cols, b.cols, field);
    const long entries = method == BY_PLANES ? n * c.rows * c.cols
                                             : 4 * (c.rows * c.cols + (a.rows + b.cols) * a.cols);
    if (method == BY_ENTRIES)
        mul_by_entries(c, a, b, mode);
    else if (method == BY_FLINT)
        mul_by_flint(c, a, b, mode);
    else if (method == BY_EXPANSION)
        mul_by_expansion(c, a, b, mode);
    else if (entries > MOST_SCRATCH_BYTES / field->size)
        mul_in_halves(c, a, b, mode);
    else if (method == BY_PLANES)
        mul_by_planes(c, a, b, mode);
    else
        mul_by_formula(c, a, b, mode);
}

void mat_mul(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    if (c.rows == 0 || c.cols == 0 || a.cols == 0) {
        if (mode == PRODUCT_SET)
            mat_zero(c);
        return;
    }
    const scratch_mark_t mark = scratch_mark();
    if (a.field->degree == 1)
        mul_prime(mat_residues(c, a.field), a, mat_residues(b, a.field), mode);
    else if (b.field->degree == 1)
        mul_by_prime(c, a, b, mode);
    else
        mul_extension(c, a, b, mode);
    scratch_release(mark);
}
