/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Matrix products. All but the smallest become products over GF(p). */
#define LANG_FLINT_POLYNOMIALS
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

/* For a prime field past the bytes, or an extension of a field of words. */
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
    if (c.field->is_byte)
        byte_mat_mul(mat_bytes(c), mat_bytes(a), mat_bytes(b), mode, c.field->prime.mod.n);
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

/* Multiplies each entry by x: shifts all residues at once, then reduces by one product. */
static void shift_entries(mat_t a, mat_t tops, const field_t *prime_field)
{
    const field_t *field = a.field;
    const long count = a.rows * a.cols, n = field->degree;
    const mat_t residues = mat_wrap(a.entries, count, n, prime_field);
    const long top = n - 1;
    mat_select_columns(tops, residues, &top);
    memmove(a.entries + prime_field->size, a.entries, count * field->size - prime_field->size);
    for (long i = 0; i < count; i++)
        field_zero(mat_entry(residues, i, 0), prime_field);
    mat_mul(residues, tops, mat_wrap((uint8_t *)field->modulus, 1, n, prime_field),
            PRODUCT_SUBTRACT);
}

/* Each row of b becomes n rows, its multiples by 1, x, ..., x^(n-1). These match the residues of a,
 * so one product over GF(p) remains. Bands of b bound the memory. */
static void mul_by_expansion(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    enum { BAND_BYTES = 1 << 20 };
    const long n = a.field->degree;
    const long band = FLINT_MIN(b.rows, 1 + BAND_BYTES / (n * b.cols * a.field->size));
    const field_t prime_field = field_prime_subfield(a.field);
    const mat_t shifted = mat_scratch(band, b.cols, b.field);
    const mat_t expanded = mat_scratch(band * n, b.cols, b.field);
    const mat_t tops = mat_scratch(band * b.cols, 1, &prime_field);
    for (long first = 0; first < b.rows; first += band) {
        const long count = FLINT_MIN(band, b.rows - first);
        const mat_t rows = mat_window(shifted, 0, 0, count, b.cols);
        mat_set(rows, mat_window(b, first, 0, count, b.cols));
        for (long i = 0; i < n; i++) {
            if (i > 0)
                shift_entries(rows, mat_window(tops, 0, 0, count * b.cols, 1), &prime_field);
            mat_set((mat_t){mat_entry(expanded, i, 0), count, b.cols, n * b.cols, b.field}, rows);
        }
        mat_mul(c, mat_residues(mat_window(a, 0, first, a.rows, count), &prime_field),
                mat_window(expanded, 0, 0, count * n, b.cols), first == 0 ? mode : continued(mode));
    }
}

/* With a = sum a_i x^i and each plane a_i over GF(p), a b = sum (a_i b) x^i, by Horner's rule. */
static void mul_by_planes(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    const long n = a.field->degree, count = c.rows * c.cols;
    const field_t prime_field = field_prime_subfield(a.field);
    const mat_t planes = mat_scratch(n * a.rows, a.cols, &prime_field);
    const mat_t products = mat_scratch(n * c.rows, c.cols, c.field);
    const mat_t tops = mat_scratch(count, 1, &prime_field);
    mat_transpose(mat_wrap(planes.entries, n, a.rows * a.cols, &prime_field),
                  mat_wrap(mat_scratch_copy(a).entries, a.rows * a.cols, n, &prime_field));
    mat_mul(products, planes, b, PRODUCT_SET);
    const mat_t sum = mat_window(products, (n - 1) * c.rows, 0, c.rows, c.cols);
    for (long i = n - 2; i >= 0; i--) {
        shift_entries(sum, tops, &prime_field);
        mat_add(sum, sum, mat_window(products, i * c.rows, 0, c.rows, c.cols));
    }
    accumulate(c, sum, mode);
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

/* Over GF(p), a product of entries costs n^2 fast operations, which needs a moderate degree. The n
 * shifts cost a few products for each entry of b, or of c, so several others must share them. */
static void mul_extension(mat_t c, mat_t a, mat_t b, product_mode_t mode)
{
    enum { FEWEST_PRODUCTS = 64 };
    const long shared = FLINT_MIN(8, a.field->degree - 1);
    const bool is_moderate = a.field->degree <= (a.field->prime.kind == PRIME_BYTE ? 500 : 16);
    if (a.field->prime.kind == PRIME_WORD && FLINT_MIN(FLINT_MIN(a.rows, a.cols), b.cols) >= 8)
        mul_by_flint(c, a, b, mode);
    else if (!is_moderate || c.rows * c.cols < FEWEST_PRODUCTS / a.cols ||
             FLINT_MAX(a.rows, a.cols) < shared)
        mul_by_entries(c, a, b, mode);
    else if (a.rows < 8 && a.rows <= a.cols)
        mul_by_planes(c, a, b, mode);
    else
        mul_by_expansion(c, a, b, mode);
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
