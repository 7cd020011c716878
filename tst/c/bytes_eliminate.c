/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Echelon forms, inverses, determinants and characteristic polynomials, on every path. */
#include "bytes_check.h"

static void check_rref(byte_mat_t a, unsigned p)
{
    nmod_mat_t expected;
    init_flint(expected, a, p);
    long rank = nmod_mat_rref(expected), most = a.rows < a.cols ? a.rows : a.cols;
    for (int path = 0; use_path(path); path++) {
        byte_mat_t form = new_copy(a);
        long *pivots = malloc(most * sizeof *pivots + 1);
        REQUIRE(byte_mat_rref(form, pivots, p) == rank && equals_flint(form, expected));
        bool leading = true;
        for (long i = 0, j = 0; i < rank; i++) {
            while (!nmod_mat_entry(expected, i, j))
                j++;
            leading = leading && pivots[i] == j;
        }
        REQUIRE(leading);
        free(pivots);
        free(form.entries);
    }
    nmod_mat_clear(expected);
}

/* Frees a. */
static void check_matrix(byte_mat_t a, unsigned p)
{
    check_rref(a, p);
    if (a.rows == a.cols) {
        nmod_mat_t m, inverse;
        nmod_poly_t f;
        init_flint(m, a, p);
        init_flint(inverse, a, p);
        nmod_poly_init(f, p);
        nmod_mat_charpoly(f, m);
        bool invertible = nmod_mat_inv(inverse, m);
        ulong determinant = nmod_mat_det(m);
        for (int path = 0; use_path(path); path++) {
            byte_mat_t result = new_matrix(a.rows, a.rows, LARGEST, p);
            uint8_t *polynomial = malloc(a.rows + 1);
            REQUIRE(byte_mat_inv(result, a, p) == invertible);
            REQUIRE(!invertible || equals_flint(result, inverse));
            REQUIRE(byte_mat_det(a, p) == determinant);
            byte_mat_charpoly(polynomial, a, p);
            REQUIRE(equals_polynomial(polynomial, a.rows + 1, f) && equals_flint(a, m));
            free(polynomial);
            free(result.entries);
        }
        nmod_poly_clear(f);
        nmod_mat_clear(m);
        nmod_mat_clear(inverse);
    }
    free(a.entries);
}

/* A sparse right factor scatters the pivots; a sparse left one, the rows that hold them. */
static byte_mat_t of_low_rank(long rows, long cols, long rank, unsigned p)
{
    byte_mat_t a = new_matrix(rows, cols, RANDOM, p);
    byte_mat_t left = new_matrix(rows, rank, below(2), p);
    byte_mat_t right = new_matrix(rank, cols, below(2), p);
    byte_mat_mul(a, left, right, PRODUCT_SET, p);
    free(left.entries);
    free(right.entries);
    return a;
}

static byte_mat_t zero_matrix(long n)
{
    return new_matrix(n, n, LARGEST, 1);
}

static byte_mat_t monomial(long n, unsigned p)
{
    byte_mat_t a = zero_matrix(n);
    for (long i = 0; i < n; i++) {
        long other = below(i + 1);
        memmove(a.entries + i * a.stride, a.entries + other * a.stride, n);
        memset(a.entries + other * a.stride, 0, n);
        a.entries[other * a.stride + i] = 1 + below(p - 1);
    }
    return a;
}

/* Conjugation by transvections. */
static byte_mat_t hidden(byte_mat_t a, unsigned p)
{
    for (long step = 0; a.rows > 1 && step < 4 * a.rows; step++) {
        long i = below(a.rows), j = (i + 1 + below(a.rows - 1)) % a.rows, c = 1 + below(p - 1);
        uint8_t *row = a.entries + i * a.stride;
        byte_vec_addmul(row, row, a.entries + j * a.stride, c, a.cols, p);
        for (long k = 0; k < a.rows; k++) {
            row = a.entries + k * a.stride;
            row[j] = (row[j] + (p - c) * row[i]) % p;
        }
    }
    return a;
}

/* Blocks of the given size with one eigenvalue: derogatory, and nilpotent if that is zero. */
static byte_mat_t jordan(long n, long block, unsigned eigenvalue)
{
    byte_mat_t a = zero_matrix(n);
    for (long i = 0; i < n; i++) {
        a.entries[i * a.stride + i] = eigenvalue;
        if (i % block)
            a.entries[(i - 1) * a.stride + i] = 1;
    }
    return a;
}

static void check_size(long n, unsigned p)
{
    check_matrix(new_matrix(n, n, RANDOM, p), p);
    check_matrix(new_matrix(n, n, below(2) ? SPARSE : LARGEST, p), p);
    check_matrix(monomial(n, p), p);
    check_matrix(hidden(monomial(n, p), p), p);
    check_matrix(hidden(jordan(n, 1 + below(n / 2 + 1), below(2) * (p - 1)), p), p);
    check_matrix(of_low_rank(n, n, below(n + 1), p), p);
    check_matrix(new_matrix(n, below(150), below(2), p), p);
    check_matrix(new_matrix(below(150), n, below(2), p), p);
    check_matrix(of_low_rank(n + below(70), n + below(70), n, p), p);
}

int main(void)
{
    static const long sizes[] = {0, 1, 2, 3, 5, 9, 23, 32, 33, 67};
    for (long i = 0; i < COUNT(PRIMES); i++)
        for (long j = 0; j < COUNT(sizes); j++)
            check_size(sizes[j], PRIMES[i]);
    check_matrix(zero_matrix(40), 7);
    check_matrix(jordan(40, 1, 3), 7);
    check_size(64, 2);
    check_size(130, 2);
    check_matrix(new_matrix(131, 131, RANDOM, 251), 251);
    /* Rows of bits that fill more than one line. */
    check_matrix(hidden(monomial(261, 2), 2), 2);
    check_matrix(of_low_rank(90, 1100, 70, 2), 2);
    check_matrix(new_matrix(540, 600, SPARSE, 2), 2);
    return report("bytes_eliminate");
}
