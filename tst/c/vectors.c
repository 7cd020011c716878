/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The products of src/doubles, and the entrywise operations of src/bytes, against plain sums. */
#include "bytes_check.h"
#include "doubles/doubles.h"

/* The ends of the ranges with and without halves. */
static const uint64_t WORD_PRIMES[] = {257, 65537, 16777213, 16777259, 2147483647, 4294967291};

/* Besides the fills of bytes, one that gives the largest halves. */
static uint64_t *new_words(long count, long fill, uint64_t p)
{
    const uint64_t extremes[] = {p - 1, (p + 1) / 2, p / 2, (p / 2 - 0x10000) | 0x7fff};
    uint64_t *words = malloc(count * sizeof *words + !count);
    for (long i = 0; i < count; i++)
        words[i] = fill >= LARGEST               ? extremes[fill - LARGEST] % p
                   : fill == SPARSE && below(16) ? 0
                                                 : (uint64_t)below((long)p);
    return words;
}

static void check_product(long m, long k, long n, long left, long right, uint64_t p)
{
    const product_mode_t mode = (product_mode_t)below(3);
    const double_mat_t a = {new_words(m * k, left, p), m, k, k};
    const double_mat_t b = {new_words(k * n, right, p), k, n, n};
    const double_mat_t c = {new_words(m * (n + 1), RANDOM, p), m, n, n + 1};
    uint64_t *expected = new_words(m * c.stride, RANDOM, p);
    memcpy(expected, c.entries, m * c.stride * sizeof *expected);
    for (long i = 0; i < m; i++) {
        for (long j = 0; j < n; j++) {
            uint64_t sum = 0, *entry = expected + i * c.stride + j;
            for (long t = 0; t < k; t++)
                sum = (sum + a.entries[i * k + t] * b.entries[t * n + j]) % p;
            *entry =
                mode == PRODUCT_SET ? sum : (*entry + (mode == PRODUCT_ADD ? sum : p - sum)) % p;
        }
    }
    double_mat_mul(c, a, b, mode, p);
    REQUIRE(memcmp(c.entries, expected, m * c.stride * sizeof *expected) == 0);
    free(a.entries), free(b.entries), free(c.entries), free(expected);
}

static void check_polynomial(long m, long n, uint64_t p)
{
    uint64_t *a = new_words(m, RANDOM, p), *b = new_words(n, below(FILL_COUNT), p);
    uint64_t *r = new_words(m + n - 1, RANDOM, p);
    double_poly_mul(r, a, m, b, n, p);
    for (long k = 0; k < m + n - 1; k++) {
        uint64_t sum = 0;
        for (long i = FLINT_MAX(0, k - n + 1); i < m && i <= k; i++)
            sum = (sum + a[i] * b[k - i]) % p;
        REQUIRE(r[k] == sum);
    }
    free(a), free(b), free(r);
}

static void test_doubles(uint64_t p)
{
    const long shapes[][3] = {{0, 0, 0}, {0, 3, 2},    {3, 0, 2},
                              {3, 2, 0}, {101, 3, 17}, {2, 3, 530}};
    for (long i = 0; i < COUNT(shapes); i++)
        check_product(shapes[i][0], shapes[i][1], shapes[i][2], RANDOM, RANDOM, p);
    for (long i = 0; i < 40; i++)
        check_product(1 + below(20), 1 + below(20), 1 + i, below(2), RANDOM, p);
    for (long fill = 0; fill <= FILL_COUNT; fill++)
        for (long i = 0; i < 4; i++)
            check_product(2, 300, 5, fill, i ? LARGEST : RANDOM, p);
    for (long n = 1; n < 1000; n = 3 * n + below(3))
        check_polynomial(1 + below(200), n, p);
}

static void test_all_byte_products(unsigned p)
{
    uint8_t a[256], b[256];
    for (unsigned x = 0; x < p; x++) {
        for (unsigned y = 0; y < p; y++)
            a[y] = x, b[y] = y;
        byte_vec_mul(a, a, b, p, p);
        for (unsigned y = 0; y < p; y++)
            REQUIRE(a[y] == x * y % p);
    }
}

static void test_transposes(void)
{
    const long sizes[] = {0, 1, 2, 3, 4, 7, 8, 13, 16, 33, 64, 150};
    for (long i = 0; i < 3 * COUNT(sizes); i++) {
        for (long j = 0; j < COUNT(sizes); j++) {
            const byte_mat_t a = new_matrix(sizes[i / 3], sizes[j], RANDOM, 251);
            const byte_mat_t r = new_matrix(a.cols, a.rows, RANDOM, 251);
            nmod_mat_t x, y;
            init_flint(x, a, 251), init_flint(y, r, 251);
            nmod_mat_transpose(y, x);
            byte_mat_transpose(r, a);
            REQUIRE(equals_flint(r, y));
            nmod_mat_clear(x), nmod_mat_clear(y);
            free(a.entries), free(r.entries);
        }
    }
}

int main(void)
{
    for (int path = 0; use_path(path); path++) {
        for (long i = 0; i < COUNT(WORD_PRIMES); i++)
            test_doubles(WORD_PRIMES[i]);
        for (unsigned p = 2; p < 256; p = n_nextprime(p, 1))
            test_all_byte_products(p);
        test_transposes();
    }
    flint_cleanup_master();
    return report("vectors");
}
