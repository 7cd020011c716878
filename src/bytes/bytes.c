/* Arithmetic modulo a prime p < 256, in portable C. */
#define LANG_FLINT_POLYNOMIALS
#include "bytes/bytes.h"

#include "core/flint_compat.h"
#include "core/work.h"

#include <string.h>

enum { LARGEST_TABLE_DEGREE = 128, TERMS_PER_REDUCTION = 1 << 16 };

static uint8_t *row_of(byte_mat_t a, long i)
{
    return a.entries + i * a.stride;
}

void byte_vec_addmul(uint8_t *r, const uint8_t *a, const uint8_t *b, unsigned c, long length,
                     unsigned p)
{
    uint16_t reciprocal = 65536 / p;
    for (long i = 0; i < length; i++) {
        uint16_t x = a[i] + c * b[i];
        x -= (uint16_t)(((uint32_t)x * reciprocal) >> 16) * p;
        r[i] = x >= p ? x - p : x;
    }
}

void byte_mat_mul(byte_mat_t c, byte_mat_t a, byte_mat_t b, product_mode_t mode, unsigned p)
{
    scratch_mark_t mark = scratch_mark();
    uint32_t *restrict sum = scratch_alloc(c.cols, sizeof *sum);
    for (long i = 0; i < c.rows; i++) {
        work_checkpoint();
        for (long j = 0; j < c.cols; j++)
            sum[j] = mode == PRODUCT_SET ? 0 : row_of(c, i)[j];
        for (long k = 0; k < a.cols; k++) {
            uint8_t x = mode == PRODUCT_SUBTRACT ? p - row_of(a, i)[k] : row_of(a, i)[k];
            for (long j = 0; j < c.cols; j++)
                sum[j] += (uint16_t)(x * row_of(b, k)[j]);
            if ((k + 1) % TERMS_PER_REDUCTION == 0)
                for (long j = 0; j < c.cols; j++)
                    sum[j] %= p;
        }
        for (long j = 0; j < c.cols; j++)
            row_of(c, i)[j] = sum[j] % p;
    }
    scratch_release(mark);
}

static long eliminate(byte_mat_t a, long *pivots, unsigned *det, unsigned p)
{
    long rank = 0;
    *det = 1;
    for (long j = 0; j < a.cols && rank < a.rows; j++) {
        work_checkpoint();
        long i = rank, length = a.cols - j;
        while (i < a.rows && !row_of(a, i)[j])
            i++;
        if (i == a.rows)
            continue;
        uint8_t *pivot = row_of(a, rank) + j;
        if (i != rank)
            byte_vec_addmul(pivot, pivot, row_of(a, i) + j, 1, length, p);
        *det = *det * *pivot % p;
        byte_vec_addmul(pivot, pivot, pivot, n_invmod(*pivot, p) - 1, length, p);
        for (i = 0; i < a.rows; i++) {
            uint8_t *row = row_of(a, i) + j;
            if (i != rank && *row)
                byte_vec_addmul(row, row, pivot, p - *row, length, p);
        }
        pivots[rank++] = j;
    }
    return rank;
}

long byte_mat_rref(byte_mat_t a, long *pivots, unsigned p)
{
    unsigned det;
    return eliminate(a, pivots, &det, p);
}

static unsigned invert(const byte_mat_t *inverse, byte_mat_t a, unsigned p)
{
    long n = a.rows;
    scratch_mark_t mark = scratch_mark();
    byte_mat_t both = {scratch_zeros(n, 2 * n), n, 2 * n, 2 * n};
    long *pivots = scratch_alloc(n, sizeof *pivots);
    for (long i = 0; i < n; i++) {
        memcpy(row_of(both, i), row_of(a, i), n);
        row_of(both, i)[n + i] = 1;
    }
    unsigned det;
    eliminate(both, pivots, &det, p);
    if (n && pivots[n - 1] >= n)
        det = 0;
    for (long i = 0; inverse && det && i < n; i++)
        memcpy(row_of(*inverse, i), row_of(both, i) + n, n);
    scratch_release(mark);
    return det;
}

bool byte_mat_inv(byte_mat_t inverse, byte_mat_t a, unsigned p)
{
    return invert(&inverse, a, p) != 0;
}

unsigned byte_mat_det(byte_mat_t a, unsigned p)
{
    return invert(NULL, a, p);
}

void byte_mat_charpoly(uint8_t *polynomial, byte_mat_t a, unsigned p)
{
    nmod_mat_t m;
    nmod_poly_t f;
    nmod_mat_init(m, a.rows, a.rows, p);
    nmod_poly_init(f, p);
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.rows; j++)
            nmod_mat_entry(m, i, j) = row_of(a, i)[j];
    nmod_mat_charpoly(f, m);
    for (long i = 0; i <= a.rows; i++)
        polynomial[i] = nmod_poly_get_coeff_ui(f, i);
    nmod_poly_clear(f);
    nmod_mat_clear(m);
}

void byte_poly_mul(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b, long b_length,
                   unsigned p)
{
    nmod_poly_t f, g;
    nmod_poly_init2(f, p, a_length);
    nmod_poly_init2(g, p, b_length);
    for (long i = 0; i < a_length; i++)
        nmod_poly_set_coeff_ui(f, i, a[i]);
    for (long i = 0; i < b_length; i++)
        nmod_poly_set_coeff_ui(g, i, b[i]);
    nmod_poly_mul(f, f, g);
    for (long i = 0; i < a_length + b_length - 1; i++)
        r[i] = nmod_poly_get_coeff_ui(f, i);
    nmod_poly_clear(f);
    nmod_poly_clear(g);
}

size_t byte_ext_table_size(long n, unsigned p)
{
    (void)p;
    return n <= LARGEST_TABLE_DEGREE ? n : 0;
}

void byte_ext_table_init(void *table, const uint8_t *modulus, long n, unsigned p)
{
    (void)p;
    memcpy(table, modulus, n);
}

void byte_ext_mul(uint8_t *r, const uint8_t *a, const uint8_t *b, const uint8_t *addend,
                  const void *table, long n, unsigned p)
{
    uint8_t product[2 * LARGEST_TABLE_DEGREE] = {0};
    if (addend)
        memcpy(product, addend, n);
    for (long i = 0; i < n; i++)
        byte_vec_addmul(product + i, product + i, b, a[i], n, p);
    for (long i = n - 2; i >= 0; i--)
        byte_vec_addmul(product + i, product + i, table, (p - product[i + n]) % p, n, p);
    memcpy(r, product, n);
}

const char *byte_path_name(int path)
{
    return path == 0 ? "portable" : NULL;
}

int byte_path_current(void)
{
    return 0;
}

void byte_path_select(int path)
{
    (void)path;
}

void byte_set_threads(int threads)
{
    (void)threads;
}
