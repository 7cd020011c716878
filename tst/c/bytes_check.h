/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tests of src/bytes share: inputs, comparison with FLINT, and a run on every path. */
#ifndef LANG_TST_BYTES_CHECK_H
#define LANG_TST_BYTES_CHECK_H

#define LANG_FLINT_POLYNOMIALS
#include "bytes/bytes.h"
#include "core/flint_compat.h"
#include "core/work.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) ((long)(sizeof(array) / sizeof((array)[0])))
#define REQUIRE(condition) require(condition, #condition, __FILE__, __LINE__)

/* On both sides of each change of method. */
static const unsigned PRIMES[] = {2, 3, 7, 13, 17, 101, 127, 131, 251};

/* No residue has this value: it fills the gaps between rows. */
enum { GAP_BYTE = 255 };

static long checks;

static inline void require(bool holds, const char *text, const char *file, int line)
{
    checks++;
    if (holds)
        return;
    printf("%s:%d: %s fails on path %s, in check %ld\n", file, line, text,
           byte_path_name(byte_path_current()), checks);
    exit(1);
}

/* Selects the path if there is one. */
static inline bool use_path(int path)
{
    byte_path_select(path);
    return byte_path_current() == path;
}

static inline long below(long bound)
{
    static uint64_t state = 88172645463325252U;
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return (long)((state >> 32) * bound >> 32);
}

/* The last three give the largest sums of either sign, whether residues are centred or not. */
typedef enum { RANDOM, SPARSE, LARGEST, UPPER_MIDDLE, LOWER_MIDDLE, FILL_COUNT } fill_t;

static inline uint8_t some_residue(fill_t fill, unsigned p)
{
    if (fill == RANDOM || fill == SPARSE)
        return fill == SPARSE && below(16) ? 0 : below(p);
    return fill == LARGEST ? p - 1 : fill == UPPER_MIDDLE ? (p + 1) / 2 : p / 2;
}

static inline long extent(byte_mat_t a)
{
    return a.rows ? (a.rows - 1) * a.stride + a.cols : 0;
}

/* A matrix with gaps between its rows and no spare byte at either end. Free its entries. */
static inline byte_mat_t new_matrix(long rows, long cols, fill_t fill, unsigned p)
{
    byte_mat_t a = {NULL, rows, cols, cols + below(3)};
    a.entries = malloc(extent(a) + !extent(a));
    for (long i = 0; i < extent(a); i++)
        a.entries[i] = i % a.stride < cols ? some_residue(fill, p) : GAP_BYTE;
    return a;
}

static inline byte_mat_t new_copy(byte_mat_t a)
{
    a.entries = memcpy(malloc(extent(a) + !extent(a)), a.entries, extent(a));
    return a;
}

static inline void init_flint(nmod_mat_t m, byte_mat_t a, unsigned p)
{
    nmod_mat_init(m, a.rows, a.cols, p);
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.cols; j++)
            nmod_mat_entry(m, i, j) = a.entries[i * a.stride + j];
}

/* Also checks that the gaps are untouched. */
static inline bool equals_flint(byte_mat_t a, const nmod_mat_t m)
{
    for (long i = 0; i < a.rows; i++)
        for (long j = 0; j < a.stride && i * a.stride + j < extent(a); j++)
            if (a.entries[i * a.stride + j] != (j < a.cols ? nmod_mat_entry(m, i, j) : GAP_BYTE))
                return false;
    return true;
}

static inline bool equals_polynomial(const uint8_t *a, long length, const nmod_poly_t f)
{
    for (long i = 0; i < length; i++)
        if (a[i] != nmod_poly_get_coeff_ui(f, i))
            return false;
    return nmod_poly_length(f) <= length;
}

/* Free the result, and clear f. */
static inline uint8_t *new_polynomial(nmod_poly_t f, long length, fill_t fill, unsigned p)
{
    uint8_t *a = new_matrix(1, length, fill, p).entries;
    nmod_poly_init2(f, p, length);
    for (long i = 0; i < length; i++)
        nmod_poly_set_coeff_ui(f, i, a[i]);
    return a;
}

typedef void poly_mul_t(uint8_t *r, const uint8_t *a, long a_length, const uint8_t *b,
                        long b_length, unsigned p);

/* A product of polynomials on every path. A b_length of 0 asks for the square of a. */
static inline void check_poly_mul(poly_mul_t *multiply, long a_length, long b_length, fill_t left,
                                  fill_t right, unsigned p)
{
    nmod_poly_t f, g;
    uint8_t *a = new_polynomial(f, a_length, left, p), *b = new_polynomial(g, b_length, right, p);
    const long other_length = b_length ? b_length : a_length, length = a_length + other_length - 1;
    nmod_poly_mul(f, f, b_length ? g : f);
    for (int path = 0; use_path(path); path++) {
        uint8_t *r = memset(malloc(length), GAP_BYTE, length);
        multiply(r, a, a_length, b_length ? b : a, other_length, p);
        REQUIRE(equals_polynomial(r, length, f));
        free(r);
    }
    nmod_poly_clear(f);
    nmod_poly_clear(g);
    free(a);
    free(b);
}

static inline int report(const char *name)
{
    REQUIRE(scratch_mark() == NULL);
    printf("%s: %ld passed, 0 failed\n", name, checks);
    return 0;
}

#endif
